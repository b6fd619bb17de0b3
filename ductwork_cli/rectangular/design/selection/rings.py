"""A session's rings, and many candidate rings judged at once."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

import numpy as np

from ductwork_cli.checks.candidates import Index, ratios_in_batches
from ductwork_cli.checks.limit import PASS, Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.beams.run import Run
from ductwork_cli.mechanics.plates.spacing import intermediate_rings
from ductwork_cli.mechanics.terms import Plain, value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.shapes import Shape

from .pipe_selection import with_pipes

_WORTH_SAMPLING = 30_000  # candidates


@lru_cache(maxsize=256)
def _intermediate(run: Run, longest: float, spacing: float, end: float, closest: float) -> int:
    return int(intermediate_rings(run, longest, spacing, end, closest))


def intermediate_counts(session: Session) -> list[int]:
    """The stiffeners of each side, but for those at the supports."""
    run, longest = session.run, max(map(value_of, session.lengths))
    spacing, ends = (
        [value_of(one) for one in sizes]
        for sizes in (session.plate.spacing, session.plate.end_spacing)
    )
    pairs = zip(spacing, ends, strict=True)
    return [_intermediate(run, longest, inner, end, min(spacing)) for inner, end in pairs]


def carried_by_bearing(basis: Basis, stiffeners: Sequence[Shape]) -> Plain:
    """The weight of the intermediate rings, if they have these members."""
    return basis.span.rings_weight(ring_of(basis, "stiffeners", stiffeners))


def ring_of(basis: Basis, stage: str, shapes: Sequence[Shape], carried: Plain = 0.0) -> Ring:
    """A bearing ring's loads need `carried`, which `carried_by_bearing` gives."""
    session = basis.session
    plate, spacing, rigid = session.plate, session.plate.end_spacing, True
    counts = [len(session.run.supports)] * 4
    if stage != "bearing":
        counts = intermediate_counts(session)
        # The same stiffeners stand in the end zones, so the wider panel sets their load.
        pairs = zip(plate.spacing, plate.end_spacing, strict=True)
        spacing = [end if value_of(end) > value_of(inner) else inner for inner, end in pairs]
        rigid = session.stiffeners.corners == "rigid"
    ring = Ring(stage, rigid, plate.thickness, spacing, session.corner_angles, shapes)
    return with_pipes(basis, ring._replace(counts=counts, carried=carried))


class Sieve:
    """Finds which of many candidates pass every combination.

    Most candidates fail in one of a few combinations. The sieve learns which those are and tries
    them first, so that few candidates need the full check. It never passes one without it.
    """

    def __init__(self, basis: Basis) -> None:
        self.basis = basis
        self.decisive: dict[tuple[int, int, bool], Cases] = {}  # by group, row and quickness

    def ratios(
        self, rings: Callable[[Index], Ring], index: Index, cases: Cases, quick: bool = False
    ) -> np.ndarray:
        """By combination and candidate."""

        def limits(part: Index) -> Iterator[Limit]:
            return ring_limits(self.basis, rings(part), cases, quick)

        return ratios_in_batches(limits, index, cases)

    def screen(self, rings: Callable[[Index], Ring], index: Index, start: int = 0) -> Index:
        """The candidates that survive the decisive combinations, from the `start`-th on."""
        while len(index) >= _WORTH_SAMPLING:
            before = len(index)
            index = index[self.ratios(rings, index, self._harshest(rings, index))[0] <= PASS]
            if len(index) > 0.7 * before:
                break
        for (_, _, quick), cases in list(self.decisive.items())[start:]:
            if len(index):
                index = index[self.ratios(rings, index, cases, quick)[0] <= PASS]
        return index

    def _harshest(self, rings: Callable[[Index], Ring], index: Index) -> Cases:
        """The combination that rejects the most of a sample."""
        sample, groups = index[:: len(index) // 40], self.basis.cases.rings
        counts = [(self.ratios(rings, sample, cases) > PASS).sum(axis=1) for cases in groups]
        group = max(
            range(len(groups)), key=lambda n: counts[n].max() * (0.5 if groups[n].vibrating else 1)
        )
        return groups[group].only(int(counts[group].argmax()))

    def passing(self, rings: Callable[[Index], Ring], index: Index) -> Index:
        """The full check, learning from each failure."""
        groups = enumerate(self.basis.cases.rings)
        for group, cases in sorted(groups, key=lambda pair: (pair[1].vibrating, len(pair[1]))):
            if len(index):
                failed = self.ratios(rings, index, cases) > PASS
                if failed.any():
                    row = int(failed.sum(axis=1).argmax())
                    self._learn(group, row, rings, index[failed[row]])
                index = index[~failed.any(axis=0)]
        return index

    def _learn(self, group: int, row: int, rings: Callable[[Index], Ring], failed: Index) -> None:
        """A quick screen serves, until it would let through a ring that this combination fails."""
        if (group, row, False) in self.decisive:
            return
        cases = self.basis.cases.rings[group].only(row)
        quick = self.basis.span.as_printed(rings(failed[:1]))
        if (group, row, True) in self.decisive:
            quick = bool((self.ratios(rings, failed, cases, True) > PASS).all())
        self.decisive.setdefault((group, row, quick), cases)

    def first_passing(self, rings: Callable[[Index], Ring], index: Index) -> int | None:
        tried, size = 0, 32
        while len(index):
            if len(index) > size:
                index, tried = self.screen(rings, index, tried), len(self.decisive)
            if len(found := self.passing(rings, index[:size])):
                return int(found[0])
            index = index[size:]
        return None
