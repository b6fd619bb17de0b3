"""Tests and designs that a mutant is tried on, each with the lines that it reaches."""

from __future__ import annotations

import signal
import sys
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import pytest
from _pytest.tmpdir import tmppath_result_key

from scripts.mutation.mutants import Unit, units


class TooLong(BaseException):
    """No `except Exception` may swallow it."""


def _too_long(*_: object) -> None:
    raise TooLong


@contextmanager
def at_most(seconds: float) -> Iterator[None]:
    """Of processor time, so that a busy machine changes nothing."""
    signal.signal(signal.SIGPROF, _too_long)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


class Source:
    """A file of rules. Its places are known by their text, and so outlive edits elsewhere."""

    def __init__(self, path: Path, name: str) -> None:
        self.path, self.name, self.text = path, name, path.read_text(encoding="utf-8")
        self.module = f"ductwork_cli.{name.removesuffix('.py').replace('/', '.')}"
        self.lines, self.units = self.text.splitlines(), list(units(self.text))

    def place(self, unit: Unit, line: int = 0) -> int:
        text = self.lines[line - 1].strip() if line else ""
        return zlib.crc32(f"{self.name} {unit.owner} {unit.name} {text}".encode())

    def places(self, line: int) -> tuple[int, ...]:
        unit = next((u for u in self.units if u.first <= line <= u.last), None)
        return (self.place(unit), self.place(unit, line)) if unit else ()


class Reach(NamedTuple):
    seconds: float
    places: frozenset[int]


def reach(action: Callable[[], object], sources: list[Source]) -> Reach:
    lines: dict[str, set[int]] = {str(source.path): set() for source in sources}

    def follower(found: set[int]) -> Callable:
        def follow(frame, event, argument):
            found.add(frame.f_lineno)
            return follow

        return follow

    followers = {path: follower(found) for path, found in lines.items()}
    start = time.process_time()
    sys.settrace(lambda frame, event, argument: followers.get(frame.f_code.co_filename))
    try:
        action()
    finally:
        sys.settrace(None)
    seconds = time.process_time() - start
    hit = (p for s in sources for line in lines[str(s.path)] for p in s.places(line))
    return Reach(seconds, frozenset(hit))


Tests = list[pytest.Item]


def sharing_fixtures(items: Tests) -> dict[str, Tests]:
    """Tests of one costly fixture, such as a designed duct, run together under the first's name."""
    groups: dict[object, Tests] = {}
    for item in items:
        cases = getattr(item, "callspec", None)
        fixtures = item._fixtureinfo.name2fixturedefs
        shared = [
            (name, index)
            for name, index in (cases.indices.items() if cases else ())
            if name in fixtures and fixtures[name][-1].scope != "function"
        ]
        groups.setdefault((item.path, *shared) if shared else item, []).append(item)
    return {group[0].nodeid: group for group in groups.values()}


def run_tests(items: Tests) -> None:
    """Without pytest's reports, which cost more than most of these tests."""
    state = items[0].session._setupstate
    try:
        for item in items:
            state.teardown_exact(item if state.stack else None)
            item._initrequest()
            item.stash[tmppath_result_key] = {}  # a report would have put it there
            state.setup(item)
            item.runtest()
    finally:
        state.teardown_exact(None)


def fails(items: Tests, seconds: float) -> bool:
    """It raises TooLong, since a test that runs out of time has shown nothing."""
    try:
        with at_most(seconds):
            run_tests(items)
    except pytest.skip.Exception:
        return False
    except (Exception, pytest.fail.Exception):
        return True
    return False
