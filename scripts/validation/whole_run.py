"""Compare a run with a linear shell model of all of it, and rewrite the table in docs/validation.md.

The model is the left half of the sample's cross-section, since it and its loads are symmetric.
Each ring is a flat bar of its members' depth and area. `python -m scripts.validation.whole_run [shells]`
takes the even number of shells between rings.
"""

import re
import sys
from collections import defaultdict
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

import ductwork_cli
from ductwork_cli.fe import calculix
from ductwork_cli.fe.mesh import Mesh, Part
from ductwork_cli.mechanics.beams.run import solve
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP
from ductwork_cli.mechanics.steel import E_OVER_G
from ductwork_cli.rectangular.bases.aisc.girder import bending_moduli
from ductwork_cli.rectangular.bases.aisc.run.girder import lag_spans
from ductwork_cli.rectangular.fe.model import line_forces
from ductwork_cli.rectangular.fe.walls import OUTWARD, NodeGrid
from ductwork_cli.rectangular.rules.loads import run_statics as statics
from ductwork_cli.rectangular.rules.parts.box import WebPanels, girder_of

ROOT = Path(__file__).parents[2]

# The thrust crosses the whole duct, and one thickness serves for stiffness and for strength.
CHANGES = {
    "duct.left_end": "joint", "duct.right_end": "closed", "duct.point_loads": None,
    "plate.corrosion_allowance": "0", "temperature.operating": None, "connections.design": None,
    "duct.top_hotter_by": None, "plate.spacing": "30 in", "plate.end_spacing": "30 in",
}  # fmt: skip


class Load(NamedTuple):
    spread: tuple[float, ...] = (0, 0, 0)  # by stretch
    settlement: float = 0.0  # of the middle support
    thrust: float = 0.0  # on the right end


_MIDDLE_LOW = ((0.0, 1.0, 0.0),)
LOADS = {
    "1.2 kip/ft all along": Load((100, 100, 100)),
    "1.2 kip/ft on the first span": Load((100, 0, 0)),
    "1.2 kip/ft on the overhang": Load((0, 0, 100)),
    "Middle support 1/16 in low": Load(settlement=1 / 16),
    "10 kip of thrust": Load(thrust=10_000),
}


class HalfBox:
    def __init__(self, result, shells):
        self.result, self.session, self.mesh = result, result.session, Mesh()
        self.rings, self.shells = result.layouts[TOP].stations(), shells
        steps = (np.linspace(a, b, shells + 1)[1:] for a, b in pairwise(self.rings))
        self.grid = grid = NodeGrid(self.session, 1, shells)
        places = np.concatenate([[0.0], *steps])
        grid.z, grid.rows, self.places = places.__getitem__, len(places) - 1, places
        middles = {n: grid.column(n, self.session.lengths[n] / 2) for n in (TOP, BOTTOM)}
        self.columns = {
            BOTTOM: range(middles[BOTTOM], len(grid.column_places[BOTTOM])),
            LEFT: range(len(grid.column_places[LEFT])),
            TOP: range(middles[TOP] + 1),
        }
        self.support_rows = [self.row(z) for z in self.session.run.supports]
        for side in self.columns:
            self._add_wall(side)
            for row in range(0, len(places), shells):
                self._add_member(side, row)
        self.anchor = self._add_bracket()

    def row(self, z):
        return int(abs(self.places - z).argmin())

    def node(self, side, column, row):
        return self.grid.node(self.mesh, side, column, row)

    def line(self, side, row):
        return self.mesh.line([self.node(side, n, row) for n in self.columns[side]])

    def _add_wall(self, side):
        across, angle = self.grid.column_places[side], self.session.corner_angles[0]
        for pair in pairwise(self.columns[side]):
            middle = (across[pair[0]] + across[pair[1]]) / 2
            doubled = bool(min(middle, across[-1] - middle) < angle.d)
            thickness = self.session.plate.thickness[side] + doubled * angle.tw
            nodes = [[self.node(side, n, row) for row in range(len(self.places))] for n in pair]
            self.mesh.sheet(Part(f"WALL_{side}_{doubled:d}", thickness, "STEEL"), nodes)

    def _add_member(self, side, row):
        stage = "bearing" if row in self.support_rows else "stiffeners"
        shape, columns = self.result.rings[stage][side], self.columns[side]
        outer = [
            self.mesh.node((side, n, row), self.grid.point(side, n, row) + shape.d * OUTWARD[side])
            for n in columns
        ]
        part = Part(f"{stage.upper()}_{side}", shape.area / shape.d, "STEEL")
        self.mesh.sheet(part, [[self.node(side, n, row) for n in columns], outer])

    def _add_bracket(self):
        """Under the side wall at the first support. Its foot is the anchor."""
        down, rows = self.session.bearing.casing_depth * OUTWARD[BOTTOM], (0, 1)
        feet = [self.mesh.node(("foot", r), self.grid.point(LEFT, 0, r) + down) for r in rows]
        self.mesh.sheet(
            Part("BRACKET", 1.0, "STEEL"), [[self.node(LEFT, 0, r) for r in rows], feet]
        )
        return feet[0]

    def _forces(self, load):
        """Weight enters the side wall at the rings, and thrust all round the last ring."""
        forces, session = defaultdict(float), self.session
        ends = np.cumsum(session.run.stretches)
        for n, (start, end) in enumerate(pairwise(self.rings)):
            each = load.spread[np.searchsorted(ends, (start + end) / 2)] * (end - start) / 4
            for row in (n * self.shells, (n + 1) * self.shells):
                line = self.line(LEFT, row)
                for node, force in line_forces(
                    self.mesh, line, each / session.lengths[LEFT]
                ).items():
                    forces[node, 2] -= force
        for side in self.columns:
            line, each = self.line(side, self.grid.rows), load.thrust / sum(session.lengths)
            for node, force in line_forces(self.mesh, line, each).items():
                forces[node, 3] += force
        return forces

    def solve(self, load):
        """With the reactions on the whole section."""
        mesh, forces, numbers = self.mesh, self._forces(load), iter(range(1, 10**6))
        bearings = [self.node(LEFT, 0, row) for row in self.support_rows]
        deck = ["*NODE"]
        deck += [f"{n}, {x:.6f}, {y:.6f}, {z:.6f}" for n, (x, y, z) in enumerate(mesh.points, 1)]
        deck += ["*MATERIAL, NAME=STEEL", "*ELASTIC", f"{self.session.plate.modulus:.1f}, 0.3"]
        for part, shells in mesh.shells.items():
            deck.append(f"*ELEMENT, TYPE=S8R, ELSET={part.name}")
            deck += [", ".join(map(str, (next(numbers), *nodes))) for nodes in shells]
            deck += [f"*SHELL SECTION, ELSET={part.name}, MATERIAL=STEEL", f"{part.thickness:.5f}"]
        for n, node in enumerate(bearings):
            deck += [f"*NSET, NSET=B{n}", str(node)]
        deck += ["*STEP", "*STATIC", "*BOUNDARY", f"{self.anchor}, 3, 3"]
        middle = self.session.lengths[TOP] / 2
        deck += [f"{n}, 1, 1" for n, p in enumerate(mesh.points, 1) if abs(p[0] - middle) < 1e-6]
        deck += [f"{node}, 2, 2, {-load.settlement * (n == 1)}" for n, node in enumerate(bearings)]
        deck += ["*CLOAD", *(f"{node}, {way}, {f:.5f}" for (node, way), f in forces.items())]
        deck += ["*NODE FILE", "U", "*EL FILE", "S"]
        deck += [f"*NODE PRINT, NSET=B{n}, TOTALS=ONLY\nRF" for n in range(len(bearings))]
        solution = calculix.solve("\n".join([*deck, "*END STEP", ""]))
        # CalculiX's totals include the loads at those nodes.
        held = [solution.reactions[f"B{n}"][1] - forces[node, 2] for n, node in enumerate(bearings)]
        return solution, 2 * np.array(held)

    def at_corner(self, solution, z, top):
        """The stress along the duct, a little way into the angle's leg, and the deflection."""
        point = self.grid.point(TOP if top else LEFT, 0, self.row(z))
        along = np.array([self.session.corner_angles[0].d / 2, 0, 0])
        stress = solution.stress[solution.at(point + along, 0.4), 2].mean()
        return stress, -solution.displacement[solution.at(point, 0.4), 1].mean()


class Beam:
    """Ours. Each effect is the likeliest, and then those of the two stiffnesses that checks use."""

    def __init__(self, result):
        self.session = session = result.session
        self.ring, rules = result.ring("stiffeners"), result.basis.girder
        self.solutions = [
            statics.likeliest(session, self.ring),
            *statics.bounding_solutions(session),
        ]
        cases, ends = result.basis.cases.girder[0], session.plate.end_spacing
        upright = girder_of(session, self.ring), WebPanels(self.ring.spacing, ends)
        self.moduli = []  # sagging and hogging, to the compressed flange and to the other
        for (girder, panels), length in zip(
            (upright, rules.turned_over(self.ring, ends)), lag_spans(session.run, True), strict=True
        ):
            web = rules.webs(girder, panels, cases)[RIGHT]
            found = bending_moduli(girder.box, rules.flange_steel(cases), length, web)[1:]
            self.moduli.append([float(np.min(x)) for x in found])
        self.axial = float(
            np.min(rules._axial_stresses(self.ring, cases)[1])
            / np.min(rules.loads.axial_forces(self.ring, cases, any_gas=True)[1])
        )

    def _of(self, solution, name, load):
        effects, session = getattr(solution, name), self.session
        couple = load.thrust * statics.anchor_lever(session) * effects.couples[0]
        return np.array(load.spread) @ effects.spread + couple

    def forces(self, name, load):
        moment = statics.settlement_moment(self.session, self.ring) * bool(load.settlement)
        return np.array([
            self._of(one, name, load)
            + moment * statics.per_settlement_moment(_MIDDLE_LOW, getattr(one, name), one)[0]
            for one in self.solutions
        ])  # fmt: skip

    def deflections(self, load):
        """With the section of the deflection check."""
        depth, thickness = self.session.lengths[LEFT], self.session.plate.thickness[LEFT]
        inertia = np.min(self.moduli) * depth / 2
        one = solve(self.session.run, float(E_OVER_G * inertia / (2 * depth * thickness)))
        bent = self._of(one, "deflection", load) / (self.session.plate.modulus * inertia)
        return bent + load.settlement * one.deflection.settled[1]


def rows(box, beam, load):
    """Each is a name, the shell's value, our likeliest if we have one, and those for design."""
    (solution, reactions), run = box.solve(load), box.session.run
    for n, ours in enumerate(beam.forces("reaction", load).T / 1000):
        yield f"Reaction {n + 1}, kip", reactions[n] / 1000, ours[0], ours
    places, moments = beam.solutions[0].places, beam.forces("moment", load)
    starts = np.cumsum([0, *run.stretches])
    couple = load.thrust * statics.anchor_lever(box.session)
    for name, z in (("first span", 0.42 * run.spans[0]), ("middle support", run.supports[1])):
        z = min(box.rings, key=lambda ring: abs(ring - z))
        arms = (z - starts).clip(min=0)
        shell = reactions @ arms[:-1] + np.array(load.spread) @ np.diff(arms**2) / 2 + couple
        ours = np.array([np.interp(z, places, one) for one in moments])
        yield f"Moment, {name}, kip·ft", shell / 12000, ours[0] / 12000, ours / 12000
        for top in (True, False):
            stresses = [
                (-m if top else m) / beam.moduli[int(m < 0)][int((m < 0) == top)] for m in ours[1:]
            ]
            yield (
                f"{'Top' if top else 'Floor'} corner, {name}, ksi",
                box.at_corner(solution, z, top)[0] / 1000, None,
                (np.array(stresses) + load.thrust * beam.axial) / 1000,
            )  # fmt: skip
    sags = beam.deflections(load)
    for name, z in (
        ("first span", run.spans[0] / 2), ("second span", np.mean(run.supports[1:])), ("tip", run.length),
    ):  # fmt: skip
        z = box.places[box.row(z)]
        ours = np.array([1000 * np.interp(z, places, sags)])
        yield (
            f"Deflection, {name}, 0.001 in",
            1000 * box.at_corner(solution, z, True)[1],
            None,
            ours,
        )


def _cell(shell, likeliest, ours):
    spread = " to ".join(dict.fromkeys(f"{x:.2f}" for x in (ours.min(), ours.max())))
    return f"**{shell:.2f}**; " + (spread if likeliest is None else f"{likeliest:.2f} ({spread})")


def main():
    result = ductwork_cli.run(ductwork_cli.load("two-span-duct").with_answers(CHANGES).checked())
    box, beam = HalfBox(result, int(sys.argv[1]) if sys.argv[1:] else 2), Beam(result)
    table = defaultdict(list)
    for load in LOADS.values():
        for name, *values in rows(box, beam, load):
            table[name].append(_cell(*values))
    lines = [["", *LOADS], ["---"] * (len(LOADS) + 1), *([k, *v] for k, v in table.items())]
    text = "".join(f"| {' | '.join(line)} |\n" for line in lines)
    text += f"\nSolved by CalculiX {calculix.version()}, with {box.mesh.shell_count:,} shells.\n"
    print(text)
    page = ROOT / "docs" / "validation.md"
    between = r"(?s)(?<=<!-- whole run -->\n).*(?=<!-- end of whole run -->)"
    page.write_text(re.sub(between, text, page.read_text("utf-8")), "utf-8")


if __name__ == "__main__":
    main()
