"""The wizard of a breech opening."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.common.naming_flow import NamingFlow
from ductwork_cli.report import check_tables
from ductwork_cli.report.view import View
from ductwork_cli.session.fields import Field
from ductwork_cli.wizard.flow import checks_of, with_more_help
from ductwork_cli.wizard.inputs import with_usual_values
from ductwork_cli.wizard.stages import Stage

from .design import PARTS, run, with_opening
from .rules import BreechRules
from .schema import BreechFile

_MEMBER_PICKS = (
    "stiffeners.family",
    *(f"{part}.{name}" for part in PARTS for name in ("depth", "section")),
)


class BreechFlow(NamingFlow[BreechFile]):
    """The stack's wall is an input, so its stage shows its checks and has nothing to pick."""

    STAGES = (
        Stage("inputs", "Stack and opening"),
        Stage("wall", "Buckling", chapters=("wall",)),
        Stage("members", "Stiffeners and ring girders", picks=_MEMBER_PICKS, chapters=tuple(PARTS)),
    )
    ALWAYS_ASKED = ("duct.session", "units", "basis")

    def question(self, field: Field[Any], session: BreechFile) -> Field[Any]:
        """The knock-down factor's help gives its default, once the opening is known."""
        if field.key != "stack.knock_down" or session.faults(excused=[field.key]):
            return field
        rules = BreechRules(with_opening(with_usual_values(self, session)))
        return with_more_help(
            field,
            f"The opening parameter is {rules.opening_parameter():.2f}, "
            f"which gives {rules.default_knock_down():.3f}.",
        )

    def choose_picks(self, session: BreechFile) -> Changes | None:
        """The wall is an input, so its failure is left for the remedies."""
        result = run(session)
        passes = all(check.ok or check.chapter == "wall" for check in result.checks)
        return result.picks() if passes else None

    def nearest_miss(self, session: BreechFile) -> Changes:
        return run(session).picks()

    def has_design(self, session: BreechFile) -> bool:
        return all(session.values[f"{part}.section"] for part in PARTS)

    def show(self, stage: Stage, view: View) -> Sequence[Changes]:
        """Show the stage's checks and, for the wall, the properties of the cut section."""
        units = view.result.units
        if stage.name == "wall":
            cut_section = view.outline.before[0]
            self.screen.table(cut_section._replace(note=""), units)
        checks = check_tables.brief_table("Checks", checks_of(stage, view), view.outline.sizes)
        self.screen.table(checks, units)
        return ()
