"""A stiffener with its plate, as a beam-column."""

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
from .section_rules import SectionRules, weaker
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
    return _RULES[type(member.profile)](member)


def euler_load(member: Member) -> Num:
    load = pi**2 * member.steel.E * member.section.inertia / member.length**2
    load = REDUCED_STIFFNESS * load if member.swaying else load
    return let("P_e1", load, "force", "Euler load, A-8-5")


def strength_limits(member: Member, forces: Forces, method: DesignMethod) -> Iterator[Limit]:
    rules = rules_for(member)
    push, pull = positive(forces.axial), positive(-forces.axial)
    pushed = push / method.available(rules.compression())
    pulled = pull / method.available(weaker(member).Fy * member.section.area)
    axial, B1 = (
        let("R_a", pushed + pulled, note="Pr/Pc"),
        b1_amplifier(push, euler_load(member), method),
    )

    def usage(moment: Num, nominal: Num) -> Num:
        return rules.interaction(
            axial, let("R_b", B1 * moment / method.available(nominal), note="Mr/Mc")
        )

    clause = f"AISC 360-22 {rules.clause()}"
    yield Limit(
        "outer_flange",
        f"{'Outer flange' if member.profile.has_outer_flange else 'Free edge'} in compression",
        clause,
        usage(forces.sag, rules.sagging(push)),
    )
    yield Limit(
        "plate_side",
        "Plate in compression",
        clause,
        usage(forces.hog, rules.hogging()),
    )
    yield Limit(
        "shear",
        "Shear",
        f"AISC 360-22 {rules.SHEAR_CLAUSE}",
        forces.shear,
        method.available(rules.shear()),
        "force",
    )


def room_for_bending(member: Member, push: Num, method: DesignMethod) -> Num:
    """H1-1, solved for the first-order Mr/Mc. It is negative where the compression alone fails.

    H2 never leaves more.
    """
    axial = push / method.available(rules_for(member).compression())
    room = minimum(9 / 8 * (1 - axial), 1 - axial / 2)
    return room / b1_amplifier(push, euler_load(member), method)
