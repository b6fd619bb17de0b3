"""Each strength of an angle, a flat bar and a tube on the plate, worked out from the clauses of
AISC 360-22 as docs/current-codes.md extends them. The sections have their own tests."""

from math import pi, sqrt

import pytest
from pytest import approx

from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.rectangular.bases.aisc.stiffeners import rules_for
from ductwork_cli.shapes import BUNDLED
from ductwork_cli.shapes.profiles import profile_of
from tests.builders.stiffener import E, G, member
from tests.oracles.aisc_2022.members import column_stress


def on_plate(name, Fy, length, unbraced, seat="toe", **changed):
    """Its own steel is a tenth stronger than the plate's."""
    found = member(name, seat)
    return found._replace(
        shape=found.shape._replace(**changed), length=length, unbraced=unbraced,
        plate=Steel(Fy, E), steel=Steel(1.1 * Fy, E),
    )  # fmt: skip


def column(m, elastic, elements):
    """E3 and E7. An element is its width, thickness, λr over √(E/Fy), c1 and c2."""
    Fy, area = m.plate.Fy, m.section.area
    stress = column_stress(Fy, elastic)
    for b, t, limit, c1, c2 in elements:
        slender = limit * sqrt(E / Fy)
        if b / t > slender * sqrt(Fy / stress):
            root = sqrt((c2 * slender * t / b) ** 2 * Fy / stress)
            area -= b * t * max(0, 1 - (1 - c1 * root) * root)
    return stress * area


def euler(m):
    return pi**2 * E * m.section.inertia / m.section.area / m.length**2


def bending(m, elastic, free_edge):
    """F10-2, F10-3 and F10-6, held to first yield of either face; and with the plate compressed."""
    Fy, section = m.plate.Fy, m.section
    My, at_plate = (
        Fy * section.inertia / c
        for c in (section.centroid, m.shape.d + m.thickness - section.centroid)
    )
    tripped = (1.92 - 1.17 * sqrt(My / elastic)) * My
    tripped = tripped if My <= elastic else (0.92 - 0.17 * elastic / My) * elastic
    local = My * (2.43 - 1.72 * free_edge * sqrt(Fy / E))
    return min(My, tripped, local, at_plate), min(My, at_plate)


def shear(m, area, slenderness, kv):
    """G2-9 to G2-11."""
    root = sqrt(kv * E / m.steel.Fy) / slenderness
    return 0.6 * m.steel.Fy * area * (min(1.1 * root, 1) if root >= 1 / 1.37 else 1.51 * root**2)


def proportions(m, is_web_stiffener):
    """Each ratio, as a part of √(E/Fy)."""
    limits = list(rules_for(m).proportions(is_web_stiffener))
    assert all(limit.gate for limit in limits)
    return {limit.id: limit.ratio() * sqrt(E / m.steel.Fy) for limit in limits}


@pytest.mark.parametrize("length", [40.0, 400.0])
@pytest.mark.parametrize("name", ["FB4X1/2", "FB5X5/16", "FB8X3/16", "L6X4X5/16"])
def test_a_blade(name, length):
    m = on_plate(name, 50e3, length, length, "leg")
    rules, (d, t) = rules_for(m), (m.shape.d, m.shape.tw)
    h = d + m.thickness / 2
    tripping = G * (h - 0.63 * t) * t**3 / (t * h**3)
    if d / t < 30:
        elastic = tripping * m.section.inertia / m.section.centroid
        assert (rules.sagging_strength(), rules.hogging_strength()) == approx(
            bending(m, elastic, d / t)
        )
    leg = d, t, 0.45, 0.22, 1.49
    assert rules.compressive_strength() == approx(column(m, min(tripping, euler(m)), [leg]))
    assert rules.shear_strength() == approx(shear(m, d * t, d / t, 1.2))
    assert proportions(m, False) == approx({"slender_edge": d / t / 0.91})
    assert proportions(m, True) == approx({"slender_edge": d / t / 0.56})


@pytest.mark.parametrize(("length", "unbraced"), [(30.0, 6.0), (60.0, 60.0), (300.0, 150.0)])
@pytest.mark.parametrize(
    ("name", "changed"),
    [("L4X3X1/2", {}), ("L6X6X5/16", {}), ("L8X4X1/2", {"tw": 0.14})],
)
def test_an_angle_on_its_toe(name, changed, length, unbraced):
    m = on_plate(name, 50e3, length, unbraced, **changed)
    rules, s, whole = rules_for(m), m.shape, m.with_whole_shape().section
    foot, leg = s.d + m.thickness / 2, s.bf - s.tw / 2
    polar = s.Ix + s.area * (foot - s.y) ** 2 + s.tf * leg**3 / 3
    warping = s.tf * leg**3 / 12 * (foot - s.tf / 2) ** 2
    standing = 4 * pi**2 * E / (12 * (1 - 0.3**2)) * (s.tw / s.d) ** 2
    tripping = min((G * s.J + pi**2 * E * warping / unbraced**2) / polar, standing)
    elastic = tripping * whole.inertia / whole.centroid
    assert (rules.sagging_strength(), rules.hogging_strength()) == approx(
        bending(m, elastic, s.bf / s.tf)
    )
    legs = (s.d - s.tf, s.tw, 1.49, 0.18, 1.31), (s.bf, s.tf, 0.45, 0.22, 1.49)
    assert rules.compressive_strength() == approx(
        column(m, 1 / (1 / tripping + 1 / euler(m)), legs)
    )
    assert proportions(m, True) == approx(
        {"slender_edge": s.bf / s.tf / 0.56, "slender_web": s.d / s.tw / 1.49}
    )


def test_the_plate_may_yield_before_a_stout_angle_does():
    m = on_plate("L4X4X3/4", 36e3, 60.0, 60.0)
    m = m._replace(section=m.section._replace(centroid=1.5))
    first_yield = 36e3 * m.section.inertia / (4 + m.thickness - 1.5)
    assert (rules_for(m).sagging_strength(), rules_for(m).hogging_strength()) == approx(
        (first_yield, first_yield)
    )


def test_three_quarters_of_an_outer_leg_are_idle():
    """By parallel axes about the outer face."""
    s = BUNDLED.find("L4X4X3/4")
    idle = 0.75 * (4 - 0.75 / 2) * 0.75
    area = s.area - idle
    y = (s.area * s.y - idle * 0.75 / 2) / area
    inertia = s.Ix + s.area * s.y**2 - idle * 0.75**2 / 3 - area * y**2
    assert profile_of("L").acting_section(s, "") == approx((area, inertia, y))


@pytest.mark.parametrize("name", ["HSS4X3X1/4", "HSS12X12X3/16", "HSS20X4X1/4"])
def test_a_tube(name):
    m = on_plate(name, 50e3, 120.0, 2000.0)
    rules, t = rules_for(m), m.shape.tw
    face, side = m.shape.bf - 3 * t, m.shape.d - 3 * t
    walls = [(b, t, 1.40, 0.20, 1.38) for b in (face, side, face, side)]
    assert rules.compressive_strength() == approx(column(m, euler(m), walls))
    assert rules.shear_strength() == approx(shear(m, 2 * side * t, side / t, 5))
    assert proportions(m, False) == approx(
        {"slender_flange": face / t / 1.40, "slender_web": side / t / 2.42}
    )


@pytest.mark.parametrize(
    ("name", "edge"),
    [("W8X31", 0.435), ("C10X30", 0.436), ("WT6X13", 0.23), ("HSS4X3X1/4", 0.233 / 0.93)],
)
def test_the_edge_that_is_welded_to_the_plate(name, edge):
    """A flange, a stem, or a tube's nominal wall; from the AISC Manual."""
    shape = BUNDLED.find(name)
    assert profile_of(shape.family).welded_edge(shape) == approx(edge)
