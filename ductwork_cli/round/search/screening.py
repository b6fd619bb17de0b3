"""Rules out many pairs of a ring and a support ring at once, in one combination.

It makes only checks that rise with the peak stresses, and takes friction and rocking one way at a
time. So its ratios are never above the true ones, and it drops no pair that passes.

The tests go from the cheapest to the dearest, and each takes only what the last has left:

1. The shell by beam theory, and the rings' stiffness for vacuum. These need no solution.
2. The support ring's strength at a few places, which needs only the shear flow beside it.
3. Both rings and the shell everywhere, from the whole solution.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ductwork_cli.checks.candidates import Index
from ductwork_cli.checks.limit import PASS
from ductwork_cli.codes.dnv_c202_13 import rings as dnv_rings
from ductwork_cli.codes.dnv_c202_13.shell import elastic_stresses
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import LEFT
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.checks import ring_frequency, shell_usage, wind_limit, yielding_limit
from ductwork_cli.round.rules.model import RoundModel, SpanSolution
from ductwork_cli.round.rules.patterns import EITHER_WAY
from ductwork_cli.round.rules.peaks import Peaks, RingPeaks
from ductwork_cli.round.rules.sharing import (
    CompatibilityEquations,
    LoneRingForces,
    ring_forces_from_flows,
    solved_fields,
)
from ductwork_cli.round.schema import RoundSession

from .stock import RingCandidates

_SURELY_FAILS = PASS * (1 + 1e-9)  # a ratio: rounding must not drop a pair
_PAIRS_AT_ONCE = 1000
_FEW_ANGLES = np.r_[0:120:5, -4:0]  # into the angles round a ring: each 15°, and by the brackets
_WORK_OF_A_CALL = 100  # whatever the number of pairs


class _ManyDesigns(RoundModel):
    """A model with a row for each of many designs, so that the true checks can run on them all.

    It solves nothing. Its peak stresses are those that it is given, and otherwise zero, which
    leaves the shell with the stresses of beam theory.
    """

    def __init__(
        self, shell: RoundSession, rings: RingCandidates, supports: RingCandidates
    ) -> None:
        shapes = {"stiffeners.sections": rings.shapes, "bearing.sections": supports.shapes}
        super().__init__(
            shell.with_values(shapes),
            sections={RingKind.INTERMEDIATE: rings.section, RingKind.BEARING: supports.section},
        )
        self._bays_solved = (shell.bays + 1) // 2  # the span is symmetric
        no_stress = np.zeros((1, self._bays_solved))
        no_forces = RingPeaks(*np.zeros((len(RingPeaks._fields), 1, 1)))
        self._given_peaks = Peaks(
            compression=no_stress,
            tension=no_stress,
            shear=no_stress,
            rings=dict.fromkeys(RingKind, no_forces),
        )

    def solution(self, cases: Cases) -> SpanSolution:
        return SpanSolution(amounts=np.empty(0), thrust_over_E=np.empty(0), peaks=self._given_peaks)

    def set_shell_stresses(self, compression: np.ndarray, shear: np.ndarray) -> None:
        """Takes the peaks of these stresses, which run by design, bay, station and angle."""
        self._given_peaks = self._given_peaks._replace(
            compression=compression.max(axis=(2, 3)),
            tension=(-compression).max(axis=(2, 3)),
            shear=np.abs(shear).max(axis=(2, 3)),
        )

    def ring_ratio(self, cases: Cases, kind: RingKind, forces: np.ndarray) -> Num:
        """A ring's ratio for first yield. `forces` run by design, by M and N, and then by place."""
        moment = np.abs(forces[:, 0]).reshape(len(forces), -1)
        thrust = np.abs(forces[:, 1]).reshape(len(forces), -1)
        most_stressed = (moment + thrust * self.kern(kind, cases)).argmax(axis=1, keepdims=True)
        ring_peaks = self._given_peaks.rings
        ring_peaks[kind] = ring_peaks[kind]._replace(
            moment=np.take_along_axis(moment, most_stressed, axis=1),
            thrust=np.take_along_axis(thrust, most_stressed, axis=1),
        )
        return yielding_limit(self, cases, kind).ratio()

    def shell_ratios(self, cases: Cases) -> Iterator[Num]:
        """The shell's ratios that cannot fall as the peak stresses rise, by design and bay."""
        bays = np.arange(self._bays_solved)
        Fy, E = self.shell_steel(cases)
        yield shell_usage(self, cases, bays, along=False, around=True)
        yield shell_usage(self, cases, bays, along=True, around=False)
        # In a stockier shell, compression along the duct may ease the equivalent stress.
        elastic = elastic_stresses(self.r, self.t, self.bay, E)
        if elastic.axial * elastic.hoop <= 2 * Fy**2:
            yield shell_usage(self, cases, bays, along=True, around=True)

    def stiffness_ratio(self, cases: Cases) -> Num:
        """The rings' ratio of stiffness for vacuum, with no hoop stress, which would only raise it."""
        section = self.sections[RingKind.INTERMEDIATE]
        Fy, E = self.ring_steel(RingKind.INTERMEDIATE, cases)
        needed = dnv_rings.inertia_for_vacuum(
            p=self.factored(cases).inward,
            r=self.r,
            R=section.radius,
            bay=self.bay,
            zt=section.to_free_edge,
            E=E,
            fr=self.session.stiffeners.strength_for_stiffness(Fy),
            hoop=0.0,
        )
        return needed / section.inertia


def _none_fails(*ratios: Num) -> np.ndarray:
    """By design, whether none of these ratios surely fails. Each has a row for each design."""
    worst_of_each = [np.atleast_2d(value_of(ratio)).max(axis=1) for ratio in ratios]
    worst = np.max(np.broadcast_arrays(*worst_of_each), axis=0)
    return np.asarray(~(worst > _SURELY_FAILS))


def _under_loads(by_pattern: np.ndarray, rings: Index, amounts: np.ndarray) -> np.ndarray:
    """The sum over the load patterns, for each design's ring under that design's amounts.

    `by_pattern` runs by candidate and pattern, and `amounts` by design and pattern. The result runs
    by design, and then by any further axes of `by_pattern`.
    """
    flat = by_pattern.reshape(*by_pattern.shape[:2], -1)[rings]
    # The amounts are real, so complex values are summed more quickly as pairs of reals.
    summed = (amounts[:, None] @ flat.view(float)).view(flat.dtype)
    return np.asarray(summed.reshape(len(rings), *by_pattern.shape[2:]))


class PairScreening:
    """Screens the pairs of one shell. A pair is a row of two indices, into `rings` and `supports`.

    Each ring and each support ring is solved alone once. A pair then needs only the sharing of load
    between the two. `work` counts the pairs that have been screened.
    """

    def __init__(
        self, shell: RoundSession, rings: RingCandidates, supports: RingCandidates
    ) -> None:
        self._shell = shell
        self._rings = rings
        self._supports = supports
        self._sharing_by_thrust: dict[float, CompatibilityEquations] = {}
        self.work = 0.0

    def shell_may_pass(self, groups: Sequence[Cases]) -> bool:
        """False if the shell fails by beam theory, with less load than any pair can give it.

        That is with the lightest shapes, rolled to the shell's own radius, and the highest bearings.
        Lower ones may ease an earthquake's couple, so those combinations are left out.
        """

        def lightest(candidates: RingCandidates) -> RingCandidates:
            centroid_at_shell = candidates.shapes._replace(d=candidates.shapes.y)
            return candidates._replace(shapes=centroid_at_shell).take(np.zeros((1, 1), int))

        support = lightest(self._supports)
        least_radius = np.min(value_of(self._supports.section.radius))
        support = support._replace(section=support.section._replace(radius=least_radius))
        model = _ManyDesigns(self._shell, lightest(self._rings), support)
        for cases in groups:
            without_earthquake = cases.factor("quake", LEFT) == 0
            for ratio in model.shell_ratios(cases):
                if np.any((ratio > _SURELY_FAILS) & without_earthquake):
                    return False
        return True

    def steady_in_wind(self) -> np.ndarray:
        """By ring, False if it fails the check of ovalling in wind."""
        model = self._every_candidate
        if not model.loads.velocity_pressure:
            return np.ones(len(self._rings.places), bool)
        frequency = ring_frequency(model, cases_of(self._shell)[0])
        return _none_fails(wind_limit(model, RingKind.INTERMEDIATE, frequency).ratio())

    @np.errstate(all="ignore")
    def survivors(self, pairs: Index, case: Cases) -> Index:
        """The pairs that are not shown to fail in this one combination, in their order."""
        rings, supports = pairs.T
        model = self._designs(rings, supports)
        self.work += _WORK_OF_A_CALL + len(pairs) / 10
        pairs = pairs[_none_fails(model.stiffness_ratio(case), *model.shell_ratios(case))]

        acts_either_way = _amounts(model, case, sense=1)[:, EITHER_WAY].any()
        senses = (1, -1) if acts_either_way else (1,)
        for may_pass in (self._support_ring_may_pass, self._whole_span_may_pass):
            for sense in senses:
                kept = [pairs[:0]]
                for start in range(0, len(pairs), _PAIRS_AT_ONCE):
                    batch = pairs[start : start + _PAIRS_AT_ONCE]
                    kept.append(batch[may_pass(batch, case, sense)])
                pairs = np.vstack(kept)
        return pairs

    def _support_ring_may_pass(self, pairs: Index, case: Cases, sense: int) -> np.ndarray:
        """By pair, False if the support ring yields at one of a few places. That rules out most."""
        self.work += _WORK_OF_A_CALL + len(pairs)
        rings, supports = pairs.T
        model = self._designs(rings, supports)
        amounts = _amounts(model, case, sense)
        span = self._every_candidate.span

        solutions, flexibility, load_coefficient = self._sharing(model, case)
        for_first_bay = CompatibilityEquations(
            solutions[rings, :, :1], flexibility[supports], load_coefficient[supports]
        )
        flows = for_first_bay.flows(
            _under_loads(span.lone_rings.support.moments, supports, amounts),
            _under_loads(span.lone_rings.intermediate.moments, rings, amounts),
        )
        radius = value_of(model.sections[RingKind.BEARING].radius)
        from_shell = ring_forces_from_flows(span.shell, radius, flows[..., 0], _FEW_ANGLES)[:, :2]
        alone = _under_loads(self._support_forces_at_few_angles, supports, amounts)
        return _none_fails(model.ring_ratio(case, RingKind.BEARING, alone + from_shell))

    def _whole_span_may_pass(self, pairs: Index, case: Cases, sense: int) -> np.ndarray:
        """By pair, False if a ring yields or the shell fails anywhere in the solved span."""
        self.work += _WORK_OF_A_CALL + len(pairs) * (1 + self._shell.bays)
        rings, supports = pairs.T
        model = self._designs(rings, supports)
        amounts = _amounts(model, case, sense)
        span = self._every_candidate.span

        def loaded(lone: LoneRingForces, index: Index) -> LoneRingForces:
            return LoneRingForces(
                forces=_under_loads(lone.forces, index, amounts),
                moments=_under_loads(lone.moments, index, amounts),
            )

        solutions, flexibility, load_coefficient = self._sharing(model, case)
        sharing = CompatibilityEquations(
            solutions[rings], flexibility[supports], load_coefficient[supports]
        )
        radii = (
            value_of(model.sections[RingKind.BEARING].radius),
            value_of(model.sections[RingKind.INTERMEDIATE].radius),
        )
        lone_rings = (
            loaded(span.lone_rings.support, supports),
            loaded(span.lone_rings.intermediate, rings),
        )
        compression, shear = span.on_rigid_rings
        on_rigid_rings = (np.tensordot(amounts, compression, 1), np.tensordot(amounts, shear, 1))
        fields = solved_fields(
            span.shell,
            radii=radii,
            lone_rings=lone_rings,
            equations=sharing,
            on_rigid_rings=on_rigid_rings,
            allowance=span.allowance,
        )

        model.set_shell_stresses(fields.compression, fields.shear)
        # The third axis of the forces counts the rings, and the support ring is the first.
        return _none_fails(
            model.ring_ratio(case, RingKind.BEARING, fields.rings[:, :, :1]),
            model.ring_ratio(case, RingKind.INTERMEDIATE, fields.rings[:, :, 1:]),
            *model.shell_ratios(case),
        )

    def _designs(self, rings: Index, supports: Index) -> _ManyDesigns:
        return _ManyDesigns(
            self._shell, self._rings.take(rings[:, None]), self._supports.take(supports[:, None])
        )

    @cached_property
    def _every_candidate(self) -> _ManyDesigns:
        """Every ring and every support ring, unpaired: only for what each does alone."""
        every_ring = np.arange(len(self._rings.places))
        every_support = np.arange(len(self._supports.places))
        return self._designs(every_ring, every_support)

    @cached_property
    def _support_forces_at_few_angles(self) -> np.ndarray:
        """The forces in a lone support ring, by candidate, pattern, M and N, and angle."""
        lone_support = self._every_candidate.span.lone_rings.support
        return np.ascontiguousarray(lone_support.forces[:, :, :2, _FEW_ANGLES])

    def _sharing(self, model: _ManyDesigns, case: Cases) -> CompatibilityEquations:
        """How every candidate shares load, when this combination's vacuum has softened it."""
        thrust_over_E = float(np.max(value_of(model.thrust_over_E(case))))
        if thrust_over_E not in self._sharing_by_thrust:
            self._sharing_by_thrust[thrust_over_E] = (
                self._every_candidate.span.compatibility_equations(thrust_over_E)
            )
        return self._sharing_by_thrust[thrust_over_E]


def _amounts(model: _ManyDesigns, case: Cases, sense: int) -> np.ndarray:
    """The size of each load, by design and pattern. Those that act either way take `sense`, ±1."""
    by_pattern = [value_of(amount) for amount in model.factored(case).amounts]
    amounts = np.hstack(np.broadcast_arrays(*by_pattern))
    amounts[:, EITHER_WAY] *= sense
    return amounts
