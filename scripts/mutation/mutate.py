"""Mutation testing of the design rules. It is not part of CI, and it needs a POSIX system.

    pip install -e ".[test,mutation]"
    python -m scripts.mutation.mutate                    # every mutant that has no result yet
    python -m scripts.mutation.mutate rectangular/rules/checks/welds.py # one file, or a folder
    python -m scripts.mutation.mutate --sample 0.25      # a random quarter, the same in every run
    python -m scripts.mutation.mutate --retry            # the less safe survivors too, after adding tests
    python -m scripts.mutation.mutate --show "less safe" # list them, and run nothing

Mutants are made in memory, so no source file is changed. Results are kept in build/mutation/, and a
mutant's result stands until the text of its function changes. The exit status is 1 if a mutant
that is less safe survives. docs/mutation.md gives the method and the counts.
"""

from __future__ import annotations

import argparse
import json
import multiprocessing
import os
import pkgutil
import re
import resource
import sys
import time
import warnings
from collections import Counter
from importlib import import_module
from pathlib import Path

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
ROOT = Path(__file__).resolve().parents[2]

import pytest  # noqa: E402

from scripts.mutation.bench import KILLED, LESS_SAFE, REFUSED, SAFER, UNCHANGED, Bench, Outcome  # noqa: E402
from scripts.mutation.mutants import mutants  # noqa: E402
from scripts.mutation.trials import Source  # noqa: E402

PACKAGE, KEPT = ROOT / "ductwork_cli", ROOT / "build" / "mutation"
# A file belongs to the first area that matches it.
AREAS = {
    "Connections": r"rectangular/(connections/|design/selection/connections\.py)",
    "Runs of several spans": r"rectangular/bases/aisc/run/|.*/run_statics|mechanics/beams/run\.py",
    "Stiffener families": r"rectangular/bases/aisc/(flanged|free_edged|tubes|section_rules)|shapes/profiles",
    "Codes": r"codes/",
    "Reactions and uplift": r"rectangular/design/(bearings/|results/(interface_loads|reactions))|common/load_path/",
    "Rest of the 2022 bases": r"rectangular/bases/aisc/|common/loads/asce_",
    "1986 basis": r"rectangular/bases/rader/",
    "Rules common to all bases": r"rectangular/rules/(?!checks/bounds|memo)|common/(loads|steel)/",
    "Checks and verdict": r"checks/(check|limit|combinations)\.py|rectangular/design/.*/(undecided|free_ends)\.py",
    "Mechanics": r"mechanics/(?!terms|units|fitted)",
    "Support frames": r"support/(rules/|reactions\.py)",
    "Breeches": r"breech/(rules|flat_bar|fitted)\.py",
    "Round ducts": r"round/(rules/|design/(notes|reactions)\.py)",
}
# These test how results are read, shown or searched for. Those marked slow are left out too.
OTHER_TESTS = (
    "cli/*",
    "formats/*",
    "report/*",
    "session/*",
    "wizard/*",
    "test_*.py",
    "*/search/*",
    "*/studies/*",
    "*/test_batch.py",
    "*/test_export.py",
    "*/test_invariants.py",
    "*/test_precedents.py",
    "*/test_wizard.py",
    "*/test_2022_ducts_against_oracle.py",
)
UNTRIED = "not tried"
_MEMORY = 6 * 2**30
_running: Run


def area_of(name: str) -> str | None:
    return next((area for area, pattern in AREAS.items() if re.match(pattern, name)), None)


def sources() -> list[Source]:
    names = (path.relative_to(PACKAGE).as_posix() for path in sorted(PACKAGE.rglob("*.py")))
    return [Source(PACKAGE / x, x) for x in names if area_of(x) and "__init__" not in x]


def _kept_at(source: Source) -> Path:
    return KEPT / f"{source.name.replace('/', '.')}.json"


def results(source: Source) -> dict[str, dict]:
    return json.loads(path.read_text()) if (path := _kept_at(source)).exists() else {}


class Run:
    """A pytest plugin: it takes the collected tests, and runs them in its own way."""

    def __init__(
        self, every: list[Source], chosen: list[Source], options: argparse.Namespace
    ) -> None:
        self.every, self.chosen, self.options = every, chosen, options

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        global _running
        if session.testsfailed:
            raise session.Interrupted("some tests cannot be collected")
        warnings.simplefilter("ignore")  # only a wrong result or an error may kill a mutant
        for found in pkgutil.walk_packages([str(PACKAGE)], "ductwork_cli."):
            if not found.name.endswith("__main__"):
                import_module(found.name)
        _running, self.bench = self, Bench(session.items, self.every, KEPT)
        print(
            f"{len(self.bench.tests)} of {len(self.bench.items)} tests are quick and pass",
            flush=True,
        )
        with multiprocessing.get_context("fork").Pool(
            self.options.jobs, maxtasksperchild=1
        ) as pool:
            for line in pool.imap_unordered(_one_file, range(len(self.chosen))):
                print(line, flush=True)
        return True

    def one_file(self, source: Source) -> str:
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
        start, old, new = time.process_time(), results(source), {}
        for mutant in mutants(source.name, source.text):
            known = old.get(mutant.key, {"status": UNTRIED, "why": ""})
            outcome = Outcome(known["status"], known["why"])
            gone = "::" in outcome.why and outcome.why not in self.bench.tests
            drawn = outcome.status == UNTRIED and mutant.is_among(self.options.sample)
            if drawn or gone or outcome.status in self.options.retry:
                outcome = self.bench.judge(source, mutant, outcome, self.options.patience)
            new[mutant.key] = {"line": mutant.line, "change": mutant.change, **outcome._asdict()}
            if len(new) % 20 == 0:  # so that a run that is stopped loses little
                _kept_at(source).write_text(json.dumps(old | new, indent=0))
        _kept_at(source).write_text(json.dumps(new, indent=0))
        counts = dict(Counter(one["status"] for one in new.values()))
        return f"{source.name}: {counts} in {time.process_time() - start:.0f} s"


def _one_file(number: int) -> str:
    return _running.one_file(_running.chosen[number])


def table(every: list[Source]) -> str:
    counts: dict[str, Counter[str]] = {area: Counter() for area in (*AREAS, "All")}
    for source in every:
        for area in (area_of(source.name), "All"):
            counts[area].update(one["status"] for one in results(source).values())
    rows = [
        "| Area | Mutants | Tried | Killed | Survive: safer, or an error | Survive: no change | Survive: less safe |",
        "| --- | ---: | ---: | ---: | ---: | ---: | ---: |",
    ]
    for area, n in counts.items():
        survivors = n[SAFER] + n[REFUSED], n[UNCHANGED], n[LESS_SAFE]
        figures = n.total(), n.total() - n[UNTRIED], n[KILLED], *survivors
        rows += [f"| {area} | {' | '.join(f'{x:,}' for x in figures)} |"] * bool(n)
    return "\n".join(rows)


def main() -> int:
    statuses = (LESS_SAFE, SAFER, REFUSED, UNCHANGED, KILLED)
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("paths", nargs="*", help="under ductwork_cli/; all the rules if left out")
    parser.add_argument("--retry", nargs="*", choices=statuses, help="try these again")
    parser.add_argument("--show", nargs="*", choices=statuses, help="list these, and run nothing")
    parser.add_argument("--sample", type=float, default=1, help="the share of mutants to try")
    parser.add_argument("--patience", type=float, default=1, help="multiplies a survivor's time")
    parser.add_argument("--jobs", type=int, default=1, help="files to work on at once")
    options = parser.parse_args()
    options.retry = [LESS_SAFE] if options.retry == [] else options.retry or []
    every, wanted = sources(), [x.removeprefix("ductwork_cli/") for x in options.paths or [""]]
    chosen = list(dict.fromkeys(s for start in wanted for s in every if s.name.startswith(start)))
    if not chosen:
        parser.error("no file of rules is there; try codes/, rectangular/rules/ or mechanics/")
    if options.show is None:
        KEPT.mkdir(parents=True, exist_ok=True)
        os.chdir(ROOT)
        arguments = ["-qq", "-s", "--assert=plain", "-pno:cacheprovider", "-pno:xdist", "tests"]
        arguments += ["-m", "not slow"]
        arguments += [f"--ignore-glob=tests/{pattern}" for pattern in OTHER_TESTS]
        if status := pytest.main(arguments, [Run(every, chosen, options)]):
            return status
    found = [(source, one) for source in chosen for one in results(source).values()]
    for source, one in found:
        if one["status"] in (options.show or ()):
            print(f"{source.name}:{one['line']}: {one['change']}  [{one['status']}; {one['why']}]")
    print(table(every))
    return int(any(one["status"] == LESS_SAFE for _, one in found))


if __name__ == "__main__":
    sys.exit(main())
