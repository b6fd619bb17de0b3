"""What the duct asks of the trades around it: reactions, thrust and movement."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ductwork_cli.common.load_path.reaction import Reaction
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.steel.growth import Movement, growth_of
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.bearings.bearing_loads import (
    overturning_arm,
    rocking_lever,
    vertical_wind,
)
from ductwork_cli.rectangular.design.bearings.supports import Carried, carried_by, least_under_duct
from ductwork_cli.rectangular.rules.loads.run_statics import anchor_index, flow_area
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session.kinds import show

from .reactions import SupportReaction, support_reactions
from .result import Result


class InterfaceLoads(NamedTuple):
    reactions: dict[str, Reaction]  # at the support with the most dead load
    least: float  # on one bearing; negative is uplift
    least_combination: str
    thrust: dict[str, float]  # by gas state; positive pushes the duct's ends apart
    growth: dict[str, Movement]  # in operation and in an excursion
    friction: float  # on one bearing
    supports: list[dict[str, SupportReaction]]
    slides: dict[
        str, list[float]
    ]  # to the right, from the anchor: the left end, each support, the right end


def _lopsided(result: Result) -> float:
    """For a unit length, by how much one side with its corner angles outweighs the other."""
    session, lengths = result.session, result.session.lengths
    steel = sum(
        item.weight * ((item.side == RIGHT) - (item.side == LEFT)) for item in result.takeoff.items
    )
    top_left, top_right, bottom_right, bottom_left = (a.weight for a in session.corner_angles)
    skin = (session.loads.lining + session.loads.lagging) * (lengths[1] - lengths[3])
    angles = top_right + bottom_right - top_left - bottom_left
    return float(round(abs(steel / session.run.length + skin + angles), 9))


def line_loads(result: Result) -> dict[str, Reaction]:
    """For a unit length, unfactored, and with none of the reductions that the duct's own checks
    may take for a whole span. Dead load is that of the bill of materials."""
    basis, session, lengths = result.basis, result.session, result.session.lengths
    span, loads = session.run.length, session.loads
    dead = (result.takeoff.weight() + loads.bracing_weight) / span
    dead += (loads.lining + loads.lagging) * sum(lengths)
    ash, arm, (up, down) = (
        loads.ash * lengths[BOTTOM],
        overturning_arm(session),
        vertical_wind(basis),
    )
    wind, snow = value_of(basis.span.lateral_wind()), value_of(basis.site.snow())
    shaken = value_of(basis.site.seismic_coefficient())
    heaved = value_of(basis.site.vertical_coefficient())
    rows = {
        "dead": Reaction(dead, 0.0, _lopsided(result) / 2),
        "maintenance_on_top": Reaction(loads.maintenance * lengths[TOP]),
        "maintenance_on_floor": Reaction(loads.maintenance * lengths[BOTTOM]),
        "snow": Reaction(snow * lengths[TOP]),
        **({"ice": Reaction(loads.ice * sum(lengths))} if loads.ice else {}),
        "ash": Reaction(ash),
        "wind": Reaction(up, wind, wind * arm),
        "wind_down": Reaction(down),  # in place of the uplift in `wind`
        "earthquake": Reaction(0.0, shaken * dead, shaken * dead * arm),
        "earthquake_on_ash": Reaction(0.0, shaken * ash, shaken * ash * arm),
        "earthquake_up_or_down": Reaction(heaved * dead),
        "earthquake_up_or_down_on_ash": Reaction(heaved * ash),
    }
    return {name: Reaction(*(float(x) + 0.0 for x in row)) for name, row in rows.items()}


def _growth(session: Session) -> dict[str, Movement]:
    lengths = session.lengths
    return growth_of(session, (session.run.length, max(lengths[::2]), max(lengths[1::2])))


def least_reaction(result: Result) -> float:
    """On one bearing; negative is uplift."""
    return least_under_duct(result.basis, carried(result, line_loads(result)))[0]


def uplift_warnings(result: Result) -> list[str]:
    if (least := least_reaction(result)) >= 0:
        return []
    size = show(-least, "force", result.units, 3)
    what = "and its hold-downs pull on the support" if result.details else "so hold it down"
    return [f"Uplift of {size}: a bearing lifts, {what}."]


def unanchored_warnings(result: Result) -> list[str]:
    """The reactions have no force along a duct with no anchor, and yet something must hold it."""
    if result.session.duct.anchor:
        return []
    along, run = line_loads(result), result.session.run
    force = (along["earthquake"].lateral + along["earthquake_on_ash"].lateral) * run.length
    force += float(value_of(result.basis.site.seismic_coefficient())) * run.point_load
    couple = force * float(value_of(rocking_lever(result.session))) / run.spans[0]
    size, each = (show(x, "force", result.units, 3) for x in (force, couple))
    rocks = f", and rocks each support by ±{each}" * bool(couple)
    return [
        f"An earthquake pushes the duct lengthwise with {size}{rocks}. What holds it is by others."
    ] * bool(force)


def carried(result: Result, along: dict[str, Reaction]) -> Carried:
    dead, _, couple = along["dead"]
    return carried_by(result.basis, result.ring(RingKind.INTERMEDIATE), dead, couple / dead)


def _joints(session: Session, growth: dict[str, Movement]) -> dict[str, list[float]]:
    run, anchor = session.run, anchor_index(session)
    if anchor is None:
        return {}
    places = np.array([0.0, *run.supports, run.length]) - run.supports[anchor]
    return {state: (places * whole.along / run.length).tolist() for state, whole in growth.items()}


def interface_loads(result: Result) -> InterfaceLoads:
    session, along = result.session, line_loads(result)
    thrust = {
        f"{state}_{gas}": sign
        * session.values[f"pressure.{state}_{gas}"]
        * float(value_of(flow_area(session.lengths)))
        for state in ("operating", "excursion")
        for gas, sign in (("vacuum", -1), ("pressure", 1))
    }
    supports = support_reactions(result, along, thrust)
    heaviest = max(supports, key=lambda rows: rows["dead"].down)
    reactions = {name: Reaction(*heaviest[name][:3]) for name in along}
    friction = session.movement.friction * (reactions["dead"].down + reactions["ash"].down) / 2
    least, growth = least_under_duct(result.basis, carried(result, along)), _growth(session)
    return InterfaceLoads(
        reactions, *least, thrust, growth, friction, supports, _joints(session, growth)
    )
