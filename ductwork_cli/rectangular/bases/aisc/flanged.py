"""The strengths of a tee, a W shape or a channel with its plate.

A tee or a W shape bends with its plate, as a singly symmetric section by F4. A W shape or a channel
can also bend alone, by F2 and F3. Where both apply, the greater strength stands.
"""

from collections.abc import Iterator, Sequence
from math import pi

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.e_compression import (
    OUTSTAND,
    STIFFENED,
    SectionElement,
    shear_modulus,
)
from ductwork_cli.codes.aisc360_22.f_flexure import (
    BuiltUpSection,
    built_up_braced_moment,
    built_up_buckling,
    limiting_stress,
    rolled_moment,
    transition,
    yield_moment,
)
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, minimum, positive, sqrt, where, worst
from ductwork_cli.rectangular.rules.parts import restraint
from ductwork_cli.rectangular.rules.parts.ring import Member
from ductwork_cli.shapes.profiles import flange_slenderness

from .section_rules import (
    SectionRules,
    clear_web,
    flexural_buckling_stress,
    moduli,
    slenderness_gate,
)


def _built_up_section(member: Member) -> BuiltUpSection:
    """The stiffener with its plate as F4 takes them, with the outer flange in compression."""
    shape = member.shape
    plate_width = member.section.width
    thickness = member.thickness
    Iyc = shape.tf * shape.bf**3 / 12
    Iy = shape.Iy + thickness * plate_width**3 / 12
    inertia_ratio = let("ρ_y", Iyc / Iy, note="Iyc/Iy")
    hc = 2 * positive(member.section.centroid - shape.tf)
    S = moduli(member)
    return BuiltUpSection(
        Sxc=S.outer,
        Sxt=S.plate,
        hc=let("h_c", hc, "size", "twice the web in compression"),
        ho=shape.d + (thickness - shape.tf) / 2,
        J=where(inertia_ratio > 0.23, shape.J + plate_width * thickness**3 / 3, 0.0),
    )


def _restrained_buckling(member: Member, section: BuiltUpSection, steel: Steel) -> Num:
    """The strength in lateral buckling where the plate restrains the stiffener's twist.

    Udall's elastic moment is put on the inelastic line of F4-2, by the slenderness that matches it.
    """
    elastic = restraint.buckling_moment(member)
    Myc = yield_moment(section, steel)
    FL = limiting_stress(section, steel.Fy)
    slenderness = let("λ_U", pi * sqrt(steel.E * section.Sxc / elastic), note="matching Lb/rt")
    yield_limit = 1.1 * sqrt_E_over_Fy(steel)
    elastic_limit = pi * sqrt(steel.E / FL)
    inelastic = transition(Myc, FL * section.Sxc, slenderness, start=yield_limit, end=elastic_limit)
    moment = where(slenderness <= elastic_limit, minimum(inelastic, Myc), elastic)
    return let("M_U", moment, "moment", "restrained")


def _torsional_buckling_stress(member: Member) -> Num:
    """The elastic stress at which the shape twists about its line on the plate's mid-plane.

    It is E4(d), extended to tees and channels.
    """
    shape = member.shape
    E = member.steel.E
    height = shape.d + member.thickness / 2  # of the outer face, above that line
    to_shear_centre = height - member.profile.shear_centre(shape)
    polar = shape.Ix + shape.Iy + shape.area * (height - shape.y) ** 2
    polar = let("I_po", polar, "inertia", "polar moment about the plate")
    warping = shape.Cw + shape.Iy * to_shear_centre**2
    warping = let("C_wo", warping, "warping", "warping about the plate")
    stress = (pi**2 * E * warping / member.unbraced**2 + shear_modulus(E) * shape.J) / polar
    return let("F_ez", stress, "stress", "torsional buckling")


class Flanged(SectionRules):
    """A tee, a W shape or a channel."""

    def clause(self) -> str:
        flexure_clause = "F4" if self.member.profile.symmetric else "F2"
        return f"H1, with E3, E4, E7 and {flexure_clause}"

    def sagging_strength(self, compression: Num = 0.0) -> Num:
        """The greater of the strengths of the shape alone and of the shape with its plate."""
        member = self.member
        strengths = []
        if member.profile.has_inner_flange:
            strengths.append(rolled_moment(self.shape, member.steel, member.unbraced))
        if member.profile.symmetric:  # F4 needs the web on the flanges' centre line
            strengths.append(self._sagging_with_plate(compression))
        return let("M_n", worst(*strengths), "moment", "nominal strength")

    def _sagging_with_plate(self, compression: Num) -> Num:
        member = self.member
        section = _built_up_section(member)
        buckling = built_up_buckling(self.shape, section, self.steel, member.unbraced)
        if restraint.may_apply(member):
            restrained = worst(buckling, _restrained_buckling(member, section, self.steel))
            buckling = where(restraint.in_scope(member, compression), restrained, buckling)
        return minimum(buckling, built_up_braced_moment(self.shape, section, self.steel))

    def hogging_strength(self) -> Num:
        """The greater of the braced shape's strength alone, and first yield with its plate."""
        member = self.member
        strengths = []
        if member.profile.has_inner_flange:
            strengths.append(rolled_moment(self.shape, member.steel, unbraced=None))
        if member.profile.symmetric:
            strengths.append(self.steel.Fy * minimum(*moduli(member)))
        return let("M_n", worst(*strengths), "moment", "nominal strength")

    def elastic_stress(self) -> Num:
        return minimum(
            flexural_buckling_stress(self.member), _torsional_buckling_stress(self.member)
        )

    def elements(self) -> Sequence[SectionElement]:
        """Gives the web, and the outstands of all the flanges."""
        shape = self.shape
        profile = self.member.profile
        outstands = profile.flanges * profile.outstands
        return (
            SectionElement(clear_web(self.member), shape.tw, STIFFENED),
            SectionElement(profile.outstand(shape), shape.tf, OUTSTAND, number=outstands),
        )

    def proportions(self, is_web_stiffener: bool) -> Iterator[Limit]:
        """The gate on the web keeps every shape within F2 and F4; rolled shapes all meet it."""
        scale = sqrt_E_over_Fy(self.member.steel)
        web = clear_web(self.member) / self.shape.tw
        yield slenderness_gate(
            "slender_web", "Slender web", "Table B4.1b", ratio=web, limit=2.85 * scale
        )
        if is_web_stiffener:
            flange = flange_slenderness(self.shape)
            yield slenderness_gate(
                "slender_flange",
                "Slender outer flange",
                "G2.4(d)",
                ratio=flange,
                limit=0.56 * scale,
            )
