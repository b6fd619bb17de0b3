"""The types of field that hold several values: a table, a list, or one for each side."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from .errors import did_you_mean, either, quoted
from .fields import NONE_WORDS, SIDES, Context, Field, Quantity, Raw
from .quantities import has_unit, may_be_one_number


class Rows(Field[Any]):
    """A small table: a list of rows, each a list or a mapping."""

    def __init__(self, label: str, help: str, columns: dict[str, Quantity], **rest: Any) -> None:
        super().__init__(label, help, **rest)
        self.columns = columns

    def _as_rows(self, raw: Raw) -> Raw:
        """At a prompt or in a cell, rows are parted by semicolons and values by ', '."""
        if isinstance(raw, str) and raw.strip().lower() not in NONE_WORDS:
            return [[cell.strip() for cell in row.split(", ")] for row in raw.split(";")]
        return raw

    def read(self, raw: Raw, context: Context) -> Any:
        raw = self._as_rows(raw)
        if not isinstance(raw, list) or not 0 < len(raw) <= 50:
            raise ValueError(f"takes {self.accepts(context)}, 50 at most.")
        rows = []
        for number, row in enumerate(raw, 1):
            if isinstance(row, dict) and set(row) == set(self.columns):
                row = [row[name] for name in self.columns]
            if not isinstance(row, list) or len(row) != len(self.columns):
                raise ValueError(f"row {number} needs {either(self.columns, 'and')}.")
            try:
                rows.append(
                    tuple(
                        c.read(x, context) for c, x in zip(self.columns.values(), row, strict=True)
                    )
                )
            except ValueError as error:
                raise ValueError(f"row {number}: {error}") from None
        return tuple(rows)

    def accepts(self, context: Context) -> str:
        return f"a list of rows [{', '.join(self.columns)}]"

    def shown(self, value: Any, units: str) -> str:
        fields = self.columns.values()
        return "; ".join(
            " / ".join(f.shown(x, units) for f, x in zip(fields, row, strict=True)) for row in value
        )

    def pinned(self, raw: Raw, unit_system: str, prompted: bool = False) -> Raw:
        def row(cells: Raw) -> Raw:
            cells = [cells[name] for name in self.columns] if isinstance(cells, dict) else cells
            return [
                f.pinned(x, unit_system) for f, x in zip(self.columns.values(), cells, strict=True)
            ]

        rows = self._as_rows(raw)
        whole = isinstance(rows, list) and all(len(cells) == len(self.columns) for cells in rows)
        return [row(cells) for cells in rows] if whole else raw


class Several(Field[Any]):
    """A list of values of one field."""

    def __init__(self, one: Field[Any], most: int = 200) -> None:
        vars(self).update({name: getattr(one, name) for name in vars(Field("", ""))})
        self.one, self.most, self.names_shapes = one, most, one.names_shapes

    def items(self, raw: Raw) -> Raw:
        apart = r";|, (?![^()]*\))"  # not inside the brackets of a shape's name
        return [part.strip() for part in re.split(apart, raw)] if isinstance(raw, str) else raw

    def read(self, raw: Raw, context: Context) -> Any:
        items = self.items(raw)
        if not isinstance(items, list) or not items:
            raise ValueError("takes a list of values.")
        values = [value for item in items[: self.most + 1] for value in self._expand(item, context)]
        if len(values) > self.most:
            raise ValueError(f"has more than the limit of {self.most} values.")
        return tuple(values)

    def _expand(self, item: Raw, context: Context) -> list[Any]:
        """One item may be a range, or several values with bare commas between them."""
        if not isinstance(item, str):
            return [self.one.read(item, context)]
        steps = re.fullmatch(r"(?i)(.+) to (.+) by (.+)", item[:200])
        if steps and isinstance(self.one, Quantity):
            return self.one.steps(steps[1], steps[2], steps[3], context, self.most + 1)
        parts, whole, several = item.split(","), [], []
        with contextlib.suppress(ValueError):
            whole = [self.one.read(item, context)]
        with contextlib.suppress(ValueError):
            values = [self.one.read(part, context) for part in parts] if len(parts) > 1 else []
            several = [] if self.warning(values, context.units) else values
        if several and (whole or self._has_decimal_commas(parts)):
            raise ValueError(
                f"{quoted(item)} could be one value or several. "
                "Write decimals with a point, and separate values with ';'."
            )
        return several or whole or [self.one.read(item, context)]

    def _has_decimal_commas(self, parts: list[str]) -> bool:
        """As in 12,5,12,5 or 12,25 m,12,25 m, but not in 36,42,48."""
        if not isinstance(self.one, Quantity) or self.one.whole:
            return False
        return any(
            may_be_one_number(one, other)
            and (re.match(r"\d(?!\d)|0", other) or (has_unit(other) and n + 2 < len(parts)))
            for n, (one, other) in enumerate(pairwise(parts))
        )

    def accepts(self, context: Context) -> str:
        return f"a list, each {self.one.accepts(context)}"

    def warning(self, value: Any, units: str) -> str | None:
        return next(filter(None, (self.one.warning(item, units) for item in value)), None)

    def shown(self, value: Any, units: str) -> str:
        return "; ".join("none" if v is None else self.one.shown(v, units) for v in value)

    def pinned(self, raw: Raw, unit_system: str, prompted: bool = False) -> Raw:
        items = self.items(raw)
        if isinstance(items, dict):
            return {k: self.one.pinned(v, unit_system, prompted) for k, v in items.items()}
        if isinstance(raw, str) and raw.strip().lower() in NONE_WORDS:
            return raw
        done = [self.one.pinned(item, unit_system, prompted) for item in items]
        return done[0] if isinstance(raw, str) and len(done) == 1 else done


def by_side(texts: Sequence[str], names: Sequence[str] = SIDES) -> Raw:
    """Four answers as a file holds them."""
    return texts[0] if len(set(texts)) == 1 else dict(zip(names, texts, strict=True))


class Four(Several):
    """One value for all four sides (or corners), or one each."""

    def __init__(self, one: Field[Any], names: tuple[str, ...] = SIDES) -> None:
        super().__init__(one)
        self.names = names

    def spread(self, raw: Raw) -> dict[str, Raw]:
        items = self.items(raw)
        if isinstance(items, list):
            if len(items) != 4 and not (isinstance(raw, str) and len(items) == 1):
                raise ValueError(
                    f"takes one value or four ({', '.join(self.names)}), not {len(items)}."
                )
            return dict(zip(self.names, items * 4, strict=False))
        for name in items:
            if name not in self.names:
                split = (
                    " Inside { }, write a decimal comma as a point." if name[:1].isdigit() else ""
                )
                hint = split or did_you_mean(name, self.names)
                raise ValueError(f"{quoted(name)} is not {either(self.names)}.{hint}")
        return dict(items)

    def read(self, raw: Raw, context: Context) -> Any:
        each = self.spread(raw)
        missing = [name for name in self.names if name not in each]
        if missing and not self.allows_gaps:
            raise ValueError(f"has no value for {either(missing, 'and')}. Give all four, or one.")
        values = []
        for name in self.names:
            try:
                read = self.one.parse if self.allows_gaps else self.one.read
                values.append(read(each.get(name, "none"), context))
            except ValueError as error:
                alike = all(item == each.get(name) for item in each.values()) and not missing
                raise ValueError(str(error) if alike else f"{name}: {error}") from None
        return tuple(values)

    allows_gaps = False

    def accepts(self, context: Context) -> str:
        return self.one.accepts(context)

    def shown(self, value: Any, units: str) -> str:
        return super().shown(value[:1] if len(set(value)) == 1 else value, units)


class SomeOfFour(Four):
    """Like `Four`, but a side may be left out."""

    allows_gaps = True
