"""The stress allowed in plate by the 2022 bases."""

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.f_flexure import PLATE_SHAPE_FACTOR
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.plates.plate import Strip
from ductwork_cli.mechanics.terms import Num, let
from ductwork_cli.rectangular.rules.plate.plate_criteria import PlateCriteria


class AiscPlateCriteria(PlateCriteria):
    """Membrane stress may reach yield, and bending stress `PLATE_SHAPE_FACTOR` times yield."""

    def plate_stress(self, strip: Strip, cases: Cases) -> Limit:
        """The limit on an interior panel's membrane and bending stresses together."""
        Fy = self.duct.steel("plate", cases).Fy
        stress = strip.membrane + strip.bending / PLATE_SHAPE_FACTOR
        return Limit(
            "stress",
            "Stress",
            f"{PLATE_SHAPE_FACTOR} Fy, within AISC 360-22 F11",
            demand=let("σ_eq", stress, "stress", "equivalent stress"),
            capacity=self.duct.method(cases).available(Fy),
            kind="stress",
        )

    def end_panel_stress(self, cases: Cases) -> Num:
        Fy = self.duct.steel("plate", cases).Fy
        return self.duct.method(cases).available(PLATE_SHAPE_FACTOR * Fy)
