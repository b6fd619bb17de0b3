"""Small formulas, from terms to the lines that a reader sees. The sums can be done by eye."""

import html
import math
import re

import pytest

from ductwork_cli.mechanics.terms import given, let, where
from ductwork_cli.report.package.working.lines import LineWriter, citations
from ductwork_cli.report.package.working.notation import MathML

YIELD = 50_000.0  # psi


def as_read(step):
    """A line's mathematics and citations, without markup or spaces."""
    mathematics = re.sub("<[^>]*>", "", "".join(MathML().line(step)))
    return "".join(html.unescape(mathematics).split()), citations(step).replace("\u00a0", " ")


def plastic_moment(side, modulus):
    Fy = given("F_y", YIELD, "stress")
    Z = given(f"Z_{side}", modulus, "section modulus")
    return let(f"M_n{side}", Fy * Z, "moment", "plastic moment")


def writer_with_inputs(brief):
    """Fy is on line 1, and the moduli of sides 1 to 3 are on line 2."""
    writer = LineWriter("US", labels={}, brief=brief)
    writer.input_line({"F_y": YIELD})
    writer.input_line({"Z_1": 20, "Z_2": 30, "Z_3": 20})
    return writer


def test_a_step_gives_its_formula_its_numbers_and_their_lines():
    (step,) = writer_with_inputs(brief=False).steps(plastic_moment(1, 20))
    assert step.number == 3
    assert as_read(step) == ("Mn1=Fy×Z1=50ksi×20in³=1000kip·in", "Fy [1] Z1 [2]")


def test_a_term_that_is_zero_is_left_out():
    moment = plastic_moment(1, 20)
    net = let("M", 2 * moment - given("P", 0, "force") * given("e", 3, "size"), "moment")
    *_, step = writer_with_inputs(brief=False).steps(net)
    assert as_read(step) == ("M=2×Mn1=2×1000kip·in=2000kip·in", "Mn1 [3]")


def test_the_same_step_is_written_once():
    writer = writer_with_inputs(brief=False)
    assert writer.steps(plastic_moment(1, 20))
    assert not writer.steps(plastic_moment(1, 20))


def test_the_brief_report_cites_a_formula_and_shares_a_line():
    sides = [plastic_moment(1, 20), plastic_moment(2, 30), plastic_moment(3, 20)]
    first, second = writer_with_inputs(brief=True).steps(*sides)
    assert citations(first).endswith("; also Mn3")
    assert as_read(second) == ("Mn2=1500kip·in", "as [3], with Z2 [2]")
    assert len(writer_with_inputs(brief=False).steps(*sides)) == 3


def test_units_that_do_not_agree_are_converted():
    """1 kip/ft on 20 ft gives wL²/8 = 50 kip·ft."""
    w = given("w", 1000 / 12, "line load")
    L = given("L", 240, "length")
    *_, step = LineWriter("US", labels={}).steps(let("M", w * L**2 / 8, "moment"))
    assert as_read(step)[0] == "M=w×L2/8=0.08333kip/in×(240in)2/8=600kip·in"


def test_a_comparison_that_fails_is_turned_round_and_has_figures_enough():
    a = given("a", 1.00002)
    b = given("b", 1.00001)
    steps = LineWriter("US", labels={}).steps(let("c", where(a < b, a, b)))
    (test,) = (step for step in steps if step.is_test)
    assert as_read(test)[0] == "a≥b:1≥1"
    steps = LineWriter("US", labels={}).steps(let("c", where(a > b, a, b)))
    (test,) = (step for step in steps if step.is_test)
    assert as_read(test)[0] == "a>b:1.00002>1.00001"


@pytest.mark.parametrize(
    ("factor", "printed"),
    [(2 * math.pi, "2×π"), (math.pi**2 / 12, "π2/12"), (2 / 3, "2/3"), (0.65825, "0.65825")],
)
def test_a_pure_number_is_printed_as_its_source_has_it(factor, printed):
    *_, step = LineWriter("US", labels={}).steps(let("y", given("x", 7) + factor))
    assert as_read(step)[0].startswith(f"y=x+{printed}=")
