"""The wizard of a support frame."""

from __future__ import annotations

from collections.abc import Sequence

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.common.naming_flow import NamingFlow
from ductwork_cli.report import check_tables
from ductwork_cli.report.view import View

from .fixes import PICKED
from .result import SupportResult, run
from .schema import SupportFile

_LOADS = tuple(f"duct.{name}_load" for name in ("live", "wind", "earthquake"))


class SupportFlow(NamingFlow[SupportFile]):
    STAGES = {"inputs": "The duct and its run", "frame": "Frame and joint", "base": "Base"}
    PICKS = {"frame": PICKED[:3], "base": PICKED[3:]}
    ASKED = ("duct.session", "units", "basis", *_LOADS, "frame.type")

    def known(self, session: SupportFile) -> Changes:
        duct = session.named_duct()
        if not duct or session.ducts_run:
            return super().known(session)
        given = duct.pinned_answers()
        return super().known(session) | {"run.spans": given.get("duct.span") or given["duct.spans"]}

    def choose(self, session: SupportFile) -> Changes | None:
        """The anchors are inputs, so their failure is left for the remedies."""
        with self.screen.working("Selecting"):
            result = run(session)
        passes = all(check.ok or check.chapter == "base" for check in result.checks)
        return result.picks() if passes else None

    def nearest_miss(self, session: SupportFile) -> Changes:
        return run(session).picks()

    def has_design(self, session: SupportFile) -> bool:
        return bool(session.frame.column and session.frame.beam)

    def check_stages(self, stage: str) -> Sequence[str]:
        return ("run", "frame", "joint") if stage == "frame" else (stage,)

    def show(self, stage: str, view: View) -> Sequence[Changes]:
        result = view.result
        assert isinstance(result, SupportResult)
        checks = [check for check in result.checks if check.chapter in self.check_stages(stage)]
        title = view.outline.headline if stage == "frame" else "Plate and anchors"
        self.screen.table(check_tables.brief_table(title, checks, view.outline.sizes), result.units)
        return ()

    def more(self, stage: str, view: View) -> None:
        self.screen.table(view.outline.before[0], view.result.units)
        super().more(stage, view)
