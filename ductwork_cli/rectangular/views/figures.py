"""The drawings and tables that a duct adds to its report."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.rectangular.design.results import diagrams
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.report.table import Cell, Number
from ductwork_cli.report.view import Figure, Figures, SideBySide

from .design_words import sizes_words
from .drawings import ring_drawings
from .drawings.drawing_set import drawing_set
from .drawings.plate_map import plate_map
from .drawings.sketch import sketch
from .tables import design_tables, result_tables
from .tables.interface_tables import tables_for_others
from .thickness import plate_words
from .working.force_diagrams import ring_figures, span_figures
from .working.load_working import load_figures, reaction_working
from .working.run_diagrams import run_figures
from .working.section_working import section_figures
from .working.sources import sources


def _has_a_load(row: Sequence[Cell]) -> bool:
    return any(isinstance(cell, Number) and cell.value for cell in row)


def _plate_figures(result: Result) -> list[Figure]:
    """The loads that act on the plates, beside the plates' results."""
    loads = design_tables.load_table(result)
    acting = [row for row in loads.rows if _has_a_load(row)]
    loads = loads._replace(rows=acting, note=design_tables.WIND_SIGN_NOTE)
    return [SideBySide([[loads], [design_tables.plate_table(result, explained=True)]])]


def _by_chapter(result: Result) -> dict[str, Sequence[Figure]]:
    """What opens each chapter of checks. The chapter of a kind of ring has that kind's name."""
    chapters: dict[str, Sequence[Figure]] = {"plate": _plate_figures(result)}
    for kind in RingKind:
        chapters[kind.value] = [*section_figures(result, kind), *ring_figures(result, kind)]
    if result.session.is_simple_span:
        chapters["section"] = span_figures(result)
    else:
        chapters["section"] = run_figures(result)
    chapters["connections"] = [result_tables.detail_table(result)]
    chapters["welds"] = [result_tables.weld_table(result)]
    chapters["vibration"] = result_tables.frequency_halves(result)
    return chapters


def _loads_for_others(result: Result) -> list[Figure]:
    tables = tables_for_others(result)
    chapter: list[Figure] = [reaction_working(result)]
    if result.session.is_simple_span:
        # The note is too long for a column, and so runs under both.
        reactions, *others = tables
        chapter += [SideBySide([[reactions._replace(note="")], others]), reactions.note]
    else:
        chapter += tables
    if not result.details:
        chapter.append(result_tables.connection_table(result))
    return chapter


def _extras(result: Result, chapter: str) -> list[Figure]:
    """What only the full report adds to a chapter."""
    if chapter == "plate":
        return [plate_map(diagrams.plate_grids(result), result)]
    if chapter not in result.rings:
        return []
    kind = RingKind(chapter)
    return [
        ring_drawings.stiffener_sections(diagrams.members(result, kind), result.units),
        ring_drawings.ring_diagrams(result, diagrams.ring_diagram(result, kind)),
    ]


def figures(result: Result) -> Figures:
    """All that a duct's report has besides its outline and its checks."""
    end_spacings = sizes_words(result.session.plate.end_spacing, result.units)
    return Figures(
        summary=f"End panels at {end_spacings}. Plate: {plate_words(result.session)}.",
        drawings=drawing_set(result),
        by_chapter=_by_chapter(result),
        closing={
            "Reactions and loads for others": _loads_for_others(result),
            "Layout and materials": [
                design_tables.layout_table(result),
                design_tables.material_table(result, surface=True),
            ],
        },
        sketch=sketch(result),
        sources=list(sources(result)),
        loads=list(load_figures(result)),
        full_report_extras=partial(_extras, result),
    )
