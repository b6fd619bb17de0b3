"""What a duct shows beside its checks, in every output."""

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import LEFT, RIGHT, TOP, Side
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.checks.vibration import panels_name
from ductwork_cli.rectangular.rules.checks.welds import weld_name
from ductwork_cli.rectangular.rules.parts import braces
from ductwork_cli.rectangular.rules.plate.plate_model import plate_name
from ductwork_cli.report.table import Table, capitalised
from ductwork_cli.report.view import Outline
from ductwork_cli.session import SIDES
from ductwork_cli.session.kinds import show, show_stock_size

from .tables import design_tables
from .thickness import as_ordered

CHAPTER_TITLES = {
    "plate": "Plate",
    "stiffeners": "Stiffeners",
    "section": "The duct as a girder",
    "bearing": "Bearing stiffeners",
    "struts": "Struts and diagonals",
    "welds": "Welds",
    "connections": "Connections",
    "vibration": "Vibration",
}


def _description(result: Result) -> str:
    """Such as "12 ft x 14 ft, spanning 47.5 ft, with pinned corners"."""
    session = result.session
    run = session.run

    def joined(separator: str, *lengths: float) -> str:
        return separator.join(show(length, "length", result.units) for length in lengths)

    if session.duct.sides:
        section = joined(" x ", *session.lengths)
    else:
        section = joined(" x ", session.lengths[TOP], session.lengths[RIGHT])
    words = f"{section}, spanning {joined(' + ', *run.spans)}"
    overhangs = [length for length in (run.left_overhang, run.right_overhang) if length]
    if overhangs:
        words += f" and overhanging {joined(' and ', *overhangs)}"
    words += f", with {session.stiffeners.corners} corners"
    ring = result.ring(RingKind.INTERMEDIATE)
    if ring.strutted:
        words += f" and struts in {ring.bays.across} x {ring.bays.high} bays"
    return words


def _headline(result: Result) -> str:
    weight = show(result.takeoff.weight(), "weight", result.units)
    weld_length = show(result.takeoff.weld, "length", result.units, digits=3)
    weld = "weld" if result.session.welds.design or result.details else "stiffener weld"
    return f"Steel {weight}; {weld} {weld_length}."


def _member_sizes(result: Result) -> dict[str, str]:
    """The size of each member in words, by its name in the checks."""
    units = result.units
    sizes = {item.name: item.size for item in result.takeoff.items if isinstance(item.size, str)}
    for side, plate in zip(Side, result.plates, strict=True):
        thickness = as_ordered(plate.thickness, result.session)
        sizes[plate_name(side)] = f"{thickness} at {show_stock_size(plate.spacing, units)}"
    if result.session.welds.design:
        from ductwork_cli.rectangular.design.results.member_results import weld_rows

        for weld in weld_rows(result):
            sizes[f"{weld.member} weld"] = show_stock_size(weld.size, units)
    for detail in result.details:
        chief_part, its_size = detail.summary
        sizes[detail.name] = f"{show_stock_size(its_size, units)} {chief_part}"
    angles = {angle.name for angle in result.session.corner_angles}
    sizes["duct section"] = angles.pop() if len(angles) == 1 else "mixed angles"
    return sizes


def _members_on(result: Result, side: Side) -> list[str]:
    """The names of all the members that a side may have, in the same order on every side."""
    names = [plate_name(side), panels_name(side)]
    for kind in RingKind:
        ring = result.ring(kind)
        names += [ring.member_name(side), braces.member_name(ring, side), weld_name(ring, side)]
    return names


def _short_names(result: Result) -> dict[str, str]:
    """The header of each member's column, which is its side. A side has two welds in one table."""
    headers = {}
    for side in Side:
        header = capitalised(SIDES[side])
        for member in _members_on(result, side):
            headers[member] = header
        headers[weld_name(result.ring(RingKind.BEARING), side)] = f"{header} bearing"
    return headers


def _optional_tables(result: Result) -> list[Table]:
    session = result.session
    if not (session.welds.design or session.bearing.lateral or result.basis.cases.has_frequencies):
        return []
    from .tables.result_tables import optional_tables

    return optional_tables(result)


def outline(result: Result) -> Outline:
    """The description, the members' sizes, and the tables before and after the checks."""
    return Outline(
        description=_description(result),
        headline=_headline(result),
        chapter_titles=CHAPTER_TITLES,
        sizes=_member_sizes(result),
        short_names=_short_names(result),
        before=[design_tables.load_table(result), design_tables.plate_table(result)],
        after=[
            *_optional_tables(result),
            design_tables.layout_table(result),
            design_tables.material_table(result),
        ],
        twins=dict(zip(_members_on(result, LEFT), _members_on(result, RIGHT), strict=True)),
    )
