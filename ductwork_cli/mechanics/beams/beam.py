"""One straight member under uniform load, end moments and axial force.

Load and deflection are positive inward, axial force in compression, and a moment when it puts the
outer flange in compression.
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
_GRID = np.linspace(0, 1, 21)


class Beam(NamedTuple):
    length: Num
    load: Num
    start: Num = 0.0
    end: Num = 0.0
    points: tuple[tuple[float, Num], ...] = ()  # (fraction of the length, inward force)
    shear_flexibility: Num | None = None  # 1/(G Aw), where the web's shear is to add to deflection


def moment_at(beam: Beam, at: Num) -> Num:
    """First-order moment at the fraction `at` of the length."""
    length, load, start, end, points = beam[:5]
    moment = start * (1 - at) + end * at + load * length**2 * at * (1 - at) / 2
    return moment + total(
        force * length * minimum(at * (1 - place), place * (1 - at)) for place, force in points
    )


def extreme_moments(beam: Beam) -> tuple[Num, Num]:
    """The largest positive and negative moments of a span without point loads, as magnitudes."""
    length, load, start, end = beam[:4]
    if isinstance(start, float) and isinstance(end, float) and start == end == 0:
        peak = load * length**2 / 8
        return positive(peak), positive(-peak)
    shift = (end - start) / (where(value_of(load) == 0, 1e-30, load) * length**2)
    at = let("ξ_M", clip(0.5 + shift, 0, 1), note="where shear is zero, x/L")
    peak = let("M_ξ", moment_at(beam, at), "moment", "moment there")
    return positive(worst(start, end, peak)), positive(worst(-start, -end, -peak))


def largest_shear(beam: Beam) -> Num:
    return abs(beam.load) * beam.length / 2 + abs(beam.end - beam.start) / beam.length


def euler_ratio(compression: Num, length: Num, stiffness: Num) -> Num:
    return compression * length**2 / (pi**2 * stiffness)


def fixed_end_amplifier(load_ratio: Num, mark: str) -> Num:
    """3 (tan u − u)/(u² tan u) with u = (π/2)√load_ratio, as its series; Roark, 5th ed., Table 10."""
    load_ratio = where(
        value_of(load_ratio) < 1, load_ratio, 1.0
    )  # beyond it the member has buckled anyway
    v = let(f"v_{mark}", pi**2 * load_ratio / 4, note="(kL/2)²")
    return 1 + v * (1 / 15 + v * (2 / 315 + v * (1 / 1575 + v / 14000)))


def _point_shape(place: float, at: Num) -> Num:
    near, far = minimum(at, place), 1 - maximum(at, place)
    return near * far * (1 - near**2 - far**2) / 6


def _shear_parts(beam: Beam) -> list[Num]:
    """Shear deflection is the moment of a simple span over G Aw."""
    if beam.shear_flexibility is None:
        return []
    scale = beam.length * beam.shear_flexibility
    return [
        let("Δ_v", beam.load * beam.length * scale, "size", "of the load's shear"),
        *(
            let(f"Δ_vP{n}", force * scale, "size", "of a strut's shear")
            for n, (_, force) in enumerate(beam.points, 1)
        ),
    ]


def _parts(beam: Beam, stiffness: Num, load_ratio: Num) -> tuple[list[Num], list[Num]]:
    """Sizes of the first-order shapes, and of the sine waves that axial compression adds.

    Compression multiplies the n-th sine wave of the first-order deflection by n²/(n² − P/Pe).
    """
    length, load, start, end, points = beam[:5]
    scale = length**2 / stiffness
    sizes = [
        let("Δ_w", load * length**2 * scale, "size", "deflection term of the load"),
        let("Δ_i", start * scale, "size", "of the moment at the start"),
        let("Δ_j", end * scale, "size", "of the moment at the end"),
    ]
    sizes += [
        let(f"Δ_P{n}", force * length * scale, "size", "of a strut")
        for n, (_, force) in enumerate(points, 1)
    ]
    sheared = _shear_parts(beam)
    waves = []
    for n in _HARMONICS:
        if n % 2:
            wave = 4 * sizes[0] / (n * pi) ** 5 + 2 * (sizes[1] + sizes[2]) / (n * pi) ** 3
        else:
            wave = 2 * (sizes[1] - sizes[2]) / (n * pi) ** 3
        for (place, _), size in zip(points, sizes[3:], strict=True):
            wave = wave + round(2 * np.sin(n * pi * place), 12) / (n * pi) ** 4 * size
        if sheared:
            wave = wave + (n % 2) * 4 / (n * pi) ** 3 * sheared[0]
            for (place, _), size in zip(points, sheared[1:], strict=True):
                wave = wave + round(2 * np.sin(n * pi * place), 12) / (n * pi) ** 2 * size
        waves.append(
            let(f"a_{n}", wave * load_ratio / (n**2 - load_ratio), "size", "added by compression")
        )
    return sizes + sheared, waves


def _shapes(beam: Beam, at: Num) -> list[Num]:
    rise = at * (1 - at)
    shapes = [rise * (1 + rise) / 24, rise * (2 - at) / 6, rise * (1 + at) / 6]
    shapes += [_point_shape(place, at) for place, _ in beam.points]
    if beam.shear_flexibility is not None:
        shapes += [rise / 2, *(minimum(at * (1 - p), p * (1 - at)) for p, _ in beam.points)]
    return shapes + [sin(n * pi * at) for n in _HARMONICS]


def deflection_at(beam: Beam, stiffness: Num, load_ratio: Num, at: Num) -> Num:
    sizes, waves = _parts(beam, stiffness, load_ratio)
    return total(size * shape for size, shape in zip(sizes + waves, _shapes(beam, at), strict=True))


def largest_deflection(beam: Beam, stiffness: Num, load_ratio: Num) -> Num:
    """The true extreme, as a magnitude; infinite at or above the Euler load."""
    stable = value_of(load_ratio) < 1
    sizes, waves = _parts(beam, stiffness, where(stable, load_ratio, 0.0))
    terms = sizes + waves
    table = np.stack(np.broadcast_arrays(*map(value_of, terms)), axis=-1)
    sampled = table.reshape(-1, len(terms)) @ np.array(_shapes(beam, _GRID))
    peak = np.abs(sampled[:, 1:-1]).argmax(axis=1) + 1
    flat = peak + len(_GRID) * np.arange(len(peak))
    before, here, after = (sampled.ravel()[flat + step] for step in (-1, 0, 1))
    bend = before - 2 * here + after
    offset = np.clip((before - after) / np.where(bend == 0, 1, 2 * bend), -1, 1)
    found = ((peak + offset) / (len(_GRID) - 1)).reshape(table.shape[:-1])
    at = solved("ξ", found, "number", "where it is largest, x/L", *terms)
    sag = total(size * shape for size, shape in zip(terms, _shapes(beam, at), strict=True))
    return where(stable if np.all(stable) else load_ratio < 1, abs(sag), np.inf)


def bays(beam: Beam) -> list[Beam]:
    """The spans between point loads at equal steps, each with its end moments."""
    if not beam.points:
        return [beam]
    inner = [
        let(f"M_s{n}", moment_at(beam, place), "moment", "moment at a strut")
        for n, (place, _) in enumerate(beam.points, 1)
    ]
    length = let("l_b", beam.length / (len(inner) + 1), "length", "one bay")
    return [
        Beam(length, beam.load, start, end, (), beam.shear_flexibility)
        for start, end in pairwise([beam.start, *inner, beam.end])
    ]


def end_reactions(beam: Beam) -> tuple[Num, Num]:
    """The inward push of a span without point loads on its start and on its end."""
    half, couple = beam.load * beam.length / 2, (beam.end - beam.start) / beam.length
    return half + couple, half - couple
