"""The package as one HTML file, with MathML and SVG inside and no script or link out."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html import escape
from pathlib import Path

from ductwork_cli.report.drawings.geometry import Drawing
from ductwork_cli.report.drawings.svg import to_svg
from ductwork_cli.report.table import Table, cell_text, failing
from ductwork_cli.report.view import Abreast

from .blocks import Block, Bullets, Heading, Inputs, Listing, Package, Paragraph, Verdict, Working
from .lines import citations
from .notation import MathML

_MATH = MathML()


def _table(table: Table, units: str) -> str:
    aligns = ["number" if table.numeric(n) else "" for n in range(len(table.headers))]
    head = "".join(
        f'<th class="{a}">{escape(h)}</th>' for a, h in zip(aligns, table.headers, strict=True)
    )
    rows = (
        "".join(
            f'<td class="{align}{" fail" * failing(cell)}">{escape(cell_text(cell, units))}</td>'
            for align, cell in zip(aligns, row, strict=True)
        )
        for row in table.rows
    )
    return (
        f'<table class="data"><caption>{escape(table.title)}</caption><thead><tr>{head}</tr></thead>'
        f'<tbody><tr>{"</tr><tr>".join(rows)}</tr></tbody></table><p class="note">{escape(table.note)}</p>'
    )


def _inputs(inputs: Inputs) -> str:
    rows = (
        f'<tr id="n{line.number}"><td>{line.number}</td><td>{escape(line.label)}</td><td>'
        + (line.symbol and f"<math>{_MATH.symbol(*line.symbol.partition('_')[::2])}</math>")
        + f"</td><td>{escape(line.value)}</td></tr>"
        for line in inputs.lines
    )
    return f'<table class="data"><caption>{escape(inputs.title)}</caption>{"".join(rows)}</table>'


def _working(working: Working) -> str:
    lines = []
    if check := working.check:
        name, source, outcome = map(escape, (working.title, working.source, working.outcome))
        style = "check" if check.ok else "check fail"
        lines.append(
            f'<div class="{style}"><span><b>{name}</b> {source}</span><b>{outcome}</b></div>'
        )
    for step in working.steps:
        note = f"<small>{escape(step.note)}</small>"
        if not step.parts:
            lines.append(f'<div class="step">{note}</div>')
            continue
        pieces = " ".join(f"<math>{piece}</math>" for piece in _MATH.line(step))
        cited = re.sub(r"\[(\d+)\]", r'<a href="#n\1">[\1]</a>', escape(citations(step)))
        lines.append(
            f'<div class="step" id="n{step.number}"><b>{step.number}</b>{note}'
            f"<div><span>{pieces}</span> <cite>{cited}</cite></div></div>"
        )
    return "\n".join(lines)


def _numbers(package: Package) -> dict[int, str]:
    """Of the numbered headings, by their place among the blocks."""
    chapter, section, numbers = 0, 0, {}
    for place, block in enumerate(package.blocks):
        if isinstance(block, Heading) and block.level in (1, 2):
            chapter, section = (chapter + 1, 0) if block.level == 1 else (chapter, section + 1)
            numbers[place] = f"{chapter}.{section}".removesuffix(".0")
    return numbers


def _items(items: Iterable[str]) -> str:
    return "".join(f"<li>{escape(item)}</li>" for item in items)


def _block(block: Block, number: str, contents: str, units: str) -> str:
    match block:
        case Heading(text, level):
            name = f' id="s{number}">{number} ' if number else ">"
            return f"<h{level + 1}{name}{escape(text)}</h{level + 1}>"
        case Paragraph(text):
            return f"<p>{escape(text)}</p>"
        case Verdict(text, state, beside):
            style = "verdict" if state == "pass" else f"verdict {state}"
            lines = f'<ul class="beside">{_items(beside)}</ul>' if beside else ""
            return f'<p class="{style}">{escape(text)}</p>{lines}'
        case Bullets(items):
            return f"<ul>{_items(items)}</ul>"
        case Table():
            return _table(block, units)
        case Drawing():
            return (
                f"<figure>{to_svg(block)}<figcaption>{escape(block.caption)}</figcaption></figure>"
            )
        case Abreast(columns):
            return "".join(_block(one, "", "", units) for some in columns for one in some)
        case Inputs():
            return _inputs(block)
        case Working():
            return _working(block)
        case Listing(text):
            return f"<pre>{escape(text)}</pre>"
    return f"<nav><h2>Contents</h2>{contents}</nav>"


def to_html(package: Package) -> bytes:
    numbers = _numbers(package)
    contents = "".join(
        f'<a class="level{block.level}" href="#s{numbers[n]}">{numbers[n]} {escape(block.text)}</a>'
        for n, block in enumerate(package.blocks)
        if n in numbers and isinstance(block, Heading)
    )
    body = "\n".join(
        _block(b, numbers.get(n, ""), contents, package.units) for n, b in enumerate(package.blocks)
    )
    fields = package.header | {"By": "", "Checked": ""}
    head = "".join(
        f"<td><small>{name}</small>{escape(value)}</td>" for name, value in fields.items()
    )
    style = Path(__file__).with_name("style.css").read_text(encoding="utf-8")
    # A browser repeats a table's head and foot on every printed page.
    return f"""<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>{escape(package.title)}</title><style>{style}</style></head><body><table class="page">
<thead><tr><td><table class="head"><tr>{head}</tr></table></td></tr></thead>
<tfoot><tr><td class="foot">{escape(package.footer)}</td></tr></tfoot>
<tbody><tr><td>
{body}
</td></tr></tbody></table></body></html>
""".replace(' xmlns="http://www.w3.org/2000/svg"', "").encode()
