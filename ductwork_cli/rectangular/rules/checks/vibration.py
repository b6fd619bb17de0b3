"""Natural frequencies of plates, rings and pipes, kept clear of a fan and of vortex shedding.

No real edge or end is quite hinged or fixed. So each frequency is found for the ideal cases, and
the whole band between them must be clear. Frequencies are in hertz.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.steel.steels import cold_steel
from ductwork_cli.mechanics import vibration
from ductwork_cli.mechanics.plates import plate
from ductwork_cli.mechanics.plates.spacing import divide
from ductwork_cli.mechanics.sides import TOP, Side
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, solved, sqrt, value_of, where
from ductwork_cli.mechanics.units import GRAVITY
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.ring import Member, Panel, Ring
from ductwork_cli.session import SIDES
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import Angle

from .analysis.redundants import ring_equations

_RING_MODES = 4  # as many as it has sides


class Mode(NamedTuple):
    """A natural frequency in one ideal case, which corrosion may take from `high` down to `low`.

    Modes of one member and `name` are the ideal cases of one check, and come from the lowest. The
    real frequency lies anywhere between them.
    """

    member: str
    name: tuple[str, str]  # the id and title of its check
    shape: str  # the ideal case, in words
    low: Num
    high: Num
    cold: Num = 1.0  # the factor on `high` in a cold duct


class FanRange(NamedTuple):
    """Frequencies at which a fan may excite the duct, widened by the session's margin."""

    lower: Num
    upper: Num


def _factor_when_cold(basis: Basis, part: str, cases: Cases) -> Num:
    """The factor on a part's frequency when the fan runs before the duct is hot."""
    hot_E = basis.steel(part, cases).E
    cold_E = cold_steel(basis.session, part).E
    if value_of(cold_E) <= value_of(hot_E):
        return 1.0
    return let("k_T", sqrt(cold_E / hot_E), note="for cold steel")


# Plates.


def panels_name(side: Side) -> str:
    return f"{SIDES[side]} panels"


def plate_modes(basis: Basis, panel: Panel, cases: Cases) -> Iterator[Mode]:
    """The modes of one side's interior panels, and then of its end panels.

    Neighbouring panels move against each other, as if hinged, or together, as if fixed. A row of n
    panels has n modes between the two. `low` is for the widest panel, corroded, and `high` for
    the narrowest, new.
    """
    session = basis.session
    E = basis.steel("plate", cases).E
    width = basis.lengths[panel.side]
    cold = _factor_when_cold(basis, "plate", cases)

    def rigidity_and_weight(thickness: Num) -> tuple[Num, Num]:
        weight = session.plate.density * thickness + session.loads.lining + session.loads.lagging
        return plate.rigidity(thickness, E, session.plate.poisson), weight

    corroded = rigidity_and_weight(panel.thickness)
    new = rigidity_and_weight(panel.thickness + session.plate.corrosion_allowance)
    frequency_rules = {"hinged": vibration.hinged_plate, "fixed": vibration.fixed_plate}
    for zone, spacings in _spacings_as_built(basis, panel).items():
        initial = zone[0]
        note = "spacing, from the layout table"
        widest = solved(f"s_b{initial}", maximum(*spacings), "size", note, panel.spacing)
        closest = widest
        if len(spacings) > 1:
            note = "the closest"
            closest = solved(f"s_c{initial}", minimum(*spacings), "size", note, panel.spacing)
        for edges, frequency in frequency_rules.items():
            low = frequency(widest, width, *corroded)
            high = frequency(closest, width, *new)
            yield Mode(
                member=panels_name(panel.side),
                name=(f"frequency_{zone}", f"Frequency, {zone} panels"),
                shape=f"{zone}, {edges} edges",
                low=let("f_lo", low, "frequency", f"{edges} edges, corroded"),
                high=let("f_hi", high, "frequency", f"{edges} edges, new"),
                cold=cold,
            )


def _spacings_as_built(basis: Basis, panel: Panel) -> dict[str, list[Num]]:
    """For the "interior" and the "end" zone, the spacing that each span or overhang is given."""
    spacing = value_of(panel.spacing)
    # A wider-spaced side shares the grid of the closest. In an array, each candidate has its own.
    if np.ndim(spacing):
        closest_of_sides = spacing
    else:
        closest_of_sides = min(map(value_of, basis.session.plate.spacing))
    longest_side = max(map(value_of, basis.lengths))
    end_spacing = value_of(panel.end_spacing)
    interior: list[Num] = []
    end: list[Num] = []
    for length in basis.session.run.stretches:
        built = divide(length, longest_side, spacing, end_spacing, closest_of_sides)
        # A stretch with no interior panels has end panels all along.
        widths = where(built.interior_panels, built.interior_spacing, built.end_spacing)
        interior.append(widths)
        end.append(built.end_spacing)
    return {"interior": interior, "end": end}


# Rings.


def ring_modes(basis: Basis, ring: Ring, cases: Cases) -> Iterator[Mode]:
    """The modes of a ring in its own plane, with its corners held in place."""
    members = [basis.members.member(ring, side, cases) for side in Side]
    modes = _modes_of_members(basis, members, cases)
    if not any(isinstance(member.profile, Angle) for member in members):
        yield from modes
        return
    # An angle on its toe is the stiffer, the more the plate keeps it from twisting.
    untwisted = _modes_of_members(basis, [member.with_whole_shape() for member in members], cases)
    for mode, stiffest in zip(modes, untwisted, strict=True):
        yield mode._replace(high=stiffest.high)


def _modes_of_members(basis: Basis, members: Sequence[Member], cases: Cases) -> Iterator[Mode]:
    ring = members[TOP].ring
    weights = [basis.loads.dead_load_with_struts(ring, side) for side in Side]
    if ring.simply_supported:
        modes = _simple_span_modes(members, weights)
    else:
        modes = _frame_modes(basis, members, weights, cases)
    cold = _factor_when_cold(basis, "stiffeners", cases)
    for mode in modes:
        yield mode._replace(cold=cold)


def _simple_span_modes(members: Sequence[Member], weights: Sequence[Num]) -> Iterator[Mode]:
    """The first mode of each member alone, with its ends hinged and then fixed."""
    for member, weight in zip(members, weights, strict=True):
        side_name = SIDES[member.side]
        name = (f"frequency_{side_name}", f"Frequency, {side_name}")
        stiffness = member.steel.E * member.section.inertia
        hinged = vibration.hinged_beam(member.length, stiffness, weight)
        hinged = let("f_n", hinged, "frequency", "frequency, ends hinged")
        yield Mode("ring", name, shape=side_name, low=hinged, high=hinged)
        fixed = let("f_F", vibration.FIXED_OVER_HINGED * hinged, "frequency", "fixed ends")
        yield Mode("ring", name, shape=f"{side_name}, fixed ends", low=fixed, high=fixed)


def _frame_modes(
    basis: Basis, members: Sequence[Member], weights: Sequence[Num], cases: Cases
) -> Iterator[Mode]:
    """The lowest modes of a ring whose members are joined by rigid corners or by struts."""
    masses = [value_of(weight) / float(GRAVITY) for weight in weights]

    def modes_of(joined: Sequence[Member], symbol: str, remark: str) -> Iterator[Mode]:
        solver, inputs = ring_equations(basis, joined, cases)
        note = f"eigenvalue of the ring{remark}"
        for number, value in enumerate(solver.frequencies(masses, _RING_MODES), start=1):
            frequency = solved(f"{symbol}{number}", value, "frequency", note, *inputs, *weights)
            name = (f"frequency_{number}", f"Frequency, mode {number}")
            yield Mode("ring", name, shape=f"mode {number}{remark}", low=frequency, high=frequency)

    yield from modes_of(members, symbol="f_n", remark="")
    ring = members[TOP].ring
    if not ring.rigid:
        # In small vibrations a pinned corner may hold as a rigid one does.
        rigid_ring = ring._replace(rigid=True)
        rigidly_joined = [member._replace(ring=rigid_ring) for member in members]
        yield from modes_of(rigidly_joined, symbol="f_F", remark=", rigid corners")


# Pipes.


def _hinged_pipe_frequency(basis: Basis, radius_of_gyration: Num, span: Num, cases: Cases) -> Num:
    """The stiffness and the weight are both for a unit area of the pipe's wall."""
    stiffness = basis.steel("struts", cases).E * radius_of_gyration**2
    return vibration.hinged_beam(span, stiffness, basis.session.stiffeners.density)


def pipe_modes(basis: Basis, ring: Ring, role: str, pipe: Shape, cases: Cases) -> Iterator[Mode]:
    """The first mode of a pipe over its whole length, with its ends hinged and then fixed. A welded
    or gusseted end is neither."""
    member = pipes.member_name(ring, role)
    name = ("frequency", "Frequency")
    corroded_radius = pipes.corroded(basis.session, pipe, role).radius
    span = pipes.length(basis.lengths, role)
    hinged = _hinged_pipe_frequency(basis, corroded_radius, span, cases)
    hinged = let("f_n", hinged, "frequency", "frequency, ends hinged")
    yield Mode(member, name, shape="hinged", low=hinged, high=hinged)

    fixed = let("f_lo", vibration.FIXED_OVER_HINGED * hinged, "frequency", "fixed, corroded")
    new_radius = let("r_n", pipes.radius_of_gyration(pipe.d, pipe.tw), "size", "when new")
    fixed_and_new = let("f_hi", fixed * new_radius / corroded_radius, "frequency", "fixed, new")
    cold = _factor_when_cold(basis, "struts", cases)
    yield Mode(member, name, shape="fixed", low=fixed, high=fixed_and_new, cold=cold)


# Limits.


def fan_ranges(basis: Basis) -> dict[str, FanRange]:
    """The fan's "running" and "blade-pass" ranges, or none if the session gives no fan."""
    fan = basis.session.vibration
    if fan.fan_speed is None:
        return {}
    least_speed = fan.fan_speed if fan.least_fan_speed is None else fan.least_fan_speed
    ranges = {}
    for name, pulses_per_turn in (("running", 1), ("blade-pass", fan.blades)):
        lower = (1 - fan.margin) * pulses_per_turn * least_speed
        upper = (1 + fan.margin) * pulses_per_turn * fan.fan_speed
        ranges[name] = FanRange(
            lower=let("f_a", lower, "frequency", f"below the {name} range"),
            upper=let("f_b", upper, "frequency", f"above the {name} range"),
        )
    return ranges


def _bands(modes: Iterable[Mode]) -> Iterable[Mode]:
    """One band for each check: from its first mode's `low` to its last mode's `high` when cold."""
    bands: dict[tuple[str, str], Mode] = {}
    for mode in modes:
        check_id, _ = mode.name
        key = (mode.member, check_id)
        first = bands.get(key, mode)
        bands[key] = first._replace(high=mode.cold * mode.high)
    return bands.values()


def fan_limits(basis: Basis, modes: Iterable[Mode]) -> Iterator[Limit]:
    """The limits that each band of frequencies lie wholly below or wholly above each fan range."""
    ranges = fan_ranges(basis)
    if not ranges:
        return
    for band in _bands(modes):
        check_id, title = band.name
        for lower, upper in ranges.values():
            # Of high/lower and upper/low, this picks the ratio that is nearer to passing.
            below = value_of(band.high) * value_of(band.low) < value_of(lower) * value_of(upper)
            yield Limit(
                id=check_id,
                check=title,
                clause="Specified margin from the fan",
                demand=where(below, band.high, upper),
                capacity=where(below, lower, band.low),
                kind="frequency",
                chapter="vibration",
                member=band.member,
            )


def _vortex_shedding_limit(basis: Basis, ring: Ring, role: str, pipe: Shape, cases: Cases) -> Limit:
    """The unit passes through every lower gas velocity, so the pipe's frequency across the flow
    must lie above that of shedding."""
    session = basis.session
    tube = pipes.corroded(session, pipe, role)
    span = pipes.length(basis.lengths, role)
    if session.struts.joined and role != "diagonal":
        # Across the flow, struts that are joined where they cross hold each other.
        span = span / (ring.bays.high if role == "vertical" else ring.bays.across)
    natural = _hinged_pipe_frequency(basis, tube.radius, span, cases)
    shedding = session.struts.strouhal * session.struts.gas_velocity / tube.outside
    shedding = let("f_s", shedding, "frequency", "frequency of shedding")
    return Limit(
        id="vortex_shedding",
        check="Vortex shedding",
        clause="Strouhal, with the given margin",
        demand=(1 + session.vibration.margin) * shedding,
        capacity=let("f_x", natural, "frequency", "frequency across the flow"),
        kind="frequency",
        chapter="struts",
        member=pipes.member_name(ring, role),
    )


def pipe_frequency_limits(
    basis: Basis, ring: Ring, role: str, pipe: Shape, cases: Cases
) -> Iterator[Limit]:
    """The limits that keep a pipe clear of the fan and of vortex shedding, where each is given."""
    yield from fan_limits(basis, pipe_modes(basis, ring, role, pipe, cases))
    if basis.session.struts.gas_velocity is not None:
        yield _vortex_shedding_limit(basis, ring, role, pipe, cases)


def ring_frequency_limits(basis: Basis, ring: Ring, cases: Cases) -> Iterator[Limit]:
    """The limits on the frequencies of a ring and its pipes. Of a bearing ring, only the pipes are
    checked."""
    if ring.kind == RingKind.INTERMEDIATE:
        yield from fan_limits(basis, ring_modes(basis, ring, cases))
    for role, pipe in ring.pipes.items():
        yield from pipe_frequency_limits(basis, ring, role, pipe, cases)
