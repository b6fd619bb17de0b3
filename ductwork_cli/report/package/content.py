"""The calculation package as a list of blocks, for any kind of calculation."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.check import by_member
from ductwork_cli.report import check_tables
from ductwork_cli.report.drawings.charts import ratio_bars
from ductwork_cli.report.table import Table, sentence
from ductwork_cli.report.verdict import beside_verdict, other_warnings, verdict
from ductwork_cli.report.view import DEFAULT, Derivation, Figures, Outline, Source, View
from ductwork_cli.shapes.metric import Verbatim, with_names_in
from ductwork_cli.version import VERSION

from .blocks import Block, Bullets, Contents, Heading, Listing, Package, Paragraph, Verdict
from .chapters import Chapters
from .inputs import input_blocks, symbol_labels
from .lines import Writer

_HOW_TO_READ = (
    "Every input and every step is a numbered line, written once. After a formula, Mn [45] says that "
    "line 45 defines Mn; a symbol may take another value under another member or combination, so go by "
    "the number. The numbers in a line are in units that agree, and terms that are zero are left out. "
    "Load and resistance factors stand as numbers. A rolled shape's properties have their usual "
    "symbols, with g its weight and y the depth of its centroid from the outer face."
)
_BRIEFLY = (
    " A line marked “as [45], with …” uses the formula of line 45, with the values named in place of "
    "their counterparts there; “also” names the other sides for which a line holds, in this or a "
    "later combination. Members of one section share its lines. The full report "
    "works every check and writes out every line."
)
_REST = Source(
    "The rest", "The manual's page Sources says which standards were seen, and in what form."
)
_ASSUMED = Source(DEFAULT, "The inputs listed as assumed, and those marked †.")


def provenance(result: Calculation) -> str:
    digest = hashlib.sha256(result.session.data).hexdigest()
    return f"Ductwork {VERSION}. Input SHA-256 {digest}"


def project_header(result: Calculation) -> dict[str, str]:
    names = {"name": "Project", "number": "Number", "duct_tag": "Tag", "revision": "Revision"}
    return {label: result.session.values[f"project.{key}"] or "" for key, label in names.items()}


def _front_page(result: Calculation, outline: Outline, figures: Figures) -> Iterator[Block]:
    yield Heading(result.title or sentence(result.session.NOUN), 0)
    yield Verdict(verdict(result), result.verdict, list(map(str, beside_verdict(result))))
    yield Paragraph(
        " ".join(
            filter(
                None,
                [
                    f"{outline.description}.",
                    figures.summary,
                    outline.headline,
                    f"Basis: {result.codes}.",
                ],
            )
        )
    )
    if figures.sketch:
        yield figures.sketch
    yield check_tables.summary_table(result, outline.sizes)
    said = {source.text for source in figures.sources}
    failures = [check_tables.failure(c) for c in by_member(result.checks) if not c.ok]
    failures[3:] = ["The others are marked FAIL above."] if len(failures) > 3 else []
    for name, items in (
        ("Failures", failures),
        ("Warnings", other_warnings(result)),
        ("Not checked", result.not_checked),
        ("Notes", [text for text in result.remarks if text not in said]),
    ):
        if items:
            yield from (Heading(name, 3), Bullets(items))
    yield Paragraph(check_tables.DISCLAIMER)


def _basis(result: Calculation, figures: Figures, full: bool) -> Iterator[Block]:
    sources = [Source("Codes", f"{result.codes}."), _ASSUMED, *figures.sources, _REST]
    yield Heading("Basis of design")
    yield Table("", ["Source", "Item"], sources)
    yield from (Heading("Assumptions", 3), Bullets(result.assumptions))
    yield Heading("Reading the working", 3)
    yield Paragraph(_HOW_TO_READ + _BRIEFLY * (not full))


def _input_file(result: Calculation, listed: bool) -> Iterator[Block]:
    if listed:
        yield from (Heading("The input file"), Listing(Verbatim(result.session.text)))
    else:
        yield Paragraph("The input file is attached to this PDF.")
    for name, data in list(result.session.files().items())[1:]:
        yield Paragraph(f"It names the file {name}, of SHA-256 {hashlib.sha256(data).hexdigest()}.")


def _blocks(view: View, full: bool, attached: bool) -> Iterator[Block]:
    result, outline, figures = view.result, view.outline, view.figures()
    writer = Writer(result.units, symbol_labels(result.session), brief=not full)
    chapters, listed = Chapters(view, writer, full), full or not attached
    yield from _front_page(result, outline, figures)
    yield Contents()
    if full:
        yield ratio_bars(check_tables.leading_checks(result))
    yield Heading("Inputs")
    yield from input_blocks(result.session, writer)
    if not listed:
        yield from _input_file(result, listed)
    yield from _basis(result, figures, full)
    yield Heading("Loads")
    yield from chapters.figures(
        figures.loads
        or [outline.before[0]._replace(title=""), Derivation("Working", result.load_terms())]
    )
    yield Heading("Load combinations")
    yield check_tables.governing_combinations(result)
    for stage, checks in check_tables.stages(result).items():
        yield Heading(outline.stage_titles[stage])
        yield from chapters.figures(figures.by_stage.get(stage, ()))
        yield from chapters.figures(figures.extras(stage) if full else ())
        yield from chapters.checks(checks)
    for heading, group in figures.closing.items():
        yield Heading(heading)
        yield from chapters.figures(group)
    if drawings := [drawing for drawing in figures.drawings if drawing is not figures.sketch]:
        yield Heading("Drawings")
        yield from drawings
    if full:
        yield Heading("All combinations")
        yield from check_tables.combination_tables(
            result, outline.stage_titles, outline.short_names
        )
    if listed:
        yield from _input_file(result, listed)


def package_of(view: View, full: bool = False, attached: bool = False) -> Package:
    """`attached` says that the format carries the input file, which then need not be printed."""
    result = view.result
    return Package(
        result.title or sentence(result.session.NOUN),
        result.units,
        project_header(result),
        provenance(result),
        with_names_in(result.units, list(_blocks(view, full, attached))),
        result.session.files(),
    )
