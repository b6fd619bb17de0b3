"""What each kind of calculation shows beside its checks.

The outputs know nothing of ducts or frames. A structure hands them a `View`: its result, an
`Outline` for the terminal, and the `Figures` that only a report has room for.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.fixes import Fix
from ductwork_cli.mechanics.terms import Num

from .drawings.geometry import Drawing
from .table import Table


class Outline(NamedTuple):
    """The words and tables that every output shows, and that are quick to make."""

    description: str  # what the structure is, with no full stop
    headline: str  # its main quantities, as a sentence
    chapter_titles: Mapping[str, str]  # the title of each chapter of checks
    sizes: Mapping[str, str]  # by member
    short_names: Mapping[str, str]  # by member, to head a narrow column
    before: Sequence[Table]  # the tables that lead up to the checks; the first is of the loads
    after: Sequence[Table]  # those that follow the checks
    twins: Mapping[str, str] = {}  # for a member, the one across from it


class Derivation(NamedTuple):
    """Traced values, to be worked on numbered lines that the checks then cite."""

    title: str
    terms: Sequence[Num]


class SideBySide(NamedTuple):
    """Two columns, side by side in print. The first is as wide as its tables."""

    columns: Sequence[Sequence[Drawing | Table]]


Figure = Drawing | Table | Derivation | SideBySide | str  # text is a paragraph


def tables_in(figures: Iterable[Figure]) -> Iterator[Table]:
    """The tables among these figures, including those that stand side by side."""
    for figure in figures:
        if isinstance(figure, SideBySide):
            for column in figure.columns:
                yield from tables_in(column)
        elif isinstance(figure, Table):
            yield figure


class Source(NamedTuple):
    """A row of the table under "Basis of design": how far an item can be trusted, and the item."""

    provenance: str
    text: str


# Two of the values of `Source.provenance`.
DEFAULT = "Program default"
SECOND_HAND = "Second-hand source"


def _no_extras(chapter: str) -> Sequence[Figure]:
    return ()


class Figures(NamedTuple):
    """The drawings, tables and derivations that a structure adds to its report."""

    summary: str  # completes the description on the first page
    drawings: Sequence[Drawing]  # full size, for the drafter too
    by_chapter: Mapping[str, Sequence[Figure]]  # what opens each chapter of checks
    closing: Mapping[str, Sequence[Figure]]  # the chapters after the checks, by heading
    sketch: Drawing | None = None  # for the first page
    sources: Sequence[Source] = ()
    loads: Sequence[Figure] = ()  # left out, the outline's first table and the traced loads
    full_report_extras: Callable[[str], Sequence[Figure]] = (
        _no_extras  # of a chapter, in the full report alone
    )


class View(NamedTuple):
    """A result with all that is shown of it. Figures and fixes are worked out only if wanted."""

    result: Calculation
    outline: Outline
    figures: Callable[[], Figures]
    fixes: Callable[[], Sequence[Fix]]
