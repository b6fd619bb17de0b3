"""What every kind of connection has: sizes to choose, limits to meet and pieces to bill."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from math import ceil
from typing import ClassVar, NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.j2_welds import fillet_capacity, fillet_strength, least_size
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import Web
from ductwork_cli.codes.design_method import DesignMethod
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, value_of, where
from ductwork_cli.mechanics.units import MM
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.checks.welds import weld_metal
from ductwork_cli.rectangular.rules.parts.ring import Member, Ring
from ductwork_cli.rectangular.schema.connections import TENSILE_KEYS

Sizes = Mapping[str, Num]
_PLATES = {
    "US": np.array([3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 32, 40, 48]) / 16,
    "SI": np.array([5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80]) * MM,
}
_FILLETS = {
    "US": np.array([2, 3, 4, 5, 6, 8, 10, 12, 16, 20]) / 16,
    "SI": np.array([3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32]) * MM,
}
_STEP = {"US": 0.5, "SI": 10 * MM}


class Piece(NamedTuple):
    """Of one connection: a `number` of plates, or else a further length of a `shape` of this `weight`."""

    name: str
    number: int
    length: Num
    width: Num = 0.0
    thickness: Num = 0.0
    shape: str = ""
    weight: Num = 0.0  # for a unit length


class WeldRun(NamedTuple):
    """All of one weld in a connection. With no `size` it is a complete joint penetration weld."""

    name: str
    size: Num | None
    length: Num


class Materials(NamedTuple):
    """In one group of combinations. Connecting plates are of the duct plate's steel."""

    solution: Analysis

    @property
    def method(self) -> DesignMethod:
        return self.solution.basis.method(self.solution.cases)

    def plate(self, thickness: Num) -> Steel:
        return self.solution.basis.steel("plate", self.solution.cases, thickness)

    def tensile(self, part: str, steel: Steel) -> Num:
        """It is taken to fall with heat as the yield stress does, which overstates the loss."""
        values = self.solution.basis.session.values
        cold, Fy = values[TENSILE_KEYS[part]], values[f"{part}.yield"]
        if np.all(value_of(steel.Fy) == value_of(Fy)):
            return cold
        return let("F_u", cold * steel.Fy / Fy, "stress", "tensile strength, reduced as yield is")

    def fillet(self, size: Num, base: Num | None = None) -> Num:
        """For a unit length. `base` is Fy t beside it, where that is sheared."""
        metal = weld_metal(self.solution.basis, self.solution.cases)
        if base is None:
            return fillet_strength(self.method, size, metal)
        return fillet_capacity(self.method, size, metal, base)


class Joint(ABC):
    """One kind of connection in one kind of ring. All of a kind are made alike."""

    KIND: ClassVar[str]
    SYMBOLS: ClassVar[Mapping[str, tuple[str, str]]]  # of each size: its symbol and meaning
    name: str
    count: int  # in one ring

    def __init__(self, basis: Basis, ring: Ring) -> None:
        self.basis, self.ring, self.units = basis, ring, basis.session.units
        self.plates, self.fillets = _PLATES[self.units], _FILLETS[self.units]

    def named(self, noun: str) -> str:
        return f"bearing {noun}" if self.ring.kind == "bearing" else noun

    def rounded_up(self, *lengths: Num) -> list[float]:
        step = _STEP[self.units]
        return sorted({ceil(value_of(length) / step - 1e-9) * step for length in lengths})

    @abstractmethod
    def choices(
        self, solution: Analysis, earlier: Mapping[str, Sizes]
    ) -> Mapping[str, Sequence[float] | np.ndarray]:
        """For each size. `earlier` has the sizes of the ring's other connections, by kind."""

    @abstractmethod
    def limits(self, solution: Analysis, size: Sizes) -> Iterator[Limit]:
        """Under forces that act together. The sizes may be arrays, on axes before the combinations'."""

    @abstractmethod
    def pieces(self, size: Sizes) -> Iterator[Piece]: ...

    @abstractmethod
    def welds(self, size: Sizes) -> Iterator[WeldRun]: ...

    @abstractmethod
    def summary(self, size: Sizes) -> tuple[str, Num]:
        """Its chief part, and that part's thickness or size."""


def limit(
    id: str, title: str, clause: str, demand: Num, capacity: Num = 1.0, kind: str = "force"
) -> Limit:
    return Limit(id, title, f"AISC 360-22 {clause}", demand, capacity, kind)


def proportion(
    id: str, title: str, clause: str, needed: Num, given: Num, applies: Num = True
) -> Limit:
    found = limit(
        id, title, clause, where(applies, needed, 0.0), where(applies, given, 1.0), "size"
    )
    return found._replace(gate=True, combination="Any load")


def least_fillet(id: str, size: Num, *joined: Num) -> Limit:
    thinner = np.min(np.broadcast_arrays(*map(value_of, joined)), axis=0)
    return proportion(id, "Least fillet size", "Table J2.4", least_size(thinner), size)


def web_at_plate(member: Member) -> Web:
    """As a force from inside the duct meets it. The plate is the flange of a stem that stands on it."""
    shape = member.shape
    flange = shape.tf if member.profile.has_inner_flange else member.thickness
    return Web(member.steel, shape.d, shape.tw, flange, flange)
