"""A breech opening: the cut wall, its vertical stiffeners and its ring girders."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from math import pi
from typing import Any

import numpy as np

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.check import collect
from ductwork_cli.checks.combinations import Group
from ductwork_cli.checks.fixes import Changes
from ductwork_cli.checks.limit import PASS, Limit, largest_ratio
from ductwork_cli.checks.tracing import traced_document, traced_shape
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.plates import cut_shell
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.mechanics.units import DEGREE, KIP, KSI
from ductwork_cli.shapes import BUNDLED, Shape, stack

from . import flat_bar
from .rules import BreechRules, stack_cases
from .schema import BreechFile

_USUAL_DEPTH = 14.0
_MOST_PARAMETER, _MOST_SLENDER = 12.1, 400  # among the shell models of docs/breech.md
MemberLimits = Callable[[BreechRules, Shape, Group], Iterable[Limit]]
PARTS: dict[str, MemberLimits] = {
    "stiffeners": BreechRules.stiffener_limits,
    "ring_girders": BreechRules.girder_limits,
}
_ASSUMPTIONS = (
    "Plane sections stay plane. The wall is checked after corrosion, with no area of the stiffeners, and with "
    "the wind in its worst direction. Its buckling stress goes through the basis's column curve.",
    "Each vertical stiffener stands outside the wall and square to it, hinged at the ring girders and unbraced between them. It "
    "takes 15% more than half the cut would have carried, at half its depth from the wall.",
    "Each ring girder goes round the stack, and spans the opening's arc with fixed ends. Its web is upright "
    "and both flanges are welded to the wall. The stiffeners are welded to the wall all along, and run on "
    "through both girders.",
    "The method follows M. S. Troitsky, Tubular Steel Structures, sections 5.6 and 5.7.",
)
_NOT_CHECKED = (
    "The stack's own wind load, earthquake, vortex shedding and foundation, and its wall away from the opening.",
    "The peak of stress at a sharp corner, fatigue, shear at the opening, and loads from the duct.",
    "Twist of the curved ring girders, and the welds of girders and stiffeners.",
)


@dataclass(frozen=True)
class BreechResult(Calculation):
    """`built` is the file with the opening's size and the members filled in."""

    session: BreechFile
    built: BreechFile

    def section_properties(self) -> dict[str, tuple[float, str]]:
        """Under the loads as given, each with its kind of quantity."""
        return {
            name: (float(value_of(value)), kind)
            for name, (value, kind) in _section_properties(self.built).items()
        }

    @property
    def steel_weight(self) -> float:
        """Of two stiffeners and two ring girders."""
        built = self.built
        upright = built.stiffeners.section.weight * built.opening.height
        return float(
            2 * (upright + built.ring_girders.section.weight * 2 * pi * built.stack.radius)
        )

    def picks(self) -> Changes:
        return {f"{part}.section": self.built.values[f"{part}.section"].name for part in PARTS}

    def json_keys(self) -> dict[str, Any]:
        units = {
            "angle": ("_deg", DEGREE), "area": ("_in2", 1.0), "size": ("_in", 1.0), "inertia": ("_in4", 1.0),
            "stress": ("_ksi", KSI), "force per length": ("_kip_per_in", KIP), "number": ("", 1.0),
        }  # fmt: skip
        data: dict[str, Any] = {
            name + units[kind][0]: value / units[kind][1]
            for name, (value, kind) in self.section_properties().items()
        }
        for part in PARTS:
            ratio = max(check.ratio for check in self.checks if check.chapter == part)
            data[part] = {"section": self.built.values[f"{part}.section"].name, "ratio": ratio}
        return data


def _section_properties(file: BreechFile) -> dict[str, tuple[Num, str]]:
    rules = BreechRules(file)
    shell, loads = rules.shell, (file.stack.axial_load, file.stack.wind_moment)
    section = cut_shell.cut_section(shell)
    return {
        "half_angle": (shell.half_angle, "angle"),
        "area": (section.area, "area"),
        "centroid_shift": (section.shift, "size"),
        "inertia": (section.inertia, "inertia"),
        "inertia_across": (section.inertia_across, "inertia"),
        "edge_stress": (cut_shell.edge_stress(shell, *loads, square_on=True), "stress"),
        "worst_edge_stress": (cut_shell.edge_stress(shell, *loads), "stress"),
        "opening_parameter": (rules.parameter(), "number"),
        "knock_down": (rules.knock_down(), "number"),
        "wall_load": (cut_shell.wall_load(shell, *loads), "force per length"),
    }


def knock_down_remark(file: BreechFile) -> str:
    ours, given = BreechRules(file).default_knock_down(), file.stack.knock_down
    if given is not None:
        return f"The knock-down factor, {given:g}, is an input. The program's default for this opening is {ours:.3f}."
    return (
        f"The knock-down factor, {ours:.3f}, is the program's default: 0.4 over the root of the opening "
        "parameter, and no more than DNV-RP-C202 gives an uncut cylinder. The strength that it gives is "
        "below that of imperfect shell models. It is not a code value, and needs the stiffeners."
    )


def _beyond_the_models(file: BreechFile) -> list[str]:
    rules = BreechRules(file)
    parameter, slender = rules.parameter(), rules.shell.outer / rules.shell.wall
    if parameter <= _MOST_PARAMETER and slender <= _MOST_SLENDER:
        return []
    return [
        f"The opening parameter is {parameter:.1f} and R/t is {slender:.0f}. The rules were compared with "
        f"shell models only up to {_MOST_PARAMETER} and {_MOST_SLENDER}: confirm this opening by its own model."
    ]


def with_opening(file: BreechFile) -> BreechFile:
    width, height = file.opening_size(file.named_duct())
    return file.with_values({"opening.width": width, "opening.height": height})


@np.errstate(all="ignore")
def select(file: BreechFile, part: str) -> Shape:
    """The lightest shape that passes, or else the nearest miss."""
    depth, family = file.values[f"{part}.depth"], file.family(part)
    catalogue = BUNDLED.stocked_in(file.context.units)
    shapes = (
        catalogue.series(family, depth)
        if depth
        else [s for s in catalogue.family(family) if s.nominal_depth <= _USUAL_DEPTH]
    )
    limits = PARTS[part](BreechRules(file), stack(shapes), stack_cases(file.basis))
    return shapes[int(np.maximum(largest_ratio(limits).max(axis=0), PASS).argmin())]


def run(given: BreechFile) -> BreechResult:
    file = with_opening(given.checked())
    picks = {part: file.values[f"{part}.section"] or select(file, part) for part in PARTS}

    def limits(cases: Group, traced: bool) -> Iterator[Limit]:
        rules = BreechRules(traced_document(file) if traced else file)
        yield from rules.wall_limits(cases)
        for part, shape in picks.items():
            yield from PARTS[part](rules, traced_shape(shape, part[0]) if traced else shape, cases)

    checks = collect(limits, [stack_cases(file.basis)])
    inadequate = [
        f"No {file.family(part)} shape of the depth tried is adequate for the {part.replace('_', ' ')}; the best is shown."
        for part in PARTS
        if not file.values[f"{part}.section"] and not all(c.ok for c in checks if c.chapter == part)
    ]
    return BreechResult(
        session=given,
        codes=code_set(file.basis).title,
        checks=tuple(checks),
        warnings=(*inadequate, *_beyond_the_models(file), *map(str, given.input_warnings())),
        not_checked=_NOT_CHECKED,
        remarks=(knock_down_remark(file),),
        assumptions=(*_ASSUMPTIONS, *[flat_bar.ASSUMPTION] * (file.family("stiffeners") == "FB")),
        load_terms=lambda: [
            value for value, _ in _section_properties(traced_document(file)).values()
        ],
        built=file.with_values({f"{part}.section": shape for part, shape in picks.items()}),
    )
