"""Vibration in wind: the vortices that the duct sheds must not excite its rings or its span."""

from __future__ import annotations

from math import pi
from typing import NamedTuple

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.asce7_22.wind import altitude_factor
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.steel import E_OVER_G
from ductwork_cli.mechanics.terms import Constant, Num, let, solved, sqrt, value_of
from ductwork_cli.mechanics.units import MPH, PSF

from .model import MEMBERS, RoundModel

STROUHAL = 0.2
WIND_MARGIN = 1.25  # the least critical wind, over the mean wind
_GRAVITY = Constant(386.09, "acceleration")
_ONE_MPH = Constant(MPH, "wind speed")
_PRESSURE_AT_ONE_MPH = Constant(0.00256 * PSF, "area load")


class NaturalFrequencies(NamedTuple):
    """The lowest frequencies of a round duct with all its ash, in hertz."""

    ovalling: Num  # of an intermediate ring
    span: Num


def ovalling_frequency(E: Num, inertia: Num, weight: Num, R: Num) -> Num:
    """The frequency of a ring in two waves, in hertz. `weight` is for a unit of its length."""
    return 0.427 * sqrt(E * inertia * _GRAVITY / (weight * R**4))


def ring_frequency(model: RoundModel, cases: Cases) -> Num:
    """The frequency at which an intermediate ring ovals, carrying one bay with all its ash."""
    loads = model.loads
    section = model.sections[RingKind.INTERMEDIATE]
    girth = 2 * pi * model.r
    bay_weight = (girth * loads.surface_weight + loads.ash) * model.bay
    weight = bay_weight + loads.ring_weights[RingKind.INTERMEDIATE]
    weight = let("w_r", weight / girth, "line load", "one bay, round its ring")
    E = model.ring_steel(RingKind.INTERMEDIATE, cases).E
    frequency = ovalling_frequency(E, section.inertia, weight, section.radius)
    return let("f_o", frequency, "frequency", "ovalling")


def _span_frequency(model: RoundModel, cases: Cases) -> Num:
    """The frequency of the span as a beam that bends and shears, on flexible support rings."""
    r = model.r
    t = model.t
    span = model.session.duct.span
    E = model.ring_steel(RingKind.INTERMEDIATE, cases).E
    support_flexibility = solved(
        "δ_b",
        model.plain.span.support_flexibility / value_of(E),
        "compliance",
        "give of a support ring, by least work",
        model.sections[RingKind.BEARING].inertia,
        model.half_gauge,
        E,
    )
    # Each of the three is a deflection under a unit load along the span.
    by_bending = span**4 / (pi**5 * E * r**3 * t)
    by_shear = E_OVER_G * span**2 / (pi**3 * E * r * t)
    by_supports = support_flexibility * span / 2
    weight = model.loads.dead + model.loads.ash
    sag = let("δ_1", weight * (by_bending + by_shear + by_supports), "size", "g / ω²")
    return let("f_s", sqrt(_GRAVITY / sag) / (2 * pi), "frequency", "the span")


def frequencies(model: RoundModel, cases: Cases) -> NaturalFrequencies:
    """Both frequencies, with E at the temperature of these combinations."""
    return NaturalFrequencies(ring_frequency(model, cases), _span_frequency(model, cases))


def wind_limit(model: RoundModel, chapter: str, frequency: Num) -> Limit:
    """The mean wind with its margin, against the wind that would excite this frequency.

    `chapter` is "stiffeners" for a ring's ovalling, or "shell" for the span.
    """
    wind = model.session.wind
    velocity_pressure = model.loads.velocity_pressure
    if wind.gust_speed:  # thin air lowers the pressure, and not the speed
        velocity_pressure = velocity_pressure / altitude_factor(wind.site_altitude)
    gust = _ONE_MPH * sqrt(velocity_pressure / _PRESSURE_AT_ONE_MPH)
    mean = let("V_m", wind.mean_ratio * gust, "wind speed", "10-minute mean wind")

    if chapter == RingKind.INTERMEDIATE:
        title = "Ovalling in wind"
        waves = 2
    else:
        title = "Vortex shedding in wind"
        waves = 1
    critical = frequency * 2 * model.r / (waves * STROUHAL)
    return Limit(
        f"wind_{chapter}",
        title,
        f"Critical wind over {WIND_MARGIN} times the mean",
        demand=WIND_MARGIN * mean,
        capacity=let("V_cr", critical, "wind speed", "critical wind"),
        kind="wind speed",
        combination="Mean wind",
        chapter=chapter,
        member=MEMBERS[chapter],
    )
