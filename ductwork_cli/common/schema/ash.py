"""Ash, given as a load, a depth, a share of the height or a weight along the duct."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.mechanics.quadrilateral import outlines
from ductwork_cli.mechanics.sides import BOTTOM
from ductwork_cli.session.errors import Problem, quoted
from ductwork_cli.session.fields import Context, Quantity
from ductwork_cli.session.kinds import show
from ductwork_cli.session.quantities import find_unit, has_unit, readings, typed_unit

from .session import DuctSession
from .steels import Values

_LEANS_OUT_BY = 0.01  # of the floor's width: a side that overhangs it by less counts as upright


def _sides(values: Values) -> tuple[float, ...]:
    """The lengths of the top, right, bottom and left side, or nothing if one is not yet known."""
    width = values.get("duct.width")
    height = values.get("duct.height")
    if values.get("duct.sides"):
        return values["duct.sides"]
    return (width, height, width, height) if width and height else ()


def _duct_height(values: Values) -> float | None:
    """The diameter, or the length of the taller side. None if it is not yet known."""
    if values.get("duct.diameter"):
        return values["duct.diameter"]
    if values.get("duct.sides"):
        _, right, _, left = values["duct.sides"]
        return max(right, left)
    return values.get("duct.height")


def _floor_width(values: Values) -> float | None:
    if values.get("duct.sides"):
        return values["duct.sides"][BOTTOM]
    return values.get("duct.width")


def _only_reading(text: str, kind: str) -> float:
    first, *others = readings(text, kind, "")
    if others:
        raise ValueError(f"{quoted(text)} could be read two ways. Write it without a comma.")
    return first


def is_depth(text: str) -> bool:
    """Whether an answer is a length, such as 2 ft or 1'6", or a percentage of the height."""
    unit = typed_unit(text)
    if not unit:
        return False
    return unit == "%" or unit.startswith("'") or bool(find_unit(unit, "length"))


class AshDepth(Quantity):
    """A depth of ash, which may be typed as a percentage of the taller side, or of the diameter."""

    def from_text(self, text: str, context: Context) -> float:
        """The depth in inches."""
        if typed_unit(text) != "%":
            return super().from_text(text, context)
        share = _only_reading(text, "number")
        if not 0 <= share <= 1:
            raise ValueError(f"{quoted(text)} is out of range. Give 0 to 100%, or a depth.")
        return share * (_duct_height(context.earlier) or 0.0)


class AshLoad(Quantity):
    """A load of ash on the floor, which may be typed as a weight for each length of duct."""

    def from_text(self, text: str, context: Context) -> float:
        """The load in psi. A weight along the duct is spread over the floor's width."""
        if is_depth(text):
            raise ValueError(
                f"{quoted(text)} is a depth, not a load. Give it as loads.ash_depth, with "
                "loads.ash_density."
            )
        is_along_the_duct = has_unit(text) and find_unit(typed_unit(text), "line load")
        if not is_along_the_duct:
            return super().from_text(text, context)

        floor_width = _floor_width(context.earlier)
        load = _only_reading(text, "line load") / floor_width if floor_width else 0.0
        least, most = self.limits
        if not least <= load <= most:
            raise ValueError(
                f"{quoted(text)} is out of range over this floor. Give {self.accepts(context)}."
            )
        return load


def load_of_depth(values: Values) -> str | None:
    """The default of `loads.ash`, as an answer, where the ash is given by its depth."""
    depth = values["loads.ash_depth"]
    if depth is None:
        return None
    load = depth * (values["loads.ash_density"] or 0.0)
    return f"{load!r} psi"


def _leans_out(values: Values) -> bool:
    """Whether a side overhangs the floor, so that ash lies on it too."""
    sides = _sides(values)
    if not sides:
        return False
    top_slope = values.get("duct.top_slope") or 0.0
    bottom_slope = values.get("duct.bottom_slope") or 0.0
    for outline in outlines(sides, top_slope, bottom_slope):
        top_left, top_right, bottom_right, bottom_left = outline.corners
        overhang = max(bottom_left.real - top_left.real, top_right.real - bottom_right.real)
        if overhang > _LEANS_OUT_BY * sides[BOTTOM]:
            return True
    return False


def ash_conflicts(session: DuctSession) -> Iterator[Problem]:
    """The reasons why a depth of ash cannot be used as it is given."""
    depth = session.loads.ash_depth
    height = _duct_height(session.values)
    if depth is not None and "loads.ash" in session.answers:
        message = "cannot stand beside loads.ash_depth, which replaces it. Give one."
        yield Problem("loads.ash", message)
    if depth and height and depth > height * (1 + 1e-6):
        most = show(height, "length", session.context.units)
        yield Problem("loads.ash_depth", f"is more than the duct's height. Give {most} or less.")
    if depth and _leans_out(session.values):
        yield Problem(
            "loads.ash_depth",
            "leaves out the ash that lies on a side which leans outward. In its place give "
            "loads.ash as a weight for each length of duct, and loads.ash_side_ratio for the "
            "pressure on that side.",
        )
