"""The loads of a duct's report: each as given and as used, the one dead load, and the reactions."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ductwork_cli.common.load_path.reaction import Reaction
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import BOTTOM, TOP
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.rectangular.design.results.interface_loads import interface_loads, line_loads
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.views.tables.labels import key_words
from ductwork_cli.report.table import Cell, Number, Table, labelled, number_or_dash
from ductwork_cli.report.view import Derivation, Figure
from ductwork_cli.session.kinds import KINDS, show, significant_figures, to_unit
from ductwork_cli.session.quantities import find_unit, typed_unit

# Where each load acts, by its key in the session.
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


def _unit_as_typed(session: Session, key: str, kind: str) -> str | None:
    """The unit in which a key was typed, if it had one and that is of this kind of quantity."""
    typed = typed_unit(str(session.answers.get(key, "")))
    return find_unit(typed, kind) if typed else None


def _in_unit(value: float, kind: str, unit: str) -> str:
    return f"{significant_figures(to_unit(value, kind, unit), grouped=False)} {unit}"


def _pressure_conversion(session: Session, key: str) -> str:
    """A load as it was typed, times the factor that turns it into psf or kPa if it needs one."""
    units = session.units
    kind = "gas pressure" if key.startswith("pressure") else "area load"
    unit = _unit_as_typed(session, key, kind) or KINDS[kind].unit(units)
    as_typed = _in_unit(session.values[key], kind, unit)
    if unit == KINDS["area load"].unit(units):
        return as_typed
    return f"{as_typed} × {show(KINDS[kind].units[unit], 'area load', units)} per {unit}"


def _ash_conversion(session: Session) -> str:
    """How the ash comes from a depth, from a load along the duct, or from a pressure."""
    units = session.units
    loads = session.loads
    if loads.ash_depth is not None:
        density = show(loads.ash_density or 0.0, "density", units)
        gravity = " × 0.009807 kN/kg" if units == "SI" else ""
        return f"{show(loads.ash_depth, 'length', units)} deep × {density}{gravity}"
    line_unit = _unit_as_typed(session, "loads.ash", "line load")
    if not line_unit:
        return _pressure_conversion(session, "loads.ash")
    floor = session.lengths[BOTTOM]
    words = _in_unit(loads.ash * floor, "line load", line_unit)
    in_usual_unit = show(loads.ash * floor, "line load", units)
    if in_usual_unit != words:
        words += f" = {in_usual_unit}"
    return f"{words}, over a floor of {show(floor, 'length', units)}"


def surface_loads(result: Result) -> Table:
    """A row for each pressure that is not zero: how it was given, its value, and where it acts."""
    session = result.session
    units = result.units
    rows: list[list[Cell]] = []
    for key, acts in _SURFACE_LOADS.items():
        load = session.values[key]
        if not load:
            continue
        is_ash = key == "loads.ash"
        field = session.FIELDS[key]
        symbol = field.symbol.replace("_", "")
        source = _ash_conversion(session) if is_ash else _pressure_conversion(session, key)
        rows.append([field.label, symbol, source, Number(load, "area load"), acts])
        side_ratio = session.loads.ash_side_ratio
        if is_ash and side_ratio:
            source = f"{side_ratio:g} × {show(load, 'area load', units)}"
            on_sides = Number(side_ratio * load, "area load")
            rows.append(["Ash on the sides", "Ca qa", source, on_sides, "outward on both sides"])
    headers = ["Load", "Symbol", "From", labelled("Used", "area load", units), "Acts"]
    return Table("Gas, ash and surface loads", headers, rows)


def dead_load(result: Result) -> Table:
    """The parts of the dead load, their sum, and how much of that the span carries."""
    session = result.session
    units = result.units
    loads = session.loads
    length = session.run.length
    girth = sum(session.lengths)

    def row(name: str, weight: float, source: str) -> list[Cell]:
        along = Number(weight / length, "line load")
        return [name, source, Number(weight, "weight", decimals=0), along]

    rows = [row("Steel", result.takeoff.weight(), "the bill of materials")]
    surface = f"{show(girth, 'length', units)} × {show(length, 'length', units)}"
    for name, load in (("Lining", loads.lining), ("Insulation and lagging", loads.lagging)):
        if load:
            source = f"{show(load, 'area load', units)} × {surface}"
            rows.append(row(name, load * girth * length, source))
    if loads.bracing_weight:
        rows.append(row("Internal bracing", loads.bracing_weight, "as given"))
    total = line_loads(result)["dead"].down * length
    bearing_rings = float(value_of(result.basis.span.rings_weight(result.ring(RingKind.BEARING))))
    rows += [
        row("Dead load, in all", total, "on the supports and through the bearing rings"),
        row("   of which the bearing rings", bearing_rings, "which stand on the supports"),
        row("   of which the span carries", total - bearing_rings, "the rest"),
    ]
    note = ""
    if any(result.basis.span.follows_1986_text(result.ring(kind)) for kind in RingKind):
        note = (
            "Where a line uses wDR, that is Rader's printed approximation (§2.6.2.2), which takes "
            "the ring being checked to stand at its spacing all along the duct. The reactions do "
            "not use it."
        )
    headers = [
        "Item",
        "From",
        labelled("Weight", "weight", units),
        labelled("Along the duct", "line load", units),
    ]
    return Table("Dead load", headers, rows, note)


def load_figures(result: Result) -> Iterator[Figure]:
    """The chapter of loads: the two tables, and the working of each load that is not zero."""
    surface = surface_loads(result)
    if surface.rows:
        yield surface
    yield dead_load(result)
    acting = [load for load in result.load_terms() if value_of(load)]
    yield Derivation("Plate, site and dead loads", acting)


def _line_load_sources(result: Result, along: Mapping[str, Reaction]) -> dict[str, str]:
    """How each of the loads `along` a unit length of duct arises, in words, by its name."""
    session = result.session
    units = result.units
    loads = session.loads
    top = session.lengths[TOP]
    floor = session.lengths[BOTTOM]

    def over_width(pressure: Num, width: float) -> str:
        return f"{show(value_of(pressure), 'area load', units)} × {show(width, 'length', units)}"

    def share_of_weight(force: float, weight: float) -> str:
        return (
            f"{significant_figures(force / (weight or 1.0))} × {show(weight, 'line load', units)}"
        )

    wind_height = session.tallest + 2 * session.bearing.casing_depth
    lift = over_width(along["wind"].down / top, top)
    drag = over_width(along["wind"].lateral / wind_height, wind_height)
    casing = show(session.bearing.casing_depth, "size", units)
    dead = along["dead"].down
    ash = along["ash"].down
    return {
        "dead": "the dead load, in all",
        "maintenance_on_top": over_width(loads.maintenance, top),
        "maintenance_on_floor": over_width(loads.maintenance, floor),
        "snow": over_width(result.basis.site.snow(), top),
        "ice": over_width(loads.ice or 0.0, sum(session.lengths)),
        "ash": over_width(loads.ash, floor),
        "wind": f"lift {lift}; both sides {drag}, with 2 × {casing} of stiffeners and lagging",
        "wind_down": "net of the top and the floor, in place of the lift",
        "earthquake": share_of_weight(along["earthquake"].lateral, dead),
        "earthquake_on_ash": share_of_weight(along["earthquake_on_ash"].lateral, ash),
        "earthquake_up_or_down": share_of_weight(along["earthquake_up_or_down"].down, dead),
        "earthquake_up_or_down_on_ash": share_of_weight(
            along["earthquake_up_or_down_on_ash"].down, ash
        ),
    }


def _reaction_note(result: Result) -> str:
    session = result.session
    units = result.units
    if session.is_simple_span:
        tributary = show(value_of(result.basis.actions.tributary_length), "length", units)
        note = f"A reaction is the load times the {tributary} of duct that one support carries."
    else:
        note = "A reaction is the load times the continuous beam's reaction under a unit load."
    reactions = interface_loads(result).reactions.values()
    if any(reaction.lateral and reaction.couple for reaction in reactions):
        half_height = show(value_of(session.tallest) / 2, "length", units)
        width = show(session.lengths[BOTTOM], "length", units)
        note += (
            f" Its couple is the lateral reaction × {half_height} to mid-height / {width}, the "
            "inside width."
        )
    note += " The least load on a bearing is half the factored downward reaction, less the couple."
    return note


def reaction_working(result: Result) -> Table:
    """The loads on a unit length of duct, from which each row of the reactions comes."""
    along = line_loads(result)
    sources = _line_load_sources(result, along)
    rows: list[list[Cell]] = [
        [
            key_words(name),
            sources.get(name, ""),
            number_or_dash(load.down, "line load"),
            number_or_dash(load.lateral, "line load"),
        ]
        for name, load in along.items()
        if any(load)
    ]
    headers = [
        "Load",
        "From",
        labelled("Down", "line load", result.units),
        labelled("Lateral", "line load", result.units),
    ]
    return Table("Loads along the duct", headers, rows, _reaction_note(result))
