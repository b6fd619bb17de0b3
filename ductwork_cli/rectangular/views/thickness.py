"""Plate thickness, said one way everywhere: as it is ordered."""

from __future__ import annotations

from ductwork_cli.common.schema.sheet import sheet_metal
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session import SIDES
from ductwork_cli.session.errors import either
from ductwork_cli.session.kinds import stock
from ductwork_cli.shapes.gauges import gauge_of


def as_ordered(thickness: float, session: Session) -> str:
    """For a cell of a table. `thickness` is the structural one."""
    return stock(thickness + session.plate.corrosion_allowance, session.units)


def ordered_thickness(thickness: float, session: Session) -> str:
    """Such as 1/4 in ordered (3/16 + 1/16 for corrosion)."""
    sizes = thickness, session.plate.corrosion_allowance
    parts = " + ".join(stock(size, session.units).split()[0] for size in sizes)
    ordered = as_ordered(thickness, session)
    # 3/16 and 1/4 in are stainless gauges too, but are ordered as plate.
    if sum(sizes) < 0.18 and (gauge := gauge_of(sum(sizes), sheet_metal(session))):
        ordered = f"{gauge} gauge, {ordered}"
    return f"{ordered} ordered" + f" ({parts} for corrosion)" * bool(sizes[1])


def plate_words(session: Session) -> str:
    """Of all four sides."""
    sides: dict[str, list[str]] = {}
    for side, thickness in zip(SIDES, session.plate.thickness, strict=True):
        sides.setdefault(ordered_thickness(thickness, session), []).append(side)
    if len(sides) == 1:
        return next(iter(sides))
    return "; ".join(f"{either(names, 'and')} {words}" for words, names in sides.items())


def allowance_note(session: Session) -> str:
    """Under a table of thicknesses."""
    if not (allowance := session.plate.corrosion_allowance):
        return "Thickness is as ordered."
    return f"Thickness is as ordered, with {stock(allowance, session.units)} for corrosion."
