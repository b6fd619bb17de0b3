"""Plate by Rader's §3."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.plates.plate import Strip, held_strip
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num
from ductwork_cli.rectangular.rules.parts.ring import Panel, Ring
from ductwork_cli.rectangular.rules.plate.plate_criteria import PlateCriteria
from ductwork_cli.rectangular.rules.plate.plate_model import HELD_STRIP, PlateModel, WallResponse


class _PartsOfYield(NamedTuple):
    """The parts of the yield stress that a plate is allowed for each kind of stress alone."""

    membrane: float
    bending: float


# By condition, §3.4.
_PLATE_STRESS = {
    "normal": _PartsOfYield(membrane=0.6, bending=0.75),
    "wind_seismic": _PartsOfYield(membrane=0.8, bending=1.0),
    "excursion": _PartsOfYield(membrane=1.0, bending=1.0),
}


class RaderPlateCriteria(PlateCriteria):
    """The stresses that §3.4 allows in plate."""

    INTERACTION = (
        "The stress ratio is membrane/(a Fy) + bending/(b Fy), where a and b are "
        + "; ".join(f"{parts.membrane:g} and {parts.bending:g}" for parts in _PLATE_STRESS.values())
        + " in the three conditions."
    )

    def plate_stress(self, strip: Strip, cases: Cases) -> Limit:
        Fy = self.duct.steel("plate", cases).Fy
        allowed = _PLATE_STRESS[cases.condition]
        ratio = strip.membrane / (allowed.membrane * Fy) + strip.bending / (allowed.bending * Fy)
        return Limit("stress", "Stress", "Rader §3.2, §3.4", ratio)

    def end_panel_stress(self, cases: Cases) -> Num:
        return _PLATE_STRESS[cases.condition].bending * self.duct.steel("plate", cases).Fy


def _interior_panel(ring: Ring, side: Side) -> Panel:
    return Panel(side, thickness=ring.thickness[side], spacing=ring.spacing[side], end_spacing=0.0)


class PrintedStrips(PlateModel):
    """Each interior panel is a held strip on its own, as in §3.2."""

    ASSUMPTIONS = (HELD_STRIP,)

    def strip(self, panel: Panel, cases: Cases, loaded_as: Panel | None = None) -> WallResponse:
        """The inward load on an interior panel, and its response by the 1986 theory.

        The load depends on the panel's thickness and spacing. With `loaded_as` it is that of
        another panel.
        """
        loaded = loaded_as or panel
        load = self.duct.loads.plate_load(loaded.side, loaded.thickness, loaded.spacing, cases)
        E = self.duct.steel("plate", cases).E
        strip = held_strip(load, panel.spacing, panel.thickness, E, self.session.plate.poisson)
        return WallResponse(load, strip)

    def interior_panels(
        self, ring: Ring, loaded_as: Ring | None = None
    ) -> Iterator[tuple[Side, Cases, WallResponse]]:
        """Yields the response of each side's plate, in each group of its combinations."""
        for side in Side:
            panel = _interior_panel(ring, side)
            loaded = _interior_panel(loaded_as or ring, side)
            for cases in self.duct.cases.plates[side]:
                yield side, cases, self.strip(panel, cases, loaded_as=loaded)

    def panel_limits(self, panel: Panel, cases: Cases) -> Iterator[Limit]:
        load, strip = self.strip(panel, cases)
        yield from self.criteria.interior_limits(panel.thickness, panel.spacing, strip, cases)
        yield from self.end_panel_limits(panel, load, cases)
