"""The duct as a girder in 2022: rectangles against tests/oracles/aisc_2022, other outlines by statics."""

from functools import partial
from math import hypot
from types import SimpleNamespace

import pytest
from pytest import approx

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.mechanics.quadrilateral import OutlineFactors
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.bases.rader.girder import shear_stresses
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.checks.pipe_checks import diagonal_force, pipe_strength_limits
from ductwork_cli.rectangular.rules.parts import box, pipes
from ductwork_cli.shapes import BUNDLED
from tests.builders.helpers import ASD_DUCT, bent_limits, example
from tests.builders.seeded import ASD, QUIET, ratios, throws
from tests.oracles.aisc_2022 import girder
from tests.oracles.aisc_2022.calculation import Worst

pytestmark = QUIET
TEES = [BUNDLED.find("WT6X13")] * 4
SHAKEN = Cases("wind_seismic", [Combination("", ash=1.0, quake=(0, -1, 0, 1))], service=False)
ANGLES = ("L2X2X1/8", "L3X3X1/4", "L4X4X3/8", "L6X6X1/2")


def drawn(dice, sample):
    """Many have webs within F13.2, and some have webs too heavy for their flange."""
    width, height, side = dice.spread(3, 16), dice.spread(3, 16), dice.spread(0.15, 0.9)
    d = {
        "basis": ASD, "plate.ends": "held", "duct.width": width, "duct.height": height,
        "duct.span": dice.spread(10, 90), "plate.yield": dice.pick(25, 36, 50),
        "stiffeners.yield": dice.pick(36, 50), "plate.end_spacing": [20] * 4,
        "plate.thickness": [dice.spread(0.1, 0.6), side, dice.spread(0.1, 0.6), dice.pick(side, side, 0.3)],
        "plate.spacing": [48, *(dice.pick(48, 96, 192) for _ in range(3))],
        "corner_angles": dice.pick([dice.choice(ANGLES)] * 4, dice.choices(ANGLES, k=4)),
    } | dice.pick({}, {"temperature.operating": 700})  # fmt: skip
    session = sample.with_values({
        "duct.sides": (12 * width, 12 * height) * 2, "duct.span": 12 * d["duct.span"],
        **{f"{part}.yield": 1000 * d[f"{part}.yield"] for part in ("plate", "stiffeners")},
        **{f"plate.{key}": tuple(d[f"plate.{key}"]) for key in ("thickness", "spacing", "end_spacing")},
        "corner_angles": tuple(map(BUNDLED.find, d["corner_angles"])),
        "temperature.operating": d.get("temperature.operating"),
    })  # fmt: skip
    q = SimpleNamespace(span=12 * d["duct.span"], sides=session.lengths)
    return d, q, basis_for(session), ring_of(basis_for(session), "stiffeners", TEES)


def by_check(worst):
    return {key[2]: ratio for key, ratio in worst.ratios.items()}


@pytest.mark.parametrize("first", [0, 40, 80])
def test_a_rectangle_upright(first):
    sample = example(ASD_DUCT, plate__ends="held")
    for dice in list(throws(first + 40))[first:]:
        (d, q, basis, ring), worst = drawn(dice, sample), Worst()
        girder.check_upright(d, q, "operating", 0.2, 0, partial(worst.note, "", ""))
        found = bent_limits(basis, ring, [20] * 4, SHAKEN, 200, 0.0)
        assert ratios(found) == approx(by_check(worst), rel=1e-4)


def test_a_rectangle_sideways():
    sample = example(ASD_DUCT, plate__ends="held")
    for dice in throws(20):
        (d, q, basis, ring), worst = drawn(dice, sample), Worst()
        down, across = (
            rule(ring, SHAKEN) / 1000 for rule in (basis.span.girder_load, basis.span.lateral_load)
        )
        upright = girder.check_upright(d, q, "operating", down, 0, lambda *_: None)
        girder.check_sideways(
            d, q, "operating", [(down, 0, across)], upright, partial(worst.note, "", "")
        )
        found = basis.girder.limits(ring, [20] * 4, SHAKEN.for_sideways_bending())
        assert ratios(found) == approx(by_check(worst), rel=1e-4)


def factored_ratios(monkeypatch, session, upright, sideways):
    """Of a rectangle that is given another outline's factors on moment, tension and shear."""
    monkeypatch.setattr(
        box,
        "outline_factors",
        lambda *given: OutlineFactors(1e9, *(sideways if given[3] else upright), True, False),
    )
    basis, ring = basis_for(session), ring_of(basis_for(session), "stiffeners", TEES)
    groups = SHAKEN, SHAKEN.for_sideways_bending()
    found = ratios(x for cases in groups for x in basis.girder.limits(ring, [60] * 4, cases))
    return found, basis.span.girder_load(ring, SHAKEN) / basis.span.lateral_load(ring, SHAKEN)


def test_an_outlines_factors_scale_their_checks(monkeypatch):
    """docs/current-codes.md and docs/details.md. A square's four plates are alike in shear."""
    session = example(ASD_DUCT, plate__ends="held", duct__height="12")
    rectangle = (1, 1, (0, 1, 0, 1)), (1, 1, (1, 0, 1, 0))
    plain, weight = factored_ratios(monkeypatch, session, *rectangle)
    found, _ = factored_ratios(
        monkeypatch, session, (1.1, 1.2, (0, 1.3, 0.25, 1)), (1.4, 1, (1, 0.3, 1.05, 0.2))
    )
    sideways, end = plain["Shear in top and bottom, sideways"], plain["Web shear, end panels"]
    bent = plain["Corners, bending both ways"] - plain["Compression flange"]
    assert found == approx({
        "Compression flange": 1.1 * plain["Compression flange"],
        "Tension flange": 1.1 * 1.2 * plain["Tension flange"],
        "Vertical buckling of the flange": 1.1 * plain["Vertical buckling of the flange"],
        "Web shear, end panels": 1.3 * end,
        "Web shear, interior panels": 1.3 * plain["Web shear, interior panels"],
        "Corners, bending both ways": 1.1 * plain["Compression flange"] + 1.4 * bent,
        "Shear in top and bottom, sideways": (1.05 + 0.25 * weight) * sideways,
        "Shear in the sides, both ways": 1.3 * end + 0.3 * sideways,
    })  # fmt: skip
    # With a great enough factor on it, the tension flange governs sideways, and in proportion.
    less, more = (
        factored_ratios(monkeypatch, session, rectangle[0], (1, k, rectangle[1][2]))[0][
            "Corners, bending both ways"
        ]
        - plain["Compression flange"]
        for k in (10, 20)
    )
    assert more == approx(2 * less)


def test_a_floor_that_takes_a_sides_thrust_counts_only_up_to_buckling(monkeypatch):
    """Though h/t = 138/0.5 is within F13.2. Cv2 = 1.51 kv E/((h/t)² Fy), by G2-11."""
    session = example(ASD_DUCT, plate__ends="held", plate__thickness="1/2")
    monkeypatch.setattr(
        box,
        "outline_factors",
        lambda *_: OutlineFactors(1e9, 1, 1, (0, 0.01, 1, 0.01), True, False),
    )
    found = bent_limits(
        basis_for(session),
        ring_of(basis_for(session), "stiffeners", TEES),
        [30] * 4,
        SHAKEN,
        200,
        0.0,
    )
    strength = 0.6 * 138 * 0.5 * 1.51 * (5 + 5 * (138 / 60) ** 2) * 29e6 / 276**2 / 1.67
    assert ratios(found)["Web shear, interior panels"] == approx(200 * (570 - 168) / 4 / strength)


def test_the_diagonal_of_a_trapezoid():
    """One side leans 4 ft in 14 and carries half the load, so it thrusts with 4/14 of that."""
    session = example(
        ASD_DUCT, duct__width=None, duct__height=None, duct__sides=f"8; 14; 12; {hypot(4, 14)}",
        bearing__lateral="bracing", bearing__diagonal="Pipe5STD",
    )  # fmt: skip
    basis, ring, length = (
        basis_for(session),
        ring_of(basis_for(session), "bearing", TEES),
        hypot(144, 48, 168),
    )
    racking = basis.span.lateral_load(ring, SHAKEN) / 2 + (
        0.02 + 4 / 14 / 2
    ) * basis.span.girder_load(ring, SHAKEN)
    assert diagonal_force(basis, ring, SHAKEN) == approx(racking * 570 / 2 * length / 96, rel=1e-5)
    pipe, still = session.bearing.diagonal, Cases("normal", [Combination("")])
    bare = next(pipe_strength_limits(basis, ring, "diagonal", pipe, [0.0], still))
    modulus = pipes.corroded(basis.session, pipe, "diagonal").section_modulus
    assert bare.ratio() == approx(pipe.weight * length * 144 / 8 / (35e3 * modulus / 1.67))


def test_a_1986_floor_takes_its_own_share_of_the_shear():
    """Its share of half the reaction, over its own area."""
    session = example(plate__thickness="1/4; 1/4; 1/2; 1/4")
    outline = box.girder_of(session, ring_of(basis_for(session), "stiffeners", TEES))._replace(
        shear={2: 0.3}
    )
    assert shear_stresses(outline, 2, 200, 570)[0] == approx(0.3 * 200 * 570 / 4 / (144 * 0.5))
