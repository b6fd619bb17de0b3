"""Show that what an earlier release offered still works.

    python -m scripts.upkeep.try_release adbba24

It runs that commit beside this checkout, and lists each flag, JSON key, Python name and saved
answer that has gone. Numbers are not compared, since a corrected result is no break.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).resolve().parents[2]

COMMANDS = (
    "design", "run", "tables", "optimize", "rate", "batch", "compare", "report", "export",
    "support", "breech", "shapes",
)  # fmt: skip
WITH_JSON = (
    "run published-example.yaml", "run as-built-1983.yaml", "run current-lrfd.yaml", "run si-duct.yaml",
    "run large-duct-with-struts.yaml", "run tall-bare-duct.yaml", "tables current-asd.yaml", "rate saved/published.yaml",
    "optimize published-example.yaml", "compare current-asd.yaml current-lrfd.yaml", "support support-frame.yaml",
    "breech stack-breech.yaml", "batch plant-schedule.csv --base published-example.yaml",
)  # fmt: skip
SAVING = (
    "optimize published-example.yaml --save saved/published.yaml",
    "optimize current-asd.yaml --save saved/asd.yaml",
    "batch plant-schedule.csv --base published-example.yaml -o summary.xlsx --sessions saved",
)
PYTHON_NAMES = """
import inspect, json, ductwork_cli as d
session = d.load("published-example.yaml")
result = d.run(session.with_answers({"duct.span": "40 ft"}))
try:
    d.run(session.with_answers({"duct.span": "wide"}))
except d.InputError as error:
    problem = error.problems[0]
things = dict(package=d, session=session, result=result, check=result.checks[0], problem=problem,
              optimum=d.optimize(session), rating=d.rate(d.load("saved/published.yaml")))
names = {key: dict.fromkeys(x for x in dir(one) if x[0] != "_") for key, one in things.items()}
for call in (d.load, d.run, d.optimize, d.rate, session.with_answers):
    names[call.__name__] = dict.fromkeys(map(str, enumerate(inspect.signature(call).parameters)))
print(json.dumps(names))
"""
ANSWERS = "import sys, json, ductwork_cli as d; print(json.dumps(dict.fromkeys(d.load(sys.argv[1]).answers)))"


def output(tree: Path, folder: Path, *arguments: str) -> str:
    settings = os.environ | {"PYTHONPATH": str(tree), "COLUMNS": "200"}
    command = [sys.executable, *arguments]
    done = subprocess.run(command, cwd=folder, env=settings, capture_output=True, encoding="utf-8")
    if done.returncode > 1 or "Traceback" in done.stderr:
        raise SystemExit(f"In {tree}, {arguments} gave:\n{done.stderr}")
    return done.stdout


def keys(value: Any, above: str = "") -> set[str]:
    if isinstance(value, list):
        return set().union(*(keys(one, above) for one in value))
    if not isinstance(value, dict):
        return set()
    return set().union(*({above + k} | keys(v, f"{above}{k}.") for k, v in value.items()))


def offered(tree: Path, folder: Path, saved: list[Path]) -> Iterator[tuple[str, set[str]]]:
    def ductwork(line: str) -> str:
        return output(tree, folder, "-m", "ductwork_cli", *line.split())

    for command in ("", *COMMANDS):
        yield (
            f"{command} --help",
            set(re.findall(r"(?<= )--?[a-z][\w-]*", ductwork(f"{command} --help"))),
        )
    for line in WITH_JSON:
        yield line, keys(json.loads(ductwork(f"{line} --json")))
    yield "Python", keys(json.loads(output(tree, folder, "-c", PYTHON_NAMES)))
    for file in saved:
        yield file.name, keys(json.loads(output(tree, folder, "-c", ANSWERS, str(file))))


def main(commit: str) -> int:
    with tempfile.TemporaryDirectory() as name:
        old, folder = Path(name) / "release", Path(name) / "work"
        subprocess.run(["git", "archive", "-o", f"{old}.zip", commit], cwd=ROOT, check=True)
        shutil.unpack_archive(f"{old}.zip", old)
        shutil.copytree(old / "sample_sessions", folder)
        for source, package in (("data", "data"), ("sample_sessions", "samples")):
            (old / source).rename(old / "ductwork_cli" / package)  # as pip lays them out
        (folder / "saved").mkdir()
        for line in SAVING:
            output(old, folder, "-m", "ductwork_cli", *line.split())
        files = sorted(folder.rglob("*.yaml"))
        ducts = [x for x in files if "pressure" in yaml.safe_load(x.read_text(encoding="utf-8"))]
        # The release's own page says which Python names it offers: the rest are internal.
        page = (old / "docs" / "scripting.md").read_text(encoding="utf-8")
        gone, listed = 0, set(re.findall(r"\w+", page.partition("## Python")[2]))
        for (what, before), (_, now) in zip(
            offered(old, folder, ducts), offered(ROOT, folder, ducts), strict=True
        ):
            if what == "Python":
                before = {x for x in before if re.findall(r"\w+", x)[-1] in listed}
            print(
                f"{what}: {len(before)} offered; gone: {', '.join(sorted(before - now)) or 'none'}"
            )
            gone += len(before - now)
    return int(gone > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
