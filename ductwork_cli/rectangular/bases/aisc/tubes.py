"""A rectangular tube on the plate. It bends alone; the plate counts for stiffness and axial load."""

from collections.abc import Iterator, Sequence

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.e_compression import BOX_WALL, Element
from ductwork_cli.codes.aisc360_22.f_flexure import hollow_moment
from ductwork_cli.codes.aisc360_22.g_shear import nominal_shear, shear_coefficients
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.mechanics.terms import Num, let

from .section_rules import SectionRules, flexural_stress, proportion


class Tubular(SectionRules):
    SHEAR_CLAUSE = "G4"

    def _bar(self, unbraced: Num) -> BeamColumn:
        return BeamColumn(self.shape, self.member.steel, unbraced)

    def clause(self) -> str:
        return "H1, with E3, E7 and F7"

    def sagging(self, compression: Num = 0.0) -> Num:
        return hollow_moment(self._bar(self.member.unbraced))

    def hogging(self) -> Num:
        """The plate braces it all along, which one depth stands for."""
        return hollow_moment(self._bar(self.shape.d))

    def elastic_stress(self) -> Num:
        return flexural_stress(self.member)

    def elements(self) -> Sequence[tuple[Num, Num, Element, int]]:
        wall = self.shape.tf
        return [(ratio * wall, wall, BOX_WALL, 2) for ratio in self._bar(0.0).walls()]

    def shear(self) -> Num:
        bar = self._bar(0.0)
        coefficient = shear_coefficients(bar.walls()[1], 5.0, bar.steel)[1]
        return let("V_n", nominal_shear(bar.web_area(), coefficient, bar.steel.Fy), "force", "G4-1")

    def proportions(self, is_web_stiffener: bool) -> Iterator[Limit]:
        """They keep it within what `hollow_moment` covers."""
        (face, side), scale = self._bar(0.0).walls(), sqrt_E_over_Fy(self.member.steel)
        yield proportion(
            ("slender_flange", "Slender outer wall"), "Table B4.1b", face, 1.40 * scale
        )
        yield proportion(("slender_web", "Slender side wall"), "Table B4.1b", side, 2.42 * scale)
