"""Values for struts, welds and fans that are impossible together."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ductwork_cli.common.schema.movement import has_temperature
from ductwork_cli.common.schema.steels import CURVES_END
from ductwork_cli.session.errors import Problem
from ductwork_cli.session.kinds import alike, show

from .sections import SessionKeys
from .struts import may_have_pipes

_CLOSE = 1e-6  # of a degree: what a change of units can add to a temperature


def strut_weld_and_fan_conflicts(session: SessionKeys) -> Iterator[Problem]:
    """The problems with a session's struts, fan, welds and hot pipes, in that order."""
    yield from _strut_geometry(session)
    yield from _fan_speeds(session)
    yield from _keys_that_need_another(session)
    yield from _hot_pipes(session)


def _answered(session: SessionKeys, keys: Iterable[str]) -> list[str]:
    """Those of the keys that the file gives, with anything but no or none."""
    return [key for key in keys if key in session.answers and session.values[key]]


def _keys_that_ask_for_pipes(session: SessionKeys) -> list[str]:
    bay_keys = ("struts.bays_across", "struts.bays_high")
    strutted = [key for key in bay_keys if (session.values[key] or 1) > 1]
    return strutted + _answered(session, ["struts.diagonals"])


def _strut_geometry(session: SessionKeys) -> Iterator[Problem]:
    """Struts and a swaying frame need a rectangle, and pipes need one spacing all round."""
    pipe_keys = _keys_that_ask_for_pipes(session)
    if all(session.lengths) and not session.rectangular:
        if session.bearing.lateral == "frame":
            yield Problem(
                "bearing.lateral",
                "frame needs a rectangular duct. Use bracing or bumpers, or make opposite sides "
                "equal.",
            )
        for key in pipe_keys:
            message = "needs a rectangular duct. Leave it out, or make opposite sides equal."
            yield Problem(key, message)
    if pipe_keys:
        for key in ("plate.spacing", "plate.end_spacing"):
            spacings = session.values[key]
            if spacings and not alike(spacings):
                yield Problem(key, "differs by side, but struts and diagonals need one all round.")


def _fan_speeds(session: SessionKeys) -> Iterator[Problem]:
    fan = session.vibration
    if fan.fan_speed and fan.least_fan_speed and fan.least_fan_speed > fan.fan_speed:
        most = show(fan.fan_speed, "rotation", session.context.units)
        yield Problem("vibration.least_fan_speed", f"is above the highest. Give {most} or less.")


def _keys_that_need_another(session: SessionKeys) -> Iterator[Problem]:
    """Answers that would have no effect, since the key that turns them on is missing."""
    if "welds.design" not in session.answers and not session.welds.design:
        weld_keys = [key for key in session.FIELDS if key.startswith("welds.")]
        for key in _answered(session, weld_keys):
            yield Problem(key, "needs welds.design: yes too.")
    if "vibration.fan_speed" not in session.answers:
        for key in _answered(session, ["vibration.blades", "vibration.least_fan_speed"]):
            yield Problem(key, "needs vibration.fan_speed too.")


def _hot_pipes(session: SessionKeys) -> Iterator[Problem]:
    """The pipes' table of hot properties, or else our curves, must cover the gas's temperatures."""
    if not may_have_pipes(session) or not has_temperature(session):
        return
    if any(problem.field == "struts.hot_table" for problem in session.problems):
        return
    given = (session.temperature.operating, session.temperature.excursion)
    temperatures = [temperature for temperature in given if temperature]

    if session.struts.hot_table:
        tabled = [temperature for temperature, *_ in session.struts.hot_table]
        rising = tabled == sorted(set(tabled))
        covered = all(tabled[0] <= value <= tabled[-1] + _CLOSE for value in temperatures)
        if not rising or not covered:
            message = "needs rows of rising temperature that reach over the session's."
            yield Problem("struts.hot_table", message)
    elif max(temperatures, default=0) > CURVES_END + _CLOSE:
        limit = show(CURVES_END, "temperature", session.context.units)
        yield Problem("struts.hot_table", f"is missing. Our curves for pipe end at {limit}.")
