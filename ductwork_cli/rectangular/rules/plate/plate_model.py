"""How plate carries its load between the stiffeners."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.plates import plate
from ductwork_cli.mechanics.sides import TOP, Side
from ductwork_cli.mechanics.terms import Num
from ductwork_cli.rectangular.rules.parts.deflection_limits import near_fan, span_ratio
from ductwork_cli.rectangular.rules.parts.ring import Panel, Ring
from ductwork_cli.session import SIDES

from .plate_criteria import PlateCriteria

HELD_STRIP = (
    "An interior panel is a strip fixed and held at both stiffeners, by large-deflection theory."
)


class WallResponse(NamedTuple):
    """The load on one wall's interior panels, and their stresses and deflection."""

    load: Num  # inward, in psi, without any allowance
    strip: plate.Strip  # with the allowances


class PlateModel(ABC):
    """A theory of the duct's plates, which gives their limits by a basis's `criteria`.

    End panels are alike in every model. A model checks the interior ones either a side at a time,
    in `panel_limits`, or all four together, in `wall_limits`.
    """

    ASSUMPTIONS: tuple[str, ...]  # sentences for the report

    def __init__(self, criteria: PlateCriteria) -> None:
        self.criteria = criteria
        self.duct = criteria.duct
        self.session = criteria.session

    @abstractmethod
    def interior_panels(
        self, ring: Ring, loaded_as: Ring | None = None
    ) -> Iterator[tuple[Side, Cases, WallResponse]]:
        """The response of each side in each group of combinations.

        With `loaded_as`, the loads are those of that ring's plates and spacings instead.
        """

    @property
    def wall_cases(self) -> Sequence[Cases]:
        """The groups of combinations for `wall_limits`."""
        return ()

    def wall_limits(self, ring: Ring, cases: Cases) -> Iterable[Limit]:
        """The limits that need all four walls at once."""
        return ()

    def corner_compression(self, ring: Ring, cases: Cases, flange: Side = TOP) -> Num:
        """The compressive stress that the plates' pull puts in the corners of the top or the bottom."""
        return 0.0

    def panel_limits(self, panel: Panel, cases: Cases) -> Iterator[Limit]:
        """The limits on one side's plate that need no other wall."""
        load = self.duct.loads.plate_load(panel.side, panel.thickness, panel.spacing, cases)
        return self.end_panel_limits(panel, load, cases)

    def end_panel_limits(self, panel: Panel, load: Num, cases: Cases) -> Iterator[Limit]:
        """The limits on the end spacing: the widest that the stress and the deflection allow, by
        linear theory with one edge fixed and one hinged."""
        if cases.strength:
            allowed_stress = self.criteria.end_panel_stress(cases)
            widest = plate.end_span_by_stress(load, panel.thickness, allowed_stress)
            yield _end_spacing_limit(panel, widest, id="end_stress", cause="stress")
        ratio = span_ratio(self.session, "plate", cases)
        if ratio is None:
            return
        E = self.duct.steel("plate", cases).E
        rigidity = plate.rigidity(panel.thickness, E, self.session.plate.poisson)
        widest = plate.end_span_by_deflection(load, rigidity, ratio)
        yield _end_spacing_limit(panel, widest, id="end_deflection", cause="deflection")
        if near_fan(self.session, cases):
            widest = plate.end_span_by_sag(load, rigidity, panel.thickness / 2)
            yield _end_spacing_limit(panel, widest, id="end_near_fan", cause="the near-fan limit")


def _end_spacing_limit(panel: Panel, widest: Num, id: str, cause: str) -> Limit:
    return Limit(
        id=id,
        check=f"End spacing, by {cause}",
        clause="Rader §3.3",
        demand=panel.end_spacing,
        capacity=widest,
        kind="size",
    )


def plate_name(side: Side) -> str:
    return f"{SIDES[side]} plate"
