"""The lightest or cheapest round duct, over thickness, spacing and both kinds of ring."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

from ductwork_cli.checks.calculation import Study, strict
from ductwork_cli.checks.check import Check, governing
from ductwork_cli.common.studies.gap import gap
from ductwork_cli.mechanics.units import MM
from ductwork_cli.round.design.design import RoundResult, bill, run, shell_weight, weld_length
from ductwork_cli.round.schema import (
    FAMILIES,
    LONGEST_BAY,
    MOST_BAYS,
    PICKS,
    PLATE_PICKS,
    RINGS,
    THICKEST,
    THINNEST,
    RoundSession,
)
from ductwork_cli.round.search.proof import BRISK, THOROUGH, Proof
from ductwork_cli.round.search.selection import Judge, Stock, fit_rings
from ductwork_cli.session import InputError, Problem
from ductwork_cli.session.kinds import exact
from ductwork_cli.shapes import Shape
from ductwork_cli.shop.stock_plate import every_thickness

_CLOSEST = 24.0  # in, or a quarter of the diameter
_SPACING_STEPS = {"US": (1.0, 0.01), "SI": (10 * MM, 0.1 * MM)}
_ALTERNATIVES = 2
_PATIENCE = 2  # closer spacings that may gain nothing, before the next thickness is tried
_NEAR = 1.15  # of the best's cost, for an alternative


def thicknesses(session: RoundSession) -> list[float]:
    """Structural, and within the range of the method."""
    own, diameter = session.plate.thickness, session.duct.diameter
    stock = every_thickness(session.plate_order)
    wanted = session.optimize.thickness or [*stock, *[own] * bool(own)]
    thin = {round(t, 12) for t in wanted if t <= diameter / THICKEST * (1 + 1e-9)}
    return sorted({t for t in thin if t >= diameter / THINNEST * (1 - 1e-9)} or thin)


def bay_counts(session: RoundSession) -> list[int]:
    span, diameter = session.duct.span, session.duct.diameter

    def count(spacing: float) -> int:
        return min(session.with_values({"plate.spacing": spacing}).bays, MOST_BAYS)

    if session.optimize.spacing:
        return sorted(set(map(count, session.optimize.spacing)))
    fewest = count(min(LONGEST_BAY * diameter, 480))
    most = min(max(fewest, int(span / max(_CLOSEST, diameter / 4))), MOST_BAYS)
    return sorted({*range(fewest, most + 1), *([session.bays] if session.plate.spacing else [])})


def spacing_text(session: RoundSession, bays: int) -> str:
    """A round figure that gives this many bays."""
    for step in _SPACING_STEPS[session.units]:
        spacing = math.ceil(session.duct.span / bays / step - 1e-9) * step
        if session.with_values({"plate.spacing": spacing}).bays == bays:
            break
    return exact(spacing, "size", session.units)


def _plate_cost(session: RoundSession) -> float:
    by_cost = session.optimize.objective == "cost"
    return shell_weight(session) * (session.optimize.rates.plate if by_cost else 1.0)


def cost_of(built: RoundSession) -> Any:
    shell, *rings = bill(built)
    if built.optimize.objective != "cost":
        return shell.weight + sum(item.weight for item in rings)
    rates = built.optimize.rates
    steel = shell.weight * rates.plate + sum(item.weight for item in rings) * rates.shapes
    return steel + weld_length(built) * (rates.weld or 0) + (built.bays + 2) * (rates.piece or 0)


def issued(session: RoundSession, built: RoundSession) -> RoundResult:
    """With the picks that the session lacks named as they were found."""
    picks = {
        "plate.thickness": exact(built.plate.thickness, "size", session.units),
        "plate.spacing": spacing_text(built, built.bays),
        **{f"{stage}.sections": built.values[f"{stage}.sections"].name for stage in RINGS},
    }
    lacking = {key: raw for key, raw in picks.items() if not session.values[key]}
    result = run(session.with_answers(lacking))
    return replace(result, session=result.as_issued())


@dataclass
class RoundSearch:
    """`found` has the best design of each thickness."""

    session: RoundSession
    stocks: Sequence[Stock]
    found: dict[float, RoundSession]
    margin: float = 1.0  # by which another thickness may cost more, and still be kept
    bound: float = 0.0  # nothing that passes costs less

    def __post_init__(self) -> None:
        self.judge = Judge(self.session)

    def over(
        self,
        plates: Sequence[float],
        counts: Sequence[int],
        work: float,
        progress: Callable[[float], None] = lambda _: None,
    ) -> None:
        """A quick search finds a good design, and then all that are cheaper are gone through."""
        self._quickly(plates, counts, progress)
        if not self.found:
            return
        best = cost_of(self.ranked()[0])
        shells = (self._shell(t, bays) for t, bays in product(plates, counts))
        cheaper = [shell for shell in shells if _plate_cost(shell) < best]
        proof = Proof(cheaper, self.stocks, self.judge, cost_of, best, work)
        try:
            for built in proof.better():
                self.found |= {built.plate.thickness: built} if built else {}
                self.bound = proof.bound
                progress(proof.best)
        finally:
            self.bound = proof.bound

    def _shell(self, t: float, bays: int) -> RoundSession:
        spacing = self.session.duct.span / bays
        return self.session.with_values({"plate.thickness": t, "plate.spacing": spacing})

    def _quickly(
        self, plates: Sequence[float], counts: Sequence[int], progress: Callable[[float], None]
    ) -> None:
        best = math.inf
        for t in plates:
            most, misses = best * self.margin, 0
            if _plate_cost(self._shell(t, 2)) >= most:
                break
            for bays in counts:
                if built := fit_rings(self._shell(t, bays), self.stocks, self.judge, cost_of, most):
                    self.found[t], most, misses = built, cost_of(built), 0
                    progress(best := min(best, most))
                elif t in self.found and (misses := misses + 1) == _PATIENCE:
                    break

    def ranked(self) -> list[RoundSession]:
        return sorted(self.found.values(), key=cost_of)


def complete(session: RoundSession) -> RoundResult | None:
    """The best design with the picks that the session has, if any passes."""
    plate = session.plate
    search = RoundSearch(session, [Stock.of(session, stage) for stage in RINGS], {})
    search.over(
        [plate.thickness] if plate.thickness else thicknesses(session),
        [session.bays] if plate.spacing else bay_counts(session),
        BRISK,
    )
    return issued(session, search.ranked()[0]) if search.found else None


@dataclass(frozen=True)
class RoundOptimum(Study):
    """If nothing that was tried passes, `result` is the strongest design, and fails."""

    result: RoundResult
    own: RoundResult | None  # the session's design, if it has one that passes
    alternatives: Sequence[RoundResult]
    held: Sequence[str]
    stopped_early: bool = False
    gap: float = 0.0  # the part of its cost by which another design may yet beat it

    @property
    def session(self) -> RoundSession:
        return self.result.session

    @property
    def blocking(self) -> Check | None:
        return None if self.ok else governing(self.result.checks)

    def to_dict(self) -> dict[str, Any]:
        def cost(result: RoundResult) -> dict[str, float]:
            by_cost = self.session.optimize.objective == "cost"
            return {"cost": cost_of(result.built)} if by_cost else {}

        own, block = self.own, self.blocking
        extra = {
            **cost(self.result),
            "saving_lb": own.steel_weight - self.result.steel_weight if own and self.ok else None,
            "blocked_by": block and f"{block.member}: {block.check}",
            "gap": self.gap if self.ok else None,
            "stopped_early": self.stopped_early,
            "held": self.held,
            "alternatives": [
                {k: v for k, v in one.to_dict().items() if k != "checks"} | cost(one)
                for one in self.alternatives
            ],
        }
        return self.result.to_dict() | dict(strict(extra))


def _shapes(session: RoundSession, stage: str) -> list[Shape]:
    wanted, own = session.optimize, session.values[f"{stage}.family"]
    families = wanted.families or ([own] if own else FAMILIES)
    families = FAMILIES if "all" in families else families
    shapes = wanted.sections or [s for f in families for s in session.context.catalogue.family(f)]
    least, most = (wanted.min_depth or 0) * 0.975, (wanted.max_depth or math.inf) * 1.025
    if not (kept := [shape for shape in shapes if least <= shape.nominal_depth <= most]):
        key = "optimize.max_depth" if wanted.max_depth else "optimize.min_depth"
        raise InputError(
            [Problem(key, "leaves no shape to try. Widen the depths.")], session.source
        )
    return kept


def optimize(
    session: RoundSession, progress: Callable[[float | None, float], None] | None = None
) -> RoundOptimum:
    """`progress` is called with the best cost so far and the bound. On Ctrl-C the best so far is the result."""
    wanted = session.checked(excused=PLATE_PICKS).optimize
    freed = wanted.free_all or wanted.families or wanted.sections
    held = [key for stage in RINGS if session.values[key := f"{stage}.family"] and not freed]
    inputs = session.with_answers(dict.fromkeys(set(PICKS) - set(held)))
    plates, counts = thicknesses(session), bay_counts(session)
    if not plates:
        message = f"has no plate under 1/{THICKEST} of the diameter. Give thinner ones."
        raise InputError([Problem("optimize.thickness", message)], session.source)
    stocks = [Stock(inputs, stage, _shapes(inputs, stage)) for stage in RINGS]
    search, stopped = RoundSearch(inputs, stocks, {}, _NEAR), False

    def tell(best: float) -> None:
        if progress:
            progress(best, search.bound or -math.inf)

    try:
        search.over(plates, counts, THOROUGH, tell)
    except KeyboardInterrupt:
        if not (stopped := bool(search.found)):
            raise
    results = [issued(inputs, built) for built in search.ranked()[: 1 + _ALTERNATIVES]]
    own = None if session.faults() else run(session)
    own = own if own and own.ok else None
    if own and _is_in_space(own.built, plates, counts, stocks):
        better = [one for one in results if cost_of(one.built) < cost_of(own.built) * (1 - 1e-9)]
        if not better:
            others = [
                one for one in results if one.built.plate.thickness != own.built.plate.thickness
            ]
            results = [run(own.as_issued()), *others]
    if not results:
        stout = inputs.with_values(
            {"plate.thickness": plates[-1], "plate.spacing": inputs.duct.span / counts[-1]}
        )
        rings = {f"{stock.stage}.sections": stock.worth_trying(stout)[-1] for stock in stocks}
        results = [issued(inputs, stout.with_values(rings))]
    near = [x for x in results[1:] if cost_of(x.built) <= _NEAR * cost_of(results[0].built)]
    return RoundOptimum(
        results[0], own, near, held, stopped, gap(cost_of(results[0].built), search.bound)
    )


def _is_in_space(
    built: RoundSession, plates: Sequence[float], counts: Sequence[int], stocks: Sequence[Stock]
) -> bool:
    stocked = all(built.values[f"{stock.stage}.sections"] in stock.shapes for stock in stocks)
    return stocked and round(built.plate.thickness, 12) in plates and built.bays in counts
