"""Compare the approximate method for a breech opening with shell models, and print the figures
of docs/breech.md. Needs CalculiX.

    python -m scripts.validation.breech_opening stresses|squat|buckling|mode-dent|bare|bare-buckling|mesh|example-2 [OPENING ...]
"""

import sys
from functools import partial
from math import cos, pi

import numpy as np

from ductwork_cli.breech.design import PARTS as MEMBERS
from ductwork_cli.breech.design import run
from ductwork_cli.breech.fe.model import build
from ductwork_cli.breech.rules import BreechRules, StackCase, girder_stress
from ductwork_cli.breech.schema import BreechFile
from ductwork_cli.codes.aisc360_22.e_compression import nominal_column_stress
from ductwork_cli.mechanics.plates import cut_shell
from ductwork_cli.session import read
from scripts.validation.opening_results import (
    collapse,
    first_mode,
    in_every_wind,
    mode_dent,
    static,
    weld_dent,
)

# Radius, wall, width and height in inches, and the stiffeners' family.
OPENINGS = {
    "Full": (93, 0.5, 60, 96, "W"),
    "Bars": (36, 0.375, 30, 48, "FB"),
    "Wide": (60, 0.375, 100, 60, "W"),
    "Tall": (72, 0.3125, 36, 144, "W"),
    "Thin": (150, 0.375, 146, 170, "W"),
    "Port": (60, 0.5, 18, 18, "FB"),
    "Hatch": (100, 0.25, 15, 15, "W"),
}
LEVER = 12  # radii: the moment over the shear
COARSE = 6  # the mesh of the imperfect models


def _file(radius, wall, width, height, family, axial, moment, **answers):
    sizes = {"stack.radius": radius, "stack.wall": wall, "opening.width": width, "opening.height": height}  # fmt: skip
    return BreechFile.draft(
        {key: f"{size} in" for key, size in sizes.items()}
        | {"basis": "aisc-2022-asd", "stiffeners.family": family}
        | {"stack.axial_load": f"{axial} kip", "stack.wind_moment": f"{moment} kip-in"}
        | answers
    )  # fmt: skip


def _drawn(seed):
    """Sizes and steels that no factor was chosen for."""
    dice = np.random.default_rng(seed)
    radius = dice.uniform(30, 150)
    wall, width = max(radius / dice.uniform(50, 350), 0.25), radius * dice.uniform(0.3, 1.7)
    sizes = radius, wall, width, width * dice.uniform(0.5, 2.5), "W"
    return sizes, {"stack.yield": f"{dice.choice([20, 36, 50])} ksi", "stiffeners.yield": "50 ksi"}


def _fully_loaded(sizes, answers):
    """With the lightest members, under the most load that passes, in steps of 5% down from a wall
    ratio of 1. A fifth of the uncut wall's stress is from weight."""
    radius, wall, *_ = sizes
    loads = np.array([0.4, 0.8 * radius / 0.6]) * pi * radius * wall
    checks = run(_file(*sizes, *loads, **answers)).checks
    loads *= 0.999 / max(c.ratio for c in checks if c.chapter == "wall")
    for step in range(40):
        if (result := run(_file(*sizes, *loads * 0.95**step, **answers))).ok:
            return result
    raise LookupError(f"no members pass for {sizes}")


class Opening:
    """Example 1 under its own loads, one of `OPENINGS`, or one drawn from a number."""

    def __init__(self, name):
        if name == "Example 1":
            file = read(BreechFile, "stack-breech").with_answers({"stack.knock_down": None})
            result, self.case = run(file), StackCase("", 1, 1)
        else:
            given = _drawn(int(name)) if name.isdigit() else (OPENINGS[name], {})
            result, self.case = _fully_loaded(*given), StackCase("", 1, 0.6)
        self.result, self.file, self.rules = result, result.built, BreechRules(result.built)
        stack, shell = self.file.stack, self.rules.shell
        self.loads = stack.axial_load, self.case.wind * stack.wind_moment
        self.edge = cut_shell.edge_stress(shell, *self.loads)
        self.part_of_classical = self.edge / cut_shell.buckling_stress(shell, stack.modulus, 1)

    def model(self, case=None, lever=LEVER, **options):
        shear = self.file.stack.wind_moment / (lever * self.file.stack.radius)
        return build(self.file, case or self.case, shear=shear, **options)

    def method(self):
        """In the order of `_measures`, with the corner and the girder as the book has them."""
        shell, upright, ring = self.rules.shell, self.file.stiffeners.section, self.file.ring_girders.section  # fmt: skip
        load, span = cut_shell.wall_load(shell, *self.loads), cut_shell.cut_length(shell)
        force, moment = load * span / 2, load * span**2 / 12
        stress = force / upright.area + force * upright.d**2 / (4 * upright.Ix)
        flange = girder_stress(ring, moment, 0)
        return np.array(
            [self.edge, self.edge, force, force * upright.d / 2, stress, moment, flange]
        )


def _measures(found):
    return np.array([found.beside(), found.corner(), *found.stiffener(), *found.girder()])


def stresses(opening, lever=LEVER):
    models = [opening.model(opening.case._replace(wind=0))]
    models += [opening.model(direction=turn, lever=lever) for turn in (0, pi / 2)]
    shell = np.max([_measures(x) for x in in_every_wind(*map(static, models))], axis=0)
    book = opening.method()
    corner = cut_shell.corner_stress(opening.edge, opening.rules.opening_parameter())
    flange = girder_stress(opening.file.ring_girders.section, book[5], opening.edge)
    return {
        "opening parameter": opening.rules.opening_parameter(),
        "edge stress": opening.edge,
        "shell/book": shell / book,
        "shell/ours, corner and girder": [shell[1] / corner, shell[6] / flange],
    }


def buckling(opening, bare=False, seam=True):
    """Edge stresses, over the classical buckling stress."""
    model, part = opening.model(bare=bare, density=COARSE), opening.part_of_classical
    factor, mode = first_mode(model)
    default, stack = opening.rules.default_knock_down(), opening.file.stack
    nominal = nominal_column_stress(default / part * opening.edge, stack.yield_) / opening.edge
    dent, steps = (weld_dent(model), 4) if seam else (mode_dent(model, mode), 15)
    carried, failed = collapse(model, dent, nominal * (0.6 if bare else 1), steps)
    return {
        "default": default,
        "nominal": nominal * part,
        "yield": stack.yield_ / opening.edge * part,
        "perfect": factor * part,
        "imperfect" if failed else "imperfect, not yet failed": carried * part,
        "imperfect/nominal": carried / nominal,
    }


def bare(opening):
    found = static(opening.model(bare=True))
    return {
        "beside and corner/book": np.array([found.beside(), found.corner()]) / opening.edge,
        "perfect": first_mode(opening.model(bare=True, density=COARSE))[0]
        * opening.part_of_classical,
    }


def mesh(opening):
    found = {}
    for density in (COARSE, 8, 12):
        model = opening.model(density=density)
        values = [*_measures(static(model)) / opening.method()]
        found[model.mesh.shell_count] = [*values, first_mode(model)[0] * opening.part_of_classical]
    return found


def _example_2_wall(model):
    """In the 24 in round the opening, which is the book's first row of elements."""
    found, wall = static(model), model.wall
    across = (np.abs(found.angle).mean(axis=1) - wall.angles[wall.cut_columns.stop]) * wall.radius
    up = found.z.mean(axis=1)
    rows = {
        "side": (across > 0) & (across < 24) & (np.abs(up) < 90),
        "top": (across < 0) & (up > 90) & (up < 114),
        "bottom": (across < 0) & (up < -90) & (up > -114),
    }
    force = found.upright[rows["side"]].mean(axis=1) * wall.thickness
    return {
        "beside and corner": [found.beside(), found.corner()],
        "upright force at the side": [force.min(), force.max()],
        **{
            f"moments, {name}": np.abs(found.wall_moments(x)).max(axis=1)
            for name, x in rows.items()
        },
    }


def example_2():
    """A cylinder of the radius at the opening's middle, 15.5 ft up, with the base 8 ft below the
    opening. The weight is the steel's; the wind is Table 5.7's at 9.2 psf."""
    answers = {"basis": "asd-1989", "stack.yield": "40 ksi", "stiffeners.yield": "40 ksi"}
    file = _file(177.2, 1.25, 120, 180, "W", 1722, 917_600, **answers)
    books = run(file.with_answers({f"{part}.section": "W6X15" for part in MEMBERS}))
    ours = run(file.with_answers({"ring_girders.depth": "30 in"}))
    for result in (books, ours):
        _say(str(result.picks()), {f"{c.chapter} {c.id}": c.ratio for c in result.checks})
    shell = BreechRules(books.built).shell
    for name, wind, turn in (("Weight", 0, 0), ("Lee", 1, 0), ("Windward", 1, pi)):
        options = {"shear": 323e3, "direction": turn, "base": 96}
        model = partial(build, books.built, StackCase("", 1, wind), **options)
        edge = cut_shell.edge_stress(shell, 1722e3, wind * cos(turn) * 917.6e6, True)
        _say(name, {"method": edge, **_example_2_wall(model(bare=True))})
        if name == "Lee":
            found = static(model())
            _say("Lee, with W6X15", {"beside": found.beside(), "stiffener": found.stiffener()})


def _say(name, found):
    print(name, {key: np.round(x, 3).tolist() for key, x in found.items()}, flush=True)


PARTS = {
    "stresses": stresses,
    "squat": partial(stresses, lever=LEVER / 2),
    "buckling": buckling,
    "mode-dent": partial(buckling, seam=False),
    "bare": bare,
    "bare-buckling": partial(buckling, bare=True),
    "mesh": mesh,
}

if __name__ == "__main__":
    part, *names = sys.argv[1:] or ["stresses"]
    if part == "example-2":
        example_2()
    else:
        for name in names or ["Example 1", *OPENINGS]:
            _say(name, PARTS[part](Opening(name)))
