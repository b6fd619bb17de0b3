"""The limits on deflection that a session sets."""

from __future__ import annotations

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.terms import Num, let, maximum
from ductwork_cli.rectangular.schema import Session

_NEAR_FAN_RATIO = 720  # Rader III.G


def near_fan(session: Session, cases: Cases) -> bool:
    """Whether the tighter limits of a duct near a fan apply. They do only in normal service."""
    return session.vibration.near_fan and cases.service and cases.condition == "normal"


def span_ratio(session: Session, part: str, cases: Cases) -> Num | None:
    """The n in the deflection limit span/n, or None if these combinations have no limit.

    `part` is "plate" or "stiffeners"; the second serves both kinds of ring.
    """
    if not cases.service:
        return None
    ratio = session.values[f"{part}.deflection_limit.{cases.condition}"]
    if part == "stiffeners" and near_fan(session, cases):
        return let("n_f", maximum(ratio, _NEAR_FAN_RATIO), note="near a fan, Rader III.G")
    return ratio
