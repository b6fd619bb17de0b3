"""Nominal strengths of one stiffener, by AISC 360-22. Depths run from the outer flange."""

from math import pi, sqrt
from types import SimpleNamespace

from tests.oracles.rader_1986.shapes import shape

# Tables B4.1a and E7.1: the coefficient of the limiting slenderness, c1 and c2.
STIFFENED, BOX_WALL, UNSTIFFENED = (1.49, 0.18, 1.31), (1.40, 0.20, 1.38), (0.56, 0.22, 1.49)


def effective_width(b, t, steel, stress, element=STIFFENED):
    """E7.1."""
    coefficient, c1, c2 = element
    limit = coefficient * sqrt(steel.e / steel.fy)
    if b / t <= limit * sqrt(steel.fy / stress):
        return b
    root = sqrt((c2 * limit / (b / t)) ** 2 * steel.fy / stress)
    return min(b * (1 - c1 * root) * root, b)


def column_stress(fy, elastic):
    """E3-2 and E3-3."""
    return 0.658 ** (fy / elastic) * fy if fy / elastic <= 2.25 else 0.877 * elastic


def interaction(axial, bending):
    """H1-1a and H1-1b."""
    return axial + 8 / 9 * bending if axial >= 0.2 else axial / 2 + bending


def shear_coefficients(slenderness, kv, steel):
    """Cv1 of G2.1 and Cv2 of G2.2."""
    root = sqrt(kv * steel.e / steel.fy)
    cv1 = min(1.10 * root / slenderness, 1)
    return cv1, cv1 if slenderness <= 1.37 * root else 1.51 * (root / slenderness) ** 2


def between(x, start, end, first, last):
    return first - (first - last) * (x - start) / (end - start)


def web_depth(s):
    """The fillets are not deducted, which is on the safe side."""
    return s["d"] - s["tf"] * (1 if s["family"] == "WT" else 2)


def outstand(s):
    return s["bf"] / (1 if s["family"] == "C" else 2)


def flange_buckling(s, steel, full, onset, modulus, limit):
    """F3.2 and F4.3, from the moment `full` down to `onset` at the slenderness `limit`."""
    slenderness, compact = outstand(s) / s["tf"], 0.38 * sqrt(steel.e / steel.fy)
    if slenderness <= compact:
        return full
    if slenderness <= limit:
        return between(slenderness, compact, limit, full, onset)
    return 0.9 * steel.e * web_restraint(s) * modulus / slenderness**2


def web_restraint(s):
    """kc."""
    return min(max(4 / sqrt(web_depth(s) / s["tw"]), 0.35), 0.76)


def lateral_buckling(steel, unbraced, lp, radius, torsion, full, fl, modulus):
    """F2-2 to F2-6, and F4-2 to F4-8, which have the same form. `torsion` is Jc/(S ho)."""
    e = steel.e
    lr = 1.95 * radius * e / fl * sqrt(torsion + sqrt(torsion**2 + 6.76 * (fl / e) ** 2))
    if unbraced <= lp:
        return full, "braced"
    if unbraced <= lr:
        return between(unbraced, lp, lr, full, fl * modulus), "inelastic"
    squared = (unbraced / radius) ** 2
    return min(pi**2 * e / squared * sqrt(1 + 0.078 * torsion * squared) * modulus, full), "elastic"


def rolled_moment(s, steel, unbraced):
    """F2 and F3: a W or a channel alone, with Cb = 1."""
    fy, root = steel.fy, sqrt(steel.e / steel.fy)
    sx, ho, plastic = 2 * s["Ix"] / s["d"], s["d"] - s["tf"], steel.fy * s["Zx"]
    c = ho / 2 * sqrt(s["Iy"] / s["Cw"]) if s["family"] == "C" else 1
    rts = sqrt(sqrt(s["Iy"] * s["Cw"]) / sx)
    lp = 1.76 * sqrt(s["Iy"] / s["area"]) * root
    torsion = s["J"] * c / (sx * ho)
    lateral, regime = lateral_buckling(steel, unbraced, lp, rts, torsion, plastic, 0.7 * fy, sx)
    local = flange_buckling(s, steel, plastic, 0.7 * fy * sx, sx, root)
    return (local, "F3 flange") if local < lateral else (lateral, f"F2 {regime}")


def built_up_moment(m):
    """F4 with Rpc = Rpt = Cb = 1: a tee or W with its plate, the outer flange in compression."""
    s, fy, e = m.shape, m.steel.fy, m.steel.e
    sxc, sxt = m.inertia / m.centroid, m.inertia / (s["d"] + m.t - m.centroid)
    fl = 0.7 * fy if sxt / sxc >= 0.7 else max(fy * sxt / sxc, 0.5 * fy)
    aw = 2 * max(m.centroid - s["tf"], 0) * s["tw"] / (s["bf"] * s["tf"])
    rt = s["bf"] / sqrt(12 * (1 + aw / 6))
    iyc, iy = s["tf"] * s["bf"] ** 3 / 12, s["Iy"] + m.t * m.strip**3 / 12
    j = s["J"] + m.strip * m.t**3 / 3 if iyc / iy > 0.23 else 0
    ho, lp = m.arm, 1.1 * rt * sqrt(e / fy)
    lateral, regime = lateral_buckling(
        m.steel, m.unbraced, lp, rt, j / (sxc * ho), fy * sxc, fl, sxc
    )
    limit = sqrt(e / fy)  # Table B4.1b, case 10: the flange is rolled
    states = (
        (lateral, f"F4 {regime}" + (" with J" if j else "")),
        (flange_buckling(s, m.steel, fy * sxc, fl * sxc, sxc, limit), "F4 flange"),
        (fy * sxt, "F4 tension"),
    )
    return min(states, key=lambda state: state[0])


def moments(m):
    """(Mn, limit state) with the outer flange in compression, and with the plate."""
    s = m.shape
    outer, plate = [], []
    if s["family"] != "C":
        farthest = max(m.centroid, s["d"] + m.t - m.centroid)
        outer.append(built_up_moment(m))
        plate.append((m.steel.fy * m.inertia / farthest, "first yield"))
    if s["family"] != "WT":
        outer.append(rolled_moment(s, m.own_steel, m.unbraced))
        plate.append(rolled_moment(s, m.own_steel, 0))
    return max(outer), max(plate)


def compression(m):
    """(Pn, limit state) by E3, E4(d) and E7."""
    s, steel = m.shape, m.steel
    flexural = pi**2 * steel.e * m.inertia / (m.area * m.length**2)
    to_centroid = s["d"] + m.t / 2 - m.y
    to_shear_centre = s["d"] + m.t / 2 - s["tf"] / 2 if s["family"] == "WT" else to_centroid
    warping = s["Cw"] + s["Iy"] * to_shear_centre**2
    twisting = pi**2 * steel.e * warping / m.unbraced**2 + steel.e * 11200 / 29000 * s["J"]
    torsional = twisting / (s["Ix"] + s["Iy"] + s["area"] * to_centroid**2)
    fn = column_stress(steel.fy, min(flexural, torsional))
    h, b = web_depth(s), outstand(s)
    lost = (h - effective_width(h, s["tw"], steel, fn)) * s["tw"]
    outstands = 4 if s["family"] == "W" else 2
    lost += outstands * (b - effective_width(b, s["tf"], steel, fn, UNSTIFFENED)) * s["tf"]
    return fn * (m.area - lost), "E7" if lost else "E3" if flexural < torsional else "E4"


def stiffener(name, t, spacing, length, unbraced, plate, steel, bearing):
    s = shape(name)
    strip = 12 * t if bearing else min(effective_width(spacing, t, plate, plate.fy), length / 4)
    y = s["y"] if s["family"] == "WT" else s["d"] / 2
    area = s["area"] + strip * t
    centroid = (s["area"] * y + strip * t * (s["d"] + t / 2)) / area
    inertia = s["Ix"] + s["area"] * (centroid - y) ** 2
    inertia += strip * t * (t**2 / 12 + (s["d"] + t / 2 - centroid) ** 2)
    m = SimpleNamespace(
        shape=s,
        t=t,
        length=length,
        unbraced=min(unbraced or length, length),
        own_steel=steel,
        steel=steel._replace(fy=min(steel.fy, plate.fy)),
        strip=strip,
        y=y,
        area=area,
        centroid=centroid,
        offset=s["d"] + t - centroid,  # from the inside of the plate
        arm=s["d"] + t / 2 - s["tf"] / 2,  # between the flanges
        inertia=inertia,
        ei=steel.e * inertia,
        about_face=s["Ix"] + s["area"] * (s["d"] - y) ** 2,
    )
    (m.outer, m.outer_state), (m.plate, _) = moments(m)
    m.compression, m.compression_state = compression(m)
    m.tension = m.steel.fy * area  # D2-1
    cv1, _ = shear_coefficients(web_depth(s) / s["tw"], 5.34, steel)
    m.shear = 0.6 * steel.fy * s["d"] * s["tw"] * cv1  # G2-1
    return m
