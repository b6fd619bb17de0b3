"""What a support frame or a breech opening asks of a steel code."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator

from ductwork_cli.checks.limit import Limit
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let

from .beam_column import BeamColumn
from .design_method import DesignMethod


class SteelCode(ABC):
    """Welds, joints and sway are by AISC 360-22 in every code, through its `method`."""

    SLENDERNESS_CLAUSE: str
    PROPORTIONS_CLAUSE: str

    def __init__(self, method: DesignMethod) -> None:
        self.method = method

    @abstractmethod
    def buckling_stress(self, elastic: Num, steel: Steel) -> Num:
        """The available stress of anything that buckles at `elastic`, on the column curve."""

    @abstractmethod
    def plate_bending_stress(self, Fy: Num) -> Num:
        """The available stress in a plate that is bent about its weak axis."""

    @abstractmethod
    def interaction(self, bar: BeamColumn, actions: Actions) -> tuple[str, Num]:
        """The clause, and the ratio under axial force with bending."""

    @abstractmethod
    def shear(self, bar: BeamColumn) -> tuple[str, Num]:
        """The clause, and the available shear."""

    @abstractmethod
    def wall_limits(self, bar: BeamColumn) -> tuple[Num, Num]:
        """The most slender flange and web that these rules cover."""

    def proportion_limits(self, bar: BeamColumn) -> Iterator[Limit]:
        names = (("slender_flange", "Slender flange"), ("slender_web", "Slender web"))
        for name, ratio, most in zip(names, bar.walls(), self.wall_limits(bar), strict=True):
            yield Limit(
                *name, self.PROPORTIONS_CLAUSE, ratio, most, gate=True, combination="Any load"
            )

    def slenderness_limit(self, bar: BeamColumn) -> Limit:
        clause = self.SLENDERNESS_CLAUSE
        return Limit(
            "slenderness", "Slenderness", clause, bar.slenderness(), 200, combination="Any load"
        )

    def strength_limits(self, bar: BeamColumn, actions: Actions) -> Iterator[Limit]:
        """Tension is checked as if it were compression."""
        bent_only = isinstance(actions.axial, float) and not actions.axial
        title = "Bending" if bent_only else "Axial force with bending"
        yield Limit("interaction", title, *self.interaction(bar, actions))
        clause, shear = self.shear(bar)
        yield Limit(
            "shear",
            "Shear",
            clause,
            let("V_r", actions.shear, "force", "largest shear"),
            shear,
            "force",
        )
        yield from self.proportion_limits(bar)
