"""Show that a change alters no result: JSON, terminal text and reports, before and after.

    python -m scripts.upkeep.compare_outputs write BEFORE --source PATH   # a checkout of the older commit
    python -m scripts.upkeep.compare_outputs write AFTER
    python -m scripts.upkeep.compare_outputs compare BEFORE AFTER

It runs the commands on every sample and on 100 seeded ducts. JSON numbers may differ by one part in
10⁹; all else must be equal to the letter.
"""

import argparse
import contextlib
import io
import json
import math
import os
import shutil
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import openpyxl
import pypdf
import yaml

ROOT = Path(__file__).resolve().parents[2]
EACH_BASIS = 50
REPORTS = ("html", "pdf", "xlsx", "dxf")


def seeded_sessions() -> Iterator[tuple[str, dict[str, Any]]]:
    """Every third has its members selected, and every fifth has its welds designed and a fan."""
    from tests.oracles.aisc_2022 import ducts as new
    from tests.oracles.rader_1986 import ducts as old

    for seed in range(EACH_BASIS):
        for name, ducts in (("1986", old), ("2022", new)):
            session = ducts.session(ducts.random_duct(seed))
            for ring in ("stiffeners", "bearing") if seed % 3 == 0 else ():
                del session[ring]["sections"]
            if seed % 5 == 0:
                session["welds"] = {"design": "yes"}
                session["vibration"] = {"fan_speed": "900 rpm", "blades": 12}
            if seed % 4 == 1 and name == "1986":
                session["plate"]["ends"] = "free"
            yield f"{name}-{seed}.yaml", session


def commands(inputs: Path) -> Iterator[list[str]]:
    for path in sorted(inputs.glob("*.yaml")):
        file, sample = path.name, not path.name[0].isdigit()
        yield from (["run", file, flag] for flag in ("--json", "--detail"))
        yield from (["report", file, "-o", f"out.{x}"] for x in REPORTS[: 4 if sample else 1])
        if sample and "pressure" in yaml.safe_load(path.read_text(encoding="utf-8")):
            yield from ([command, file] for command in ("run", "tables", "rate"))
            yield from ([command, file, "--json"] for command in ("tables", "rate", "optimize"))
            yield ["export", file, "-o", "out.inp", "--free-ends", "--moment", "midspan"]
    yield ["batch", "plant-schedule.csv", "--base", "current-asd.yaml"]
    yield ["compare", "current-asd.yaml", "published-example.yaml"]
    yield ["optimize", "current-lrfd.yaml", "--families", "all", "--corners", "both"]


def text_of(path: Path) -> str:
    if path.suffix == ".pdf":
        return "\n".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    if path.suffix == ".xlsx":
        return "\n".join(str(row) for sheet in openpyxl.load_workbook(path) for row in sheet.values)
    text = path.read_text(encoding="utf-8")
    # The rest of a DXF holds dates and identifiers.
    return text[text.index("ENTITIES") : text.index("OBJECTS")] if path.suffix == ".dxf" else text


def output_of(arguments: list[str]) -> str:
    from ductwork_cli.cli import main

    sys.argv, printed, status = ["ductwork", *arguments], io.StringIO(), None
    with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(io.StringIO()) as errors:
        try:
            main()
        except SystemExit as stop:
            status = stop.code
    if "--json" in arguments:
        return json.dumps([status, errors.getvalue(), json.loads(printed.getvalue() or "null")])
    parts = [f"status {status}", errors.getvalue(), printed.getvalue()]
    for path in Path().glob("out.*"):
        parts.append(text_of(path))
        path.unlink()
    return "\n".join(parts)


def write(folder: Path, source: Path, only: str) -> None:
    inputs = shutil.copytree(source / "sample_sessions", folder / "inputs", dirs_exist_ok=True)
    sys.path.insert(0, str(source))
    for name, session in seeded_sessions():
        (inputs / name).write_text(yaml.safe_dump(session), encoding="utf-8")
    os.chdir(inputs)
    for arguments in (one for one in commands(inputs) if only in " ".join(one)):
        ending = "json" if "--json" in arguments else "txt"
        target = folder / f"{'_'.join(arguments)}.{ending}"
        target.write_text(output_of(arguments), encoding="utf-8")


def same(a: Any, b: Any) -> bool:
    if isinstance(a, dict) and isinstance(b, dict):
        return list(a) == list(b) and all(same(a[key], b[key]) for key in a)
    if isinstance(a, list) and isinstance(b, list):
        return len(a) == len(b) and all(map(same, a, b))
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-12)
    return bool(a == b)


def compare(before: Path, after: Path) -> int:
    names = sorted({path.name for folder in (before, after) for path in folder.glob("*.*")})
    differing = 0
    for name in names:
        paths = before / name, after / name
        if not all(path.exists() for path in paths):
            print(f"missing: {name}")
            differing += 1
            continue
        texts = [path.read_text(encoding="utf-8") for path in paths]
        if not same(*(map(json.loads, texts) if name.endswith(".json") else texts)):
            print(f"differs: {name}")
            differing += 1
    print(f"{len(names)} outputs, {differing} different")
    return int(bool(differing))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=("write", "compare"))
    parser.add_argument("folders", nargs="+", type=lambda name: Path(name).resolve())
    parser.add_argument("--source", type=lambda name: Path(name).resolve(), default=ROOT)
    parser.add_argument("--only", default="", help="write only the commands that hold this text")
    options = parser.parse_args()
    if options.action == "compare":
        sys.exit(compare(*options.folders))
    write(options.folders[0], options.source, options.only)
