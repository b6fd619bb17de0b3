"""The stiffness of a duct as a beam, and the forces along it. Both its checks and its reactions use them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ductwork_cli.mechanics.beams.run import Effects, Run, Solution, solve
from ductwork_cli.mechanics.fitted import Fitted
from ductwork_cli.mechanics.sides import BOTTOM, TOP
from ductwork_cli.mechanics.steel import E_OVER_G
from ductwork_cli.mechanics.terms import Num, Plain, let, solved, sqrt, total, value_of
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema import Session

from .seat_forces import lateral_lever

_EXPANSION = {"carbon": 7.6e-6, "stainless": 10.1e-6}  # for a °F: the growth table's mean to 800 °F
FLEXIBILITY_STEPS = 17
_GIVE = Fitted(
    2.0,
    meaning="Multiplies the soft bound on shear flexibility, for the sides' give over the bearings.",
    range="One duct of two spans: the sample two-span-duct.",
    evidence="A shell model of the whole run; see docs/validation.md.",
)


def _sizes(session: Session, sideways: bool) -> tuple[float, float]:
    """Its width and depth as a beam."""
    width, height = (max(float(value_of(x)) for x in session.lengths[n::2]) for n in (0, 1))
    return (height, width) if sideways else (width, height)


def flexibility_bounds(session: Session, sideways: bool = False) -> tuple[float, float]:
    """Of EI/GA. How much of a flange acts changes with its stress, so the checks take the worse of
    the webs alone, and of whole flanges twice as thick as the webs, on webs half as stiff."""
    width, depth = _sizes(session, sideways)
    whole = E_OVER_G * depth**2 * (1 / 12 + width / (2 * depth))
    return E_OVER_G * depth**2 / 12, _GIVE * whole


def bounding_solutions(session: Session, sideways: bool = False) -> list[Solution]:
    return [solve(session.run, bound) for bound in flexibility_bounds(session, sideways)]


def flexibility_grid(session: Session) -> np.ndarray:
    """For interpolation, with room beyond the bounds."""
    low, high = flexibility_bounds(session)
    return np.geomspace(low / 4, 2 * high, FLEXIBILITY_STEPS)


def gross_section(session: Session, ring: Ring, sideways: bool = False) -> tuple[Plain, Plain]:
    """Its second moment and its webs' area, new and unbuckled. A flange acts over a quarter of the span."""
    (width, depth), turn = _sizes(session, sideways), int(sideways)
    t = [
        value_of(ring.thickness[(n + turn) % 4] + session.plate.corrosion_allowance)
        for n in range(4)
    ]
    angles, webs = sum(value_of(angle.area) for angle in ring.angles) / 2, depth * (t[1] + t[3])
    top, bottom = (min(width, max(session.run.spans) / 4) * t[n] + angles for n in (TOP, BOTTOM))
    off_centre = (top - bottom) ** 2 / (top + bottom + webs)
    return depth**2 * (webs / 12 + (top + bottom - off_centre) / 4), webs


def likeliest(session: Session, ring: Ring, sideways: bool = False) -> Solution:
    inertia, webs = gross_section(session, ring, sideways)
    return solve(session.run, float(E_OVER_G * inertia / webs))


Levels = tuple[tuple[float, ...], ...]  # by case and support, downward


def levels(session: Session) -> Levels:
    """Each support low and high in turn, with the duct cold and bowed by heat. To a bowed duct, level
    supports are as a curve of settlements. There are none for a duct that statics alone holds."""
    run, settlement = session.run, float(value_of(session.duct.settlement or 0.0))
    if len(run.spans) < 2 or not (settlement or session.duct.top_hotter_by):
        return ()
    at, depth = np.cumsum([0, *run.spans]), min(float(value_of(x)) for x in session.lengths[1::2])
    curvature = _EXPANSION[session.movement.metal] * session.duct.top_hotter_by / depth
    bow, settled = curvature * at * (at[-1] - at) / 2, settlement * np.eye(len(at))
    settled = np.vstack([settled, -settled])
    return tuple(dict.fromkeys(tuple(case.tolist()) for case in (*settled, *(settled + bow))))


@lru_cache(maxsize=32)
def _settling(run: Run, cases: Levels, grid: tuple[float, ...]) -> np.ndarray:
    return np.array([abs(np.array(cases) @ solve(run, r).moment.settled).max() for r in grid])


def settlement_moment(session: Session, ring: Ring) -> Num:
    """The largest that any of the `levels` makes, in cold steel. A support that sheds all its load
    is taken to hold the duct down, so the moment has no cap."""
    if not (cases := levels(session)):
        return 0.0
    (inertia, webs), grid = gross_section(session, ring), flexibility_grid(session)
    unit = np.interp(E_OVER_G * inertia / webs, grid, _settling(session.run, cases, tuple(grid)))
    span, most = session.duct.span, float(np.abs(cases).max())
    offset = session.duct.settlement
    if session.duct.top_hotter_by:
        note = "settlement with the bow of a hotter top, α ΔT x (L − x) / 2H"
        offset = solved("Δ_b", most, "size", note, span, offset)
    inertia = solved("I_G", inertia, "inertia", "of the whole box, unbuckled", span)
    unit = unit * value_of(span) ** 2 / most
    unit = solved("c_Δ", unit, "number", "by the continuous beam, with shear", span)
    moment = unit * session.plate.modulus * inertia * offset / span**2
    return let("M_Δ", moment, "moment", "from settlement")


def per_settlement_moment(cases: Levels, effects: Effects, solution: Solution) -> np.ndarray:
    """By case: an effect for each unit of `settlement_moment`."""
    if not cases:
        return np.array(0 * effects.settled)
    return np.array(cases @ effects.settled / abs(cases @ solution.moment.settled).max())


def flow_area(lengths: Sequence[Num]) -> Num:
    """The most that four sides can enclose (Brahmagupta)."""
    if all(value_of(a) == value_of(b) for a, b in zip(lengths[:2], lengths[2:], strict=True)):
        return let("A_q", lengths[0] * lengths[1], "surface", "flow area")
    a, b, c, d = (total(lengths) / 2 - length for length in lengths)
    return let("A_q", sqrt(a * b * c * d), "surface", "flow area")


def thrust_direction(session: Session) -> int:
    """Of the force that pressure leaves unbalanced: 1 to the right, −1 to the left, or 0."""
    return ("right" in session.closed_ends) - ("left" in session.closed_ends)


def anchor_index(session: Session) -> int | None:
    return int(session.duct.anchor) - 1 if session.duct.anchor else None


def anchor_lever(session: Session) -> Num:
    """From the duct's axis down to its bearings."""
    return let("e_a", lateral_lever(session), "length", "duct's axis above the bearings")


def sliding(anchor: int | None, solution: Solution) -> np.ndarray:
    """By side of the anchor and by support: the reactions of those that slide, under a unit load."""
    shares = solution.reaction.spread.clip(min=0).sum(axis=0)
    number = np.arange(len(shares))
    if anchor is None:
        return np.zeros((2, len(shares)))
    return np.array([shares * (number < anchor), shares * (number > anchor)])


def points_that_slide(session: Session) -> float:
    """The load along the duct that puts as much as the point loads on the supports that slide, on
    either side of the anchor. It is at least their average."""
    run, found = session.run, [0.0]
    for one in bounding_solutions(session) if run.point_loads else ():
        for shares in sliding(anchor_index(session), one):
            if shares.any():
                found.append(one.reaction.points[shares > 0].clip(min=0).sum() / shares.sum())
    return float(max(run.point_load / run.length, *found))


def of_friction(anchor: int | None, effects: Effects, solution: Solution) -> np.ndarray:
    """An effect's size, for a unit of load × friction × lever. Each sliding bearing pushes at the
    floor and the anchor pushes back there, so the stretch between them bends."""
    held = effects.couples - effects.couples[anchor or 0]
    return np.array(abs(sliding(anchor, solution) @ held).sum(axis=0))
