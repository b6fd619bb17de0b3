"""How far a duct's seats slide as it heats and cools."""

from __future__ import annotations

import numpy as np

from ductwork_cli.common.steel.growth import Movement, growth_of
from ductwork_cli.mechanics.sides import BOTTOM
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.schema import Session

from .run_statics import anchor_index


def travel(session: Session) -> tuple[float, float]:
    """The most that a seat slides along the duct and across it, in inches, between the duct's
    coldest state and its hottest. With no anchor, either support may be the one that holds."""
    supports = np.array(session.run.supports)
    anchor = anchor_index(session) or 0
    farthest_from_anchor = float(abs(supports - supports[anchor]).max())
    width = float(value_of(session.lengths[BOTTOM]))
    growths = growth_of(session, (farthest_from_anchor, width, 0.0))
    as_installed = Movement(along=0.0, across=0.0, up=0.0)
    along, across, _ = np.ptp(np.array([as_installed, *growths.values()]), axis=0)
    return float(along), float(across)
