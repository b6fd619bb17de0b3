"""Whether a frame's run agrees with the duct that it names, and what is left undecided between them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate

from ductwork_cli.checks.calculation import Undecided
from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.calculation import DuctCalculation
from ductwork_cli.mechanics.beams.continuous import spread_reactions
from ductwork_cli.mechanics.terms import given
from ductwork_cli.session.kinds import show

from .rules.member_names import RUN
from .schema import SupportFile

_AT_A_SUPPORT = 1.0  # in: a point load this near a support does not bend the duct
_SPAN_TOLERANCE = 1.001  # lets a span be retyped in other units: 47.5 ft as 14.48 m


def run_limits(file: SupportFile, duct: DuctCalculation, traced: bool) -> Iterator[Limit]:
    """The gates on the run's spans and overhangs, for a duct that was designed as one simple span.

    An overhang of half that span has the same moment and shear as the span.
    """
    run = file.run
    duct_span = duct.session.duct.span
    longest_span = max(run.spans)
    longest_overhang = max(run.left_overhang, run.right_overhang)
    if traced:
        duct_span = given("L_duct", duct_span, "length", "the span that the duct was designed for")
        longest_span = given("L_run", longest_span, "length", "the run's longest span")

    span_limit = Limit(
        id="span_length",
        check="Span longer than the duct's",
        clause="duct.span of the named duct",
        demand=longest_span,
        capacity=duct_span,
        kind="length",
    )
    overhang_limit = Limit(
        id="overhang_length",
        check="Overhang longer than half the duct's span",
        clause="Statics",
        demand=longest_overhang,
        capacity=duct_span / 2,
        kind="length",
    )
    for limit in (span_limit, overhang_limit):
        # A limit that fails even with the tolerance is shown without it.
        if limit.ratio() <= _SPAN_TOLERANCE:
            limit = limit._replace(capacity=limit.capacity * _SPAN_TOLERANCE)
        yield limit._replace(gate=True, combination="Any load", chapter="run", member=RUN)


def _is_left_to_others(file: SupportFile, item: str) -> bool:
    return item in (file.by_others or ())


def _is_continuous(file: SupportFile) -> bool:
    return len(file.run.spans) > 1 and file.run.continuous


def _has_point_load_off_the_supports(file: SupportFile) -> bool:
    support_places = [0.0, *accumulate(file.run.spans)]
    for place, force in file.run.point_loads or ():
        distance = min(abs(place - support) for support in support_places)
        if force and distance > _AT_A_SUPPORT:
            return True
    return False


def _departures(file: SupportFile, duct: DuctCalculation) -> Iterator[str]:
    """The ways in which the run is more than simple spans. Each completes "this run ..."."""
    run = file.run
    if _is_continuous(file):
        unit_reactions = spread_reactions(run.spans, (run.left_overhang, run.right_overhang))
        largest_reaction = unit_reactions.clip(min=0).sum(axis=0).max()
        times = largest_reaction / (duct.session.duct.span / 2)
        yield (
            "is continuous, which compresses the floor over a support and gives a bearing ring "
            f"{times:.2f} times the reaction that it was designed for"
        )
    if run.left_overhang or run.right_overhang or file.erection.overhang:
        yield "overhangs, which compresses the floor and adds to a bearing ring's reaction"
    if _has_point_load_off_the_supports(file):
        yield "has point loads away from its supports"


def undecided_run(file: SupportFile, duct: DuctCalculation) -> Iterator[Undecided]:
    """What is undecided where a duct was designed as one simple span, but its run is more."""
    departures = list(_departures(file, duct))
    if not departures or _is_left_to_others(file, "continuity"):
        return
    span = show(duct.session.duct.span, "length", file.context.units)
    sentences = [
        f"The duct was designed as one simple span of {span}, but this run "
        f"{', and '.join(departures)}."
    ]
    if _is_continuous(file):
        sentences.append("Give run.continuous: no if each span has bearings of its own.")
    sentences.append(
        "Give the run in the duct's own file, or by_others: [continuity] if it is checked elsewhere."
    )
    only_continuous = _is_continuous(file) and len(departures) == 1
    yield Undecided(
        item="continuity",
        key="run.continuous" if only_continuous else "by_others",
        text=" ".join(sentences),
    )


def undecided_anchor(file: SupportFile, duct: DuctCalculation) -> Iterator[Undecided]:
    """What is undecided where one support holds the duct lengthwise."""
    anchor = duct.session.duct.anchor
    if anchor and not _is_left_to_others(file, "anchor"):
        yield Undecided(
            item="anchor",
            key="by_others",
            text=(
                f"Support {anchor:g} holds the duct lengthwise, and a plane frame is not checked "
                "for that force. Brace it along the duct, and give by_others: [anchor]."
            ),
        )


def undecided_erection(file: SupportFile) -> Iterator[Undecided]:
    """What is undecided where the duct's own file has the run, since that leaves out erection."""
    if file.erection.overhang and not _is_left_to_others(file, "continuity"):
        yield Undecided(
            item="continuity",
            key="by_others",
            text=(
                "The duct is not checked for its overhang during erection. Give by_others: "
                "[continuity] if that is done elsewhere."
            ),
        )


def undecided_stools(file: SupportFile) -> Iterator[Undecided]:
    """What is undecided under a round duct, whose bearings stand above the beam."""
    if not _is_left_to_others(file, "stools"):
        yield Undecided(
            item="stools",
            key="by_others",
            text=(
                "The duct's bearings stand on stools. The beam is checked for their vertical and "
                "lateral forces, but not for any moment at their feet. Tie and brace them both "
                "ways, and give by_others: [stools]."
            ),
        )


def duct_cautions(duct: DuctCalculation) -> Iterator[str]:
    """A caution if the duct itself does not pass, since mending it may change the frame's loads."""
    if duct.verdict == "fail":
        yield "The duct that gives the loads fails its own checks, so its weight may change."
    elif duct.verdict == "incomplete":
        items = ", ".join(undecided.item for undecided in duct.undecided)
        yield (
            f"The duct that gives the loads is incomplete (undecided: {items}), so its weight may "
            "change."
        )
