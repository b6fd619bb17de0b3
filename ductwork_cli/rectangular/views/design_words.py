"""A design in words, and how one differs from another."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Sequence

from ductwork_cli.checks.fixes import Fix, differences
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.session import SIDES
from ductwork_cli.session.errors import either
from ductwork_cli.session.kinds import stock
from ductwork_cli.shapes import Shape

from .thickness import ordered_thickness


def ring_words(shapes: Sequence[Shape]) -> str:
    names = [shape.name for shape in shapes]
    if len(set(names)) == 1:
        return names[0]
    if names[RIGHT] == names[LEFT]:
        return f"{names[TOP]} top, {names[RIGHT]} sides, {names[BOTTOM]} bottom"
    return ", ".join(f"{name} {side}" for name, side in zip(names, SIDES, strict=True))


def sizes_words(sizes: Iterable[float | None], units: str) -> str:
    return " / ".join(dict.fromkeys("none" if x is None else stock(x, units) for x in sizes))


def _parts(result: Result) -> dict[Hashable, str]:
    session, units, plate = result.session, result.units, result.session.plate
    braces, bays = session.stiffeners.unbraced_length, result.ring("stiffeners").bays
    parts: dict[Hashable, str] = {
        "spacing": f"spacing {sizes_words(plate.spacing, units)}",
        "ends": f"end spacing {sizes_words(plate.end_spacing, units)}",
        "struts": "no struts" if bays == (1, 1) else "struts in {} x {} bays".format(*bays),
        "corners": f"{session.stiffeners.corners} corners",
        "stiffeners": f"stiffeners {ring_words(result.rings['stiffeners'])}",
        "braces": f"flange braces at {sizes_words(braces, units)}" if braces else "",
        "angles": f"angles {ring_words(session.corner_angles)}",
        "lateral": f"lateral load by {session.bearing.lateral}" * bool(session.bearing.lateral),
        "bearing": f"bearing rings {ring_words(result.rings['bearing'])}",
    }
    return parts | {
        item.name: f"{item.name} {item.size}"
        for item in result.takeoff.items
        if item.group == "strut"
    }


def what_changes(before: Result, after: Result) -> str:
    thicker: dict[str, list[str]] = {}
    for side, was, now in zip(SIDES, before.plates, after.plates, strict=True):
        if not math.isclose(was.thickness, now.thickness):
            thicker.setdefault(ordered_thickness(now.thickness, after.session), []).append(side)
    changed = [
        f"{either(sides, 'and') if len(sides) < 4 else 'all'} plate {words}"
        for words, sides in thicker.items()
    ]
    old = _parts(before)
    changed += (words for key, words in _parts(after).items() if words and words != old.get(key))
    return "; ".join(changed) or "the welds designed afresh"


def fix_of(before: Result, after: Result) -> Fix:
    changes = differences(before.session, after.as_issued())
    return Fix(what_changes(before, after), changes, after)
