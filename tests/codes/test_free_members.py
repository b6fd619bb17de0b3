"""Members of supports and breeches, against free_members.py."""

from math import asin, cos, pi, sin, sqrt

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.breech import design as breech
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import (
    web_crippling,
    web_of,
    web_yielding,
)
from ductwork_cli.codes.aisc360_22.k_hollow_connections import face_factor
from ductwork_cli.codes.aisc_asd.code import bending_stress
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.frames.support_frames import Actions
from tests.builders.breeches import opening
from tests.builders.seeded import (
    ASD,
    ASD_1989,
    BASES,
    LRFD,
    QUIET,
    E,
    factored,
    ratios,
    steel,
    throws,
)
from tests.oracles import free_members as theirs
from tests.oracles.aisc_2022.members import column_stress

pytestmark = QUIET


@pytest.mark.parametrize("family", ["W", "HSS"])
@pytest.mark.parametrize("basis", BASES)
def test_a_beam_column(basis, family):
    for dice in throws(250):
        s, fy, k = dice.shape(family), dice.pick(36, 50, 65, 70), dice.pick(1, 1.5)
        if family == "W":
            s = s._replace(tf=s.tf * dice.pick(1, 1, 0.4), tw=s.tw * dice.pick(1, 1, 0.6))
        length = s.bf * dice.spread(3, 60) * dice.pick(1, 1, 1, 8 if family == "HSS" else 1)
        sways, hinged = dice.pick(True, False), dice.pick(True, False)
        axial = float(dice.pick(0, 1, 1) * dice.spread(0.01, 0.6) * fy * s.area)
        actions = axial, dice.spread(0.05, 1) * fy * s.Zx, dice.spread(1, 100)
        bar = BeamColumn(s, steel(fy), length, k, sways, hinged)
        found = code_set(basis).steel.strength_limits(bar, Actions(*(1000 * x for x in actions)))
        assert ratios(found) == approx(
            theirs.member_ratios(basis, s, fy, length, actions, k, sways, hinged)
        )
        assert code_set(basis).steel.slenderness_limit(bar).ratio() == approx(
            theirs.slenderness(s, k * length)
        )


@pytest.mark.parametrize("family", ["W", "HSS"])
def test_what_is_compact_in_1989(family):
    for dice in throws(600):
        s, fy, hinged = dice.shape(family), dice.pick(36, 50, 65, 70), dice.pick(True, False)
        length, fa = s.bf * dice.spread(5, 18 if family == "W" else 60), dice.uniform(0, 0.2) * fy
        found = bending_stress(BeamColumn(s, steel(fy), length, hinged=hinged), 1000 * fa)
        assert found / 1000 == approx(theirs.bending_1989(s, fy, length, fa, hinged))


def test_concentrated_forces():
    for dice in throws(120):
        basis, s, fy = dice.choice(BASES), dice.shape("W", "HSS"), dice.pick(36, 50)
        bar, length, at_end = (
            BeamColumn(s, steel(fy), 100),
            dice.uniform(0, 0.5) * s.d,
            dice.random() < 0.5,
        )
        axial, moment = (dice.spread(0.05, 0.7) * fy * x for x in (s.area, s.Zx))
        beta = dice.uniform(0.3, 1)
        face = theirs.face_factor(basis, s, fy, axial, moment, beta)
        actions = Actions(1000 * axial, 1000 * moment, 0)
        method = code_set(basis).steel.method
        assert face_factor(method, bar, actions, beta) == approx(face)
        assert [
            web_yielding(method, web_of(bar), length, at_end) / 1000,
            web_crippling(method, web_of(bar), length, at_end, face) / 1000,
        ] == approx(theirs.web_strengths(basis, s, fy, length, at_end, face))


# The factors on dead load and wind: ASCE 7-22 2.3.1 and 2.4.1, and no increase in 1989.
STACK_ROWS = {
    LRFD: [(1.4, 0), (1.2, 1), (0.9, 1)],
    ASD: [(1, 0), (1, 0.6), (0.6, 0.6)],
    ASD_1989: [(1, 1), (0.6, 1)],
}


def breech_ratios(basis, outer, t, width, height, fy, axial, moment, upright, girder):
    """Troitsky 5.6 and 5.7. The cut section is summed round the wall."""
    angle, middle = asin(width / 2 / outer), outer - t / 2
    at = angle + (np.arange(400) + 0.5) / 400 * 2 * (pi - angle)
    area, x, y = 2 * (pi - angle) * middle * t, middle * np.cos(at), middle * np.sin(at)
    edge, side = middle * cos(angle) - x.mean(), middle * sin(angle)
    stress = axial / area * (1 - x.mean() * edge / x.var())
    stress += moment / area * np.hypot(edge / x.var(), side / y.var())
    elastic = 0.22 * 0.6 * E * t / outer
    buckling = factored(basis) * column_stress(50, elastic)
    if basis == ASD_1989:
        buckling = theirs.column_1989(pi * sqrt(E / elastic), 50)
    flow, arc = axial / (2 * pi * middle) + moment / (pi * middle**2), 2 * angle * middle
    force, arm = flow * arc / 2, outer * cos(angle) + upright.d / 2
    raised = 1.15 * force  # the manual's margin on the stiffeners
    column = theirs.member_ratios(basis, upright, fy, height, (raised, raised * upright.d / 2, 0))
    beam = theirs.member_ratios(basis, girder, fy, arc, (0, flow * arc**2 / 12, force))
    return {
        "Stress at the edge": stress / (factored(basis) * 50),
        "Buckling": stress / buckling,
        "Area that makes up for the cut": t * outer**2 * sin(angle) / arm / upright.area,
        "Inertia that makes up for the cut": outer**3 * t * (angle + sin(angle) * cos(angle))
        / (2 * upright.Ix + 2 * upright.area * arm**2),
        "Axial force with bending": column["Axial force with bending"],
        "Slenderness": theirs.slenderness(upright, height),
        "Bending": beam["Bending"],
        "Shear": beam["Shear"],
    }  # fmt: skip


@pytest.mark.parametrize("basis", BASES)
def test_a_breech(basis):
    for dice in throws(4):
        upright, girder = (dice.shape("W", deepest=15) for _ in range(2))
        radius, wall, width = dice.pick(60, 120), dice.pick(0.3, 0.9), dice.pick(36, 84)
        axial, moment = dice.pick(50, 300), dice.pick(0, 30_000)
        file = opening(
            basis=basis, stack__radius=f"{radius}", stack__wall=f"{wall}", stack__modulus=f"{E}",
            stack__axial_load=f"{axial} kip", stack__wind_moment=f"{moment} kip·in",
            opening__width=f"{width} in", opening__half_angle=None,
            stiffeners__section=upright.name, ring_girders__section=girder.name,
        )  # fmt: skip
        rows = [
            breech_ratios(
                basis, radius, wall - 1 / 16, width, 96, 36, d * axial, w * moment, upright, girder
            )
            for d, w in STACK_ROWS[basis]
        ]
        found = {c.check: c.ratio for c in breech.run(file).checks}
        assert {name: found[name] for name in rows[0]} == approx(
            {name: max(row[name] for row in rows) for name in rows[0]}, rel=3e-4
        )
