"""The strengths of a rectangular tube on the plate."""

from collections.abc import Iterator, Sequence

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.e_compression import BOX_WALL, SectionElement
from ductwork_cli.codes.aisc360_22.f_flexure import hollow_moment
from ductwork_cli.codes.aisc360_22.g_shear import KV_TUBE, nominal_shear, shear_coefficients
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.mechanics.terms import Num, let

from .section_rules import SectionRules, flexural_buckling_stress, slenderness_gate


class Tubular(SectionRules):
    """A tube bends alone. Its plate counts only for stiffness and axial load."""

    SHEAR_CLAUSE = "G4"

    def _tube_alone(self, unbraced: Num = 0.0) -> BeamColumn:
        return BeamColumn(self.shape, self.member.steel, length=unbraced)

    def clause(self) -> str:
        return "H1, with E3, E7 and F7"

    def sagging_strength(self, compression: Num = 0.0) -> Num:
        return hollow_moment(self._tube_alone(unbraced=self.member.unbraced))

    def hogging_strength(self) -> Num:
        """The plate braces the tube all along. An unbraced length of one depth stands for that."""
        return hollow_moment(self._tube_alone(unbraced=self.shape.d))

    def elastic_stress(self) -> Num:
        return flexural_buckling_stress(self.member)

    def elements(self) -> Sequence[SectionElement]:
        """Gives the flats of the two faces and of the two side walls."""
        thickness = self.shape.tf
        walls = self._tube_alone().wall_slenderness()
        return (
            SectionElement(walls.flange * thickness, thickness, BOX_WALL, number=2),
            SectionElement(walls.web * thickness, thickness, BOX_WALL, number=2),
        )

    def shear_strength(self) -> Num:
        tube = self._tube_alone()
        cv2 = shear_coefficients(tube.wall_slenderness().web, KV_TUBE, tube.steel).cv2
        return let("V_n", nominal_shear(tube.web_area(), cv2, tube.steel.Fy), "force", "G4-1")

    def proportions(self, is_web_stiffener: bool) -> Iterator[Limit]:
        """These gates keep the tube within what `hollow_moment` covers."""
        walls = self._tube_alone().wall_slenderness()
        scale = sqrt_E_over_Fy(self.member.steel)
        yield slenderness_gate(
            "slender_flange",
            "Slender outer wall",
            "Table B4.1b",
            ratio=walls.flange,
            limit=1.40 * scale,
        )
        yield slenderness_gate(
            "slender_web", "Slender side wall", "Table B4.1b", ratio=walls.web, limit=2.42 * scale
        )
