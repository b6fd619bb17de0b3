"""What a support frame or a breech opening asks of a steel code."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import NamedTuple

from ductwork_cli.checks.limit import Limit
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let

from .beam_column import BeamColumn, WallSlenderness
from .design_method import DesignMethod

_MOST_SLENDER_COLUMN = 200  # KL/r


class CitedValue(NamedTuple):
    """A strength or a ratio, with the clause that gives it."""

    clause: str
    value: Num


class SteelCode(ABC):
    """The rules of one edition for a free-standing member.

    Welds, joints and sway are by AISC 360-22 in every code, through its `method`.
    """

    SLENDERNESS_CLAUSE: str
    PROPORTIONS_CLAUSE: str

    def __init__(self, method: DesignMethod) -> None:
        self.method = method

    @staticmethod
    def is_absent(force: Num) -> bool:
        """Whether a force is a plain zero, and not an array or a term that may come to zero."""
        return isinstance(force, float) and force == 0

    @abstractmethod
    def buckling_stress(self, elastic: Num, steel: Steel) -> Num:
        """The available stress of anything that buckles at `elastic`, on the column curve."""

    @abstractmethod
    def plate_bending_stress(self, Fy: Num) -> Num:
        """The available stress in a plate that is bent about its weak axis."""

    @abstractmethod
    def interaction(self, bar: BeamColumn, actions: Actions) -> CitedValue:
        """The ratio of demand to strength under axial force with bending."""

    @abstractmethod
    def shear(self, bar: BeamColumn) -> CitedValue:
        """The available shear."""

    @abstractmethod
    def wall_limits(self, bar: BeamColumn) -> WallSlenderness:
        """The most slender flange and web that these rules cover."""

    def proportion_limits(self, bar: BeamColumn) -> Iterator[Limit]:
        """Yields the gates that reject a flange or a web too slender for these rules."""
        actual = bar.wall_slenderness()
        allowed = self.wall_limits(bar)
        yield Limit(
            "slender_flange",
            "Slender flange",
            self.PROPORTIONS_CLAUSE,
            demand=actual.flange,
            capacity=allowed.flange,
            gate=True,
            combination="Any load",
        )
        yield Limit(
            "slender_web",
            "Slender web",
            self.PROPORTIONS_CLAUSE,
            demand=actual.web,
            capacity=allowed.web,
            gate=True,
            combination="Any load",
        )

    def slenderness_limit(self, bar: BeamColumn) -> Limit:
        """The limit on KL/r about the weaker axis."""
        return Limit(
            "slenderness",
            "Slenderness",
            self.SLENDERNESS_CLAUSE,
            demand=bar.slenderness(),
            capacity=_MOST_SLENDER_COLUMN,
            combination="Any load",
        )

    def strength_limits(self, bar: BeamColumn, actions: Actions) -> Iterator[Limit]:
        """Yields the limits on bending with axial force, on shear and on the walls' proportions.

        The `actions` are magnitudes: tension is checked as if it were compression.
        """
        title = "Bending" if self.is_absent(actions.axial) else "Axial force with bending"
        interaction = self.interaction(bar, actions)
        yield Limit("interaction", title, interaction.clause, demand=interaction.value)
        shear = self.shear(bar)
        yield Limit(
            "shear",
            "Shear",
            shear.clause,
            demand=let("V_r", actions.shear, "force", "largest shear"),
            capacity=shear.value,
            kind="force",
        )
        yield from self.proportion_limits(bar)
