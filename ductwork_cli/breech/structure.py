"""A breech opening, as the commands see it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ductwork_cli.checks.fixes import Fix
from ductwork_cli.common.structures import ExportableStructure, Exported, ExportOptions
from ductwork_cli.report.view import Figures, Outline

from .design import BreechResult, run
from .rules import stack_cases
from .schema import BreechFile
from .tables import outline

if TYPE_CHECKING:
    from ductwork_cli.wizard.flow import Flow


class BreechOpening(ExportableStructure[BreechFile, BreechResult]):
    """`ExportableStructure` says what each method gives."""

    schema = BreechFile
    EXPORT_FLAGS = ("--shear", "--direction", "--bare", "--base")

    def run(self, file: BreechFile) -> BreechResult:
        return run(file)

    def outline(self, result: BreechResult) -> Outline:
        return outline(result)

    def figures(self, result: BreechResult) -> Figures:
        from .figures import figures

        return figures(result)

    def fixes(self, result: BreechResult) -> list[Fix]:
        from .fixes import fixes

        return fixes(result)

    def flow(self) -> type[Flow[BreechFile]]:
        from .flow import BreechFlow

        return BreechFlow

    def combinations(self, result: BreechResult) -> tuple[list[str], str]:
        names = [case.name for case in stack_cases(result.built.basis).combinations]
        buckling = next(check for check in result.checks if check.id == "buckling")
        return names, buckling.combination

    def export(self, result: BreechResult, options: ExportOptions) -> Exported:
        from .fe.writing import export

        return export(result.built, options)


STRUCTURE = BreechOpening()
