"""What an existing duct can carry: each load raised, or each plate thinned, until a check fails."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ductwork_cli.checks.calculation import Study, Undecided, strict
from ductwork_cli.checks.check import Check, governing
from ductwork_cli.checks.limit import PASS
from ductwork_cli.common.studies.rating import RATED_LOADS, RatedLimit
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.design.corrosion import CorrodedDesign, corroded
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.run import result_of, run
from ductwork_cli.rectangular.design.selection.free_ends import with_free_ends
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.struts import PIPE_KEYS, RINGS, pipe_roles
from ductwork_cli.session import SIDES, InputError, Problem
from ductwork_cli.session.fields import Quantity
from ductwork_cli.session.kinds import to_unit

_THINNEST = 0.02
_HORIZON = 1000.0  # years

Vary = Callable[[Any], Session]


@dataclass(frozen=True)
class Rating(Study):
    """`result` is the duct as it stands: corroded as surveyed, if there is a survey."""

    result: Result
    loads: dict[str, RatedLimit]
    thickness: tuple[RatedLimit, ...]
    life: RatedLimit | None

    def to_dict(self) -> dict[str, Any]:
        def reason(bound: RatedLimit) -> str | None:
            return f"{bound.check.member}: {bound.check.check}" if bound.check else None

        limits: dict[str, Any] = {}
        reasons: dict[str, Any] = {}
        for key, (name, unit) in RATED_LOADS.items():
            value = self.loads[key].value
            limits[name] = None if value is None else to_unit(value, "area load", unit)
            reasons[name] = reason(self.loads[key])
        limits["min_thickness_in"] = dict(
            zip(SIDES, (b.value for b in self.thickness), strict=True)
        )
        reasons["min_thickness_in"] = dict(zip(SIDES, map(reason, self.thickness), strict=True))
        reasons["years_left"] = self.life and reason(self.life)
        extra = {
            "limits": limits,
            "limited_by": reasons,
            "years_left": self.life and self.life.value,
        }
        return self.result.to_dict() | dict(strict(extra))


def _passes(vary: Vary, values: np.ndarray) -> np.ndarray:
    """The values run through the rules side by side, as candidates do in a search. The walls cost
    the most, so they are solved only for those that pass the rest."""
    design = CorrodedDesign(vary(values))
    passes = np.full(values.shape, design.largest_other_ratio() <= PASS)
    if passes.any() and design.basis.plate.wall_cases:
        design = design if passes.all() else CorrodedDesign(vary(values[passes]))
        passes[passes] = design.largest_wall_ratio() <= PASS
    return passes


def _governing(vary: Vary, value: float) -> Check:
    return governing(CorrodedDesign(vary(value)).checks())


def _boundary(vary: Vary, path: np.ndarray, start: int) -> RatedLimit:
    """The end of the stretch of `path` that passes around `start`, or else of the nearest one.

    A ratio need not rise steadily with a load, so the path is scanned, not bisected.
    """
    passing = np.flatnonzero(passes := _passes(vary, path))
    if not len(passing):
        return RatedLimit(None, _governing(vary, path[start]))
    origin = passing[np.abs(passing - start).argmin()]
    if passes[origin:].all():
        return RatedLimit(None, None)
    first = origin + passes[origin:].argmin()  # that fails
    for _ in range(3):
        path = np.linspace(path[first - 1], path[first], 14)
        first = np.argmin([True, *_passes(vary, path[1:-1]), False])
    good, bad = path[first - 1], path[first]
    return RatedLimit(float(good), _governing(vary, bad))


def _path(first: float, current: float, last: float, least_step: float) -> tuple[np.ndarray, int]:
    """From `first` through `current` to `last`, in steps that grow away from `current`."""
    before = np.linspace(first, current, 16 * (first != current), endpoint=False)
    room = abs(last - current)
    steps = np.geomspace(min(least_step, room), room, 60) if room else np.array([])
    return np.array([*before, current, *(current + np.sign(last - first) * steps)]), len(before)


def _load_limit(session: Session, key: str) -> RatedLimit:
    field, current = session.FIELDS[key], session.values[key]
    assert isinstance(field, Quantity)
    path, start = _path(0.0, current, field.limits[1], max(current / 100, 1e-3))
    return _boundary(lambda value: session.with_values({key: value}), path, start)


def _with_thickness(session: Session, side: Side, value: Any) -> Session:
    now = session.plate.thickness
    return session.with_values({"plate.thickness": (*now[:side], value, *now[side + 1 :])})


def _thickness_limit(session: Session, side: Side) -> RatedLimit:
    now, vary = session.plate.thickness[side], partial(_with_thickness, session, side)
    return _boundary(vary, *_path(3 * now, now, _THINNEST, now / 100))


def _life(session: Session) -> RatedLimit:
    vary = partial(corroded, session)
    if not _passes(vary, np.zeros(1))[0]:
        return RatedLimit(0.0, _governing(vary, 0.0))
    return _boundary(vary, *_path(0.0, 0.0, _HORIZON, 0.1))


def _at_its_limits(session: Session, rating: Rating) -> Iterator[Session]:
    now = corroded(session)
    if rating.life and rating.life.value:
        yield corroded(session, rating.life.value)
    for side, bound in enumerate(rating.thickness):
        if bound.value:
            yield _with_thickness(now, side, bound.value)
    for key, bound in rating.loads.items():
        if bound.value:
            yield now.with_values({key: bound.value})


def _with_ends_undecided(session: Session, rating: Rating) -> Rating:
    """A limit says that the duct passes there, so held ends may not be assumed there either."""
    result = rating.result
    if not result.free_ends or not result.free_ends.ok or "plate.ends" in session.answers:
        return rating
    designs = map(CorrodedDesign, _at_its_limits(session, rating))
    found = (with_free_ends(design.basis, design.ring("stiffeners")) for design in designs)
    if all(free is None or free.ok for free in found):
        return rating
    ends = Undecided(
        "plate_ends",
        "plate.ends",
        "The plate is taken as held, and with free ends the duct fails before it reaches the "
        "limits shown. Give plate.ends: free (expansion joints) or held.",
    )
    return replace(rating, result=replace(result, undecided=(*result.undecided, ends)))


@np.errstate(all="ignore")
def rate(session: Session) -> Rating:
    """The limits of a duct whose members are named, each with all else held."""
    survey = session.checked().survey
    members = [f"{ring}.sections" for ring in RINGS]
    members += [PIPE_KEYS[ring][role] for ring in RINGS for role in pipe_roles(session, ring)]
    problems = [
        Problem(
            key,
            "is missing. A rating needs the members that the duct has, so name this one. "
            "'ductwork run' shows what the design selects.",
        )
        for key in members
        if not session.values[key]
    ]
    if survey.corrosion_rate and not survey.thickness:
        problems.append(Problem("survey.thickness", "is missing. The years left start from it."))
    if survey.pipe_corrosion_rate is not None and not survey.corrosion_rate:
        problems.append(Problem("survey.corrosion_rate", "is missing. The years left need it too."))
    if problems:
        raise InputError(problems, session.source)
    if session.welds.design or session.connections.design:  # they stay as they were designed
        session = run(session).as_built()
    now = corroded(session)
    found, doubts = result_of(CorrodedDesign(now)), tuple(map(str, session.survey_warnings()))
    rating = Rating(
        replace(found, warnings=(*found.warnings, *doubts), cautions=(*found.cautions, *doubts)),
        {key: _load_limit(now, key) for key in RATED_LOADS},
        tuple(_thickness_limit(now, side) for side in Side),
        _life(session) if survey.corrosion_rate else None,
    )
    return _with_ends_undecided(session, rating)
