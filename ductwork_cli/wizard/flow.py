"""What the wizard needs to know about one kind of structure."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from copy import copy
from typing import Any, ClassVar, Generic, TypeVar

from ductwork_cli.checks.check import Check
from ductwork_cli.checks.fixes import Changes
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.terminal import show_checks
from ductwork_cli.report.view import View
from ductwork_cli.session import Document
from ductwork_cli.session.fields import Field, Raw

from .prompts import Prompts
from .stages import Stage
from .state import INPUTS

D = TypeVar("D", bound=Document)


def _has_wrong_answer(session: Document) -> bool:
    """Whether an answer cannot be read, or conflicts with another. Missing ones do not count."""
    return bool(session.faults(excused=session.FIELDS))  # an excused key may be missing


def with_what_fits(session: D, answers: Mapping[str, Raw]) -> D:
    """The session with those of the answers that it lacks, and that agree with the rest."""
    lacking = {key: raw for key, raw in answers.items() if key not in session.answers}
    with_all = session.with_answers(lacking)
    if not _has_wrong_answer(with_all):
        return with_all
    for key, raw in lacking.items():
        with_this = session.with_answers({key: raw})
        if not _has_wrong_answer(with_this):
            session = with_this
    return session


def with_more_help(field: Field[Any], sentence: str) -> Field[Any]:
    """A copy of the field whose help ends with this sentence."""
    field = copy(field)
    field.help += f" {sentence}"
    return field


def checks_of(stage: Stage, view: View) -> list[Check]:
    return [check for check in view.result.checks if check.chapter in stage.chapters]


class Flow(ABC, Generic[D]):
    """The stages of one kind of structure, its search, and its special questions.

    Each key of a session is an input or a pick. An input is a fact of the job: it is asked if it
    has no usual value, and assumed otherwise. A pick is a designer's choice: the wizard chooses it,
    and offers it at its stage.
    """

    STAGES: ClassVar[tuple[Stage, ...]]  # the first is that of the inputs
    ALWAYS_ASKED: ClassVar[tuple[str, ...]]  # inputs that are asked, though they have a default
    ASKED_FIRST: ClassVar[tuple[str, ...]] = ()
    # Keys that take the place of something else, as a design pressure does of a wind speed. The
    # screen of assumed values leaves them out while they have no value.
    STAND_INS: ClassVar[tuple[str, ...]] = ()
    # Whether its command, given a file with every required key, calculates it and opens no wizard.
    REPLAYS = False

    def __init__(self, screen: Screen, prompts: Prompts, template: D | None) -> None:
        self.screen = screen
        self.prompts = prompts
        self.template = template  # the file of --from, whose answers are offered as the usual ones
        self.picks = [key for stage in self.STAGES for key in stage.picks]

    def stage_of(self, key: str) -> int:
        """The index of the stage at which this key is settled."""
        for index, stage in enumerate(self.STAGES):
            if key in stage.picks:
                return index
        return INPUTS

    # Choosing the picks

    @abstractmethod
    def choose_picks(self, session: D) -> Changes | None:
        """The picks of the lightest design that passes, or None if none does.

        The picks that the session answers are kept.
        """

    @abstractmethod
    def nearest_miss(self, session: D) -> Changes:
        """Picks that can at least be checked, for when no design passes."""

    @abstractmethod
    def has_design(self, session: D) -> bool:
        """Whether the session names all of its members."""

    # The screens

    @abstractmethod
    def show(self, stage: Stage, view: View) -> Sequence[Changes]:
        """Show a stage's screen, and give the alternatives that it numbers, from 1."""

    def show_more(self, stage: Stage, view: View) -> None:
        """Show what the stage's screen had no room for."""
        for chapter in stage.chapters:
            show_checks(self.screen, view, chapter)

    # The questions

    def with_template_answers(self, session: D) -> D:
        """The session with the answers that --from is still to offer."""
        if self.template is None:
            return session
        answers_with_units = self.template.pinned_answers()
        return with_what_fits(session, answers_with_units)

    def applies(self, field: Field[Any], session: D) -> bool:
        """Whether the field has any effect on the session as it stands."""
        return field.applies(session)

    def may_matter(self, field: Field[Any], session: D) -> bool:
        """Whether the field applies now, or would with some choice of picks."""
        return self.applies(field, session)

    def implied_answers(self, session: D) -> Changes:
        """Answers that follow from others, so that they are never asked."""
        return {}

    def usual_answer(self, field: Field[Any], session: D) -> Raw:
        """What is offered or assumed for a key with no answer, or None if one must be typed.

        It is the first of these that there is:

        1. With --from, the template's answer, or else what leaving the key out means.
        2. `field.derived`: a default that follows from the earlier answers.
        3. `field.offer`: the advice for a new design, such as a corrosion allowance of 1/16 in.
        4. What leaving the key out means: "none", or the field's default.
        """
        if_left_out = "none" if field.optional else field.default_for(session.values)
        if self.template is not None:
            if field.key in self.template.answers:
                return field.with_unit(
                    self.template.answers[field.key], self.template.context.units
                )
            if if_left_out is not None:
                return if_left_out
        derived = field.derived(session.values) if field.derived else None
        if derived is not None:
            return derived
        suggested = field.offer
        if isinstance(suggested, tuple):
            in_us_units, in_si_units = suggested
            suggested = in_si_units if session.context.units == "SI" else in_us_units
        return if_left_out if suggested is None else suggested

    def offer(self, field: Field[Any], session: D) -> Raw:
        """What Enter alone answers: the present answer, or else the usual one."""
        if field.key in session.answers:
            return field.with_unit(session.answers[field.key], session.context.units)
        return self.usual_answer(field, session)

    def question(self, field: Field[Any], session: D) -> Field[Any]:
        """The field as it is worded at a prompt."""
        return field

    def changes(self, key: str, raw: Raw, session: D) -> Changes:
        """The answers that typing `raw` for this key sets or, with None, removes."""
        return {key: raw}
