"""What the search may choose from, and what each choice costs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import PASS
from ductwork_cli.mechanics.plates.spacing import intermediate_rings
from ductwork_cli.rectangular.design.results.takeoff import Takeoff
from ductwork_cli.rectangular.design.selection.plates import spacings
from ductwork_cli.rectangular.rules.parts.ring import Bays
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.consistency import THEORY_LIMIT
from ductwork_cli.rectangular.schema.struts import RINGS
from ductwork_cli.session import InputError, Problem
from ductwork_cli.session.kinds import alike, show
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.shortlist import LONG_SERIES, shortlist
from ductwork_cli.shop.stock_plate import every_thickness, usual_thicknesses

from .arrangements import corner_options, grid_options, has_diagonals, lateral_options
from .brief import Brief
from .options import USUAL_DEPTH, families_with_rules, usual_families

MOST_GRID = 3_000_000  # plate choices × depths
DEPTH_TOLERANCE = 1.025  # lets 300 mm stand for 12 in
_LEAST_ANGLE = 3.0, 0.25  # leg and thickness
_MOST_THICKNESSES = 10  # in a widened space


class Prices(NamedTuple):
    """For a pound, an inch of weld and a piece. Weight is the cost at 1, 1, 0, 0."""

    plate: float = 1.0
    shapes: float = 1.0
    weld: float = 0.0
    piece: float = 0.0

    def of(self, takeoff: Takeoff) -> float:
        plate, pieces = takeoff.weight("plate"), sum(item.pieces for item in takeoff.items)
        steel = self.plate * plate + self.shapes * (takeoff.weight() - plate)
        return steel + self.weld * takeoff.weld + self.piece * pieces


class Series(NamedTuple):
    """The shapes of one family and depth, lightest first. Both rings share a `depth_class`.

    A ring whose members are `named`, side by side, is a series with the first of them alone.
    """

    family: str
    depth: float
    depth_class: int
    shapes: Sequence[Shape]
    named: Sequence[Shape] = ()


class Space(NamedTuple):
    """The sizes run by side and then by option; each option of `angles` has the four corners."""

    thickness: np.ndarray
    one_thickness: bool
    spacing: np.ndarray
    end_spacing: np.ndarray
    corners: Sequence[str]
    diagonals: bool  # in pinned rings
    laterals: Sequence[str | None]
    grids: Sequence[Bays]
    series: dict[str, list[Series]]  # by ring
    depth_classes: int
    angles: Sequence[Sequence[Shape]]
    prices: Prices

    @property
    def one_layout(self) -> bool:
        return self.spacing.shape[1] == self.end_spacing.shape[1] == 1

    def loaded_width(self, stage: str) -> np.ndarray:
        """The same stiffeners stand in the end zones, so the wider panel sets their load."""
        if stage == "bearing":
            return self.end_spacing
        return np.maximum(self.spacing, self.end_spacing) if self.one_layout else self.spacing

    def parts(self) -> list[Space]:
        """Within each, all sides have as many stiffeners, or else there is only one layout."""
        fits = self.end_spacing[:, None] <= self.spacing[:, :, None] * PASS
        usual = fits.all(axis=0)
        if usual.any() and not np.ptp(np.hstack([self.spacing, self.end_spacing]), axis=0).any():
            return [self]
        pairs = np.argwhere(usual) if usual.any() else [(-1, 0)]
        return [
            self._replace(spacing=self.spacing[:, [s]], end_spacing=self.end_spacing[:, [e]])
            for s, e in pairs[::-1]
        ]


def ring_counts(
    session: Session, space: Space, spacing: np.ndarray, ends: np.ndarray
) -> np.ndarray:
    """Each side's intermediate stiffeners, for these indices of the spacing and the end spacing."""
    inner = space.spacing[:, spacing]
    sizes = inner, space.end_spacing[:, ends], inner.min(axis=0)
    return np.array(intermediate_rings(session.run, max(session.lengths), *sizes), int)


def _refuse(key: str, message: str) -> InputError:
    return InputError([Problem(f"optimize.{key}", message)])


def _sizes(brief: Brief, key: str, usual: Sequence[float], most: float) -> np.ndarray:
    session = brief.session
    if f"plate.{key}" in brief.held:
        return np.array(session.values[f"plate.{key}"], float)[:, None]
    listed = session.values[f"optimize.{key}"]
    sizes = np.array(sorted({round(size, 9): size for size in listed or usual}.values()))
    if listed and sizes[0] > most * PASS:
        limit = show(most, "size", session.units)
        raise _refuse(key, f"has nothing within this duct's limit of {limit}. List smaller values.")
    return np.tile(sizes[sizes <= most * PASS] if sizes[0] <= most * PASS else [most], (4, 1))


def _thicknesses(brief: Brief, wide: bool) -> list[float]:
    session = brief.own or brief.session
    every, count = every_thickness(session.plate_order), len(usual_thicknesses(session.plate_order))
    if brief.own:
        count = max(count, 1 + sum(t * PASS < max(brief.own.plate.thickness) for t in every))
    return every[: max(count, _MOST_THICKNESSES * wide)]


def _spacings(brief: Brief, wide: bool) -> tuple[np.ndarray, np.ndarray]:
    session, own = brief.session, brief.own
    most = THEORY_LIMIT * min(session.lengths)
    close = spacings(session.units, 2)
    usual = close if wide or most < close[2] else spacings(session.units)
    spacing = _sizes(brief, "spacing", [*usual, *(own.plate.spacing if own else ())], most)
    ends = [*close, *(own.plate.end_spacing if own else ())]
    if "plate.spacing" in brief.held:
        ends.append(spacing.min())
    return spacing, _sizes(brief, "end_spacing", ends, min(spacing[:, -1].min(), session.duct.span))


def _depth_range(brief: Brief, ring: str, wide: bool) -> tuple[float, float]:
    session, wanted = brief.session, brief.session.optimize
    if f"{ring}.depth" in brief.held:
        depth = session.values[f"{ring}.depth"]
        return depth * (2 - DEPTH_TOLERANCE), depth * DEPTH_TOLERANCE
    # Deep stiffeners, whether the session's own or held, may need as deep a bearing ring.
    given = [one.series(stage)[1] or 0.0 for one in (session, brief.own) if one for stage in RINGS]
    usual = np.inf if wide or wanted.sections else max(USUAL_DEPTH, max(given) * DEPTH_TOLERANCE)
    deepest = wanted.max_depth * DEPTH_TOLERANCE if wanted.max_depth else usual
    return (wanted.min_depth or 0) / DEPTH_TOLERANCE, deepest


def _spaced(depths: Sequence[float]) -> list[float]:
    """Those whose series, between them, hold the shapes of all."""
    kept = [depths[0]]
    for depth in depths:
        kept += [depth] * (depth > kept[-1] * DEPTH_TOLERANCE)
    return kept


def _few_of(shapes: Sequence[Shape], own: set[str], brief: Brief) -> list[Shape]:
    """Every bundled shape, those of the session's design, and a shortlist of the user's own."""
    listed = [shape for shape in shapes if shape.name in own]
    kept = {listed[n].name for n in shortlist(listed, LONG_SERIES)}
    for ring in RINGS if brief.own else ():
        kept |= {shape.name for shape in brief.own and brief.own.values[f"{ring}.sections"] or ()}
    return [shape for shape in shapes if shape.name in kept or shape.name not in own]


def _series(brief: Brief, ring: str, wide: bool) -> list[Series]:
    session = brief.session
    wanted, catalogue = session.optimize, session.context.catalogue
    if named := session.values[f"{ring}.sections"]:
        return [Series(named[0].family, named[0].nominal_depth, 0, named[:1], named)]
    stock = {shape.name: shape.family for shape in wanted.sections or ()}
    families = wanted.families or list(stock.values()) or usual_families(session)
    if f"{ring}.family" in brief.held:
        families = [session.values[f"{ring}.family"]]
    elif "all" in families:
        families = families_with_rules(session)
    own = {shape.name for shape in catalogue.own}
    (least, deepest), found = _depth_range(brief, ring, wide), []
    for family in dict.fromkeys(families):
        depths = [depth for depth in catalogue.depths(family) if least <= depth <= deepest]
        if depths and f"{ring}.depth" in brief.held:
            depths = [session.values[f"{ring}.depth"]]
        for depth in _spaced(depths) if len(depths) > LONG_SERIES else depths:
            if shapes := [
                s for s in catalogue.series(family, depth) if not stock or s.name in stock
            ]:
                found.append(Series(family, depth, 0, _few_of(shapes, own, brief)))
    if not found and f"{ring}.depth" in brief.held:
        message = "is the nominal depth of no shape that may be tried. Give another."
        raise InputError([Problem(f"{ring}.depth", message)])
    if not found:
        raise _refuse("max_depth", "leaves no shape to try. Widen the depths, families or stock.")
    return found


def has_one_depth(brief: Brief) -> bool:
    wanted, sized = brief.session.optimize.one_depth, {"bearing.depth", "bearing.sections"}
    if wanted is not None or not brief.own or brief.session.optimize.free_all:
        return bool(wanted) and not sized & brief.held
    return alike([brief.own.series(ring)[1] for ring in RINGS])


def _angles(brief: Brief) -> list[Sequence[Shape]]:
    session = brief.session
    if "corner_angles" in brief.held:
        return [session.corner_angles]
    own = {angle.name for angle in brief.own.corner_angles} if brief.own else set()
    angles = session.optimize.angles or [
        a
        for a in session.context.catalogue.equal_angles()
        if (a.d >= _LEAST_ANGLE[0] and a.tf >= _LEAST_ANGLE[1]) or a.name in own
    ]
    angles = sorted((a for a in angles if 2 * a.d < min(session.lengths)), key=lambda a: a.weight)
    if not angles:
        raise _refuse("angles", "has none that fits this duct. List smaller ones.")
    return [[angle] * 4 for angle in angles]


def prices_of(session: Session) -> Prices:
    rates = (session.values[f"optimize.rates.{name}"] or 0.0 for name in Prices._fields)
    return Prices(*rates) if session.optimize.objective == "cost" else Prices()


def space_of(brief: Brief, wide: bool = False) -> Space:
    """A `wide` one goes beyond the usual sizes, in all that is neither held nor listed."""
    session = brief.session
    thickness = _sizes(brief, "thickness", _thicknesses(brief, wide), np.inf)
    spacing, ends = _spacings(brief, wide)
    series, depths = {ring: _series(brief, ring, wide) for ring in RINGS}, [0.0]
    if has_one_depth(brief):
        depths = sorted({round(s.depth, 3) for group in series.values() for s in group})
        series = {
            ring: [s._replace(depth_class=depths.index(round(s.depth, 3))) for s in group]
            for ring, group in series.items()
        }
    plates = thickness.shape[1] ** (1 if session.optimize.one_thickness else 3)
    size = plates * spacing.shape[1] * ends.shape[1] * len(depths)
    if size > MOST_GRID and not wide:
        raise _refuse(
            "thickness",
            f"with the spacings and depths makes a grid of {size:,}, over the limit of "
            f"{MOST_GRID:,}. List fewer values.",
        )
    return Space(
        thickness,
        session.optimize.one_thickness,
        spacing,
        ends,
        corner_options(brief),
        has_diagonals(brief),
        lateral_options(brief),
        grid_options(brief, wide),
        series,
        len(depths),
        _angles(brief),
        prices_of(session),
    )
