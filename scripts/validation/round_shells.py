"""Round ducts against CalculiX, on the models that `ductwork export` writes.

    python -m scripts.validation.round_shells [--mesh N] [--buckling] [DUCT ...]

Each figure is ours over the model's: 1 or more is safe for a stress or a moment, and under 1 for a
buckling pressure. The exit status is 1 if a stress is over 3% low, or a buckling pressure is high.

A model's ring moment is its second moment times the slope of the hoop stress over the web's depth.
A bearing is one node, so both sides leave out what is within a ring's depth of a bracket, and for
the shell within two. The model's shell is read beyond the strip that bends with a ring. Under
vacuum the model is solved with large displacements, and its hoop stress is read in the middle half
of each bay, since nearer a ring it is part of that ring's bending.
"""

from __future__ import annotations

import argparse
import sys
from math import pi

import numpy as np

import ductwork_cli
from ductwork_cli.codes.dnv_c202_13.rings import strip_width
from ductwork_cli.common.loads.cases import Cases, Combination, on
from ductwork_cli.fe import calculix
from ductwork_cli.round.fe.export import RoundShellModel
from ductwork_cli.round.rules.checks import limits
from ductwork_cli.round.rules.sharing import ALLOWANCE, STATIONS

KEYS = (
    "duct.diameter", "duct.span", "plate.thickness", "plate.spacing", "stiffeners.sections",
    "bearing.sections", "bearing.angle", "loads.ash_depth", "loads.ash_side_ratio", "bearing.offset",
)  # fmt: skip
DUCTS = {
    "A": ("15 ft", "60 ft", "1/4", "180", "FB6X1/2", "FB12X1-1/4", "90", "25%", "1", "none"),
    "B": ("15 ft", "60 ft", "1/4", "180", "FB4X3/8", "FB12X1-1/4", "30", "50%", "0.1", "none"),
    "C": ("4 ft", "30 ft", "3/16", "120", "FB2X1/4", "FB4X1/2", "60", "40%", "0.1", "none"),
    "D": ("12 ft", "50 ft", "1/4", "120", "WT4X9", "WT10.5X22", "90", "15%", "0.1", "12"),
    "E": ("30 ft", "90 ft", "5/16", "180", "WT7X15", "WT18X67.5", "90", "10%", "0.1", "none"),
    "F": ("8 ft", "64 ft", "3/16", "96", "L3X3X1/4", "FB8X3/4", "45", "30%", "0.5", "none"),
    "G": ("20 ft", "40 ft", "3/16", "240", "FB8X3/4", "WT12X38", "60", "70%", "0.1", "none"),
    "H": ("10 ft", "45 ft", "3/8", "90", "C6X8.2", "C12X25", "75", "20%", "0.1", "none"),
    # Two with rings that the search chose. The allowance was not fitted to them.
    "I": ("12 ft", "50 ft", "3/16", "60", "WT4X5", "FB10X1", "90", "15%", "0.5", "none"),
    "J": ("9.5 ft", "64 ft", "1/4", "96", "WT5X6", "WT13.5X57", "50", "2 ft", "0.5", "none"),
}
_NOTHING = Combination("", dead=0.0)
LOADS = {
    "ash": _NOTHING._replace(ash=1.0),
    "wind": _NOTHING._replace(wind_in=on(3)),
    "quake": _NOTHING._replace(dead=1.0, ash=1.0, snow=1.0, quake=(0, -1.0, 0, 1.0)),
}
VACUUM = _NOTHING._replace(vacuum=1.0)
_BUCKLING = ("buckling", "stiffness", "ring_buckling")
_COLD = {"temperature.operating": None, "temperature.excursion": None, "seismic.sds": "1"}


def model_of(name: str):
    answers = dict(zip(KEYS, DUCTS[name], strict=True)) | _COLD
    return ductwork_cli.run(ductwork_cli.load("round-duct").with_answers(answers)).model


def _solved(shells: RoundShellModel, second_order: bool) -> tuple[np.ndarray, ...]:
    """At the mesh's own nodes, so that each stress is the mean through the thickness."""
    deck = shells.to_inp().replace(" FILE\n", " FILE, OUTPUT=2D\n")
    found = calculix.solve(deck.replace("*STEP\n", "*STEP, NLGEOM\n") if second_order else deck)
    (x, y, z), (xx, yy, zz, xy, yz, zx) = found.points.T, found.stress.T
    theta = np.arctan2(x, y) % (2 * pi)
    s, c = np.sin(theta), np.cos(theta)
    return np.hypot(x, y), theta, z, -zz, zx * c - yz * s, xx * c**2 + yy * s**2 - 2 * xy * s * c


def _clear(model, theta: np.ndarray, z, depths: float) -> np.ndarray:
    beside = model.r * (np.abs(theta - pi) - model.session.bearing.angle)
    return np.hypot(beside, z) > depths * model.shapes["bearing"].d


def compare(model, combination: Combination, mesh: int) -> dict[str, float]:
    cases = Cases("normal", [combination])
    shells = RoundShellModel(model, cases, mesh, half=True)
    radius, theta, z, along, shear, hoop = _solved(shells, bool(combination.vacuum))
    span, (amounts, squeeze, _) = model.span, model.solution(cases)
    ours = [np.tensordot(amounts[0], field, 1) for field in span.fields(float(squeeze[0]))[:3]]
    strip = strip_width(model.r, model.t, model.bay)
    from_ring = np.abs(z - np.round(z / model.bay) * model.bay)
    shell = (np.abs(radius - model.r) < 1e-2) & (from_ring > strip) & _clear(model, theta, z, 2)
    places = (np.arange(len(ours[0]))[:, None, None] + STATIONS[:, None]) * model.bay
    clear = _clear(model, span.theta, places, 2)
    # The checks never take less than beam theory.
    line, length, girth = (
        np.max(model.factored(cases).line_load),
        span.shell.span,
        pi * model.r * model.t,
    )
    bending, beam_shear = line * length**2 / (8 * girth * model.r), line * length / (2 * girth)
    found = {
        "compression": max(ours[0][clear].max(), bending) / along[shell].max(),
        "tension": min(ours[0][clear].min(), -bending) / along[shell].min(),
        "shear": max(np.abs(ours[1][clear]).max(), beam_shear) / np.abs(shear[shell]).max(),
    }
    if combination.vacuum:
        inward = float(np.max(model.factored(cases).inward))
        found["hoop"] = (
            inward * model.r / model.t / -hoop[shell & (from_ring > model.bay / 4)].min()
        )
    pairs: dict[str, list] = {}
    for n in range(ours[2].shape[1]):
        stage, name = ("stiffeners", "ring") if n else ("bearing", "support ring")
        shape, section = model.shapes[stage], model.sections[stage]
        faces = model.r + np.array([-model.t / 2, model.t / 2 + shape.d])
        inside = (radius > model.r + 1e-2) & (radius < faces[1] - shape.tf / 2 - 1e-2)
        web = inside & (np.abs(z - n * model.bay) < 1e-3)
        lines = [
            np.polyfit(radius[line], hoop[line], 1)
            for at in np.unique(theta[web].round(4))
            if (line := web & (np.abs(theta - at) < 3e-4)).sum() >= 3 and (n or _clear(model, at, 0, 1))
        ]  # fmt: skip
        M, N, _ = ALLOWANCE * np.abs(ours[2][:, n, _clear(model, span.theta, n * model.bay, 1)])
        M = M / np.min(model.stiffness_left(stage, cases))
        N = N + np.max(model.thrust(stage, model.factored(cases).vacuum))
        moment = section.inertia * max(abs(slope) for slope, _ in lines)
        stress = max(np.abs(np.polyval(line, faces)).max() for line in lines)
        own = N / section.area + M * section.to_far_face / section.inertia
        pairs.setdefault(f"{name} moment", []).append((M.max(), moment))
        pairs.setdefault(f"{name} stress", []).append((own.max(), stress))
    return found | {name: np.divide(*np.max(both, axis=0)) for name, both in pairs.items()}


def limiting_vacuum(model) -> float:
    """The factor on the vacuum at which our shell or rings buckle, with γM taken off."""

    def ratio(factor: float) -> float:
        cases = Cases("normal", [VACUUM._replace(vacuum=factor)])
        own = (x for x in limits(model, cases) if x.id in _BUCKLING)
        return max(float(x.ratio().max()) / (1.45 if x.chapter == "shell" else 1) for x in own)

    low, high = 0.0, 100.0
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if ratio(middle) <= 1 else (low, middle)
    return low


def buckling(model, mesh: int) -> float:
    """Our vacuum over the model's lowest eigenvalue."""
    # CalculiX finds the factors nearest to 1, so the load is kept well under ours.
    cases = Cases("normal", [VACUUM._replace(vacuum=limiting_vacuum(model) / 2)])
    return 2 / calculix.buckling_factor(RoundShellModel(model, cases, mesh).to_inp(buckle=True))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("ducts", nargs="*", default=list(DUCTS))
    parser.add_argument("--mesh", type=int, default=12)
    parser.add_argument("--buckling", action="store_true")
    options, safe = parser.parse_args(), True
    for name in options.ducts:
        model = model_of(name)
        if options.buckling:
            safe &= (share := buckling(model, options.mesh)) < 1
            print(f"{name} vacuum: buckling pressure {share:.2f}", flush=True)
            continue
        # The most that the rules allow, with some ash for the rings to bend under.
        sucked = VACUUM._replace(vacuum=limiting_vacuum(model) / 1.45, ash=0.2)
        for load, combination in (LOADS | {"vacuum": sucked}).items():
            found = compare(model, combination, options.mesh)
            safe &= min(found.values()) >= 0.97
            print(
                f"{name} {load}:", ", ".join(f"{k} {x:.3f}" for k, x in found.items()), flush=True
            )
    return int(not safe)


if __name__ == "__main__":
    sys.exit(main())
