"""How far a duct's seats slide as it heats and cools."""

from __future__ import annotations

import numpy as np

from ductwork_cli.common.steel.growth import growth_of
from ductwork_cli.mechanics.sides import BOTTOM
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.schema import Session

from .run_statics import anchor_index


def travel(session: Session) -> tuple[float, float]:
    """The most that a seat slides along the duct and across it, between its coldest and its
    hottest. With no anchor, either support may be the one that holds."""
    supports, anchor = np.array(session.run.supports), anchor_index(session) or 0
    sizes = float(abs(supports - supports[anchor]).max()), float(value_of(session.lengths[BOTTOM]))
    moved = np.array([(0.0, 0.0, 0.0), *growth_of(session, (*sizes, 0.0)).values()])
    along, across, _ = np.ptp(moved, axis=0)
    return float(along), float(across)
