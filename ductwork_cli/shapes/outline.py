"""A shape's properties from its outline alone: rectangles, with no fillets."""

from .profiles import profile_of

# A rectangle's torsion constant is (b − 0.63 t) t³/3, since little shear flows near its ends.
_TORSION_END_LOSS = 0.63


def _flat_bar_properties(d: float, t: float) -> dict[str, float]:
    return {
        "area": d * t,
        "y": d / 2,
        "Ix": t * d**3 / 12,
        "Iy": d * t**3 / 12,
        "Zx": t * d**2 / 4,
        "J": (d - _TORSION_END_LOSS * t) * t**3 / 3,
        "Cw": profile_of("FB").warping_constant(d=d, bf=t, tf=0.0, tw=t),
    }


def _plastic_modulus_with_one_flange(d: float, bf: float, tf: float, tw: float) -> float:
    """Return Zx of a tee or an angle, about the axis that halves its area."""
    web_height = d - tf
    area = bf * tf + web_height * tw
    if bf * tf >= area / 2:  # the axis lies in the flange
        face_to_axis = area / (2 * bf)
        of_flange = bf * (face_to_axis**2 + (tf - face_to_axis) ** 2) / 2
        of_web = web_height * tw * (tf + web_height / 2 - face_to_axis)
    else:
        toe_to_axis = area / (2 * tw)
        of_flange = bf * tf * (d - toe_to_axis - tf / 2)
        of_web = tw * (toe_to_axis**2 + (web_height - toe_to_axis) ** 2) / 2
    return of_flange + of_web


def from_outline(family: str, d: float, bf: float, tf: float, tw: float) -> dict[str, float]:
    """Return an open shape's area, y, Ix, Iy, Zx, J and Cw, in inches, by those names."""
    if family == "FB":
        return _flat_bar_properties(d, tw)
    profile = profile_of(family)
    flanges = profile.flanges
    web_height = d - flanges * tf
    web_area = web_height * tw
    flange_area = flanges * bf * tf  # of both, if there are two
    area = flange_area + web_area
    face_to_web_centre = tf + web_height / 2

    if flanges == 2:
        y = d / 2
        Zx = bf * tf * (d - tf) + tw * web_height**2 / 4
    else:
        y = (bf * tf**2 / 2 + web_area * face_to_web_centre) / area
        Zx = _plastic_modulus_with_one_flange(d=d, bf=bf, tf=tf, tw=tw)

    Ix_of_flanges = flange_area * (tf**2 / 12 + (y - tf / 2) ** 2)
    Ix_of_web = web_area * (web_height**2 / 12 + (face_to_web_centre - y) ** 2)

    Iy = (flanges * tf * bf**3 + web_height * tw**3) / 12
    if not profile.symmetric:  # the web stands at one edge of the flanges
        web_offset = (bf - tw) / 2
        Iy += flange_area * web_height * tw / area * web_offset**2

    return {
        "area": area,
        "y": y,
        "Ix": Ix_of_flanges + Ix_of_web,
        "Iy": Iy,
        "Zx": Zx,
        "J": (flanges * (bf - _TORSION_END_LOSS * tf) * tf**3 + web_height * tw**3) / 3,
        "Cw": profile.warping_constant(d=d, bf=bf, tf=tf, tw=tw),
    }
