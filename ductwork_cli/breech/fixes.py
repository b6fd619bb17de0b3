"""What mends a failing breech opening: a thicker wall first, and then other members."""

from __future__ import annotations

import math

from ductwork_cli.checks.fixes import Fix, first_that_works, fix_between
from ductwork_cli.mechanics.units import MM
from ductwork_cli.session.kinds import show_exact

from .design import BreechResult, run
from .schema import PARTS, BreechFile, BreechPart

_WALL_STEP = {"US": 1 / 16, "SI": 2 * MM}
_MOST_WALL_STEPS = 24
_DEPTHS_TO_TRY = (None, 18, 24, 30, 36)  # nominal inches; None takes any up to the usual depth


def _passes(file: BreechFile, chapter: str) -> bool:
    return all(check.ok for check in run(file).checks if check.chapter == chapter)


def _with_adequate_wall(file: BreechFile) -> BreechFile:
    """The file with the thinnest wall that passes, in the usual steps, or else the last one tried."""
    units = file.context.units
    step = _WALL_STEP[units]
    steps_now = math.floor(file.stack.wall / step + 1e-9)
    for steps_added in range(1, _MOST_WALL_STEPS + 1):
        if file.faults() or _passes(file, "wall"):
            break
        thicker = (steps_now + steps_added) * step
        file = file.with_answers({"stack.wall": show_exact(thicker, "size", units)})
    return file


def _with_another_flat_bar(file: BreechFile) -> BreechFile:
    """For flat bars that fail, the file that selects another bar, or W shapes if no bar passes."""
    as_flat_bars = file.with_answers({"stiffeners.family": "FB"})
    if _passes(as_flat_bars, "stiffeners"):
        return file
    any_flat_bar = as_flat_bars.with_answers({"stiffeners.section": None, "stiffeners.depth": None})
    if _passes(any_flat_bar, "stiffeners"):
        return any_flat_bar
    return any_flat_bar.with_answers({"stiffeners.family": None})


def _with_adequate_members(file: BreechFile, part: BreechPart) -> BreechFile:
    """The file that selects this part from ever deeper shapes, until one passes."""
    for depth in _DEPTHS_TO_TRY:
        if file.faults() or _passes(file, part):
            break
        answer = None if depth is None else show_exact(depth, "size", file.context.units)
        file = file.with_answers({f"{part}.section": None, f"{part}.depth": answer})
    return file


def fixes(result: BreechResult) -> list[Fix]:
    """One fix, which changes only the parts that fail; or none, if that does not pass."""
    file = _with_adequate_wall(result.session)
    if file.faults():
        return []  # the wall has grown too thick for a thin shell
    if file.family("stiffeners") == "FB":
        file = _with_another_flat_bar(file)
    for part in PARTS:
        file = _with_adequate_members(file, part)

    confirmed = first_that_works(run, file, ladder=[{}])
    if not confirmed:
        return []
    _, mended = confirmed
    with_members_named = file.with_answers(mended.picks())
    return [fix_between(result.session, with_members_named, mended, facts=["stack.wall"])]
