"""A rectangular duct, as the commands see it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ductwork_cli.checks.fixes import Fix
from ductwork_cli.common.load_path.bearing_loads import SupportLoads
from ductwork_cli.common.structures import (
    DuctStructure,
    DuctSummary,
    Exported,
    ExportOptions,
    LoadsOnFrame,
    PlateSize,
    Progress,
)
from ductwork_cli.mechanics.sides import BOTTOM, WEBS
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.report.view import Figures, Outline

from .design.results.result import Result
from .design.run import run, run_after
from .schema import Session, sections
from .views.outline import outline

if TYPE_CHECKING:
    from ductwork_cli.report.screen import Screen
    from ductwork_cli.report.table import Cell
    from ductwork_cli.wizard.flow import Flow

    from .studies.optimize import Optimum
    from .studies.rating import Rating

_USUAL_BAYS = 3  # in an exported model


class RectangularDuct(DuctStructure[Session, Result]):
    """`DuctStructure` says what each method gives."""

    PICKS = sections.PICKS
    PLATE_PICKS = sections.PLATE_PICKS
    SIZE_KEYS = ("duct.width", "duct.height", "duct.sides")
    TEMPLATE_KEYS = (
        "title",
        "duct.span",
        "duct.width",
        "duct.height",
        "pressure.operating_vacuum",
        "pressure.operating_pressure",
        "pressure.excursion_vacuum",
        "pressure.excursion_pressure",
        "loads.ash",
        "plate.thickness",
        "plate.spacing",
        "plate.end_spacing",
        "stiffeners.corners",
        "stiffeners.family",
        "stiffeners.depth",
    )
    INDISPENSABLE = (
        "duct.spans",
        "duct.left_overhang",
        "duct.right_overhang",
        "duct.point_loads",
        "loads.bracing_weight",
        "vibration.near_fan",
        "vibration.fan_speed",
    )
    schema = Session

    def run(self, file: Session) -> Result:
        return run(file)

    def outline(self, result: Result) -> Outline:
        return outline(result)

    def figures(self, result: Result) -> Figures:
        from .views.figures import figures

        return figures(result)

    def fixes(self, result: Result) -> list[Fix]:
        from .studies.fixes import mended_designs
        from .views.design_words import fix_of

        return [fix_of(result, mended) for mended in mended_designs(result)]

    def flow(self) -> type[Flow[Session]]:
        from .flow import RectangularFlow

        return RectangularFlow

    def show_plate_tables(self, screen: Screen, file: Session, loads_at: PlateSize | None) -> None:
        """Each side's stresses and deflections, and then the ratios with a suggested plate."""
        from .bases import basis_for
        from .design.selection.plates import plate_tables, suggest_plate
        from .views.tables import plate_grids

        basis = basis_for(file)
        grids = plate_tables(basis, loads_at)
        for table in plate_grids.full_tables(grids, file):
            screen.table(table, file.units)
        suggested = suggest_plate(basis, grids)
        marked = [suggested] if suggested else []
        screen.table(plate_grids.ratio_map(grids, file, marked), file.units)
        if file.plate.ends == "held":
            screen.say(
                "The plate's ends are held. For expansion joints, give plate.ends: free.", "yellow"
            )

    def plate_table_rows(self, file: Session, loads_at: PlateSize | None) -> list[dict[str, Any]]:
        from .bases import basis_for
        from .design.selection.plates import plate_tables
        from .views.tables.plate_grids import grid_rows

        return grid_rows(plate_tables(basis_for(file), loads_at))

    def optimize(self, file: Session, progress: Progress | None = None) -> Optimum:
        from .studies.optimize import optimize

        return optimize(file, progress)

    def show_optimum(self, screen: Screen, optimum: Optimum) -> None:
        from .views.tables.optimum_tables import show_optimum

        show_optimum(screen, optimum)

    def rate(self, file: Session) -> Rating:
        from .studies.rating import rate

        return rate(file)

    def show_rating(self, screen: Screen, rating: Rating) -> None:
        from .views.tables.study_tables import show_rating

        show_rating(screen, rating)

    def column(self, result: Result, units: str) -> dict[str, Cell]:
        from .views.tables.study_tables import design_column

        return design_column(result, units)

    def summary(self, result: Result) -> DuctSummary:
        from .design.results.interface_loads import least_reaction

        names: dict[str, tuple[str, ...]] = {}
        for kind, shapes in result.rings.items():
            names[kind] = tuple(shape.name for shape in shapes)
        return DuctSummary(names, result.takeoff.weld, uplift=max(0.0, -least_reaction(result)))

    def loads_on_frame(self, result: Result) -> LoadsOnFrame:
        """It stands on the beam itself, with a bearing under each side."""
        from .design.bearings.bearing_loads import overturning_arm, rocking_lever
        from .design.results.interface_loads import line_loads

        session = result.session
        loads = line_loads(result)
        earthquake = loads["earthquake"].lateral + loads["earthquake_on_ash"].lateral
        return LoadsOnFrame(
            loads=loads,
            width=self.bearing_gauge(session),
            height=max(session.lengths[side] for side in WEBS),
            arm=overturning_arm(session),
            ash_over_live=result.basis.cases.ash_over_live,
            wind=loads["wind"].lateral,
            rocking=earthquake * float(value_of(rocking_lever(session))),
        )

    def support_loads(self, result: Result) -> list[SupportLoads]:
        from .design.bearings.supports import supports_under
        from .design.results.interface_loads import carried, line_loads

        return list(supports_under(result.basis, carried(result, line_loads(result))))

    def bearing_gauge(self, file: Session) -> float:
        return float(file.lengths[BOTTOM])

    def run_in_batch(self, file: Session) -> Result:
        from .design.selection.precedents import PRECEDENTS

        return run_after(file, PRECEDENTS)

    def combinations(self, result: Result) -> tuple[list[str], str]:
        from .fe.combinations import governing_case, ring_combinations

        return list(ring_combinations(result)), governing_case(result).combinations[0].name

    def export(self, result: Result, options: ExportOptions) -> Exported:
        """A model of a few interior bays, under one combination."""
        from ductwork_cli.session.kinds import show

        from .fe.abaqus import to_inp
        from .fe.combinations import ring_combinations
        from .fe.model import build, midspan_moment

        cases = ring_combinations(result)[options.combination]
        moment = midspan_moment(result, cases) if options.moment is None else options.moment
        bays = options.bays or _USUAL_BAYS
        model = build(result, cases, bays, options.mesh, options.free_ends, moment)
        exported = Exported(to_inp(model), model.mesh.shell_count)
        if options.free_ends:
            moment_text = show(moment, "moment", result.units)
            remark = f"The far end is free, with a moment of {moment_text}."
            return exported._replace(remarks=(remark,))
        if result.session.plate.ends == "free":
            warning = "The model's ends are held, but this duct's are free: see --free-ends."
            return exported._replace(warnings=(warning,))
        return exported


STRUCTURE = RectangularDuct()
