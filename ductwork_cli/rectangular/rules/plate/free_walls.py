"""The four walls of a duct between expansion joints. The model is ours: see docs/plate.md."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.plates import drawn_plate, plate
from ductwork_cli.mechanics.plates.drawn_plate import Wall
from ductwork_cli.mechanics.sides import LEFT, TOP, Side
from ductwork_cli.mechanics.terms import Num, let, minimum, positive, traced, value_of, worst
from ductwork_cli.rectangular.rules.parts.box import girder_of
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import profile_of

from .plate_criteria import PlateCriteria
from .walls import ALLOWANCES, SCATTER, Walls, in_first_panel

_END_ZONE_YIELDING = 0.4  # times the wall's width over its spacing
_CHANNEL_TWIST = 0.08
_GAS_SHARES = tuple(tenths / 10 for tenths in range(1, 10))
_DRAWN_STRIP = (
    "An interior panel is a strip fixed at both stiffeners, by large-deflection theory. Only the "
    "duct's four corners hold the stiffeners apart: each takes half the pull of its two walls, and "
    "the girder's moment. A wall that they shorten enough buckles in alternate bays. The "
    "forces Nm = n Ncr make the lines for σk, ε and n hold on all four walls at once, with ε the mean "
    "of a wall's corners and εcr = π² (t/s)²/3. The wall that is checked then takes ε near its more "
    "compressed corner, and in a taut first interior panel a larger εcr, since the end panels give. "
    "The girder's corners take the pull of each wall's largest load in any combination."
)


@lru_cache(maxsize=64)
def with_part_gas(cases: Cases) -> Cases:
    """A top that the girder buckles deflects most under a slight load of its own."""
    running = {c: c.dead + c.ash + c.snow + c.live[TOP] for c in cases if c.vacuum or c.pressure}
    heaviest = max(running.values(), default=0.0) - 1e-9
    eased = (
        c._replace(
            name=f"{c.name}, with {share:.0%} of the gas",
            vacuum=share * c.vacuum,
            pressure=share * c.pressure,
        )
        for c, weight in running.items()
        if weight >= heaviest
        for share in _GAS_SHARES
    )
    return cases.like([*cases, *eased])


@lru_cache(maxsize=64)
def _placed(cases: Cases) -> Cases:
    """A moment can only add to what one wall or another has without it."""
    midspan = (
        c._replace(name=f"{c.name}, at midspan", near_support=0.0) for c in with_part_gas(cases)
    )
    return cases.like([*midspan, *(c._replace(name=f"{c.name}, near a support") for c in cases)])


class FreeWalls(Walls):
    ASSUMPTIONS = (_DRAWN_STRIP, ALLOWANCES)
    THEORY = "Large deflection, free ends"

    def __init__(self, criteria: PlateCriteria) -> None:
        super().__init__(criteria)
        self._pulls: tuple[Ring | None, dict[tuple[object, ...], list[Num]]] = None, {}

    def along_the_span(self, cases: Cases) -> Cases:
        return _placed(cases)

    def beside_end_zone(self, cases: Cases) -> Cases:
        return in_first_panel(with_part_gas(cases))

    def raised_deflection(self, shape: Shape, deflection: Num) -> Num:
        return SCATTER * deflection

    def _walls(self, ring: Ring, loads: Sequence[Num], E: Num) -> list[Wall]:
        lengths, poisson = self.duct.lengths, self.duct.session.plate.poisson
        stiff = let("E′", E / (1 - poisson**2), "stress", "modulus of a wide plate")
        return [
            drawn_plate.wall(
                str(n + 1), load, lengths[n], ring.thickness[n], ring.spacing[n], stiff
            )
            for n, load in enumerate(loads)
        ]

    def _moment_per_load(self, ring: Ring, cases: Cases) -> Num:
        actions = self.duct.actions
        if not cases.factor("first_panel"):
            return actions.moment(1 - cases.factor("near_support"))
        place = minimum(worst(*self.duct.lengths) / 2 + worst(*ring.spacing), actions.span / 2)
        place = let("x_1", place, "length", "from the support to the first interior panel")
        return actions.unit_moment_at(place)

    def _bending_loads(self, ring: Ring, cases: Cases) -> tuple[Num, Num]:
        """Down and across."""
        return self.duct.span.sagging_load(ring, cases), self.duct.span.lateral_bending_load(
            ring, cases
        )

    def _girder_forces(self, ring: Ring, cases: Cases) -> list[Num]:
        """In the corners, from bending both ways."""
        duct, lever = self.duct, self._moment_per_load(ring, cases)
        (down, across), forces = self._bending_loads(ring, cases), []
        for symbol, flange, load, note in (
            ("F_x", TOP, down, "in each corner, from the girder's moment"),
            ("F_y", LEFT, across, "the same, from bending sideways"),
        ):
            girder = girder_of(duct.session, ring, flange)
            force = girder.bending * load * lever / (2 * girder.box.height)
            forces.append(let(symbol, force, "force", note))
        upright, sideways = forces
        return [-upright - sideways, sideways - upright, upright + sideways, upright - sideways]

    def strips(self, ring: Ring, cases: Cases, loads: Sequence[Num]) -> list[plate.Strip]:
        first, E = bool(cases.factor("first_panel")), self.duct.steel("plate", cases).E
        walls = self._walls(
            ring, [self.allowed_for(ring, n, q, first) for n, q in enumerate(loads)], E
        )
        areas, forces = [angle.area for angle in ring.angles], self._girder_forces(ring, cases)
        corners = drawn_plate.corner_stresses(walls, areas, forces, E)
        return [
            drawn_plate.drawn_strip(
                wall,
                drawn_plate.wall_strain(wall, corners[n], corners[(n + 1) % 4], E),
                _END_ZONE_YIELDING * wall.width / wall.spacing if first else 0.0,
                _CHANNEL_TWIST * profile_of(ring.shapes[n].family).twist,
            )
            for n, wall in enumerate(walls)
        ]

    def _largest_load(self, ring: Ring, side: Side, lasting: bool) -> Num:
        """With its allowance, in any strength combination."""
        duct, found = self.duct, []
        for group in duct.cases.wall_combinations():
            if not group.strength or (lasting and group.condition == "excursion"):
                continue
            cases = group.distinct_on(side)
            rows = map(cases.only, range(len(cases))) if traced(ring.thickness[side]) else [cases]
            for some in rows:
                load = duct.loads.plate_load(side, ring.thickness[side], ring.spacing[side], some)
                load = self.allowed_for(ring, side, load)
                found.append(value_of(load).max(axis=0) if np.ndim(value_of(load)) > 1 else load)
        return worst(*found)

    def corner_compression(self, ring: Ring, cases: Cases, flange: Side = TOP) -> Num:
        """The stress that the plates' pull puts in the corners of the top or the bottom.

        Each wall has its largest load, and there is no girder moment, which would slacken the top.
        """
        E = self.duct.steel("plate", cases).E
        if self._pulls[0] is not ring:
            self._pulls = ring, {}
        if (key := (cases.creep, float(value_of(E)))) not in self._pulls[1]:
            loads = [self._largest_load(ring, side, cases.creep) for side in Side]
            areas = [angle.area for angle in ring.angles]
            walls = self._walls(ring, loads, E)
            self._pulls[1][key] = drawn_plate.corner_stresses(walls, areas, [0.0] * 4, E)
        stresses = self._pulls[1][key][flange : flange + 2]
        most = positive(worst(*(-stress for stress in stresses)))
        return let("σ_k", most, "stress", "plates' pull, each under its largest load")
