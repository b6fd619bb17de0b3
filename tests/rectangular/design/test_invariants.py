"""What must hold for any duct, in every basis. Seeded, so that a failure can be repeated.

Expected loads are worked out here by statics, from the duct's dimensions and the shape tables.
"""

import random
from math import hypot

import pytest
import yaml
from pytest import approx

import ductwork_cli
from tests.builders.helpers import SIDES
from tests.builders.seeded import seeds
from tests.oracles.aisc_2022.ducts import random_duct, session
from tests.oracles.aisc_2022.loads import pipe_shape
from tests.oracles.rader_1986.shapes import shape

BASES = ("rader-1986", "aisc-2022-lrfd", "aisc-2022-asd")
ONLY_2022 = ("wind.", "snow.", "seismic.", "factors.", "loads.ash_span_share")
every_basis = pytest.mark.parametrize("basis", BASES)


@pytest.fixture
def run(tmp_path):
    def run(duct):
        path = tmp_path / "duct.yaml"
        path.write_text(yaml.safe_dump(session(duct)), encoding="utf-8")
        return ductwork_cli.run(ductwork_cli.load(path))

    return run


def without(duct, *prefixes):
    return {key: value for key, value in duct.items() if not key.startswith(prefixes)}


def any_duct(seed, basis):
    """Its walls and corners differ, and its welds are named."""
    dice = random.Random(seed)
    duct = random_duct(seed) | {
        "basis": basis,
        "plate.thickness": [dice.choice((3 / 16, 1 / 4, 3 / 8, 1 / 2)) for _ in SIDES],
        "corner_angles": [dice.choice(("L3X3X1/4", "L4X4X3/8", "L6X6X1/2")) for _ in SIDES],
        "stiffeners.weld": [dice.choice(("continuous", "intermittent")) for _ in SIDES],
        "welds.design": True,
        "welds.size": [dice.choice((3 / 16, 1 / 4)) for _ in SIDES],
        "welds.pitch": [dice.choice((3, 4, 6)) for _ in SIDES],
        "welds.bearing_size": [dice.choice((3 / 16, 1 / 4)) for _ in SIDES],
        "welds.corner_size": 3 / 16,
    }
    if basis == "rader-1986":
        duct = without(duct, *ONLY_2022) | {
            "wind.speed": dice.choice((70, 110)),
            "wind.top_elevation": dice.choice((40, 120)),
            "snow.ground": dice.choice((0, 30)),
            "seismic.zone": seed % 5,
        }
    return duct


def with_unequal_sides(duct, seed):
    """A trapezoid with a level floor, or with upright sides. It can have no struts or frame."""
    dice = random.Random(seed)
    width = duct["duct.width"]
    height = duct["duct.height"]
    more = dice.uniform(0.5, 2)
    sides = dice.choice(
        (
            [hypot(width, more), height + more, width, height],
            [width + more, hypot(height, more), width, height],
        )
    )
    pipes = ("struts.bays", "struts.diagonal", "struts.vertical", "struts.horizontal")
    duct = without(duct, "duct.", "bearing.vertical", "bearing.horizontal", *pipes) | {
        "duct.span": duct["duct.span"],
        "duct.sides": [round(side, 3) for side in sides],
    }
    if duct.get("bearing.lateral") == "frame":
        duct["bearing.lateral"] = "bumpers"
    return duct


def sides_of(duct):
    return duct.get("duct.sides") or [duct["duct.width"], duct["duct.height"]] * 2


def ratios(result):
    return {(c.member, c.check): c.ratio for c in result.checks}


def steel_by_hand(duct, answer):
    """In pounds, but for the flange braces, and with as many rings as the layout has."""
    sides = sides_of(duct)
    span = duct["duct.span"]
    pounds = span * sum(shape(name)["weight"] for name in duct["corner_angles"])
    for n, side in enumerate(SIDES):
        thickness = duct["plate.thickness"][n] + duct["plate.corrosion_allowance"]
        between = len(answer["layout"][side]["stations_in"]) - 2
        pounds += 490 * thickness / 12 * sides[n] * span
        pounds += between * sides[n] * shape(duct["stiffeners.sections"][n])["weight"]
        pounds += 2 * sides[n] * shape(duct["bearing.sections"][n])["weight"]
    top, right, bottom, left = sides
    width = max(top, bottom)
    height = max(right, left)
    verticals = duct.get("struts.bays_across", 1) - 1
    horizontals = duct.get("struts.bays_high", 1) - 1
    for key, rings, feet in (
        ("struts.vertical", between, verticals * height),
        ("struts.horizontal", between, horizontals * width),
        ("struts.diagonal", between, hypot(width, height)),
        ("bearing.vertical_strut", 2, verticals * height),
        ("bearing.horizontal_strut", 2, horizontals * width),
        ("bearing.diagonal", 2, hypot(width, height)),
    ):
        if key in duct:
            pounds += rings * feet * pipe_shape(duct[key])["weight"]
    return pounds


@every_basis
@pytest.mark.parametrize("seed", seeds(12, quick=4))
def test_the_reactions_carry_the_bill_and_every_gravity_load(run, seed, basis):
    duct = any_duct(seed, basis) | {"loads.ash": 30 + 40 * seed, "loads.maintenance": 25}
    if basis != "rader-1986":
        duct = without(duct, "snow.") | {"snow.design_load": 35}
    if seed % 4 == 3:
        duct = with_unequal_sides(duct, seed)
    answer = run(duct).to_dict()
    sides = sides_of(duct)
    span = duct["duct.span"]
    braces = sum(
        row["count"] * row["length_in"] / 12 * shape(row["section"])["weight"]
        for row in answer["flange_braces"]
    )
    bill = steel_by_hand(duct, answer) + braces
    assert answer["takeoff"]["total_lb"] == approx(bill)

    cover = (duct["loads.lining"] + duct["loads.lagging"]) * sum(sides) * span
    pounds = {
        "dead": bill + cover + duct["loads.bracing_weight"],
        "ash": duct["loads.ash"] * sides[2] * span,
        "maintenance_on_top": 25 * sides[0] * span,
        "maintenance_on_floor": 25 * sides[2] * span,
    }
    if basis != "rader-1986":
        pounds["snow"] = 35 * sides[0] * span
    reactions = answer["loads_for_others"]["reactions"]
    assert {load: 2000 * reactions[load]["down_kip"] for load in pounds} == approx(pounds)


@every_basis
@pytest.mark.parametrize("seed", seeds(12, quick=4))
def test_the_reactions_balance_wind_and_earthquake(run, seed, basis):
    duct = any_duct(seed, basis) | {"loads.ash": 120, "duct.top_slope": 0, "duct.bottom_slope": 0}
    if duct.get("bearing.lateral") == "bumpers":  # which would take the couple
        del duct["bearing.lateral"]
    if basis == "rader-1986":
        # Rader §2.4 in zone 4; and the least wind pressure, on each of the two sides.
        duct |= {"seismic.zone": 4, "wind.speed": 20, "wind.minimum": 30}
        shaking = 0.45
        pressure = suction = 30
    else:
        shaking = 0.6
        pressure = 30
        suction = 45
        duct = without(duct, "wind.", "seismic.") | {
            "wind.design_pressure": pressure,
            "wind.design_suction": suction,
            "seismic.acceleration": shaking,
            "seismic.vertical_acceleration": 0.1,
        }
    found = run(duct)
    reactions = found.to_dict()["loads_for_others"]["reactions"]
    width = duct["duct.width"]
    height = duct["duct.height"]
    half = duct["duct.span"] / 2000  # half the span, and from pounds to kips
    # The bearings are under the casing, or under the ring and its seat if those are deeper.
    below = max(12, found.rings["bearing"][2].nominal_depth + duct["plate.thickness"][2] + 1)
    lever = height / 2 if basis == "rader-1986" else height / 2 + below / 12
    assert reactions["wind"]["down_kip"] == approx(-suction * width * half)
    for load, kips in {
        "wind": (pressure + suction) * (height + 2) * half,  # with 12 in of casing, twice
        "earthquake": shaking * reactions["dead"]["down_kip"],
        "earthquake_on_ash": shaking * 120 * width * half,
    }.items():
        assert reactions[load]["lateral_kip"] == approx(kips), load
        assert reactions[load]["couple_kip"] * width == approx(kips * lever), load


def mirrored(duct):
    flipped = {
        key: [value[n] for n in (0, 3, 2, 1)] if isinstance(value, list) else value
        for key, value in duct.items()
    }
    return flipped | {"corner_angles": [duct["corner_angles"][n] for n in (1, 0, 3, 2)]}


@every_basis
@pytest.mark.parametrize("seed", seeds(12, quick=4))
def test_a_mirrored_duct_gives_mirrored_results(run, seed, basis):
    duct = any_duct(seed, basis)
    if seed >= 6:
        duct = with_unequal_sides(duct, seed)
    if seed in (0, 3, 7):
        duct = without(duct, "struts.", "bearing.vertical", "bearing.horizontal") | {
            "stiffeners.corners": "pinned",
            "plate.spacing": [48, 24, 24, 48],
            "plate.end_spacing": [24, 12, 12, 24],
            "stiffeners.unbraced_length": [40, 30, 60, 50],
        }
    one = run(duct)
    other = run(mirrored(duct))
    swap = {"left": "right", "right": "left"}
    expected = {
        (" ".join(swap.get(word, word) for word in member.split()), name): ratio
        for (member, name), ratio in ratios(one).items()
    }
    assert ratios(other) == approx(expected, rel=1e-6)
    least = [
        each.to_dict()["loads_for_others"]["least_bearing_reaction_kip"] for each in (one, other)
    ]
    assert least[0] == approx(least[1])


def by_member(result):
    worst = {}
    for check in result.checks:
        worst[check.member] = max(check.ratio, worst.get(check.member, 0))
    return worst


def assert_no_worse_cold(run, duct):
    """A cold ratio above the hot one would, at some load, let a duct pass hot and fail cold."""
    hot = by_member(run(duct))
    cold = by_member(run(without(duct, "temperature.")))
    assert {m: ratio for m, ratio in cold.items() if ratio > hot.get(m, 1) * (1 + 1e-9)} == {}


@every_basis
@pytest.mark.parametrize("seed", seeds(12, quick=4))
def test_no_member_is_worse_cold_than_its_hot_check_says(run, seed, basis):
    operating, excursion = ((600, 600), (300, 850), (700, 900))[seed % 3]
    duct = any_duct(seed, basis) | {
        "temperature.operating": operating,
        "temperature.excursion": excursion,
    }
    assert_no_worse_cold(run, duct)


@every_basis
@pytest.mark.parametrize("over_the_limit", [0.98, 1.01, 1.04])
def test_heat_does_not_ease_a_web_near_its_slenderness_limit(run, over_the_limit, basis):
    # AISC 360-22 F13.2 allows h/t = 12 sqrt(E/Fy), which heat would raise by 4.2% at 600 F.
    web = over_the_limit * 12 * (29000 / 36) ** 0.5 / 4
    duct = any_duct(1, basis) | {
        "duct.height": round((web + 8) / 12, 4),
        "loads.ash": 400,
        "plate.yield": 36,
        "plate.thickness": [1 / 4, 1 / 4, 5 / 8, 1 / 4],
        "corner_angles": ["L4X4X3/4"] * 4,
        "temperature.operating": 600,
        "temperature.excursion": 700,
    }
    assert_no_worse_cold(run, duct)


@pytest.mark.parametrize(
    "key",
    [
        "pressure.operating_vacuum",
        "pressure.excursion_pressure",
        "loads.ash",
        "loads.maintenance",
        "snow.design_load",
        "wind.design_suction",
        "seismic.acceleration",
    ],
)
@pytest.mark.parametrize("seed", seeds(12, quick=3))
def test_more_of_a_variable_load_never_lowers_a_2022_members_ratio(run, seed, key):
    """Not so of dead load, which holds a duct down against wind and offsets pressure on the top. Nor
    of a plate with free ends, since more load on one wall can slacken or tighten another."""
    duct = without(any_duct(seed + 1, BASES[1 + seed % 2]), "wind.", "snow.", "seismic.") | {
        "plate.ends": "held",
        "pressure.operating_vacuum": 10,
        "pressure.excursion_vacuum": 20,
        "loads.ash": 80,
        "loads.maintenance": 25,
        "snow.design_load": 30,
        "wind.design_pressure": 30,
        "wind.design_suction": 40,
        "seismic.acceleration": 0.3,
        "seismic.vertical_acceleration": 0.1,
    }
    light = by_member(run(duct))
    heavy = by_member(run(duct | {key: 1.5 * duct[key]}))
    assert {m: ratio for m, ratio in light.items() if heavy[m] < ratio * (1 - 1e-9)} == {}


@pytest.mark.parametrize("seed", [17, 22, 30, 33, 37])
def test_a_plate_with_free_ends_is_no_worse_under_part_of_the_gas(run, seed):
    """In these ducts a wall buckles. The checks only sample the gas, so they may miss by 3%."""
    duct = random_duct(seed)

    def plates(part):
        gas = {key: part * value for key, value in duct.items() if key.startswith("pressure.")}
        return {m: ratio for m, ratio in by_member(run(duct | gas)).items() if m.endswith("plate")}

    full = plates(1)
    for part in (0.45, 0.82):
        assert {m: ratio for m, ratio in plates(part).items() if ratio > 1.03 * full[m]} == {}


@every_basis
@pytest.mark.parametrize("seed", seeds(12, quick=3))
def test_more_gas_load_never_lowers_a_pinned_members_ratio(run, seed, basis):
    duct = any_duct(seed, basis) | {"stiffeners.corners": "pinned"}
    gases = [key for key in duct if key.startswith("pressure.")]
    light, heavy = (run(duct | dict.fromkeys(gases, level)).to_dict() for level in (25, 32))
    for side in SIDES:
        assert (heavy["stiffeners"][side]["ratio"] or 1e9) >= (
            light["stiffeners"][side]["ratio"] or 1e9
        )
        assert (
            heavy["plates"][side]["normal"]["stress_ksi"]
            > light["plates"][side]["normal"]["stress_ksi"]
        )


@every_basis
@pytest.mark.parametrize("seed", seeds(6, quick=2))
def test_a_longer_span_never_lowers_a_girder_ratio(run, seed, basis):
    short, long = (
        run(any_duct(seed, basis) | {"duct.span": span}).to_dict()["section"] for span in (55, 60)
    )
    assert all((long[name] or 1e9) >= ratio for name, ratio in short.items() if ratio)
