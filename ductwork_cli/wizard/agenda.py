"""Which questions there are for the session as it stands, and which of them is next."""

from __future__ import annotations

from typing import Any

from ductwork_cli.session import Document
from ductwork_cli.session.fields import Field
from ductwork_cli.session.list_fields import Rows

from . import inputs, navigation
from .flow import Flow
from .keeper import AutosavedSession
from .navigation import Jump
from .offered_picks import OfferedPicks
from .state import WizardState


class Agenda:
    """Reads the saved answers and the offered picks. It changes neither."""

    def __init__(self, flow: Flow[Any], keeper: AutosavedSession, offered: OfferedPicks) -> None:
        self.flow = flow
        self.screen = flow.screen
        self.keeper = keeper
        self.offered = offered

    @property
    def session(self) -> Document:
        return self.keeper.session

    def short_path(self) -> list[Field[Any]]:
        return inputs.short_path(self.flow, self.session)

    def every_input(self) -> list[Field[Any]]:
        return inputs.every_input(self.flow, self.session)

    def open_questions(self) -> list[Field[Any]]:
        """The inputs and picks that the user may go to, whether or not they are answered.

        A question is *open* if it could matter to this design, and *closed* otherwise.
        """
        design = self.offered.added_to(self.session)
        return [
            field
            for field in design.FIELDS.values()
            if _can_be_typed(field) and self.flow.may_matter(field, design)
        ]

    def every_open_input(self) -> list[Field[Any]]:
        """The questions that `all` asks, in order."""
        open_questions = self.open_questions()
        return [field for field in self.every_input() if field in open_questions]

    def question_names(self) -> list[str]:
        """What Tab may complete."""
        return navigation.names_of(self.open_questions())

    def without_closed_requests(self, state: WizardState) -> WizardState:
        """The state less any closed questions at the head of its requests.

        One answer can close another question, as a grade of steel closes its yield stress.
        """
        if not state.requested_keys:
            return state
        open_keys = {field.key for field in self.open_questions()}
        while state.requested_keys and state.requested_keys[0] not in open_keys:
            state = state.after_question()
        return state

    def next_question(self, state: WizardState) -> Field[Any] | None:
        """The first that the user requested, or else the first of the short path with no answer."""
        if state.requested_keys:
            return self.session.FIELDS[state.requested_keys[0]]
        required = {problem.field for problem in self.session.missing()}
        for field in self.short_path():
            if field.key in self.session.answers:
                continue
            # Once the assumed values are accepted, only a key that the file must have is asked.
            if field.key in required or not state.assumptions_accepted:
                return field
        return None

    def question_named(self, jump: Jump) -> Field[Any] | None:
        """The one open question of that name. If there is none, the user is told why."""
        fields = self.open_questions()
        matches = navigation.matching(jump.name, fields, jump.keys_on_screen)
        if len(matches) == 1:
            return matches[0]
        self.screen.say(navigation.why_no_single_match(jump.name, matches, fields), "red")
        return None


def _can_be_typed(field: Field[Any]) -> bool:
    """The format is the program's own, and a table of rows can be given only in the file."""
    return field.key != "format" and not isinstance(field, Rows)
