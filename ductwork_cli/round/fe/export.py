"""A shell model of a whole round duct under one combination, for CalculiX.

x is to the right, y up and z along the duct, from the left support.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from math import pi

import numpy as np

from ductwork_cli.checks.check import governing
from ductwork_cli.codes.code_sets import ASD
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.fe.keywords import UNITS, comment_lines, node_set, real_number
from ductwork_cli.fe.mesh import Mesh, Part, graded
from ductwork_cli.mechanics.steel import POISSON
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.round.design.design import RoundResult
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.rules.patterns import Amounts, tractions
from ductwork_cli.shapes.profiles import profile_of

_AROUND = 6  # shells round the duct, for each along a bay
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(5)


def combinations(result: RoundResult) -> dict[str, Cases]:
    groups = (c for c in cases_of(result.built) if not (c.creep or c.softened))
    return {one.name: cases.only(n) for cases in groups for n, one in enumerate(cases)}


def governing_case(result: RoundResult) -> Cases:
    """That of the ring, of either kind, that is stressed most."""
    known = combinations(result)
    ratios = governing(c for c in result.checks if c.id == "strength").by_combination
    return known[max(known, key=lambda name: ratios.get(name, 0.0))]


@dataclass
class ShellModel:
    """`half` stops at mid-span, where the duct is symmetric."""

    model: RoundModel
    cases: Cases
    density: int = 8
    half: bool = False

    def __post_init__(self) -> None:
        model, session = self.model, self.model.session
        self.tube, self.mesh, a = model.span.tube, Mesh(), session.bearing.angle
        # Nodes at the crown, the brackets and the invert.
        step, turns = 2 * pi / (_AROUND * self.density), [0, pi - a, pi, pi + a, 2 * pi]
        self.theta = np.concatenate(
            [np.linspace(x, y, max(2, round((y - x) / step)), endpoint=False) for x, y in pairwise(turns)]
        )  # fmt: skip
        bay, bays = self.tube.bay, self.tube.bays
        along = [z for n in range(bays) for z in graded(n * bay, (n + 1) * bay, self.density)[:-1]]
        self.z = [*along, self.tube.span][: len(along) // (2 if self.half else 1) + 1]
        self.shell = Part("SHELL", self.tube.t, "PLATE")
        rows = [self._circle(self.tube.r, z) for z in self.z]
        self.mesh.sheet(self.shell, rows)
        self._units = UNITS[session.units]
        self.bearings: dict[str, int] = {}
        self.forces: dict[int, np.ndarray] = {}
        for n, z in enumerate(self.z[:: self.density]):
            self._ring(
                "stiffeners" if 0 < n < bays else "bearing", z, self.half and z == self.z[-1]
            )
        self._round_off()
        self._load()

    def _circle(self, radius: float, z: float) -> list[int]:
        """Anticlockwise, so that the shell's normal points outward."""
        nodes = [
            self.mesh.node((round(radius, 6), round(z, 6), n), np.array([radius * np.sin(x), radius * np.cos(x), z]))
            for n, x in enumerate(self.theta)
        ]  # fmt: skip
        return [*nodes, nodes[0]][::-1]

    def _ring(self, stage: str, z: float, halved: bool) -> None:
        """Its web starts at the shell's middle. A ring on the plane of symmetry is half there."""
        shape, r, t = self.model.shapes[stage], self.tube.r, self.tube.t
        profile, name = profile_of(shape.family), stage.upper() + "_HALF" * halved
        edge, R = r + t / 2 + shape.d - shape.tf / 2, self.model.span.support.radius
        radii = [r, R, (R + edge) / 2, edge] if stage == "bearing" else [r, (r + edge) / 2, edge]
        web = Part(f"{name}_WEB", shape.tw / (1 + halved), "RING")
        self.mesh.sheet(web, [self._circle(radius, z) for radius in radii])
        if profile.has_outer_flange:
            behind, ahead = profile.flange_reach(shape)
            way = -1 if z > self.tube.span / 2 - 1e-6 else 1
            reaches = [way * ahead, *[-way * behind] * (profile.symmetric and not halved)]
            flange = Part(
                f"{name}_FLANGE", shape.tf / (1 + (halved and not profile.symmetric)), "RING"
            )
            self.mesh.sheet(flange, [self._circle(edge, z + x) for x in sorted([0, *reaches])])
        if stage == "bearing":
            for side, word in ((1, "RIGHT"), (-1, "LEFT")):
                at = int(np.abs(self.theta - (pi - side * self.tube.angle)).argmin())
                self.bearings[f"{word}_{1 + (z > 0)}"] = self._circle(R, z)[::-1][at]

    def _round_off(self) -> None:
        """The mesh puts a middle node on the chord."""
        points = self.mesh.points
        for shell in (shell for shells in self.mesh.shells.values() for shell in shells):
            for one, other, middle in zip(
                shell[:4], (*shell[1:4], shell[0]), shell[4:], strict=True
            ):
                radius = (np.hypot(*points[one - 1][:2]) + np.hypot(*points[other - 1][:2])) / 2
                points[middle - 1][:2] *= radius / np.hypot(*points[middle - 1][:2])

    def _add(self, node: int, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> None:
        self.forces[node] = self.forces.get(node, 0.0) + np.array([x, y, z])

    def _load(self) -> None:
        """As forces at the nodes. Friction pinches the support rings."""
        amounts, r = self.model.solution(self.cases).amounts[0], self.tube.r
        s, count = _POINTS, len(self.theta)
        # The shape functions of an eight-node shell, integrated along the duct.
        corner = [(1 + side * s) * (side * s - 2 / 3) / 2 for side in (-1, 1)]
        edge, beside = 1 - s**2, [2 * (1 + side * s) / 3 for side in (-1, 1)]
        shapes = np.array([*corner, *corner[::-1], edge, beside[1], edge, beside[0]]) * _WEIGHTS
        strips = []
        for start, end in pairwise([*self.theta, 2 * pi][::-1]):
            at = (start + end) / 2 + s * (end - start) / 2
            load = np.tensordot(amounts, tractions(r, self.tube.ash_depth, at), 1)
            strips.append(shapes @ load.T * r * (start - end) / 4)
        for n, shell in enumerate(self.mesh.shells[self.shell]):
            length = self.z[n // count + 1] - self.z[n // count]
            for node, (x, y) in zip(shell, strips[n % count] * length, strict=True):
                self._add(node, x, y)
        given, loads = Amounts(*amounts), self.model.factored(self.cases)
        self.gas = float(value_of(loads.pressure - loads.vacuum))
        thrust = self.gas * pi * r**2 * (len(self.model.session.closed_ends) == 2)
        down = given.ring_weight + given.rocking
        for z, way in ((0.0, -1), (self.tube.span, 1))[: 2 - self.half]:
            for one, other in pairwise(self._circle(r, z)):
                chord = np.linalg.norm(self.mesh.point(one) - self.mesh.point(other))
                arc = float(np.arcsin(chord / (2 * r))) / pi
                for node, part in (
                    (one, 1 / 6),
                    (self.mesh.middle(one, other), 2 / 3),
                    (other, 1 / 6),
                ):
                    self._add(node, *(arc * part * x for x in (given.ring_sway, -down, way * thrust)))  # fmt: skip
        # With stops on both sides, the left bearing's share is a load, so that the ring can grow.
        reactions = amounts @ self.model.span.reactions()
        for name, node in self.bearings.items():
            self._add(node, reactions[2] if name.startswith("LEFT") else -given.pinch)

    def _brackets(self) -> Iterator[str]:
        """A bearing that is not under the ring's centroid turns the ring."""
        span = self.model.span
        R, reactions = span.support.radius, self.model.solution(self.cases).amounts[0] @ span.reactions()  # fmt: skip
        arm = span.half_gauge - R * np.sin(self.tube.angle)
        for name, node in self.bearings.items() if abs(arm) > 1e-9 else ():
            side = 1 if name.startswith("RIGHT") else -1
            couple = side * arm * reactions[2 - side]
            yield f"{node}, 6, {real_number(couple / self._units.force / self._units.length)}"

    def lines(self, buckle: bool = False) -> Iterator[str]:
        units, session, mesh = self._units, self.model.session, self.mesh
        level = ", times 1.5" * (session.basis == ASD)
        for text in (
            f"{session.title or 'Round duct'}. Units: {units.words}.",
            f"Combination: {self.cases.combinations[0].name}{level}.",
            "The shell is corroded, and its modulus is that of the combination's temperature. x is to "
            "the right, y up and z along the duct. Each bearing is one node, so stress beside it is not "
            "true. A channel has no inner flange. Left out are the wind's pressure all round, and "
            "force along the duct, but for the thrust of two closed ends. The reaction "
            "from its couple bears down on both support rings.",
        ):
            yield from comment_lines(text)
        yield "*NODE, NSET=NALL"
        for n, point in enumerate(mesh.points, 1):
            yield f"{n}, {', '.join(real_number(round(x, 9) / units.length) for x in point)}"
        number = 0
        for part, shells in mesh.shells.items():
            yield f"*ELEMENT, TYPE=S8R, ELSET={part.name}"
            for number, shell in enumerate(shells, number + 1):  # noqa: B020
                yield f"{number}, {', '.join(map(str, shell))}"
        steels = {"PLATE": self.model.shell_steel(self.cases), "RING": self.model.own_steel("bearing", self.cases)}  # fmt: skip
        for name, steel in steels.items():
            yield f"*MATERIAL, NAME={name}\n*ELASTIC"
            yield f"{real_number(value_of(steel.E) / units.stress)}, {POISSON}"
        for part in mesh.shells:
            yield f"*SHELL SECTION, ELSET={part.name}, MATERIAL={part.material}"
            yield real_number(part.thickness / units.length)
        for name, node in self.bearings.items():
            yield from node_set(name, [node])
        yield from self._restraints()
        yield "*STEP\n*BUCKLE\n3" if buckle else "*STEP\n*STATIC"
        if self.gas:
            yield f"*DLOAD\nSHELL, P, {real_number(self.gas / units.stress)}"
        yield "*CLOAD"
        for node, force in sorted(self.forces.items()):
            yield from (
                f"{node}, {n}, {real_number(x / units.force)}"
                for n, x in enumerate(force, 1)
                if abs(x) > 1e-9
            )
        yield from self._brackets()
        for name in () if buckle else self.bearings:
            yield f"*NODE PRINT, NSET={name}, TOTALS=ONLY\nRF"
        yield "*NODE FILE\nU\n*EL FILE\nS\n*END STEP"

    def _restraints(self) -> Iterator[str]:
        held = ["*BOUNDARY"]
        held += (f"{name}, {1 if name.startswith('RIGHT') else 2}, 2" for name in self.bearings)
        if self.half:
            middle = [n for n, p in enumerate(self.mesh.points, 1) if abs(p[2] - self.z[-1]) < 1e-6]
            yield from node_set("MIDDLE", middle)
            held.append("MIDDLE, 3, 3")
        else:
            held.append(f"{self._circle(self.tube.r, self.z[len(self.z) // 2])[0]}, 3, 3")
        yield from held

    def to_inp(self, buckle: bool = False) -> str:
        return "\n".join([*self.lines(buckle), ""])
