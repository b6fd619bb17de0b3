"""What unequal sides, settlement and sliding point loads do to the reactions, by statics."""

from pytest import approx

from ductwork_cli.rectangular.rules.loads import run_statics as statics
from tests.builders.loaded_run import loaded
from tests.oracles.overhung_span import overhung


def test_a_heavier_side_leans_on_its_own_bearing():
    angles = ["L3X3X1/4", "L4X4X1/2", "L5X5X1/2", "L2X2X1/4"]  # 4.9, 12.8, 16.2 and 3.19 lb/ft
    others, _, _ = loaded(corner_angles=angles, plate__thickness=["3/16", "1/4", "1/4", "3/16"])
    excess = (12.8 + 16.2 - 4.9 - 3.19 + 490 * 8 / 16 / 12) * 40
    assert sum(rows["dead"].couple for rows in others.supports) == approx(excess / 2)


def test_settlement_of_three_spans_moves_the_reactions_of_the_likeliest_beam():
    run = {"duct__spans": ["15", "30", "20"], "duct__settlement": "1/8"}
    duct, (others, _, _) = overhung(**run), loaded(**run)
    ring = duct.ring("stiffeners")
    stiffness = 29e6 * statics.gross_section(duct.session, ring)[0]
    moved = abs(statics.likeliest(duct.session, ring).reaction.settled).max(axis=0) * stiffness / 8
    assert [-rows["settlement"].down_least for rows in others.supports] == approx(moved, rel=5e-3)
    assert [rows["settlement"].down_most for rows in others.supports] == approx(moved, rel=5e-3)


def test_a_point_load_that_slides_rocks_the_supports():
    """Its friction adds to that of the load along the duct, whose effect has its own test."""
    run = {"duct__spans": ["30", "30"], "duct__right_overhang": None, "duct__left_end": None}
    most = [
        loaded(**run, duct__point_loads=[["30", kips]])[1][1].imposed[0]
        for kips in ("1", "2", "50")
    ]
    assert most[1] > most[0] and most[2] - most[0] == approx(49 * (most[1] - most[0]), rel=1e-3)
