"""A tee, W shape or channel with its plate."""

from collections.abc import Iterator, Sequence
from math import pi

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.e_compression import OUTSTAND, STIFFENED, Element, shear_modulus
from ductwork_cli.codes.aisc360_22.f_flexure import (
    Girder,
    built_up_buckling,
    built_up_section,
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

from .section_rules import SectionRules, clear_web, flexural_stress, moduli, proportion, weaker


def _with_outer_flange_compressed(member: Member) -> Girder:
    shape, section, t = member.shape, member.section, member.thickness
    flange = shape.tf * shape.bf**3 / 12
    inertia_ratio = let("ρ_y", flange / (shape.Iy + t * section.width**3 / 12), note="Iyc/Iy")
    torsion = where(inertia_ratio > 0.23, shape.J + section.width * t**3 / 3, 0.0)
    web = let(
        "h_c", 2 * positive(section.centroid - shape.tf), "size", "twice the web in compression"
    )
    return Girder(*moduli(member), web, shape.d + (t - shape.tf) / 2, torsion)


def _restrained_buckling(member: Member, girder: Girder, steel: Steel) -> Num:
    """Udall's elastic moment, on the inelastic line of F4-2 by the slenderness that matches it."""
    elastic = restraint.buckling_moment(member)
    full, FL = yield_moment(girder, steel), limiting_stress(girder, steel.Fy)
    ratio = let("λ_U", pi * sqrt(steel.E * girder.compression / elastic), note="matching Lb/rt")
    limit = pi * sqrt(steel.E / FL)
    inelastic = transition(full, FL * girder.compression, ratio, 1.1 * sqrt_E_over_Fy(steel), limit)
    return let(
        "M_U", where(ratio <= limit, minimum(inelastic, full), elastic), "moment", "restrained"
    )


def _twisting_stress(member: Member) -> Num:
    """The shape twisting about its line on the plate: E4(d), extended to tees and channels."""
    shape, E = member.shape, member.steel.E
    foot = shape.d + member.thickness / 2
    shear_centre = foot - member.profile.shear_centre(shape)
    polar = let(
        "I_po",
        shape.Ix + shape.Iy + shape.area * (foot - shape.y) ** 2,
        "inertia",
        "polar moment about the plate",
    )
    warping = let(
        "C_wo", shape.Cw + shape.Iy * shear_centre**2, "warping", "warping about the plate"
    )
    stress = (pi**2 * E * warping / member.unbraced**2 + shear_modulus(E) * shape.J) / polar
    return let("F_ez", stress, "stress", "torsional buckling")


class Flanged(SectionRules):
    def clause(self) -> str:
        return f"H1, with E3, E4, E7 and {'F4' if self.member.profile.symmetric else 'F2'}"

    def sagging(self, compression: Num = 0.0) -> Num:
        """A W is never weaker than it is without its plate."""
        member, shape, steel = self.member, self.shape, self.steel
        options = (
            [rolled_moment(shape, member.steel, member.unbraced)]
            if member.profile.has_inner_flange
            else []
        )
        if member.profile.symmetric:  # F4 needs the web on the flanges' centre line
            girder = _with_outer_flange_compressed(member)
            buckling = built_up_buckling(shape, girder, steel, member.unbraced)
            if restraint.may_apply(member):
                restrained = worst(buckling, _restrained_buckling(member, girder, steel))
                buckling = where(restraint.in_scope(member, compression), restrained, buckling)
            options.append(minimum(buckling, built_up_section(shape, girder, steel)))
        return let("M_n", worst(*options), "moment", "nominal strength")

    def hogging(self) -> Num:
        member, shape = self.member, self.shape
        options = (
            [rolled_moment(shape, member.steel, None)] if member.profile.has_inner_flange else []
        )
        if member.profile.symmetric:
            options.append(weaker(member).Fy * minimum(*moduli(member)))
        return let("M_n", worst(*options), "moment", "nominal strength")

    def elastic_stress(self) -> Num:
        return minimum(flexural_stress(self.member), _twisting_stress(self.member))

    def elements(self) -> Sequence[tuple[Num, Num, Element, int]]:
        shape, profile = self.shape, self.member.profile
        return (
            (clear_web(self.member), shape.tw, STIFFENED, 1),
            (profile.outstand(shape), shape.tf, OUTSTAND, profile.flanges * profile.outstands),
        )

    def proportions(self, is_web_stiffener: bool) -> Iterator[Limit]:
        """The first keeps every shape within F2 and F4; rolled shapes all meet it."""
        scale, web = sqrt_E_over_Fy(self.member.steel), clear_web(self.member) / self.shape.tw
        yield proportion(("slender_web", "Slender web"), "Table B4.1b", web, 2.85 * scale)
        if is_web_stiffener:
            name = "slender_flange", "Slender outer flange"
            yield proportion(name, "G2.4(d)", flange_slenderness(self.shape), 0.56 * scale)
