"""Yield stress and modulus at temperature, from published curves."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, exp, let, minimum, solved, value_of
from ductwork_cli.mechanics.units import ksi

# Type 304 by ASME BPVC Section II, Part D, Tables Y-1 and TM-1.
_304_FAHRENHEIT = (70, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000)
_304_YIELD_KSI = (30.0, 30.0, 25.0, 22.4, 20.7, 19.4, 18.4, 17.6, 16.9, 16.2, 15.5)
_304_MODULUS_KSI = (28300, 28100, 27600, 27000, 26500, 25800, 25300, 24800, 24100, 23500, 22800)
STAINLESS_MODULUS = f"{_304_MODULUS_KSI[0]} ksi"


class RetentionFactors(NamedTuple):
    """The parts of its cold yield stress and modulus that a hot steel keeps."""

    ky: Num
    kE: Num


def retention_factors(fahrenheit: Num) -> RetentionFactors:
    """The parts of yield and modulus left in rolled steel, by NIST TN 1907. Creep is left out."""
    celsius = (value_of(fahrenheit) - 32) / 1.8
    rise = solved("ΔT", max(celsius - 20, 0.0), "number", "T in °C, less 20", fahrenheit)
    ky = 0.09 + 0.91 * exp(-0.5 * (rise / 588) ** 7.514 - 0.5 * rise / 676)
    kE = exp(-0.5 * (rise / 639) ** 3.768 - 0.5 * rise / 1650)
    return RetentionFactors(
        ky=let("k_y", ky, note="NIST TN 1907"), kE=let("k_E", kE, note="NIST TN 1907")
    )


def hot_stainless(fahrenheit: Num, cold: Steel) -> Steel:
    """A stainless steel at this temperature, by ASME II-D Tables Y-1 and TM-1.

    A weaker steel than 304, such as 304L, falls in proportion. A stronger one is held to 304.
    """

    def when_hot(symbol: str, cold_value: Num, table_ksi: Sequence[float]) -> Num:
        cold_304 = table_ksi[0]
        hot_304 = np.interp(value_of(fahrenheit), _304_FAHRENHEIT, table_ksi)
        note = "304 stainless, ASME II-D"
        part_left = solved(symbol, hot_304 / cold_304, "number", note, fahrenheit)
        return part_left * minimum(cold_value, ksi(cold_304))

    return Steel(
        Fy=when_hot("k_y", cold.Fy, _304_YIELD_KSI), E=when_hot("k_E", cold.E, _304_MODULUS_KSI)
    )
