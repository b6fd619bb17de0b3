"""Tables of a run: the reactions at each support, and how far each part of it slides."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.rectangular.design.results.interface_loads import InterfaceLoads
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.report.table import Cell, Number, Table, labelled, ratio_text, sentence
from ductwork_cli.session.kinds import KINDS, show

_NOTE = (
    "Down is with the load on the whole run. Most and least, and the lateral load, have it on the "
    "worst spans, with the worse stiffness. Along is to the right for gas, and otherwise either way. "
    "Friction is under dead load and ash. Settlement is that of any one support, with the bow of any hotter top."
)


def support_tables(result: Result, others: InterfaceLoads) -> Iterator[Table]:
    """The last has the note."""
    session, units = result.session, result.units
    names = ("Down", "Most", "Least", "Lateral ±", "Along")
    places = zip(session.run.supports, others.supports, result.bearing_ratios(), strict=True)
    for number, (at, loads, ratio) in enumerate(places, 1):
        rows: list[list[Cell]] = [
            [sentence(name.replace("_", " ")), *(Number(x, "force", 2) if x else None for x in row)]
            for name, r in loads.items()
            if any(row := (r.down, r.down_most, r.down_least, r.lateral_most, r.along))
        ]
        yield Table(
            f"Reactions at support {number}{', the anchor' * (number == session.duct.anchor)} "
            f"({KINDS['force'].unit(units)})",
            ["Load", *names],
            rows,
            f"It is {show(at, 'length', units)} from the left end. Its bearing ring's largest ratio "
            f"is {ratio_text(ratio)}." + f" {_NOTE}" * (number == len(others.supports)),
        )


def slide_table(result: Result, others: InterfaceLoads) -> Table:
    places = ["Left end", *(f"Support {n + 1}" for n in range(len(others.supports))), "Right end"]
    rows: list[list[Cell]] = [
        [place, *(Number(x, "size", 2) for x in moved)]
        for place, *moved in zip(places, *others.slides.values(), strict=True)
    ]
    headers = [
        "Place",
        *(labelled(sentence(state), "size", result.units) for state in others.slides),
    ]
    return Table("Growth from the anchor", headers, rows, "Positive is to the right.")
