"""A support frame, as the commands see it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ductwork_cli.checks.fixes import Fix
from ductwork_cli.common.structures import Structure
from ductwork_cli.report.view import Figures, Outline

from .result import SupportResult, run
from .schema import SupportFile
from .tables import outline

if TYPE_CHECKING:
    from ductwork_cli.wizard.flow import Flow


class SupportFrame(Structure[SupportFile, SupportResult]):
    """`Structure` says what each method gives."""

    schema = SupportFile

    def run(self, file: SupportFile) -> SupportResult:
        return run(file)

    def outline(self, result: SupportResult) -> Outline:
        return outline(result)

    def figures(self, result: SupportResult) -> Figures:
        from .figures import figures

        return figures(result)

    def fixes(self, result: SupportResult) -> list[Fix]:
        from .fixes import fixes

        return fixes(result)

    def flow(self) -> type[Flow[SupportFile]]:
        from .flow import SupportFlow

        return SupportFlow


STRUCTURE = SupportFrame()
