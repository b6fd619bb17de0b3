"""The levers and the vertical wind that decide the loads on a rectangular duct's bearings."""

from __future__ import annotations

from ductwork_cli.mechanics.sides import BOTTOM, TOP, Side
from ductwork_cli.mechanics.terms import Num, let, positive, value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.loads.seat_forces import (
    basis_counts_seat_forces,
    lever_on_supports,
)
from ductwork_cli.rectangular.schema import Session


def overturning_arm(session: Session) -> float:
    """The couple on a bearing for a unit of lateral load, which acts at half the height."""
    if session.bearing.lateral == "bumpers":
        return 0.0
    return float(value_of(lever_on_supports(session) / session.lengths[BOTTOM]))


def rocking_lever(session: Session) -> Num:
    """One span has no named anchor, and yet an earthquake along it is held at its bearings. Each
    support then gains or loses this length of the duct's lateral load."""
    return lever_on_supports(session) if basis_counts_seat_forces(session) else 0.0


def wind_up_and_down(basis: Basis) -> tuple[Num, Num]:
    """For a unit length, the most that lifts the duct and the most that presses it down.

    The top and the floor are both sucked outward, or pressed where the basis lets a slope face the
    wind. Against uplift, suction under the floor gets no credit.
    """

    def inward(side: Side, pressing: bool) -> Num:
        return basis.span.winds[side, pressing and side in basis.site.pushed_sides()]

    up = inward(TOP, False) - positive(inward(BOTTOM, True))
    down = positive(inward(TOP, True) - inward(BOTTOM, False))
    return (
        let("w_Wu", up, "line load", "wind's lift, positive down"),
        let("w_Wd", down, "line load", "net wind, down"),
    )


def vertical_wind(basis: Basis) -> tuple[float, float]:
    up, down = wind_up_and_down(basis)
    return float(value_of(up)), float(value_of(down))
