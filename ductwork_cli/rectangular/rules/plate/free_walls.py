"""The four walls of a duct between expansion joints. The model is ours: see docs/plate.md.

A plate that deflects pulls its stiffeners towards each other, and with free ends only the duct's
four corners hold them apart. The corners shorten under that pull, which slackens the walls, and
the girder's bending shortens or stretches them further. `drawn_plate` finds the membrane forces at
which all the walls and corners agree. This file gives it the loads and the girder's forces, at
each place along the span that may govern.

Corners are numbered clockwise from the top left. Forces and stresses in them are positive in
tension.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.plates import drawn_plate, plate
from ductwork_cli.mechanics.plates.drawn_plate import Wall
from ductwork_cli.mechanics.sides import LEFT, TOP, Side, next_side
from ductwork_cli.mechanics.terms import Num, let, minimum, positive, traced, value_of, worst
from ductwork_cli.rectangular.rules.memo import LastAnswer
from ductwork_cli.rectangular.rules.parts.box import girder_of
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import profile_of

from . import allowances
from .plate_criteria import PlateCriteria
from .walls import Walls, in_first_panel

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
    """These combinations, and then the heaviest of them again with each tenth of their gas.

    A top that the girder buckles deflects most under a slight load of its own, and a unit passes
    through every pressure below its highest.
    """
    running = [combination for combination in cases if combination.vacuum or combination.pressure]
    heaviest = max(map(_sum_of_weight_factors, running), default=0.0)
    eased = []
    for combination in running:
        if _sum_of_weight_factors(combination) < heaviest - 1e-9:
            continue
        for share in _GAS_SHARES:
            with_less_gas = combination.noting(
                f"with {share:.0%} of the gas",
                vacuum=share * combination.vacuum,
                pressure=share * combination.pressure,
            )
            eased.append(with_less_gas)
    return cases.like([*cases, *eased])


def _sum_of_weight_factors(combination: Combination) -> float:
    return combination.dead + combination.ash + combination.snow + combination.live[TOP]


@lru_cache(maxsize=64)
def _at_midspan_and_support(cases: Cases) -> Cases:
    """Each combination with the girder's largest moment and with none. A moment strains one wall
    more and another less, so either may govern."""
    midspan = [
        combination.noting("at midspan", near_support=0.0) for combination in with_part_gas(cases)
    ]
    near_support = [combination.noting("near a support") for combination in cases]
    return cases.like([*midspan, *near_support])


class FreeWalls(Walls):
    """The walls of a single span with free ends."""

    ASSUMPTIONS = (_DRAWN_STRIP, allowances.ALLOWANCES)
    THEORY = "Large deflection, free ends"

    def __init__(self, criteria: PlateCriteria) -> None:
        super().__init__(criteria)
        # For the last ring, the corners' stresses by (whether for creep, E). Many groups share them.
        self._pull_stresses: LastAnswer[Ring, dict[tuple[bool, float], list[Num]]] = LastAnswer()

    def along_the_span(self, cases: Cases) -> Cases:
        return _at_midspan_and_support(cases)

    def beside_end_zone(self, cases: Cases) -> Cases:
        return in_first_panel(with_part_gas(cases))

    def raised_deflection(self, shape: Shape, deflection: Num) -> Num:
        return allowances.SCATTER * deflection

    def strips(self, ring: Ring, cases: Cases, loads: Sequence[Num]) -> list[plate.Strip]:
        """By side, the strip of each wall, with the strain of its two corners along its edges."""
        first = bool(cases.factor("first_panel"))
        E = self.duct.steel("plate", cases).E
        raised_loads = [self.load_with_allowance(ring, side, loads[side], first) for side in Side]
        walls = self._walls(ring, raised_loads, E)
        areas = [angle.area for angle in ring.angles]
        stresses = drawn_plate.corner_stresses(walls, areas, self.girder_forces(ring, cases), E)
        strips = []
        for side, wall in zip(Side, walls, strict=True):
            strain = drawn_plate.wall_strain(wall, stresses[side], stresses[next_side(side)], E)
            end_zone_give = allowances.END_ZONE_GIVE * wall.width / wall.spacing if first else 0.0
            twist = allowances.FREE_TWIST * profile_of(ring.shapes[side].family).twist
            strips.append(drawn_plate.drawn_strip(wall, strain, end_zone_give, twist))
        return strips

    def _walls(self, ring: Ring, loads: Sequence[Num], E: Num) -> list[Wall]:
        """By side, each wall under the size of its load."""
        poisson = self.session.plate.poisson
        plate_modulus = let("E′", E / (1 - poisson**2), "stress", "modulus of a wide plate")
        walls = []
        for side in Side:
            mark = str(side + 1)
            width = self.duct.lengths[side]
            thickness = ring.thickness[side]
            spacing = ring.spacing[side]
            walls.append(
                drawn_plate.wall(mark, loads[side], width, thickness, spacing, plate_modulus)
            )
        return walls

    def moment_per_load(self, ring: Ring, cases: Cases) -> Num:
        """The girder's moment under a unit load along it, where these combinations are placed."""
        actions = self.duct.actions
        if not cases.factor("first_panel"):
            return actions.moment(1 - cases.factor("near_support"))
        # The end zone is half the longest side long.
        distance = worst(*self.duct.lengths) / 2 + worst(*ring.spacing)
        distance = minimum(distance, actions.span / 2)
        distance = let("x_1", distance, "length", "from the support to the first interior panel")
        return actions.unit_moment_at(distance)

    def bending_loads(self, ring: Ring, cases: Cases) -> tuple[Num, Num]:
        """The loads along the duct that bend it: downward, and to the right."""
        span = self.duct.span
        return span.sagging_load(ring, cases), span.lateral_bending_load(ring, cases)

    def girder_forces(self, ring: Ring, cases: Cases) -> list[Num]:
        """By corner, the tension in pounds from the girder's bending both ways.

        A downward load compresses the top corners, and a load to the right compresses the left.
        """
        moment_per_load = self.moment_per_load(ring, cases)
        downward, to_the_right = self.bending_loads(ring, cases)

        def corner_force(load: Num, compressed: Side) -> Num:
            girder = girder_of(self.session, ring, compressed)
            return girder.bending * load * moment_per_load / (2 * girder.box.height)

        upright = corner_force(downward, TOP)
        upright = let("F_x", upright, "force", "in each corner, from the girder's moment")
        sideways = corner_force(to_the_right, LEFT)
        sideways = let("F_y", sideways, "force", "the same, from bending sideways")
        top_left = -upright - sideways
        top_right = sideways - upright
        bottom_right = upright + sideways
        bottom_left = upright - sideways
        return [top_left, top_right, bottom_right, bottom_left]

    def corner_compression(self, ring: Ring, cases: Cases, flange: Side = TOP) -> Num:
        """The compressive stress that the plates' pull puts in the corners of the top or the bottom.

        Each wall has its largest load, and there is no girder moment, which would slacken the top.
        """
        E = self.duct.steel("plate", cases).E
        of_this_ring = self._pull_stresses.to(ring, lambda _: {})
        key = (cases.creep, float(value_of(E)))
        if key not in of_this_ring:
            of_this_ring[key] = self._stresses_from_pull(ring, E, lasting_only=cases.creep)
        stresses = of_this_ring[key]
        compression = positive(worst(-stresses[flange], -stresses[next_side(flange)]))
        return let("σ_k", compression, "stress", "plates' pull, each under its largest load")

    def _stresses_from_pull(self, ring: Ring, E: Num, lasting_only: bool) -> list[Num]:
        """By corner, the stress with each wall under its largest load and no girder moment."""
        loads = [self._largest_load(ring, side, lasting_only) for side in Side]
        areas = [angle.area for angle in ring.angles]
        no_girder_forces = [0.0] * 4
        return drawn_plate.corner_stresses(self._walls(ring, loads, E), areas, no_girder_forces, E)

    def _largest_load(self, ring: Ring, side: Side, lasting_only: bool) -> Num:
        """The size of a wall's largest load in any strength combination, with its allowance.

        `lasting_only` leaves out the excursions, as a check for creep does.
        """
        thickness = ring.thickness[side]
        loads = []
        for group in self.duct.cases.wall_combinations():
            if not group.strength or (lasting_only and group.condition == "excursion"):
                continue
            distinct = group.distinct_on(side)
            batches = [distinct]
            if traced(thickness):  # a term holds only one combination
                batches = [distinct.only(row) for row in range(len(distinct))]
            for cases in batches:
                load = self.duct.loads.plate_load(side, thickness, ring.spacing[side], cases)
                load = self.load_with_allowance(ring, side, load)
                if np.ndim(value_of(load)) > 1:  # it has a row for each combination
                    load = value_of(load).max(axis=0)
                loads.append(load)
        return worst(*loads)
