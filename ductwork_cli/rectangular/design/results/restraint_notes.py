"""Where the plate's restraint was counted on, and what it saves."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ductwork_cli.checks.check import governing
from ductwork_cli.mechanics.terms import Plain
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.design import Design
from ductwork_cli.rectangular.design.selection.ring_selection import lightest_ring
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.parts import restraint
from ductwork_cli.session import SIDES
from ductwork_cli.session.errors import either
from ductwork_cli.session.kinds import show

from .takeoff import ring_items


def _scope(design: Design) -> Iterator[str]:
    basis, ring = design.basis, design.ring("stiffeners")
    solutions = [Analysis(basis, ring, cases) for cases in basis.cases.rings if cases.strength]
    outcomes: dict[str, list[str]] = {}
    for side, name in enumerate(SIDES):
        tests: list[Mapping[str, Plain]] = [restraint.arrangement(solutions[0].members[side])]
        if all(tests[0].values()):
            tests = [restraint.proportions(one.members[side], one.axial[side]) for one in solutions]
        failed = [reason for test in tests for reason, held in test.items() if not np.all(held)]
        partly = failed and any(np.any(test[failed[0]]) for test in tests)
        outcome = (
            f"the code's rule stands {'wherever' if partly else 'because'} {failed[0]}"
            if failed
            else "it applies"
        )
        outcomes.setdefault(outcome, []).append(name)
    for outcome, names in outcomes.items():
        yield f"On the {either(names, 'and')}, {outcome}."


def _saving(design: Design) -> str:
    session = design.session
    plain = session.with_values({"stiffeners.plate_restraint": False})
    series = session.context.catalogue.series(*session.series("stiffeners"))
    rings = [
        lightest_ring(basis_for(s), "stiffeners", series) if series else None
        for s in (session, plain)
    ]
    same = plain.with_values({"stiffeners.sections": design.pick("stiffeners").shapes})
    without = governing(type(design)(same).ring_checks("stiffeners")).ratio
    text = f"Without it their largest ratio would be {without:.3f}"
    if not rings[0] or not rings[1]:
        return f"{text}{', and none of this depth would pass' if rings[0] else ''}."
    light, heavy = (
        sum(i.weight for i in ring_items(design.basis, "stiffeners", r or ())) for r in rings
    )
    return f"{text}; it saves {show(heavy - light, 'weight', session.units)} on the lightest stiffeners."


@np.errstate(all="ignore")
def restraint_notes(design: Design) -> list[str]:
    if not design.session.stiffeners.plate_restraint:
        return []
    opening = (
        "The stiffeners count on the plate's restraint (Udall, 2007), which goes beyond the code."
    )
    return [
        " ".join([opening, *_scope(design), _saving(design), "The bearing rings follow the code."])
    ]
