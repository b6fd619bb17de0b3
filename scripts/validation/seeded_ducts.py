"""Ducts for the shell models: drawn by seed, then sized by Ductwork so that the plate works hard.

Their answers are kept in seeded_ducts.jsonl, so that a change of rule does not change the models.
`python -m scripts.validation.seeded_ducts` draws and sizes them again.
"""

import json
import random
from itertools import islice
from pathlib import Path

import numpy as np

import ductwork_cli
from ductwork_cli import Result, Session
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.sides import BOTTOM, TOP
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.selection import plates
from ductwork_cli.rectangular.fe.model import midspan_moment, wall_load
from ductwork_cli.rectangular.search.options import lightest_option
from ductwork_cli.session import SIDES

KEPT, COUNT = Path(__file__).with_suffix(".jsonl"), 32
WIDTHS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30)  # ft
UNEVEN = (3, 17)  # seeds whose floor has twice as many stiffeners


def _drawn(seed: int, draw: random.Random) -> Session:
    width = WIDTHS[seed % len(WIDTHS)]
    height = min(max(round(width * draw.uniform(0.5, 1.3)), 6), 22)
    vacuum, pressure = draw.choice((8, 14, 20, 28)), draw.choice((8, 14, 20, 28))
    top = draw.choice((3, 4, 4, 5) if width < 20 else (4, 5, 5, 6))
    sixteenths = (top, top, top + draw.choice((0, 0, 1)), top)
    answers = {
        "title": f"Seed {seed}",
        "basis": draw.choice(("aisc-2022-asd", "aisc-2022-lrfd")),
        "duct.width": f"{width} ft",
        "duct.height": f"{height} ft",
        "duct.span": f"{round(draw.uniform(1.8, 2.4) * max(width, height, 18))} ft",
        "pressure.operating_vacuum": f"{vacuum} inwg",
        "pressure.operating_pressure": f"{pressure} inwg",
        "pressure.excursion_vacuum": f"{vacuum * 1.5} inwg",
        "pressure.excursion_pressure": f"{pressure * 1.25} inwg",
        "loads.ash": f"{draw.choice((0, 50, 100, 170))} psf",
        "plate.grade": draw.choice(("A36", "A588")),
        "plate.thickness": {side: f"{n}/16 in" for side, n in zip(SIDES, sixteenths, strict=True)},
        "stiffeners.family": ("WT", "W", "C", "W", "WT")[seed % 5],
        "stiffeners.corners": draw.choice(("pinned", "rigid")),
        "stiffeners.unbraced_length": "72 in",
        "corner_angles": draw.choice(("L2X2X3/16", "L3X3X1/4", "L4X4X3/8", "L6X6X1/2")),
        "bearing.lateral": "bumpers",
        "by_others": ["bracing"],
    }
    if width >= 14 and (seed // len(WIDTHS) + seed) % 2:
        answers |= {"struts.bays_across": str(2 + (width > 20)), "struts.bays_high": "2"}
    return ductwork_cli.load("current-asd").with_answers(answers)


def _spaced(session: Session, uneven: bool) -> Session | None:
    basis = basis_for(session)
    tables = plates.plate_tables(basis, thicknesses=[[t] for t in session.plate.thickness])
    if not (pick := plates.suggest_plate(basis, tables)):
        return None
    spacing = [pick[1] / (2 if uneven and side == BOTTOM else 1) for side in range(4)]
    answers = {"plate.spacing": {side: f"{s} in" for side, s in zip(SIDES, spacing, strict=True)}}
    session = session.with_answers(answers)
    end = int(min(*spacing, *plates.end_spacing_limits(basis_for(session))))
    return session.with_answers({"plate.end_spacing": f"{end} in"})


def _sized(seed: int) -> Session:
    """At its widest spacing, with the lightest stiffeners of the two least depths that serve."""
    draw = random.Random(seed)
    while True:
        session = _drawn(seed, draw)
        uneven = seed in UNEVEN
        if uneven:
            session = session.with_answers({"stiffeners.corners": "pinned"})
        if not (session := _spaced(session, uneven)):
            continue
        family, basis = session.stiffeners.family, basis_for(session)
        depths = (d for d in session.context.catalogue.depths(family) if 4 <= d <= 16)
        options = filter(None, (lightest_option(basis, "stiffeners", family, d) for d in depths))
        if lightest := min(islice(options, 2), key=lambda option: option.weight, default=None):
            names = {side: s.name for side, s in zip(SIDES, lightest.shapes, strict=True)}
            named = {"stiffeners.sections": names, "bearing.sections": names}
            return session.with_answers(named)


def seeded_duct(seed: int) -> Result:
    answers = json.loads(KEPT.read_text(encoding="utf-8").splitlines()[seed])
    return ductwork_cli.run(Session.draft(answers))


def hardest_combinations(result: Result, strength: bool) -> tuple[Cases, Cases]:
    """The one that loads the floor most, outward, and the one that loads the top most, inward."""
    rows = [
        cases.only(row)
        for cases in result.basis.cases.wall_combinations()
        if (cases.strength if strength else cases.service) and cases.condition != "wind_seismic"
        for row in range(len(cases))
    ]
    top, floor = np.round([[wall_load(result, c, n)[0] for c in rows] for n in (TOP, BOTTOM)], 9)
    moment = np.array([midspan_moment(result, cases) for cases in rows])
    return rows[np.lexsort((-moment, floor))[0]], rows[np.lexsort((-moment, -top))[0]]


if __name__ == "__main__":
    lines = (f"{json.dumps(_sized(seed).answers)}\n" for seed in range(COUNT))
    KEPT.write_text("".join(lines), encoding="utf-8")
