"""From nominal to available strength: AISC 360-22 B3."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import NamedTuple

from ductwork_cli.mechanics.terms import Num


class LimitState(NamedTuple):
    """The resistance factor φ (LRFD) and the safety factor Ω (ASD) for one way of failing."""

    phi: float
    omega: float


MEMBER = LimitState(phi=0.9, omega=1.67)  # yielding and buckling: D2, E1, F1 and G1
WELD_METAL = LimitState(phi=0.75, omega=2.0)  # Table J2.5
RUPTURE = LimitState(phi=0.75, omega=2.0)  # D2(b) and J4.3
SHEAR_YIELDING = LimitState(phi=1.0, omega=1.5)  # J4.2(a)
LOCAL_YIELDING = LimitState(phi=1.0, omega=1.5)  # J10.2, and the walls of a tube
WEB_CRIPPLING = LimitState(phi=0.75, omega=2.0)  # J10.3
PUNCHING = LimitState(phi=0.95, omega=1.58)  # of a tube's face, Chapter K
BRACE_STIFFNESS = LimitState(phi=0.75, omega=2.0)  # Appendix 6


class DesignMethod(ABC):
    """LRFD or ASD. A rule is written once, and asks its method for the available strength."""

    alpha: float  # brings a load to strength level, for second-order effects: C2.1
    Fc_over_Fy: float  # a tube's available stress, K1.3

    @abstractmethod
    def available(self, nominal: Num, state: LimitState = MEMBER) -> Num:
        """The strength that a demand is compared with: φ Rn, or Rn/Ω."""


class Lrfd(DesignMethod):
    """Load and resistance factor design."""

    alpha = 1.0
    Fc_over_Fy = 1.0

    def available(self, nominal: Num, state: LimitState = MEMBER) -> Num:
        return state.phi * nominal


class Asd(DesignMethod):
    """Allowable strength design.

    `increase` is for the older codes, which raise allowables under brief loads.
    """

    alpha = 1.6
    Fc_over_Fy = 0.6

    def __init__(self, increase: float = 1.0) -> None:
        self.increase = increase

    def available(self, nominal: Num, state: LimitState = MEMBER) -> Num:
        return self.increase * nominal / state.omega
