"""What a round duct shows beside its checks."""

from __future__ import annotations

from ductwork_cli.checks.check import governing
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.report.table import Cell, Number, Ratio, Table, capitalised, labelled
from ductwork_cli.report.view import Outline
from ductwork_cli.round.design.design import RoundResult, bill, weld_length
from ductwork_cli.round.design.reactions import (
    bracket_forces,
    end_thrust,
    gauge_of,
    lengthwise,
    reactions,
)
from ductwork_cli.round.rules.model import MEMBERS
from ductwork_cli.round.schema import WELD_KEYS
from ductwork_cli.session.kinds import KINDS, show, show_stock_size

CHAPTER_TITLES = {"shell": "Shell", "stiffeners": "Rings", "bearing": "Support rings"}


def ordered_thickness(result: RoundResult, units: str = "") -> str:
    """The shell's thickness with its corrosion allowance, as a stock size is written."""
    return show_stock_size(result.built.as_ordered, units or result.units)


def _load_title(name: str) -> str:
    return capitalised(name.replace("_", " "))


def _force_cell(force: float) -> Cell:
    """A force, or a blank for zero."""
    return Number(force, "force") if force else None


def _force_headers(units: str, *names: str) -> list[str]:
    return [labelled(name, "force", units) for name in names]


def load_table(result: RoundResult) -> Table:
    """The unfactored loads that are not zero."""
    loads = result.model.loads
    built = result.built
    rows: list[list[Cell]] = []

    def add(name: str, load: Num | None, kind: str) -> None:
        if load:
            rows.append([name, Number(float(value_of(load)), kind), KINDS[kind].unit(result.units)])

    for key, field in built.FIELDS.items():
        if key.startswith("pressure."):
            add(field.label, built.values[key], "gas pressure")
    add("Dead load, without the support rings", loads.dead, "line load")
    add("Ash", loads.ash, "line load")
    add("Maintenance, on plan", built.loads.maintenance, "area load")
    add("Snow, on plan", loads.snow, "area load")
    add("Ice, all round", built.loads.ice, "area load")
    add("Wind pressure", loads.wind, "area load")
    add("Wind across the duct", loads.drag, "line load")
    add("Earthquake, as a part of the weight", loads.seismic_coefficient, "number")
    return Table("Loads", ["Load", "Value", "Unit"], rows, "Before load factors.")


def material_table(result: RoundResult) -> Table:
    """The bill of materials, with the welds in its note."""
    units = result.units
    rows: list[list[Cell]] = []
    for item in bill(result.built):
        size = item.size if isinstance(item.size, str) else show_stock_size(item.size, units)
        length = Number(item.length, "length")
        weight = Number(item.weight, "weight", 0)
        rows.append([item.mark, capitalised(item.name), size, Number(item.pieces), length, weight])
    rows.append(["", "Total", "", None, None, Number(result.steel_weight, "weight", 0)])

    headers = ["Mark", "Item", "Size", "No."]
    headers += [labelled("Length", "length", units), labelled("Weight", "weight", units)]
    ring_weld = show_stock_size(result.built.values[WELD_KEYS[RingKind.INTERMEDIATE]], units)
    support_weld = show_stock_size(result.built.values[WELD_KEYS[RingKind.BEARING]], units)
    note = (
        "Plate is as ordered, and a ring's length is round its centroid. Continuous fillets on both "
        f"sides: {ring_weld} on the rings and {support_weld} on the support rings."
    )
    return Table("Bill of materials", headers, rows, note)


def reaction_table(result: RoundResult) -> Table:
    """The reaction of each load that has one."""
    rows: list[list[Cell]] = []
    for name, reaction in reactions(result.model).items():
        if any(reaction):
            rows.append([_load_title(name), *(_force_cell(force) for force in reaction)])
    headers = ["Load", *_force_headers(result.units, "Down", "Lateral", "Couple")]
    note = (
        "Unfactored, on both bearings together. The couple adds to one bearing and relieves the "
        f"other; they are {show(gauge_of(result.model), 'size', result.units)} apart."
    )
    return Table("Reactions at each support", headers, rows, note)


def bracket_table(result: RoundResult) -> Table:
    headers = _force_headers(result.units, "Down", "Across", "Along")
    row: list[Cell] = [Number(force, "force") for force in bracket_forces(result.model)]
    note = "At strength level, with friction. They need not act together."
    return Table("Largest forces on one bracket", headers, [row], note)


def lengthwise_table(result: RoundResult) -> Table:
    """The magnitude of each force along the duct, and of the reactions from its couple."""
    rows: list[list[Cell]] = []
    for name, (along, rocking) in lengthwise(result.model).items():
        if along or rocking:
            rows.append([_load_title(name), _force_cell(abs(along)), _force_cell(abs(rocking))])
    headers = ["Load", *_force_headers(result.units, "Along", "Up or down")]
    anchor = result.built.duct.anchor
    anchor_name = f"Support {anchor:g}" if anchor else "Either support"
    note = (
        f"Unfactored. {anchor_name} holds the duct lengthwise. The force's couple bears down on one "
        "support and lifts the other."
    )
    return Table("Forces along the duct", headers, rows, note)


def support_tables(result: RoundResult) -> list[Table]:
    """The tables for whoever designs the supports, less any that are empty."""
    tables = [reaction_table(result), lengthwise_table(result), bracket_table(result)]
    return [table for table in tables if table.rows]


def thrust_table(result: RoundResult) -> Table:
    """The gas's force on a closed end in each state, whether or not the duct has one."""
    rows: list[list[Cell]] = [
        [_load_title(state), Number(force, "force")]
        for state, force in end_thrust(result.model).items()
    ]
    headers = ["Gas", labelled("Thrust", "force", result.units)]
    return Table("Thrust on a closed end", headers, rows, "Positive pushes the ends apart.")


def sizes(result: RoundResult) -> dict[str, str]:
    """The shell's thickness and each ring's shape, by member."""
    rings = {MEMBERS[kind]: shape.name for kind, shape in result.model.shapes.items()}
    return {MEMBERS["shell"]: ordered_thickness(result), **rings}


def outline(result: RoundResult) -> Outline:
    """The description and the tables that every output shows with the checks."""
    built = result.built
    units = result.units
    diameter = show(built.duct.diameter, "length", units)
    span = show(built.duct.span, "length", units)
    bays = f"{built.bays} bays of {show(value_of(result.model.bay), 'size', units)}"
    return Outline(
        f"A round duct of {diameter} diameter, on a span of {span} in {bays}",
        f"The steel weighs {show(result.steel_weight, 'weight', units)}.",
        CHAPTER_TITLES,
        sizes=sizes(result),
        short_names={},
        before=[load_table(result)],
        after=[*support_tables(result), material_table(result)],
    )


def design_column(result: RoundResult, units: str) -> dict[str, Cell]:
    """One design's column of a table that compares several, by the title of each row."""
    rings = {CHAPTER_TITLES[kind]: shape.name for kind, shape in result.model.shapes.items()}
    return {
        "Verdict": result.verdict.upper(),
        "Shell plate": ordered_thickness(result, units),
        "Spacing": show_stock_size(value_of(result.model.bay), units),
        **rings,
        "Largest ratio": Ratio(governing(result.checks).ratio),
        labelled("Steel", "weight", units): Number(result.steel_weight, "weight", 0),
        labelled("Weld", "length", units): Number(weld_length(result.built), "length", 0),
    }
