"""What every kind of connection has: sizes to choose, limits to meet and pieces to bill.

A `Joint` holds no sizes. It offers `choices` for each, and its other methods take a set of `Sizes`.
The design passes arrays, with an axis for each size, to try every set at once. A check passes the
numbers that were chosen, and a report passes them as terms.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from math import ceil
from typing import ClassVar, NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.j2_welds import (
    fillet_capacity,
    fillet_strength,
    largest_size,
    least_size,
)
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import Web
from ductwork_cli.codes.design_method import DesignMethod
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, value_of, where
from ductwork_cli.mechanics.units import MM
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.checks.welds import weld_metal
from ductwork_cli.rectangular.rules.parts.ring import Member, Ring
from ductwork_cli.rectangular.schema.connections import TENSILE_KEYS

# Both are keyed by the names in a joint's `SYMBOLS`.
Sizes = Mapping[str, Num]
SizeChoices = Mapping[str, Sequence[float] | np.ndarray]

STIFFENER_WIDTH_OVER_THICKNESS = 16  # at most, J10.8

# The stock thicknesses of plate and sizes of fillet, and the step of lengths, in each set of units.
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
    """Steel that one connection adds to the bill.

    It is either a `number` of like plates, or a further `length` of the member named in `shape`.
    """

    name: str
    number: int
    length: Num
    width: Num = 0.0
    thickness: Num = 0.0
    shape: str = ""
    weight: Num = 0.0  # of that shape, for a unit length


class WeldRun(NamedTuple):
    """All of one weld in a connection. With no `size` it is a complete joint penetration weld."""

    name: str
    size: Num | None
    length: Num


class ChiefPart(NamedTuple):
    """The part by which a summary describes a connection, with its thickness or weld size."""

    name: str
    size: Num


class Materials(NamedTuple):
    """The steels and the weld metal, at the temperature of the combinations of one analysis."""

    solution: RingAnalysis

    @property
    def method(self) -> DesignMethod:
        return self.solution.basis.method(self.solution.cases)

    def plate(self, thickness: Num) -> Steel:
        """The steel of a connecting plate of this thickness, which is of the duct plate's grade."""
        return self.solution.basis.steel("plate", self.solution.cases, thickness)

    def tensile(self, part: str, steel: Steel) -> Num:
        """The tensile strength Fu of `steel`, which is that of the plate, stiffeners or struts.

        It is taken to fall with heat as the yield stress does, which overstates the loss.
        """
        values = self.solution.basis.session.values
        cold_Fu = values[TENSILE_KEYS[part]]
        cold_Fy = values[f"{part}.yield"]
        if np.all(value_of(steel.Fy) == value_of(cold_Fy)):
            return cold_Fu
        Fu = cold_Fu * steel.Fy / cold_Fy
        return let("F_u", Fu, "stress", "tensile strength, reduced as yield is")

    def fillet(self, size: Num, base: Num | None = None) -> Num:
        """The available strength of one fillet, in lb/in.

        Where the base metal beside it is sheared too, `base` is that metal's Fy t.
        """
        electrode = weld_metal(self.solution.basis, self.solution.cases)
        if base is None:
            return fillet_strength(self.method, size, electrode)
        return fillet_capacity(self.method, size, electrode, base)


class Joint(ABC):
    """One kind of connection in one kind of ring. All of a kind are made alike."""

    KIND: ClassVar[str]
    SYMBOLS: ClassVar[Mapping[str, tuple[str, str]]]  # of each size: its symbol and meaning
    name: str
    count: int  # in one ring

    def __init__(self, basis: Basis, ring: Ring) -> None:
        self.basis = basis
        self.ring = ring
        self.units = basis.session.units
        self.stock_plates = _PLATES[self.units]
        self.stock_fillets = _FILLETS[self.units]

    def named(self, noun: str) -> str:
        """The `noun`, with "bearing" before it in a bearing ring."""
        return f"bearing {noun}" if self.ring.kind == RingKind.BEARING else noun

    def round_up(self, length: Num) -> float:
        """The next whole step of 1/2 in, or of 10 mm in SI."""
        step = _STEP[self.units]
        return ceil(value_of(length) / step - 1e-9) * step

    def rounded_up(self, lengths: Sequence[Num]) -> list[float]:
        """The lengths rounded up, in rising order and without repeats."""
        return sorted({self.round_up(length) for length in lengths})

    @abstractmethod
    def choices(self, solution: RingAnalysis, earlier: Mapping[str, Sizes]) -> SizeChoices:
        """The values to try for each size.

        `earlier` has the sizes already chosen for the ring's other connections, by their `KIND`.
        """

    @abstractmethod
    def limits(self, solution: RingAnalysis, size: Sizes) -> Iterator[Limit]:
        """Yields every limit, under the forces that act together in each combination.

        The sizes may be arrays, on axes that come before that of the combinations.
        """

    @abstractmethod
    def pieces(self, size: Sizes) -> Iterator[Piece]:
        """Yields the steel of one connection. A plate with no thickness is not there."""

    @abstractmethod
    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        """Yields the welds of one connection. A weld with no length is not there."""

    @abstractmethod
    def summary(self, size: Sizes) -> ChiefPart:
        """The one part and size that stand for the connection in a summary."""


def strength_limit(
    id: str, title: str, clause: str, *, demand: Num, capacity: Num = 1.0, kind: str = "force"
) -> Limit:
    """A limit by this `clause` of AISC 360-22. `kind` is the quantity that both sides measure."""
    return Limit(id, title, f"AISC 360-22 {clause}", demand=demand, capacity=capacity, kind=kind)


def detailing_limit(
    id: str, title: str, clause: str, *, smaller: Num, larger: Num, applies: Num = True
) -> Limit:
    """A gate on a connection's proportions: the size `smaller` must not exceed the size `larger`.

    It holds whatever the load, and is met wherever `applies` is false.
    """
    return Limit(
        id,
        title,
        f"AISC 360-22 {clause}",
        demand=where(applies, smaller, 0.0),
        capacity=where(applies, larger, 1.0),
        kind="size",
        gate=True,
        combination="Any load",
    )


def least_fillet(id: str, size: Num, joined: Sequence[Num]) -> Limit:
    """The gate on a fillet that is too small for the thinnest of the parts `joined`."""
    thinnest = reduce(np.minimum, [value_of(thickness) for thickness in joined])
    return detailing_limit(
        id, "Least fillet size", "Table J2.4", smaller=least_size(thinnest), larger=size
    )


def largest_fillet(size: Num, edge: Num) -> Limit:
    """The gate on a fillet that is too large for the thickness of the `edge` that it runs along."""
    return detailing_limit(
        "largest_fillet", "Largest fillet size", "J2.2b(b)", smaller=size, larger=largest_size(edge)
    )


def web_at_plate(member: Member) -> Web:
    """One web of a member, as a force from inside the duct meets it.

    Where a stem stands on the duct plate, that plate serves as its flange.
    """
    shape = member.shape
    flange = shape.tf if member.profile.has_inner_flange else member.thickness
    return Web(member.steel, d=shape.d, tw=shape.tw, tf=flange, k=flange)
