"""Tables of a duct's welds, frequencies, connections, and loads for others."""

from __future__ import annotations

from ductwork_cli.checks.check import governing
from ductwork_cli.common.steel.growth import GROWTH_TABLE_ENDS
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.rectangular.design.results import member_results
from ductwork_cli.rectangular.design.results.interface_loads import interface_loads
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.selection.connections import Detail
from ductwork_cli.rectangular.rules.checks.vibration import fan_ranges
from ductwork_cli.rectangular.rules.loads.run_statics import flow_area
from ductwork_cli.report.table import Cell, Number, Ratio, Table, labelled, sentence
from ductwork_cli.report.view import Abreast, Figure
from ductwork_cli.session.kinds import bare, show, stock

from .run_tables import slide_table, support_tables

_LATERAL = {
    None: "The duct is not checked for the lateral loads.",
    "frame": "The bearing ring takes the lateral loads to the bearings.",
    "bracing": "The diagonal takes the lateral loads to the bearings.",
    "bumpers": "The lateral loads are the bumpers' forces, half at the top corner and half at the bottom.",
}


def _words(key: str) -> str:
    return sentence(key.replace("_", " "))


def weld_table(result: Result) -> Table:
    units = result.units
    rows: list[list[Cell]] = [
        [
            sentence(weld.member),
            stock(weld.size, units),
            f"{stock(weld.segment, units)} at {stock(weld.pitch, units)}"
            if weld.segment and weld.pitch
            else "continuous",
        ]
        for weld in member_results.weld_rows(result)
    ]
    note = (
        "A fillet on each side of a stiffener, and along each leg of an angle. The limits on size, "
        "stitch length and pitch are checked, and are listed only if one is not met."
    )
    return Table("Fillet welds to the plate", ["Member", "Size", "Stitches"], rows, note)


def frequency_table(result: Result) -> Table:
    rows: list[list[Cell]] = [
        [
            sentence(m.member),
            sentence(m.shape),
            *(Number(float(value_of(f)), "frequency", 1) for f in (m.low, m.high)),
        ]
        for m in member_results.modes(result)
    ]
    ranges = "; ".join(
        f"{name} {low:.1f} to {high:.1f} Hz"
        for name, (low, high) in fan_ranges(result.basis).items()
    )
    note = (
        "These are ideal cases at the operating temperature. The whole band between them is checked, "
        "raised for cold steel."
    )
    note += f" To be avoided, with the margin: {ranges}." if ranges else ""
    return Table("Natural frequencies", ["Member", "Mode", "Corroded (Hz)", "New (Hz)"], rows, note)


def frequency_halves(result: Result) -> list[Figure]:
    """Side by side, for the report."""
    table = frequency_table(result)
    half = (len(table.rows) + 1) // 2
    first, second = (
        table._replace(rows=x, note="") for x in (table.rows[:half], table.rows[half:])
    )
    return [Abreast([[first], [second._replace(title="Continued")]]), table.note]


def connection_table(result: Result) -> Table:
    units, kinds = result.units, ("moment", "moment", "force", "force", "force")
    rows: list[list[Cell]] = [
        [
            _words(c.place if c.ring == "stiffeners" else f"bearing, {c.place}"),
            *(
                None if x is None else Number(x, kind, 1)
                for x, kind in zip(c[2:], kinds, strict=True)
            ),
        ]
        for c in member_results.connections(result)
    ]
    names = ("Opening", "Closing", "Shear", "Compression", "Tension")
    note = (
        "The extremes of the basis's strength combinations, with its load factors; they need not act "
        "together. An opening moment puts the inside of the corner in tension."
    )
    headers = [
        "Corner or pipe",
        *(labelled(n, kind, units) for n, kind in zip(names, kinds, strict=True)),
    ]
    return Table("Forces for the connections", headers, rows, note)


def _made_of(detail: Detail, units: str) -> tuple[str, str]:
    def size(*lengths: Num) -> str:
        return " x ".join(bare(float(value_of(x)), "size", units) for x in lengths)

    plates = (
        f"{piece.number} {piece.name}{'s' * (piece.number > 1)}, "
        f"{stock(float(value_of(piece.thickness)), units)} x {size(piece.width, piece.length)}"
        for piece in detail.pieces
        if not piece.shape
    )
    welds = (
        f"{run.name}: "
        + ("CJP groove" if run.size is None else f"{stock(value_of(run.size), units)} fillet")
        for run in detail.welds
    )
    return "\n".join(plates), "\n".join(welds)


def detail_table(result: Result) -> Table:
    rows: list[list[Cell]] = []
    for detail in result.details:
        worst = governing(check for check in result.checks if check.member == detail.name)
        number = Number(detail.in_a_ring * detail.rings)
        made_of = _made_of(detail, result.units)
        rows.append([sentence(detail.name), number, *made_of, worst.check, Ratio(worst.ratio)])
    plates = labelled("Plates of each", "size", result.units)
    headers = ["Connection", "No.", plates, "Welds", "Governing check", "Ratio"]
    return Table("Connection schedule", headers, rows)


def tables_for_others(result: Result) -> list[Table]:
    others, units, session = interface_loads(result), result.units, result.session
    least = show(abs(others.least), "force", units, 3)
    state = (
        f"UPLIFT of {least} at a bearing"
        if others.least < 0
        else f"No uplift: a bearing keeps {least}"
    )
    reactions = Table(
        "Reactions at each support",
        ["Load", *(labelled(name, "force", units) for name in ("Down", "Lateral ±", "Couple ±"))],
        [
            [_words(name), *(Number(x, "force", 2) if x else None for x in row)]
            for name, row in others.reactions.items()
            if any(row)
        ],
        "Unfactored, at the level at which the basis states each load. The two bearings of a support "
        "share the downward load; the couple adds to one and relieves the other. "
        f'{_LATERAL[session.bearing.lateral]} {state}, under "{others.least_combination}".',
    )
    supports = [reactions]
    if not session.is_simple_span:
        *supports, last = support_tables(result, others)
        note = f"{last.note} {reactions.note}".replace(
            "; the couple adds to one and relieves the other",
            ", and lateral load acts at half the height",
        )
        supports.append(last._replace(note=note))
    area = show(value_of(flow_area(session.lengths)), "surface", units)
    thrust = Table(
        "End thrust",
        ["Gas", labelled("Thrust", "force", units)],
        [[_words(state), Number(force, "force", 2)] for state, force in others.thrust.items()],
        f"Gas pressure on the flow area of {area}, unbalanced at an expansion joint. Positive "
        "pushes it open.",
    )
    if not others.growth:
        return [
            *supports,
            thrust._replace(note=f"{thrust.note} Thermal growth needs a temperature."),
        ]
    hottest = max(session.values[f"temperature.{state}"] for state in others.growth)
    beyond = f" The data end at {show(GROWTH_TABLE_ENDS, 'temperature', units)}, and are extended."
    strains = " and ".join(f"{x.along / session.run.length:.4%}" for x in others.growth.values())
    growth = Table(
        "Thermal growth",
        ["Temperature", *(labelled(way, "size", units) for way in ("Along", "Across", "Up"))],
        [
            [_words(state), *(Number(x, "size", 2) for x in row)]
            for state, row in others.growth.items()
        ],
        f"From {show(session.movement.installed_at, 'temperature', units)}, for {session.movement.metal} "
        f"steel, which grows by {strains}.{beyond * (hottest > GROWTH_TABLE_ENDS)} "
        "Friction at each sliding bearing, under dead load "
        f"and ash: {show(others.friction, 'force', units, 3)}, at a coefficient of {session.movement.friction:g}.",
    )
    return [*supports, thrust, growth, *([slide_table(result, others)] if others.slides else [])]


def closing_tables(result: Result) -> list[Table]:
    """Those that the session has asked for."""
    asked = [weld_table(result), frequency_table(result)]
    asked += (
        [connection_table(result)] if result.session.welds.design and not result.details else []
    )
    wanted = result.session.bearing.lateral or not result.session.is_simple_span
    others = tables_for_others(result) if wanted else []
    return [table for table in (*asked, *others) if table.rows]
