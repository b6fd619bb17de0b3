"""From limits to checks, on limits whose ratios are given."""

from math import inf, nan
from types import SimpleNamespace

import numpy as np
import pytest

from ductwork_cli.checks.check import by_member, collect, governing
from ductwork_cli.checks.combinations import CombinationGroup
from ductwork_cli.checks.limit import Limit, LimitName, largest_ratio, second_look
from tests.builders.seeded import QUIET

pytestmark = QUIET


def group(*names):
    return CombinationGroup([SimpleNamespace(name=name) for name in names])


def checked(*limits):
    return collect(lambda *_: limits, [group("a")])


@pytest.mark.parametrize(
    ("ratio", "ok"),
    [(0.0, True), (1.0, True), (1 + 1e-12, True), (1.000001, False), (1.005, False)],
)
def test_a_ratio_above_one_fails(ratio, ok):
    (check,) = checked(Limit("Bending", "Bending", "", 200 * ratio, 200))
    assert check.ok == ok
    gate = Limit("Slender", "Slender", "", ratio, gate=True)
    assert len(checked(gate)) == (0 if ok else 1)
    assert largest_ratio([gate]) == (0 if ok else ratio)
    assert (
        largest_ratio([Limit("Bending", "Bending", "", ratio), Limit("Shear", "Shear", "", 0.0)])
        == ratio
    )


@pytest.mark.parametrize(
    ("demand", "capacity"),
    [
        (nan, 1.0),
        (-1, 1.0),
        (nan, 2),
        (1, nan),
        (1, 0),
        (0, 0),
        (-1, -2),
        (0, -2),
        (-1, 2),
        (inf, inf),
    ],
)
def test_what_is_no_sound_number_fails(demand, capacity):
    (check,) = checked(Limit("Bending", "Bending", "", demand, capacity))
    assert check.ratio == inf and not check.ok


def test_the_worst_combination_of_all_groups_governs():
    demands = {"a": 0.5, "b": 1.004, "c": 1.003, "d": 0.2, "e": 1.0035, "f": 0.1}

    def rules(cases, traced):
        column = np.array([[2 * demands[c.name]] for c in cases.combinations])
        yield Limit("Bending", "Bending", "", column, 2.0, member="top")
        yield Limit("Bending", "Bending", "", column / 2, 2.0, member="top")
        yield Limit("Slender", "Slender", "", 0.9, gate=True, member="top")
        yield Limit("Shear", "Shear", "", 0.3, member="top")
        yield Limit("Shear", "Shear", "", 0.4, member="left")

    for groups in (("abc", "de", "f"), ("f", "de", "abc")):
        checks = collect(rules, [group(*names) for names in groups])
        worst = governing(checks)
        assert (worst.combination, worst.demand, worst.ratio) == ("b", 2.008, 1.004)
        assert worst.by_combination == demands and worst.trace().ratio() == 1.004
        assert [check.ratio for check in checks] == [1.004, 0.3, 0.4]
        assert [check.ratio for check in by_member(checks)] == [1.004, 0.4]


def test_a_second_look_speaks_only_where_the_first_passes():
    def looked(*usual):
        harder = [Limit("", "", "", 1.1), Limit("", "", "", 0.6, 0.5)]
        return checked(
            second_look(LimitName("", ""), "", [Limit("", "", "", x) for x in usual], harder)
        )

    assert [check.ratio for check in looked(0.2, 1.0)] == [1.2]
    assert not looked(0.2, 1.01)
    assert Limit("", "", "", 1.0, -2.0).usage() == inf
