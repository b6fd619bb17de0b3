"""The package as a PDF, set by Typst.

Each block becomes a call of a function in `layout.typ`, which holds the look of the page. The
private functions here give Typst source.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

from ductwork_cli.report.drawings.geometry import Drawing
from ductwork_cli.report.drawings.svg import to_svg
from ductwork_cli.report.table import Cell, Table, cell_text, failing
from ductwork_cli.report.view import SideBySide

from .blocks import (
    Block,
    Bullets,
    Heading,
    HeadingLevel,
    Inputs,
    Listing,
    Package,
    Paragraph,
    VerdictBox,
    Working,
)
from .working.expressions import Step
from .working.lines import citations
from .working.notation import TypstMath

PAPERS = {"letter": "us-letter", "a4": "a4"}  # Typst's name for each
_MATH = TypstMath()
_MOST_ROWS_KEPT_TOGETHER = 12  # a longer table may break across pages
_TOO_LONG_FOR_A_LINE = re.compile(r"\S{66,}")
_ZERO_WIDTH_SPACE = "\u200b"
# Typst would print the spaces between a number and the `by` that stands for ×.
_SPACES_AROUND_TIMES = re.compile(r'(?<=") +(?=by\b)|(?<= by) +(?=")')
# The code points that Typst's own fonts cover.
_LATIN_GREEK_AND_CYRILLIC = range(0x530)
_MORE_LATIN_AND_SIGNS = range(0x1E00, 0x2300)


def _string(text: str) -> str:
    """Text as a string, which Typst never reads as markup."""
    escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
    return f'"{escaped}"'


def _words(text: str) -> str:
    """Text as a string, with places to break inside any word that is too long for a line."""
    return _string(_TOO_LONG_FOR_A_LINE.sub(lambda word: _ZERO_WIDTH_SPACE.join(word[0]), text))


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}," for item in items) + ")"


def _boolean(value: bool) -> str:
    return "true" if value else "false"


def _call(function: str, *arguments: str) -> str:
    return f"#{function}({', '.join(arguments)})"


def _cell(cell: Cell, units: str) -> str:
    text = _words(cell_text(cell, units))
    return f"failed({text})" if failing(cell) else text


def _table(table: Table, units: str) -> str:
    alignments = ["right" if table.numeric(n) else "left" for n in range(len(table.headers))]
    return _call(
        "listing",
        _string(table.title),
        _array(alignments),
        _array(map(_string, table.headers)),
        _array(_cell(cell, units) for row in table.rows for cell in row),
        _string(table.note),
        _boolean(len(table.rows) > _MOST_ROWS_KEPT_TOGETHER),
    )


def _inputs(inputs: Inputs) -> str:
    rows = []
    for line in inputs.lines:
        symbol = f"${_MATH.symbol(line.symbol)}$" if line.symbol else '""'
        rows.append(_array([f'"{line.number}"', _words(line.label), symbol, _words(line.value)]))
    return _call("inputs", _string(inputs.title), _array(rows))


def _step(step: Step) -> str:
    """The cells of a line of working: its number, its note unless it is short, and its formula."""
    if not step.parts:
        return f"grid.cell(colspan: 3, {_string(step.note)})"
    mathematics = " ".join(f"$display({piece})$" for piece in _MATH.line(step))
    mathematics = _SPACES_AROUND_TIMES.sub("", mathematics)
    cited = citations(step)
    if not step.is_short:
        return f'"{step.number}",{_string(step.note)},\n[{mathematics} #cited({_string(cited)})]'
    if step.is_test:
        mathematics = f"since {mathematics}"
    return f'"{step.number}",\n[{mathematics} #cited({_string(cited or step.note)})]'


def _working(working: Working) -> str:
    calls = []
    if working.check:
        texts = map(_string, (working.title, working.source, working.outcome))
        calls.append(_call("check", *texts, _boolean(working.check.ok)))
    for are_short, steps in groupby(working.steps, key=lambda step: step.is_short):
        cells = ",\n".join(map(_step, steps))
        calls.append(_call("repeats" if are_short else "steps", f"\n{cells}\n"))
    return "\n".join(calls)


def _heading(heading: Heading) -> str:
    if heading.level == HeadingLevel.TITLE:
        return _call("text", "15pt", 'weight: "bold"', _words(heading.text))
    settings = [f"level: {heading.level:d}"]
    if not heading.is_numbered:
        settings += ["numbering: none", "outlined: false"]
    return _call("heading", *settings, _string(heading.text))


def _block(block: Block, units: str, numbered_headings: int) -> str:
    """One block. The count of numbered headings sets the height of the contents."""
    match block:
        case Heading():
            return _heading(block)
        case Paragraph(text):
            return _call("par", _words(text))
        case VerdictBox(text, state, remarks):
            return _call("verdict", _string(text), _string(state), _array(map(_words, remarks)))
        case Bullets(items):
            return _call("list", f"..{_array(map(_words, items))}")
        case Table():
            return _table(block, units)
        case Drawing():
            return _call("drawing", _string(to_svg(block)), _string(block.caption))
        case SideBySide(columns):
            contents = []
            for column in columns:
                figures = [_block(figure, units, numbered_headings) for figure in column]
                contents.append("[" + "\n".join(figures) + "]")
            return _call("abreast", *contents)
        case Inputs():
            return _inputs(block)
        case Working():
            return _working(block)
        case Listing(text):
            return _call("source", _words(text.rstrip()))
    return _call("contents", str(numbered_headings))


def typst_source(package: Package, paper: str) -> str:
    """The whole Typst document, with its layout and attachments. `paper` is a key of PAPERS."""
    layout = Path(__file__).with_name("layout.typ").read_text(encoding="utf-8")
    header = _array(
        _array([_string(label), _string(text)]) for label, text in package.header.items()
    )
    opening = (
        f"#show: package.with(title: {_string(package.title)}, paper: {_string(PAPERS[paper])}, "
        f"header: {header}, footer: {_string(package.footer)})"
    )
    attachments = [
        _call("pdf.attach", _string(name), f"bytes({_array(map(str, data))})")
        for name, data in package.attachments.items()
    ]
    headings = [block for block in package.blocks if isinstance(block, Heading)]
    numbered_headings = sum(heading.is_numbered for heading in headings)
    blocks = [_block(block, package.units, numbered_headings) for block in package.blocks]
    return "\n\n".join([layout, opening, *attachments, *blocks])


def _needs_system_font(letter: str) -> bool:
    code = ord(letter)
    is_covered = code in _LATIN_GREEK_AND_CYRILLIC or code in _MORE_LATIN_AND_SIGNS
    return not is_covered and letter.isprintable()


def _foreign_letters(package: Package) -> str:
    """The letters of the user's own text that Typst's fonts lack, each once."""
    input_files = [data.decode(errors="ignore") for data in package.attachments.values()]
    users_text = "".join([package.title, *package.header.values(), *input_files])
    return "".join(filter(_needs_system_font, dict.fromkeys(users_text)))


def font_warnings(package: Package) -> list[str]:
    """A warning if no font on this computer has some letter of the user's text."""
    import typst

    letters = _foreign_letters(package)
    if not letters:
        return []
    # A plain PDF gets a box for a letter that no font has, but PDF/A forbids that.
    trial = f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#{_string(letters)}"
    try:
        typst.compile(trial.encode(), format="pdf", pdf_standards=["a-2b"])
    except typst.TypstError as error:
        if "displayed" in str(error):
            return [
                f"No font on this computer has all of '{letters[:20]}', so the PDF shows boxes. "
                "Install a font for that script, such as Noto Sans, or write the report as .html."
            ]
    return []


def to_pdf(package: Package, paper: str) -> bytes:
    """The bytes of the PDF file."""
    import typst

    return bytes(
        typst.compile(
            typst_source(package, paper).encode(),
            format="pdf",
            pdf_tags=False,
            # Looking through the system's fonts is slow.
            ignore_system_fonts=not _foreign_letters(package),
        )
    )
