"""Put many drawn sessions through every command and report format, and list the faults.

    python -m scripts.upkeep.try_sessions [--first 0] [--count 1000] [--jobs N] [--keep FOLDER]

FOLDER gets a log of the finished seeds, and a folder for each seed with a fault, which holds its
session files and tracebacks. The same command resumes a run that was stopped. To try seeds again
after a change to the program, give a new FOLDER. The exit status is 1 if there was a fault.
"""

import argparse
import json
import multiprocessing
import os
import shutil
import signal
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

LOG_FILE = "finished.jsonl"
VERDICTS = ("pass", "incomplete", "fail", "refused", "crashed")
INTERRUPTED = 130
SEEDS_FOR_A_WORKER = 20  # after which it is replaced, since its memory grows with each session

Record = dict[str, Any]  # a line of the log


def try_seed(seed: int, keep: Path) -> Record:
    """Try one seed, and keep its files if it shows a fault."""
    # These load numpy, which must come after `main` has limited its threads.
    from tests.builders.drawn_sessions import draw_session
    from tests.drivers.every_command import try_every_command

    drawn = draw_session(seed)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        trial = try_every_command(drawn, folder)
        if trial.faults:
            kept = keep / f"seed-{seed}"
            kept.mkdir(exist_ok=True)
            for path in [*folder.glob("*.yaml"), *folder.glob("*.csv")]:
                shutil.copy(path, kept)
            accounts = [f"{fault}\n{fault.details}\n" for fault in trial.faults]
            (kept / "faults.txt").write_text("\n".join(accounts), encoding="utf-8")
    return {
        "seed": seed,
        "kind": trial.noun,
        "verdict": trial.verdict,
        "faults": [str(fault) for fault in trial.faults],
        "causes": sorted({fault.place or fault.what.partition(":")[0] for fault in trial.faults}),
        "refusals": trial.refusals,
        "cpu_seconds": {name: round(spent, 3) for name, spent in trial.cpu_seconds.items()},
    }


def ignore_ctrl_c() -> None:
    """An idle worker leaves Ctrl-C to the process that started it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def try_seeds(seeds: list[int], jobs: int, keep: Path) -> Iterator[Record]:
    """The record of each seed, as it is finished."""
    # Windows can only spawn its workers, so every system does the same.
    context = multiprocessing.get_context("spawn")
    with context.Pool(jobs, ignore_ctrl_c, maxtasksperchild=SEEDS_FOR_A_WORKER) as pool:
        yield from pool.imap_unordered(partial(try_seed, keep=keep), seeds)


def read_log(log: Path) -> dict[int, Record]:
    """The records of earlier runs, by seed."""
    records = {}
    lines = log.read_text(encoding="utf-8").splitlines() if log.exists() else []
    for line in lines:
        try:
            record = json.loads(line)
        except ValueError:
            continue  # the run was stopped in the middle of this line
        records[record["seed"]] = record
    return records


def print_counts(title: str, counts: Counter[str]) -> None:
    if counts:
        print(f"\n{title}")
    for name, count in counts.most_common():
        print(f"{count:>6}  {name}")


def print_summary(records: list[Record]) -> None:
    """Print the counts by kind and verdict, the refusals, the time and the faults."""
    counts = Counter((record["kind"], record["verdict"]) for record in records)
    print("\n" + " " * 20 + "".join(f"{verdict:>12}" for verdict in VERDICTS))
    for kind in sorted({record["kind"] for record in records}):
        print(f"{kind:<20}" + "".join(f"{counts[kind, verdict]:>12}" for verdict in VERDICTS))

    refusals: Counter[str] = Counter()
    seconds: Counter[str] = Counter()
    causes: Counter[str] = Counter()
    for record in records:
        refusals.update(record["refusals"].keys())
        seconds.update(record["cpu_seconds"])
        causes.update(record["causes"])
    print_counts(f"Sessions refused, by command ({LOG_FILE} has the messages)", refusals)
    print("\nCPU seconds for the average session")
    for command, spent in [*seconds.most_common(), ("in all", seconds.total())]:
        print(f"{spent / max(len(records), 1):>6.2f}  {command}")
    print_counts("Sessions with a fault, by its cause", causes)
    faulty = sum(1 for record in records if record["faults"])
    print(f"\n{len(records)} sessions, {faulty} with a fault")


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--count", type=int, default=1000, help="how many seeds")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1, help="how many processes")
    parser.add_argument("--keep", type=Path, default=Path("build/drawn-sessions"), metavar="FOLDER")
    options = parser.parse_args()
    if options.jobs < 1:
        parser.error("--jobs must be 1 or more")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A fault may quote characters that a Windows console lacks.
    sys.stdout.reconfigure(errors="backslashreplace", line_buffering=True)

    options.keep.mkdir(parents=True, exist_ok=True)
    log = options.keep / LOG_FILE
    records = read_log(log)
    seeds = range(options.first, options.first + options.count)
    left = [seed for seed in seeds if seed not in records]
    print(f"Trying {len(left)} of {len(seeds)} seeds. The log is {log}.")

    stopped = False
    try:
        for record in try_seeds(left, options.jobs, options.keep):
            records[record["seed"]] = record
            for fault in record["faults"]:
                print(fault)
            # The line break comes first, so that a line that was cut short spoils no other.
            with log.open("a", encoding="utf-8") as file:
                file.write("\n" + json.dumps(record))
    except KeyboardInterrupt:
        stopped = True

    finished = [records[seed] for seed in seeds if seed in records]
    print_summary(finished)
    if stopped:
        print("Stopped. The same command resumes.")
        return INTERRUPTED
    return int(any(record["faults"] for record in finished))


if __name__ == "__main__":
    sys.exit(main())
