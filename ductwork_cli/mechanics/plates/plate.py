"""A long plate bending between stiffeners.

After Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, 2nd ed., section 3.
"""

from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.terms import (
    Num,
    Plain,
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
_END_PANEL_DEFLECTION = 185.0  # fixed at one edge, hinged at the other: q s⁴ / (185 D)


class Strip(NamedTuple):
    membrane: Num
    bending: Num
    deflection: Num


def rigidity(thickness: Num, E: Num, poisson: Num) -> Num:
    value = E * thickness**3 / (12 * (1 - poisson**2))
    return let("D", value, "moment", "flexural rigidity of the plate")


def stretch_function(u: Num) -> Num:
    """The right side of Equation 15."""
    series = (1 / 140 - u**2 / 700 + u**4 / 4620) / u**2
    v = u if traced(u) else np.clip(value_of(u), _SMALL_U, None)
    exact = (
        27 / (4 * v**8)
        + 9 / (8 * v**6)
        - 81 / (16 * v**7 * tanh(v))
        - 27 * (1 / tanh(v) ** 2 - 1) / (16 * v**6)
    )
    return where(value_of(u) < _SMALL_U, series, exact)


def membrane_parameter(load_parameter: Plain) -> Plain:
    """Solve Equation 15 for u. `load_parameter` is (1 − ν²) q s⁴ / (E t⁴); zero gives zero."""
    target = np.maximum(load_parameter, 1e-12)
    # Start from the lesser of the two asymptotes, then take Newton steps on the logarithms.
    u = np.minimum(target / 140**0.5, (9 / 8 * target**2) ** (1 / 6))
    for _ in range(4):
        here, beside = np.log(value_of(stretch_function(np.array([u, u * 1.001]))))
        u = u * np.exp(-(here + 2 * np.log(target)) * np.log(1.001) / (beside - here))
    return np.where(load_parameter == 0, 0.0, u)


def held_strip(load: Num, span: Num, thickness: Num, E: Num, poisson: Num) -> Strip:
    """An interior panel: both edges fixed and held apart, so that it also acts as a membrane."""
    q = abs(load)
    parameter = let(
        "λ",
        (1 - poisson**2) * q / E * (span / thickness) ** 4,
        note="load parameter",
    )
    u = solved(
        "u", membrane_parameter(value_of(parameter)), "number", "root, by iteration", parameter
    )
    if traced(u) and value_of(u) > 0:
        proof = let(
            "U",
            stretch_function(u) * parameter**2,
            note="confirms u if equal to 1; Timoshenko Eq. 15",
        )
        u = after(u, proof)
    small = value_of(u) < _SMALL_U
    v = u if traced(u) else np.clip(value_of(u), _SMALL_U, 300.0)
    w = u if traced(u) else np.clip(value_of(u), _SMALL_U, None)
    psi = where(small, 1 - u**2 / 15 + 2 * u**4 / 315, 3 * (w - tanh(w)) / (w**2 * tanh(w)))
    shape = where(
        small, 1 - u**2 / 10 + 17 * u**4 / 1680, 24 / w**4 * (w**2 / 2 + v / sinh(v) - w / tanh(w))
    )
    membrane = E * u**2 / (3 * (1 - poisson**2)) * (thickness / span) ** 2
    bending = q / 2 * (span / thickness) ** 2 * let("ψ_1", psi, note="Timoshenko Eq. 13")
    sag = (
        q
        * span**4
        / (384 * rigidity(thickness, E, poisson))
        * let("f_1", shape, note="relief by the membrane force")
    )
    return Strip(
        let("σ_1", membrane, "stress", "membrane stress, Eq. 16"),
        let("σ_2", bending, "stress", "bending stress, Eq. 17"),
        let("δ", sag, "size", "deflection, Eq. 18"),
    )


def end_span_by_stress(load: Num, thickness: Num, allowable: Num) -> Num:
    """An end panel has no membrane action, and its moment is q s²/8."""
    span = thickness * (4 * allowable / (3 * abs(load))) ** 0.5
    return let("s_max", span, "size", "span at which q s²/8 reaches the stress limit")


def end_span_by_deflection(load: Num, flexural_rigidity: Num, span_ratio: Num) -> Num:
    span = (_END_PANEL_DEFLECTION * flexural_rigidity / (abs(load) * span_ratio)) ** (1 / 3)
    return let("s_max", span, "size", "span at which q s⁴/(185 D) reaches s/n")


def end_span_by_sag(load: Num, flexural_rigidity: Num, sag: Num) -> Num:
    span = (_END_PANEL_DEFLECTION * flexural_rigidity * sag / abs(load)) ** (1 / 4)
    return let("s_max", span, "size", "span at which q s⁴/(185 D) reaches the limit")
