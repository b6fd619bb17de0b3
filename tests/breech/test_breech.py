"""Breech openings: Troitsky's example 1, and numerical integration round the wall."""

import numpy as np
import pytest
from pytest import approx

from ductwork_cli import InputError
from ductwork_cli.breech import design as breech
from ductwork_cli.breech.rules import BreechRules, stack_cases
from ductwork_cli.breech.schema import BreechFile
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.plates import cut_shell
from ductwork_cli.mechanics.plates.cut_shell import Shell
from ductwork_cli.session import read
from ductwork_cli.shapes import BUNDLED
from tests.builders.breeches import opening
from tests.builders.helpers import check, save
from tests.drivers.terminal import Terminal
from tests.oracles.working import assert_the_working_is_right

FROM_DUCT = {
    "duct__session": "published-example",
    "opening__width": None,
    "opening__height": None,
    "opening__half_angle": None,
    "stack__radius": "140",
    "stiffeners__depth": None,
    "ring_girders__depth": None,
}


def designed(**changes):
    return breech.run(opening(**changes))


@pytest.mark.parametrize("seed", range(6))
def test_against_integration_round_the_wall(seed):
    dice = np.random.default_rng(seed)
    shell = Shell(dice.uniform(30, 200), dice.uniform(0.2, 1.5), dice.uniform(0.05, np.pi / 3))
    axial = dice.uniform(0, 1e6)
    moment = dice.uniform(0, 1e8)
    steps = (np.arange(4000) + 0.5) / 4000
    angles = shell.half_angle + steps * 2 * (np.pi - shell.half_angle)
    radii = shell.outer - shell.wall * (np.arange(8)[:, None] + 0.5) / 8
    areas = radii * shell.wall / 8 * (angles[1] - angles[0]) * np.ones_like(angles)
    x = radii * np.cos(angles)
    y = radii * np.sin(angles)
    centroid = (areas * x).sum() / areas.sum()
    section = areas.sum(), -centroid, (areas * (x - centroid) ** 2).sum(), (areas * y**2).sum()
    assert cut_shell.cut_section(shell) == approx(section, rel=1e-5)
    round_it = np.linspace(shell.half_angle, 2 * np.pi - shell.half_angle, 721)
    x = shell.middle * np.cos(round_it) - centroid
    y = shell.middle * np.sin(round_it)
    wind = np.linspace(0, 2 * np.pi, 1441)[:, None]
    stress = (
        axial / section[0]
        + (moment * np.cos(wind) - axial * centroid) * x / section[2]
        + moment * np.sin(wind) * y / section[3]
    )
    assert cut_shell.edge_stress(shell, axial, moment) == approx(np.abs(stress).max(), rel=1e-4)
    assert cut_shell.edge_stress(shell, axial, moment, True) == approx(stress[0, 0], rel=1e-4)


def test_example_1():
    """The section and edge stress as recomputed; the rest as printed."""
    found = designed()
    data = found.to_dict()
    assert found.ok and round(data["edge_stress_ksi"], 3) == 3.116
    assert [
        data[key]
        for key in (
            "area_in2",
            "centroid_shift_in",
            "inertia_in4",
            "opening_parameter",
            "wall_load_kip_per_in",
        )
    ] == approx([260.9, 10.64, 970_745, 5.72, 1.129], rel=1e-3)
    assert data["stiffeners"]["section"] == "W10X54"
    assert check(found.checks, "vertical stiffener", "Area").demand == approx(15.0, rel=1e-3)
    assert check(found.checks, "vertical stiffener", "Inertia").demand == approx(255_021, rel=1e-3)
    rules = BreechRules(found.built)
    assert cut_shell.buckling_stress(rules.shell, 30e6, 0.22) * 0.5 == approx(10_645, abs=1)
    force, moment, _ = rules.stiffener_actions(
        BUNDLED.find("W10X54")._replace(d=10), stack_cases("asd-1989").only(1)
    )
    assert (force, moment / 60.5) == approx((6003 + 28_391, 2842), rel=1e-3)
    # The book's 338,700 lb·in is on the 60 in chord; ours is on the arc.
    girder = check(designed(ring_girders__section="W10X17").checks, "ring girder", "Bending")
    assert girder.ratio == approx(338_700 * (60.97 / 60) ** 2 / (81.9 / 5.05) / 21_600, rel=2e-3)


def test_buckling_by_hand():
    """LRFD: 1.2 D + W, against E3 with the knocked-down stress."""
    found = designed(basis="aisc-2022-lrfd", stack__knock_down="0.05")
    ours = check(found.checks, "stack wall", "Buckling")
    assert ours.combination == "1.2 dead + wind"
    assert ours.capacity == approx(0.9 * 0.877 * 0.05 * 0.6 * 30e6 * 0.5 / 93)


def test_the_default_knock_down_factor_by_hand():
    """Under the 0.186 that the book's margin reads from the tests' lower bound. A hole too small to
    matter leaves the factor of DNV-RP-C202 Table 3-2, which is 0.5/√4 at R/t = 450."""
    found = designed(basis="aisc-2022-lrfd", stack__knock_down=None)
    factor = found.to_dict()["knock_down"]
    assert factor == approx(0.4 / 5.72**0.5, rel=1e-3) and factor < 0.186
    capacity = check(found.checks, "stack wall", "Buckling").capacity
    assert capacity == approx(0.9 * 0.877 * factor * 0.6 * 30e6 * 0.5 / 93)
    assert cut_shell.knock_down(Shell(225, 0.5, 0.02), 0.5) == approx(0.25)


def test_corner_and_hoop_stress_by_hand():
    found = designed(ring_girders__section="W10X19")
    edge = check(found.checks, "stack wall", "Stress at the edge").demand
    corner = check(found.checks, "stack wall", "Local stress")
    assert (corner.demand, corner.capacity) == approx(
        (edge * 0.8 * 5.72**0.5, 50e3 / 1.67), rel=1e-3
    )
    assert cut_shell.corner_stress(10.0, 2.0) == 12.5
    flange = check(found.checks, "ring girder", "Flange stress")
    bending = 338_700 * (60.97 / 60) ** 2 / 18.8
    assert (flange.demand, flange.capacity) == approx((bending + 0.3 * edge, 36e3 / 1.67), rel=5e-3)


def test_the_stiffener_takes_15_percent_more_than_the_books_load():
    """34,394 lb at half its depth."""
    found = designed()
    shape = BUNDLED.find("W10X54")
    rules = BreechRules(found.built)
    force = 1.15 * 34_394
    bar = BeamColumn(shape, rules.steel, 96.0)
    expected = rules.code.interaction(bar, Actions(force, force * shape.d / 2, 0.0))[1]
    assert check(found.checks, "vertical stiffener", "Axial").ratio == approx(expected, rel=2e-3)


def test_more_wind_or_corrosion_never_lowers_a_stress_ratio():
    named = {"stiffeners__section": "W10X54", "ring_girders__section": "W10X22"}
    base, *harder = (
        [c.ratio for c in designed(**named, **changes).checks if c.combination != "Any load"]
        for changes in ({}, {"stack__wind_moment": "90000"}, {"stack__corrosion_allowance": "0.3"})
    )
    assert all(
        after >= before * 0.998
        for ratios in harder
        for before, after in zip(base, ratios, strict=True)
    )
    assert not designed(stack__wind_moment="120000").ok


def test_the_opening_from_a_duct_session():
    found = designed(**FROM_DUCT)
    assert (found.built.opening.width, found.built.opening.height) == approx((146, 170))
    assert found.ok and any("a sixth of the wall" in text for text in found.warnings)
    assert "vortex shedding and foundation" in found.not_checked[0]


def test_an_opening_beyond_the_shell_models_is_said():
    """R/t is 93/0.2 = 465; and (60 + 300)/(4 √46.5) is 13.2."""
    assert not designed().warnings
    assert "R/t is 465" in designed(stack__wall="0.2625").warnings[-1]
    assert "parameter is 13.2" in designed(opening__height="25").warnings[-1]


def test_no_adequate_stiffener_is_said():
    found = designed(stiffeners__depth="4")
    assert not found.ok and "adequate for the stiffeners" in found.warnings[0]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"opening__width": "15"}, "over a third of the wall"),
        ({"opening__width": "8"}, "half_angle: does not fit"),
        ({"opening__width": "4"}, "half_angle: does not fit"),
        ({"opening__width": "13", "stack__radius": "90"}, "12.99 ft at most"),
        ({"stack__corrosion_allowance": "9/16"}, "leaves no wall"),
        ({"stiffeners__depth": "11"}, "not the nominal depth"),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(InputError, match=message):
        opening(**changes)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        FROM_DUCT | {"basis": "aisc-2022-lrfd", "stack__knock_down": None},
        {"basis": "aisc-2022-asd", "units": "SI"},
    ],
)
def test_the_printed_working(tmp_path, changes):
    found = breech.run(read(BreechFile, save(tmp_path / "a.yaml", opening(**changes))))
    assert_the_working_is_right(found, at_least=30)


def test_a_new_opening_in_the_wizard(tmp_path):
    terminal = Terminal(tmp_path, "breech")
    for words, answer in {
        "Outer radius": "93",
        "Wall thickness": "9/16",
        "Axial load": "115",
        "Wind moment": "2100 kip-ft",
        "Opening width": "5",
        "Opening height": "8",
    }.items():
        terminal.enter_until(words).answer(answer)
    assert terminal.finish() == 0 and "Knock-down factor 0.1673" in terminal.log


def test_the_walls_capacities_by_the_rules_of_1989():
    """Fy/1.67; and the book's 10,645 lb/in, which is elastic, over 23/12."""
    checks = designed().checks
    found = [check(checks, "stack wall", name).capacity for name in ("Stress", "Buckling")]
    assert found == approx([50e3 / 1.67, 10_645 / 0.5 * 12 / 23], rel=1e-4)


def test_the_books_neutral_axis_and_second_moments():
    """The figures of docs/method.md, by integration round the wall."""
    angle = np.radians(18 + 50 / 60)
    turns = angle + (np.arange(20_000) + 0.5) / 20_000 * (np.pi - angle)
    radii = 93 - (np.arange(10)[:, None] + 0.5) / 20
    areas = 2 * radii * 0.05 * (turns[1] - turns[0])
    x = radii * np.cos(turns)
    moments = [(areas * np.maximum(sign * (x + 36), 0) ** 2).sum() for sign in (1, -1)]
    assert moments == approx([958_059, 180_420], rel=1e-3)
    area, shift, inertia, _ = cut_shell.cut_section(Shell(93, 0.5, angle))
    axis = shift + 114_768 / area * inertia / (25_172_250 + 114_768 * shift)
    assert axis == approx(26.82, abs=0.01)
