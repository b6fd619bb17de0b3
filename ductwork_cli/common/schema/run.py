"""The keys of a duct's run: its spans, overhangs, ends and anchor."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.session.document import Document, Section
from ductwork_cli.session.errors import Problem
from ductwork_cli.session.fields import Choice, Quantity, YesNo
from ductwork_cli.session.kinds import show
from ductwork_cli.session.list_fields import Rows, Several

from .session import DuctSession
from .site import CURRENT_BASES
from .steels import Values

MOST_SPANS = 12
RUN_KEYS = (
    "duct.spans",
    "duct.left_overhang",
    "duct.right_overhang",
    "duct.left_end",
    "duct.right_end",
    "duct.anchor",
    "duct.settlement",
    "duct.top_hotter_by",
    "duct.point_loads",
    "duct.deflection_limit",
)
_ONE_SPAN_IN_1986 = (
    "The 1986 procedure is for one simple span. Give duct.span, or use a 2022 basis."
)
_END_TOLERANCE = 0.05  # in: a point load this far past an end of the duct is at that end
_SHORTEST_OVERHANG = 3  # in


def _has_run(session: Document) -> bool:
    """Whether the session says that it is more than one simple span, or has a key that shows it."""
    return bool(session.values["duct.run"]) or any(key in session.answers for key in RUN_KEYS)


def _takes_list_of_spans(session: Document) -> bool:
    if "duct.spans" in session.answers:
        return True
    return bool(session.values["duct.run"]) and "duct.span" not in session.answers


def _is_continuous(session: Document) -> bool:
    return len(session.values["duct.spans"] or ()) > 1


def _overhang(end: str, support: str) -> Quantity:
    return Quantity(
        label=f"{end} overhang",
        help=f"Beyond the {support} support.",
        kind="length",
        limits=(0, 100),
        usual=(0, 30),
        default="0 ft",
        when=_has_run,
        bases=CURRENT_BASES,
        why_not=_ONE_SPAN_IN_1986,
    )


def _end(end: str) -> Choice:
    return Choice(
        label=f"{end} end",
        help="At a closed end the gas pushes along the duct.",
        options={
            "joint": "an expansion joint",
            "closed": "an elbow, a wall or a damper that can shut",
        },
        default="joint",
        when=_has_run,
        bases=CURRENT_BASES,
        why_not=_ONE_SPAN_IN_1986,
    )


def _usual_anchor(values: Values) -> str | None:
    """The number of the support that is anchored by default, as an answer.

    It is next to a closed end, so that the thrust has the least way to go, or else in the middle.
    One span between two expansion joints has no anchor.
    """
    spans = values["duct.spans"]
    last_support = len(spans) + 1 if spans else 2
    if values["duct.left_end"] == "closed":
        return "1"
    if values["duct.right_end"] == "closed":
        return str(last_support)
    if last_support > 2:
        return str((last_support + 1) // 2)
    return None


def _longest_span(values: Values) -> str | None:
    spans = values["duct.spans"]
    return f"{max(spans)!r} in" if spans else None


class RunKeys(Section):
    """How the duct lies over its supports. All but `span` belong to the 2022 bases."""

    run = YesNo(
        label="More spans, an overhang or a closed end",
        help="No for one span between two expansion joints.",
        default="no",
        bases=CURRENT_BASES,
        why_not=_ONE_SPAN_IN_1986,
    )
    spans = Several(
        Quantity(
            label="Spans",
            help="Between the supports, from the left; in place of the span.",
            kind="length",
            limits=(1, 300),
            usual=(6, 120),
            when=_takes_list_of_spans,
            bases=CURRENT_BASES,
            why_not=_ONE_SPAN_IN_1986,
        ),
        most=MOST_SPANS,
    )
    span = Quantity(
        label="Span",
        help="Clear distance between the duct's supports.",
        kind="length",
        limits=(1, 300),
        usual=(6, 120),
        symbol="L",
        derived=_longest_span,
        when=lambda session: not _takes_list_of_spans(session),
    )
    left_overhang = _overhang("Left", support="first")
    right_overhang = _overhang("Right", support="last")
    left_end = _end("Left")
    right_end = _end("Right")
    anchor = Quantity(
        label="Anchored support",
        help=(
            "Its number, from the left: it holds the duct lengthwise, and the others slide. "
            "Left out, the one at a closed end, or else the middle one of several."
        ),
        kind="number",
        limits=(1, MOST_SPANS + 1),
        whole=True,
        optional=True,
        derived=_usual_anchor,
        when=_has_run,
        bases=CURRENT_BASES,
        why_not=_ONE_SPAN_IN_1986,
    )
    settlement = Quantity(
        label="Settlement of a support",
        help=(
            "Of any one against the others, with its frame's give and its error of level. So "
            "stiff a box sheds its load easily."
        ),
        kind="size",
        limits=(0, 6),
        usual=(0, 1),
        default="0 in",
        offer=("1/16 in", "1.5 mm"),
        symbol="Δ_s",
        when=_is_continuous,
        bases=CURRENT_BASES,
        why_not=_ONE_SPAN_IN_1986,
    )
    top_hotter_by = Quantity(
        label="Top hotter than the floor by",
        help=(
            "As over deep ash. It bows the duct against its supports. Negative if the floor is "
            "the hotter."
        ),
        kind="temperature difference",
        limits=(-500, 500),
        usual=(-100, 200),
        default="0 °F",
        when=_is_continuous,
        bases=CURRENT_BASES,
        why_not=_ONE_SPAN_IN_1986,
    )
    point_loads = Rows(
        label="Point loads",
        help=(
            "Dead loads such as dampers, each with its distance from the first support: 20 ft, "
            "4 kip; 41 ft, 1 kip."
        ),
        columns={
            "at": Quantity(label="", help="", kind="length", limits=(-100, 3700)),
            "load": Quantity(label="", help="", kind="force", limits=(0, 2000)),
        },
        optional=True,
        when=_has_run,
        bases=CURRENT_BASES,
        why_not=_ONE_SPAN_IN_1986,
    )
    deflection_limit = Quantity(
        label="Deflection limit of the run",
        help="A span, or twice an overhang, over this number. Our default.",
        kind="number",
        limits=(50, 10000),
        usual=(200, 3000),
        default="360",
        symbol="n_g",
        when=lambda session: not session.is_simple_span,
        bases=CURRENT_BASES,
        why_not=_ONE_SPAN_IN_1986,
    )


def run_conflicts(session: DuctSession) -> Iterator[Problem]:
    """The answers on the run that cannot stand together."""
    if "duct.spans" in session.answers and "duct.span" in session.answers:
        yield Problem("duct.span", "cannot stand beside duct.spans, which replaces it. Give one.")
    if not session.duct.span:
        return
    yield from _anchor_conflicts(session)
    if session.values["plate.ends"] == "held" and not session.is_simple_span:
        yield Problem(
            "plate.ends",
            "cannot be held with an anchor, an overhang, a point load or duct.deflection_limit. "
            "Give free.",
        )
    yield from _point_load_conflicts(session)
    for key in ("duct.left_overhang", "duct.right_overhang"):
        if 0 < (session.values[key] or 0) < _SHORTEST_OVERHANG:
            shortest = show(_SHORTEST_OVERHANG, "size", session.context.units, digits=2)
            message = (
                f"is too short to stand apart from the bearing. Give 0, or {shortest} or more."
            )
            yield Problem(key, message)


def _anchor_conflicts(session: DuctSession) -> Iterator[Problem]:
    anchor = session.duct.anchor
    support_count = len(session.run.supports)
    if anchor and anchor > support_count:
        yield Problem("duct.anchor", f"is not a support of this duct. Give 1 to {support_count}.")

    is_needed = session.closed_ends or len(session.run.spans) > 1
    is_unreadable = any(problem.field == "duct.anchor" for problem in session.problems)
    if is_needed and anchor is None and not is_unreadable:
        yield Problem(
            "duct.anchor",
            "is needed with a closed end or several spans. Give a support's number, or remove it.",
        )


def _point_load_conflicts(session: DuctSession) -> Iterator[Problem]:
    run = session.run
    # A point load's place is measured from the first support.
    left_end = -run.left_overhang
    right_end = run.length - run.left_overhang
    places = [place for place, _ in run.point_loads]
    if any(not left_end - _END_TOLERANCE <= x <= right_end + _END_TOLERANCE for x in places):
        first = show(left_end, "length", session.context.units)
        last = show(right_end, "length", session.context.units)
        message = f"has one beyond the duct. Give places from {first} to {last}."
        yield Problem("duct.point_loads", message)
