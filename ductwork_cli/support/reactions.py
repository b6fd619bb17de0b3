"""A duct's reactions along its run, and the combinations that they make at each support."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.combinations import Group
from ductwork_cli.codes.asce7_22.combinations import LoadFactors
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.common.calculation import DuctCalculation
from ductwork_cli.common.load_path.bearing_loads import (
    Support,
    factored,
    least_on_a_bearing,
    vertical_load,
)
from ductwork_cli.common.structures import LoadsOnFrame, duct_structure
from ductwork_cli.mechanics.beams.continuous import point_reactions, spread_reactions

from .rules import FrameCase
from .schema import SupportFile


class LineLoads(NamedTuple):
    """Along the duct. `uplift` and `pressing` are the wind's vertical loads, positive down.

    `shaken` and `vertical` are the earthquake as parts of the weight. `arm` and `lean` are the
    couple on a bearing for a unit of lateral load and of dead load.
    """

    dead: float
    live: float
    wind: float
    quake: float
    snow: float = 0.0
    uplift: float = 0.0
    vertical: float = 0.0
    pressing: float = 0.0
    ash: float = 0.0  # unfactored; it is part of `live`
    shaken: float = 0.0
    arm: float = 0.0
    lean: float = 0.0
    iced: bool = False  # `snow` then includes the ice
    tipping: float = 0.0  # these two as in `LoadsOnFrame`
    rocking: float = 0.0


def _standing(duct: DuctCalculation) -> LoadsOnFrame:
    return duct_structure(duct.session).standing(duct)


def ash_excess(duct: DuctCalculation | None) -> float:
    """By how much the duct's factor for ash is above that for live load."""
    return max(_standing(duct).ash_over_live, 1.0) if duct else 1.0


def along_the_duct(file: SupportFile, duct: DuctCalculation | None) -> LineLoads:
    if duct is None:
        given = file.duct
        return LineLoads(
            given.dead_load, given.live_load, given.wind_load, given.earthquake_load,
            shaken=given.earthquake_load / given.dead_load if given.dead_load else 0.0,
            arm=given.height / (2 * given.width),
        )  # fmt: skip
    rows = (standing := _standing(duct)).loads
    return LineLoads(
        rows["dead"].down,
        ash_excess(duct) * rows["ash"].down
        + rows["maintenance_on_top"].down
        + rows["maintenance_on_floor"].down,
        rows["wind"].lateral,
        rows["earthquake"].lateral + rows["earthquake_on_ash"].lateral,
        rows["snow"].down + (rows["ice"].down if "ice" in rows else 0.0),
        rows["wind"].down,
        rows["earthquake_up_or_down"].down / rows["dead"].down,
        rows["wind_down"].down,
        rows["ash"].down,
        rows["earthquake"].lateral / rows["dead"].down,
        standing.arm,
        rows["dead"].couple / rows["dead"].down,
        "ice" in rows,
        standing.tipping,
        standing.rocking,
    )


def _extremes(load: float, by_stretch: np.ndarray) -> tuple[float, float]:
    parts = load * by_stretch
    return float(parts[parts > 0].sum()), float(parts[parts < 0].sum())


def supports(
    file: SupportFile, loads: LineLoads, duct: DuctCalculation | None = None
) -> Iterator[Support]:
    """A duct that has a run of its own gives the reactions in service, so there is one analysis."""
    if duct and file.ducts_run:
        yield from duct_structure(duct.session).support_loads(duct)
    else:
        yield from _in_service(file, loads)
    if file.erection.spans:
        run = file.run
        placed = run.spans[: int(file.erection.spans)]
        unit = spread_reactions(placed, (run.left_overhang, file.erection.overhang), run.continuous)
        for n, reaction in enumerate(loads.dead * unit.sum(axis=0), 1):
            yield Support("erection", n, float(reaction))


def _in_service(file: SupportFile, loads: LineLoads) -> Iterator[Support]:
    run = file.run
    unit = spread_reactions(run.spans, (run.left_overhang, run.right_overhang), run.continuous)
    dead = loads.dead * unit.sum(axis=0)
    lumped = 0 * dead
    for at, force in run.point_loads or ():
        lumped += force * point_reactions(run.spans, at, run.continuous)
    for n, column in enumerate(unit.T):
        reach = max(map(abs, _extremes(1.0, column)))
        blown = (*_extremes(loads.uplift, column), *_extremes(loads.pressing, column))
        ash = _extremes(loads.ash, column)
        beside = run.spans[max(n - 1, 0) : n + 1]
        imposed = sum(loads.tipping / span for span in beside)
        yield Support(
            "service", n + 1, float(dead[n] + lumped[n]),
            _extremes(loads.live, column), _extremes(loads.snow, column), (max(blown), min(blown)),
            loads.wind * reach, loads.quake * reach + loads.shaken * abs(float(lumped[n])),
            ash, loads.shaken * (loads.ash * reach + ash[1]),
            (imposed, -imposed), loads.rocking * len(beside),
        )  # fmt: skip


def _case(
    at: Support, row: LoadFactors, loads: LineLoads, least: bool, lifted: bool, prefix: str
) -> tuple[Hashable, FrameCase]:
    """With its id: the support, the factors, and whether a load is at its least. If `lifted`, so
    is what acts beside the dead load."""
    f = factored(at, row, loads.vertical, least)
    beside = at.beside_dead(f.quake, lifted)
    relieved = least and (beside or f.live or f.ash or f.snow or (f.wind and any(at.uplift)))
    rocked = bool(lifted and not least and f.quake and at.rocking)
    return (at, f[1:], bool(relieved), rocked), FrameCase(
        f"{prefix}{at.name}: {f.words}" + ", least" * bool(relieved) + ", rocked up" * rocked,
        f.dead, f.live, f.snow, f.wind, f.quake,
        at.dead + beside / f.dead, at.live[least], at.snow[least], at.uplift[least], at.wind, at.shaking(least),
        f.ash, at.ash[least], loads.shaken, loads.lean,
    )  # fmt: skip


def frame_cases(basis: str, found: Sequence[Support], loads: LineLoads) -> list[Group]:
    """For service, which decides most frames and is quick to check, and then for strength."""
    groups = []
    for rows, prefix in (
        (code_set(basis).service_rows, "Service, "),
        (code_set(basis).rows_for(loads.iced), ""),
    ):
        cases: dict[Hashable, FrameCase] = {}
        for at in (at for at in found if at.stage == "service" or not prefix):
            for row in rows:
                # A full duct may tip before an empty one.
                for least, lifted in (False, False), (True, True), (False, True):
                    cases.setdefault(*_case(at, row, loads, least, lifted, prefix))
        groups.append(Group(list(cases.values()), strength=not prefix))
    return groups


def least_reaction(file: SupportFile, at: Support, loads: LineLoads) -> float:
    """On the whole support, in the basis's combinations; negative is uplift."""
    rows = code_set(file.basis).rows_for(loads.iced)
    return min(vertical_load(at, factored(at, row, loads.vertical, True), True) for row in rows)


def least_bearing(file: SupportFile, at: Support, loads: LineLoads) -> float:
    """On one of its two bearings."""
    rows, share = code_set(file.basis).rows_for(loads.iced), file.frame.lateral_share
    return least_on_a_bearing(at, rows, loads.vertical, loads.arm, loads.lean, share)[0]
