"""What an existing round duct can carry: each load raised, or the shell thinned, until it fails."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ductwork_cli.checks.calculation import Study, as_strict_json
from ductwork_cli.checks.check import Check, governing
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.studies.rating import (
    LONGEST_LIFE,
    MISSING_SURVEY,
    RATED_PRESSURES,
    LimitScan,
    LimitSearch,
    RatedLimit,
    RatedLoad,
    limited_by,
)
from ductwork_cli.round.design.design import RoundResult, checks_of, corroded, result_of
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.schema import LEAST_DIAMETER_OVER_THICKNESS, RoundSession
from ductwork_cli.round.search.lightest import select_rings_and_welds
from ductwork_cli.session import InputError, Problem
from ductwork_cli.session.kinds import to_unit

_ASH_DEPTH = "loads.ash_depth"
RATED_LOADS = RATED_PRESSURES | {_ASH_DEPTH: RatedLoad("ash_depth_in", "in", quantity="size")}
_MOST_GAS_PRESSURE = 1000 * 5.2 / 144  # psi: 1000 in of water, the most that its keys accept
_THINNEST = 0.01  # in

# Each value needs its own solution of the shell, so there are few.
_SAFER_STEPS = 8
_HARDER_STEPS = 16
_BISECTIONS = 12


@dataclass(frozen=True)
class RoundRating(Study):
    """The limits of a round duct, each found with all else held."""

    result: RoundResult  # the duct as it stands: corroded as surveyed, if there is a survey
    loads: dict[str, RatedLimit]  # by session key; without ash, if it has no density
    thickness: RatedLimit
    life: RatedLimit | None  # in years, if the survey has a corrosion rate

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `rate`: the duct's result, with its limits and what sets each."""
        limits: dict[str, float | None] = {}
        reasons: dict[str, str | None] = {}
        for key, load in RATED_LOADS.items():
            limit = self.loads.get(key)
            limits[load.json_key] = None
            if limit and limit.value is not None:
                limits[load.json_key] = to_unit(limit.value, load.quantity, load.unit)
            reasons[load.json_key] = limited_by(limit)
        limits["min_thickness_in"] = self.thickness.value
        reasons["min_thickness_in"] = limited_by(self.thickness)
        reasons["years_left"] = limited_by(self.life)
        rating = {
            "limits": limits,
            "limited_by": reasons,
            "years_left": self.life.value if self.life else None,
        }
        return self.result.to_dict() | dict(as_strict_json(rating))


def rate(session: RoundSession) -> RoundRating:
    """The limits of a duct whose rings are named. Raises InputError if one is not."""
    problems = _missing_for_rating(session.checked())
    if problems:
        raise InputError(problems, session.source)
    built = select_rings_and_welds(session)  # its welds stay as they were designed
    today = corroded(built)
    diameter = session.duct.diameter

    loads = {
        key: _limit_of_key(today, key, safest=0.0, hardest=_MOST_GAS_PRESSURE)
        for key in RATED_PRESSURES
    }
    if today.loads.ash_density:
        loads[_ASH_DEPTH] = _limit_of_key(today, _ASH_DEPTH, safest=0.0, hardest=diameter)

    present = today.plate.thickness
    thickest_in_method = max(present, diameter / LEAST_DIAMETER_OVER_THICKNESS)
    thickness = _limit_of_key(
        today, "plate.thickness", safest=min(3 * present, thickest_in_method), hardest=_THINNEST
    )

    result = result_of(session, today)
    corrosion_rate = session.survey.corrosion_rate
    if not corrosion_rate:
        life = None
    elif not result.ok:
        life = RatedLimit(value=0.0, check=governing(result.checks))
    else:
        years = min(LONGEST_LIFE, present / corrosion_rate)
        life = _limit(partial(corroded, built), safest=0.0, present=0.0, hardest=years)
    return RoundRating(result=result, loads=loads, thickness=thickness, life=life)


def _missing_for_rating(session: RoundSession) -> list[Problem]:
    """The keys that a rating needs and a design does not."""
    member_keys = [f"{kind}.sections" for kind in RingKind]
    unnamed = "is missing. A rating needs the members that the duct has."
    problems = [Problem(key, unnamed) for key in member_keys if not session.values[key]]
    if session.survey.corrosion_rate and not session.survey.thickness:
        problems.append(MISSING_SURVEY)
    return problems


def _limit_of_key(session: RoundSession, key: str, safest: float, hardest: float) -> RatedLimit:
    def duct_at(value: float) -> RoundSession:
        return session.with_values({key: float(value)})

    return _limit(duct_at, safest=safest, present=session.values[key], hardest=hardest)


def _limit(
    duct_at: Callable[[float], RoundSession], safest: float, present: float, hardest: float
) -> RatedLimit:
    """The limit of one value. The scan's steps grow from the present value to the hardest."""

    def governing_check(value: float) -> Check:
        return governing(checks_of(RoundModel(duct_at(value))))

    search = LimitSearch(
        governing_check=governing_check,
        passes_at_once=None,
        values_between=lambda passing, failing: [(passing + failing) / 2],
        refinements=_BISECTIONS,
        looks_past_failure=False,
    )
    share_of_the_way = np.linspace(0, 1, _HARDER_STEPS + 1)[1:] ** 3
    scan = LimitScan(
        safer=list(np.linspace(present, safest, _SAFER_STEPS + 1)[1:]),
        present=present,
        harder=list(present + (hardest - present) * share_of_the_way),
    )
    return search.limit(scan)
