"""The tables of a designed duct."""

from __future__ import annotations

import math
from collections.abc import Iterable

from ductwork_cli.checks.limit import PASS
from ductwork_cli.common.loads.cases import CONDITIONS
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.checks.vibration import panels_name
from ductwork_cli.rectangular.rules.checks.welds import weld_name
from ductwork_cli.rectangular.rules.parts import braces
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.plate.plate_model import plate_name
from ductwork_cli.rectangular.views.thickness import as_ordered, plate_words
from ductwork_cli.report.table import Cell, Number, Table, labelled, sentence
from ductwork_cli.session import SIDES
from ductwork_cli.session.kinds import KINDS, from_unit, in_system, show, stock

SIDE_HEADERS = ["", *map(sentence, SIDES)]
STAGE_TITLES = {
    "plate": "Plate",
    "stiffeners": "Stiffeners",
    "section": "The duct as a girder",
    "bearing": "Bearing stiffeners",
    "struts": "Struts and diagonals",
    "welds": "Welds",
    "connections": "Connections",
    "vibration": "Vibration",
}


def rounded_down(size: float, units: str) -> Number:
    """A largest spacing, so that the value shown is itself allowed."""
    if math.isfinite(size):
        size = from_unit(
            math.floor(in_system(size, "size", units)), "size", KINDS["size"].unit(units)
        )
    return Number(size, "size", 0)


def description(result: Result) -> str:
    session, units = result.session, result.units
    lengths = session.lengths if session.duct.sides else session.lengths[:2]
    section = " x ".join(show(length, "length", units) for length in lengths)
    span = " + ".join(show(span, "length", units) for span in session.run.spans)
    if overhangs := [x for x in (session.run.left_overhang, session.run.right_overhang) if x]:
        span += " and overhanging " + " and ".join(show(x, "length", units) for x in overhangs)
    ring = result.ring("stiffeners")
    bays = " and struts in {} x {} bays".format(*ring.bays) * ring.strutted
    return f"{section}, spanning {span}, with {session.stiffeners.corners} corners{bays}"


def headline(result: Result) -> str:
    weight = show(result.takeoff.weight(), "weight", result.units)
    weld = "weld" if result.session.welds.design or result.details else "stiffener weld"
    return f"Steel {weight}; {weld} {show(result.takeoff.weld, 'length', result.units, 3)}."


def sizes(result: Result) -> dict[str, str]:
    """Of each member, by its name in the checks."""
    found = {item.name: item.size for item in result.takeoff.items if isinstance(item.size, str)}
    for side, plate in enumerate(result.plates):
        found[plate_name(side)] = (
            f"{as_ordered(plate.thickness, result.session)} at {stock(plate.spacing, result.units)}"
        )
    if result.session.welds.design:
        from ductwork_cli.rectangular.design.results.member_results import weld_rows

        found |= {f"{w.member} weld": stock(w.size, result.units) for w in weld_rows(result)}
    for detail in result.details:
        found[detail.name] = f"{stock(detail.summary[1], result.units)} {detail.summary[0]}"
    angles = {angle.name for angle in result.session.corner_angles}
    return found | {"duct section": angles.pop() if len(angles) == 1 else "mixed angles"}


def load_table(result: Result) -> Table:
    units = result.units
    rows: list[list[Cell]] = [
        [labelled(name, kind, units), *(None if v is None else Number(v, kind, 2) for v in values)]
        for name, kind, values in result.loads
    ]
    along = show(result.girder_load, "line load", units)
    note = f"Wind is positive inward. Gravity load along the duct, unfactored: {along}."
    return Table("Loads", SIDE_HEADERS, rows, note)


def plate_table(result: Result, explained: bool = False) -> Table:
    """`explained` is for the report, which has room for both stresses of an interaction."""
    plates, units, session = result.plates, result.units, result.session
    interaction = result.basis.plate.criteria.INTERACTION * explained
    stresses = {"stress": "checked_stress"}
    if interaction:
        stresses = {"membrane stress": "membrane", "bending stress": "bending"}

    def row(name: str, kind: str, cells: Iterable[Cell]) -> list[Cell]:
        return [labelled(name, kind, units), *cells]

    def judged(value: float, kind: str, ratio: float) -> Number:
        decimals = 2 if units == "US" else 1
        return Number(value, kind, decimals, ratio > PASS, "*" if ratio > PASS else "")

    rows = [
        row(
            "Thickness, as ordered",
            "size",
            (Number(p.thickness + session.plate.corrosion_allowance, "size") for p in plates),
        ),
        row("Spacing", "size", (Number(p.spacing, "size") for p in plates)),
        row(
            "End spacing",
            "size",
            (
                judged(p.end_spacing, "size", p.end_spacing / p.max_end_spacing)._replace(
                    decimals=None
                )
                for p in plates
            ),
        ),
        row(
            "Largest end spacing", "size", (rounded_down(p.max_end_spacing, units) for p in plates)
        ),
    ]
    for condition, words in CONDITIONS.items():
        states = [plate.states[condition] for plate in plates]
        rows += [
            row(
                f"{sentence(words)}: load",
                "area load",
                (Number(s.load, "area load", 2) for s in states),
            ),
            *(
                row(
                    f"  {name}",
                    "stress",
                    (judged(getattr(s, key), "stress", s.stress_ratio) for s in states),
                )
                for name, key in stresses.items()
            ),
            row(
                "  deflection",
                "size",
                (judged(s.deflection, "size", s.deflection_ratio) for s in states),
            ),
        ]
        if any(s.first_panel_deflection for s in states):
            cells = (judged(s.first_panel_deflection, "size", s.first_panel_ratio) for s in states)
            rows.append(row("  in the first interior panel", "size", cells))
    note = f"Plate: {plate_words(session)}. * marks a failure."
    if explained:
        failed = any(isinstance(cell, Number) and cell.mark for cells in rows for cell in cells)
        note = "* marks a failure. " * failed + (
            interaction
            or "Loads and stresses are the largest for strength; deflections are in service."
        )
    return Table("Plate", SIDE_HEADERS, rows, note)


def layout_table(result: Result) -> Table:
    layouts, units = result.layouts, result.units
    rows: list[list[Cell]] = [
        ["End panels, both ends together", *(Number(x.end_panels) for x in layouts)],
        [labelled("  each", "size", units), *(Number(x.end_spacing, "size") for x in layouts)],
        ["Interior panels", *(Number(x.interior_panels) for x in layouts)],
        [
            labelled("  each, at most", "size", units),
            *(Number(x.interior_spacing, "size") for x in layouts),
        ],
        [
            f"Stiffeners, with {len(result.session.run.supports)} at the supports",
            *(Number(x.stiffeners) for x in layouts),
        ],
    ]
    note = "The panels are those of the longest span; the stiffeners, of the whole duct."
    return Table("Layout", SIDE_HEADERS, rows, note * bool(layouts[0].stretches))


def material_table(result: Result, surface: bool = False) -> Table:
    units, takeoff = result.units, result.takeoff
    rows: list[list[Cell]] = [
        [
            item.mark,
            sentence(item.name),
            item.size if isinstance(item.size, str) else stock(item.size, units),
            Number(item.pieces) if item.pieces else None,
            Number(item.length, "length"),
            Number(item.weight, "weight", 0),
            Number(item.weld, "length", 0) if item.weld else None,
            Number(item.surface, "surface", 0) if item.surface else None,
        ]
        for item in takeoff.items
    ]
    rows.append(
        [
            "", "Total", "", "", "",
            Number(takeoff.weight(), "weight", 0),
            Number(takeoff.weld, "length", 0),
            Number(takeoff.surface, "surface", 0),
        ]
    )  # fmt: skip
    kinds = {"Length": "length", "Weight": "weight", "Weld": "length", "Surface": "surface"}
    headers = [
        "Mark",
        "Item",
        "Size",
        "No.",
        *(labelled(name, kind, units) for name, kind in kinds.items()),
    ]
    groups = dict.fromkeys(item.group for item in takeoff.items)
    totals = "; ".join(f"{g}s {show(takeoff.weight(g), 'weight', units)}" for g in groups)
    note = f"{sentence(totals)}. Plate is as ordered."
    if not all(item.mark for item in takeoff.items):
        note += " A line with no mark is a further length of a marked piece."
    if not surface:
        headers, rows = headers[:-1], [row[:-1] for row in rows]
    if any(item.force for item in takeoff.items):
        headers.append(labelled("Force", "force", units))
        for row, item in zip(rows, takeoff.items, strict=False):
            row.append(Number(item.force, "force", 2) if item.force else None)
        rows[-1].append(None)
        note += (
            " A flange brace runs from the outer flange to the foot of the next stiffener; its "
            "force is along the duct."
        )
    return Table("Bill of materials", headers, rows, note)


def members_on(result: Result, side: Side) -> list[str]:
    """The names of all that this side may have."""
    rings = [result.ring(stage) for stage in result.rings]
    named = (Ring.member_name, braces.member_name, weld_name)
    return [plate_name(side), panels_name(side), *(name(r, side) for r in rings for name in named)]


def side_headers(result: Result) -> dict[str, str]:
    headers: dict[str, str] = {}
    for side, header in enumerate(SIDE_HEADERS[1:]):
        headers |= dict.fromkeys(members_on(result, side), header)
        headers[weld_name(result.ring("bearing"), side)] = f"{header} bearing"
    return headers
