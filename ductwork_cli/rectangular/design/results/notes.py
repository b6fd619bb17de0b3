"""What a result must say beside its numbers."""

from collections.abc import Iterator

from ductwork_cli.common.schema.steels import PARTS, has_stainless, is_stainless, steel_not_checked
from ductwork_cli.common.steel.steels import hot_steel
from ductwork_cli.mechanics.steel import E_OVER_G
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks import welds
from ductwork_cli.rectangular.rules.loads import seat_forces
from ductwork_cli.rectangular.rules.parts import box, braces, pipes
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.struts import RINGS, pipe_roles
from ductwork_cli.session.errors import either
from ductwork_cli.session.kinds import show

_ASSUMPTIONS = (
    "Sides 1 to 4, the digits after symbols, are top, right, bottom and left. Inward load and compression are positive; a "
    "positive moment puts the stiffener's outer flange in compression.",
    "An end panel is fixed at one edge, hinged at the other, and has no membrane action. End panels "
    "reach at least half the duct's larger side from each support.",
    "The corrosion allowance adds weight, never strength or stiffness.",
    "Corner n starts side n, so corner 1 is the top left. In a rigid ring the corner moments satisfy, "
    "at each corner between members a and b, fa Ma + 2 (fa + fb) M + fb Mb = −3 (fa ma + fb mb), "
    "where Ma and Mb are the moments at their far ends. A corner that deforms adds 6 fc M on the left, "
    "and an f ends its moment's subscript. A bearing's offset moment Me adds to M at a side's foot.",
    "Under pressure a ring is checked “near a support”, with the webs' shear and no relief from "
    "the pressure's tension, and “at midspan”, without that shear. A plate “at midspan” also carries the girder's moment.",
    "Each stiffener acts with a strip of plate, and the plates keep the ring's corners in place.",
)


_PIPES = (
    "A pipe is hinged at its ends, and is checked after corrosion over its whole length. Gas drag and "
    "ash on it are left out."
)
_DIAGONAL = (
    "A diagonal takes half the lateral load of its length of duct, and 2% of the gravity load."
)
_STRUTS = (
    "A strut is an elastic link between opposite sides, not a support: they span together under what "
    "they do not balance, and they buckle over their whole length. Corner moments and strut forces "
    "come from the flexibility method. Nv and Nh are the forces in the vertical and horizontal "
    "struts, and Ms is a side's moment at a strut; their digits count the struts."
)
_FRAME = (
    "To confirm the flexibility method, model the ring on the duct's inside dimensions, with the "
    "values that its line cites: members of E and Ie, rigid axially; struts of their area; and, where "
    f"cited, webs of shear area Av with G = E/{E_OVER_G} and corner springs of stiffness E/fc."
)
_LATERAL = (
    "Lateral load acts at mid-height, and each support takes half. A swaying ring carries its whole "
    "reaction on top, at 0.8 EI and with notional loads, as in AISC 360-22 C2."
)
_SEAT_FORCES = (
    "The bearings lie below the floor by the depth of the stiffeners and lagging. Friction across "
    "the duct, and the lateral load on a guide, act under a seat that is taken as {} thick. Their "
    "moment has either sense. Each member of a lower corner takes the most that its stiffness can draw."
)
_BUMPERS = "Bumpers stand at the top and bottom corners and take the overturning."
_WELDS = (
    "Welds follow AISC 360-22 in every basis. A stiffener has a pair of fillets, stitched opposite "
    "each other; on a bearing ring they are continuous. Weld metal softens as the softer of "
    "the plate and the stiffeners does."
)
_CONNECTIONS = (
    "Connections follow AISC 360-22 in every basis, under the forces of each combination together. "
    "All of one kind are alike, and their plates are of the duct plate's steel. Fillets get no credit "
    "for the direction of their load. A gusset in the gas corrodes on both faces. An assumed tensile "
    "strength is the grade's, or else 1.5 times a mild steel's yield and 1.24 times any other's."
)
_FAN = (
    "Frequencies are those of small vibrations, with lining and lagging but no ash. Each is a band, "
    "from hinged and hot to fixed and cold. Pressure stiffens a plate and raises them."
)
_SEATS = {
    "toe": "stands on the toe of its long leg, with the other leg outside; with a leg flat on the "
    "plate it would be weaker",
    "leg": "has its short leg flat on the plate, welded at heel and toe, and its long leg standing out",
}


def assumptions(basis: Basis) -> list[str]:
    session = basis.session
    used = {
        "The duct is one simply supported span, with transverse stiffeners on the outside.": len(
            session.run.stretches
        )
        == 1,
        _PIPES: any(pipe_roles(session, ring) for ring in RINGS),
        _DIAGONAL: any("diagonal" in pipe_roles(session, ring) for ring in RINGS),
        _STRUTS: session.struts.bays_across * session.struts.bays_high > 1,
        _LATERAL: session.bearing.lateral,
        _SEAT_FORCES.format(
            show(seat_forces.SEAT_ALLOWANCE, "size", session.units, 2)
        ): seat_forces.reach_the_ring(session),
        _BUMPERS: session.bearing.lateral == "bumpers",
        _FRAME: session.bearing.lateral == "frame"
        or session.struts.bays_across * session.struts.bays_high > 1,
        _WELDS: session.welds.design,
        _CONNECTIONS: session.connections.design,
        _FAN: session.vibration.fan_speed,
    }
    return [
        *_ASSUMPTIONS,
        *basis.plate.ASSUMPTIONS,
        *(text for text, applies in used.items() if applies),
    ]


def blocked_share(basis: Basis, ring: Ring) -> float:
    """Of the flow area, by one ring's pipes."""
    lengths = basis.lengths
    shadows = (
        pipes.count(ring, role) * pipe.d * pipes.length(lengths, role)
        for role, pipe in ring.pipes.items()
    )
    return float(value_of(sum(shadows) / (lengths[0] * lengths[1])))


def blockage(basis: Basis, ring: Ring) -> Iterator[str]:
    if ring.pipes:
        yield f"The pipes of a ring block {blocked_share(basis, ring):.1%} of the flow area."


def warnings(basis: Basis) -> Iterator[str]:
    session = basis.session
    if session.stiffeners.corners == "pinned" and not session.struts.diagonals:
        yield "Pinned rings need internal bracing to stay square; the weights leave it out."
    yield from box.shape_warnings(session)


def not_checked(basis: Basis) -> Iterator[str]:
    session = basis.session
    yield from steel_not_checked(session)
    if not session.bearing.lateral:
        yield (
            "Lateral load at the supports from wind or earthquake on the whole duct (Rader IV.H), "
            "and its sideways bending: give bearing.lateral."
        )
    piped = any(pipe_roles(session, ring) for ring in RINGS)
    if piped and session.struts.gas_velocity is None:
        yield "Vortex shedding from the pipes: give struts.gas_velocity."
    if session.vibration.fan_speed:
        yield "Higher modes and harmonics, fatigue, and the frequencies of bearing rings and the rings near them."
    if session.duct.point_loads:
        yield "The steel that brings each point load into the duct's sides."
    if len(session.run.spans) > 1:
        yield "Twist, from one bearing of a support that settles alone."
    unjoined = not session.connections.design
    if not unjoined:
        yield "The slide bearings and the steel under them, and where friction along the duct goes above the seats."
    if not seat_forces.reach_the_ring(session):
        yield "Friction on the bearing rings, and the bearings' depth below the floor: use a 2022 basis."
    left = {
        "welds": not session.welds.design,
        "corner connections": unjoined,
        "the pipes' end connections": unjoined and piped,
        "the flange braces' end connections": unjoined
        and any(braces.count(session, n) for n in range(4)),
        "fatigue": not unjoined and not session.vibration.fan_speed,
        "vibration": not session.vibration.fan_speed,
        "thermal stress": True,
    }
    text = either([name for name, is_left in left.items() if is_left], "and")
    yield f"{text.capitalize()}."


def _steel_name(session: Session, part: str) -> str:
    by_curve = is_stainless(session, part) and not session.values[f"{part}.hot_table"]
    return f"{part}, by the curve of 304 stainless," if by_curve else part


def temperatures(basis: Basis) -> Iterator[str]:
    session, units = basis.session, basis.session.units
    for name, temperature in (
        ("operation", session.temperature.operating),
        ("an excursion", session.temperature.excursion),
    ):
        if temperature is not None:
            steels = {part: hot_steel(session, part, name != "operation") for part in PARTS}
            values = "; ".join(
                f"{_steel_name(session, part)} {show(Fy, 'stress', units, 3)} and {show(E, 'stress', units, 3)}"
                for part, steel in steels.items()
                for Fy, E in [map(value_of, steel)]
            )
            yield f"Yield and modulus in {name}, at {show(temperature, 'temperature', units)}: {values}."


def section_remarks(basis: Basis) -> Iterator[str]:
    """What the fabricator must do for the stiffeners' rules to hold."""
    session = basis.session
    types = {ring: session.types(ring) for ring in RINGS}
    stitched = [n for n in range(4) if welds.is_stitched(basis, "stiffeners", n)]
    if types["stiffeners"] & {"L", "FB"} and stitched and not session.welds.design:
        most = min(welds.widest_pitch(basis, n, session.plate.thickness[n]) for n in stitched)
        yield (
            "The plate is the stiffeners' inner flange, so their stitch welds may be no more than "
            f"{show(float(value_of(most)), 'size', session.units, 3)} apart, centre to centre."
        )
    if session.has_angles:
        yield f"Each stiffener angle {_SEATS[session.stiffeners.angle_seat]} (stiffeners.angle_seat)."
    if any("FB" in some for some in types.values()):
        yield "Each flat bar stands on edge."
    if any("HSS" in some for some in types.values()):
        yield (
            "Each tube has a narrow face on the plate. Its rounded corners are filled flush before "
            "the fillets are laid, and a rigid corner needs a plate in its mitre."
        )


def bearing_remarks(session: Session) -> list[str]:
    offset = session.bearing.offset
    if offset is None:
        return [
            "Each bearing is taken to stand under the centroid of its side stiffener, with its "
            "strip of plate. If it stands elsewhere, give the offset (bearing.offset): that bends the ring."
        ]
    distance = show(offset, "size", session.units)
    return [f"Each bearing stands {distance} outward from the inside of its side plate."]


def stainless(session: Session) -> Iterator[str]:
    if has_stainless(session):
        yield (
            "The buckling rules of AISC 360 and its forerunners were not written for stainless "
            f"steel. Members and girder are also checked with {session.factors.stainless_modulus:.0%} "
            "of its modulus, which is a program default (factors.stainless_modulus)."
        )


def cautions(session: Session) -> Iterator[str]:
    """What stands beside the verdict: what others must design, or the engineer make sure of."""
    if session.connections.design and any(len(pipe_roles(session, ring)) > 1 for ring in RINGS):
        yield "The joints where pipes cross are by others. Each must keep both pipes whole, in axial force and in bending."
    if session.closed_ends:
        ends = either(session.closed_ends, "and")
        yield f"What closes the {ends} end is by others: its plate, its stiffeners and its weight, unless that is a point load."
    if session.duct.anchor:
        yield f"The anchor at support {session.duct.anchor:g} is by others, for the forces in the reactions."
    hot = session.temperature.operating is not None and session.loads.ash
    if len(session.run.spans) > 1 and hot and "duct.top_hotter_by" not in session.answers:
        yield (
            "The floor is taken to be as hot as the top. Ash keeps it cooler, which bows the duct "
            "against its supports: give duct.top_hotter_by."
        )
    if len(session.run.spans) > 1 and not session.duct.settlement:
        yield (
            "The supports are taken to stay level. A slight settlement moves much of the load to the "
            "others: give duct.settlement, unless the bearings are set to their loads."
        )
