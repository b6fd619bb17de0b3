"""What a result must say beside its numbers: warnings, what is not checked, and remarks."""

from collections.abc import Iterator

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.steels import PARTS, has_stainless, is_stainless, steel_not_checked
from ductwork_cli.common.steel.steels import hot_steel
from ductwork_cli.mechanics.sides import RIGHT, TOP, Side
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks import welds
from ductwork_cli.rectangular.rules.loads import seat_forces
from ductwork_cli.rectangular.rules.parts import box, braces, pipes
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.struts import pipe_roles
from ductwork_cli.session.errors import either
from ductwork_cli.session.kinds import show

# By the answer to stiffeners.angle_seat.
_ANGLE_SEATS = {
    "toe": "stands on the toe of its long leg, with the other leg outside; with a leg flat on the "
    "plate it would be weaker",
    "leg": "has its short leg flat on the plate, welded at heel and toe, and its long leg standing "
    "out",
}


def _has_pipes(session: Session) -> bool:
    return any(pipe_roles(session, kind) for kind in RingKind)


def blocked_share(basis: Basis, ring: Ring) -> float:
    """The share of the duct's flow area that one ring's pipes block."""
    lengths = basis.lengths
    shadows = [
        pipes.count(ring, role) * pipe.d * pipes.length(lengths, role)
        for role, pipe in ring.pipes.items()
    ]
    flow_area = lengths[TOP] * lengths[RIGHT]
    return float(value_of(sum(shadows) / flow_area))


def blockage(basis: Basis, ring: Ring) -> Iterator[str]:
    """The remark on how much of the flow the pipes block, if the ring has any."""
    if ring.pipes:
        yield f"The pipes of a ring block {blocked_share(basis, ring):.1%} of the flow area."


def warnings(session: Session) -> Iterator[str]:
    """The warnings about what keeps the duct's cross-section in shape."""
    if session.stiffeners.corners == "pinned" and not session.struts.diagonals:
        yield "Pinned rings need internal bracing to stay square; the weights leave it out."
    yield from box.shape_warnings(session)


def _subjects_left_out(session: Session) -> list[str]:
    """The whole subjects that this session does not have checked."""
    subjects = []
    if not session.welds.design:
        subjects.append("welds")
    if not session.connections.design:
        subjects.append("corner connections")
        if _has_pipes(session):
            subjects.append("the pipes' end connections")
        if any(braces.count(session, side) for side in Side):
            subjects.append("the flange braces' end connections")
    if not session.vibration.fan_speed:
        if session.connections.design:
            subjects.append("fatigue")
        subjects.append("vibration")
    subjects.append("thermal stress")
    return subjects


def not_checked(session: Session) -> Iterator[str]:
    """A sentence for each thing that the calculation does not cover."""
    yield from steel_not_checked(session)
    if not session.bearing.lateral:
        yield (
            "Lateral load at the supports from wind or earthquake on the whole duct (Rader IV.H), "
            "and its sideways bending: give bearing.lateral."
        )
    if _has_pipes(session) and session.struts.gas_velocity is None:
        yield "Vortex shedding from the pipes: give struts.gas_velocity."
    if session.vibration.fan_speed:
        yield (
            "Higher modes and harmonics, fatigue, and the frequencies of bearing rings and the "
            "rings near them."
        )
    if session.duct.point_loads:
        yield "The steel that brings each point load into the duct's sides."
    if len(session.run.spans) > 1:
        yield "Twist, from one bearing of a support that settles alone."
    if session.connections.design:
        yield (
            "The slide bearings and the steel under them, and where friction along the duct goes "
            "above the seats."
        )
    if not seat_forces.basis_counts_seat_forces(session):
        yield (
            "Friction on the bearing rings, and the bearings' depth below the floor: use a 2022 "
            "basis."
        )
    subjects = either(_subjects_left_out(session), "and")
    yield f"{subjects.capitalize()}."


def _yields_and_moduli(session: Session, excursion: bool) -> str:
    """The hot yield stress and modulus of each part's steel, in words."""
    phrases = []
    for part in PARTS:
        name: str = part
        if is_stainless(session, part) and not session.values[f"{part}.hot_table"]:
            name = f"{part}, by the curve of 304 stainless,"
        steel = hot_steel(session, part, excursion)
        Fy = show(value_of(steel.Fy), "stress", session.units, 3)
        E = show(value_of(steel.E), "stress", session.units, 3)
        phrases.append(f"{name} {Fy} and {E}")
    return "; ".join(phrases)


def hot_properties(session: Session) -> Iterator[str]:
    """A remark on the steels' strength and stiffness at each temperature that the session gives."""
    temperatures = session.temperature
    if temperatures.operating is not None:
        temperature = show(temperatures.operating, "temperature", session.units)
        values = _yields_and_moduli(session, excursion=False)
        yield f"Yield and modulus in operation, at {temperature}: {values}."
    if temperatures.excursion is not None:
        temperature = show(temperatures.excursion, "temperature", session.units)
        values = _yields_and_moduli(session, excursion=True)
        yield f"Yield and modulus in an excursion, at {temperature}: {values}."


def _stitch_pitch_remark(basis: Basis) -> Iterator[str]:
    """The widest pitch for angles and flat bars, where the welds are left to others to design."""
    session = basis.session
    has_angles_or_bars = session.types(RingKind.INTERMEDIATE) & {"L", "FB"}
    stitched = [side for side in Side if welds.is_stitched(basis, RingKind.INTERMEDIATE, side)]
    if not has_angles_or_bars or not stitched or session.welds.design:
        return
    widest = min(
        welds.widest_pitch(basis, side, session.plate.thickness[side]) for side in stitched
    )
    yield (
        "The plate is the stiffeners' inner flange, so their stitch welds may be no more than "
        f"{show(float(value_of(widest)), 'size', session.units, 3)} apart, centre to centre."
    )


def section_remarks(basis: Basis) -> Iterator[str]:
    """What the fabricator must do for the stiffeners' rules to hold."""
    session = basis.session
    shape_types = session.types(RingKind.INTERMEDIATE) | session.types(RingKind.BEARING)
    yield from _stitch_pitch_remark(basis)
    if session.has_angles:
        seat = _ANGLE_SEATS[session.stiffeners.angle_seat]
        yield f"Each stiffener angle {seat} (stiffeners.angle_seat)."
    if "FB" in shape_types:
        yield "Each flat bar stands on edge."
    if "HSS" in shape_types:
        yield (
            "Each tube has a narrow face on the plate. Its rounded corners are filled flush before "
            "the fillets are laid, and a rigid corner needs a plate in its mitre."
        )


def bearing_position(session: Session) -> str:
    """The remark on where the bearings stand across the duct."""
    offset = session.bearing.offset
    if offset is None:
        return (
            "Each bearing is taken to stand under the centroid of its side stiffener, with its "
            "strip of plate. If it stands elsewhere, give the offset (bearing.offset): that bends "
            "the ring."
        )
    distance = show(offset, "size", session.units)
    return f"Each bearing stands {distance} outward from the inside of its side plate."


def stainless(session: Session) -> Iterator[str]:
    """The remark on how stainless steel is checked for buckling, if the duct has any."""
    if has_stainless(session):
        share = f"{session.factors.stainless_modulus:.0%}"
        yield (
            "The buckling rules of AISC 360 and its forerunners were not written for stainless "
            f"steel. Members and girder are also checked with {share} of its modulus, which is a "
            "program default (factors.stainless_modulus)."
        )


def cautions(session: Session) -> Iterator[str]:
    """What stands beside the verdict: what others must design, or the engineer make sure of."""
    pipes_cross = any(len(pipe_roles(session, kind)) > 1 for kind in RingKind)
    if session.connections.design and pipes_cross:
        yield (
            "The joints where pipes cross are by others. Each must keep both pipes whole, in axial "
            "force and in bending."
        )
    if session.closed_ends:
        ends = either(session.closed_ends, "and")
        yield (
            f"What closes the {ends} end is by others: its plate, its stiffeners and its weight, "
            "unless that is a point load."
        )
    if session.duct.anchor:
        yield (
            f"The anchor at support {session.duct.anchor:g} is by others, for the forces in the "
            "reactions."
        )

    continuous = len(session.run.spans) > 1
    hot_with_ash = session.temperature.operating is not None and session.loads.ash
    if continuous and hot_with_ash and "duct.top_hotter_by" not in session.answers:
        yield (
            "The floor is taken to be as hot as the top. Ash keeps it cooler, which bows the duct "
            "against its supports: give duct.top_hotter_by."
        )
    if continuous and not session.duct.settlement:
        yield (
            "The supports are taken to stay level. A slight settlement moves much of the load to "
            "the others: give duct.settlement, unless the bearings are set to their loads."
        )
