"""Asking for one field until the answer will do."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.report.screen import Screen
from ductwork_cli.session import Document
from ductwork_cli.session.fields import Choice, Field, Quantity, Raw
from ductwork_cli.session.kinds import KINDS
from ductwork_cli.session.list_fields import Four, Several, by_side
from ductwork_cli.shapes.metric import with_names_for

from .flow import Flow
from .navigation import HELP, raise_if_navigation, wants_help


class TriedAnswer(NamedTuple):
    """What an answer would do to the session."""

    session: Document
    refusals: list[str]  # why it will not do; empty if it will
    set_aside: list[str]  # a note for each later answer that it removes


def _single(field: Field[Any]) -> Field[Any]:
    """The field itself or, if it holds a list, the field of one item."""
    return field.one if isinstance(field, Several) else field


def _as_text(raw: Raw, field: Field[Any]) -> str:
    """An answer as it would be typed at a prompt."""
    if isinstance(field, Four) and isinstance(raw, dict):
        raw = [raw.get(name, "none") for name in field.names]
    if isinstance(raw, str):
        return raw
    return "; ".join(item if isinstance(item, str) else ", ".join(item) for item in raw)


def _as_raw(text: str, field: Field[Any], session: Document) -> Raw:
    """A typed answer as the file will hold it. The first letters of a choice are enough."""
    choices = field.choices(session.context)
    matches = [choice for choice in choices if choice.lower().startswith(text.lower())]
    if len(matches) == 1:
        text = matches[0]
    raw = field.with_unit(text, session.context.units, prompted=True)
    if isinstance(field, Four) and isinstance(raw, list) and len(raw) == 4:
        return by_side(raw, field.names)
    return raw


def _explain(screen: Screen, field: Field[Any], session: Document) -> None:
    """Show the field's help, with its range or its choices."""
    single = _single(field)
    screen.say()
    notes = [field.help]
    if isinstance(single, Quantity):
        notes.append(f"Range: {single.accepts(session.context)}.")
    if isinstance(field, Four):
        notes.append(f"One answer, or four as {'; '.join(field.names).replace('_', ' ')}.")
    elif isinstance(field, Several):
        notes.append("Separate values with a semicolon.")
    screen.say(" ".join(notes), "dim")
    if isinstance(single, Choice):
        for choice in single.choices(session.context):
            meaning = single.options.get(choice, "your own shapes")
            if meaning:
                screen.say(f"{choice}: {meaning}", "dim", "  ")


def _label(field: Field[Any], session: Document) -> str:
    """The field's label with its unit, or with its few answers, as in (yes/no)."""
    single = _single(field)
    hint = ""
    if isinstance(single, Quantity):
        hint = KINDS[single.kind].unit(session.context.units)
    if not hint and not isinstance(single, Choice):
        hint = "/".join(single.choices(session.context))
    return f"{field.label} ({hint})" if hint else field.label


def _try_answer(key: str, changes: Changes, session: Document) -> TriedAnswer:
    """Where two answers conflict, the one that comes later in the file gives way."""
    changed = session.with_answers(changes)
    order = list(session.FIELDS)
    refusals = []
    overruled = []
    for problem in changed.faults(excused=order):
        if problem.field in changes:
            refusals.append(problem.message)
        elif order.index(problem.field) > order.index(key):
            overruled.append(problem)
        else:
            refusals.append(str(problem))
    if overruled and not refusals:
        changed = changed.with_answers({problem.field: None for problem in overruled})
    notes = [f"{problem} That answer is set aside." for problem in overruled]
    return TriedAnswer(changed, refusals, notes)


def ask(
    field: Field[Any],
    session: Document,
    flow: Flow[Any],
    place: str,
    offered: Raw,
    question_names: Sequence[str],
) -> Document:
    """The session with this field answered by the user.

    `place` starts the prompt, `offered` is what Enter answers, and `question_names` are what Tab
    completes after `go`.
    """
    screen = flow.screen
    screen.units = session.context.units
    question = flow.question(field, session)
    message = f"{place} {_label(question, session)}".lstrip()
    shown = "" if offered is None else _as_text(offered, field)
    if field.names_shapes:
        shown = with_names_for(screen.units, shown)
    completions = list(_single(field).choices(session.context))
    completions += [f"go {name}" for name in question_names]

    _explain(screen, question, session)
    while True:
        text = flow.prompts.text(message, shown, completions)
        raise_if_navigation(text)
        if wants_help(text):
            _explain(screen, question, session)
            screen.say(f"In the file it is {field.key}.\n\n{HELP}", "dim")
            continue
        if not text and offered is None:
            screen.say(f"There is no usual value. Give {field.accepts(session.context)}.", "red")
            continue

        raw = _as_raw(text, field, session) if text else offered
        tried = _try_answer(field.key, flow.changes(field.key, raw, session), session)
        if tried.refusals:
            screen.say(f"{question.label}: {tried.refusals[0]}", "red")
            continue
        old_warnings = session.input_warnings()
        new_warnings = [str(p) for p in tried.session.input_warnings() if p not in old_warnings]
        for note in tried.set_aside + new_warnings:
            screen.say(f"Note: {note}", "yellow")
        return tried.session
