"""The plates of a run: over a support the girder shortens the floor, and the forces along the duct
shorten or stretch all four walls."""

from __future__ import annotations

from functools import lru_cache

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.terms import Num, let, weighted
from ductwork_cli.rectangular.rules.loads.side_loads import if_used
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.rectangular.rules.plate.free_walls import FreeWalls, with_part_gas
from ductwork_cli.rectangular.rules.plate.plate_criteria import PlateCriteria
from ductwork_cli.rectangular.rules.plate.walls import in_first_panel

from .loads import RunLoads


@lru_cache(maxsize=64)
def _placed(cases: Cases, anchored: bool, first_panel: bool) -> Cases:
    bent = [
        c._replace(name=f"{c.name}, {words}", near_support=0.0, hogging=hogging)
        for words, hogging in (("in a span", 0.0), ("over a support", 1.0))
        for c in with_part_gas(cases)
    ]
    if first_panel:
        return in_first_panel(cases.like(bent))
    found = [*bent, *(c._replace(name=f"{c.name}, with no moment") for c in cases)]
    whole = {c._replace(name="", near_support=1.0) for c in cases} if anchored else set()
    stretched = (
        c._replace(name=f"{c.name}, stretched", pulled=1.0)
        for c in found
        if c._replace(name="", near_support=1.0, hogging=0.0) in whole
    )
    return cases.like([*stretched, *found])


class RunWalls(FreeWalls):
    """The moment over a support is put on an interior panel, which covers the narrower end panels."""

    def __init__(self, criteria: PlateCriteria, loads: RunLoads) -> None:
        super().__init__(criteria)
        self.loads = loads

    def along_the_span(self, cases: Cases) -> Cases:
        return _placed(cases, bool(self.session.duct.anchor), False)

    def beside_end_zone(self, cases: Cases) -> Cases:
        return _placed(cases, False, True)

    def _moment_per_load(self, ring: Ring, cases: Cases) -> Num:
        return self.duct.actions.moment(1 - cases.factor("near_support"))

    def _bending_loads(self, ring: Ring, cases: Cases) -> tuple[Num, Num]:
        over, hogging = (
            cases.factor("hogging"),
            "inner_hogging" if cases.factor("first_panel") else "hogging",
        )
        sags = if_used(1 - over, lambda: self.loads.equivalent("sagging", ring, cases))
        hogs = if_used(over, lambda: self.loads.equivalent(hogging, ring, cases))
        return sags - hogs, self.loads.lateral_bending_load(ring, cases)

    def _girder_forces(self, ring: Ring, cases: Cases) -> list[Num]:
        forces = super()._girder_forces(ring, cases)
        if not self.session.duct.anchor:
            return forces
        (push, pull), pulled = self.loads.axial_forces(ring, cases), cases.factor("pulled")
        along = weighted((pulled, pull), (pulled - 1, push)) / 4
        along = let("F_N", along, "force", "in each corner, from the force along the duct")
        return [force + along for force in forces]
