"""The uplift that a bearing ring's hold-downs take, and its working."""

from __future__ import annotations

from functools import partial
from itertools import product
from typing import Any

import numpy as np

from ductwork_cli.common.load_path.bearing_loads import (
    SupportLoads,
    combination_at_support,
    on_a_bearing,
)
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, Side
from ductwork_cli.mechanics.terms import Num, let, solved, traced, value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.loads.seat_forces import lever_on_supports
from ductwork_cli.rectangular.rules.parts.ring import Ring

from .bearing_loads import overturning_arm, rocking_lever, wind_up_and_down
from .supports import Carried, carried_by, least_under_duct, supports_of


def _with_working(basis: Basis, dead: Num, at: SupportLoads, least: bool) -> SupportLoads:
    """The same loads as terms. `dead` is along the duct, and each pair holds the one in use."""
    session, half = basis.session, basis.actions.tributary_length
    words = {
        "dead": ("D", "dead load, less this ring's connections"), "live": ("L", "live load"),
        "snow": ("S", "snow"), "uplift": ("W", "wind, down"), "wind": ("Wh", "wind, lateral"),
        "quake": ("E", "earthquake, lateral"), "ash": ("A", "ash"),
        "imposed": ("F", "factored settlement and forces along the duct"),
        "rocking": ("Er", "earthquake along the duct"),
    }  # fmt: skip
    values = at._replace(quake=at.shaking(least))._asdict()
    ash = 0.0 if least else session.loads.ash * basis.lengths[BOTTOM]
    along = {
        "dead": dead, "live": ash, "ash": ash, "uplift": wind_up_and_down(basis)[not least],
        "wind": basis.span.lateral_wind(), "quake": basis.site.seismic_coefficient() * (dead + ash),
    }  # fmt: skip
    if at.rocking and session.is_simple_span:
        full = dead + session.loads.ash * basis.lengths[BOTTOM]
        along["rocking"] = basis.site.seismic_coefficient() * full * rocking_lever(session) / half
    terms: dict[str, Any] = {}
    for name, (mark, note) in words.items():
        paired = isinstance(values[name], tuple)
        term = values[name][least or name == "imposed"] if paired else values[name]
        if term and session.is_simple_span:
            term = let(f"R_{mark}", along[name] * half, "force", f"reaction: {note}")
        elif term:
            term = solved(f"R_{mark}", term, "force", f"support {at.number}: {note}", half)
        terms[name] = (term, term) if paired else term
    return at._replace(quake_relief=0.0, **terms)


def _worked_uplift(basis: Basis, on: Carried, dead: Num) -> Num:
    """At the support and in the combination that govern."""
    session, heaved = basis.session, float(value_of(basis.site.vertical_coefficient()))
    rows, arm = (
        basis.support_codes.strength_combinations(bool(session.loads.ice)),
        overturning_arm(session),
    )
    cases = product(supports_of(basis, on), rows, (True, False))
    at, f, least = min(
        ((at, combination_at_support(at, row, heaved, least), least) for at, row, least in cases),
        key=lambda case: on_a_bearing(case[0], case[1], case[2], arm, on.lean),
    )
    lever: Any = arm and let(
        "e_o",
        lever_on_supports(session) / basis.lengths[BOTTOM],
        note="couple per unit lateral load",
    )
    lean: Any = float(on.lean) and solved(
        "e_D", on.lean, "number", "couple per unit dead load, from unequal sides", dead
    )
    load = on_a_bearing(_with_working(basis, dead, at, least), f, least, lever, lean)
    lightest = let("R_min", load, "force", f"least on a bearing: {f.name}")
    return let("T_u", -lightest, "force", "uplift")


def _least_of_each_candidate(basis: Basis, on: Carried) -> np.ndarray:
    """The least load on a bearing, for each candidate in the arrays of `on`."""

    def least_of_one(*loads: float) -> float:
        return least_under_duct(basis, Carried(*loads))[0]

    return np.vectorize(least_of_one, otypes=[float])(*on)


def uplift_on_a_bearing(basis: Basis, ring: Ring) -> Num:
    """For a bearing ring's hold-downs. Its own connections are not counted on, and one side is
    taken to outweigh the other as its plate and its member do."""
    dead = basis.span.billed_load(ring._replace(connections=0.0))
    sides = [
        value_of(basis.loads.stiffener_dead_load(ring, n) * basis.lengths[n] / ring.spacing[n])
        for n in Side
    ]
    on = carried_by(basis, ring, value_of(dead), abs(sides[RIGHT] - sides[LEFT]) / (2 * sum(sides)))
    # Each group of combinations asks again, with the same loads.
    least = basis.span.least_on_a_bearing.to(on, partial(_least_of_each_candidate, basis))
    if not np.any(least < 0):
        return 0.0
    return _worked_uplift(basis, on, dead) if traced(dead) else np.maximum(-least, 0.0)[()]
