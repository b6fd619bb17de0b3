"""A long plate bending between stiffeners.

After Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, 2nd ed., section 3, whose equation
numbers these are. His parameter u measures the membrane force N in a strip of span s: u² = N s²/4D.
"""

from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.terms import (
    FloatOrArray,
    Num,
    after,
    let,
    sinh,
    solved,
    tanh,
    traced,
    value_of,
    where,
)

# Below this u the closed forms cancel to noise, and their series take over.
_SMALL_U = 0.3
_LARGE_U = 300.0  # u/sinh u is nothing by here, and sinh would soon overflow
_END_PANEL_DEFLECTION = 185.0  # fixed at one edge, hinged at the other: q s⁴ / (185 D)


class Strip(NamedTuple):
    """The largest stresses in a strip of plate, in psi, and its deflection. All are magnitudes."""

    membrane: Num
    bending: Num
    deflection: Num


def rigidity(thickness: Num, E: Num, poisson: Num) -> Num:
    """The flexural rigidity D of a plate, in lb·in."""
    value = E * thickness**3 / (12 * (1 - poisson**2))
    return let("D", value, "moment", "flexural rigidity of the plate")


def _clipped(u: Num, largest: float | None = None) -> Num:
    """u, kept to where the closed forms are sound, for an array on which both branches are run.

    A term is left as it is, since only the branch that applies is printed.
    """
    if traced(u):
        return u
    clipped: Num = np.clip(value_of(u), _SMALL_U, largest)
    return clipped


def stretch_function(u: Num) -> Num:
    """The right side of Equation 15, which equals 1/λ² at the true u. λ is the load parameter."""
    series = (1 / 140 - u**2 / 700 + u**4 / 4620) / u**2
    v = _clipped(u)
    exact = (
        27 / (4 * v**8)
        + 9 / (8 * v**6)
        - 81 / (16 * v**7 * tanh(v))
        - 27 * (1 / tanh(v) ** 2 - 1) / (16 * v**6)
    )
    return where(value_of(u) < _SMALL_U, series, exact)


def membrane_parameter(load_parameter: FloatOrArray) -> np.ndarray:
    """The root u of Equation 15. `load_parameter` is (1 − ν²) q s⁴ / (E t⁴); zero gives zero."""
    target = np.maximum(load_parameter, 1e-12)
    # Start from the lesser of the two asymptotes, then take Newton steps on the logarithms.
    u = np.minimum(target / 140**0.5, (9 / 8 * target**2) ** (1 / 6))
    nudge = 1.001  # of u, for the slope
    for _ in range(4):
        at_u, at_nudged = np.log(value_of(stretch_function(np.array([u, u * nudge]))))
        error = at_u + 2 * np.log(target)
        u = u * np.exp(-error * np.log(nudge) / (at_nudged - at_u))
    return np.where(load_parameter == 0, 0.0, u)


def _moment_factor(u: Num) -> Num:
    """ψ1: the edge moment of a held strip, over that with no membrane force."""
    series = 1 - u**2 / 15 + 2 * u**4 / 315
    v = _clipped(u)
    exact = 3 * (v - tanh(v)) / (v**2 * tanh(v))
    return let("ψ_1", where(value_of(u) < _SMALL_U, series, exact), note="Timoshenko Eq. 13")


def _deflection_factor(u: Num) -> Num:
    """f1: the deflection of a held strip, over that with no membrane force."""
    series = 1 - u**2 / 10 + 17 * u**4 / 1680
    v = _clipped(u)
    bounded = _clipped(u, _LARGE_U)
    exact = 24 / v**4 * (v**2 / 2 + bounded / sinh(bounded) - v / tanh(v))
    factor = where(value_of(u) < _SMALL_U, series, exact)
    return let("f_1", factor, note="relief by the membrane force")


def held_strip(load: Num, span: Num, thickness: Num, E: Num, poisson: Num) -> Strip:
    """The stresses and deflection of an interior panel under a uniform pressure.

    Both its edges are fixed and held apart, so it also acts as a membrane.
    """
    q = abs(load)
    parameter = let("λ", (1 - poisson**2) * q / E * (span / thickness) ** 4, note="load parameter")
    root = membrane_parameter(value_of(parameter))
    u = solved("u", root, "number", "root, by iteration", parameter)
    if traced(u) and value_of(u) > 0:
        proof = stretch_function(u) * parameter**2
        u = after(u, let("U", proof, note="confirms u if equal to 1; Timoshenko Eq. 15"))

    membrane = E * u**2 / (3 * (1 - poisson**2)) * (thickness / span) ** 2
    bending = q / 2 * (span / thickness) ** 2 * _moment_factor(u)
    deflection = q * span**4 / (384 * rigidity(thickness, E, poisson)) * _deflection_factor(u)
    return Strip(
        membrane=let("σ_1", membrane, "stress", "membrane stress, Eq. 16"),
        bending=let("σ_2", bending, "stress", "bending stress, Eq. 17"),
        deflection=let("δ", deflection, "size", "deflection, Eq. 18"),
    )


def end_span_by_stress(load: Num, thickness: Num, allowable: Num) -> Num:
    """The longest end panel within this stress. It has no membrane action, so its moment is q s²/8."""
    span = thickness * (4 * allowable / (3 * abs(load))) ** 0.5
    return let("s_max", span, "size", "span at which q s²/8 reaches the stress limit")


def end_span_by_deflection(load: Num, flexural_rigidity: Num, span_ratio: Num) -> Num:
    """The longest end panel that deflects no more than its span over `span_ratio`."""
    span = (_END_PANEL_DEFLECTION * flexural_rigidity / (abs(load) * span_ratio)) ** (1 / 3)
    return let("s_max", span, "size", "span at which q s⁴/(185 D) reaches s/n")


def end_span_by_sag(load: Num, flexural_rigidity: Num, sag: Num) -> Num:
    """The longest end panel that deflects no more than `sag`."""
    span = (_END_PANEL_DEFLECTION * flexural_rigidity * sag / abs(load)) ** (1 / 4)
    return let("s_max", span, "size", "span at which q s⁴/(185 D) reaches the limit")
