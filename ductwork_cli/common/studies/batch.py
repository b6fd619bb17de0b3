"""A plant's ducts, side by side on the machine's cores."""

from __future__ import annotations

import os
import signal
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ductwork_cli.checks.calculation import Calculation, Undecided, Verdict
from ductwork_cli.checks.check import governing
from ductwork_cli.common.internal_error import internal_error_text
from ductwork_cli.common.structures import duct_structure, structure_for
from ductwork_cli.session.errors import InputError, Problem
from ductwork_cli.session.fields import Raw
from ductwork_cli.session.file_kinds import DUCT

from .schedule import Schedule, ScheduleRow

_ROWS_WORTH_A_PROCESS = 8  # fewer take less time than a process takes to start
_ROWS_AT_ONCE = 4  # sent to a process together
_MOST_PROCESSES = 61  # the limit of Windows


class RowSummary(NamedTuple):
    """What is kept of one row, so that memory grows only with the summary.

    A row with `errors` was not designed, and its other fields mean nothing.
    """

    row: int
    title: str
    errors: tuple[str, ...] = ()
    is_our_fault: bool = False  # its error is an internal one, and not in its cells
    verdict: Verdict = "fail"
    check: str = ""  # the governing one, in words
    ratio: float = 0.0
    sections: dict[str, tuple[str, ...]] = {}  # by kind of ring
    weight: float = 0.0
    weld: float = 0.0
    warnings: tuple[str, ...] = ()
    undecided: tuple[Undecided, ...] = ()
    by_others: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    uplift: float = 0.0
    noun: str = DUCT


class RowTask(NamedTuple):
    """A row in a form that can be sent to another process. It has `answers` or `errors`."""

    row: int
    title: str
    errors: tuple[str, ...] = ()
    is_our_fault: bool = False
    noun: str = DUCT
    answers: dict[str, Raw] = {}
    folder: Path = Path()
    warnings: tuple[Problem, ...] = ()


class DesignedRow(NamedTuple):
    """What comes back of one row. The last two are empty unless they were asked for."""

    summary: RowSummary
    data: dict[str, Any]  # its JSON
    issued_answers: dict[str, Raw]  # with the picks named


def _task(row: ScheduleRow) -> RowTask:
    session = row.session
    if session is None:
        errors = tuple(map(str, row.problems))
        return RowTask(row.number, row.title, errors, row.is_our_fault)
    return RowTask(
        row.number,
        row.title,
        noun=session.NOUN,
        answers=session.answers,
        folder=session.folder,
        warnings=session.file_warnings,
    )


def _summary(task: RowTask, result: Calculation) -> RowSummary:
    worst = governing(result.checks)
    duct = duct_structure(result.session).summary(result)
    return RowSummary(
        task.row,
        task.title,
        verdict=result.verdict,
        check=f"{worst.member}: {worst.check.lower()}",
        ratio=worst.ratio,
        sections=dict(duct.sections),
        weight=result.steel_weight,
        weld=duct.weld,
        warnings=(*result.warnings, *(f"Not checked: {text}" for text in result.not_checked)),
        undecided=result.undecided,
        by_others=result.by_others,
        cautions=result.cautions,
        uplift=duct.uplift,
        noun=task.noun,
    )


def _not_designed(task: RowTask) -> DesignedRow:
    """A row with errors. Its verdict is `fail`, so that no script can take it for a pass."""
    data = {
        "row": task.row,
        "ok": False,
        "verdict": "fail",
        "undecided": [],
        "by_others": [],
        "title": task.title,
        "errors": list(task.errors),
    }
    summary = RowSummary(task.row, task.title, task.errors, task.is_our_fault)
    return DesignedRow(summary, data, issued_answers={})


def _design(task: RowTask, with_json: bool, with_answers: bool) -> DesignedRow:
    """Design one row. Whatever goes wrong costs this row alone."""
    if task.errors:
        return _not_designed(task)
    try:
        session = structure_for(task.noun).schema.draft(task.answers, task.folder)
        session.file_warnings = task.warnings
        result = duct_structure(session).run_in_batch(session)
        return DesignedRow(
            _summary(task, result),
            data={"row": task.row, **result.to_dict()} if with_json else {},
            issued_answers=result.as_issued().answers if with_answers else {},
        )
    except InputError as error:
        return _not_designed(task._replace(errors=tuple(map(str, error.problems))))
    except Exception as error:
        return _not_designed(task._replace(errors=(internal_error_text(error),), is_our_fault=True))


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _cores() -> int:
    """How many this process may use. Only Linux can say; elsewhere it is all of them."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def designing(
    schedule: Schedule, with_json: bool, with_answers: bool
) -> Iterator[Iterator[DesignedRow]]:
    """The rows in their order, designed on all cores. Leaving the context stops the work."""
    design = partial(_design, with_json=with_json, with_answers=with_answers)
    tasks = map(_task, schedule)
    workers = min(_cores(), len(schedule) // _ROWS_WORTH_A_PROCESS, _MOST_PROCESSES)
    if workers < 2:
        yield map(design, tasks)
        return
    pool = ProcessPoolExecutor(workers, initializer=_leave_interrupts_to_the_parent)
    try:
        yield pool.map(design, tasks, chunksize=_ROWS_AT_ONCE)
    finally:
        pool.shutdown(cancel_futures=True)
