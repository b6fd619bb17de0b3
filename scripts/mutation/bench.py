"""Try each mutant on the tests and on the corpus, in one warm process."""

from __future__ import annotations

import inspect
import os
import pickle
import re
import time
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import closing
from functools import cache, partial
from pathlib import Path
from random import Random
from typing import NamedTuple
from unittest import mock

import pytest

from scripts.mutation import patching, safety, trials
from scripts.mutation.mutants import Mutant, Unit
from scripts.mutation.patching import Switch
from scripts.mutation.trials import Reach, Source, TooLong

KILLED, LESS_SAFE, SAFER, REFUSED, UNCHANGED = "killed", "less safe", "safer", "error", "unchanged"
_SLOWEST_TEST = 1.5  # seconds; slower ones are left out
_FOCUSED = 0.1  # seconds; a test as quick as this is mostly of one rule
# Seconds for a mutant: on the likeliest tests, on the focused ones, on the corpus, and on the other
# tests if it is less safe.
_FIRST_TESTS, _FOCUSED_TESTS, _CORPUS, _ALL_TESTS = 0.15, 0.7, 0.9, 2.0


class Outcome(NamedTuple):
    status: str
    why: str  # the test that killed it, or what the corpus showed


_text = cache(inspect.getsource)


def _stamp(code: object) -> int:
    return zlib.crc32(_text(code).encode())


def _family(name: str) -> str:
    return name.split("[")[0]


class Bench:
    def __init__(self, items: list[pytest.Item], sources: list[Source], folder: Path) -> None:
        self.sources, self.items = sources, trials.sharing_fixtures(items)
        self.probes = safety.probes(folder / "picks.pickle")
        self.true: dict[str, safety.Figures] = {}
        self._every_place = {
            p for s in sources for n in range(len(s.lines)) for p in s.places(n + 1)
        }
        patching.prepare()
        self._kept_at = folder / "reach.pickle"
        self._kept = pickle.loads(self._kept_at.read_bytes()) if self._kept_at.exists() else {}
        self.tests = dict(self._passing_tests())
        self._focused = {name for name, x in self.tests.items() if x.seconds < _FOCUSED}
        self.designs = dict(self._designs())
        (draft := folder / f"reach.{os.getpid()}").write_bytes(pickle.dumps(self._kept))
        draft.replace(self._kept_at)
        self._sound: dict[str, bool] = {}
        self._names: dict[tuple[Source, Unit], set[str]] = {}
        self._kills: Counter[tuple] = Counter()
        self._tries: Counter[tuple] = Counter()

    def _is_stale(self, name: str, stamp: int) -> bool:
        """Its own text has changed, or a line that it reached."""
        then, found = self._kept.get(name, (None, None))
        return then != stamp or bool(found and not found.places <= self._every_place)

    def _passing_tests(self) -> Iterator[tuple[str, Reach]]:
        """None may start a process."""
        with mock.patch("subprocess.Popen", side_effect=TooLong):
            for name, items in self.items.items():
                if self._is_stale(name, stamp := _stamp(items[0].function)):
                    patching.forget()
                    try:
                        with trials.at_most(_SLOWEST_TEST):
                            found = trials.reach(partial(trials.run_tests, items), self.sources)
                    except (TooLong, pytest.skip.Exception):
                        found = None
                    except (Exception, pytest.fail.Exception):
                        print(f"{name} fails with no mutant, and is left out")
                        continue
                    self._kept[name] = stamp, found
                if found := self._kept[name][1]:
                    yield name, found

    def _designs(self) -> Iterator[tuple[str, Reach]]:
        stamp = _stamp(safety.corpus)
        for name, probe in self.probes.items():
            if self._is_stale(name, stamp):
                patching.forget()
                self._kept[name] = stamp, trials.reach(probe, self.sources)
            yield name, self._kept[name][1]

    def _places(self, source: Source, mutant: Mutant) -> Iterator[set[int]]:
        """Where a trial must go to meet the mutant, and then ever wider guesses."""
        unit = mutant.unit
        if unit.runs:
            yield {source.place(unit, mutant.line)}
            yield {source.place(unit)}
        else:
            users = self._users(source, self._made_from(source, unit))
            methods = {source.place(u) for u in source.units if u.owner == unit.name}
            yield methods | {s.place(u, n) for s, u, n in users if u.runs}
        yield {source.place(u) for u in source.units}

    def _users(self, source: Source, names: set[str]) -> list[tuple[Source, Unit, int]]:
        """The lines that have one of this file's names."""
        word = re.compile(rf"\b({'|'.join(names)})\b")
        seen_in = [source] if all(name.startswith("_") for name in names) else self.sources
        return [
            (s, unit, line)
            for s in seen_in
            for unit in s.units
            for line in range(unit.first, unit.last + 1)
            if word.search(s.lines[line - 1])
        ]

    def _made_from(self, source: Source, unit: Unit) -> set[str]:
        """The names that this unit defines, and the constants that are made from them."""
        if (source, unit) not in self._names:
            names = set(unit.name.split(","))
            body = "\n".join(source.lines[unit.first - 1 : unit.last])
            names |= set(re.findall(r"^    ([A-Z_]+) = ", body, re.MULTILINE))  # of a class
            users = (u.name for _, u, _ in self._users(source, names) if u.name.isupper())
            self._names[source, unit] = names.union(*(name.split(",") for name in users))
        return self._names[source, unit]

    def _reaching(self, among: dict[str, Reach], source: Source, mutant: Mutant) -> list[str]:
        for places in self._places(source, mutant):
            if found := [name for name, x in among.items() if not places.isdisjoint(x.places)]:
                return found
        return []

    def _likeliest(self, names: list[str], among: dict[str, Reach], mutant: Mutant) -> list[str]:
        """By how often each has noticed mutants nearby, for its cost. Cases of one test take turns."""
        unit, worth, families = mutant.unit.name, {}, defaultdict(list)
        for name in names:
            chance = 0.5 if name in self._focused else 0.1
            for key in (_family(name),), (name,), (unit, name), (mutant.line, name):
                chance = (self._kills[key] + 2 * chance) / (self._tries[key] + 2)
            worth[name] = chance / (among[name].seconds + 0.003)
            families[_family(name)].append(name)
        for family in families.values():
            for turn, name in enumerate(sorted(family, key=worth.get, reverse=True)):
                worth[name] /= (1 + turn) ** 0.5
        return sorted(names, key=worth.get, reverse=True)

    def _learn(self, name: str, mutant: Mutant, noticed: bool) -> None:
        for key in {(_family(name),), (name,), (mutant.unit.name, name), (mutant.line, name)}:
            self._tries[key] += 1
            self._kills[key] += noticed

    def _is_sound(self, name: str, switch: Switch) -> bool:
        """A test that fails with no mutant in place proves nothing."""
        if name not in self._sound:
            switch.off()
            self._sound[name] = not trials.fails(self.items[name], 4 * _SLOWEST_TEST)
        return self._sound[name]

    def _killer(self, waiting: list[str], switch: Switch, seconds: float) -> str:
        """Takes those that it tries from `waiting`."""
        end, missed = time.process_time() + seconds, []
        while waiting and time.process_time() < end:
            if not self._sound.get(name := waiting.pop(0), True):
                continue
            switch.on()
            start = time.process_time()
            try:
                failed = trials.fails(self.items[name], 2 * _SLOWEST_TEST)
                killed = failed and self._is_sound(name, switch)
            except TooLong:
                continue
            if not failed:
                self.tests[name] = self.tests[name]._replace(seconds=time.process_time() - start)
            if killed:
                for other in (*missed, name):
                    self._learn(other, switch.mutant, other == name)
                return name
            missed.append(name)
        return ""

    def _on_corpus(self, names: list[str], switch: Switch, seconds: float) -> Outcome:
        spent, outcome = 0.0, Outcome(UNCHANGED, "")
        for n, name in enumerate(names):
            if spent > seconds:
                return outcome._replace(why=outcome.why or f"{n} of {len(names)} parts")
            if name not in self.true:
                switch.off()
                self.true[name] = self.probes[name]()
            switch.on()
            start = time.process_time()
            try:
                with trials.at_most(2 * _SLOWEST_TEST):
                    figures = self.probes[name]()
            except (Exception, TooLong) as error:
                outcome, seconds = Outcome(REFUSED, f"{name}: {type(error).__name__}"), seconds / 2
            else:
                if figures != self.true[name]:
                    self._learn(name, switch.mutant, True)
                    if how := safety.eased(self.true[name], figures):
                        return Outcome(LESS_SAFE, f"{name}: {how}")
                    outcome = Outcome(SAFER, name)
            spent += time.process_time() - start
        return outcome._replace(why=outcome.why or f"all {len(names)} parts")

    def _tests_for(self, source: Source, mutant: Mutant) -> list[str]:
        tests = self._likeliest(self._reaching(self.tests, source, mutant), self.tests, mutant)
        if mutant.unit.runs or not mutant.unit.name.isupper():
            return tests
        # A test of a table may run none of its file's lines.
        word = re.compile(rf"\b({'|'.join(self._made_from(source, mutant.unit))})\b")
        naming = [x for x in self.tests if word.search(_text(self.items[x][0].function))]
        return [*(x for x in naming if x in self._focused), *tests]

    def judge(self, source: Source, mutant: Mutant, before: Outcome, patience: float) -> Outcome:
        tests, designs = (
            self._tests_for(source, mutant),
            self._reaching(self.designs, source, mutant),
        )
        reaching = set(tests)
        Random(f"{mutant.key}{before}").shuffle(designs)  # a retry meets other designs
        designs.sort(key=lambda name: not self._kills[mutant.line, name])
        if before.why in self.tests:
            tests.insert(0, before.why)
        elif (witness := before.why.split(":")[0]) in self.designs:
            designs.insert(0, witness)
        with closing(Switch(source.module, mutant)) as switch:
            try:
                switch.on()
            except (ArithmeticError, LookupError, TypeError, ValueError):
                return Outcome(KILLED, "fails on import")
            killer = self._killer(tests, switch, _FIRST_TESTS)
            focused = [name for name in tests if name in self._focused]
            tests = [name for name in tests if name not in focused]
            if not (killer := killer or self._killer(focused, switch, _FOCUSED_TESTS * patience)):
                outcome = self._on_corpus(designs, switch, _CORPUS * patience)
                if outcome.status == LESS_SAFE:
                    # A test traced before its rule was edited is known only by the function.
                    nearby = [
                        x for x, r in self.tests.items() if source.place(mutant.unit) in r.places
                    ]
                    rest = [*focused, *tests, *(x for x in nearby if x not in reaching)]
                    rest = self._likeliest(rest, self.tests, mutant)
                    killer = self._killer(rest, switch, _ALL_TESTS * patience)
        return Outcome(KILLED, killer) if killer else outcome
