"""A rating is right if `run` passes 1% inside each limit and fails 1% outside it."""

import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli import InputError
from ductwork_cli.rectangular.design.corrosion import CorrodedDesign, corroded
from ductwork_cli.rectangular.rules.checks.welds import CORNER_WELD
from tests.builders.helpers import NAMED, RIGID, check, command, example, result, save, strict_json
from tests.oracles.rating import assert_limits_are_tight, passes


@pytest.mark.parametrize(
    "changes", [{}, {"stiffeners__corners": "rigid", "stiffeners__sections": RIGID}]
)
def test_one_percent_under_passes_and_one_percent_over_fails(changes):
    assert_limits_are_tight(example(**NAMED | changes))


def test_years_left_is_the_first_plates_margin_over_its_rate():
    session = example(
        **NAMED, survey__thickness="0.3", survey__corrosion_rate=["0", "0", "5 mpy", "0"]
    )
    data = ductwork_cli.rate(session).to_dict()
    assert data["years_left"] == approx(
        (0.3 - data["limits"]["min_thickness_in"]["bottom"]) / 0.005, rel=1e-3
    )
    assert data["plates"]["top"]["thickness_in"] == 0.3 and data["limited_by"][
        "years_left"
    ].startswith("bottom")


@pytest.mark.slow
def test_it_says_when_nothing_limits_and_when_the_duct_fails_already(tmp_path):
    file = save(
        tmp_path / "a.yaml", example(**NAMED, survey__thickness="0.3", survey__corrosion_rate="0")
    )
    assert "Nothing limits" in command("rate", file).stdout
    save(
        file,
        example(
            **NAMED,
            pressure__excursion_vacuum="90",
            survey__thickness="0.25",
            survey__corrosion_rate="1 mpy",
        ),
    )
    done = command("rate", file)
    data = strict_json(command("rate", file, "--json").stdout)
    assert (
        done.returncode == 1 and "fails already" in done.stdout and "No value passes" in done.stdout
    )
    assert 43 < data["limits"]["excursion_vacuum_inwg"] < 90
    assert data["limits"]["ash_psf"] is None and data["years_left"] == 0


def test_a_rating_needs_named_sections():
    with pytest.raises(InputError, match="stiffeners.sections: is missing"):
        ductwork_cli.rate(example())


STRUTTED = NAMED | {
    "struts__bays_across": "2",
    "struts__vertical": "Pipe3STD",
    "bearing__vertical_strut": "Pipe3STD",
    "survey__thickness": "0.3125",
    "survey__corrosion_rate": "1 mpy",
}


def test_pipes_corrode_too():
    """`run`, with the wall that they will have lost as their allowance, agrees."""
    plate = {"plate__thickness": "0.3125", "plate__corrosion_allowance": "0"}
    rates = {"survey__corrosion_rate": "0", "survey__pipe_corrosion_rate": "20 mpy"}
    session = example(**STRUTTED | plate | rates)
    life = ductwork_cli.rate(session).life
    assert "strut" in life.check.member
    lost = (1 / 16 + 0.02 * life.value * f for f in (0.98, 1.02))
    assert [passes(session, "struts.corrosion_allowance", f"{x} in") for x in lost] == [True, False]


def test_what_the_survey_leaves_out_follows_the_plates():
    """The plates were 5/16 in; the floor has lost 0.1 in, and loses 5 mpy."""
    survey = {
        "survey__thickness": ["0.3125", "0.3125", "0.2125", "0.3125"],
        "survey__corrosion_rate": ["0", "0", "5 mpy", "0"],
    }
    later = corroded(example(**STRUTTED | survey), 10.0)
    assert later.struts.corrosion_allowance == approx(0.15)
    assert [a.area for a in later.corner_angles] == approx([1.44, 1.44, 0.4 * 1.44, 0.4 * 1.44])
    measured = example(**STRUTTED | survey, survey__pipe_loss="0.01", survey__angle_loss="0")
    assert corroded(measured).struts.corrosion_allowance == approx(0.01)
    assert [a.area for a in corroded(measured).corner_angles] == approx([1.44] * 4)


def test_a_corner_weld_loses_its_throat():
    """A 3/16 in fillet has a throat of 0.133 in."""

    def capacity(loss):
        weld = {"welds__design": "yes", "welds__corner_size": "3/16"}
        checks = CorrodedDesign(corroded(example(**NAMED, **weld, survey__angle_loss=loss)))
        found = checks.ring_checks("stiffeners")
        return check(found, CORNER_WELD, "Shear flow").ratio ** -1

    assert capacity("0.05") / capacity("0") == approx(1 - 0.05 / 0.1326, rel=1e-3)


def test_a_rating_carries_the_verdict():
    rating = ductwork_cli.rate(example(**NAMED, by_others=["bracing"]))
    assert rating.ok and rating.verdict == rating.to_dict()["verdict"] == "incomplete"
    assert [one.item for one in rating.undecided] == ["lateral"]
    assert rating.by_others == ("bracing",)


def test_a_survey_well_over_the_ordered_plate_is_doubted():
    """5/16 in was ordered."""
    for measured, doubted in (("0.32", False), ("0.4", True)):
        doubts = example(survey__thickness=measured).input_warnings()
        assert any(one.field == "survey.thickness" for one in doubts) == doubted


def test_a_rating_doubts_it_beside_the_verdict():
    rating = ductwork_cli.rate(example(**NAMED, survey__thickness="0.4"))
    assert any("well over the plate" in text for text in rating.result.cautions)


def test_a_survey_of_the_pipes_alone_is_heeded():
    built = result("current-asd").as_issued()
    rusted = ductwork_cli.run(built.with_answers({"survey.pipe_loss": "0.25 in"}))
    assert [one.item for one in rusted.undecided] == ["survey"]
