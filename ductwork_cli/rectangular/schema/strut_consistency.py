"""Values for struts, welds and fans that are impossible together."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.common.schema.movement import has_temperature
from ductwork_cli.common.schema.steels import CURVES_END
from ductwork_cli.session.errors import Problem
from ductwork_cli.session.kinds import alike, show

from .sections import SessionKeys
from .struts import may_have_pipes


def _given(session: SessionKeys, *keys: str) -> list[str]:
    return [key for key in keys if key in session.answers and session.values[key]]


def strut_weld_and_fan_conflicts(session: SessionKeys) -> Iterator[Problem]:
    yield from _geometry(session)
    fan, units = session.vibration, session.context.units
    unread = {problem.field for problem in session.problems}
    if fan.fan_speed and (fan.least_fan_speed or 0) > fan.fan_speed:
        most = show(fan.fan_speed, "rotation", units)
        yield Problem("vibration.least_fan_speed", f"is above the highest. Give {most} or less.")
    if "welds.design" not in session.answers and not session.welds.design:
        for key in _given(session, *(k for k in session.FIELDS if k.startswith("welds."))):
            yield Problem(key, "needs welds.design: yes too.")
    if "vibration.fan_speed" not in session.answers:
        for key in _given(session, "vibration.blades", "vibration.least_fan_speed"):
            yield Problem(key, "needs vibration.fan_speed too.")
    if may_have_pipes(session) and has_temperature(session) and "struts.hot_table" not in unread:
        given = [t for t in (session.temperature.operating, session.temperature.excursion) if t]
        rows = [row[0] for row in session.struts.hot_table or ()]
        if rows and (
            rows != sorted(set(rows)) or any(not rows[0] <= t <= rows[-1] + 1e-6 for t in given)
        ):
            message = "needs rows of rising temperature that reach over the session's."
            yield Problem("struts.hot_table", message)
        elif not rows and max(given, default=0) > CURVES_END + 1e-6:
            limit = show(CURVES_END, "temperature", units)
            yield Problem("struts.hot_table", f"is missing. Our curves for pipe end at {limit}.")


def _geometry(session: SessionKeys) -> Iterator[Problem]:
    keys = [k for k in ("struts.bays_across", "struts.bays_high") if (session.values[k] or 1) > 1]
    keys += _given(session, "struts.diagonals")
    lengths, plate = session.lengths, session.plate
    if all(lengths) and not (alike(lengths[::2]) and alike(lengths[1::2])):
        if session.bearing.lateral == "frame":
            message = "frame needs a rectangular duct. Use bracing or bumpers, or make opposite sides equal."
            yield Problem("bearing.lateral", message)
        for key in keys:
            yield Problem(
                key, "needs a rectangular duct. Leave it out, or make opposite sides equal."
            )
    for name in ("spacing", "end_spacing") if keys else ():
        if (spacing := getattr(plate, name)) and not alike(spacing):
            yield Problem(
                f"plate.{name}", "differs by side, but struts and diagonals need one all round."
            )
