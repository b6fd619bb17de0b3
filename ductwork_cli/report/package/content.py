"""The calculation package as a list of blocks, for any kind of calculation."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.report import check_tables
from ductwork_cli.report.drawings.charts import ratio_bars
from ductwork_cli.report.table import Table, capitalised
from ductwork_cli.report.verdict import beside_verdict, other_warnings, verdict
from ductwork_cli.report.view import DEFAULT, Derivation, Figures, Outline, Source, View
from ductwork_cli.shapes.metric import Verbatim, with_names_in
from ductwork_cli.version import VERSION

from .blocks import (
    Block,
    Bullets,
    Contents,
    Heading,
    HeadingLevel,
    Listing,
    Package,
    Paragraph,
    VerdictBox,
)
from .chapters import ChapterWriter
from .inputs import input_blocks, symbol_labels
from .working.lines import LineWriter

_HOW_TO_READ = (
    "Every input and every step is a numbered line, written once. After a formula, Mn [45] says that "
    "line 45 defines Mn; a symbol may take another value under another member or combination, so go by "
    "the number. The numbers in a line are in units that agree, and terms that are zero are left out. "
    "Load and resistance factors stand as numbers. A rolled shape's properties have their usual "
    "symbols, with g its weight and y the depth of its centroid from the outer face."
)
_HOW_TO_READ_BRIEF_LINES = (
    " A line marked “as [45], with …” uses the formula of line 45, with the values named in place of "
    "their counterparts there; “also” names the other sides for which a line holds, in this or a "
    "later combination. Members of one section share its lines. The full report "
    "works every check and writes out every line."
)
_OTHER_SOURCES = Source(
    "The rest", "The manual's page Sources says which standards were seen, and in what form."
)
_ASSUMED_INPUTS = Source(DEFAULT, "The inputs listed as assumed, and those marked †.")
_MOST_FAILURES_LISTED = 3  # on the first page
# The boxes at the head of each page: the label of each key.
_HEADER_LABELS = {
    "project.name": "Project",
    "project.number": "Number",
    "project.duct_tag": "Tag",
    "project.revision": "Revision",
}


def provenance(result: Calculation) -> str:
    """The line that ties a report to the program's version and to its input file."""
    digest = hashlib.sha256(result.session.data).hexdigest()
    return f"Ductwork {VERSION}. Input SHA-256 {digest}"


def project_header(result: Calculation) -> dict[str, str]:
    """The text of each box at the head of a page, by its label. It is empty if none was given."""
    return {label: result.session.values[key] or "" for key, label in _HEADER_LABELS.items()}


def _title(result: Calculation) -> str:
    return result.title or capitalised(result.session.NOUN)


def _first_failures(result: Calculation) -> list[str]:
    failures = check_tables.failures(result)
    if len(failures) <= _MOST_FAILURES_LISTED:
        return failures
    return [*failures[:_MOST_FAILURES_LISTED], "The others are marked FAIL above."]


def _front_page(result: Calculation, outline: Outline, figures: Figures) -> Iterator[Block]:
    yield Heading(_title(result), HeadingLevel.TITLE)
    remarks = [str(remark) for remark in beside_verdict(result)]
    yield VerdictBox(verdict(result), result.verdict, remarks)
    sentences = [
        f"{outline.description}.",
        figures.summary,
        outline.headline,
        f"Basis: {result.codes}.",
    ]
    yield Paragraph(" ".join(text for text in sentences if text))
    if figures.sketch:
        yield figures.sketch
    yield check_tables.summary_table(result, outline.sizes)
    said_under_basis = {source.text for source in figures.sources}
    lists = {
        "Failures": _first_failures(result),
        "Warnings": other_warnings(result),
        "Not checked": result.not_checked,
        "Notes": [text for text in result.remarks if text not in said_under_basis],
    }
    for heading, items in lists.items():
        if items:
            yield Heading(heading, HeadingLevel.MINOR)
            yield Bullets(items)
    yield Paragraph(check_tables.DISCLAIMER)


def _basis_of_design(result: Calculation, figures: Figures, full: bool) -> Iterator[Block]:
    codes = Source("Codes", f"{result.codes}.")
    yield Heading("Basis of design")
    yield Table("", ["Source", "Item"], [codes, _ASSUMED_INPUTS, *figures.sources, _OTHER_SOURCES])
    yield Heading("Assumptions", HeadingLevel.MINOR)
    yield Bullets(result.assumptions)
    yield Heading("Reading the working", HeadingLevel.MINOR)
    yield Paragraph(_HOW_TO_READ if full else _HOW_TO_READ + _HOW_TO_READ_BRIEF_LINES)


def _named_files(result: Calculation) -> Iterator[Block]:
    """A paragraph with the digest of each file that the input file names."""
    _input_file, *named_files = result.session.files().items()
    for name, data in named_files:
        yield Paragraph(f"It names the file {name}, of SHA-256 {hashlib.sha256(data).hexdigest()}.")


def _calculation(view: View, figures: Figures, writer: LineWriter, full: bool) -> Iterator[Block]:
    """The loads, the combinations, a chapter for each group of checks, and the closing chapters."""
    result = view.result
    chapters = ChapterWriter(view, writer, full)
    yield Heading("Loads")
    if figures.loads:
        yield from chapters.figures(figures.loads)
    else:
        yield view.outline.before[0]._replace(title="")
        yield from chapters.figures([Derivation("Working", result.load_terms())])
    yield Heading("Load combinations")
    yield check_tables.governing_combinations(result)
    for chapter, checks in check_tables.checks_by_chapter(result).items():
        yield Heading(view.outline.chapter_titles[chapter])
        yield from chapters.figures(figures.by_chapter.get(chapter, ()))
        if full:
            yield from chapters.figures(figures.full_report_extras(chapter))
        yield from chapters.checks(checks)
    for heading, closing_figures in figures.closing.items():
        yield Heading(heading)
        yield from chapters.figures(closing_figures)


def _blocks(view: View, full: bool, attached: bool) -> Iterator[Block]:
    result = view.result
    outline = view.outline
    figures = view.figures()
    writer = LineWriter(result.units, symbol_labels(result.session), brief=not full)
    prints_input_file = full or not attached

    yield from _front_page(result, outline, figures)
    yield Contents()
    if full:
        yield ratio_bars(check_tables.leading_checks(result))

    yield Heading("Inputs")
    yield from input_blocks(result.session, writer)
    if not prints_input_file:
        yield Paragraph("The input file is attached to this PDF.")
        yield from _named_files(result)
    yield from _basis_of_design(result, figures, full)
    yield from _calculation(view, figures, writer, full)

    drawings = [drawing for drawing in figures.drawings if drawing is not figures.sketch]
    if drawings:
        yield Heading("Drawings")
        yield from drawings
    if full:
        yield Heading("All combinations")
        yield from check_tables.combination_tables(
            result, outline.chapter_titles, outline.short_names
        )
    if prints_input_file:
        yield Heading("The input file")
        yield Listing(Verbatim(result.session.text))
        yield from _named_files(result)


def package_of(view: View, full: bool = False, attached: bool = False) -> Package:
    """The whole report of a calculation, with shapes under their metric names if it is in SI.

    `full` works every check and writes out every line. `attached` says that the format carries the
    input file, which then need not be printed.
    """
    result = view.result
    blocks = list(_blocks(view, full, attached))
    return Package(
        title=_title(result),
        units=result.units,
        header=project_header(result),
        footer=provenance(result),
        blocks=with_names_in(result.units, blocks),
        attachments=result.session.files(),
    )
