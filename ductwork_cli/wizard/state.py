"""The wizard's state machine: its steps, its state, and every way in which that state changes.

The wizard takes the first step of this table that is due, and then looks again from the top.

    Step            It is due while                      It ends with
    --------------  -----------------------------------  ----------------------------------------
    QUESTION        an input is missing, or the user     after_question, and without_design if
                    has asked for a question             the answer changes an input, or
                                                         with_design if it changes a pick
    ASSUMED_VALUES  they are not yet accepted            with_assumptions_accepted
    DESIGN          there is no design of these inputs   with_design, and showing_again
    REMEDIES        the design fails, and the user has   with_design (a remedy), or
                    not chosen to keep it                with_failure_accepted
    STAGE           a stage is not yet accepted          after_stage, or with_design (another row)
    VERDICT         nothing else is due                  finished, or with_design (`optimize`)

At any prompt the user may also type `back`, `go` or `all`. Those change the state in moves.py.

The state is never saved. A new run works it out from the answers in the file, and so resumes:

    After               The file gains                        A new run starts at
    ------------------  ------------------------------------  ------------------------------------
    a question          its answer                            the next question with no answer
    the assumed values  those that a missing key would not    the assumed values again
                        give
    a stage             its picks                             the first stage that lacks a pick
    the last stage      its picks, which complete the design  the remedies, or else the verdict

A new run searches again for the picks that the file lacks. It does not know which of the saved
picks were typed, or that a failure was accepted.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum, auto

from ductwork_cli.report.view import View

INPUTS = 0  # the index of the first stage, which holds the questions and the assumed values


class WizardStep(Enum):
    """What the wizard does next. Each but DESIGN and FINISHED ends at a prompt."""

    QUESTION = auto()
    ASSUMED_VALUES = auto()
    DESIGN = auto()
    REMEDIES = auto()
    STAGE = auto()
    VERDICT = auto()
    FINISHED = auto()


@dataclass(frozen=True)
class WizardState:
    """How far the user has come. Each change gives a new state."""

    stage_count: int
    # The index of the first stage after the inputs that is still to be shown, or `stage_count`
    # if there is none.
    next_stage: int
    assumptions_accepted: bool
    requested_keys: tuple[str, ...] = ()  # questions to ask next, whether or not they are answered
    design: View | None = None  # the calculation of the saved answers with the offered picks
    failure_accepted: bool = False  # the user goes on with this design, though it may fail
    is_finished: bool = False

    def due_step(self, has_question: bool) -> WizardStep:
        """The first step of the table that is due."""
        if self.is_finished:
            return WizardStep.FINISHED
        if has_question:
            return WizardStep.QUESTION
        if not self.assumptions_accepted:
            return WizardStep.ASSUMED_VALUES
        if self.design is None:
            return WizardStep.DESIGN
        if not self.design.result.ok and not self.failure_accepted:
            return WizardStep.REMEDIES
        if self.next_stage < self.stage_count:
            return WizardStep.STAGE
        return WizardStep.VERDICT

    def asking(self, *keys: str) -> WizardState:
        """These questions replace any that were requested before. With no keys, none is left."""
        return replace(self, requested_keys=keys)

    def asking_first(self, key: str) -> WizardState:
        return self.asking(key, *self.requested_keys)

    def after_question(self) -> WizardState:
        return self.asking(*self.requested_keys[1:])

    def with_assumptions_accepted(self) -> WizardState:
        return replace(self, assumptions_accepted=True)

    def at_assumed_values(self) -> WizardState:
        return replace(self, assumptions_accepted=False)

    def without_design(self) -> WizardState:
        """An input has changed. The saved picks will be checked, and the others chosen again."""
        return replace(self, design=None)

    def with_design(self, design: View) -> WizardState:
        """If the new design fails, the user has not yet accepted that."""
        return replace(self, design=design, failure_accepted=False)

    def with_failure_accepted(self) -> WizardState:
        return replace(self, failure_accepted=True)

    def showing_again(self, stage: int) -> WizardState:
        """Go back to the stage of this index. If it lies ahead, nothing changes."""
        return replace(self, next_stage=min(self.next_stage, stage))

    def after_stage(self) -> WizardState:
        return replace(self, next_stage=self.next_stage + 1)

    def finished(self) -> WizardState:
        return replace(self, is_finished=True)
