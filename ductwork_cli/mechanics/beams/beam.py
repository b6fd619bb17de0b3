"""One straight member under uniform load, end moments and axial force.

Load and deflection are positive inward, axial force in compression, and a moment when it puts the
outer flange in compression. A place along the member is a fraction of its length.

The deflection is a sum of sizes times shapes. To first order there is a shape for each load and
end moment. Axial compression P multiplies the n-th sine wave of that deflection by
n²/(n² − P/Pe), so the second-order part is a short sine series. `load_ratio` is P/Pe throughout.
"""

from itertools import pairwise
from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.terms import (
    Num,
    clip,
    let,
    maximum,
    minimum,
    positive,
    sin,
    solved,
    total,
    value_of,
    where,
    worst,
)

_HARMONICS = (1, 2, 3, 4)  # the next adds under 0.1%, even at the Euler load
_GRID = np.linspace(0, 1, 21)  # where the deflection is sampled, to find its peak


class Beam(NamedTuple):
    """A simple span with its loads, in pounds and inches."""

    length: Num
    load: Num  # uniform, for a unit length
    start: Num = 0.0  # the moment at the start
    end: Num = 0.0  # the moment at the end
    points: tuple[tuple[float, Num], ...] = ()  # (fraction of the length, inward force)
    shear_flexibility: Num | None = None  # 1/(G Aw), where the web's shear is to add to deflection


class _DeflectionSizes(NamedTuple):
    """What multiplies each first-order shape, in inches."""

    load: Num
    start: Num
    end: Num
    points: list[Num]
    shear: list[Num]  # of the uniform load and then of each point load; empty if shear is ignored


def _unit_point_moment(place: float, at: Num) -> Num:
    """The moment at `at` in a simple span of unit length, under a unit force at `place`."""
    return minimum(at * (1 - place), place * (1 - at))


def moment_at(beam: Beam, at: Num) -> Num:
    """The first-order moment at the fraction `at` of the length."""
    length = beam.length
    moment = beam.start * (1 - at) + beam.end * at + beam.load * length**2 * at * (1 - at) / 2
    return moment + total(
        force * length * _unit_point_moment(place, at) for place, force in beam.points
    )


def _is_bare_zero(moment: Num) -> bool:
    return isinstance(moment, float) and moment == 0


def extreme_moments(beam: Beam) -> tuple[Num, Num]:
    """The largest positive and negative moments of a span without point loads, as magnitudes."""
    start = beam.start
    end = beam.end
    if _is_bare_zero(start) and _is_bare_zero(end):
        peak = beam.load * beam.length**2 / 8
        return positive(peak), positive(-peak)

    # With no load the extremes are at the ends, where a tiny load puts the peak too.
    nonzero_load = where(value_of(beam.load) == 0, 1e-30, beam.load)
    from_midspan = (end - start) / (nonzero_load * beam.length**2)
    at = let("ξ_M", clip(0.5 + from_midspan, 0, 1), note="where shear is zero, x/L")
    peak = let("M_ξ", moment_at(beam, at), "moment", "moment there")
    return positive(worst(start, end, peak)), positive(worst(-start, -end, -peak))


def largest_shear(beam: Beam) -> Num:
    """The larger end shear of a span without point loads, as a magnitude."""
    return abs(beam.load) * beam.length / 2 + abs(beam.end - beam.start) / beam.length


def euler_ratio(compression: Num, length: Num, stiffness: Num) -> Num:
    """P/Pe of a member with hinged ends. `stiffness` is EI."""
    return compression * length**2 / (pi**2 * stiffness)


def fixed_end_amplifier(load_ratio: Num, mark: str) -> Num:
    """The factor by which compression raises the fixed-end moment of a uniform load.

    It is the series of 3 (tan u − u)/(u² tan u), with u = (π/2)√(P/Pe); Roark, 5th ed., Table 10.
    """
    # Beyond the Euler load the member has buckled anyway.
    load_ratio = where(value_of(load_ratio) < 1, load_ratio, 1.0)
    v = let(f"v_{mark}", pi**2 * load_ratio / 4, note="(kL/2)²")
    return 1 + v * (1 / 15 + v * (2 / 315 + v * (1 / 1575 + v / 14000)))


def _first_order_sizes(beam: Beam, stiffness: Num) -> _DeflectionSizes:
    length = beam.length
    per_moment = length**2 / stiffness
    points = [
        let(f"Δ_P{n}", force * length * per_moment, "size", "of a strut")
        for n, (_, force) in enumerate(beam.points, 1)
    ]
    # Shear deflection is the moment of a simple span over G Aw.
    shear = []
    if beam.shear_flexibility is not None:
        per_force = length * beam.shear_flexibility
        shear.append(let("Δ_v", beam.load * length * per_force, "size", "of the load's shear"))
        for n, (_, force) in enumerate(beam.points, 1):
            shear.append(let(f"Δ_vP{n}", force * per_force, "size", "of a strut's shear"))
    return _DeflectionSizes(
        load=let("Δ_w", beam.load * length**2 * per_moment, "size", "deflection term of the load"),
        start=let("Δ_i", beam.start * per_moment, "size", "of the moment at the start"),
        end=let("Δ_j", beam.end * per_moment, "size", "of the moment at the end"),
        points=points,
        shear=shear,
    )


def _sine_amplitude(beam: Beam, sizes: _DeflectionSizes, n: int) -> Num:
    """The amplitude of sin(nπx/L) in the Fourier series of the first-order deflection."""
    is_symmetric = n % 2 == 1
    if is_symmetric:
        amplitude = 4 * sizes.load / (n * pi) ** 5 + 2 * (sizes.start + sizes.end) / (n * pi) ** 3
    else:
        amplitude = 2 * (sizes.start - sizes.end) / (n * pi) ** 3

    # Rounded, so that a force at a node of the wave drops out of the working.
    point_factors = [round(2 * np.sin(n * pi * place), 12) for place, _ in beam.points]
    for factor, size in zip(point_factors, sizes.points, strict=True):
        amplitude = amplitude + factor / (n * pi) ** 4 * size
    if sizes.shear:
        load_shear, *point_shears = sizes.shear
        if is_symmetric:
            amplitude = amplitude + 4 / (n * pi) ** 3 * load_shear
        for factor, size in zip(point_factors, point_shears, strict=True):
            amplitude = amplitude + factor / (n * pi) ** 2 * size
    return amplitude


def _sizes(beam: Beam, stiffness: Num, load_ratio: Num) -> list[Num]:
    """What multiplies each of `_shapes`, in inches."""
    first_order = _first_order_sizes(beam, stiffness)
    sizes = [first_order.load, first_order.start, first_order.end]
    sizes += first_order.points + first_order.shear
    for n in _HARMONICS:
        added = _sine_amplitude(beam, first_order, n) * load_ratio / (n**2 - load_ratio)
        sizes.append(let(f"a_{n}", added, "size", "added by compression"))
    return sizes


def _point_shape(place: float, at: Num) -> Num:
    """The deflection at `at` under a force P at `place`, over P L³/EI."""
    from_start = minimum(at, place)
    from_end = 1 - maximum(at, place)
    return from_start * from_end * (1 - from_start**2 - from_end**2) / 6


def _shapes(beam: Beam, at: Num) -> list[Num]:
    """The value at `at` of each shape: those of `_DeflectionSizes`, and then the sine waves."""
    parabola = at * (1 - at)
    shapes = [parabola * (1 + parabola) / 24, parabola * (2 - at) / 6, parabola * (1 + at) / 6]
    shapes += [_point_shape(place, at) for place, _ in beam.points]
    if beam.shear_flexibility is not None:
        shapes.append(parabola / 2)
        shapes += [_unit_point_moment(place, at) for place, _ in beam.points]
    return shapes + [sin(n * pi * at) for n in _HARMONICS]


def _deflection(beam: Beam, sizes: list[Num], at: Num) -> Num:
    return total(size * shape for size, shape in zip(sizes, _shapes(beam, at), strict=True))


def deflection_at(beam: Beam, stiffness: Num, load_ratio: Num, at: Num) -> Num:
    """The second-order deflection at the fraction `at` of the length. `stiffness` is EI."""
    return _deflection(beam, _sizes(beam, stiffness, load_ratio), at)


def _place_of_peak(beam: Beam, sizes: list[Num]) -> np.ndarray:
    """Where each candidate deflects most: the vertex of a parabola through its three worst samples."""
    size_table = np.stack(np.broadcast_arrays(*map(value_of, sizes)), axis=-1)  # by [..., shape]
    # By [candidate, station].
    sampled = size_table.reshape(-1, len(sizes)) @ np.array(_shapes(beam, _GRID))
    peak_station = np.abs(sampled[:, 1:-1]).argmax(axis=1) + 1

    # Indexing the flat array is quicker than indexing by row and column.
    samples = sampled.ravel()
    peak_index = peak_station + len(_GRID) * np.arange(len(peak_station))
    before = samples[peak_index - 1]
    at_peak = samples[peak_index]
    after = samples[peak_index + 1]
    curvature = before - 2 * at_peak + after
    offset = np.clip((before - after) / np.where(curvature == 0, 1, 2 * curvature), -1, 1)
    return np.asarray((peak_station + offset) / (len(_GRID) - 1)).reshape(size_table.shape[:-1])


def largest_deflection(beam: Beam, stiffness: Num, load_ratio: Num) -> Num:
    """The largest second-order deflection, as a magnitude; infinite at or above the Euler load."""
    stable = value_of(load_ratio) < 1
    sizes = _sizes(beam, stiffness, where(stable, load_ratio, 0.0))
    at = solved("ξ", _place_of_peak(beam, sizes), "number", "where it is largest, x/L", *sizes)
    deflection = abs(_deflection(beam, sizes, at))
    # The working shows the test only if it fails.
    test = stable if np.all(stable) else load_ratio < 1
    return where(test, deflection, np.inf)


def bays(beam: Beam) -> list[Beam]:
    """The spans between point loads at equal steps, each with its end moments."""
    if not beam.points:
        return [beam]
    at_points = [
        let(f"M_s{n}", moment_at(beam, place), "moment", "moment at a strut")
        for n, (place, _) in enumerate(beam.points, 1)
    ]
    length = let("l_b", beam.length / (len(at_points) + 1), "length", "one bay")
    return [
        Beam(length, beam.load, start=start, end=end, shear_flexibility=beam.shear_flexibility)
        for start, end in pairwise([beam.start, *at_points, beam.end])
    ]


def end_reactions(beam: Beam) -> tuple[Num, Num]:
    """The inward push of a span without point loads on its start and on its end."""
    from_load = beam.load * beam.length / 2
    from_moments = (beam.end - beam.start) / beam.length
    return from_load + from_moments, from_load - from_moments
