"""The least weld that serves a ring: the widest pitch, and then the smallest fillet."""

from __future__ import annotations

from typing import Any

import numpy as np

from ductwork_cli.checks.limit import PASS, largest_ratio
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks import welds
from ductwork_cli.rectangular.rules.checks.ring_checks import ring_limits
from ductwork_cli.rectangular.rules.parts.ring import Ring


@np.errstate(all="ignore")
def design_welds(basis: Basis, ring: Ring) -> dict[str, Any]:
    """Values for the keys that the session leaves out. Where nothing serves, the nearest miss."""
    session, bearing = basis.session, ring.kind == "bearing"
    size_key = "welds.bearing_size" if bearing else "welds.size"
    keys = [size_key] if bearing else [size_key, "welds.pitch", "welds.corner_size"]
    wanted = [key for key in keys if session.values[key] is None]
    if not session.welds.design or not wanted:
        return {}
    sizes = welds.SIZES[session.units]
    choices = [welds.pitch_choices(basis, ring.kind, side) for side in Side]
    longest = max(map(len, choices))
    candidates: dict[str, Any] = {
        size_key: [np.tile(sizes, longest)] * 4,
        "welds.corner_size": np.tile(sizes, longest),
        "welds.pitch": [
            np.repeat(np.pad(one, (0, longest - len(one)), "edge"), len(sizes)) for one in choices
        ],
    }
    trial = session.with_values({key: candidates[key] for key in wanted})
    rules = basis_for(trial)
    ratios = np.ones((5, longest * len(sizes))) * PASS  # by side, then the corner angles
    for cases in (cases for cases in basis.cases.rings if cases.strength):
        for limit in ring_limits(rules, ring, cases):
            if limit.chapter == "welds":
                row = -1 if limit.member == welds.CORNER_WELD else limit.side
                ratios[row] = np.maximum(ratios[row], largest_ratio([limit]).max(axis=0))
    *sides, corner = ratios.argmin(axis=1)
    return {
        key: float(candidates[key][corner])
        if key == "welds.corner_size"
        else tuple(float(column[n]) for column, n in zip(candidates[key], sides, strict=True))
        for key in wanted
    }
