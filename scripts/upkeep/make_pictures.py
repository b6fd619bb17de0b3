"""Make the pictures of the worked design. Needs POSIX, and the extras test and pictures.

Run it as `python -m scripts.upkeep.make_pictures`.
"""

import io
import json
import tempfile
from itertools import takewhile
from pathlib import Path

import pyte
import typst

import ductwork_cli
from ductwork_cli.common.structures import view_of
from ductwork_cli.report.package.content import package_of
from ductwork_cli.report.package.pdf import typst_source
from scripts.upkeep.worked_design import worked_design
from tests.drivers.terminal import Terminal

ROOT = Path(__file__).resolve().parents[2]

PICTURES = ROOT / "docs" / "pictures"
REPORT_PAGES = (0, 4, -2)  # the verdict, some working and some drawings


def report() -> None:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "duct.yaml")
        file.write_text(worked_design().session_text, encoding="utf-8")
        package = package_of(view_of(ductwork_cli.run(ductwork_cli.load(file))), attached=True)
    pages = typst.compile(typst_source(package, "a4").encode(), format="png", ppi=150)
    images = (f'image(bytes({tuple(pages[n])}), scaling: "smooth")' for n in REPORT_PAGES)
    sheet = "#set page(width: 19in, height: auto, margin: 6pt, fill: gray)\n"
    sheet += f"#grid(columns: (1fr,) * 3, gutter: 6pt, {', '.join(images)})"
    (PICTURES / "report.png").write_bytes(typst.compile(sheet.encode(), format="png", ppi=100))


def wizard() -> None:
    screen, output = pyte.Screen(80, 24), io.StringIO()
    with tempfile.TemporaryDirectory() as folder:
        terminal = Terminal(folder, "design")
        terminal.child.logfile_read = output
        for step in takewhile(lambda step: "4/6" not in step.prompt, worked_design().steps):
            terminal.answer(step.typed)
        pyte.Stream(screen).feed(output.getvalue())
        terminal.interrupt()

    def letter(cell: pyte.screens.Char) -> str:
        colour = "red" if "red" in cell.fg else "white"
        shown = json.dumps(cell.data.replace(" ", "\u00a0"), ensure_ascii=False)
        return f"text(fill: {colour}, weight: {700 if cell.bold else 400}, {shown})"

    top = next(y for y, line in enumerate(screen.display) if line.startswith("==="))
    rows = (" + ".join(letter(screen.buffer[y][x]) for x in range(80)) for y in range(top, 24))
    page = '#set page(width: auto, height: auto, margin: 10pt, fill: rgb("#1d1f21"))\n'
    page += '#set text(font: "DejaVu Sans Mono", size: 9pt)\n'
    page += f"#stack(spacing: 4pt, {', '.join(rows)})"
    (PICTURES / "wizard.png").write_bytes(typst.compile(page.encode(), format="png", ppi=110))


if __name__ == "__main__":
    report()
    wizard()
