"""Selects what a support frame's file leaves out: members, gussets, anchor spacing and base plate.

The members come first. Every pair of column and beam is a candidate. They are tried in order of
weight, a batch at a time, and the first pair that passes with some gusset is taken. Within a batch
the quickest tests run first, so that few pairs reach the slow ones. Each plate is then the smallest
stock size that passes with those members.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index, batches, meets
from ductwork_cli.checks.combinations import CombinationGroup
from ductwork_cli.checks.limit import PASS, Limit, largest_ratio
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.mechanics.units import MM
from ductwork_cli.shapes import BUNDLED, Shape, stack

from .reactions import FrameCases
from .rules.base_checks import base_limits
from .rules.joint_checks import WIDTH_TOLERANCE, joint_limits
from .rules.member_checks import frame_limits, member_limits
from .rules.model import FrameModel
from .schema import SupportFile

# Stock sizes in inches, for each system of units.
_GUSSET_LEGS = {
    "US": np.array([0, *range(4, 25, 2)], float),
    "SI": np.array([0, *range(100, 601, 50)]) * MM,
}
_BASE_PLATES = {
    "US": np.arange(3, 33) / 8,
    "SI": np.array([10, 12, 15, *range(20, 101, 5)]) * MM,
}
_ANCHOR_ROOM = {"US": 4.0, "SI": 100 * MM}  # added to the column's size
_ANCHOR_SPACING_STEP = {"US": 1.0, "SI": 10 * MM}


class FrameMembers(NamedTuple):
    """The shapes of a frame's columns, and of its beam or arm."""

    column: Shape
    beam: Shape


def _gusset_legs(file: SupportFile) -> np.ndarray:
    """The stock sizes that are no longer than a third of either member. The first, 0, is no gusset."""
    legs = _GUSSET_LEGS[file.context.units]
    shorter_member = min(file.frame.height, file.frame.reach)
    return np.array(legs[legs <= shorter_member / 3])


def _shapes_to_try(file: SupportFile, member: Literal["column", "beam"]) -> list[Shape]:
    """The shape that the file names, or else all of the family that are not too slender."""
    named = file.values[f"frame.{member}"]
    if named:
        return [named]
    shapes = BUNDLED.family(file.frame.family)
    model = FrameModel(file, stack(shapes), stack(shapes))
    candidates = model.column_member() if member == "column" else model.beam_member()
    limits = [*model.code.proportion_limits(candidates), model.code.slenderness_limit(candidates)]
    (ratios,) = largest_ratio(limits)  # one row, since no load comes into it
    allowed = [shape for shape, ratio in zip(shapes, ratios, strict=True) if ratio <= PASS]
    return allowed or shapes[-1:]


class MemberPairs:
    """Every pair of a column and a beam no wider than it. An `Index` lists pairs by their numbers."""

    def __init__(self, file: SupportFile) -> None:
        self.file = file
        self.columns = _shapes_to_try(file, "column")
        self.beams = _shapes_to_try(file, "beam")
        self._column_stack = stack(self.columns)
        self._beam_stack = stack(self.beams)
        # A row for each column, and a column for each beam.
        beam_fits = self._beam_stack.bf <= self._column_stack.bf[:, None] * WIDTH_TOLERANCE
        self._column_of_pair, self._beam_of_pair = np.nonzero(beam_fits)

    def members(self, pair: int) -> FrameMembers:
        column = self.columns[self._column_of_pair[pair]]
        beam = self.beams[self._beam_of_pair[pair]]
        return FrameMembers(column, beam)

    def model(self, pairs: Index, gusset: float | np.ndarray = 0.0) -> FrameModel:
        """One model of all these pairs, with a column of its arrays for each."""
        columns = self._column_stack.take(self._column_of_pair[pairs])
        beams = self._beam_stack.take(self._beam_of_pair[pairs])
        return FrameModel(self.file.with_values({"joint.gusset": gusset}), columns, beams)

    def lightest_first(self) -> Index:
        """All the pairs. Weights are rounded, so that equal ones keep the catalogue's order."""
        every_pair = np.arange(len(self._column_of_pair))
        weights = value_of(self.model(every_pair).weight())
        return np.argsort(np.round(weights, 6), kind="stable")

    def stiffest(self) -> FrameMembers:
        """The stiffest column, with the stiffest beam that fits it if any does."""
        column = max(self.columns, key=lambda shape: shape.Ix * shape.Iy)
        beam = max(self.beams, key=lambda shape: (shape.bf <= column.bf, shape.Ix))
        return FrameMembers(column, beam)

    def passing(self, pairs: Index, cases: FrameCases, gussets: np.ndarray) -> Index:
        """Those of `pairs` that pass every check of members and joint, with one of `gussets`."""
        # Sway and sag decide most frames, and are quick to check.
        pairs = self._meeting_member_limits(pairs, cases.service)
        if not len(pairs):
            return pairs

        # One combination rules out most of the rest: that with the first pair's largest moment.
        joint_moments = self.model(pairs[:1]).response(cases.strength).joint
        hardest_case = cases.strength.only(int(np.argmax(value_of(joint_moments))))
        pairs = self._meeting_member_limits(pairs, hardest_case)
        if not len(pairs):
            return pairs

        # With one combination, the rows of an array are free to hold every gusset at once.
        with_every_gusset = self.model(pairs, gussets[:, None])
        joint_passes = largest_ratio(joint_limits(with_every_gusset, hardest_case)) <= PASS

        passes = np.zeros(len(pairs), bool)
        for gusset, passes_hardest_case in zip(gussets, joint_passes, strict=True):
            to_try = passes_hardest_case & ~passes
            if to_try.any():
                model = self.model(pairs[to_try], gusset)
                passes[to_try] = meets(partial(frame_limits, model), [cases.strength])
        return pairs[passes]

    def _meeting_member_limits(self, pairs: Index, cases: CombinationGroup) -> Index:
        return pairs[meets(partial(member_limits, self.model(pairs)), [cases])]


# A candidate that is unstable gives inf or NaN, which counts as failing and needs no warning.
@np.errstate(all="ignore")
def select_members(file: SupportFile, cases: FrameCases) -> FrameMembers:
    """The lightest column and beam that pass with some gusset, or else the stiffest."""
    pairs = MemberPairs(file)
    if file.joint.gusset is None:
        gussets = _gusset_legs(file)
    else:
        gussets = np.array([file.joint.gusset])
    for batch in batches(pairs.lightest_first(), cases.service):
        passing = pairs.passing(batch, cases, gussets)
        if len(passing):
            return pairs.members(passing[0])
    return pairs.stiffest()


def _smallest_that_passes(sizes: np.ndarray, limits: Iterable[Limit]) -> float:
    """The first of `sizes` that meets the limits, or else the nearest miss.

    The limits have a row for each combination, and a column for each size.
    """
    ratios = largest_ratio(limits).max(axis=0)
    # All that pass are made equal, so that `argmin` takes the first of them.
    return float(sizes[np.maximum(ratios, PASS).argmin()])


def _select_gusset(file: SupportFile, members: FrameMembers, strength: CombinationGroup) -> float:
    legs = _gusset_legs(file)
    model = FrameModel(file.with_values({"joint.gusset": legs}), members.column, members.beam)
    # No gusset can mend a gate, so a gate that fails must not hide the differences between them.
    limits = (limit for limit in joint_limits(model, strength) if not limit.gate)
    return _smallest_that_passes(legs, limits)


def _anchor_spacing(column: Shape, units: str) -> float:
    least = max(column.d, column.bf) + _ANCHOR_ROOM[units]
    step = _ANCHOR_SPACING_STEP[units]
    return float(np.ceil(least / step - 1e-9) * step)


def _select_base_plate(
    file: SupportFile, members: FrameMembers, strength: CombinationGroup
) -> float:
    plates = _BASE_PLATES[file.context.units]
    model = FrameModel(file.with_values({"base.thickness": plates}), members.column, members.beam)
    limits = (limit for limit in base_limits(model, strength) if limit.id == "base_plate")
    return _smallest_that_passes(plates, limits)


@np.errstate(all="ignore")
def with_every_size(
    file: SupportFile, members: FrameMembers, strength: CombinationGroup
) -> SupportFile:
    """The file with these members, and with any gusset, anchor spacing or base plate that it lacks."""
    file = file.with_values({"frame.column": members.column, "frame.beam": members.beam})
    if file.joint.gusset is None:
        file = file.with_values({"joint.gusset": _select_gusset(file, members, strength)})
    if file.base.anchor_spacing is None:
        spacing = _anchor_spacing(members.column, file.context.units)
        file = file.with_values({"base.anchor_spacing": spacing})
    if file.base.thickness is None:
        file = file.with_values({"base.thickness": _select_base_plate(file, members, strength)})
    return file
