"""A piece as the bill names it, for the drawings."""

from __future__ import annotations

from collections.abc import Iterable

from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.results.takeoff import BillItem
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.plate.plate_model import plate_name
from ductwork_cli.report.drawings.sheet import gauge, measure
from ductwork_cli.shapes.metric import with_names_for


class Marks:
    def __init__(self, result: Result) -> None:
        self.units, self.items = result.units, result.takeoff.items

    def item(self, name: str, size: str = "") -> BillItem:
        return next(i for i in self.items if i.name == name and size in ("", i.size))

    def words(self, name: str, size: str = "") -> str:
        """Its mark and size. A name is made metric here, since its length decides its place."""
        item = self.item(name, size)
        if not isinstance(item.size, str):
            return f"{item.mark}: PL {gauge(item.size, self.units)}"
        if item.group != "connection":
            return f"{item.mark}: {with_names_for(self.units, item.size)}"
        return f"{item.mark}: {item.size.rpartition(' ')[0]} x {measure(item.length, self.units)}"

    def members(self, ring: Ring, sides: Iterable[int]) -> str:
        return "\n".join(self.words(ring.member_name(side)) for side in sides)

    def plates(self, sides: Iterable[int]) -> str:
        return ", ".join(self.item(plate_name(side)).mark for side in sides)
