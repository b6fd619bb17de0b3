"""The 1978 buckling formulas, for steel whose modulus is under 29,000 ksi.

Those formulas have 29,000 ksi built in. Dividing every stress and force by E/29,000 ksi gives a
similar member that has that modulus, and to which they apply.
"""

from __future__ import annotations

from ductwork_cli.checks.limit import LimitName
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, value_of
from ductwork_cli.mechanics.units import ksi

LOWER_MODULUS = LimitName("lower_modulus", "Buckling with the lower modulus")
MODULUS_OF_1978 = ksi(29_000)
_NEAR_ENOUGH = 0.98  # a modulus of at least this part of it needs no further check


def modulus_ratio(steel: Steel) -> Num | None:
    """Gives E/29,000 ksi, or None if the modulus is not lower by enough to matter."""
    ratio = steel.E / MODULUS_OF_1978
    if value_of(ratio) >= _NEAR_ENOUGH:
        return None
    return let("k_m", ratio, note="modulus over 29,000 ksi")


def similar_steel(steel: Steel, ratio: Num) -> Steel:
    """The steel with its yield stress and its modulus both divided by `ratio`."""
    Fy = let("F_ye", steel.Fy / ratio, "stress", "yield stress, scaled for the modulus")
    return Steel(Fy=Fy, E=steel.E / ratio)
