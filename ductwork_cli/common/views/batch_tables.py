"""The summary of a schedule, and a starter for one."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import cycle

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.structures import duct_structure, structure_for
from ductwork_cli.common.studies.batch import RowSummary
from ductwork_cli.mechanics.sides import LEFT, RIGHT
from ductwork_cli.report.table import Cell, Number, Ratio, Table, labelled, ratio_text
from ductwork_cli.report.verdict import remarks_on
from ductwork_cli.session import SIDES
from ductwork_cli.session.fields import Quantity
from ductwork_cli.session.kinds import show
from ductwork_cli.session.list_fields import Several

_BAD_ROW = "BAD ROW"
_OUR_FAULT = "OUR FAULT"
# How the line of totals counts each verdict.
_COUNTED_AS = {
    "PASS": "pass",
    "INCOMPLETE": "incomplete",
    "FAIL": "fail",
    _BAD_ROW: "not read",
    _OUR_FAULT: "stopped by an internal error",
}


def _verdict(row: RowSummary) -> str:
    if row.is_our_fault:
        return _OUR_FAULT
    return _BAD_ROW if row.errors else row.verdict.upper()


def totals(rows: Sequence[RowSummary], units: str) -> str:
    """One line: how many ducts have each verdict, and their steel and weld."""
    verdicts = Counter(_verdict(row) for row in rows)
    counts = [f"{verdicts[name]} {words}" for name, words in _COUNTED_AS.items() if verdicts[name]]
    weight = show(sum(row.weight for row in rows), "weight", units)
    weld = show(sum(row.weld for row in rows), "length", units, 3)
    ducts = "duct" if len(rows) == 1 else "ducts"
    return f"{len(rows)} {ducts}: {', '.join(counts)}. Total steel {weight}; weld {weld}."


def warnings(rows: Sequence[RowSummary]) -> Iterator[str]:
    """The warnings that stand above the table. The cautions stand beside the totals."""
    return _with_row_numbers(rows, lambda row: [w for w in row.warnings if w not in row.cautions])


def beside_totals(rows: Sequence[RowSummary]) -> Iterator[str]:
    """What qualifies the verdicts: the cautions, and what is undecided or left to others."""

    def remarks(row: RowSummary) -> list[str]:
        left_to_others = structure_for(row.noun).schema.left_to_others()
        return [str(remark) for remark in remarks_on(row, left_to_others)]

    return _with_row_numbers(rows, remarks)


def _with_row_numbers(
    rows: Sequence[RowSummary], texts_of: Callable[[RowSummary], Iterable[str]]
) -> Iterator[str]:
    """Each text once, after the rows that it concerns."""
    numbers_by_text: dict[str, list[str]] = {}
    for row in rows:
        for text in texts_of(row):
            numbers_by_text.setdefault(text, []).append(str(row.row))
    designed = len([row for row in rows if not row.errors])
    for text, numbers in numbers_by_text.items():
        if len(numbers) == 1:
            yield f"Row {numbers[0]}. {text}"
        elif len(numbers) == designed:
            yield f"Every row. {text}"
        else:
            yield f"Rows {', '.join(numbers)}. {text}"


def short_table(rows: Sequence[RowSummary], units: str) -> Table:
    """The summary for a terminal."""
    weight_header = labelled("Weight", "weight", units)
    headers = ["Row", "Title", "Verdict", "Governing check", "Stiffeners", weight_header]
    note = ""
    lines: list[list[Cell]] = []
    for row in rows:
        start: list[Cell] = [Number(row.row), row.title, _verdict(row)]
        if row.errors:
            lines.append([*start, "", "", None])
            continue
        names = row.sections[RingKind.INTERMEDIATE]
        if len(names) == len(SIDES):
            note = "Stiffeners run clockwise from the top."
            if names[RIGHT] == names[LEFT]:
                names = names[:LEFT]  # the left side need not be said again
        check = f"{row.check}, {ratio_text(row.ratio)}"
        lines.append([*start, check, "\n".join(names), Number(row.weight, "weight", 0)])
    return Table("Schedule", headers, lines, note)


def full_table(rows: Sequence[RowSummary], units: str) -> Table:
    """The summary for a spreadsheet, with a last line of totals."""
    weight = labelled("Weight", "weight", units)
    weld = labelled("Weld", "length", units)
    uplift = labelled("Uplift", "force", units)
    sections = {kind: [f"{kind.value.capitalize()} {side}" for side in SIDES] for kind in RingKind}
    headers = ["Row", "Title", "Verdict", "Governing check", "Ratio"]
    headers += [header for kind in RingKind for header in sections[kind]]
    headers += [weight, weld, "Notes", "Undecided", "Left to others", uplift]

    def cells_by_header(row: RowSummary) -> dict[str, Cell]:
        cells: dict[str, Cell] = {
            "Row": Number(row.row),
            "Title": row.title,
            "Verdict": _verdict(row),
            "Notes": " ".join(row.errors or row.warnings),
        }
        if row.errors:
            return cells
        cells["Governing check"] = row.check
        cells["Ratio"] = Ratio(row.ratio)
        for kind in RingKind:
            # A round duct's ring is one section, which stands under every side.
            cells.update(zip(sections[kind], cycle(row.sections[kind])))
        cells[weight] = Number(row.weight, "weight")
        cells[weld] = Number(row.weld, "length")
        cells["Undecided"] = "; ".join(f"{one.item} ({one.key})" for one in row.undecided) or None
        cells["Left to others"] = "; ".join(row.by_others) or None
        cells[uplift] = Number(row.uplift, "force") if row.uplift else None
        return cells

    lines = [cells_by_header(row) for row in rows]
    lines.append(
        {
            "Title": "Total",
            weight: Number(sum(row.weight for row in rows), "weight"),
            weld: Number(sum(row.weld for row in rows), "length"),
        }
    )
    return Table("Schedule", headers, [[line.get(header) for header in headers] for line in lines])


def template(example: DuctSession) -> Table:
    """A schedule of one row, with the example's values.

    Thicknesses are decimals here, since a spreadsheet would turn 1/4 into a date.
    """
    headers = []
    cells: list[Cell] = []
    for key in duct_structure(example).TEMPLATE_KEYS:
        field = example.FIELDS[key]
        value = example.values[key]
        if isinstance(field, Several):
            # One cell holds one value, so sides that differ leave it empty.
            field = field.one
            value = value[0] if value and len(set(value)) == 1 else None
        if isinstance(field, Quantity):
            headers.append(labelled(key, field.kind, example.units))
            cells.append(None if value is None else Number(value, field.kind))
        else:
            headers.append(key)
            cells.append(value)
    return Table("Schedule", headers, [cells])
