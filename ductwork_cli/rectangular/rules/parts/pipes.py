"""Struts and diagonals: their number, length and corroded section.

A pipe's `role` is "vertical" or "horizontal" for a strut, or "diagonal".
"""

from __future__ import annotations

from collections.abc import Sequence
from math import pi

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP
from ductwork_cli.mechanics.terms import Num, let, sqrt, value_of, worst
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.shapes import Shape

from .ring import CorrodedPipe, Ring


def member_name(ring: Ring, role: str) -> str:
    noun = "diagonal" if role == "diagonal" else f"{role} strut"
    return f"bearing {noun}" if ring.kind == RingKind.BEARING else noun


def count(ring: Ring, role: str) -> int:
    """The number of pipes of this role in one ring that has any."""
    if role == "vertical":
        return ring.bays.across - 1
    if role == "horizontal":
        return ring.bays.high - 1
    return 1


def length(lengths: Sequence[Num], role: str) -> Num:
    """The length of a pipe, from the `lengths` of the four sides.

    The longer of two opposite sides counts, so in a section that is not rectangular a diagonal is
    no shorter than the section's shorter diagonal.
    """
    width = max(lengths[TOP], lengths[BOTTOM], key=value_of)
    height = max(lengths[RIGHT], lengths[LEFT], key=value_of)
    if role == "vertical":
        return height
    if role == "horizontal":
        return width
    return let("L_d", sqrt(width**2 + height**2), "length", "corner to corner")


def corroded(session: Session, pipe: Shape, role: str) -> CorrodedPipe:
    """The section of a pipe after it has lost its corrosion allowance from the outside."""
    loss = session.struts.corrosion_allowance
    initial = role[0]
    outside = let(f"D_c{initial}", pipe.d - 2 * loss, "size", "corroded diameter")
    # A wall that has rusted through keeps a sliver, so that its checks fail with a finite area.
    wall = let(f"t_c{initial}", worst(pipe.tw - loss, pipe.tw / 1000), "size", "corroded wall")
    area = let(f"A_c{initial}", pi * wall * (outside - wall), "area", "corroded area")
    radius = let(f"r_c{initial}", radius_of_gyration(outside, wall), "size", "radius of gyration")
    return CorrodedPipe(outside=outside, wall=wall, area=area, radius=radius)


def radius_of_gyration(outside_diameter: Num, wall: Num) -> Num:
    return sqrt(outside_diameter**2 + (outside_diameter - 2 * wall) ** 2) / 4
