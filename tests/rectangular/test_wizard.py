"""What a duct's wizard chooses, offers and mends. Every screen on the way must fit 80 × 24."""

import random
import re

import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.codes.code_sets import ASD, LRFD
from ductwork_cli.rectangular.flow import RectangularFlow
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session import read
from tests.builders.helpers import NAMED, PINNED, example, save
from tests.builders.seeded import seeds
from tests.drivers.scripted import wizard

SMALL = {
    "Span": "24", "Width": "6", "Height": "7", "Operating vacuum": "15", "Operating pressure": "10",
    "Excursion vacuum": "25", "Excursion pressure": "20", "Ash load": "60", "gust speed": "115",
    "duct's top": "30", "Ground snow": "25", "SDS": "0.2",
}  # fmt: skip


def replay(file):
    return ductwork_cli.run(ductwork_cli.load(file)).to_dict()


def ordinary_duct(seed):
    dice, si = random.Random(seed), seed % 2
    width = 4 + 26 * (seed / 49) ** 2.5
    height = min(max(width * dice.uniform(0.6, 1.3), 4), 24)
    vacuum, pressure = dice.uniform(4, 25), dice.uniform(3, 15)
    feet, inwg, psf, mph = (0.3048, 0.249, 0.0479, 0.447) if si else (1, 1, 1, 1)
    numbers = {
        "Span": feet * dice.uniform(20, 50), "Width": feet * width, "Height": feet * height,
        "Operating vacuum": inwg * vacuum, "Operating pressure": inwg * pressure,
        "Excursion vacuum": inwg * vacuum * dice.uniform(1.2, 2), "Excursion pressure": inwg * pressure * 1.5,
        "Ash load": psf * dice.choice((0, 50, 100, 170)), "gust speed": mph * dice.uniform(100, 140),
        "Operating temperature": dice.uniform(50, 330) if si else dice.uniform(120, 650),
        "duct's top": feet * (height + dice.uniform(10, 50)), "Ground snow": psf * dice.choice((0, 20, 50)),
        "SDS": dice.choice((0, 0.2, 0.6)),
    }  # fmt: skip
    answers = {"Units": "SI" if si else "US", "basis": dice.choice((LRFD, ASD))}
    return answers | {words: f"{number:.2f}" for words, number in numbers.items()}


@pytest.mark.parametrize("seed", seeds(50, quick=2))
def test_taking_every_suggestion_ends_in_a_pass(tmp_path, monkeypatch, seed):
    if seed % 10 > 1:  # the tables beside the suggestions choose nothing, and take half the time
        monkeypatch.setattr(RectangularFlow, "show", lambda *_: ())
    result, script = wizard(tmp_path / "duct.yaml", ordinary_duct(seed))
    assert result.verdict == "pass" and not result.by_others and len(script.screens) <= 25
    assert replay(tmp_path / "duct.yaml") == result.to_dict()
    plate = result.session.plate
    stock = (6, 8, 10, 12, 15, 20) if seed % 2 else [n * 25.4 / 16 for n in range(4, 13)]
    assert all(
        any(25.4 * (t + plate.corrosion_allowance) == approx(x) for x in stock)
        for t in plate.thickness
    )
    assert not (seed % 2 and re.search(r"\b(psf|ksi|ft|lb)\b", "".join(script.screens[2:])))


@pytest.mark.slow
@pytest.mark.parametrize("other", ["tall-bare-duct", "current-lrfd", "as-built-1983", "si-duct"])
def test_enter_alone_reproduces_another_session(tmp_path, other):
    wizard(tmp_path / "new.yaml", other=other)
    assert replay(tmp_path / "new.yaml") == replay(other)


def test_unequal_sides_and_values_by_side_come_across(tmp_path):
    other = example(
        duct__width=None, duct__height=None, duct__sides=["12", "14", "11", "13"],
        plate__spacing={"top": "60", "right": "30", "bottom": "30", "left": "30"},
        stiffeners__weld=["continuous", "intermittent"] * 2, wind__speed="0",
    )  # fmt: skip
    wizard(tmp_path / "duct.yaml", other=(file := save(tmp_path / "other.yaml", other)))
    assert replay(tmp_path / "duct.yaml") == replay(file)


def test_an_assumed_value_is_changed_by_name_and_all_asks_everything(tmp_path):
    answers = [
        *SMALL.items(),
        ("accepts", "lining"),
        ("Lining", "12"),
        ("accepts", "all"),
        ("Poisson", "0.29"),
        ("accepts", "stop"),
    ]
    _, script = wizard(tmp_path / "duct.yaml", answers)
    assert "lining 12 psf" in script.last("assumed values") and len(script.screens) > 60
    saved = read(Session, tmp_path / "duct.yaml", Session.FIELDS)
    assert (saved.plate.poisson, saved.loads.lining * 144) == approx((0.29, 12))


@pytest.mark.slow
def test_an_overridden_pick_is_held_and_its_cost_is_shown(tmp_path):
    best, _ = wizard(tmp_path / "best.yaml", SMALL)
    answers = [
        *SMALL.items(),
        ("2/6 Enter", "thickness"),
        ("as ordered", "3/8"),
        ("4/6 Enter", "1"),
    ]
    result, script = wizard(tmp_path / "own.yaml", answers)
    assert result.verdict == "pass" and result.session.plate.thickness == approx([5 / 16] * 4)
    assert (
        result.session.stiffeners.corners != best.session.stiffeners.corners
        or result.ring("stiffeners").strutted
    )
    first = next(screen for screen in script.screens if "now weighs" in screen)
    now, more = (
        float(x.replace(",", "")) for x in re.search(r"([\d,]+) lb \(\+([\d,]+) lb", first).groups()
    )
    assert now - more == approx(best.steel_weight, abs=2) and "3/8 in ordered (5/16 + 1/16" in first


@pytest.mark.slow
def test_struts_are_added_late_in_three_answers(tmp_path):
    first, _ = wizard(tmp_path / "duct.yaml", SMALL)
    result, script = wizard(
        tmp_path / "duct.yaml", [("finishes", "bays across"), ("Bays across", "2")]
    )
    assert len(script.screens) == 3 and result.verdict == "pass"
    assert result.ring("stiffeners").bays == (2, 1) and result.steel_weight > first.steel_weight


def test_after_a_change_makes_a_pick_fail_enter_takes_the_mended_one(tmp_path):
    file = save(tmp_path / "duct.yaml", example(**NAMED))
    result, script = wizard(file, [("finishes", "excursion vacuum"), ("Excursion vacuum", "75")])
    shown = script.last("This design fails")
    assert re.search(r'outer flange in compression, ratio 1\.\d+, under "Excursion vacuum', shown)
    assert result.ok and replay(file)["stiffeners"]["right"]["section"] != PINNED["right"]
    assert f"{result.steel_weight:,.0f} lb" in shown


def test_a_failure_can_be_kept(tmp_path):
    file = save(tmp_path / "duct.yaml", example(**NAMED, pressure__excursion_vacuum="75"))
    result, script = wizard(file, {"remedy 1": "keep"})
    assert not result.ok and "FAIL:" in script.screens[-1]
    assert ductwork_cli.load(file).answers["stiffeners.sections"] == PINNED


def test_a_new_depth_has_its_members_chosen_again(tmp_path):
    file = save(tmp_path / "duct.yaml", example(**NAMED))
    wizard(file, [("finishes", "go 3"), ("3/6 Enter", "depth"), ("stiffener depth", "7")])
    assert replay(file)["stiffeners"]["top"]["section"].startswith("WT7X")


def test_a_name_that_fits_several_questions_or_none(tmp_path):
    file = save(tmp_path / "duct.yaml", example(**NAMED))
    _, script = wizard(file, [("finishes", "vacuum"), ("finishes", "spam")])
    assert "could be: operating vacuum; excursion vacuum" in script.screens[1]
    assert "No question here is called 'spam'" in script.screens[2]


def test_a_change_of_units_keeps_the_values(tmp_path):
    file = save(tmp_path / "duct.yaml", example(**NAMED, duct__span="47.5"))
    _, script = wizard(file, [("finishes", "units"), ("Units", "si"), ("finishes", "span")])
    assert "Range: 0.305 to 91.4 m" in script.last("Span (m)")
    assert replay(file)["checks"] == replay("published-example")["checks"]


def test_a_change_of_basis_sets_the_other_editions_answers_aside(tmp_path):
    file = save(tmp_path / "duct.yaml", example(**NAMED))
    _, script = wizard(file, [("finishes", "basis"), ("basis", ASD), ("gust speed", "stop")])
    assert "not a 2022 gust" in script.screens[-1] and script.screens[-1].endswith("[]")


@pytest.mark.slow
def test_a_duct_in_the_creep_range_is_asked_for_its_allowable(tmp_path):
    result, _ = wizard(tmp_path / "a.yaml", SMALL | {"Operating temperature": "850", "Creep": "12"})
    assert result.verdict == "pass"


def test_looking_at_an_earlier_stage_takes_nothing_out_of_a_finished_file(tmp_path):
    design = ductwork_cli.run(example()).as_issued()
    file = save(tmp_path / "duct.yaml", design)
    wizard(file, [("Enter finishes", "go 2"), ("3/6 Enter takes", "stop")])
    assert design.answers.items() <= ductwork_cli.load(file).answers.items()
