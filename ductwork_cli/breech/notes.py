"""What a breech opening's result says in words. Each `file` has the opening's size filled in."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ductwork_cli.checks.check import Check
from ductwork_cli.mechanics.plates.cut_shell import KNOCK_DOWN_COEFFICIENT

from . import flat_bar
from .fitted import LARGEST_OPENING_PARAMETER, LARGEST_RADIUS_OVER_WALL, STIFFENER_MARGIN
from .rules import BreechRules
from .schema import PARTS, BreechFile

_ASSUMPTIONS = (
    "Plane sections stay plane. The wall is checked after corrosion, with no area of the stiffeners, and with "
    "the wind in its worst direction. Its buckling stress goes through the basis's column curve.",
    "Each vertical stiffener stands outside the wall and square to it, hinged at the ring girders "
    f"and unbraced between them. It takes {STIFFENER_MARGIN.percent_added} more than half the cut "
    "would have carried, at half its depth from the wall.",
    "Each ring girder goes round the stack, and spans the opening's arc with fixed ends. Its web is upright "
    "and both flanges are welded to the wall. The stiffeners are welded to the wall all along, and run on "
    "through both girders.",
    "The method follows M. S. Troitsky, Tubular Steel Structures, sections 5.6 and 5.7.",
)
NOT_CHECKED = (
    "The stack's own wind load, earthquake, vortex shedding and foundation, and its wall away from the opening.",
    "The peak of stress at a sharp corner, fatigue, shear at the opening, and loads from the duct.",
    "Twist of the curved ring girders, and the welds of girders and stiffeners.",
)


def assumptions(file: BreechFile) -> tuple[str, ...]:
    if file.family("stiffeners") == "FB":
        return (*_ASSUMPTIONS, flat_bar.ASSUMPTION)
    return _ASSUMPTIONS


def knock_down_remark(file: BreechFile) -> str:
    """Says where the knock-down factor came from, and gives our default in either case."""
    default = BreechRules(file).default_knock_down()
    typed = file.stack.knock_down
    if typed is not None:
        return (
            f"The knock-down factor, {typed:g}, is an input. The program's default for this "
            f"opening is {default:.3f}."
        )
    return (
        f"The knock-down factor, {default:.3f}, is the program's default: "
        f"{KNOCK_DOWN_COEFFICIENT:g} over the root of the opening parameter, and no more than "
        "DNV-RP-C202 gives an uncut cylinder. The strength that it gives is below that of "
        "imperfect shell models. It is not a code value, and needs the stiffeners."
    )


def failed_selections(file: BreechFile, checks: Sequence[Check]) -> Iterator[str]:
    """A warning for each part that the file does not name, and for which no shape passes."""
    for part in PARTS:
        fails = any(not check.ok for check in checks if check.chapter == part)
        if fails and not file.section(part):
            yield (
                f"No {file.family(part)} shape of the depth tried is adequate for the "
                f"{part.replace('_', ' ')}; the best is shown."
            )


def beyond_the_models(file: BreechFile) -> Iterator[str]:
    """A warning if the opening is larger, or the wall thinner, than in any of our shell models."""
    rules = BreechRules(file)
    parameter = rules.opening_parameter()
    radius_over_wall = rules.shell.outer / rules.shell.wall
    if parameter > LARGEST_OPENING_PARAMETER or radius_over_wall > LARGEST_RADIUS_OVER_WALL:
        yield (
            f"The opening parameter is {parameter:.1f} and R/t is {radius_over_wall:.0f}. The "
            f"rules were compared with shell models only up to {LARGEST_OPENING_PARAMETER:g} and "
            f"{LARGEST_RADIUS_OVER_WALL:g}: confirm this opening by its own model."
        )
