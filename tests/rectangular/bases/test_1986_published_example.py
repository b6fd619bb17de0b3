"""Against what Rader (1986) printed, and a separate calculation of the same example."""

import csv
from pathlib import Path

import pytest
from pytest import approx

from tests.builders.helpers import PSF, SIDES, check, command, result, strict_json
from tests.published import rader_example as published


@pytest.fixture(scope="module")
def pinned():
    return result()


@pytest.mark.parametrize("condition", published.STRESS_KSI)
def test_printed_plate_stress_and_deflection(pinned, condition):
    states = [pinned.to_dict()["plates"][side][condition] for side in SIDES]
    assert [s["stress_ksi"] for s in states] == approx(published.STRESS_KSI[condition], abs=0.006)
    assert [s["deflection_in"] for s in states] == approx(
        published.DEFLECTION_IN[condition], abs=0.006
    )


@pytest.mark.parametrize(("cause", "within"), [("stress", 0.5), ("deflection", 1)])
def test_printed_end_spacing(pinned, cause, within):
    found = [check(pinned.checks, f"{s} plate", f"End spacing, by {cause}").capacity for s in SIDES]
    assert found == approx(published.END_SPACING_IN[cause], abs=within)


@pytest.mark.parametrize(("sample", "ring", "sections"), published.SECTIONS)
def test_printed_sections(sample, ring, sections):
    data = result(sample).to_dict()
    assert data["ok"]
    assert tuple(data[ring][side]["section"] for side in SIDES) == sections


@pytest.mark.parametrize(
    ("sample", "total"),
    [("published-example", 43393), ("published-example-rigid", 42889), ("as-built-1983", 43889)],
)
def test_printed_weights_and_weld(sample, total):
    takeoff = result(sample).to_dict()["takeoff"]
    assert (takeoff["stiffener_lb"], takeoff["weld_ft"]) == approx(
        published.QUANTITIES[sample], abs=0.5
    )
    assert (takeoff["plate_lb"], takeoff["angle_lb"], takeoff["total_lb"]) == approx(
        (31518, 931, total), abs=0.5
    )


def test_all_374_printed_table_entries():
    done = command("tables", "published-example", "--loads-at", "5/16,48", "--json")
    keys = ("side", "spacing_in", "thickness_in", "condition")
    ours = {tuple(row[key] for key in keys): row for row in strict_json(done.stdout)}
    with (Path(__file__).parents[2] / "published" / "published-plate-tables.csv").open() as file:
        printed = list(csv.DictReader(file))
    assert len(printed) == 374 and len(ours) == 4 * 13 * 6 * 3
    for row in printed:
        entry = ours[
            row["side"], float(row["spacing_in"]), float(row["thickness_in"]), row["condition"]
        ]
        assert entry["stress_ksi"] == approx(float(row["stress_ksi"]), abs=0.02), row
        if row["deflection_in"]:
            assert entry["deflection_in"] == approx(float(row["deflection_in"]), abs=0.01), row


@pytest.mark.parametrize(
    ("sample", "ring", "ratios"),
    [
        ("published-example", "stiffeners", (0.599, 0.962, 0.846, 0.962)),
        ("published-example-rigid", "stiffeners", (0.905, 0.959, 0.573, 0.959)),
        ("published-example", "bearing", (0.774, 0.884, 0.513, 0.884)),
    ],
)
def test_separately_computed_ratios(sample, ring, ratios):
    data = result(sample).to_dict()
    assert [data[ring][side]["ratio"] for side in SIDES] == approx(ratios, abs=0.001)


def test_separately_computed_loads_and_girder(pinned):
    data, loads = pinned.to_dict(), {row.name: row.values for row in pinned.loads}
    wind = [*loads["Wind suction"][:3], loads["Wind pressure"][3]]
    assert [w / PSF for w in wind] == approx([-27.07, -25.47, -27.07, 24.49], abs=0.01)
    assert loads["Snow"][0] / PSF == approx(20.2)
    assert data["girder_load_plf"] == approx(2532, abs=0.5)
    assert list(data["section"].values()) == approx([0.122, 0.027, 0.121, 0.317, 0.036], abs=0.0005)
    largest = [data["plates"][side]["max_end_spacing_in"] for side in SIDES]
    assert largest == approx([45.58, 45.04, 33.78, 45.04], abs=0.01)
    assert data["layout"]["top"]["stiffeners"] == 14
    assert pinned.governing_at("stiffeners", 2).check == "Deflection"
    assert pinned.governing_at("bearing", 1).check == "Stiffness as a web stiffener"
