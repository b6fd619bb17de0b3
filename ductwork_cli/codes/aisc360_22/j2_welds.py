"""AISC 360-22 J2: fillet welds. A fillet's `size` is its leg, and `electrode` is FEXX."""

from __future__ import annotations

import numpy as np

from ductwork_cli.codes.design_method import WELD_METAL, DesignMethod
from ductwork_cli.mechanics.terms import Constant, Num, let, minimum, value_of, where
from ductwork_cli.mechanics.units import MM, inches

_ROUNDING = 1 + 1e-9  # keeps a thickness that is exactly on a limit from slipping across it
# Table J2.4: the thicknesses up to which each size serves. The last size serves beyond them.
_THICKNESS_LIMITS = np.array([0.25, 13 * MM, 0.75]) * _ROUNDING
_LEAST_SIZES = np.array([3 * MM, 3 / 16, 6 * MM, 5 / 16])


def least_size(thinner: Num) -> Num:
    """The least fillet for the `thinner` of the parts joined, by AISC 360-22 Table J2.4.

    It is the lesser of the table's inch and millimetre figures.
    """
    row = np.searchsorted(_THICKNESS_LIMITS, value_of(thinner))
    size = _LEAST_SIZES[row]
    return size if np.ndim(size) else Constant(size, "size")


def largest_size(edge: Num) -> Num:
    """The largest fillet along an `edge` of this thickness, by AISC 360-22 J2.2b(b)."""
    is_thin = value_of(edge) * _ROUNDING < 0.25
    return where(is_thin, edge, edge - inches(1 / 16))


def _weld_metal(size: Num, electrode: Num) -> Num:
    return let("r_w", 0.6 * electrode * 0.707 * size, "force per length", "one fillet, J2.4")


def fillet_strength(method: DesignMethod, size: Num, electrode: Num) -> Num:
    """The available strength of one fillet's weld metal, in lb/in, by AISC 360-22 J2.4.

    Use it where the base metal has a check of its own.
    """
    strength = method.available(_weld_metal(size, electrode), WELD_METAL)
    return let("r_a", strength, "force per length", "available strength of one fillet")


def fillet_capacity(method: DesignMethod, size: Num, electrode: Num, base: Num) -> Num:
    """The available strength of one fillet or its base metal, whichever is less, in lb/in.

    It is by AISC 360-22 J2.4 and J4.2, with no credit for the load's direction. `base` is Fy t of
    the metal that is sheared beside this one fillet.
    """
    weld_metal = _weld_metal(size, electrode)
    base_metal = let("r_BM", 0.6 * base, "force per length", "base metal in shear, J4.2")
    strength = minimum(method.available(weld_metal, WELD_METAL), method.available(base_metal))
    return let("r_a", strength, "force per length", "available strength of one fillet")
