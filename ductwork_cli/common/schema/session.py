"""What the session of a duct has, whatever its cross-section."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

from ductwork_cli.mechanics.beams.run import Run
from ductwork_cli.session.document import Document
from ductwork_cli.shop.stock_plate import PlateOrder

from .movement import MovementKeys
from .pressure import PressureKeys
from .sheet import sheet_metal
from .site import FactorKeys, SeismicKeys, SnowKeys
from .steels import TemperatureKeys


class DuctSession(Document, ABC):
    """The rules that all ducts share read a session through this class.

    It names the sections and leaves each kind of duct to declare them, because the order of their
    declaration is the order of the wizard's questions and of the saved file.
    """

    SAFER_IF_LOWER = ("seismic.ductility", "seismic.strength_factor", "factors.stainless_modulus")

    # Alike in every duct.
    pressure: PressureKeys
    temperature: TemperatureKeys
    snow: SnowKeys
    seismic: SeismicKeys
    factors: FactorKeys
    movement: MovementKeys

    # Each kind of duct has its own class for these. Shared rules read only the keys that all have.
    basis: Any
    units: Any
    duct: Any
    loads: Any
    wind: Any
    plate: Any
    stiffeners: Any
    bearing: Any
    optimize: Any
    survey: Any

    @property
    @abstractmethod
    def lengths(self) -> tuple[Any, ...]:
        """The top, right, bottom and left side of the section, or of the square around it."""

    @property
    @abstractmethod
    def run(self) -> Run:
        """Its spans, overhangs and point loads."""

    @property
    @abstractmethod
    def is_simple_span(self) -> bool:
        """Whether it is designed as one span, with no overhang or point load."""

    @property
    @abstractmethod
    def plate_thicknesses(self) -> tuple[Any, ...]:
        """The structural thickness of each plate. Empty while the plate is not yet chosen."""

    @property
    def closed_ends(self) -> list[str]:
        return [end for end in ("left", "right") if self.values[f"duct.{end}_end"] == "closed"]

    @property
    def plate_order(self) -> PlateOrder:
        """What decides which stock plate it may use."""
        return PlateOrder(
            units=self.units,
            metal=sheet_metal(self),
            corrosion_allowance=self.plate.corrosion_allowance,
            thinnest_named=min(self.plate_thicknesses, default=None),
        )
