"""Fillet welds of stiffeners and corner angles to the plate, by AISC 360-22 in every basis."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.j2_welds import fillet_capacity, largest_size, least_size
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import WEBS, Side
from ductwork_cli.mechanics.terms import Num, Plain, let, minimum, sqrt, value_of, where
from ductwork_cli.mechanics.units import MM, inches
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts.box import shear_factor
from ductwork_cli.rectangular.rules.parts.ring import Forces, Member, Ring
from ductwork_cli.shapes.profiles import SeatedAngle

SIZES = {"US": np.arange(2, 9) / 16, "SI": np.array([3, 4, 5, 6, 8, 10, 12]) * MM}
PITCH_STEP = {"US": 0.5, "SI": 10 * MM}
_WORTH_STITCHING = 0.8  # of the length; any more is run as one weld
_SLACK = 1 + 1e-9


class Weld(NamedTuple):
    """A pair of fillets. One whose `pitch` is no more than its `segment` is continuous."""

    size: Num
    segment: Num
    pitch: Num

    @property
    def share(self) -> Plain:
        return np.minimum(value_of(self.segment) / value_of(self.pitch), 1)


def stock_size(units: str, most: Num) -> Num:
    """The largest usual size within `most`."""
    place = np.searchsorted(SIZES[units], value_of(most) * _SLACK, side="right") - 1
    return SIZES[units][np.maximum(place, 0)]


def size_gates(size: Num, thinner: Num, edge: Num) -> Iterator[Limit]:
    for name, clause, demand, capacity in (
        (("least_fillet", "Least fillet size"), "Table J2.4", least_size(thinner), size),
        (("largest_fillet", "Largest fillet size"), "J2.2b(b)", size, largest_size(edge)),
    ):
        yield Limit(
            *name,
            f"AISC 360-22 {clause}",
            demand,
            capacity,
            "size",
            gate=True,
            combination="Any load",
        )


def weld_name(ring: Ring, side: Side) -> str:
    return f"{ring.member_name(side)} weld"


def is_stitched(basis: Basis, stage: str, side: Side) -> bool:
    return stage != "bearing" and basis.session.stiffeners.weld[side] == "intermittent"


def widest_pitch(basis: Basis, side: Side, thickness: Num) -> Num:
    """E6.2(b), with the cold steel's limit, which is the tighter; J3.6; and G2.4(c) on a web."""
    session = basis.session
    times, most = (14, 7) if session.welds.weathering else (24, 12)
    limits = [
        0.75 * thickness * sqrt(session.plate.modulus / session.plate.yield_),
        times * thickness,
        inches(most),
    ]
    if side in WEBS:
        limits += [session.welds.segment + 16 * thickness, session.welds.segment + inches(10)]
    return let("p_max", minimum(*limits), "size", "widest pitch")


def pitches(basis: Basis, stage: str, side: Side, thickness: Plain) -> Plain:
    """The widest that a design may use, by the spacing limits alone."""
    welds, step = basis.session.welds, PITCH_STEP[basis.session.units]
    if not is_stitched(basis, stage, side):
        return welds.segment
    if welds.pitch:
        return welds.pitch[side]
    pitch = np.floor(value_of(widest_pitch(basis, side, thickness)) / step * _SLACK) * step
    return np.where(welds.segment <= _WORTH_STITCHING * pitch * _SLACK, pitch, welds.segment)


def pitch_choices(basis: Basis, stage: str, side: Side) -> list[float]:
    """From the widest to continuous."""
    welds, step = basis.session.welds, PITCH_STEP[basis.session.units]
    widest = float(pitches(basis, stage, side, basis.session.plate.thickness[side]))
    if welds.pitch or not is_stitched(basis, stage, side):
        return [widest]
    return [*np.arange(widest, welds.segment / _WORTH_STITCHING / _SLACK, -step), welds.segment]


def _edge(member: Member) -> Num:
    return member.profile.welded_edge(member.shape)


def weld_of(basis: Basis, member: Member) -> Weld:
    """As named. What is not named is taken at its strongest, to see if the member can be welded."""
    session, stage, side = basis.session, member.ring.kind, member.side
    welds, stitched = session.welds, is_stitched(basis, stage, side)
    named = welds.bearing_size if stage == "bearing" else welds.size
    pitch = welds.pitch[side] if stitched and welds.pitch else welds.segment
    if named:
        return Weld(named[side], welds.segment, pitch)
    most = minimum(largest_size(_edge(member)), welds.segment / 4 if stitched else np.inf)
    return Weld(stock_size(session.units, most), welds.segment, pitch)


def weld_metal(basis: Basis, cases: Cases) -> Num:
    """Its strength. It is taken to soften as the softer of its two steels."""
    session = basis.session
    electrode = session.welds.electrode
    if session.temperature.operating is not None:
        left = (
            basis.steel(part, cases, 0.0).Fy / session.values[f"{part}.yield"]
            for part in ("plate", "stiffeners")
        )
        electrode = let("F_wT", electrode * minimum(*left, 1), "stress", "hot weld metal")
    return electrode


def _available(basis: Basis, size: Num, base: Num, cases: Cases) -> Num:
    """For one fillet."""
    return fillet_capacity(basis.method(cases), size, weld_metal(basis, cases), base)


def stiffener_limits(basis: Basis, member: Member, forces: Forces, cases: Cases) -> Iterator[Limit]:
    shape, section, t, ring = member.shape, member.section, member.thickness, member.ring
    weld = weld_of(basis, member)
    first_moment = let(
        "Q_p",
        section.width * t * (shape.d + t / 2 - section.centroid),
        "section modulus",
        "first moment of the plate",
    )
    along = forces.shear * first_moment / section.inertia + abs(forces.axial) / member.length
    along = let("v_s", along, "force per length", "shear flow, with that of the axial force")
    # Under a leg that lies flat, the fillet at the heel takes all the pull.
    pull = 2 * forces.load if isinstance(member.profile, SeatedAngle) else forces.load
    demand = let("r_u", sqrt(along**2 + pull**2), "force per length", "with the pull-off")
    base = minimum(member.plate.Fy * t, member.steel.Fy * shape.tw * member.profile.webs / 2)
    capacity = 2 * _available(basis, weld.size, base, cases)
    stitched = value_of(weld.pitch) > value_of(weld.segment) * _SLACK
    if is_stitched(basis, ring.kind, member.side):
        capacity = capacity * where(stitched, weld.segment / weld.pitch, 1.0)
    limits = [
        Limit(
            "weld_strength",
            "Shear flow and pull-off",
            "AISC 360-22 J2.4",
            demand,
            capacity,
            "force per length",
        )
    ]
    thinner = np.minimum(
        value_of(t + basis.session.plate.corrosion_allowance), value_of(_edge(member))
    )
    limits += size_gates(weld.size, thinner, _edge(member))
    if is_stitched(basis, ring.kind, member.side):
        for name, clause, needed, given in (
            (("stitch_pitch", "Pitch of the stitches"),
             "E6.2, J3.6, G2.4(c)", weld.pitch, widest_pitch(basis, member.side, t)),
            (("stitch_length", "Length of a stitch"), "J2.2b(e)", 4 * weld.size, weld.segment),
        ):  # fmt: skip
            limits.append(
                Limit(*name, f"AISC 360-22 {clause}", where(stitched, needed, 0.0), given, "size",
                      gate=True, combination="Any load")
            )  # fmt: skip
    for limit in limits:
        yield limit._replace(chapter="welds", member=weld_name(ring, member.side))


CORNER_WELD = "corner angle weld"


def corner_limits(
    basis: Basis, ring: Ring, side: Side, load: Num, girder_load: Num, cases: Cases
) -> Iterator[Limit]:
    """One continuous fillet along each edge of a plate carries that plate's shear as a web, and
    the load on half a panel. `load` is that on the stiffener."""
    session, t = basis.session, ring.thickness[side]
    edges = [angle.tf for angle in ring.angles]
    edge = minimum(*edges)
    size = session.welds.corner_size
    size = stock_size(session.units, largest_size(edge)) if size is None else size
    leaning = max((shear_factor(session, n) for n in WEBS), key=value_of)
    shear = leaning * girder_load / minimum(*basis.lengths[1::2])
    if session.bearing.lateral:
        shear = shear + abs(basis.span.lateral_load(ring, cases)) / basis.session.narrowest
    along = let(
        "v_c",
        basis.actions.web_shear(shear),
        "force per length",
        "the webs' shear flow at a support",
    )
    demand = let(
        "r_u", sqrt(along**2 + (load / 2) ** 2), "force per length", "with the panel's edge load"
    )
    base = minimum(basis.steel("plate", cases).Fy * t, basis.steel("stiffeners", cases).Fy * edge)
    thinner = np.minimum(value_of(t + session.plate.corrosion_allowance), value_of(edge))
    for limit in (
        Limit(
            "weld_strength",
            "Shear flow and edge load",
            "AISC 360-22 J2.4",
            demand,
            _available(basis, size, base, cases),
            "force per length",
        ),
        *size_gates(size, thinner, edge),
    ):
        yield limit._replace(chapter="welds", member=CORNER_WELD)
