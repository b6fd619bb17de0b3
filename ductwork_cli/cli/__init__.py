"""Thin commands, and exit codes."""

import gc
import os
import sys
from collections.abc import Callable, Sequence
from functools import partial
from importlib import import_module
from typing import TextIO

_MODULES = (
    "duct_commands",
    "batch_command",
    "study_commands",
    "report_command",
    "export_command",
    "support_breech_commands",
)
_REPLAY_FLAGS = ("--json", "--detail", "--strict")
_INTERRUPTED = 130


def _plain_replay(arguments: Sequence[str]) -> Callable[[], object] | None:
    """`run FILE` and its flags need no parser, and typer's takes longer to start than they do."""
    files = [word for word in arguments[1:] if word not in _REPLAY_FLAGS]
    if arguments[:1] != ["run"] or len(files) != 1 or not _is_plain_name(files[0]):
        return None
    from ductwork_cli.common.structures import calculate

    from .outcome import present

    return lambda: present(calculate(files[0]), *(flag in arguments for flag in _REPLAY_FLAGS))


def _is_plain_name(word: str) -> bool:
    """On Windows it is the parser that expands wildcards, variables and the home folder."""
    return not word.startswith("-") and not set(word) & set("*?[~%$")


def _any_command() -> Callable[[], object]:
    from .app import app

    for name in _MODULES:
        import_module(f".{name}", __name__)
    return partial(app, prog_name="ductwork")


def _discard(stream: TextIO) -> None:
    """Or Python tries once more, as it exits, to write what is left."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def main() -> None:
    # Our matrices are tiny, and imports make no garbage: threads and collections only cost time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.disable()
    from ductwork_cli.report.screen import Screen, prepare_streams
    from ductwork_cli.session import InputError

    from .outcome import BAD_INPUT, FAILED

    if not (command := _plain_replay(sys.argv[1:])):
        command = _any_command()
        gc.freeze()
        gc.set_threshold(50_000)
        gc.enable()
    prepare_streams()
    try:
        try:
            command()
        finally:
            if sys.stdout:
                sys.stdout.flush()  # a full disk may show only now
    except InputError as error:
        Screen(stderr=True).console.print(str(error), style="red", soft_wrap=True)
        sys.exit(BAD_INPUT)
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        _discard(sys.stdout)
        sys.exit(FAILED)
    except OSError as error:
        _discard(sys.stdout)
        what = (
            f"{error.filename}: cannot be used"
            if error.filename
            else "The output cannot be written"
        )
        try:
            print(f"{what}: {error.strerror or error}.", file=sys.stderr, flush=True)
        except OSError:
            _discard(sys.stderr)
        sys.exit(BAD_INPUT)
    finally:
        gc.freeze()  # so that the last collection has nothing to look through
