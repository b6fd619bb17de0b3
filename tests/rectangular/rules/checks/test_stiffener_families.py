"""Angles, flat bars, MC channels and tubes. Expected values are derived here, by hand from the
clauses or by integrating over the section; CalculiX's come from scripts/validation/tripping.py."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli import InputError
from ductwork_cli.rectangular.bases.aisc.stiffeners import rules_for
from ductwork_cli.rectangular.fe.model import build
from ductwork_cli.rectangular.rules.checks.vibration import ring_modes
from ductwork_cli.rectangular.search.options import usual_families
from ductwork_cli.shapes import BUNDLED
from ductwork_cli.shapes.outline import from_outline
from ductwork_cli.shapes.profiles import profile_of
from tests.builders.helpers import design, example
from tests.builders.stiffener import FY, SAMPLE, E, G, member


def failures(**changes):
    checks = design(SAMPLE, **changes).ring_checks("stiffeners")
    return {(check.member.split()[0], check.id) for check in checks if not check.ok}


def gas(vacuum, pressure):
    return {
        f"pressure__{state}_{way}": f"{value} inwg"
        for state in ("operating", "excursion")
        for way, value in (("vacuum", vacuum), ("pressure", pressure))
    }


def test_the_sample_passes():
    assert ductwork_cli.run(example(SAMPLE)).verdict == "pass"


def test_an_unequal_angle_stands_on_its_long_leg():
    """AISC Manual, Table 1-7."""
    angle = BUNDLED.find("L4x3x1/4")
    assert (angle.d, angle.bf, angle.Ix, angle.y, angle.nominal_depth) == (4, 3, 2.75, 1.22, 4)


@pytest.mark.parametrize(
    ("typed", "name", "d", "t"),
    [
        ("FB4X1/2", "FB4X1/2", 4, 0.5),
        ("4 x 0.5 in", "FB4X1/2", 4, 0.5),
        ("PL 3/8 x 4-1/2", "FB4-1/2X3/8", 4.5, 0.375),
        ("fb 100×10", "FB100X10", 100 / 25.4, 10 / 25.4),
        ("100 mm x 10 mm", "FB100X10", 100 / 25.4, 10 / 25.4),
        ("FB16X2", "FB16X2 mm", 16 / 25.4, 2 / 25.4),
        ("FB16X2 in", "FB16X2 in", 16, 2),
    ],
)
def test_flat_bars_by_name(typed, name, d, t):
    bar = BUNDLED.find(typed)
    assert bar.name == name and BUNDLED.find(name) == bar
    assert (bar.d, bar.tw, bar.Ix) == approx((d, t, t * d**3 / 12))
    assert bar.weight * 12 == approx(3.403 * d * t, rel=1e-3)


def test_what_is_no_flat_bar():
    assert not any(map(BUNDLED.find, ("FB4", "FB4X0", "4x3", "FB4X3X1", "4 in x 10 mm")))


def test_a_free_angle_has_the_stiffness_of_unsymmetrical_bending():
    """Thin equal legs, free to move sideways: I = Ix − Ixy²/Iy = (5/24 − 3/40) t b³."""
    b, t = 10.0, 0.01
    angle = BUNDLED.find("L3X3X1/4")._replace(
        d=b, bf=b, tf=t, tw=t, **from_outline("L", b, b, t, t)
    )
    _, inertia, y = profile_of("L").acting_section(angle, "")
    assert (inertia, y) == approx((2 / 15 * t * b**3, 0.4 * b), rel=0.005)


def by_strips(*rectangles):
    """Each is a width, a foot and a head. Gives I, and the centroid's height."""
    z = np.concatenate([a + (b - a) * (np.arange(400) + 0.5) / 400 for _, a, b in rectangles])
    areas = np.repeat([w * (b - a) / 400 for w, a, b in rectangles], 400)
    centroid = areas @ z / areas.sum()
    return areas @ (z - centroid) ** 2, centroid


def test_a_leg_flat_on_the_plate():
    seated = member("L4X3X1/4", "leg")
    inertia, centroid = by_strips((seated.section.width, -0.1345, 0), (0.25, 0, 4), (2.75, 0, 0.25))
    assert (seated.section.inertia, 4 - seated.section.centroid) == approx(
        (inertia, centroid), rel=0.025
    )
    assert rules_for(seated).hogging_strength() < rules_for(member("L4X3X1/4")).hogging_strength()


@pytest.mark.parametrize(("d", "t"), [(4, 0.5), (4, 0.25), (6, 0.25)])
def test_a_flat_bar_by_hand(d, t):
    """Stocky, then on F10-2, then on F10-3."""
    bar = member(f"FB{d}X{t}")
    inertia, centroid = by_strips((bar.section.width, -0.1345, 0), (t, 0, d))
    h = d + 0.1345 / 2
    elastic = G * (h - 0.63 * t) * t**3 / (t * h**3)
    stress = min(FY, FY * (1.92 - 1.17 * sqrt(FY / elastic)))
    stress = stress if elastic >= FY else (0.92 - 0.17 * elastic / FY) * elastic
    rules, S = rules_for(bar), inertia / (d - centroid)
    assert (rules.sagging_strength(), rules.hogging_strength()) == approx(
        (stress * S, FY * S), rel=1e-4
    )
    assert rules.interaction(0.1, 0.5) == approx(0.6)
    assert rules.shear_strength() <= 0.6 * FY * d * t * (1 + 1e-9)
    if d / t < 10:  # no area is lost
        assert rules.compressive_strength() == approx(
            0.658 ** (FY / elastic) * FY * bar.section.area
        )


def test_an_angle_on_its_toe_by_hand():
    angle = member("L6X4X5/16", duct__width="144 in")
    shape, h, b = angle.shape, 6 + 0.1345 / 2, 4 - 0.313 / 2
    arm = h - 0.313 / 2
    polar = 0.313 * (arm**3 / 3 + b * arm**2 + b**3 / 3)
    tripping = (G * shape.J + pi**2 * E * arm**2 * 0.313 * b**3 / 12 / 144**2) / polar
    rules = rules_for(angle)
    assert rules.tripping_stress() == approx(tripping, rel=0.02)
    flexural = pi**2 * E * angle.section.inertia / angle.section.area / 144**2
    assert 1 / rules.elastic_stress() == approx(1 / tripping + 1 / flexural, rel=0.02)
    braced = rules_for(
        member(shape.name, duct__width="144 in", stiffeners__unbraced_length="36 in")
    )
    assert rules.sagging_strength() < braced.sagging_strength() == approx(braced.hogging_strength())


def test_a_tube_by_hand():
    """Compact and short: F7-1, and G4 on the flats of two walls."""
    rules = rules_for(member("HSS4X3X1/4"))
    assert (rules.sagging_strength(), rules.hogging_strength()) == approx(
        [FY * BUNDLED.find("HSS4X3X1/4").Zx] * 2
    )
    assert rules.shear_strength() == approx(0.6 * FY * 2 * (4 - 3 * 0.233) * 0.233)


@pytest.mark.parametrize(
    ("changes", "failure"),
    [
        ({"stiffeners__sections": "FB8X1/4"} | gas(0, 1), ("top", "slender_edge")),
        ({"stiffeners__sections": "FB5X1/4"}, ("right", "slender_edge")),
        ({"stiffeners__sections": "L6X6X5/16"}, ("right", "slender_edge")),
        ({"stiffeners__sections": "HSS12X12X3/16"}, ("top", "slender_flange")),
        ({"stiffeners__sections": "HSS20X4X1/4"}, ("top", "slender_web")),
        ({"stiffeners__sections": "FB2X3/16", "welds__pitch": "12 in"}, ("top", "stitch_pitch")),
        # Pressure compresses the free edge at a rigid corner.
        ({"stiffeners__sections": "FB2X3/16"} | gas(0, 60), ("top", "outer_flange")),
    ],
)
def test_what_must_not_pass(changes, failure):
    assert failure in failures(**changes)


def test_an_angles_frequency_is_a_band():
    duct = design(SAMPLE, stiffeners__angle_seat="toe")
    modes = list(ring_modes(duct.basis, duct.ring("stiffeners"), duct.basis.cases.rings[0]))
    assert modes and all(mode.high > 1.1 * mode.low for mode in modes)


@pytest.mark.parametrize(
    ("family", "seat"), [("L", "toe"), ("L", "leg"), ("FB", "toe"), ("MC", "toe"), ("HSS", "toe")]
)
def test_selected_and_exported(family, seat):
    """The shells of a bay's two half rings weigh what one ring does, but for rounded corners."""
    session = example(
        SAMPLE, stiffeners__sections=None, bearing__sections=None, stiffeners__family=family,
        stiffeners__depth="3 in", stiffeners__angle_seat=seat, stiffeners__corners="pinned",
    )  # fmt: skip
    result = ductwork_cli.run(session)
    assert result.ok and {s.family for ring in result.rings.values() for s in ring} == {family}
    mesh, volume = build(result, result.basis.cases.rings[0].only(0), 1, 4).mesh, 0.0
    for part, shells in mesh.shells.items():
        for shell in shells if part.material.startswith("STIFFENER") else ():
            a, b, c, d = map(mesh.point, shell[:4])
            share = 0.5 if part.material.endswith("HALF") else 1
            volume += share * part.thickness * np.linalg.norm(np.cross(c - a, d - b)) / 2
    ring = np.dot([shape.area for shape in result.rings["stiffeners"]], session.lengths)
    assert volume == approx(ring, rel=0.1)


def test_an_si_session_selects_metric_bars():
    named = {"stiffeners__sections": None, "bearing__sections": None, "units": "SI"}
    duct = design(SAMPLE, stiffeners__family="FB", stiffeners__depth="60 mm", **named)
    assert all(bar.name.startswith("FB60X") for bar in duct.pick("stiffeners").shapes)


@pytest.mark.parametrize("name", ["L4X3X1/4", "FB4X1/2", "HSS4X3X1/4"])
def test_the_1986_basis_refuses_them_by_name(name):
    family = BUNDLED.find(name).family
    for changes in ({"bearing__sections": name}, {"optimize__families": family}):
        with pytest.raises(InputError, match=f"rader-1986 has no rules for {family} stiffeners"):
            ductwork_cli.run(example(**changes))


def test_a_corner_angle_has_equal_legs():
    with pytest.raises(InputError, match="L4X3X1/4 has unequal legs"):
        ductwork_cli.run(example(corner_angles="L4X3X1/4"))


def test_angles_as_a_user_writes_them():
    """Named alone: they stand on their toes, and the bearing rings are angles too."""
    unsaid = {"stiffeners__angle_seat": None, "bearing__sections": None}
    result = ductwork_cli.run(example(SAMPLE, stiffeners__sections="L2-1/2x2-1/2x3/16", **unsaid))
    assert result.ok and result.rings["bearing"][0].family == "L"
    assert any("stands on the toe" in remark for remark in result.remarks)


def test_a_small_duct_is_offered_angles_and_bars():
    assert usual_families(example(SAMPLE)) == ["WT", "W", "C", "L", "FB"]
    assert usual_families(example("current-asd")) == usual_families(example()) == ["WT", "W", "C"]
    assert ductwork_cli.optimize(example(SAMPLE, optimize__free_all="yes")).result.rings[
        "stiffeners"
    ][0].family in ("L", "FB")
