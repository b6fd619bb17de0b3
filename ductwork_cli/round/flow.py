"""The four stages of a round duct's wizard."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from typing import Any

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.common.schema.sheet import AS_ORDERED
from ductwork_cli.report import check_tables
from ductwork_cli.report.view import View
from ductwork_cli.session.fields import NONE_WORDS, Field, Raw
from ductwork_cli.session.file_kinds import DUCT
from ductwork_cli.session.kinds import exact, show, stock
from ductwork_cli.shapes.gauges import read_gauge
from ductwork_cli.wizard.flow import Flow
from ductwork_cli.wizard.navigation import Becomes

from .design.design import RoundResult
from .schema import PICKS, PLATE_PICKS, RINGS, WELD_KEYS, RoundSession
from .studies.grid import grid_table, shell_grid
from .studies.optimize import complete, optimize
from .views.tables import ordered


def _thicker(raw: Raw, more: float, session: RoundSession) -> Raw:
    """A gauge is always as ordered. What cannot be read is left for the field to refuse."""
    try:
        value = session.FIELDS["plate.thickness"].parse(raw, session.context)
    except ValueError:
        return raw
    return raw if read_gauge(raw) else exact(value + more, "size", session.units)


class RoundFlow(Flow[RoundSession]):
    STAGES = {
        "inputs": "Inputs",
        "plate": "Shell and ring spacing",
        "stiffeners": "Rings",
        "bearing": "Support rings",
    }
    PICKS = {
        "plate": PLATE_PICKS,
        **{ring: (f"{ring}.family", f"{ring}.sections", WELD_KEYS[ring]) for ring in RINGS},
    }
    ASKED = ("units", "basis", "temperature.operating", "temperature.creep_allowable", "by_others")
    FIRST = ("units",)
    ALTERNATIVES = (
        "wind.design_pressure", "snow.design_load", "seismic.acceleration", "plate.grade",
        "stiffeners.grade", "shapes", "by_others",
    )  # fmt: skip

    def choose(self, session: RoundSession) -> Changes | None:
        with self.screen.working("Searching"):
            result = complete(session)
        return self._picks_of(result) if result else None

    def _picks_of(self, result: RoundResult) -> Changes:
        return {key: raw for key, raw in result.session.answers.items() if key in PICKS}

    def nearest_miss(self, session: RoundSession) -> Changes:
        with self.screen.working("Searching"):
            return self._picks_of(optimize(session.with_answers(dict.fromkeys(PICKS))).result)

    def has_design(self, session: RoundSession) -> bool:
        return all(session.values[f"{ring}.sections"] for ring in RINGS) and not session.faults()

    def check_stages(self, stage: str) -> Sequence[str]:
        return ("shell" if stage == "plate" else stage,)

    def show(self, stage: str, view: View) -> Sequence[Changes]:
        result, screen = view.result, self.screen
        assert isinstance(result, RoundResult)
        built, units = result.built, result.units
        checks = [check for check in result.checks if check.chapter in self.check_stages(stage)]
        if stage == "plate":
            with screen.working("Tabulating"):
                grid = shell_grid(built)
            screen.table(grid_table(grid), units)
            spacing = show(built.duct.span / built.bays, "size", units)
            chosen = f"Plate of {ordered(result)}, in {built.bays} bays of {spacing}."
        else:
            table = check_tables.every_check("Checks", checks, units)
            rows = [[check.check, *row[1:]] for check, row in zip(checks, table.rows, strict=True)]
            screen.table(table._replace(headers=["Check", *table.headers[1:]], rows=rows), units)
            count = built.bays - 1 if stage == "stiffeners" else 2
            weld = stock(built.values[WELD_KEYS[stage]], units)
            chosen = f"{count} of {result.model.shapes[stage].name}, with fillets of {weld}."
        screen.say(f"\n{chosen} {view.outline.headline}", "bold")
        return ()

    def applies(self, field: Field[Any], session: RoundSession) -> bool:
        if field.key in ("plate.yield", "stiffeners.yield"):
            return not session.values[field.key.replace("yield", "grade")]
        return field.applies(session)

    def usual(self, field: Field[Any], session: RoundSession) -> Raw:
        if not self.other and field.key == "temperature.creep_allowable":
            return None
        if not self.other and field.key == "by_others":
            return "brackets"
        return super().usual(field, session)

    def offer(self, field: Field[Any], session: RoundSession) -> Raw:
        raw = super().offer(field, session)
        if field.key == "plate.thickness" and raw:
            return _thicker(raw, session.plate.corrosion_allowance, session)
        return raw

    def question(self, field: Field[Any], session: RoundSession) -> Field[Any]:
        field = copy(field)
        if field.key == "plate.thickness":
            field.label = "Shell thickness, as ordered"
            field.help = AS_ORDERED.format(stock(session.plate.corrosion_allowance, session.units))
        if field.key == "duct.diameter":
            field.help += " Or type rectangular."
        if field.key == "by_others":
            field.help += " The brackets are not designed here."
        return field

    def changes(self, key: str, raw: Raw, session: RoundSession) -> Changes:
        ring, _, name = key.partition(".")
        if key == "duct.diameter" and raw.lower().startswith("rect"):
            raise Becomes(DUCT, {})
        if key == "plate.thickness":
            return {key: _thicker(raw, -session.plate.corrosion_allowance, session)}
        if ring in RINGS and name == "sections" and raw.lower() not in NONE_WORDS:
            return {key: raw, f"{ring}.family": None}
        if ring in RINGS and name == "family":
            return {key: raw, f"{ring}.sections": None}
        return {key: raw}
