"""What a support frame's result says in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ductwork_cli.checks.calculation import Undecided
from ductwork_cli.checks.check import Check, governing
from ductwork_cli.codes.aisc360_22.k_hollow_connections import within_chapter_k
from ductwork_cli.codes.beam_column import is_hollow
from ductwork_cli.common.load_path.bearing_loads import SupportLoads
from ductwork_cli.session.kinds import show

from .design import SupportDesign
from .named_duct import undecided_anchor, undecided_erection, undecided_run, undecided_stools
from .reactions import ash_excess
from .rules.member_names import COLUMN_AT_JOINT
from .rules.w_column_checks import HELPED_BY_STIFFENERS

_MEMBER_CHAPTERS = ("frame", "joint")  # those whose checks select the column and the beam

ASSUMPTIONS = (
    "Unless its own file has the run, the duct is a uniform beam on supports that do not settle. "
    "Ash covers whole spans at its full depth. "
    "Live load, snow and wind lie on the spans that make each reaction worst. One frame serves every support.",
    "The duct stands on two bearings, and its lateral load acts half its height above the beam, either way. That load is "
    "the duct's own or the set share of the vertical, whichever is more. The columns take the same wind "
    "pressure as the duct, with no shielding.",
    "Members bend about their strong axes and are unbraced between joints, which are rigid; Cb = 1. Sway "
    "is second-order in every basis, at 0.8 EI and with notional loads, as in AISC 360-22 C2. Tension is "
    "checked as if it were compression.",
    "The beam is welded to the column's face, flush with its top, and a tube column is closed by a cap plate. "
    "Beam and gussets share the moment as their welds do. Where a narrow beam bends a tube's face, the frame "
    "is also checked with joints that give. Joints and bearings are by AISC 360-22 in every basis.",
    "Welds are lines, by AISC 360-22 J2 in every basis. One anchor takes the whole shear, across and along the "
    "duct at once. The base plate spans between the anchors, with no help from the grout.",
    "The method follows Fermilab engineering note MD-Eng-55 (I. Fang, 2004).",
)
NOT_CHECKED = (
    "The concrete: bearing, anchor breakout and the foundation. The anchors' capacities are as specified.",
    "The frame along the duct: its columns must be braced against friction, thrust and lateral load that way.",
    "The duct's fixing to the beam.",
    "The duct itself, which is checked by its own file.",
)


def uplift(
    least_on_support: dict[SupportLoads, float],
    least_on_bearing: dict[SupportLoads, float],
    units: str,
) -> Iterator[str]:
    """A caution for each support that lifts off, and one for all where only a bearing does."""

    def uplift_text(reaction: float) -> str:
        return show(-reaction, "force", units, digits=3)

    tipped = []
    for support, reaction in least_on_support.items():
        if reaction < 0:
            yield (
                f"UPLIFT at {support.name.lower()}: {uplift_text(reaction)}, and up to "
                f"{uplift_text(least_on_bearing[support])} on one bearing. Hold the duct down there."
            )
        elif least_on_bearing[support] < 0:
            tipped.append(support)

    if tipped:
        worst = min(tipped, key=lambda support: least_on_bearing[support])
        others = "; bearings at other supports lift too" if len(tipped) > 1 else ""
        yield (
            f"UPLIFT at a windward bearing: {uplift_text(least_on_bearing[worst])}, at "
            f"{worst.name.lower()}{others}. Hold the duct down."
        )


def warnings(design: SupportDesign, checks: Sequence[Check]) -> Iterator[str]:
    """The warnings of a selection that failed, of a key that is not used, and of odd inputs."""
    frame = design.file.frame
    members_fail = any(not check.ok and check.chapter in _MEMBER_CHAPTERS for check in checks)
    both_are_named = frame.column and frame.beam
    if members_fail and not both_are_named:
        yield f"No {frame.family} members are adequate; the stiffest are shown."
    if design.file.joint.stiffener_thickness and is_hollow(design.members.column):
        yield "joint.stiffener_thickness is not used: the column is a tube."
    for problem in design.given.input_warnings():
        yield str(problem)


def undecided(design: SupportDesign) -> Iterator[Undecided]:
    """All that could fail the frame or its duct, but is not checked."""
    file = design.file
    duct = design.duct
    if duct:
        if file.run_of_named_duct:
            yield from undecided_anchor(file, duct)
            yield from undecided_erection(file)
        else:
            yield from undecided_run(file, duct)
        if design.duct_is_on_stools:
            yield from undecided_stools(file)
            yield from undecided_anchor(file, duct)
    if file.frame.is_post and file.frame.friction:
        yield Undecided(
            item="friction",
            key="frame.friction",
            text=(
                "Friction at the bearings bends the arm sideways and twists the post, which is not "
                "checked. Brace the arm along the duct at its bearings, and give frame.friction: 0."
            ),
        )


def remarks(design: SupportDesign, checks: Sequence[Check]) -> Iterator[str]:
    """The notes on where the loads came from, on the joint, and on what governs the selection."""
    if ash_excess(design.duct) > 1:
        yield "Ash is raised in the live load by the duct's own factors.ash."
    if design.file.run_of_named_duct:
        yield (
            "The reactions are the duct's own, by its continuous beam. In a combination, the dead "
            "load includes what settlement and the forces along the duct add or take."
        )
    if design.loads.snow_includes_ice:
        yield "The snow load includes the duct's ice."

    model = design.model()
    column = model.column_member()
    beam = model.beam_member()
    if column.hollow and beam.hollow and not within_chapter_k(column, beam):
        yield (
            "The joint is beyond the limits of AISC 360-22 Table K4.2A, so its side walls are "
            "also held to J10.2."
        )
    if design.file.frame.friction and design.given.frame.friction is None:
        yield f"Friction at the bearings is the duct's own, {design.file.frame.friction:g}."
    if not design.file.frame.column:
        yield from _advice_on_selection(checks)


def _advice_on_selection(checks: Sequence[Check]) -> Iterator[str]:
    """How to get lighter members, where a weld or the joint sets their size."""
    column_weld = next(check for check in checks if check.id == "column_weld")
    member_checks = [check for check in checks if check.chapter in _MEMBER_CHAPTERS]
    worst = governing([column_weld, *member_checks])
    is_a_weld = worst.kind == "force per length"
    if is_a_weld:
        yield "A weld governs the selection. A larger joint.weld may allow lighter members."
    elif worst.member == COLUMN_AT_JOINT and worst.id in HELPED_BY_STIFFENERS:
        yield "The joint governs the selection. joint.stiffener_thickness may allow a lighter column."
