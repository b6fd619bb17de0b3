"""What the session of a duct has, whatever its cross-section."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any, Protocol

from ductwork_cli.mechanics.beams.run import Run
from ductwork_cli.mechanics.terms import Num
from ductwork_cli.session.document import Document, Section
from ductwork_cli.session.fields import Choice
from ductwork_cli.shop.stock_plate import PlateOrder

from .movement import MovementKeys
from .pressure import PressureKeys
from .prices import PriceKeys
from .sheet import sheet_metal
from .site import FactorKeys, SeismicKeys, SnowKeys
from .steels import TemperatureKeys


class SharedSteelKeys(Protocol):
    """The keys that describe a steel, under `plate` and under `stiffeners`, in every kind of duct."""

    grade: str
    yield_: Num
    modulus: Num
    density: Num
    hot_table: tuple[tuple[float, float, float], ...]  # temperature, yield stress and modulus


class SharedPlateKeys(SharedSteelKeys, Protocol):
    """The keys under `plate` that every kind of duct has."""

    corrosion_allowance: float
    thickness: Any  # one for each side of a rectangular duct, or the one of a round duct


class SharedOptimizeKeys(Protocol):
    """The keys under `optimize` that every kind of duct has."""

    objective: str
    rates: PriceKeys
    thickness: tuple[float, ...]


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

    # Each kind of duct declares its own. Shared rules read only the keys that all have.
    basis: Choice
    units: Choice
    plate: SharedPlateKeys
    stiffeners: SharedSteelKeys
    optimize: SharedOptimizeKeys
    bearing: Section
    survey: Section

    # These stay open, because the site's loads read keys of theirs that only a rectangular duct has.
    duct: Any
    loads: Any
    wind: Any

    @property
    @abstractmethod
    def lengths(self) -> tuple[Any, ...]:
        """The top, right, bottom and left side of the section, or of the square around it.

        Each is a float, or a term in a traced session, or None in a draft that lacks it.
        """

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
    def plate_thicknesses(self) -> tuple[float, ...]:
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
