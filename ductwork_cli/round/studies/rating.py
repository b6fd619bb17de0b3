"""What an existing round duct can carry: each load raised, or the shell thinned, until it fails."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ductwork_cli.checks.calculation import Study, strict
from ductwork_cli.checks.check import Check, governing
from ductwork_cli.common.studies.rating import RATED_LOADS, RatedLimit
from ductwork_cli.round.design.design import RoundResult, checks_of, corroded, result_of
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.schema import RINGS, THICKEST, RoundSession
from ductwork_cli.round.search.lightest import select
from ductwork_cli.session import InputError, Problem
from ductwork_cli.session.kinds import to_unit

# Each rated load: its JSON key and that key's unit.
RATED = {key: names for key, names in RATED_LOADS.items() if key.startswith("pressure.")} | {
    "loads.ash_depth": ("ash_depth_in", "in")
}
_MOST_GAS = 1000 * 5.2 / 144  # the limit of the input
_HORIZON = 1000.0  # years

Vary = Callable[[float], RoundSession]


@dataclass(frozen=True)
class RoundRating(Study):
    """`result` is the duct as it stands: corroded as surveyed, if there is a survey."""

    result: RoundResult
    loads: dict[str, RatedLimit]  # without ash, if it has no density
    thickness: RatedLimit
    life: RatedLimit | None

    def to_dict(self) -> dict[str, Any]:
        def reason(bound: RatedLimit | None) -> str | None:
            return f"{bound.check.member}: {bound.check.check}" if bound and bound.check else None

        limits: dict[str, Any] = {}
        reasons = {}
        for key, (name, unit) in RATED.items():
            value = bound.value if (bound := self.loads.get(key)) else None
            limits[name] = value and to_unit(value, "size" if unit == "in" else "area load", unit)
            reasons[name] = reason(bound)
        extra = {
            "limits": limits | {"min_thickness_in": self.thickness.value},
            "limited_by": reasons | {"min_thickness_in": reason(self.thickness), "years_left": reason(self.life)},
            "years_left": self.life and self.life.value,
        }  # fmt: skip
        return self.result.to_dict() | dict(strict(extra))


def _boundary(vary: Vary, safest: float, now: float, last: float) -> RatedLimit:
    """The end of the stretch that passes around `now`, or else of the nearest before it. A ratio
    need not rise steadily with a load, so the way is scanned before it is bisected."""

    def worst(value: float) -> Check:
        return governing(checks_of(RoundModel(vary(value))))

    good, bad = now, None
    if worst(now).ok:
        for value in now + (last - now) * np.linspace(0, 1, 17)[1:] ** 3:
            if not worst(value).ok:
                bad = value
                break
            good = value
    else:
        bad = now
        for good in np.linspace(now, safest, 9)[1:]:
            if worst(good).ok:
                break
            bad = good
        else:
            return RatedLimit(None, worst(now))
    if bad is None:
        return RatedLimit(None, None)
    for _ in range(12):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if worst(middle).ok else (good, middle)
    return RatedLimit(float(good), worst(bad))


def rate(session: RoundSession) -> RoundRating:
    """The limits of a duct whose rings are named, each with all else held."""
    survey = session.checked().survey
    problems = [
        Problem(key, "is missing. A rating needs the members that the duct has.")
        for stage in RINGS
        if not session.values[key := f"{stage}.sections"]
    ]
    if survey.corrosion_rate and not survey.thickness:
        problems.append(Problem("survey.thickness", "is missing. The years left start from it."))
    if problems:
        raise InputError(problems, session.source)
    built = select(session)  # its welds stay as they were designed
    now, diameter = corroded(built), session.duct.diameter

    def vary(key: str) -> Vary:
        return lambda value: now.with_values({key: float(value)})

    loads = {
        key: _boundary(vary(key), 0.0, now.values[key], diameter if "ash" in key else _MOST_GAS)
        for key in RATED
        if "ash" not in key or now.loads.ash_density
    }
    t, result = now.plate.thickness, result_of(session, now)
    thickness = _boundary(vary("plate.thickness"), min(3 * t, max(t, diameter / THICKEST)), t, 0.01)
    life = None
    if survey.corrosion_rate:
        life = RatedLimit(0.0, governing(result.checks))
        if result.ok:
            years = min(_HORIZON, t / survey.corrosion_rate)
            life = _boundary(partial(corroded, built), 0.0, 0.0, years)
    return RoundRating(result, loads, thickness, life)
