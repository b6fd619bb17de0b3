"""A support frame's file: the keys of its duct and its run, and the answers that conflict."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ductwork_cli.codes.code_sets import ASD_1989
from ductwork_cli.common.naming_file import DuctName, FileThatNamesADuct, basis_field, duct_is_typed
from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.schema.site import CURRENT_BASES, RADER
from ductwork_cli.common.structures import duct_structure
from ductwork_cli.session import InputError
from ductwork_cli.session.common_keys import Project, format_field, units_field
from ductwork_cli.session.document import Section
from ductwork_cli.session.errors import Problem
from ductwork_cli.session.fields import Choice, Quantity, Text, YesNo
from ductwork_cli.session.kinds import show_limit
from ductwork_cli.session.list_fields import Rows, Several

from .frame_keys import ColumnBaseKeys, FrameKeys, JointKeys

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

_LEFT_TO_OTHERS = {
    "continuity": "the duct over its supports and overhangs",
    "anchor": "what holds the duct lengthwise",
    "stools": "the stools between a round duct's bearings and the beam",
}


def _line_load(label: str, help: str, symbol: str, default: str | None = None) -> Quantity:
    return Quantity(
        label=label,
        help=help,
        kind="line load",
        limits=(0, 2e5),
        usual=(0, 3e4),
        default=default,
        symbol=symbol,
        when=duct_is_typed,
    )


def _overhang_field(label: str, help: str, when: Callable[[SupportFile], bool]) -> Quantity:
    return Quantity(
        label=label,
        help=help,
        kind="length",
        limits=(0, 100),
        usual=(0, 30),
        default="0 ft",
        when=when,
    )


def _has_own_run(file: SupportFile) -> bool:
    return not file.run_of_named_duct


def _has_several_spans_of_its_own(file: SupportFile) -> bool:
    return _has_own_run(file) and len(file.run.spans or ()) > 1


def _has_erection_stage(file: SupportFile) -> bool:
    return file.erection.spans is not None


def _agrees(typed_here: ArrayLike, of_duct: ArrayLike) -> bool:
    """Whether two values of a key are the same, but for rounding in other units."""
    same_length = np.shape(typed_here) == np.shape(of_duct)
    return same_length and bool(np.allclose(typed_here, of_duct, rtol=1e-3))


class SupportedDuctKeys(Section):
    """The duct that the frame carries: the name of its session, or else its size and loads."""

    session = DuctName(
        label="Duct session",
        help="Its file gives the duct's size and loads; none to type them.",
        optional=True,
    )
    width = Quantity(
        label="Width of the duct",
        help="Between its two bearings.",
        kind="length",
        limits=(0.5, 100),
        usual=(1, 45),
        symbol="B",
        when=duct_is_typed,
    )
    height = Quantity(
        label="Height of the duct",
        help="Lateral load acts at half of it.",
        kind="length",
        limits=(0, 100),
        usual=(0, 45),
        symbol="H_d",
        when=duct_is_typed,
    )
    dead_load = _line_load(label="Dead load", help="Along the duct.", symbol="w_D")
    live_load = _line_load(
        label="Live load",
        help="Ash and people. It is placed on the spans that make each reaction worst.",
        symbol="w_L",
        default="0 lb/ft",
    )
    wind_load = _line_load(
        label="Wind load",
        help="Across the duct; at strength level for the 2022 codes.",
        symbol="w_W",
        default="0 lb/ft",
    )
    earthquake_load = _line_load(
        label="Earthquake load",
        help="Across the duct; at strength level for the 2022 codes.",
        symbol="w_E",
        default="0 lb/ft",
    )


class SupportRunKeys(Section):
    """How the duct lies over its supports in service."""

    spans = Several(
        Quantity(
            label="Spans",
            help="Between the supports, from the left. A duct's file that has a run gives it all.",
            kind="length",
            limits=(1, 300),
            usual=(4, 120),
            when=_has_own_run,
        ),
        most=12,
    )
    continuous = YesNo(
        label="Continuous over the supports",
        help="No if each span stands on bearings of its own.",
        default="yes",
        when=_has_several_spans_of_its_own,
    )
    left_overhang = _overhang_field(
        label="Left overhang", help="Beyond the first support.", when=_has_own_run
    )
    right_overhang = _overhang_field(
        label="Right overhang", help="Beyond the last support.", when=_has_own_run
    )
    point_loads = Rows(
        label="Point loads",
        help="Dead load in service, each at its distance from the first support.",
        columns={
            "at": Quantity(label="", help="", kind="length", limits=(-100, 3700)),
            "load": Quantity(label="", help="", kind="force", limits=(0, 2000)),
        },
        optional=True,
        stage="",
    )


class ErectionKeys(Section):
    """How the duct lies over its supports while only a part of it is in place."""

    spans = Quantity(
        label="Spans in place during erection",
        help="From the left, under dead load alone; none skips this stage.",
        kind="number",
        limits=(1, 12),
        whole=True,
        optional=True,
    )
    overhang = _overhang_field(
        label="Overhang during erection",
        help="Beyond the last support that is in place.",
        when=_has_erection_stage,
    )


class SupportFile(FileThatNamesADuct):
    """A duct's run over its supports, and the frame that carries it."""

    NOUN = "support frame"
    SAFER_IF_HIGHER = ("frame.lateral_share", "frame.length_factor")
    REPLACED = (
        "duct.width",
        "duct.height",
        "duct.dead_load",
        "duct.live_load",
        "duct.wind_load",
        "duct.earthquake_load",
    )

    format = format_field()
    basis = basis_field()
    units = units_field()
    title = Text(label="Title", help="Heads every result.", default="", offer="Support frame")
    project = Project()
    duct = SupportedDuctKeys()
    run = SupportRunKeys()
    erection = ErectionKeys()
    frame = FrameKeys()
    joint = JointKeys()
    base = ColumnBaseKeys()
    by_others = Several(
        Choice(
            label="Left to others",
            help="Your statement that someone else covers this; it is printed beside the verdict.",
            options=_LEFT_TO_OTHERS,
            optional=True,
            stage="",
        )
    )

    @classmethod
    def left_to_others(cls) -> dict[str, str]:
        return _LEFT_TO_OTHERS

    @cached_property
    def run_of_named_duct(self) -> dict[str, Any]:
        """The values of the run's keys, as the named duct gives them.

        It is empty unless that duct is more than a simple span.
        """
        try:
            duct = self.named_duct()
        except InputError:  # `conflicts` reports it
            return {}
        if not duct or duct.is_simple_span:
            return {}
        return {
            "run.spans": duct.run.spans,
            "run.left_overhang": duct.run.left_overhang,
            "run.right_overhang": duct.run.right_overhang,
            "run.point_loads": duct.run.point_loads,
            "run.continuous": True,
        }

    def own_conflicts(self, duct: DuctSession | None) -> Iterator[Problem]:
        """The answers that disagree with each other, or with the named `duct`."""
        if duct and self.basis:
            yield from self._basis_conflicts(duct)
        yield from self._room_conflicts(duct)
        yield from self._run_conflicts()
        yield from self._erection_conflicts()

    def _basis_conflicts(self, duct: DuctSession) -> Iterator[Problem]:
        duct_is_current = duct.basis in CURRENT_BASES
        frame_is_current = self.basis in CURRENT_BASES
        if duct_is_current != frame_is_current:
            yield Problem(
                "duct.session",
                f"is to {duct.basis}, whose wind and earthquake are not at the level of "
                f"{self.basis}. Use {ASD_1989} with {RADER}, and a 2022 basis with a 2022 duct.",
            )
        elif frame_is_current and self.basis != duct.basis and duct.duct.anchor:
            yield Problem(
                "basis",
                "differs from the anchored duct's, whose thrust and friction come factored. "
                f"Give {duct.basis}.",
            )

    def _room_conflicts(self, duct: DuctSession | None) -> Iterator[Problem]:
        """Both of the duct's bearings must stand on the beam."""
        duct_width = duct_structure(duct).bearing_gauge(duct) if duct else self.duct.width
        if not duct_width or not self.frame.reach:
            return
        if self.frame.is_post:
            key = "frame.arm"
            least_reach = duct_width / 2
        else:
            key = "frame.width"
            least_reach = duct_width
        if self.frame.reach < least_reach * (1 - 1e-9):
            least = show_limit(least_reach, "length", self.context.units, up=True)
            yield Problem(key, f"leaves no room for the duct. Give {least} or more.")

    def _run_conflicts(self) -> Iterator[Problem]:
        message = "differs from the named duct's run. Remove it, or change the duct's file."
        for key, of_duct in self.run_of_named_duct.items():
            is_typed = key in self.answers and self.values[key] is not None
            if is_typed and not _agrees(self.values[key], of_duct):
                yield Problem(key, message)

    def _erection_conflicts(self) -> Iterator[Problem]:
        spans = self.run_of_named_duct.get("run.spans", self.run.spans)
        if spans and (self.erection.spans or 0) > len(spans):
            message = f"is more than the run has. Give {len(spans)} or fewer."
            yield Problem("erection.spans", message)
        if self.erection.overhang and "erection.spans" not in self.answers:
            yield Problem("erection.overhang", "needs erection.spans too.")

    def input_warnings(self) -> list[Problem]:
        """The usual warnings, and one for a point load that is far off the duct."""
        warnings = super().input_warnings()
        run = self.run
        if run.spans and run.point_loads:
            slack = min(run.spans) / 2  # a length of duct may be lumped at its centre
            first = -run.left_overhang - slack
            last = sum(run.spans) + run.right_overhang + slack
            if any(not first <= place <= last for place, _ in run.point_loads):
                message = "has one far beyond the duct's end. Check its place."
                warnings.append(Problem("run.point_loads", message))
        return warnings
