"""Struts and diagonals: their number, length and corroded section."""

from __future__ import annotations

from collections.abc import Sequence
from math import pi

from ductwork_cli.mechanics.terms import Num, let, sqrt, value_of, worst
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.shapes import Shape

from .ring import CorrodedPipe, Ring


def member_name(ring: Ring, role: str) -> str:
    noun = "diagonal" if role == "diagonal" else f"{role} strut"
    return f"bearing {noun}" if ring.kind == "bearing" else noun


def count(ring: Ring, role: str) -> int:
    """In one ring."""
    return {"vertical": ring.bays.across - 1, "horizontal": ring.bays.high - 1, "diagonal": 1}[role]


def length(lengths: Sequence[Num], role: str) -> Num:
    """In a section that is not rectangular, no less than its shorter diagonal."""
    width, height = (max(lengths[n::2], key=value_of) for n in (0, 1))
    if role != "diagonal":
        return height if role == "vertical" else width
    return let("L_d", sqrt(width**2 + height**2), "length", "corner to corner")


def corroded(session: Session, pipe: Shape, role: str) -> CorrodedPipe:
    loss, mark = session.struts.corrosion_allowance, role[0]
    outside = let(f"D_c{mark}", pipe.d - 2 * loss, "size", "corroded diameter")
    wall = let(f"t_c{mark}", worst(pipe.tw - loss, pipe.tw / 1000), "size", "corroded wall")
    area = let(f"A_c{mark}", pi * wall * (outside - wall), "area", "corroded area")
    radius = let(
        f"r_c{mark}", sqrt(outside**2 + (outside - 2 * wall) ** 2) / 4, "size", "radius of gyration"
    )
    return CorrodedPipe(outside, wall, area, radius)
