"""A duct designed after others is the duct designed alone, which is the reference here."""

import random

import pytest

import ductwork_cli
from ductwork_cli.rectangular.design.run import run_after
from ductwork_cli.rectangular.design.selection.precedents import Precedents
from tests.builders.helpers import example


@pytest.mark.parametrize("sample", ["current-asd", "current-lrfd", "published-example-rigid"])
def test_no_result_depends_on_the_ducts_before_it(sample):
    dice, precedents = random.Random(sample), Precedents()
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
