"""The keys of the connections: corners, pipe ends, flange braces and bearings."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from ductwork_cli.common.schema.steels import grade_of
from ductwork_cli.mechanics.units import KSI
from ductwork_cli.session.document import Document, Section
from ductwork_cli.session.fields import Quantity, YesNo

from .struts import may_have_pipes

# With no grade named, the tensile strength is the yield stress times one of these ratios. Each is
# the least of any grade here with such a yield stress.
MILD_TENSILE_RATIO = 1.5
OTHER_TENSILE_RATIO = 1.24
_MOST_MILD_YIELD = 37 * KSI


def _connections_designed(session: Document) -> bool:
    return bool(session.values["connections.design"])


def _pipe_ends_designed(session: Document) -> bool:
    return _connections_designed(session) and may_have_pipes(session)


def _default_tensile(part: str, values: dict[str, Any]) -> str | None:
    """A part's tensile strength as an answer, from its grade or else from its yield stress."""
    grade = grade_of(values, part)
    Fy = values[f"{part}.yield"] or 0.0
    if grade:
        tensile = grade.tensile
    elif Fy <= _MOST_MILD_YIELD:
        tensile = Fy * MILD_TENSILE_RATIO
    else:
        tensile = Fy * OTHER_TENSILE_RATIO
    return f"{tensile:.0f} psi" if tensile else None


def _tensile_field(
    noun: str, part: str, symbol: str, when: Callable[[Document], object]
) -> Quantity:
    return Quantity(
        label=f"Tensile strength of the {noun}",
        help="When cold. Left out: the grade's, or else the least of any grade here with that "
        "yield.",
        kind="stress",
        limits=(5, 200),
        usual=(35, 120),
        default="54 ksi",
        derived=partial(_default_tensile, part),
        stage="",
        symbol=symbol,
        when=when,
    )


class ConnectionKeys(Section):
    """Whether the connections are designed, and the strengths that only they need."""

    design = YesNo(
        label="Design the connections",
        help="Corners, the ends of pipes and flange braces, and the bearings.",
        default="no",
        offer="yes",
        stage="stiffeners",
    )
    bearing_pressure = Quantity(
        label="Pressure on a slide bearing",
        help="The most under service load, from its maker. Our default.",
        kind="stress",
        limits=(0.1, 30),
        usual=(0.5, 6),
        default="2 ksi",
        offer=("2 ksi", "14 MPa"),
        stage="bearing",
        symbol="p_b",
        when=_connections_designed,
    )
    plate_tensile = _tensile_field(
        noun="plate", part="plate", symbol="F_up", when=_connections_designed
    )
    stiffener_tensile = _tensile_field(
        noun="stiffeners", part="stiffeners", symbol="F_us", when=_connections_designed
    )
    pipe_tensile = _tensile_field(
        noun="pipes",
        part="struts",
        symbol="F_ub",
        when=_pipe_ends_designed,
    )


# The key of each part's tensile strength.
TENSILE_KEYS = {
    "plate": "connections.plate_tensile",
    "stiffeners": "connections.stiffener_tensile",
    "struts": "connections.pipe_tensile",
}
