"""The wizard's loop, and what it does at each step.

state.py has the table of steps, and says when each is due. Here each step is a method, which takes
the state and gives the next one. A `Flow` supplies all that depends on the kind of structure.
"""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import partial
from typing import Any

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.fixes import Changes, Fix, differences
from ductwork_cli.report.terminal import show_result, show_summary
from ductwork_cli.report.verdict import weight_change
from ductwork_cli.report.view import View
from ductwork_cli.session import Document
from ductwork_cli.session.errors import either
from ductwork_cli.session.fields import Field

from . import closing, inputs, moves, navigation
from .agenda import Agenda
from .flow import Flow
from .keeper import AutosavedSession
from .navigation import AskAll, Back, Jump
from .offered_picks import OfferedPicks
from .questions import ask
from .state import INPUTS, WizardState, WizardStep

# What a word typed under a screen does. It gives the next state, or None to prompt again.
Command = Callable[[], WizardState | None]

_MOST_REMEDIES = 3
_MOST_HINTS = 5


class Wizard:
    """One run of the wizard on one file."""

    def __init__(
        self, flow: Flow[Any], calculate: Callable[[Any], View], keeper: AutosavedSession
    ) -> None:
        self.flow = flow
        self.screen = flow.screen
        self.calculate = calculate
        self.keeper = keeper
        self.offered = OfferedPicks(flow)
        self.agenda = Agenda(flow, keeper, self.offered)

    @property
    def session(self) -> Document:
        """The answers that are saved."""
        return self.keeper.session

    def whole_design(self) -> Document:
        """The answers that are saved, with the picks that are on offer."""
        return self.offered.added_to(self.session)

    def run(self) -> Calculation:
        """Take steps until the user accepts the verdict, and give that design."""
        steps = {
            WizardStep.QUESTION: self._question,
            WizardStep.ASSUMED_VALUES: self._assumed_values,
            WizardStep.DESIGN: self._design,
            WizardStep.REMEDIES: self._remedies,
            WizardStep.STAGE: self._stage,
            WizardStep.VERDICT: self._verdict,
        }
        state = self._starting_state()
        self.screen.say(f"Every answer is saved in {self.keeper.file.path.name}. Type ? for help.")
        if not state.assumptions_accepted:
            self._heading(INPUTS)

        while True:
            state = self.agenda.without_closed_requests(state)
            step = state.due_step(has_question=self.agenda.next_question(state) is not None)
            if step is WizardStep.FINISHED:
                break
            try:
                state = steps[step](state)
            except Back:
                state = moves.go_back(state, self.agenda)
            except Jump as jump:
                state = moves.go_to(jump, state, self.agenda)
            except AskAll:
                state = moves.ask_everything(state, self.agenda)

        self.screen.say(f"The design is saved in {self.keeper.file.path.name}.")
        return _design_of(state).result

    def _starting_state(self) -> WizardState:
        """A file with a pick and every required input is taken to be past the assumed values."""
        has_every_input = not self.session.faults(excused=self.flow.picks)
        stage_count = len(self.flow.STAGES)
        return WizardState(
            stage_count=stage_count,
            next_stage=stage_count,  # the DESIGN step finds which stages are left
            assumptions_accepted=self._has_saved_pick() and has_every_input,
        )

    def _has_saved_pick(self) -> bool:
        return any(key in self.session.answers for key in self.flow.picks)

    # QUESTION

    def _question(self, state: WizardState) -> WizardState:
        field = self.agenda.next_question(state)
        assert field is not None
        if field.key in self.flow.picks and state.design:
            state = self._ask_pick(field, state)
        else:
            state = self._ask_input(field, state)
        return state.after_question()

    def _ask(self, field: Field[Any], session: Document) -> Document:
        """The session with the user's answer to this field. It is not yet saved."""
        offer = self.flow.offer(field, self.whole_design())
        in_title_block = field.key.startswith("project.")
        place = "" if in_title_block else self._place(self.flow.stage_of(field.key))
        return ask(field, session, self.flow, place, offer, self.agenda.question_names())

    def _ask_input(self, field: Field[Any], state: WizardState) -> WizardState:
        """Ask and save an input, or a pick that is given before there is any design."""
        before = self.session
        changed = self._ask(field, before)
        if changed.context.units != before.context.units:
            # A bare number would otherwise change its meaning with the units.
            with_units = before.pinned_answers()
            changed = changed.with_answers(with_units | {"units": changed.context.units})
        if field.key in self.flow.picks:
            self.offered.typed_keys.add(field.key)
        self.keeper.save(inputs.with_what_follows(self.flow, changed))
        if changed.values != before.values:
            return state.without_design()
        return state

    def _ask_pick(self, field: Field[Any], state: WizardState) -> WizardState:
        """Ask a pick of the design in hand. If it changes, the later picks are chosen again."""
        present = self.whole_design()
        changed = self._ask(field, self.offered.design_up_to(field.key, self.session))
        if changed.values[field.key] == present.values[field.key]:
            return state
        self.offered.typed_keys.add(field.key)
        try:
            design = self.offered.redesign(changed, present)
        except Exception:
            self.keeper.save(changed)  # a fault of ours must not cost the user this answer
            raise
        return self._replace_design(design, state)

    # ASSUMED_VALUES

    def _assumed_values(self, state: WizardState) -> WizardState:
        session = inputs.with_usual_values(self.flow, self.session)
        fields = inputs.assumed_fields(self.flow, session)
        self._heading(INPUTS, ", assumed values")
        inputs.show_assumed(self.flow, fields, session)

        def accept() -> WizardState:
            changes_an_input = session.values != self.session.values
            self.keeper.save(session)
            accepted = state.with_assumptions_accepted()
            return accepted.without_design() if changes_an_input else accepted

        return self._prompt(
            f"{self._place(INPUTS)} Enter accepts them",
            hint="To change one, type its name; Tab completes. 'all' asks every question.",
            commands={navigation.ENTER: accept},
            keys_on_screen=[field.key for field in fields],
        )

    # DESIGN

    def _design(self, state: WizardState) -> WizardState:
        """Choose the picks that are missing, check the whole, and find the stages left to show."""
        self.offered.propose(self.session)
        if self._has_saved_pick():
            first_to_show = self.offered.first_stage()
        else:
            first_to_show = INPUTS + 1  # every stage, even one that has nothing to pick
        return state.with_design(self._checked_design()).showing_again(first_to_show)

    def _checked_design(self) -> View:
        with self.screen.spinner("Checking"):
            return self.calculate(self.whole_design())

    def _replace_design(self, design: Document, state: WizardState) -> WizardState:
        """Take another design in place of the one in hand, and say how its weight differs.

        The picks of the stages that are still to be shown go on offer, and the rest are saved.
        """
        stages_to_show = self.flow.STAGES[state.next_stage :]
        self.keeper.save(self.offered.hold_back(design, stages_to_show))
        checked = self._checked_design()
        if checked.result.ok:
            change = weight_change(_design_of(state).result, checked.result)
            self.screen.say(f"The steel now weighs {change}.", "bold")
        return state.with_design(checked)

    def _numbered(self, alternatives: Iterable[Changes], state: WizardState) -> dict[str, Command]:
        """The commands 1, 2 and so on, each of which takes one of these alternatives."""

        def take(changes: Changes) -> WizardState:
            self.offered.typed_keys -= changes.keys()  # it overrules what the user typed for these
            return self._replace_design(self.whole_design().with_answers(changes), state)

        return {
            str(number): partial(take, changes)
            for number, changes in enumerate(alternatives, start=1)
        }

    # REMEDIES

    def _remedies(self, state: WizardState) -> WizardState:
        design = _design_of(state)
        fixes = self._fixes(design)
        closing.show_failures(self.screen, design.result, fixes)

        commands = self._numbered([fix.changes for fix in fixes], state)
        commands["keep"] = state.with_failure_accepted
        commands["more"] = partial(show_summary, self.screen, design)

        # Enter alone must reproduce the file of --from, even one that fails.
        template = self.flow.template
        is_copy = template is not None and template.values == design.result.session.values
        hint = "Or type a remedy's number, " if fixes else "Or type "
        # Nor may Enter alone change a fact of the job, such as an anchor's capacity.
        if fixes and not fixes[0].alters_facts and not is_copy:
            message = "Enter applies remedy 1"
            hint += "keep (the failure), "
            commands[navigation.ENTER] = commands["1"]
        else:
            message = "Enter carries on, with the failure"
            commands[navigation.ENTER] = commands["keep"]
        hint += "the name of a question, or more."
        return self._prompt(message, hint, commands)

    def _fixes(self, design: View) -> list[Fix]:
        """The structure's own remedies or, if it has none, a design with every pick new."""
        with self.screen.spinner("Trying remedies"):
            fixes = list(design.fixes())[:_MOST_REMEDIES]
        if fixes:
            return fixes
        new_design = self.offered.design_from_inputs(self.session)
        if new_design is None:
            return []
        changes = differences(self.whole_design(), new_design)
        return [Fix("every pick chosen again", changes, self.calculate(new_design).result)]

    # STAGE

    def _stage(self, state: WizardState) -> WizardState:
        stage = self.flow.STAGES[state.next_stage]
        design = _design_of(state)
        self._heading(state.next_stage)
        alternatives = self.flow.show(stage, design)

        def accept() -> WizardState:
            self.keeper.save(self.offered.accept(stage, self.session))
            return state.after_stage()

        commands = self._numbered(alternatives, state)
        commands["more"] = partial(self.flow.show_more, stage, design)
        commands[navigation.ENTER] = accept

        picks = [field for field in self.agenda.open_questions() if field.key in stage.picks]
        message = f"{self._place(state.next_stage)} Enter takes this"
        hint = _stage_hint(picks, has_alternatives=bool(alternatives))
        return self._prompt(message, hint, commands, [field.key for field in picks])

    # VERDICT

    def _verdict(self, state: WizardState) -> WizardState:
        design = _design_of(state)
        closing.show_brief_verdict(self.screen, design)
        commands: dict[str, Command] = {
            "report": self._report,
            "more": partial(show_result, self.screen, design),
            "optimize": partial(self._choose_again, state),
            navigation.ENTER: state.finished,
        }
        hint = "Or type report, more, optimize (choose every pick again) or a question's name."
        # The verdict names the keys that would settle what is undecided, so they are on screen.
        undecided_keys = [item.key for item in design.result.undecided]
        return self._prompt("Enter finishes", hint, commands, undecided_keys)

    def _choose_again(self, state: WizardState) -> WizardState | None:
        design = self.offered.design_from_inputs(self.session)
        if design is None:
            self.screen.say("Nothing that was tried passes, so the design stays as it is.", "red")
            return None
        self.offered.typed_keys.clear()
        return self._replace_design(design, state)

    def _report(self) -> None:
        with contextlib.suppress(Back):  # which leads back to the verdict's prompt
            closing.write_the_report(
                self.keeper, self.calculate, lambda field: self._ask(field, self.session)
            )

    # What the steps share

    def _heading(self, stage: int, subtitle: str = "") -> None:
        title = self.flow.STAGES[stage].title
        count = len(self.flow.STAGES)
        self.screen.heading(f"=== Stage {stage + 1} of {count}: {title}{subtitle} ===")

    def _place(self, stage: int) -> str:
        """What a prompt starts with, such as 2/6."""
        return f"{stage + 1}/{len(self.flow.STAGES)}"

    def _prompt(
        self,
        message: str,
        hint: str,
        commands: Mapping[str, Command],
        keys_on_screen: Collection[str] = (),
    ) -> WizardState:
        """Prompt under a screen until a command gives the next state. Enter is one of the commands.

        `back`, `go`, `all`, `stop` and the name of a question are raised as the exceptions of
        navigation.py.
        """
        self.screen.say(hint, "dim")
        while True:
            words = [word for word in commands if word != navigation.ENTER]
            words += self.agenda.question_names()
            completions = [*words, *(f"go {word}" for word in words)]
            text = self.flow.prompts.text(message, words=completions)
            navigation.raise_if_navigation(text)
            if navigation.wants_help(text):
                self.screen.say(f"{hint}\n\n{navigation.HELP}", "dim")
            elif text.lower() in commands:
                next_state = commands[text.lower()]()
                if next_state is not None:
                    return next_state
            else:
                jump = Jump(text, keys_on_screen)
                if self.agenda.question_named(jump):
                    raise jump


def _design_of(state: WizardState) -> View:
    """For the steps that are due only after DESIGN."""
    assert state.design is not None
    return state.design


def _stage_hint(picks: Iterable[Field[Any]], has_alternatives: bool) -> str:
    """The line under a stage's screen, which names what can be typed there."""
    choices = ["a row's number"] if has_alternatives else []
    for field in picks:
        name = navigation.short_name(field)
        # A field with no stage is seldom wanted, and so is not suggested.
        if field.stage and name not in choices:
            choices.append(name)
    return f"Or type {either([*choices[:_MOST_HINTS], 'more'])}."
