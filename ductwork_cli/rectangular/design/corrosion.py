"""A surveyed duct, now or in years to come.

All that stands in the gas corrodes: the plates, the corner angles with their welds, and the pipes.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce
from math import sqrt

import numpy as np

from ductwork_cli.checks.calculation import Undecided
from ductwork_cli.checks.limit import PASS, Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import Side, previous_side
from ductwork_cli.mechanics.terms import Plain, value_of
from ductwork_cli.rectangular.rules.checks.welds import CORNER_WELD
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.shapes import Shape

from .design import Design, RulesAndCases
from .designed_ring import DesignedRing
from .results.result import Result

# What is left of a part that has rusted through, so that it fails and nothing divides by zero.
_SLIVER = 1e-3


def _at_least_a_sliver(remaining: Plain) -> Plain:
    if np.ndim(remaining):
        return np.maximum(remaining, _SLIVER)
    return max(float(remaining), _SLIVER)


def _thinned_angle(angle: Shape, loss: Plain) -> Shape:
    """The angle after it has lost this thickness, with area and inertia reduced in proportion."""
    share_left = _at_least_a_sliver(1 - loss / angle.tf)
    return angle._replace(area=share_left * angle.area, Ix=share_left * angle.Ix)


def _worse_at_each_corner(by_side: Sequence[float]) -> list[float]:
    """The larger value of the two sides that meet at each corner, clockwise from the top left."""
    return [max(by_side[previous_side(side)], by_side[side]) for side in Side]


def _plate_losses(designed: Session) -> list[float]:
    """The thickness that each side's plate has lost so far: as ordered, less as measured."""
    if not designed.survey.thickness:
        return [0.0] * 4
    losses = []
    for side in Side:
        ordered = designed.plate.thickness[side] + designed.plate.corrosion_allowance
        losses.append(max(ordered - designed.survey.thickness[side], 0.0))
    return losses


def _with_measured_plates(designed: Session) -> Session:
    """The session with the measured thickness as its structural one, if the survey has one."""
    if not designed.survey.thickness:
        return designed
    measured = designed.with_answers(
        {"plate.thickness": designed.answers["survey.thickness"], "plate.corrosion_allowance": "0"}
    )
    return measured.with_built_connections(designed.as_built, designed.plate.thickness)


def corroded(session: Session, years: Plain = 0.0) -> Session:
    """The session of the duct as it will be `years` after its survey. `years` may be an array.

    Where the survey says nothing of the angles or the pipes, they fare as the plates do.
    """
    survey = session.survey
    plate_rates = list(survey.corrosion_rate or [0.0] * 4)
    plate_losses = _plate_losses(session)
    surveyed = _with_measured_plates(session)

    thicknesses = tuple(
        _at_least_a_sliver(surveyed.plate.thickness[side] - plate_rates[side] * years)
        for side in Side
    )

    if survey.angle_loss is None:
        angle_losses_now = _worse_at_each_corner(plate_losses)
    else:
        angle_losses_now = [survey.angle_loss] * 4
    angle_rates = _worse_at_each_corner(plate_rates)
    angle_losses = [
        loss + rate * years for loss, rate in zip(angle_losses_now, angle_rates, strict=True)
    ]
    angles = tuple(
        _thinned_angle(angle, loss)
        for angle, loss in zip(surveyed.corner_angles, angle_losses, strict=True)
    )

    pipe_loss_now = survey.pipe_loss
    if pipe_loss_now is None:
        pipe_loss_now = max(surveyed.struts.corrosion_allowance, *plate_losses)
    pipe_rate = survey.pipe_corrosion_rate
    if pipe_rate is None:
        pipe_rate = max(plate_rates)

    return surveyed.with_values(
        {
            "plate.thickness": thicknesses,
            "corner_angles": angles,
            "survey.angle_loss": reduce(np.maximum, angle_losses),
            "struts.corrosion_allowance": pipe_loss_now + pipe_rate * years,
        }
    )


class CorrodedRing(DesignedRing):
    """A ring whose corner welds lose throat as their angles lose thickness.

    The least size of a fillet is a rule for making it, so only the weld's strength falls.
    """

    def limits(self, cases: Cases, traced: bool) -> Iterator[Limit]:
        """The ring's limits, with the corner welds' capacity reduced to the throat that is left."""
        limits = super().limits(cases, traced)
        leg = self.session.welds.corner_size
        loss = self.session.survey.angle_loss
        if leg is None or not np.any(loss):
            yield from limits
            return

        share_of_throat_left = _at_least_a_sliver(1 - sqrt(2) * loss / value_of(leg))
        for limit in limits:
            if limit.member == CORNER_WELD and not limit.gate:
                yield limit._replace(capacity=share_of_throat_left * limit.capacity)
            else:
                yield limit


class CorrodedDesign(Design):
    """The design of a session that `corroded` gives."""

    RING_CLASS = CorrodedRing

    def connection_rules(self) -> list[RulesAndCases]:
        """The connections, checked with plates no thicker than those they were designed with.

        Plate that has yet to corrode draws more force to a corner, but only by elastic sharing.
        The forces that the corner was designed for are still in equilibrium, so the spare plate
        counts as weight alone.
        """
        designed = self.session.designed_thickness
        if not designed or not self.session.connections.design:
            return super().connection_rules()

        thicknesses = []
        spare: Plain = np.float64(0)
        for now, as_designed in zip(self.session.plate.thickness, designed, strict=True):
            thicknesses.append(np.minimum(now, as_designed))
            spare = np.maximum(spare, np.subtract(now, as_designed))
        thinner = self.session.with_values(
            {"plate.thickness": tuple(thicknesses), "plate.corrosion_allowance": spare}
        )
        return Design(thinner).connection_rules()


def undecided_by_survey(built: Result) -> Iterator[Undecided]:
    """What keeps a duct from a pass if it is sound as built, but fails as it was surveyed."""
    design = CorrodedDesign(corroded(built.as_built()))
    ratio = np.max(np.maximum(design.largest_other_ratio(), design.largest_wall_ratio()))
    if not ratio <= PASS:
        yield Undecided(
            "survey",
            "survey.thickness",
            "These checks are of the duct as built. As surveyed it fails: see 'ductwork rate'.",
        )
