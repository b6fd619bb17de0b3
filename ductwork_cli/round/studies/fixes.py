"""What mends a failing round duct: some of its picks, chosen again with the rest held."""

from __future__ import annotations

from collections.abc import Sequence

from ductwork_cli.checks.fixes import Fix, fix_between
from ductwork_cli.round.design.design import RoundResult
from ductwork_cli.round.schema import PICKS, PLATE_PICKS, WELD_KEYS, RoundSession

from .optimize import complete

_WELDS = tuple(WELD_KEYS.values())
_RINGS_AND_WELDS = (*_WELDS, "stiffeners.sections", "bearing.sections")

# A remedy is a list of trials, each the picks to choose again. The first that works is enough.
Remedy = Sequence[Sequence[str]]
_OTHER_RINGS: Remedy = [
    _WELDS,
    (*_WELDS, "stiffeners.sections"),
    (*_WELDS, "bearing.sections"),
    _RINGS_AND_WELDS,
    [key for key in PICKS if key not in PLATE_PICKS],
]
_OTHER_SPACING: Remedy = [(*_RINGS_AND_WELDS, "plate.spacing")]
_OTHER_THICKNESS: Remedy = [(*_RINGS_AND_WELDS, "plate.thickness")]
_NEW_DESIGN: Remedy = [PICKS]


def fixes(result: RoundResult) -> list[Fix]:
    """The remedies that pass, lightest first. A whole new design is offered only if none does."""
    issued = result.as_issued()
    remedies = (_OTHER_RINGS, _OTHER_SPACING, _OTHER_THICKNESS)
    designs = [_mended(issued, remedy) for remedy in remedies]
    if not any(designs):
        designs = [_mended(issued, _NEW_DESIGN)]

    by_words: dict[str, Fix] = {}  # two remedies may come to the same design
    for design in designs:
        if design:
            # The changes apply to the file. The words leave out what was selected and stays.
            changes = fix_between(result.session, design.session, design, facts=()).changes
            words = fix_between(issued, design.session, design, facts=()).words
            by_words.setdefault(words, Fix(words, changes, design))
    return sorted(by_words.values(), key=lambda fix: fix.result.steel_weight)


def _mended(session: RoundSession, remedy: Remedy) -> RoundResult | None:
    for picks in remedy:
        design = complete(session.with_answers(dict.fromkeys(picks)))
        if design and design.ok:
            return design
    return None
