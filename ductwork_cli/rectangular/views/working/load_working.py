"""The loads of a duct's report: each as given and as used, the one dead load, and the reactions."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.mechanics.sides import BOTTOM, TOP
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.rectangular.design.results.interface_loads import interface_loads, line_loads
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.report.table import Cell, Number, Table, labelled, sentence
from ductwork_cli.report.view import Derivation, Figure
from ductwork_cli.session.kinds import KINDS, figure, show, to_unit
from ductwork_cli.session.quantities import find_unit, typed_unit

_SURFACE_LOADS = {
    "pressure.operating_vacuum": "inward on every wall",
    "pressure.operating_pressure": "outward on every wall",
    "pressure.excursion_vacuum": "inward on every wall",
    "pressure.excursion_pressure": "outward on every wall",
    "loads.ash": "down on the floor",
    "loads.maintenance": "down on the top and the floor",
    "loads.lining": "weight on every plate",
    "loads.lagging": "weight on every wall, carried by the stiffeners",
    "loads.ice": "weight on every wall",
}


def _conversion(result: Result, key: str) -> str:
    session, units = result.session, result.units
    value, loads = session.values[key], session.loads
    if key == "loads.ash" and loads.ash_depth is not None:
        density = show(loads.ash_density or 0.0, "density", units)
        gravity = " × 0.009807 kN/kg" * (units == "SI")
        return f"{show(loads.ash_depth, 'length', units)} deep × {density}{gravity}"
    typed = typed_unit(str(session.answers.get(key, "")))
    if key == "loads.ash" and typed and (unit := find_unit(typed, "line load")):
        floor = session.lengths[BOTTOM]
        along = f"{figure(to_unit(value * floor, 'line load', unit), grouped=False)} {unit}"
        alike = dict.fromkeys([along, show(value * floor, "line load", units)])
        return f"{' = '.join(alike)}, over a floor of {show(floor, 'length', units)}"
    kind = "gas pressure" if key.startswith("pressure") else "area load"
    unit = (typed and find_unit(typed, kind)) or KINDS[kind].unit(units)
    given = f"{figure(to_unit(value, kind, unit), grouped=False)} {unit}"
    if unit == KINDS["area load"].unit(units):
        return given
    return f"{given} × {show(KINDS[kind].units[unit], 'area load', units)} per {unit}"


def surface_loads(result: Result) -> Table:
    session, units = result.session, result.units
    rows: list[list[Cell]] = []
    for key, acts in _SURFACE_LOADS.items():
        if value := session.values[key]:
            field = session.FIELDS[key]
            symbol = field.symbol.replace("_", "")
            used = Number(value, "area load")
            rows.append([field.label, symbol, _conversion(result, key), used, acts])
        if key == "loads.ash" and value and (ratio := session.loads.ash_side_ratio):
            working = f"{ratio:g} × {show(value, 'area load', units)}"
            used = Number(ratio * value, "area load")
            rows.append(["Ash on the sides", "Ca qa", working, used, "outward on both sides"])
    headers = ["Load", "Symbol", "From", labelled("Used", "area load", units), "Acts"]
    return Table("Gas, ash and surface loads", headers, rows)


def dead_load(result: Result) -> Table:
    session, units, takeoff = result.session, result.units, result.takeoff
    span, girth, loads = session.run.length, sum(session.lengths), session.loads

    def row(name: str, weight: float, source: str = "") -> list[Cell]:
        return [name, source, Number(weight, "weight", 0), Number(weight / span, "line load")]

    rows = [row("Steel", takeoff.weight(), "the bill of materials")]
    for name, load in (("Lining", loads.lining), ("Insulation and lagging", loads.lagging)):
        sizes = [show(load, "area load", units), *(show(x, "length", units) for x in (girth, span))]
        rows += [row(name, load * girth * span, " × ".join(sizes))] * bool(load)
    rows += [row("Internal bracing", loads.bracing_weight, "as given")] * bool(loads.bracing_weight)
    whole = line_loads(result)["dead"].down * span
    at_supports = float(value_of(result.basis.span.rings_weight(result.ring("bearing"))))
    rows += [
        row("Dead load, in all", whole, "on the supports and through the bearing rings"),
        row("   of which the bearing rings", at_supports, "which stand on the supports"),
        row("   of which the span carries", whole - at_supports, "the rest"),
    ]
    printed = any(result.basis.span.as_printed(result.ring(stage)) for stage in result.rings)
    note = (
        "Where a line uses wDR, that is Rader's printed approximation (§2.6.2.2), which takes the "
        "ring being checked to stand at its spacing all along the duct. The reactions do not use it."
    )
    weight, along = (
        labelled("Weight", "weight", units),
        labelled("Along the duct", "line load", units),
    )
    return Table("Dead load", ["Item", "From", weight, along], rows, note * printed)


def load_figures(result: Result) -> Iterator[Figure]:
    if (surface := surface_loads(result)).rows:
        yield surface
    yield dead_load(result)
    yield Derivation("Plate, site and dead loads", [x for x in result.load_terms() if value_of(x)])


def reaction_working(result: Result) -> Table:
    """How each row of the reactions comes from the loads."""
    session, units, basis = result.session, result.units, result.basis
    lengths, loads, along = session.lengths, session.loads, line_loads(result)

    def line(load: float) -> str:
        return show(load, "line load", units)

    def spread(load: Num, width: float) -> str:
        return f"{show(value_of(load), 'area load', units)} × {show(width, 'length', units)}"

    def shaken(row: str, part: str, weight: str) -> str:
        share = getattr(along[row], part) / (along[weight].down or 1.0)
        return f"{figure(share)} × {line(along[weight].down)}"

    height = session.tallest + 2 * session.bearing.casing_depth
    across = spread(along["wind"].lateral / height, height)
    casing = f"2 × {show(session.bearing.casing_depth, 'size', units)}"
    sources = {
        "dead": "the dead load, in all",
        "maintenance_on_top": spread(loads.maintenance, lengths[TOP]),
        "maintenance_on_floor": spread(loads.maintenance, lengths[BOTTOM]),
        "snow": spread(basis.site.snow(), lengths[TOP]),
        "ice": spread(loads.ice or 0.0, sum(lengths)),
        "ash": spread(loads.ash, lengths[BOTTOM]),
        "wind": f"lift {spread(along['wind'].down / lengths[TOP], lengths[TOP])}; "
        f"both sides {across}, with {casing} of stiffeners and lagging",
        "wind_down": "net of the top and the floor, in place of the lift",
        "earthquake": shaken("earthquake", "lateral", "dead"),
        "earthquake_on_ash": shaken("earthquake_on_ash", "lateral", "ash"),
        "earthquake_up_or_down": shaken("earthquake_up_or_down", "down", "dead"),
        "earthquake_up_or_down_on_ash": shaken("earthquake_up_or_down_on_ash", "down", "ash"),
    }
    rows: list[list[Cell]] = [
        [
            sentence(name.replace("_", " ")),
            sources.get(name, ""),
            *(Number(x, "line load") if x else None for x in load[:2]),
        ]
        for name, load in along.items()
        if any(load)
    ]
    reach = show(value_of(basis.actions.tributary_length), "length", units)
    note = f"A reaction is the load times the {reach} of duct that one support carries."
    if not session.is_simple_span:
        note = "A reaction is the load times the continuous beam's reaction under a unit load."
    if any(row.lateral and row.couple for row in interface_loads(result).reactions.values()):
        arm, width = (
            show(x, "length", units) for x in (value_of(session.tallest) / 2, lengths[BOTTOM])
        )
        note += f" Its couple is the lateral reaction × {arm} to mid-height / {width}, the inside width."
    note += " The least load on a bearing is half the factored downward reaction, less the couple."
    headers = ["Load", "From", *(labelled(way, "line load", units) for way in ("Down", "Lateral"))]
    return Table("Loads along the duct", headers, rows, note)
