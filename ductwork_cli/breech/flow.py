"""The wizard of a breech opening."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from typing import Any

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.common.naming_flow import NamingFlow
from ductwork_cli.report import check_tables
from ductwork_cli.report.view import View
from ductwork_cli.session.fields import Field
from ductwork_cli.wizard.inputs import with_usual_values

from .design import PARTS, run, with_opening
from .rules import BreechRules
from .schema import BreechFile


class BreechFlow(NamingFlow[BreechFile]):
    STAGES = {
        "inputs": "Stack and opening",
        "wall": "Buckling",
        "members": "Stiffeners and ring girders",
    }
    PICKS = {
        "wall": (),
        "members": (
            "stiffeners.family",
            *(f"{part}.{name}" for part in PARTS for name in ("depth", "section")),
        ),
    }
    ASKED = ("duct.session", "units", "basis")

    def question(self, field: Field[Any], session: BreechFile) -> Field[Any]:
        if field.key != "stack.knock_down" or session.faults(excused=[field.key]):
            return field
        file, field = with_opening(with_usual_values(self, session)), copy(field)
        rules = BreechRules(file)
        field.help += f" The opening parameter is {rules.parameter():.2f}, which gives {rules.default_knock_down():.3f}."
        return field

    def choose(self, session: BreechFile) -> Changes | None:
        """The wall is an input, so its failure is left for the remedies."""
        result = run(session)
        return result.picks() if all(c.ok or c.chapter == "wall" for c in result.checks) else None

    def nearest_miss(self, session: BreechFile) -> Changes:
        return run(session).picks()

    def has_design(self, session: BreechFile) -> bool:
        return all(session.values[f"{part}.section"] for part in PARTS)

    def check_stages(self, stage: str) -> Sequence[str]:
        return (stage,) if stage == "wall" else tuple(PARTS)

    def show(self, stage: str, view: View) -> Sequence[Changes]:
        result = view.result
        if stage == "wall":
            self.screen.table(view.outline.before[0]._replace(note=""), result.units)
        checks = [check for check in result.checks if check.chapter in self.check_stages(stage)]
        self.screen.table(
            check_tables.brief_table("Checks", checks, view.outline.sizes), result.units
        )
        return ()
