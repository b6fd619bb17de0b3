"""A support frame: find its loads, select what is not named, then check everything."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from ductwork_cli.checks.check import Check, collect
from ductwork_cli.checks.combinations import CombinationGroup
from ductwork_cli.checks.limit import Limit
from ductwork_cli.checks.tracing import traced_document, traced_shape
from ductwork_cli.common.calculation import DuctCalculation
from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.schema.site import CURRENT_BASES
from ductwork_cli.common.structures import LoadsOnFrame
from ductwork_cli.common.structures import run as run_duct
from ductwork_cli.session.document import Document

from .named_duct import run_limits
from .reactions import frame_cases, line_loads_of, loads_on_frame, support_reactions
from .rules.base_checks import base_limits
from .rules.member_checks import frame_limits
from .rules.model import FrameModel
from .schema import SupportFile
from .selection import FrameMembers, select_members, with_every_size

_CHAPTERS = ("run", "frame", "joint", "base")


def _has_temperature(duct: Document) -> bool:
    keys = ("temperature.operating", "temperature.excursion")
    return any(duct.values[key] is not None for key in keys)


def _with_ducts_values(file: SupportFile, duct: DuctSession, on_frame: LoadsOnFrame) -> SupportFile:
    """The file with the size, wind, run and friction of the duct that it names."""
    values = {
        "duct.width": on_frame.width,
        "duct.height": on_frame.height,
        "duct.wind_load": on_frame.wind,
        **file.run_of_named_duct,
    }
    duct_slides = _has_temperature(duct) or duct.basis in CURRENT_BASES
    if duct_slides and file.frame.friction is None:
        values["frame.friction"] = duct.movement.friction
    return file.with_values(values)


class SupportDesign:
    """The design of the one frame that serves every support of a run.

    `given` is the file as the engineer wrote it. If that names a duct, `duct` is the duct's design,
    and `file` has the values that the duct supplies. Otherwise `file` is `given`.
    """

    def __init__(self, file: SupportFile) -> None:
        self.given = file
        self.file = file
        self.units = file.context.units
        self.duct: DuctCalculation | None = None
        self.duct_is_on_stools = False

        duct_session = file.named_duct()
        if duct_session:
            duct: DuctCalculation = run_duct(duct_session)
            on_frame = loads_on_frame(duct)
            self.duct = duct
            self.duct_is_on_stools = on_frame.on_stools
            self.file = _with_ducts_values(file, duct_session, on_frame)

        self.loads = line_loads_of(file, self.duct)
        self.supports = list(support_reactions(self.file, self.loads, self.duct))
        self.cases = frame_cases(file.basis, self.supports, self.loads)

    @cached_property
    def members(self) -> FrameMembers:
        """The column and the beam, as named or as selected."""
        return select_members(self.file, self.cases)

    def model(self) -> FrameModel:
        """The frame with its members, though not yet with its plates."""
        return FrameModel(self.file, self.members.column, self.members.beam)

    def built(self) -> SupportFile:
        """The file with every member and plate filled in."""
        return with_every_size(self.file, self.members, self.cases.strength)

    def run_checks(self) -> list[Check]:
        """The checks by which the run disagrees with a named duct that is one simple span."""
        duct = self.duct
        if duct is None or self.file.run_of_named_duct:
            return []

        def limits(cases: CombinationGroup, traced: bool) -> Iterator[Limit]:
            return run_limits(self.file, duct, traced)

        any_one_case = self.cases.strength.only(0)  # these limits depend on no load
        return collect(limits, [any_one_case])

    def checks(self, file: SupportFile, with_base: bool) -> list[Check]:
        """The checks of the frame, in the order of its chapters. `file` has every size filled in."""
        column, beam = self.members

        def limits(cases: CombinationGroup, traced: bool) -> Iterator[Limit]:
            if traced:
                model = FrameModel(
                    traced_document(file), traced_shape(column, "c"), traced_shape(beam, "b")
                )
            else:
                model = FrameModel(file, column, beam)
            yield from frame_limits(model, cases)
            if with_base:
                yield from base_limits(model, cases)

        checks = collect(limits, [self.cases.strength, self.cases.service])
        return sorted(checks, key=lambda check: _CHAPTERS.index(check.chapter))
