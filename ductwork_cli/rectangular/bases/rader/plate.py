"""Plate by Rader's §3."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.plates import plate
from ductwork_cli.mechanics.plates.plate import Strip
from ductwork_cli.mechanics.terms import Num
from ductwork_cli.rectangular.rules.parts.ring import Panel, Ring
from ductwork_cli.rectangular.rules.plate.plate_criteria import PlateCriteria
from ductwork_cli.rectangular.rules.plate.plate_model import HELD_STRIP, PlateModel, WallResponse

# The parts of yield allowed for membrane and for bending stress, §3.4.
_PLATE_STRESS = {"normal": (0.6, 0.75), "wind_seismic": (0.8, 1.0), "excursion": (1.0, 1.0)}


class RaderPlateCriteria(PlateCriteria):
    INTERACTION = (
        "The stress ratio is membrane/(a Fy) + bending/(b Fy), where a and b are "
        + "; ".join(f"{a:g} and {b:g}" for a, b in _PLATE_STRESS.values())
        + " in the three conditions."
    )

    def plate_stress(self, strip: Strip, cases: Cases) -> Limit:
        Fy = self.duct.steel("plate", cases).Fy
        membrane, bending = _PLATE_STRESS[cases.condition]
        usage = strip.membrane / (membrane * Fy) + strip.bending / (bending * Fy)
        return Limit("stress", "Stress", "Rader §3.2, §3.4", usage)

    def end_panel_stress(self, cases: Cases) -> Num:
        return _PLATE_STRESS[cases.condition][1] * self.duct.steel("plate", cases).Fy


class PrintedStrips(PlateModel):
    """Each interior panel is a held strip on its own, as in §3.2."""

    ASSUMPTIONS = (HELD_STRIP,)

    def __init__(self, criteria: PlateCriteria) -> None:
        super().__init__(criteria)
        self._strips: dict[tuple[Panel, Cases], tuple[Num, plate.Strip]] = {}

    def strip(
        self, panel: Panel, cases: Cases, loaded_as: Panel | None = None
    ) -> tuple[Num, plate.Strip]:
        """The load on an interior panel, and its response by the 1986 theory."""
        if loaded_as or not all(isinstance(size, float) for size in panel):
            return self._strip(panel, cases, loaded_as or panel)
        if (panel, cases) not in self._strips:  # a design asks twice: to check, and to show
            self._strips[panel, cases] = self._strip(panel, cases, panel)
        return self._strips[panel, cases]

    def _strip(self, panel: Panel, cases: Cases, loaded_as: Panel) -> tuple[Num, plate.Strip]:
        side, thickness, spacing, _ = loaded_as
        load = self.duct.loads.plate_load(side, thickness, spacing, cases)
        E, poisson = self.duct.steel("plate", cases).E, self.session.plate.poisson
        return load, plate.held_strip(load, panel.spacing, panel.thickness, E, poisson)

    def interior_panels(
        self, ring: Ring, loaded_as: Ring | None = None
    ) -> Iterator[tuple[int, Cases, WallResponse]]:
        for n, groups in enumerate(self.duct.cases.plates):
            own = Panel(n, ring.thickness[n], ring.spacing[n], 0.0)
            other = loaded_as and Panel(n, loaded_as.thickness[n], loaded_as.spacing[n], 0.0)
            yield from (
                (n, cases, WallResponse(*self.strip(own, cases, other))) for cases in groups
            )

    def panel_limits(self, panel: Panel, cases: Cases) -> Iterator[Limit]:
        load, strip = self.strip(panel, cases)
        yield from self.criteria.interior_limits(panel.thickness, panel.spacing, strip, cases)
        yield from self.end_panel_limits(panel, load, cases)
