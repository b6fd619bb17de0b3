"""A stiffener with its plate: Rader §4.2, §4.7 and §5.1 to §5.4."""

from collections.abc import Iterator
from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc_asd import allowables
from ductwork_cli.codes.aisc_asd.allowables import sqrt_Fy
from ductwork_cli.mechanics.terms import (
    Num,
    let,
    maximum,
    minimum,
    positive,
    sqrt,
    value_of,
    where,
    worst,
)
from ductwork_cli.mechanics.units import ksi
from ductwork_cli.rectangular.rules.parts import restraint
from ductwork_cli.rectangular.rules.parts.ring import Forces, Member

INCREASE = {"normal": 1.0, "wind_seismic": 4 / 3, "excursion": 5 / 3}
_EULER_INCREASE = {"normal": 1.0, "wind_seismic": 4 / 3, "excursion": 23 / 12}
LARGEST_CB = 2.3


def increased(stress: Num, Fy: Num, condition: str) -> Num:
    """§5.3.1.2 and §5.3.1.3."""
    stress = INCREASE[condition] * stress
    return minimum(stress, Fy) if condition == "excursion" else stress


class Moduli(NamedTuple):
    """Section moduli to the outer face, the stiffener's inner edge and the plate's gas side."""

    outer: Num
    inner: Num
    plate: Num


def moduli(member: Member) -> Moduli:
    inertia, y, depth = member.section.inertia, member.section.centroid, member.shape.d
    return Moduli(
        let("S_o", inertia / y, "section modulus", "section modulus, outer face"),
        let("S_i", inertia / abs(depth - y), "section modulus", "modulus, inner edge"),
        let(
            "S_p",
            inertia / (depth + member.thickness - y),
            "section modulus",
            "modulus, plate's gas side",
        ),
    )


def flange_ratio(member: Member) -> Num:
    ratio = member.profile.flange_ratio(member.shape)
    return let("λ_f", ratio, note="slenderness of the outer flange")


def flange_radius(member: Member) -> Num:
    """rT of the rolled shape: its outer flange and a third of the web in compression."""
    shape = member.shape
    third = (shape.d / member.profile.flanges - shape.tf) / 3
    web = let("h_T", third, "size", "web that acts with the flange")
    inertia = (shape.tf * shape.bf**3 + web * shape.tw**3) / 12
    return let(
        "r_T",
        sqrt(inertia / (shape.bf * shape.tf + web * shape.tw)),
        "size",
        "radius of gyration of the flange",
    )


def _short(member: Member) -> Num:
    return member.unbraced <= 76 * member.shape.bf / sqrt_Fy(member.steel.Fy)


def compact_factor(member: Member, compression: Num, continuous: bool) -> Num:
    """The part of yield allowed under a sagging moment where nothing buckles: §4.2.2.1."""
    shape, Fy = member.shape, member.steel.Fy
    # A grade's yield falls with thickness, so this may differ from one candidate to the next.
    hybrid = value_of(member.plate.Fy) < value_of(Fy)
    if not continuous or not member.profile.symmetric or np.all(hybrid):
        return 0.6
    compact = (
        (flange_ratio(member) <= 95 / sqrt_Fy(Fy))
        & (shape.d / shape.tw <= allowables.compact_web_limit(compression, Fy))
        & _short(member)
        & (member.unbraced <= ksi(20e3) * shape.bf * shape.tf / ((shape.d + member.thickness) * Fy))
    )
    factor = where(compact, allowables.compact_stress_factor(flange_ratio(member), Fy), 0.6)
    factor = where(hybrid, 0.6, factor)
    return let("φ_b", factor, note="0.66, or AISC 1.5-5a, if compact and braced")


def outer_flange_stress(
    member: Member, factor: Num, cb: Num, condition: str, compression: Num = 0.0
) -> Num:
    shape, Fy = member.shape, member.steel.Fy
    if not member.profile.symmetric:
        depth, area = shape.d + member.thickness, shape.bf * shape.tf
        buckling = allowables.torsional_buckling_stress(member.unbraced, depth, area, cb)
        note = "lateral buckling, AISC 1.5-7"
    else:
        slenderness = let(
            "λ_T", member.unbraced / flange_radius(member), note="lateral slenderness"
        )
        buckling = allowables.lateral_buckling_stress(slenderness, Fy, cb)
        note = "AISC 1.5-6a or 1.5-6b"
    buckling = let("F_LT", buckling, "stress", note)
    if restraint.may_apply(member):
        critical = restraint.buckling_moment(member) / moduli(member).outer
        equivalent = let(
            "λ_U", pi * sqrt(ksi(29_000) / critical), note="l/rT with that elastic stress"
        )
        restrained = let(
            "F_U", allowables.lateral_buckling_stress(equivalent, Fy, 1.0), "stress", note
        )
        buckling = where(
            restraint.in_scope(member, compression), worst(buckling, restrained), buckling
        )
    buckling = minimum(buckling, 0.6 * Fy)
    stress = increased(where(_short(member), factor * Fy, buckling), Fy, condition)
    return let("F_bc", stress, "stress", "allowable, outer flange")


def may_have_gradient(member: Member) -> bool:
    whole = value_of(member.unbraced) >= value_of(member.length) * (1 - 1e-6)
    return member.ring.rigid and not member.ring.strutted and whole


def moment_gradient(member: Member, forces: Forces) -> Num:
    """Cb, §5.1.3."""
    if not may_have_gradient(member):
        return 1.0
    ends = maximum(abs(forces.start), abs(forces.end))
    peak = np.maximum(value_of(forces.sag), value_of(forces.hog))
    at_an_end = (peak <= value_of(ends) * (1 + 1e-9)) & (peak > 0)
    ratio = let("r_M", -forces.start * forces.end / ends**2, note="M1/M2, + in double curvature")
    gradient = minimum(1.75 + 1.05 * ratio + 0.3 * ratio**2, LARGEST_CB)
    return let("C_b", where(at_an_end, gradient, 1.0), note="moment gradient, §5.1.3")


def strength_limits(
    member: Member, forces: Forces, condition: str, continuous: bool
) -> Iterator[Limit]:
    Fy, ring, s = member.steel.Fy, member.ring, moduli(member)
    axial = let("f_a", forces.axial / member.section.area, "stress", "axial stress")
    push, pull = positive(axial), positive(-axial)
    factor = compact_factor(member, axial, continuous)
    plain = isinstance(factor, float) and factor == 0.6
    basic = let("F_t", increased(0.6 * Fy, Fy, condition), "stress", "basic allowable stress")

    length_factor, cm = (1.2, 0.85) if ring.rigid else (1.0, 1.0)
    slenderness = let("λ_c", length_factor * member.length / member.section.radius, note="KL/r")
    column = INCREASE[condition] * allowables.column_stress(slenderness, member.steel)
    usage = let("R_a", push / column, note="axial share")
    euler = _EULER_INCREASE[condition] * allowables.euler_stress(slenderness, member.steel.E)
    amplifier = where(push < euler, cm / (1 - push / euler), np.inf)
    slight = usage <= 0.15

    def interaction(span: Num, end: Num, S: Num, allowed: Num, uniform: Num) -> Num:
        """1.6-2, or the worse of 1.6-1a (with Cb = 1) and 1.6-1b at the ends."""
        stress = let("f_b", span / S, "stress", "bending stress")
        stability = usage + amplifier * stress / uniform
        yielding = push / basic + positive(end) / (S * allowed)
        return where(slight, usage + stress / allowed, worst(stability, yielding))

    uniform = outer_flange_stress(member, factor, 1.0, condition, forces.axial)
    graded = uniform
    if may_have_gradient(member):
        graded = outer_flange_stress(member, factor, moment_gradient(member, forces), condition)
    clause, ends = "AISC 1978 1.6.1; Rader §5.3", (forces.start, forces.end)
    yield Limit(
        "outer_flange",
        "Outer flange in compression",
        clause,
        interaction(forces.sag, maximum(*ends), s.outer, graded, uniform),
    )
    inner = interaction(forces.hog, -minimum(*ends), s.inner, basic, basic)
    yield Limit("inner_edge", "Inner edge in compression", clause, inner)

    sagging = basic if plain else increased(factor * Fy, Fy, condition)
    stretched = worst(forces.sag / (s.inner * sagging), forces.hog / (s.outer * basic))
    clause = "AISC 1978 1.6.2; Rader §5.3.2"
    yield Limit("tension", "Tension with bending", clause, pull / basic + stretched)

    skin = member.plate.Fy
    skin_basic = let(
        "F_tp", increased(0.6 * skin, skin, condition), "stress", "allowed in the plate"
    )
    skin_sagging = skin_basic if plain else increased(factor * skin, skin, condition)
    in_plate = worst(
        push / skin_basic + forces.hog / (s.plate * skin_basic),
        pull / skin_basic + forces.sag / (s.plate * skin_sagging),
    )
    yield Limit("effective_plate", "Effective plate", "Rader §5.4", in_plate)


def moment_ceilings(member: Member, condition: str, continuous: bool) -> tuple[Num, Num]:
    s, Fy, skin = moduli(member), member.steel.Fy, member.plate.Fy
    factor = compact_factor(member, 0.0, continuous)
    cb = LARGEST_CB if may_have_gradient(member) else 1.0
    in_steel = increased(Fy, np.inf, condition)
    inner_edge = minimum(s.inner * in_steel, s.plate * increased(skin, np.inf, condition))
    sag = minimum(s.outer * outer_flange_stress(member, factor, cb, condition), factor * inner_edge)
    return sag, 0.6 * minimum(s.outer * in_steel, inner_edge)


def slender_flange(member: Member) -> Limit:
    return Limit(
        "slender_flange",
        "Slender outer flange",
        "AISC 1978 1.9.1.2",
        flange_ratio(member),
        let("λ_r", 95 / sqrt_Fy(member.steel.Fy), note="slenderness limit"),
        gate=True,
        combination="Any load",
    )


def web_stiffness(member: Member, web_height: Num) -> Limit:
    shape = member.shape
    inertia = shape.Ix + shape.area * (shape.d - shape.y + member.thickness / 2) ** 2
    return Limit(
        "web_stiffener_stiffness",
        "Stiffness as a web stiffener",
        "AISC 1978 1.10.5.4; Rader §4.7.1",
        let("I_req", (web_height / 50) ** 4, "inertia", "second moment required"),
        let("I_st", inertia, "inertia", "second moment about the plate"),
        "inertia",
        combination="Any load",
    )


def web_area(member: Member, height: Num, total_load: Num) -> Limit:
    spacing, Fy = member.ring.spacing[member.side], member.plate.Fy
    aspect, cv, allowed = allowables.web_shear(height, member.thickness, spacing, Fy)
    shear = let("f_v", total_load / (4 * height * member.thickness), "stress", "web shear")
    shape_factor = maximum(1 - cv, 0) / 2 * (aspect - aspect**2 / sqrt(1 + aspect**2))
    area = shape_factor * Fy / member.steel.Fy * height * member.thickness * 2.4 * shear / allowed
    return Limit(
        "web_stiffener_area",
        "Area as a web stiffener",
        "AISC 1978 1.10-3; Rader §4.7.2",
        let("A_req", area, "area", "area required; D = 2.4, as for one plate"),
        member.shape.area,
        "area",
        combination="Gravity load",
    )
