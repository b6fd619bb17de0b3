"""Tables of a duct's welds, frequencies and connections."""

from __future__ import annotations

from ductwork_cli.checks.check import governing
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results import member_results
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.connections import Detail
from ductwork_cli.rectangular.rules.checks.vibration import fan_ranges
from ductwork_cli.report.table import Cell, Number, Ratio, Table, capitalised, labelled
from ductwork_cli.report.view import Figure, SideBySide
from ductwork_cli.session.kinds import show_number, show_stock_size

from .interface_tables import tables_for_others
from .labels import key_words


def weld_table(result: Result) -> Table:
    """The size and the stitches of each weld to the plate. It has no rows unless they are designed."""
    units = result.units
    rows: list[list[Cell]] = []
    for weld in member_results.weld_rows(result):
        if weld.segment and weld.pitch:
            stitches = (
                f"{show_stock_size(weld.segment, units)} at {show_stock_size(weld.pitch, units)}"
            )
        else:
            stitches = "continuous"
        rows.append([capitalised(weld.member), show_stock_size(weld.size, units), stitches])
    note = (
        "A fillet on each side of a stiffener, and along each leg of an angle. The limits on size, "
        "stitch length and pitch are checked, and are listed only if one is not met."
    )
    return Table("Fillet welds to the plate", ["Member", "Size", "Stitches"], rows, note)


def frequency_table(result: Result) -> Table:
    """The natural frequency of each mode, corroded and new, with the fan's ranges in the note."""
    rows: list[list[Cell]] = [
        [
            capitalised(mode.member),
            capitalised(mode.shape),
            Number(float(value_of(mode.low)), "frequency", decimals=1),
            Number(float(value_of(mode.high)), "frequency", decimals=1),
        ]
        for mode in member_results.modes(result)
    ]
    note = (
        "These are ideal cases at the operating temperature. The whole band between them is checked, "
        "raised for cold steel."
    )
    ranges = [
        f"{name} {low:.1f} to {high:.1f} Hz"
        for name, (low, high) in fan_ranges(result.basis).items()
    ]
    if ranges:
        note += f" To be avoided, with the margin: {'; '.join(ranges)}."
    return Table("Natural frequencies", ["Member", "Mode", "Corroded (Hz)", "New (Hz)"], rows, note)


def frequency_halves(result: Result) -> list[Figure]:
    """The table of frequencies in two halves side by side, over its note, for the report."""
    table = frequency_table(result)
    half = (len(table.rows) + 1) // 2
    first = Table(table.title, table.headers, table.rows[:half])
    second = Table("Continued", table.headers, table.rows[half:])
    return [SideBySide([[first], [second]]), table.note]


def connection_table(result: Result) -> Table:
    """The largest forces at each corner and in each pipe, for whoever designs the connections."""

    def cell(value: float | None, kind: str) -> Cell:
        return None if value is None else Number(value, kind, decimals=1)

    rows: list[list[Cell]] = []
    for forces in member_results.connection_forces(result):
        place = f"bearing, {forces.place}" if forces.ring == RingKind.BEARING else forces.place
        rows.append(
            [
                key_words(place),
                cell(forces.opening, "moment"),
                cell(forces.closing, "moment"),
                cell(forces.shear, "force"),
                cell(forces.compression, "force"),
                cell(forces.tension, "force"),
            ]
        )
    headers = [
        "Corner or pipe",
        *(labelled(name, "moment", result.units) for name in ("Opening", "Closing")),
        *(labelled(name, "force", result.units) for name in ("Shear", "Compression", "Tension")),
    ]
    note = (
        "The extremes of the basis's strength combinations, with its load factors; they need not act "
        "together. An opening moment puts the inside of the corner in tension."
    )
    return Table("Forces for the connections", headers, rows, note)


def _plates_of(detail: Detail, units: str) -> str:
    """A line for each kind of plate in a connection, with its thickness, width and length."""
    lines = []
    for piece in detail.pieces:
        if piece.shape:
            continue
        name = f"{piece.name}s" if piece.number > 1 else piece.name
        thickness = show_stock_size(float(value_of(piece.thickness)), units)
        width = show_number(float(value_of(piece.width)), "size", units)
        length = show_number(float(value_of(piece.length)), "size", units)
        lines.append(f"{piece.number} {name}, {thickness} x {width} x {length}")
    return "\n".join(lines)


def _welds_of(detail: Detail, units: str) -> str:
    lines = []
    for weld in detail.welds:
        if weld.size is None:
            lines.append(f"{weld.name}: CJP groove")
        else:
            lines.append(f"{weld.name}: {show_stock_size(value_of(weld.size), units)} fillet")
    return "\n".join(lines)


def detail_table(result: Result) -> Table:
    """The schedule of the designed connections: how many, their pieces, and their worst check."""
    units = result.units
    rows: list[list[Cell]] = []
    for detail in result.details:
        worst = governing(check for check in result.checks if check.member == detail.name)
        rows.append(
            [
                capitalised(detail.name),
                Number(detail.in_a_ring * detail.rings),
                _plates_of(detail, units),
                _welds_of(detail, units),
                worst.check,
                Ratio(worst.ratio),
            ]
        )
    plates = labelled("Plates of each", "size", units)
    headers = ["Connection", "No.", plates, "Welds", "Governing check", "Ratio"]
    return Table("Connection schedule", headers, rows)


def optional_tables(result: Result) -> list[Table]:
    """The tables of the optional parts that the session has asked for, for the terminal."""
    session = result.session
    tables = [weld_table(result), frequency_table(result)]
    if session.welds.design and not result.details:
        tables.append(connection_table(result))
    if session.bearing.lateral or not session.is_simple_span:
        tables += tables_for_others(result)
    return [table for table in tables if table.rows]
