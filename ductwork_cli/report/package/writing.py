"""Writing a report in the format that its name ends in.

Each format is imported only when it is wanted, since its libraries are slow to load.
"""

from pathlib import Path

from ductwork_cli.report.verdict import verdict_lines
from ductwork_cli.report.view import View
from ductwork_cli.session.files.saving import write_atomically
from ductwork_cli.shapes.metric import with_names_in

from .content import package_of, project_header, provenance


def _dxf(view: View) -> bytes:
    from ductwork_cli.report.drawings.dxf import to_dxf

    result = view.result
    header = [f"{name}: {value}" for name, value in project_header(result).items() if value]
    notes = [result.title, *header, *verdict_lines(result), provenance(result)]
    drawings = with_names_in(result.units, view.figures().drawings)
    return to_dxf(drawings, [note for note in notes if note], result.units)


def write_report(view: View, path: Path, paper: str | None = None, full: bool = False) -> list[str]:
    """Writes the report to `path`, and gives any warnings about the file.

    `paper` is "letter" or "a4"; left out, it follows the units. `full` works every check.
    """
    warnings = []
    ending = path.suffix.lower()
    if ending == ".pdf":
        from .pdf import font_warnings, to_pdf

        package = package_of(view, full, attached=True)
        warnings = font_warnings(package)
        usual_paper = "a4" if view.result.units == "SI" else "letter"
        data = to_pdf(package, paper or usual_paper)
    elif ending == ".html":
        from .html import to_html

        data = to_html(package_of(view, full))
    elif ending == ".xlsx":
        from .workbook import to_workbook

        data = to_workbook(view)
    else:
        data = _dxf(view)
    write_atomically(path, data)
    return warnings
