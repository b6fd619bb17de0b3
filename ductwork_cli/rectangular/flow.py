"""The wizard of a rectangular duct: its search, and the questions that need special handling."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NoReturn

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.codes.code_sets import LRFD
from ductwork_cli.common.duct_flow import DuctFlow
from ductwork_cli.common.schema.ash import is_depth
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.schema.run import RUN_KEYS
from ductwork_cli.report.view import View
from ductwork_cli.session import SIDES
from ductwork_cli.session.fields import NONE_WORDS, Field, Raw
from ductwork_cli.session.file_kinds import DUCT, variants
from ductwork_cli.session.kinds import show, show_exact
from ductwork_cli.session.list_fields import Four, by_side
from ductwork_cli.shapes.gauges import read_gauge
from ductwork_cli.wizard.flow import with_more_help
from ductwork_cli.wizard.navigation import ChangeOfKind
from ductwork_cli.wizard.stages import Stage

from . import stage_screens, stages
from .design.results.result import Result
from .design.selection.plates import plate_tables
from .schema import Session
from .schema.sections import PICKS
from .studies.completion import complete
from .studies.optimize import optimize
from .views.tables import plate_grids

# These act only once the search chooses a diagonal or a frame, but are shown before it does.
_FOR_PIPES_OR_FRAME = (
    "bearing.casing_depth",
    "bearing.drift_limit",
    "struts.yield",
    "struts.corrosion_allowance",
    "struts.gas_velocity",
)
_DIAMETER = "duct.diameter"
# At the width: "round", "round 8 ft" or "8 ft dia."
_ROUND = re.compile(r"(?i)(?P<before>.*?)\b(?:round|circular|diameter|dia)\b\.?(?P<after>.*)")


class RectangularFlow(DuctFlow[Session]):
    """The stages are in stages.py, and their screens in stage_screens.py."""

    STAGES = stages.STAGES
    ALWAYS_ASKED = (
        "units",
        "basis",
        "duct.run",
        *(key for key in RUN_KEYS if key != "duct.deflection_limit"),
        "temperature.operating",
        "temperature.creep_allowable",
    )
    THICKNESS_LABEL = "Plate thickness, as ordered"

    def choose_picks(self, session: Session) -> Changes | None:
        """Search with a spinner that gives the best weight so far."""
        with self.screen.progress("Searching") as update:

            def progress(best: float | None, lower_bound: float) -> None:
                if best and session.optimize.objective == "weight":
                    weight = show(best, "weight", session.units)
                    update(f"Searching. The best so far is about {weight}; Ctrl-C takes it.")

            result = complete(session, progress)
        return _picks_of(result) if result else None

    def nearest_miss(self, session: Session) -> Changes:
        """With every pick free: the best design that passes or, if none does, the strongest."""
        inputs = session.with_answers(dict.fromkeys(PICKS, None))
        with self.screen.spinner("Searching"):
            return _picks_of(optimize(inputs).result)

    def has_design(self, session: Session) -> bool:
        return all(session.named(kind) for kind in RingKind) and not session.faults()

    def show(self, stage: Stage, view: View) -> Sequence[Changes]:
        assert isinstance(view.result, Result)
        return stage_screens.SCREENS[stage.name](self.screen, view, view.result)

    def show_more(self, stage: Stage, view: View) -> None:
        """At the plate's stage, the whole tables of stress and deflection."""
        if stage.name != "plate":
            super().show_more(stage, view)
            return
        result = view.result
        assert isinstance(result, Result)
        for table in plate_grids.full_tables(plate_tables(result.basis), result.session):
            self.screen.table(table, result.units)

    def applies(self, field: Field[Any], session: Session) -> bool:
        # The depth can be typed even while sections are named, and then it replaces them.
        return field.key == "stiffeners.depth" or super().applies(field, session)

    def may_matter(self, field: Field[Any], session: Session) -> bool:
        # What is left to others may be the bracing or the lateral load, which these would serve.
        expects_pipes_or_frame = not session.values["bearing.sections"] and not session.by_others
        if expects_pipes_or_frame and field.key in _FOR_PIPES_OR_FRAME:
            return True
        return self.applies(field, session)

    def usual_answer(self, field: Field[Any], session: Session) -> Raw:
        """A new duct, which has no span yet, is offered LRFD in place of the default basis.

        `duct.run` asks whether there are more spans, an overhang or a closed end. A template or a
        file that has a span is offered what its other keys imply.
        """
        template = self.template
        if field.key == "duct.run" and (template or session.duct.span):
            answers = (template or session).answers
            return "yes" if any(key in answers for key in RUN_KEYS) else "no"
        if template:
            if field.key == "duct.width" and template.duct.sides:
                return [show_exact(length, "length", template.units) for length in template.lengths]
        elif field.key == "plate.ends":
            return "free"  # only the engineer can say that both ends are anchored lengthwise
        elif field.key == "basis" and not session.duct.span:
            return LRFD
        return super().usual_answer(field, session)

    def offer(self, field: Field[Any], session: Session) -> Raw:
        """Where sections are named, their own family and depth are the ones offered."""
        for kind in RingKind:
            if field.key in (f"{kind}.family", f"{kind}.depth"):
                family, depth = session.series(kind)
                if depth and field.key.endswith("family"):
                    return family
                if depth:
                    return show_exact(depth, "size", session.units)
        return super().offer(field, session)

    def question(self, field: Field[Any], session: Session) -> Field[Any]:
        if field.key == "duct.width":
            return with_more_help(field, "For a round duct, type round.")
        if field.key == "loads.ash":
            return with_more_help(field, "Or give its depth, such as 30% of the height.")
        return super().question(field, session)

    def changes(self, key: str, raw: Raw, session: Session) -> Changes:
        """Where there are two ways to give something, an answer removes the other way."""
        if key == "duct.width":
            return _width_changes(raw, session)
        if key == "duct.sides" and _is_none(raw):
            return {key: None}
        if key == "duct.run":
            return _run_changes(raw, session)
        if key in ("loads.ash", "loads.ash_depth"):
            return _ash_changes(key, raw)
        for kind in RingKind:
            if key == f"{kind}.sections" and not _is_none(raw):
                return {key: raw, f"{kind}.family": None, f"{kind}.depth": None}
            if key in (f"{kind}.family", f"{kind}.depth"):
                return {key: raw, f"{kind}.sections": None}
        return super().changes(key, raw, session)

    def thicker_by(self, raw: Raw, added: float, session: Session) -> Raw:
        """Each of the four sides is changed on its own."""
        field = session.FIELDS["plate.thickness"]
        assert isinstance(field, Four)
        try:
            thicknesses = field.parse(raw, session.context)
            typed = field.answers_by_name(raw)
        except ValueError:
            return raw
        answers = []
        for side, thickness in zip(SIDES, thicknesses, strict=True):
            if read_gauge(typed[side]):
                answers.append(typed[side])
            else:
                answers.append(show_exact(thickness + added, "size", session.units))
        return by_side(answers)


def _picks_of(result: Result) -> Changes:
    return {key: raw for key, raw in result.session.answers.items() if key in PICKS}


def _is_none(raw: Raw) -> bool:
    return isinstance(raw, str) and raw.lower() in NONE_WORDS


def _width_changes(raw: Raw, session: Session) -> Changes:
    """The width's prompt also takes the word "round", or the lengths of four unequal sides."""
    round_duct = _ROUND.fullmatch(str(raw))
    if round_duct:
        _become_round(f"{round_duct['before']} {round_duct['after']}", session)
    if isinstance(raw, str) and ";" not in raw:
        return {"duct.width": raw}
    sides = session.FIELDS["duct.sides"].with_unit(raw, session.units)
    return {"duct.sides": sides, "duct.width": None, "duct.height": None}


def _become_round(size: str, session: Session) -> NoReturn:
    """The diameter may come with the word. If not, it is asked next."""
    answers = {}
    if any(letter.isdigit() for letter in size):
        answers[_DIAMETER] = session.FIELDS["duct.width"].with_unit(size, session.units).strip()
    raise ChangeOfKind(variants(DUCT)[_DIAMETER], answers)


def _run_changes(raw: Raw, session: Session) -> Changes:
    """A span that is already given becomes the run's one span, or the other way round."""
    changes: Changes = {"duct.run": raw}
    given = session.answers
    if session.with_answers(changes).duct.run:
        changes["duct.span"] = None
        changes["duct.spans"] = given.get("duct.spans") or given.get("duct.span")
        return changes
    span = session.duct.span and show_exact(session.duct.span, "length", session.units)
    changes |= dict.fromkeys(RUN_KEYS, None)
    changes["duct.span"] = given.get("duct.span") or span
    return changes


def _ash_changes(key: str, raw: Raw) -> Changes:
    """Ash is given by its pressure or by its depth, and the pressure's prompt takes either."""
    if key == "loads.ash" and not is_depth(raw):
        return {"loads.ash": raw, "loads.ash_depth": None}
    if key == "loads.ash_depth" and _is_none(raw):
        return {"loads.ash_depth": None, "loads.ash_density": None}
    return {"loads.ash": None, "loads.ash_depth": raw}
