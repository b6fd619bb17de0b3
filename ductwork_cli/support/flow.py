"""The wizard of a support frame."""

from __future__ import annotations

from collections.abc import Sequence

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.common.naming_flow import NamingFlow
from ductwork_cli.report import check_tables
from ductwork_cli.report.view import View
from ductwork_cli.wizard.flow import checks_of
from ductwork_cli.wizard.stages import Stage

from .fixes import PICKED
from .result import run
from .schema import SupportFile

_LOADS = tuple(f"duct.{name}_load" for name in ("live", "wind", "earthquake"))
_BASE_PICKS = tuple(key for key in PICKED if key.startswith("base."))
_FRAME_PICKS = tuple(key for key in PICKED if key not in _BASE_PICKS)


class SupportFlow(NamingFlow[SupportFile]):
    """The picks are those of the frame and its joint, and then those of the base plate."""

    STAGES = (
        Stage("inputs", "The duct and its run"),
        Stage("frame", "Frame and joint", picks=_FRAME_PICKS, chapters=("run", "frame", "joint")),
        Stage("base", "Base", picks=_BASE_PICKS, chapters=("base",)),
    )
    ALWAYS_ASKED = ("duct.session", "units", "basis", *_LOADS, "frame.type")

    def implied_answers(self, session: SupportFile) -> Changes:
        """A named duct gives the spans too, unless the frames stand under its own run."""
        implied = super().implied_answers(session)
        duct = session.named_duct()
        if duct and not session.run_of_named_duct:
            given = duct.pinned_answers()
            implied["run.spans"] = given.get("duct.span") or given["duct.spans"]
        return implied

    def choose_picks(self, session: SupportFile) -> Changes | None:
        """The anchors are inputs, so their failure is left for the remedies."""
        with self.screen.spinner("Selecting"):
            result = run(session)
        passes = all(check.ok or check.chapter == "base" for check in result.checks)
        return result.picks() if passes else None

    def nearest_miss(self, session: SupportFile) -> Changes:
        return run(session).picks()

    def has_design(self, session: SupportFile) -> bool:
        return bool(session.frame.column and session.frame.beam)

    def show(self, stage: Stage, view: View) -> Sequence[Changes]:
        title = view.outline.headline if stage.name == "frame" else "Plate and anchors"
        table = check_tables.brief_table(title, checks_of(stage, view), view.outline.sizes)
        self.screen.table(table, view.result.units)
        return ()

    def show_more(self, stage: Stage, view: View) -> None:
        reactions = view.outline.before[0]
        self.screen.table(reactions, view.result.units)
        super().show_more(stage, view)
