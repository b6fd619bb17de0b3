"""A piece as the bill of materials names it, for the drawings."""

from __future__ import annotations

from collections.abc import Iterable

from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.results.takeoff import BillItem
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.plate.plate_model import plate_name
from ductwork_cli.report.drawings.sheet import length_text, thickness_text
from ductwork_cli.shapes.metric import with_names_for


class PieceMarks:
    """Looks up pieces by their names in the bill, so that the drawings cannot disagree with it."""

    def __init__(self, result: Result) -> None:
        self._units = result.units
        self._items = result.takeoff.items

    def _item(self, name: str, shape_name: str = "") -> BillItem:
        """The first line of the bill with this name, and of this shape if one is given."""
        named = (item for item in self._items if item.name == name)
        return next(item for item in named if not shape_name or item.size == shape_name)

    def mark(self, name: str) -> str:
        """A piece's mark, such as "S1"."""
        return self._item(name).mark

    def size(self, name: str, shape_name: str = "") -> str:
        """A piece's size, such as "PL 1/4" or "WT6X17.5"."""
        item = self._item(name, shape_name)
        if not isinstance(item.size, str):
            return f"PL {thickness_text(item.size, self._units)}"
        if item.group == "connection":
            without_unit = item.size.rpartition(" ")[0]
            return f"{without_unit} x {length_text(item.length, self._units)}"
        # The name is made metric now, since the length of a note decides its place.
        return with_names_for(self._units, item.size)

    def callout(self, name: str, shape_name: str = "") -> str:
        """A piece's mark and size, such as "S1: WT6X17.5"."""
        return f"{self._item(name, shape_name).mark}: {self.size(name, shape_name)}"

    def member_callouts(self, ring: Ring, sides: Iterable[Side]) -> str:
        """The callouts of a ring's members on these sides, a line each."""
        return "\n".join(self.callout(ring.member_name(side)) for side in sides)

    def plate_marks(self, sides: Iterable[Side]) -> str:
        return ", ".join(self.mark(plate_name(side)) for side in sides)
