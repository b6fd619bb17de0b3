"""The 1978 buckling formulas, for steel whose modulus is under 29,000 ksi."""

from __future__ import annotations

from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, value_of
from ductwork_cli.mechanics.units import ksi

LOWER_MODULUS = "lower_modulus", "Buckling with the lower modulus"


def softening(steel: Steel) -> Num | None:
    """E/29,000 ksi, if it is lower by enough to matter.

    The 1978 buckling formulas have 29,000 ksi built in. Dividing every stress and force by this
    ratio gives a similar member of that modulus, to which they apply.
    """
    ratio = steel.E / ksi(29_000)
    return let("k_m", ratio, note="modulus over 29,000 ksi") if value_of(ratio) < 0.98 else None


def similar_steel(steel: Steel, ratio: Num) -> Steel:
    return Steel(
        let("F_ye", steel.Fy / ratio, "stress", "yield stress, scaled for the modulus"),
        steel.E / ratio,
    )
