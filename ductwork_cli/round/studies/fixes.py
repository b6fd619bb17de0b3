"""What mends a failing round duct."""

from __future__ import annotations

from ductwork_cli.checks.fixes import Fix, plain_fix
from ductwork_cli.round.design.design import RoundResult
from ductwork_cli.round.schema import PICKS, PLATE_PICKS, RINGS, WELD_KEYS

from .optimize import complete

_WELDS = tuple(WELD_KEYS.values())
_RINGS = (*_WELDS, *(f"{stage}.sections" for stage in RINGS))
# The picks to choose again. The first of a list that works makes the rest of it needless.
_TRIALS = (
    (_WELDS, *((*_WELDS, f"{stage}.sections") for stage in RINGS), _RINGS, set(PICKS) - set(PLATE_PICKS)),
    ((*_RINGS, "plate.spacing"),),
    ((*_RINGS, "plate.thickness"),),
)  # fmt: skip


def fixes(result: RoundResult) -> list[Fix]:
    before, found = result.as_issued(), dict[str, Fix]()
    for ladder in (*_TRIALS, (PICKS,)):
        if found and ladder == (PICKS,):
            break
        trials = (complete(before.with_answers(dict.fromkeys(keys))) for keys in ladder)
        if mended := next((one for one in trials if one and one.ok), None):
            changes = plain_fix(result.session, mended.session, mended, ()).changes
            words = plain_fix(before, mended.session, mended, ()).words
            found.setdefault(words, Fix(words, changes, mended))
    return sorted(found.values(), key=lambda fix: fix.result.steel_weight)
