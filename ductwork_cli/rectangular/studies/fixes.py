"""What mends a failing duct, with as little changed as may be.

First the *shell*, which is the plate and the girder, is mended in each of several ways, a step at a
time. Then any ring that fails is selected again. Every design that comes of it has been run in full.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence

from ductwork_cli.checks.check import Check
from ductwork_cli.checks.fixes import Changes, first_that_works
from ductwork_cli.checks.limit import PASS
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import WEBS, Side
from ductwork_cli.rectangular.design.design import Design
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.design.run import run
from ductwork_cli.rectangular.design.selection.plates import SPACING_STEP
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.struts import PIPE_KEYS
from ductwork_cli.rectangular.schema.welds import WELD_KEYS
from ductwork_cli.session import InputError
from ductwork_cli.session.fields import Raw
from ductwork_cli.session.kinds import show_exact
from ductwork_cli.session.list_fields import by_side
from ductwork_cli.shop.stock_plate import every_thickness

# Gives the next small change, from the checks that fail. It changes nothing if it can go no further.
ShellRemedy = Callable[[Session, Sequence[Check]], Changes]

END_PANEL_CHECKS = ("end_stress", "end_deflection", "end_near_fan", "end_shear", "frequency_end")
_MOST_STEPS = 8  # of one remedy
_NARROWEST_PANEL = 2  # steps of spacing
_ANGLE_GROWTH = 1.3  # in area, at each step
_BRACED_PARTS = (2, 3, 4)  # into which flange braces may divide a stiffener


def mended_designs(result: Result) -> list[Result]:
    """Designs that pass every check. Those of the same kind come first, and the lightest first.

    Members that were selected stay as they were, unless they fail.
    """
    shells = _sound_shells(result.as_issued())
    if not shells:
        return []
    of_same_kind = _passing_by_weight(_with_sound_rings(shell) for shell in shells)
    with_bracing = _passing_by_weight(_with_bracing_added(shells[0]))
    return of_same_kind + with_bracing


def _passing_by_weight(results: Iterable[Result | None]) -> list[Result]:
    passing = [result for result in results if result and result.ok]
    return sorted(passing, key=lambda result: result.steel_weight)


def _sizes_as_answer(sizes: Iterable[float], session: Session) -> Raw:
    return by_side([show_exact(size, "size", session.units) for size in sizes])


# The shell


def _sound_shells(session: Session) -> list[Session]:
    """The session itself if its shell passes, or else the outcome of each remedy that works."""
    if not _shell_failures(session):
        return [session]
    remedies = (_thicker_plate, _closer_stiffeners, _larger_angles)
    mended = [_with_sound_shell(session, remedy) for remedy in remedies]
    return [shell for shell in mended if shell]


def _shell_failures(session: Session) -> list[Check]:
    design = Design(session)
    return [check for check in (*design.plate_checks(), *design.section_checks()) if not check.ok]


def _with_sound_shell(session: Session, remedy: ShellRemedy) -> Session | None:
    """The session after as many steps of one remedy as its shell needs, or None if they fail."""
    for _ in range(_MOST_STEPS):
        failed = _shell_failures(session)
        if not failed:
            return session
        trial = session.with_answers(remedy(session, failed))
        if trial.faults() or trial.values == session.values:
            break
        session = trial
    return None


def _thicker_plate(session: Session, failed: Sequence[Check]) -> Changes:
    """The next plate in stock on each side that fails. The two webs go together."""
    sides: set[Side] = set()
    for check in failed:
        if check.side is None:
            sides.update(Side)
        elif check.side in WEBS:
            sides.update(WEBS)
        else:
            sides.add(check.side)
    stocked = every_thickness(session.plate_order)
    thickness = list(session.plate.thickness)
    for side in sides:
        thicker = [plate for plate in stocked if plate > thickness[side] * PASS]
        if thicker:
            thickness[side] = thicker[0]
    return {"plate.thickness": _sizes_as_answer(thickness, session)}


def _closer_stiffeners(session: Session, failed: Sequence[Check]) -> Changes:
    """The end spacing a step closer if an end panel fails, and the spacing if anything else does."""
    spacing: Sequence[float] = session.plate.spacing
    end_spacing: Sequence[float] = session.plate.end_spacing
    if any(check.id in END_PANEL_CHECKS for check in failed):
        end_spacing = _a_step_closer(end_spacing, session)
    if any(check.id not in END_PANEL_CHECKS for check in failed):
        spacing = _a_step_closer(spacing, session)
    end_spacing = [min(end, *spacing) for end in end_spacing]
    return {
        "plate.spacing": _sizes_as_answer(spacing, session),
        "plate.end_spacing": _sizes_as_answer(end_spacing, session),
    }


def _a_step_closer(spacings: Sequence[float], session: Session) -> list[float]:
    """One spacing all round, so that the stiffeners still meet at the corners."""
    step = SPACING_STEP[session.units]
    present_steps = math.ceil(max(spacings) / step - 1e-6)
    return [max(present_steps - 1, _NARROWEST_PANEL) * step] * len(Side)


def _larger_angles(session: Session, failed: Sequence[Check]) -> Changes:
    """The next corner angle that is clearly larger. No angle mends an end panel."""
    if any(check.id in END_PANEL_CHECKS for check in failed):
        return {}
    present = max(session.corner_angles, key=lambda angle: angle.area)
    for angle in session.context.catalogue.equal_angles():
        no_smaller = angle.d >= present.d and angle.tf >= present.tf
        if no_smaller and angle.area >= _ANGLE_GROWTH * present.area:
            return {"corner_angles": angle.name}
    return {}


# The rings


def _failing_rings(session: Session) -> list[RingKind]:
    design = Design(session)
    return [kind for kind in RingKind if not all(check.ok for check in design.ring_checks(kind))]


def _with_sound_rings(session: Session) -> Result | None:
    """The design with its failing rings mended by the least change that works.

    That is other pipes, or else other members of the same series, or else those of any series.
    """
    if session.faults():
        return None
    failing = _failing_rings(session)
    if not failing:
        return run(session)

    pipe_keys = [key for kind in failing for key in PIPE_KEYS[kind].values()]
    named_pipes = [key for key in pipe_keys if key in session.answers]
    if named_pipes:
        with_other_pipes = session.with_answers(dict.fromkeys(named_pipes))
        if not _failing_rings(with_other_pipes):
            return run(with_other_pipes)

    in_same_series = _to_select_again(session, failing)
    if not in_same_series.faults():
        result = run(in_same_series)
        if result.ok:
            return result
    return _in_any_series(session, failing)


def _to_select_again(session: Session, kinds: Sequence[RingKind]) -> Session:
    """The session with these rings' members, pipes and welds unnamed, and every series kept."""
    changes: Changes = {}
    for kind in RingKind:
        family, depth = session.series(kind)
        changes[f"{kind}.family"] = family
        changes[f"{kind}.depth"] = show_exact(depth, "size", session.units)
    for kind in kinds:
        for key in (f"{kind}.sections", *PIPE_KEYS[kind].values(), *WELD_KEYS[kind]):
            changes[key] = None
    return session.with_answers(changes)


def _in_any_series(session: Session, kinds: Sequence[RingKind]) -> Result | None:
    """The lightest design with these rings of any family and depth, and all else held."""
    from .completion import complete  # the search is slow to import, and seldom needed

    # The search would choose whatever is not answered, so the defaults are written out.
    changes: Changes = {}
    for key in ("stiffeners.corners", "struts.diagonals", "corner_angles", "bearing.lateral"):
        if key not in session.answers:
            changes[key] = session.FIELDS[key].default or "none"
    for kind in kinds:
        changes[f"{kind}.family"] = None
        changes[f"{kind}.depth"] = None
    try:
        return complete(_to_select_again(session, kinds).with_answers(changes))
    except InputError:
        return None  # the limits under `optimize` leave nothing to search, which is no fault here


def _with_bracing_added(session: Session) -> Iterator[Result | None]:
    """Remedies that keep the stiffeners: bracing in the bearing rings, or braces on the flanges."""
    design = Design(session)
    failed = [check for kind in RingKind for check in design.ring_checks(kind) if not check.ok]

    bearing_ring_fails = any(check.chapter == RingKind.BEARING for check in failed)
    if session.bearing.lateral == "frame" and bearing_ring_fails:
        braced = session.with_answers({"bearing.lateral": "bracing"})
        if not braced.faults():
            yield _with_sound_rings(_to_select_again(braced, [RingKind.BEARING]))

    if any(check.id == "outer_flange" for check in failed):
        trials: list[Changes] = []
        for parts in _BRACED_PARTS:
            unbraced = [length / parts for length in session.lengths]
            trials.append({"stiffeners.unbraced_length": _sizes_as_answer(unbraced, session)})
        working = first_that_works(run, session, trials)
        if working:
            _, result = working
            yield result
