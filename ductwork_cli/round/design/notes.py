"""What the reader of a round duct's result must be told."""

from __future__ import annotations

from collections.abc import Iterator
from math import floor

from ductwork_cli.checks.calculation import Undecided
from ductwork_cli.codes.dnv_c202_13.rings import OUT_OF_ROUND
from ductwork_cli.common.schema.sheet import gauge_remarks
from ductwork_cli.common.schema.steels import creep_undecided, has_stainless, steel_not_checked
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.mechanics.units import MM
from ductwork_cli.round.rules.loads import ASD_TO_STRENGTH
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.rules.sharing import ALLOWANCE
from ductwork_cli.round.schema import RoundSession
from ductwork_cli.session.kinds import show

from .reactions import least_reaction

SECOND_HAND = (
    "The rules of DNV-RP-C202 (2013) come from open programs, not from its text, and their use with "
    "AISC's combinations is the program's own. Check them against a copy."
)
NOT_CODE_VALUES = "Inputs that are not code values"

ASSUMPTIONS = (
    "The duct is one level, simple span, with equal bays and a support ring at each end. The rings "
    "are outside the shell, welded to it on both sides all round, and spliced to their full strength.",
    "Light rings oval, and the shell carries that load to the support rings. This is solved for each "
    f"harmonic round the duct, by least work. Ring forces, and all stress beyond beam theory, are "
    f"multiplied by {ALLOWANCE}, which is fitted to shell finite-element models.",
    "Ash lies level along the whole span, and is a live load. Snow and people cover the duct's plan, "
    "and bear on the shell whatever the lagging. The largest pressure anywhere on the shell is taken "
    "all round it, with no relief from the rings, and a bay's peak stresses are taken together.",
    "The shell's resistance factor is 1/γM. By ASD the loads are multiplied by "
    f"{ASD_TO_STRENGTH}, and the rules are those of LRFD; demands are shown at that level.",
    "Each support ring stands on two bearings that are level with their brackets and held down. Their "
    "friction pinches the ring and acts along the duct. An earthquake acts along the "
    "duct and across it at once.",
    "A ring is held to first yield of the weaker steel, and is stocky enough not to trip. A curved "
    "flange is reduced for its bending; of one that stands out on one side only, a quarter acts.",
)


def out_of_round(model: RoundModel) -> str:
    """How far a ring may be from a true circle, as text with its unit.

    It is rounded down, to a hundredth of an inch or a tenth of a millimetre.
    """
    step = 0.1 * MM if model.session.units == "SI" else 0.01
    steps = floor(OUT_OF_ROUND * value_of(model.r) / step + 1e-9)
    return show(steps * step, "size", model.session.units)


def not_checked(session: RoundSession) -> Iterator[str]:
    """Sentences that name what the result does not cover."""
    yield "The brackets, the bearings, and the splices and seams."
    yield (
        "Openings, elbows, a difference of temperature between shell and rings, the sag of the "
        "span, fatigue, and vibration from a fan."
    )
    if session.closed_ends:
        yield "The wall, elbow or damper that closes an end, and its weight."
    yield from steel_not_checked(session)


def remarks(model: RoundModel) -> Iterator[str]:
    """The notes that go with every result: its tolerance, its sources and its chosen factors."""
    session = model.session
    factors = session.factors
    wind = session.wind
    yield (
        f"The rules assume that no ring is farther than {out_of_round(model)} from a true circle "
        f"({OUT_OF_ROUND:.1%} of the radius)."
    )
    yield SECOND_HAND
    chosen = (
        f"load factors {factors.pressure:g} for operating gas, {factors.excursion:g} for an "
        f"excursion and {factors.ash:g} for ash"
    )
    if model.loads.wind:
        chosen += (
            f"; wind coefficients {wind.drag_coefficient:g} for drag and "
            f"{wind.ovalling_coefficient:g} for ovalling, and a mean wind of {wind.mean_ratio:g} times the gust"
        )
    yield f"{NOT_CODE_VALUES}: {chosen}."
    if has_stainless(session):
        yield (
            "The buckling rules are for carbon steel, so stainless steel must also pass with "
            f"{factors.stainless_modulus:g} of its modulus. That is the program's rule, not a code's."
        )
    yield from gauge_remarks(session)
    yield from session.context.catalogue.remarks


def uplift(model: RoundModel) -> Iterator[str]:
    """A warning if a bearing lifts, and otherwise nothing."""
    least = least_reaction(model)
    if least < 0:
        size = show(-least, "force", model.session.units, 3)
        yield f"Uplift of {size}: a bearing lifts, so hold it down."


def undecided(session: RoundSession) -> list[Undecided]:
    """What could fail the duct but is not designed here, less what `by_others` names."""
    items = [
        Undecided("creep", "temperature.creep_allowable", text) for text in creep_undecided(session)
    ]
    text = (
        "Each reaction enters a support ring through a bracket, which stresses the ring and the shell "
        "locally, and twists the ring under force along the duct. Give by_others: [brackets] if that "
        "is checked elsewhere."
    )
    items.append(Undecided("brackets", "by_others", text))
    if session.closed_ends:
        text = (
            "What closes an end hangs on a support ring, and bends it under the gas's pressure. Give "
            "by_others: [closure] if that is checked elsewhere."
        )
        items.append(Undecided("closure", "by_others", text))
    if len(session.closed_ends) == 1:
        text = (
            "With one end closed, the anchor takes the gas's thrust, and a support ring is not "
            "checked for load along the duct. Give by_others: [anchor] if that is done elsewhere."
        )
        items.append(Undecided("anchor", "by_others", text))
    left_to_others = session.by_others or ()
    return [entry for entry in items if entry.item not in left_to_others]
