"""Telling the user of a fault in the program itself."""

import os
import traceback
from pathlib import PurePath

from ductwork_cli.session.errors import without_controls
from ductwork_cli.version import VERSION

TRACEBACK_VARIABLE = "DUCTWORK_TRACEBACK"
_PACKAGE = "ductwork_cli"
_LONGEST_MESSAGE = 120


def internal_error_text(error: BaseException) -> str:
    """What to say of an exception that no input should cause, with what a maintainer needs.

    The whole traceback is added only if the environment asks for it.
    """
    first_line = str(error).partition("\n")[0][:_LONGEST_MESSAGE]
    # The message may quote the user's text, which the terminal must not act on.
    message = without_controls(first_line)
    text = (
        "An internal error stopped the calculation. This is our fault, and not your input's. "
        "Please report it, with the file and these words: "
        f"Ductwork {VERSION}, {type(error).__name__}{_place(error)}: {message}"
    )
    if os.environ.get(TRACEBACK_VARIABLE):
        text += "\n" + "".join(traceback.format_exception(error))
    return text


def _place(error: BaseException) -> str:
    """The innermost line of our own code, as in " at round/flow.py:12"."""
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        _, package, file = PurePath(frame.filename).as_posix().rpartition(f"{_PACKAGE}/")
        if package:
            return f" at {file}:{frame.lineno}"
    return ""
