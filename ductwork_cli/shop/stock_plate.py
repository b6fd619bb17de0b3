"""Plate that can be bought.

The rules check the structural thickness, which is the stock's less the corrosion allowance.
"""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.mechanics.units import MM
from ductwork_cli.shapes import gauges

_STOCK = {
    "US": [sixteenths / 16 for sixteenths in (*range(3, 13), 14, 16, 18, 20, 24, 28, 32)],
    "SI": [millimetres * MM for millimetres in (5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 50)],
}
_USUAL_COUNT = {"US": 6, "SI": 5}
_ROUNDING = 1e-6  # relative; a stock size may equal the least thickness but for its last digits

THINNEST_PLATE = {"US": 3 / 16, "SI": 4.5 * MM}  # Rader, chapter III.C; the metric plate is ours


class PlateOrder(NamedTuple):
    """What decides which stock plate a duct may use. Sizes are in inches."""

    units: str
    metal: str
    corrosion_allowance: float
    thinnest_named: float | None  # the structural thickness, if the session names its plate


def every_thickness(order: PlateOrder) -> list[float]:
    """The structural thicknesses that stock gives, in inches, from the thinnest that is advisable.

    A duct that names a gauge sheet thinner than that has the gauges too, from its own upward. How
    thin a sheet can be handled and welded is not checked.
    """
    allowance = order.corrosion_allowance
    least = THINNEST_PLATE[order.units]
    stock = _STOCK[order.units]
    named = order.thinnest_named
    if named and named < least and gauges.gauge_of(named + allowance, order.metal):
        sheets = [gauges.steel_thickness(number, order.metal) for number in gauges.STOCKED]
        thinner_than_plate = [sheet for sheet in sheets if sheet < 0.99 * stock[0]]
        stock = thinner_than_plate + stock
        least = named
    structural = [thickness - allowance for thickness in stock]
    return [thickness for thickness in structural if thickness >= least * (1 - _ROUNDING)]


def usual_thicknesses(order: PlateOrder) -> list[float]:
    """The thinnest few of `every_thickness`, which the tables show and the search tries."""
    return every_thickness(order)[: _USUAL_COUNT[order.units]]
