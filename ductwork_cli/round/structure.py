"""A round duct, as the commands see it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ductwork_cli.checks.fixes import Fix
from ductwork_cli.common.structures import (
    DuctStructure,
    DuctSummary,
    Exported,
    ExportOptions,
    LoadsOnFrame,
    PlateSize,
    Progress,
)
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.table import Cell
from ductwork_cli.report.view import Figures, Outline
from ductwork_cli.session import InputError, Problem

from . import schema
from .design.design import RoundResult, run, weld_length
from .design.reactions import bearing_gauge, least_reaction, loads_on_frame
from .schema import RoundSession
from .views import tables

if TYPE_CHECKING:
    from ductwork_cli.wizard.flow import Flow

    from .studies.optimize import RoundOptimum
    from .studies.rating import RoundRating


class RoundDuct(DuctStructure[RoundSession, RoundResult]):
    """`DuctStructure` says what each method gives."""

    PICKS = schema.PICKS
    PLATE_PICKS = schema.PLATE_PICKS
    SIZE_KEYS = ("duct.diameter",)
    TEMPLATE_KEYS = (
        "title",
        "duct.span",
        "duct.diameter",
        "pressure.operating_vacuum",
        "pressure.operating_pressure",
        "pressure.excursion_vacuum",
        "pressure.excursion_pressure",
        "loads.ash_depth",
        "loads.ash_density",
        *PLATE_PICKS,
    )
    schema = RoundSession

    def run(self, file: RoundSession) -> RoundResult:
        return run(file)

    def outline(self, result: RoundResult) -> Outline:
        return tables.outline(result)

    def figures(self, result: RoundResult) -> Figures:
        from .views.figures import figures

        return figures(result)

    def fixes(self, result: RoundResult) -> list[Fix]:
        from .studies.fixes import fixes

        return fixes(result)

    def flow(self) -> type[Flow[RoundSession]]:
        from .flow import RoundFlow

        return RoundFlow

    def show_plate_tables(
        self, screen: Screen, file: RoundSession, loads_at: PlateSize | None
    ) -> None:
        from .studies.grid import grid_table, shell_grid

        screen.table(grid_table(shell_grid(_design_to_tabulate(file, loads_at))), file.units)

    def plate_table_rows(
        self, file: RoundSession, loads_at: PlateSize | None
    ) -> list[dict[str, Any]]:
        from .studies.grid import grid_rows, shell_grid

        return grid_rows(shell_grid(_design_to_tabulate(file, loads_at)))

    def optimize(self, file: RoundSession, progress: Progress | None = None) -> RoundOptimum:
        from .studies.optimize import optimize

        return optimize(file, progress)

    def show_optimum(self, screen: Screen, optimum: RoundOptimum) -> None:
        from .views.study_tables import show_optimum

        show_optimum(screen, optimum)

    def rate(self, file: RoundSession) -> RoundRating:
        from .studies.rating import rate

        return rate(file)

    def show_rating(self, screen: Screen, rating: RoundRating) -> None:
        from .views.study_tables import show_rating

        show_rating(screen, rating)

    def column(self, result: RoundResult, units: str) -> dict[str, Cell]:
        return tables.design_column(result, units)

    def summary(self, result: RoundResult) -> DuctSummary:
        return DuctSummary(
            sections={kind: (shape.name,) for kind, shape in result.model.shapes.items()},
            weld=weld_length(result.built),
            uplift=max(0.0, -least_reaction(result.model)),
        )

    def loads_on_frame(self, result: RoundResult) -> LoadsOnFrame:
        return loads_on_frame(result.model)

    def bearing_gauge(self, file: RoundSession) -> float:
        return bearing_gauge(file)

    def combinations(self, result: RoundResult) -> tuple[list[str], str]:
        from .fe.export import combinations, governing_case

        return list(combinations(result)), governing_case(result).combinations[0].name

    def export(self, result: RoundResult, options: ExportOptions) -> Exported:
        """A model of the whole duct, under one combination."""
        from .fe.export import RoundShellModel, combinations

        for flag, given in (("--bays", options.bays), ("--free-ends", options.free_ends)):
            if given:
                message = "is for a rectangular duct. A round one is modelled whole; remove it."
                raise InputError([Problem(flag, message)])
        model = RoundShellModel(
            result.model, combinations(result)[options.combination], options.mesh
        )
        return Exported(model.to_inp(), model.mesh.shell_count)


def _design_to_tabulate(file: RoundSession, loads_at: PlateSize | None) -> RoundSession:
    """The session with its rings named, since the shell's ratios depend on them."""
    from .studies.optimize import complete, optimize

    if loads_at:
        raise InputError([Problem("--loads-at", "is for a rectangular duct's plates. Remove it.")])
    if not file.faults():
        return run(file).built
    result = complete(file) or optimize(file).result
    return result.built


STRUCTURE = RoundDuct()
