"""The drawings and tables that a duct adds to its report."""

from __future__ import annotations

from collections.abc import Sequence

from ductwork_cli.rectangular.design.results import diagrams
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.report.table import Number
from ductwork_cli.report.view import Abreast, Figure, Figures
from ductwork_cli.session.kinds import stock

from .drawings import duct_drawings, ring_drawings
from .drawings.drawing_set import drawing_set
from .drawings.sketch import sketch
from .tables import design_tables as duct_tables
from .tables import result_tables
from .thickness import plate_words
from .working.force_diagrams import ring_figures, span_figures
from .working.load_working import load_figures, reaction_working
from .working.run_diagrams import run_figures
from .working.section_working import section_figures
from .working.sources import sources


def figures(result: Result) -> Figures:
    units, plate = result.units, result.session.plate

    def extras(stage: str) -> list[Figure]:
        if stage == "plate":
            return [duct_drawings.plate_map(diagrams.plate_grids(result), result)]
        if stage not in result.rings:
            return []
        return [
            ring_drawings.stiffener_sections(diagrams.members(result, stage), units),
            ring_drawings.ring_diagrams(result, diagrams.ring_diagram(result, stage)),
        ]

    rings = {
        stage: [*section_figures(result, stage), *ring_figures(result, stage)]
        for stage in result.rings
    }
    simple, tables = result.session.is_simple_span, result_tables.tables_for_others(result)
    reactions: Sequence[Figure] = tables
    if simple:
        reactions = [Abreast([[tables[0]._replace(note="")], tables[1:]]), tables[0].note]
    site = duct_tables.load_table(result)
    acting = [row for row in site.rows if any(isinstance(x, Number) and x.value for x in row)]
    site = site._replace(rows=acting, note="Wind is positive inward.")
    forces = [] if result.details else [result_tables.connection_table(result)]
    ends = " / ".join(dict.fromkeys(stock(spacing, units) for spacing in plate.end_spacing))
    return Figures(
        f"End panels at {ends}. Plate: {plate_words(result.session)}.",
        drawing_set(result),
        {
            "plate": [Abreast([[site], [duct_tables.plate_table(result, explained=True)]])],
            **rings,
            "section": list(span_figures(result)) if simple else run_figures(result),
            "connections": [result_tables.detail_table(result)],
            "welds": [result_tables.weld_table(result)],
            "vibration": result_tables.frequency_halves(result),
        },
        {
            "Reactions and loads for others": [
                reaction_working(result),
                *reactions,
                *forces,
            ],
            "Layout and materials": [
                duct_tables.layout_table(result),
                duct_tables.material_table(result, surface=True),
            ],
        },
        sketch(result),
        list(sources(result)),
        list(load_figures(result)),
        extras,
    )
