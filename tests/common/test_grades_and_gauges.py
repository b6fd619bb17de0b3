"""Grades against their product standards' tables, and gauges against the printed gauge tables."""

import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli import InputError
from ductwork_cli.rectangular.views.thickness import plate_words
from ductwork_cli.shapes import gauges
from ductwork_cli.shapes.grades import GRADES, find_grade
from ductwork_cli.shop.stock_plate import every_thickness
from tests.builders.helpers import ASD_DUCT, check, design, example, result

MPA = 145.0377
SPELLINGS = {
    "A36": ["ASTM A 36", "A-36", "a36", "SA-36", "ASTM A36/A36M", "A36 steel"],
    "A242": ["A242", "ASTM A 242"],
    "A285-C": ["A285 Grade C", "SA-285-C", "A 285 Gr. C"],
    "A285-A": ["A285"],
    "A516-70": ["SA-516 Gr 70", "A516-70", "ASTM A516 grade 70"],
    "A572-50": ["A572 Gr. 50", "ASTM A572/A572M Grade 50"],
    "44W": ["CSA G40.21 44W", "44W"],
    "300W": ["G40.21-300W", "CSA G40.21M 300W", "300WT"],
    "S235": ["S235JR", "EN 10025-2 S235 JR", "S 235"],
    "S355": ["S355J2+N", "S355K2"],
    "Q235": ["Q235B", "GB/T 700 Q235-A"],
    "E250": ["IS 2062 E250 BR", "IS:2062 E250A", "Fe 410 W"],
    "304": ["Type 304", "SS304", "304 SS", "A240 TP304", "1.4301", "AISI 304", "304 stainless"],
    "316L": ["316L", "SUS316L", "UNS S31603"],
    None: ["A37", "S355MC", "409", "Hardox", "A516-50", "A572-65", ""],
}


@pytest.mark.parametrize("grade", SPELLINGS)
def test_a_grade_is_known_by_its_usual_spellings(grade):
    assert [find_grade(text) for text in SPELLINGS[grade]] == [grade] * len(SPELLINGS[grade])


def test_each_grade_is_found_by_its_own_name_and_thicker_is_never_stronger():
    for name, grade in GRADES.items():
        yields = [Fy for _, Fy in grade.steps]
        assert find_grade(name) == name and yields == sorted(yields, reverse=True)
        assert grade.tensile > grade.yield_


def test_an_unknown_grade_points_to_yield_and_a_standard_alone_is_warned_of():
    with pytest.raises(InputError, match="plate.grade: .*give plate.yield"):
        example(ASD_DUCT, plate__grade="Hardox")
    warnings = map(str, example(ASD_DUCT, plate__grade="A516").input_warnings())
    assert any("the weakest is taken: A516-55" in text for text in warnings)


@pytest.mark.parametrize(
    ("grade", "thickness", "expected"),
    [
        ("S355", "16 mm", 355 * MPA),
        ("S355", "17 mm", 345 * MPA),
        ("S235", "41 mm", 215 * MPA),
        ("E250", "20 mm", 240 * MPA),
        ("A242", "3/4 in", 50_000),
        ("A242", "1 in", 46_000),
    ],
)
def test_the_plate_yields_lower_when_thick(grade, thickness, expected):
    basis = design(
        ASD_DUCT,
        plate__grade=grade,
        plate__thickness=thickness,
        plate__corrosion_allowance="0",
        temperature__operating=None,
        temperature__excursion=None,
    ).basis
    assert basis.steel("plate", basis.cases.rings[0]).Fy == approx(expected, rel=1e-5)


def test_a_thick_flange_is_checked_as_its_lower_yield_would_be():
    """W12X96 has 23 mm flanges."""
    heavy = {"stiffeners__sections": "W12X96", "plate__grade": "S355"}
    by_grade = result(ASD_DUCT, **heavy, stiffeners__grade="S235")
    by_yield = result(ASD_DUCT, **heavy, stiffeners__grade=None, stiffeners__yield="225 MPa")
    ratios = [
        [c.ratio for c in one.checks if c.chapter == "stiffeners"] for one in (by_grade, by_yield)
    ]
    assert ratios[0] == approx(ratios[1])


def test_a_selection_counts_each_candidates_own_thickness():
    done = result(
        ASD_DUCT, stiffeners__grade="S235", plate__grade="S355", stiffeners__sections=None
    )
    assert all(c.ok for c in done.checks if c.chapter in ("stiffeners", "bearing"))


def test_a_stainless_grade_sets_the_metal_and_says_what_the_rules_are_for():
    done = result(ASD_DUCT, plate__grade="Type 316", stiffeners__grade="304L")
    assert (done.session.movement.metal, done.session.plate.modulus) == ("stainless", 28.3e6)
    assert (
        example(
            "published-example", plate__grade="304L", plate__yield=None, stiffeners__yield=None
        ).stiffeners.yield_
        == 25_000
    )
    assert any("not written for stainless" in text for text in done.remarks)
    with pytest.raises(InputError, match="movement.metal: is carbon"):
        example(ASD_DUCT, plate__grade="304", movement__metal="carbon")


def test_stainless_members_must_also_pass_with_the_lower_modulus():
    """They come out as carbon steel of that yield stress and modulus does, where that is worse."""
    cold = {"temperature__operating": None, "temperature__excursion": None}
    cold |= {"stiffeners__sections": "WT6X13", "bearing__sections": "W8X31"}
    stainless = result(ASD_DUCT, **cold, plate__grade="304", stiffeners__grade="304")
    found = []
    for modulus in ("28300 ksi", "16980 ksi"):
        same = {"grade": None, "yield": "30 ksi", "modulus": modulus, "density": "500 pcf"}
        changes = {f"{part}__{k}": v for part in ("plate", "stiffeners") for k, v in same.items()}
        found.append(check(result(ASD_DUCT, **cold, **changes).checks, "top stiffener", "Outer"))
    ratio = check(stainless.checks, "top stiffener", "Outer").ratio
    assert ratio == approx(found[1].ratio) and ratio > 1.05 * found[0].ratio


@pytest.mark.parametrize(
    ("number", "carbon", "galvanised", "stainless"),
    [(10, 0.1345, 0.1382, 0.1406), (14, 0.0747, 0.0785, 0.0781), (16, 0.0598, 0.0635, 0.0625),
     (20, 0.0359, 0.0396, 0.0375), (24, 0.0239, 0.0276, 0.025)],
)  # fmt: skip
def test_gauges(number, carbon, galvanised, stainless):
    found = [gauges.nominal_thickness(number, m) for m in ("carbon", "galvanised", "stainless")]
    assert found == [carbon, galvanised, stainless]


@pytest.mark.parametrize(
    ("text", "changes", "expected"),
    [
        ("10 gauge", {}, 0.1345),
        ("10GA", {"units": "SI"}, 0.1345),
        ("#10 ga.", {}, 0.1345),
        ("gauge 10", {}, 0.1345),
        ("10 gage galvanized", {}, 0.1345),
        ("10 ga", {"plate__grade": "304"}, 0.1406),
        ("10 ga SS", {"plate__grade": "304"}, 0.1406),
        ("10 gauge", {"plate__corrosion_allowance": "1/16 in"}, 0.072),
    ],
)
def test_a_gauge_is_the_sheet_that_is_ordered(text, changes, expected):
    base = example(ASD_DUCT, plate__corrosion_allowance="0")
    session = base.draft(base.pinned_answers(), base.folder).with_answers(
        {"plate.thickness": text} | {k.replace("__", "."): v for k, v in changes.items()}
    )
    assert session.checked().plate.thickness == approx([expected] * 4)
    assert plate_words(session).startswith("10 gauge, ")
    assert session.pinned_answers()["plate.thickness"] == text


@pytest.mark.parametrize(
    ("text", "message"),
    [("40 gauge", "3 to 24 gauge"), ("10 ga aluminium", "not a gauge that we know"),
     ("10 ga stainless", "plate is carbon steel"), ("16 ga", "too little is left")],
)  # fmt: skip
def test_a_gauge_that_cannot_serve(text, message):
    with pytest.raises(InputError, match=message):
        example(ASD_DUCT, plate__thickness=text, plate__corrosion_allowance="1/16 in")


def test_a_sheet_duct_is_searched_in_gauges_from_its_own_up():
    session = example(ASD_DUCT, plate__thickness="12 ga", plate__corrosion_allowance="0")
    assert every_thickness(session.plate_order)[:6] == [
        0.1046,
        0.1196,
        0.1345,
        0.1644,
        0.1793,
        3 / 16,
    ]
    done = ductwork_cli.run(session)
    assert "12 gauge carbon steel is 0.1046 in." in done.remarks
