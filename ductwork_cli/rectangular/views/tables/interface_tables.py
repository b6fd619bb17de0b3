"""Tables of the loads for others: the reactions, the end thrust, and the thermal movements."""

from __future__ import annotations

from collections.abc import Iterable

from ductwork_cli.common.steel.growth import GROWTH_TABLE_ENDS
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results.interface_loads import InterfaceLoads, interface_loads
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.loads.run_statics import flow_area
from ductwork_cli.report.table import (
    Cell,
    Number,
    Table,
    capitalised,
    labelled,
    number_or_dash,
    ratio_text,
)
from ductwork_cli.session.kinds import KINDS, show

from .labels import key_words

# By the value of `bearing.lateral`.
_LATERAL_NOTES = {
    None: "The duct is not checked for the lateral loads.",
    "frame": "The bearing ring takes the lateral loads to the bearings.",
    "bracing": "The diagonal takes the lateral loads to the bearings.",
    "bumpers": "The lateral loads are the bumpers' forces, half at the top corner and half at the bottom.",
}
_RUN_COLUMNS_NOTE = (
    "Down is with the load on the whole run. Most and least, and the lateral load, have it on the "
    "worst spans, with the worse stiffness. Along is to the right for gas, and otherwise either way. "
    "Friction is under dead load and ash. Settlement is that of any one support, with the bow of "
    "any hotter top."
)


def _force_row(load: str, forces: Iterable[float]) -> list[Cell]:
    return [key_words(load), *(number_or_dash(force, "force", decimals=2) for force in forces)]


def _reactions_note(result: Result, loads: InterfaceLoads) -> str:
    """How to read the reactions, and whether a bearing lifts."""
    sharing = "The two bearings of a support share the downward load"
    if result.session.is_simple_span:
        sharing += "; the couple adds to one and relieves the other"
    else:
        sharing += ", and lateral load acts at half the height"
    least = show(abs(loads.least), "force", result.units, digits=3)
    if loads.least < 0:
        uplift = f"UPLIFT of {least} at a bearing"
    else:
        uplift = f"No uplift: a bearing keeps {least}"
    return (
        f"Unfactored, at the level at which the basis states each load. {sharing}. "
        f"{_LATERAL_NOTES[result.session.bearing.lateral]} "
        f'{uplift}, under "{loads.least_combination}".'
    )


def _span_reactions(result: Result, loads: InterfaceLoads) -> Table:
    """The reactions of a simple span, whose two supports are alike."""
    rows = [
        _force_row(name, (reaction.down, reaction.lateral, reaction.couple))
        for name, reaction in loads.reactions.items()
        if any(reaction)
    ]
    headers = [labelled(name, "force", result.units) for name in ("Down", "Lateral ±", "Couple ±")]
    note = _reactions_note(result, loads)
    return Table("Reactions at each support", ["Load", *headers], rows, note)


def _run_reactions(result: Result, loads: InterfaceLoads) -> list[Table]:
    """A table for each support of a run, from the left. The last has the notes for all."""
    session = result.session
    units = result.units
    headers = ["Load", "Down", "Most", "Least", "Lateral ±", "Along"]
    tables = []
    supports = zip(session.run.supports, loads.supports, result.bearing_ratios(), strict=True)
    for number, (station, reactions, ratio) in enumerate(supports, 1):
        rows = []
        for name, reaction in reactions.items():
            forces = (
                reaction.down,
                reaction.down_most,
                reaction.down_least,
                reaction.lateral_most,
                reaction.along,
            )
            if any(forces):
                rows.append(_force_row(name, forces))
        anchor = ", the anchor" if number == session.duct.anchor else ""
        title = f"Reactions at support {number}{anchor} ({KINDS['force'].unit(units)})"
        note = (
            f"It is {show(station, 'length', units)} from the left end. Its bearing ring's largest "
            f"ratio is {ratio_text(ratio)}."
        )
        if number == len(loads.supports):
            note += f" {_RUN_COLUMNS_NOTE} {_reactions_note(result, loads)}"
        tables.append(Table(title, headers, rows, note))
    return tables


def _thrust_table(result: Result, loads: InterfaceLoads) -> Table:
    rows: list[list[Cell]] = [
        [key_words(gas), Number(force, "force", decimals=2)] for gas, force in loads.thrust.items()
    ]
    area = show(value_of(flow_area(result.session.lengths)), "surface", result.units)
    note = (
        f"Gas pressure on the flow area of {area}, unbalanced at an expansion joint. Positive "
        "pushes it open."
    )
    if not loads.growth:
        note += " Thermal growth needs a temperature."
    return Table("End thrust", ["Gas", labelled("Thrust", "force", result.units)], rows, note)


def _growth_table(result: Result, loads: InterfaceLoads) -> Table:
    session = result.session
    units = result.units
    rows: list[list[Cell]] = []
    strains = []
    for state, growth in loads.growth.items():
        movements = (growth.along, growth.across, growth.up)
        rows.append([key_words(state), *(Number(size, "size", decimals=2) for size in movements)])
        strains.append(f"{growth.along / session.run.length:.4%}")
    note = (
        f"From {show(session.movement.installed_at, 'temperature', units)}, for "
        f"{session.movement.metal} steel, which grows by {' and '.join(strains)}."
    )
    hottest = max(session.values[f"temperature.{state}"] for state in loads.growth)
    if hottest > GROWTH_TABLE_ENDS:
        end_of_data = show(GROWTH_TABLE_ENDS, "temperature", units)
        note += f" The data end at {end_of_data}, and are extended."
    friction = show(loads.friction, "force", units, digits=3)
    note += (
        f" Friction at each sliding bearing, under dead load and ash: {friction}, at a coefficient "
        f"of {session.movement.friction:g}."
    )
    headers = [labelled(name, "size", units) for name in ("Along", "Across", "Up")]
    return Table("Thermal growth", ["Temperature", *headers], rows, note)


def _slide_table(result: Result, loads: InterfaceLoads) -> Table:
    """How far each end and each support of an anchored duct moves along it."""
    supports = [f"Support {n + 1}" for n in range(len(loads.supports))]
    rows: list[list[Cell]] = []
    for place, name in enumerate(["Left end", *supports, "Right end"]):
        cells = [Number(slides[place], "size", decimals=2) for slides in loads.slides.values()]
        rows.append([name, *cells])
    headers = [labelled(capitalised(state), "size", result.units) for state in loads.slides]
    return Table("Growth from the anchor", ["Place", *headers], rows, "Positive is to the right.")


def tables_for_others(result: Result) -> list[Table]:
    """The reactions, the end thrust and, if the duct has a temperature, its movements."""
    loads = interface_loads(result)
    if result.session.is_simple_span:
        tables = [_span_reactions(result, loads)]
    else:
        tables = _run_reactions(result, loads)
    tables.append(_thrust_table(result, loads))
    if loads.growth:
        tables.append(_growth_table(result, loads))
        if loads.slides:
            tables.append(_slide_table(result, loads))
    return tables
