"""The shape of a four-sided section, and what a gravity load does to it that it does not do to a rectangle.

Lengths and corners run clockwise: top, right, bottom, left, and from the top left. A corner is the
point x + iy, in inches. docs/method.md gives the method, under Sections that are not rectangular.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from math import cos, hypot, sin, sqrt
from typing import NamedTuple

import numpy as np

from .sides import BOTTOM, LEFT, RIGHT, TOP, Side

_FIT = 0.02  # the gap, over the width, within which an outline closes: about a degree of slope


class Quadrilateral(NamedTuple):
    """One outline that four lengths and two slopes may mean."""

    corners: tuple[complex, ...]
    gap: float  # the height by which the sides miss the given slopes
    skewed: bool  # whether they would meet them if both leaned the same way


class OutlineFactors(NamedTuple):
    """How a section differs from a rectangle as a girder.

    The factors are 1 for a rectangle, whose top and bottom have a `shear` of 0.
    """

    depth: float  # upright, of the shallower side
    bending: float  # the largest corner force, over M/(2 depth)
    tension: float  # a further factor on the tension flange
    shear: tuple[float, ...]  # in each plate, over V/2
    closes: bool  # whether the lengths and slopes make an outline
    skewed: bool  # whether they make one only with both sides leaning the same way


def _falling_root(function: Callable[[float], float], low: float, high: float) -> float:
    """The root of a falling function between `low` and `high`, or else the end that is nearer to it."""
    if function(low) <= 0:
        return low
    if function(high) >= 0:
        return high
    # Imported late, for start-up: a rectangle never gets this far.
    from scipy.optimize import brentq

    return float(brentq(function, low, high, xtol=1e-14))


def _height(length: float, run: float) -> float:
    """The height of a side that leans over by `run`. It is never quite zero."""
    return sqrt(max(length**2 - run**2, (1e-3 * length) ** 2))


def _outline(lengths: Sequence[float], top: complex, bottom: complex) -> Quadrilateral:
    """The outline with this top and bottom, each as a vector from its left end to its right.

    The wider of the two overhangs the other. The sides share that overhang so that their heights
    differ as the slopes require, or as nearly so as they can.
    """
    right = lengths[RIGHT]
    left = lengths[LEFT]
    # Equal opposite sides make a parallelogram, whatever the slopes say.
    largest_overhang = abs(lengths[TOP] - lengths[BOTTOM]) + 2 * abs(right - left)
    overhang = min(abs((bottom - top).real), largest_overhang)
    rise = (top - bottom).imag  # by which the right side must be higher than the left

    def misfit(right_run: float) -> float:
        return _height(right, right_run) - _height(left, overhang - right_run) - rise

    right_run = _falling_root(misfit, max(0.0, overhang - left), min(overhang, right))
    left_run = overhang - right_run
    inward = 1 if bottom.real > top.real else -1
    top_left = complex(inward * left_run, _height(left, left_run))
    top_right = bottom + complex(-inward * right_run, _height(right, right_run))
    return Quadrilateral(
        corners=(top_left, top_right, bottom, 0j),
        gap=abs(misfit(right_run)),
        skewed=right != left and abs(right - left) < hypot((bottom - top).real, rise),
    )


def _allowed_gap(lengths: Sequence[float]) -> float:
    return _FIT * max(lengths[TOP], lengths[BOTTOM])


def outlines(
    lengths: Sequence[float], top_slope: float, bottom_slope: float
) -> list[Quadrilateral]:
    """Each reading of the slopes, which have no sign, that closes; or else the nearest readings.

    The two sides are taken not to lean the same way: lengths cannot tell a rectangle from a
    parallelogram that does.
    """
    readings = []
    for top_sign in (1, -1):
        for bottom_sign in (1, -1):
            top = lengths[TOP] * complex(cos(top_slope), top_sign * sin(top_slope))
            bottom = lengths[BOTTOM] * complex(cos(bottom_slope), bottom_sign * sin(bottom_slope))
            readings.append(_outline(lengths, top, bottom))
    least_gap = min(reading.gap for reading in readings)
    largest_kept = max(_allowed_gap(lengths), least_gap * (1 + 1e-9))
    return [reading for reading in readings if reading.gap <= largest_kept]


def corner_forces(corners: Sequence[complex]) -> np.ndarray:
    """The forces in four equal bars at the corners under a unit upright moment, by unsymmetrical bending.

    Of all forces with no resultant and no sideways moment, plane sections give those whose squares
    have the least sum, and that is the solution that `lstsq` picks.
    """
    points = np.array(corners)
    equilibrium = np.array([np.ones(4), points.real, points.imag])
    forces, *_ = np.linalg.lstsq(equilibrium, np.array([0.0, 0.0, 1.0]), rcond=None)
    return np.asarray(forces)


def plate_shears(corners: Sequence[complex], at: float, flanges: Sequence[Side]) -> np.ndarray:
    """The magnitude of each plate's shear by statics, under a unit load downward at x = `at`.

    The sides carry the load. `flanges` names the top, the bottom or both, which share equally what
    is left of the sides' thrust.
    """
    starts = np.array(corners)
    plates = np.roll(starts, -1) - starts
    directions = plates / abs(plates)
    # The x force, y force and moment about the origin of a unit shear, by [those three, plate].
    resultants = np.array([directions.real, directions.imag, (starts.conj() * directions).imag])

    # Each plate's shear for a unit of each unknown: the right side's, the left's and the flanges'.
    per_unknown = np.zeros((4, 3))
    per_unknown[RIGHT, 0] = 1
    per_unknown[LEFT, 1] = 1
    if TOP in flanges:
        per_unknown[TOP, 2] = 1
    if BOTTOM in flanges:
        per_unknown[BOTTOM, 2] = -1  # it runs the other way
    unknowns, *_ = np.linalg.lstsq(resultants @ per_unknown, np.array([0.0, 1.0, at]), rcond=None)
    return np.asarray(abs(per_unknown @ unknowns))


def _shears_under_gravity(corners: Sequence[complex]) -> list[np.ndarray]:
    """With the load over the middle of the top, and of the bottom. The wider takes the thrust."""
    top_left, top_right, bottom_right, bottom_left = (corner.real for corner in corners)
    wider = TOP if top_right - top_left > bottom_right - bottom_left else BOTTOM
    middles = ((top_left + top_right) / 2, (bottom_right + bottom_left) / 2)
    return [plate_shears(corners, at, (wider,)) for at in middles]


def _shears_under_lateral_load(corners: Sequence[complex]) -> list[np.ndarray]:
    """With the load halfway across the turned outline, and at the mean of its corners."""
    x = [corner.real for corner in corners]
    middles = ((min(x) + max(x)) / 2, sum(x) / 4)
    return [plate_shears(corners, at, (TOP, BOTTOM)) for at in middles]


def _right_side_on_top(corners: Sequence[complex]) -> tuple[complex, ...]:
    """The outline after a quarter turn anticlockwise, again from its top left corner."""
    return tuple(1j * corner for corner in (*corners[1:], corners[0]))


@lru_cache(maxsize=256)
def outline_factors(
    lengths: tuple[float, ...], top_slope: float, bottom_slope: float, sideways: bool = False
) -> OutlineFactors:
    """The depth and the factors of a section as a girder, each the worst among its `outlines`.

    For a `sideways` load the right side is turned to the top. `shear` is still by the true sides.
    """
    readings = outlines(lengths, top_slope, bottom_slope)
    web_heights = []
    largest_force = 0.0
    shear_cases = []
    for reading in readings:
        corners = _right_side_on_top(reading.corners) if sideways else reading.corners
        top_left, top_right, bottom_right, bottom_left = corners
        web_heights += [(top_left - bottom_left).imag, (top_right - bottom_right).imag]
        largest_force = max(largest_force, float(abs(corner_forces(corners)).max()))
        if sideways:
            shear_cases += _shears_under_lateral_load(corners)
        else:
            shear_cases += _shears_under_gravity(corners)

    shears = np.max(shear_cases, axis=0)
    if sideways:
        shears = np.roll(shears, 1)
    depth = max(min(web_heights), 1e-3 * min(lengths))
    closes = readings[0].gap <= _allowed_gap(lengths)
    # The factors are rounded so that a rectangle's are exact, and drop out of the working.
    bending = round(max(2 * depth * largest_force, 1.0), 9)
    return OutlineFactors(
        depth=depth,
        bending=bending,
        # Equal bars miss the sideways bending of a whole plate. This bounds thin-wall theory.
        tension=round(bending * max(web_heights) / depth, 9),
        shear=tuple(round(2 * shear, 9) for shear in shears.tolist()),
        closes=closes,
        skewed=not closes and any(reading.skewed for reading in readings),
    )
