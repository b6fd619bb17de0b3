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
from ductwork_cli.common.structures import duct_structure, structure_for
from ductwork_cli.session.errors import Problem
from ductwork_cli.session.fields import Raw
from ductwork_cli.session.file_kinds import DUCT

from .schedule import Schedule, ScheduleRow

_ROWS_WORTH_A_PROCESS, _ROWS_AT_ONCE = 8, 4
_MOST_PROCESSES = 61  # the limit of Windows


class RowSummary(NamedTuple):
    """What is kept of one row, so that memory grows only with the summary."""

    row: int
    title: str
    errors: tuple[str, ...] = ()
    verdict: Verdict = "fail"
    check: str = ""
    ratio: float = 0.0
    sections: dict[str, tuple[str, ...]] = {}
    weight: float = 0.0
    weld: float = 0.0
    warnings: tuple[str, ...] = ()
    undecided: tuple[Undecided, ...] = ()
    by_others: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    uplift: float = 0.0
    noun: str = DUCT


class RowTask(NamedTuple):
    """A row as another process gets it. It has `answers` or `errors`."""

    row: int
    title: str
    answers: dict[str, Raw]
    folder: Path
    errors: tuple[str, ...]
    warnings: tuple[Problem, ...] = ()
    noun: str = DUCT


class DesignedRow(NamedTuple):
    outcome: RowSummary
    data: dict[str, Any]  # its JSON, if that is wanted
    issued: dict[str, Raw]  # its answers with the picks named, if those are wanted


def _job(row: ScheduleRow) -> RowTask:
    answers, folder = (row.session.answers, row.session.folder) if row.session else ({}, Path())
    warnings = row.session.file_warnings if row.session else ()
    noun, errors = row.session.NOUN if row.session else DUCT, tuple(map(str, row.problems))
    return RowTask(row.number, row.title, answers, folder, errors, warnings, noun)


def _outcome(job: RowTask, result: Calculation) -> RowSummary:
    worst, summary = governing(result.checks), duct_structure(result.session).summary(result)
    return RowSummary(
        job.row,
        job.title,
        verdict=result.verdict,
        check=f"{worst.member}: {worst.check.lower()}",
        ratio=worst.ratio,
        sections=dict(summary.sections),
        weight=result.steel_weight,
        weld=summary.weld,
        warnings=(*result.warnings, *(f"Not checked: {text}" for text in result.not_checked)),
        undecided=result.undecided,
        by_others=result.by_others,
        cautions=result.cautions,
        uplift=summary.uplift,
        noun=job.noun,
    )


def _design(job: RowTask, with_data: bool, with_answers: bool) -> DesignedRow:
    if job.errors:
        data = {"row": job.row, "ok": False, "verdict": "fail", "undecided": [], "by_others": []}
        data |= {"title": job.title, "errors": list(job.errors)}
        return DesignedRow(RowSummary(job.row, job.title, job.errors), data, {})
    session = structure_for(job.noun).schema.draft(job.answers, job.folder)
    session.file_warnings = job.warnings
    result = duct_structure(session).run_in_batch(session)
    return DesignedRow(
        _outcome(job, result),
        {"row": job.row, **result.to_dict()} if with_data else {},
        result.as_issued().answers if with_answers else {},
    )


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


@contextmanager
def designing(
    schedule: Schedule, with_data: bool, with_answers: bool
) -> Iterator[Iterator[DesignedRow]]:
    """The rows in their order, designed on all cores."""
    design = partial(_design, with_data=with_data, with_answers=with_answers)
    jobs = map(_job, schedule)
    if (workers := min(_cores(), len(schedule) // _ROWS_WORTH_A_PROCESS, _MOST_PROCESSES)) < 2:
        yield map(design, jobs)
        return
    pool = ProcessPoolExecutor(workers, initializer=_leave_interrupts_to_the_parent)
    try:
        yield pool.map(design, jobs, chunksize=_ROWS_AT_ONCE)
    finally:
        pool.shutdown(cancel_futures=True)
