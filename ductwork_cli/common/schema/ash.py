"""Ash, given as a load, a depth, a share of the height or a weight along the duct."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ductwork_cli.mechanics.quadrilateral import outlines
from ductwork_cli.session.errors import Problem, quoted
from ductwork_cli.session.fields import Context, Quantity
from ductwork_cli.session.kinds import show
from ductwork_cli.session.quantities import find_unit, has_unit, readings, typed_unit


def _sides(values: Mapping[str, Any]) -> tuple[Any, ...]:
    return values.get("duct.sides") or (values.get("duct.width"), values.get("duct.height")) * 2


def _height(values: Mapping[str, Any]) -> float | None:
    if diameter := values.get("duct.diameter"):
        return float(diameter)
    return max(webs) if all(webs := _sides(values)[1::2]) else None


def _one_reading(text: str, kind: str) -> float:
    first, *others = readings(text, kind, "")
    if others:
        raise ValueError(f"{quoted(text)} could be read two ways. Write it without a comma.")
    return first


def is_depth(text: str) -> bool:
    unit = typed_unit(text)
    return bool(unit) and (unit == "%" or unit[0] == "'" or bool(find_unit(unit, "length")))


class AshDepth(Quantity):
    """A share is that of the taller side, or of the diameter."""

    def from_text(self, text: str, context: Context) -> float:
        if typed_unit(text) != "%":
            return super().from_text(text, context)
        if not 0 <= (share := _one_reading(text, "number")) <= 1:
            raise ValueError(f"{quoted(text)} is out of range. Give 0 to 100%, or a depth.")
        return share * (_height(context.earlier) or 0.0)


class AshLoad(Quantity):
    """A weight for each length of duct is spread over the floor."""

    def from_text(self, text: str, context: Context) -> float:
        if is_depth(text):
            raise ValueError(
                f"{quoted(text)} is a depth, not a load. Give it as loads.ash_depth, with "
                "loads.ash_density."
            )
        if not has_unit(text) or not find_unit(typed_unit(text), "line load"):
            return super().from_text(text, context)
        floor = _sides(context.earlier)[2]
        load = _one_reading(text, "line load") / floor if floor else 0.0
        if not self.limits[0] <= load <= self.limits[1]:
            raise ValueError(
                f"{quoted(text)} is out of range over this floor. Give {self.accepts(context)}."
            )
        return load


def load_of_depth(values: Mapping[str, Any]) -> str | None:
    if values["loads.ash_depth"] is None:
        return None
    return f"{values['loads.ash_depth'] * (values['loads.ash_density'] or 0.0)!r} psi"


def _leans_out(session: Any) -> bool:
    """Whether a side overhangs the floor, so that ash lies on it too."""
    slopes = [session.values.get(f"duct.{name}_slope") or 0.0 for name in ("top", "bottom")]
    if not all(sides := _sides(session.values)):
        return False
    return any(
        max(foot_left.real - left.real, right.real - foot_right.real) > 0.01 * sides[2]
        for left, right, foot_right, foot_left in (one.corners for one in outlines(sides, *slopes))
    )


def ash_conflicts(session: Any) -> Iterator[Problem]:
    depth, height = session.loads.ash_depth, _height(session.values)
    if depth is not None and "loads.ash" in session.answers:
        yield Problem(
            "loads.ash", "cannot stand beside loads.ash_depth, which replaces it. Give one."
        )
    if depth and height and depth > height * (1 + 1e-6):
        most = show(height, "length", session.context.units)
        yield Problem("loads.ash_depth", f"is more than the duct's height. Give {most} or less.")
    if depth and _leans_out(session):
        yield Problem(
            "loads.ash_depth",
            "leaves out the ash that lies on a side which leans outward. In its place give loads.ash "
            "as a weight for each length of duct, and loads.ash_side_ratio for the pressure on that side.",
        )
