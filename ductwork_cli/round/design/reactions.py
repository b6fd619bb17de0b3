"""What a round duct asks of the trades around it: reactions, thrust and movement."""

from __future__ import annotations

from math import pi
from typing import Any, NamedTuple

import numpy as np

from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.common.load_path.bearing_loads import Support, least_on_a_bearing
from ductwork_cli.common.load_path.reaction import Reaction
from ductwork_cli.common.steel.growth import growth_of
from ductwork_cli.common.structures import LoadsOnFrame
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.mechanics.units import KIP
from ductwork_cli.round.rules.cases import ash_over_live, cases_of
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.rules.peaks import combined
from ductwork_cli.round.schema import RoundSession
from ductwork_cli.round.search.lightest import select

_FLAT_MEMBERS = 2.0  # ours: the drag coefficient of a frame's columns
_GAUGES: dict[str, float] = {}


def bearing_level(model: RoundModel) -> float:
    """Below the duct's axis."""
    return round(float(value_of(model.level)), 9)


def overturning_arm(model: RoundModel) -> float:
    """The couple on a bearing for a unit of lateral load at the axis."""
    return round(bearing_level(model) / float(value_of(2 * model.half_gauge)), 12)


def line_loads(model: RoundModel) -> dict[str, Reaction]:
    """For a unit length and unfactored, under the names that a rectangular duct gives them."""
    loads, given, arm = model.loads, model.session.loads, overturning_arm(model)
    dead = loads.dead + 2 * loads.rings["bearing"] / model.session.duct.span
    width, shaken, ash = 2 * model.r, loads.shaken, loads.ash
    # Ash pushes on the floor, so it tips the duct the other way about bearings that are above it.
    ash_arm = max(arm, abs(arm - value_of(model.r / (2 * model.half_gauge))))
    rows = {
        "dead": (dead,),
        "maintenance_on_top": (given.maintenance * width,),
        "maintenance_on_floor": (given.maintenance * width,),
        "snow": (loads.snow * loads.wrap * width,),
        **({"ice": (given.ice * loads.wrap * pi * width,)} if given.ice else {}),
        "ash": (ash,),
        "wind": (0.0, loads.drag, loads.drag * arm),
        "wind_down": (0.0,),
        "earthquake": (0.0, shaken * dead, shaken * dead * arm),
        "earthquake_on_ash": (0.0, shaken * ash, shaken * ash * ash_arm),
        "earthquake_up_or_down": (loads.heaved * dead,),
        "earthquake_up_or_down_on_ash": (loads.heaved * ash,),
    }
    return {name: Reaction(*(float(value_of(x)) for x in row)) for name, row in rows.items()}


class Lengthwise(NamedTuple):
    """Unfactored. Gas is positive to the right, and then bears down on the right support."""

    along: float  # on the support that holds the duct
    rocking: float  # down at one support, and up at the other


def lengthwise(model: RoundModel) -> dict[str, Lengthwise]:
    session, rows, ends = model.session, reactions(model), model.session.closed_ends
    way, level = ("right" in ends) - ("left" in ends), bearing_level(model)
    along = {name: 2 * rows[name].lateral for name in ("earthquake", "earthquake_on_ash")}
    along["wind"] = value_of(model.loads.wind) * pi * session.duct.diameter**2 / 4 * len(ends)
    along |= {state: way * force for state, force in end_thrust(model).items()}
    levers = {"earthquake_on_ash": value_of(model.loads.ash_lever(level))}
    return {
        name: Lengthwise(float(force), float(force * levers.get(name, level) / session.duct.span))
        for name, force in along.items()
    }


def _rocking(model: RoundModel) -> tuple[float, float]:
    """Up or down at a support: from the factored gas with the wind, and from an earthquake."""
    found = {name: abs(row.rocking) for name, row in lengthwise(model).items()}
    given = model.session.factors
    gas = max(
        factor * found[f"{state}_{gas}"]
        for state, factor in (("operating", given.pressure), ("excursion", given.excursion))
        for gas in ("vacuum", "pressure")
    )
    return gas + found["wind"], found["earthquake"] + found["earthquake_on_ash"]


def standing(model: RoundModel) -> LoadsOnFrame:
    """On stools, with the support ring just clear of the beam."""
    session, width = model.session, float(value_of(2 * model.half_gauge))
    height = session.duct.diameter + 2 * (session.as_ordered + model.shapes["bearing"].d)
    wind = _FLAT_MEMBERS * float(value_of(model.loads.wind)) * height
    imposed, rocking = _rocking(model)
    return LoadsOnFrame(
        line_loads(model), width, height, height / 2 / width, ash_over_live(session), wind, True,
        imposed * session.duct.span, rocking,
    )  # fmt: skip


def bearing_gauge(session: RoundSession) -> float:
    """It depends on the support ring. A frame's wizard asks after every answer, so it is kept."""
    if (key := repr((session.answers, session.context.catalogue.own))) not in _GAUGES:
        _GAUGES[key] = float(value_of(2 * RoundModel(select(session)).half_gauge))
    return _GAUGES[key]


def reactions(model: RoundModel) -> dict[str, Reaction]:
    """At each of the two supports."""
    half = model.session.duct.span / 2
    return {name: Reaction(*(x * half for x in row)) for name, row in line_loads(model).items()}


def least_reaction(model: RoundModel) -> float:
    """On one bearing; negative is uplift. An empty duct and a full one are both tried."""
    rows, session = reactions(model), model.session
    empty, ash = rows["earthquake"], rows["earthquake_on_ash"]
    live = min(ash_over_live(session), 1.0) * rows["ash"].down
    imposed, rocking = _rocking(model)
    # The couples stand for the lateral loads, with an arm of 1.
    at = Support(
        "service", 1, rows["dead"].down, (live, 0.0), wind=rows["wind"].couple,
        quake=empty.couple + ash.couple, ash=(rows["ash"].down, 0.0), quake_relief=ash.couple,
        imposed=(imposed, -imposed), rocking=rocking,
    )  # fmt: skip
    factors = code_set(session.basis).rows_for("ice" in rows)
    return least_on_a_bearing(at, factors, float(value_of(model.loads.heaved)), 1.0, 0.0)[0]


class Bracket(NamedTuple):
    """The largest forces on one, at strength level. They need not act together."""

    down: float
    across: float
    along: float


def bracket_forces(model: RoundModel) -> Bracket:
    """Either support may be the one that holds the duct lengthwise."""
    rows, unit = [], model.span.reactions()
    for cases in cases_of(model.session):
        steady, either = combined(model.solution(cases).amounts, unit)
        forces = np.abs(steady) + either
        down, anchored = forces[:, 1::2].max(), np.max(value_of(model.factored(cases).anchored))
        rows.append((down, forces[:, ::2].max(), max(anchored / 2, model.loads.friction * down)))
    return Bracket(*map(float, np.max(rows, axis=0)))


def end_thrust(model: RoundModel) -> dict[str, float]:
    """By gas state; positive pushes the duct's ends apart."""
    area = pi * model.session.duct.diameter**2 / 4
    return {
        f"{state}_{gas}": sign * model.session.values[f"pressure.{state}_{gas}"] * area
        for state in ("operating", "excursion")
        for gas, sign in (("vacuum", -1), ("pressure", 1))
    }


def _support(model: RoundModel, number: int) -> dict[str, dict[str, float]]:
    """`along` is to the right for gas, and otherwise either way. With no anchor named, either
    support may hold the duct."""
    rows, along, found = reactions(model), lengthwise(model), {}
    anchored = model.session.duct.anchor in (None, number)
    for name in (*rows, *(name for name in along if name not in rows)):
        down, lateral, couple = rows.get(name, Reaction(0.0))
        force, rocking = along.get(name, (0.0, 0.0))
        down, rocked = (down, rocking) if name in rows else (rocking * (-1, 1)[number - 1], 0.0)
        parts = {
            "down": down, "lateral": lateral, "couple": couple, "along": force * anchored,
            "down_most": down + rocked, "down_least": down * (name == "dead" or name not in rows) - rocked,
            "lateral_most": lateral,
        }  # fmt: skip
        found[name] = {f"{part}_kip": value / KIP + 0.0 for part, value in parts.items()}
    return found


def loads_for_others(model: RoundModel) -> dict[str, Any]:
    """As the JSON has them."""
    session, rows, least = model.session, reactions(model), least_reaction(model)
    growth = growth_of(session, (session.duct.span, *session.lengths[:2]))
    return {
        "reactions": {
            name: {f"{part}_kip": value / KIP for part, value in row._asdict().items()}
            for name, row in rows.items()
        },
        "supports": [_support(model, number) for number in (1, 2)],
        "bracket": {f"{way}_kip": x / KIP for way, x in bracket_forces(model)._asdict().items()},
        "least_bearing_reaction_kip": least / KIP,
        "uplift": least < 0,
        "end_thrust_kip": {state: force / KIP for state, force in end_thrust(model).items()},
        "growth": {
            state: {f"{way}_in": size for way, size in movement._asdict().items()}
            for state, movement in growth.items()
        },
        "friction_kip": session.movement.friction
        * (rows["dead"].down + rows["ash"].down)
        / 2
        / KIP,
    }
