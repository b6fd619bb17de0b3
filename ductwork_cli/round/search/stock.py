"""The shapes that each kind of ring may be, and which of them fit a given shell."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index
from ductwork_cli.checks.limit import PASS, largest_ratio
from ductwork_cli.codes.dnv_c202_13.rings import least_area
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.steel.steels import Steels
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.model import stockiness
from ductwork_cli.round.rules.sections import RingSection, proportion_limits, ring_section
from ductwork_cli.round.schema import FAMILIES, RoundSession
from ductwork_cli.shapes import Shape, stack

_THICKEST_FLANGE = 2.0  # in: no heavier shape is rolled to a ring


class RingCandidates(NamedTuple):
    """Many shapes on one shell. Every value in it is an array, with an entry for each shape."""

    places: Index  # in the stock
    shapes: Shape
    section: RingSection

    def take(self, index: Index) -> RingCandidates:
        section = RingSection(*(np.asarray(values)[index] for values in self.section))
        return RingCandidates(self.places[index], self.shapes.take(index), section)


class RingStock:
    """The shapes that one kind of ring may be."""

    def __init__(self, session: RoundSession, kind: RingKind, shapes: Sequence[Shape]) -> None:
        self.kind = kind
        self.shapes = sorted(shapes, key=lambda shape: shape.family)
        self._stacked = stack(self.shapes)
        # The rules take an array of shapes only if all are of one family.
        families = groupby(self.shapes, lambda shape: shape.family)
        self._stacked_by_family = [stack(list(of_family)) for _, of_family in families]
        steels = Steels(session)
        self._stockiness = min(
            value_of(stockiness(session, steels("stiffeners", cases, 0.0)))
            for cases in cases_of(session)
        )

    @classmethod
    def of(cls, session: RoundSession, kind: RingKind) -> RingStock:
        """The shape that the session names, or else its family, or else every family."""
        named = session.values[f"{kind}.sections"]
        if named:
            return cls(session, kind, [named])
        return cls(session, kind, shapes_of(session, families_for(session, kind)))

    def fitting(self, shell: RoundSession) -> RingCandidates:
        """The shapes that are stocky and large enough for this shell, from the lightest up.

        The others fail those checks whatever the other ring is. If none fits, it gives the nearest
        miss, so that there is a design to show.
        """
        thickness = shell.plate.thickness
        bay = shell.duct.span / shell.bays
        radius = (shell.duct.diameter + thickness) / 2
        misfits = []  # a ratio, over 1 if the shape does not fit
        sections = []
        for shapes in self._stacked_by_family:
            slenderness = largest_ratio(proportion_limits(shapes, radius, self._stockiness))[0]
            smallness = least_area(radius, thickness, bay) / shapes.area
            misfits.append(np.max([slenderness, smallness, shapes.tf / _THICKEST_FLANGE], axis=0))
            sections.append(np.array(ring_section(shapes, self.kind, radius, thickness, bay)))
        misfit = np.concatenate(misfits)
        section = RingSection(*np.hstack(sections))
        every_shape = RingCandidates(np.arange(len(misfit)), self._stacked, section)

        # Of shapes that weigh the same, the strongest comes first.
        modulus = value_of(section.inertia / section.to_far_face)
        by_weight = np.lexsort((-modulus, self._stacked.weight))
        fitting = by_weight[misfit[by_weight] <= PASS]
        nearest_miss = np.array([misfit.argmin()])
        return every_shape.take(fitting if len(fitting) else nearest_miss)

    def efficient(self, shell: RoundSession) -> list[Shape]:
        """The fitting shapes that are stiffer or stronger than every lighter one, lightest first."""
        if len(self.shapes) < 2:
            return self.shapes
        places, _, section = self.fitting(shell)
        stiffer = _exceeds_all_before(value_of(section.inertia))
        stronger = _exceeds_all_before(value_of(section.inertia / section.to_far_face))
        return [self.shapes[place] for place in places[stiffer | stronger]]

    def strongest(self, shell: RoundSession) -> Shape:
        return self.efficient(shell)[-1]


class RingStocks(NamedTuple):
    """The stock of each ring of a pair."""

    ring: RingStock
    support: RingStock

    @classmethod
    def of(cls, session: RoundSession) -> RingStocks:
        return cls(
            ring=RingStock.of(session, RingKind.INTERMEDIATE),
            support=RingStock.of(session, RingKind.BEARING),
        )


def families_for(session: RoundSession, kind: RingKind) -> Sequence[str]:
    """The family that the session gives for this kind of ring, or else all."""
    family = session.values[f"{kind}.family"]
    return [family] if family else FAMILIES


def shapes_of(session: RoundSession, families: Sequence[str]) -> list[Shape]:
    return [shape for family in families for shape in session.context.catalogue.family(family)]


def _exceeds_all_before(values: np.ndarray) -> np.ndarray:
    return np.diff(np.maximum.accumulate(values), prepend=0) > 0
