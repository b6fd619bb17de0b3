"""The stress and deflection that a basis allows in plate."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.plates import plate
from ductwork_cli.mechanics.terms import Num, let, minimum
from ductwork_cli.rectangular.rules.loads.loaded_duct import LoadedDuct
from ductwork_cli.rectangular.rules.parts.deflection_limits import near_fan, span_ratio


class PlateCriteria(ABC):
    """A basis's limits on a plate, whichever `PlateModel` finds its stress and deflection."""

    INTERACTION = ""  # the rule in words, where membrane and bending stress have a limit each

    def __init__(self, duct: LoadedDuct) -> None:
        self.duct = duct
        self.session = duct.session

    @abstractmethod
    def plate_stress(self, strip: plate.Strip, cases: Cases) -> Limit:
        """The limit on the membrane and bending stresses of an interior panel."""

    @abstractmethod
    def end_panel_stress(self, cases: Cases) -> Num:
        """The bending stress that is allowed in an end panel."""

    def interior_limits(
        self, thickness: Num, spacing: Num, strip: plate.Strip, cases: Cases
    ) -> Iterator[Limit]:
        """The limits on an interior panel's stress and deflection, as these combinations have."""
        if cases.strength:
            yield self.plate_stress(strip, cases)
        ratio = span_ratio(self.session, "plate", cases)
        if ratio is None:
            return
        allowed = spacing / ratio
        clause = "Rader §3.2"
        note = "deflection limit"
        if near_fan(self.session, cases):
            allowed = minimum(allowed, thickness / 2)
            clause += ", III.G"
            note += "; t/2 near a fan"
        yield Limit(
            id="deflection",
            check="Deflection",
            clause=clause,
            demand=strip.deflection,
            capacity=let("δ_a", allowed, "size", note),
            kind="size",
        )
