"""What mends a failing frame."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ductwork_cli.checks.fixes import Changes, Fix, first_that_works, plain_fix
from ductwork_cli.checks.limit import PASS
from ductwork_cli.mechanics.units import MM
from ductwork_cli.session.kinds import exact, show_limit

from .result import SupportResult, run
from .schema import SupportFile

_WELDS = {"US": [n / 16 for n in (5, 6, 8, 10)], "SI": [n * MM for n in (8, 10, 12, 16)]}
_STIFFENER = {"US": "3/4 in", "SI": "20 mm"}
_ANCHORS = ("base.anchor_tension", "base.anchor_shear")
PICKED = ("frame.column", "frame.beam", "joint.gusset", "base.anchor_spacing", "base.thickness")


def _with_anchors(file: SupportFile, result: SupportResult) -> SupportFile:
    """Both capacities raised by as much as their interaction fails."""
    ratio = max(check.ratio for check in result.checks if check.id == "anchor_interaction")
    if ratio <= PASS or not math.isfinite(ratio):
        return file
    needed = {key: ratio * file.values[key] for key in _ANCHORS}
    units = result.units
    return file.with_answers({k: show_limit(v, "force", units, up=True) for k, v in needed.items()})


def _ladders(file: SupportFile) -> Iterator[list[Changes]]:
    units, afresh = file.context.units, dict.fromkeys(PICKED)
    base = dict.fromkeys(PICKED[2:])
    welds = [exact(size, "size", units) for size in _WELDS[units] if size > file.joint.weld]
    yield [base, afresh]
    yield [{"joint.weld": weld, **kept} for kept in (base, afresh) for weld in welds]
    stiffened = {"frame.family": "W", "joint.stiffener_thickness": _STIFFENER[units]}
    yield [afresh | stiffened, *(afresh | stiffened | {"joint.weld": weld} for weld in welds)]


def _mended(file: SupportFile, ladder: Sequence[Changes]) -> Fix | None:
    for changes in ladder:
        if (trial := file.with_answers(changes)).faults():
            continue
        result = run(trial)
        trial = _with_anchors(trial.with_answers(result.picks()), result)
        if all(c.ok or c.chapter == "base" for c in result.checks) and (
            found := first_that_works(run, trial, [{}])
        ):
            return plain_fix(file, *found, _ANCHORS)
    return None


def fixes(result: SupportResult) -> list[Fix]:
    """The least change first, and then any that is lighter. None can mend a run that disagrees
    with its duct."""
    if any(check.chapter == "run" and not check.ok for check in result.checks):
        return []
    found: list[Fix] = []
    for ladder in _ladders(result.session):
        fix = _mended(result.session, ladder)
        if fix and (not found or fix.result.steel_weight < found[-1].result.steel_weight):
            found.append(fix)
    return found
