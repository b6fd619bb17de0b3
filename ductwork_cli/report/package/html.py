"""The package as one HTML file, with MathML and SVG inside and no script or link out."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from html import escape
from pathlib import Path

from ductwork_cli.report.drawings.geometry import Drawing
from ductwork_cli.report.drawings.svg import to_svg
from ductwork_cli.report.table import Cell, Table, cell_text, failing
from ductwork_cli.report.view import SideBySide

from .blocks import (
    Block,
    Bullets,
    Contents,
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
from .working.notation import MathML

_MATH = MathML()


def _cell(cell: Cell, column_class: str, units: str) -> str:
    classes = f"{column_class} fail" if failing(cell) else column_class
    return f'<td class="{classes}">{escape(cell_text(cell, units))}</td>'


def _table(table: Table, units: str) -> str:
    classes = ["number" if table.numeric(n) else "" for n in range(len(table.headers))]
    head = "".join(
        f'<th class="{classes[n]}">{escape(header)}</th>' for n, header in enumerate(table.headers)
    )
    rows = []
    for row in table.rows:
        cells = zip(row, classes, strict=True)
        rows.append("".join(_cell(cell, column_class, units) for cell, column_class in cells))
    return (
        f'<table class="data"><caption>{escape(table.title)}</caption>'
        f"<thead><tr>{head}</tr></thead>"
        f"<tbody><tr>{'</tr><tr>'.join(rows)}</tr></tbody></table>"
        f'<p class="note">{escape(table.note)}</p>'
    )


def _inputs(inputs: Inputs) -> str:
    rows = []
    for line in inputs.lines:
        symbol = f"<math>{_MATH.symbol(line.symbol)}</math>" if line.symbol else ""
        rows.append(
            f'<tr id="n{line.number}"><td>{line.number}</td><td>{escape(line.label)}</td>'
            f"<td>{symbol}</td><td>{escape(line.value)}</td></tr>"
        )
    return f'<table class="data"><caption>{escape(inputs.title)}</caption>{"".join(rows)}</table>'


def _step(step: Step) -> str:
    """A line of working, in which each citation such as [45] is a link to that line."""
    note = f"<small>{escape(step.note)}</small>"
    if not step.parts:
        return f'<div class="step">{note}</div>'
    pieces = " ".join(f"<math>{piece}</math>" for piece in _MATH.line(step))
    cited = re.sub(r"\[(\d+)\]", r'<a href="#n\1">[\1]</a>', escape(citations(step)))
    return (
        f'<div class="step" id="n{step.number}"><b>{step.number}</b>{note}'
        f"<div><span>{pieces}</span> <cite>{cited}</cite></div></div>"
    )


def _working(working: Working) -> str:
    lines = []
    if working.check:
        classes = "check" if working.check.ok else "check fail"
        lines.append(
            f'<div class="{classes}">'
            f"<span><b>{escape(working.title)}</b> {escape(working.source)}</span>"
            f"<b>{escape(working.outcome)}</b></div>"
        )
    lines += map(_step, working.steps)
    return "\n".join(lines)


def _items(items: Iterable[str]) -> str:
    return "".join(f"<li>{escape(item)}</li>" for item in items)


def _verdict_box(box: VerdictBox) -> str:
    classes = "verdict" if box.state == "pass" else f"verdict {box.state}"
    remarks = f'<ul class="beside">{_items(box.remarks)}</ul>' if box.remarks else ""
    return f'<p class="{classes}">{escape(box.text)}</p>{remarks}'


def _heading(heading: Heading, number: str | None) -> str:
    tag = f"h{heading.level + 1}"
    if number:
        return f'<{tag} id="s{number}">{number} {escape(heading.text)}</{tag}>'
    return f"<{tag}>{escape(heading.text)}</{tag}>"


def _heading_numbers(package: Package) -> dict[int, str]:
    """The number, such as "3" or "3.1", of each heading that has one, by its place in the blocks."""
    numbers = {}
    chapter = 0
    section = 0
    for place, block in enumerate(package.blocks):
        if not isinstance(block, Heading):
            continue
        if block.level == HeadingLevel.CHAPTER:
            chapter += 1
            section = 0
            numbers[place] = str(chapter)
        elif block.level == HeadingLevel.SECTION:
            section += 1
            numbers[place] = f"{chapter}.{section}"
    return numbers


def _contents(package: Package, numbers: Mapping[int, str]) -> str:
    links = []
    for place, block in enumerate(package.blocks):
        if isinstance(block, Heading) and block.is_numbered:
            number = numbers[place]
            links.append(
                f'<a class="level{block.level:d}" href="#s{number}">'
                f"{number} {escape(block.text)}</a>"
            )
    return f"<nav><h2>Contents</h2>{''.join(links)}</nav>"


def _block(block: Block, units: str) -> str:
    """Any block but a heading or the contents, which depend on the blocks around them."""
    match block:
        case Paragraph(text):
            return f"<p>{escape(text)}</p>"
        case VerdictBox():
            return _verdict_box(block)
        case Bullets(items):
            return f"<ul>{_items(items)}</ul>"
        case Table():
            return _table(block, units)
        case Drawing():
            caption = f"<figcaption>{escape(block.caption)}</figcaption>"
            return f"<figure>{to_svg(block)}{caption}</figure>"
        case SideBySide(columns):  # on a screen, one stands under the other
            return "".join(_block(figure, units) for column in columns for figure in column)
        case Inputs():
            return _inputs(block)
        case Working():
            return _working(block)
        case Listing(text):
            return f"<pre>{escape(text)}</pre>"
    raise TypeError(f"{block!r} is not a block that stands alone")


def _body(package: Package) -> str:
    numbers = _heading_numbers(package)
    elements = []
    for place, block in enumerate(package.blocks):
        if isinstance(block, Heading):
            elements.append(_heading(block, numbers.get(place)))
        elif isinstance(block, Contents):
            elements.append(_contents(package, numbers))
        else:
            elements.append(_block(block, package.units))
    return "\n".join(elements)


def to_html(package: Package) -> bytes:
    """The bytes of the HTML file."""
    boxes = package.header | {"By": "", "Checked": ""}
    head = "".join(f"<td><small>{name}</small>{escape(text)}</td>" for name, text in boxes.items())
    style = Path(__file__).with_name("style.css").read_text(encoding="utf-8")
    # A browser repeats a table's head and foot on every printed page.
    page = f"""<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>{escape(package.title)}</title><style>{style}</style></head><body><table class="page">
<thead><tr><td><table class="head"><tr>{head}</tr></table></td></tr></thead>
<tfoot><tr><td class="foot">{escape(package.footer)}</td></tr></tfoot>
<tbody><tr><td>
{_body(package)}
</td></tr></tbody></table></body></html>
"""
    # SVG within HTML needs no namespace, and without it the file names no address at all.
    return page.replace(' xmlns="http://www.w3.org/2000/svg"', "").encode()
