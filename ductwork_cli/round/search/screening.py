"""Rules out many pairs of a ring and a support ring at once, in one combination.

It makes only checks that rise with the peak stresses, and takes friction and rocking one way at a
time. So its ratios are never above the true ones, and it drops no pair that passes.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ductwork_cli.checks.limit import PASS
from ductwork_cli.codes.dnv_c202_13 import rings as dnv_rings
from ductwork_cli.codes.dnv_c202_13.shell import elastic_stresses
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import LEFT
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.checks import ring_frequency, shell_usage, wind_limit, yielding_limit
from ductwork_cli.round.rules.model import RoundModel, SpanSolution
from ductwork_cli.round.rules.patterns import EITHER_WAY
from ductwork_cli.round.rules.peaks import Peaks, RingPeaks
from ductwork_cli.round.rules.sharing import Lone, Sharing, added_to_rings, solved_fields
from ductwork_cli.round.schema import RINGS, RoundSession

from .selection import Candidates

_MOST = PASS * (1 + 1e-9)  # rounding must not drop a pair
_AT_ONCE = 1000  # pairs
_SOME = np.r_[0:120:5, -4:0]  # of the angles: each 15°, and beside the brackets
_A_CALL = 100  # its work, whatever the number of pairs


class _Many(RoundModel):
    """A row for each design. Its peaks are those that it is told, and otherwise none."""

    def __init__(self, session: RoundSession, rings: Candidates, supports: Candidates) -> None:
        both = dict(zip(RINGS, (rings, supports), strict=True))
        shapes = {f"{stage}.sections": one.table for stage, one in both.items()}
        sections = {stage: one.section for stage, one in both.items()}
        super().__init__(session.with_values(shapes), sections=sections)
        none = np.zeros((1, (session.bays + 1) // 2))
        self.peaks = Peaks(none, none, none, dict.fromkeys(RINGS, RingPeaks(*np.zeros((6, 1, 1)))))

    def solution(self, cases: Cases) -> SpanSolution:
        return SpanSolution(np.empty(0), np.empty(0), self.peaks)

    def ring_ratio(self, cases: Cases, stage: str, forces: np.ndarray) -> Num:
        """`forces` are by design, by M, N and V, and then by place."""
        M, N = np.abs(forces[:, :2]).reshape(len(forces), 2, -1).transpose(1, 0, 2)
        place = (M + N * self.kern(stage, cases)).argmax(axis=1, keepdims=True)
        moment, thrust = (np.take_along_axis(x, place, axis=1) for x in (M, N))
        self.peaks.rings[stage] = self.peaks.rings[stage]._replace(moment=moment, thrust=thrust)
        return yielding_limit(self, cases, stage).ratio()

    def shell_ratios(self, cases: Cases) -> Iterator[Num]:
        bays, (Fy, E) = np.arange((self.session.bays + 1) // 2), self.shell_steel(cases)
        yield shell_usage(self, cases, bays, False, True)
        yield shell_usage(self, cases, bays, True, False)
        # In a stockier shell, compression along the duct may ease the equivalent stress.
        elastic = elastic_stresses(self.r, self.t, self.bay, E)
        if elastic.axial * elastic.hoop <= 2 * Fy**2:
            yield shell_usage(self, cases, bays, True, True)

    def stiffness_ratio(self, cases: Cases) -> Num:
        """Of the rings, for vacuum, as if they had no hoop stress."""
        section, (Fy, E) = self.sections["stiffeners"], self.ring_steel("stiffeners", cases)
        fr = self.session.stiffeners.strength_for_stiffness(Fy)
        needed = dnv_rings.inertia_for_vacuum(
            self.factored(cases).inward, self.r, section.radius, self.bay, section.reach, E, fr, 0.0
        )
        return needed / section.inertia


def _within(*ratios: Num) -> np.ndarray:
    """By design."""
    worst = np.broadcast_arrays(*(np.atleast_2d(value_of(x)).max(axis=1) for x in ratios))
    return np.asarray(~(np.max(worst, axis=0) > _MOST))


class PairScreening:
    """For one shell and spacing. A pair is a row of two indices, into `rings` and `supports`."""

    def __init__(self, session: RoundSession, rings: Candidates, supports: Candidates) -> None:
        self.session, self.rings, self.supports = session, rings, supports
        self._sharings: dict[float, Sharing] = {}
        self.work = 0.0  # in pairs

    def _designs(self, rings: np.ndarray, supports: np.ndarray) -> _Many:
        return _Many(self.session, self.rings.take(rings[:, None]), self.supports.take(supports[:, None]))  # fmt: skip

    @cached_property
    def _every(self) -> _Many:
        return self._designs(*(np.arange(len(x.places)) for x in (self.rings, self.supports)))

    def shell_may_pass(self, groups: Sequence[Cases]) -> bool:
        """By beam theory, with the lightest rings and the highest bearings. Lower ones may ease an
        earthquake's couple, so those combinations are left out."""
        rings, supports = (
            one._replace(table=one.table._replace(d=one.table.y)).take(np.zeros((1, 1), int))
            for one in (self.rings, self.supports)
        )
        highest = supports.section._replace(radius=np.min(value_of(self.supports.section.radius)))
        model = _Many(self.session, rings, supports._replace(section=highest))
        return not any(
            np.any((ratio > _MOST) & (cases.factor("quake", LEFT) == 0))
            for cases in groups
            for ratio in model.shell_ratios(cases)
        )

    def steady_in_wind(self) -> np.ndarray:
        """By ring."""
        model = self._every
        if not model.loads.velocity:
            return np.ones(len(self.rings.places), bool)
        frequency = ring_frequency(model, cases_of(self.session)[0])
        return _within(wind_limit(model, "stiffeners", frequency).ratio())

    @np.errstate(all="ignore")
    def hopeful(self, pairs: np.ndarray, case: Cases) -> np.ndarray:
        """Those that may pass in this one combination."""
        model = self._designs(*pairs.T)
        self.work += _A_CALL + len(pairs) / 10
        pairs = pairs[_within(model.stiffness_ratio(case), *model.shell_ratios(case))]
        ways = (1, -1) if any(map(np.any, model.factored(case).amounts[EITHER_WAY])) else (1,)
        for whole in (False, True):
            for way in ways:
                parts = (pairs[n : n + _AT_ONCE] for n in range(0, len(pairs), _AT_ONCE))
                pairs = np.vstack(
                    [pairs[:0], *(x[self._holds(x, case, way, whole)] for x in parts)]
                )
        return pairs

    @cached_property
    def _coarse(self) -> np.ndarray:
        """M and N of each lone support ring, at some of the angles."""
        return np.ascontiguousarray(self._every.span.lone[0].forces[:, :, :2, _SOME])

    def _holds(self, pairs: np.ndarray, case: Cases, way: int, whole: bool) -> np.ndarray:
        """A few places on the support ring are quick to check, and rule out most."""
        (ring, support), span = pairs.T, self._every.span
        model = self._designs(ring, support)
        amounts = np.hstack(np.broadcast_arrays(*model.factored(case).amounts))
        amounts[:, EITHER_WAY] *= way
        if (squeeze := float(np.max(value_of(model.squeeze(case))))) not in self._sharings:
            self._sharings[squeeze] = span.sharing(squeeze)
        inner, stiffness, pull = self._sharings[squeeze]
        sharing = Sharing(inner[ring] if whole else inner[ring, :, :1], stiffness[support], pull[support])  # fmt: skip

        def own(by_pattern: np.ndarray, index: np.ndarray) -> np.ndarray:
            flat = by_pattern.reshape(*by_pattern.shape[:2], -1)[index]
            summed = amounts[:, None] @ flat.view(float)
            return np.asarray(summed.view(flat.dtype).reshape(len(index), *by_pattern.shape[2:]))

        radii = model.sections["bearing"].radius, model.sections["stiffeners"].radius
        both = tuple(zip(span.lone, (support, ring), strict=True))
        self.work += _A_CALL + len(pairs) * (1 + whole * span.tube.bays)
        if not whole:
            first = sharing.flows(*(own(one.moments, index) for one, index in both))[..., 0]
            added = added_to_rings(span.tube, radii[0], first, _SOME)[:, :2]
            return _within(model.ring_ratio(case, "bearing", own(self._coarse, support) + added))
        at_support, at_ring = (Lone(*(own(x, index) for x in one)) for one, index in both)
        along, shear = (np.tensordot(amounts, x, 1) for x in span.rigid)
        along, shear, forces, _ = solved_fields(
            span.tube, radii, (at_support, at_ring), sharing, (along, shear), span.allowance
        )
        compression, tension, shear = (x.max(axis=(2, 3)) for x in (along, -along, np.abs(shear)))
        model.peaks = Peaks(compression, tension, shear, model.peaks.rings)
        return _within(
            model.ring_ratio(case, "bearing", forces[:, :, :1]),
            model.ring_ratio(case, "stiffeners", forces[:, :, 1:]),
            *model.shell_ratios(case),
        )
