"""The assumptions that a report lists for a rectangular duct, whatever its basis."""

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.steel import E_OVER_G
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.loads import seat_forces
from ductwork_cli.rectangular.schema.connections import MILD_TENSILE_RATIO, OTHER_TENSILE_RATIO
from ductwork_cli.rectangular.schema.struts import pipe_roles
from ductwork_cli.session.kinds import show

_ALWAYS = (
    "Sides 1 to 4, the digits after symbols, are top, right, bottom and left. Inward load and "
    "compression are positive; a positive moment puts the stiffener's outer flange in compression.",
    "An end panel is fixed at one edge, hinged at the other, and has no membrane action. End panels "
    "reach at least half the duct's larger side from each support.",
    "The corrosion allowance adds weight, never strength or stiffness.",
    "Corner n starts side n, so corner 1 is the top left. In a rigid ring the corner moments satisfy, "
    "at each corner between members a and b, fa Ma + 2 (fa + fb) M + fb Mb = −3 (fa ma + fb mb), "
    "where Ma and Mb are the moments at their far ends. A corner that deforms adds 6 fc M on the left, "
    "and an f ends its moment's subscript. A bearing's offset moment Me adds to M at a side's foot.",
    "Under pressure a ring is checked “near a support”, with the webs' shear and no relief from "
    "the pressure's tension, and “at midspan”, without that shear. A plate “at midspan” also "
    "carries the girder's moment.",
    "Each stiffener acts with a strip of plate, and the plates keep the ring's corners in place.",
)
_ONE_SPAN = "The duct is one simply supported span, with transverse stiffeners on the outside."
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
    "the duct, and the lateral load on a guide, act under a seat that is taken as {seat} thick. Their "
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
    f"strength is the grade's, or else {MILD_TENSILE_RATIO} times a mild steel's yield and "
    f"{OTHER_TENSILE_RATIO} times any other's."
)
_FAN = (
    "Frequencies are those of small vibrations, with lining and lagging but no ash. Each is a band, "
    "from hinged and hot to fixed and cold. Pressure stiffens a plate and raises them."
)


def assumptions(basis: Basis) -> list[str]:
    """The assumptions of every duct, then those of its plate, then those of what it has."""
    session = basis.session
    roles = pipe_roles(session, RingKind.INTERMEDIATE) + pipe_roles(session, RingKind.BEARING)
    has_struts = session.struts.bays_across * session.struts.bays_high > 1
    lateral = session.bearing.lateral

    texts = [*_ALWAYS, *basis.plate.ASSUMPTIONS]
    if len(session.run.stretches) == 1:
        texts.append(_ONE_SPAN)
    if roles:
        texts.append(_PIPES)
    if "diagonal" in roles:
        texts.append(_DIAGONAL)
    if has_struts:
        texts.append(_STRUTS)
    if lateral:
        texts.append(_LATERAL)
    if seat_forces.basis_counts_seat_forces(session):
        seat = show(seat_forces.SEAT_ALLOWANCE, "size", session.units, 2)
        texts.append(_SEAT_FORCES.format(seat=seat))
    if lateral == "bumpers":
        texts.append(_BUMPERS)
    if lateral == "frame" or has_struts:
        texts.append(_FRAME)
    if session.welds.design:
        texts.append(_WELDS)
    if session.connections.design:
        texts.append(_CONNECTIONS)
    if session.vibration.fan_speed:
        texts.append(_FAN)
    return texts
