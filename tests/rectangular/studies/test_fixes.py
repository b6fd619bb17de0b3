"""A remedy works: applied to the file, it gives the verdict, ratio and weight that were stated."""

import re

import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.breech.schema import BreechFile
from ductwork_cli.checks.check import governing
from ductwork_cli.common.structures import structure_for, view_of
from ductwork_cli.session import read
from tests.builders.helpers import NAMED, command, example, save
from tests.builders.supports import frame

FAILING = {
    "a thin floor": lambda: example("current-asd", plate__thickness="3/16"),
    "wide end panels": lambda: example(**NAMED, plate__end_spacing="60"),
    "light stiffeners": lambda: example(**NAMED, pressure__excursion_vacuum="75"),
    "too shallow a series": lambda: example(
        "current-lrfd", stiffeners__family="WT", stiffeners__depth="3 in"
    ),
    "a swaying frame": lambda: example(**NAMED, bearing__lateral="frame", by_others=["bracing"]),
    "a weak girder": lambda: example("current-asd", duct__span="120"),
    "a slight pipe": lambda: example(
        "current-asd", bearing__diagonal="Pipe1STD", bearing__sections="W8X31"
    ),
    "as built": lambda: example("as-built-1983"),
    "light columns": lambda: frame(frame__column="HSS4X4X1/8", frame__beam="HSS4X4X1/8"),
    "weak anchors": lambda: frame(base__anchor_shear="0.2"),
    "a thin stack": lambda: read(BreechFile, "stack-breech").with_answers({"stack.wall": "3/16"}),
}


@pytest.mark.parametrize("name", FAILING)
def test_each_remedy_does_what_it_says(name):
    file = FAILING[name]()
    structure = structure_for(file.NOUN)
    view = structure.calculate(file)
    assert not view.result.ok and view.fixes()
    for fix in view.fixes():
        again = structure.run(file.with_answers(fix.changes))
        assert again.ok and fix.words
        assert again.steel_weight == approx(fix.result.steel_weight)
        assert governing(again.checks).ratio == approx(governing(fix.result.checks).ratio)
        assert fix.alters_facts == (name in ("weak anchors", "a thin stack"))


def test_a_remedy_changes_only_what_fails():
    view = view_of(ductwork_cli.run(FAILING["a slight pipe"]()))
    (fix,) = view.fixes()
    assert re.fullmatch(r"bearing diagonal Pipe\S+", fix.words)


def test_run_prints_tried_remedies_and_no_others(tmp_path):
    done = command("run", save(tmp_path / "a.yaml", FAILING["a thin floor"]()))
    text = " ".join(done.stdout.split())
    assert done.returncode == 1 and "To fix it" not in text
    assert re.search(r"bottom plate \S+ in ordered .*? Ratio (0\.\d+|1\.000), [\d,]+ lb \(\+", text)
    hopeless = command(
        "run", save(tmp_path / "b.yaml", example(loads__ash="5000", duct__span="290"))
    )
    assert "None was found" in hopeless.stdout
