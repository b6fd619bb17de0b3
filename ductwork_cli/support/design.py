"""A support frame: select what is not named, then check everything."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import Any

import numpy as np

from ductwork_cli.checks.candidates import Index, batches, meets
from ductwork_cli.checks.check import Check, collect
from ductwork_cli.checks.combinations import Group
from ductwork_cli.checks.limit import PASS, Limit, largest_ratio
from ductwork_cli.checks.tracing import traced_document, traced_shape
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.common.schema.site import CURRENT_BASES
from ductwork_cli.common.structures import duct_structure
from ductwork_cli.common.structures import run as run_duct
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.mechanics.units import MM
from ductwork_cli.shapes import BUNDLED, Shape, stack

from .named_duct import run_limits
from .reactions import along_the_duct, frame_cases, supports
from .rules import FrameRules
from .schema import SupportFile

_GUSSETS = {
    "US": np.array([0, *range(4, 25, 2)], float),
    "SI": np.array([0, *range(100, 601, 50)]) * MM,
}
_PLATES = {"US": np.arange(3, 33) / 8, "SI": np.array([10, 12, 15, *range(20, 101, 5)]) * MM}
_STAGES = ("run", "frame", "joint", "base")
_ANCHOR_ROOM = {"US": (4.0, 1.0), "SI": (100 * MM, 10 * MM)}  # beyond the column, and the step


class SupportDesign:
    def __init__(self, file: SupportFile) -> None:
        named = file.named_duct()
        self.given, self.duct = file, run_duct(named) if named else None
        self.file = file
        self.standing = duct_structure(named).standing(self.duct) if named else None
        if named and self.standing:
            self.file = file.with_values(
                {"duct.width": self.standing.width, "duct.height": self.standing.height}
                | file.ducts_run
            )
            hot = any(
                named.values[f"temperature.{x}"] is not None for x in ("operating", "excursion")
            )
            if (hot or named.basis in CURRENT_BASES) and file.frame.friction is None:
                self.file = self.file.with_values({"frame.friction": named.movement.friction})
        self.loads = along_the_duct(file, self.duct)
        wind = self.standing.wind if self.standing else self.loads.wind
        self.file = self.file.with_values({"duct.wind_load": wind})
        self.supports = list(supports(self.file, self.loads, self.duct))
        self.cases = frame_cases(file.basis, self.supports, self.loads)
        self.units = file.context.units

    def _gussets(self) -> np.ndarray:
        """No longer than a third of either member."""
        frame, sizes = self.file.frame, _GUSSETS[self.units]
        shorter = min(frame.height, frame.arm if frame.type == "post" else frame.width)
        return np.array(sizes[sizes <= shorter / 3])

    def _options(self, name: str) -> list[Shape]:
        if named := self.file.values[f"frame.{name}"]:
            return [named]
        shapes = BUNDLED.family(self.file.frame.family)
        bar = FrameRules(self.file, stack(shapes), stack(shapes)).bars()[name == "beam"]
        limits = [*code_set(self.file.basis).steel.proportion_limits(bar)]
        limits.append(code_set(self.file.basis).steel.slenderness_limit(bar))
        kept = largest_ratio(limits)[0] <= PASS
        return [shape for shape, keep in zip(shapes, kept, strict=True) if keep] or shapes[-1:]

    @cached_property
    @np.errstate(all="ignore")
    def members(self) -> tuple[Shape, Shape]:
        """The lightest pair that passes with some gusset, or else the stiffest."""
        columns, beams = self._options("column"), self._options("beam")
        column_table, beam_table = stack(columns), stack(beams)
        of_column, of_beam = np.nonzero(beam_table.bf <= column_table.bf[:, None] * 1.001)

        def pairs(index: Index) -> tuple[Shape, Shape]:
            return column_table.take(of_column[index]), beam_table.take(of_beam[index])

        given = self.file.joint.gusset
        gussets = self._gussets() if given is None else np.array([given])
        service, strength = self.cases

        def rules(index: Index, gusset: Any = 0.0) -> FrameRules:
            return FrameRules(self.file.with_values({"joint.gusset": gusset}), *pairs(index))

        def passing(index: Index) -> Index:
            index = index[meets(rules(index).member_limits, [service])]
            if not len(index):
                return index
            # One combination, with every gusset at once, rules out most of the rest.
            hardest = strength.only(
                int(np.argmax(value_of(rules(index[:1]).response(strength).joint)))
            )
            index = index[meets(rules(index).member_limits, [hardest])]
            if not len(index):
                return index
            joined = largest_ratio(rules(index, gussets[:, None]).joint_limits(hardest)) <= PASS
            found = np.zeros(len(index), bool)
            for gusset, hopeful in zip(gussets, joined, strict=True):
                if (left := hopeful & ~found).any():
                    found[left] = meets(rules(index[left], gusset).frame_limits, [strength])
            return index[found]

        weights = self.weight(*pairs(np.arange(len(of_column))))
        for part in batches(np.argsort(np.round(weights, 6), kind="stable"), service):
            if len(found := passing(part)):
                return columns[of_column[found[0]]], beams[of_beam[found[0]]]
        strongest = max(columns, key=lambda s: s.Ix * s.Iy)
        return strongest, max(beams, key=lambda s: (s.bf <= strongest.bf, s.Ix))

    def weight(self, column: Shape, beam: Shape) -> Any:
        rules = FrameRules(self.file, column, beam)
        return (
            column.weight * self.file.frame.height * (2 - rules.is_post)
            + beam.weight * rules.beam_length
        )

    def _least(
        self,
        file: SupportFile,
        key: str,
        sizes: np.ndarray,
        limits: Callable[[FrameRules], Iterable[Limit]],
    ) -> SupportFile:
        """With the smallest of these sizes that meets the limits, or else the nearest miss."""
        if file.values[key] is not None:
            return file
        rules = FrameRules(file.with_values({key: sizes}), *self.members)
        ratios = largest_ratio(limits(rules)).max(axis=0)
        return file.with_values({key: float(sizes[np.maximum(ratios, PASS).argmin()])})

    @cached_property
    @np.errstate(all="ignore")
    def with_members(self) -> SupportFile:
        column, beam = self.members
        file = self.file.with_values({"frame.column": column, "frame.beam": beam})

        def joining(rules: FrameRules) -> Iterator[Limit]:
            return (x for x in rules.joint_limits(self.cases[1]) if not x.gate)

        return self._least(file, "joint.gusset", self._gussets(), joining)

    @np.errstate(all="ignore")
    def built(self) -> SupportFile:
        file, (room, step), column = self.with_members, _ANCHOR_ROOM[self.units], self.members[0]
        if file.base.anchor_spacing is None:
            spacing = np.ceil((max(column.d, column.bf) + room) / step - 1e-9) * step
            file = file.with_values({"base.anchor_spacing": float(spacing)})

        def bending(rules: FrameRules) -> Iterator[Limit]:
            return (x for x in rules.base_limits(self.cases[1]) if x.id == "base_plate")

        return self._least(file, "base.thickness", _PLATES[self.units], bending)

    def run_checks(self) -> list[Check]:
        """Those by which the run disagrees with the duct that it names."""
        if not (named := self.duct) or self.file.ducts_run:
            return []
        return collect(
            lambda _, traced: run_limits(self.file, named, traced), [self.cases[1].only(0)]
        )

    def member_checks(self) -> list[Check]:
        """Those that need no answers about the base."""
        return self.checks(self.with_members, with_base=False)

    def checks(self, file: SupportFile, with_base: bool) -> list[Check]:
        def limits(cases: Group, traced: bool) -> Iterator[Limit]:
            column, beam = self.members
            rules = FrameRules(file, column, beam)
            if traced:
                rules = FrameRules(
                    traced_document(file), traced_shape(column, "c"), traced_shape(beam, "b")
                )
            yield from rules.frame_limits(cases)
            yield from rules.base_limits(cases) if with_base else ()

        return sorted(
            collect(limits, self.cases[::-1]),
            key=lambda c: _STAGES.index(c.chapter),
        )
