"""The loads that a basis takes from its loading code."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Generic, TypeVar

from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num

SessionT = TypeVar("SessionT", bound=DuctSession)


class SiteLoads(ABC, Generic[SessionT]):
    """Wind, snow, earthquake and maintenance load on one duct, before any load factor.

    Loads are in psi, and positive inward. The class is generic so that the rules for one kind of
    duct can read that duct's own keys from `session`.
    """

    def __init__(self, session: SessionT) -> None:
        self.session = session

    @abstractmethod
    def maintenance(self, side: Side, spacing: Num) -> Num:
        """The weight of people and tools on the top or the floor, on a strip `spacing` wide."""

    @abstractmethod
    def spread_loads(self) -> tuple[Num, Num]:
        """The maintenance load and the ash, each averaged over the whole span."""

    @abstractmethod
    def wind(self, side: Side, spacing: Num, inward: bool) -> Num:
        """The wind on a strip `spacing` wide: its pressure if `inward`, or else its suction,
        which is negative."""

    @abstractmethod
    def pushed_sides(self) -> Sequence[Side]:
        """Whichever of the top and the bottom slope enough for wind to press on them."""

    @abstractmethod
    def snow(self) -> Num:
        """The snow on the top."""

    @abstractmethod
    def seismic_coefficient(self) -> Num:
        """The lateral force of an earthquake, as a fraction of the weight."""

    @abstractmethod
    def vertical_coefficient(self) -> Num:
        """The vertical force of an earthquake, as a fraction of the weight."""
