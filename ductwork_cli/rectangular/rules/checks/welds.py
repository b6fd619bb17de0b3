"""Fillet welds of stiffeners and corner angles to the plate, by AISC 360-22 in every basis.

A stiffener's weld is continuous, or stitched: a `segment` of weld in every `pitch`, centre to
centre. Forces on a weld are in lb/in.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.j2_welds import fillet_capacity, largest_size, least_size
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import LEFT, RIGHT, WEBS, Side
from ductwork_cli.mechanics.terms import Num, Plain, let, minimum, sqrt, value_of, where
from ductwork_cli.mechanics.units import MM, inches
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import Forces, Member, Ring
from ductwork_cli.shapes.profiles import SeatedAngle

# The usual fillet sizes, and the step by which a pitch is chosen, in inches.
SIZES = {"US": np.arange(2, 9) / 16, "SI": np.array([3, 4, 5, 6, 8, 10, 12]) * MM}
PITCH_STEP = {"US": 0.5, "SI": 10 * MM}
CORNER_WELD = "corner angle weld"
_WORTH_STITCHING = 0.8  # of the length; any more is run as one weld
_LEAST_STITCH_IN_SIZES = 4  # J2.2b(e)
_ONE_WITH_ROUNDING = 1 + 1e-9


class Weld(NamedTuple):
    """A pair of fillets. One whose `pitch` is no more than its `segment` is continuous."""

    size: Num
    segment: Num
    pitch: Num

    @property
    def share(self) -> Plain:
        """The fraction of the length that is welded."""
        return np.minimum(value_of(self.segment) / value_of(self.pitch), 1)


def weld_name(ring: Ring, side: Side) -> str:
    return f"{ring.member_name(side)} weld"


# Sizes and pitches.


def stock_size(units: str, most: Num) -> Num:
    """The largest usual fillet size within `most`; or the smallest of all, if none is."""
    sizes = SIZES[units]
    number_within = np.searchsorted(sizes, value_of(most) * _ONE_WITH_ROUNDING, side="right")
    return sizes[np.maximum(number_within - 1, 0)]


def is_stitched(basis: Basis, ring_kind: RingKind, side: Side) -> bool:
    """Whether this stiffener's weld may be stitched. A bearing stiffener's never is."""
    if ring_kind == RingKind.BEARING:
        return False
    return basis.session.stiffeners.weld[side] == "intermittent"


def widest_pitch(basis: Basis, side: Side, thickness: Num) -> Num:
    """The widest pitch that the code allows on a plate of this thickness."""
    session = basis.session
    # E6.2(b), with the cold steel, whose limit is the tighter.
    limits = [0.75 * thickness * sqrt(session.plate.modulus / session.plate.yield_)]
    if session.welds.weathering:  # J3.6
        limits += [14 * thickness, inches(7)]
    else:
        limits += [24 * thickness, inches(12)]
    if side in WEBS:  # G2.4(c), which limits the gap between stitches
        limits += [session.welds.segment + 16 * thickness, session.welds.segment + inches(10)]
    return let("p_max", minimum(*limits), "size", "widest pitch")


def widest_usable_pitch(basis: Basis, ring_kind: RingKind, side: Side, thickness: Plain) -> Plain:
    """The widest pitch that a design may use, whatever its load, for each `thickness` of plate.

    It is the session's own if that gives one. For a continuous weld it is the segment's length.
    """
    welds = basis.session.welds
    if not is_stitched(basis, ring_kind, side):
        return welds.segment
    if welds.pitch:
        return welds.pitch[side]
    step = PITCH_STEP[basis.session.units]
    widest = value_of(widest_pitch(basis, side, thickness))
    pitch = np.floor(widest / step * _ONE_WITH_ROUNDING) * step
    worth_stitching = welds.segment <= _WORTH_STITCHING * pitch * _ONE_WITH_ROUNDING
    return np.where(worth_stitching, pitch, welds.segment)


def pitch_choices(basis: Basis, ring_kind: RingKind, side: Side) -> list[float]:
    """The pitches for a design to try, from the widest down to a continuous weld."""
    session = basis.session
    welds = session.welds
    widest = float(widest_usable_pitch(basis, ring_kind, side, session.plate.thickness[side]))
    if welds.pitch or not is_stitched(basis, ring_kind, side):
        return [widest]
    closest = welds.segment / _WORTH_STITCHING / _ONE_WITH_ROUNDING
    return [*np.arange(widest, closest, -PITCH_STEP[session.units]), welds.segment]


def weld_of(basis: Basis, member: Member) -> Weld:
    """A stiffener's weld as the session names it. What it does not name is taken at its strongest,
    to see whether the member can be welded at all."""
    welds = basis.session.welds
    ring_kind = member.ring.kind
    stitched = is_stitched(basis, ring_kind, member.side)
    pitch = welds.pitch[member.side] if stitched and welds.pitch else welds.segment
    named_sizes = welds.bearing_size if ring_kind == RingKind.BEARING else welds.size
    if named_sizes:
        return Weld(named_sizes[member.side], welds.segment, pitch)
    largest = largest_size(_welded_edge(member))
    if stitched:
        largest = minimum(largest, welds.segment / _LEAST_STITCH_IN_SIZES)
    return Weld(stock_size(basis.session.units, largest), welds.segment, pitch)


def _welded_edge(member: Member) -> Num:
    """The thickness of the stiffener's edge along which a fillet runs."""
    return member.profile.welded_edge(member.shape)


def _size_gates(basis: Basis, size: Num, plate_thickness: Num, edge: Num) -> Iterator[Limit]:
    """The gates on the size of a fillet that joins an `edge` of that thickness to the plate."""
    new_plate = plate_thickness + basis.session.plate.corrosion_allowance
    thinner_part = np.minimum(value_of(new_plate), value_of(edge))
    yield _gate("least_fillet", "Least fillet size", "Table J2.4", least_size(thinner_part), size)
    yield _gate("largest_fillet", "Largest fillet size", "J2.2b(b)", size, largest_size(edge))


def _gate(id: str, title: str, clause: str, lesser: Num, greater: Num) -> Limit:
    """A gate that one dimension be no more than another, whatever the load."""
    return Limit(
        id=id,
        check=title,
        clause=f"AISC 360-22 {clause}",
        demand=lesser,
        capacity=greater,
        kind="size",
        gate=True,
        combination="Any load",
    )


# Strength.


def weld_metal(basis: Basis, cases: Cases) -> Num:
    """The weld metal's strength, in psi. When hot it is taken to soften as much as the plate or
    the stiffeners, whichever softens more."""
    session = basis.session
    electrode = session.welds.electrode
    if session.temperature.operating is None:
        return electrode
    fractions_kept = [
        basis.steel(part, cases, thickness=0.0).Fy / session.values[f"{part}.yield"]
        for part in ("plate", "stiffeners")
    ]
    return let("F_wT", electrode * minimum(*fractions_kept, 1), "stress", "hot weld metal")


def _one_fillet_strength(basis: Basis, size: Num, base_metal: Num, cases: Cases) -> Num:
    """The available strength of one fillet. `base_metal` is Fy t of the weaker part that it joins."""
    return fillet_capacity(basis.method(cases), size, weld_metal(basis, cases), base_metal)


def _strength_limit(title: str, demand: Num, capacity: Num) -> Limit:
    return Limit(
        id="weld_strength",
        check=title,
        clause="AISC 360-22 J2.4",
        demand=demand,
        capacity=capacity,
        kind="force per length",
    )


# A stiffener's weld.


def stiffener_limits(basis: Basis, member: Member, forces: Forces, cases: Cases) -> Iterator[Limit]:
    """The limits on the pair of fillets that joins a stiffener to the plate."""
    weld = weld_of(basis, member)
    in_plate = member.plate.Fy * member.thickness
    in_half_the_webs = member.steel.Fy * member.shape.tw * member.profile.webs / 2
    base_metal = minimum(in_plate, in_half_the_webs)
    capacity = 2 * _one_fillet_strength(basis, weld.size, base_metal, cases)
    gates = list(_size_gates(basis, weld.size, member.thickness, _welded_edge(member)))
    if is_stitched(basis, member.ring.kind, member.side):
        has_gaps = value_of(weld.pitch) > value_of(weld.segment) * _ONE_WITH_ROUNDING
        capacity = capacity * where(has_gaps, weld.segment / weld.pitch, 1.0)
        gates += _stitch_gates(basis, member, weld, has_gaps)
    demand = _force_on_stiffener_weld(member, forces)
    for limit in (_strength_limit("Shear flow and pull-off", demand, capacity), *gates):
        yield limit._replace(chapter="welds", member=weld_name(member.ring, member.side))


def _force_on_stiffener_weld(member: Member, forces: Forces) -> Num:
    """The resultant on the pair, of the shear flow along them and the load that pulls across."""
    section = member.section
    t = member.thickness
    first_moment = section.width * t * (member.shape.d + t / 2 - section.centroid)
    first_moment = let("Q_p", first_moment, "section modulus", "first moment of the plate")
    along = forces.shear * first_moment / section.inertia + abs(forces.axial) / member.length
    along = let("v_s", along, "force per length", "shear flow, with that of the axial force")
    pull = forces.load
    if isinstance(member.profile, SeatedAngle):
        # Under a leg that lies flat, the fillet at the heel takes all the pull.
        pull = 2 * pull
    return let("r_u", sqrt(along**2 + pull**2), "force per length", "with the pull-off")


def _stitch_gates(basis: Basis, member: Member, weld: Weld, has_gaps: Plain) -> Iterator[Limit]:
    """The gates on the pitch and the length of stitches. A weld with no gaps meets them."""
    pitch = where(has_gaps, weld.pitch, 0.0)
    widest = widest_pitch(basis, member.side, member.thickness)
    yield _gate("stitch_pitch", "Pitch of the stitches", "E6.2, J3.6, G2.4(c)", pitch, widest)
    shortest = where(has_gaps, _LEAST_STITCH_IN_SIZES * weld.size, 0.0)
    yield _gate("stitch_length", "Length of a stitch", "J2.2b(e)", shortest, weld.segment)


# The corner angles' welds.


def corner_limits(
    basis: Basis, ring: Ring, side: Side, load: Num, girder_load: Num, cases: Cases
) -> Iterator[Limit]:
    """The limits on the continuous fillet that joins each edge of one plate to a corner angle.

    It carries the plate's shear as a web of the girder, and the load on half a panel. `load` is
    that on the side's stiffener, and `girder_load` is that along the duct.
    """
    session = basis.session
    thickness = ring.thickness[side]
    edge = minimum(*(angle.tf for angle in ring.angles))
    size = session.welds.corner_size
    if size is None:
        size = stock_size(session.units, largest_size(edge))
    along = _shear_flow_at_support(basis, ring, girder_load, cases)
    demand = sqrt(along**2 + (load / 2) ** 2)
    demand = let("r_u", demand, "force per length", "with the panel's edge load")
    in_plate = basis.steel("plate", cases).Fy * thickness
    in_angle = basis.steel("stiffeners", cases).Fy * edge
    capacity = _one_fillet_strength(basis, size, minimum(in_plate, in_angle), cases)
    strength = _strength_limit("Shear flow and edge load", demand, capacity)
    for limit in (strength, *_size_gates(basis, size, thickness, edge)):
        yield limit._replace(chapter="welds", member=CORNER_WELD)


def _shear_flow_at_support(basis: Basis, ring: Ring, girder_load: Num, cases: Cases) -> Num:
    """The largest shear flow in any plate. That of the lateral load is added to that of gravity."""
    session = basis.session
    larger_share = max(shear_factor(session, RIGHT), shear_factor(session, LEFT), key=value_of)
    shorter_web = minimum(basis.lengths[RIGHT], basis.lengths[LEFT])
    load_over_depth = larger_share * girder_load / shorter_web
    if session.bearing.lateral:
        lateral_load = abs(basis.span.lateral_load(ring, cases))
        load_over_depth = load_over_depth + lateral_load / session.narrowest
    flow = basis.actions.web_shear(load_over_depth)
    return let("v_c", flow, "force per length", "the webs' shear flow at a support")
