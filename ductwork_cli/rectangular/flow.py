"""The six stages of a duct's wizard."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from copy import copy
from typing import Any, NoReturn

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.codes.code_sets import LRFD
from ductwork_cli.common.schema.ash import is_depth
from ductwork_cli.common.schema.run import RUN_KEYS
from ductwork_cli.common.schema.sheet import AS_ORDERED
from ductwork_cli.report.view import View
from ductwork_cli.session import SIDES
from ductwork_cli.session.fields import NONE_WORDS, Field, Raw
from ductwork_cli.session.file_kinds import DUCT, variants
from ductwork_cli.session.kinds import exact, show, stock
from ductwork_cli.session.list_fields import Four, by_side
from ductwork_cli.shapes.gauges import read_gauge
from ductwork_cli.wizard.flow import Flow
from ductwork_cli.wizard.navigation import Becomes

from . import stage_screens
from .design.results.result import Result
from .design.selection.plates import plate_tables
from .schema import PLATE_PICKS, Session
from .schema.sections import PICKS
from .schema.struts import PIPE_KEYS, RINGS
from .schema.welds import WELD_KEYS
from .studies.completion import complete
from .studies.optimize import optimize
from .views.tables import plate_grids

_SCREENS = {
    "plate": stage_screens.plate,
    "stiffeners": stage_screens.stiffeners,
    "frame": stage_screens.frame,
    "section": stage_screens.section,
    "bearing": stage_screens.bearing,
}
_CHECK_STAGES = {"frame": ("stiffeners", "struts", "welds", "connections", "vibration")}
# They act once the search chooses a diagonal or a frame, so they are shown before it does.
_FOR_PIPES_OR_FRAME = (
    "bearing.casing_depth", "bearing.drift_limit", "struts.yield", "struts.corrosion_allowance",
    "struts.gas_velocity",
)  # fmt: skip
_DIAMETER = "duct.diameter"
_ROUND = re.compile(r"(?i)(.*?)\b(?:round|circular|diameter|dia)\b\.?(.*)")


def _become_round(size: str, session: Session) -> NoReturn:
    """The diameter may come with the word; else it is asked next."""
    pinned = session.FIELDS["duct.width"].pinned(size, session.units)
    typed = any(letter.isdigit() for letter in size)
    raise Becomes(variants(DUCT)[_DIAMETER], {_DIAMETER: pinned.strip()} if typed else {})


def _each(raw: Raw, change: Callable[[float], float], session: Session) -> Raw:
    """Thicknesses as typed, each changed; a gauge is always as ordered. What cannot be read is left for the field to refuse."""
    field = session.FIELDS["plate.thickness"]
    assert isinstance(field, Four)
    try:
        values, texts = field.parse(raw, session.context), field.spread(raw)
    except ValueError:
        return raw
    return by_side(
        [
            texts[side] if read_gauge(texts[side]) else exact(change(value), "size", session.units)
            for side, value in zip(SIDES, values, strict=True)
        ]
    )


def _with_or_without_a_run(raw: Raw, session: Session) -> Changes:
    """A span that is already given becomes the run's one span, or the other way round."""
    changes: dict[str, Raw] = {"duct.run": raw}
    wanted, given = session.with_answers(changes).duct.run, session.answers
    if wanted:
        return changes | {
            "duct.span": None,
            "duct.spans": given.get("duct.spans") or given.get("duct.span"),
        }
    span = session.duct.span and exact(session.duct.span, "length", session.units)
    return changes | dict.fromkeys(RUN_KEYS) | {"duct.span": given.get("duct.span") or span}


class DuctFlow(Flow[Session]):
    STAGES = {
        "inputs": "Inputs",
        "plate": "Plate and spacing",
        "stiffeners": "Stiffeners",
        "frame": "Corners and struts",
        "section": "Section checks",
        "bearing": "Bearing stiffeners",
    }
    PICKS = {
        "plate": (*PLATE_PICKS[:3], "struts.bays_across", "struts.bays_high"),
        "stiffeners": ("stiffeners.family", "stiffeners.depth"),
        "frame": (
            "stiffeners.corners", "struts.diagonals", "stiffeners.sections",
            *PIPE_KEYS["stiffeners"].values(), *WELD_KEYS["stiffeners"],
        ),
        "section": ("corner_angles",),
        "bearing": (
            "bearing.lateral", "bearing.family", "bearing.depth", "bearing.sections",
            *PIPE_KEYS["bearing"].values(), *WELD_KEYS["bearing"],
        ),
    }  # fmt: skip
    ASKED = (
        "units",
        "basis",
        "duct.run",
        *(key for key in RUN_KEYS if key != "duct.deflection_limit"),
        "temperature.operating",
        "temperature.creep_allowable",
    )
    FIRST = ("units",)
    ALTERNATIVES = (
        "wind.design_pressure", "snow.design_load", "seismic.acceleration", "plate.grade",
        "stiffeners.grade", "shapes", "by_others",
    )  # fmt: skip

    def choose(self, session: Session) -> Changes | None:
        with self.screen.progress("Searching") as update:

            def progress(best: float | None, bound: float) -> None:
                if best and session.optimize.objective == "weight":
                    weight = show(best, "weight", session.units)
                    update(f"Searching. The best so far is about {weight}; Ctrl-C takes it.")

            result = complete(session, progress)
        return self._picks_of(result) if result else None

    def _picks_of(self, result: Result) -> Changes:
        return {key: raw for key, raw in result.session.answers.items() if key in PICKS}

    def nearest_miss(self, session: Session) -> Changes:
        inputs = session.with_answers(dict.fromkeys(PICKS))
        with self.screen.working("Searching"):
            return self._picks_of(optimize(inputs).result)

    def has_design(self, session: Session) -> bool:
        return all(map(session.named, RINGS)) and not session.faults()

    def show(self, stage: str, view: View) -> Sequence[Changes]:
        assert isinstance(view.result, Result)
        return _SCREENS[stage](self.screen, view, view.result)

    def check_stages(self, stage: str) -> Sequence[str]:
        return _CHECK_STAGES.get(stage, (stage,))

    def more(self, stage: str, view: View) -> None:
        result = view.result
        assert isinstance(result, Result)
        if stage != "plate":
            return super().more(stage, view)
        for table in plate_grids.full_tables(plate_tables(result.basis), result.session):
            self.screen.table(table, result.units)

    def applies(self, field: Field[Any], session: Session) -> bool:
        if field.key in ("plate.yield", "stiffeners.yield"):
            return not session.values[field.key.replace("yield", "grade")]
        return field.key == "stiffeners.depth" or field.applies(session)

    def may_matter(self, field: Field[Any], session: Session) -> bool:
        undesigned = not session.values["bearing.sections"] and not session.by_others
        return self.applies(field, session) or (undesigned and field.key in _FOR_PIPES_OR_FRAME)

    def usual(self, field: Field[Any], session: Session) -> Raw:
        if not self.other and field.key == "plate.ends":
            return "free"  # held ends must be the engineer's own statement
        if field.key == "duct.run" and (self.other or session.duct.span):
            return (
                "yes" if any(key in (self.other or session).answers for key in RUN_KEYS) else "no"
            )
        if field.key == "duct.anchor" and not self.other:
            return field.default_for(session.values) or "none"
        if not self.other and field.key == "basis" and not session.duct.span:
            return LRFD
        if not self.other and field.key == "temperature.creep_allowable":
            return None
        if field.key == "duct.width" and self.other and self.other.duct.sides:
            return [exact(length, "length", self.other.units) for length in self.other.lengths]
        return super().usual(field, session)

    def offer(self, field: Field[Any], session: Session) -> Raw:
        ring, _, name = field.key.partition(".")
        if name in ("family", "depth") and ring in RINGS and session.series(ring)[1]:
            family, depth = session.series(ring)
            return family if name == "family" else exact(depth, "size", session.units)
        raw = super().offer(field, session)
        if field.key == "plate.thickness" and raw:
            return _each(raw, lambda t: t + session.plate.corrosion_allowance, session)
        return raw

    def question(self, field: Field[Any], session: Session) -> Field[Any]:
        if field.key == "plate.thickness":
            field = copy(field)
            field.label = "Plate thickness, as ordered"
            field.help = AS_ORDERED.format(stock(session.plate.corrosion_allowance, session.units))
        if field.key == "duct.width":
            field = copy(field)
            field.help += " For a round duct, type round."
        if field.key == "loads.ash":
            field = copy(field)
            field.help += " Or give its depth, such as 30% of the height."
        return field

    def changes(self, key: str, raw: Raw, session: Session) -> Changes:
        ring, _, name = key.partition(".")
        if key == "plate.thickness":
            return {key: _each(raw, lambda t: t - session.plate.corrosion_allowance, session)}
        if key == "duct.width" and (asked := _ROUND.fullmatch(str(raw))):
            _become_round(f"{asked[1]} {asked[2]}", session)
        if key == "duct.run":
            return _with_or_without_a_run(raw, session)
        if key in ("loads.ash", "loads.ash_depth"):
            by_depth = is_depth(raw) if key == "loads.ash" else raw.lower() not in NONE_WORDS
            if not by_depth and key == "loads.ash_depth":
                return {key: None, "loads.ash_density": None}
            return {"loads.ash": None, "loads.ash_depth": None} | {
                "loads.ash_depth" if by_depth else key: raw
            }
        if key == "duct.width" and (not isinstance(raw, str) or ";" in raw):
            sides = session.FIELDS["duct.sides"].pinned(raw, session.units)
            return {"duct.sides": sides, "duct.width": None, "duct.height": None}
        if key == "duct.sides" and isinstance(raw, str) and raw.lower() in NONE_WORDS:
            return {key: None}
        if ring in RINGS and name == "sections" and str(raw).lower() not in NONE_WORDS:
            return {key: raw, f"{ring}.family": None, f"{ring}.depth": None}
        if ring in RINGS and name in ("family", "depth"):
            return {key: raw, f"{ring}.sections": None}
        return {key: raw}
