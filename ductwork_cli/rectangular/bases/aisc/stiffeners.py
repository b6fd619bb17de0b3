"""A stiffener with its plate, as a beam-column. Its profile's `SectionRules` give the strengths."""

from collections.abc import Iterator
from math import pi

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.c_stability import REDUCED_STIFFNESS, b1_amplifier
from ductwork_cli.codes.design_method import DesignMethod
from ductwork_cli.mechanics.terms import Num, let, minimum, positive
from ductwork_cli.rectangular.rules.parts.ring import Forces, Member
from ductwork_cli.shapes import profiles

from .flanged import Flanged
from .free_edged import FreeEdged, ToeAngle
from .section_rules import SectionRules
from .tubes import Tubular

_RULES: dict[type[profiles.Profile], type[SectionRules]] = {
    profiles.Tee: Flanged,
    profiles.WideFlange: Flanged,
    profiles.Channel: Flanged,
    profiles.Angle: ToeAngle,
    profiles.SeatedAngle: FreeEdged,
    profiles.FlatBar: FreeEdged,
    profiles.RectangularTube: Tubular,
}


def rules_for(member: Member) -> SectionRules:
    rules_class = _RULES[type(member.profile)]
    return rules_class(member)


def euler_load(member: Member) -> Num:
    """The load Pe1 for the amplifier B1. A ring that sways has the reduced stiffness of C2.3."""
    load = pi**2 * member.steel.E * member.section.inertia / member.length**2
    if member.swaying:
        load = REDUCED_STIFFNESS * load
    return let("P_e1", load, "force", "Euler load, A-8-5")


def strength_limits(member: Member, forces: Forces, method: DesignMethod) -> Iterator[Limit]:
    """Yields the limits on axial force with a moment of each sign, and the limit on shear."""
    rules = rules_for(member)
    compression = positive(forces.axial)
    tension = positive(-forces.axial)
    compression_ratio = compression / method.available(rules.compressive_strength())
    tension_ratio = tension / method.available(rules.steel.Fy * member.section.area)
    # One of the two is zero in each combination.
    axial_ratio = let("R_a", compression_ratio + tension_ratio, note="Pr/Pc")
    B1 = b1_amplifier(compression, euler_load(member), method)

    def combined_ratio(moment: Num, Mn: Num) -> Num:
        bending_ratio = let("R_b", B1 * moment / method.available(Mn), note="Mr/Mc")
        return rules.interaction(axial_ratio, bending_ratio)

    clause = f"AISC 360-22 {rules.clause()}"
    outer_face = "Outer flange" if member.profile.has_outer_flange else "Free edge"
    sagging_ratio = combined_ratio(forces.sag, rules.sagging_strength(compression))
    yield Limit("outer_flange", f"{outer_face} in compression", clause, sagging_ratio)
    hogging_ratio = combined_ratio(forces.hog, rules.hogging_strength())
    yield Limit("plate_side", "Plate in compression", clause, hogging_ratio)
    yield Limit(
        "shear",
        "Shear",
        f"AISC 360-22 {rules.SHEAR_CLAUSE}",
        demand=forces.shear,
        capacity=method.available(rules.shear_strength()),
        kind="force",
    )


def room_for_bending(member: Member, compression: Num, method: DesignMethod) -> Num:
    """The largest first-order Mr/Mc that this compression leaves, by H1-1 solved for it.

    It is negative where the compression alone fails. H2 never leaves more, so it bounds every profile.
    """
    axial_ratio = compression / method.available(rules_for(member).compressive_strength())
    room = minimum(9 / 8 * (1 - axial_ratio), 1 - axial_ratio / 2)
    return room / b1_amplifier(compression, euler_load(member), method)
