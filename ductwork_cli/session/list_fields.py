"""The types of field that hold several values: a table, a list, or one for each side.

A file gives such an answer as a YAML list or mapping. A prompt or a schedule's cell gives it as
one piece of text, which is split here. The value is always a tuple.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from .errors import did_you_mean, either, quoted
from .fields import SIDES, Context, Field, Quantity, Raw, means_none
from .quantities import has_unit, may_be_one_number

_MOST_ROWS = 50
# What parts the items of a list: a semicolon, or a comma and a space. A comma inside brackets,
# as in a shape named "UB 203 (S275, painted)", does not.
_ITEM_SEPARATOR = r";|, (?![^()]*\))"
# 24 to 60 by 6.
_RANGE = r"(?i)(?P<first>.+) to (?P<last>.+) by (?P<step>.+)"
# What follows the comma in 12,5 or 12,05, and is unlikely to start a value of its own: a lone
# digit, or a zero.
_LIKELY_DECIMALS = r"\d(?!\d)|0"


class Rows(Field[Any]):
    """A small table: a list of rows, each a list of cells or a mapping by the columns' names."""

    def __init__(self, label: str, help: str, columns: dict[str, Quantity], **rest: Any) -> None:
        super().__init__(label, help, **rest)
        self.columns = columns

    def _as_rows(self, raw: Raw) -> Raw:
        """Split text such as "20 ft, 4 kip; 41 ft, 1 kip". Any other answer is left as it is."""
        if not isinstance(raw, str) or means_none(raw):
            return raw
        return [[cell.strip() for cell in row.split(", ")] for row in raw.split(";")]

    def read(self, raw: Raw, context: Context) -> Any:
        rows = self._as_rows(raw)
        if not isinstance(rows, list) or not 0 < len(rows) <= _MOST_ROWS:
            raise ValueError(f"takes {self.accepts(context)}, {_MOST_ROWS} at most.")
        return tuple(self._read_row(number, row, context) for number, row in enumerate(rows, 1))

    def _read_row(self, number: int, cells: Raw, context: Context) -> tuple[float, ...]:
        if isinstance(cells, dict) and set(cells) == set(self.columns):
            cells = [cells[name] for name in self.columns]
        if not isinstance(cells, list) or len(cells) != len(self.columns):
            raise ValueError(f"row {number} needs {either(self.columns, 'and')}.")
        try:
            return tuple(column.read(cell, context) for column, cell in self._with_columns(cells))
        except ValueError as error:
            raise ValueError(f"row {number}: {error}") from None

    def _with_columns(self, row: Sequence[Raw]) -> list[tuple[Quantity, Raw]]:
        """Pair each entry of a row with the field of its column."""
        return list(zip(self.columns.values(), row, strict=True))

    def accepts(self, context: Context) -> str:
        return f"a list of rows [{', '.join(self.columns)}]"

    def shown(self, value: Any, units: str) -> str:
        shown_rows = []
        for row in value:
            cells = [column.shown(number, units) for column, number in self._with_columns(row)]
            shown_rows.append(" / ".join(cells))
        return "; ".join(shown_rows)

    def with_unit(self, raw: Raw, unit_system: str, prompted: bool = False) -> Raw:
        rows = self._as_rows(raw)
        if not isinstance(rows, list) or any(len(cells) != len(self.columns) for cells in rows):
            return raw
        return [self._pinned_row(cells, unit_system) for cells in rows]

    def _pinned_row(self, cells: Raw, unit_system: str) -> Raw:
        if isinstance(cells, dict):
            cells = [cells[name] for name in self.columns]
        return [column.with_unit(cell, unit_system) for column, cell in self._with_columns(cells)]


class Several(Field[Any]):
    """A list of at most `most` values, each read by the field `one`, whose settings it takes."""

    def __init__(self, one: Field[Any], most: int = 200) -> None:
        super().__init__(
            one.label,
            one.help,
            default=one.default,
            offer=one.offer,
            optional=one.optional,
            when=one.when,
            stage=one.stage,
            symbol=one.symbol,
            derived=one.derived,
            bases=one.bases,
            why_not=one.why_not,
        )
        self.one = one
        self.most = most
        self.names_shapes = one.names_shapes

    def items(self, raw: Raw) -> Raw:
        """Split text into a list of answers. A list or a mapping is returned as it is."""
        if not isinstance(raw, str):
            return raw
        return [item.strip() for item in re.split(_ITEM_SEPARATOR, raw)]

    def read(self, raw: Raw, context: Context) -> Any:
        """Return the values of all the items, with any ranges written out."""
        items = self.items(raw)
        if not isinstance(items, list) or not items:
            raise ValueError("takes a list of values.")
        values = []
        for item in items[: self.most + 1]:  # one too many is enough to refuse it
            values += self._values_of_item(item, context)
        if len(values) > self.most:
            raise ValueError(f"has more than the limit of {self.most} values.")
        return tuple(values)

    def _values_of_item(self, item: Raw, context: Context) -> list[Any]:
        """Return the values of one item, which may be a range or have bare commas in it.

        A comma with no space after it may part values (36,42,48) or belong to a number (6,35).
        The item is read both ways, and is refused if both make sense.
        """
        if not isinstance(item, str):
            return [self.one.read(item, context)]
        stepped = re.fullmatch(_RANGE, item[:200])
        if stepped and isinstance(self.one, Quantity):
            return self.one.steps(
                first=stepped["first"],
                last=stepped["last"],
                step=stepped["step"],
                context=context,
                most=self.most + 1,
            )
        parts = item.split(",")
        as_one = self._read_all_or_none([item], context)
        as_several = self._read_all_or_none(parts, context) if len(parts) > 1 else []
        if self.warning(as_several, context.units):  # so they are unlikely to be what was meant
            as_several = []
        if as_several and (as_one or self._has_decimal_commas(parts)):
            raise ValueError(
                f"{quoted(item)} could be one value or several. "
                "Write decimals with a point, and separate values with ';'."
            )
        # If neither way works, reading it again raises the field's own error.
        return as_several or as_one or [self.one.read(item, context)]

    def _read_all_or_none(self, texts: list[str], context: Context) -> list[Any]:
        """Return the values of the texts, or an empty list if any of them cannot be read."""
        try:
            return [self.one.read(text, context) for text in texts]
        except ValueError:
            return []

    def _has_decimal_commas(self, parts: list[str]) -> bool:
        """Return whether some commas look decimal: in 12,5,12,5 or 12,25 m,12,25 m, not 36,42,48."""
        if not isinstance(self.one, Quantity) or self.one.whole:
            return False
        for index, (before, after) in enumerate(pairwise(parts)):
            if not may_be_one_number(before, after):
                continue
            more_follow = index + 2 < len(parts)
            if re.match(_LIKELY_DECIMALS, after) or (has_unit(after) and more_follow):
                return True
        return False

    def accepts(self, context: Context) -> str:
        return f"a list, each {self.one.accepts(context)}"

    def warning(self, value: Any, units: str) -> str | None:
        """Return the warning of the first value that has one."""
        for item in value:
            message = self.one.warning(item, units)
            if message:
                return message
        return None

    def shown(self, value: Any, units: str) -> str:
        return "; ".join("none" if item is None else self.one.shown(item, units) for item in value)

    def with_unit(self, raw: Raw, unit_system: str, prompted: bool = False) -> Raw:
        if means_none(raw):
            return raw
        items = self.items(raw)
        if isinstance(items, dict):
            return {
                name: self.one.with_unit(item, unit_system, prompted)
                for name, item in items.items()
            }
        pinned_items = [self.one.with_unit(item, unit_system, prompted) for item in items]
        if isinstance(raw, str) and len(pinned_items) == 1:
            return pinned_items[0]
        return pinned_items


def by_side(texts: Sequence[str], names: Sequence[str] = SIDES) -> Raw:
    """Return four answers as a file holds them: one if they are alike, or else each by name."""
    if len(set(texts)) == 1:
        return texts[0]
    return dict(zip(names, texts, strict=True))


class Four(Several):
    """One answer for all four sides (or corners), or one each. The value always has four."""

    allows_gaps = False

    def __init__(self, one: Field[Any], names: tuple[str, ...] = SIDES) -> None:
        super().__init__(one)
        self.names = names

    def answers_by_name(self, raw: Raw) -> dict[str, Raw]:
        """Return the answer of each side by its name. A mapping may leave some out."""
        items = self.items(raw)
        if not isinstance(items, list):
            for name in items:
                self._check_name(name)
            return dict(items)
        if isinstance(raw, str) and len(items) == 1:
            return dict.fromkeys(self.names, items[0])
        if len(items) != 4:
            raise ValueError(
                f"takes one value or four ({', '.join(self.names)}), not {len(items)}."
            )
        return dict(zip(self.names, items, strict=True))

    def _check_name(self, name: str) -> None:
        if name in self.names:
            return
        if name[:1].isdigit():  # YAML reads {top: 6,35} as the keys `top` and `35`
            hint = " Inside { }, write a decimal comma as a point."
        else:
            hint = did_you_mean(name, self.names)
        raise ValueError(f"{quoted(name)} is not {either(self.names)}.{hint}")

    def read(self, raw: Raw, context: Context) -> Any:
        """Return four values, in the order of `names`. An error names its side, if they differ."""
        answers = self.answers_by_name(raw)
        missing = [name for name in self.names if name not in answers]
        if missing and not self.allows_gaps:
            raise ValueError(f"has no value for {either(missing, 'and')}. Give all four, or one.")
        read_one = self.one.parse if self.allows_gaps else self.one.read  # `parse` takes "none"
        values = []
        for name in self.names:
            answer = answers.get(name, "none")
            try:
                values.append(read_one(answer, context))
            except ValueError as error:
                all_alike = not missing and all(other == answer for other in answers.values())
                raise ValueError(str(error) if all_alike else f"{name}: {error}") from None
        return tuple(values)

    def accepts(self, context: Context) -> str:
        return self.one.accepts(context)

    def shown(self, value: Any, units: str) -> str:
        all_alike = len(set(value)) == 1
        return super().shown(value[:1] if all_alike else value, units)


class SomeOfFour(Four):
    """Like `Four`, but a side may be left out, and its value is then None."""

    allows_gaps = True
