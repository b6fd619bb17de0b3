"""The remark on where the plate's restraint of the stiffeners was counted on, and what it saves."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ductwork_cli.checks.check import governing
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Plain
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.design import Design
from ductwork_cli.rectangular.design.selection.connections import strength_cases
from ductwork_cli.rectangular.design.selection.ring_selection import lightest_ring
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.parts import restraint
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.report.table import ratio_in_words
from ductwork_cli.session import SIDES
from ductwork_cli.session.errors import either
from ductwork_cli.session.kinds import show
from ductwork_cli.shapes import Shape

from .takeoff import ring_items


def _conditions(solutions: Sequence[RingAnalysis], side: Side) -> list[Mapping[str, Plain]]:
    """Whether each condition of Udall's method holds, by the reason to give if it does not.

    If the member is arranged as he studied it, they are those on its proportions and axial force,
    for each group of combinations.
    """
    arrangement = restraint.arrangement(solutions[0].members[side])
    if not all(arrangement.values()):
        return [arrangement]
    return [
        restraint.proportions(solution.members[side], solution.axial[side])
        for solution in solutions
    ]


def _outcome(groups_of_conditions: Sequence[Mapping[str, Plain]]) -> str:
    """The words for whether the method applies to one side, or the first reason why not."""
    for conditions in groups_of_conditions:
        for reason, holds in conditions.items():
            if not np.all(holds):
                sometimes_holds = any(np.any(group[reason]) for group in groups_of_conditions)
                conjunction = "wherever" if sometimes_holds else "because"
                return f"the code's rule stands {conjunction} {reason}"
    return "it applies"


def _where_it_applies(design: Design) -> Iterator[str]:
    """A sentence for each outcome, naming the sides that have it."""
    ring = design.ring(RingKind.INTERMEDIATE)
    solutions = [RingAnalysis(design.basis, ring, cases) for cases in strength_cases(design.basis)]
    sides_by_outcome: dict[str, list[str]] = {}
    for side in Side:
        outcome = _outcome(_conditions(solutions, side))
        sides_by_outcome.setdefault(outcome, []).append(SIDES[side])
    for outcome, names in sides_by_outcome.items():
        yield f"On the {either(names, 'and')}, {outcome}."


def _lightest_stiffeners(session: Session) -> tuple[Shape, ...] | None:
    series = session.context.catalogue.series(*session.series(RingKind.INTERMEDIATE))
    if not series:
        return None
    return lightest_ring(basis_for(session), RingKind.INTERMEDIATE, series)


def _largest_ratio_in_words(design: Design, unrestrained: Session) -> str:
    """The largest ratio that the design's own stiffeners would have without the restraint."""
    shapes = design.pick(RingKind.INTERMEDIATE).shapes
    same_stiffeners = unrestrained.with_values({"stiffeners.sections": shapes})
    design_class = type(design)  # which knows of corrosion, in a rating
    ratio = governing(design_class(same_stiffeners).ring_checks(RingKind.INTERMEDIATE)).ratio
    return f"{ratio:.3f}" if math.isfinite(ratio) else ratio_in_words(ratio)


def _what_it_saves(design: Design) -> str:
    session = design.session
    unrestrained = session.with_values({"stiffeners.plate_restraint": False})
    with_restraint = _lightest_stiffeners(session)
    without_restraint = _lightest_stiffeners(unrestrained)
    opening = (
        f"Without it their largest ratio would be {_largest_ratio_in_words(design, unrestrained)}"
    )
    if not with_restraint:
        return f"{opening}."
    if not without_restraint:
        return f"{opening}, and none of this depth would pass."

    def weight(shapes: Sequence[Shape]) -> float:
        return sum(item.weight for item in ring_items(design.basis, RingKind.INTERMEDIATE, shapes))

    saving = show(weight(without_restraint) - weight(with_restraint), "weight", session.units)
    return f"{opening}; it saves {saving} on the lightest stiffeners."


@np.errstate(all="ignore")
def restraint_notes(design: Design) -> list[str]:
    """The remark on the plate's restraint, if the session counts on it."""
    if not design.session.stiffeners.plate_restraint:
        return []
    sentences = [
        "The stiffeners count on the plate's restraint (Udall, 2007), which goes beyond the code.",
        *_where_it_applies(design),
        _what_it_saves(design),
        "The bearing rings follow the code.",
    ]
    return [" ".join(sentences)]
