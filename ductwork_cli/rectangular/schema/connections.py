"""The keys of the connections: corners, pipe ends, flange braces and bearings."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from ductwork_cli.common.schema.steels import grade_of
from ductwork_cli.mechanics.units import KSI
from ductwork_cli.session.document import Section
from ductwork_cli.session.errors import Problem, either
from ductwork_cli.session.fields import Quantity, YesNo
from ductwork_cli.shapes.profiles import profile_of

from .struts import may_have_pipes

_MILD = 37 * KSI
_TENSILE = "When cold. Left out: the grade's, or else the least of any grade here with that yield."


def _designed(session: Any) -> bool:
    return bool(session.connections.design)


def _tensile_of(part: str) -> Callable[[dict[str, Any]], str | None]:
    def derived(values: dict[str, Any]) -> str | None:
        grade, Fy = grade_of(values, part), values[f"{part}.yield"] or 0.0
        tensile = grade.tensile if grade else Fy * (1.5 if Fy <= _MILD else 1.24)
        return f"{tensile:.0f} psi" if tensile else None

    return derived


def _tensile(noun: str, part: str, symbol: str, when: Callable[[Any], object]) -> Quantity:
    return Quantity(
        f"Tensile strength of the {noun}", _TENSILE, "stress", (5, 200), (35, 120), default="54 ksi",
        derived=_tensile_of(part), stage="", symbol=symbol, when=when,
    )  # fmt: skip


# fmt: off
class Connections(Section):
    design = YesNo(
        "Design the connections", "Corners, the ends of pipes and flange braces, and the bearings.",
        default="no", offer="yes", stage="stiffeners")
    bearing_pressure = Quantity(
        "Pressure on a slide bearing", "The most under service load, from its maker. Our default.",
        "stress", (0.1, 30), (0.5, 6), default="2 ksi", offer=("2 ksi", "14 MPa"), stage="bearing",
        symbol="p_b", when=_designed)
    plate_tensile = _tensile("plate", "plate", "F_up", _designed)
    stiffener_tensile = _tensile("stiffeners", "stiffeners", "F_us", _designed)
    pipe_tensile = _tensile("pipes", "struts", "F_ub", lambda s: _designed(s) and may_have_pipes(s))
# fmt: on


TENSILE_KEYS = {
    "plate": "connections.plate_tensile",
    "stiffeners": "connections.stiffener_tensile",
    "struts": "connections.pipe_tensile",
}


def _unlike_corners(session: Any) -> Iterator[Problem]:
    rigid = {"stiffeners": session.stiffeners.corners == "rigid", "bearing": True}
    for ring in (ring for ring in rigid if rigid[ring] and _designed(session)):
        shapes = session.values[key := f"{ring}.sections"] or ()
        profiles = [profile_of(shape.family) for shape in shapes]
        if len({(one.has_outer_flange, one.has_inner_flange, one.webs) for one in profiles}) > 1:
            yield Problem(
                key,
                f"mixes {either(sorted({shape.family for shape in shapes}), 'and')} shapes, and no "
                "rigid corner is detailed between them. Give one family, or connections.design: no.",
            )


def connection_conflicts(session: Any) -> Iterator[Problem]:
    yield from _unlike_corners(session)
    for part, key in TENSILE_KEYS.items():
        if (session.values[key] or 1e9) < (session.values[f"{part}.yield"] or 0):
            yield Problem(
                key, f"is less than {part}.yield. Give the tensile strength, or remove it."
            )
