"""The keys of struts and diagonals."""

from __future__ import annotations

from typing import Any

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.steels import table_field, yield_of_stainless
from ductwork_cli.session.document import Document, Section
from ductwork_cli.session.fields import Quantity, ShapeName, YesNo

MOST_BAYS = 6
RINGS = tuple(RingKind)
# The key that names each pipe, by kind of ring and by role.
PIPE_KEYS = {
    RingKind.INTERMEDIATE: {
        "vertical": "struts.vertical",
        "horizontal": "struts.horizontal",
        "diagonal": "struts.diagonal",
    },
    RingKind.BEARING: {
        "vertical": "bearing.vertical_strut",
        "horizontal": "bearing.horizontal_strut",
        "diagonal": "bearing.diagonal",
    },
}


def _strut_roles(session: Document) -> list[str]:
    """The struts that every ring has. A number of bays that could not be read counts as 1."""
    roles = []
    if (session.values["struts.bays_across"] or 1) > 1:
        roles.append("vertical")
    if (session.values["struts.bays_high"] or 1) > 1:
        roles.append("horizontal")
    return roles


def _struts_cross(session: Document) -> bool:
    return _strut_roles(session) == ["vertical", "horizontal"]


def pipe_roles(session: Document, kind: RingKind, corners: str | None = None) -> list[str]:
    """The roles of the pipes in this kind of ring, with these corners or else the session's."""
    values = session.values
    if kind == RingKind.BEARING:
        has_diagonal = values["bearing.lateral"] == "bracing"
    else:
        pinned = (corners or values["stiffeners.corners"]) == "pinned"
        has_diagonal = pinned and values["struts.diagonals"]

    roles = _strut_roles(session)
    if has_diagonal:
        roles.append("diagonal")
    return roles


def may_have_pipes(session: Document) -> bool:
    """Whether any ring has pipes, or would with pinned corners, which are asked for later."""
    return any(pipe_roles(session, kind, corners="pinned") for kind in RINGS)


def bays_field(label: str, help: str, **rest: Any) -> Quantity:
    """A field for the number of equal bays into which struts divide a side."""
    return Quantity(
        label=label, help=help, kind="number", limits=(1, MOST_BAYS), whole=True, **rest
    )


def pipe_field(label: str, kind: RingKind, role: str) -> ShapeName:
    """A field that names a pipe, and is asked only if the ring has one in this role."""
    return ShapeName(
        label=label,
        help="The pipe to check; none selects one at each run.",
        families=("PIPE",),
        optional=True,
        stage="bearing" if kind == RingKind.BEARING else "frame",
        when=lambda session: role in pipe_roles(session, kind),
    )


class StrutKeys(Section):
    """The pipes inside the duct: their layout, their steel, and those of the intermediate rings."""

    bays_across = bays_field(
        label="Bays across the width",
        help="Vertical struts join top and bottom between equal bays; 1 for none.",
        default="1",
    )
    bays_high = bays_field(
        label="Bays up the height",
        help="Horizontal struts join the sides; 1 for none.",
        default="1",
    )
    diagonals = YesNo(
        label="Size diagonals for pinned rings",
        help="A pipe from corner to corner in each ring, if the corners are pinned.",
        default="no",
    )
    joined = YesNo(
        label="Struts joined where they cross",
        help="It shortens them for vortex shedding, not for buckling.",
        default="no",
        when=_struts_cross,
    )
    yield_ = Quantity(
        label="Pipe yield stress",
        help="When cold; 35 ksi is A53 grade B.",
        kind="stress",
        limits=(5, 150),
        usual=(15, 100),
        default="35 ksi",
        derived=yield_of_stainless,
        offer=("35 ksi", "235 MPa"),
        symbol="F_yb",
        when=may_have_pipes,
    )
    hot_table = table_field("Pipe")
    corrosion_allowance = Quantity(
        label="Pipe corrosion allowance",
        help="Lost from the outside of the wall.",
        kind="size",
        limits=(0, 0.5),
        usual=(0, 0.25),
        default="1/16 in",
        offer=("1/16 in", "1.5 mm"),
        symbol="t_cb",
        when=may_have_pipes,
    )
    gas_velocity = Quantity(
        label="Gas velocity",
        help="The highest, past the pipes; none leaves vortex shedding unchecked.",
        kind="gas speed",
        limits=(1, 500),
        usual=(10, 130),
        optional=True,
        symbol="U",
        when=may_have_pipes,
    )
    strouhal = Quantity(
        label="Strouhal number",
        help="Of a pipe in cross flow.",
        kind="number",
        limits=(0.1, 0.5),
        default="0.2",
        symbol="S_t",
        stage="",
        when=lambda session: session.struts.gas_velocity,
    )
    vertical = pipe_field(label="Vertical struts", kind=RingKind.INTERMEDIATE, role="vertical")
    horizontal = pipe_field(
        label="Horizontal struts", kind=RingKind.INTERMEDIATE, role="horizontal"
    )
    diagonal = pipe_field(label="Diagonals", kind=RingKind.INTERMEDIATE, role="diagonal")
