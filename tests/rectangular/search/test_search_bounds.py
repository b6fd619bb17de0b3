"""The search's short cuts never lose a design. Expected values come from the full checks."""

from functools import partial

import numpy as np
import pytest

from ductwork_cli.checks.candidates import meets
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.frames.linked_ring import LinkedRing, RingGeometry
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.design.selection.pipe_selection import select_pipes
from ductwork_cli.rectangular.design.selection.rings import ring_of
from ductwork_cli.rectangular.rules.checks.bounds import member_bounds
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.search.governing_cases import SearchCache
from ductwork_cli.rectangular.search.rings.span_checks import SpanChecks
from ductwork_cli.shapes import BUNDLED, stack
from tests.builders.helpers import design


@pytest.mark.parametrize(
    ("sample", "kind", "changes"),
    [
        ("current-asd", RingKind.INTERMEDIATE, {}),
        ("current-asd", RingKind.BEARING, {}),
        ("current-lrfd", RingKind.INTERMEDIATE, {"stiffeners__corners": "pinned"}),
        ("current-lrfd", RingKind.BEARING, {"bearing__lateral": "frame"}),
        *(
            (
                "small-gauge-duct",
                kind,
                {"stiffeners__family": family, "pressure__excursion_vacuum": "90"},
            )
            for family, kind in (
                ("L", RingKind.INTERMEDIATE),
                ("FB", RingKind.BEARING),
                ("HSS", RingKind.INTERMEDIATE),
            )
        ),
    ],
)
def test_no_bound_rules_out_a_member_of_a_ring_that_passes(sample, kind, changes):
    duct = design(sample, **changes)
    basis = duct.basis
    table = stack(BUNDLED.family(duct.session.stiffeners.family))
    small = np.flatnonzero(table.weight < 4)  # lb/in; around what these ducts need
    choices = np.random.default_rng(1).choice(small, size=(4, 600))
    ring = ring_of(duct.basis, kind, [table.take(row) for row in choices])
    with np.errstate(all="ignore"):
        passes = meets(lambda cases: ring_limits(basis, ring, cases), basis.cases.rings)
        sides = [
            meets(partial(member_bounds, basis, ring, side), basis.cases.bounds) for side in Side
        ]
    viable = np.all(sides, axis=0)
    assert passes.any() and not viable.all()
    assert viable[passes].all()


def test_the_span_checks_hold_each_angle_to_its_weld():
    """By J2.2b(b) a 5/16 in fillet needs an edge of 3/8 in."""
    duct = design(
        "current-asd",
        welds__design="yes",
        welds__corner_size="5/16 in",
        stiffeners__sections="WT6X20",
    )
    angles = stack([a for a in BUNDLED.family("L") if a.name in ("L3X3X5/16", "L3X3X3/8")])
    span = SpanChecks(duct.basis, end_spacings=np.full((4, 1), 30.0), cache=SearchCache())
    ends = np.zeros(2, int)

    def rings(index):
        return duct.ring(RingKind.INTERMEDIATE)._replace(angles=[angles.take(index)] * 4)

    with np.errstate(all="ignore"):
        assert span.passes(rings, ends).tolist() == [False, True]
        assert span.may_pass(rings, ends).tolist() == [False, True]


@pytest.mark.parametrize("rigid", [True, False])
def test_many_rings_at_once_are_solved_as_one_alone_is(rigid):
    """Many go through our own elimination and the halved eigenproblem; one goes through LAPACK."""
    layout = RingGeometry(240.0, 180.0, rigid, (3, 2))
    dice = np.random.default_rng(2)
    top, side, bottom, mass = dice.uniform(1, 9, (4, 150))
    stiffness = [1e9 * x for x in (top, side, bottom, side)]
    masses = [mass, top, side, top]

    def answers(n):
        ring = LinkedRing(layout, [x[n] for x in stiffness], [2e-6, 3e-6])
        return [*ring.under_side_loads([5, -3, 8, 2]), *ring.frequencies([x[n] for x in masses], 4)]

    together = np.array(answers(slice(None)))
    for n in (0, 77, 149):
        assert together[:, n] == pytest.approx(answers(n), rel=1e-8)


def test_pipes_are_those_that_every_combination_selects(monkeypatch):
    duct = design(
        "large-duct-with-struts",
        stiffeners__sections="W12X26",
        struts__gas_velocity=None,
        pressure__excursion_vacuum="99",
        vibration__fan_speed=None,
        vibration__blades=None,
    )
    spacings = np.arange(12.0, 97, 12)
    ring = duct.ring(RingKind.INTERMEDIATE)

    def pipes():
        roles = ("vertical", "horizontal", "diagonal")
        return [
            [pipe.name for pipe in select_pipes(duct.basis, ring, role, spacings)] for role in roles
        ]

    def all_of_them(forces, cases, count):
        return cases, [np.broadcast_to(force, (len(cases), count)) for force in forces]

    quick = pipes()
    monkeypatch.setattr(
        "ductwork_cli.rectangular.design.selection.pipe_selection._envelope", all_of_them
    )
    assert quick == pipes() and any(len(set(names)) > 1 for names in quick)
