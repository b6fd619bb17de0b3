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
    """Of one wall. `load` is inward, without the allowance."""

    load: Num
    strip: plate.Strip


class PlateModel(ABC):
    """End panels are alike in every model. Interior ones are checked a side at a time, in
    `panel_limits`, or all four together, in `wall_limits`."""

    ASSUMPTIONS: tuple[str, ...]

    def __init__(self, criteria: PlateCriteria) -> None:
        self.criteria, self.duct, self.session = criteria, criteria.duct, criteria.session

    @abstractmethod
    def interior_panels(
        self, ring: Ring, loaded_as: Ring | None = None
    ) -> Iterator[tuple[Side, Cases, WallResponse]]:
        """Of each side in each group. `loaded_as` holds the loads at those of another duct."""

    @property
    def wall_cases(self) -> Sequence[Cases]:
        return ()

    def wall_limits(self, ring: Ring, cases: Cases) -> Iterable[Limit]:
        return ()

    def corner_compression(self, ring: Ring, cases: Cases, flange: Side = TOP) -> Num:
        """The stress that the plates' pull puts in the corners of the top or the bottom."""
        return 0.0

    def panel_limits(self, panel: Panel, cases: Cases) -> Iterator[Limit]:
        """Those that need no other wall."""
        load = self.duct.loads.plate_load(panel.side, panel.thickness, panel.spacing, cases)
        return self.end_panel_limits(panel, load, cases)

    def end_panel_limits(self, panel: Panel, load: Num, cases: Cases) -> Iterator[Limit]:
        spans: dict[tuple[str, str], Num] = {}
        if cases.strength:
            allowed = self.criteria.end_panel_stress(cases)
            spans["end_stress", "stress"] = plate.end_span_by_stress(load, panel.thickness, allowed)
        if (ratio := span_ratio(self.session, "plate", cases)) is not None:
            E = self.duct.steel("plate", cases).E
            rigidity = plate.rigidity(panel.thickness, E, self.session.plate.poisson)
            spans["end_deflection", "deflection"] = plate.end_span_by_deflection(
                load, rigidity, ratio
            )
            if near_fan(self.session, cases):
                spans["end_near_fan", "the near-fan limit"] = plate.end_span_by_sag(
                    load, rigidity, panel.thickness / 2
                )
        for (id, name), span in spans.items():
            check = f"End spacing, by {name}"
            yield Limit(id, check, "Rader §3.3", panel.end_spacing, span, "size")


def plate_name(side: Side) -> str:
    return f"{SIDES[side]} plate"
