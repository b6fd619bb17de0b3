"""The lightest or cheapest round duct, over thickness, spacing and both kinds of ring."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ductwork_cli.checks.calculation import Study, as_strict_json
from ductwork_cli.checks.check import Check, governing
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.studies.gap import gap
from ductwork_cli.mechanics.units import MM
from ductwork_cli.round.design.design import RoundResult, run
from ductwork_cli.round.schema import (
    LEAST_DIAMETER_OVER_THICKNESS,
    PICKS,
    PLATE_PICKS,
    RoundSession,
)
from ductwork_cli.round.search.proof import QUICK_WORK, THOROUGH_WORK
from ductwork_cli.round.search.stock import RingStocks
from ductwork_cli.session import InputError, Problem
from ductwork_cli.session.kinds import show_exact

from .shell_search import Progress, ShellSearch
from .space import RoundSpace, bay_counts, cost_of, stock_to_optimize, thicknesses, with_shell

_SPACING_STEPS = {"US": (1.0, 0.01), "SI": (10 * MM, 0.1 * MM)}  # to round a spacing to
_ALTERNATIVES = 2
_ALTERNATIVE_MARGIN = 1.15  # the most that one may cost, over the best's cost


@dataclass(frozen=True)
class RoundOptimum(Study):
    """What `optimize` found. If nothing passes, `result` is the strongest design, and fails."""

    result: RoundResult
    own: RoundResult | None  # the session's design, if it has one that passes
    alternatives: Sequence[RoundResult]  # of other thicknesses
    held: Sequence[str]  # the picks that stayed as in the session
    stopped_early: bool = False  # by Ctrl-C
    gap: float = 0.0  # the share of its cost by which another design may yet beat it

    @property
    def session(self) -> RoundSession:
        return self.result.session

    @property
    def blocking(self) -> Check | None:
        """The check that the strongest design fails by most, if nothing passes."""
        return None if self.ok else governing(self.result.checks)

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `optimize`: the winner's result, with the keys of the search."""
        alternatives = []
        for result in self.alternatives:
            summary = {key: value for key, value in result.to_dict().items() if key != "checks"}
            alternatives.append(summary | self._cost_entry(result))
        saving = None
        if self.own and self.ok:
            saving = self.own.steel_weight - self.result.steel_weight
        blocking = self.blocking
        search = {
            **self._cost_entry(self.result),
            "saving_lb": saving,
            "blocked_by": f"{blocking.member}: {blocking.check}" if blocking else None,
            "gap": self.gap if self.ok else None,
            "stopped_early": self.stopped_early,
            "held": self.held,
            "alternatives": alternatives,
        }
        return self.result.to_dict() | dict(as_strict_json(search))

    def _cost_entry(self, result: RoundResult) -> dict[str, float]:
        by_cost = self.session.optimize.objective == "cost"
        return {"cost": cost_of(result.built)} if by_cost else {}


def complete(session: RoundSession) -> RoundResult | None:
    """The best design with the picks that the session has, or None if none passes."""
    plate = session.plate
    space = RoundSpace(
        thicknesses=[plate.thickness] if plate.thickness else thicknesses(session),
        bay_counts=[session.bays] if plate.spacing else bay_counts(session),
        stocks=RingStocks.of(session),
    )
    search = ShellSearch(session, space)
    search.run(QUICK_WORK)
    designs = search.designs()
    return _issued(session, designs[0]) if designs else None


def optimize(session: RoundSession, progress: Progress | None = None) -> RoundOptimum:
    """The best design in the space that the session's `optimize` section describes.

    `progress` is called with the best cost so far and the proved bound. On Ctrl-C the best so far
    is returned, if there is one, as `stopped_early`.
    """
    held = _held_families(session.checked(excused=PLATE_PICKS))
    inputs = session.with_answers({key: None for key in PICKS if key not in held})
    space = _space_to_optimize(session, inputs)
    search = ShellSearch(inputs, space, margin=_ALTERNATIVE_MARGIN, progress=progress)
    stopped_early = False
    try:
        search.run(THOROUGH_WORK)
    except KeyboardInterrupt:
        if not search.designs():
            raise
        stopped_early = True

    results = [_issued(inputs, built) for built in search.designs()[: 1 + _ALTERNATIVES]]
    own = _own_design_if_passing(session)
    if own and space.includes(own.built):
        results = _with_own_design_competing(results, own)
    best, *others = results or [_strongest(inputs, space)]
    best_cost = cost_of(best.built)
    return RoundOptimum(
        result=best,
        own=own,
        alternatives=[
            other for other in others if cost_of(other.built) <= _ALTERNATIVE_MARGIN * best_cost
        ],
        held=held,
        stopped_early=stopped_early,
        gap=gap(best_cost, search.bound),
    )


def _held_families(session: RoundSession) -> list[str]:
    """The keys of the families that the session gives, unless an `optimize` key frees them."""
    wanted = session.optimize
    if wanted.free_all or wanted.families or wanted.sections:
        return []
    return [f"{kind}.family" for kind in RingKind if session.values[f"{kind}.family"]]


def _space_to_optimize(session: RoundSession, inputs: RoundSession) -> RoundSpace:
    """The space for `inputs`, the session less its picks. It takes in the session's own shell."""
    plates = thicknesses(session)
    if not plates:
        message = f"has no plate under 1/{LEAST_DIAMETER_OVER_THICKNESS} of the diameter. Give thinner ones."
        raise InputError([Problem("optimize.thickness", message)], session.source)
    stocks = RingStocks(
        ring=stock_to_optimize(inputs, RingKind.INTERMEDIATE),
        support=stock_to_optimize(inputs, RingKind.BEARING),
    )
    return RoundSpace(thicknesses=plates, bay_counts=bay_counts(session), stocks=stocks)


def _own_design_if_passing(session: RoundSession) -> RoundResult | None:
    if session.faults():
        return None
    own = run(session)
    return own if own.ok else None


def _with_own_design_competing(results: list[RoundResult], own: RoundResult) -> list[RoundResult]:
    """The results, with the session's own design put first unless one of them beats it."""
    if any(cost_of(result.built) < cost_of(own.built) * (1 - 1e-9) for result in results):
        return results
    own_thickness = own.built.plate.thickness
    others = [result for result in results if result.built.plate.thickness != own_thickness]
    return [run(own.as_issued()), *others]


def _strongest(inputs: RoundSession, space: RoundSpace) -> RoundResult:
    """The thickest plate at the closest spacing, with the strongest rings."""
    shell = with_shell(inputs, space.thicknesses[-1], space.bay_counts[-1])
    rings = {f"{stock.kind}.sections": stock.strongest(shell) for stock in space.stocks}
    return _issued(inputs, shell.with_values(rings))


def _issued(session: RoundSession, built: RoundSession) -> RoundResult:
    """The result of `run`, with each pick that the session lacks answered as it is in `built`."""
    picks = {
        "plate.thickness": show_exact(built.plate.thickness, "size", session.units),
        "plate.spacing": _spacing_as_answer(built),
        "stiffeners.sections": built.stiffeners.sections.name,
        "bearing.sections": built.bearing.sections.name,
    }
    lacking = {key: raw for key, raw in picks.items() if not session.values[key]}
    result = run(session.with_answers(lacking))
    return replace(result, session=result.as_issued())


def _spacing_as_answer(built: RoundSession) -> str:
    """A round figure for the spacing that gives the design's number of bays."""
    for step in _SPACING_STEPS[built.units]:
        spacing = math.ceil(built.duct.span / built.bays / step - 1e-9) * step
        if built.with_values({"plate.spacing": spacing}).bays == built.bays:
            break
    return show_exact(spacing, "size", built.units)
