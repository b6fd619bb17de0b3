"""The branches and nodes for one grid of struts, and one step of best-first work on them.

A branch is a layout with a depth class, and a node is a branch with a corner angle. A node's lower
bound is its cost with each of its two rings at the lower bound of that ring's problem. A branch's
is the least of its nodes'. The package's docstring has the whole picture.

A step takes the branches with the lowest bounds, and moves their nodes down this list. Each stage
costs more than the last, so a node waits wherever its bound reaches the cutoff.

    UNSCREENED  Nothing is known but its bound.
    RELAXED     The span may pass. Its rings are sought in relaxations, which many nodes share.
    EXACT       Its relaxations are solved, and it is among the cheapest. It has ring problems of
                its own, with its true angle and dead load.
    CLOSED      Its span fails, or it has given its best design. It needs no more work.
"""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.schema import Session

from .governing_cases import SearchCache
from .layouts import LayoutCosts, PlateLayouts
from .picks import FoundDesign, RingMembers
from .rings.problems import WEIGHT_MARGIN, RingProblems
from .rings.settings import RELAXATION, RingSettings
from .space import SearchSpace
from .tree_rings import TreeRings

_LIGHTEST_ANGLE = 0  # its index

# These set only the order and the size of the work. No bound depends on them.
_EXTRA_BRANCHES = 64  # whose bounds a step brings up to date, beyond twice its width
_MOST_MADE_EXACT = 24  # nodes in one step
_FIRST_REACH = 0.02  # how far exact problems are searched past the cheapest node, of its bound
_SCREENING_GROWTH = 6  # of the number of a branch's angles that are screened at once


class NodeStatus(IntEnum):
    """How far a node has got. The module's docstring describes each."""

    UNSCREENED = 0
    RELAXED = 1
    EXACT = 2
    CLOSED = 3


_NOT_CLOSED = (NodeStatus.UNSCREENED, NodeStatus.RELAXED, NodeStatus.EXACT)


class Branches(NamedTuple):
    """All the branches of a tree. Steps update `bound` and `status` in place."""

    layout: Index
    depth_class: Index
    bound: np.ndarray
    status: np.ndarray  # of each node, by branch and angle


class BranchBatch(NamedTuple):
    """The branches that one step works on, a row for each."""

    branches: Index
    node_bounds: np.ndarray  # by row and angle
    cutoff: float


class TreeNodes(NamedTuple):
    """Some of the nodes of a batch."""

    row: Index  # in the batch
    branch: Index  # in the tree
    angle: Index

    @classmethod
    def of(cls, batch: BranchBatch, row: Index, angle: Index) -> TreeNodes:
        return cls(row, batch.branches[row], angle)

    @property
    def size(self) -> int:
        return len(self.row)

    def take(self, index: Index | slice) -> TreeNodes:
        return TreeNodes(self.row[index], self.branch[index], self.angle[index])


class NodeProblems(NamedTuple):
    """The numbers of the two ring problems of each of some nodes."""

    intermediate: Index
    bearing: Index


class SearchTree:
    """Every design with one grid of struts, which `session` has."""

    def __init__(
        self, session: Session, space: SearchSpace, layouts: PlateLayouts, cache: SearchCache
    ) -> None:
        bases = [
            basis_for(session.with_values({"bearing.lateral": lateral}))
            for lateral in space.laterals
        ]
        self._space = space
        self._layouts = layouts
        self._costs = LayoutCosts(bases[0], space, layouts)
        self._rings = TreeRings(bases, space, layouts, self._costs, cache)
        self._branches_if_made: Branches | None = None

    def lower_bound(self, most_rings: float) -> float:
        """No design that this tree has yet to give, with at most so many rings, costs less.

        Until the branches are made, it counts the layout, the lightest angle and the fittings of
        the intermediate rings. That holds because all that it leaves out can only add cost.
        """
        if self._branches_if_made is not None:
            return self.least_branch_bound(most_rings)
        layout = np.flatnonzero(self._costs.ring_count <= most_rings)
        fittings = self._rings.least_fittings(layout)
        costs = self._costs.total(layout, _LIGHTEST_ANGLE, fittings, bearing_ring=0)
        return float(costs.min(initial=np.inf))

    def least_branch_bound(self, most_rings: float) -> float:
        """As `lower_bound`, but it makes the branches if need be, and so counts the stiffeners."""
        branches = self._branches
        eligible = self._costs.ring_count[branches.layout] <= most_rings
        return float(branches.bound[eligible].min(initial=np.inf))

    def step(self, most_rings: float, cutoff: float, width: int) -> FoundDesign | None:
        """Raises the bounds of about `width` branches, and gives any design found under `cutoff`."""
        best_branches = self._best_branches(most_rings, cutoff, _EXTRA_BRANCHES + 2 * width)
        if not len(best_branches):
            return None
        self._rings.intermediate.reopen_stale_relaxations()
        self._rings.bearing.reopen_stale_relaxations()
        batch = BranchBatch(best_branches, self._member_bounds(best_branches), cutoff)
        self._update_bounds(batch, self._unpruned(batch, *_NOT_CLOSED))

        self._screen_new_nodes(batch)
        self._search_relaxations(batch, width)
        self._make_exact(batch, min(width, _MOST_MADE_EXACT))
        design = self._search_exact_nodes(batch)

        # Every design of a branch is in one of its nodes, and the old bound still holds too.
        bounds = self._branches.bound
        bounds[best_branches] = np.maximum(bounds[best_branches], batch.node_bounds.min(axis=1))
        return design

    # The stages of a step

    def _best_branches(self, most_rings: float, cutoff: float, count: int) -> Index:
        """At most `count` of the branches that are not pruned, from the lowest bound up."""
        branches = self._branches
        eligible = self._costs.ring_count[branches.layout] <= most_rings
        unpruned = np.flatnonzero((branches.bound < cutoff) & eligible)
        return unpruned[np.argsort(branches.bound[unpruned], kind="stable")[:count]]

    def _screen_new_nodes(self, batch: BranchBatch) -> None:
        """Screens each branch's angles, from the cheapest, until one survives.

        That one becomes RELAXED. The dearer angles share its relaxations and would only repeat its
        work, so they wait until it is exact. They keep their bounds, and so are not lost.
        """
        bounds = batch.node_bounds  # by row and angle, as are the masks below
        angle_count = bounds.shape[1]
        # 0 for a branch's cheapest angle, 1 for its next, and so on.
        cost_rank = np.argsort(np.argsort(bounds, axis=1, kind="stable"), axis=1)
        angles_share_relaxations = not self._rings.intermediate.relaxations_keep_angle
        angles_at_once = 1
        while True:
            status = self._branches.status[batch.branches]
            has_exact_node = (status == NodeStatus.EXACT).any(axis=1, keepdims=True)
            angles_wait = ~has_exact_node & angles_share_relaxations  # by row
            waited_for = (status == NodeStatus.RELAXED) & angles_wait
            screen_below = bounds.min(axis=1, where=waited_for, initial=batch.cutoff, keepdims=True)
            to_screen = (status == NodeStatus.UNSCREENED) & (bounds < screen_below)
            if not to_screen.any():
                return
            # Where angles wait, only the cheapest few are screened, since one survivor is enough.
            first_rank = cost_rank.min(axis=1, where=to_screen, initial=angle_count, keepdims=True)
            among_cheapest = cost_rank < first_rank + angles_at_once
            row, angle = np.nonzero(to_screen & (among_cheapest | ~angles_wait))
            self._screen(TreeNodes.of(batch, row, angle))
            self._prune_closed(batch)
            angles_at_once *= _SCREENING_GROWTH

    def _search_relaxations(self, batch: BranchBatch, width: int) -> None:
        """Searches the rings of the relaxed nodes of the `width` cheapest branches."""
        nodes = self._unpruned(batch, NodeStatus.RELAXED)
        _, first_of_each_row = np.unique(nodes.row, return_index=True)
        cheapest_rows = nodes.row[np.sort(first_of_each_row)[:width]]
        self._search_rings(nodes.take(np.isin(nodes.row, cheapest_rows)), batch.cutoff)
        # Other nodes share those relaxations, so their bounds may have risen too.
        self._update_bounds(batch, self._unpruned(batch, *_NOT_CLOSED))

    def _make_exact(self, batch: BranchBatch, count: int) -> None:
        """Makes exact the `count` cheapest nodes whose relaxations are solved."""
        nodes = self._solved(batch, self._unpruned(batch, NodeStatus.RELAXED))
        self._screen(nodes)  # again, since their rings are known to be heavier than they were
        status = self._branches.status
        survivors = np.flatnonzero(status[nodes.branch, nodes.angle] == NodeStatus.RELAXED)
        chosen = nodes.take(survivors[:count])
        status[chosen.branch, chosen.angle] = NodeStatus.EXACT

    def _search_exact_nodes(self, batch: BranchBatch) -> FoundDesign | None:
        """Searches the rings of the exact nodes, until one gives a design or all are pruned."""
        reach = _FIRST_REACH
        while True:
            nodes = self._unpruned(batch, NodeStatus.EXACT)
            if not nodes.size:
                return None
            # Each has problems of its own, which is dear. So go only a little past the cheapest.
            lowest_bound = batch.node_bounds[nodes.row[0], nodes.angle[0]]
            self._search_rings(nodes, min(batch.cutoff, lowest_bound * (1 + reach) + 1e-9))
            self._update_bounds(batch, nodes)
            solved = self._solved(batch, self._unpruned(batch, NodeStatus.EXACT))
            if solved.size:
                design = self._confirm(batch, solved.take(slice(1)))
                if design:
                    return design
            reach = min(2 * reach, 1)

    def _confirm(self, batch: BranchBatch, node: TreeNodes) -> FoundDesign | None:
        """The design of one exact node whose rings are solved, if its span passes the full check.

        The node is then closed, since that design is its best: a heavier intermediate ring would
        only put more load on the bearing rings.
        """
        problems = self._problems_of(node)
        if not self._rings.intermediate.confirm_with_span(problems.intermediate.item()):
            return None
        cost = batch.node_bounds[node.row, node.angle].item()
        self._branches.status[node.branch, node.angle] = NodeStatus.CLOSED
        self._prune_closed(batch)

        space = self._space
        layout_index = self._branches.layout[node.branch].item()
        layout = self._layouts.take(layout_index)
        intermediate = self._rings.intermediate.solution(problems.intermediate.item())
        bearing = self._rings.bearing.solution(problems.bearing.item())
        return FoundDesign(
            cost=cost,
            ring_count=int(self._costs.ring_count[layout_index]),
            thickness=np.array(space.thickness_by_side(layout.plates)).tolist(),
            spacing=space.spacing[:, layout.spacing].tolist(),
            end_spacing=space.end_spacing[:, layout.end_spacing].tolist(),
            angles=space.angles[node.angle.item()],
            corners=intermediate.fittings.corners,
            bays=intermediate.fittings.bays,
            lateral=bearing.fittings.lateral,
            members={
                RingKind.INTERMEDIATE: RingMembers(intermediate.family, intermediate.shapes),
                RingKind.BEARING: RingMembers(bearing.family, bearing.shapes),
            },
        )

    # Bounds

    @property
    def _branches(self) -> Branches:
        if self._branches_if_made is None:
            self._branches_if_made = self._make_branches()
        return self._branches_if_made

    def _make_branches(self) -> Branches:
        """A branch for each layout and depth class in which both rings have viable members.

        Its first bound takes the cost of the lightest angle, and on each side the lightest member
        that is viable with any angle. No one angle can do better than that.
        """
        intermediate = self._rings.intermediate_bounds
        if np.isinf(intermediate).all():
            bearing = intermediate  # nothing passes, so spare the bearing rings' tables
        else:
            bearing = self._rings.bearing_bounds()
        viable = np.isfinite(intermediate + bearing)
        layout, depth_class = np.nonzero(viable)
        bound = self._costs.total(layout, _LIGHTEST_ANGLE, intermediate[viable], bearing[viable])
        status = np.full((len(bound), len(self._space.angles)), NodeStatus.UNSCREENED, np.int8)
        return Branches(layout=layout, depth_class=depth_class, bound=bound, status=status)

    def _member_bounds(self, branches: Index) -> np.ndarray:
        """The nodes' bounds with the lightest members viable with each angle, by branch and angle."""
        layout = self._branches.layout[branches]
        depth_class = self._branches.depth_class[branches]
        intermediate, bearing = self._rings.bounds_by_angle(layout, depth_class)
        every_angle = np.arange(len(self._space.angles))
        return self._costs.total(layout[:, None], every_angle, intermediate, bearing)

    def _bounds_from_problems(self, nodes: TreeNodes, problems: NodeProblems) -> np.ndarray:
        """The nodes' bounds, with each ring at the lower bound that its problem has reached."""
        return self._costs.total(
            layout=self._branches.layout[nodes.branch],
            angle=nodes.angle,
            intermediate_ring=self._rings.intermediate.lower_bound[problems.intermediate],
            bearing_ring=self._rings.bearing.lower_bound[problems.bearing],
        )

    def _update_bounds(self, batch: BranchBatch, nodes: TreeNodes) -> NodeProblems:
        """Raises these nodes' bounds to what their ring problems show, and gives those problems."""
        problems = self._problems_of(nodes)
        # Both the old bound and the new one hold, so the greater does.
        batch.node_bounds[nodes.row, nodes.angle] = np.maximum(
            batch.node_bounds[nodes.row, nodes.angle], self._bounds_from_problems(nodes, problems)
        )
        self._prune_closed(batch)
        return problems

    def _prune_closed(self, batch: BranchBatch) -> None:
        batch.node_bounds[self._branches.status[batch.branches] == NodeStatus.CLOSED] = np.inf

    # Nodes and their ring problems

    def _unpruned(self, batch: BranchBatch, *statuses: NodeStatus) -> TreeNodes:
        """The batch's nodes of these statuses that are under the cutoff, from the lowest bound up."""
        has_status = np.isin(self._branches.status[batch.branches], statuses)
        row, angle = np.nonzero(has_status & (batch.node_bounds < batch.cutoff))
        nodes = TreeNodes.of(batch, row, angle)
        # Two spacings can give the same number of rings, and so tie. The wider then comes first.
        spacing = self._layouts.spacing[self._branches.layout[nodes.branch]]
        return nodes.take(np.lexsort((-spacing, np.round(batch.node_bounds[row, angle], 6))))

    def _solved(self, batch: BranchBatch, nodes: TreeNodes) -> TreeNodes:
        """Those of the nodes whose two ring problems are solved. It updates their bounds."""
        problems = self._update_bounds(batch, nodes)
        intermediate_solved = self._rings.intermediate.solved[problems.intermediate]
        return nodes.take(intermediate_solved & self._rings.bearing.solved[problems.bearing])

    def _problems_of(self, nodes: TreeNodes) -> NodeProblems:
        """The ring problems that stand for these nodes at present.

        An exact node's bearing ring carries its intermediate rings. So it stays a relaxation until
        those are solved, and their weight is known.
        """
        intermediate = self._rings.intermediate
        bearing = self._rings.bearing
        layout_index = self._branches.layout[nodes.branch]
        layouts = self._layouts.take(layout_index)
        is_exact = self._branches.status[nodes.branch, nodes.angle] == NodeStatus.EXACT

        context = np.full(nodes.size, RELAXATION)
        context[is_exact] = intermediate.context_numbers(layouts.end_spacing[is_exact])
        settings = RingSettings(
            top=layouts.top,
            side=layouts.side,
            bottom=layouts.bottom,
            spacing=layouts.spacing,
            depth_class=self._branches.depth_class[nodes.branch],
            angle=nodes.angle,
            context=context,
        )
        intermediate_problems = intermediate.problem_numbers(settings)

        load_is_known = is_exact & intermediate.solved[intermediate_problems]
        ring_weight = intermediate.steel_weights(intermediate_problems[load_is_known])
        carried = self._costs.ring_count[layout_index[load_is_known]] * ring_weight
        bearing_context = np.full(nodes.size, RELAXATION)
        bearing_context[load_is_known] = bearing.context_numbers(carried)
        bearing_settings = settings._replace(spacing=layouts.end_spacing, context=bearing_context)
        return NodeProblems(intermediate_problems, bearing.problem_numbers(bearing_settings))

    def _screen(self, nodes: TreeNodes) -> None:
        """Closes the nodes whose span is sure to fail, and marks the others as relaxed."""
        problems = self._problems_of(nodes)
        ring_bound = self._rings.intermediate.lower_bound[problems.intermediate]
        layout = self._branches.layout[nodes.branch]
        may_pass = self._rings.span_may_pass(layout, nodes.angle, ring_bound)
        status = np.where(may_pass, NodeStatus.RELAXED, NodeStatus.CLOSED)
        self._branches.status[nodes.branch, nodes.angle] = status

    def _search_rings(self, nodes: TreeNodes, cutoff: float) -> None:
        """Searches each node's rings until they are solved, or its bound reaches `cutoff`.

        The intermediate rings go first. They weigh more, and so are likelier to prune the node.
        """
        intermediate = self._rings.intermediate
        problems = self._problems_of(nodes)
        slack = cutoff - self._bounds_from_problems(nodes, problems)
        ring_count = self._costs.ring_count[self._branches.layout[nodes.branch]]
        self._search_within_slack(intermediate, problems.intermediate, slack, ring_count)

        problems = self._problems_of(nodes)
        slack = cutoff - self._bounds_from_problems(nodes, problems)
        # A node whose intermediate ring is still unsolved has reached the cutoff.
        slack[~intermediate.solved[problems.intermediate]] = 0
        support_count = self._costs.support_count
        self._search_within_slack(self._rings.bearing, problems.bearing, slack, support_count)

    def _search_within_slack(
        self, rings: RingProblems, problems: Index, slack: np.ndarray, ring_count: Index | int
    ) -> None:
        """Searches each problem up to the weight at which its rings would use up a node's slack.

        The slack is the cutoff less the node's bound. A heavier ring could not get under the cutoff.
        """
        cost_per_pound = np.maximum(self._space.pound_price * ring_count, 1e-30)  # never zero
        heaviest = rings.lower_bound[problems] + (slack / cost_per_pound + WEIGHT_MARGIN)
        has_slack = slack > 0
        rings.search(problems[has_slack], heaviest[has_slack])
