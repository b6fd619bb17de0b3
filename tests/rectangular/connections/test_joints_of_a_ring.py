"""Which connections a ring has, how many of each, and what they weigh. By docs/connections.md."""

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.rectangular.connections.joint import Piece
from ductwork_cli.rectangular.design.selection import connections
from tests.oracles import connections as worked

BEAMS = "W6X9 W8X31 W10X22 W14X26"
CALM, STILL = {"wind__gust_speed": "0"}, {"seismic__sds": "0"}
ALWAYS = {"rigid corner": 4, "pipe end": 2, "seat": 2}


@pytest.mark.parametrize(
    ("stage", "changes", "expected"),
    [
        ("stiffeners", {}, {"rigid corner": 4}),
        ("stiffeners", {"stiffeners__corners": "pinned"}, {"pinned corner": 4}),
        ("bearing", {"wind__gust_speed": "200"}, ALWAYS | {"hold-down": 4}),
        ("bearing", CALM | {"seismic__sds": "0.05"}, ALWAYS | {"guide": 2}),
        ("bearing", STILL | {"wind__gust_speed": "40", "loads__lining": "40"}, ALWAYS | {"guide": 2}),
        ("bearing", CALM | STILL, ALWAYS),
    ],
)  # fmt: skip
def test_the_connections_of_a_ring(stage, changes, expected):
    ring = worked.solved(BEAMS, stage, **changes)
    assert {x.KIND: x.count for x in connections.joints_of(ring.basis, ring.ring)} == expected


def detail(name, in_a_ring=1, rings=1, weight=0.0, sizes=None):
    return connections.Detail(name, "", "bearing", in_a_ring, rings, sizes, (), (), weight, ("", 0))


@pytest.mark.parametrize(("gust", "lifts"), [("200", True), ("0", False)])
def test_a_bearing_that_lifts_with_no_hold_down_fails(gust, lifts):
    """As when a rating raises the wind on a duct that was built with guides."""
    ring = worked.solved(BEAMS, "bearing", wind__gust_speed=gust, seismic__sds="0.05")
    joints = connections.joints_of(ring.basis, ring.ring, lifts=False)
    built = [detail(x.name, sizes=dict.fromkeys(x.SYMBOLS, 2.0)) for x in joints]
    limits = connections.connection_limits(ring.basis, ring.ring, built, ring.cases)
    (uplift,) = (limit for limit in limits if limit.id == "uplift")
    assert uplift.gate and uplift.ratio() == (np.inf if lifts else 0)


def test_the_weight_of_connections():
    """Steel weighs 490 lb for a cubic foot, and a ring has its share of all the duct's."""
    ring = worked.solved(BEAMS, "bearing")
    plates, length = Piece("", 3, 24.0, 6.0, 0.5), Piece("", 0, 9.0, shape="W8X24", weight=2.0)
    assert connections.piece_weight(ring.basis, plates) == approx(490 / 8)
    assert connections.piece_weight(ring.basis, length) == 18
    details = detail("corner", 4, 2, 10.0), detail("seat", 2, 2, 30.0)
    assert connections.steel_in_a_ring(ring.ring, details) == 4 * 10 + 2 * 30
