"""Rings checked in a second, against PyNiteFEA's analysis of one."""

import sys
import timeit
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import ductwork_cli
from ductwork_cli.rectangular.design.design import Design
from ductwork_cli.rectangular.design.selection.rings import Sieve, ring_of
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.shapes import BUNDLED, stack

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
from tests.oracles.frames import PlaneFrame  # noqa: E402

COUNT = 2_000


def check_many(design: Design) -> None:
    table, sieve = stack(BUNDLED.series("WT", 6)), Sieve(design.basis)
    choices = np.random.default_rng(1).integers(len(table.area), size=(4, COUNT))
    for cases in design.basis.cases.rings:
        sieve.ratios(
            lambda index: ring_of(
                design.basis, "stiffeners", [table.take(c[index]) for c in choices]
            ),
            np.arange(COUNT),
            cases,
        )


def analyse_one(inertias: list[float], loads: np.ndarray) -> None:
    frame = PlaneFrame()
    frame.ring(144, 168, inertias)
    for side in range(4):
        frame.load_ring(np.eye(4)[side], f"side {side}")
    for n, row in enumerate(loads):
        frame.model.add_load_combo(str(n), {f"side {side}": w for side, w in enumerate(row)})
    frame.model.analyze_linear(check_stability=False)
    for n in range(len(loads)):
        for member in frame.model.members.values():
            member.max_moment("Mz", str(n))
            member.min_moment("Mz", str(n))


def rows() -> Iterator[tuple[str, ...]]:
    design = Design(ductwork_cli.load("published-example-rigid"))
    actions = [
        RingAnalysis(design.basis, design.ring("stiffeners"), c) for c in design.basis.cases.rings
    ]
    loads = np.vstack([np.hstack(action.loads) for action in actions])
    inertias = [member.section.inertia for member in actions[0].members]
    with np.errstate(all="ignore"):
        ours = min(timeit.repeat(lambda: check_many(design), number=1, repeat=3)) / COUNT
    theirs = min(timeit.repeat(lambda: analyse_one(inertias, loads), number=1, repeat=3))
    yield "PyNiteFEA, one ring", f"{theirs:.2f} s", "", ""
    yield (
        "Rings fully checked",
        f"{1 / ours:,.0f} a second",
        f"{theirs / ours:,.0f} × PyNiteFEA's rate",
        "at least 1,000",
    )
