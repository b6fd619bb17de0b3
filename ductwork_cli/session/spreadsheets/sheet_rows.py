"""A row of a spreadsheet, and the limits on their number."""

from __future__ import annotations

from ductwork_cli.session.errors import InputError

MOST_ROWS = 2_500  # AISC's database has 2,299 shapes
MOST_COLUMNS = 200


class Unreadable(str):
    """In place of a cell that holds no usable value: says why."""


class Repeated(str):
    """A cell merged with the one on its left, whose text it shows."""


class Rounded(str):
    """A number that its cell shows with too few figures to recognise it."""


Row = tuple[int, list[str]]  # its number in the file, and its cells


def too_large(what: str, most: int, source: str) -> InputError:
    return InputError(f"has more than the limit of {most:,} {what}. Split it.", source)
