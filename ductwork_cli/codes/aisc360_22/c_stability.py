"""Second-order effects, by the direct analysis method of AISC 360-22 C2 and Appendix 8.

A frame's `stability_index` is its gravity load over the load at which it would buckle in sway,
P Δ/(H L), from a first-order analysis at full stiffness.
"""

from math import inf

from ductwork_cli.codes.design_method import DesignMethod
from ductwork_cli.mechanics.terms import Num, let, value_of, where

NOTIONAL_LOAD_RATIO = 0.003  # of the gravity load: 0.002, and 0.001 more in place of τb
REDUCED_STIFFNESS = 0.8  # of EI, C2.3
_R_M = 0.85  # allows for the curvature of the columns
# A frame that cannot stand gets a huge but finite sway, so that every member fails by number.
_UNSTABLE_LOAD_RATIO = 0.999999
_UNSTABLE_AMPLIFIER = 1e6


def drift_amplifier(stability_index: Num) -> Num:
    """The factor on first-order drift, by AISC 360-22 A-8-6 at full stiffness and service load."""
    return _sway_amplifier("B_d", stability_index / _R_M, "A-8-6, with RM = 0.85")


def b2_amplifier(stability_index: Num, method: DesignMethod) -> Num:
    """The factor B2 on sway moments, by AISC 360-22 A-8-6 at the reduced stiffness of C2.3."""
    load_ratio = method.alpha * stability_index / (_R_M * REDUCED_STIFFNESS)
    return _sway_amplifier("B_2", load_ratio, "A-8-6; 0.68 is RM = 0.85 at 0.8 EI")


def _sway_amplifier(symbol: str, load_ratio: Num, note: str) -> Num:
    stable = value_of(load_ratio) < _UNSTABLE_LOAD_RATIO
    return let(symbol, where(stable, 1 / (1 - load_ratio), _UNSTABLE_AMPLIFIER), note=note)


def b1_amplifier(compression: Num, euler: Num, method: DesignMethod) -> Num:
    """The factor B1 on a member's moments, by AISC 360-22 A-8-3.

    Cm is 1, since the load is transverse. B1 is infinite at or above the `euler` load.
    """
    load_ratio = method.alpha * compression / euler
    amplifier = where(load_ratio < 1, 1 / (1 - load_ratio), inf)
    return let("B_1", amplifier, note="second-order effect, A-8-3")
