"""What a round duct asks of the trades around it: reactions, thrust and movement."""

from __future__ import annotations

from math import pi
from typing import Any, NamedTuple

import numpy as np

from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.common.load_path.bearing_loads import SupportLoads, least_on_a_bearing
from ductwork_cli.common.load_path.reaction import Reaction
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.steel.growth import growth_of
from ductwork_cli.common.structures import LoadsOnFrame
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.mechanics.units import KIP
from ductwork_cli.round.rules.cases import ash_over_live, cases_of
from ductwork_cli.round.rules.lone_ring import X_REACTIONS, Y_REACTIONS
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.rules.peaks import combined
from ductwork_cli.round.schema import RoundSession
from ductwork_cli.round.search.lightest import select_rings_and_welds

_COLUMN_DRAG_COEFFICIENT = 2.0  # our choice, for the flat members of a support frame
_gauge_by_session: dict[str, float] = {}


class Lengthwise(NamedTuple):
    """What one unfactored load along the duct does at the supports.

    The gas's thrust is positive to the right, and then bears down on the right support. Wind and
    earthquake act either way.
    """

    along: float  # on the support that holds the duct
    rocking: float  # down at one support, and up at the other


class _Rocking(NamedTuple):
    """The largest force up or down at a support, from loads along the duct."""

    gas_and_wind: float  # with the gas factored
    earthquake: float


class Bracket(NamedTuple):
    """The largest forces on one bracket, at strength level. They need not act together."""

    down: float
    across: float
    along: float


def _float(value: Num) -> float:
    return float(value_of(value))


def bearing_level(model: RoundModel) -> float:
    """How far the bearings are below the duct's axis, rounded so that mid-height gives exactly 0."""
    return round(_float(model.bearing_depth), 9)


def gauge_of(model: RoundModel) -> float:
    """The distance between the two bearings of a support."""
    return _float(2 * model.half_gauge)


def bearing_gauge(session: RoundSession) -> float:
    """The distance between the bearings, once the support ring has been selected.

    A frame's wizard asks after every answer, and selection is slow, so each result is kept.
    """
    key = repr((session.answers, session.context.catalogue.own))
    if key not in _gauge_by_session:
        _gauge_by_session[key] = gauge_of(RoundModel(select_rings_and_welds(session)))
    return _gauge_by_session[key]


def overturning_arm(model: RoundModel) -> float:
    """The force up or down on a bearing, for a unit of lateral load at the duct's axis."""
    return round(bearing_level(model) / gauge_of(model), 12)


def line_loads(model: RoundModel) -> dict[str, Reaction]:
    """The unfactored loads on a unit length of duct, under the names that a rectangular duct uses."""
    loads = model.loads
    given = model.session.loads
    dead = loads.dead + 2 * loads.ring_weights[RingKind.BEARING] / model.session.duct.span
    width = 2 * model.r
    arm = overturning_arm(model)
    # Ash pushes on the floor, so it tips the duct the other way about bearings that are above it.
    ash_arm = max(arm, abs(arm - _float(model.r) / gauge_of(model)))

    def downward(load: Num) -> Reaction:
        return Reaction(down=_float(load))

    def sideways(load: Num, load_arm: float) -> Reaction:
        return Reaction(down=0.0, lateral=_float(load), couple=_float(load * load_arm))

    by_name = {
        "dead": downward(dead),
        "maintenance_on_top": downward(given.maintenance * width),
        "maintenance_on_floor": downward(given.maintenance * width),
        "snow": downward(loads.snow * loads.lagging_ratio * width),
    }
    if given.ice:
        by_name["ice"] = downward(given.ice * loads.lagging_ratio * pi * width)
    return by_name | {
        "ash": downward(loads.ash),
        "wind": sideways(loads.drag, arm),
        "wind_down": downward(0.0),
        "earthquake": sideways(loads.seismic_coefficient * dead, arm),
        "earthquake_on_ash": sideways(loads.seismic_coefficient * loads.ash, ash_arm),
        "earthquake_up_or_down": downward(loads.vertical_coefficient * dead),
        "earthquake_up_or_down_on_ash": downward(loads.vertical_coefficient * loads.ash),
    }


def reactions(model: RoundModel) -> dict[str, Reaction]:
    """The unfactored reaction of each load, which is the same at both supports."""
    half_span = model.session.duct.span / 2
    return {
        name: Reaction(load.down * half_span, load.lateral * half_span, load.couple * half_span)
        for name, load in line_loads(model).items()
    }


def end_thrust(model: RoundModel) -> dict[str, float]:
    """The gas's force on a closed end, by its state. Positive pushes the duct's ends apart."""
    area = pi * model.session.duct.diameter**2 / 4
    values = model.session.values
    thrusts = {}
    for state in ("operating", "excursion"):
        thrusts[f"{state}_vacuum"] = -values[f"pressure.{state}_vacuum"] * area
        thrusts[f"{state}_pressure"] = values[f"pressure.{state}_pressure"] * area
    return thrusts


def lengthwise(model: RoundModel) -> dict[str, Lengthwise]:
    """The force along the duct from each load that has one, and the reactions of its couple."""
    duct = model.session.duct
    closed_ends = model.session.closed_ends
    across = reactions(model)
    level = bearing_level(model)

    def acting(force: float, lever: float) -> Lengthwise:
        return Lengthwise(along=float(force), rocking=float(force * lever / duct.span))

    # The earthquake along the duct equals that across it, which two supports share.
    ash_lever = _float(model.loads.ash_lever(level))
    wind = _float(model.loads.wind) * pi * duct.diameter**2 / 4 * len(closed_ends)
    by_name = {
        "earthquake": acting(2 * across["earthquake"].lateral, level),
        "earthquake_on_ash": acting(2 * across["earthquake_on_ash"].lateral, ash_lever),
        "wind": acting(wind, level),
    }
    # Pressure pushes the duct towards its closed end. On two closed ends it balances.
    direction = closed_ends.count("right") - closed_ends.count("left")
    for state, thrust in end_thrust(model).items():
        by_name[state] = acting(direction * thrust, level)
    return by_name


def _rocking(model: RoundModel) -> _Rocking:
    by_load = {name: abs(load.rocking) for name, load in lengthwise(model).items()}
    factors = model.session.factors
    gas = max(
        factors.pressure * by_load["operating_vacuum"],
        factors.pressure * by_load["operating_pressure"],
        factors.excursion * by_load["excursion_vacuum"],
        factors.excursion * by_load["excursion_pressure"],
    )
    return _Rocking(
        gas_and_wind=gas + by_load["wind"],
        earthquake=by_load["earthquake"] + by_load["earthquake_on_ash"],
    )


def loads_on_frame(model: RoundModel) -> LoadsOnFrame:
    """What the duct puts on a support frame. It is on stools, its support ring just clear of the beam."""
    session = model.session
    width = gauge_of(model)
    height = session.duct.diameter + 2 * (session.as_ordered + model.shapes[RingKind.BEARING].d)
    rocking = _rocking(model)
    return LoadsOnFrame(
        loads=line_loads(model),
        width=width,
        height=height,
        arm=height / 2 / width,
        ash_over_live=ash_over_live(session),
        wind=_COLUMN_DRAG_COEFFICIENT * _float(model.loads.wind) * height,
        on_stools=True,
        tipping=rocking.gas_and_wind * session.duct.span,
        rocking=rocking.earthquake,
    )


def least_reaction(model: RoundModel) -> float:
    """The least factored force on one bearing, with the duct empty or full. Negative is uplift."""
    session = model.session
    by_load = reactions(model)
    ash = by_load["ash"].down
    ash_couple = by_load["earthquake_on_ash"].couple
    rocking = _rocking(model)
    # The couples stand for the lateral loads, with an arm of 1.
    support = SupportLoads(
        "service",
        number=1,
        dead=by_load["dead"].down,
        live=(min(ash_over_live(session), 1.0) * ash, 0.0),
        wind=by_load["wind"].couple,
        quake=by_load["earthquake"].couple + ash_couple,
        ash=(ash, 0.0),
        quake_relief=ash_couple,
        imposed=(rocking.gas_and_wind, -rocking.gas_and_wind),
        rocking=rocking.earthquake,
    )
    factors = code_set(session.basis).strength_combinations("ice" in by_load)
    vertical = _float(model.loads.vertical_coefficient)
    least, _ = least_on_a_bearing(support, factors, vertical, arm=1.0, lean=0.0)
    return least


def bracket_forces(model: RoundModel) -> Bracket:
    """The largest forces on any bracket. Either support may be the one that holds the duct."""
    by_pattern = model.span.reactions()
    by_group = []
    for cases in cases_of(model.session):
        steady, either_way = combined(model.solution(cases).amounts, by_pattern)
        forces = np.abs(steady) + either_way  # by [combination, reaction]
        down = forces[:, Y_REACTIONS].max()
        anchor_force = np.max(value_of(model.factored(cases).anchor_force))
        along = max(anchor_force / 2, model.loads.friction * down)
        by_group.append(Bracket(down=down, across=forces[:, X_REACTIONS].max(), along=along))
    return Bracket(*np.max(by_group, axis=0).tolist())


def _load_json(
    reaction: Reaction, *, along: float, down_most: float, down_least: float
) -> dict[str, float]:
    in_pounds = {
        "down": reaction.down,
        "lateral": reaction.lateral,
        "couple": reaction.couple,
        "along": along,
        "down_most": down_most,
        "down_least": down_least,
        "lateral_most": reaction.lateral,
    }
    # Adding zero turns −0.0 into 0.0.
    return {f"{part}_kip": force / KIP + 0.0 for part, force in in_pounds.items()}


def _support_json(model: RoundModel, number: int) -> dict[str, dict[str, float]]:
    """The loads on support 1 or 2. With no anchor named, either support may hold the duct.

    `along_kip` is to the right for gas, and otherwise either way.
    """
    across = reactions(model)
    along = lengthwise(model)
    is_anchor = model.session.duct.anchor in (None, number)
    by_name = {}
    for name, reaction in across.items():
        force, rocking = along.get(name, Lengthwise(0.0, 0.0))
        always_there = reaction.down if name == "dead" else 0.0
        by_name[name] = _load_json(
            reaction,
            along=force if is_anchor else 0.0,
            down_most=reaction.down + rocking,
            down_least=always_there - rocking,
        )
    # The gas acts only along the duct, and its direction is known.
    for name in end_thrust(model):
        force, rocking = along[name]
        down = rocking if number == 2 else -rocking
        by_name[name] = _load_json(
            Reaction(down), along=force if is_anchor else 0.0, down_most=down, down_least=down
        )
    return by_name


def _in_kips(forces: dict[str, float]) -> dict[str, float]:
    return {f"{name}_kip": force / KIP for name, force in forces.items()}


def loads_for_others(model: RoundModel) -> dict[str, Any]:
    """The reactions, thrust and movement, as the JSON has them under `loads_for_others`."""
    session = model.session
    by_load = reactions(model)
    least = least_reaction(model)
    friction = session.movement.friction * (by_load["dead"].down + by_load["ash"].down) / 2

    growth = {}
    sizes = (session.duct.span, session.duct.diameter, session.duct.diameter)
    for state, movement in growth_of(session, sizes).items():
        growth[state] = {f"{direction}_in": size for direction, size in movement._asdict().items()}

    return {
        "reactions": {name: _in_kips(reaction._asdict()) for name, reaction in by_load.items()},
        "supports": [_support_json(model, 1), _support_json(model, 2)],
        "bracket": _in_kips(bracket_forces(model)._asdict()),
        "least_bearing_reaction_kip": least / KIP,
        "uplift": least < 0,
        "end_thrust_kip": {state: force / KIP for state, force in end_thrust(model).items()},
        "growth": growth,
        "friction_kip": friction / KIP,
    }
