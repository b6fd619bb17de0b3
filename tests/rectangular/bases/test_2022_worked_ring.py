"""One rigid ring of tees and its girder, by LRFD, worked here from the Specification in kips and inches.

Forces come from PyNiteFEA and section properties are confirmed by sectionproperties.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from ductwork_cli.rectangular.bases.aisc.members import AiscMembers
from tests.builders.helpers import ASD_DUCT, NAMED, check, design
from tests.oracles.frames import PlaneFrame

E, FY, T, S = 29000, 50, 0.25, 60
LENGTHS = (144, 168, 144, 168)
#        A, d, bf, tw, tf, y, Ix, Iy, J, Cw
TEES = {
    "WT6X11": (3.24, 6.16, 4.03, 0.26, 0.425, 1.63, 11.7, 2.33, 0.146, 0.137),
    "WT6X17.5": (5.17, 6.25, 6.56, 0.3, 0.52, 1.3, 16.0, 12.2, 0.369, 0.437),
}
RING = ("WT6X11", "WT6X17.5", "WT6X17.5", "WT6X17.5")
CASE = "1.2 dead + 1.6 operating vacuum + 1.6 ash + 1.6 maintenance on top + 0.3 snow"
RATIO = 1.31 * 1.49 * sqrt(E / FY) / (S / T)
WIDTH = S * (1 - 0.18 * RATIO) * RATIO
SNOW = 0.7 * 1.2 * 30 + 8  # psf, with rain
PLATE = 490 * 0.3125 / 12 + 7  # psf, with lagging


@pytest.fixture(scope="module")
def duct():
    return design(
        ASD_DUCT, basis="aisc-2022-lrfd", plate__ends="held", stiffeners__sections=list(RING)
    )


def composite(name):
    area, d, _, _, _, y, inertia, *_ = TEES[name]
    whole = area + WIDTH * T
    centroid = (area * y + WIDTH * T * (d + T / 2)) / whole
    return (
        whole,
        centroid,
        inertia
        + area * (centroid - y) ** 2
        + WIDTH * T * (T**2 / 12 + (d + T / 2 - centroid) ** 2),
    )


def strengths(name, length):
    """Pn, and Mn with the outer flange and with the plate in compression."""
    area, d, bf, tw, tf, y, ix, iy, j, cw = TEES[name]
    whole, centroid, inertia = composite(name)
    sxc, sxt, ho = inertia / centroid, inertia / (d + T - centroid), d + T / 2 - tf / 2
    torsion = j + WIDTH * T**3 / 3 if tf * bf**3 / 12 > 0.23 * (iy + T * WIDTH**3 / 12) else 0
    rt = bf / sqrt(12 * (1 + 2 * (centroid - tf) * tw / (bf * tf) / 6))
    lp, x = 1.1 * rt * sqrt(E / FY), torsion / (sxc * ho)
    lr = 1.95 * rt * E / (0.7 * FY) * sqrt(x + sqrt(x**2 + 6.76 * (0.7 * FY / E) ** 2))
    inelastic = sxc * (FY - 0.3 * FY * (length - lp) / (lr - lp))
    elastic = sxc * pi**2 * E / (length / rt) ** 2 * sqrt(1 + 0.078 * x * (length / rt) ** 2)
    twisting = (pi**2 * E * (cw + iy * ho**2) / length**2 + 11200 * j) / (
        ix + iy + area * (d + T / 2 - y) ** 2
    )
    fe = min(twisting, pi**2 * E * inertia / (whole * length**2))
    fn = 0.658 ** (FY / fe) * FY if FY / fe <= 2.25 else 0.877 * fe
    return fn * whole, min(inelastic if length <= lr else elastic, FY * sxt), FY * min(sxc, sxt)


def girder_load():
    """Factored, in kip/in."""
    # 6 end panels of 30 in leave 390 in, or 7 panels: 12 rings between the supports.
    rings = 12 * (11 * 12 + 17.5 * 40) / 47.5
    return (1.2 * (PLATE * 52 + rings + 4 * 4.9) + 12 * (1.6 * 25 + 0.3 * SNOW + 1.6 * 170)) / 12000


def test_each_members_ratios(duct, monkeypatch):
    monkeypatch.setattr(AiscMembers, "SOFT_CORNERS", False)  # as PyNite's are not
    dead = [PLATE * 5 + TEES[name][0] * 490 / 144 for name in RING]
    side = 1.6 * (104 - 17) * 5
    loads = [
        1.2 * dead[0] + (1.6 * 129 + 0.3 * SNOW) * 5,
        side,
        -1.2 * dead[2] + 1.6 * (104 - 170) * 5,
        side,
    ]
    frame = PlaneFrame(E)
    frame.ring(144, 168, [composite(name)[2] for name in RING])
    frame.load_ring([w / 12000 for w in loads])
    frame.model.analyze_linear()
    checks = duct.ring_checks("stiffeners")
    pushes = [frame.end_pushes(n) for n in range(4)]
    for n, place in enumerate(("top", "right", "bottom", "left")):
        length, name = LENGTHS[n], RING[n]
        held = max(pushes[n - 1][1], pushes[(n + 1) % 4][0])
        axial = max(held, 0) + girder_load() * (570 - S) / 4 if n % 2 else held
        moments = [frame.ring_moment(n, x) for x in range(length + 1)]
        column, sag, hog = strengths(name, length)
        grown, share = (
            1 / (1 - axial * length**2 / (pi**2 * E * composite(name)[2])),
            axial / (0.9 * column),
        )
        for title, moment, nominal in (
            ("Outer", max(0, *moments), sag),
            ("Plate in", -min(0, *moments), hog),
        ):
            bending = grown * moment / (0.9 * nominal)
            expected = share + 8 / 9 * bending if share >= 0.2 else share / 2 + bending
            assert check(checks, f"{place} stiffener", title).by_combination[CASE] == approx(
                expected, rel=2e-3
            )
        member = frame.model.members[f"m{n}"]
        shear = max(abs(member.shear("Fy", x)) for x in (0, length)) / (
            0.9 * 0.6 * FY * TEES[name][1] * TEES[name][3]
        )
        assert check(checks, f"{place} stiffener", "Shear").by_combination[CASE] == approx(
            shear, rel=2e-3
        )
    least = (2.5 / (60 / 162) ** 2 - 2) * 60 * T**3
    assert check(checks, "left stiffener", "Stiffness").ratio == approx(
        least / (16 + 5.17 * 4.95**2)
    )


def test_the_girder(duct):
    checks, load = duct.section_checks(), girder_load() + 1.6 * 25 / 1000  # and on the floor
    for title, spacing, span in (("Web shear, end", 30, 570), ("Web shear, int", 60, 570 - 168)):
        cv2 = 1.51 * (5 + 5 / (spacing / 162) ** 2) * E / (648**2 * FY)
        assert check(checks, "duct section", title).ratio == approx(
            load * span / 4 / (0.9 * 0.6 * FY * 162 * T * cv2)
        )
    ratio = 1.38 * 1.4 * sqrt(E / FY) / (138 / T)
    strip = sqrt(E / FY) * T
    # Levels from the top of the duct's inside; the webs count below the neutral axis only.
    parts = [
        ((6 + 138 * (1 - 0.2 * ratio) * ratio) * T, -T / 2),
        (2.88, 0.836),
        (2 * strip * T, strip / 2),
    ]
    parts += [(142.5 * T, 168 + T / 2), (2.88, 168 - 0.836)]
    axis = 100
    for _ in range(50):
        every = [*parts, (2 * T * (168 - axis), (168 + axis) / 2)]
        axis = sum(a * z for a, z in every) / sum(a for a, _ in every)
    inertia = sum(a * (z - axis) ** 2 for a, z in parts) + 2 * T * (168 - axis) ** 3 / 3
    exact = load * 570**2 / 8 / (0.9 * FY * inertia / (axis + T))
    assert exact <= check(checks, "duct section", "Compression flange").ratio <= 1.06 * exact


def test_section_properties_against_sectionproperties(duct):
    from sectionproperties.analysis import Section
    from sectionproperties.pre.library import rectangular_section, tee_section

    ours = duct.basis.members.member(duct.ring("stiffeners"), 1, duct.basis.cases.rings[0]).section
    tee = tee_section(d=6.25, b=6.56, t_f=0.52, t_w=0.3, r=0.3, n_r=8)
    geometry = tee + rectangular_section(d=T, b=WIDTH).shift_section((6.56 - WIDTH) / 2, -T)
    section = Section(geometry.create_mesh(0.1))
    section.calculate_geometric_properties()
    theirs = (
        WIDTH,
        section.get_area(),
        6.25 - section.get_c()[1],
        section.get_ic()[0],
        section.get_rc()[0],
    )
    assert tuple(ours) == approx(theirs, rel=0.005)


def test_the_girder_carries_the_bracing():
    """By statics, bracing of W adds W/4 to each web's shear at a support; ASD's factor is 1."""
    bare, braced = (
        check(
            design(ASD_DUCT, **NAMED, loads__bracing_weight=w).section_checks(),
            "duct section",
            "Web shear, end",
        )
        for w in ("0", "40000")
    )
    assert braced.demand - bare.demand == approx(10_000)
