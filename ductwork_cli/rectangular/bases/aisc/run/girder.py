"""The girder of a run: moments of both signs, forces along it, and its deflection."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.e_compression import BOX_WALL, effective_width
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.beams.run import Run, solve
from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, TOP, WEBS
from ductwork_cli.mechanics.steel import E_OVER_G
from ductwork_cli.mechanics.terms import Num, let, minimum, solved, sqrt, total, value_of, worst
from ductwork_cli.rectangular.bases.aisc.girder import AiscGirder, GirderActions, bending_moduli
from ductwork_cli.rectangular.rules.loads import run_statics as statics
from ductwork_cli.rectangular.rules.parts.box import WebPanels, clear_height, girder_of
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.plate.plate_model import PlateModel

from .loads import RunLoads

_OVER_A_SUPPORT = {
    "flange": ("hogging_flange", "Floor in compression, over a support"),
    "tension_flange": ("hogging_tension_flange", "Top in tension, over a support"),
    "vertical_buckling": ("hogging_vertical_buckling", "Vertical buckling of the floor"),
}
_MATTERS = 0.4  # of the largest moment of its sign; a shorter stretch has a narrower flange


def lag_spans(run: Run, every_one: bool) -> tuple[float, float]:
    """The least lengths between points of no moment, sagging and hogging: 0.7 of a continuous span,
    a quarter of the spans beside a support, or twice an overhang."""
    continuous = len(run.stretches) > 1
    sagging = [(span**2, (0.7 if continuous else 1.0) * span) for span in run.spans]
    hogging = [((a**3 + b**3) / (a + b), (a + b) / 4) for a, b in pairwise(run.spans)]
    hogging += [(4 * x**2, 2 * x) for x in (run.left_overhang, run.right_overhang) if x]

    def least(found: list[tuple[float, float]]) -> float:
        most = max(moment for moment, _ in found)
        return min(length for moment, length in found if every_one or moment >= _MATTERS * most)

    return least(sagging), least(hogging or sagging)


@lru_cache(maxsize=32)
def _deflections(run: Run, grid: tuple[float, ...]) -> np.ndarray:
    """By stretch, load and flexibility, for EI = 1: under dead load, load on the worst stretches,
    and a unit of the point loads. Each is its own largest, up or down."""
    found = []
    for solution in (solve(run, flexibility) for flexibility in grid):
        spread, points = solution.deflection.spread, solution.deflection.points
        moving = np.maximum(spread.clip(min=0).sum(axis=0), -spread.clip(max=0).sum(axis=0))
        sizes = np.array([abs(spread.sum(axis=0)), moving, abs(points) / (run.point_load or 1)])
        found.append(
            [sizes[:, solution.stretch == n].max(axis=1) for n in range(len(run.stretches))]
        )
    return np.moveaxis(np.array(found), 0, -1)


class RunGirder(AiscGirder):
    def __init__(self, plate: PlateModel, loads: RunLoads) -> None:
        super().__init__(plate)
        self.loads = loads

    @cached_property
    def _lag_spans(self) -> list[Num]:
        session = self.session
        lengths = lag_spans(session.run, bool(statics.levels(session) or session.duct.point_loads))
        note = "between points of no moment"
        return [
            solved(f"L_e{mark}", x, "length", note, session.duct.span)
            for mark, x in zip("sh", lengths, strict=True)
        ]

    @property
    def shortest_lag_span(self) -> Num:
        return minimum(*self._lag_spans)

    def limits(self, ring: Ring, end_spacing: Sequence[Num], cases: Cases) -> Iterable[Limit]:
        if not cases.strength:
            return self._deflection_limits(ring, end_spacing, cases)
        return super().limits(ring, end_spacing, cases)

    def _axial_stresses(self, ring: Ring, cases: Cases) -> list[Num]:
        """On the corners alone, each with as much of its two plates as E7 allows at yield."""
        if not self.session.duct.anchor:
            return [0.0, 0.0]
        steel, legs = self.flange_steel(cases), [angle.d for angle in ring.angles]
        area = total(angle.area for angle in ring.angles)
        for side, t in enumerate(ring.thickness):
            clear = clear_height(self.duct.lengths, legs, side)
            width = effective_width(clear, t, BOX_WALL, steel.E, steel.Fy)
            width = let(f"b_N{side + 1}", width, "size", "effective plate, E7 at Fy")
            area = area + (legs[side] + legs[(side + 1) % 4] + width) * t
        area = let("A_N", area, "area", "of the four corners, with their effective plate")
        forces = self.loads.axial_forces(ring, cases, any_gas=True)
        return [
            let(f"σ_N{way}", force / area, "stress", "from the force along the duct")
            for way, force in zip("ct", forces, strict=True)
        ]

    def upright_limits(
        self, ring: Ring, end_spacing: Sequence[Num], cases: Cases
    ) -> Iterator[Limit]:
        actions, axial = self.duct.actions, self._axial_stresses(ring, cases)

        def load(effect: str) -> Num:
            return self.loads.equivalent(effect, ring, cases, any_gas=True)

        upright = girder_of(self.session, ring), WebPanels(ring.spacing, end_spacing)
        bent = []
        for (girder, panels), effect, flange, length in zip(
            (upright, self.turned_over(ring, end_spacing)), ("sagging", "hogging"), (TOP, BOTTOM),
            self._lag_spans, strict=True,
        ):  # fmt: skip
            moment = let(
                "M_g",
                actions.moment(girder.bending * load(effect)),
                "moment",
                f"largest {effect} moment",
            )
            bending = GirderActions(
                moment, length, self.plate.corner_compression(ring, cases, flange), *axial
            )
            bent.append(
                list(self.flange_limits(girder, self.webs(girder, panels, cases), cases, bending))
            )
        yield from bent[0]
        for limit in bent[1]:
            name, title = _OVER_A_SUPPORT[limit.id]
            yield limit._replace(id=name, check=title)
        (girder, panels), loads = upright, (load("shear"), load("inner_shear"))
        shears = {
            side: (actions.web_shear(share * loads[0]), actions.web_shear(share * loads[1]))
            for side, share in girder.shear.items()
        }
        sheared = list(self.shear_limits(self.webs(girder, panels, cases), panels, cases, shears))
        yield from sheared
        # Beside a point load, or after a settlement, a sagging moment too can meet the full shear.
        both = self.session.duct.point_loads or statics.levels(self.session)
        flanges = (x for x in (*bent[1], *(bent[0] if both else ())) if x.id != "vertical_buckling")
        bending_ratio = let("R_M", worst(*(x.usage() for x in flanges)), note="ratio in bending")
        shear_ratio = let("R_V", worst(*(x.usage() for x in sheared)), note="ratio in shear")
        yield Limit(
            "shear_with_bending", "Shear with bending", "Circular interaction",
            sqrt(bending_ratio**2 + shear_ratio**2),
        )  # fmt: skip

    def _deflection_limits(
        self, ring: Ring, end_spacing: Sequence[Num], cases: Cases
    ) -> Iterator[Limit]:
        """With the section as it is at yield, its flange and webs buckled, all along the run."""
        session, steel, run = self.session, self.flange_steel(cases), self.session.run
        upright = girder_of(session, ring), WebPanels(ring.spacing, end_spacing)
        moduli: list[Num] = []
        for (girder, panels), length in zip(
            (upright, self.turned_over(ring, end_spacing)), self._lag_spans, strict=True
        ):
            moduli += bending_moduli(
                girder.box, steel, length, self.webs(girder, panels, cases)[RIGHT]
            )[1:]
        depth, span = upright[0].box.height, session.duct.span
        inertia = let(
            "I_d", minimum(*moduli) * depth / 2, "inertia", "least effective second moment"
        )
        webs = depth * total(ring.thickness[side] for side in WEBS)
        flexibility = let("ρ_G", E_OVER_G * inertia / webs, "area", "EI/GA")
        grid = statics.flexibility_grid(session)
        points = cases.factor("dead") * self.loads.point_load / span
        loads = (*self.loads.dead_and_moving(ring, cases), points)
        for n, (length, table) in enumerate(
            zip(run.stretches, _deflections(run, tuple(grid)), strict=True)
        ):
            overhang, scales = run.is_overhang(n), (1, 1, value_of(span))
            note = f"by the continuous beam with shear, in stretch {n + 1} from the left"
            parts = (
                solved(
                    f"d_{mark}",
                    np.interp(value_of(flexibility), grid, row) * scale / value_of(span) ** 4,
                    "number",
                    note,
                    flexibility,
                )
                * load
                for mark, row, scale, load in zip("DLP", table, scales, loads, strict=True)
                if np.any(value_of(load))
            )
            sag = let("δ_g", total(parts) * span**4 / (steel.E * inertia), "size", "deflection")
            own = solved(
                "L_n", length, "length", "this overhang" if overhang else "this span", span
            )
            allowed = let(
                "δ_a",
                (1 + overhang) * own / session.duct.deflection_limit,
                "size",
                "deflection limit",
            )
            name = (
                ("tip_deflection", "Deflection of an overhang")
                if overhang
                else ("span_deflection", "Deflection of a span")
            )
            yield Limit(*name, "Specified limit, under service load", sag, allowed, "size")
