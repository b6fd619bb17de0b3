"""The checks of a ring or a support ring: strength, welds, stiffness and proportions."""

from __future__ import annotations

from collections.abc import Iterator
from math import pi

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22 import j2_welds
from ductwork_cli.codes.design_method import Lrfd
from ductwork_cli.codes.dnv_c202_13 import rings as dnv
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.steel.steels import cold_steel
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, sqrt
from ductwork_cli.round.schema import WELD_KEYS

from .model import ANY_LOAD, LEAST_STIFFNESS_LEFT, TRIBUTARY_BAYS, RoundModel, stockiness
from .sections import proportion_limits
from .sharing import ALLOWANCE

_METHOD = Lrfd()  # by ASD the loads have been raised to its level
_FLOW = "force per length"


def _with_allowance(
    model: RoundModel, cases: Cases, symbol: str, peak: np.ndarray, *, quantity: str, note: str
) -> Num:
    """A ring's force from the harmonic solution, times the allowance."""
    force = model.harmonic_step(cases, f"{symbol}_0", peak, quantity, f"{note}, by harmonics")
    return let(f"{symbol}_u", ALLOWANCE * force, quantity, "with the allowance for the model")


def _ring_stress(model: RoundModel, cases: Cases, kind: RingKind) -> Num:
    """The largest stress in this kind of ring, with its moment amplified for vacuum."""
    section = model.sections[kind]
    loads = model.factored(cases)
    peak = model.solution(cases).peaks.rings[kind]

    # The place is printed only in the working, which has one combination.
    place = f"{np.degrees(peak.angle[0, 0]):.0f}° from the crown"
    if kind == RingKind.INTERMEDIATE:
        place = f"ring {peak.number[0, 0]:.0f}, {place}"
    M = _with_allowance(
        model, cases, "M", peak.moment, quantity="moment", note=f"moment at {place}"
    )
    N = _with_allowance(model, cases, "N", peak.thrust, quantity="force", note="thrust there")
    P = let("P", model.thrust(kind, loads.vacuum + loads.pressure), "force", "thrust from the gas")
    imperfection = model.thrust(kind, loads.vacuum) * (dnv.OUT_OF_ROUND * model.r)
    imperfection = let("M_δ", imperfection, "moment", "vacuum on a ring that is out of round")
    bending = (
        (M + imperfection)
        * section.to_far_face
        / (section.inertia * model.stiffness_left(kind, cases))
    )
    return let("f_u", (N + P) / section.area + bending, "stress", "at the farther face")


def yielding_limit(model: RoundModel, cases: Cases, kind: RingKind) -> Limit:
    """The ring's largest stress, against first yield of the weaker of its steel and the shell's."""
    return Limit(
        "strength",
        "Bending and thrust",
        "First yield, second order",
        demand=_ring_stress(model, cases, kind),
        capacity=_METHOD.available(model.ring_steel(kind, cases).Fy),
        kind="stress",
    )


def _buckling_limit(model: RoundModel, cases: Cases, kind: RingKind) -> Limit:
    return Limit(
        "ring_buckling",
        "Buckling of a lone ring",
        "3EI/R²",
        demand=model.thrust(kind, model.factored(cases).vacuum),
        capacity=(1 - LEAST_STIFFNESS_LEFT) * model.buckling_thrust(kind, cases),
        kind="force",
        gate=True,
    )


def _shear_limit(model: RoundModel, cases: Cases, kind: RingKind) -> Limit:
    shape = model.shapes[kind]
    peak = model.solution(cases).peaks.rings[kind]
    shear = _with_allowance(model, cases, "V", peak.shear, quantity="force", note="largest shear")
    Fy = model.shape_steel(kind, cases).Fy
    return Limit(
        "shear",
        "Web shear",
        "AISC 360-22 G2.1, G3",
        demand=shear / model.stiffness_left(kind, cases),
        capacity=_METHOD.available(0.6 * Fy * shape.d * shape.tw),
        kind="force",
    )


def _weld_force(model: RoundModel, cases: Cases, kind: RingKind, stress: Num, shear: Num) -> Num:
    """The resultant on a unit length of both fillets, given the ring's largest stress and shear."""
    section = model.sections[kind]
    loads = model.factored(cases)
    peak = model.solution(cases).peaks.rings[kind]

    note = "largest shear flow from the shell, by harmonics"
    flow = model.harmonic_step(cases, "q_0", peak.flow, _FLOW, note)
    if kind == RingKind.BEARING:
        flow = flow + model.rocking_flow(cases)
    along = flow + shear * section.strip_moment / section.inertia
    along = let("q_l", along, _FLOW, "along the welds")

    from_pressure = maximum(loads.inward, loads.outward) * (TRIBUTARY_BAYS[kind] * model.bay)
    from_curvature = stress * section.shape_area / section.radius
    across = let("q_n", from_pressure + from_curvature, _FLOW, "across them")
    return sqrt(along**2 + across**2)


def _weld_limits(model: RoundModel, cases: Cases, kind: RingKind, force: Num) -> Iterator[Limit]:
    """The strength and the least size of the two fillets that join a ring to the shell."""
    session = model.session
    shape = model.shapes[kind]
    size = session.values[WELD_KEYS[kind]]

    yield_left = minimum(
        model.shape_steel(kind, cases).Fy / cold_steel(session, "stiffeners").Fy, 1
    )
    electrode = session.welds.electrode * yield_left
    electrode = let("F_w", electrode, "stress", "falls as the ring's yield does")
    base_metal = model.ring_steel(kind, cases).Fy * minimum(shape.tw / 2, model.t)
    yield Limit(
        "weld",
        "Welds to the shell",
        "AISC 360-22 J2.4",
        demand=force,
        capacity=2 * j2_welds.fillet_capacity(_METHOD, size, electrode, base_metal),
        kind=_FLOW,
    )

    thinner_part = minimum(shape.tw, model.t + session.plate.corrosion_allowance)
    yield Limit(
        "weld_size",
        "Least fillet",
        "AISC 360-22 Table J2.4",
        demand=j2_welds.least_size(thinner_part),
        capacity=size,
        kind="size",
        gate=True,
        combination=ANY_LOAD,
    )


def _stiffness_limits(model: RoundModel, cases: Cases, kind: RingKind) -> Iterator[Limit]:
    """The second moment and the area that a ring needs to hold the shell round: DNV-RP-C202 3.5.2."""
    r = model.r
    t = model.t
    bay = model.bay
    section = model.sections[kind]
    R = section.radius
    loads = model.factored(cases)
    peaks = model.solution(cases).peaks
    Fy, E = model.ring_steel(kind, cases)

    def peak_of_span(symbol: str, by_bay: np.ndarray, stress: str) -> Num:
        peak = by_bay.max(axis=1, keepdims=True)
        note = f"the span's peak {stress}, by harmonics"
        return model.harmonic_step(cases, symbol, peak, "stress", note)

    compression = peak_of_span("σ_p", peaks.compression, "compression")
    compression = compression + loads.axial_compression / (2 * pi * r * t)
    compression = let("σ_x", compression, "stress", "with the force along it")
    shear = peak_of_span("τ_p", peaks.shear, "shear") + model.rocking_flow(cases) / t
    fr = let("f_r", model.session.stiffeners.strength_for_stiffness(Fy), "stress", "DNV 3.5.2.6")
    hoop = dnv.hoop_stress(
        loads.inward, compression, r, t, bay, section.shape_area, R + section.to_free_edge
    )

    for_compression = dnv.inertia_for_compression(compression, t, R, bay, E)
    for_shear = dnv.inertia_for_shear(shear, t, R, bay, model.session.duct.span, E)
    tributary = TRIBUTARY_BAYS[kind] * bay
    for_vacuum = dnv.inertia_for_vacuum(
        loads.inward, r, R, tributary, section.to_free_edge, E, fr, hoop
    )
    yield Limit(
        "stiffness",
        "Stiffness",
        "DNV-RP-C202 3.5.2.2",
        demand=for_compression + for_shear + for_vacuum,
        capacity=section.inertia,
        kind="inertia",
    )
    yield Limit(
        "hoop",
        "Hoop stress",
        "DNV-RP-C202 3.5.2.6",
        demand=hoop,
        capacity=fr / 2,
        kind="stress",
        gate=True,
    )
    yield Limit(
        "area",
        "Area",
        "DNV-RP-C202 3.5.2.1",
        demand=dnv.least_area(r, t, bay),
        capacity=model.shapes[kind].area,
        kind="area",
        combination=ANY_LOAD,
    )


def ring_limits(model: RoundModel, cases: Cases, kind: RingKind) -> Iterator[Limit]:
    """Every limit of one kind of ring, in one group of combinations."""
    yielding = yielding_limit(model, cases, kind)
    yield yielding
    yield _buckling_limit(model, cases, kind)
    web_shear = _shear_limit(model, cases, kind)
    yield web_shear
    weld_force = _weld_force(model, cases, kind, stress=yielding.demand, shear=web_shear.demand)
    yield from _weld_limits(model, cases, kind, weld_force)
    yield from _stiffness_limits(model, cases, kind)

    k = stockiness(model.session, model.shape_steel(kind, cases))
    for limit in proportion_limits(model.shapes[kind], model.r, k):
        yield limit._replace(gate=True, combination=ANY_LOAD)
