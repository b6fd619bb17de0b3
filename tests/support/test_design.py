"""Designing a support frame: selection, the printed working, warnings and bad input."""

import random
from itertools import product

import pytest

from ductwork_cli import InputError
from ductwork_cli.session import read
from ductwork_cli.shapes import BUNDLED
from ductwork_cli.support.result import run as run_support
from ductwork_cli.support.rules.model import FrameModel
from ductwork_cli.support.schema import SupportFile
from tests.builders.helpers import check, save
from tests.builders.supports import FROM_DUCT, POST, SELECTED, STRONG, designed, frame
from tests.oracles.working import assert_the_working_is_right


@pytest.mark.parametrize("basis", ["asd-1989", "aisc-2022-lrfd", "aisc-2022-asd"])
@pytest.mark.parametrize("changes", [{}, POST], ids=["portal", "post"])
def test_the_selection_is_the_lightest_that_passes(basis, changes):
    given = (
        SELECTED | STRONG | changes | {"basis": basis, "frame__family": "W", "frame__yield": None}
    )
    found = designed(**given)
    assert found.ok
    light = [s for s in BUNDLED.family("W") if s.weight * 12 <= 31]
    file = frame(**given)
    pairs = [
        pair
        for pair in product(light, light)
        if FrameModel(file, *pair).weight() < found.weight - 1e-6
    ]
    for column, beam in random.Random(1).sample(pairs, 12):
        assert not designed(**given | {"frame__column": column.name, "frame__beam": beam.name}).ok


def test_gussets_come_when_the_weld_needs_them():
    heavy = (
        {"frame__lateral_share": "0.17", "frame__drift_limit": "50"}
        | STRONG
        | {"base__thickness": None}
    )
    assert not check(designed(**heavy, joint__gusset="0").checks, "beam-to-column weld", "Weld").ok
    found = designed(**heavy)
    assert found.ok and found.to_dict()["gusset_in"] > 0
    assert not designed(**heavy, joint__gusset=str(found.to_dict()["gusset_in"] - 2)).ok


def test_more_load_never_lowers_a_ratio():
    light, heavy = (
        {
            (c.member, c.check): c.ratio
            for c in designed(duct__live_load=w, joint__gusset="0").checks
        }
        for w in ("100", "300")
    )
    assert all(heavy[key] >= ratio for key, ratio in light.items())


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"frame__width": "4"}, "no room for the duct"),
        ({"erection__spans": "3"}, "more than the run has"),
        ({"duct__session": "no-such-duct.yaml"}, "duct.session: .*no such file"),
        ({"duct__session": "published-example"}, "duct.width: cannot stand beside"),
        (FROM_DUCT | {"basis": "asd-1989"}, "not at the level of asd-1989"),
        (FROM_DUCT | {"duct__session": "stack-breech"}, "is a breech opening"),
        ({"base__anchor_shear": None}, "base.anchor_shear: is missing"),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(InputError, match=message):
        frame(**changes)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        POST
        | SELECTED
        | {"units": "SI", "frame__arm": "1", "frame__height": "4", "basis": "aisc-2022-asd"},
        FROM_DUCT | {"frame__base": "fixed", "frame__family": "W"},
        SELECTED | {"frame__family": "W"},
    ],
)
def test_the_printed_working(tmp_path, changes):
    found = run_support(read(SupportFile, save(tmp_path / "a.yaml", frame(**changes))))
    assert_the_working_is_right(found, at_least=40)


def test_a_point_load_far_off_the_duct_is_a_warning():
    assert not designed().warnings
    assert any("far beyond" in text for text in designed(run__point_loads=[["260", "1"]]).warnings)
