"""Solve the shell model of a breech opening, and read it as an engineer would. Pounds and inches."""

import hashlib
import re
import tempfile
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ductwork_cli.breech.fe.abaqus import to_inp
from ductwork_cli.breech.fe.model import BreechShellModel
from ductwork_cli.fe import calculix
from ductwork_cli.mechanics.steel import POISSON

QUALITY = 16  # an imperfection is √(R t) over this
CACHE = Path(tempfile.gettempdir(), "ductwork-openings")


def _printed(deck: str, may_diverge: bool = False) -> str:
    """What CalculiX prints. It is kept, so a changed rule is compared without solving again."""
    model = re.sub(r"(?m)^\*\*.*\n", "", deck)
    kept = CACHE / f"{hashlib.sha256(model.encode()).hexdigest()}.dat"
    if not kept.exists():
        CACHE.mkdir(exist_ok=True)
        kept.write_text(calculix.run(deck, may_diverge)[1], "latin-1")
    return kept.read_text("latin-1")


def _rows(printed: str, heading: str) -> np.ndarray:
    body = printed[printed.index(heading) :].split("\n\n")[1]
    return np.array([line.split() for line in body.splitlines()], dtype=float)


def _steps(model: BreechShellModel) -> tuple[str, str, str]:
    """The loads are ones that pass, so the buckling step can take them whole."""
    structure, static, buckle = to_inp(replace(model, divisor=1)).split("*STEP\n")
    return structure, *(step[: step.index("*NODE FILE")] for step in (static, buckle))


class Stresses(NamedTuple):
    """Each array is by shell, then by its eight integration points."""

    model: BreechShellModel
    parts: np.ndarray
    volume: np.ndarray
    radius: np.ndarray
    angle: np.ndarray
    z: np.ndarray
    upright: np.ndarray
    hoop: np.ndarray
    shear: np.ndarray

    def of(self, name: str) -> np.ndarray:
        return np.flatnonzero(np.char.startswith(self.parts, name))

    def _wall_points(self, values: np.ndarray) -> np.ndarray:
        """At mid-thickness, four to a shell."""
        wall = values[self.of("WALL")]
        return ((wall[:, :4] + wall[:, 4:]) / 2).ravel()

    def _from_corner(self) -> tuple[np.ndarray, np.ndarray]:
        wall = self.model.wall
        edge, top = wall.angles[wall.cut_columns.stop], wall.heights[wall.cut_rows.stop]
        return (self._wall_points(self.angle) - edge) * wall.radius, self._wall_points(self.z) / top

    def _patch(self, level: float) -> np.ndarray:
        """Mean membrane stresses near the edge, at `level` half-heights: weighted by a cone of
        radius √(R t). A sharp corner has no finite peak, but it has such a mean."""
        wall, (across, up) = self.model.wall, self._from_corner()
        distance = np.hypot(across, (up - level) * wall.heights[wall.cut_rows.stop])
        weight = np.maximum(0, 1 - distance / np.sqrt(wall.radius * wall.thickness))
        weight *= self._wall_points(self.volume)
        stresses = (self.upright, self.hoop, self.shear)
        return np.array([np.average(self._wall_points(s), weights=weight) for s in stresses])

    def beside(self) -> float:
        """Compression at mid-height."""
        return -self._patch(0)[0]

    def corner(self) -> float:
        """Von Mises."""
        return max(np.sqrt(a**2 - a * b + b**2 + 3 * c**2) for a, b, c in map(self._patch, (-1, 1)))

    def wall_moments(self, shells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each shell's mean, on a unit length: from hoop stress, and from upright stress."""
        factor = np.sqrt(3) * self.model.wall.thickness**2 / 12
        return tuple(
            factor * (s[shells, 4:] - s[shells, :4]).mean(axis=1) for s in (self.hoop, self.upright)
        )

    def _slices(self, name: str, along: np.ndarray, cuts: list[float]):
        """A member's shells between each two cuts, and the distance between those."""
        shells = self.of(name)
        place = np.searchsorted(cuts, along[shells].mean(axis=1))
        return ((shells[place == n], cuts[n] - cuts[n - 1]) for n in np.unique(place))

    def stiffener(self) -> np.ndarray:
        """The most axial force, moment and flange or edge stress, between the girders."""
        wall, shape, found = self.model.wall, self.model.file.stiffeners.section, []
        web = wall.angles[wall.webs[1]]
        arm = self.radius * np.cos(self.angle - web) - wall.radius - (wall.thickness + shape.d) / 2
        for shells, length in self._slices("RIGHT_STIFFENER", self.z, wall.heights):
            if abs(self.z[shells].mean()) < wall.heights[wall.cut_rows.stop]:
                force = self.upright[shells] * self.volume[shells] / length
                axial, moment = abs(force.sum()), abs((force * arm[shells]).sum())
                peak = np.abs(self.upright[shells].mean(axis=1)).max()
                plane = axial / shape.area + moment * shape.d / 2 / shape.Ix
                found.append((axial, moment, max(peak, plane)))
        return np.max(found, axis=0)

    def girder(self) -> np.ndarray:
        """The most upright moment, and the most stress along either girder."""
        wall, found = self.model.wall, []
        for name in ("LOWER_GIRDER", "UPPER_GIRDER"):
            middle = self.z[self.of(name)].mean()
            for shells, turn in self._slices(name, self.angle, [-np.pi, *wall.angles]):
                force = self.hoop[shells] * self.volume[shells] / (turn * self.radius[shells])
                moment = abs((force * (self.z[shells] - middle)).sum())
                found.append((moment, np.abs(self.hoop[shells].mean(axis=1)).max()))
        return np.max(found, axis=0)


def static(model: BreechShellModel) -> Stresses:
    structure, step, _ = _steps(model)
    count = model.mesh.shell_count
    printed = _printed(
        f"{structure}*ELSET, ELSET=EALL, GENERATE\n1, {count}\n*STEP\n{step}"
        "*EL PRINT, ELSET=EALL, GLOBAL=YES\nS, COORD, EVOL\n*END STEP\n"
    )
    xx, yy, zz, xy, xz, yz = _rows(printed, " stresses")[:, 2:].T.reshape(6, count, 8)
    x, y, z = _rows(printed, " global coordinates")[:, 2:].T.reshape(3, count, 8)
    angle = np.arctan2(y, x)
    c, s = np.cos(angle), np.sin(angle)
    return Stresses(
        model,
        np.array([part.name for part, shells in model.mesh.shells.items() for _ in shells]),
        np.repeat(_rows(printed, " volume")[:, 1:] / 8, 8, axis=1),
        np.hypot(x, y),
        angle,
        z,
        zz,
        xx * s**2 + yy * c**2 - 2 * xy * s * c,
        yz * c - xz * s,
    )


def in_every_wind(dead: Stresses, square: Stresses, across: Stresses) -> Iterator[Stresses]:
    """At every 10°, from three solutions: weight alone, and with it two winds at right angles."""
    for turn in np.radians(range(0, 360, 10)):
        c, s = np.cos(turn), np.sin(turn)
        factors = ((1 - c - s, dead), (c, square), (s, across))
        yield dead._replace(
            **{n: sum(k * getattr(x, n) for k, x in factors) for n in ("upright", "hoop", "shear")}
        )


def first_mode(model: BreechShellModel) -> tuple[float, np.ndarray]:
    """Its factor on the loads, and each node's movement."""
    structure, _, step = _steps(model)
    printed = _printed(f"{structure}*STEP\n{step}*NODE PRINT, NSET=NALL\nU\n*END STEP\n")
    factors = [float(x) for x in re.findall(r"(?m)^ +\d+ +(\S+E[+-]\d+) *$", printed)]
    lowest = min(x for x in factors if x > 0)
    modes = printed[printed.index("E I G E N V A L U E") :].split(" displacements")[1:]
    return lowest, _rows(modes[factors.index(lowest)], "(vx")[:, 1:]


def mode_dent(model: BreechShellModel, mode: np.ndarray) -> np.ndarray:
    """Each node's shift, in the shape of `mode` with its peak inward."""
    wall, points = model.wall, np.array(model.mesh.points)
    outward = (mode[:, :2] * points[:, :2]).sum(axis=1)
    size = np.sqrt(wall.radius * wall.thickness) / QUALITY / np.linalg.norm(mode, axis=1).max()
    return -np.sign(outward[np.abs(outward).argmax()]) * size * mode


def weld_dent(model: BreechShellModel) -> np.ndarray:
    """Each node's shift where a seam at the opening's mid-height has drawn in all round. It dies
    away as a cylinder does from a ring of load."""
    points, root = np.array(model.mesh.points), np.sqrt(model.wall.radius * model.wall.thickness)
    x = np.abs(points[:, 2]) * (3 * (1 - POISSON**2)) ** 0.25 / root
    depth = root / QUALITY * np.exp(-x) * (np.cos(x) + np.sin(x))
    return -(depth / np.hypot(*points.T[:2]))[:, None] * points * [1, 1, 0]


def collapse(
    model: BreechShellModel, dent: np.ndarray, start: float, steps: int
) -> tuple[float, bool]:
    """The last factor on the loads that the dented shell carries with yield and large deflections,
    and whether it then failed. From `start` the loads rise in `steps` of a third of that, and by a
    twelfth once such a step fails."""
    model, file = deepcopy(model), model.file
    model.mesh.points = list(np.array(model.mesh.points) + dent)
    structure, step, _ = _steps(model)
    plastic = f"*PLASTIC\n{min(file.stack.yield_, file.stiffeners.yield_):.1f}, 0.0\n*SHELL SECTION"
    times, factors = (0, 1, steps + 1), (0, start, start * (1 + steps / 3))
    ramp = "".join(f"{time}.0, {x:.4f}\n" for time, x in zip(times, factors, strict=True))
    step = step.replace("*STATIC\n", f"*STATIC\n1.0, {times[-1]}.0, 0.24, 1.0\n")
    printed = _printed(
        structure.replace("*SHELL SECTION", plastic, 1)
        + f"*AMPLITUDE, NAME=RAMP\n{ramp}*STEP, NLGEOM\n"
        + step.replace("*CLOAD", "*CLOAD, AMPLITUDE=RAMP")
        + "*NODE PRINT, NSET=BASE, TOTALS=ONLY\nRF\n*END STEP\n",
        may_diverge=True,
    )
    last = float(re.findall(r"BASE and time +(\S+)", printed)[-1])
    return float(np.interp(last, times, factors)), last < times[-1]
