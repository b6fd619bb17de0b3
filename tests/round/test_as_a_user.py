"""A round duct as its user meets it: the keys, the loads' paths, the verdict and the commands."""

import csv
import random
from math import pi

import numpy as np
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.breech.schema import BreechFile
from ductwork_cli.common.loads.cases import Cases, Combination, on
from ductwork_cli.common.structures import calculate, view_of
from ductwork_cli.common.studies.batch import designing
from ductwork_cli.common.studies.schedule import Schedule
from ductwork_cli.report.drawings.svg import to_svg
from ductwork_cli.round.design.design import corroded
from ductwork_cli.round.fe.export import RoundShellModel
from ductwork_cli.round.views.drawings import drawing_set
from ductwork_cli.session import InputError, read
from ductwork_cli.session.files.reading import samples
from ductwork_cli.support.design import SupportDesign
from ductwork_cli.support.notes import undecided
from ductwork_cli.support.schema import SupportFile
from tests.builders.helpers import command, example, save, strict_json
from tests.drivers.scripted import wizard
from tests.oracles import printed_math
from tests.oracles.lettering import overprinted_on_the_page
from tests.oracles.report_reader import page, undefined

NAMED = {"stiffeners__sections": "FB8X3/4", "bearing__sections": "WT12X38"}
WELDED = NAMED | {"welds__size": "1/4", "welds__bearing_size": "1/4"}
BARE = WELDED | {
    "loads__maintenance": "0",
    "loads__ash_depth": "0",
    "loads__lagging": "0",
    "snow__ground": "0",
    "wind__gust_speed": "0",
    "seismic__sds": "0",
    "movement__friction": "0",
    **{
        f"pressure__{a}_{b}": "0"
        for a in ("operating", "excursion")
        for b in ("vacuum", "pressure")
    },
}


def duct(**changes):
    return ductwork_cli.run(example("round-duct", **(WELDED | changes)))


def frame_under(session, span):
    frame = read(SupportFile, "support-frame")
    named = dict.fromkeys(
        [*frame.REPLACED, "run.left_overhang", "run.right_overhang", "run.point_loads"]
    )
    named |= {key: None for key in frame.answers if key.startswith("erection.")}
    named |= {"duct.session": session, "basis": "aisc-2022-lrfd", "run.spans": span}
    return frame.with_answers(named | {"frame.type": "portal", "frame.width": "15 ft"})


def ratios(result):
    found = {(c.chapter, c.id): c.ratio for c in result.checks}
    keys = ("shell", "buckling"), ("stiffeners", "strength"), ("bearing", "strength")
    return np.array([found[key] for key in keys])


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (
            "  span: 50 ft",
            "  spans: [50 ft, 40 ft]",
            "duct.spans: is a key of a rectangular duct.*one simple span",
        ),
        (
            "  span: 50 ft",
            "  span: 50 ft\n  left_overhang: 4 ft",
            "duct.left_overhang: is a key of a rect",
        ),
        ("  span: 50 ft", "  span: 50 ft\n  width: 4 ft", "duct.width: is a key of a rect"),
        ("aisc-2022-lrfd", "rader-1986", "rader-1986 has no round ducts"),
        ("ash_depth: 15%", "ash: 50 psf", "loads.ash: .*Give loads.ash_depth"),
        ("movement:", "struts: {diagonals: yes}\nmovement:", "struts: is a key of a rect"),
        ("diameter: 12 ft", "diameter: 31 ft", "3 to 30 ft"),
        ("ash_depth: 15%", "ash_depth: 13 ft", "more than the diameter"),
        ("spacing: 120 in", "spacing: 6 in", "over 60 bays"),
        ("WT12X27.5", "W8X31", "cannot serve here"),
    ],
)
def test_what_is_not_covered_is_refused_by_name(old, new, words, tmp_path):
    file = tmp_path / "a.yaml"
    file.write_text(samples()["round-duct"].read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(InputError, match=words):
        ductwork_cli.load(file)


@pytest.mark.parametrize(
    "load",
    [
        {"loads__maintenance": "25"},
        {"snow__ground": "30"},
        {"snow__ground": None, "snow__design_load": "30"},
        {"loads__ice": "5"},
        {"loads__lining": "10"},
        {"loads__lagging": "10"},
        {"loads__ash_depth": "2 ft"},
        {"seismic__sds": "1"},
        {"wind__gust_speed": "100"},
        {"wind__gust_speed": None, "wind__design_pressure": "30"},
        {
            "seismic__sds": None,
            "seismic__acceleration": "0",
            "seismic__vertical_acceleration": "0.5",
        },
        {"pressure__operating_vacuum": "10"},
        {"pressure__excursion_vacuum": "10"},
        {"movement__friction": "0.3"},
        {"plate__corrosion_allowance": "1/4"},
    ],
    ids=lambda load: list(load)[-1],
)
def test_every_load_reaches_the_shell_and_both_kinds_of_ring(load):
    assert (ratios(duct(**BARE | load)) > 1.01 * ratios(duct(**BARE))).all()


def test_pressure_in_a_closed_tube_gives_the_stresses_of_a_boiler():
    """pr/t round it, with γM = 1.15; and half as much along it, which vacuum adds to the rest."""
    quiet = BARE | {"plate__density": "100", "stiffeners__density": "100", "duct__span": "10 ft"}
    quiet |= {"temperature__operating": None, "temperature__excursion": None}
    quiet |= {"pressure__excursion_pressure": "30 psi", "pressure__excursion_vacuum": "1 psi"}
    result = duct(**quiet, duct__left_end="closed", duct__right_end="closed")
    (pressed,) = (c for c in result.checks if c.id == "pressure")
    assert pressed.ratio == approx(1.15 * 30 * 72.125 / 0.25 / 36000, rel=0.005)
    loads = result.model.factored(pressed.governing_case())
    assert loads.axial_tension == approx(30 * pi * 72.125**2)
    assert [one.item for one in result.undecided] == ["closure"]
    assert ratios(result)[0] > 1.05 * ratios(duct(**quiet))[0]


def test_what_no_check_covers_leaves_the_verdict_incomplete():
    assert duct().verdict == "pass"
    for changes, items in (
        ({}, ["brackets"]),
        ({"duct__left_end": "closed"}, ["brackets", "closure", "anchor"]),
        ({"temperature__operating": "720", "temperature__excursion": "720"}, ["creep", "brackets"]),
    ):
        changes |= {"plate__thickness": "3/8"}
        result = duct(**changes, by_others=None)
        assert (result.verdict, [one.item for one in result.undecided]) == ("incomplete", items)
        assert duct(**changes, by_others=items).verdict == "pass"
    assert duct(survey__thickness="0.15").verdict == "incomplete"


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"plate__thickness": "0.09"}, "slenderness"),
        ({"duct__diameter": "3 ft", "plate__spacing": "120"}, "bay_length"),
        ({"duct__diameter": "3 ft", "duct__span": "70 ft", "duct__left_end": "closed"}, "column"),
        ({"duct__diameter": "4 ft"}, "ring_depth"),
        ({"stiffeners__sections": "FB8X1/2"}, "web"),
        ({"stiffeners__sections": "WT6X7"}, "flange_width"),
        ({"stiffeners__sections": "FB2X1/4"}, "area"),
        ({"stiffeners__sections": "FB2X1/4"}, "stiffness"),
        ({"stiffeners__sections": "FB2X1/4"}, "wind_stiffeners"),
        ({"stiffeners__sections": "FB1X1/4"}, "ring_buckling"),
        ({"pressure__excursion_vacuum": "900"}, "buckling"),
        ({"welds__bearing_size": "1/16"}, "weld_size"),
        ({"welds__bearing_size": "1/16", "loads__ash_depth": "40%"}, "weld"),
        ({"duct__span": "250 ft"}, "wind_shell"),
        ({"temperature__creep_allowable": "5 ksi"}, "strength"),
    ],
)
def test_each_check_can_fail(changes, name):
    assert name in {check.id for check in duct(**changes).checks if not check.ok}


def test_the_forces_on_a_bracket_follow_from_statics():
    """1.4 dead on four brackets, with its friction; and half the thrust of one closed end."""
    found = duct(**BARE | {"movement__friction": "0.2"}).to_dict()["loads_for_others"]
    down = 1.4 * found["reactions"]["dead"]["down_kip"] / 2
    assert list(found["bracket"].values()) == approx([down, 0.2 * down, 0.2 * down])
    closed = duct(**BARE | {"pressure__excursion_vacuum": "1 psi", "duct__left_end": "closed"})
    along = closed.to_dict()["loads_for_others"]["bracket"]["along_kip"]
    assert along == approx(pi * 72.125**2 / 2000)


@pytest.mark.parametrize("end", ["left", "right"])
def test_the_couple_of_a_force_along_the_duct_reaches_the_rings_the_uplift_and_the_frame(
    end, tmp_path
):
    """By statics, a thrust F on the axis that is held h lower gives each support F h / L."""
    short = BARE | {
        "duct__span": "15 ft",
        "bearing__angle": "45",
        "pressure__excursion_vacuum": "2 psi",
    }
    open_ = duct(**short)
    closed = duct(**short, **{f"duct__{end}_end": "closed"})
    rocking = 2 * pi * 72**2 * closed.model.sections["bearing"].radius * 0.5**0.5 / 180
    before, after = (x.to_dict()["loads_for_others"] for x in (open_, closed))
    more = after["bracket"]["down_kip"] - before["bracket"]["down_kip"]
    less = before["least_bearing_reaction_kip"] - after["least_bearing_reaction_kip"]
    assert (more, less) == approx([rocking / 2000] * 2, rel=0.005) and after["uplift"]
    assert ratios(closed)[2] > 1.5 * ratios(open_)[2]
    file = save(tmp_path / "a.yaml", closed.session)
    for at in SupportDesign(frame_under(str(file), "15 ft").checked()).supports:
        assert at.imposed == approx((rocking, -rocking))


def test_an_earthquake_along_the_duct_is_given_to_either_support_unless_one_is_named():
    for anchor, held in ((None, [1, 1]), ("2", [0, 1])):
        result = duct(
            duct__anchor=anchor, bearing__angle="45"
        )  # so the bearings are as low as wide
        found = result.to_dict()["loads_for_others"]
        whole = 2 * found["reactions"]["earthquake"]["lateral_kip"]
        rows = [one["earthquake"] for one in found["supports"]]
        assert [row["along_kip"] for row in rows] == approx(whole * np.array(held))
        assert rows[0]["down_most_kip"] == approx(whole * result.model.half_gauge / 600)


def test_friction_needs_no_temperature():
    cold = duct(temperature__operating=None, temperature__excursion=None, movement__friction=None)
    mild = duct(temperature__operating="70", temperature__excursion="70", movement__friction=None)
    assert ratios(cold) == approx(ratios(mild), rel=0.002)


def test_lagging_and_the_snow_on_it_have_the_size_of_the_casing():
    tight, loose = (
        duct(bearing__casing_depth=x).to_dict()["loads_for_others"]["reactions"]
        for x in ("0", "12")
    )
    assert loose["snow"]["down_kip"] / tight["snow"]["down_kip"] == approx(14 / 12, rel=1e-3)
    assert loose["dead"]["down_kip"] - tight["dead"]["down_kip"] == approx(0.007 * 2 * pi * 25)


def test_thin_air_does_not_slow_the_wind_and_the_least_pressure_is_on_the_whole_width():
    low, high = (duct(wind__site_altitude=x) for x in ("0", "7000 ft"))
    (one,), (other,) = ([c.ratio for c in x.checks if c.id == "wind_shell"] for x in (low, high))
    assert one == approx(other)
    assert duct(wind__gust_speed="40").model.loads.drag * 12 == approx(16 * 14, rel=0.002)


def test_a_survey_counts_no_more_steel_than_was_ordered():
    result = duct(survey__thickness="0.4")
    assert corroded(result.built).plate.thickness == 5 / 16
    assert any("survey.thickness" in text for text in result.warnings)


def seeded(seed):
    pick = random.Random(seed).choice
    return {
        "duct__diameter": pick(["5 ft", "11 ft", "24 ft"]),
        "duct__span": pick(["30 ft", "55 ft"]),
        "plate__spacing": pick(["50", "85", "170"]),
        "plate__thickness": "3/8",
        "loads__ash_depth": pick(["10%", "60%"]),
        "bearing__angle": pick(["40", "90"]),
        "bearing__guides": pick(["one", "both"]),
        "bearing__offset": pick(["none", "10"]),
        "basis": pick(["aisc-2022-lrfd", "aisc-2022-asd"]),
    }


@pytest.mark.parametrize("seed", range(4))
def test_more_load_never_lowers_a_ratio_and_the_working_gives_the_same(seed):
    result = duct(**seeded(seed))
    for more in (
        {"pressure__excursion_vacuum": "50"},
        {"loads__ash_density": "90"},
        {"snow__ground": "60"},
    ):
        assert (ratios(duct(**seeded(seed), **more)) >= ratios(result) * (1 - 1e-9)).all()
    assert [c.trace().ratio().item() for c in result.checks] == approx(
        [c.ratio for c in result.checks]
    )


@pytest.mark.parametrize("seed", range(3))
def test_the_exported_loads_balance_the_reactions(seed):
    model = duct(**seeded(seed) | {"movement__friction": "0", "bearing__guides": "one"}).model
    every = Combination(
        "", 1.2, ash=1.0, snow=1.0, live=on(0, 2), wind_in=on(3), quake=(0, -1, 0, 1)
    )
    cases = Cases("normal", [every])
    shells = RoundShellModel(model, cases, 4)
    at = np.array([shells.mesh.point(node) for node in shells.forces])
    forces = np.array(list(shells.forces.values()))
    x, y, other_x, other_y = 2 * model.solution(cases).amounts[0] @ model.span.reactions()
    assert -forces.sum(axis=0)[:2] == approx([x + other_x, y + other_y], rel=0.005)
    level = model.span.support.radius * np.cos(model.session.bearing.angle)
    turning = (y - other_y) * model.half_gauge + (x + other_x) * level
    assert np.cross(at, forces).sum(axis=0)[2] == approx(-turning, abs=0.002 * abs(y) * model.r)
    loads = model.factored(cases)
    given = loads.amounts
    rings = 2 * np.array([given.ring_sway, given.ring_weight + np.ravel(given.rocking)[0]])
    carried = np.abs([x + other_x, y + other_y]) - rings
    assert np.hypot(*carried) == approx(loads.line_load * model.session.duct.span, rel=1e-3)


def test_a_rating_passes_at_each_limit_and_fails_just_beyond():
    session = example(
        "round-duct", **WELDED, survey__thickness="0.3", survey__corrosion_rate="0.01"
    )
    rating = ductwork_cli.rate(session)
    now = session.with_answers(
        {"survey.thickness": None, "plate.thickness": "0.3", "plate.corrosion_allowance": "0"}
    )
    bounds = rating.loads | {"plate.thickness": rating.thickness}
    for key, bound in bounds.items():
        beyond = bound.value * (0.99 if key == "plate.thickness" else 1.01)
        assert [ductwork_cli.run(now.with_values({key: x})).ok for x in (bound.value, beyond)] == [
            True,
            False,
        ]
    assert rating.life.value == approx((0.3 - rating.thickness.value) / 0.01, rel=0.002)
    with pytest.raises(InputError, match="stiffeners.sections: is missing"):
        ductwork_cli.rate(example("round-duct", stiffeners__sections=None))


@pytest.mark.parametrize(
    "changes", [{"plate__thickness": "3/16"}, {"bearing__sections": "FB6X5/8"}]
)
def test_each_remedy_passes(changes):
    failing = duct(**changes)
    fixes = view_of(failing).fixes()
    assert fixes and all(
        ductwork_cli.run(failing.session.with_answers(x.changes)).ok for x in fixes
    )


@pytest.mark.parametrize(
    "changes",
    [
        {
            "units": "SI",
            "basis": "aisc-2022-asd",
            "duct__diameter": "9 m",
            "loads__ice": "0.2",
            "bearing__angle": "45",
        },
        {
            "duct__diameter": "3 ft",
            "stiffeners__sections": "L2X2X1/4",
            "bearing__sections": "C4X5.4",
            "duct__left_end": "closed",
        },
        BARE
        | {
            "plate__spacing": "12 in",
            "plate__grade": "304",
            "bearing__offset": "20 in",
            "bearing__guides": "both",
        },
    ],
)
def test_the_full_report_defines_its_symbols_and_no_label_overprints(changes):
    result = duct(**{"welds__size": "6 mm", "welds__bearing_size": "6 mm"} | changes)
    text = page(view_of(result), full=True)
    assert not undefined(text) and sum(map(printed_math.verify, printed_math.html_lines(text))) > 50
    for drawing in drawing_set(result):
        assert not overprinted_on_the_page(drawing), drawing.caption
    assert "Out-of-roundness" in drawing_set(result)[0].caption and to_svg(drawing)


def test_the_other_commands_take_it(tmp_path):
    file = save(tmp_path / "a.yaml", example("round-duct", **WELDED))
    both = strict_json(command("compare", file, "current-asd", "--json").stdout)
    assert both[0]["shell"]["ratio"] < 1 and both[0]["bearing"]["ring"]["section"] == "WT12X38"
    cells = strict_json(command("tables", file, "--json").stdout)
    assert both[0]["shell"]["ratio"] in [approx(cell["ratio"]) for cell in cells]
    assert command("export", file, "-o", "a.inp", "--mesh", "2", cwd=tmp_path).returncode == 0
    assert "*STATIC" in (tmp_path / "a.inp").read_text()
    assert "--corners: is a key of a rect" in command("optimize", file, "--corners", "rigid").stderr


def rows_of(tmp_path, base, *rows):
    with (tmp_path / "a.csv").open("w", newline="") as file:
        csv.writer(file).writerows(rows)
    with designing(Schedule(tmp_path / "a.csv", base), True, False) as designed:
        return [one.data for one in designed]


def test_a_schedule_may_mix_round_and_rectangular_ducts(tmp_path):
    header = [
        "title",
        "duct.diameter (m)",
        "loads.ash_depth",
        "loads.ash_density",
        "plate.spacing",
        "duct.width",
    ]
    rows = (
        ["A", "3", "10%", "1200", "2000", ""],
        ["B", *[""] * 4, "3.4"],
        ["C", "3", *[""] * 4],
        ["D", "3", "0", "", "", "3"],
    )
    a, b, c, d = rows_of(tmp_path, example("current-lrfd"), header, *rows)
    assert a["verdict"] == "incomplete" and a["shell"]["bays"] == 6 and "plates" in b
    assert (
        "loads.ash_depth: is missing" in c["errors"][0] and "duct.width: is a key" in d["errors"][0]
    )
    (run,) = rows_of(tmp_path, example("two-span-duct"), header, rows[0])
    assert any("duct.spans: in the base" in text for text in run["errors"])


FROM_NOTHING = {
    "Span": "50",
    "Width": "round",
    "Diameter": "12",
    "Operating vacuum": "15",
    "Operating pressure": "8",
    "Excursion vacuum": "35",
    "Excursion pressure": "26",
    "Depth of ash": "15%",
    "Density": "75",
    "Operating temp": "320",
    "gust": "115",
    "duct's top": "60",
    "Ground snow": "30",
    "SDS": "0.3",
}


def test_the_wizard_from_nothing(tmp_path):
    result, script = wizard(tmp_path / "a.yaml", FROM_NOTHING)
    assert result.verdict == "pass" and len(script.screens) <= 23
    assert "by thickness and ring spacing" in script.last("Stage 2 of 4")
    assert calculate(str(tmp_path / "a.yaml")).result.to_dict() == result.to_dict()


def test_a_support_frame_takes_its_reactions_and_a_breech_refuses_it(tmp_path):
    frame = frame_under("round-duct", "50 ft")
    design = SupportDesign(frame.checked())
    theirs = design.duct.to_dict()["loads_for_others"]["reactions"]
    assert design.supports[0].dead == approx(1000 * theirs["dead"]["down_kip"])
    assert design.supports[0].wind == approx(1000 * theirs["wind"]["lateral_kip"])
    assert [one.item for one in undecided(design)] == ["stools"]
    assert design.file.frame.friction == 0.1
    assert "leaves no room" in str(frame.with_answers({"frame.width": "12.5 ft"}).faults())
    breech = read(BreechFile, "stack-breech")
    breech = breech.with_answers(dict.fromkeys(breech.REPLACED) | {"duct.session": "round-duct"})
    assert "rectangular opening" in str(breech.faults())
