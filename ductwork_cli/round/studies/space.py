"""What a search of a round duct may choose from, and what a design costs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.round.design.design import bill, shell_weight, weld_length
from ductwork_cli.round.schema import (
    FAMILIES,
    LEAST_DIAMETER_OVER_THICKNESS,
    LONGEST_BAY,
    MOST_BAYS,
    MOST_DIAMETER_OVER_THICKNESS,
    RoundSession,
)
from ductwork_cli.round.search.stock import RingStock, RingStocks, families_for, shapes_of
from ductwork_cli.session import InputError, Problem
from ductwork_cli.shop.stock_plate import every_thickness

_CLOSEST_SPACING = 24.0  # in, or a quarter of the diameter if that is more
_WIDEST_SPACING = 480  # in
# These let a metric depth stand for the nearest in inches.
_UNDER_LEAST_DEPTH = 0.975
_OVER_GREATEST_DEPTH = 1.025
_ROUNDING = 1e-9


class RoundSpace(NamedTuple):
    """The options for each pick."""

    thicknesses: Sequence[float]  # thinnest first
    bay_counts: Sequence[int]  # fewest first
    stocks: RingStocks

    def includes(self, built: RoundSession) -> bool:
        """Whether every pick of a design is among the options."""
        return (
            built.stiffeners.sections in self.stocks.ring.shapes
            and built.bearing.sections in self.stocks.support.shapes
            and round(built.plate.thickness, 12) in self.thicknesses
            and built.bays in self.bay_counts
        )


def thicknesses(session: RoundSession) -> list[float]:
    """The thicknesses to try, without the corrosion allowance, from the thinnest up.

    They are those listed, or else the plates in stock and the session's own. Any that is too thick
    for the method is left out. So is any that is too thin, unless all are.
    """
    wanted = session.optimize.thickness
    if not wanted:
        wanted = list(every_thickness(session.plate_order))
        if session.plate.thickness:
            wanted.append(session.plate.thickness)
    thickest = session.duct.diameter / LEAST_DIAMETER_OVER_THICKNESS * (1 + _ROUNDING)
    thinnest = session.duct.diameter / MOST_DIAMETER_OVER_THICKNESS * (1 - _ROUNDING)
    thin_enough = {round(thickness, 12) for thickness in wanted if thickness <= thickest}
    in_range = {thickness for thickness in thin_enough if thickness >= thinnest}
    return sorted(in_range or thin_enough)


def bay_counts(session: RoundSession) -> list[int]:
    """The numbers of bays to try: those of the listed spacings, or else all that are practical."""

    def bays_at(spacing: float) -> int:
        return min(session.with_values({"plate.spacing": spacing}).bays, MOST_BAYS)

    if session.optimize.spacing:
        return sorted({bays_at(spacing) for spacing in session.optimize.spacing})
    diameter = session.duct.diameter
    fewest = bays_at(min(LONGEST_BAY * diameter, _WIDEST_SPACING))
    at_closest = int(session.duct.span / max(_CLOSEST_SPACING, diameter / 4))
    most = min(max(fewest, at_closest), MOST_BAYS)
    counts = set(range(fewest, most + 1))
    if session.plate.spacing:
        counts.add(session.bays)
    return sorted(counts)


def stock_to_optimize(session: RoundSession, kind: RingKind) -> RingStock:
    """The shapes that the `optimize` keys allow for one kind of ring. Raises InputError if none."""
    wanted = session.optimize
    families = wanted.families or families_for(session, kind)
    if "all" in families:
        families = FAMILIES
    shapes = wanted.sections or shapes_of(session, families)
    shallowest = (wanted.min_depth or 0) * _UNDER_LEAST_DEPTH
    deepest = (wanted.max_depth or math.inf) * _OVER_GREATEST_DEPTH
    allowed = [shape for shape in shapes if shallowest <= shape.nominal_depth <= deepest]
    if not allowed:
        key = "optimize.max_depth" if wanted.max_depth else "optimize.min_depth"
        problem = Problem(key, "leaves no shape to try. Widen the depths.")
        raise InputError([problem], session.source)
    return RingStock(session, kind, allowed)


def with_shell(session: RoundSession, thickness: float, bays: int) -> RoundSession:
    spacing = session.duct.span / bays
    return session.with_values({"plate.thickness": thickness, "plate.spacing": spacing})


def plate_cost(shell: RoundSession) -> float:
    """The cost of the plate alone. Rings only add to it, so it is a lower bound on any design's."""
    if shell.optimize.objective == "cost":
        return shell_weight(shell) * shell.optimize.rates.plate
    return shell_weight(shell)


def cost_of(built: RoundSession) -> float:
    """A design's weight, or its price if the objective is cost. Arrays of rings give an array."""
    shell, *rings = bill(built)
    rings_weight = sum(item.weight for item in rings)
    if built.optimize.objective != "cost":
        return shell.weight + rings_weight
    rates = built.optimize.rates
    steel = shell.weight * rates.plate + rings_weight * rates.shapes
    pieces = built.bays + 2  # the rings and the shell
    return steel + weld_length(built) * (rates.weld or 0) + pieces * (rates.piece or 0)
