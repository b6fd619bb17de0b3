"""Metric names. The pairs are those of the AISC Shapes Database v16.0."""

import json

import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.common.structures import structure_for
from ductwork_cli.report.package.writing import write_report
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.terminal import show_result
from ductwork_cli.shapes import BUNDLED
from ductwork_cli.shapes.metric import metric_name, with_names_for
from ductwork_cli.shapes.names import split_name
from tests.builders.helpers import example


@pytest.mark.parametrize(
    ("typed", "us"),
    [
        ("W310x21", "W12X14"),
        ("w 310 × 21", "W12X14"),
        ("C75X5,2", "C3X3.5"),
        ("L76X76X6.4", "L3X3X1/4"),
        ("HSS304.8X203.2X6.4", "HSS12X8X1/4"),
        ("pipe 80 std", "Pipe3STD"),
        ("Pipe20STD", "Pipe20STD"),
        ("PipeDN20STD", "Pipe3/4STD"),
    ],
)
def test_a_metric_name_finds_its_shape(typed, us):
    assert BUNDLED.find(typed).name == us


@pytest.mark.parametrize("family", ["W", "WT", "C", "L", "HSS", "PIPE"])
def test_every_shape_is_shown_by_a_name_that_finds_it_again(family):
    for shape in BUNDLED.family(family):
        name = metric_name(shape.name)
        assert name != shape.name and BUNDLED.find(name).name == shape.name
        assert with_names_for("SI", f"({shape.name}), {name}.") == f"({name}), {name}."


@pytest.mark.parametrize("family", ["W", "WT", "C"])
def test_a_metric_name_gives_the_depth_and_the_mass(family):
    for shape in BUNDLED.family(family):
        depth, mass = split_name(metric_name(shape.name))[1]
        assert shape.name in [s.name for s in BUNDLED.series(family, depth / 25.4)]
        # The database misprints one: half of W360X1299 is listed as WT180X694.5.
        assert mass == approx(shape.weight * 17.858, rel=0.05) or mass == 694.5


def test_a_misspelt_name_or_depth_is_answered_in_its_own_units():
    assert BUNDLED.suggestions("W310X22")[0] == "W310X21" and BUNDLED.suggestions("W12X15")[
        0
    ].startswith("W12X")
    assert approx(310 / 25.4) in BUNDLED.named_depths("W", "SI")


def test_an_si_session_shows_metric_names_but_json_and_titles_keep_theirs(tmp_path, capsys):
    done = ductwork_cli.run(example("si-duct", title="As W12X14", stiffeners__sections="W310X21"))
    view = structure_for(done.session.NOUN).view(done)
    show_result(Screen(), view, detail=True)
    texts = [capsys.readouterr().out]
    for name in ("a.html", "a.dxf"):
        write_report(view, tmp_path / name)
        texts.append((tmp_path / name).read_text(encoding="utf-8"))
    for text in texts:
        assert "W310X21" in text and text.count("W12X14") == text.count("As W12X14") > 0
    assert "W310X21" not in json.dumps(done.to_dict()["stiffeners"])
