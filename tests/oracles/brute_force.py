"""The best design of a small space, by checking every one of them. It uses no bound of the search."""

from functools import partial
from itertools import product

import numpy as np

from ductwork_cli.checks.candidates import meets
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import LEFT, RIGHT, Side
from ductwork_cli.rectangular.design.design import Design
from ductwork_cli.rectangular.design.results.takeoff import take_off
from ductwork_cli.rectangular.design.selection.rings import intermediate_counts
from ductwork_cli.rectangular.rules.checks.panel_checks import plate_limits
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.parts.ring import Panel
from ductwork_cli.rectangular.search.request import answered_picks, request_holding
from ductwork_cli.rectangular.search.space import space_of
from ductwork_cli.rectangular.studies.own_design import request_to_optimize
from ductwork_cli.shapes import stack


def brute_force(session):
    """The least cost for each number of rings, in the space of `optimize`."""
    return _least_cost_by_ring_count(request_to_optimize(session))


def least_with_picks_held(session):
    """The least cost of all, with every pick that the session answers held."""
    request = request_holding(session, answered_picks(session))
    return min(_least_cost_by_ring_count(request).values())


@np.errstate(all="ignore")
def _least_cost_by_ring_count(request):
    space = space_of(request)
    least = {}
    for shell in _every_shell(request.session, space):
        if not _plates_pass(shell):
            continue
        ring_count = max(intermediate_counts(shell)) + 2
        for cost in _costs_with_lightest_rings(shell, space):
            least[ring_count] = min(least.get(ring_count, np.inf), cost)
    return least


def _every_shell(session, space):
    """The session with each combination of all the picks but the rings' members."""
    for plates, spacing, end_spacing, angles, corners, lateral, grid in product(
        product(range(space.thickness.shape[1]), repeat=3),
        space.spacing.T,
        space.end_spacing.T,
        space.angles,
        space.corners,
        space.laterals,
        space.grids,
    ):
        if (end_spacing > spacing).any() or (space.one_thickness and len(set(plates)) > 1):
            continue
        top, side, bottom = plates
        yield session.with_values(
            {
                "plate.thickness": tuple(space.thickness[range(4), [top, side, bottom, side]]),
                "plate.spacing": tuple(spacing),
                "plate.end_spacing": tuple(end_spacing),
                "corner_angles": angles,
                "stiffeners.corners": corners,
                "struts.diagonals": space.diagonals,
                "bearing.lateral": lateral,
                "struts.bays_across": grid.across,
                "struts.bays_high": grid.high,
            }
        )


def _plates_pass(shell):
    basis = Design(shell).basis
    plate = shell.plate
    for side in Side:
        panel = Panel(side, plate.thickness[side], plate.spacing[side], plate.end_spacing[side])
        if not meets(partial(plate_limits, basis, panel), basis.cases.plates[side]):
            return False
    return True


def _costs_with_lightest_rings(shell, space):
    """The cost with each series of bearing rings, and the lightest other rings that can go with it."""
    passing_by_depth_class = {}
    for series in space.series[RingKind.INTERMEDIATE]:
        ring = _lightest_ring(shell, RingKind.INTERMEDIATE, series)
        if ring:
            passing_by_depth_class.setdefault(series.depth_class, []).append(ring)

    for series in space.series[RingKind.BEARING]:
        passing = passing_by_depth_class.get(series.depth_class)
        if not passing:
            continue
        intermediate = min(passing, key=partial(_weight, shell, RingKind.INTERMEDIATE))
        # The bearing rings carry the others.
        loaded = shell.with_values({"stiffeners.sections": intermediate})
        bearing = _lightest_ring(loaded, RingKind.BEARING, series)
        if bearing:
            design = Design(loaded.with_values({"bearing.sections": bearing}))
            basis = design.rules(False, RingKind.INTERMEDIATE, RingKind.BEARING)
            members = {RingKind.INTERMEDIATE: intermediate, RingKind.BEARING: bearing}
            yield space.prices.of(take_off(basis, members))


def _lightest_ring(session, kind, series):
    """Of every ring in the series that passes. With a price for a pound, it is the cheapest too."""
    rings = list(product(series.shapes, repeat=4))
    if session.lengths[RIGHT] == session.lengths[LEFT]:
        rings = [ring for ring in rings if ring[RIGHT] is ring[LEFT]]
    by_side = [stack([ring[side] for ring in rings]) for side in Side]
    design = Design(session.with_values({f"{kind}.sections": by_side}))
    basis = design.basis
    every_ring = design.ring(kind)

    passes = meets(partial(ring_limits, basis, every_ring), basis.cases.rings)
    if kind == RingKind.INTERMEDIATE:
        girder_limits = partial(basis.girder.limits, every_ring, session.plate.end_spacing)
        wall_limits = partial(basis.plate.wall_limits, every_ring)
        passes = passes & meets(girder_limits, basis.cases.girder)
        passes = passes & meets(wall_limits, basis.plate.wall_cases)
    passing = [ring for ring, ok in zip(rings, passes, strict=True) if ok]
    return min(passing, key=partial(_weight, session, kind), default=None)


def _weight(session, kind, ring):
    """The weight of the stiffeners in all the rings of this kind."""
    if kind == RingKind.INTERMEDIATE:
        counts = np.maximum(intermediate_counts(session), 1)
    else:
        counts = len(session.run.supports)
    return np.dot([shape.weight for shape in ring], np.multiply(session.lengths, counts))
