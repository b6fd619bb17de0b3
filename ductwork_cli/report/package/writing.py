"""Writing a report in the format that its name ends in."""

from pathlib import Path

from ductwork_cli.report.verdict import verdict_lines
from ductwork_cli.report.view import View
from ductwork_cli.session.files.saving import write_atomically
from ductwork_cli.shapes.metric import with_names_in

from .content import package_of, project_header, provenance


def write_report(view: View, path: Path, paper: str | None = None, full: bool = False) -> list[str]:
    """Returns any warnings about the file."""
    warnings = []
    result, ending = view.result, path.suffix.lower()
    if ending == ".pdf":
        from .pdf import font_warnings, to_pdf

        package = package_of(view, full, attached=True)
        warnings = font_warnings(package)
        data = to_pdf(package, paper or ("a4" if result.units == "SI" else "letter"))
    elif ending == ".html":
        from .html import to_html

        data = to_html(package_of(view, full))
    elif ending == ".xlsx":
        from .workbook import to_workbook

        data = to_workbook(view)
    else:
        from ductwork_cli.report.drawings.dxf import to_dxf

        header = [f"{name}: {value}" for name, value in project_header(result).items() if value]
        notes = [result.title, *header, *verdict_lines(result), provenance(result)]
        drawings = with_names_in(result.units, view.figures().drawings)
        data = to_dxf(drawings, list(filter(None, notes)), result.units)
    write_atomically(path, data)
    return warnings
