"""What mends a failing breech opening."""

from __future__ import annotations

import math

from ductwork_cli.checks.fixes import Fix, first_that_works, plain_fix
from ductwork_cli.mechanics.units import MM
from ductwork_cli.session.kinds import exact

from .design import PARTS, BreechResult, run
from .schema import BreechFile

_WALL_STEP = {"US": 1 / 16, "SI": 2 * MM}
_DEEPER = (None, 18, 24, 30, 36)  # nominal inches; None takes any up to the usual depth
_MOST_STEPS = 24


def _sound_wall(file: BreechFile) -> BreechFile:
    """The thinnest that passes, in the usual steps."""
    units, wall = file.context.units, file.stack.wall
    step = _WALL_STEP[units]
    for n in range(_MOST_STEPS):
        if file.faults() or all(c.ok for c in run(file).checks if c.chapter == "wall"):
            break
        thicker = (math.floor(wall / step + 1e-9) + n + 1) * step
        file = file.with_answers({"stack.wall": exact(thicker, "size", units)})
    return file


def fixes(result: BreechResult) -> list[Fix]:
    file = _sound_wall(result.session)
    if file.family("stiffeners") == "FB":  # another bar, before any W shape
        bars = file.with_answers({"stiffeners.family": "FB"})
        if not all(check.ok for check in run(bars).checks if check.chapter == "stiffeners"):
            bars = bars.with_answers({"stiffeners.section": None, "stiffeners.depth": None})
            works = all(check.ok for check in run(bars).checks if check.chapter == "stiffeners")
            file = bars if works else bars.with_answers({"stiffeners.family": None})
    for part in PARTS:
        for depth in _DEEPER:
            if file.faults() or all(c.ok for c in run(file).checks if c.chapter == part):
                break
            size = depth and exact(depth, "size", result.units)
            file = file.with_answers({f"{part}.section": None, f"{part}.depth": size})
    if not (found := first_that_works(run, file, [{}])):
        return []
    return [
        plain_fix(result.session, file.with_answers(found[1].picks()), found[1], ["stack.wall"])
    ]
