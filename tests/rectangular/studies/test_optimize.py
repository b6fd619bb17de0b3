"""The optimiser, against brute force and against a separate search of the published example."""

import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli import InputError
from ductwork_cli.rectangular.search.branch_and_bound import StopRule
from ductwork_cli.rectangular.studies import lightest
from ductwork_cli.rectangular.studies.own_design import request_to_optimize
from tests.builders.helpers import command, example, save, strict_json
from tests.builders.seeded import seeds
from tests.oracles.optimum import assert_equals_brute_force, small_space


@pytest.mark.parametrize("seed", seeds(8, quick=1))
def test_equal_to_brute_force(seed):
    assert assert_equals_brute_force(example(**small_space(seed))).ok


@pytest.mark.slow
def test_equal_to_brute_force_with_unequal_sides():
    sides = {"duct__width": None, "duct__height": None, "duct__sides": ["9", "10", "8", "7.5"]}
    assert assert_equals_brute_force(example(**small_space(2) | sides)).ok


def test_equal_to_brute_force_where_the_girder_governs():
    long = {
        "duct__span": "118",
        "duct__width": "8",
        "duct__height": "8",
        "optimize__angles": "L3X3X1/4; L6X6X1/2; L8X8X1",
    }
    space = (
        small_space(1)
        | long
        | {"optimize__sections": "W8X10; W8X24; W8X40; W8X67", "optimize__objective": "weight"}
    )
    optimum = assert_equals_brute_force(example(**space))
    assert max(optimum.to_dict()["section"].values()) > 0.75


def test_the_published_example_and_its_replay(tmp_path):
    done = command(
        "optimize", "published-example-rigid", "--json", "--save", "best.yaml", cwd=tmp_path
    )
    best = strict_json(done.stdout)
    assert done.returncode == 0 and best["takeoff"]["total_lb"] <= 38170
    assert best["saving_lb"] == approx(42889.2 - best["takeoff"]["total_lb"], abs=0.1)
    replay = strict_json(command("run", "best.yaml", "--json", cwd=tmp_path).stdout)
    assert replay == {key: best[key] for key in replay}
    takeoffs = [design["takeoff"] for design in (best, *best["alternatives"])]
    assert len(takeoffs) == 4
    for light, heavy in zip(takeoffs, takeoffs[1:], strict=False):
        assert light["total_lb"] < heavy["total_lb"] and light["weld_ft"] > heavy["weld_ft"]


def test_with_the_smallest_angle_it_finds_what_the_separate_search_found():
    best = ductwork_cli.optimize(
        example("published-example-rigid", optimize__angles="L3X3X1/4")
    ).to_dict()
    assert best["takeoff"]["total_lb"] == approx(38170, abs=1)
    assert [member["section"] for member in best["stiffeners"].values()] == [
        "WT6X8",
        "WT6X15",
        "WT6X13",
        "WT6X15",
    ]


def test_si_steps_and_a_session_without_picks():
    picks = dict.fromkeys(("plate__thickness", "plate__spacing", "plate__end_spacing"))
    session = example("si-duct").with_answers({key.replace("__", "."): None for key in picks})
    optimum = ductwork_cli.optimize(session)
    assert optimum.ok and optimum.own is None
    assert float(optimum.session.answers["plate.spacing"].removesuffix(" mm")) % 150 == 0


def test_if_nothing_passes_it_names_the_check_and_saves_nothing(tmp_path):
    done = command(
        "optimize", "published-example", "--max-depth", "2.5", "--save", "x.yaml", cwd=tmp_path
    )
    assert done.returncode == 1 and not list(tmp_path.iterdir())
    assert (
        "Nothing in the search space passes" in done.stdout
        and "stiffener: " in done.stdout.split("blocks")[1]
    )
    thin = ductwork_cli.optimize(
        example(optimize__thickness="0.1", optimize__spacing="96", optimize__sections="WT12X88")
    )
    assert not thin.ok and thin.to_dict()["blocked_by"]


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("24 to 36 by 6", (24, 30, 36)),
        ("2 to 3 by 1/2 ft", (24, 30, 36)),
        ("24,30,36", (24, 30, 36)),
        ("24, 30; 1 m", (24, 30, 39.37)),
    ],
)
def test_lists_and_ranges(text, values):
    assert example(optimize__spacing=text).optimize.spacing == approx(values, abs=0.001)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"optimize__spacing": "24,30"}, "one value or several"),
        ({"optimize__spacing": "24 to 96 by 0.0001"}, "limit of 200 values"),
        ({"optimize__thickness": "0.1 to 1 by 0.01"}, "over the limit"),
        ({"optimize__spacing": "120"}, "nothing within this duct's limit of 96 in"),
        ({"optimize__objective": "cost"}, "optimize.rates.plate: is missing"),
        ({"optimize__min_depth": "30"}, "leaves no shape"),
    ],
)
def test_spaces_that_are_refused(changes, message):
    with pytest.raises(InputError, match=message):
        ductwork_cli.optimize(example(**changes))


def test_a_bad_flag_is_named(tmp_path):
    done = command("optimize", save(tmp_path / "a.yaml", example()), "--families", "Z")
    assert done.returncode == 2 and done.stderr.startswith("--families:")


@pytest.mark.parametrize(
    ("seat", "stock", "gas"),
    [
        ("toe", "L2X2X3/16; L3X2X3/16; L3X3X1/4; FB3X1/4; FB3X1/2; FB4X3/8", "25"),
        ("leg", "L3X2X3/16; L3X3X1/4; L4X3X5/16; HSS3X2X1/8; HSS3X3X1/4; MC3X7.1", "40"),
    ],
)
def test_equal_to_brute_force_with_angles_bars_and_tubes(seat, stock, gas):
    space = {
        "thickness": "3/16",
        "spacing": "20; 30",
        "end_spacing": "18",
        "sections": stock,
        "angles": "L2X2X1/4",
        "corners": "both",
        "one_depth": "no",
    }
    session = example(
        "small-gauge-duct",
        duct__width="72 in",
        duct__height="60 in",
        stiffeners__angle_seat=seat,
        pressure__excursion_vacuum=gas,
        pressure__excursion_pressure=gas,
        **{f"optimize__{key}": raw for key, raw in space.items()},
    )
    assert assert_equals_brute_force(session).ok


def test_the_search_ends_if_a_check_outside_it_fails_every_design(monkeypatch):
    """As a connection may: the search does not see those."""
    session = example()
    tried = []
    failing = ductwork_cli.run(ductwork_cli.load("as-built-1983"))
    monkeypatch.setattr(lightest, "_MOST_REJECTED", 3)
    monkeypatch.setattr(lightest, "run", lambda picked: tried.append(picked) or failing)
    search = lightest.DuctSearch(request_to_optimize(session))
    assert search.cheapest(StopRule()).result is None and len(tried) == 3
