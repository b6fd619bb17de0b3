"""Every key of a breech opening's file."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from ductwork_cli.common.naming_file import DuctName, NamingFile, basis_field, typed
from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.schema.shape_fields import no_rules_for
from ductwork_cli.session.common_keys import Project, format_field, units_field
from ductwork_cli.session.document import Section
from ductwork_cli.session.errors import Problem, either
from ductwork_cli.session.fields import Choice, Quantity, ShapeName, Text
from ductwork_cli.session.file_kinds import DUCT
from ductwork_cli.session.kinds import bare, show, show_limit

_WIDEST = math.sin(math.pi / 3)  # of the diameter: a third of the wall cut away
_USUAL = 0.5  # a sixth


def _yield(label: str, symbol: str, stage: str) -> Quantity:
    return Quantity(
        label, "At the steel's temperature.", "stress", (10, 100), (20, 70), default="36 ksi",
        offer=("36 ksi", "235 MPa"), stage=stage, symbol=symbol,
    )  # fmt: skip


def _opening(name: str, symbol: str) -> Quantity:
    help = "Clear, between the stiffeners."
    return Quantity(
        f"Opening {name}", help, "length", (0.5, 100), (1, 45), symbol=symbol, when=typed
    )


def _depth(noun: str) -> Quantity:
    help = "Of the shapes to select from; none takes any up to 14 in."
    return Quantity(
        f"Nominal depth of the {noun}", help, "size", (1, 44), optional=True, stage="members"
    )


def _section(noun: str, *families: str) -> ShapeName:
    help = "The member to check; none selects the lightest."
    return ShapeName(f"Section of the {noun}", help, families, optional=True, stage="members")


# fmt: off
class Stack(Section):
    radius = Quantity(
        "Outer radius", "Of the stack, at the opening.", "size", (6, 600), (18, 300), symbol="R")
    wall = Quantity(
        "Wall thickness", "As ordered, with its corrosion allowance.", "size", (0.05, 4), (0.18, 2),
        symbol="t_0")
    corrosion_allowance = Quantity(
        "Corrosion allowance", "Lost from the inside.", "size", (0, 1), (0, 0.25), default="0 in",
        offer=("1/16 in", "1.5 mm"), symbol="t_c")
    yield_ = _yield("Yield stress of the wall", "F_yw", "inputs")
    modulus = Quantity(
        "Modulus", "Of wall and stiffeners, at their temperature.", "stress", (5000, 40000),
        (18000, 31000), default="29000 ksi", offer=("29000 ksi", "200000 MPa"), symbol="E")
    axial_load = Quantity(
        "Axial load", "The weight above the opening, unfactored.", "force", (0, 1e5), (1, 5000),
        symbol="P")
    wind_moment = Quantity(
        "Wind moment", "At the opening; at strength level for the 2022 codes.", "moment", (0, 1e8),
        (0, 3e6), symbol="M")
    knock_down = Quantity(
        "Knock-down factor", "The part of the classical buckling stress that is left; none takes the "
        "program's default.", "number", (0.01, 1), (0.05, 0.4), optional=True, stage="wall", symbol="k_d")


class BreechDuctKeys(Section):
    session = DuctName(
        "Duct session", "Its file gives the opening's size; none to type it.", optional=True)
    clearance = Quantity(
        "Clearance round the duct", "On each side, from the inside of its plates.", "size", (0, 48),
        default="1 in", offer=("1 in", "25 mm"), when=lambda f: not typed(f))


class Opening(Section):
    width = _opening("width", "b")
    height = _opening("height", "h")
    half_angle = Quantity(
        "Half angle of the opening", "To round it, by up to 1%. Left out, it follows from the width.", "angle", (0.1, 60),
        optional=True, stage="", symbol="α")


class BreechStiffenerKeys(Section):
    yield_ = _yield("Yield stress of stiffeners and ring girders", "F_y", "members")
    family = Choice(
        "Family of the vertical stiffeners", "The type of shape to select from.",
        {"W": "wide flange", "FB": "flat bar, on edge"}, default="W", stage="members")
    depth = _depth("vertical stiffeners")
    section = _section("vertical stiffeners", "W", "FB")


class RingGirders(Section):
    depth = _depth("ring girders")
    section = _section("ring girders", "W")
# fmt: on


class BreechFile(NamingFile):
    """Where a duct enters a steel stack."""

    NOUN = "breech opening"
    REPLACED = ("opening.width", "opening.height")

    format = format_field()
    basis = basis_field()
    units = units_field()
    title = Text("Title", "Heads every result.", default="", offer="Breech opening")
    project = Project()
    stack = Stack()
    duct = BreechDuctKeys()
    opening = Opening()
    stiffeners = BreechStiffenerKeys()
    ring_girders = RingGirders()

    def opening_size(self, duct: DuctSession | None) -> tuple[Any, Any]:
        if not duct:
            return self.opening.width, self.opening.height
        gap = 2 * (self.duct.clearance or 0)
        return max(duct.lengths[::2]) + gap, max(duct.lengths[1::2]) + gap

    def family(self, part: str) -> str:
        if part != "stiffeners":
            return "W"
        named = self.stiffeners.section
        return str(named.family if named else self.stiffeners.family or "W")

    def own_conflicts(self, duct: DuctSession | None) -> Iterator[Problem]:
        stack, units, width = self.stack, self.context.units, self.opening_size(duct)[0]
        if duct and duct.NOUN != DUCT:
            yield Problem(
                "duct.session",
                f"is a {duct.NOUN}, and this method is for a rectangular opening. Remove it, and give "
                "opening.width and opening.height of the framed opening that the duct passes through.",
            )
            return
        if stack.wall and (stack.corrosion_allowance or 0) >= stack.wall:
            yield Problem("stack.corrosion_allowance", "leaves no wall. Give less than stack.wall.")
        if stack.wall and stack.radius and stack.wall > stack.radius / 10:
            yield Problem(
                "stack.wall", "is over a tenth of the radius, and so is no thin shell. Check both."
            )
        if width and stack.radius and width > 2 * _WIDEST * stack.radius:
            most = show_limit(2 * _WIDEST * stack.radius, "length", units, up=False)
            yield Problem(
                "duct.session" if duct else "opening.width",
                f"would cut away over a third of the wall. This stack takes an opening of {most} at most.",
            )
        elif width and stack.radius and self.opening.half_angle:
            angle = math.asin(width / (2 * stack.radius))
            if not math.isclose(self.opening.half_angle, angle, rel_tol=0.01):
                message = f"does not fit the width, which makes it {show(angle, 'angle', units)}. Remove it."
                yield Problem("opening.half_angle", message)
        for part in ("stiffeners", "ring_girders"):
            catalogue, family, key = self.context.catalogue, self.family(part), f"{part}.depth"
            if self.values[key] and not catalogue.series(family, self.values[key]):
                depths = either(
                    bare(depth, "size", units) for depth in catalogue.named_depths(family, units)
                )
                yield Problem(key, f"is not the nominal depth of a {family} shape. Use {depths}.")
        if self.basis == "asd-1989" and self.family("stiffeners") == "FB":
            key = "stiffeners.section" if self.stiffeners.section else "stiffeners.family"
            yield Problem(key, no_rules_for(self.basis, "FB", ["W"]))

    def input_warnings(self) -> list[Problem]:
        found, duct = super().input_warnings(), self.named_duct()
        width = self.opening_size(duct)[0]
        if width and self.stack.radius and width > 2 * _USUAL * self.stack.radius:
            message = (
                "cuts away over a sixth of the wall. The method is approximate: confirm it by a "
                "shell model, which 'ductwork export' writes."
            )
            found.append(Problem("duct.session" if duct else "opening.width", message))
        return found
