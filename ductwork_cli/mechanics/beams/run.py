"""A beam over several supports, with overhangs, that deforms in shear as well as in bending.

Places run from its left end. Load and deflection are positive down, reactions up, moments sagging
and couples clockwise. The elements are Timoshenko's, and exact.

It is solved by the stiffness method. There is a node at each end, support and point load, with two
degrees of freedom: its deflection and then its rotation. All the load cases of `Effects` are solved
at once, as the columns of one matrix.
"""

from __future__ import annotations

from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

_STEPS = 40  # stations to an element
_SAME_PLACE = 0.05  # in: a point load so near a node acts at that node


class Run(NamedTuple):
    """The spans and overhangs of a beam, in inches. A stretch is any one of them."""

    spans: tuple[float, ...]
    left_overhang: float = 0.0
    right_overhang: float = 0.0
    point_loads: tuple[tuple[float, float], ...] = ()  # each from the first support, with its force

    @property
    def supports(self) -> list[float]:
        """The place of each support, from the beam's left end."""
        return list(accumulate((self.left_overhang, *self.spans)))

    @property
    def length(self) -> float:
        return self.supports[-1] + self.right_overhang

    @property
    def stretches(self) -> list[float]:
        """The lengths of its overhangs and spans, from the left."""
        lengths = (self.left_overhang, *self.spans, self.right_overhang)
        return [length for length in lengths if length]

    @property
    def point_load(self) -> float:
        """The sum of the point loads."""
        return sum(force for _, force in self.point_loads)

    def is_overhang(self, stretch: int) -> bool:
        """Whether this index into `stretches` is that of an overhang."""
        first_span = 1 if self.left_overhang else 0
        return not first_span <= stretch < first_span + len(self.spans)


class Effects(NamedTuple):
    """One effect of each load case. The last axis is the station, or the support."""

    spread: np.ndarray  # by stretch, of a unit load along it
    points: np.ndarray  # of the point loads together
    couples: np.ndarray  # by support, of a unit couple there
    settled: np.ndarray  # by support, of a unit settlement there


class Solution(NamedTuple):
    """The effects along a run, for EI = 1. A node is two stations, since shear and moment may jump there."""

    places: np.ndarray  # of each station
    stretch: np.ndarray  # of each station
    moment: Effects
    shear: Effects
    deflection: Effects
    reaction: Effects


class _CaseColumns(NamedTuple):
    """Where each part of `Effects` starts among the load cases. The spread loads come first."""

    points: int
    couples: int
    settlements: int
    size: int  # the number of load cases

    @classmethod
    def of(cls, run: Run) -> _CaseColumns:
        points = len(run.stretches)
        couples = points + 1
        settlements = couples + len(run.supports)
        return cls(points, couples, settlements, size=settlements + len(run.supports))

    def split(self, by_case: np.ndarray) -> Effects:
        """An array by [case, station or support], as `Effects`."""
        return Effects(
            spread=by_case[: self.points],
            points=by_case[self.points],
            couples=by_case[self.couples : self.settlements],
            settled=by_case[self.settlements :],
        )


class _BeamElement(NamedTuple):
    """The beam between two nodes. Its four freedoms are the two at its start, then those at its end."""

    start: float
    length: float
    stretch: int
    freedoms: slice  # among those of the whole beam
    load: np.ndarray  # by case: the uniform load on it, 1 or 0
    stiffness: np.ndarray  # by [freedom, freedom]
    nodal_loads: np.ndarray  # equivalent to the uniform load, by [freedom, case]


class _AlongElement(NamedTuple):
    """The results in one element. `places` is by station, and the others by [case, station]."""

    places: np.ndarray
    moment: np.ndarray
    shear: np.ndarray
    deflection: np.ndarray


def _element_stiffness(length: float, flexibility: float) -> np.ndarray:
    """The stiffness matrix of a Timoshenko beam, for EI = 1."""
    phi = 12 * flexibility / length**2
    cross = 6 * length
    near = (4 + phi) * length**2
    far = (2 - phi) * length**2
    rows = [
        [12, cross, -12, cross],
        [cross, near, -cross, far],
        [-12, -cross, 12, -cross],
        [cross, far, -cross, near],
    ]
    return np.array(rows) / (length**3 * (1 + phi))


def _nodes(run: Run) -> np.ndarray:
    nodes = [0.0, *accumulate(run.stretches)]
    for from_first_support, _ in run.point_loads:
        place = min(max(run.left_overhang + from_first_support, 0.0), run.length)
        if min(abs(place - node) for node in nodes) > _SAME_PLACE:
            nodes.append(place)
    return np.sort(nodes)


def _deflection_freedom(nodes: np.ndarray, place: float) -> int:
    """The index of the deflection of the nearest node. That of its rotation is the next."""
    return 2 * int(abs(nodes - place).argmin())


def _elements(run: Run, nodes: np.ndarray, flexibility: float, cases: int) -> list[_BeamElement]:
    stretch_ends = np.cumsum(run.stretches)
    elements = []
    for n, (start, end) in enumerate(pairwise(nodes)):
        length = end - start
        stretch = int(np.searchsorted(stretch_ends, (start + end) / 2))
        load = np.eye(cases)[stretch]
        per_unit_load = [length / 2, length**2 / 12, length / 2, -(length**2) / 12]
        element = _BeamElement(
            start=start,
            length=length,
            stretch=stretch,
            freedoms=slice(2 * n, 2 * n + 4),
            load=load,
            stiffness=_element_stiffness(length, flexibility),
            nodal_loads=np.outer(per_unit_load, load),
        )
        elements.append(element)
    return elements


def _along(element: _BeamElement, displacements: np.ndarray, flexibility: float) -> _AlongElement:
    """The results at an element's stations, from the whole beam's displacements by [freedom, case]."""
    length = element.length
    end_displacements = displacements[element.freedoms]
    start_deflection, _, end_deflection, _ = end_displacements
    end_forces = element.stiffness @ end_displacements - element.nodal_loads
    # Each of these is a column, by case.
    start_shear = -end_forces[0, :, None]
    start_moment = end_forces[1, :, None]
    end_moment = -end_forces[3, :, None]
    w = element.load[:, None]

    x = np.linspace(0, length, _STEPS + 1)
    at = x / length
    simple_moment = x * (length - x) / 2  # in a simple span, under a unit load
    chord = np.outer(start_deflection, 1 - at) + np.outer(end_deflection, at)
    from_moments = simple_moment * (start_moment * (2 - at) + end_moment * (1 + at)) / 3
    from_load = w * simple_moment * ((length**2 + 2 * simple_moment) / 12 + flexibility)
    return _AlongElement(
        places=element.start + x,
        moment=start_moment * (1 - at) + end_moment * at + w * simple_moment,
        shear=start_shear - w * x,
        deflection=chord + from_moments + from_load,
    )


@lru_cache(maxsize=128)
def solve(run: Run, flexibility: float) -> Solution:
    """The moments, shears, deflections and reactions under every load case of `Effects`.

    `flexibility` is EI over GA, in in²: 0 for bending alone.
    """
    nodes = _nodes(run)
    cases = _CaseColumns.of(run)
    elements = _elements(run, nodes, flexibility, cases.size)
    supported = [_deflection_freedom(nodes, place) for place in run.supports]

    freedoms = 2 * len(nodes)
    stiffness = np.zeros((freedoms, freedoms))
    forces = np.zeros((freedoms, cases.size))
    displacements = np.zeros((freedoms, cases.size))
    for element in elements:
        stiffness[element.freedoms, element.freedoms] += element.stiffness
        forces[element.freedoms] += element.nodal_loads
    for from_first_support, force in run.point_loads:
        loaded = _deflection_freedom(nodes - run.left_overhang, from_first_support)
        forces[loaded, cases.points] += force
    for support, freedom in enumerate(supported):
        forces[freedom + 1, cases.couples + support] = 1
        displacements[freedom, cases.settlements + support] = 1

    free = np.setdiff1d(np.arange(freedoms), supported)
    unbalanced = forces - stiffness @ displacements
    displacements[free] = np.linalg.solve(stiffness[np.ix_(free, free)], unbalanced[free])
    reactions = (forces - stiffness @ displacements)[supported]

    parts = [_along(element, displacements, flexibility) for element in elements]
    return Solution(
        places=np.hstack([part.places for part in parts]),
        stretch=np.repeat([element.stretch for element in elements], _STEPS + 1),
        moment=cases.split(np.hstack([part.moment for part in parts])),
        shear=cases.split(np.hstack([part.shear for part in parts])),
        deflection=cases.split(np.hstack([part.deflection for part in parts])),
        reaction=cases.split(reactions.T),
    )
