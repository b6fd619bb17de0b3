"""Every load reaches every member that carries it. Expected values are by statics, worked here in
pounds and feet, or from PyNiteFEA."""

from math import hypot, pi, sqrt

import numpy as np
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from tests.builders.helpers import ASD_DUCT, NAMED, PLF, check, design, example, result
from tests.builders.strutted_rings import solved
from tests.oracles.frames import modelled_ring
from tests.oracles.optimum import RATES, assert_equals_brute_force, small_space
from tests.oracles.working import assert_the_working_is_right

PLAIN = NAMED | {"bearing__lateral": None}
TYPED = {"wind__gust_speed": None, "wind__design_pressure": "30", "wind__design_suction": "40"}
UNEQUAL = {"duct__width": None, "duct__height": None}
# The samples' duct with the named members: 12 intermediate rings, and two bearing rings.
SHELL = (490 * 0.3125 / 12 + 7) * 52 + 4 * 4.9
RINGS, BEARING_RINGS = 12 * (13 * 24 + 17.5 * 28), 2 * (20 * 12 + 15 * 28)
ASH = 170 * 12
END_SHEAR = ("duct section", "Web shear, end")


def asd(**changes):
    return design(ASD_DUCT, **PLAIN | changes)


def in_every_combination(duct, stage):
    return [
        RingAnalysis(duct.basis, duct.ring(stage), c) for c in duct.basis.cases.rings if c.strength
    ]


@pytest.mark.parametrize(
    ("name", "factor"),
    [
        ("1.14 dead + operating vacuum + 1.14 ash + 0.7 earthquake from the left", 1.14),
        ("0.46 dead + operating vacuum + 0.46 ash + 0.7 earthquake from the left", 0.46),
    ],
)
def test_an_earthquake_moves_the_ash_in_a_row_without_live_load(name, factor):
    """Typed coefficients of 0.5 sideways and 0.2 vertically, by ASD."""
    duct = asd(
        seismic__sds=None, seismic__acceleration="0.5", seismic__vertical_acceleration="0.2",
        bearing__lateral="bumpers",
    )  # fmt: skip
    ours, weight = solved(duct, "bearing", name), SHELL + (RINGS + BEARING_RINGS) / 47.5 + ASH
    assert ours.lateral_reaction == approx(0.7 * 0.5 * weight * 47.5 / 2)
    rocking = (
        0.7 * 0.5 * (7 + 1) / (47.5 / 2)
    )  # the same force along the duct, 8 ft over the bearings
    assert ours.girder_load / PLF == approx((factor + rocking) * weight)


def test_by_lrfd_the_vertical_earthquake_acts_on_ash_too():
    duct = asd(basis="aisc-2022-lrfd", seismic__sds="1.0")
    every = (c for cases in duct.basis.cases.rings if cases.strength for c in cases.combinations)
    factors = {(round(c.dead, 9), round(c.ash, 9)) for c in every if c.quake[1]}
    assert factors == {(1.4, 1.2), (1.4, 0), (0.7, 0.7), (0.7, 0)}


def test_a_bearing_ring_that_holds_only_three_quarters_of_the_earthquake_on_ash_fails():
    ring = ["WT6X9.5", "WT6X25", "WT6X15", "WT6X25"]
    duct = asd(seismic__sds="1.0", bearing__lateral="bracing", bearing__sections=ring)
    worst = max(duct.ring_checks("bearing"), key=lambda c: c.ratio)
    assert not worst.ok and "ash + 0.7 earthquake" in worst.combination


def test_an_upright_strut_bends_under_its_own_inertia():
    def bending(shaking):
        duct = asd(
            struts__bays_across="2", struts__vertical="Pipe3STD", seismic__sds=None,
            seismic__acceleration=shaking, seismic__vertical_acceleration="0",
        )  # fmt: skip
        ratios = check(duct.ring_checks("stiffeners"), "vertical strut", "Tension").by_combination
        return ratios["Dead + operating vacuum + 0.7 earthquake from the left"], duct

    (still, _), (shaken, duct) = bending("0"), bending("1")
    pipe, loss = duct.session.struts.vertical, duct.session.struts.corrosion_allowance
    outside, inside = pipe.d - 2 * loss, pipe.d - 2 * pipe.tw
    strength = duct.session.struts.yield_ * pi * (outside**4 - inside**4) / (32 * outside) / 1.67
    assert (still, shaken) == approx((0, 0.7 * pipe.weight * 168**2 / 8 / strength))


def test_the_girder_carries_the_bill_without_the_bearing_rings():
    shear = check(asd(seismic__sds="0").section_checks(), *END_SHEAR).demand
    assert shear == approx((SHELL + RINGS / 47.5 + ASH + 25 * 24) * 47.5 / 4)


@pytest.mark.parametrize(
    ("sample", "changes"),
    [
        ("published-example", {"bearing__lateral": "frame", "bearing__sections": "WT6X139.5"}),
        (ASD_DUCT, {"stiffeners__unbraced_length": "60", "struts__bays_across": "2"}),
    ],
)
def test_a_bearing_ring_carries_the_bill_and_so_do_the_supports(sample, changes):
    found = result(sample, **NAMED | changes, loads__lining="10", loads__bracing_weight="900")
    bill = found.takeoff.weight() + 17 * 52 * 47.5 + 900
    assert found.basis.span.gravity(found.ring("bearing")).dead * 570 == approx(bill)
    reactions = found.to_dict()["loads_for_others"]["reactions"]
    assert reactions["dead"]["down_kip"] == approx(bill / 2000)


def test_a_1986_girder_must_also_carry_its_bracing():
    """Its interior panels are at 0.317 under 2,532 lb/ft, and §6 leaves the bracing out."""
    weight = 300_000
    checks = design(**NAMED, loads__bracing_weight=str(weight)).section_checks()
    assert check(checks, "duct section", "Web shear, int").ratio == approx(0.317, abs=5e-4)
    load = SHELL + (RINGS + weight) / 47.5 + 20.2 * 12 + 0.53 * ASH
    ratio = check(checks, "duct section", "With the bill").ratio
    assert ratio == approx(0.317 * load / 2532, rel=3e-3)


SLOPED = TYPED | {"duct__top_slope": "15", "duct__bottom_slope": "15", "loads__ash": "0"}


@pytest.mark.parametrize(("under", "psf"), [("yes", 30 + 40), ("no", 30)])
def test_wind_on_the_slopes_presses_on_the_girder_and_the_rings(under, psf):
    duct, wind = asd(**SLOPED, wind__under_duct=under), 0.45 * psf * 12
    load = SHELL + RINGS / 47.5 + 0.75 * 25 * 24 + 0.525 * 30 * 12 + wind
    assert check(duct.section_checks(), *END_SHEAR).demand == approx(load * 47.5 / 4)
    for stage, own in (("stiffeners", 0), ("bearing", BEARING_RINGS / 47.5)):
        most = max(np.max(one.web_load) for one in in_every_combination(duct, stage))
        assert most / PLF == approx(load + own)


def test_a_long_sloped_duct_fails_in_shear_under_downward_wind():
    """A separate calculation gives 1.09 with the 1986 sum of dead load and no rain on snow."""
    duct = asd(
        duct__top_slope="15", duct__bottom_slope="15", loads__ash="0", duct__span="100",
        duct__width="16", plate__spacing="63", stiffeners__sections=["W10X19", *["W10X22"] * 3],
    )  # fmt: skip
    assert 1.09 <= check(duct.section_checks(), "duct section", "Web shear, int").ratio < 1.13


GALE = {
    "wind__gust_speed": None, "wind__design_pressure": "20", "wind__design_suction": "300",
    "loads__ash": "0", "seismic__sds": "0",
}  # fmt: skip


def test_net_uplift_bends_the_girder_as_it_would_its_inverse():
    thin_floor, thin_top = ["1/2", "1/4", "3/16", "1/4"], ["3/16", "1/4", "1/2", "1/4"]
    lifted = asd(**GALE, plate__ends="held", plate__thickness=thin_floor).section_checks()
    pressed = asd(loads__ash="0", plate__thickness=thin_top).section_checks()
    up, down = (check(checks, "duct section", "Compression flange") for checks in (lifted, pressed))
    shell = 490 / 12 * (12 * (9 + 4) / 16 + 28 * 5 / 16) + 7 * 52 + 4 * 4.9
    assert up.demand == approx(0.6 * (300 * 12 - shell) * 47.5**2 / 8 * 12)
    assert up.capacity == approx(down.capacity)


LONG = NAMED | {"duct__span": "115", "loads__ash": "0"}
STEEP = {"duct__top_slope": "35", "duct__bottom_slope": "35", "wind__minimum": "100"}


def test_wind_that_overloads_a_1986_girder_fails_it():
    """200 psf on 12 ft is more than its gravity load, and the allowables rise by only a third."""
    assert all(c.ok for c in design(**LONG).section_checks())
    assert not check(design(**LONG | STEEP).section_checks(), "duct section", "With wind").ok


WINDY = "Dead + operating pressure + 0.75 ash + 0.45 wind from the left"


@pytest.mark.parametrize("corners", ["pinned", "rigid"])
def test_axial_forces_are_the_end_reactions_that_pynite_finds(corners):
    duct = asd(stiffeners__corners=corners, stiffeners__sections=["WT6X7", "WT6X25"] * 2)
    near, far = (
        solved(duct, "stiffeners", f"{WINDY}, {at}") for at in ("near a support", "at midspan")
    )
    frame = modelled_ring(duct, near)
    frame.model.analyze_linear()
    for n in range(4):
        ends = frame.end_pushes((n - 1) % 4)[1], frame.end_pushes((n + 1) % 4)[0]
        web = (SHELL + 12 * (7 * 24 + 25 * 28) / 47.5 + 0.75 * ASH) * 42.5 / 4
        most = max(*ends, 0) + web if n % 2 else max(ends)
        assert (near.axial[n], far.axial[n]) == approx((most, min(ends)), rel=1e-3)


def test_a_member_gathers_the_reactions_of_closer_neighbours():
    """Whichever stand closer, the top holds 104 psf on 5 ft by 7 ft, and the sides' own 2.5 ft."""
    for spacing in (["60", "30", "60", "30"], ["30", "60", "30", "60"]):
        duct = asd(stiffeners__corners="pinned", plate__spacing=spacing)
        assert solved(duct, "stiffeners", "Dead + operating vacuum").axial[0] == approx(104 * 35)


def test_a_trapezoids_corners_are_in_equilibrium():
    """Under a uniform pressure q, a side of a polygon in a circle carries q times its distance
    from the centre. Sides of 13 ft rise 12 ft between widths of 10 ft and 20 ft."""
    duct = asd(**UNEQUAL, duct__sides=["10", "13", "20", "13"], stiffeners__corners="pinned")
    loaded, empty = (solved(duct, "stiffeners", n) for n in ("Dead + operating vacuum", "Dead"))
    centre = (5**2 + 12**2 - 10**2) / 24  # above the bottom
    found = [loaded.axial[n] - empty.axial[n] for n in (0, 2)]
    assert found == approx([104 * 5 * (12 - centre), 104 * 5 * centre])


def test_a_1986_member_must_also_pass_with_its_neighbours_reactions():
    """Ash on the sides pulls on the bottom member, which §2.6.2.1 leaves out."""
    duct = design(**NAMED, loads__ash_side_ratio="1")
    ours = solved(duct, "stiffeners", "Operating pressure + ash, at midspan")
    assert (ours.axial[2], ours.axial_by_statics(2)) == approx((-104 * 35, -(104 + 170) * 35))


@pytest.mark.parametrize(("bays", "offset"), [("1", None), ("1", "0"), ("1", "9"), ("2", "0")])
def test_a_bearings_position_against_pynite(bays, offset):
    ring = ["WT6X7", "WT6X15", "WT6X13", "WT6X25"]
    duct = asd(
        bearing__offset=offset,
        bearing__sections=ring,
        struts__bays_across=bays,
        movement__friction="0",
    )
    ours = solved(duct, "bearing", "Dead + operating vacuum + ash")
    frame, reaction = modelled_ring(duct, ours), float(ours.girder_load) * 570 / 4
    for side, corner, outward in ((1, "c2", 1), (3, "c3", -1)):
        member = ours.members[side]
        centroid = float(member.shape.d + 0.25 - member.section.centroid)
        arm = 0 if offset is None else float(offset) - centroid
        frame.model.add_node_load(corner, "MZ", outward * reaction * arm)
        for place in np.linspace(0, 168, 201)[1::2]:  # the web's shear, in the plate
            couple = outward * reaction * (centroid - 0.125) / 100
            frame.model.add_member_pt_load(f"m{side}", "MZ", couple, place)
    frame.model.analyze_linear()
    for n, beam in enumerate(ours.beams):
        theirs = [frame.ring_moment(n, x) for x in (0, beam.length)]
        assert [beam.start, beam.end] == approx(theirs, abs=100)
    for n in (0, 2):
        most = max(frame.end_pushes((n - 1) % 4)[1], frame.end_pushes(n + 1)[0])
        assert ours.axial[n] == approx(most, abs=5)


@pytest.mark.parametrize("sample", ["published-example", ASD_DUCT])
def test_the_result_says_where_the_bearings_stand(sample):
    ring = PLAIN | {
        "bearing__sections": ["WT6X7", "WT6X15", "WT6X13", "WT6X15"],
        "movement__friction": "0",
    }
    centred, inside = result(sample, **ring), result(sample, **ring, bearing__offset="0")
    assert all(c.ok for c in centred.checks if c.chapter == "bearing")
    assert any("under the centroid" in text for text in centred.remarks)
    assert not all(c.ok for c in inside.checks if c.chapter == "bearing")
    assert any("stands 0 in outward" in text for text in inside.remarks)


BRACED = {
    "stiffeners__unbraced_length": {"top": "72", "right": "60", "bottom": "144", "left": "60"}
}


def test_flange_braces_are_billed_with_their_force():
    """A pinned top by ASD: Appendix 6.4(b), in the combination that presses it most."""
    still = {"wind__gust_speed": "0", "snow__ground": "0", "seismic__sds": "0", "loads__ash": "0"}
    changes = PLAIN | still | {"stiffeners__corners": "pinned"}
    bare, braced = result(ASD_DUCT, **changes), result(ASD_DUCT, **changes, **BRACED)
    data = braced.to_dict()
    rows = {row["member"]: row for row in data["flange_braces"]}
    assert {name: row["count"] for name, row in rows.items()} == {
        "top flange brace": 12, "right flange brace": 24, "left flange brace": 24,
        "top bearing flange brace": 2, "right bearing flange brace": 4, "left bearing flange brace": 4,
    }  # fmt: skip
    # 60 in is within 100 ra of an L2X2X1/4, of 3.19 lb/ft.
    weight = 3.19 * (60 * 5 + 10 * 2.5)
    assert data["takeoff"]["brace_lb"] == approx(weight)
    assert braced.takeoff.weight() - bare.takeoff.weight() == approx(weight)
    gas = 0.67 * 43 * 5.2
    moment = ((gas + 25 + 490 * 0.3125 / 12 + 7) * 5 + 3.82 * 490 / 144) * 12**2 / 8 * 12
    flange, axial = moment / (6.11 + (0.25 - 0.38) / 2), gas * 5 * 7
    top = rows["top flange brace"]
    assert top["force_kip"] * 1000 == approx(0.02 * flange + 0.01 * axial)
    assert top["stiffness_kip_per_in"] * 1000 == approx(2 * (10 * flange + 8 * axial) / 72)


def test_a_flange_brace_that_is_too_weak_fails():
    duct = asd(
        duct__width="40", stiffeners__sections="W8X67", stiffeners__unbraced_length="240",
        stiffeners__corners="pinned", pressure__excursion_vacuum="90",
    )  # fmt: skip
    brace = check(duct.ring_checks("stiffeners"), "top flange brace", "Strength")
    slenderness = 32 + 1.25 * hypot(60, 9) / sqrt(0.346 / 0.944)  # E5-2
    assert brace.capacity == approx(0.877 * pi**2 * 29e6 / slenderness**2 * 0.944 / 1.67, rel=1e-3)
    assert not brace.ok


def ratios(found):
    return {(c.member, c.check): c.ratio for c in found.checks}


STOCKY = {
    "duct__height": "8", "duct__span": "38", "loads__ash": "400", "plate__grade": "A36",
    "plate__thickness": ["1/4", "1/4", "5/8", "1/4"], "corner_angles": "L4X4X3/4",
    "stiffeners__sections": "W10X22", "bearing__sections": "W10X22",
}  # fmt: skip


def test_heat_does_not_bring_a_web_within_f13():
    """A separate calculation gives 1.13 cold."""
    cold, hot = (
        check(
            asd(**STOCKY, temperature__operating=t).section_checks(),
            "duct section",
            "Web shear, int",
        )
        for t in (None, "600")
    )
    assert cold.ratio == approx(1.13, rel=0.01) and hot.ratio >= cold.ratio


def tables(row):
    return {
        f"{part}__hot_table": [["70 °F", "50 ksi", "29000 ksi"], row]
        for part in ("plate", "stiffeners")
    }


@pytest.mark.parametrize(
    ("sample", "changes"),
    [
        ("published-example", {"stiffeners__weld": "continuous"}),
        (
            ASD_DUCT,
            {"stiffeners__sections": "W6X15", "stiffeners__yield": "80", "stiffeners__grade": None},
        ),
        (ASD_DUCT, tables(["600 °F", "50 ksi", "20000 ksi"])),
        (ASD_DUCT, tables(["600 °F", "30 ksi", "29000 ksi"])),
    ],
)
def test_no_check_is_easier_hot_than_cold(sample, changes):
    hot = ratios(result(sample, **PLAIN | changes, temperature__operating="600"))
    plain = {key: raw for key, raw in changes.items() if "hot_table" not in key}
    for key, ratio in ratios(result(sample, **PLAIN | plain)).items():
        assert hot[key] >= ratio * (1 - 1e-9), key


@pytest.mark.parametrize("sample", ["published-example", ASD_DUCT])
def test_a_mirror_image_has_the_same_loads(sample):
    def other(name):
        return name.replace("left", "?").replace("right", "left").replace("?", "right")

    changes = NAMED | UNEQUAL | {"bearing__lateral": "bracing", "bearing__offset": "2"}
    one, two = (
        ratios(result(sample, **changes, duct__sides=["12.5", a, "12", b]))
        for a, b in (("14", "10.5"), ("10.5", "14"))
    )
    assert one == approx({(other(member), name): ratio for (member, name), ratio in two.items()})


@pytest.mark.parametrize(
    ("sample", "changes"),
    [
        (ASD_DUCT, GALE | BRACED | {"bearing__offset": "1", "temperature__operating": "500"}),
        (ASD_DUCT, UNEQUAL | {"duct__sides": ["10", "13", "16", "12"], "duct__top_slope": "12"}),
        (ASD_DUCT, {"bearing__lateral": "frame", "bearing__offset": "0", "struts__bays_high": "2"}),
        (ASD_DUCT, {"stiffeners__unbraced_length": "2"}),
        ("published-example", LONG | STEEP),
        ("published-example", {"loads__bracing_weight": "300000", "loads__ash_side_ratio": "1"}),
    ],
)  # fmt: skip
def test_the_printed_working(sample, changes):
    assert_the_working_is_right(result(sample, **PLAIN | changes))


def test_the_optimiser_counts_braces_and_the_rings_on_the_bearings():
    """A heavy end zone and an earthquake make the rest of the span matter to each ring."""
    space = small_space(4) | {f"optimize__{key}": raw for key, raw in RATES.items()} | {
        "optimize__end_spacing": "8; 24", "optimize__corners": "rigid", "duct__span": "60",
        "optimize__angles": "L3X3X1/4", "seismic__sds": "1.0", "stiffeners__unbraced_length": "60",
    }  # fmt: skip
    optimum = assert_equals_brute_force(example(ASD_DUCT, **space))
    assert optimum.ok and optimum.result.takeoff.weight("brace") > 0
    assert ductwork_cli.run(optimum.session).ok


def test_a_frame_on_offset_bearings_is_in_equilibrium():
    """The sides' end moments hold the overturning, grown by the sway of the weight on top."""
    duct = asd(**TYPED, bearing__lateral="frame", bearing__offset="0", bearing__sections="W14X132")
    name = "Service: dead + ash + maintenance on top and floor + 0.7 snow + 0.6 wind from the left"
    ours = solved(duct, "bearing", name)
    right, left = ours.beams[1::2]
    held = right.end - right.start + left.end - left.start
    tipping = ours.girder_load * 570 / 2 * ours.drift * 168 / 0.85  # RM, of AISC A-8-8
    assert held == approx(0.6 * 70 * 16 * 47.5 / 2 * 84 + tipping, rel=2e-3)


def test_a_sloping_top_and_bottom_make_the_corners_oblique():
    """At a parallelogram's blunt corner, the top's own reaction adds to the side's."""
    duct = asd(duct__top_slope="15", duct__bottom_slope="15", stiffeners__corners="pinned")
    ours, tilt = solved(duct, "stiffeners", "Dead + operating vacuum"), np.radians(15)
    top = ours.loads[0] * 72
    assert ours.axial[0] == approx((104 * 35 + top * np.sin(tilt)) / np.cos(tilt))
