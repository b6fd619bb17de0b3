"""The checks of a round duct: its shell, its rings with their welds, and vibration in wind."""

from __future__ import annotations

from collections.abc import Iterator
from math import pi

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22 import j2_welds
from ductwork_cli.codes.asce7_22.wind import altitude_factor
from ductwork_cli.codes.design_method import Lrfd
from ductwork_cli.codes.dnv_c202_13 import rings as dnv_rings
from ductwork_cli.codes.dnv_c202_13 import shell as dnv
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.steel.steels import cold_steel
from ductwork_cli.mechanics.steel import E_OVER_G
from ductwork_cli.mechanics.terms import (
    Constant,
    Num,
    Plain,
    Term,
    least,
    let,
    maximum,
    minimum,
    solved,
    sqrt,
    value_of,
)
from ductwork_cli.mechanics.units import MPH, PSF
from ductwork_cli.round.schema import LONGEST_BAY, RINGS, THINNEST, WELD_KEYS

from .model import TRIBUTARY, RoundModel, stockiness
from .sections import proportion_limits
from .sharing import ALLOWANCE

MEMBERS = {"shell": "shell", "stiffeners": "ring", "bearing": "support ring"}
STROUHAL, WIND_MARGIN = 0.2, 1.25
_GRAVITY = Constant(386.09, "acceleration")
_METHOD = Lrfd()  # by ASD the loads have been raised to its level
_ANY = "Any load"
_SHELL_CHECKS = (
    ("buckling", "Buckling", True, True),
    ("tension_side", "Tension along, with vacuum", False, True),
    ("pressure", "Compression along, with pressure", True, False),
)  # each with whether it is compressed along the duct, and round it


def _harmonic(
    model: RoundModel, cases: Cases, symbol: str, value: Plain, kind: str, note: str
) -> Num:
    """A value of the harmonic solution, after the steps that go into it."""
    loads = model.factored(cases)
    sections = (x for one in model.sections.values() for x in (one.inertia, one.radius))
    needs = loads.line, loads.amounts.ovalling, loads.vacuum, model.half_gauge, *sections
    return solved(symbol, value, kind, note, *(x for x in needs if isinstance(x, Term)))


def _rocking_flow(model: RoundModel, cases: Cases) -> Num:
    return model.factored(cases).amounts.rocking / (pi * model.r)


def shell_usage(model: RoundModel, cases: Cases, bay: Plain, along: bool, around: bool) -> Num:
    """With the peak stresses of a bay together. `bay` counts from 0, and may be an array."""
    loads, (Fy, E), r, t = model.factored(cases), model.shell_steel(cases), model.r, model.t
    span, peaks, count = model.session.duct.span, model.solution(cases).peaks, model.session.bays
    index = np.broadcast_to(bay, np.broadcast_shapes(np.shape(bay), (len(cases), 1)))
    name = f"bay {bay + 1}" if np.ndim(bay) == 0 else ""

    def beyond(symbol: str, peak: np.ndarray, beam: Num, what: str) -> Num:
        extra = np.maximum(np.take_along_axis(peak, index, axis=1) - value_of(beam), 0)
        note = f"{what} in {name} beyond beam theory, by harmonics, with {ALLOWANCE}"
        return _harmonic(model, cases, symbol, extra, "stress", note)

    x = let(
        "x", np.minimum(bay + 1, count / 2) * model.bay, "size", f"to the peak moment in {name}"
    )
    bending = loads.line * x * (span - x) / (2 * pi * r**2 * t)
    bending = let("σ_m", bending, "stress", "M / πr²t, DNV 2.2")
    shear = let(
        "τ_V", loads.line * (span / 2 - bay * model.bay) / (pi * r * t), "stress", "V / πrt"
    )
    shear = shear + beyond("Δτ", peaks.shear, shear, "shear") + _rocking_flow(model, cases) / t
    shear = let("τ", shear, "stress", "peak shear")
    if along:
        axial = loads.pushing / (2 * pi * r * t) + beyond("Δσ", peaks.compression, bending, "compression")  # fmt: skip
    else:
        axial = loads.pulling / (2 * pi * r * t) + beyond("Δσ", peaks.tension, bending, "tension")
    axial = let("σ_a", axial, "stress", "taken as axial")
    hoop = let("σ_h", (loads.inward if around else loads.outward) * r / t, "stress", "pr / t")
    return dnv.usage(
        axial if along else -axial, bending if along else -bending, hoop if around else -hoop,
        shear, dnv.elastic_stresses(r, t, model.bay, E), Fy,
    )  # fmt: skip


def shell_limits(model: RoundModel, cases: Cases) -> Iterator[Limit]:
    duct, every = model.session.duct, np.arange((model.session.bays + 1) // 2)
    for name, title, most, scope in (
        ("slenderness", "Diameter over thickness", THINNEST, duct.diameter / model.t),
        ("bay_length", "Bay over diameter", LONGEST_BAY, model.bay / duct.diameter),
    ):
        yield Limit(name, title, "Range of the method", scope, most, gate=True, combination=_ANY)
    if model.session.closed_ends:
        Fy, E = cold_steel(model.session, "plate")
        hot = model.shell_steel(cases)
        longest = least(
            dnv.stocky_length(model.r, E, Fy), dnv.stocky_length(model.r, hot.E, hot.Fy)
        )
        yield Limit(
            "column",
            "Span under end thrust",
            "DNV-RP-C202 (3.8.1)",
            duct.span,
            longest,
            "length",
            True,
            _ANY,
        )
    for name, title, along, around in _SHELL_CHECKS:
        by_bay = value_of(shell_usage(model.plain, cases, every, along, around))
        usage = by_bay.max(axis=1, keepdims=True)
        if model.plain is not model:
            usage = shell_usage(model, cases, int(by_bay.argmax()), along, around)
        yield Limit(name, title, "DNV-RP-C202 3.2, 3.4", usage)


def _stiffness_limits(model: RoundModel, cases: Cases, stage: str) -> Iterator[Limit]:
    r, t, bay, section = model.r, model.t, model.bay, model.sections[stage]
    loads, peaks = model.factored(cases), model.solution(cases).peaks
    (Fy, E), R = model.ring_steel(stage, cases), section.radius
    along, shear = (
        _harmonic(model, cases, symbol, peak.max(axis=1, keepdims=True), "stress", f"the span's peak {what}, by harmonics")
        for symbol, peak, what in (("σ_p", peaks.compression, "compression"), ("τ_p", peaks.shear, "shear"))
    )  # fmt: skip
    along = let(
        "σ_x", along + loads.pushing / (2 * pi * r * t), "stress", "with the force along it"
    )
    fr = let("f_r", model.session.stiffeners.strength_for_stiffness(Fy), "stress", "DNV 3.5.2.6")
    hoop = dnv_rings.hoop_stress(
        loads.inward, along, r, t, bay, section.own_area, R + section.reach
    )
    needed = (
        dnv_rings.inertia_for_compression(along, t, R, bay, E)
        + dnv_rings.inertia_for_shear(
            shear + _rocking_flow(model, cases) / t, t, R, bay, model.session.duct.span, E
        )
        + dnv_rings.inertia_for_vacuum(
            loads.inward, r, R, TRIBUTARY[stage] * bay, section.reach, E, fr, hoop
        )
    )
    clause = "DNV-RP-C202 3.5.2"
    yield Limit("stiffness", "Stiffness", f"{clause}.2", needed, section.inertia, "inertia")
    yield Limit("hoop", "Hoop stress", f"{clause}.6", hoop, fr / 2, "stress", gate=True)
    area = dnv_rings.least_area(r, t, bay)
    yield Limit("area", "Area", f"{clause}.1", area, model.shapes[stage].area, "area", combination=_ANY)  # fmt: skip


def _ring_force(
    model: RoundModel, cases: Cases, symbol: str, value: Plain, kind: str, note: str
) -> Num:
    force = _harmonic(model, cases, f"{symbol}_0", value, kind, f"{note}, by harmonics")
    return let(f"{symbol}_u", ALLOWANCE * force, kind, "with the allowance for the model")


def _ring_stress(model: RoundModel, cases: Cases, stage: str) -> Num:
    section, loads = model.sections[stage], model.factored(cases)
    peak = model.solution(cases).peaks.rings[stage]
    which = f"ring {peak.number[0, 0]:.0f}, " * (stage == "stiffeners")
    place = f"at {which}{np.degrees(peak.angle[0, 0]):.0f}° from the crown"
    M = _ring_force(model, cases, "M", peak.moment, "moment", f"moment {place}")
    N = _ring_force(model, cases, "N", peak.thrust, "force", "thrust there")
    P = let("P", model.thrust(stage, loads.vacuum + loads.pressure), "force", "thrust from the gas")
    bent = model.thrust(stage, loads.vacuum) * (dnv_rings.OUT_OF_ROUND * model.r)
    bent = let("M_δ", bent, "moment", "vacuum on a ring that is out of round")
    bending = (M + bent) * section.fibre / (section.inertia * model.reserve(stage, cases))
    return let("f_u", (N + P) / section.area + bending, "stress", "at the farther face")


def yielding_limit(model: RoundModel, cases: Cases, stage: str) -> Limit:
    stress, Fy = _ring_stress(model, cases, stage), model.ring_steel(stage, cases).Fy
    clause = "First yield, second order"
    return Limit("strength", "Bending and thrust", clause, stress, _METHOD.available(Fy), "stress")


def _strength_limits(model: RoundModel, cases: Cases, stage: str) -> Iterator[Limit]:
    shape, section, session = model.shapes[stage], model.sections[stage], model.session
    loads, peak = model.factored(cases), model.solution(cases).peaks.rings[stage]
    Fy, own = model.ring_steel(stage, cases).Fy, model.own_steel(stage, cases).Fy
    yield (yielding := yielding_limit(model, cases, stage))
    thrust, buckling = model.thrust(stage, loads.vacuum), model.buckling_thrust(stage, cases)
    yield Limit("ring_buckling", "Buckling of a lone ring", "3EI/R²", thrust, 0.99 * buckling, "force", True)  # fmt: skip
    V = _ring_force(model, cases, "V", peak.shear, "force", "largest shear") / model.reserve(stage, cases)  # fmt: skip
    web = _METHOD.available(0.6 * own * shape.d * shape.tw)
    yield Limit("shear", "Web shear", "AISC 360-22 G2.1, G3", V, web, "force")

    kind = "force per length"
    flow = _harmonic(model, cases, "q_0", peak.flow, kind, "largest shear flow from the shell, by harmonics")  # fmt: skip
    flow = flow + _rocking_flow(model, cases) if stage == "bearing" else flow
    along = let("q_l", flow + V * section.strip_moment / section.inertia, kind, "along the welds")
    across = maximum(loads.inward, loads.outward) * (TRIBUTARY[stage] * model.bay)
    across = let(
        "q_n", across + yielding.demand * section.own_area / section.radius, kind, "across them"
    )
    heated = minimum(own / cold_steel(session, "stiffeners").Fy, 1)
    electrode = let("F_w", session.welds.electrode * heated, "stress", "falls as the ring's yield does")  # fmt: skip
    size, base = session.values[WELD_KEYS[stage]], Fy * minimum(shape.tw / 2, model.t)
    fillet = j2_welds.fillet_capacity(_METHOD, size, electrode, base)
    yield Limit("weld", "Welds to the shell", "AISC 360-22 J2.4", sqrt(along**2 + across**2), 2 * fillet, kind)  # fmt: skip
    smallest = j2_welds.least_size(minimum(shape.tw, model.t + session.plate.corrosion_allowance))
    yield Limit("weld_size", "Least fillet", "AISC 360-22 Table J2.4", smallest, size, "size", True, _ANY)  # fmt: skip


def ovalling_frequency(E: Num, inertia: Num, weight: Num, R: Num) -> Num:
    """Of a ring in two waves. `weight` is for a unit of its length."""
    return 0.427 * sqrt(E * inertia * _GRAVITY / (weight * R**4))


def ring_frequency(model: RoundModel, cases: Cases) -> Num:
    """With all the ash."""
    loads, ring, girth = model.loads, model.sections["stiffeners"], 2 * pi * model.r
    weight = (girth * loads.skin + loads.ash) * model.bay + loads.rings["stiffeners"]
    weight = let("w_r", weight / girth, "line load", "one bay, round its ring")
    E = model.ring_steel("stiffeners", cases).E
    return let(
        "f_o", ovalling_frequency(E, ring.inertia, weight, ring.radius), "frequency", "ovalling"
    )


def frequencies(model: RoundModel, cases: Cases) -> dict[str, Num]:
    """Of a ring's ovalling and of the span, both with all the ash."""
    loads, r, t, span = model.loads, model.r, model.t, model.session.duct.span
    E = model.ring_steel("stiffeners", cases).E
    give = solved(
        "δ_b", model.plain.span.give / value_of(E), "compliance", "give of a support ring, by least work",
        model.sections["bearing"].inertia, model.half_gauge, E,
    )  # fmt: skip
    bending, shear = span**4 / (pi**5 * E * r**3 * t), E_OVER_G * span**2 / (pi**3 * E * r * t)
    sag = let(
        "δ_1", (loads.dead + loads.ash) * (bending + shear + give * span / 2), "size", "g / ω²"
    )
    return {
        "stiffeners": ring_frequency(model, cases),
        "shell": let("f_s", sqrt(_GRAVITY / sag) / (2 * pi), "frequency", "the span"),
    }


def wind_limit(model: RoundModel, part: str, frequency: Num) -> Limit:
    wind, velocity = model.session.wind, model.loads.velocity
    if wind.gust_speed:  # thin air lowers the pressure, and not the speed
        velocity = velocity / altitude_factor(wind.site_altitude)
    gust = Constant(MPH, "wind speed") * sqrt(velocity / Constant(0.00256 * PSF, "area load"))  # fmt: skip
    mean = let("V_m", wind.mean_ratio * gust, "wind speed", "10-minute mean wind")
    title, waves = ("Ovalling", 2) if part == "stiffeners" else ("Vortex shedding", 1)
    critical = let(
        "V_cr", frequency * 2 * model.r / (waves * STROUHAL), "wind speed", "critical wind"
    )
    return Limit(
        f"wind_{part}", f"{title} in wind", "Critical wind over 1.25 times the mean", WIND_MARGIN * mean,
        critical, "wind speed", combination="Mean wind", chapter=part, member=MEMBERS[part],
    )  # fmt: skip


def _ring_limits(model: RoundModel, cases: Cases, stage: str) -> Iterator[Limit]:
    yield from _strength_limits(model, cases, stage)
    yield from _stiffness_limits(model, cases, stage)
    k = stockiness(model.session, model.own_steel(stage, cases))
    for limit in proportion_limits(model.shapes[stage], model.r, k):
        yield limit._replace(gate=True, combination=_ANY)


def limits(model: RoundModel, cases: Cases) -> Iterator[Limit]:
    parts = {"shell": shell_limits(model, cases)}
    parts |= {stage: _ring_limits(model, cases, stage) for stage in RINGS}
    for stage, own in parts.items():
        yield from (limit._replace(chapter=stage, member=MEMBERS[stage]) for limit in own)
    if model.loads.velocity and cases.condition == "normal" and not (cases.creep or cases.softened):
        yield from (wind_limit(model, *one) for one in frequencies(model, cases).items())
