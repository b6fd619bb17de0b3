"""Plate that can be bought. The thickness that is checked is that less its corrosion allowance."""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.mechanics.units import MM
from ductwork_cli.shapes import gauges

_STOCK = {
    "US": [n / 16 for n in (*range(3, 13), 14, 16, 18, 20, 24, 28, 32)],
    "SI": [n * MM for n in (5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50)],
}
_USUAL_COUNT = {"US": 6, "SI": 5}


THINNEST_PLATE = {"US": 3 / 16, "SI": 4.5 * MM}  # Rader, chapter III.C; the metric plate is ours


class PlateOrder(NamedTuple):
    """What decides which stock plate a duct may use. Sizes are in inches."""

    units: str
    metal: str
    corrosion_allowance: float
    thinnest_named: float | None  # the structural thickness, if the session names its plate


def every_thickness(order: PlateOrder) -> list[float]:
    """Structural thicknesses, from the thinnest that is advisable. A duct of gauge sheet has the
    gauges too, from its own: how thin a sheet can be handled and welded is not checked."""
    allowance = order.corrosion_allowance
    least = THINNEST_PLATE[order.units]
    stock = _STOCK[order.units]
    own = order.thinnest_named or least
    if own < least and gauges.gauge_of(own + allowance, order.metal):
        sheets = [gauges.steel_thickness(number, order.metal) for number in gauges.STOCKED]
        thinner_than_plate = [t for t in sheets if t < 0.99 * stock[0]]
        stock = thinner_than_plate + stock
        least = own
    return [t - allowance for t in stock if t - allowance >= least * (1 - 1e-6)]


def usual_thicknesses(order: PlateOrder) -> list[float]:
    """Those that the tables show and the search tries."""
    return every_thickness(order)[: _USUAL_COUNT[order.units]]
