"""The wizard: the questions, the assumed values, a screen for each later stage, and the verdict.

The next step is always the first that is not done, and the answers say which that is. So a new run
resumes where the last one stopped.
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
from ductwork_cli.session.list_fields import Rows

from . import closing, inputs, navigation
from .flow import Flow
from .keeper import AutosavedSession
from .navigation import AskAll, Back, Jump
from .plan import Plan
from .questions import ask

Command = Callable[[], object]
_MOST_FIXES = 3


class Wizard:
    def __init__(
        self, flow: Flow[Any], calculate: Callable[[Any], View], keeper: AutosavedSession
    ) -> None:
        self.flow, self.calculate, self.keeper = flow, calculate, keeper
        self.screen, self.plan = flow.screen, Plan(flow)
        self.stages = list(flow.STAGES)
        self.queue: list[str] = []  # keys to ask next, whether or not they have an answer
        self.pending: list[str] | None = None  # stages to show; None until there is a design
        self.view: View | None = None  # of the answers with the picks offered
        self.carried_on = False  # past the present failure
        picked = any(key in self.session.answers for key in flow.picks)
        self.assumed = picked and not self.session.faults(excused=flow.picks)

    @property
    def session(self) -> Document:
        return self.keeper.session

    def run(self) -> Calculation:
        self.screen.say(f"Every answer is saved in {self.keeper.file.path.name}. Type ? for help.")
        if not self.assumed:
            self._heading(self.stages[0])
        while True:
            try:
                if field := self._next_question():
                    self._question(field)
                elif not self.assumed:
                    self._assumed_values()
                elif not self.view:
                    self._design()
                elif not self.view.result.ok and not self.carried_on:
                    self._remedies(self.view)
                elif self.pending:
                    self._stage(self.pending[0], self.view)
                elif self._verdict(self.view):
                    self.screen.say(f"The design is saved in {self.keeper.file.path.name}.")
                    return self.view.result
            except Back:
                self._back()
            except Jump as jump:
                self._jump(jump)
            except AskAll:
                self.queue = [f.key for f in inputs.every_input(self.flow, self.session)]

    def _heading(self, stage: str, more: str = "") -> None:
        number, title = self.stages.index(stage) + 1, self.flow.STAGES[stage]
        self.screen.heading(f"=== Stage {number} of {len(self.stages)}: {title}{more} ===")

    def _place(self, stage: str) -> str:
        return f"{self.stages.index(stage) + 1}/{len(self.stages)}"

    def _open_fields(self) -> list[Field[Any]]:
        """Those that one may go to."""
        whole = self.plan.whole(self.session)
        fields = (f for f in whole.FIELDS.values() if f.key != "format" and not isinstance(f, Rows))
        return [f for f in fields if self.flow.may_matter(f, whole)]

    def _next_question(self) -> Field[Any] | None:
        session, open_ = self.session, self._open_fields() if self.queue else []
        while self.queue:
            if (field := session.FIELDS[self.queue[0]]) in open_:
                return field
            self.queue.pop(0)
        missing = {problem.field for problem in session.missing()}
        asked = (f for f in inputs.short_path(self.flow, session) if f.key not in session.answers)
        return next((f for f in asked if f.key in missing or not self.assumed), None)

    def _ask(self, field: Field[Any], session: Document) -> Document:
        stage = next(
            (s for s, keys in self.flow.PICKS.items() if field.key in keys), self.stages[0]
        )
        offered = self.flow.offer(field, self.plan.whole(self.session))
        names = navigation.names_of(self._open_fields())
        place = "" if field.key.startswith("project.") else self._place(stage)
        return ask(field, session, self.flow, place, offered, names)

    def _question(self, field: Field[Any]) -> None:
        if field.key in self.flow.picks and self.view:
            self._pick(field, self.view)
        else:
            self._input(field)
        self.queue = self.queue[1:]

    def _input(self, field: Field[Any]) -> None:
        before, changed = self.session, self._ask(field, self.session)
        if changed.context.units != before.context.units:
            changed = changed.with_answers(
                before.pinned_answers() | {"units": changed.context.units}
            )
        if field.key in self.flow.picks:
            self.plan.own.add(field.key)
        self.keeper.save(inputs.with_what_follows(self.flow, changed))
        if changed.values != before.values:
            self.view = None

    def _pick(self, field: Field[Any], view: View) -> None:
        present = self.plan.whole(self.session)
        changed = self._ask(field, self.plan.before(field.key, self.session))
        if changed.values[field.key] != present.values[field.key]:
            self._take(self.plan.override(field.key, changed, present), view)

    def _take(self, design: Document, was: View) -> None:
        """Another design in place of the one in hand."""
        self.keeper.save(self.plan.adopt(design, self.pending or ()))
        self.view, self.carried_on = self._calculated(), False
        if self.view.result.ok:
            change = weight_change(was.result, self.view.result)
            self.screen.say(f"The steel now weighs {change}.", "bold")

    def _calculated(self) -> View:
        with self.screen.working("Checking"):
            return self.calculate(self.plan.whole(self.session))

    def _design(self) -> None:
        self.plan.propose(self.session)
        self.view, self.carried_on = self._calculated(), False
        later = self.stages[1:]
        offers = [
            n for n, s in enumerate(later) if self.plan.offered.keys() & {*self.flow.PICKS[s]}
        ]
        picked = any(key in self.session.answers for key in self.flow.picks)
        waiting = later[min(offers, default=len(later)) :] if picked else later
        self.pending = max(self.pending or [], waiting, key=len)

    def _prompt(
        self, message: str, hint: str, commands: Mapping[str, Command], near: Collection[str] = ()
    ) -> bool:
        """Under a screen. True for Enter; False once a command has changed what there is to see."""
        self.screen.say(hint, "dim")
        while True:
            words = [*commands, *navigation.names_of(self._open_fields())]
            text = self.flow.prompts.text(message, words=[*words, *(f"go {w}" for w in words)])
            navigation.navigate(text)
            if not text:
                return True
            if navigation.wants_help(text):
                self.screen.say(f"{hint}\n\n{navigation.HELP}", "dim")
            elif text.lower() in commands:
                if commands[text.lower()]():
                    return False
            elif self._finds(jump := Jump(text, near)):
                raise jump

    def _finds(self, jump: Jump) -> Field[Any] | None:
        """The one question of that name. If there is none, it says why."""
        fields = self._open_fields()
        if len(found := navigation.matching(jump.name, fields, jump.near)) == 1:
            return found[0]
        self.screen.say(navigation.not_one(jump.name, found, fields), "red")
        return None

    def _jump(self, jump: Jump) -> None:
        number = jump.name.removeprefix("stage").strip()
        if number not in [str(n + 1) for n in range(len(self.stages))]:
            self.queue[:0] = [field.key] if (field := self._finds(jump)) else []
        elif number == "1":
            self.queue, self.assumed = [], False
        elif not self.view:
            self.screen.say("That stage needs the inputs first.", "red")
        else:
            reached = max(len(self.pending or ()), len(self.stages) - int(number) + 1)
            self.queue, self.pending = [], self.stages[-reached:]
            self.assumed = self.carried_on = True

    def _back(self) -> None:
        field, path = self._next_question(), inputs.short_path(self.flow, self.session)
        if field and len(self.queue) > 1:  # in the full questioning
            path = [
                f for f in inputs.every_input(self.flow, self.session) if f in self._open_fields()
            ]
        if field and (self.assumed or field not in path) and len(self.queue) == 1:
            self.queue = []
        elif field or not self.assumed:
            if earlier := path[: path.index(field)] if field in path else path:
                self.queue.insert(0, earlier[-1].key)
            else:
                self.screen.say("This is the first question.", "yellow")
        elif (shown := len(self.pending or ()) + 1) < len(self.stages):
            self.pending, self.carried_on = self.stages[-shown:], True
        else:
            self.assumed = False

    def _assumed_values(self) -> None:
        session = inputs.with_usual_values(self.flow, self.session)
        fields = inputs.assumed_fields(self.flow, session)
        self._heading(self.stages[0], ", assumed values")
        inputs.show_assumed(self.flow, fields, session)
        hint = "To change one, type its name; Tab completes. 'all' asks every question."
        self._prompt(
            f"{self._place(self.stages[0])} Enter accepts them", hint, {}, [f.key for f in fields]
        )
        self.view = self.view if session.values == self.session.values else None
        self.keeper.save(session)
        self.assumed = True

    def _numbered(self, designs: Iterable[Changes], view: View) -> dict[str, Command]:
        def take(changes: Changes) -> bool:
            self.plan.own -= changes.keys()
            self._take(self.plan.whole(self.session).with_answers(changes), view)
            return True

        return {str(n): partial(take, changes) for n, changes in enumerate(designs, 1)}

    def _stage(self, stage: str, view: View) -> None:
        self._heading(stage)
        commands = self._numbered(self.flow.show(stage, view), view)
        keys = [field.key for field in self._open_fields() if field.key in self.flow.PICKS[stage]]
        names = (
            navigation.short_name(self.session.FIELDS[k])
            for k in keys
            if self.session.FIELDS[k].stage
        )
        choices = [*["a row's number"] * bool(commands), *dict.fromkeys(names)][:5]
        commands["more"] = partial(self.flow.more, stage, view)
        hint = f"Or type {either([*choices, 'more'])}."
        if self._prompt(f"{self._place(stage)} Enter takes this", hint, commands, keys):
            self.pending = (self.pending or [])[1:]
            self.keeper.save(self.plan.adopt(self.plan.whole(self.session), self.pending))

    def _fixes(self, view: View) -> list[Fix]:
        with self.screen.working("Trying remedies"):
            fixes = list(view.fixes())[:_MOST_FIXES]
        if not fixes and (design := self.plan.afresh(self.session)):
            changes = differences(self.plan.whole(self.session), design)
            fixes = [Fix("every pick chosen again", changes, self.calculate(design).result)]
        return fixes

    def _remedies(self, view: View) -> None:
        """Enter alone reproduces the file of --from, even one that fails."""
        fixes, other = self._fixes(view), self.flow.other
        closing.show_failures(self.screen, view.result, fixes)
        copied = other and other.values == view.result.session.values
        mends = bool(fixes) and not fixes[0].alters_facts and not copied
        commands = self._numbered((fix.changes for fix in fixes), view)
        commands |= {"keep": self._carry_on, "more": partial(show_summary, self.screen, view)}
        hint = "a remedy's number, " * bool(fixes) + "keep (the failure), " * mends
        message = "Enter applies remedy 1" if mends else "Enter carries on, with the failure"
        if self._prompt(message, f"Or type {hint}the name of a question, or more.", commands):
            commands["1" if mends else "keep"]()

    def _carry_on(self) -> bool:
        self.carried_on = True
        return True

    def _choose_again(self, view: View) -> bool:
        if design := self.plan.afresh(self.session):
            self.plan.own.clear()
            self._take(design, view)
        else:
            self.screen.say("Nothing that was tried passes, so the design stays as it is.", "red")
        return bool(design)

    def _report(self) -> None:
        with contextlib.suppress(Back):
            closing.write_the_report(
                self.keeper, self.calculate, lambda f: self._ask(f, self.session)
            )

    def _verdict(self, view: View) -> bool:
        closing.show_brief_verdict(self.screen, view)
        commands: dict[str, Command] = {
            "report": self._report,
            "more": partial(show_result, self.screen, view),
            "optimize": partial(self._choose_again, view),
        }
        hint = "Or type report, more, optimize (choose every pick again) or a question's name."
        return self._prompt(
            "Enter finishes", hint, commands, [one.key for one in view.result.undecided]
        )
