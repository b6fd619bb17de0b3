"""The interior panels of all four walls together, since each one's pull shortens the others.

This serves every duct but one with held ends in the 1986 basis. See docs/plate.md.
"""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.plates import plate
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, let, minimum, value_of, where
from ductwork_cli.rectangular.rules.parts.deflection_limits import span_ratio
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.schema.consistency import MOST_SPACING_OVER_WIDTH
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import profile_of

from . import allowances
from .plate_model import HELD_STRIP, PlateModel, WallResponse, plate_name


@lru_cache(maxsize=64)
def in_first_panel(cases: Cases) -> Cases:
    """These combinations on the first interior panel, of which only the deflection is checked."""
    placed = [combination._replace(first_panel=1.0) for combination in cases]
    return cases.like(placed, strength=False)


class Walls(PlateModel):
    """A theory of the strip between two stiffeners, with our allowances for what shell models show.

    A subclass supplies the theory, in `strips`.
    """

    THEORY: str  # its name, which opens the clause of each limit

    @abstractmethod
    def strips(self, ring: Ring, cases: Cases, loads: Sequence[Num]) -> list[plate.Strip]:
        """By side, the theory's stresses and deflection under these inward `loads`, each of which
        it first raises by `load_with_allowance`."""

    @abstractmethod
    def raised_deflection(self, shape: Shape, deflection: Num) -> Num:
        """The theory's deflection with its allowances, between stiffeners of this shape."""

    def along_the_span(self, cases: Cases) -> Cases:
        """The combinations, at each place along the span that may govern."""
        return cases

    def beside_end_zone(self, cases: Cases) -> Cases:
        """The combinations for the first interior panel."""
        return in_first_panel(cases)

    @cached_property
    def wall_cases(self) -> Sequence[Cases]:
        """The groups for the interior panels in general, and then those for the first one."""
        load_cases = self.duct.cases
        groups = load_cases.as_ash_may_lie(load_cases.wall_combinations())
        placed = [self.along_the_span(cases) for cases in groups]
        for cases in groups:
            if span_ratio(self.session, "plate", cases) is not None:
                placed.append(self.beside_end_zone(cases))
        return load_cases.for_plates(placed)

    def interior_panels(
        self, ring: Ring, loaded_as: Ring | None = None
    ) -> Iterator[tuple[Side, Cases, WallResponse]]:
        """The `responses` of each side, in each of the `wall_cases`."""
        for cases in self.wall_cases:
            responses = self.responses(ring, cases, loaded_as)
            for side in Side:
                yield side, cases, responses[side]

    def load_with_allowance(self, ring: Ring, side: Side, load: Num, first: bool = False) -> Num:
        """The size of a wall's inward `load`, raised by its allowance. `first` is for the first
        interior panel."""
        if ring.bays.along(side) == 1:
            if_inward = allowances.INWARD_LOAD
        else:
            if_inward = allowances.INWARD_LOAD_OVER_STRUTS
        factor = where(value_of(load) < 0, allowances.OUTWARD_LOAD, if_inward)
        aspect = minimum(ring.spacing[side] / self.duct.lengths[side], MOST_SPACING_OVER_WIDTH)
        factor = factor - allowances.TWO_WAY_RELIEF * aspect
        factor = let(f"k_q{side + 1}", factor, note="allowance for the stiffener's bending")
        if first:
            factor = allowances.FIRST_PANEL_LOAD * factor
            factor = let(f"k′_q{side + 1}", factor, note="beside the end panels")
        return let(f"q′_{side + 1}", factor * abs(load), "area load", "with its allowance")

    def responses(
        self, ring: Ring, cases: Cases, loaded_as: Ring | None = None
    ) -> list[WallResponse]:
        """By side, the load on each wall and its response, with all the allowances.

        With `loaded_as`, the loads are those of that ring's plates and spacings instead.
        """
        sizes = loaded_as or ring
        loads = [
            self.duct.loads.plate_load(side, sizes.thickness[side], sizes.spacing[side], cases)
            for side in Side
        ]
        strips = self.strips(ring, cases, loads)
        return [
            WallResponse(loads[side], self._with_scatter(strips[side], ring.shapes[side]))
            for side in Side
        ]

    def _with_scatter(self, strip: plate.Strip, shape: Shape) -> plate.Strip:
        note = "for the scatter of shell models"
        return plate.Strip(
            membrane=let("σ′_1", allowances.SCATTER * strip.membrane, "stress", note),
            bending=let("σ′_2", allowances.SCATTER * strip.bending, "stress", note),
            deflection=let("δ′", self.raised_deflection(shape, strip.deflection), "size", note),
        )

    def wall_limits(self, ring: Ring, cases: Cases) -> Iterator[Limit]:
        """The limits on each wall's interior panels, labelled with its side."""
        responses = self.responses(ring, cases)
        for side in Side:
            limits = self.criteria.interior_limits(
                ring.thickness[side], ring.spacing[side], responses[side].strip, cases
            )
            for limit in limits:
                if cases.factor("first_panel"):
                    title = "Deflection, first interior panel"
                    limit = limit._replace(id="first_panel_deflection", check=title)
                yield limit._replace(
                    clause=f"{self.THEORY}; {limit.clause}",
                    chapter="plate",
                    member=plate_name(side),
                    side=side,
                )


class HeldWalls(Walls):
    """The walls of a duct whose ends are anchored, so that no stiffener can draw towards the next."""

    ASSUMPTIONS = (HELD_STRIP, allowances.ALLOWANCES)
    THEORY = "Timoshenko, with allowances"

    def strips(self, ring: Ring, cases: Cases, loads: Sequence[Num]) -> list[plate.Strip]:
        """By side, Timoshenko's strip with fixed and held edges. No wall affects another."""
        E = self.duct.steel("plate", cases).E
        poisson = self.session.plate.poisson
        first = bool(cases.factor("first_panel"))
        strips = []
        for side in Side:
            load = self.load_with_allowance(ring, side, loads[side], first)
            strips.append(
                plate.held_strip(load, ring.spacing[side], ring.thickness[side], E, poisson)
            )
        return strips

    def raised_deflection(self, shape: Shape, deflection: Num) -> Num:
        """The deflection raised for held ends, and further if the stiffeners twist."""
        twist = profile_of(shape.family).twist
        if twist:
            deflection = (1 + allowances.HELD_TWIST * twist) * deflection
            deflection = let("δ_t", deflection, "size", "allowing for the stiffeners' twist")
        return allowances.HELD_DEFLECTION * deflection
