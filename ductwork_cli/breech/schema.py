"""Every key of a breech opening's file."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from ductwork_cli.codes.code_sets import ASD_1989
from ductwork_cli.common.naming_file import DuctName, FileThatNamesADuct, basis_field, duct_is_typed
from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.schema.shape_fields import no_rules_for
from ductwork_cli.session.common_keys import Project, format_field, units_field
from ductwork_cli.session.document import Section
from ductwork_cli.session.errors import Problem, either
from ductwork_cli.session.fields import Choice, Quantity, ShapeName, Text
from ductwork_cli.session.file_kinds import DUCT
from ductwork_cli.session.kinds import show, show_limit, show_number
from ductwork_cli.shapes import Shape

# The members round the opening. Each part is a section of the file, and a chapter of the checks.
BreechPart = Literal["stiffeners", "ring_girders"]
PARTS: tuple[BreechPart, ...] = ("stiffeners", "ring_girders")

USUAL_DEPTH = 14.0  # in: the deepest shape that is selected, unless the file gives a depth

# The opening's width, as a part of the stack's diameter.
_WIDEST_ALLOWED = math.sin(math.pi / 3)  # cuts away a third of the wall
_WIDEST_USUAL = 0.5  # cuts away a sixth


class OpeningSize(NamedTuple):
    """The clear size of the opening, in inches. In a draft, either may still be None."""

    width: float
    height: float


def _yield_field(label: str, symbol: str, stage: str) -> Quantity:
    return Quantity(
        label=label,
        help="At the steel's temperature.",
        kind="stress",
        limits=(10, 100),
        usual=(20, 70),
        default="36 ksi",
        offer=("36 ksi", "235 MPa"),
        stage=stage,
        symbol=symbol,
    )


def _opening_field(name: str, symbol: str) -> Quantity:
    return Quantity(
        label=f"Opening {name}",
        help="Clear, between the stiffeners.",
        kind="length",
        limits=(0.5, 100),
        usual=(1, 45),
        symbol=symbol,
        when=duct_is_typed,
    )


def _depth_field(noun: str) -> Quantity:
    return Quantity(
        label=f"Nominal depth of the {noun}",
        help=f"Of the shapes to select from; none takes any up to {USUAL_DEPTH:g} in.",
        kind="size",
        limits=(1, 44),
        optional=True,
        stage="members",
    )


def _section_field(noun: str, families: tuple[str, ...]) -> ShapeName:
    return ShapeName(
        label=f"Section of the {noun}",
        help="The member to check; none selects the lightest.",
        families=families,
        optional=True,
        stage="members",
    )


class StackKeys(Section):
    """The stack at the level of the opening: its wall, its steel and its loads."""

    radius = Quantity(
        label="Outer radius",
        help="Of the stack, at the opening.",
        kind="size",
        limits=(6, 600),
        usual=(18, 300),
        symbol="R",
    )
    wall = Quantity(
        label="Wall thickness",
        help="As ordered, with its corrosion allowance.",
        kind="size",
        limits=(0.05, 4),
        usual=(0.18, 2),
        symbol="t_0",
    )
    corrosion_allowance = Quantity(
        label="Corrosion allowance",
        help="Lost from the inside.",
        kind="size",
        limits=(0, 1),
        usual=(0, 0.25),
        default="0 in",
        offer=("1/16 in", "1.5 mm"),
        symbol="t_c",
    )
    yield_ = _yield_field("Yield stress of the wall", symbol="F_yw", stage="inputs")
    modulus = Quantity(
        label="Modulus",
        help="Of wall and stiffeners, at their temperature.",
        kind="stress",
        limits=(5000, 40000),
        usual=(18000, 31000),
        default="29000 ksi",
        offer=("29000 ksi", "200000 MPa"),
        symbol="E",
    )
    axial_load = Quantity(
        label="Axial load",
        help="The weight above the opening, unfactored.",
        kind="force",
        limits=(0, 1e5),
        usual=(1, 5000),
        symbol="P",
    )
    wind_moment = Quantity(
        label="Wind moment",
        help="At the opening; at strength level for the 2022 codes.",
        kind="moment",
        limits=(0, 1e8),
        usual=(0, 3e6),
        symbol="M",
    )
    knock_down = Quantity(
        label="Knock-down factor",
        help=(
            "The part of the classical buckling stress that is left; none takes the program's "
            "default."
        ),
        kind="number",
        limits=(0.01, 1),
        usual=(0.05, 0.4),
        optional=True,
        stage="wall",
        symbol="k_d",
    )


class BreechDuctKeys(Section):
    """The duct that enters the stack, if its session is to give the opening's size."""

    session = DuctName(
        label="Duct session",
        help="Its file gives the opening's size; none to type it.",
        optional=True,
    )
    clearance = Quantity(
        label="Clearance round the duct",
        help="On each side, from the inside of its plates.",
        kind="size",
        limits=(0, 48),
        default="1 in",
        offer=("1 in", "25 mm"),
        when=lambda file: not duct_is_typed(file),
    )


class OpeningKeys(Section):
    """The size of the opening, where no duct gives it."""

    width = _opening_field("width", symbol="b")
    height = _opening_field("height", symbol="h")
    half_angle = Quantity(
        label="Half angle of the opening",
        help="To round it, by up to 1%. Left out, it follows from the width.",
        kind="angle",
        limits=(0.1, 60),
        optional=True,
        stage="",
        symbol="α",
    )


class BreechStiffenerKeys(Section):
    """The two vertical stiffeners, one on each side of the opening."""

    yield_ = _yield_field(
        "Yield stress of stiffeners and ring girders", symbol="F_y", stage="members"
    )
    family = Choice(
        label="Family of the vertical stiffeners",
        help="The type of shape to select from.",
        options={"W": "wide flange", "FB": "flat bar, on edge"},
        default="W",
        stage="members",
    )
    depth = _depth_field("vertical stiffeners")
    section = _section_field("vertical stiffeners", families=("W", "FB"))


class RingGirderKeys(Section):
    """The two girders that go round the stack, one above the opening and one below."""

    depth = _depth_field("ring girders")
    section = _section_field("ring girders", families=("W",))


class BreechFile(FileThatNamesADuct):
    """The file of a breech opening, where a duct enters a steel stack."""

    NOUN = "breech opening"
    REPLACED = ("opening.width", "opening.height")

    format = format_field()
    basis = basis_field()
    units = units_field()
    title = Text(label="Title", help="Heads every result.", default="", offer="Breech opening")
    project = Project()
    stack = StackKeys()
    duct = BreechDuctKeys()
    opening = OpeningKeys()
    stiffeners = BreechStiffenerKeys()
    ring_girders = RingGirderKeys()

    def opening_size(self, duct: DuctSession | None) -> OpeningSize:
        """The size as typed, or else that of the named `duct` with its clearance all round."""
        if not duct:
            return OpeningSize(self.opening.width, self.opening.height)
        top, right, bottom, left = duct.lengths
        clearances = 2 * (self.duct.clearance or 0)
        return OpeningSize(
            width=max(top, bottom) + clearances, height=max(right, left) + clearances
        )

    def section(self, part: BreechPart) -> Shape:
        """The shape of this part. Like its field, it is None until it is named or selected."""
        return self.values[f"{part}.section"]

    def family(self, part: BreechPart) -> str:
        """The family of this part's shape. A shape that is named overrides `stiffeners.family`."""
        if part == "ring_girders":
            return "W"
        if self.stiffeners.section:
            return self.stiffeners.section.family
        return self.stiffeners.family or "W"

    def own_conflicts(self, duct: DuctSession | None) -> Iterator[Problem]:
        """The answers that disagree with each other, or that the method does not cover."""
        if duct and duct.NOUN != DUCT:
            yield Problem(
                "duct.session",
                f"is a {duct.NOUN}, and this method is for a rectangular opening. Remove it, and "
                "give opening.width and opening.height of the framed opening that the duct passes "
                "through.",
            )
            return
        yield from self._wall_conflicts()
        yield from self._opening_conflicts(duct)
        yield from self._member_conflicts()

    def _wall_conflicts(self) -> Iterator[Problem]:
        stack = self.stack
        if not stack.wall:
            return
        if (stack.corrosion_allowance or 0) >= stack.wall:
            yield Problem("stack.corrosion_allowance", "leaves no wall. Give less than stack.wall.")
        if stack.radius and stack.wall > stack.radius / 10:
            message = "is over a tenth of the radius, and so is no thin shell. Check both."
            yield Problem("stack.wall", message)

    def _opening_conflicts(self, duct: DuctSession | None) -> Iterator[Problem]:
        units = self.context.units
        radius = self.stack.radius
        width = self.opening_size(duct).width
        if not width or not radius:
            return
        widest = 2 * _WIDEST_ALLOWED * radius
        if width > widest:
            most = show_limit(widest, "length", units, up=False)
            yield Problem(
                "duct.session" if duct else "opening.width",
                "would cut away over a third of the wall. This stack takes an opening of "
                f"{most} at most.",
            )
        elif self.opening.half_angle:
            angle = math.asin(width / (2 * radius))
            if not math.isclose(self.opening.half_angle, angle, rel_tol=0.01):
                shown = show(angle, "angle", units)
                message = f"does not fit the width, which makes it {shown}. Remove it."
                yield Problem("opening.half_angle", message)

    def _member_conflicts(self) -> Iterator[Problem]:
        catalogue = self.context.catalogue
        units = self.context.units
        for part in PARTS:
            key = f"{part}.depth"
            family = self.family(part)
            if self.values[key] and not catalogue.series(family, self.values[key]):
                depths = catalogue.named_depths(family, units)
                choices = either(show_number(depth, "size", units) for depth in depths)
                yield Problem(key, f"is not the nominal depth of a {family} shape. Use {choices}.")
        if self.basis == ASD_1989 and self.family("stiffeners") == "FB":
            key = "stiffeners.section" if self.stiffeners.section else "stiffeners.family"
            yield Problem(key, no_rules_for(self.basis, "FB", others=["W"]))

    def input_warnings(self) -> list[Problem]:
        """The usual warnings, and one for an opening that is wide for this method."""
        warnings = super().input_warnings()
        duct = self.named_duct()
        width = self.opening_size(duct).width
        radius = self.stack.radius
        if width and radius and width > 2 * _WIDEST_USUAL * radius:
            message = (
                "cuts away over a sixth of the wall. The method is approximate: confirm it by a "
                "shell model, which 'ductwork export' writes."
            )
            warnings.append(Problem("duct.session" if duct else "opening.width", message))
        return warnings
