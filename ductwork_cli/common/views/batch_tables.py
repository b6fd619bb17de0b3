"""The summary of a schedule, and a starter for one."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.structures import duct_structure, structure_for
from ductwork_cli.common.studies.batch import RowSummary
from ductwork_cli.report.table import Cell, Number, Ratio, Table, labelled, ratio_text
from ductwork_cli.report.verdict import remarks_on
from ductwork_cli.session import SIDES
from ductwork_cli.session.fields import Quantity
from ductwork_cli.session.kinds import show
from ductwork_cli.session.list_fields import Several


def _verdict(outcome: RowSummary) -> str:
    if outcome.errors:
        return "BAD ROW"
    return outcome.verdict.upper()


def totals(outcomes: Sequence[RowSummary], units: str) -> str:
    verdicts = [_verdict(outcome) for outcome in outcomes]
    words = {
        "PASS": "pass",
        "INCOMPLETE": "incomplete",
        "FAIL": "fail",
        "BAD ROW": "not read",
    }
    counts = ", ".join(f"{verdicts.count(v)} {w}" for v, w in words.items() if v in verdicts)
    weight = show(sum(outcome.weight for outcome in outcomes), "weight", units)
    weld = show(sum(outcome.weld for outcome in outcomes), "length", units, 3)
    return f"{len(outcomes)} duct{'s' * (len(outcomes) != 1)}: {counts}. Total steel {weight}; weld {weld}."


def warnings(outcomes: Sequence[RowSummary]) -> Iterator[str]:
    return _by_text(outcomes, lambda o: (text for text in o.warnings if text not in o.cautions))


def beside_totals(outcomes: Sequence[RowSummary]) -> Iterator[str]:
    return _by_text(
        outcomes,
        lambda outcome: map(
            str, remarks_on(outcome, structure_for(outcome.noun).schema.left_to_others())
        ),
    )


def _by_text(
    outcomes: Sequence[RowSummary], texts: Callable[[RowSummary], Iterable[str]]
) -> Iterator[str]:
    """Each once, with the rows that it concerns."""
    rows: dict[str, list[int]] = {}
    for outcome in outcomes:
        for text in texts(outcome):
            rows.setdefault(text, []).append(outcome.row)
    for text, numbers in rows.items():
        everywhere = len(numbers) == sum(not outcome.errors for outcome in outcomes) > 1
        listed = f"Row{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers))}"
        yield f"{'Every row' if everywhere else listed}. {text}"


def short_table(outcomes: Sequence[RowSummary], units: str) -> Table:
    rows: list[list[Cell]] = []
    for outcome in outcomes:
        names = outcome.sections.get("stiffeners", ())
        names = names[:3] if len(names) == 4 and names[1] == names[3] else names
        check = "" if outcome.errors else f"{outcome.check}, {ratio_text(outcome.ratio)}"
        weight = None if outcome.errors else Number(outcome.weight, "weight", 0)
        rows.append(
            [Number(outcome.row), outcome.title, _verdict(outcome), check, "\n".join(names), weight]
        )
    headers = [
        "Row",
        "Title",
        "Verdict",
        "Governing check",
        "Stiffeners",
        labelled("Weight", "weight", units),
    ]
    sided = any(len(outcome.sections.get("stiffeners", ())) > 1 for outcome in outcomes)
    return Table("Schedule", headers, rows, "Stiffeners run clockwise from the top." * sided)


def full_table(outcomes: Sequence[RowSummary], units: str) -> Table:
    rings = ("stiffeners", "bearing")
    headers = [
        "Row", "Title", "Verdict", "Governing check", "Ratio",
        *(f"{ring.capitalize()} {side}" for ring in rings for side in SIDES),
        labelled("Weight", "weight", units), labelled("Weld", "length", units), "Notes",
        "Undecided", "Left to others", labelled("Uplift", "force", units),
    ]  # fmt: skip
    rows: list[list[Cell]] = []
    for o in outcomes:
        figures: list[Cell] = [None] * 12
        if not o.errors:
            names = (name for ring in rings for name in (o.sections[ring] * 4)[:4])
            figures = [
                o.check,
                Ratio(o.ratio),
                *names,
                Number(o.weight, "weight"),
                Number(o.weld, "length"),
            ]
        beside: list[Cell] = [
            "; ".join(f"{one.item} ({one.key})" for one in o.undecided) or None,
            "; ".join(o.by_others) or None,
            Number(o.uplift, "force") if o.uplift else None,
        ]
        notes = " ".join(o.errors or o.warnings)
        rows.append([Number(o.row), o.title, _verdict(o), *figures, notes, *beside])
    weight, weld = sum(o.weight for o in outcomes), sum(o.weld for o in outcomes)
    rows.append(
        [None, "Total", *[None] * 11, Number(weight, "weight"), Number(weld, "length"), *[None] * 4]
    )
    return Table("Schedule", headers, rows)


def template(example: DuctSession) -> Table:
    """Thicknesses are decimals here, since a spreadsheet would turn 1/4 into a date."""
    headers, row = [], []
    for key in duct_structure(example).TEMPLATE_KEYS:
        field, value = example.FIELDS[key], example.values[key]
        cell: Cell = value
        if isinstance(field, Several):
            field, value = field.one, value[0] if value and len(set(value)) == 1 else None
        if isinstance(field, Quantity):
            key = labelled(key, field.kind, example.units)
            cell = None if value is None else Number(value, field.kind)
        headers.append(key)
        row.append(cell)
    return Table("Schedule", headers, [row])
