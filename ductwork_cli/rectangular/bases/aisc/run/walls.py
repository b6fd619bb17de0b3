"""The plates of a run.

Over a support the girder's moment shortens the floor, as it does the top in a span. The forces along
the duct shorten or stretch all four walls.
"""

from __future__ import annotations

from functools import lru_cache

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.terms import Num, let, weighted
from ductwork_cli.rectangular.rules.loads.side_loads import if_used
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.plate.free_walls import FreeWalls, with_part_gas
from ductwork_cli.rectangular.rules.plate.plate_criteria import PlateCriteria
from ductwork_cli.rectangular.rules.plate.walls import in_first_panel

from .loads import RunLoads


def _under_each_moment(cases: Cases) -> list[Combination]:
    """Each combination with the largest sagging moment, and again with the largest hogging one.

    A `near_support` of 0 stands for the whole moment, as it does at the middle of a simple span.
    """
    combinations = with_part_gas(cases)
    in_a_span = [
        c._replace(name=f"{c.name}, in a span", near_support=0.0, hogging=0.0) for c in combinations
    ]
    over_a_support = [
        c._replace(name=f"{c.name}, over a support", near_support=0.0, hogging=1.0)
        for c in combinations
    ]
    return in_a_span + over_a_support


def _without_place(combination: Combination) -> Combination:
    """Only its loads, with nothing that says where along the run it acts."""
    return combination._replace(name="", near_support=1.0, hogging=0.0)


@lru_cache(maxsize=64)
def _along_the_run(cases: Cases, anchored: bool) -> Cases:
    """The combinations for an interior panel: in a span, over a support, and with no moment.

    The forces along an `anchored` duct shorten it in all of these. Those that have the whole of
    their gas are repeated with the duct stretched.
    """
    without_moment = [c._replace(name=f"{c.name}, with no moment") for c in cases]
    placed = _under_each_moment(cases) + without_moment
    if not anchored:
        return cases.like(placed)
    with_whole_gas = {_without_place(c) for c in cases}
    stretched = [
        c._replace(name=f"{c.name}, stretched", pulled=1.0)
        for c in placed
        if _without_place(c) in with_whole_gas
    ]
    return cases.like(stretched + placed)


@lru_cache(maxsize=64)
def _beside_end_zone(cases: Cases) -> Cases:
    return in_first_panel(cases.like(_under_each_moment(cases)))


class RunWalls(FreeWalls):
    """The four walls of a run, with free ends.

    The moment over a support is put on an interior panel, which covers the narrower end panels.
    """

    def __init__(self, criteria: PlateCriteria, loads: RunLoads) -> None:
        super().__init__(criteria)
        self.loads = loads

    def along_the_span(self, cases: Cases) -> Cases:
        return _along_the_run(cases, anchored=bool(self.session.duct.anchor))

    def beside_end_zone(self, cases: Cases) -> Cases:
        return _beside_end_zone(cases)

    def moment_per_load(self, ring: Ring, cases: Cases) -> Num:
        return self.duct.actions.moment(1 - cases.factor("near_support"))

    def bending_loads(self, ring: Ring, cases: Cases) -> tuple[Num, Num]:
        """The equivalent loads down and across. The first is negative over a support."""
        over_a_support = cases.factor("hogging")
        hogging_effect = "inner_hogging" if cases.factor("first_panel") else "hogging"
        sagging = if_used(1 - over_a_support, lambda: self.loads.equivalent("sagging", ring, cases))
        hogging = if_used(
            over_a_support, lambda: self.loads.equivalent(hogging_effect, ring, cases)
        )
        return sagging - hogging, self.loads.lateral_bending_load(ring, cases)

    def girder_forces(self, ring: Ring, cases: Cases) -> list[Num]:
        """The tension in each corner: from bending, and a quarter of the force along the duct."""
        from_bending = super().girder_forces(ring, cases)
        if not self.session.duct.anchor:
            return from_bending
        compression, tension = self.loads.axial_forces(ring, cases)
        stretched = cases.factor("pulled")  # 1 takes the tension, and 0 the compression
        axial = weighted((stretched, tension), (stretched - 1, compression)) / 4
        axial = let("F_N", axial, "force", "in each corner, from the force along the duct")
        return [force + axial for force in from_bending]
