"""What mends a failing duct, with as little changed as may be.

First the plate and the girder are mended in each of several ways, a step at a time. Then any ring
that fails is selected again. Every design that comes of it has been run in full.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence

from ductwork_cli.checks.check import Check
from ductwork_cli.checks.fixes import Changes, first_that_works
from ductwork_cli.checks.limit import PASS
from ductwork_cli.mechanics.sides import WEBS
from ductwork_cli.rectangular.design.design import Design
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.run import run
from ductwork_cli.rectangular.design.selection.plates import SPACING_STEP
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.struts import PIPE_KEYS, RINGS
from ductwork_cli.rectangular.schema.welds import WELD_KEYS
from ductwork_cli.session.fields import Raw
from ductwork_cli.session.kinds import exact
from ductwork_cli.session.list_fields import by_side
from ductwork_cli.shop.stock_plate import every_thickness

Step = Callable[[Session, Sequence[Check]], Changes]  # empty if it can go no further
END_PANEL_CHECKS = ("end_stress", "end_deflection", "end_near_fan", "end_shear", "frequency_end")
_MOST_STEPS = 8
_LEAST_STEPS = 2  # of spacing: no panel is narrower
_ANGLE_GROWTH = 1.3  # in area, at each step


def _sizes(values: Iterable[float], session: Session) -> Raw:
    return by_side([exact(value, "size", session.units) for value in values])


def _thicker(session: Session, failed: Sequence[Check]) -> Changes:
    sides = {side for c in failed for side in (range(4) if c.side is None else [c.side])}
    sides |= set(WEBS) if sides & set(WEBS) else set()
    stocked = every_thickness(session.plate_order)
    thickness = [
        next((one for one in stocked if one > t * PASS), t) if side in sides else t
        for side, t in enumerate(session.plate.thickness)
    ]
    return {"plate.thickness": _sizes(thickness, session)}


def _a_step_closer(spacings: Sequence[float], session: Session) -> list[float]:
    """One spacing all round, so that the stiffeners still meet at the corners."""
    step = SPACING_STEP[session.units]
    return [max(math.ceil(max(spacings) / step - 1e-6) - 1, _LEAST_STEPS) * step] * 4


def _closer(session: Session, failed: Sequence[Check]) -> Changes:
    spacing, ends = session.plate.spacing, session.plate.end_spacing
    if any(check.id in END_PANEL_CHECKS for check in failed):
        ends = _a_step_closer(ends, session)
    if any(check.id not in END_PANEL_CHECKS for check in failed):
        spacing = _a_step_closer(spacing, session)
    ends = [min(end, *spacing) for end in ends]
    return {"plate.spacing": _sizes(spacing, session), "plate.end_spacing": _sizes(ends, session)}


def _larger_angles(session: Session, failed: Sequence[Check]) -> Changes:
    now = max(session.corner_angles, key=lambda angle: angle.area)
    larger = (
        angle
        for angle in session.context.catalogue.equal_angles()
        if angle.area >= _ANGLE_GROWTH * now.area and angle.d >= now.d and angle.tf >= now.tf
    )
    at_ends = any(check.id in END_PANEL_CHECKS for check in failed)
    return {"corner_angles": angle.name} if not at_ends and (angle := next(larger, None)) else {}


def _shell_failures(session: Session) -> list[Check]:
    design = Design(session)
    return [c for c in (*design.plate_checks(), *design.section_checks()) if not c.ok]


def _with_sound_shell(session: Session, step: Step) -> Session | None:
    for _ in range(_MOST_STEPS):
        if not (failed := _shell_failures(session)):
            return session
        trial = session.with_answers(step(session, failed))
        if trial.faults() or trial.values == session.values:
            break
        session = trial
    return None


def _failing_rings(session: Session) -> list[str]:
    design = Design(session)
    return [ring for ring in RINGS if not all(check.ok for check in design.ring_checks(ring))]


def _selected_again(session: Session, rings: Sequence[str]) -> Session:
    """From the same family and depth."""
    changes: Changes = {}
    for ring in RINGS:
        family, depth = session.series(ring)
        changes |= {f"{ring}.family": family, f"{ring}.depth": exact(depth, "size", session.units)}
    for ring in rings:
        changes |= dict.fromkeys((f"{ring}.sections", *PIPE_KEYS[ring].values(), *WELD_KEYS[ring]))
    return session.with_answers(changes)


def _in_any_series(session: Session, rings: Sequence[str]) -> Result | None:
    """What the session leaves to its defaults is held too."""

    from .completion import complete

    held = {
        key: session.FIELDS[key].default or "none"
        for key in ("stiffeners.corners", "struts.diagonals", "corner_angles", "bearing.lateral")
        if key not in session.answers
    }
    free = dict.fromkeys(f"{ring}.{name}" for ring in rings for name in ("family", "depth"))
    return complete(_selected_again(session, rings).with_answers(held | free))


def _with_sound_rings(session: Session) -> Result | None:
    if not (rings := _failing_rings(session)):
        return run(session)
    pipes = [key for ring in rings for key in PIPE_KEYS[ring].values() if key in session.answers]
    if pipes and not _failing_rings(trial := session.with_answers(dict.fromkeys(pipes))):
        return run(trial)
    trial = _selected_again(session, rings)
    if not trial.faults() and (result := run(trial)).ok:
        return result
    return _in_any_series(session, rings)


def _other_ways(session: Session) -> Iterator[Result | None]:
    """Those that keep the stiffeners."""
    design = Design(session)
    failed = [check for ring in RINGS for check in design.ring_checks(ring) if not check.ok]
    if session.bearing.lateral == "frame" and any(check.chapter == "bearing" for check in failed):
        braced = session.with_answers({"bearing.lateral": "bracing"})
        yield None if braced.faults() else _with_sound_rings(_selected_again(braced, ["bearing"]))
    if any(check.id == "outer_flange" for check in failed):
        lengths = ([length / parts for length in session.lengths] for parts in (2, 3, 4))
        ladder = ({"stiffeners.unbraced_length": _sizes(one, session)} for one in lengths)
        yield (found := first_that_works(run, session, ladder)) and found[1]


def mended_designs(result: Result) -> list[Result]:
    """Each passes every check. First come those of the same kind of design, the lightest first.

    Members that were selected stay as they were, unless they fail.
    """
    session = result.as_issued()
    shells: list[Session | None] = [session]
    if _shell_failures(session):
        shells = [_with_sound_shell(session, step) for step in (_thicker, _closer, _larger_angles)]
    sound = [shell for shell in shells if shell]
    groups = map(_with_sound_rings, sound), _other_ways(sound[0]) if sound else ()
    passing = ([one for one in group if one and one.ok] for group in groups)
    return [one for group in passing for one in sorted(group, key=lambda one: one.steel_weight)]
