"""The loads that a basis takes from its loading code. All are for a unit area."""

from __future__ import annotations

from abc import ABC, abstractmethod

from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num


class SiteLoads(ABC):
    """Inward load is positive."""

    def __init__(self, session: DuctSession) -> None:
        self.session = session

    @abstractmethod
    def maintenance(self, side: Side, spacing: Num) -> Num: ...

    @abstractmethod
    def spread_loads(self) -> tuple[Num, Num]:
        """Maintenance load and ash, averaged over the whole span."""

    @abstractmethod
    def wind(self, side: Side, spacing: Num, inward: bool) -> Num: ...

    @abstractmethod
    def pushed_sides(self) -> list[int]:
        """Of the top and bottom, those that slope enough for wind to press on them."""

    @abstractmethod
    def snow(self) -> Num: ...

    @abstractmethod
    def seismic_coefficient(self) -> Num:
        """The lateral earthquake, as a part of the weight."""

    @abstractmethod
    def vertical_coefficient(self) -> Num:
        """The vertical earthquake, as a part of the weight."""
