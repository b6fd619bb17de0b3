"""The girder of a run: moments of both signs, forces along it, and its deflection.

`RunLoads` gives each moment and shear as the load on a simple span that has the same effect, so the
rules of `AiscGirder` serve. For a hogging moment the section is turned over. A *stretch* is a span or
an overhang.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.e_compression import BOX_WALL, effective_width
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.beams.run import Run, solve
from ductwork_cli.mechanics.sides import BOTTOM, RIGHT, TOP, WEBS, Side, next_side
from ductwork_cli.mechanics.steel import E_OVER_G
from ductwork_cli.mechanics.terms import Num, let, minimum, solved, sqrt, total, value_of, worst
from ductwork_cli.rectangular.bases.aisc.girder import (
    AiscGirder,
    GirderActions,
    WebShears,
    bending_moduli,
)
from ductwork_cli.rectangular.rules.loads import run_statics as statics
from ductwork_cli.rectangular.rules.parts.box import BoxGirder, WebPanels, clear_height, girder_of
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.plate.plate_model import PlateModel

from .loads import RunLoads

# The id and title that each limit of the flanges has when the girder is turned over.
_OVER_A_SUPPORT = {
    "flange": ("hogging_flange", "Floor in compression, over a support"),
    "tension_flange": ("hogging_tension_flange", "Top in tension, over a support"),
    "vertical_buckling": ("hogging_vertical_buckling", "Vertical buckling of the floor"),
}
# A short stretch has a narrow flange, but little moment. It sets the flange's width only if its
# moment is at least this part of the largest of that sign.
_SIGNIFICANT_MOMENT = 0.4


class LagSpans(NamedTuple):
    """The lengths between points of no moment, which limit the width of a flange in tension."""

    sagging: Num
    hogging: Num


class _MomentRegion(NamedTuple):
    """A part of the run in which the moment keeps one sign."""

    moment: float  # roughly, under a uniform load w, in units of w/8
    length: float


def _shortest_region(regions: Sequence[_MomentRegion], every_one: bool) -> float:
    if not every_one:
        threshold = _SIGNIFICANT_MOMENT * max(region.moment for region in regions)
        regions = [region for region in regions if region.moment >= threshold]
    return min(region.length for region in regions)


def lag_spans(run: Run, every_one: bool) -> LagSpans:
    """The least lengths between points of no moment, for each sign of moment.

    They are 0.7 of a continuous span, a quarter of the two spans beside a support, or twice an
    overhang. Regions of little moment are passed over, unless `every_one` is true.
    """
    part_that_sags = 0.7 if len(run.stretches) > 1 else 1.0
    sagging = [_MomentRegion(moment=span**2, length=part_that_sags * span) for span in run.spans]
    hogging = []
    for left, right in pairwise(run.spans):
        moment = (left**3 + right**3) / (left + right)
        hogging.append(_MomentRegion(moment=moment, length=(left + right) / 4))
    for overhang in (run.left_overhang, run.right_overhang):
        if overhang:
            hogging.append(_MomentRegion(moment=4 * overhang**2, length=2 * overhang))
    return LagSpans(
        sagging=_shortest_region(sagging, every_one),
        hogging=_shortest_region(hogging or sagging, every_one),
    )


@lru_cache(maxsize=32)
def _unit_deflections(run: Run, flexibilities: tuple[float, ...]) -> np.ndarray:
    """The largest deflections for EI = 1, up or down, with axes (stretch, load, flexibility).

    The three loads are a unit load on the whole run, a unit load on the worst stretches, and the
    point loads scaled to a sum of 1. A flexibility is a value of EI/GA.
    """
    table = np.empty((len(run.stretches), 3, len(flexibilities)))
    for column, flexibility in enumerate(flexibilities):
        solution = solve(run, flexibility)
        by_loaded_stretch = solution.deflection.spread  # axes: (loaded stretch, station)
        under_dead = abs(by_loaded_stretch.sum(axis=0))
        most_one_way = by_loaded_stretch.clip(min=0).sum(axis=0)
        most_other_way = -by_loaded_stretch.clip(max=0).sum(axis=0)
        under_pattern = np.maximum(most_one_way, most_other_way)
        under_points = abs(solution.deflection.points) / (run.point_load or 1)
        by_load = np.array([under_dead, under_pattern, under_points])  # axes: (load, station)
        for stretch in range(len(run.stretches)):
            table[stretch, :, column] = by_load[:, solution.stretch == stretch].max(axis=1)
    return table


class _BentSection(NamedTuple):
    """The girder under a moment of one sign, turned so that its compression flange is on top."""

    effect: str  # sagging or hogging
    compression_flange: Side
    girder: BoxGirder
    panels: WebPanels
    lag_span: Num


class RunGirder(AiscGirder):
    """The girder of a duct over several supports, or with overhangs, point loads or an anchor."""

    def __init__(self, plate: PlateModel, loads: RunLoads) -> None:
        super().__init__(plate)
        self.loads = loads

    @property
    def _moments_may_peak_anywhere(self) -> bool:
        """A point load or a settlement may put a large moment in any stretch, beside a large shear."""
        return bool(statics.levels(self.session) or self.session.duct.point_loads)

    @cached_property
    def _lag_spans(self) -> LagSpans:
        lengths = lag_spans(self.session.run, every_one=self._moments_may_peak_anywhere)
        span = self.session.duct.span
        note = "between points of no moment"
        return LagSpans(
            sagging=solved("L_es", lengths.sagging, "length", note, span),
            hogging=solved("L_eh", lengths.hogging, "length", note, span),
        )

    @property
    def shortest_lag_span(self) -> Num:
        return minimum(*self._lag_spans)

    def _sagging_section(self, ring: Ring, end_spacing: Sequence[Num]) -> _BentSection:
        return _BentSection(
            effect="sagging",
            compression_flange=TOP,
            girder=girder_of(self.session, ring),
            panels=WebPanels(ring.spacing, end_spacing),
            lag_span=self._lag_spans.sagging,
        )

    def _hogging_section(self, ring: Ring, end_spacing: Sequence[Num]) -> _BentSection:
        girder, panels = self.turned_over(ring, end_spacing)
        return _BentSection(
            effect="hogging",
            compression_flange=BOTTOM,
            girder=girder,
            panels=panels,
            lag_span=self._lag_spans.hogging,
        )

    def limits(self, ring: Ring, end_spacing: Sequence[Num], cases: Cases) -> Iterable[Limit]:
        if not cases.strength:
            return self._deflection_limits(ring, end_spacing, cases)
        return super().limits(ring, end_spacing, cases)

    def upright_limits(
        self, ring: Ring, end_spacing: Sequence[Num], cases: Cases
    ) -> Iterator[Limit]:
        """Yields the limits on sagging, on hogging, on shear, and on shear with bending."""
        upright = self._sagging_section(ring, end_spacing)
        turned_over = self._hogging_section(ring, end_spacing)
        axial_stresses = self._axial_stresses(ring, cases)
        sagging = self._bending_limits(upright, ring, cases, axial_stresses)
        hogging = self._bending_limits(turned_over, ring, cases, axial_stresses)
        yield from sagging
        for limit in hogging:
            id, title = _OVER_A_SUPPORT[limit.id]
            yield limit._replace(id=id, check=title)
        shear = self._web_limits(upright, ring, cases)
        yield from shear

        # The full shear meets a hogging moment at a support, and may meet a sagging one too.
        beside_shear = hogging + sagging if self._moments_may_peak_anywhere else hogging
        flange_ratios = [limit.usage() for limit in beside_shear if limit.id != "vertical_buckling"]
        bending_ratio = let("R_M", worst(*flange_ratios), note="ratio in bending")
        shear_ratio = let("R_V", worst(*(limit.usage() for limit in shear)), note="ratio in shear")
        ratio = sqrt(bending_ratio**2 + shear_ratio**2)
        yield Limit("shear_with_bending", "Shear with bending", "Circular interaction", ratio)

    def _axial_stresses(self, ring: Ring, cases: Cases) -> tuple[Num, Num]:
        """The largest compression and tension from the forces along the duct, as stresses.

        They act on the corners alone, each with as much of its two plates as E7 allows at yield.
        """
        if not self.session.duct.anchor:
            return 0.0, 0.0
        steel = self.flange_steel(cases)
        legs = [angle.d for angle in ring.angles]
        area = total(angle.area for angle in ring.angles)
        for side in Side:
            thickness = ring.thickness[side]
            clear = clear_height(self.duct.lengths, legs, side)
            width = effective_width(clear, thickness, BOX_WALL, steel.E, stress=steel.Fy)
            width = let(f"b_N{side + 1}", width, "size", "effective plate, E7 at Fy")
            area = area + (legs[side] + legs[next_side(side)] + width) * thickness
        area = let("A_N", area, "area", "of the four corners, with their effective plate")
        compression, tension = self.loads.axial_forces(ring, cases, any_gas=True)
        note = "from the force along the duct"
        return (
            let("σ_Nc", compression / area, "stress", note),
            let("σ_Nt", tension / area, "stress", note),
        )

    def _bending_limits(
        self, section: _BentSection, ring: Ring, cases: Cases, axial_stresses: tuple[Num, Num]
    ) -> list[Limit]:
        """The limits on the flanges, under the run's largest moment of one sign."""
        girder = section.girder
        load = self.loads.equivalent(section.effect, ring, cases, any_gas=True)
        moment = self.duct.actions.moment(girder.bending * load)
        compression, tension = axial_stresses
        bending = GirderActions(
            moment=let("M_g", moment, "moment", f"largest {section.effect} moment"),
            lag_span=section.lag_span,
            pull=self.plate.corner_compression(ring, cases, section.compression_flange),
            compression=compression,
            tension=tension,
        )
        webs = self.webs(girder, section.panels, cases)
        return list(self.flange_limits(girder, webs, cases, bending))

    def _web_limits(self, section: _BentSection, ring: Ring, cases: Cases) -> list[Limit]:
        """The limits on the webs, under the run's largest shears."""
        actions = self.duct.actions
        support_load = self.loads.equivalent("shear", ring, cases, any_gas=True)
        interior_load = self.loads.equivalent("inner_shear", ring, cases, any_gas=True)
        shears = {}
        for side, share in section.girder.shear.items():
            shears[side] = WebShears(
                at_support=actions.web_shear(share * support_load),
                interior=actions.web_shear(share * interior_load),
            )
        webs = self.webs(section.girder, section.panels, cases)
        return list(self.shear_limits(webs, section.panels, cases, shears))

    def _deflection_limits(
        self, ring: Ring, end_spacing: Sequence[Num], cases: Cases
    ) -> Iterator[Limit]:
        """Yields a limit for each stretch.

        The section is taken as it is at yield, with its flange and webs buckled, all along the run.
        """
        steel = self.flange_steel(cases)
        upright = self._sagging_section(ring, end_spacing)
        moduli: list[Num] = []
        for section in (upright, self._hogging_section(ring, end_spacing)):
            web = self.webs(section.girder, section.panels, cases)[RIGHT]
            _, Sxc, Sxt = bending_moduli(section.girder.box, steel, section.lag_span, web)
            moduli += [Sxc, Sxt]
        depth = upright.girder.box.height
        inertia = let(
            "I_d", minimum(*moduli) * depth / 2, "inertia", "least effective second moment"
        )
        web_area = depth * total(ring.thickness[side] for side in WEBS)
        flexibility = let("ρ_G", E_OVER_G * inertia / web_area, "area", "EI/GA")

        span = self.session.duct.span
        dead, pattern = self.loads.dead_and_moving(ring, cases)
        points = cases.factor("dead") * self.loads.point_load / span
        for stretch in range(len(self.session.run.stretches)):
            load = self._deflecting_load(
                stretch, flexibility, dead=dead, pattern=pattern, points=points
            )
            deflection = let("δ_g", load * span**4 / (steel.E * inertia), "size", "deflection")
            yield self._deflection_limit(stretch, deflection)

    def _deflecting_load(
        self, stretch: int, flexibility: Num, *, dead: Num, pattern: Num, points: Num
    ) -> Num:
        """The sum of each line load times its coefficient d, where a deflection is d w L⁴/EI.

        L is the longest span, and `points` is the sum of the point loads over L. Each candidate has
        its own flexibility, so d is interpolated between beams that are solved once.
        """
        grid = statics.flexibility_grid(self.session)
        table = _unit_deflections(self.session.run, tuple(grid))
        under_dead, under_pattern, under_points = table[stretch]
        span = value_of(self.session.duct.span)
        note = f"by the continuous beam with shear, in stretch {stretch + 1} from the left"

        def part(symbol: str, load: Num, deflections: np.ndarray, scale: float = 1) -> Num:
            if not np.any(value_of(load)):
                return 0.0
            coefficient = np.interp(value_of(flexibility), grid, deflections) * scale / span**4
            return solved(symbol, coefficient, "number", note, flexibility) * load

        return (
            part("d_D", dead, under_dead)
            + part("d_L", pattern, under_pattern)
            + part("d_P", points, under_points, scale=span)
        )

    def _deflection_limit(self, stretch: int, deflection: Num) -> Limit:
        """An overhang is allowed as much as a span that is twice as long."""
        duct = self.session.duct
        run = self.session.run
        if run.is_overhang(stretch):
            id = "tip_deflection"
            title = "Deflection of an overhang"
            length = 2 * solved("L_n", run.stretches[stretch], "length", "this overhang", duct.span)
        else:
            id = "span_deflection"
            title = "Deflection of a span"
            length = solved("L_n", run.stretches[stretch], "length", "this span", duct.span)
        return Limit(
            id,
            title,
            "Specified limit, under service load",
            demand=deflection,
            capacity=let("δ_a", length / duct.deflection_limit, "size", "deflection limit"),
            kind="size",
        )
