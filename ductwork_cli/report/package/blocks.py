"""The blocks of which a calculation package is made."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from ductwork_cli.checks.calculation import Verdict
from ductwork_cli.checks.check import Check
from ductwork_cli.report.drawings.geometry import Drawing
from ductwork_cli.report.table import Table, ratio_text
from ductwork_cli.report.view import SideBySide

from .working.expressions import Step


class HeadingLevel(IntEnum):
    """The rank of a heading. Each value is its level in Typst."""

    TITLE = 0
    CHAPTER = 1
    SECTION = 2
    MINOR = 3


class Heading(NamedTuple):
    """The title of the package, or of a part of it."""

    text: str
    level: HeadingLevel = HeadingLevel.CHAPTER

    @property
    def is_numbered(self) -> bool:
        """Whether it has a number, and so a line in the contents."""
        return self.level in (HeadingLevel.CHAPTER, HeadingLevel.SECTION)


class Paragraph(NamedTuple):
    """Plain text, which is never read as markup."""

    text: str


class VerdictBox(NamedTuple):
    """The verdict on the first page, boxed with the remarks that must be read with it."""

    text: str
    state: Verdict
    remarks: Sequence[str] = ()


class Bullets(NamedTuple):
    """A list of plain texts."""

    items: Sequence[str]


class InputLine(NamedTuple):
    """One input, on a numbered line that the working cites. It may have no symbol."""

    number: int
    label: str
    symbol: str
    value: str


class Inputs(NamedTuple):
    """A table of inputs."""

    title: str
    lines: Sequence[InputLine]


class Working(NamedTuple):
    """The numbered lines of one check or, if `check` is None, those that several checks share."""

    check: Check | None
    steps: Sequence[Step]
    title: str = ""
    source: str = ""  # its clause and combination

    @property
    def outcome(self) -> str:
        """The check's ratio against 1, with OK or FAIL."""
        assert self.check
        comparison = "≤ 1  OK" if self.check.ok else "> 1  FAIL"
        return f"{ratio_text(self.check.ratio)} {comparison}"


class Listing(NamedTuple):
    """The text of a file, printed as it is."""

    text: str


class Contents:
    """The table of contents, which ends the first page."""


Block = (
    Heading
    | Paragraph
    | VerdictBox
    | Bullets
    | Table
    | Drawing
    | SideBySide
    | Inputs
    | Working
    | Listing
    | Contents
)


class Package(NamedTuple):
    """A whole report, ready to be set in any format."""

    title: str
    units: str
    header: dict[str, str]  # the boxes at the head of each page, by their labels
    footer: str
    blocks: Sequence[Block]
    attachments: dict[str, bytes]  # the input files, by name
