"""What a round duct shows beside its checks."""

from __future__ import annotations

from ductwork_cli.checks.check import governing
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.report.table import Cell, Number, Ratio, Table, labelled, sentence
from ductwork_cli.report.view import Outline
from ductwork_cli.round.design.design import RoundResult, bill, weld_length
from ductwork_cli.round.design.reactions import bracket_forces, end_thrust, lengthwise, reactions
from ductwork_cli.round.rules.checks import MEMBERS
from ductwork_cli.round.schema import RINGS, WELD_KEYS
from ductwork_cli.session.kinds import KINDS, show, stock

STAGE_TITLES = {"shell": "Shell", "stiffeners": "Rings", "bearing": "Support rings"}


def ordered(result: RoundResult, units: str = "") -> str:
    return stock(result.built.as_ordered, units or result.units)


def load_table(result: RoundResult) -> Table:
    loads, built = result.model.loads, result.built
    rows = [
        *((built.FIELDS[key].label, built.values[key], "gas pressure") for key in built.FIELDS if key.startswith("pressure.")),
        ("Dead load, without the support rings", loads.dead, "line load"),
        ("Ash", loads.ash, "line load"),
        ("Maintenance, on plan", built.loads.maintenance, "area load"),
        ("Snow, on plan", loads.snow, "area load"),
        ("Ice, all round", built.loads.ice, "area load"),
        ("Wind pressure", loads.wind, "area load"),
        ("Wind across the duct", loads.drag, "line load"),
        ("Earthquake, as a part of the weight", loads.shaken, "number"),
    ]  # fmt: skip
    cells: list[list[Cell]] = [
        [name, Number(float(value_of(value)), kind), KINDS[kind].unit(result.units)]
        for name, value, kind in rows
        if value
    ]
    return Table("Loads", ["Load", "Value", "Unit"], cells, "Before load factors.")


def material_table(result: RoundResult) -> Table:
    units = result.units
    rows: list[list[Cell]] = [
        [
            mark, sentence(name), size if isinstance(size, str) else stock(size, units),
            Number(pieces), Number(length, "length"), Number(weight, "weight", 0),
        ]
        for mark, name, size, pieces, length, weight in bill(result.built)
    ]  # fmt: skip
    rows.append(["", "Total", "", None, None, Number(result.steel_weight, "weight", 0)])
    sizes = labelled("Length", "length", units), labelled("Weight", "weight", units)
    welds = (stock(result.built.values[WELD_KEYS[stage]], units) for stage in RINGS)
    note = (
        "Plate is as ordered, and a ring's length is round its centroid. Continuous fillets on both "
        "sides: {} on the rings and {} on the support rings.".format(*welds)
    )
    return Table("Bill of materials", ["Mark", "Item", "Size", "No.", *sizes], rows, note)


def reaction_table(result: RoundResult) -> Table:
    rows: list[list[Cell]] = [
        [sentence(name.replace("_", " ")), *(Number(x, "force") if x else None for x in row)]
        for name, row in reactions(result.model).items()
        if any(row)
    ]
    headers = [labelled(name, "force", result.units) for name in ("Down", "Lateral", "Couple")]
    note = (
        "Unfactored, on both bearings together. The couple adds to one bearing and relieves the "
        f"other; they are {show(2 * value_of(result.model.half_gauge), 'size', result.units)} apart."
    )
    return Table("Reactions at each support", ["Load", *headers], rows, note)


def bracket_table(result: RoundResult) -> Table:
    headers = [labelled(way, "force", result.units) for way in ("Down", "Across", "Along")]
    row: list[Cell] = [Number(x, "force") for x in bracket_forces(result.model)]
    note = "At strength level, with friction. They need not act together."
    return Table("Largest forces on one bracket", headers, [row], note)


def lengthwise_table(result: RoundResult) -> Table:
    rows: list[list[Cell]] = [
        [sentence(name.replace("_", " ")), *(Number(abs(x), "force") if x else None for x in row)]
        for name, row in lengthwise(result.model).items()
        if any(row)
    ]
    headers = [labelled(name, "force", result.units) for name in ("Along", "Up or down")]
    anchor = result.built.duct.anchor
    note = (
        f"Unfactored. {f'Support {anchor:g}' if anchor else 'Either support'} holds the duct "
        "lengthwise. The force's couple bears down on one support and lifts the other."
    )
    return Table("Forces along the duct", ["Load", *headers], rows, note)


def support_tables(result: RoundResult) -> list[Table]:
    every = reaction_table(result), lengthwise_table(result), bracket_table(result)
    return [table for table in every if table.rows]


def thrust_table(result: RoundResult) -> Table:
    rows: list[list[Cell]] = [
        [sentence(state.replace("_", " ")), Number(force, "force")]
        for state, force in end_thrust(result.model).items()
    ]
    headers = ["Gas", labelled("Thrust", "force", result.units)]
    return Table("Thrust on a closed end", headers, rows, "Positive pushes the ends apart.")


def sizes(result: RoundResult) -> dict[str, str]:
    rings = {MEMBERS[stage]: shape.name for stage, shape in result.model.shapes.items()}
    return {MEMBERS["shell"]: ordered(result), **rings}


def outline(result: RoundResult) -> Outline:
    built, units = result.built, result.units
    diameter, span = (show(x, "length", units) for x in (built.duct.diameter, built.duct.span))
    bays = f"{built.bays} bays of {show(value_of(result.model.bay), 'size', units)}"
    return Outline(
        f"A round duct of {diameter} diameter, on a span of {span} in {bays}",
        f"The steel weighs {show(result.steel_weight, 'weight', units)}.",
        STAGE_TITLES,
        sizes(result),
        {},
        [load_table(result)],
        [*support_tables(result), material_table(result)],
    )


def design_column(result: RoundResult, units: str) -> dict[str, Cell]:
    """To stand beside other designs."""
    shapes = result.model.shapes
    return {
        "Verdict": result.verdict.upper(),
        "Shell plate": ordered(result, units),
        "Spacing": stock(value_of(result.model.bay), units),
        **{STAGE_TITLES[stage]: shapes[stage].name for stage in RINGS},
        "Largest ratio": Ratio(governing(result.checks).ratio),
        labelled("Steel", "weight", units): Number(result.steel_weight, "weight", 0),
        labelled("Weld", "length", units): Number(weld_length(result.built), "length", 0),
    }
