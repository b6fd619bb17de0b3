"""A design in words, and how one differs from another."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from ductwork_cli.checks.fixes import Fix, differences
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.session import SIDES
from ductwork_cli.session.errors import either
from ductwork_cli.session.kinds import show_stock_size
from ductwork_cli.shapes import Shape

from .thickness import ordered_thickness


def ring_words(shapes: Sequence[Shape]) -> str:
    """The names of four shapes, by side, as briefly as their likenesses allow."""
    names = [shape.name for shape in shapes]
    if len(set(names)) == 1:
        return names[TOP]
    if names[RIGHT] == names[LEFT]:
        return f"{names[TOP]} top, {names[RIGHT]} sides, {names[BOTTOM]} bottom"
    return ", ".join(f"{name} {side}" for name, side in zip(names, SIDES, strict=True))


def sizes_words(sizes: Iterable[float | None], units: str) -> str:
    """The distinct sizes among some, such as "30 in / 60 in"."""
    texts = ["none" if size is None else show_stock_size(size, units) for size in sizes]
    return " / ".join(dict.fromkeys(texts))


def _picks(result: Result) -> dict[str, str]:
    """The words for each pick but the plate's thickness, under a name by which to compare them."""
    session = result.session
    units = result.units
    ring = result.ring(RingKind.INTERMEDIATE)
    struts = f"struts in {ring.bays.across} x {ring.bays.high} bays"
    picks = {
        "spacing": f"spacing {sizes_words(session.plate.spacing, units)}",
        "ends": f"end spacing {sizes_words(session.plate.end_spacing, units)}",
        "struts": struts if ring.strutted else "no struts",
        "corners": f"{session.stiffeners.corners} corners",
        "stiffeners": f"stiffeners {ring_words(result.rings[RingKind.INTERMEDIATE])}",
    }
    if session.stiffeners.unbraced_length:
        picks["braces"] = (
            f"flange braces at {sizes_words(session.stiffeners.unbraced_length, units)}"
        )
    picks["angles"] = f"angles {ring_words(session.corner_angles)}"
    if session.bearing.lateral:
        picks["lateral"] = f"lateral load by {session.bearing.lateral}"
    picks["bearing"] = f"bearing rings {ring_words(result.rings[RingKind.BEARING])}"
    for item in result.takeoff.items:
        if item.group == "strut":
            picks[item.name] = f"{item.name} {item.size}"
    return picks


def _plate_changes(before: Result, after: Result) -> list[str]:
    sides_by_words: dict[str, list[str]] = {}
    for side, old, new in zip(SIDES, before.plates, after.plates, strict=True):
        if not math.isclose(old.thickness, new.thickness):
            words = ordered_thickness(new.thickness, after.session)
            sides_by_words.setdefault(words, []).append(side)
    changes = []
    for words, sides in sides_by_words.items():
        which = "all" if len(sides) == len(SIDES) else either(sides, "and")
        changes.append(f"{which} plate {words}")
    return changes


def what_changes(before: Result, after: Result) -> str:
    """The picks of `after` that differ from those of `before`, in words."""
    old_picks = _picks(before)
    changes = _plate_changes(before, after)
    changes += (words for name, words in _picks(after).items() if words != old_picks.get(name))
    return "; ".join(changes) or "the welds designed afresh"


def fix_of(before: Result, after: Result) -> Fix:
    """The remedy that turns a failing design into one that passes."""
    changes = differences(before.session, after.as_issued())
    return Fix(what_changes(before, after), changes, after)
