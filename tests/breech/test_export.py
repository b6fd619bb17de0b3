"""The shell model of an opening: statics and geometry by hand, and one solution by CalculiX."""

import math

import numpy as np
import pytest
from pytest import approx

from ductwork_cli import InputError
from ductwork_cli.breech.design import run
from ductwork_cli.breech.fe import writing
from ductwork_cli.breech.fe.abaqus import to_inp
from ductwork_cli.breech.fe.model import build
from ductwork_cli.breech.rules import StackCase
from ductwork_cli.breech.schema import BreechFile
from ductwork_cli.breech.structure import STRUCTURE
from ductwork_cli.common.structures import ExportOptions
from ductwork_cli.fe import calculix
from tests.builders.breeches import STACK
from tests.builders.helpers import command
from tests.drivers.calculix import needs_ccx

CASE = StackCase("1.2 dead + 0.6 wind", 1.2, 0.6)
RADIUS = 36 - 3 / 16


def built(**answers):
    return run(
        BreechFile.draft(STACK | {k.replace("__", "."): v for k, v in answers.items()})
    ).built


def volume(mesh, name):
    total = 0
    for part, shells in mesh.shells.items():
        if name in part.name:
            a, b, c, d = np.array(mesh.points)[np.array(shells)[:, :4].T - 1]
            total += part.thickness * np.linalg.norm(np.cross(c - a, d - b), axis=1).sum() / 2
    return total


@pytest.mark.parametrize("degrees", [0, 50, 180, -90])
def test_the_loads_are_those_of_the_file_at_the_openings_middle(degrees):
    turn = math.radians(degrees)
    model = build(built(), CASE, shear=5000, direction=turn, bare=True)
    forces = np.array(list(model.forces.values()))
    moment = np.cross([model.mesh.point(node) for node in model.forces], forces).sum(axis=0)
    c = math.cos(turn)
    s = math.sin(turn)
    assert forces.sum(axis=0) == approx([3000 * c, 3000 * s, -24_000], abs=1)
    assert moment == approx(0.6 * 3.6e6 * np.array([-s, c, 0]), abs=100)


def test_the_ties_allow_a_rigid_movement_and_no_ovalling():
    model = build(built(), CASE, bare=True)

    def misfit(move):
        sums = (
            sum(k * move(*model.mesh.point(n)[:2])[f - 1] for n, f, k in tie) for tie in model.ties
        )
        return max(map(abs, sums))

    assert misfit(lambda x, y: (2 - y, 3 + x)) < 1e-9 < 1 < misfit(lambda x, y: (x, -y))


@pytest.mark.parametrize("stiffener", ["W8X31", "FB8X1"])
def test_the_steel_is_all_there_and_the_opening_is_clear(stiffener):
    file = built(stiffeners__section=stiffener, ring_girders__section="W10X22")
    mesh = build(file, CASE, base=40).mesh
    ring = file.ring_girders.section
    cut = 48 * 2 * math.asin(15 / 36) * RADIUS
    assert volume(mesh, "WALL") == approx(3 / 8 * (2 * math.pi * RADIUS * 232 - cut), rel=5e-3)
    length = 48 + 2 * (ring.d - ring.tf)
    assert volume(mesh, "STIFFENER") == approx(2 * length * file.stiffeners.section.area, rel=0.04)
    assert volume(mesh, "GIRDER") == approx(4 * math.pi * (36 + ring.bf / 2) * ring.area, rel=0.04)
    x, y, z = np.array(mesh.points).T
    assert not ((x > 0) & (abs(y) < 14.8) & (abs(z) < 23.9)).any()


@needs_ccx
def test_calculix_finds_a_cantilevers_stress_and_eulers_load():
    """A long, thick tube with a small hole near its top. In SI, to try the units too."""
    file = built(
        units="SI",
        stack__radius="20 in",
        stack__wall="2 in",
        opening__width="6 in",
        opening__height="6 in",
    )
    deck = to_inp(build(file, StackCase("Dead", 1, 0), bare=True, density=2, base=400))
    static = calculix.solve(deck[: deck.index("*STEP\n*BUCKLE")])
    assert static.reactions["BASE"][2] == approx(20e3 * 4.44822, rel=1e-4)
    assert np.median(static.stress[:, 2]) == approx(-20e3 / (76 * math.pi) / 145.04, rel=0.02)
    euler = math.pi**2 * 29e6 * math.pi / 4 * (20**4 - 18**4) / (2 * 486) ** 2
    assert calculix.buckling_factor(deck) * 20e3 == approx(euler, rel=0.03)


def test_the_buckling_step_of_an_overloaded_stack_has_less_load():
    """4,000 kip on 73 in² is 55 ksi, and more at the edge: over ten times 3% of the classical 181."""
    model = build(built(stack__axial_load="4000"), StackCase("Dead", 1, 0), bare=True, density=2)
    text = to_inp(model)
    totals = [
        sum(float(line.split(",")[2]) for line in step.splitlines() if ", 3, " in line)
        for step in text.split("*STEP\n")[1:]
    ]
    assert totals == approx([-4e6, -4e4]) and "1/100 of the loads" in " ".join(
        text.replace("**", "").split()
    )


def test_loads_that_make_no_sense_are_said():
    """The model's top is 24 + 4 × 36 in above the middle, so 22 kip undoes 3,600 kip·in there."""
    file = built(stack__axial_load="0")
    (dead, *_, wind), _ = STRUCTURE.combinations(run(file))
    for shear, reverses in ((21e3, False), (22e3, True)):
        warnings = writing.export(file, ExportOptions(wind, 2, shear=shear)).warnings
        assert any("reverses" in text for text in warnings) == reverses
    with pytest.raises(InputError, match="puts no load"):
        writing.export(file, ExportOptions(dead, 2))


def test_the_command(tmp_path):
    def export(*flags, file="stack-breech"):
        return command("export", file, "-o", tmp_path / "a.inp", "--mesh", "3", *flags)

    assert export("--shear", "20", "--direction", "90", "--bare", "--base", "8").returncode == 0
    text = (tmp_path / "a.inp").read_text(encoding="utf-8")
    assert "shear 20,000" in text and "90.0 degrees" in text and "GIRDER" not in text
    assert ", -144.0\n" in text  # the base, under half of an 8 ft opening
    (tmp_path / "a.inp").write_text(f"{text}** mine\n", encoding="utf-8")
    for done, words in (
        (export(), "--force"),
        (export("--bays", "2"), "does not apply to a breech opening"),
        (export("--base", "0", "--force"), "too little wall"),
        (export("--bare", file="published-example"), "does not apply to a duct"),
    ):
        assert done.returncode == 2 and words in " ".join(done.stderr.split())
