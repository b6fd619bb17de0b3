"""Solve angles and flat bars on a strip of plate in CalculiX, and rewrite their table in
docs/validation.md.

Each is a simple span, held against twist at its ends, on one spacing of plate whose edges are
lines of symmetry. In bending it has an even inward load along its weld. In compression the plate
would buckle first, so there the shape stands alone on a hinge.

    python -m scripts.validation.tripping
"""

import re
import sys
from pathlib import Path

import numpy as np

import ductwork_cli
from ductwork_cli.fe import calculix
from ductwork_cli.fe.mesh import Mesh, Part
from ductwork_cli.rectangular.bases.aisc.stiffeners import rules_for
from ductwork_cli.rectangular.design.design import Design
from ductwork_cli.rectangular.rules.parts.ring import Member
from scripts.upkeep.update_docs import table

ROOT = Path(__file__).resolve().parents[2]

PAGE = ROOT / "docs" / "validation.md"
STATIONS, LEVELS = 24, 4
# The shape, how it sits, and its span, plate and spacing in inches.
CASES = (
    ("L2X2X1/8", "toe", 36, 0.075, 24),
    ("L3X3X1/4", "toe", 72, 0.135, 24),
    ("L4X4X1/4", "toe", 48, 0.1875, 30),
    ("L6X6X5/16", "toe", 60, 0.135, 24),
    ("L6X4X5/16", "toe", 144, 0.1875, 48),
    ("L8X4X1/2", "toe", 240, 0.25, 48),
    ("L2-1/2X2-1/2X3/16", "leg", 54, 0.135, 24),
    ("L4X3X1/4", "leg", 96, 0.1875, 36),
    ("L6X6X5/16", "leg", 144, 0.25, 48),
    ("FB2X3/16", "", 36, 0.075, 24),
    ("FB4X1/4", "", 72, 0.1875, 30),
    ("FB6X1/4", "", 144, 0.135, 48),
    ("FB8X1/2", "", 192, 0.25, 48),
)


def member_of(name: str, seat: str, span: float, plate: float, spacing: float) -> Member:
    answers = {
        "stiffeners.sections": name, "stiffeners.angle_seat": seat or "toe",
        "duct.width": f"{span} in", "plate.thickness": f"{plate} in",
        "plate.spacing": f"{spacing} in", "stiffeners.corners": "pinned",
    }  # fmt: skip
    design = Design(ductwork_cli.load("small-gauge-duct").with_answers(answers))
    return design.basis.members.member(design.ring("stiffeners"), 0, design.basis.cases.rings[0])


class Strip:
    """x runs along the member, y along the duct and z outward."""

    def __init__(self, member: Member, with_plate: bool, may_twist: bool = False) -> None:
        """`may_twist` is at its ends."""
        self.may_twist = may_twist
        self.member, self.mesh, shape = member, Mesh(), member.shape
        outer, leg = member.profile.has_outer_flange, shape.bf - shape.tw / 2
        self.top = member.thickness / 2 + shape.d - outer * shape.tf / 2
        self.lines = [(shape.tw, [(0.0, z) for z in np.linspace(0, self.top, LEVELS + 1)])]
        if outer:
            self.lines.append((shape.tf, [(y, self.top) for y in np.linspace(0, leg, LEVELS + 1)]))
        foot = leg * member.profile.has_inner_flange
        if foot:  # welded at heel and toe, so it is one with the plate
            self.lines.append(
                (shape.tf + member.thickness, [(y, 0.0) for y in (0, foot / 2, foot)])
            )
        self.half = member.ring.spacing[0] / 2
        for start, end in ((0.0, -self.half), (foot, self.half)) * with_plate:
            places = start + (end - start) * np.linspace(0, 1, 5) ** 1.5
            self.lines.append((member.thickness, [(y, 0.0) for y in places]))
        for n, (thickness, places) in enumerate(self.lines):
            rows = [[self.node(x, *place) for place in places] for x in range(STATIONS + 1)]
            self.mesh.sheet(Part(f"P{n}", thickness, "STEEL"), rows)

    def node(self, station: int, y: float, z: float) -> int:
        point = np.array([station * self.member.length / STATIONS, y, z])
        return self.mesh.node((station, round(y, 6), round(z, 6)), point)

    def along(self, y: float, z: float) -> list[int]:
        return self.mesh.line([self.node(x, y, z) for x in range(STATIONS + 1)])

    def spread(self, line: list[int], per_length: float) -> list[tuple[int, float]]:
        """The nodal forces of an even load on the edges of eight-node shells."""
        forces = []
        for a, middle, b in zip(line[:-2:2], line[1::2], line[2::2], strict=True):
            share = per_length * np.linalg.norm(self.mesh.point(a) - self.mesh.point(b)) / 6
            forces += [(a, share), (middle, 4 * share), (b, share)]
        return forces

    def deck(self, procedure: str, held: list[tuple[int, int]], loads: list[str]) -> str:
        mesh, count = self.mesh, 0
        text = ["*NODE", *(f"{n},{x:.6f},{y:.6f},{z:.6f}" for n, (x, y, z) in enumerate(mesh.points, 1))]  # fmt: skip
        text += ["*MATERIAL,NAME=STEEL", "*ELASTIC", f"{self.member.steel.E:.0f},0.3"]
        for part, shells in mesh.shells.items():
            text.append(f"*ELEMENT,TYPE=S8R,ELSET={part.name}")
            text += [",".join(map(str, (n, *one))) for n, one in enumerate(shells, count + 1)]
            text += [f"*SHELL SECTION,ELSET={part.name},MATERIAL=STEEL", f"{part.thickness:.5f}"]
            count += len(shells)
        ends = [n for n, at in enumerate(mesh.points, 1) if min(at[0], self.member.length - at[0]) < 1e-6]  # fmt: skip
        held = [*held, (self.node(STATIONS // 2, 0, 0), 1)]
        for n in ends:
            _, y, z = mesh.point(n)
            held += [(n, 2)] * bool(z == 0 or not self.may_twist)
            held += [(n, 3)] * bool(z == 0 or y == 0 or not self.may_twist)
        text += ["*BOUNDARY", *(f"{n},{way},{way}" for n, way in sorted(set(held)))]
        text += ["*STEP", procedure, "*CLOAD", *loads, "*NODE FILE", "U", "*EL FILE", "S"]
        return "\n".join([*text, "*END STEP", ""])

    def bent(self, procedure: str, load: float) -> str:
        """The plate's edges are free to turn, so it restrains less than a continuous one."""
        forces = self.spread(self.along(0, 0), -load)
        held = [(n, 2) for n in self.along(-self.half, 0)]
        return self.deck(procedure, held, [f"{n},3,{force:.6e}" for n, force in forces])

    def pushed(self, stress: float) -> str:
        loads = [
            f"{n},1,{force:.6e}"
            for station, sign in ((0, 1), (STATIONS, -1))
            for thickness, places in self.lines
            for n, force in self.spread(
                self.mesh.line([self.node(station, *at) for at in places]),
                sign * stress * thickness,
            )
        ]
        ways = (2,) if self.member.profile.has_outer_flange else (2, 3)  # an angle may also bend
        return self.deck(_BUCKLE, [(n, way) for n in self.along(0, 0) for way in ways], loads)


_BUCKLE = "*BUCKLE\n4,0.001"


def compared(member: Member) -> list[float]:
    """Ours over the model's: three buckling loads, which should be under 1, then the stress and
    the deflection, which should be over it."""
    rules, strip, span = rules_for(member), Strip(member, True), member.length
    moment = rules.tripping_stress() * rules.tripping_modulus()
    load = 8 * moment / span**2
    # The solver looks for factors near 1, so it is given half our load, and finds the lowest.
    tripping = 2 / calculix.buckling_factor(strip.bent(_BUCKLE, load / 2))
    loose = 2 / calculix.buckling_factor(Strip(member, True, True).bent(_BUCKLE, load / 2))
    column = np.nan
    if not member.profile.has_inner_flange:
        stress = rules.tripping_stress()
        if member.profile.has_outer_flange:  # alone, it bends about its own axis
            area, inertia, _ = member.profile.acting_section(member.shape, "")
            alone = member.section._replace(radius=(inertia / area) ** 0.5)
            stress = rules_for(member._replace(section=alone)).elastic_stress() * area / member.shape.area  # fmt: skip
        column = 2 / calculix.buckling_factor(Strip(member, False).pushed(stress / 2))
    solution, section = calculix.solve(strip.bent("*STATIC", load)), member.section
    x, y, z = solution.points.T
    middle = np.abs(x - span / 2) < 1e-2
    stress = -solution.stress[middle & (z > strip.top / 2), 0].min()
    sag = -solution.displacement[middle & (np.abs(y) < member.shape.tw), 2].min()
    web = (member.shape.d + (member.thickness - member.shape.tf) / 2) * member.shape.tw
    ours = moment * (5 * span**2 / (48 * section.inertia) + 2.6 / web) / member.steel.E
    return [
        tripping,
        loose,
        column,
        moment * section.centroid / section.inertia / stress,
        ours / sag,
    ]


def main() -> None:
    rows = []
    for case in CASES:
        ratios = ["-" if np.isnan(x) else f"{x:.2f}" for x in compared(member_of(*case))]
        rows.append([case[0], case[1] or "edge", *(f"{size:g}" for size in case[2:]), *ratios])
        print(*rows[-1], flush=True)
    headers = ["Shape", "On its", "Span", "Plate", "Spacing"]
    headers += ["Tripping moment", "Ends free to twist", "Buckling load", "Stress", "Deflection"]
    write_table("tripping", headers, rows)


def write_table(name: str, headers: list[str], rows: list[list[str]]) -> None:
    made = f"<!-- {name} -->\n{table(headers, rows)}\n<!-- end of {name} -->"
    pattern = f"(?s)<!-- {name} -->.*<!-- end of {name} -->"
    text, found = re.subn(pattern, lambda _: made, PAGE.read_text(encoding="utf-8"))
    if not found:
        sys.exit(f"{PAGE} has lost its {name} markers.")
    PAGE.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
