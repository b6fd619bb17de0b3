"""A free-standing W shape or tube, from AISC 360-22 and the ASD of 1989. Kips and inches."""

from math import inf, pi, sqrt

from tests.builders.seeded import ASD_1989, LRFD, E, factored
from tests.oracles.aisc_2022 import members as aisc
from tests.oracles.aisc_2022.site import Steel


def walls(s):
    """b/t and h/t; B4.1b takes three thicknesses from a tube's outside size."""
    if s.family == "HSS":
        return (s.bf - 3 * s.tf) / s.tf, (s.d - 3 * s.tf) / s.tf
    return s.bf / 2 / s.tf, (s.d - 2 * s.tf) / s.tw


def shear_area(s):
    return 2 * walls(s)[1] * s.tf**2 if s.family == "HSS" else s.d * s.tw


def column_1989(slenderness, fy):
    """E2-1 and E2-2."""
    z = slenderness / sqrt(2 * pi**2 * E / fy)
    if z > 1:
        return 12 * pi**2 * E / (23 * slenderness**2)
    return (1 - z**2 / 2) * fy / (5 / 3 + 3 * z / 8 - z**3 / 8)


def bending_1989(s, fy, length, fa, hinged):
    """F1 and F3, with Cb = 1. A flange that is not compact gets 0.6 Fy."""
    root, flange = sqrt(fy), s.bf * s.tf
    web = (640 * (1 - 3.74 * fa / fy) if fa / fy <= 0.16 else 257) / root
    if s.family == "HSS":
        braced, stocky = length <= (1950 if hinged else 1200) * s.bf / fy, 190 / root
    else:
        braced, stocky = length <= min(76 * s.bf / root, 20e3 * flange / s.d / fy), 65 / root
    if braced and walls(s)[0] <= stocky and s.d / s.tw <= web and fy <= 65:
        return 0.66 * fy
    if s.family == "HSS":
        return 0.6 * fy
    slenderness = length / sqrt(s.tf * s.bf**3 / 12 / (flange + s.d * s.tw / 6))
    lateral = 170e3 / slenderness**2
    if slenderness <= sqrt(510e3 / fy):
        lateral = (2 / 3 - fy * slenderness**2 / 1530e3) * fy
    return min(max(lateral, 12e3 / (length * s.d / flange)), 0.6 * fy)


def _by_1989(s, fy, length, k, sways, hinged, axial, moment):
    """H1-1 to H1-3; F4-1 and, for a slender web, less in proportion to the square."""
    fa, (flange, web), root = axial / s.area, walls(s), sqrt(fy)
    bending = moment / (2 * s.Ix / s.d) / bending_1989(s, fy, length, fa, hinged)
    lost = 0 if s.family == "HSS" else max(web - 253 / root, 0) * s.tw**2
    share = fa / column_1989(k * length * sqrt(s.area / min(s.Ix, s.Iy)), fy * (1 - lost / s.area))
    reserve = 1 - fa / (12 * pi**2 * E * s.Ix / (23 * s.area * (k * length) ** 2))
    used = share + bending
    if share > 0.15:
        grown = (0.85 if sways else 1) / reserve if reserve > 0 else inf
        used = max(share + grown * bending, fa / (0.6 * fy) + bending)
    most = (238, 238) if s.family == "HSS" else (95, 760)
    shear = 0.4 * fy * shear_area(s) * min(380 / root / web, 1) ** 2
    return used, shear, flange * root / most[0], web * root / most[1]


def tube_moment(s, fy, length):
    """F7-1, F7-2, F7-10 to F7-13."""
    plastic, elastic, root = fy * s.Zx, fy * 2 * s.Ix / s.d, sqrt(E / fy)
    twist = E * sqrt(s.Iy / s.area) * sqrt(s.J * s.area)
    lp, lr = 0.13 * twist / plastic, 2 * twist / (0.7 * elastic)
    lateral = aisc.between(length, lp, lr, plastic, 0.7 * elastic)
    local = aisc.between(walls(s)[0], 1.12 * root, 1.40 * root, plastic, elastic)
    return min(plastic, local, lateral if length <= lr else 2 * twist / length)


def _by_2022(basis, s, fy, length, k, sways, axial, moment):
    metal, tube, (flange, web), phi = Steel(fy, E), s.family == "HSS", walls(s), factored(basis)
    stress = aisc.column_stress(fy, pi**2 * E * min(s.Ix, s.Iy) / s.area / (k * length) ** 2)
    parts = [(flange, s.tf, aisc.UNSTIFFENED)] * 4 + [(web, s.tw, aisc.STIFFENED)]
    if tube:
        parts = [(ratio, s.tf, aisc.BOX_WALL) for ratio in (flange, web)] * 2
    area = s.area - sum(
        t * (ratio * t - aisc.effective_width(ratio * t, t, metal, stress, kind))
        for ratio, t, kind in parts
    )
    nominal = (
        tube_moment(s, fy, length) if tube else aisc.rolled_moment(s._asdict(), metal, length)[0]
    )
    share = (1 if basis == LRFD else 1.6) * axial * length**2 / (pi**2 * E * s.Ix)
    share /= 0.8 if sways else 1
    bending = moment / (phi * nominal) / (1 - share) if share < 1 else inf
    shear = (
        0.6 * fy * shear_area(s) * aisc.shear_coefficients(web, 5 if tube else 5.34, metal)[tube]
    )
    most = [x * sqrt(E / fy) for x in ((1.40, 2.42) if tube else (1.0, 3.76))]
    used = aisc.interaction(axial / (phi * stress * area), bending)
    return used, phi * shear, flange / most[0], web / most[1]


def member_ratios(basis, s, fy, length, actions, k=1, sways=False, hinged=False):
    axial, moment, shear = actions
    used, strength, flange, web = (
        _by_1989(s, fy, length, k, sways, hinged, axial, moment)
        if basis == ASD_1989
        else _by_2022(basis, s, fy, length, k, sways, axial, moment)
    )
    return {
        "Axial force with bending" if axial else "Bending": used,
        "Shear": shear / strength,
        "Slender flange": flange,
        "Slender web": web,
    }


def slenderness(s, length):
    return length * sqrt(s.area / min(s.Ix, s.Iy)) / 200


def web_strengths(basis, s, fy, bearing, at_end, face=1):
    """Yielding by J10-2 and J10-3, and crippling by J10-4, J10-5a and J10-5b."""
    webs, toe = (2, 1.5 * s.tf) if s.family == "HSS" else (1, s.k)
    spread = 4 * bearing / s.d - 0.2 if at_end and bearing / s.d > 0.2 else 3 * bearing / s.d
    crippling = (0.4 if at_end else 0.8) * s.tw**2 * (1 + spread * (s.tw / s.tf) ** 1.5)
    return (
        factored(basis, 1, 1.5) * webs * fy * s.tw * ((2.5 if at_end else 5) * toe + bearing),
        factored(basis, 0.75, 2) * webs * crippling * sqrt(E * fy * s.tf / s.tw) * face,
    )


def face_factor(basis, s, fy, axial, moment, beta):
    """Qf of K1.3."""
    used = (axial / s.area + moment / (2 * s.Ix / s.d)) / (fy if basis == LRFD else 0.6 * fy)
    return min(max(1.3 - 0.4 * min(used, 1) / beta, 0.4), 1) if s.family == "HSS" else 1


def fillet(basis, size, base):
    """An E70 fillet by J2.4, and the metal beside it by J4.2, whose Fy t is `base`."""
    return min(factored(basis, 0.75, 2) * 0.6 * 70 * 0.707 * size, factored(basis) * 0.6 * base)


def least_fillet(thickness):
    """Table J2.4, by the lesser of its inch and millimetre figures."""
    rows = ((1 / 4, 3 / 25.4), (13 / 25.4, 3 / 16), (3 / 4, 6 / 25.4), (inf, 5 / 16))
    return next(size for most, size in rows if thickness <= most)
