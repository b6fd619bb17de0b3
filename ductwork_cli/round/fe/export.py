"""A shell model of a whole round duct under one combination, as a file for CalculiX."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ductwork_cli.checks.check import governing
from ductwork_cli.codes.code_sets import ASD
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.fe import keywords
from ductwork_cli.fe.keywords import Freedom
from ductwork_cli.mechanics.sides import RIGHT
from ductwork_cli.mechanics.steel import POISSON
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.round.design.design import RoundResult
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.model import RoundModel

from .loads import loads_on
from .mesh import RoundDuctMesh

_BUCKLING_MODES = 3


def combinations(result: RoundResult) -> dict[str, Cases]:
    """Each combination that can be exported, on its own, by name."""
    by_name = {}
    for cases in cases_of(result.built):
        if cases.creep or cases.softened:
            continue
        for row, combination in enumerate(cases):
            by_name[combination.name] = cases.only(row)
    return by_name


def governing_case(result: RoundResult) -> Cases:
    """The combination that governs the ring, of either kind, that is stressed most."""
    by_name = combinations(result)
    check = governing(check for check in result.checks if check.id == "strength")
    name = max(by_name, key=lambda name: check.by_combination.get(name, 0.0))
    return by_name[name]


class RoundShellModel:
    """A round duct's mesh with the loads of one combination.

    `density` is the number of shells along a bay. `half` stops at mid-span, where the duct is
    symmetric.
    """

    def __init__(
        self, model: RoundModel, cases: Cases, density: int = 8, half: bool = False
    ) -> None:
        self.model = model
        self.cases = cases
        self._units = keywords.UNITS[model.session.units]
        self._duct = RoundDuctMesh(model, density, half)
        self._loads = loads_on(self._duct, cases)
        self.mesh = self._duct.mesh
        self.forces = self._loads.forces

    def to_inp(self, buckle: bool = False) -> str:
        """The text of the input file: a linear static step, or with `buckle` a buckling step."""
        lines = [*self._header(), *self._structure(), *self._restraints(), *self._step(buckle)]
        return keywords.file_text(lines)

    def _header(self) -> Iterator[str]:
        session = self.model.session
        level = ", times 1.5" if session.basis == ASD else ""
        paragraphs = (
            f"{session.title or 'Round duct'}. Units: {self._units.words}.",
            f"Combination: {self.cases.combinations[0].name}{level}.",
            "The shell is corroded, and its modulus is that of the combination's temperature. x is "
            "to the right, y up and z along the duct. Each bearing is one node, so stress beside it "
            "is not true. A channel has no inner flange. Left out are the wind's pressure all round, "
            "and force along the duct, but for the thrust of two closed ends. The reaction from its "
            "couple bears down on both support rings.",
        )
        for paragraph in paragraphs:
            yield from keywords.comment_lines(paragraph)

    def _structure(self) -> Iterator[str]:
        # Rounded, so that a sine that should be zero is written as zero.
        points = np.round(self.mesh.points, 9) / self._units.length
        yield from keywords.node_lines(points.tolist())
        yield from keywords.shell_lines(self.mesh)
        moduli = {
            "PLATE": value_of(self.model.shell_steel(self.cases).E),
            "RING": value_of(self.model.shape_steel(RingKind.BEARING, self.cases).E),
        }
        yield from keywords.shell_sections(self.mesh, moduli, POISSON, self._units)

    def _restraints(self) -> Iterator[str]:
        """Every bearing is held up, those on the right sideways, and mid-span along the duct."""
        duct = self._duct
        for bearing in duct.bearings:
            yield from keywords.node_set(bearing.name, [bearing.node])

        held_along: str | int
        if duct.half:
            held_along = "MIDDLE"
            yield from keywords.node_set(held_along, self._nodes_at(duct.stations[-1]))
        else:
            midspan = duct.stations[len(duct.stations) // 2]
            held_along = duct.circle(duct.tube.r, midspan)[0]  # the crown

        yield "*BOUNDARY"
        for bearing in duct.bearings:
            first = Freedom.X if bearing.side == RIGHT else Freedom.Y
            yield keywords.boundary_line(bearing.name, first, Freedom.Y)
        yield keywords.boundary_line(held_along, Freedom.Z, Freedom.Z)

    def _nodes_at(self, station: float) -> list[int]:
        return [
            node for node, (_, _, z) in enumerate(self.mesh.points, 1) if abs(z - station) < 1e-6
        ]

    def _step(self, buckle: bool) -> Iterator[str]:
        yield "*STEP"
        if buckle:
            yield "*BUCKLE"
            yield str(_BUCKLING_MODES)
        else:
            yield "*STATIC"
        yield from self._load_lines()
        if not buckle:
            for bearing in self._duct.bearings:
                yield from keywords.total_force_output(bearing.name)
        yield from keywords.FIELD_OUTPUT
        yield "*END STEP"

    def _load_lines(self) -> Iterator[str]:
        loads = self._loads
        if loads.gas_pressure:
            yield "*DLOAD"
            yield keywords.pressure_line(self._duct.shell, loads.gas_pressure, self._units)
        yield "*CLOAD"
        for node in sorted(loads.forces):
            for freedom in (Freedom.X, Freedom.Y, Freedom.Z):
                force = loads.forces[node][freedom.axis]
                if abs(force) > keywords.NEGLIGIBLE_FORCE:
                    yield keywords.force_line(node, freedom, force, self._units)
        for node, couple in loads.couples.items():
            yield keywords.couple_line(node, Freedom.ABOUT_Z, couple, self._units)
