"""The stress allowed in plate by the 2022 bases."""

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.f_flexure import PLATE_SHAPE_FACTOR
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.plates.plate import Strip
from ductwork_cli.mechanics.terms import Num, let
from ductwork_cli.rectangular.rules.plate.plate_criteria import PlateCriteria


class AiscPlateCriteria(PlateCriteria):
    def plate_stress(self, strip: Strip, cases: Cases) -> Limit:
        stress = let(
            "σ_eq",
            strip.membrane + strip.bending / PLATE_SHAPE_FACTOR,
            "stress",
            "equivalent stress",
        )
        capacity = self.duct.method(cases).available(self.duct.steel("plate", cases).Fy)
        return Limit(
            "stress", "Stress", "1.25 Fy, within AISC 360-22 F11", stress, capacity, "stress"
        )

    def end_panel_stress(self, cases: Cases) -> Num:
        return self.duct.method(cases).available(
            PLATE_SHAPE_FACTOR * self.duct.steel("plate", cases).Fy
        )
