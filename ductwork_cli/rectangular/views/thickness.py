"""Plate thickness, said one way everywhere: as it is ordered.

Every `thickness` that is passed in is the structural one, without the corrosion allowance.
"""

from __future__ import annotations

from ductwork_cli.common.schema.sheet import sheet_metal
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session import SIDES
from ductwork_cli.session.errors import either
from ductwork_cli.session.kinds import show_stock_size
from ductwork_cli.shapes.gauges import gauge_of

# In inches. 3/16 and 1/4 in are stainless gauges too, but are ordered as plate.
_THICKEST_SHEET = 0.18


def as_ordered(thickness: float, session: Session) -> str:
    """The thickness to order, for a cell of a table, such as "1/4 in"."""
    return show_stock_size(thickness + session.plate.corrosion_allowance, session.units)


def ordered_thickness(thickness: float, session: Session) -> str:
    """The thickness to order in words, such as "1/4 in ordered (3/16 + 1/16 for corrosion)"."""
    allowance = session.plate.corrosion_allowance
    words = f"{as_ordered(thickness, session)} ordered"
    if thickness + allowance < _THICKEST_SHEET:
        gauge = gauge_of(thickness + allowance, sheet_metal(session))
        if gauge:
            words = f"{gauge} gauge, {words}"
    if allowance:
        without_units = [
            show_stock_size(size, session.units).split()[0] for size in (thickness, allowance)
        ]
        words += f" ({' + '.join(without_units)} for corrosion)"
    return words


def plate_words(session: Session) -> str:
    """The plates of all four sides in words. The sides are named only if they differ."""
    sides_by_words: dict[str, list[str]] = {}
    for side, thickness in zip(SIDES, session.plate.thickness, strict=True):
        sides_by_words.setdefault(ordered_thickness(thickness, session), []).append(side)
    if len(sides_by_words) == 1:
        return next(iter(sides_by_words))
    return "; ".join(f"{either(sides, 'and')} {words}" for words, sides in sides_by_words.items())


def allowance_note(session: Session) -> str:
    """The sentence that goes under a table of thicknesses."""
    allowance = session.plate.corrosion_allowance
    if not allowance:
        return "Thickness is as ordered."
    return (
        f"Thickness is as ordered, with {show_stock_size(allowance, session.units)} for corrosion."
    )
