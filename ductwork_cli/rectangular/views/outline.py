"""What a duct shows beside its checks."""

from ductwork_cli.mechanics.sides import LEFT, RIGHT
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.report.table import Table
from ductwork_cli.report.view import Outline

from .tables import design_tables as tables


def outline(result: Result) -> Outline:
    session = result.session
    closing: list[Table] = []
    if session.welds.design or session.bearing.lateral or result.basis.cases.has_frequencies:
        from .tables.result_tables import closing_tables

        closing = closing_tables(result)
    return Outline(
        tables.description(result),
        tables.headline(result),
        tables.STAGE_TITLES,
        tables.sizes(result),
        tables.side_headers(result),
        [tables.load_table(result), tables.plate_table(result)],
        [*closing, tables.layout_table(result), tables.material_table(result)],
        dict(zip(tables.members_on(result, LEFT), tables.members_on(result, RIGHT), strict=True)),
    )
