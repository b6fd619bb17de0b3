"""The wizard of a round duct: its four stages, their screens and its special questions."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ductwork_cli.checks.check import Check
from ductwork_cli.checks.fixes import Changes
from ductwork_cli.common.duct_flow import DuctFlow
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.report import check_tables
from ductwork_cli.report.view import View
from ductwork_cli.session.fields import NONE_WORDS, Field, Raw
from ductwork_cli.session.file_kinds import DUCT
from ductwork_cli.session.kinds import show, show_exact, show_stock_size
from ductwork_cli.shapes.gauges import read_gauge
from ductwork_cli.wizard.flow import checks_of, with_more_help
from ductwork_cli.wizard.navigation import ChangeOfKind
from ductwork_cli.wizard.stages import Stage

from .design.design import RoundResult
from .schema import PICKS, PLATE_PICKS, WELD_KEYS, RoundSession
from .studies.grid import grid_table, shell_grid
from .studies.optimize import complete, optimize
from .views.tables import ordered_thickness


def _ring_stage(kind: RingKind, title: str) -> Stage:
    picks = (f"{kind}.family", f"{kind}.sections", WELD_KEYS[kind])
    return Stage(kind.value, title, picks=picks, chapters=(kind.value,))


def _picks_of(result: RoundResult) -> Changes:
    return {key: raw for key, raw in result.session.answers.items() if key in PICKS}


class RoundFlow(DuctFlow[RoundSession]):
    """It is reached by typing "round" at the width of a rectangular duct."""

    STAGES = (
        Stage("inputs", "Inputs"),
        Stage("plate", "Shell and ring spacing", picks=PLATE_PICKS, chapters=("shell",)),
        _ring_stage(RingKind.INTERMEDIATE, "Rings"),
        _ring_stage(RingKind.BEARING, "Support rings"),
    )
    ALWAYS_ASKED = (
        "units",
        "basis",
        "temperature.operating",
        "temperature.creep_allowable",
        "by_others",
    )
    THICKNESS_LABEL = "Shell thickness, as ordered"

    def choose_picks(self, session: RoundSession) -> Changes | None:
        with self.screen.spinner("Searching"):
            result = complete(session)
        return _picks_of(result) if result else None

    def nearest_miss(self, session: RoundSession) -> Changes:
        inputs = session.with_answers(dict.fromkeys(PICKS, None))
        with self.screen.spinner("Searching"):
            return _picks_of(optimize(inputs).result)

    def has_design(self, session: RoundSession) -> bool:
        return all(session.values[f"{kind}.sections"] for kind in RingKind) and not session.faults()

    def show(self, stage: Stage, view: View) -> Sequence[Changes]:
        """Show the shell's table or a ring's checks, and what is picked. No row is numbered."""
        result = view.result
        assert isinstance(result, RoundResult)
        if stage.name == "plate":
            picked = self._show_shell(result)
        else:
            picked = self._show_ring(result, RingKind(stage.name), checks_of(stage, view))
        self.screen.say(f"\n{picked} {view.outline.headline}", "bold")
        return ()

    def _show_shell(self, result: RoundResult) -> str:
        """Show the ratio by thickness and spacing, and give the picks in words."""
        built = result.built
        with self.screen.spinner("Tabulating"):
            grid = shell_grid(built)
        self.screen.table(grid_table(grid), result.units)
        spacing = show(built.duct.span / built.bays, "size", result.units)
        return f"Plate of {ordered_thickness(result)}, in {built.bays} bays of {spacing}."

    def _show_ring(self, result: RoundResult, kind: RingKind, checks: Sequence[Check]) -> str:
        """Show the ring's checks, and give the picks in words."""
        table = check_tables.every_check("Checks", checks, result.units)
        # There is only one member, so the first column needs only the check's name.
        headers = ["Check", *table.headers[1:]]
        rows = [[check.check, *row[1:]] for check, row in zip(checks, table.rows, strict=True)]
        self.screen.table(table._replace(headers=headers, rows=rows), result.units)
        count = 2 if kind is RingKind.BEARING else result.built.bays - 1
        weld = show_stock_size(result.built.values[WELD_KEYS[kind]], result.units)
        return f"{count} of {result.model.shapes[kind].name}, with fillets of {weld}."

    def usual_answer(self, field: Field[Any], session: RoundSession) -> Raw:
        if field.key == "by_others" and not self.template:
            return "brackets"
        return super().usual_answer(field, session)

    def question(self, field: Field[Any], session: RoundSession) -> Field[Any]:
        if field.key == "duct.diameter":
            return with_more_help(field, "Or type rectangular.")
        if field.key == "by_others":
            return with_more_help(field, "The brackets are not designed here.")
        return super().question(field, session)

    def changes(self, key: str, raw: Raw, session: RoundSession) -> Changes:
        """A ring is given by its section or by its family, so either answer removes the other."""
        if key == "duct.diameter" and raw.lower().startswith("rect"):
            raise ChangeOfKind(DUCT, {})
        for kind in RingKind:
            if key == f"{kind}.sections" and raw.lower() not in NONE_WORDS:
                return {key: raw, f"{kind}.family": None}
            if key == f"{kind}.family":
                return {key: raw, f"{kind}.sections": None}
        return super().changes(key, raw, session)

    def thicker_by(self, raw: Raw, added: float, session: RoundSession) -> Raw:
        try:
            thickness = session.FIELDS["plate.thickness"].parse(raw, session.context)
        except ValueError:
            return raw
        return raw if read_gauge(raw) else show_exact(thickness + added, "size", session.units)
