"""The package as a PDF, set by Typst."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

from ductwork_cli.report.drawings.geometry import Drawing
from ductwork_cli.report.drawings.svg import to_svg
from ductwork_cli.report.table import Table, cell_text, failing
from ductwork_cli.report.view import Abreast

from .blocks import Block, Bullets, Heading, Inputs, Listing, Package, Paragraph, Verdict, Working
from .lines import citations
from .notation import TypstMath
from .working import Step

PAPERS = {"letter": "us-letter", "a4": "a4"}
_MATH = TypstMath()


def _string(text: str) -> str:
    """A Typst string is never read as markup."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def _words(text: str) -> str:
    """With a place to break inside any word too long for a line."""
    return _string(re.sub(r"\S{66,}", lambda word: "\u200b".join(word[0]), text))


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item},' for item in items)})"


def _table(table: Table, units: str) -> str:
    aligns = ("right" if table.numeric(n) else "left" for n in range(len(table.headers)))
    cells = (
        f"failed({text})" if failing(cell) else text
        for row in table.rows
        for cell in row
        for text in [_words(cell_text(cell, units))]
    )
    lists = map(_array, (aligns, map(_string, table.headers), cells))
    long = str(len(table.rows) > 12).lower()
    return f"#listing({_string(table.title)}, {', '.join(lists)}, {_string(table.note)}, {long})"


def _inputs(inputs: Inputs) -> str:
    rows = (
        _array(
            [
                f'"{line.number}"',
                _words(line.label),
                f"${_MATH.symbol(*line.symbol.partition('_')[::2])}$" if line.symbol else '""',
                _words(line.value),
            ]
        )
        for line in inputs.lines
    )
    return f"#inputs({_string(inputs.title)}, {_array(rows)})"


def _line(step: Step) -> str:
    if not step.parts:
        return f"grid.cell(colspan: 3, {_string(step.note)})"
    pieces = " ".join(f"$display({piece})$" for piece in _MATH.line(step))
    pieces = re.sub(r'(?<=") +(?=by\b)|(?<= by) +(?=")', "", pieces)  # Typst keeps these spaces
    cited, note = citations(step), f"{_string(step.note)},"
    if step.is_short:
        cited, note = cited or step.note, ""
    since = "since " * (step.is_short and step.test)
    return f'"{step.number}",{note}\n[{since}{pieces} #cited({_string(cited)})]'


def _working(working: Working) -> str:
    parts = []
    if check := working.check:
        words = map(_string, (working.title, working.source, working.outcome))
        parts.append(f"#check({', '.join(words)}, {str(check.ok).lower()})")
    for brief, steps in groupby(working.steps, lambda step: step.is_short):
        cells = ",\n".join(map(_line, steps))
        parts.append(f"#{'repeats' if brief else 'steps'}(\n{cells}\n)")
    return "\n".join(parts)


def _block(block: Block, units: str, headings: int) -> str:
    match block:
        case Heading(text, 0):
            return f'#text(15pt, weight: "bold", {_words(text)})'
        case Heading(text, level):
            listed = "" if level < 3 else "numbering: none, outlined: false, "
            return f"#heading(level: {level}, {listed}{_string(text)})"
        case Paragraph(text):
            return f"#par({_words(text)})"
        case Verdict(text, state, beside):
            return f"#verdict({_string(text)}, {_string(state)}, {_array(map(_words, beside))})"
        case Bullets(items):
            return f"#list(..{_array(map(_words, items))})"
        case Table():
            return _table(block, units)
        case Drawing():
            return f"#drawing({_string(to_svg(block))}, {_string(block.caption)})"
        case Abreast(columns):
            own = ("\n".join(_block(one, units, headings) for one in some) for some in columns)
            return f"#abreast({', '.join(f'[{column}]' for column in own)})"
        case Inputs():
            return _inputs(block)
        case Working():
            return _working(block)
        case Listing(text):
            return f"#source({_words(text.rstrip())})"
    return f"#contents({headings})"


def typst_source(package: Package, paper: str) -> str:
    header = _array(_array(map(_string, pair)) for pair in package.header.items())
    opening = (
        f"#show: package.with(title: {_string(package.title)}, paper: {_string(PAPERS[paper])}, "
        f"header: {header}, footer: {_string(package.footer)})"
    )
    attached = (
        f"#pdf.attach({_string(name)}, bytes({_array(map(str, data))}))"
        for name, data in package.attachments.items()
    )
    headings = sum(isinstance(b, Heading) and b.level in (1, 2) for b in package.blocks)
    layout = Path(__file__).with_name("layout.typ").read_text(encoding="utf-8")
    return "\n\n".join(
        [layout, opening, *attached, *(_block(b, package.units, headings) for b in package.blocks)]
    )


def _foreign_letters(package: Package) -> str:
    """Typst's own fonts cover Latin, Greek and Cyrillic; looking through the system's is slow."""
    listings = (data.decode(errors="ignore") for data in package.attachments.values())
    own_words = "".join([package.title, *package.header.values(), *listings])
    foreign = (c for c in own_words if ord(c) >= 0x530 and not 0x1E00 <= ord(c) < 0x2300)
    return "".join(filter(str.isprintable, dict.fromkeys(foreign)))


def font_warnings(package: Package) -> list[str]:
    import typst

    if not (letters := _foreign_letters(package)):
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
    import typst

    return bytes(
        typst.compile(
            typst_source(package, paper).encode(),
            format="pdf",
            pdf_tags=False,
            ignore_system_fonts=not _foreign_letters(package),
        )
    )
