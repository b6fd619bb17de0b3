"""A breech opening: select the vertical stiffeners and ring girders, and check them and the wall."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.check import collect
from ductwork_cli.checks.combinations import CombinationGroup
from ductwork_cli.checks.fixes import Changes
from ductwork_cli.checks.limit import PASS, Limit, largest_ratio
from ductwork_cli.checks.tracing import traced_document, traced_shape
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.plates import cut_shell
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.mechanics.units import DEGREE, KIP, KSI
from ductwork_cli.shapes import BUNDLED, Shape, stack

from . import notes
from .rules import BreechRules, stack_cases
from .schema import PARTS, USUAL_DEPTH, BreechFile, BreechPart

# On the symbols of each part's properties, in the working.
SUBSCRIPTS: dict[BreechPart, str] = {"stiffeners": "s", "ring_girders": "r"}


class CutSectionProperties(NamedTuple):
    """The cut wall after corrosion, under the loads as given, with no load factors."""

    half_angle: Num
    area: Num
    centroid_shift: Num  # away from the opening
    inertia: Num  # for wind square on the opening
    inertia_across: Num
    edge_stress: Num  # with the wind square on
    worst_edge_stress: Num
    opening_parameter: Num
    knock_down: Num
    wall_load: Num  # on an inch of the uncut wall


def _section_properties(file: BreechFile) -> CutSectionProperties:
    rules = BreechRules(file)
    shell = rules.shell
    axial = file.stack.axial_load
    moment = file.stack.wind_moment
    section = cut_shell.cut_section(shell)
    return CutSectionProperties(
        half_angle=shell.half_angle,
        area=section.area,
        centroid_shift=section.shift,
        inertia=section.inertia,
        inertia_across=section.inertia_across,
        edge_stress=cut_shell.edge_stress(shell, axial, moment, square_on=True),
        worst_edge_stress=cut_shell.edge_stress(shell, axial, moment),
        opening_parameter=rules.opening_parameter(),
        knock_down=rules.knock_down(),
        wall_load=cut_shell.wall_load(shell, axial, moment),
    )


@dataclass(frozen=True)
class BreechResult(Calculation):
    """A breech opening with its members and its checks."""

    session: BreechFile  # as the engineer wrote it
    built: BreechFile  # with the opening's size and the members filled in

    def section_properties(self) -> CutSectionProperties:
        """The properties of the cut section, each as a plain float."""
        properties = _section_properties(self.built)
        return CutSectionProperties._make(float(value_of(value)) for value in properties)

    @property
    def steel_weight(self) -> float:
        """The weight of two stiffeners and two ring girders."""
        built = self.built
        stiffener = built.stiffeners.section.weight * built.opening.height
        girder = built.ring_girders.section.weight * 2 * pi * built.stack.radius
        return float(2 * (stiffener + girder))

    def picks(self) -> Changes:
        """The members, as answers that would name them in a file."""
        return {f"{part}.section": self.built.section(part).name for part in PARTS}

    def json_keys(self) -> dict[str, object]:
        """The keys of the JSON that only a breech opening has."""
        section = self.section_properties()
        keys: dict[str, object] = {
            "half_angle_deg": section.half_angle / DEGREE,
            "area_in2": section.area,
            "centroid_shift_in": section.centroid_shift,
            "inertia_in4": section.inertia,
            "inertia_across_in4": section.inertia_across,
            "edge_stress_ksi": section.edge_stress / KSI,
            "worst_edge_stress_ksi": section.worst_edge_stress / KSI,
            "opening_parameter": section.opening_parameter,
            "knock_down": section.knock_down,
            "wall_load_kip_per_in": section.wall_load / KIP,
        }
        for part in PARTS:
            ratio = max(check.ratio for check in self.checks if check.chapter == part)
            keys[part] = {"section": self.built.section(part).name, "ratio": ratio}
        return keys


def with_opening(file: BreechFile) -> BreechFile:
    """The file with the opening's size filled in, from the duct if it names one."""
    size = file.opening_size(file.named_duct())
    return file.with_values({"opening.width": size.width, "opening.height": size.height})


# A candidate that buckles gives inf or NaN, which counts as failing and needs no warning.
@np.errstate(all="ignore")
def select(file: BreechFile, part: BreechPart) -> Shape:
    """The lightest shape that passes, or else the nearest miss."""
    catalogue = BUNDLED.stocked_in(file.context.units)
    family = file.family(part)
    depth = file.values[f"{part}.depth"]
    if depth:
        shapes = catalogue.series(family, depth)
    else:
        shapes = [shape for shape in catalogue.family(family) if shape.nominal_depth <= USUAL_DEPTH]

    limits = BreechRules(file).member_limits(part, stack(shapes), stack_cases(file.basis))
    ratios = largest_ratio(limits).max(axis=0)
    # The shapes are in order of weight. All that pass are made equal, so `argmin` takes the first.
    return shapes[int(np.maximum(ratios, PASS).argmin())]


def run(given: BreechFile) -> BreechResult:
    """Design an opening: select the members that the file does not name, and check it all."""
    file = with_opening(given.checked())
    shapes = {part: file.section(part) or select(file, part) for part in PARTS}

    def limits(cases: CombinationGroup, traced: bool) -> Iterator[Limit]:
        rules = BreechRules(traced_document(file) if traced else file)
        yield from rules.wall_limits(cases)
        for part, shape in shapes.items():
            if traced:
                shape = traced_shape(shape, SUBSCRIPTS[part])
            yield from rules.member_limits(part, shape, cases)

    checks = collect(limits, [stack_cases(file.basis)])
    warnings = [*notes.failed_selections(file, checks), *notes.beyond_the_models(file)]
    warnings += [str(problem) for problem in given.input_warnings()]
    return BreechResult(
        session=given,
        codes=code_set(file.basis).title,
        checks=tuple(checks),
        warnings=tuple(warnings),
        not_checked=notes.NOT_CHECKED,
        remarks=(notes.knock_down_remark(file),),
        assumptions=notes.assumptions(file),
        load_terms=lambda: list(_section_properties(traced_document(file))),
        built=file.with_values({f"{part}.section": shape for part, shape in shapes.items()}),
    )
