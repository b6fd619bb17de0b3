"""Whether a run agrees with the duct that it names, as that was designed."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate

from ductwork_cli.checks.calculation import Undecided
from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.calculation import DuctCalculation
from ductwork_cli.mechanics.beams.continuous import spread_reactions
from ductwork_cli.mechanics.terms import given
from ductwork_cli.session.kinds import show

from .schema import SupportFile

RUN = "duct's run"
_AT_A_SUPPORT = 1.0  # in


def run_limits(file: SupportFile, duct: DuctCalculation, traced: bool) -> Iterator[Limit]:
    """An overhang of half the span has that span's moment and shear."""
    run, span = file.run, duct.session.duct.span
    longest, overhang = max(run.spans), max(run.left_overhang, run.right_overhang)
    if traced:
        span = given("L_duct", span, "length", "the span that the duct was designed for")
        longest = given("L_run", longest, "length", "the run's longest span")
    limits = [
        Limit(
            "span_length", "Span longer than the duct's", "duct.span of the named duct", longest, span, "length",
        ),
        Limit(
            "overhang_length", "Overhang longer than half the duct's span", "Statics", overhang, span / 2, "length",
        ),
    ]  # fmt: skip
    for limit in limits:
        # The tolerance lets a span be retyped in other units: 47.5 ft as 14.48 m.
        slack = 1.0 if limit.ratio() > 1.001 else 1.001
        yield limit._replace(
            capacity=limit.capacity * slack,
            gate=True,
            combination="Any load",
            chapter="run",
            member=RUN,
        )


def _departures(file: SupportFile, duct: DuctCalculation) -> Iterator[str]:
    run = file.run
    if len(run.spans) > 1 and run.continuous:
        unit = spread_reactions(run.spans, (run.left_overhang, run.right_overhang))
        times = unit.clip(min=0).sum(axis=0).max() / (duct.session.duct.span / 2)
        yield (
            "is continuous, which compresses the floor over a support and gives a bearing ring "
            f"{times:.2f} times the reaction that it was designed for"
        )
    if run.left_overhang or run.right_overhang or file.erection.overhang:
        yield "overhangs, which compresses the floor and adds to a bearing ring's reaction"
    places = [0.0, *accumulate(run.spans)]
    if any(
        force and min(abs(at - place) for place in places) > _AT_A_SUPPORT
        for at, force in run.point_loads or ()
    ):
        yield "has point loads away from its supports"


def undecided_run(file: SupportFile, duct: DuctCalculation) -> Iterator[Undecided]:
    departures = list(_departures(file, duct))
    if not departures or "continuity" in (file.by_others or ()):
        return
    jointed = len(file.run.spans) > 1 and file.run.continuous
    span = show(duct.session.duct.span, "length", file.context.units)
    yield Undecided(
        "continuity",
        "run.continuous" if jointed and len(departures) == 1 else "by_others",
        f"The duct was designed as one simple span of {span}, but this run {', and '.join(departures)}. "
        + "Give run.continuous: no if each span has bearings of its own. " * jointed
        + "Give the run in the duct's own file, or by_others: [continuity] if it is checked elsewhere.",
    )


def undecided_anchor(file: SupportFile, duct: DuctCalculation) -> Iterator[Undecided]:
    """For a duct whose file has the run. Erection is no part of that."""
    left_out = file.by_others or ()
    if (anchor := duct.session.duct.anchor) and "anchor" not in left_out:
        yield Undecided(
            "anchor",
            "by_others",
            f"Support {anchor:g} holds the duct lengthwise, and a plane frame is not checked for that "
            "force. Brace it along the duct, and give by_others: [anchor].",
        )
    if file.erection.overhang and "continuity" not in left_out:
        yield Undecided(
            "continuity",
            "by_others",
            "The duct is not checked for its overhang during erection. Give by_others: [continuity] "
            "if that is done elsewhere.",
        )


def undecided_stools(file: SupportFile, duct: DuctCalculation) -> Iterator[Undecided]:
    """For a round duct, whose bearings are above the beam."""
    if "stools" not in (file.by_others or ()):
        yield Undecided(
            "stools",
            "by_others",
            "The duct's bearings stand on stools. The beam is checked for their vertical and lateral "
            "forces, but not for any moment at their feet. Tie and brace them both ways, and give "
            "by_others: [stools].",
        )
    yield from (one for one in undecided_anchor(file, duct) if one.item == "anchor")


def duct_cautions(duct: DuctCalculation) -> Iterator[str]:
    opening, closing = "The duct that gives the loads", "so its weight may change."
    if duct.verdict == "fail":
        yield f"{opening} fails its own checks, {closing}"
    elif duct.verdict == "incomplete":
        items = ", ".join(one.item for one in duct.undecided)
        yield f"{opening} is incomplete (undecided: {items}), {closing}"
