"""What a support frame's result says in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ductwork_cli.checks.calculation import Undecided
from ductwork_cli.checks.check import Check, governing
from ductwork_cli.codes.aisc360_22.k_hollow_connections import within_chapter_k
from ductwork_cli.codes.beam_column import is_hollow
from ductwork_cli.common.load_path.bearing_loads import Support
from ductwork_cli.session.kinds import show

from .design import SupportDesign
from .joint import COLUMN_AT_JOINT, STIFFENABLE
from .named_duct import undecided_anchor, undecided_run, undecided_stools
from .reactions import ash_excess
from .rules import FrameRules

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
    design: SupportDesign, least: dict[Support, float], bearings: dict[Support, float]
) -> Iterator[str]:
    def size(reaction: float) -> str:
        return show(-reaction, "force", design.units, 3)

    for at, reaction in least.items():
        if reaction < 0:
            yield (
                f"UPLIFT at {at.name.lower()}: {size(reaction)}, and up to {size(bearings[at])} "
                "on one bearing. Hold the duct down there."
            )
    if tipped := [at for at in bearings if bearings[at] < 0 <= least[at]]:
        most = min(tipped, key=bearings.__getitem__)
        yield (
            f"UPLIFT at a windward bearing: {size(bearings[most])}, at {most.name.lower()}"
            f"{'; bearings at other supports lift too' * (len(tipped) > 1)}. Hold the duct down."
        )


def warnings(design: SupportDesign, failing: Sequence[str]) -> Iterator[str]:
    frame, column = design.file.frame, design.members[0]
    if {"frame", "joint"} & set(failing) and not (frame.column and frame.beam):
        yield f"No {frame.family} members are adequate; the stiffest are shown."
    if design.file.joint.stiffener_thickness and is_hollow(column):
        yield "joint.stiffener_thickness is not used: the column is a tube."
    yield from map(str, design.given.input_warnings())


def undecided(design: SupportDesign) -> Iterator[Undecided]:
    if design.duct:
        yield from (undecided_anchor if design.file.ducts_run else undecided_run)(
            design.file, design.duct
        )
    if design.duct and design.standing and design.standing.on_stools:
        yield from undecided_stools(design.file, design.duct)
    if design.file.frame.type == "post" and design.file.frame.friction:
        yield Undecided(
            "friction",
            "frame.friction",
            "Friction at the bearings bends the arm sideways and twists the post, which is not "
            "checked. Brace the arm along the duct at its bearings, and give frame.friction: 0.",
        )


def remarks(design: SupportDesign, checks: Sequence[Check]) -> Iterator[str]:
    if ash_excess(design.duct) > 1:
        yield "Ash is raised in the live load by the duct's own factors.ash."
    if design.file.ducts_run:
        yield (
            "The reactions are the duct's own, by its continuous beam. In a combination, the dead "
            "load includes what settlement and the forces along the duct add or take."
        )
    if design.loads.iced:
        yield "The snow load includes the duct's ice."
    column, beam = FrameRules(design.file, *design.members).bars()
    if column.hollow and beam.hollow and not within_chapter_k(column, beam):
        yield (
            "The joint is beyond the limits of AISC 360-22 Table K4.2A, so its side walls are "
            "also held to J10.2."
        )
    if design.file.frame.friction and design.given.frame.friction is None:
        yield f"Friction at the bearings is the duct's own, {design.file.frame.friction:g}."
    foot = next(check for check in checks if check.id == "column_weld")
    serving = [foot, *(check for check in checks if check.chapter in ("frame", "joint"))]
    if design.file.frame.column:
        return
    if (most := governing(serving)).kind == "force per length":
        yield "A weld governs the selection. A larger joint.weld may allow lighter members."
    elif most.member == COLUMN_AT_JOINT and most.id in STIFFENABLE:
        yield "The joint governs the selection. joint.stiffener_thickness may allow a lighter column."
