"""What is wrong with an input and where, and the phrases that such messages share."""

from collections.abc import Iterable
from typing import NamedTuple

MOST_PROBLEMS_SHOWN = 40
_AFTER_EVERY_LINE = 10**9  # sorts the problems that have no line last
_LONGEST_QUOTE = 60


class Problem(NamedTuple):
    """One fault in an input, or one warning about it."""

    field: str  # a dotted key, or another place such as "row 7"; empty for the whole file
    message: str
    line: int | None = None  # counted from 1

    def __str__(self) -> str:
        parts = []
        if self.line:
            parts.append(f"line {self.line}")
        if self.field:
            parts.append(self.field)
        parts.append(self.message)
        return ": ".join(parts)


class InputError(ValueError):
    """Bad input. `problems` lists every fault found, in the order of their lines."""

    def __init__(self, problems: Iterable[Problem] | str, source: str = "") -> None:
        if isinstance(problems, str):
            problems = [Problem("", problems)]
        self.problems = sorted(problems, key=lambda problem: problem.line or _AFTER_EVERY_LINE)
        self.source = source  # the file's name, as the user gave it
        super().__init__(self.problems)

    def __str__(self) -> str:
        prefix = f"{self.source}: " if self.source else ""
        lines = [f"{prefix}{problem}" for problem in self.problems[:MOST_PROBLEMS_SHOWN]]
        if len(self.problems) > MOST_PROBLEMS_SHOWN:
            lines.append(f"and {len(self.problems) - MOST_PROBLEMS_SHOWN} more")
        return "\n".join(lines)


def without_controls(text: str) -> str:
    """Return the text with a space for each character that a terminal or a solver might act on."""
    return "".join(character if character.isprintable() else " " for character in text)


def printable(text: object) -> str:
    """Return the user's own words made fit for a message: short, and with no control characters."""
    start = str(text)[: _LONGEST_QUOTE + 1]
    shown = without_controls(start)
    if len(shown) > _LONGEST_QUOTE:
        return shown[: _LONGEST_QUOTE - len("...")] + "..."
    return shown


def quoted(text: object) -> str:
    """Return the user's own words, made `printable`, in quotation marks."""
    return f"'{printable(text)}'"


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """Return " Did you mean …?" with the known name nearest to the word, or "" if none is near."""
    import difflib

    spellings = {name.lower(): name for name in known}
    close = difflib.get_close_matches(word[:80].lower(), spellings, n=1, cutoff=0.65)
    return f" Did you mean {spellings[close[0]]}?" if close else ""


def either(words: Iterable[str], joint: str = "or") -> str:
    """Return the words as a list in a sentence: "a, b or c"."""
    *others, last = words
    return f"{', '.join(others)} {joint} {last}" if others else last
