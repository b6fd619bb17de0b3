"""Each limit of a round duct, as docs/round-ducts.md gives it. The factored loads, the harmonic
solution and DNV's formulas have their own tests, and are taken as they come."""

from math import cos, cosh, pi, sin, sinh, sqrt

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.codes.dnv_c202_13 import rings, shell
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.round.rules import checks as rules
from ductwork_cli.round.rules.sections import proportion_limits, ring_section
from ductwork_cli.shapes import BUNDLED
from tests.builders.round_ducts import CLOSED, EVERYTHING
from tests.oracles import round_duct as by_hand
from tests.oracles.round_duct import BAY, SPAN, R, T, model

E = 29e6
FY = 36e3
CASES = Cases("normal", [EVERYTHING])


def one(value):
    return float(np.ravel(value)[0])


def ratios(duct, chapter):
    return {x.id: one(x.ratio()) for x in rules.limits(duct, CASES) if x.chapter == chapter}


def assert_has(found, expected):
    assert {name: found[name] for name in expected} == approx(expected, rel=1e-4)


@pytest.mark.parametrize(("name", "share"), [("WT8X13", None), ("L4X4X1/2", 0.25), ("FB6X1/2", 1)])
@pytest.mark.parametrize(("chapter", "part"), [("stiffeners", 1), ("bearing", 0.25)])
def test_a_ring_with_its_strip(name, share, chapter, part):
    """By parallel axes from the shell's middle. A tee's flange is a short cylinder (Timoshenko)."""
    s = BUNDLED.find(name)
    if share is None:
        x = (3 * (1 - 0.3**2)) ** 0.25 * (s.bf - s.tw) / sqrt((R + s.d) * s.tf)
        share = 2 / x * (sinh(x) + sin(x)) / (2 + cosh(x) + cos(x))
    strip = part * rings.strip_width(R, T, BAY) * T
    top = T / 2 + s.d
    idle = (1 - share) * (s.bf - s.tw) * s.tf
    areas = np.array([s.area, -idle, strip])
    at = np.array([top - s.y, top - s.tf / 2, 0])
    shift = areas @ at / areas.sum()
    inertia = s.Ix - idle * s.tf**2 / 12 + strip * T**2 / 12 + areas @ (at - shift) ** 2
    assert ring_section(s, chapter, R, T, BAY) == approx(
        (
            s.area - idle,
            areas.sum(),
            inertia,
            R + shift,
            top - shift,
            max(top - shift, shift + T / 2),
            strip * shift,
        ),
        rel=1e-4,
    )


@pytest.mark.parametrize("name", ["WT8X13", "L6X4X1/2", "FB6X1/2"])
def test_the_proportions_of_a_ring(name):
    s = BUNDLED.find(name)
    k = 28.0
    expected = {"ring_depth": s.d / (R / 4), "web": s.d / (0.4 * k * s.tw)}
    if s.tf:
        h = s.d - s.tf
        g = R * s.tw / (s.bf * s.tf)
        expected["web"] = h / rings.deepest_web(s.tw, g, k)
        expected["flange_width"] = rings.narrowest_flange(h, R, k) / s.bf
        expected["outstand"] = s.bf / (2 if s.family == "WT" else 1) / (0.4 * k * s.tf)
    if s.family == "L":
        expected["offset"] = (s.bf - s.tw) / 2 / (g * s.tw / 3)
    assert {x.id: one(x.ratio()) for x in proportion_limits(s, R, k)} == approx(expected)


@pytest.mark.parametrize("bays", [4, 5])
def test_the_shell(bays):
    duct = model(**CLOSED[2], plate__spacing=str(SPAN / bays))
    bay = SPAN / bays
    loads = duct.factored(CASES)
    peaks = duct.solution(CASES).peaks
    w = one(loads.line_load)
    area = 2 * pi * R * T
    elastic = shell.elastic_stresses(R, T, bay, E)
    worst = np.zeros(3)
    for n in range((bays + 1) // 2):
        x = min((n + 1) * bay, SPAN / 2)
        bent = w * x * (SPAN - x) / 2 / (pi * R**2 * T)
        shear = max(w * (SPAN / 2 - n * bay) * 2 / area, peaks.shear[0, n])
        shear += one(loads.amounts.rocking) * 2 / area
        pushed = one(loads.axial_compression) / area + max(peaks.compression[0, n] - bent, 0), bent
        pulled = -one(loads.axial_tension) / area - max(peaks.tension[0, n] - bent, 0), -bent
        inward = one(loads.inward) * R / T
        outward = -one(loads.outward) * R / T
        usage = [
            shell.buckling_ratio(*along, hoop, shear, elastic, FY)
            for along, hoop in ((pushed, inward), (pulled, inward), (pushed, outward))
        ]
        ways = (True, True), (False, True), (True, False)
        assert [one(rules.shell_usage(duct, CASES, n, *way)) for way in ways] == approx(usage)
        worst = np.maximum(worst, usage)
    assert_has(
        ratios(duct, "shell"),
        {
            **dict(zip(("buckling", "tension_side", "pressure"), worst, strict=True)),
            "slenderness": 144 / T / 1500,
            "bay_length": bay / 144 / 3,
            "column": SPAN / (R / sqrt(2) * sqrt(2.5 * E / FY)),
        },
    )


@pytest.mark.parametrize(
    "changes",
    [
        {"stiffeners__cold_formed": "no", "loads__ash_depth": "120 in"},
        {
            "stiffeners__sections": "WT4X5",
            "bearing__sections": "WT8X13",
            "pressure__operating_vacuum": "35",
            "loads__ash_depth": "5 in",
            "wind__design_pressure": "10",
        },
    ],
)
@pytest.mark.parametrize(("chapter", "width"), [("stiffeners", BAY), ("bearing", BAY / 2)])
def test_a_ring(chapter, width, changes):
    """The shell's steel is the weaker, but a ring's web and proportions go by its own 50 ksi."""
    duct = model(**changes)
    s = duct.shapes[chapter]
    ring = duct.sections[chapter]
    peaks = duct.solution(CASES).peaks
    loads = duct.factored(CASES)
    peak = peaks.rings[chapter]
    vacuum, pressure, inward, outward = map(one, loads[1:5])
    M, N, V = (1.2 * one(x) for x in (peak.moment, peak.thrust, peak.shear))
    P = vacuum * R * width
    buckles = 3 * E * ring.inertia / ring.radius**2
    left = 1 - P / buckles
    stress = (N + P + pressure * R * width) / ring.area
    stress += (M + P * 0.005 * R) * ring.to_far_face / ring.inertia / left
    rocking = one(loads.amounts.rocking) / (pi * R)
    flow = (
        one(peak.flow)
        + rocking * (chapter == "bearing")
        + V / left * ring.strip_moment / ring.inertia
    )
    pull = max(inward, outward) * width + stress * ring.shape_area / ring.radius
    size = 3 / 16 if chapter == "stiffeners" else 1 / 2
    fillet = min(0.75 * 0.6 * 70e3 * 0.707 * size, 0.9 * 0.6 * FY * min(s.tw / 2, T))
    along = peaks.compression.max() + one(loads.axial_compression) / (2 * pi * R * T)
    fr = FY if "stiffeners__cold_formed" in changes else 0.9 * FY
    hoop = rings.hoop_stress(
        inward, along, R, T, BAY, ring.shape_area, ring.radius + ring.to_free_edge
    )
    needed = rings.inertia_for_compression(along, T, ring.radius, BAY, E)
    needed += rings.inertia_for_shear(peaks.shear.max() + rocking / T, T, ring.radius, BAY, SPAN, E)
    needed += rings.inertia_for_vacuum(
        inward, R, ring.radius, width, ring.to_free_edge, E, fr, hoop
    )
    assert_has(
        ratios(duct, chapter),
        {
            "strength": stress / (0.9 * FY),
            "ring_buckling": P / buckles / 0.99,
            "shear": V / left / (0.9 * 0.6 * 50e3 * s.d * s.tw),
            "weld": sqrt(flow**2 + pull**2) / 2 / fillet,
            "weld_size": (3 / 25.4 if s.tw <= 1 / 4 else 3 / 16) / size,
            "hoop": hoop / (fr / 2),
            "stiffness": needed / ring.inertia,
            "area": rings.least_area(R, T, BAY) / s.area,
            **{x.id: one(x.ratio()) for x in proportion_limits(s, R, sqrt(E / 50e3))},
        },
    )
    assert one(duct.kern(chapter, CASES)) == approx(
        ring.inertia * left / ring.to_far_face / ring.area
    )
    assert one(duct.thrust_over_E(CASES)) == approx(vacuum * R * BAY / E)


def test_hot_weld_metal_softens_as_the_ring_does():
    hot = model(temperature__operating="700", stiffeners__sections="FB6X1", plate__thickness="1/2")
    (weld,) = (x for x in rules.limits(hot, CASES) if (x.chapter, x.id) == ("stiffeners", "weld"))
    left = hot.shape_steel("stiffeners", CASES).Fy / 50e3
    assert left < 0.9 and weld.capacity == approx(2 * 0.75 * 0.6 * 70e3 * left * 0.707 * 3 / 16)


def test_the_critical_winds():
    """A ring in two waves has ω² = 36 EI / 5 m R⁴. The span is a sine wave on its rings' give."""
    duct = model()
    ring = duct.sections["stiffeners"]
    g = 386.09
    weight = ((2 * pi * R * by_hand.SURFACE_WEIGHT + by_hand.ASH) * BAY + by_hand.RING) / (
        2 * pi * R
    )
    ovalling = sqrt(36 * E * ring.inertia * g / (5 * weight * ring.radius**4)) / (2 * pi)
    soft = (SPAN / pi) ** 4 / (pi * R**3 * T) + 2.6 * (SPAN / pi) ** 2 / (pi * R * T)
    sag = (by_hand.DEAD + by_hand.ASH) * (soft + duct.span.support_flexibility * SPAN / 2) / E
    mean = 0.7 * sqrt(40 / 0.00256) * 17.6  # in/s
    for chapter, critical in ("stiffeners", ovalling / 2), ("shell", sqrt(g / sag) / (2 * pi)):
        found = ratios(duct, chapter)[f"wind_{chapter}"]
        assert found == approx(1.25 * mean / (critical * 2 * R / 0.2), rel=2e-4)
