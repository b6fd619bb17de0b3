"""What a support frame shows beside its checks."""

from __future__ import annotations

from ductwork_cli.report.table import Cell, Number, Table, labelled
from ductwork_cli.report.view import Outline
from ductwork_cli.session.kinds import show, show_stock_size

from .result import SupportResult
from .rules.member_names import BASE, BEAM, COLUMN, COLUMN_AT_JOINT, WELD

CHAPTER_TITLES = {
    "run": "The run against its duct",
    "frame": "Frame",
    "joint": "Beam-to-column joint",
    "base": "Base",
}


def reaction_table(result: SupportResult) -> Table:
    """A row for each support: its unfactored reactions, and its least factored ones."""
    rows = []
    for support, least_reaction in result.supports.items():
        most = support.variable_loads(least=False)
        row: list[Cell] = [support.name]
        for force in (support.dead, most.live, most.snow, support.wind, support.quake):
            row.append(Number(force, "force", decimals=3))
        for force in (least_reaction, result.bearings[support]):
            row.append(Number(force, "force", decimals=3, failing=force < 0))
        rows.append(row)

    names = ("Dead", "Live", "Snow", "Wind", "Quake", "Least", "Bearing")
    headers = ["", *(labelled(name, "force", result.units) for name in names)]
    return Table("Reactions of the duct", headers, rows, note=_reaction_note(result))


def _reaction_note(result: SupportResult) -> str:
    loads = result.loads
    line_loads = {
        "dead": loads.dead,
        "live": loads.live,
        "wind": loads.wind,
        "earthquake": loads.quake,
        "snow": loads.snow,
        "wind uplift": loads.wind_up,
        "wind down": loads.wind_down,
    }
    listed = []
    for name, load in line_loads.items():
        if load:
            listed.append(f"{name} {show(abs(load), 'line load', result.units)}")
    along_the_duct = "; ".join(listed) or "no load"

    exception = ""
    if result.ash_factor > 1:
        exception = f", but that live load has the ash times {result.ash_factor:.3g}"
    return (
        f"Wind and quake are lateral. The loads are unfactored{exception}. The last two columns "
        "are the least on the support and on one bearing, in the basis's combinations; negative "
        f"is uplift. Along the duct: {along_the_duct}."
    )


def sizes(result: SupportResult) -> dict[str, str]:
    """The size of each part in words, by the name that its checks give it."""
    built = result.built
    joint = built.joint
    units = result.units

    if result.cap_plate:
        column_plates = f"cap plate {show_stock_size(result.cap_plate, units)}"
    elif joint.stiffener_thickness:
        column_plates = f"stiffeners {show_stock_size(joint.stiffener_thickness, units)}"
    else:
        column_plates = "no stiffeners"

    weld = show_stock_size(joint.weld, units)
    if joint.gusset:
        weld += f", gussets {show_stock_size(joint.gusset, units)}"

    base_plate = show_stock_size(built.base.thickness, units)
    anchor_spacing = show_stock_size(built.base.anchor_spacing, units)
    return {
        COLUMN_AT_JOINT: column_plates,
        COLUMN: built.frame.column.name,
        BEAM: built.frame.beam.name,
        WELD: weld,
        BASE: f"{base_plate}, anchors at {anchor_spacing}",
    }


def outline(result: SupportResult) -> Outline:
    """The description, sizes and table of reactions that every output shows."""
    frame = result.built.frame
    height = show(frame.height, "length", result.units)
    reach = show(frame.reach, "length", result.units)
    if frame.is_post:
        description = f"A post {height} high, with the duct {reach} out on its arm"
    else:
        description = f"A portal {height} high and {reach} wide, on {frame.base} bases"
    weight = show(result.weight, "weight", result.units, digits=3)
    return Outline(
        description=description,
        headline=f"The members of one frame weigh {weight}.",
        chapter_titles=CHAPTER_TITLES,
        sizes=sizes(result),
        short_names={WELD: "Weld", COLUMN_AT_JOINT: "Column"},
        before=[reaction_table(result)],
        after=[],
    )
