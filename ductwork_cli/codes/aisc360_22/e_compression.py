"""AISC 360-22 Chapter E: members in compression."""

from __future__ import annotations

from collections.abc import Iterable
from math import pi
from string import ascii_lowercase
from typing import NamedTuple

from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.mechanics.terms import Num, let, minimum, sqrt, total, where


def shear_modulus(E: Num) -> Num:
    """G is 11,200 ksi beside an E of 29,000 in AISC 360-22, and is taken to fall as E does."""
    return let("G", E * 11_200 / 29_000, "stress", "shear modulus")


def elastic_column_stress(slenderness: Num, E: Num) -> Num:
    """The elastic buckling stress Fe, by AISC 360-22 E3-4. `slenderness` is Lc/r."""
    return let("F_e", pi**2 * E / slenderness**2, "stress", "flexural buckling, E3-4")


def nominal_column_stress(elastic: Num, Fy: Num) -> Num:
    """The nominal stress Fn, from the `elastic` stress Fe, by AISC 360-22 E3-2 and E3-3."""
    stress = where(Fy / elastic <= 2.25, 0.658 ** (Fy / elastic) * Fy, 0.877 * elastic)
    return let("F_n", stress, "stress", "E3-2 or E3-3")


class ElementKind(NamedTuple):
    """The constants for the local buckling of a flat part of a section, by how it is held."""

    limit: float  # λr over √(E/Fy), Table B4.1a
    c1: float  # Table E7.1
    c2: float  # Table E7.1


STIFFENED = ElementKind(limit=1.49, c1=0.18, c2=1.31)  # held along both edges, as a web is
BOX_WALL = ElementKind(limit=1.40, c1=0.20, c2=1.38)  # a wall of a rectangular tube
OUTSTAND = ElementKind(limit=0.56, c1=0.22, c2=1.49)  # a rolled flange, from its web to its tip
LEG = ElementKind(limit=0.45, c1=0.22, c2=1.49)  # of a single angle, or any other unstiffened one


class SectionElement(NamedTuple):
    """A flat part of a cross-section, such as a web, and the `number` of such parts that it has."""

    width: Num
    thickness: Num
    kind: ElementKind
    number: int = 1


def effective_width(
    width: Num, thickness: Num, element: ElementKind, E: Num, stress: Num, symbol: str = "ρ"
) -> Num:
    """The width that still works at this `stress`, by AISC 360-22 E7-2 and E7-3.

    Fy cancels out of those equations. `symbol` tells apart the elements of one formula in a report.
    """
    fully_effective_width = element.limit * thickness * sqrt(E / stress)
    ratio = let(symbol, element.c2 * fully_effective_width / width, note="√(Fel/Fn), E7-5")
    # The rounded constants of Table E7.1 would give a little over the whole width near the limit.
    reduced_width = minimum(1 - element.c1 * ratio, 1 / ratio) * ratio * width
    return where(ratio >= element.c2, width, reduced_width)


def lost_area(elements: Iterable[SectionElement], E: Num, stress: Num) -> Num:
    """The area that local buckling takes from a section at this `stress`, by AISC 360-22 E7."""
    losses = []
    for letter, element in zip(ascii_lowercase, elements, strict=False):
        effective = effective_width(
            element.width, element.thickness, element.kind, E, stress, symbol=f"ρ_{letter}"
        )
        losses.append(element.number * element.thickness * (element.width - effective))
    return let("A_lost", total(losses), "area", "slender web and flange, E7")


def blade_stress(height: Num, thickness: Num, E: Num) -> Num:
    """The elastic stress at which a long flat bar twists about one hinged edge, by AISC 360-22 E4.

    It is G J over the bar's polar moment about that edge.
    """
    stress = shear_modulus(E) * (1 - 0.63 * thickness / height) * (thickness / height) ** 2
    return let("F_ez", stress, "stress", "tripping about the welded edge")


def single_angle_slenderness(L_over_ra: Num) -> Num:
    """The effective Lc/r of an angle that is connected by one leg, by AISC 360-22 E5(a)."""
    ratio = where(L_over_ra <= 80, 72 + 0.75 * L_over_ra, 32 + 1.25 * L_over_ra)
    return let("λ_c", ratio, note="E5(a)")


def _elements_of(bar: BeamColumn) -> list[SectionElement]:
    shape = bar.shape
    walls = bar.wall_slenderness()
    flange_width = walls.flange * shape.tf
    web_depth = walls.web * shape.tw
    if bar.hollow:
        return [
            SectionElement(flange_width, shape.tf, BOX_WALL, number=2),
            SectionElement(web_depth, shape.tw, BOX_WALL, number=2),
        ]
    return [
        SectionElement(flange_width, shape.tf, OUTSTAND, number=4),
        SectionElement(web_depth, shape.tw, STIFFENED),
    ]


def compressive_strength(bar: BeamColumn) -> Num:
    """The nominal strength Pn of a W shape or a tube, by AISC 360-22 E7-1."""
    steel = bar.steel
    Fe = elastic_column_stress(bar.slenderness(), steel.E)
    Fn = nominal_column_stress(Fe, steel.Fy)
    effective_area = bar.shape.area - lost_area(_elements_of(bar), steel.E, Fn)
    return let("P_n", Fn * effective_area, "force", "nominal strength, E7-1")
