"""The sets of codes that a structure may be designed to: a steel code with its load combinations."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .aisc360_22.code import Aisc360
from .aisc_asd.code import AiscAsd1989
from .asce7_22.combinations import (
    ALLOWABLE,
    ALLOWABLE_WITH_ICE,
    SERVICE,
    STRENGTH,
    STRENGTH_WITH_ICE,
    LoadFactors,
)
from .design_method import Asd, Lrfd
from .steel_code import SteelCode

# The values of `basis` in a session file.
LRFD = "aisc-2022-lrfd"
ASD = "aisc-2022-asd"
ASD_1989 = "asd-1989"

# With no increase for wind, as in the sources for support frames and for breech openings.
# The 0.6 against overturning is ours.
_ROWS_1989 = (
    LoadFactors(dead=1.0, live=1.0, snow=1.0),
    LoadFactors(dead=1.0, live=1.0, snow=1.0, wind=1.0),
    LoadFactors(dead=0.6, wind=1.0),
    LoadFactors(dead=1.0, live=1.0, snow=1.0, quake=1.0),
    LoadFactors(dead=0.6, quake=1.0),
)


class CodeSet(NamedTuple):
    """A steel code, and the load combinations that go with it. A row is one combination."""

    title: str
    steel: SteelCode
    strength_rows: Sequence[LoadFactors]
    service_rows: Sequence[LoadFactors]  # for deflection and drift
    ice_rows: Sequence[LoadFactors] = ()  # further ones for strength, where there is ice

    def strength_combinations(self, iced: bool) -> tuple[LoadFactors, ...]:
        """The combinations in which strength is checked, with or without ice."""
        if iced:
            return (*self.strength_rows, *self.ice_rows)
        return tuple(self.strength_rows)


_CODE_SETS = {
    LRFD: CodeSet(
        title="AISC 360-22 by LRFD, with ASCE 7-22 combinations",
        steel=Aisc360(Lrfd()),
        strength_rows=STRENGTH,
        service_rows=SERVICE,
        ice_rows=STRENGTH_WITH_ICE,
    ),
    ASD: CodeSet(
        title="AISC 360-22 by ASD, with ASCE 7-22 combinations",
        steel=Aisc360(Asd()),
        strength_rows=ALLOWABLE,
        service_rows=SERVICE,
        ice_rows=ALLOWABLE_WITH_ICE,
    ),
    ASD_1989: CodeSet(
        title="AISC allowable stress design of 1989",
        steel=AiscAsd1989(Asd()),
        strength_rows=_ROWS_1989,
        service_rows=tuple(row for row in _ROWS_1989 if row.dead == 1),
    ),
}


def code_set(basis: str) -> CodeSet:
    if basis not in _CODE_SETS:
        raise LookupError(f"no codes are known for the basis {basis}")
    return _CODE_SETS[basis]
