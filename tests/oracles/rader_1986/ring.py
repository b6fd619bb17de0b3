"""Stiffener rings (§4, §5, §7). Forces in kips, lengths in inches."""

from itertools import product
from math import cos, inf, pi, sin, sqrt, tan
from types import SimpleNamespace

from tests.oracles.rader_1986.loads import LEFT, RIGHT, gravity_load, ring_cases
from tests.oracles.rader_1986.shapes import series, shape

INCREASE = {"normal": 1, "wind_seismic": 4 / 3, "excursion": 5 / 3}
EULER_INCREASE = {"normal": 1, "wind_seismic": 4 / 3, "excursion": 23 / 12}
STATIONS = 48  # finds the largest deflection to about 0.1%


def member(d, n, name, bearing):
    """§4.1: the rolled shape with its strip of plate. y is measured from the outer flange."""
    s, t = shape(name), d["thickness"][n]
    tee = s["family"] == "WT"
    y = s["y"] if tee else s["d"] / 2
    strip = t * (12 * t if bearing else 1.5 * t * sqrt(d["plate_modulus"] / d["plate_yield"]))
    area = s["area"] + strip
    centroid = (s["area"] * y + strip * (s["d"] + t / 2)) / area
    inertia = s["Ix"] + s["area"] * (centroid - y) ** 2
    inertia += strip * (t**2 / 12 + (s["d"] + t / 2 - centroid) ** 2)
    web = ((s["d"] if tee else s["d"] / 2) - s["tf"]) / 3
    flange = s["bf"] * s["tf"]
    length = 12 * d["sides"][n]
    return SimpleNamespace(
        shape=s,
        t=t,
        length=length,
        unbraced=min(d["unbraced"][n] or length, length),
        continuous=d["weld"][n] == "continuous",
        area=area,
        inertia=inertia,
        ei=d["stiffener_modulus"] * inertia,
        outer=centroid,
        inner=s["d"] - centroid,
        face=s["d"] + t - centroid,
        flange=flange,
        outstand=s["bf"] / s["tf"] / (1 if s["family"] == "C" else 2),
        rt=sqrt((flange * s["bf"] ** 2 + web * s["tw"] ** 3) / 12 / (flange + web * s["tw"])),
        about_plate=s["Ix"] + s["area"] * (s["d"] - y + t / 2) ** 2,
    )


def end_moments(members, fixed):
    """§5.1.1.1 by slope-deflection: (Mij, Mji) of each member, clockwise positive."""
    k = [2 * m.ei / m.length for m in members]
    # Joint n is where member n starts. Gauss-Seidel at least halves the error each sweep.
    phi = [0.0] * 4
    for _ in range(20):
        for n in range(4):
            unbalanced = fixed[n] - fixed[n - 1] - k[n] * phi[n - 3] - k[n - 1] * phi[n - 1]
            phi[n] = unbalanced / (2 * (k[n] + k[n - 1]))
    return [
        (-fixed[n] + k[n] * (2 * phi[n] + phi[n - 3]), fixed[n] + k[n] * (2 * phi[n - 3] + phi[n]))
        for n in range(4)
    ]


def moments(m, w, mi, mj):
    """§5.1.1.2: the moments at both ends and at the point of zero shear, if there is one."""
    shear = w * m.length / 2 - (mi + mj) / m.length
    inside = [mi + shear**2 / (2 * w)] if w and 0 < shear / w < m.length else []
    return [mi, -mj, *inside]


def gradient_factor(m, along):
    """Cb of §5.1.3."""
    small, large = sorted((along[0], -along[1]), key=abs)
    if m.unbraced < m.length or large == 0 or max(map(abs, along)) > abs(large):
        return 1
    return min(1.75 + 1.05 * small / large + 0.3 * (small / large) ** 2, 2.3)


def inward_allowables(d, m, fa, cb):
    """§4.2.2.1, as fractions of yield: (outer flange in compression, fibres in tension)."""
    s, fy = m.shape, d["stiffener_yield"]
    root = sqrt(fy)
    short = m.unbraced <= 76 * s["bf"] / root
    depth_over_flange = (s["d"] + m.t) / m.flange
    web_limit = 257 if fa / fy > 0.16 else 640 * (1 - 3.74 * max(fa, 0) / fy)
    if (
        s["family"] != "C"
        and m.continuous
        and d["plate_yield"] >= fy
        and s["d"] / s["tw"] <= web_limit / root
        and short
        and m.unbraced <= 20000 / (depth_over_flange * fy)
    ):
        both = 0.66 if m.outstand <= 65 / root else 0.79 - 0.002 * m.outstand * root
        return both, both
    if short:
        return 0.6, 0.6
    slenderness = m.unbraced / m.rt
    if s["family"] == "C":
        fb = 12000 * cb / (m.unbraced * depth_over_flange)
    elif slenderness <= sqrt(510000 * cb / fy):
        fb = (2 / 3 - fy * slenderness**2 / (1530000 * cb)) * fy
    else:
        fb = 170000 * cb / slenderness**2
    return min(fb / fy, 0.6), 0.6


def column_allowables(d, m, k):
    """Fa and F'e, AISC 1978 formulas 1.5-1 and 1.5-2."""
    e, fy = d["stiffener_modulus"], d["stiffener_yield"]
    slenderness = k * m.length / sqrt(m.inertia / m.area)
    euler = 12 * pi**2 * e / (23 * slenderness**2)
    z = slenderness / sqrt(2 * pi**2 * e / fy)
    return (euler if z > 1 else (1 - z**2 / 2) * fy / (5 / 3 + 3 * z / 8 - z**3 / 8)), euler


def stress_ratios(d, m, rigid, condition, along, p):
    """§5.3 and §5.4. Positive moment compresses the outer flange."""
    fy, fyp = d["stiffener_yield"], d["plate_yield"]
    fa = p / m.area

    def allow(fraction, steel=fy):
        return min(fraction * INCREASE[condition], 1) * steel

    outer, tension = inward_allowables(d, m, fa, gradient_factor(m, along) if rigid else 1)

    positive, negative = max(*along, 0), -min(*along, 0)
    push, pull = max(fa, 0), max(-fa, 0)
    column, euler = column_allowables(d, m, 1.2 if rigid else 1)
    axial = push / (column * INCREASE[condition])
    reserve = 1 - push / (euler * EULER_INCREASE[condition])

    def stress(moment, fibre):
        return moment * fibre / m.inertia

    def beam_column(fibre, largest, at_ends, fraction, fraction_without_cb):
        if axial <= 0.15:  # 1.6-2
            return axial + stress(largest, fibre) / allow(fraction)
        if reserve <= 0:
            return inf
        amplified = (0.85 if rigid else 1) * stress(largest, fibre) / reserve
        return max(
            axial + amplified / allow(fraction_without_cb),  # 1.6-1a
            push / allow(0.6) + stress(at_ends, fibre) / allow(fraction),  # 1.6-1b
        )

    uniform = inward_allowables(d, m, fa, 1)[0]
    stretched = max(
        stress(positive, m.inner) / allow(tension), stress(negative, m.outer) / allow(0.6)
    )
    return {
        "outer flange": beam_column(m.outer, positive, max(*along[:2], 0), outer, uniform),
        "inner edge": beam_column(m.inner, negative, -min(*along[:2], 0), 0.6, 0.6),
        "tension": pull / allow(0.6) + stretched,
        "plate": max(
            (push + stress(negative, m.face)) / allow(0.6, fyp),
            pull / allow(0.6, fyp) + stress(positive, m.face) / allow(tension, fyp),
        ),
    }


def second_order_fixed_moment(m, w, p):
    """§5.5.1; tension is ignored."""
    if p <= 0:
        return w * m.length**2 / 12
    k = sqrt(p / m.ei)
    return w / k**2 * (1 - k * m.length / 2 / tan(k * m.length / 2))


def deflection(m, w, p, mi, mj):
    """§5.5, after Roark and Young, Table 10, cases 2e and 3e."""
    span = m.length
    stations = [span * i / STATIONS for i in range(1, STATIONS)]
    if p <= 0:
        return (
            max(
                abs(
                    w * x * (span**3 - 2 * span * x**2 + x**3) / 24
                    + mi * x * (span - x) * (2 * span - x) / (6 * span)
                    - mj * x * (span**2 - x**2) / (6 * span)
                )
                for x in stations
            )
            / m.ei
        )
    k = sqrt(p / m.ei)
    if k * span >= pi:
        return inf
    half_tan, whole_tan, whole_sin = tan(k * span / 2), tan(k * span), sin(k * span)
    largest = 0
    for x in stations:
        s, c = sin(k * x), cos(k * x)
        from_load = w / k**2 * (half_tan * s + (k * x) ** 2 / 2 + c - 1) - w * span * x / 2
        from_ends = -mi * (s / whole_tan - c - x / span + 1) - mj * (s / whole_sin - x / span)
        largest = max(largest, abs(from_load + from_ends))
    return largest / p


def web_height(d, n):
    corners = (1, 2) if n == RIGHT else (0, 3)
    return 12 * d["sides"][n] - sum(shape(d["angles"][c])["d"] for c in corners)


def web_shear(d, n, spacing):
    """Cv and Fv, AISC 1978 formula 1.10-1."""
    h, fy = web_height(d, n), d["plate_yield"]
    alpha, slenderness = spacing / h, h / d["thickness"][n]
    k = 4 + 5.34 / alpha**2 if alpha < 1 else 5.34 + 4 / alpha**2
    cv = 45000 * k / (fy * slenderness**2)
    if cv > 0.8:
        cv = 190 / slenderness * sqrt(k / fy)
    return cv, min(fy * cv / 2.89, 0.4 * fy)


def girder_rules(d, n, m, spacing, wg):
    """§4.7."""
    h = web_height(d, n)
    alpha = spacing / h
    cv, allowable = web_shear(d, n, spacing)
    beta = 2.4 * wg * d["span"] / (4000 * h * m.t) / allowable
    area = (1 - cv) / 2 * (alpha - alpha**2 / sqrt(1 + alpha**2)) * h * m.t * beta
    return {
        "girder inertia": (h / 50) ** 4 / m.about_plate,
        "girder area": max(area, 0) * d["plate_yield"] / d["stiffener_yield"] / m.shape["area"],
    }


def checks(d, names, bearing=False):
    """Yields (side, {check: ratio}), the cheap checks first so that a search can stop early."""
    rigid = bearing or d["corners"] == "rigid"
    spacing = d["end_spacing"] if bearing else d["spacing"]
    members = [member(d, n, names[n], bearing) for n in range(4)]
    wg = gravity_load(d, names, spacing)
    carried = d["span"] - (0 if bearing else min(spacing[RIGHT], spacing[LEFT]) / 12)
    strut = (wg * carried + d["bracing_weight"]) / 4

    for n, m in enumerate(members):
        if m.outstand > 95 / sqrt(d["stiffener_yield"]):
            yield n, {"slender flange": inf}
        if n in (RIGHT, LEFT):
            yield n, girder_rules(d, n, m, spacing[n], wg)

    for condition, plf, pounds in ring_cases(d, names, spacing, strut):
        w, p = [q / 12000 for q in plf], [q / 1000 for q in pounds]
        limit = d["stiffener_deflection"].get(condition)
        first = second = [(0, 0)] * 4
        if rigid:
            first = end_moments(members, [w[n] * members[n].length ** 2 / 12 for n in range(4)])
        if rigid and limit:
            second = end_moments(members, list(map(second_order_fixed_moment, members, w, p)))
        for n, m in enumerate(members):
            ratios = stress_ratios(d, m, rigid, condition, moments(m, w[n], *first[n]), p[n])
            if limit:
                ratios["deflection"] = deflection(m, w[n], p[n], *second[n]) * limit / m.length
            yield n, ratios


def check_ring(d, names, bearing=False):
    """For each side, the largest ratio of every check."""
    worst = [{}, {}, {}, {}]
    for n, ratios in checks(d, names, bearing):
        for check, ratio in ratios.items():
            worst[n][check] = max(ratio, worst[n].get(check, 0))
    return worst


def ring_weight(d, names):
    return sum(shape(names[n])["weight"] * d["sides"][n] for n in range(4))


def lightest_ring(d, family, depth, bearing=False):
    """Tries every ring in order of weight; None if none passes. Equal side walls are alike."""
    names = series(family, depth)
    if d["sides"][RIGHT] == d["sides"][LEFT]:
        rings = [(top, side, bottom, side) for top, side, bottom in product(names, repeat=3)]
    else:
        rings = product(names, repeat=4)
    for ring in sorted(rings, key=lambda ring: ring_weight(d, ring)):
        if all(max(ratios.values()) <= 1 for _, ratios in checks(d, ring, bearing)):
            return list(ring)
    return None
