"""The keys of struts and diagonals."""

from __future__ import annotations

from typing import Any

from ductwork_cli.common.schema.steels import table_field, yield_of_stainless
from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Quantity, ShapeName, YesNo

MOST_BAYS = 6
RINGS = ("stiffeners", "bearing")
# The key that names each pipe, by ring and role.
PIPE_KEYS = {
    "stiffeners": {role: f"struts.{role}" for role in ("vertical", "horizontal", "diagonal")},
    "bearing": {
        "vertical": "bearing.vertical_strut",
        "horizontal": "bearing.horizontal_strut",
        "diagonal": "bearing.diagonal",
    },
}


def pipe_roles(session: Any, ring: str, corners: str | None = None) -> list[str]:
    """The pipes that this ring has, with the session's corners or others."""
    struts = session.struts
    pinned = (corners or session.stiffeners.corners) == "pinned"
    wanted = {
        "vertical": (struts.bays_across or 1) > 1,
        "horizontal": (struts.bays_high or 1) > 1,
        "diagonal": session.bearing.lateral == "bracing"
        if ring == "bearing"
        else struts.diagonals and pinned,
    }
    return [role for role, has in wanted.items() if has]


def may_have_pipes(session: Any) -> bool:
    return any(pipe_roles(session, ring, "pinned") for ring in RINGS)


def bays_field(label: str, help: str, **rest: Any) -> Quantity:
    return Quantity(label, help, "number", (1, MOST_BAYS), whole=True, **rest)


def pipe_field(label: str, ring: str, role: str) -> ShapeName:
    return ShapeName(
        label, "The pipe to check; none selects one at each run.", ("PIPE",), optional=True,
        stage="frame" if ring == "stiffeners" else ring, when=lambda s: role in pipe_roles(s, ring),
    )  # fmt: skip


# fmt: off
class Struts(Section):
    bays_across = bays_field(
        "Bays across the width", "Vertical struts join top and bottom between equal bays; 1 for "
        "none.", default="1")
    bays_high = bays_field(
        "Bays up the height", "Horizontal struts join the sides; 1 for none.", default="1")
    diagonals = YesNo(
        "Size diagonals for pinned rings", "A pipe from corner to corner in each ring, if the "
        "corners are pinned.", default="no")
    joined = YesNo(
        "Struts joined where they cross", "It shortens them for vortex shedding, not for buckling.",
        default="no", when=lambda s: (s.struts.bays_across or 1) > 1 and (s.struts.bays_high or 1) > 1)
    yield_ = Quantity(
        "Pipe yield stress", "When cold; 35 ksi is A53 grade B.", "stress", (5, 150), (15, 100),
        default="35 ksi", derived=yield_of_stainless, offer=("35 ksi", "235 MPa"), symbol="F_yb", when=may_have_pipes)
    hot_table = table_field("Pipe")
    corrosion_allowance = Quantity(
        "Pipe corrosion allowance", "Lost from the outside of the wall.", "size", (0, 0.5),
        (0, 0.25), default="1/16 in", offer=("1/16 in", "1.5 mm"), symbol="t_cb",
        when=may_have_pipes)
    gas_velocity = Quantity(
        "Gas velocity", "The highest, past the pipes; none leaves vortex shedding unchecked.",
        "gas speed", (1, 500), (10, 130), optional=True, symbol="U", when=may_have_pipes)
    strouhal = Quantity(
        "Strouhal number", "Of a pipe in cross flow.", "number", (0.1, 0.5), default="0.2",
        symbol="S_t", stage="", when=lambda s: s.struts.gas_velocity)
    vertical = pipe_field("Vertical struts", "stiffeners", "vertical")
    horizontal = pipe_field("Horizontal struts", "stiffeners", "horizontal")
    diagonal = pipe_field("Diagonals", "stiffeners", "diagonal")






# fmt: on
