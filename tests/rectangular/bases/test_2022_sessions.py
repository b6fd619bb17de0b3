"""Whole sessions in the 2022 bases: their loads, their keys, their outputs and their studies."""

import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli import InputError
from tests.builders.helpers import (
    ASD_DUCT,
    PSF,
    check,
    command,
    design,
    example,
    result,
    save,
    strict_json,
)
from tests.builders.seeded import seeds
from tests.oracles.optimum import assert_equals_brute_force, small_space
from tests.oracles.rating import assert_limits_are_tight
from tests.oracles.working import assert_the_working_is_right

LRFD = {"basis": "aisc-2022-lrfd"}


def loads(**changes):
    return {row.name: row.values for row in design(ASD_DUCT, **changes).loads()}


def test_site_loads_by_hand():
    found = loads(
        wind__top_elevation="100",
        wind__site_altitude="500",
        wind__directionality="0.85",
        snow__ground="60",
    )
    velocity = 0.00256 * 1.25358 * 0.98206 * 115**2 * 0.85
    assert found["Wind pressure"][1] / PSF == approx(velocity, rel=1e-4)
    assert [w / PSF for w in found["Wind suction"][:2]] == approx(
        [-1.4 * velocity, -1.1 * velocity], rel=1e-4
    )
    assert (found["Snow"][0] / PSF, loads()["Snow"][0] / PSF) == approx(
        (0.7 * 1.2 * 60, 0.7 * 1.2 * 30 + 8)
    )


@pytest.mark.parametrize(
    ("changes", "share"),
    [({}, 0.7), ({"seismic__height_ratio": "0"}, 0.3), ({"seismic__resonance": "2.8"}, 1.6)],
)
def test_component_earthquake_and_its_bounds(changes, share):
    assert design(ASD_DUCT, **changes).basis.site.seismic_coefficient() == approx(
        share * 0.25 * 1.5
    )


def test_loads_typed_directly():
    found = loads(
        wind__gust_speed=None, wind__design_pressure="1 kPa", wind__design_suction="-30 psf", snow__ground=None,
        snow__design_load="12", seismic__sds=None, seismic__acceleration="0.4", seismic__vertical_acceleration="0.1",
    )  # fmt: skip
    assert [
        found[name][n] / PSF for name, n in (("Wind pressure", 1), ("Wind suction", 0), ("Snow", 0))
    ] == approx([20.885, -30, 12], abs=1e-3)
    assert found["Earthquake, on the plate"][1] == approx(0.4 * found["Plate weight"][1])


def combinations(**changes):
    return {
        c.name: c
        for cases in design(ASD_DUCT, **changes).basis.cases.rings
        for c in cases.combinations
    }


def test_combinations_are_named_for_their_factors():
    lrfd, asd = combinations(**LRFD), combinations()
    leading = lrfd["1.2 dead + 1.6 operating vacuum + 1.6 ash + 1.6 maintenance on top + 0.3 snow"]
    assert (leading.dead, leading.vacuum, leading.ash, leading.live[0], leading.snow) == (
        1.2,
        1.6,
        1.6,
        1.6,
        0.3,
    )
    assert lrfd[
        "0.85 dead + 1.6 operating pressure + earthquake from the left, at midspan"
    ].quake == (0, -1, 0, 1)
    assert (
        "1.2 dead + excursion vacuum + 1.6 ash" in lrfd
        and "Dead + 0.67 excursion vacuum + ash" in asd
    )
    assert asd["Dead + operating vacuum + 0.75 ash + 0.45 wind from the left"].vacuum == 1
    assert not any(
        "excursion" in name and ("wind" in name or "earthquake" in name) for name in (*lrfd, *asd)
    )
    assert "1.2 dead + 1.3 operating vacuum + 1.4 ash" in combinations(
        **LRFD, factors__pressure="1.3", factors__ash="1.4"
    )


def test_the_plate_takes_each_factored_load_through_the_theory():
    """Rader prints 26.84 ksi and 0.32 in for this side under 43 inwg and 121 psf. The loads here
    are those over our allowances, and the results have 5% and 15% added."""
    inward, outward = 1.1 - 60 / 168 / 4, 1.27 - 60 / 168 / 4
    held = {"plate__ends": "held", "wind__gust_speed": "0", "seismic__sds": "0"} | {
        "pressure__excursion_vacuum": f"{43 / inward} inwg",
        "pressure__operating_pressure": f"{121 / outward - 17} psf",
    }
    side = design(ASD_DUCT, **LRFD, **held, pressure__operating_vacuum="5").plates()[1]
    assert side.states["excursion"].stress / 1000 == approx(1.05 * 26.84, abs=0.01)
    assert side.states["normal"].load / PSF == approx(-1.6 * 121 / outward)
    assert 17.21 < side.states["normal"].stress / 1050 < 1.5 * 17.21
    assert side.states["normal"].deflection == approx(1.15 * 0.32, abs=0.006)
    lower = held | {"pressure__operating_vacuum": "5", "pressure__excursion_vacuum": "5"}
    old, new = (
        check(d.plate_checks(), "right plate", "Stress").ratio
        for d in (
            design(pressure__excursion_vacuum="20"),
            design(ASD_DUCT, **lower, pressure__excursion_pressure="5"),
        )
    )
    assert new == approx(1.05 * old * 1.67 * 0.6)


@pytest.mark.parametrize(
    ("sample", "changes", "message"),
    [
        (
            "published-example",
            LRFD,
            "wind.speed: is not a key of aisc-2022-lrfd. A 1982 fastest-mile speed is not a 2022 gust",
        ),
        (ASD_DUCT, {"seismic__zone": "2"}, "seismic.zone: .* has no zones"),
        (
            "published-example",
            {"wind__gust_speed": "115"},
            "wind.gust_speed: .* not a 1982 fastest-mile",
        ),
        ("published-example", {"factors__ash": "1.2"}, "no load factors"),
        (ASD_DUCT, {"snow__design_load": "20"}, "snow.ground: cannot stand beside"),
        (ASD_DUCT, {"wind__design_suction": "20"}, "needs wind.design_pressure"),
    ],
)
def test_keys_that_do_not_belong(sample, changes, message):
    with pytest.raises(InputError, match=message):
        example(sample, **changes)


def test_the_output_owns_up():
    data = result(ASD_DUCT).to_dict()
    assert any("not code values" in note and "0.67" in note for note in data["notes"])
    assert any("F13.2" in note for note in data["notes"])


@pytest.mark.parametrize("seed", seeds(3, quick=0))
def test_the_optimiser_equals_brute_force(seed):
    basis = LRFD if seed else {}
    assert assert_equals_brute_force(example(ASD_DUCT, **basis, **small_space(seed))).ok


def test_rating():
    assert_limits_are_tight(result("current-lrfd").as_issued())


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sample", "changes"),
    [
        ("current-lrfd", {}),
        (ASD_DUCT, {}),
        (
            ASD_DUCT,
            {"stiffeners__family": "C", "stiffeners__depth": "12", "stiffeners__corners": "pinned"},
        ),
        (
            "current-lrfd",
            {
                "duct__width": "1.2",
                "duct__height": "1",
                "plate__spacing": "600",
                "stiffeners__depth": "100",
            },
        ),
        ("current-lrfd", {"stiffeners__corners": "pinned", "stiffeners__plate_restraint": "yes"}),
    ],
)
def test_the_printed_working(tmp_path, sample, changes):
    file = save(tmp_path / "a.yaml", example(sample, **changes))
    assert_the_working_is_right(ductwork_cli.run(ductwork_cli.load(file)))


def test_compare_and_batch(tmp_path):
    names = (ASD_DUCT, "published-example", "as-built-1983")
    done = command("compare", *names)
    assert done.returncode == 1 and all(
        words in done.stdout for words in ("43,393", "43,889", "WT6X11", "0.962", "FAIL")
    )
    assert strict_json(command("compare", *names[:2], "--json").stdout) == [
        result(name).to_dict() for name in names[:2]
    ]
    (tmp_path / "s.csv").write_text("basis,temperature.operating (C)\naisc-2022-lrfd,200\n")
    (row,) = strict_json(
        command("batch", "s.csv", "--base", ASD_DUCT, "--json", cwd=tmp_path).stdout
    )
    assert (
        row["checks"] == result(ASD_DUCT, **LRFD, temperature__operating="392").to_dict()["checks"]
    )
