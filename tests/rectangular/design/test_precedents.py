"""A duct designed after others is the duct designed alone, which is the reference here."""

import random
from dataclasses import replace

import pytest

import ductwork_cli
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.rectangular.design.run import run_after
from ductwork_cli.rectangular.design.selection.precedents import Precedents
from tests.builders.helpers import example


@pytest.mark.slow
@pytest.mark.parametrize("sample", ["current-asd", "current-lrfd", "published-example-rigid"])
def test_no_result_depends_on_the_ducts_before_it(sample):
    dice = random.Random(sample)
    precedents = Precedents()
    for _ in range(8):
        duct = example(
            sample,
            duct__width=f"{dice.uniform(5, 16):.1f} ft",
            duct__height=f"{dice.uniform(5, 16):.1f} ft",
            loads__ash=f"{dice.choice((0, 100, 300))} psf",
            pressure__excursion_vacuum=f"{dice.choice((30, 45, 150))} inwg",
            stiffeners__corners=dice.choice(("pinned", "rigid")),
        )
        assert run_after(duct, precedents).to_dict() == ductwork_cli.run(duct).to_dict()


def test_a_guess_that_fails_leaves_nothing_behind():
    """A precedent that governs nothing suggests too light a ring, with its own welds and joints."""
    duct = example("current-asd", stiffeners__sections=None, bearing__sections=None)
    alone = ductwork_cli.run(duct)
    precedents = Precedents()
    for kind in RingKind:
        check = next(c for c in alone.checks if c.chapter == kind and c.id == "deflection")
        mildest = min(check.by_combination, key=check.by_combination.get)
        precedents.learn(kind, [replace(check, combination=mildest)])

    assert run_after(duct, precedents).to_dict() == alone.to_dict()
    for kind in RingKind:
        remembered = sum(len(cases) for cases in precedents.cases(alone.basis, kind))
        assert remembered > 1  # so the guess did fail
