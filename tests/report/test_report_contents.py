"""What a checker needs who has only the report: every symbol found, one dead load, and brevity."""

import re

import pypdf
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.common.structures import calculate, view_of
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.report.check_tables import combination_numbers
from ductwork_cli.report.package.writing import write_report
from ductwork_cli.report.view import tables_in
from ductwork_cli.session.files.reading import samples
from tests.builders.helpers import command, example, save
from tests.oracles import printed_math
from tests.oracles.report_reader import page, undefined

OTHERS = ("support-frame", "stack-breech", "round-duct")
CASES = [(name, False) for name in samples()] + [(n, True) for n in samples() if n not in OTHERS]


def duct(sample="current-asd", **changes):
    return view_of(ductwork_cli.run(example(sample, **changes)))


@pytest.mark.slow
@pytest.mark.parametrize(("name", "joined"), CASES)
def test_every_symbol_cites_the_line_that_defines_it(name, joined):
    view = duct(name, connections__design="yes", welds__design="yes") if joined else calculate(name)
    text = page(view)
    assert not undefined(text)
    assert sum(map(printed_math.verify, printed_math.html_lines(text))) > 15
    words = re.sub("<[^>]*>", " ", text[: text.index("<pre>")])
    assert not re.findall(r"0\.99999|0\.38620|1e−30|\b[Oo]urs?\b|\bYour\b|\bPush\b|gives 1", words)
    assert not re.search(r'infix">[+−]</mo>(</math> <math>)?<mn>0</mn>', text)


def test_that_test_notices_a_wrong_or_missing_citation():
    text = page(calculate("stack-breech"), full=True)
    assert not undefined(text)
    assert undefined(re.sub(r"<cite>[^<]+(<a.*?</a>)[^<]+<a.*?</a>", "<cite>", text, count=1))
    assert undefined(re.sub(r"\[\d+\]</a>", "[1]</a>", text, count=1))


def tables(view):
    figures = view.figures()
    every = [*figures.loads, *(one for group in figures.closing.values() for one in group)]
    return {table.title: {row[0].strip(): row for row in table.rows} for table in tables_in(every)}


def test_there_is_one_dead_load():
    view = duct(connections__design="yes", loads__lining="12 psf", loads__bracing_weight="900 lb")
    session = view.result.session
    found = tables(view)
    cover = (
        (session.loads.lining + session.loads.lagging) * sum(session.lengths) * session.duct.span
    )
    whole = found["Dead load"]["Dead load, in all"][2].value
    assert whole == approx(view.result.takeoff.weight() + cover + 900)
    assert 2 * found["Reactions at each support"]["Dead"][1].value == approx(whole)
    used = next(x for x in view.result.load_terms() if getattr(x, "symbol", "") == "w_D")
    assert used.value == approx(found["Dead load"]["of which the span carries"][3].value)
    assert "Forces for the connections" not in found
    assert "Forces for the connections" in tables(duct(connections__design="no"))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (
            {"loads__ash": None, "loads__ash_depth": "2 ft", "loads__ash_density": "60 pcf"},
            "2 ft deep × 60 pcf",
        ),
        ({"loads__ash": "1.2 kip/ft"}, "1.2 kip/ft = 1,200 lb/ft, over a floor of"),
        ({"pressure__operating_vacuum": "3 kPa"}, "3 kPa × 20.89 psf per kPa"),
        ({"loads__ice": "5 psf"}, "5 psf"),
    ],
)
def test_a_load_shows_its_conversion(changes, words):
    rows = tables(duct(**changes))["Gas, ash and surface loads"].values()
    assert any(row[2].startswith(words) for row in rows)


def test_the_plate_table_shows_the_stress_that_is_checked():
    result = duct().result
    for check in (c for c in result.checks if c.chapter == "plate" and c.id == "stress"):
        states = result.plates[check.side].states.values()
        assert approx(check.demand) in [state.checked_stress for state in states]


def test_the_1986_plate_table_gives_the_ratio_of_its_interaction():
    view = duct("published-example")
    table = next(t for t in tables_in(view.figures().by_chapter["plate"]) if t.title == "Plate")
    membrane, bending = ([r for r in table.rows if x in r[0]] for x in ("membrane", "bending"))
    parts = [(0.6, 0.75), (0.8, 1), (1, 1)]  # of yield, from Rader §3.4
    for check in (c for c in view.result.checks if c.chapter == "plate" and c.id == "stress"):
        n = check.side + 1
        rows = zip(membrane, bending, parts, strict=True)
        worst = max(m[n].value / a + f[n].value / b for m, f, (a, b) in rows)
        assert worst / 50e3 == approx(check.ratio)


@pytest.mark.parametrize(
    ("sample", "changes"),
    [
        ("current-lrfd", {"wind__gust_speed": "170 mph"}),
        ("current-asd", {"seismic__sds": "2", "plate__thickness": ["1/4", "3/8", "1/4", "1/4"]}),
        ("two-span-duct", {}),
    ],
)
def test_the_uplift_that_is_worked_is_the_one_that_is_checked(sample, changes):
    view = duct(sample, connections__design="yes", **changes)
    held = [check for check in view.result.checks if check.member == "hold-down"]
    assert held and all(value_of(c.trace().demand) == approx(c.demand) for c in held)
    assert "least on a bearing: " in page(view)


def test_a_load_that_is_zero_is_not_worked():
    text = page(duct(snow__ground="0 psf", seismic__sds="0"))
    assert not re.findall(r"<small>(snow|earthquake force[^<]*)</small>|>Snow \(psf\)", text)


def test_the_end_shears_balance_the_loads():
    figures = duct("large-duct-with-struts").figures()
    forces = [
        t for t in tables_in(figures.by_chapter["stiffeners"]) if t.title.startswith("Forces")
    ]
    assert forces and all(row[-2].value == approx(row[-1].value, abs=1) for row in forces[0].rows)


@pytest.mark.slow
def test_the_report_is_short_and_the_full_one_has_everything(tmp_path):
    session = example("current-lrfd")
    view = view_of(ductwork_cli.run(session))
    write_report(view, tmp_path / "a.pdf")
    assert len(pypdf.PdfReader(tmp_path / "a.pdf").pages) <= 20
    command("report", save(tmp_path / "a.yaml", session), "-o", "a.html", "--full", cwd=tmp_path)
    text = (tmp_path / "a.html").read_text("utf-8")
    assert not undefined(text) and "as\u00a0<a" not in text
    assert all(f">{number}<" in text for number in combination_numbers(view.result).values())
    assert text.count('<div class="check') > 2 * page(view).count('<div class="check')


def test_a_value_that_the_wizard_assumed_is_not_passed_off_as_the_engineers():
    """In SI the wizard offers 1.2 kPa, where the key's default is 25 psf."""
    for typed, marked in (("1.2 kPa", True), ("1.3 kPa", False)):
        assert (f"{typed} †" in page(duct("si-duct", loads__maintenance=typed))) == marked
