"""Run CalculiX on an exported model, and read its answers in the model's own units."""

import os
import re
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

import numpy as np

# A row of a .frd file has a key and a node's number, and then numbers of a fixed width.
_FIRST_NUMBER_AT = 13
_NUMBER_WIDTH = 12


class CalculixSolution(NamedTuple):
    """The results of a model's last step. The arrays run by node, and then by component.

    CalculiX turns shells into bricks, so `points` lie on the faces of the steel.
    """

    points: np.ndarray
    displacement: np.ndarray
    stress: np.ndarray  # xx, yy, zz, xy, yz, zx
    reactions: dict[str, np.ndarray]  # the total force on each node set

    def at(self, point: np.ndarray, within: float) -> np.ndarray:
        """The indices of the nodes at a point; more than one where bricks meet at an angle."""
        distances = np.abs(self.points - point).max(axis=1)
        nodes = np.flatnonzero(distances < within)
        if not len(nodes):
            raise LookupError(f"no node at {point}")
        return nodes


class CalculixOutput(NamedTuple):
    """The text of the two files that a job writes."""

    results: str  # the .frd file
    printed: str  # the .dat file


def version() -> str:
    """The version of the CalculiX that is installed."""
    text = subprocess.run(["ccx", "-v"], capture_output=True, text=True).stdout
    return text.split()[-1]


def run(deck: str, may_diverge: bool = False) -> CalculixOutput:
    """What CalculiX writes for this input file. Raises RuntimeError if it does not finish.

    With `may_diverge`, a job that stops for want of convergence gives what it has so far.
    """
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "duct.inp").write_text(deck, encoding="utf-8")
        job = subprocess.run(
            ["ccx", "duct"],
            cwd=folder,
            capture_output=True,
            text=True,
            errors="replace",
            env=os.environ | {"OMP_NUM_THREADS": "1"},
        )
        failed = job.returncode or "*ERROR" in job.stdout or "Job finished" not in job.stdout
        diverged = re.search("size smaller|too many cutb", job.stdout)
        if failed and not (may_diverge and diverged):
            raise RuntimeError(f"CalculiX did not finish:\n{job.stdout[-1500:]}")
        return CalculixOutput(
            results=(folder / "duct.frd").read_text("latin-1"),
            printed=(folder / "duct.dat").read_text("latin-1"),
        )


def buckling_factor(deck: str) -> float:
    """The lowest positive factor on the loads at which the model buckles."""
    mode_number_and_factor = r"(?m)^ +\d+ +(\S+E[+-]\d+) *$"
    factors = [float(text) for text in re.findall(mode_number_and_factor, run(deck).printed)]
    return min(factor for factor in factors if factor > 0)


def _block(results: str, heading: str, columns: int) -> np.ndarray:
    """The numbers of the last block with this heading in a .frd file, by node and column."""
    start = results.rindex(heading)
    end = results.index("\n -3", start)
    rows = sorted(line for line in results[start:end].splitlines() if line.startswith(" -1"))
    offsets = [_FIRST_NUMBER_AT + column * _NUMBER_WIDTH for column in range(columns)]
    return np.array([[float(row[at : at + _NUMBER_WIDTH]) for at in offsets] for row in rows])


def solve(deck: str) -> CalculixSolution:
    """The displacements, stresses and reactions of the model in this input file."""
    output = run(deck)
    set_and_total_force = r"total force .* set (\S+) and time.*\s+(\S+ +\S+ +\S+)"
    reactions = {
        node_set: np.array(force.split(), dtype=float)
        for node_set, force in re.findall(set_and_total_force, output.printed)
    }
    return CalculixSolution(
        points=_block(output.results, "\n    2C", columns=3),
        displacement=_block(output.results, "\n -4  DISP", columns=3),
        stress=_block(output.results, "\n -4  STRESS", columns=6),
        reactions=reactions,
    )
