"""The picks that the wizard has chosen and the user has not yet accepted.

The search chooses all the picks at once, but the user accepts them a stage at a time. Until then a
pick is only offered: it is kept here, and not in the file. So a file shows how far its user came.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.session import Document

from .flow import Flow, with_what_fits
from .stages import Stage


def _without(session: Document, keys: Iterable[str]) -> Document:
    return session.with_answers(dict.fromkeys(keys, None))


class OfferedPicks:
    """The offered answers by key, and which picks the user has typed in this run."""

    def __init__(self, flow: Flow[Any]) -> None:
        self.flow = flow
        self.answers: Changes = {}
        # These are saved at once, and `redesign` keeps them. A row, a remedy or `optimize` may
        # still replace them.
        self.typed_keys: set[str] = set()

    def added_to(self, session: Document) -> Document:
        """The whole design: the saved answers, and the offered picks that agree with them."""
        return with_what_fits(session, self.answers)

    def first_stage(self) -> int:
        """The index of the first stage that has a pick on offer, or one past the last."""
        for index, stage in enumerate(self.flow.STAGES):
            if any(key in self.answers for key in stage.picks):
                return index
        return len(self.flow.STAGES)

    def propose(self, session: Document) -> None:
        """Offer an answer for each pick that the session lacks.

        A design that is named, in the file or by --from, is to be checked and not chosen again.
        """
        flow = self.flow
        with_template = flow.with_template_answers(session)
        template_is_complete = flow.template is not None and not flow.template.faults()
        if flow.has_design(session) or template_is_complete:
            self._offer(session, with_template.answers)
            if not self.added_to(session).faults():
                return
        # If nothing passes, the picks already on offer stay or, with none, the nearest miss is
        # taken. The user is then shown what fails, with its remedies.
        picks = flow.choose_picks(with_template) or self.answers or flow.nearest_miss(with_template)
        self._offer(session, picks | with_template.answers)

    def _offer(self, session: Document, picks: Changes) -> None:
        self.answers = {}
        for key in self.flow.picks:
            if key not in session.answers and picks.get(key) is not None:
                self.answers[key] = picks[key]

    def design_up_to(self, key: str, session: Document) -> Document:
        """The whole design, less the picks after this one that the user did not type."""
        later_keys = self.flow.picks[self.flow.picks.index(key) + 1 :]
        return _without(self.added_to(session), set(later_keys) - self.typed_keys)

    def redesign(self, changed: Document, present: Document) -> Document:
        """A whole design again, after the user has typed a pick.

        `changed` is the design up to that pick, with its new answer. `present` is the whole design
        as it was. The earlier picks give way only if nothing passes with them. If nothing passes
        at all, the present picks stay, so that the user sees what fails.
        """
        typed_only = _without(changed, set(self.flow.picks) - self.typed_keys)
        starts = [changed]
        if typed_only.answers != changed.answers:
            starts.append(typed_only)
        for start in starts:
            picks = self.flow.choose_picks(start)
            if picks is not None:
                return start.with_answers(picks | start.answers)

        present_picks = {key: raw for key, raw in present.answers.items() if key in self.flow.picks}
        failing = with_what_fits(changed, present_picks)
        if failing.faults():
            return with_what_fits(failing, self.flow.nearest_miss(failing))
        return failing

    def design_from_inputs(self, session: Document) -> Document | None:
        """The lightest design with every pick chosen again, or None if nothing passes."""
        inputs = _without(session, self.flow.picks)
        picks = self.flow.choose_picks(inputs)
        return None if picks is None else inputs.with_answers(picks)

    def hold_back(self, design: Document, stages_to_show: Iterable[Stage]) -> Document:
        """Keep the design's picks for these stages on offer, and give the rest, to be saved."""
        waiting = {key for stage in stages_to_show for key in stage.picks} - self.typed_keys
        self.answers = {key: raw for key, raw in design.answers.items() if key in waiting}
        return _without(design, waiting)

    def accept(self, stage: Stage, session: Document) -> Document:
        """Take this stage's picks off offer, and give the session with them, to be saved."""
        design = self.added_to(session)
        self.answers = {key: raw for key, raw in self.answers.items() if key not in stage.picks}
        still_offered = [key for key in self.answers if key not in session.answers]
        return _without(design, still_offered)
