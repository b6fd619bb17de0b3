"""The terminal. Users' text is never read as markup, and no number is cut."""

from __future__ import annotations

import codecs
import io
import os
import sys
import textwrap
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext

from rich.console import Console
from rich.text import Text

from ductwork_cli.shapes.metric import with_names_for

from .table import Table
from .text_table import laid_out

_LEAST_WIDTH = 80  # letters; also the width of redirected output
_SPELLED = {"§": "sec. ", "·": "-", "°": "", "×": "x", "−": "-", "′": "'", "γ": "g", "φ": "phi"}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """An ASCII spelling of the letters that a legacy code page lacks, and where to resume."""
    assert isinstance(error, UnicodeEncodeError)
    lacking = error.object[error.start : error.end]
    spelled = "".join(_SPELLED.get(letter, letter) for letter in lacking)
    decomposed = unicodedata.normalize("NFKD", spelled)
    unaccented = "".join(letter for letter in decomposed if not unicodedata.combining(letter))
    return unaccented.encode("ascii", "replace").decode(), error.end


def prepare_streams() -> None:
    """Sets up standard output and standard error, so that no letter can make a write fail."""
    codecs.register_error("ductwork", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a redirected stream a code page that most alphabets do not fit.
            keep = stream.isatty() or "PYTHONIOENCODING" in os.environ
            stream.reconfigure(encoding=stream.encoding if keep else "utf-8", errors="ductwork")


class Screen:
    """Prints text and tables: styled on a terminal, and plain when redirected."""

    def __init__(self, stderr: bool = False) -> None:
        self.console = Console(stderr=stderr, markup=False, highlight=False, emoji=False)
        self.units = "US"  # of the latest table or session, for the names of shapes
        terminal_width = self.console.width if self.console.is_terminal else 0
        self.console.width = max(terminal_width, _LEAST_WIDTH)

    def say(self, text: str = "", style: str = "", indent: str = "") -> None:
        """Prints wrapped text. `indent` leads the first line, and the rest line up under its end."""
        wrapper = textwrap.TextWrapper(
            self.console.width,
            initial_indent=indent,
            subsequent_indent=" " * len(indent),
            break_long_words=False,
            break_on_hyphens=False,
        )
        room = self.console.width - len(indent)
        lines = []
        for line in with_names_for(self.units, text).split("\n"):
            if line and len(line) <= room:
                lines.append(indent + line)
            else:
                lines.append(wrapper.fill(line))
        self._write(Text("\n".join(lines), style))

    def _write(self, text: Text) -> None:
        if self.console.is_terminal:
            self.console.print(text, soft_wrap=True)
        else:
            self.console.file.write(f"{text.plain}\n")

    def heading(self, text: str) -> None:
        self.say(f"\n{text}", "bold")

    def items(self, heading: str, items: Iterable[str], style: str = "") -> None:
        """Prints a list under its heading, or nothing if the list is empty."""
        for n, item in enumerate(items):
            if n == 0:
                self.heading(heading)
            self.say(item, style, "- ")

    def table(self, table: Table, units: str) -> None:
        """Prints a table with its title and note. One that does not fit runs over, whole."""
        self.units = units
        ascii_only = self.console.options.ascii_only or not self.console.is_terminal
        pieces = laid_out(table, units, self.console.width, rule="-" if ascii_only else "─")
        self.heading(table.title)
        if self.console.is_terminal:
            self._write(Text.assemble(*pieces))
        else:
            self._write(Text("".join(piece.text for piece in pieces)))
        if table.note:
            self.say(table.note, "dim")

    def spinner(self, message: str) -> AbstractContextManager[object]:
        """Shows a spinner, for a step that may take over a second."""
        return self.console.status(Text(message)) if self.console.is_terminal else nullcontext()

    @contextmanager
    def progress(self, message: str) -> Iterator[Callable[[str], None]]:
        """Shows a spinner, and gives the function that changes its words."""
        if not self.console.is_terminal:
            yield lambda _: None
            return
        with self.console.status(Text(message)) as status:
            yield lambda words: status.update(Text(words))

    def say_packed(self, entries: Iterable[Text]) -> None:
        """Prints as many entries to a line as fit, and breaks none of them."""
        line = Text()
        for entry in entries:
            if line and line.cell_len + 1 + entry.cell_len > self.console.width:
                self._write(line)
                line = Text()
            line = Text(" ").join([line, entry]) if line else entry
        self._write(line)

    def height_of(self, show: Callable[[Screen], object]) -> int:
        """The number of lines that `show` would print on this screen. Nothing is printed."""
        printed = io.StringIO()
        trial = Screen()
        trial.console = Console(file=printed, width=self.console.width, force_terminal=False)
        show(trial)
        return printed.getvalue().count("\n")
