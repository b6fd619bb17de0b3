"""What mends a failing frame.

A ladder is a list of changes to try in turn, from the slightest. The first that passes is its fix.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ductwork_cli.checks.fixes import Changes, Fix, first_that_works, fix_between
from ductwork_cli.checks.limit import PASS
from ductwork_cli.mechanics.units import MM
from ductwork_cli.session.kinds import show_exact, show_limit

from .result import SupportResult, run
from .schema import SupportFile

_FILLET_SIZES = {
    "US": [5 / 16, 3 / 8, 1 / 2, 5 / 8],
    "SI": [8 * MM, 10 * MM, 12 * MM, 16 * MM],
}
_COLUMN_STIFFENER = {"US": "3/4 in", "SI": "20 mm"}
_ANCHOR_CAPACITIES = ("base.anchor_tension", "base.anchor_shear")
_PICKED_PLATES = ("joint.gusset", "base.anchor_spacing", "base.thickness")
PICKED = ("frame.column", "frame.beam", *_PICKED_PLATES)


def _with_adequate_anchors(file: SupportFile, result: SupportResult) -> SupportFile:
    """The file with both of the anchors' capacities raised by as much as their interaction fails."""
    ratio = max(check.ratio for check in result.checks if check.id == "anchor_interaction")
    if ratio <= PASS or not math.isfinite(ratio):
        return file
    answers = {}
    for key in _ANCHOR_CAPACITIES:
        answers[key] = show_limit(ratio * file.values[key], "force", result.units, up=True)
    return file.with_answers(answers)


def _ladders(file: SupportFile) -> Iterator[list[Changes]]:
    """Three ladders: select again; enlarge the weld; change to W shapes with a stiffened column."""
    units = file.context.units
    # An answer of None removes its key, which is then selected again.
    new_plates: Changes = dict.fromkeys(_PICKED_PLATES)
    new_members: Changes = dict.fromkeys(PICKED)
    larger_welds = []
    for size in _FILLET_SIZES[units]:
        if size > file.joint.weld:
            larger_welds.append({"joint.weld": show_exact(size, "size", units)})

    yield [new_plates, new_members]

    with_new_plates = [weld | new_plates for weld in larger_welds]
    with_new_members = [weld | new_members for weld in larger_welds]
    yield with_new_plates + with_new_members

    stiffened = new_members | {
        "frame.family": "W",
        "joint.stiffener_thickness": _COLUMN_STIFFENER[units],
    }
    yield [stiffened] + [stiffened | weld for weld in larger_welds]


def _first_fix(file: SupportFile, ladder: Sequence[Changes]) -> Fix | None:
    """The first change of the ladder that passes, once it has anchors that are strong enough."""
    for changes in ladder:
        trial = file.with_answers(changes)
        if trial.faults():
            continue
        result = run(trial)
        if any(not check.ok and check.chapter != "base" for check in result.checks):
            continue
        trial = _with_adequate_anchors(trial.with_answers(result.picks()), result)
        confirmed = first_that_works(run, trial, ladder=[{}])
        if confirmed:
            mended_file, mended_result = confirmed
            return fix_between(file, mended_file, mended_result, facts=_ANCHOR_CAPACITIES)
    return None


def fixes(result: SupportResult) -> list[Fix]:
    """The slightest change that passes, and then any greater change that gives a lighter frame.

    None can mend a run that disagrees with its duct.
    """
    if any(check.chapter == "run" and not check.ok for check in result.checks):
        return []
    offered: list[Fix] = []
    for ladder in _ladders(result.session):
        fix = _first_fix(result.session, ladder)
        if fix is None:
            continue
        if not offered or fix.result.steel_weight < offered[-1].result.steel_weight:
            offered.append(fix)
    return offered
