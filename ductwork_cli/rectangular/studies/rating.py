"""What an existing duct can carry: each load raised, or each plate thinned, until a check fails."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ductwork_cli.checks.calculation import Study, Undecided, as_strict_json
from ductwork_cli.checks.check import Check, governing
from ductwork_cli.checks.limit import PASS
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
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.design.corrosion import CorrodedDesign, corroded
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.run import result_of, run
from ductwork_cli.rectangular.design.selection.free_ends import ratios_with_free_ends
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.struts import PIPE_KEYS, pipe_roles
from ductwork_cli.session import SIDES, InputError, Problem
from ductwork_cli.session.fields import Quantity
from ductwork_cli.session.kinds import to_unit

RATED_LOADS = RATED_PRESSURES | {"loads.ash": RatedLoad("ash_psf", "psf")}
_THINNEST = 0.02  # in

# The values are checked as one array, so many cost little more than one.
_SAFER_STEPS = 16
_HARDER_STEPS = 60
_VALUES_IN_A_REFINEMENT = 12
_REFINEMENTS = 3

# Gives the duct with one value changed. Given an array of values, it gives as many ducts at once.
DuctAt = Callable[[float | np.ndarray], Session]


@dataclass(frozen=True)
class Rating(Study):
    """The limits of a rectangular duct, each found with all else held."""

    result: Result  # the duct as it stands: corroded as surveyed, if there is a survey
    loads: dict[str, RatedLimit]  # by session key
    thickness: tuple[RatedLimit, ...]  # by side
    life: RatedLimit | None  # in years, if the survey has a corrosion rate

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `rate`: the duct's result, with its limits and what sets each."""
        limits: dict[str, object] = {}
        reasons: dict[str, object] = {}
        for key, load in RATED_LOADS.items():
            value = self.loads[key].value
            if value is not None:
                value = to_unit(value, load.quantity, load.unit)
            limits[load.json_key] = value
            reasons[load.json_key] = limited_by(self.loads[key])
        by_side = dict(zip(SIDES, self.thickness, strict=True))
        limits["min_thickness_in"] = {side: limit.value for side, limit in by_side.items()}
        reasons["min_thickness_in"] = {side: limited_by(limit) for side, limit in by_side.items()}
        reasons["years_left"] = limited_by(self.life)
        rating = {
            "limits": limits,
            "limited_by": reasons,
            "years_left": self.life.value if self.life else None,
        }
        return self.result.to_dict() | dict(as_strict_json(rating))


@np.errstate(all="ignore")
def rate(session: Session) -> Rating:
    """The limits of a duct whose members are named. Raises InputError if one is not."""
    problems = _missing_for_rating(session.checked())
    if problems:
        raise InputError(problems, session.source)
    has_corrosion_rate = bool(session.survey.corrosion_rate)
    if session.welds.design or session.connections.design:  # they stay as they were designed
        session = run(session).as_built()

    today = corroded(session)
    result = result_of(CorrodedDesign(today))
    doubts = [str(warning) for warning in session.survey_warnings()]
    rating = Rating(
        result=replace(
            result, warnings=(*result.warnings, *doubts), cautions=(*result.cautions, *doubts)
        ),
        loads={key: _load_limit(today, key) for key in RATED_LOADS},
        thickness=tuple(_thickness_limit(today, side) for side in Side),
        life=_life(session) if has_corrosion_rate else None,
    )
    return _with_ends_undecided(session, rating)


def _missing_for_rating(session: Session) -> list[Problem]:
    """The keys that a rating needs and a design does not."""
    member_keys = [f"{kind}.sections" for kind in RingKind]
    for kind in RingKind:
        member_keys += [PIPE_KEYS[kind][role] for role in pipe_roles(session, kind)]
    unnamed = (
        "is missing. A rating needs the members that the duct has, so name this one. "
        "'ductwork run' shows what the design selects."
    )
    problems = [Problem(key, unnamed) for key in member_keys if not session.values[key]]
    survey = session.survey
    if survey.corrosion_rate and not survey.thickness:
        problems.append(MISSING_SURVEY)
    if survey.pipe_corrosion_rate is not None and not survey.corrosion_rate:
        problems.append(Problem("survey.corrosion_rate", "is missing. The years left need it too."))
    return problems


def _load_limit(session: Session, key: str) -> RatedLimit:
    """The largest value of one load, up to the most that its key accepts."""
    field = session.FIELDS[key]
    assert isinstance(field, Quantity)
    _, largest = field.limits
    present = session.values[key]
    scan = _scan(safest=0.0, present=present, hardest=largest, first_step=max(present / 100, 1e-3))
    return _limit_search(lambda value: session.with_values({key: value})).limit(scan)


def _thickness_limit(session: Session, side: Side) -> RatedLimit:
    """The least thickness of one side's plate."""
    present = session.plate.thickness[side]
    scan = _scan(safest=3 * present, present=present, hardest=_THINNEST, first_step=present / 100)
    return _limit_search(partial(_with_thickness, session, side)).limit(scan)


def _life(session: Session) -> RatedLimit:
    """The years until corrosion makes the duct fail: 0 if it fails today."""
    duct_after = partial(corroded, session)
    search = _limit_search(duct_after)
    if not _passes(duct_after, np.zeros(1)).item():
        return RatedLimit(value=0.0, check=search.governing_check(0.0))
    return search.limit(_scan(safest=0.0, present=0.0, hardest=LONGEST_LIFE, first_step=0.1))


def _with_thickness(session: Session, side: Side, thickness: float | np.ndarray) -> Session:
    present = session.plate.thickness
    by_side = tuple(thickness if each == side else present[each] for each in Side)
    return session.with_values({"plate.thickness": by_side})


def _scan(safest: float, present: float, hardest: float, first_step: float) -> LimitScan:
    """Even steps on the safe side of the present value, and steps that grow on the other."""
    safer: list[float] = []
    if safest != present:
        safer = list(np.linspace(safest, present, _SAFER_STEPS, endpoint=False)[::-1])
    harder: list[float] = []
    room = abs(hardest - present)
    if room:
        distances = np.geomspace(min(first_step, room), room, _HARDER_STEPS)
        harder = list(present + np.sign(hardest - safest) * distances)
    return LimitScan(safer=safer, present=present, harder=harder)


def _limit_search(duct_at: DuctAt) -> LimitSearch:
    def governing_check(value: float) -> Check:
        return governing(CorrodedDesign(duct_at(value)).checks())

    def values_between(passing: float, failing: float) -> list[float]:
        return list(np.linspace(passing, failing, _VALUES_IN_A_REFINEMENT + 2)[1:-1])

    return LimitSearch(
        governing_check=governing_check,
        passes_at_once=partial(_passes, duct_at),
        values_between=values_between,
        refinements=_REFINEMENTS,
        looks_past_failure=True,
    )


def _passes(duct_at: DuctAt, values: np.ndarray) -> np.ndarray:
    """By value, whether the duct passes.

    The values run through the rules side by side, as candidates do in a search. The walls cost the
    most, so they are solved only for the values that pass the rest.
    """
    design = CorrodedDesign(duct_at(values))
    passes = np.full(values.shape, design.largest_other_ratio() <= PASS)
    if passes.any() and design.basis.plate.wall_cases:
        if not passes.all():
            design = CorrodedDesign(duct_at(values[passes]))
        passes[passes] = design.largest_wall_ratio() <= PASS
    return passes


def _ducts_at_limits(session: Session, rating: Rating) -> Iterator[Session]:
    """The duct at each limit that the rating gives."""
    today = corroded(session)
    if rating.life and rating.life.value:
        yield corroded(session, rating.life.value)
    for side, limit in zip(Side, rating.thickness, strict=True):
        if limit.value:
            yield _with_thickness(today, side, limit.value)
    for key, limit in rating.loads.items():
        if limit.value:
            yield today.with_values({key: limit.value})


def _fails_with_free_ends(session: Session) -> bool:
    design = CorrodedDesign(session)
    free_ends = ratios_with_free_ends(design.basis, design.ring(RingKind.INTERMEDIATE))
    return free_ends is not None and not free_ends.ok


def _with_ends_undecided(session: Session, rating: Rating) -> Rating:
    """The rating, made incomplete if a limit rests on plate ends that are only assumed to be held.

    A limit says that the duct passes there, so it must meet the same test as the duct today.
    """
    result = rating.result
    if not result.free_ends or not result.free_ends.ok or "plate.ends" in session.answers:
        return rating
    if not any(_fails_with_free_ends(duct) for duct in _ducts_at_limits(session, rating)):
        return rating
    ends = Undecided(
        item="plate_ends",
        key="plate.ends",
        text="The plate is taken as held, and with free ends the duct fails before it reaches the "
        "limits shown. Give plate.ends: free (expansion joints) or held.",
    )
    return replace(rating, result=replace(result, undecided=(*result.undecided, ends)))
