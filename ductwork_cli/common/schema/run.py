"""The keys of a duct's run: its spans, overhangs, ends and anchor."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ductwork_cli.session.document import Section
from ductwork_cli.session.errors import Problem
from ductwork_cli.session.fields import Choice, Quantity, YesNo
from ductwork_cli.session.kinds import show
from ductwork_cli.session.list_fields import Rows, Several

from .site import CURRENT_BASES

MOST_SPANS = 12
_ONLY_2022: dict[str, Any] = {
    "bases": CURRENT_BASES,
    "why_not": "The 1986 procedure is for one simple span. Give duct.span, or use a 2022 basis.",
}
RUN_KEYS = tuple(
    f"duct.{name}"
    for name in (
        "spans", "left_overhang", "right_overhang", "left_end", "right_end", "anchor", "settlement",
        "top_hotter_by",
        "point_loads", "deflection_limit",
    )
)  # fmt: skip


def _wanted(session: Any) -> bool:
    return bool(session.duct.run) or any(key in session.answers for key in RUN_KEYS)


def _continuous(session: Any) -> bool:
    return len(session.duct.spans or ()) > 1


def _overhang(end: str, support: str) -> Quantity:
    return Quantity(
        f"{end} overhang", f"Beyond the {support} support.", "length", (0, 100), (0, 30),
        default="0 ft", when=_wanted, **_ONLY_2022,
    )  # fmt: skip


def _end(end: str) -> Choice:
    options = {
        "joint": "an expansion joint",
        "closed": "an elbow, a wall or a damper that can shut",
    }
    return Choice(
        f"{end} end", "At a closed end the gas pushes along the duct.", options, default="joint",
        when=_wanted, **_ONLY_2022,
    )  # fmt: skip


def _usual_anchor(values: dict[str, Any]) -> str | None:
    """Next to a closed end, so that the thrust has the least way to go; or else in the middle."""
    last = len(values["duct.spans"] or [None]) + 1
    left, right = (values[f"duct.{end}_end"] == "closed" for end in ("left", "right"))
    if left or right:
        return "1" if left else str(last)
    return str((last + 1) // 2) if last > 2 else None


def _longest(values: dict[str, Any]) -> str | None:
    return f"{max(values['duct.spans'])!r} in" if values["duct.spans"] else None


# fmt: off
class RunKeys(Section):
    run = YesNo(
        "More spans, an overhang or a closed end", "No for one span between two expansion joints.",
        default="no", **_ONLY_2022)
    spans = Several(Quantity(
        "Spans", "Between the supports, from the left; in place of the span.", "length", (1, 300),
        (6, 120), when=lambda s: "duct.spans" in s.answers or (s.duct.run and "duct.span" not in s.answers),
        **_ONLY_2022), most=MOST_SPANS)
    span = Quantity(
        "Span", "Clear distance between the duct's supports.", "length", (1, 300), (6, 120),
        symbol="L", derived=_longest,
        when=lambda s: "duct.spans" not in s.answers and (not s.duct.run or "duct.span" in s.answers))
    left_overhang = _overhang("Left", "first")
    right_overhang = _overhang("Right", "last")
    left_end = _end("Left")
    right_end = _end("Right")
    anchor = Quantity(
        "Anchored support", "Its number, from the left: it holds the duct lengthwise, and the others "
        "slide. Left out, the one at a closed end, or else the middle one of several.", "number",
        (1, MOST_SPANS + 1), whole=True, optional=True, derived=_usual_anchor, when=_wanted,
        **_ONLY_2022)
    settlement = Quantity(
        "Settlement of a support", "Of any one against the others, with its frame's give and its "
        "error of level. So stiff a box sheds its load easily.", "size", (0, 6), (0, 1),
        default="0 in", offer=("1/16 in", "1.5 mm"), symbol="Δ_s", when=_continuous, **_ONLY_2022)
    top_hotter_by = Quantity(
        "Top hotter than the floor by", "As over deep ash. It bows the duct against its supports. "
        "Negative if the floor is the hotter.", "temperature difference", (-500, 500), (-100, 200),
        default="0 °F", when=_continuous, **_ONLY_2022)
    point_loads = Rows(
        "Point loads", "Dead loads such as dampers, each with its distance from the first support: "
        "20 ft, 4 kip; 41 ft, 1 kip.",
        {"at": Quantity("", "", "length", (-100, 3700)), "load": Quantity("", "", "force", (0, 2000))},
        optional=True, when=_wanted, **_ONLY_2022)
    deflection_limit = Quantity(
        "Deflection limit of the run", "A span, or twice an overhang, over this number. Our default.",
        "number", (50, 10000), (200, 3000), default="360", symbol="n_g",
        when=lambda s: not s.is_simple_span,
        **_ONLY_2022)
# fmt: on


def run_conflicts(session: Any) -> Iterator[Problem]:
    duct, units = session.duct, session.context.units
    if "duct.spans" in session.answers and "duct.span" in session.answers:
        yield Problem("duct.span", "cannot stand beside duct.spans, which replaces it. Give one.")
    if not duct.span:
        return
    run = session.run
    if (duct.anchor or 0) > len(run.supports):
        yield Problem(
            "duct.anchor", f"is not a support of this duct. Give 1 to {len(run.supports)}."
        )
    unread = any(problem.field == "duct.anchor" for problem in session.problems)
    if duct.anchor is None and not unread and (session.closed_ends or len(run.spans) > 1):
        yield Problem(
            "duct.anchor",
            "is needed with a closed end or several spans. Give a support's number, or remove it.",
        )
    if session.plate.ends == "held" and not session.is_simple_span:
        yield Problem(
            "plate.ends",
            "cannot be held with an anchor, an overhang, a point load or duct.deflection_limit. Give free.",
        )
    first, last = -run.left_overhang, run.length - run.left_overhang
    if any(not first - 0.05 <= at <= last + 0.05 for at, _ in run.point_loads):
        ends = " to ".join(show(at, "length", units) for at in (first, last))
        yield Problem("duct.point_loads", f"has one beyond the duct. Give places from {ends}.")
    for key in ("duct.left_overhang", "duct.right_overhang"):
        if 0 < (session.values[key] or 0) < 3:
            yield Problem(
                key,
                f"is too short to stand apart from the bearing. Give 0, or {show(3, 'size', units, 2)} or more.",
            )
