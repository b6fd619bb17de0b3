"""Flat bars beside an opening, by hand from AISC 360-22 E3, H2 and Appendix 8."""

from math import pi

import pytest
from pytest import approx

from ductwork_cli import InputError
from ductwork_cli.breech import flat_bar
from ductwork_cli.breech.design import run
from ductwork_cli.breech.schema import BreechFile
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.shapes import BUNDLED
from tests.builders.breeches import STACK


def failed(**answers):
    file = BreechFile.draft(STACK | {k.replace("__", "."): v for k, v in answers.items()})
    return {check.id for check in run(file).checks if not check.ok}


def test_a_bar_by_hand():
    bar = BeamColumn(BUNDLED.find("FB4X1/2"), Steel(36e3, 29e6), 96.0)
    found = next(flat_bar.limits(code_set("aisc-2022-lrfd").steel, bar, Actions(1e4, 2e4, 0.0)))
    euler = pi**2 * 29e6 * (8 / 3) / 96**2
    squash = 0.658 ** (72e3 / euler) * 72e3
    assert found.demand == approx(1e4 / (0.9 * squash) + 2e4 / (0.9 * 48e3) / (1 - 1e4 / euler))


def test_named_and_selected():
    assert "replaced_area" in failed(stiffeners__section="4 x 0.5 in")  # 4 in² for 11 cut away
    assert "slender_edge" in failed(stiffeners__section="FB14X1/2")
    assert not failed(stiffeners__family="FB")


def test_the_1989_basis_refuses_them():
    with pytest.raises(InputError, match="asd-1989 has no rules for FB"):
        failed(basis="asd-1989", stiffeners__section="FB6X1")
