"""Every check of seeded frames, against a second calculation from docs/support.md and AISC 360-22."""

from math import hypot, sqrt

from pytest import approx

from ductwork_cli.checks.combinations import CombinationGroup
from ductwork_cli.mechanics.frames.support_frames import Frame, FrameLoads, portal, post
from ductwork_cli.support.rules.base_checks import base_limits
from ductwork_cli.support.rules.joint import face_flexibility
from ductwork_cli.support.rules.member_checks import frame_limits, member_limits
from ductwork_cli.support.rules.model import FrameCase, FrameModel
from tests.builders.seeded import ASD_1989, BASES, LRFD, QUIET, E, factored, ratios, throws
from tests.builders.supports import frame
from tests.oracles import free_members as theirs

pytestmark = QUIET


def drawn(dice, sample):
    """A frame, and one combination in which every load acts."""
    is_post = dice.random() < 0.4
    family = dice.pick("HSS", "W")
    width = dice.uniform(40, 100)
    file = sample.with_values(
        {
            "basis": dice.choice(BASES),
            "duct.width": width,
            "duct.height": dice.pick(40, 90, 1200),
            "duct.wind_load": dice.uniform(5, 30),
            "frame.type": "post" if is_post else "portal",
            "frame.arm": width * dice.uniform(0.5, 1),
            "frame.width": width * dice.uniform(1, 2),
            "frame.base": dice.pick("pinned", "fixed"),
            "frame.height": dice.uniform(60, 150),
            "frame.friction": dice.pick(None, 0.05, 0.4),
            "frame.bearing_length": dice.pick(None, 5),
            "frame.lateral_share": dice.pick(0.05, 0.3),
            "joint.gusset": 0.0,
            "joint.weld": dice.pick(0.125, 0.5),
            "base.anchor_spacing": dice.uniform(8, 30),
        }
    )
    column, beam = (dice.shape(family, deepest=16) for _ in range(2))
    reactions = [
        dice.spread(300, 4000) * sign
        for sign in (dice.pick(1, 1, 1, -1), 1, 1, dice.pick(1, -8), 1, 1)
    ]
    factors = [dice.uniform(0.3, 1.5) for _ in range(5)]
    for n in (3, 4):
        factors[n] *= dice.pick(0, 1, 1)
    rest = dice.random(), dice.spread(300, 4000), dice.pick(0, 0.4), dice.pick(0, 0.1)
    return FrameModel(file, column, beam), FrameCase("", *factors, *reactions, *rest)


def loads_of(model, case):
    """As docs/support.md has them. Half of each column's mass and wind goes to its top."""
    duct = model.file.duct
    given = model.file.frame
    column = model.column
    beam = model.beam
    length, halves = (given.arm + duct.width / 2, 1) if given.type == "post" else (given.width, 2)
    vertical = (
        case.dead_factor * case.dead_reaction
        + case.live_factor * case.live_reaction
        + case.snow_factor * case.snow_reaction
        + case.wind_factor * case.vertical_wind_reaction
    )
    vertical += case.ash_factor * case.ash_reaction
    lateral = max(
        case.wind_factor * case.lateral_wind_reaction + case.quake_factor * case.quake_reaction,
        given.lateral_share * abs(vertical),
    )
    couple = (
        lateral * (duct.height / 2 + beam.d / 2)
        + case.dead_factor * abs(case.dead_reaction) * case.weight_offset * duct.width
    )
    upper = halves * given.height / 2
    lateral += (
        case.quake_factor
        * case.seismic_coefficient
        * (beam.weight * length + column.weight * upper)
    )
    lateral += case.wind_factor * duct.wind_load / duct.height * column.bf * upper
    return (
        FrameLoads(vertical, lateral, couple, case.dead_factor * beam.weight * length),
        length,
        upper,
    )


def responses_of(model, case, strength):
    """With rigid joints, and with joints that give. C2 and A-8-6, with notional loads of 0.003."""
    given = model.file.frame
    loads, _, upper = loads_of(model, case)
    column_weight = case.dead_factor * model.column.weight
    weight = max(loads.vertical + loads.beam_weight + column_weight * upper, 0)
    alpha = (1 if model.file.basis == LRFD else 1.6) / 0.8 if strength else 1

    def second_order(first, softness):
        share = alpha * weight * softness / (0.85 * given.height)
        grown = 1 / (1 - share) if share < 1 else 1e6
        return (grown - 1) * abs(first) / softness + strength * grown * 0.003 * weight

    is_post = given.type == "post"
    for give in dict.fromkeys(
        (0, float(face_flexibility(model.column_member(), model.beam_member())))
    ):
        sizes = Frame(
            given.height,
            given.arm if is_post else given.width,
            model.file.duct.width,
            is_post or given.base == "fixed",
            1000 * E,
            model.column.Ix,
            model.column.area,
            model.beam.Ix,
            give,
        )
        found = (post if is_post else portal)(sizes, loads, second_order)
        own = column_weight * given.height
        column = found.column._replace(axial=found.column.axial + own)
        yield found._replace(column=column, least_axial=found.least_axial + own)


def member_ratios(model, case, found):
    file = model.file
    loads, length, _ = loads_of(model, case)
    given = file.frame
    basis = file.basis
    column = model.column
    beam = model.beam
    fy = 46
    is_post = given.type == "post"
    hinged = not is_post and given.base == "pinned"
    length = length * (2 if is_post else 1)
    in_column, in_beam = ([x / 1000 for x in actions] for actions in found[:2])
    upright = theirs.member_ratios(basis, column, fy, given.height, in_column, 1.2, True, hinged)
    upright["Slenderness"] = theirs.slenderness(column, 1.2 * given.height)
    level = theirs.member_ratios(basis, beam, fy, length, in_beam, 1, True)
    level["Slenderness"] = theirs.slenderness(beam, length)
    force = (abs(loads.vertical) / 2 + loads.couple / file.duct.width) / 1000
    face = theirs.face_factor(basis, beam, fy, *in_beam[:2], 1)
    webs = theirs.web_strengths(basis, beam, fy, given.bearing_length or 0, is_post, face)
    for name, strength in zip(("yielding", "crippling"), webs, strict=True):
        level[f"Web {name} under a bearing"] = force / strength
    if given.friction and not is_post:
        share = min(1.4 * sqrt(E / fy) / theirs.walls(beam)[1], 1) if beam.family == "HSS" else 0.5
        moment = given.friction * force * (given.width - file.duct.width) / 2
        strength = factored(basis) * fy * share * beam.Iy / (beam.bf / 2)
        level["Friction with bending"] = level["Axial force with bending"] + moment / strength
    d = column.d
    b = column.bf
    across = found.base / 1000 / (b * d + d**2 / 3) + in_column[0] / (2 * (b + d))
    beside = fy * (column.tf if column.family == "HSS" else column.tw / 2)
    weld = hypot(across, in_column[2] / (2 * d)) / theirs.fillet(basis, file.joint.weld, beside)
    return {"column": upright, "beam": level, "base": {"Weld of the column": weld}}


def base_ratios(model, case, found):
    file = model.file
    loads = loads_of(model, case)[0]
    column = model.column
    given = file.frame
    s = file.base.anchor_spacing
    vertical = abs(loads.vertical)
    moment = found.column.axial * s / 4 + found.base / s * max(s - 0.8 * column.d, 0) / 2
    allowed = 36e3 * (0.75 if file.basis == ASD_1989 else 1.25 * factored(file.basis))
    pull = max(found.base / s / 2 - found.least_axial / 4, 0) / 2130
    sliding = vertical if given.type == "post" else vertical / 2 + loads.couple / file.duct.width
    along = max(given.lateral_share * vertical, (given.friction or 0) * sliding)
    shear = hypot(max(loads.lateral, found.column.shear), along) / 3070
    return {
        "Plate in bending": moment / (s * 0.75**2 / 6) / allowed,
        "Anchor in tension": pull,
        "Anchor in shear": shear,
        "Anchor in tension and shear": pull + shear,
        "Room for the anchors": (max(column.d, column.bf) + 2) / s,
    }


def envelope(each):
    return {name: max(one[name] for one in each) for name in each[0]}


def test_the_loads_on_a_frame():
    sample = frame()
    for dice in throws(40):
        model, case = drawn(dice, sample)
        assert model.loads(CombinationGroup([case])) == approx(loads_of(model, case)[0])


def test_the_strength_of_a_frame():
    sample = frame()
    for dice in throws(70):
        model, case = drawn(dice, sample)
        found = list(responses_of(model, case, True))
        limits = list(member_limits(model, CombinationGroup([case])))
        each = [member_ratios(model, case, one) for one in found]
        for member in each[0]:
            assert ratios(x for x in limits if x.member == member) == approx(
                envelope([one[member] for one in each])
            )
        assert ratios(base_limits(model, CombinationGroup([case]))) == approx(
            envelope([base_ratios(model, case, one) for one in found])
        )


def test_a_frame_in_service():
    sample = frame()
    names = (
        ("Drift", "Beam deflection"),
        ("Sway, as the column's face gives", "Sag, as the column's face gives"),
    )
    for dice in throws(40):
        model, case = drawn(dice, sample)
        expected = {}
        span = loads_of(model, case)[1] * (2 if model.file.frame.type == "post" else 1)
        for (drift, sag), found in zip(names, responses_of(model, case, False), strict=False):
            expected[drift] = found.drift / (model.file.frame.height / 100)
            expected[sag] = found.sag / (span / 240)
        assert ratios(frame_limits(model, CombinationGroup([case], strength=False))) == approx(
            expected
        )
