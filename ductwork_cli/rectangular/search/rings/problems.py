"""The lightest ring that passes in each of many settings, searched only as far as is of use.

A problem's lower bound starts at the member bound. Its rings are then tried from the lightest up,
a range of weights at a time. If all in a range fail, the bound rises to the next ring's weight,
since every lighter ring has been ruled out. The first ring that passes solves the problem, and the
bound is then that ring's weight.

An *exact* problem has one node's corner angle and dead load, and its ring must pass in every
combination. A *relaxation* is easier in three ways, so its bound holds for every exact problem
with the same plates, spacing and depth class:

- It has the least dead load that the rest of the span can add, and more load does not help a ring.
- It has the lightest angle, and is spared the checks that another angle could ease.
- Its ring need only survive the combinations that have governed so far, and the `quick` form of
  the checks, which leaves out the 1986 basis's costly second look at the axial forces.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index
from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.checks.welds import CORNER_WELD
from ductwork_cli.rectangular.rules.member_rules import WEB_STIFFENER_CHECKS
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.search.governing_cases import GoverningCases, LimitsOf
from ductwork_cli.shapes import Shape

from .fittings import Fittings
from .listing import WEIGHT_DECIMALS, ListedRings, WeightRanges, rings_in_range
from .members import ANY_LEG, MemberCandidates
from .settings import RELAXATION, RingSettings
from .span_checks import SpanChecks

WEIGHT_MARGIN = 1e-5  # lb: too small to matter, and more than the rounding of a weight
_MOST_CONTEXTS = 2**20

# These set only the size of each piece of work. No bound depends on them.
_RANGE_BY_GROUP_COUNT = {3: 1.5, 4: 1.25}  # the top of one range of weights, over its bottom
_FIRST_BATCH = 2_000  # rings, shared among the problems
_LEAST_BATCH_EACH = 12
_BATCH_GROWTH = 3


class SolvedRing(NamedTuple):
    """The ring that solves a problem."""

    fittings: Fittings
    family: str
    shapes: Sequence[Shape]  # by side


class RingProblems:
    """All the problems of one kind of ring in one tree, numbered as they are first asked for.

    The arrays run by problem. No ring lighter than `lower_bound` passes. Where a problem is
    `solved`, a ring of just that weight does.
    """

    def __init__(
        self,
        candidate_sets: Sequence[MemberCandidates],
        span_checks: SpanChecks | None,
        ring_count_by_spacings: Index,
    ) -> None:
        """Only intermediate rings have `span_checks`. `ring_count_by_spacings` is the number of
        those rings, by spacing and end spacing."""
        self.candidate_sets = candidate_sets
        self._span_checks = span_checks
        self._ring_count_by_spacings = ring_count_by_spacings
        fittings = candidate_sets[0].fittings
        self._kind = fittings.kind
        self._leg_of_angle = fittings.leg_of_angle
        self._group_count = len(candidate_sets[0].groups)
        # In the 1986 basis (Rader's procedure) more load can lower a ratio, as where fa/Fa passes
        # 0.15 and the interaction formula changes. There a light angle cannot stand for a heavy
        # one, so each angle has a relaxation of its own.
        self.relaxations_keep_angle = any(
            candidates.fittings.by_1986_procedure for candidates in candidate_sets
        )

        # A setting is packed into one integer, its key. These are the sizes of its fields.
        space = fittings.space
        thickness_count = space.thickness.shape[1]
        self._field_sizes = (
            thickness_count,
            thickness_count,
            thickness_count,
            fittings.loaded_width.shape[1],
            space.depth_classes,
            len(space.angles),
            _MOST_CONTEXTS,
        )
        self._number_of_key: dict[int, int] = {}
        self._contexts = [0.0]  # by number; the first only holds the place of RELAXATION
        self._number_of_context: dict[float, int] = {}
        if self._kind == RingKind.INTERMEDIATE:
            # Their contexts are all known, so keep them in order.
            self.context_numbers(np.arange(space.end_spacing.shape[1]))

        self._settings = RingSettings(*np.zeros((len(RingSettings._fields), 0), int))
        self.lower_bound = np.zeros(0)
        self.solved = np.zeros(0, bool)
        self._tried_up_to = np.zeros(0)  # no ring of this weight or less is listed again
        self._solving_set = np.zeros(0, int)  # into `candidate_sets`
        self._solving_shapes = np.zeros((0, self._group_count), int)  # by problem and group
        self._combinations_learnt = 0

    def member_bounds(self, plates: Sequence[Index], spacing: Index, leg: Index) -> np.ndarray:
        """The member bound of the best set of candidates, with a last axis for the depth class."""
        bounds = [each.member_bounds(plates, spacing, leg) for each in self.candidate_sets]
        return np.asarray(np.round(np.min(bounds, axis=0), WEIGHT_DECIMALS))

    def context_numbers(self, contexts: np.ndarray) -> Index:
        """The number of each context, for the settings of exact problems.

        A context says what the rest of the span is. For an intermediate ring it is the index of the
        end spacing, which settles the number of rings. For a bearing ring it is the weight carried.
        """
        numbers = []
        for context in contexts.tolist():
            if context not in self._number_of_context:
                self._number_of_context[context] = len(self._contexts)
                self._contexts.append(context)
            numbers.append(self._number_of_context[context])
        return np.array(numbers, int)

    def problem_numbers(self, settings: RingSettings) -> Index:
        """The number of the problem with each setting. Problems that are new are added."""
        keys, key_of_setting = np.unique(self._keys(settings), return_inverse=True)
        number_of_key = self._number_of_key
        first_new = len(number_of_key)
        numbers = np.array(
            [number_of_key.setdefault(key, len(number_of_key)) for key in keys.tolist()], int
        )
        if len(number_of_key) > first_new:
            new_keys = keys[numbers >= first_new]
            self._add_problems(RingSettings(*np.unravel_index(new_keys, self._field_sizes)))
        return numbers[key_of_setting]

    def search(self, problems: Index, heaviest: np.ndarray) -> None:
        """Searches each problem until it is solved, or its bound reaches the `heaviest` of use.

        A problem may be given several times, by the nodes that share it.
        """
        wanted = np.zeros(len(self.lower_bound))
        np.maximum.at(wanted, problems, heaviest)
        while True:
            pending = np.flatnonzero(~self.solved & (wanted > self.lower_bound))
            if not len(pending):
                return
            self._search_next_range(pending, wanted)

    def reopen_stale_relaxations(self) -> None:
        """Reopens the solved relaxations if a governing combination has been learnt since.

        Their bounds still hold, but their rings may fail that combination, and so raise them.
        """
        learnt = sum(len(_governing_cases(each).learnt) for each in self.candidate_sets)
        if learnt > self._combinations_learnt:
            stale = self.solved & ~self._settings.is_exact
            self.solved[stale] = False
            self._tried_up_to[stale] = self.lower_bound[stale] - WEIGHT_MARGIN
        self._combinations_learnt = learnt

    def confirm_with_span(self, problem: int) -> bool:
        """Whether the span passes in every combination, with the ring that solves an exact problem.

        If it does not, the problem is reopened. Other rings of the same weight are then tried only
        if this check has learnt a combination.
        """
        span_checks = self._span_checks
        assert span_checks, "only intermediate rings load the span"
        candidates = self.candidate_sets[self._solving_set[problem]]
        setting = self._settings.take(np.array([problem]))
        ring = self._rings(candidates, setting, self._solving_shapes[problem, :, None])
        learnt_before = span_checks.learnt_count
        if span_checks.passes(lambda _: ring, self._end_spacing_of(setting)).item():
            return True
        self.solved[problem] = False
        self._tried_up_to[problem] = self.lower_bound[problem]
        if span_checks.learnt_count > learnt_before:
            # The new combination will reject this ring, so others of its weight can have a turn.
            self._tried_up_to[problem] -= WEIGHT_MARGIN
        return False

    def solution(self, problem: int) -> SolvedRing:
        """The ring that solves a problem."""
        candidates = self.candidate_sets[self._solving_set[problem]]
        by_group = [candidates.shapes[index] for index in self._solving_shapes[problem]]
        return SolvedRing(candidates.fittings, candidates.family, candidates.by_side(by_group))

    def steel_weights(self, problems: Index) -> np.ndarray:
        """The true weight of the ring that solves each problem: with fittings, without labour."""
        labour = np.array([each.fittings.labour_in_pounds for each in self.candidate_sets])
        return np.asarray(self.lower_bound[problems] - labour[self._solving_set[problems]])

    # Settings

    def _has_own_angle(self, settings: RingSettings) -> np.ndarray:
        return settings.is_exact | self.relaxations_keep_angle

    def _legs(self, settings: RingSettings) -> Index:
        return np.where(self._has_own_angle(settings), self._leg_of_angle[settings.angle], ANY_LEG)

    def _keys(self, settings: RingSettings) -> Index:
        """Each setting as one integer. A relaxation that all angles share gets the lightest."""
        angle = np.where(self._has_own_angle(settings), settings.angle, 0)
        return np.asarray(np.ravel_multi_index(settings._replace(angle=angle), self._field_sizes))

    def _context_of(self, settings: RingSettings) -> np.ndarray:
        return np.array(self._contexts)[settings.context]

    def _end_spacing_of(self, settings: RingSettings) -> Index:
        """The index of the end spacing, in exact problems of intermediate rings."""
        return self._context_of(settings).astype(int)

    def _add_problems(self, new: RingSettings) -> None:
        count = len(new.context)
        by_class = self.member_bounds(new.plates, new.spacing, self._legs(new))
        bound = by_class[np.arange(count), new.depth_class]

        # A relaxation's bound holds for its exact problems, so they start where it has got to.
        relaxed_keys = self._keys(new._replace(context=np.full(count, RELAXATION)))
        for place in np.flatnonzero(new.is_exact):
            relaxation = self._number_of_key.get(int(relaxed_keys[place]))
            if relaxation is not None and relaxation < len(self.lower_bound):
                bound[place] = max(bound[place], self.lower_bound[relaxation])

        columns = zip(self._settings, new, strict=True)
        self._settings = RingSettings(*(np.append(old, added) for old, added in columns))
        self.lower_bound = np.append(self.lower_bound, bound)
        self.solved = np.append(self.solved, np.zeros(count, bool))
        self._tried_up_to = np.append(self._tried_up_to, bound - WEIGHT_MARGIN)
        self._solving_set = np.append(self._solving_set, np.zeros(count, int))
        no_shapes = np.zeros((count, self._group_count), int)
        self._solving_shapes = np.vstack([self._solving_shapes, no_shapes])

    # Trying rings

    def _search_next_range(self, pending: Index, wanted: np.ndarray) -> None:
        """Tries one range of weights in each pending problem, with every set of candidates.

        The range is kept short, since the number of rings in it grows very quickly.
        """
        ranges = WeightRanges(
            above=self._tried_up_to,
            up_to=np.minimum(wanted, self.lower_bound * _RANGE_BY_GROUP_COUNT[self._group_count]),
            next_weight=np.full(len(self.lower_bound), np.inf),
        )
        legs = self._legs(self._settings)
        # The set that has won most is likeliest to win again, and so cut the others' ranges short.
        wins = np.bincount(self._solving_set[self.solved], minlength=len(self.candidate_sets))
        for set_number in np.argsort(-wins, kind="stable").tolist():
            candidates = self.candidate_sets[set_number]
            for listed in rings_in_range(candidates, pending, self._settings, legs, ranges):
                self._try_rings(set_number, listed, ranges.up_to)
        self._tried_up_to[pending] = ranges.up_to[pending]
        self.lower_bound[pending] = np.where(
            self.solved[pending], ranges.up_to[pending], ranges.next_weight[pending]
        )

    def _try_rings(self, set_number: int, listed: ListedRings, up_to: np.ndarray) -> None:
        """Tries each problem's listed rings from the lightest up, in batches that grow.

        A ring that passes solves its problem, and lowers that problem's `up_to` to its weight.
        Below, `rings` are indices into the list, always in order of problem and then of weight.
        """
        candidates = self.candidate_sets[set_number]
        governing = _governing_cases(candidates)
        limits = self._limits_of(candidates, listed)

        def unbeaten(rings: Index) -> Index:
            problem = listed.problem[rings]
            return rings[~self.solved[problem] | (listed.weight[rings] < up_to[problem])]

        def place_in_problem(rings: Index) -> Index:
            """0 for the lightest of each problem's rings, 1 for its next, and so on."""
            problem = listed.problem[rings]
            return np.arange(len(rings)) - np.searchsorted(problem, problem)

        def accept(rings: Index) -> None:
            rings = unbeaten(rings)
            lightest = rings[place_in_problem(rings) == 0]
            problem = listed.problem[lightest]
            up_to[problem] = listed.weight[lightest]
            self.solved[problem] = True
            self._solving_set[problem] = set_number
            self._solving_shapes[problem] = listed.shapes[:, lightest].T

        def check_in_full(rings: Index) -> None:
            """The full check is dear, so it takes only the lightest of each problem at a time."""
            while len(rings):
                is_lightest = place_in_problem(rings) == 0
                learnt_before = len(governing.learnt)
                accept(governing.passing(limits, rings[is_lightest]))
                rings = unbeaten(rings[~is_lightest])
                if len(governing.learnt) > learnt_before:
                    rings = governing.survivors(limits, rings)

        untried = unbeaten(np.lexsort((listed.weight, listed.problem)))
        problem_count = len(np.unique(listed.problem))
        batch_each = max(_LEAST_BATCH_EACH, _FIRST_BATCH // problem_count)
        while len(untried):
            in_batch = place_in_problem(untried) < batch_each
            survivors = governing.survivors(limits, untried[in_batch])
            is_exact = self._settings.context[listed.problem[survivors]] != RELAXATION
            accept(survivors[~is_exact])  # to survive is enough for a relaxation
            check_in_full(self._surviving_span(candidates, listed, survivors[is_exact]))
            untried = unbeaten(untried[~in_batch])
            batch_each *= _BATCH_GROWTH

    def _surviving_span(
        self, candidates: MemberCandidates, listed: ListedRings, rings: Index
    ) -> Index:
        """Those of these rings, of exact problems, with which the span is not shown to fail."""
        if not self._span_checks or not len(rings):
            return rings
        settings = self._settings.take(listed.problem[rings])

        def rings_of(some: Index) -> Ring:
            return self._rings(candidates, settings.take(some), listed.shapes[:, rings[some]])

        return rings[self._span_checks.may_pass(rings_of, self._end_spacing_of(settings))]

    def _rings(self, candidates: MemberCandidates, settings: RingSettings, shapes: Index) -> Ring:
        """Rings as the rules take them, with the true dead load if exact, and else the least."""
        rest_of_span = candidates.least_rest_of_span[settings.spacing]
        is_exact = settings.is_exact
        if is_exact.any():
            if self._kind == RingKind.INTERMEDIATE:
                end_spacing = self._end_spacing_of(settings)
                true_rest = self._ring_count_by_spacings[settings.spacing, end_spacing]
            else:
                true_rest = self._context_of(settings)
            rest_of_span = np.where(is_exact, true_rest, rest_of_span)
        return candidates.ring(
            plates=settings.plates,
            spacing=settings.spacing,
            angle=settings.angle,
            shapes=shapes,
            rest_of_span=rest_of_span,
        )

    def _limits_of(self, candidates: MemberCandidates, listed: ListedRings) -> LimitsOf:
        """The limits of the listed rings, less those that a relaxation is spared.

        A relaxation that all angles share must not fail by what another angle could mend. That is
        the checks of the web's stiffener and of the corner weld. It is also every check of a
        combination that lifts the duct, since a heavier angle helps to hold it down.
        """
        basis = candidates.basis

        def limits(rings: Index, cases: Cases) -> Iterator[Limit]:
            settings = self._settings.take(listed.problem[rings])
            ring = self._rings(candidates, settings, listed.shapes[:, rings])
            for_any_angle = ~self._has_own_angle(settings)
            lifted = for_any_angle
            if for_any_angle.any():
                lifted = for_any_angle & (value_of(basis.span.uplift(ring, cases)) > 0)
            for limit in ring_limits(basis, ring, cases, quick=not settings.is_exact.any()):
                depends_on_angle = limit.id in WEB_STIFFENER_CHECKS or limit.member == CORNER_WELD
                spared = for_any_angle if depends_on_angle else lifted
                if not spared.any():
                    yield limit
                elif not spared.all():  # the same ratios, but 0 where a ring is spared
                    yield limit._replace(demand=np.where(spared, 0, limit.ratio()), capacity=1.0)

        return limits


def _governing_cases(candidates: MemberCandidates) -> GoverningCases:
    """What governs this kind of ring. For a bearing ring that depends on the lateral system."""
    fittings = candidates.fittings
    lateral = fittings.lateral if fittings.kind == RingKind.BEARING else None
    key = ("ring", fittings.kind, lateral)
    return candidates.cache.governing_cases(key, lambda: candidates.basis.cases.rings)
