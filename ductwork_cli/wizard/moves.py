"""The changes of state that the user can ask for at any prompt: `back`, `go` and `all`."""

from __future__ import annotations

from .agenda import Agenda
from .navigation import Jump
from .state import INPUTS, WizardState


def ask_everything(state: WizardState, agenda: Agenda) -> WizardState:
    """`all`: every input is asked in turn."""
    return state.asking(*(field.key for field in agenda.every_input()))


def go_to(jump: Jump, state: WizardState, agenda: Agenda) -> WizardState:
    """`go 3` or `go NAME`. Where that leads nowhere, the user is told why, and stays."""
    number = jump.name.removeprefix("stage").strip()
    stages_by_number = {str(index + 1): index for index in range(state.stage_count)}
    if number in stages_by_number:
        return _go_to_stage(stages_by_number[number], state, agenda)
    field = agenda.question_named(jump)
    return state.asking_first(field.key) if field else state


def _go_to_stage(stage: int, state: WizardState, agenda: Agenda) -> WizardState:
    if stage == INPUTS:
        return state.asking().at_assumed_values()
    if state.design is None:
        agenda.screen.say("That stage needs the inputs first.", "red")
        return state
    # Otherwise the assumed values or the remedies would be due before the stage.
    state = state.with_assumptions_accepted().with_failure_accepted()
    return state.asking().showing_again(stage)


def go_back(state: WizardState, agenda: Agenda) -> WizardState:
    """`back`: to the question or the screen before the one that is showing.

    Typed at                           It leads to
    ---------------------------------  -------------------------------------------------------
    a question of the short path       the one before it on that path
    a question, with others requested  the one before it among all the inputs, assumed or not
    the only question requested        the screen at which it was requested. But a question of
                                       the short path, before the assumed values are accepted,
                                       follows the first row
    the assumed values                 the last question of the short path
    a stage                            the stage before, or from stage 2 the assumed values
    the verdict                        the last stage
    the remedies                       the same place as from the stage or verdict that is next

    Within `report` it leads to the verdict's prompt: see `Wizard._report`.
    """
    question = agenda.next_question(state)
    if question is None and state.assumptions_accepted:
        return _back_from_a_later_screen(state)

    # `all` requests several questions. So does `back` or `go` at a question that was requested.
    several_requested = len(state.requested_keys) > 1
    if question is not None and several_requested:
        path = agenda.every_open_input()
    else:
        path = agenda.short_path()

    is_only_request = question is not None and len(state.requested_keys) == 1
    if is_only_request and (state.assumptions_accepted or question not in path):
        return state.asking()  # back to the screen at which the question was asked for

    # From the assumed values, all of the path lies behind.
    earlier = path[: path.index(question)] if question in path else path
    if not earlier:
        agenda.screen.say("This is the first question.", "yellow")
        return state
    return state.asking_first(earlier[-1].key)


def _back_from_a_later_screen(state: WizardState) -> WizardState:
    previous_stage = state.next_stage - 1
    if previous_stage == INPUTS:
        return state.at_assumed_values()
    # If the design fails, the remedies would otherwise be due before that stage.
    return state.showing_again(previous_stage).with_failure_accepted()
