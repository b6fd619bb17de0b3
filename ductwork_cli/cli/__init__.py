"""The program's entry: it starts a command, and turns whatever stops one into an exit status."""

import gc
import os
import sys
from collections.abc import Callable, Sequence
from functools import partial
from importlib import import_module
from typing import NoReturn, TextIO

from .exit_status import BAD_INPUT, BROKEN_PIPE, INTERNAL_ERROR, INTERRUPTED

# Each adds its commands to the parser as it is imported, and `--help` lists them in this order.
_COMMAND_MODULES = (
    "duct_commands",
    "batch_command",
    "study_commands",
    "report_command",
    "export_command",
    "support_breech_commands",
)
_REPLAY_FLAGS = ("--json", "--detail", "--strict")


def _plain_replay(arguments: Sequence[str]) -> Callable[[], object] | None:
    """The command `run FILE`, if that is what was typed.

    It needs no parser, and typer's takes longer to start than a replay takes to run.
    """
    files = [word for word in arguments[1:] if word not in _REPLAY_FLAGS]
    if arguments[:1] != ["run"] or len(files) != 1 or not _is_plain_name(files[0]):
        return None
    from ductwork_cli.common.structures import calculate

    from .outcome import present

    def replay() -> None:
        present(
            calculate(files[0]),
            as_json="--json" in arguments,
            detail="--detail" in arguments,
            strict="--strict" in arguments,
        )

    return replay


def _is_plain_name(word: str) -> bool:
    """On Windows it is the parser that expands wildcards, variables and the home folder."""
    return not word.startswith("-") and not set(word) & set("*?[~%$")


def _any_command() -> Callable[[], object]:
    """The parser, with every command."""
    from .app import app

    for name in _COMMAND_MODULES:
        import_module(f".{name}", __name__)
    return partial(app, prog_name="ductwork")


def _run_command() -> None:
    from ductwork_cli.report.screen import prepare_streams

    command = _plain_replay(sys.argv[1:])
    if command is None:
        command = _any_command()
        # Other commands may run for long, and do need their garbage collected.
        gc.freeze()
        gc.set_threshold(50_000)
        gc.enable()
    prepare_streams()
    try:
        command()
    except SystemExit as stop:
        _raise_hidden_error(stop)
        raise
    finally:
        if sys.stdout:
            sys.stdout.flush()  # a full disk may show only now


def _raise_hidden_error(stop: SystemExit) -> None:
    """typer and rich turn two errors into status 1, which we keep for a check that fails."""
    cause = stop.__context__
    if isinstance(cause, BrokenPipeError):
        raise cause
    if cause is not None and isinstance(cause.__cause__, EOFError):
        raise cause.__cause__


def _discard(stream: TextIO) -> None:
    """Send what is left of a stream nowhere, or Python tries again to write it as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _exit_saying(message: str, status: int) -> NoReturn:
    """It uses nothing of ours or of rich's, since that may be what has failed."""
    try:
        print(message, file=sys.stderr, flush=True)
    except OSError:
        _discard(sys.stderr)
    sys.exit(status)


def main() -> None:
    """Run the command of `sys.argv`, and exit. No error ends in a traceback."""
    # Our matrices are tiny, and imports make no garbage: threads and collections only cost time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.disable()
    from ductwork_cli.report.screen import Screen
    from ductwork_cli.session import InputError

    try:
        _run_command()
    except InputError as error:
        Screen(stderr=True).console.print(str(error), style="red", soft_wrap=True)
        sys.exit(BAD_INPUT)
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except BrokenPipeError:
        _discard(sys.stdout)
        sys.exit(BROKEN_PIPE)
    except OSError as error:
        _discard(sys.stdout)
        if error.filename:
            what = f"{error.filename}: cannot be used"
        else:
            what = "The output cannot be written"
        _exit_saying(f"{what}: {error.strerror or error}.", BAD_INPUT)
    except Exception as error:
        from ductwork_cli.common.internal_error import internal_error_text

        # Files are written whole or not at all, and the wizard saves each answer as it is given.
        nothing_lost = "None of your files has been harmed."
        _exit_saying(f"{internal_error_text(error)}\n{nothing_lost}", INTERNAL_ERROR)
    finally:
        gc.freeze()  # so that the last collection has nothing to look through
