"""A surveyed duct, now or in years to come. All that stands in the gas corrodes: the plates, the
corner angles with their welds, and the pipes."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce
from math import sqrt

import numpy as np

from ductwork_cli.checks.calculation import Undecided
from ductwork_cli.checks.limit import PASS, Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.terms import Plain, value_of
from ductwork_cli.rectangular.rules.checks.welds import CORNER_WELD
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.shapes import Shape

from .design import Design, Part
from .results.result import Result

_TRACE = 1e-3  # of what has rusted through, so that it fails and nothing divides by zero


def _at_least(value: Plain, least: float) -> Plain:
    return np.maximum(value, least) if np.ndim(value) else max(float(value), least)


def _thinned(angle: Shape, loss: Plain) -> Shape:
    left = _at_least(1 - loss / angle.tf, _TRACE)
    return angle._replace(area=left * angle.area, Ix=left * angle.Ix)


def _at_corners(by_side: list[Plain]) -> list[Plain]:
    return [max(by_side[n - 1], by_side[n]) for n in range(4)]


def corroded(session: Session, years: Plain = 0.0) -> Session:
    """From the duct as designed and its survey. `years` may be an array."""
    survey, plate = session.survey, session.plate
    rates, lost = list(survey.corrosion_rate or [0.0] * 4), [0.0] * 4
    if survey.thickness:
        pairs = zip(plate.thickness, survey.thickness, strict=True)
        lost = [max(t + plate.corrosion_allowance - measured, 0.0) for t, measured in pairs]
        answers = {"plate.thickness": session.answers["survey.thickness"]}
        built = session.as_built
        session = session.with_answers(answers | {"plate.corrosion_allowance": "0"})
        session.as_built, session.designed_thickness = built, plate.thickness
    angles = _at_corners(lost) if survey.angle_loss is None else [survey.angle_loss] * 4
    angles = [now + rate * years for now, rate in zip(angles, _at_corners(rates), strict=True)]
    pipes, pipe_rate = survey.pipe_loss, survey.pipe_corrosion_rate
    pipes = max(session.struts.corrosion_allowance, *lost) if pipes is None else pipes
    pipe_rate = max(rates) if pipe_rate is None else pipe_rate
    plates = zip(session.plate.thickness, rates, strict=True)
    return session.with_values(
        {
            "plate.thickness": tuple(_at_least(t - rate * years, _TRACE) for t, rate in plates),
            "corner_angles": tuple(map(_thinned, session.corner_angles, angles)),
            "survey.angle_loss": reduce(np.maximum, angles),
            "struts.corrosion_allowance": pipes + pipe_rate * years,
        }
    )


class CorrodedDesign(Design):
    """A corner weld loses throat as its angle loses thickness. The least size of a fillet is a rule
    for making it, so only its strength falls."""

    def _ring(self, stage: str) -> Part:
        rules, groups = super()._ring(stage)
        size, loss = self.session.welds.corner_size, self.session.survey.angle_loss
        if size is None or not np.any(loss):
            return rules, groups
        left = _at_least(1 - sqrt(2) * loss / value_of(size), _TRACE)

        def limits(cases: Cases, traced: bool) -> Iterator[Limit]:
            for limit in rules(cases, traced):
                weld = limit.member == CORNER_WELD and not limit.gate
                yield limit._replace(capacity=left * limit.capacity) if weld else limit

        return limits, groups

    def _connections(self) -> list[Part]:
        """Plate that has yet to corrode draws more force to a corner, but only by elastic sharing.
        The forces that it was designed for are still in equilibrium, so that plate only weighs."""
        session, designed = self.session, self.session.designed_thickness
        if not designed or not session.connections.design:
            return super()._connections()
        now = session.plate.thickness
        spare = reduce(np.maximum, map(np.subtract, now, designed), np.float64(0))
        thinner = {
            "plate.thickness": tuple(map(np.minimum, now, designed)),
            "plate.corrosion_allowance": spare,
        }
        return Design(session.with_values(thinner))._connections()


def undecided_by_survey(built: Result) -> Iterator[Undecided]:
    """`run` checks the duct as it was built, which is no pass for one measured too thin."""
    design = CorrodedDesign(corroded(built.as_built()))
    ratio = np.max(np.maximum(design.largest_other_ratio(), design.largest_wall_ratio()))
    if not ratio <= PASS:
        yield Undecided(
            "survey",
            "survey.thickness",
            "These checks are of the duct as built. As surveyed it fails: see 'ductwork rate'.",
        )
