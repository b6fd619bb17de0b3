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
    INTERACTION = ""  # the rule, where membrane and bending stress have a limit each

    def __init__(self, duct: LoadedDuct) -> None:
        self.duct, self.session = duct, duct.session

    @abstractmethod
    def plate_stress(self, strip: plate.Strip, cases: Cases) -> Limit: ...

    @abstractmethod
    def end_panel_stress(self, cases: Cases) -> Num:
        """The bending stress allowed in an end panel."""

    def interior_limits(
        self, thickness: Num, spacing: Num, strip: plate.Strip, cases: Cases
    ) -> Iterator[Limit]:
        if cases.strength:
            yield self.plate_stress(strip, cases)
        if (ratio := span_ratio(self.session, "plate", cases)) is not None:
            allowed, clause = spacing / ratio, "Rader §3.2"
            note = "deflection limit"
            if near_fan(self.session, cases):
                allowed, clause = minimum(allowed, thickness / 2), f"{clause}, III.G"
                note += "; t/2 near a fan"
            allowed = let("δ_a", allowed, "size", note)
            yield Limit("deflection", "Deflection", clause, strip.deflection, allowed, "size")
