"""Every check of seeded joints, against a second calculation from AISC 360-22 J2, J10 and K."""

from math import hypot, sqrt
from types import SimpleNamespace

import pytest
from pytest import approx

from ductwork_cli.codes.aisc360_22.k_hollow_connections import within_chapter_k
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.mechanics.frames.support_frames import Actions, FrameResponse
from ductwork_cli.support.rules.joint import BeamColumnJoint, face_flexibility
from ductwork_cli.support.rules.joint_checks import gusset_critical_stress, limits_of_joint
from tests.builders.seeded import (
    BASES,
    LRFD,
    QUIET,
    E,
    catalogue,
    factored,
    over,
    ratios,
    steel,
    throws,
)
from tests.builders.supports import frame
from tests.oracles import free_members as theirs

pytestmark = QUIET


def bracket_stress(leg, thickness):
    """AISC Manual, Part 15, for 36 ksi: b' = leg/√2, and a' is twice that."""
    slenderness = leg / sqrt(2) / thickness * 6 / (5 * sqrt(475 + 1120 * 0.5**2))
    if slenderness <= 0.7:
        return 36
    return 36 * (1.34 - 0.486 * slenderness if slenderness <= 1.41 else 1.30 / slenderness**2)


def in_table_k4(column, beam, fy):
    """The limits of Table K4.2A that a catalogue tube can miss."""
    return (
        beam.bf / column.bf >= 0.25
        and fy <= 52
        and column.d / column.tf <= 35
        and beam.d / beam.tf <= min(35, 1.25 * sqrt(E / fy))
        and max(column.d / column.bf, beam.d / beam.bf) <= 2
    )


def weld_line(j, width):
    """Its modulus, and the flows from moment, thrust and shear."""
    b = j.beam
    g = j.gusset
    modulus = width * b.d + (b.d**2 + g**2) / 3
    return modulus, j.moment / modulus, j.thrust / 2 / (b.d + width + g), j.shear / 2 / (b.d + g)


def welds(j):
    b = j.beam
    c = j.column
    bases = [j.fy * (b.tf if b.family == "HSS" else b.tw / 2), j.fy * c.tf]
    _, bending, thrust, shear = weld_line(j, b.bf)
    strength = theirs.fillet(j.basis, j.weld, min(bases + [36 * j.plate] * bool(j.gusset)))
    yield "Weld as a line", hypot(bending + thrust, shear) / strength
    yield "Least fillet size", theirs.least_fillet(max(b.tf, c.tf)) / j.weld
    yield "Beam wider than the column", b.bf / (1.001 * c.bf)
    _, bending, thrust, shear = weld_line(j, j.width)
    if c.family == "HSS":
        strength = theirs.fillet(j.basis, j.weld, 1e9)
        yield "Effective weld on the tube", hypot(bending + thrust, shear) / strength
    if j.gusset:
        g = j.gusset
        # On the throat of the pair. Direct force acts a quarter of the leg from its middle.
        throat = g / sqrt(2)
        direct = 2 * g * (thrust + shear)
        stress = (bending * g**2 / 3 + direct * g / 4) / (2 * j.plate * throat**2 / 4)
        stress += direct / sqrt(2) / (2 * j.plate * throat)
        strength = factored(j.basis) * bracket_stress(g, j.plate)
        yield "Gusset in bending and buckling", stress / strength


def wide_flange(j):
    b = j.beam
    c = j.column
    added = 0
    if j.stiffeners:
        width = (b.bf - c.tw) / 2
        clipped = max(c.k - c.tf, 0.75)
        welded = max(min(width - clipped, c.d - 2 * c.tf - 4 * clipped), 0)
        added = 4 * welded * theirs.fillet(j.basis, j.weld, 36 * j.stiffeners / 2)
        yield "Thickness of the stiffeners", max(b.tf / 2, width / 16) / j.stiffeners
    strengths = (
        factored(j.basis) * 6.25 * j.fy * c.tf**2 / 2,
        *theirs.web_strengths(j.basis, c, j.fy, b.tf, True),
    )
    names = "Flange in local bending", "Web yielding", "Web crippling"
    yield from ((name, j.flange / (x + added)) for name, x in zip(names, strengths, strict=True))


def tube_on_tube(j, beta, face, punched):
    b = j.beam
    c = j.column
    fy = j.fy
    t = j.column.tf

    def left(moment, axial, phi, omega):
        """What the thrust leaves of the moment."""
        share = factored(j.basis, phi, omega)
        return share * moment * (1 - j.thrust / (share * axial))

    def yield_lines(depth):
        eta = depth / c.bf
        unit = fy * t**2 * face
        moment = unit * depth * (1 / (2 * eta) + 2 / sqrt(1 - beta) + eta / (1 - beta))
        return left(moment, unit * (2 * eta / (1 - beta) + 4 / sqrt(1 - beta)), 1, 1.5)

    def punching(depth):
        flow = 0.6 * fy * t
        return left(flow * depth * (depth / 2 + b.tf), flow * 2 * (depth + punched), 0.95, 1.58)

    def side_walls(depth):
        moment = 0.5 * fy * t * (depth + 5 * t) ** 2
        if not in_table_k4(c, b, fy):
            moment = min(moment, 2 * fy * t * (5 * 1.5 * t + b.tf) * (depth - b.tf))
        return left(moment, 2 * fy * t * (depth + 5 * t), 1, 1.5)

    for name, rule in (
        ("Face plastification", yield_lines),
        ("Punching of the face", punching),
        ("Side walls in yielding", side_walls),
    ):
        yield name, max(over(j.own, rule(b.d)), over(j.moment, rule(b.d + j.gusset)))
    modulus = b.Zx - (1 - j.effective / b.bf) * b.bf * b.d * b.tf
    area = b.area * (j.effective + b.d) / (b.bf + b.d)
    yield "Uneven load on the beam's walls", over(j.own, left(fy * modulus, fy * area, 0.9, 1.67))


def plates_on_tube(j, beta, face, punched):
    b = j.beam
    c = j.column
    fy = j.fy
    t = j.column.tf
    force = j.moment / (b.d - b.tf) + j.thrust / 2
    lines = fy * t**2 * face * (2 * b.tf / c.bf / (1 - beta) + 4 / sqrt(1 - beta))
    punching = 0.6 * fy * t * 2 * (b.tf + punched)
    yield "Face plastification", force / (factored(j.basis, 1, 1.5) * lines)
    yield "Punching of the face", force / (factored(j.basis, 0.95, 1.58) * punching)
    yield "Side walls in yielding", force / theirs.web_strengths(j.basis, c, fy, b.tf, False)[0]
    yield "Uneven load on the flange", force / (factored(j.basis) * fy * j.effective * b.tf)


def tube(j):
    b = j.beam
    c = j.column
    face = theirs.face_factor(j.basis, c, j.fy, j.squash, j.moment, b.bf / c.bf)
    rules = tube_on_tube if b.family == "HSS" else plates_on_tube
    found = dict(rules(j, min(b.bf / c.bf, 0.85), face, min(10 / (c.bf / c.tf), 1) * b.bf))
    if b.bf / c.bf > 0.85:
        del found["Face plastification"]
    if b.bf >= c.bf - 2 * c.tf:
        del found["Punching of the face"]
    yield from found.items()
    crippling = theirs.web_strengths(j.basis, c, j.fy, b.tf, False, face)[1]
    yield "Side walls in crippling", j.flange / crippling


def joint_ratios(j):
    b = j.beam
    c = j.column
    j.width = b.bf
    if c.family == "HSS":
        j.effective = min(10 / (c.bf / c.tf) * c.tf / b.tf, 1) * b.bf  # K1-1
        j.width = min(j.effective, b.bf / 2) if b.family == "HSS" else j.effective
    modulus, bending, _, _ = weld_line(j, j.width)
    j.own = j.moment * (1 - j.gusset**2 / 3 / modulus)
    j.flange = max(j.own / (b.d - b.tf), bending * j.gusset / 2) + j.thrust / 2
    squashed = (1 if j.basis == LRFD else 1.6) * j.squash / (j.fy * c.area)
    panel = 0.6 * j.fy * theirs.shear_area(c) * (1 if squashed <= 0.4 else 1.4 - squashed)
    return {
        **dict(welds(j)),
        **dict(tube(j) if c.family == "HSS" else wide_flange(j)),
        "Panel zone in shear": over(j.flange, factored(j.basis) * panel),
    }


@pytest.mark.parametrize("beams", ["HSS", "W"])
@pytest.mark.parametrize("columns", ["HSS", "W"])
def test_every_check_of_a_joint(columns, beams):
    sample = frame()
    for dice in throws(150):
        column = dice.shape(columns, deepest=dice.pick(9, 20, 20))
        fy = dice.pick(36, 46, 50, 60)
        column = column._replace(k=dice.pick(column.k, column.tf + 0.9))
        widest = dice.pick(*[max(column.bf, 4)] * 4, 16)
        narrow = [s for s in catalogue(beams, 24) if s.bf <= widest]
        j = SimpleNamespace(
            basis=dice.choice(BASES),
            column=column,
            beam=dice.choice(narrow),
            fy=fy,
            moment=dice.spread(0.02, 0.6) * fy * column.Zx,
            thrust=dice.spread(0.1, 3),
            shear=dice.spread(1, 40),
            squash=dice.spread(0.05, 0.6) * fy * column.area,
            gusset=dice.pick(0.0, 0.5, 5.0, 12.0, 30.0),
            plate=dice.pick(0.125, 0.375),
            weld=dice.pick(0.125, 0.25, 0.75),
            stiffeners=dice.pick(None, 0.25, 1.0),
        )
        file = sample.with_values(
            {
                "basis": j.basis,
                "joint.gusset": j.gusset,
                "joint.gusset_thickness": j.plate,
                "joint.weld": j.weld,
                "joint.stiffener_thickness": j.stiffeners,
            }
        )
        in_beam = Actions(1e3 * j.thrust, 0, 1e3 * j.shear)
        in_column = Actions(1e3 * j.squash, 0, 0)
        found = FrameResponse(in_column, in_beam, 1e3 * j.moment, 0, 0, 0, 0)
        joint = BeamColumnJoint(
            file, *(BeamColumn(s, steel(fy), 100) for s in (column, j.beam)), found
        )
        assert ratios(limits_of_joint(joint)) == approx(joint_ratios(j))


def test_a_gusset_as_a_bracket():
    for leg in range(3, 30):
        assert gusset_critical_stress(leg, 0.3, 36e3) / 1000 == approx(bracket_stress(leg, 0.3))


def test_the_limits_of_chapter_k():
    for dice in throws(400):
        column, beam = (
            dice.shape("HSS")._replace(
                d=d, bf=d / dice.uniform(0.8, 2.3), tf=d / dice.uniform(20, 39)
            )
            for d in (12, dice.spread(3, 8))
        )
        fy = dice.pick(30, 46, 52, 53)
        met = within_chapter_k(BeamColumn(column, steel(fy), 100), BeamColumn(beam, steel(fy), 100))
        assert met == in_table_k4(column, beam, fy)


def test_the_give_of_a_tubes_face():
    """Strips of length c, fixed at the beam and hinged at the wall, each have 3 D/c³. A flange has
    two, each c/2 wide; the webs of a tube have more, whose lift grows from the middle."""
    for dice in throws(40):
        column = dice.shape("HSS")
        beam = dice.shape("HSS", "W", deepest=8)
        clear = (column.bf - column.tf - beam.bf) / 2
        expected = 0
        if clear > 0:
            strip = 3 * E * column.tf**3 / (12 * (1 - 0.3**2)) / clear**3
            flanges = 4 * clear / 2 * (beam.d / 2) ** 2
            webs = 2 * beam.d**3 / 12
            expected = 1 / (strip * (flanges + webs * (beam.family == "HSS")))
        if not 0 < 3 * clear < column.tf:
            found = face_flexibility(*(BeamColumn(s, steel(46), 100) for s in (column, beam)))
            assert 1000 * found == approx(expected)
