"""A session's rings, and the checking of many candidate rings at once."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index, ratios_in_batches
from ductwork_cli.checks.limit import PASS, Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.beams.run import Run
from ductwork_cli.mechanics.plates.spacing import intermediate_rings
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, Plain, value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.shapes import Shape

from .pipe_selection import with_pipes

# Given the numbers of some candidates, one ring whose shapes are arrays over those candidates.
CandidateRings = Callable[[Index], Ring]

# These set the speed of a `Sieve`, and never what it finds.
_WORTH_SAMPLING = 30_000  # candidates
_SAMPLE_SIZE = 40  # candidates
_POOR_SURVIVAL = 0.7  # if a larger share survives a sampled combination, sampling stops
_VIBRATION_WEIGHT = 0.5  # of a rejection by a frequency check, which is slow
_FULLY_CHECKED_AT_ONCE = 32  # candidates


@lru_cache(maxsize=256)
def _intermediate_count(
    run: Run, longest_side: float, spacing: float, end_spacing: float, closest_spacing: float
) -> int:
    return int(intermediate_rings(run, longest_side, spacing, end_spacing, closest_spacing))


def intermediate_counts(session: Session) -> list[int]:
    """The number of stiffeners on each side, but for those at the supports."""
    run = session.run
    longest_side = max(value_of(length) for length in session.lengths)
    spacings = [value_of(spacing) for spacing in session.plate.spacing]
    closest_spacing = min(spacings)
    return [
        _intermediate_count(run, longest_side, spacing, value_of(end_spacing), closest_spacing)
        for spacing, end_spacing in zip(spacings, session.plate.end_spacing, strict=True)
    ]


def carried_by_bearing(basis: Basis, stiffeners: Sequence[Shape]) -> Plain:
    """The weight of the intermediate rings, if they have these members."""
    return basis.span.rings_weight(ring_of(basis, RingKind.INTERMEDIATE, stiffeners))


def ring_of(basis: Basis, kind: RingKind, shapes: Sequence[Shape], carried: Plain = 0.0) -> Ring:
    """The session's ring of this kind, with these four stiffeners and with its pipes.

    A bearing ring's loads need `other_rings_weight`, which `carried_by_bearing` gives.
    """
    session = basis.session
    plate = session.plate
    spacing: Sequence[Num]
    if kind == RingKind.BEARING:
        rigid = True
        spacing = plate.end_spacing
        counts = [len(session.run.supports)] * 4
    else:
        rigid = session.stiffeners.corners == "rigid"
        # The same stiffeners stand in the end zones, so the wider panel sets their load.
        spacing = [max(plate.spacing[side], plate.end_spacing[side], key=value_of) for side in Side]
        counts = intermediate_counts(session)
    ring = Ring(
        kind=kind,
        rigid=rigid,
        thickness=plate.thickness,
        spacing=spacing,
        angles=session.corner_angles,
        shapes=shapes,
        counts=counts,
        other_rings_weight=carried,
    )
    return with_pipes(basis, ring)


class _ScreeningCase(NamedTuple):
    """Which combination screens candidates: its group, its row, and whether it is run quickly.

    A quick run leaves out a slow gate, and so may only be used to reject.
    """

    group: int
    row: int
    quick: bool


class Sieve:
    """Finds which of many candidate rings pass every combination.

    Most candidates fail in one of a few combinations. The sieve learns which those are and tries
    them first, so that few candidates need the full check. It never passes one without it.

    Throughout, `candidates` holds the numbers by which `rings` knows them.
    """

    def __init__(self, basis: Basis) -> None:
        self.basis = basis
        self._screens: dict[_ScreeningCase, Cases] = {}  # in the order in which they were learnt

    def ratios(
        self, rings: CandidateRings, candidates: Index, cases: Cases, quick: bool = False
    ) -> np.ndarray:
        """The largest ratio of any limit on a ring, by combination and candidate."""

        def limits(batch: Index) -> Iterator[Limit]:
            return ring_limits(self.basis, rings(batch), cases, quick)

        return ratios_in_batches(limits, candidates, cases)

    def survivors(
        self, rings: CandidateRings, candidates: Index, cases: Cases, quick: bool = False
    ) -> Index:
        """The candidates that pass all of these combinations."""
        if not len(candidates):
            return candidates
        passes = self.ratios(rings, candidates, cases, quick) <= PASS
        return candidates[passes.all(axis=0)]

    def first_passing(self, rings: CandidateRings, candidates: Index) -> int | None:
        """The first of the candidates that passes the full check, or None if none does."""
        screens_applied = 0
        while len(candidates):
            if len(candidates) > _FULLY_CHECKED_AT_ONCE:
                candidates = self._screened(rings, candidates, screens_applied)
                screens_applied = len(self._screens)
            passing = self._fully_checked(rings, candidates[:_FULLY_CHECKED_AT_ONCE])
            if len(passing):
                return int(passing[0])
            candidates = candidates[_FULLY_CHECKED_AT_ONCE:]
        return None

    def _screened(self, rings: CandidateRings, candidates: Index, already_applied: int) -> Index:
        """The candidates that survive the screens that they have not yet been through.

        While there are very many, they first meet whichever combination is hardest on a sample.
        """
        while len(candidates) >= _WORTH_SAMPLING:
            count_before = len(candidates)
            candidates = self.survivors(rings, candidates, self._harshest(rings, candidates))
            if len(candidates) > _POOR_SURVIVAL * count_before:
                break
        for screen, cases in list(self._screens.items())[already_applied:]:
            candidates = self.survivors(rings, candidates, cases, screen.quick)
        return candidates

    def _harshest(self, rings: CandidateRings, candidates: Index) -> Cases:
        """The combination that rejects the most of a sample of the candidates."""
        sample = candidates[:: len(candidates) // _SAMPLE_SIZE]
        groups = self.basis.cases.rings
        harshest_rows = []
        scores = []
        for cases in groups:
            rejections = (self.ratios(rings, sample, cases) > PASS).sum(axis=1)
            weight = _VIBRATION_WEIGHT if cases.vibrating else 1
            harshest_rows.append(int(rejections.argmax()))
            scores.append(rejections.max() * weight)
        group = int(np.argmax(scores))
        return groups[group].only(harshest_rows[group])

    def _fully_checked(self, rings: CandidateRings, candidates: Index) -> Index:
        """The candidates that pass every combination. Each group's harshest becomes a screen."""
        groups = self.basis.cases.rings

        def slowness(group: int) -> tuple[bool, int]:
            return groups[group].vibrating, len(groups[group])

        for group in sorted(range(len(groups)), key=slowness):
            if not len(candidates):
                break
            failed = self.ratios(rings, candidates, groups[group]) > PASS
            if failed.any():
                row = int(failed.sum(axis=1).argmax())
                self._add_screen(group, row, rings, candidates[failed[row]])
            candidates = candidates[~failed.any(axis=0)]
        return candidates

    def _add_screen(self, group: int, row: int, rings: CandidateRings, failed: Index) -> None:
        """Screen later candidates with this combination, in which those in `failed` fail.

        A quick screen serves, until it would let through a ring that the full one fails.
        """
        if _ScreeningCase(group, row, quick=False) in self._screens:
            return
        cases = self.basis.cases.rings[group].only(row)
        if _ScreeningCase(group, row, quick=True) in self._screens:
            quick = bool((self.ratios(rings, failed, cases, quick=True) > PASS).all())
        else:
            # Only a ring that follows the 1986 procedure as printed has the slow gate.
            quick = self.basis.span.follows_1986_text(rings(failed[:1]))
        self._screens.setdefault(_ScreeningCase(group, row, quick), cases)
