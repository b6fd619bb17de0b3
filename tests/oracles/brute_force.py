"""The best design of a small space, by checking every one of them."""

from functools import partial
from itertools import product

import numpy as np

from ductwork_cli.checks.candidates import meets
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


def every_ring(shapes, alike):
    rings = [r for r in product(shapes, repeat=4) if not alike or r[1] is r[3]]
    return rings, [stack(side) for side in zip(*rings, strict=True)]


def weight(session, stage, ring):
    counts = (
        np.maximum(intermediate_counts(session), 1)
        if stage == "stiffeners"
        else len(session.run.supports)
    )
    return np.dot([shape.weight for shape in ring], np.multiply(session.lengths, counts))


def lightest(session, stage, series):
    """Every ring that passes; a cost per pound makes the lightest the cheapest."""
    rings, stacked = every_ring(series.shapes, session.lengths[1] == session.lengths[3])
    design = Design(session.with_values({f"{stage}.sections": stacked}))
    basis, ring, ends = design.basis, design.ring(stage), session.plate.end_spacing
    met = meets(lambda cases: ring_limits(basis, ring, cases), basis.cases.rings)
    if stage == "stiffeners":
        met = met & meets(lambda cases: basis.girder.limits(ring, ends, cases), basis.cases.girder)
        met = met & meets(
            lambda cases: basis.plate.wall_limits(ring, cases), basis.plate.wall_cases
        )
    good = [ring for ring, ok in zip(rings, met, strict=True) if ok]
    return min(good, key=lambda ring: weight(session, stage, ring), default=None)


def brute_force(session):
    """The least cost for each number of rings, in the space of `optimize`."""
    return _costs(request_to_optimize(session))


def least_with_picks_held(session):
    return min(_costs(request_holding(session, answered_picks(session))).values())


@np.errstate(all="ignore")
def _costs(request):
    session, space, best = request.session, space_of(request), {}
    for plates, spacing, end, angles, corners, lateral, (across, high) in product(
        product(range(space.thickness.shape[1]), repeat=3),
        space.spacing.T,
        space.end_spacing.T,
        space.angles,
        space.corners,
        space.laterals,
        space.grids,
    ):
        if (end > spacing).any() or (space.one_thickness and len(set(plates)) > 1):
            continue
        trial = session.with_values(
            {
                "plate.thickness": tuple(space.thickness[range(4), [*plates, plates[1]]]),
                "plate.spacing": tuple(spacing),
                "plate.end_spacing": tuple(end),
                "corner_angles": angles,
                "stiffeners.corners": corners,
                "struts.diagonals": space.diagonals,
                "bearing.lateral": lateral,
                "struts.bays_across": across,
                "struts.bays_high": high,
            }
        )
        basis = Design(trial).basis
        panels = map(Panel, range(4), trial.plate.thickness, spacing, end)
        if not all(
            meets(partial(plate_limits, basis, p), basis.cases.plates[p.side]) for p in panels
        ):
            continue
        found = [
            (s.depth_class, lightest(trial, "stiffeners", s)) for s in space.series["stiffeners"]
        ]
        found = sorted(
            (pair for pair in found if pair[1]),
            key=lambda pair: -weight(trial, "stiffeners", pair[1]),
        )
        inners = dict(found)  # the lightest of each depth
        for series in space.series["bearing"]:
            if not (inner := inners.get(series.depth_class)):
                continue
            # The bearing rings carry the others.
            if bearing := lightest(
                trial.with_values({"stiffeners.sections": inner}), "bearing", series
            ):
                named = {"stiffeners.sections": inner, "bearing.sections": bearing}
                design = Design(trial.with_values(named))
                basis = design.rules(False, "stiffeners", "bearing")
                takeoff = take_off(basis, {"stiffeners": inner, "bearing": bearing})
                rings = max(intermediate_counts(trial)) + 2
                best[rings] = min(best.get(rings, np.inf), space.prices.of(takeoff))
    return best
