"""Run CalculiX on an exported model, and read its answers in the model's own units."""

import os
import re
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np


class CalculixSolution(NamedTuple):
    """CalculiX turns shells into bricks, so `points` lie on the faces of the steel."""

    points: np.ndarray
    displacement: np.ndarray
    stress: np.ndarray  # xx, yy, zz, xy, yz, zx
    reactions: dict[str, np.ndarray]  # by node set

    def at(self, point: np.ndarray, within: float) -> np.ndarray:
        """The nodes there; more than one where bricks meet at an angle."""
        found = np.flatnonzero(np.abs(self.points - point).max(axis=1) < within)
        if not len(found):
            raise LookupError(f"no node at {point}")
        return found


def version() -> str:
    text = subprocess.run(["ccx", "-v"], capture_output=True, text=True).stdout
    return text.split()[-1]


def _block(text: str, heading: str, columns: int) -> np.ndarray:
    """The last such block of a .frd file, whose fields have fixed widths."""
    start = text.rindex(heading)
    lines = text[start : text.index("\n -3", start)].splitlines()
    rows = sorted(line for line in lines if line.startswith(" -1"))
    return np.array([[float(r[13 + 12 * n : 25 + 12 * n]) for n in range(columns)] for r in rows])


def run(deck: str, may_diverge: bool = False) -> tuple[str, str]:
    """Its results file, and what it printed."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "duct.inp").write_text(deck, encoding="utf-8")
        done = subprocess.run(
            ["ccx", "duct"],
            cwd=folder,
            capture_output=True,
            text=True,
            errors="replace",
            env=os.environ | {"OMP_NUM_THREADS": "1"},
        )
        failed = done.returncode or "*ERROR" in done.stdout or "Job finished" not in done.stdout
        if failed and not (may_diverge and re.search("size smaller|too many cutb", done.stdout)):
            raise RuntimeError(f"CalculiX did not finish:\n{done.stdout[-1500:]}")
        results, printed = ((folder / f"duct.{end}").read_text("latin-1") for end in ("frd", "dat"))
    return results, printed


def buckling_factor(deck: str) -> float:
    """The lowest that is positive."""
    factors = map(float, re.findall(r"(?m)^ +\d+ +(\S+E[+-]\d+) *$", run(deck)[1]))
    return min(factor for factor in factors if factor > 0)


def solve(deck: str) -> CalculixSolution:
    results, printed = run(deck)
    totals = re.findall(r"total force .* set (\S+) and time.*\s+(\S+ +\S+ +\S+)", printed)
    return CalculixSolution(
        _block(results, "\n    2C", 3),
        _block(results, "\n -4  DISP", 3),
        _block(results, "\n -4  STRESS", 6),
        {nodes: np.array(force.split(), dtype=float) for nodes, force in totals},
    )
