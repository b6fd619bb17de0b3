"""The header of a schedule: which key each column gives, for which side, and in which unit."""

from __future__ import annotations

from functools import cache
from typing import Any, NamedTuple

from ductwork_cli.common.structures import duct_structures
from ductwork_cli.session.document import Document, unknown_key
from ductwork_cli.session.errors import InputError, Problem, either, quoted
from ductwork_cli.session.fields import Field, Quantity
from ductwork_cli.session.files.yaml_tree import normal_key
from ductwork_cli.session.kinds import KINDS
from ductwork_cli.session.list_fields import Four, Several
from ductwork_cli.session.quantities import find_unit
from ductwork_cli.session.spreadsheets.reading import Sheet, split_header


class ScheduleColumn(NamedTuple):
    """What a heading such as `plate.thickness.bottom (mm)` says."""

    key: str
    # Mypy would take a bare `Field` here for a descriptor, and give the type of its value.
    field: Any
    side: str = ""  # one side or corner of a value that has four
    unit: str = ""  # of its bare numbers, if the heading gives one

    @property
    def item_field(self) -> Field[Any]:
        """The field that reads one value: for a list, that of its items."""
        return self.field.one if isinstance(self.field, Several) else self.field


@cache
def _fields_of_every_duct() -> dict[str, Field[Any]]:
    """Return the fields of all the kinds of duct; of two with one key, the first kind's.

    These serve for the header. Each row reads its cells by the fields of its own kind.
    """
    fields: dict[str, Field[Any]] = {}
    for structure in reversed(duct_structures()):
        fields.update(structure.schema.FIELDS)
    return fields


def _column_named(name: str) -> ScheduleColumn | None:
    """Return the column that a heading without its unit names, or None."""
    fields = _fields_of_every_duct()
    key = ".".join(normal_key(part) for part in name.split("."))
    if key in fields:
        return ScheduleColumn(key, fields[key])
    key, _, side = key.rpartition(".")
    field = fields.get(key)
    if isinstance(field, Four) and side in field.names:
        return ScheduleColumn(key, field, side=side)
    return None


def is_column_name(name: str) -> bool:
    return _column_named(name) is not None


def with_row_of_units(sheet: Sheet) -> Sheet:
    """Return the sheet with its first row moved into the header, if that is a row of units.

    Such a row has units or dashes under the quantities, as in "m", "[mm]" or "-", and no number.
    """
    if not sheet.rows:
        return sheet
    cells = sheet.rows[0].cells
    headings = list(sheet.header.cells)
    is_row_of_units = not "".join(cells).strip("-–")  # so it is, if it has only dashes
    for index, (heading, cell) in enumerate(zip(sheet.header.cells, cells, strict=False)):
        name, unit_in_heading = split_header(heading)
        unit_in_row = cell.strip("-–()[] ")
        column = _column_named(name)
        field = column.item_field if column else None
        if not unit_in_row or not isinstance(field, Quantity):
            continue
        if unit_in_row[0].isdecimal():  # a number, so the row is a duct
            return sheet
        known_unit = find_unit(unit_in_row, field.kind)
        if known_unit:
            is_row_of_units = True
        if not unit_in_heading:
            headings[index] = f"{name} ({unit_in_row})"
        elif known_unit != find_unit(unit_in_heading, field.kind):
            # Two units that differ are both kept, and are then refused as an unknown one.
            headings[index] = f"{name} ({unit_in_heading}, {unit_in_row})"
    if not is_row_of_units:
        return sheet
    return sheet._replace(header=sheet.header._replace(cells=headings), rows=sheet.rows[1:])


def _with_unit(column: ScheduleColumn, typed_unit: str) -> ScheduleColumn:
    """Return the column with the unit of its heading, or raise ValueError."""
    field = column.item_field
    if not typed_unit:
        return column
    if not isinstance(field, Quantity):
        raise ValueError("takes no unit.")
    unit = find_unit(typed_unit, field.kind)
    if unit:
        return column._replace(unit=unit)
    if field.kind == "number" and typed_unit == "-":  # as in `wind.directionality (-)`
        return column
    units = either(name or "none" for name in KINDS[field.kind].units)
    raise ValueError(f"has an unknown unit. Use {units}.")


def read_columns(sheet: Sheet, source: str, schema: type[Document]) -> list[ScheduleColumn | None]:
    """Return each column of the header, with None for one that has no heading.

    Raise one InputError with the faults of all the headings. `schema` suggests what an unknown
    one may have meant.
    """
    columns: list[ScheduleColumn | None] = []
    keys_and_sides = set()
    problems = []
    for heading in sheet.header.cells:
        if not heading:
            columns.append(None)
            continue
        name, typed_unit = split_header(heading)
        column = _column_named(name)
        try:
            if column is None:
                raise ValueError(unknown_key(schema, normal_key(name)[:80]))
            if (column.key, column.side) in keys_and_sides:
                raise ValueError("is a duplicate. Keep one.")
            keys_and_sides.add((column.key, column.side))
            columns.append(_with_unit(column, typed_unit))
        except ValueError as error:
            place = f"row {sheet.header.number}, column {quoted(heading)}"
            problems.append(Problem(place, str(error)))
    if problems:
        raise InputError(problems, source)
    return columns
