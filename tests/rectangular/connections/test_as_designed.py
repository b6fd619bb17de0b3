"""The connections that a whole duct gets, against the clauses of AISC 360-22 worked out here in plain
numbers. The forces are the ring's, which its own tests check."""

import random
from math import hypot, pi, sqrt

import numpy as np
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.codes.aisc360_22.d_tension import slotted_pipe_shear_lag
from ductwork_cli.rectangular.design.corrosion import CorrodedDesign, corroded
from ductwork_cli.rectangular.design.results.interface_loads import interface_loads
from ductwork_cli.rectangular.design.selection.connections import joints_of, strength_cases
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from tests.builders.ducts import DUCT_WITH_CONNECTIONS
from tests.builders.helpers import changed

FY, FU, E, PER_INCH = 36e3, 58e3, 29e6, 0.75 * 0.6 * 70e3 * 0.707


def designed(**changes):
    return ductwork_cli.run(changed(DUCT_WITH_CONNECTIONS, changes))


def worked(result, name, stage="stiffeners"):
    """The connection's sizes, its checks by id, and the ring in each group of combinations."""
    (detail,) = (d for d in result.details if d.name == name)
    checks = {c.id: c for c in result.checks if c.member == name}
    solved = [
        RingAnalysis(result.basis, result.ring(stage), c) for c in strength_cases(result.basis)
    ]
    return detail.sizes, checks, solved


def test_a_rigid_corner():
    result = designed()
    size, checks, solved = worked(result, "ring corner")
    tee, member = result.rings["stiffeners"][0], solved[0].members[0].section
    c, inertia, flange = member.centroid, member.inertia, tee.bf * tee.tf
    lever = inertia / (flange * (c - tee.tf / 2) + tee.tw * (c - tee.tf) ** 2 / 2)
    ends = [
        (abs(M), abs(one.axial[n]))
        for one in solved
        for n, beam in enumerate(one.beams)
        for M in (beam.start, beam.end)
    ]
    outer = max(np.max(M * c / inertia + N / member.area) for M, N in ends)
    inner = max(np.max(M * (tee.d + 0.25 - c) / inertia + N / member.area) for M, N in ends)
    on_the_flange = tee.bf - tee.tw  # the rest of the diagonals' width meets nothing
    pair = on_the_flange * size["stiffener_thickness"]
    diagonal = min(0.9 * FY * pair, 2 * on_the_flange * PER_INCH * size["flange_weld"])
    assert 2 * size["stiffener_width"] > on_the_flange
    assert pair > 0
    assert checks["flange_weld"].ratio == approx(
        outer * tee.tf / (2 * PER_INCH * size["flange_weld"])
    )
    assert checks["panel_shear"].demand == approx(max(np.max(M) for M, _ in ends) / lever)
    assert checks["panel_shear"].capacity == approx(0.54 * FY * tee.d * tee.tw + diagonal / sqrt(2))
    assert checks["inner_corner"].demand == approx(inner * member.width * 0.25)
    assert checks["inner_corner"].capacity == approx(FY * tee.tw * 6 * 0.25 + diagonal / sqrt(2))


def test_a_lightly_loaded_corner_has_no_diagonal():
    light = {
        f"pressure__{s}_{g}": "1"
        for s in ("operating", "excursion")
        for g in ("vacuum", "pressure")
    }
    result = designed(**light, loads__ash="0", duct__width="4", duct__height="4", duct__span="12")
    assert worked(result, "ring corner")[0]["stiffener_thickness"] == 0
    assert not any(item.name == "ring corner, diagonal stiffener" for item in result.takeoff.items)


def by_side(through, post):
    return {"top": through, "right": post, "bottom": through, "left": post}


def pieces_and_welds(result, name):
    (detail,) = (d for d in result.details if d.name == name)
    return {p.name: p for p in detail.pieces}, {run.name: run for run in detail.welds}


def test_tees_butt_with_a_groove_weld_and_the_cap_is_as_strong_as_their_flange():
    result = designed(stiffeners__grade="A992")
    pieces, welds = pieces_and_welds(result, "ring corner")
    tee, butt = result.rings["stiffeners"][1], welds["side member's end"]
    assert butt.size is None and butt.length == approx(tee.d + tee.bf)
    assert pieces["cap plate"].thickness * 36 >= tee.tf * 50


def test_a_wide_shallow_post_on_a_narrow_deep_beam():
    result = designed(stiffeners__sections=by_side("W12X14", "W8X31"))
    size, checks, solved = worked(result, "ring corner")
    beam, post = result.rings["stiffeners"][:2]
    # J10-3, since the post's inner flange is nearer to the beam's end than the beam is deep.
    web = FY * beam.tw * (2.5 * beam.tf + 0.25 + post.tf)
    flange = 0.9 * 6.25 * FY * beam.tf**2  # J10-1
    width = beam.bf - beam.tw
    diagonal = width * min(
        0.9 * FY * size["stiffener_thickness"], 2 * PER_INCH * size["flange_weld"]
    )
    assert checks["inner_corner"].capacity == approx(
        min(web, flange) + diagonal * beam.d / hypot(beam.d, post.d)
    )
    section = solved[0].members[1].section
    reach = max(section.centroid, post.d + 0.25 - section.centroid)
    stress = max(
        np.max(one.end_moment(n, end) * reach / section.inertia + abs(one.axial[n]) / section.area)
        for one in solved
        for n in (1, 3)
        for end in (0, 1)
    )
    assert checks["flange_weld"].demand == approx(stress * post.bf * post.tf / beam.bf)


def test_tubes_are_mitred_on_a_plate_and_part_the_seats_stiffeners():
    tubes = by_side("HSS8X4X1/4", "HSS8X6X1/4")
    result = designed(stiffeners__sections=tubes, bearing__sections=tubes)
    pieces, _ = pieces_and_welds(result, "ring corner")
    size, checks, _ = worked(result, "ring corner")
    assert "cap plate" not in pieces and pieces["mitre plate"].width >= 6 + 1
    assert checks["mitre_plate"].capacity == approx(
        0.9 * FY * 8 * size["stiffener_thickness"] ** 2 / 4
    )
    pieces, _ = pieces_and_welds(result, "bearing seat")
    assert 2 * pieces["stiffener"].width + 4 == approx(pieces["plate"].width)


def test_a_gusset_that_laps_a_tube_is_billed_with_its_lap():
    tubes = by_side("HSS8X4X1/4", "HSS8X6X1/4")
    result = designed(stiffeners__sections=tubes, struts__bays_across="2")
    size, _, _ = worked(result, "vertical strut end")
    pieces, _ = pieces_and_welds(result, "vertical strut end")
    # Through 1/4 in of plate, round a corner of 2 t, then 5 t, with t = 0.233 in: 1.88 in, or more.
    assert 1.88 <= pieces["gusset"].length - (1 + size["lap"]) <= 2


def test_a_brace_ends_on_a_tab():
    result = designed(stiffeners__unbraced_length="48")
    size, checks, _ = worked(result, "top flange brace end")
    tab = pieces_and_welds(result, "top flange brace end")[0]["tab"]
    per_inch = min(PER_INCH * size["weld"], 0.54 * FY * tab.thickness / 2)
    assert checks["tab_weld"].capacity == approx(2 * tab.width * per_inch)
    assert checks["tab_weld"].demand == approx(4 * checks["brace_weld"].demand)


def test_a_pinned_corner():
    result = designed(stiffeners__corners="pinned", struts__diagonals="yes")
    size, checks, solved = worked(result, "ring corner")
    lap, w, tee = size["lap"], size["width"], result.rings["stiffeners"][0]
    polar, most = 2 * (lap**3 / 12 + lap * (w / 2) ** 2), 0.0
    for one in solved:
        ends = [
            abs(load) * length / 2 for load, length in zip(one.loads, (120, 144) * 2, strict=True)
        ]
        for n in range(4):
            for V, N in ((ends[n], ends[n - 1]), (ends[n - 1], ends[n])):
                M = V * (tee.d / 2 + 0.25 + lap / 2)
                force = np.hypot(N / 2 / lap + M * w / 2 / polar, V / 2 / lap + M * lap / 2 / polar)
                most = max(most, force.max())
    capacity = min(PER_INCH * size["weld"], 0.54 * FY * min(tee.tw, size["thickness"]))
    assert checks["gusset_weld"].ratio == approx(most / capacity)


def test_a_struts_end():
    result = designed(duct__width="20", struts__bays_across="2", struts__vertical="Pipe5STD")
    size, checks, solved = worked(result, "vertical strut end")
    pipe, tee = result.pipes["stiffeners"]["vertical"], result.rings["stiffeners"][0]
    forces = np.concatenate([np.ravel(one.strut_forces["vertical"][0]) for one in solved])
    push, pull = forces.max(), -forces.min()
    wall, t, lap = pipe.tw - 1 / 16, size["thickness"] - 1 / 8, size["lap"]
    a, width = size["weld"] - 1.414 / 16, pipe.d + 2 * size["margin"]
    fillet = min(PER_INCH * a, 0.54 * 35e3 * wall, 0.54 * FY * t / 2)
    net = pi * wall * (pipe.d - 1 / 8 - wall) - 2 * wall * (size["thickness"] + 1 / 16)
    U = slotted_pipe_shear_lag(pipe.d, size["thickness"], lap)
    expected = {
        "slot_welds": max(push, pull) / (4 * lap * fillet),
        "pipe_rupture": pull / (0.75 * 1.5 * 35e3 * U * net),
        "block_shear": pull / (0.75 * t * (0.6 * FY * 2 * lap + FU * pipe.d)),
        "gusset_tension": pull / (0.9 * FY * t * min(width, pipe.d + 1.155 * lap)),
        "edge_welds": max(push, pull) / (2 * width * PER_INCH * a),
        "web_yielding": max(push, pull) / (FY * tee.tw * (width + 5 * 0.25)),
    }
    assert {name: checks[name].ratio for name in expected} == approx(expected)


def test_a_diagonals_gusset_takes_each_part_of_its_force_along_an_edge():
    size, checks, solved = worked(result := designed(), "bearing diagonal end", "bearing")
    force = max(np.max(one.pipe_forces("diagonal")[0]) for one in solved)
    (gusset,) = (d.pieces[0] for d in result.details if d.name == "bearing diagonal end")
    leg = result.session.corner_angles[0].d
    per_inch = (
        max(10 / (gusset.width - leg), 12 / (gusset.length - leg)) * force / hypot(10, 12) / 2
    )
    base = 0.54 * FY * min(size["thickness"] - 1 / 8, result.rings["bearing"][0].tw) / 2
    assert checks["edge_welds"].ratio == approx(
        per_inch / min(base, PER_INCH * (size["weld"] - 1.414 / 16))
    )


def test_a_seat_and_its_hold_down():
    result = designed()
    seat, checks, solved = worked(result, "bearing seat", "bearing")
    R = max(np.max(force) for one in solved for force in one.bearing_reactions.values())
    assert checks["slide"].ratio == approx(R / seat["side"] ** 2 / (0.9 * 1.67 * 2000))
    strip = R / 2 / seat["side"] ** 2 * (seat["side"] / 2) ** 2 / 2
    uplift = joints_of(result.basis, result.ring("bearing"))[-1].uplift
    assert checks["seat_plate"].ratio == approx(
        max(strip, uplift / 4) / (0.9 * FY * seat["thickness"] ** 2 / 4)
    )
    assert 0 < -interface_loads(result).least <= uplift < -1.1 * interface_loads(result).least
    bar, checks, _ = worked(result, "hold-down", "bearing")
    H, t = max(np.max(abs(one.lateral_reaction)) for one in solved), bar["thickness"]
    M = uplift / 2 * (2 + t / 2) + H * bar["height"]
    assert checks["bar_weld"].demand == approx(hypot(H / 2, uplift / 4 + M / t) / bar["length"])
    lip = seat["side"] - result.rings["bearing"][2].bf - 1  # the bottom member passes through it
    assert lip >= 4 and checks["lip"].ratio == approx(
        uplift / 2 / (0.9 * FY * lip * t) * ((2 + t / 2) / (t / 4) + 1)
    )


def test_what_a_bearing_has_follows_from_its_loads():
    def kinds(**changes):
        return {d.kind for d in designed(**changes).details} & {"guide", "hold-down"}

    assert kinds() == {"hold-down"}
    assert kinds(wind__gust_speed="0", seismic__sds="0.1") == {"guide"}
    assert kinds(wind__gust_speed="0", seismic__sds="0") == set()


def test_a_bearing_far_outside_the_ring_fails_its_outrigger():
    checks = worked(designed(bearing__offset="40"), "bearing seat", "bearing")[1]
    assert not checks["offset_bending"].ok


def test_the_bill_the_reactions_and_the_bearing_ring_have_one_dead_load():
    result = designed(stiffeners__unbraced_length="48")
    assert {d.kind for d in result.details} >= {"brace end", "rigid corner", "seat"}
    steel = sum(d.weight * d.in_a_ring * d.rings for d in result.details)
    assert result.to_dict()["takeoff"]["connection_lb"] == approx(steel)
    dead = result.takeoff.weight() + 5 * 44 * 30
    assert 2 * interface_loads(result).reactions["dead"].down == approx(dead)
    assert result.basis.span.billed_load(result.ring("bearing")) * 360 == approx(dead)
    bare = designed(stiffeners__unbraced_length="48", connections__design="no", welds__design="yes")
    assert result.takeoff.weight() - bare.takeoff.weight() == approx(steel)
    assert result.takeoff.weld > bare.takeoff.weld
    assert "orner connections" in " ".join(bare.not_checked)
    assert "orner connections" not in " ".join(result.not_checked)


@pytest.mark.parametrize("seed", range(8))
def test_any_family_gets_connections_that_pass_and_that_more_gas_never_eases(seed):
    dice = random.Random(seed)
    section = (
        "WT6X13",
        "W8X18",
        "C8X11.5",
        "L5X3X5/16",
        "FB5X1/2",
        "HSS6X3X1/4",
        "MC8X20",
        "W6X9",
    )[seed]
    duct = {
        "stiffeners__sections": section,
        "basis": dice.choice(("aisc-2022-asd", "aisc-2022-lrfd")),
    }
    duct |= {"stiffeners__corners": ("rigid", "pinned")[seed % 3 == 1], "struts__diagonals": "yes"}
    duct |= {f"duct__{way}": f"{dice.uniform(5, 9):.1f}" for way in ("width", "height")}
    result = designed(**duct, temperature__operating=str(dice.choice((70, 650))))
    before = [c for c in result.checks if c.chapter == "connections"]
    assert all(c.ok and c.trace().ratio() == approx(c.ratio) for c in before)
    built = result.as_built().with_values(
        {"pressure.excursion_vacuum": 10 * DUCT_WITH_CONNECTIONS.pressure.excursion_vacuum}
    )
    after = {(c.member, c.id): c.ratio for c in ductwork_cli.run(built).checks}
    assert all(after[c.member, c.id] >= c.ratio - 1e-9 for c in before)
    assert max(after[c.member, c.id] for c in before) > 1


def test_a_rating_stops_where_a_connection_does():
    """The members are far stronger than they need be, so the connections come first."""
    duct = changed(DUCT_WITH_CONNECTIONS, {"stiffeners__sections": "W12X50", "bearing__sections": "W12X50",
                          "bearing__diagonal": "Pipe6STD", "plate__thickness": "1/2"})  # fmt: skip
    bound = ductwork_cli.rate(duct).loads["loads.ash"]
    assert bound.check.chapter == "connections" and bound.value > duct.loads.ash


def test_optimize_compares_pinned_with_rigid_by_their_whole_bills():
    picks = ("stiffeners__sections", "bearing__sections", "stiffeners__corners")
    duct = DUCT_WITH_CONNECTIONS.with_answers(dict.fromkeys(k.replace("__", ".") for k in picks))
    duct = duct.with_answers({"stiffeners.family": "WT", "bearing.family": "W", "duct.width": "7"})
    each = [
        ductwork_cli.optimize(duct.with_answers({"stiffeners.corners": corners})).result
        for corners in ("rigid", "pinned")
    ]
    best = ductwork_cli.optimize(duct).result
    assert best.verdict == "pass" and best.takeoff.weight("connection") > 0
    assert best.takeoff.weight() == approx(min(one.takeoff.weight() for one in each))


def test_a_thin_flat_bar_gets_a_doubler_where_diagonals_are_not_enough():
    result = designed(
        stiffeners__sections="FB2-1/2X3/16", duct__width="4.5", duct__height="4.5", loads__ash="170"
    )
    size, checks, _ = worked(result, "ring corner")
    assert size["doubler_thickness"] > 0 and all(check.ok for check in checks.values())
    assert any(item.name == "ring corner, doubler" for item in result.takeoff.items)


def test_plate_that_has_not_corroded_yet_fails_no_connection():
    """By the lower-bound theorem, more steel cannot weaken a ductile joint."""
    duct = changed(DUCT_WITH_CONNECTIONS, {"plate__corrosion_allowance": "1/8"})
    built = ductwork_cli.run(duct)
    ordered = [str(t + 1 / 8) for t in duct.plate.thickness]
    surveyed = CorrodedDesign(
        corroded(ductwork_cli.run(changed(duct, {"survey__thickness": ordered})).as_built())
    )
    before, after = (
        {(c.member, c.id): c.ratio for c in checks if c.chapter == "connections"}
        for checks in (built.checks, surveyed.checks())
    )
    assert after == approx(before)


def test_a_flat_bar_can_be_braced():
    braced = designed(stiffeners__sections="FB8X3/4", stiffeners__unbraced_length="48")
    welds = [c for c in braced.checks if c.id == "brace_weld"]
    assert len(welds) >= 4 and all(c.ok for c in welds)


def test_hold_downs_leave_room_for_the_growth():
    """Carbon steel grows 5.63 in for 100 ft at 700 °F."""
    hot = designed(temperature__operating="700", duct__span="40", duct__width="20", wind__gust_speed="250",
                   stiffeners__sections="W12X50", bearing__sections="W12X50")  # fmt: skip
    seat, bar = (one.sizes for one in hot.details if one.kind in ("seat", "hold-down"))
    along, across = 0.4 * 5.63, 0.2 * 5.63
    assert seat["side"] - bar["lip"] - 8.08 > along and bar["lip"] > along  # 8.08 in of flange
    assert bar["gap"] > across and bar["reach"] > bar["gap"] + across
    assert bar["length"] >= seat["side"] + along


def test_a_rigid_corner_between_unlike_profiles_is_refused():
    mixed = {"bearing__sections": ["W6X9", "FB6X1/2", "W6X9", "W6X9"]}
    with pytest.raises(ductwork_cli.InputError, match="bearing.sections: mixes FB and W"):
        changed(DUCT_WITH_CONNECTIONS, mixed)
    assert changed(DUCT_WITH_CONNECTIONS, mixed | {"connections__design": "no"}).bearing.sections
