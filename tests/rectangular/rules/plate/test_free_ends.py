"""Plate whose stiffeners can draw together."""

import random
from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

import ductwork_cli
from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.plates import drawn_plate
from ductwork_cli.rectangular.design.selection.plates import plate_tables, suggest_plate
from tests.builders.helpers import (
    ASD_DUCT,
    KSI,
    NAMED,
    PSF,
    SIDES,
    check,
    command,
    design,
    example,
    result,
    save,
    strict_json,
)
from tests.published import rader_example as published

E, E_PLATE = 29e6, 29e6 / 0.91
FREE = {"plate__ends": "free"}


def wall(load, width=144.0, thickness=0.25, spacing=60.0):
    return drawn_plate.wall("1", load, width, thickness, spacing, E_PLATE)


def by_series(load, thickness, spacing, share):
    """Draw-in, deflection and edge moment of a fixed strip under N = share × Ncr, by Fourier's series."""
    rigidity, m = E_PLATE * thickness**3 / 12, np.arange(1, 4000)
    k = 2 * pi * m / spacing
    waves = 2 * load / (rigidity * k**4 * (1 + share / m**2))
    relief = rigidity * np.sum((2 * load / (rigidity * k**4) - waves) * k**2)
    return np.sum(waves**2 * k**2) / 4, 2 * waves[::2].sum(), load * spacing**2 / 12 - relief


@pytest.mark.parametrize("share", [-0.3, -0.1, 0.2, 1, 3, 10])
def test_the_strip_follows_the_exact_solution(share):
    strip, force = wall(2.0), share * 4 * pi**2 * E_PLATE * 0.25**3 / 12 / 60**2
    draw_in, sag, moment = by_series(2.0, 0.25, 60, share)
    found = drawn_plate.drawn_strip(strip, force / (E_PLATE * 0.25) - draw_in)
    assert found.deflection == approx(sag, rel=0.02)
    assert found.membrane + found.bending == approx(
        abs(force) / 0.25 + 6 * moment / 0.25**2, rel=0.02
    )


def test_a_wall_with_no_load_bows_by_what_it_cannot_shorten():
    """A half sine wave of height δ takes up a strain of (π δ/2s)². Ncr/3 is 0.607 ksi here."""
    wide = wall(0.0, width=1e6)
    at_buckling = pi**2 * (0.25 / 60) ** 2 / 9
    assert drawn_plate.drawn_strip(wide, -0.99 * at_buckling).deflection == 0
    bowed = drawn_plate.drawn_strip(wide, -at_buckling - (pi * 0.5 / 120) ** 2)
    assert bowed.deflection == approx(0.5, rel=1e-6)
    assert bowed.membrane == approx(E_PLATE * at_buckling, rel=1e-6)
    assert bowed.bending == approx(E_PLATE * 0.25 / 2 * 0.5 * (pi / 60) ** 2, rel=1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_the_corners_balance_the_walls_and_the_girder(seed):
    """Each wall's force is found again from its corners' strain alone."""
    draw, count = np.random.default_rng(seed), 500
    sizes = (draw.uniform(*limits, (4, count)) for limits in ((60, 400), (0.15, 0.5), (18, 96)))
    loads = draw.uniform(0, 4, (4, count)) * draw.choice([0, 0.02, 1], (4, count))
    walls = [wall(*row) for row in zip(loads, *sizes, strict=True)]
    angles, forces = draw.uniform(0.5, 8, (4, count)), draw.uniform(-2e5, 2e5, (4, count))
    stresses = drawn_plate.corner_stresses(walls, angles, forces, E)
    pulls = []
    for n, one in enumerate(walls):
        strain = (stresses[n] + stresses[(n + 1) % 4]) / 2 / E
        low, high = one.least_force_ratio, np.full(count, 1e4)
        for _ in range(60):
            share = (low + high) / 2
            slack = share * one.critical_strain < strain + one.draw_in() / (1 + 0.95 * share) ** 2
            low, high = np.where(slack, share, low), np.where(slack, high, share)
        pulls.append(share * one.critical_force * (one.width - 2 * one.edge_width) / 2)
    for n, one in enumerate(walls):
        area = (
            angles[n]
            + one.edge_width * one.thickness
            + walls[n - 1].edge_width * walls[n - 1].thickness
        )
        assert stresses[n] * area + pulls[n] + pulls[n - 1] == approx(forces[n], rel=2e-3, abs=100)


# CalculiX 2.20, one exported bay of the published example at mesh 8. Top, side and bottom.
ASH = Combination("", pressure=1.0, ash=1.0)
SHELL_MODELS = [
    ("normal", ASH, (16.3, 21.5, 39.5), (0.365, 0.479, 0.648)),
    ("excursion", Combination("", vacuum=1.0), (29.8, 29.3, 28.7), (0.558, 0.551, 0.550)),
]


@pytest.mark.parametrize(("condition", "combination", "stress", "deflection"), SHELL_MODELS)
def test_shell_models_are_covered(condition, combination, stress, deflection):
    duct = design(**FREE, **NAMED)
    walls = duct.basis.plate.responses(duct.ring("stiffeners"), Cases(condition, [combination]))
    for (_, strip), ksi, inches in zip(walls, stress, deflection, strict=False):
        assert 1 <= (strip.membrane + strip.bending) / KSI / ksi <= 1.3
        assert 1 <= strip.deflection / inches <= 1.3


def test_the_girders_moment_buckles_a_top_with_little_load():
    """With 16,000 kip·in and a slight bow, CalculiX finds 0.355 in under the top's own 12.8 psf.
    The held strip gives 0.10 in."""
    duct = design(**FREE, **NAMED)
    ring, down = (
        duct.ring("stiffeners"),
        Combination("", ash=1.0, live=(0, 0, 1, 0), near_support=0),
    )
    load = duct.basis.span.girder_load(ring, Cases("normal", [down]))
    longer = design(**FREE, **NAMED, duct__span=f"{sqrt(8 * 16e6 / load)} in")
    top = longer.basis.plate.responses(longer.ring("stiffeners"), Cases("normal", [down]))[0]
    assert top.load / PSF == approx(12.76, abs=0.01)
    assert top.strip.deflection > 0.355


def test_the_default_follows_the_basis():
    assert example(ASD_DUCT).plate.ends == "free"
    assert example(plate__ends=None).plate.ends == "held"


def test_the_published_floor_fails_with_free_ends_in_every_basis():
    """The shell model's 0.648 in is over the limit of 0.600."""
    for duct in (result(**FREE), result(ASD_DUCT)):
        floor = [c for c in duct.checks if (c.member, c.check) == ("bottom plate", "Deflection")]
        assert duct.verdict == "fail" and floor[0].ratio > 0.648 / 0.6
        assert floor[0].combination.endswith("near a support")


def test_held_ends_in_1986_state_the_free_ratios():
    held, free = result(), result(**FREE)
    stated = held.to_dict()["with_free_ends"]
    for side in SIDES:
        own = [c for c in free.checks if c.member == f"{side} plate"]
        assert stated[side] == {
            f"{name.lower()}_ratio": approx(max(c.ratio for c in own if c.check.startswith(name)))
            for name in ("Stress", "Deflection")
        }
    assert any(f"{stated['bottom']['deflection_ratio']:.2f}" in note for note in held.remarks)
    assert free.to_dict()["with_free_ends"] is None


def test_unstated_ends_are_undecided_only_if_they_matter():
    open_ = result(plate__ends=None)
    assert (open_.ok, open_.verdict) == (True, "incomplete")
    assert [(one.item, one.key) for one in open_.undecided] == [("plate_ends", "plate.ends")]
    assert result().verdict == result(plate__ends=None, plate__spacing="36 in").verdict == "pass"


def test_held_ends_in_2022_cover_the_shell_models():
    """CalculiX gives the held floor 36.4 ksi and 0.520 in, where Rader prints 32.02 and 0.46."""
    floor = design(ASD_DUCT, plate__ends="held").plates()[2].states["normal"]
    assert floor.load / PSF == approx(-286.76, abs=0.01)
    assert 36.4 <= floor.stress / KSI <= 1.25 * published.STRESS_KSI["normal"][2]
    assert 0.520 <= floor.deflection <= 1.25 * published.DEFLECTION_IN["normal"][2]


def test_the_first_interior_panel_has_a_check_of_its_own():
    """Whole shell models have the floor's first panel above the others."""
    for ends in ("free", "held"):
        floor = design(ASD_DUCT, plate__ends=ends).plates()[2].states["normal"]
        assert floor.first_panel_ratio > 1.02 * floor.deflection_ratio
    names = {c.check for c in design(ASD_DUCT).plate_checks()}
    assert {"Deflection", "Deflection, first interior panel"} <= names


def test_a_duct_that_fails_under_half_its_pressure_does_not_pass_under_all_of_it():
    """The unit passes through every lower pressure, and a buckled top deflects most under little."""
    for pressure in ("10 inwg", "20 inwg"):
        duct = design("current-asd", duct__span="60 ft", pressure__operating_pressure=pressure)
        assert duct.plates()[0].states["normal"].deflection_ratio > 1


def test_the_corners_compression_is_in_the_1986_flange_stress():
    """Four like walls under the excursion's 43 inwg, with its allowance. The top's own weight adds
    6% to its load, so the true pull is a little more. L3X3X1/4 is 1.44 in² (AISC Manual)."""
    square = NAMED | {"duct__height": "12 ft", "loads__ash": "0"}
    held, free = (
        check(design(plate__ends=ends, **square).section_checks(), "duct section", "Flange stress")
        for ends in ("held", "free")
    )
    area, taut = 1.44 + 2 * 16.8 * 0.25, 144 - 2 * 16.8

    def slack(force):
        draw_in = by_series(
            (1.1 - 60 / 144 / 4) * 43 * 5.2 * PSF, 0.25, 60, force / wall(0.0).critical_force
        )[0]
        return draw_in - force * taut / (E * area) - force / (E_PLATE * 0.25)

    assert 1 < (free.demand - held.demand) / (brentq(slack, 0, 1e4) * taut / area) < 1.06
    assert free.capacity == held.capacity


def test_tables_mark_what_a_run_fails_and_suggest_what_it_passes():
    duct = design(ASD_DUCT)
    tables = plate_tables(duct.basis)
    assert tables[2].ratios[tables[2].spacings.index(60), tables[2].thicknesses.index(0.25)] > 1
    thickness, spacing = suggest_plate(duct.basis, tables)
    picks = {"plate__thickness": f"{thickness}", "plate__end_spacing": "18"}
    assert all(c.ok for c in design(ASD_DUCT, plate__spacing=f"{spacing}", **picks).plate_checks())
    wider = design(ASD_DUCT, plate__spacing=f"{spacing + 6}", **picks)
    assert not all(c.ok for c in wider.plate_checks())


def test_tables_in_json_follow_the_ends(tmp_path):
    rows = {}
    for ends in ("held", "free"):
        file = save(tmp_path / f"{ends}.yaml", example(plate__ends=ends))
        (rows[ends],) = (
            row
            for row in strict_json(command("tables", file, "--json").stdout)
            if list(row.values())[:4] == ["bottom", 60, 0.25, "normal"]
        )
    assert rows["held"]["ok"] and rows["held"]["first_panel_deflection_in"] is None
    assert not rows["free"]["ok"] and rows["free"]["deflection_in"] > 0.648


def test_a_rating_stops_at_the_plates_limit_with_free_ends():
    session = example(**FREE, **NAMED, loads__ash="20 psf", pressure__operating_pressure="10")
    ash = ductwork_cli.rate(session).loads["loads.ash"]
    assert ash.check.chapter == "plate" and ash.value < 170 * PSF
    for factor, passes in ((0.99, True), (1.01, False)):
        assert ductwork_cli.run(session.with_values({"loads.ash": factor * ash.value})).ok == passes


@pytest.mark.parametrize("seed", range(6))
def test_free_ends_are_never_easier_than_held_ones_and_a_longer_span_never_helps(seed):
    draw = random.Random(seed)
    changes = NAMED | {
        "duct__width": f"{draw.randint(8, 24)} ft",
        "plate__spacing": f"{draw.choice((36, 48, 60))} in",
        "plate__thickness": [draw.choice(("3/16", "1/4", "3/8")) for _ in SIDES],
        "loads__ash": f"{draw.choice((0, 100))} psf",
    }

    def sags(**more):
        plates = design(ASD_DUCT, **changes, **more).plates()
        return np.array([plate.states["normal"].deflection for plate in plates])

    assert np.all(sags() >= 0.98 * sags(plate__ends="held"))
    assert np.all(sags(duct__span="70 ft") >= (1 - 1e-3) * sags())


def test_a_rating_is_incomplete_if_its_limits_rest_on_unstated_ends():
    """It passes with either ends as it stands, but held ends would take it further."""
    session = example(**NAMED, plate__ends=None, plate__spacing="36 in")
    assert ductwork_cli.run(session).verdict == "pass"
    assert [one.item for one in ductwork_cli.rate(session).undecided] == ["plate_ends"]
