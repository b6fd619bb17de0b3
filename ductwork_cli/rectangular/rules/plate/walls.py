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
from ductwork_cli.rectangular.schema.consistency import THEORY_LIMIT
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import profile_of

from .plate_model import HELD_STRIP, PlateModel, WallResponse, plate_name

# Fitted to shell models. A stiffener that bends outward compresses the plate across the duct, as
# one does over a strut, and a narrow wall also spans to its corners.
_OUTWARD, _INWARD, _INWARD_OVER_STRUTS, _TWO_WAY = 1.27, 1.1, 1.2, 0.25
_FIRST_PANEL = 1.1  # it has a short, soft end zone beside it
SCATTER, _HELD_DEFLECTION = 1.05, 1.15
ALLOWANCES = (
    "To cover shell models, the load on an interior panel is raised by up to 27% outward, and 10% "
    "inward or 20% over struts, and by 10% more beside the end panels. Its stress and "
    "deflection are then raised by 5%, the deflection by 15% instead with held ends, and by a "
    "little more beside channels."
)


@lru_cache(maxsize=64)
def in_first_panel(cases: Cases) -> Cases:
    return cases.like([c._replace(first_panel=1.0) for c in cases], strength=False)


class Walls(PlateModel):
    """A theory of the strip, with our allowances for what shell models show."""

    THEORY: str

    @abstractmethod
    def strips(self, ring: Ring, cases: Cases, loads: Sequence[Num]) -> list[plate.Strip]: ...

    @abstractmethod
    def raised_deflection(self, shape: Shape, deflection: Num) -> Num: ...

    def along_the_span(self, cases: Cases) -> Cases:
        """The combinations, at each place along the span that may govern."""
        return cases

    def beside_end_zone(self, cases: Cases) -> Cases:
        return in_first_panel(cases)

    @cached_property
    def wall_cases(self) -> Sequence[Cases]:
        groups = self.duct.cases.as_ash_may_lie(self.duct.cases.wall_combinations())
        first = [
            self.beside_end_zone(cases)
            for cases in groups
            if span_ratio(self.session, "plate", cases) is not None
        ]
        return self.duct.cases.for_plates([*map(self.along_the_span, groups), *first])

    def interior_panels(
        self, ring: Ring, loaded_as: Ring | None = None
    ) -> Iterator[tuple[Side, Cases, WallResponse]]:
        for cases in self.wall_cases:
            for side, response in zip(Side, self.responses(ring, cases, loaded_as), strict=True):
                yield side, cases, response

    def allowed_for(self, ring: Ring, side: Side, load: Num, first: bool = False) -> Num:
        inward = _INWARD if ring.bays.along(side) == 1 else _INWARD_OVER_STRUTS
        aspect = minimum(ring.spacing[side] / self.duct.lengths[side], THEORY_LIMIT)
        factor = where(value_of(load) < 0, _OUTWARD, inward) - _TWO_WAY * aspect
        factor = let(f"k_q{side + 1}", factor, note="allowance for the stiffener's bending")
        if first:
            factor = let(f"k′_q{side + 1}", _FIRST_PANEL * factor, note="beside the end panels")
        return let(f"q′_{side + 1}", factor * abs(load), "area load", "with its allowance")

    def responses(
        self, ring: Ring, cases: Cases, loaded_as: Ring | None = None
    ) -> list[WallResponse]:
        """By side. `loaded_as` holds the plates' loads at those of another duct."""
        sizes = loaded_as or ring
        loads = [
            self.duct.loads.plate_load(n, sizes.thickness[n], sizes.spacing[n], cases)
            for n in range(4)
        ]
        strips = self.strips(ring, cases, loads)
        found, note = [], "for the scatter of shell models"
        for load, strip, shape in zip(loads, strips, ring.shapes, strict=True):
            sag = self.raised_deflection(shape, strip.deflection)
            strip = plate.Strip(
                let("σ′_1", SCATTER * strip.membrane, "stress", note),
                let("σ′_2", SCATTER * strip.bending, "stress", note),
                let("δ′", sag, "size", note),
            )
            found.append(WallResponse(load, strip))
        return found

    def wall_limits(self, ring: Ring, cases: Cases) -> Iterator[Limit]:
        for side, (_, strip) in enumerate(self.responses(ring, cases)):
            sizes = ring.thickness[side], ring.spacing[side]
            for limit in self.criteria.interior_limits(*sizes, strip, cases):
                if cases.factor("first_panel"):
                    title = "Deflection, first interior panel"
                    limit = limit._replace(id="first_panel_deflection", check=title)
                yield limit._replace(
                    clause=f"{self.THEORY}; {limit.clause}",
                    chapter="plate",
                    member=plate_name(side),
                    side=side,
                )


def _with_twist(shape: Shape, deflection: Num) -> Num:
    if not (twist := profile_of(shape.family).twist):
        return deflection
    return let("δ_t", (1 + 0.1 * twist) * deflection, "size", "allowing for the stiffeners' twist")


class HeldWalls(Walls):
    """The duct's ends are anchored, so that no stiffener can draw towards the next."""

    ASSUMPTIONS = (HELD_STRIP, ALLOWANCES)
    THEORY = "Timoshenko, with allowances"

    def strips(self, ring: Ring, cases: Cases, loads: Sequence[Num]) -> list[plate.Strip]:
        steel = self.duct.steel("plate", cases).E, self.duct.session.plate.poisson
        first = bool(cases.factor("first_panel"))
        return [
            plate.held_strip(
                self.allowed_for(ring, n, load, first), ring.spacing[n], ring.thickness[n], *steel
            )
            for n, load in enumerate(loads)
        ]

    def raised_deflection(self, shape: Shape, deflection: Num) -> Num:
        return _HELD_DEFLECTION * _with_twist(shape, deflection)
