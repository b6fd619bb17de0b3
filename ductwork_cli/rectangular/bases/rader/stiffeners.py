"""A stiffener with its plate, as a beam-column: Rader §4.2 and §5.1 to §5.4.

Three fibres are checked: the outer flange, the stiffener's inner edge, and the gas side of the plate.
A sagging moment compresses the first, and a hogging moment the other two. `condition` is that of a
group of combinations, and `continuous` says whether the weld to the plate is.
"""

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

from .softer_steel import MODULUS_OF_1978

# The factors on allowable stresses, by condition.
INCREASE = {"normal": 1.0, "wind_seismic": 4 / 3, "excursion": 5 / 3}
_EULER_INCREASE = {"normal": 1.0, "wind_seismic": 4 / 3, "excursion": 23 / 12}
LARGEST_CB = 2.3
_BASIC = 0.6  # the part of yield that is allowed in tension, and in bending unless compact


def increased(stress: Num, Fy: Num, condition: str) -> Num:
    """An allowable stress with its increase, which stops at yield: §5.3.1.2 and §5.3.1.3."""
    stress = INCREASE[condition] * stress
    return minimum(stress, Fy) if condition == "excursion" else stress


class Moduli(NamedTuple):
    """Section moduli to the outer face, the stiffener's inner edge and the plate's gas side."""

    outer: Num
    inner: Num
    plate: Num


def moduli(member: Member) -> Moduli:
    """The section moduli of a stiffener with its effective plate."""
    inertia = member.section.inertia
    centroid = member.section.centroid  # from the outer face
    to_inner_edge = abs(member.shape.d - centroid)
    to_gas_side = member.shape.d + member.thickness - centroid
    return Moduli(
        outer=let("S_o", inertia / centroid, "section modulus", "section modulus, outer face"),
        inner=let("S_i", inertia / to_inner_edge, "section modulus", "modulus, inner edge"),
        plate=let("S_p", inertia / to_gas_side, "section modulus", "modulus, plate's gas side"),
    )


def flange_ratio(member: Member) -> Num:
    ratio = member.profile.flange_ratio(member.shape)
    return let("λ_f", ratio, note="slenderness of the outer flange")


def flange_radius(member: Member) -> Num:
    """The radius rT of the rolled shape's outer flange, with a third of the web in compression."""
    shape = member.shape
    web_in_compression = shape.d / member.profile.flanges - shape.tf
    web = let("h_T", web_in_compression / 3, "size", "web that acts with the flange")
    inertia = (shape.tf * shape.bf**3 + web * shape.tw**3) / 12
    area = shape.bf * shape.tf + web * shape.tw
    return let("r_T", sqrt(inertia / area), "size", "radius of gyration of the flange")


def _is_closely_braced(member: Member) -> Num:
    return member.unbraced <= 76 * member.shape.bf / sqrt_Fy(member.steel.Fy)


def compact_factor(member: Member, compression: Num, continuous: bool) -> Num:
    """The part of yield allowed under a sagging moment where nothing buckles: §4.2.2.1.

    It is over 0.6 only for a compact, braced and symmetric shape that is continuously welded to a
    plate of no weaker steel. `compression` is the axial stress.
    """
    shape = member.shape
    Fy = member.steel.Fy
    # A grade's yield falls with thickness, so this may differ from one candidate to the next.
    plate_is_weaker = value_of(member.plate.Fy) < value_of(Fy)
    if not continuous or not member.profile.symmetric or np.all(plate_is_weaker):
        return _BASIC
    depth = shape.d + member.thickness
    compact = (
        (flange_ratio(member) <= 95 / sqrt_Fy(Fy))
        & (shape.d / shape.tw <= allowables.compact_web_limit(compression, Fy))
        & _is_closely_braced(member)
        & (member.unbraced <= ksi(20e3) * shape.bf * shape.tf / (depth * Fy))
    )
    factor = where(compact, allowables.compact_stress_factor(flange_ratio(member), Fy), _BASIC)
    factor = where(plate_is_weaker, _BASIC, factor)
    return let("φ_b", factor, note="0.66, or AISC 1.5-5a, if compact and braced")


def _lateral_buckling_stress(member: Member, cb: Num, compression: Num) -> Num:
    """The allowable stress of an outer flange that may buckle sideways, before the cap of 0.6 Fy.

    A channel goes by 1.5-7, and a symmetric shape by 1.5-6. The plate's restraint may raise it.
    """
    shape = member.shape
    Fy = member.steel.Fy
    if member.profile.symmetric:
        slenderness = member.unbraced / flange_radius(member)
        slenderness = let("λ_T", slenderness, note="lateral slenderness")
        stress = allowables.lateral_buckling_stress(slenderness, Fy, cb)
        note = "AISC 1.5-6a or 1.5-6b"
    else:
        stress = allowables.torsional_buckling_stress(
            member.unbraced,
            depth=shape.d + member.thickness,
            flange_area=shape.bf * shape.tf,
            cb=cb,
        )
        note = "lateral buckling, AISC 1.5-7"
    unrestrained = let("F_LT", stress, "stress", note)
    if not restraint.may_apply(member):
        return unrestrained

    elastic = restraint.buckling_moment(member) / moduli(member).outer
    slenderness = let(
        "λ_U", pi * sqrt(MODULUS_OF_1978 / elastic), note="l/rT with that elastic stress"
    )
    restrained = let(
        "F_U", allowables.lateral_buckling_stress(slenderness, Fy, cb=1.0), "stress", note
    )
    in_scope = restraint.in_scope(member, compression)
    return where(in_scope, worst(unrestrained, restrained), unrestrained)


def outer_flange_stress(
    member: Member, factor: Num, cb: Num, condition: str, compression: Num = 0.0
) -> Num:
    """The allowable compression in the outer flange under a sagging moment.

    `factor` is the `compact_factor`, `cb` is the moment gradient, and `compression` is the axial
    force, which limits the credit for the plate's restraint.
    """
    Fy = member.steel.Fy
    buckling = minimum(_lateral_buckling_stress(member, cb, compression), _BASIC * Fy)
    stress = where(_is_closely_braced(member), factor * Fy, buckling)
    return let("F_bc", increased(stress, Fy, condition), "stress", "allowable, outer flange")


def may_have_gradient(member: Member) -> bool:
    """Whether Cb may exceed 1: only in a rigid ring's member with no struts and no braces."""
    is_unbraced = value_of(member.unbraced) >= value_of(member.length) * (1 - 1e-6)
    return member.ring.rigid and not member.ring.strutted and is_unbraced


def moment_gradient(member: Member, forces: Forces) -> Num:
    """The factor Cb of §5.1.3. It is 1 unless the largest moment is at an end."""
    if not may_have_gradient(member):
        return 1.0
    larger_end = maximum(abs(forces.start), abs(forces.end))
    peak = np.maximum(value_of(forces.sag), value_of(forces.hog))
    peak_is_at_an_end = (peak <= value_of(larger_end) * (1 + 1e-9)) & (peak > 0)
    ratio = -forces.start * forces.end / larger_end**2
    ratio = let("r_M", ratio, note="M1/M2, + in double curvature")
    gradient = minimum(1.75 + 1.05 * ratio + 0.3 * ratio**2, LARGEST_CB)
    return let("C_b", where(peak_is_at_an_end, gradient, 1.0), note="moment gradient, §5.1.3")


class _Allowables(NamedTuple):
    """The allowable stresses of one steel where it cannot buckle, with their increase."""

    basic: Num
    sagging: Num  # in the fibre that a sagging moment stretches


def _allowables(Fy: Num, factor: Num, condition: str, *, symbol: str, note: str) -> _Allowables:
    """`factor` is the `compact_factor`. `symbol` and `note` name the basic stress in a report."""
    basic = let(symbol, increased(_BASIC * Fy, Fy, condition), "stress", note)
    if isinstance(factor, float) and factor == _BASIC:
        return _Allowables(basic=basic, sagging=basic)
    return _Allowables(basic=basic, sagging=increased(factor * Fy, Fy, condition))


class _ColumnAction(NamedTuple):
    """What a member's axial compression brings to the formulas of AISC 1978 1.6.1."""

    stress: Num  # fa
    ratio: Num  # fa/Fa
    is_slight: Num  # so that 1.6-2 applies
    amplifier: Num  # Cm/(1 − fa/F′e), or infinite at or above F′e
    basic_allowable: Num

    def with_bending(
        self, *, moment: Num, end_moment: Num, S: Num, Fb: Num, uniform_Fb: Num
    ) -> Num:
        """The ratio at one fibre: 1.6-2, or else the worse of 1.6-1a and, at the ends, 1.6-1b.

        Both moments are positive where they compress that fibre. `uniform_Fb` has Cb = 1, since
        Cm already allows for the gradient in 1.6-1a.
        """
        fb = let("f_b", moment / S, "stress", "bending stress")
        stability = self.ratio + self.amplifier * fb / uniform_Fb
        yielding = self.stress / self.basic_allowable + positive(end_moment) / (S * Fb)
        return where(self.is_slight, self.ratio + fb / Fb, worst(stability, yielding))


def _column_action(member: Member, fa: Num, basic_allowable: Num, condition: str) -> _ColumnAction:
    K = 1.2 if member.ring.rigid else 1.0
    Cm = 0.85 if member.ring.rigid else 1.0
    slenderness = let("λ_c", K * member.length / member.section.radius, note="KL/r")
    Fa = INCREASE[condition] * allowables.column_stress(slenderness, member.steel)
    ratio = let("R_a", fa / Fa, note="axial share")
    euler = _EULER_INCREASE[condition] * allowables.euler_stress(slenderness, member.steel.E)
    return _ColumnAction(
        stress=fa,
        ratio=ratio,
        is_slight=ratio <= 0.15,
        amplifier=where(fa < euler, Cm / (1 - fa / euler), np.inf),
        basic_allowable=basic_allowable,
    )


def strength_limits(
    member: Member, forces: Forces, condition: str, continuous: bool
) -> Iterator[Limit]:
    """Yields the limits on compression at each face of the stiffener, on tension, and on the plate."""
    S = moduli(member)
    axial_stress = let("f_a", forces.axial / member.section.area, "stress", "axial stress")
    compression = positive(axial_stress)
    tension = positive(-axial_stress)
    factor = compact_factor(member, axial_stress, continuous)
    in_steel = _allowables(
        member.steel.Fy, factor, condition, symbol="F_t", note="basic allowable stress"
    )
    column = _column_action(member, compression, in_steel.basic, condition)

    uniform_Fb = outer_flange_stress(
        member, factor, cb=1.0, condition=condition, compression=forces.axial
    )
    Fb = uniform_Fb
    if may_have_gradient(member):
        Fb = outer_flange_stress(member, factor, moment_gradient(member, forces), condition)
    clause = "AISC 1978 1.6.1; Rader §5.3"
    outer_ratio = column.with_bending(
        moment=forces.sag,
        end_moment=maximum(forces.start, forces.end),
        S=S.outer,
        Fb=Fb,
        uniform_Fb=uniform_Fb,
    )
    yield Limit("outer_flange", "Outer flange in compression", clause, outer_ratio)
    # The plate braces the inner edge, so it cannot buckle.
    inner_ratio = column.with_bending(
        moment=forces.hog,
        end_moment=-minimum(forces.start, forces.end),
        S=S.inner,
        Fb=in_steel.basic,
        uniform_Fb=in_steel.basic,
    )
    yield Limit("inner_edge", "Inner edge in compression", clause, inner_ratio)

    inner_edge_stretched = forces.sag / (S.inner * in_steel.sagging)
    outer_face_stretched = forces.hog / (S.outer * in_steel.basic)
    tension_ratio = tension / in_steel.basic + worst(inner_edge_stretched, outer_face_stretched)
    yield Limit("tension", "Tension with bending", "AISC 1978 1.6.2; Rader §5.3.2", tension_ratio)

    in_plate = _allowables(
        member.plate.Fy, factor, condition, symbol="F_tp", note="allowed in the plate"
    )
    plate_compressed = compression / in_plate.basic + forces.hog / (S.plate * in_plate.basic)
    plate_stretched = tension / in_plate.basic + forces.sag / (S.plate * in_plate.sagging)
    plate_ratio = worst(plate_compressed, plate_stretched)
    yield Limit("effective_plate", "Effective plate", "Rader §5.4", plate_ratio)


def moment_ceilings(member: Member, condition: str, continuous: bool) -> tuple[Num, Num]:
    """The sagging and hogging moments beyond which the member fails, whatever else acts.

    A search prunes by these, so each takes the best case: no axial force, the largest Cb, and no cap
    at yield on the increase.
    """
    S = moduli(member)
    factor = compact_factor(member, compression=0.0, continuous=continuous)
    cb = LARGEST_CB if may_have_gradient(member) else 1.0
    raised_Fy = INCREASE[condition] * member.steel.Fy
    raised_plate_Fy = INCREASE[condition] * member.plate.Fy
    inner_face_yields = minimum(S.inner * raised_Fy, S.plate * raised_plate_Fy)
    outer_flange = S.outer * outer_flange_stress(member, factor, cb, condition)
    sagging = minimum(outer_flange, factor * inner_face_yields)
    hogging = _BASIC * minimum(S.outer * raised_Fy, inner_face_yields)
    return sagging, hogging


def slender_flange(member: Member) -> Limit:
    """The gate that rejects a shape whose outer flange is slender."""
    return Limit(
        "slender_flange",
        "Slender outer flange",
        "AISC 1978 1.9.1.2",
        demand=flange_ratio(member),
        capacity=let("λ_r", 95 / sqrt_Fy(member.steel.Fy), note="slenderness limit"),
        gate=True,
        combination="Any load",
    )
