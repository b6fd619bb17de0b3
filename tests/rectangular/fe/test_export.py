"""The exported shell model: the file as written, and as CalculiX solves it."""

from collections import defaultdict
from dataclasses import replace

import numpy as np
import pytest

from ductwork_cli.fe import calculix
from ductwork_cli.mechanics.sides import BOTTOM, TOP
from ductwork_cli.rectangular.fe import responses
from ductwork_cli.rectangular.fe.abaqus import to_inp
from ductwork_cli.rectangular.fe.combinations import choose, ring_combinations
from ductwork_cli.rectangular.fe.model import build, midspan_moment
from tests.builders.helpers import KSI, NAMED, PSF, command, example, result, save
from tests.drivers.calculix import needs_ccx
from tests.published import rader_example as published

ASH = "Operating pressure + ash, at midspan"


def model(sample="published-example", combination=None, bays=1, mesh=4, free=False, **changes):
    made = result(sample, **changes)
    return build(made, choose(made, combination), bays, mesh, free)


class Deck:
    """An input file, read back with none of the exporter's code."""

    def __init__(self, text):
        self.cards = []
        for line in text.splitlines():
            fields = [field.strip() for field in line.split(",")]
            if line and not line.startswith("*"):
                self.cards[-1][2].append(fields)
            elif line and not line.startswith("**"):
                self.cards.append((fields[0], dict(f.partition("=")[::2] for f in fields[1:]), []))
        self.nodes = {int(n): np.array(xyz, float) for n, *xyz in self.rows("*NODE")}
        self.shells = {
            options["ELSET"]: [[int(n) for n in row[1:]] for row in rows]
            for name, options, rows in self.cards
            if name == "*ELEMENT" and options["TYPE"] == "S8R"
        }
        self.thickness = {
            options["ELSET"]: float(rows[0][0])
            for name, options, rows in self.cards
            if name == "*SHELL SECTION"
        }

    def rows(self, keyword):
        return [row for name, _, rows in self.cards if name == keyword for row in rows]

    def members(self, part):
        return {node for shell in self.shells[part] for node in shell}

    def points(self, part):
        return np.array([self.nodes[node] for node in self.members(part)])

    def area(self, part):
        """As a vector along the normal."""
        corners = np.array([[self.nodes[n] for n in shell[:4]] for shell in self.shells[part]])
        return np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]).sum(0) / 2

    def load(self):
        total = sum(float(p) * self.area(part) for part, _, p in self.rows("*DLOAD"))
        for _, freedom, force in self.rows("*CLOAD"):
            total[int(freedom) - 1] += float(force)
        return total


def deck(*arguments, **changes):
    return Deck(to_inp(model(*arguments, **changes)))


# The example's bay is 5 ft long. Gas pressure, and ash on the two sides, cancel. What is left is
# ash, 5/16 in of plate and lagging over 12 ft, and two WT6X13 of 3.82 in² (AISC Manual).
SKIN_PSF = 490 * 5 / 16 / 12 + 7
BAY_WEIGHT = (170 + 2 * SKIN_PSF) * 12 * 5 + 2 * 3.82 / 144 * 490 * 12


@pytest.mark.parametrize("bays", [1, 3])
def test_loads_add_up_to_the_weight_of_the_bays(bays):
    load = deck(combination=ASH, bays=bays).load()
    assert load == pytest.approx([0, -bays * BAY_WEIGHT, 0], rel=1e-6, abs=1e-3)


@pytest.mark.parametrize("bays", [1, 3])
def test_with_free_ends_the_walls_take_the_rings_loads(bays):
    assert deck(combination=ASH, bays=bays, free=True).load() == pytest.approx([0, 0, 0], abs=1e-2)


@pytest.mark.parametrize(
    ("text", "moment"),  # at midspan, wL²/8
    [("8600", 8.6e6), ("-100 kip·ft", -1.2e6), ("midspan", None)],
)
def test_the_free_end_stays_plane_and_carries_the_moment(tmp_path, text, moment):
    flags = ["--combination", ASH, "--bays", "1", "--mesh", "4", "--free-ends", "--moment", text]
    assert command("export", "published-example", "-o", tmp_path / "a.inp", *flags).returncode == 0
    made = Deck((tmp_path / "a.inp").read_text(encoding="utf-8"))
    along = [(made.nodes[int(n)], float(f)) for n, way, f in made.rows("*CLOAD") if way == "3"]
    moment = moment or result().girder_load * 570**2 / 8
    assert sum(-point[1] * force for point, force in along) == pytest.approx(moment)
    assert sum(force for _, force in along) == 0
    for row in (row for row in made.rows("*EQUATION") if len(row) > 1):
        terms = [(made.nodes[int(n)], float(f)) for n, f in zip(row[::3], row[2::3], strict=True)]
        plane = sum(factor * (1 + 0.01 * point[0] - 0.02 * point[1]) for point, factor in terms)
        assert plane == pytest.approx(0, abs=1e-3)
    bow = made.points("TOP_PLATE")[:, 1] - 168
    assert (bow.min(), bow.max()) == pytest.approx((-60 / 4000, 60 / 4000))


def test_si_is_the_same_duct_in_millimetres_and_newtons():
    text = to_inp(model(combination=ASH, units="SI"))
    si = Deck(text)
    assert "** Units: mm, N, MPa." in text
    assert si.load()[1] == pytest.approx(-BAY_WEIGHT * 4.448222, rel=1e-6)
    assert si.thickness["TOP_PLATE"] == pytest.approx(6.35)  # 1/4 in, with no allowance
    assert float(si.rows("*ELASTIC")[0][0]) == pytest.approx(29000 * 6.894757, rel=1e-6)


def test_lagging_carries_snow_and_people_past_the_plate():
    name = "Operating vacuum + maintenance and snow on top"
    pressures = {part: float(p) for part, _, p in deck(combination=name).rows("*DLOAD")}
    assert pressures["TOP_PLATE"] == pytest.approx(-(20 * 5.2 + 490 * 5 / 16 / 12) * PSF)


def test_modulus_is_that_of_the_combinations_temperature():
    """NIST TN 1907's formula, at the sample's 315 and 370 °C."""
    made = result("current-lrfd")
    for word, celsius in (("operating vacuum", 315), ("excursion vacuum", 370)):
        name = next(name for name in ring_combinations(made) if word in name)
        rise = celsius - 20
        hot = 29000 * 6.894757 * np.exp(-0.5 * (rise / 639) ** 3.768 - 0.5 * rise / 1650)
        moduli = [float(row[0]) for row in deck("current-lrfd", name).rows("*ELASTIC")]
        assert moduli == pytest.approx([hot, hot], rel=1e-3)


@pytest.mark.parametrize(
    ("name", "area", "depth"),  # AISC Manual, Part 1
    [("WT6X13", 3.82, 6.11), ("W8X18", 5.26, 8.14), ("C8X11.5", 3.37, 8.0)],
)
def test_shells_make_up_the_rolled_shape(name, area, depth):
    made = deck(stiffeners__sections=name)
    parts = [p for p in made.shells if p.startswith("TOP_") and ("WEB" in p or "FLANGE" in p)]
    volume = sum(np.linalg.norm(made.area(part)) * made.thickness[part] for part in parts)
    assert volume / 144 == pytest.approx(area, rel=0.04)  # fillets out, overlaps in
    outer = made.points("TOP_OUTER_FLANGE")[:, 1].max() + made.thickness["TOP_OUTER_FLANGE"] / 2
    assert outer == pytest.approx(168 + 1 / 8 + depth)


def test_only_rigid_corners_join_the_flanges():
    for corners, joined in (("pinned", False), ("rigid", True)):
        made = deck(stiffeners__corners=corners)
        assert bool(made.members("TOP_OUTER_FLANGE") & made.members("LEFT_OUTER_FLANGE")) == joined


UNEVEN = {
    "plate__thickness": {"top": "1/4 in", "right": "3/16 in", "bottom": "3/8 in", "left": "1/4 in"},
    "plate__spacing": {"top": "60 in", "right": "60 in", "bottom": "30 in", "left": "60 in"},
}


def test_sides_keep_their_own_thickness_and_spacing():
    made = deck(combination=ASH, bays=2, **NAMED, **UNEVEN)
    assert [made.thickness[f"{side}_PLATE"] for side in ("RIGHT", "BOTTOM")] == [3 / 16, 3 / 8]
    places = {
        part: sorted(set(made.points(part)[:, 2]))
        for part in ("TOP_WEB", "BOTTOM_WEB", "BOTTOM_WEB_HALF")
    }
    assert places == {"TOP_WEB": [30, 90], "BOTTOM_WEB": [30, 60, 90], "BOTTOM_WEB_HALF": [0, 120]}
    # As BAY_WEIGHT, with 1/8 in more on the floor and three stiffeners to a bay for two.
    weight = BAY_WEIGHT + 490 / 8 / 12 * 12 * 5 + 3.82 / 144 * 490 * 12
    assert made.load()[1] == pytest.approx(-2 * weight, rel=1e-6)


PIPES = {
    "struts__bays_across": "3",
    "struts__bays_high": "2",
    "struts__diagonals": "yes",
    "struts__vertical": "Pipe4STD",
    "struts__horizontal": "Pipe4STD",
    "struts__diagonal": "Pipe4STD",
}


@pytest.mark.parametrize(("units", "inch", "pound"), [("US", 1, 1), ("SI", 25.4, 4.448222)])
def test_pipes_join_the_walls_with_their_corroded_stiffness(units, inch, pound):
    """Pipe4STD is 4.5 in across with a design wall of 0.221 in (AISC Manual); 1/16 in corrodes."""
    made = deck(units=units, **PIPES)
    rigidity = 29e6 * np.pi / 4 * ((4.5 - 2 / 16) ** 2 - (4.5 - 2 * 0.221) ** 2)
    expected = {
        "VERTICAL_PIPES": [[[x, 168, 30], [x, 0, 30]] for x in (48, 96)],
        "HORIZONTAL_PIPES": [[[144, 84, 30], [0, 84, 30]]],
        "DIAGONAL_PIPES": [[[0, 0, 30], [144, 168, 30]]],
    }
    cards = {(name, options.get("ELSET")): rows for name, options, rows in made.cards}
    for name, ends in expected.items():
        found = [[made.nodes[int(n)] / inch for n in row[1:]] for row in cards["*ELEMENT", name]]
        # A strut ends in the web of a 6 in tee, and a diagonal at the corner.
        way = np.subtract(*ends[0]) / np.linalg.norm(np.subtract(*ends[0]))
        beyond = (np.array(found) - ends) * np.array([1, -1])[:, None]
        assert np.cross(beyond, way) == pytest.approx(0, abs=1e-6)
        assert beyond @ way == pytest.approx(0 if "DIAGONAL" in name else 3, abs=0.2)
        stiffness = rigidity / np.linalg.norm(np.subtract(*ends[0])) * pound / inch
        assert float(cards["*SPRING", name][0][0]) == pytest.approx(stiffness, rel=1e-3)


SAMPLES = [
    "as-built-1983",
    "current-asd",
    "current-lrfd",
    "si-duct",
    "tall-bare-duct",
    "large-duct-with-struts",
]


@pytest.mark.parametrize("sample", SAMPLES)
def test_every_basis_gives_one_connected_structure(sample):
    made = deck(sample, bays=2)
    neighbours = defaultdict(set)
    for shell in (shell for shells in made.shells.values() for shell in shells):
        assert len(set(shell)) == 8
        for node in shell:
            neighbours[node].update(shell)
    reached = set()
    edge = {1}
    while edge:
        reached |= edge
        edge = set().union(*(neighbours[node] for node in edge)) - reached
    assert reached == set(made.nodes)
    assert set(made.thickness) == set(made.shells)
    assert ("*STEP", "NLGEOM") in [(name, key) for name, keys, _ in made.cards for key in keys]
    assert all(len(field) <= 20 for _, _, rows in made.cards for row in rows for field in row)


def test_a_title_stays_inside_comments():
    made = model()
    title = "Große Leitung\n*STEP\r*END STEP\u2028*NODE " + "x" * 400
    session = made.result.session.with_values({"title": title})
    text = to_inp(replace(made, result=replace(made.result, session=session)))
    assert "** Title: Große Leitung *STEP" in text
    assert Deck(text).cards == Deck(to_inp(made)).cards
    assert max(map(len, text.splitlines())) <= 132


def test_command_writes_the_combination_that_it_lists(tmp_path):
    listed = command("export", "published-example", "--list").stdout.splitlines()
    (default,) = (line for line in listed if line.endswith("(default)"))
    # Ash and pressure add on the floor, whose deflection is the stiffeners' largest ratio in bending.
    assert "Operating pressure + ash" in default
    number, name = listed[6].split(maxsplit=1)
    for text in (number, name.upper()):
        done = command(
            "export", "published-example", "-o", "a.inp", "--combination", text, cwd=tmp_path
        )
        assert done.returncode == 0
        assert f"** Combination: {name}\n" in (tmp_path / "a.inp").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "-o: is missing"),
        (["-o", "a.txt"], "-o: 'a.txt' must end in .inp"),
        (["-o", "nowhere/a.inp"], "-o: nowhere"),
        (["-o", "a.inp", "--list"], "--list: writes no file"),
        (["-o", "a.inp", "--combination", "hail"], "--combination: 'hail' is not a combination"),
        (["-o", "a.inp", "--combination", "0"], "--combination: '0' is not a combination"),
        (["-o", "a.inp", "--combination", ""], "--combination: '' is not a combination"),
        (["-o", "a.inp", "--combination", "vacuum"], "--combination: 'vacuum' fits"),
        (["-o", "a.inp", "--moment", "midspan"], "--moment: needs an end that can turn"),
        (["-o", "a.inp", "--free-ends", "--moment", "lots"], "--moment: "),
        (["-o", "a.inp", "--bays", "0"], "--bays: "),
        (["-o", "a.inp", "--mesh", "fine"], "--mesh: "),
        (["-o", "a.inp", "--mesh", "5"], "--mesh: must be even"),
        (["-o", "a.inp", "--mesh", "48", "--bays", "20"], "--bays and --mesh: "),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(tmp_path, arguments, message):
    done = command("export", "published-example", *arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.startswith(message)
    assert not list(tmp_path.iterdir())


def test_a_duct_that_is_not_rectangular_is_refused(tmp_path):
    sides = {"top": "10 ft", "right": "14 ft", "bottom": "12 ft", "left": "14 ft"}
    session = example(duct__width=None, duct__height=None, duct__sides=sides)
    done = command("export", save(tmp_path / "a.yaml", session), "-o", tmp_path / "a.inp")
    assert done.returncode == 2
    assert done.stderr.startswith("duct.sides: only a rectangular duct")


@pytest.mark.slow
@needs_ccx
def test_calculix_balances_the_load_and_finds_the_printed_plate():
    """With stiffeners that cannot bend, the plate is the held strip of Rader's Appendix D."""
    made = model(combination=ASH, mesh=6)
    made = replace(made, moduli=made.moduli | {"STIFFENER": 1000 * made.moduli["STIFFENER"]})
    solution = calculix.solve(to_inp(made))
    lift = [solution.reactions[f"{side}_MIDDLE"][1] for side in ("RIGHT", "LEFT")]
    assert lift == pytest.approx([BAY_WEIGHT / 2] * 2, rel=2e-3)
    floor = responses.shell_response(made, solution, BOTTOM)
    assert floor.plate_stress / KSI == pytest.approx(
        published.STRESS_KSI["normal"][BOTTOM], rel=0.05
    )
    assert floor.plate_deflection == pytest.approx(
        published.DEFLECTION_IN["normal"][BOTTOM], rel=0.05
    )


@pytest.mark.slow
@needs_ccx
def test_calculix_stays_under_our_plate_and_ring_with_free_ends_at_midspan():
    made = result("current-asd")
    cases = choose(made, "Service: dead + operating vacuum + ash + maintenance on top + 0.7 snow")
    made = build(made, cases, bays=1, density=6, free_ends=True, moment=midspan_moment(made, cases))
    solution = calculix.solve(to_inp(made))
    ours = responses.ductwork_response(made, TOP)
    shell = responses.shell_response(made, solution, TOP)
    assert 0.97 < ours.plate_stress / shell.plate_stress < 1.35
    assert 0.97 < ours.plate_deflection / shell.plate_deflection < 1.35
    assert ours.stiffener_deflection > 0.95 * shell.stiffener_deflection


@pytest.mark.slow
@needs_ccx
def test_calculix_finds_a_continuous_beams_reaction_in_a_strut():
    """An inner support of three equal spans takes 1.1 w l (AISC Manual, Table 3-23). The top and
    the floor are alike, so w is the mean of their outward loads. Corners and shear take a little."""
    made = model(combination=ASH, **NAMED, **PIPES)
    solution = calculix.solve(to_inp(made))
    struts = made.pipes[0]
    top, floor = (
        solution.displacement[solution.at(point, 0.14), 1].mean()
        for point in map(made.mesh.point, struts.ends[0])
    )
    outward = (20 * 5.2 + 170 / 2) * 5  # plf; the steel's weight cancels
    assert struts.stiffness * (top - floor) == pytest.approx(1.1 * outward * 4, rel=0.05)
