"""What the search may choose from, and what each choice costs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.candidates import Index
from ductwork_cli.checks.limit import PASS
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.design.results.takeoff import Takeoff
from ductwork_cli.rectangular.design.selection.plates import usual_spacings
from ductwork_cli.rectangular.rules.parts.ring import Bays
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.consistency import MOST_SPACING_OVER_WIDTH
from ductwork_cli.session import InputError, Problem
from ductwork_cli.session.kinds import show
from ductwork_cli.shapes import Shape
from ductwork_cli.shop.stock_plate import every_thickness, usual_thicknesses

from .arrangements import corner_options, grid_options, has_diagonals, lateral_options
from .request import SearchRequest
from .shape_series import Series, series_to_try

# A design has three plates: 0 is the top, 1 both webs and 2 the bottom. This is each side's plate,
# clockwise from the top.
PLATE_OF = (0, 1, 2, 1)
PLATE_COUNT = 3

_MOST_BRANCHES = 3_000_000  # layouts × depth classes
_LEAST_ANGLE_LEG = 3.0  # in
_LEAST_ANGLE_THICKNESS = 0.25  # in
_THICKNESSES_WHEN_WIDE = 10
_CLOSEST_SPACING = 2  # steps of 6 in, or of 150 mm
_LEAST_POUND_PRICE = 1e-6  # of the price of a piece


class Prices(NamedTuple):
    """The price of a pound of plate, a pound of shapes, an inch of weld and a piece.

    With the defaults, a design's cost is its weight.
    """

    plate: float = 1.0
    shapes: float = 1.0
    weld: float = 0.0
    piece: float = 0.0

    def of(self, takeoff: Takeoff) -> float:
        """The cost of a bill of materials."""
        plate_weight = takeoff.weight("plate")
        pieces = sum(item.pieces for item in takeoff.items)
        steel = self.plate * plate_weight + self.shapes * (takeoff.weight() - plate_weight)
        return steel + self.weld * takeoff.weld + self.piece * pieces


class SearchSpace(NamedTuple):
    """The options for each pick. The three arrays of sizes run by side and then by option."""

    thickness: np.ndarray  # thinnest first
    one_thickness: bool  # for all three plates
    spacing: np.ndarray
    end_spacing: np.ndarray
    corners: Sequence[str]
    diagonals: bool  # in pinned rings
    laterals: Sequence[str | None]
    grids: Sequence[Bays]
    series: dict[RingKind, list[Series]]
    depth_classes: int
    angles: Sequence[Sequence[Shape]]  # by option, lightest first, and then by corner
    prices: Prices

    @property
    def has_one_pair_of_spacings(self) -> bool:
        """Whether there is one spacing and one end spacing. Only then may they differ by side."""
        return self.spacing.shape[1] == self.end_spacing.shape[1] == 1

    @property
    def pound_price(self) -> float:
        """The price of a pound of ring. It is above zero wherever a piece has a price, so that
        the price of a piece can be turned into pounds."""
        return max(self.prices.shapes, _LEAST_POUND_PRICE * self.prices.piece)

    def thickness_by_side(self, plates: Sequence[Index]) -> list[np.ndarray]:
        """Each side's thickness, from the indices of the top, side and bottom plates."""
        return [self.thickness[side][plates[PLATE_OF[side]]] for side in Side]

    def loaded_width(self, kind: RingKind) -> np.ndarray:
        """The spacing that sets a stiffener's load, by side and option.

        The same stiffeners stand in the end zones, so an end panel governs if it is the wider.
        It can be the wider only in a space with one pair of spacings.
        """
        if kind == RingKind.BEARING:
            return self.end_spacing
        if self.has_one_pair_of_spacings:
            return np.maximum(self.spacing, self.end_spacing)
        return self.spacing

    def parts(self) -> list[SearchSpace]:
        """The space, divided so that one tree can search each part.

        A tree needs the sides' numbers of stiffeners to stay in one proportion. They do if each
        spacing is the same all round. Otherwise each pair of spacings is a part, the widest first.
        """
        ends_are_narrower = self.end_spacing[:, None] <= self.spacing[:, :, None] * PASS
        usual_pairs = ends_are_narrower.all(axis=0)  # by spacing and end spacing
        if not usual_pairs.any():  # the ends are always the wider, so take the nearest pair
            return [self._with_spacings(spacing=-1, end_spacing=0)]
        every_spacing = np.hstack([self.spacing, self.end_spacing])
        differs_by_side = np.ptp(every_spacing, axis=0).any()
        if not differs_by_side:
            return [self]
        return [self._with_spacings(*pair) for pair in np.argwhere(usual_pairs)[::-1]]

    def _with_spacings(self, spacing: int, end_spacing: int) -> SearchSpace:
        return self._replace(
            spacing=self.spacing[:, [spacing]], end_spacing=self.end_spacing[:, [end_spacing]]
        )


def space_of(request: SearchRequest, wide: bool = False) -> SearchSpace:
    """The space that a request describes. Raises InputError if it is empty or too large.

    A `wide` space goes beyond the usual sizes, in all that is neither held nor listed.
    """
    session = request.session
    thickness = _sizes(request, "thickness", _usual_thicknesses(request, wide), most=np.inf)
    spacing = _spacings(request, wide)
    end_spacing = _end_spacings(request, spacing)
    series, depth_classes = series_to_try(request, wide)

    free_plates = 1 if session.optimize.one_thickness else PLATE_COUNT
    layouts = thickness.shape[1] ** free_plates * spacing.shape[1] * end_spacing.shape[1]
    branches = layouts * depth_classes
    if branches > _MOST_BRANCHES and not wide:
        raise _refusal(
            "thickness",
            f"with the spacings and depths makes a grid of {branches:,}, over the limit of "
            f"{_MOST_BRANCHES:,}. List fewer values.",
        )
    return SearchSpace(
        thickness=thickness,
        one_thickness=session.optimize.one_thickness,
        spacing=spacing,
        end_spacing=end_spacing,
        corners=corner_options(request),
        diagonals=has_diagonals(request),
        laterals=lateral_options(request),
        grids=grid_options(request, wide),
        series=series,
        depth_classes=depth_classes,
        angles=_angles(request),
        prices=prices_of(session),
    )


def prices_of(session: Session) -> Prices:
    """The session's rates if its objective is cost, or else prices that give the weight."""
    if session.optimize.objective != "cost":
        return Prices()
    rates = {name: session.values[f"optimize.rates.{name}"] or 0.0 for name in Prices._fields}
    return Prices(**rates)


def _refusal(key: str, message: str) -> InputError:
    return InputError([Problem(f"optimize.{key}", message)])


def _sizes(request: SearchRequest, key: str, usual: Sequence[float], most: float) -> np.ndarray:
    """The values to try for `plate.<key>`, by side and option, from the smallest up to `most`.

    They are the one that is held, or else those listed in `optimize.<key>`, or else the usual ones.
    """
    session = request.session
    if f"plate.{key}" in request.held:
        return np.array(session.values[f"plate.{key}"], float)[:, None]
    listed = session.values[f"optimize.{key}"]
    distinct = {round(size, 9): size for size in listed or usual}
    sizes = sorted(size for size in distinct.values() if size <= most * PASS)
    if listed and not sizes:
        limit = show(most, "size", session.units)
        raise _refusal(
            key, f"has nothing within this duct's limit of {limit}. List smaller values."
        )
    return np.tile(sizes or [most], (len(Side), 1))


def _usual_thicknesses(request: SearchRequest, wide: bool) -> list[float]:
    """The thinnest plates in stock, at least as far as the thickest of the user's own design."""
    plate_order = (request.own_design or request.session).plate_order
    stocked = every_thickness(plate_order)
    count = len(usual_thicknesses(plate_order))
    if request.own_design:
        own_thickest = max(request.own_design.plate.thickness)
        thinner = [thickness for thickness in stocked if thickness * PASS < own_thickest]
        count = max(count, len(thinner) + 1)
    if wide:
        count = max(count, _THICKNESSES_WHEN_WIDE)
    return stocked[:count]


def _spacings(request: SearchRequest, wide: bool) -> np.ndarray:
    session = request.session
    most = MOST_SPACING_OVER_WIDTH * min(session.lengths)
    usual = usual_spacings(session.units)
    if wide or most < usual[0]:
        usual = usual_spacings(session.units, _CLOSEST_SPACING)
    if request.own_design:
        usual = [*usual, *request.own_design.plate.spacing]
    return _sizes(request, "spacing", usual, most)


def _end_spacings(request: SearchRequest, spacing: np.ndarray) -> np.ndarray:
    session = request.session
    usual = [*usual_spacings(session.units, _CLOSEST_SPACING)]
    if request.own_design:
        usual.extend(request.own_design.plate.end_spacing)
    if "plate.spacing" in request.held:
        usual.append(spacing.min())
    widest_spacing = spacing[:, -1].min()
    return _sizes(request, "end_spacing", usual, most=min(widest_spacing, session.duct.span))


def _angles(request: SearchRequest) -> list[Sequence[Shape]]:
    """The corner angles to try, by option and corner. Unless held, all four are the same."""
    session = request.session
    if "corner_angles" in request.held:
        return [session.corner_angles]
    own_angles = request.own_design.corner_angles if request.own_design else ()
    own_names = {angle.name for angle in own_angles}

    def is_usual(angle: Shape) -> bool:
        large_enough = angle.d >= _LEAST_ANGLE_LEG and angle.tf >= _LEAST_ANGLE_THICKNESS
        return large_enough or angle.name in own_names

    angles = session.optimize.angles or filter(is_usual, session.context.catalogue.equal_angles())
    fitting = [angle for angle in angles if 2 * angle.d < min(session.lengths)]
    if not fitting:
        raise _refusal("angles", "has none that fits this duct. List smaller ones.")
    return [[angle] * 4 for angle in sorted(fitting, key=lambda angle: angle.weight)]
