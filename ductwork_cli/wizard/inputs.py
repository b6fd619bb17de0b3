"""Which inputs are asked, and the screen of those that are assumed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar

from rich.text import Text as Styled

from ductwork_cli.report.screen import Screen
from ductwork_cli.session import Document
from ductwork_cli.session.fields import Field

from .flow import Flow, with_what_fits

_ROOM = 21  # lines, between a heading and a prompt

D = TypeVar("D", bound=Document)


def every_input(flow: Flow[Any], session: Document) -> list[Field[Any]]:
    """The inputs that the wizard asks or assumes, in the order of asking.

    All belong to the first stage: an input's own `stage` only sets its place in the order. A field
    with no `stage` is left out, and can be reached only by its name.
    """
    stage_names = [stage.name for stage in flow.STAGES]
    fields = [f for f in session.FIELDS.values() if f.stage and f.key not in flow.picks]
    first = [session.FIELDS[key] for key in flow.ASKED_FIRST]
    rest = [field for field in fields if field not in first]
    return first + sorted(rest, key=lambda field: stage_names.index(field.stage))


def _has_no_usual_value(field: Field[Any]) -> bool:
    return field.default is None and not field.optional and field.offer is None


def short_path(flow: Flow[Any], session: Document) -> list[Field[Any]]:
    """The inputs that every user is asked, answered or not. The others are assumed."""
    implied = flow.implied_answers(session)
    path = []
    for field in every_input(flow, session):
        is_asked = _has_no_usual_value(field) or field.key in flow.ALWAYS_ASKED
        if is_asked and field.key not in implied and flow.applies(field, session):
            path.append(field)
    return path


def assumed_fields(flow: Flow[Any], session: Document) -> list[Field[Any]]:
    """The inputs that are not on the short path, and may matter."""
    asked = short_path(flow, session)
    return [f for f in every_input(flow, session) if f not in asked and flow.may_matter(f, session)]


def with_what_follows(flow: Flow[Any], session: Document) -> Document:
    """The session with the answers that it takes from other files, and that are never asked.

    Those are the implied answers, and the assumed values of --from. They are saved at once, or a
    file left half way could be taken as complete, and calculated with defaults in their place.
    """
    session = with_what_fits(session, flow.implied_answers(session))
    if flow.template is None:
        return session
    asked_now = short_path(flow, session)
    asked_later = short_path(flow, flow.with_template_answers(session))
    settled_by_user = {*flow.picks, *(field.key for field in asked_now + asked_later)}
    copied = flow.template.pinned_answers()
    assumed = {key: raw for key, raw in copied.items() if key not in settled_by_user}
    return with_what_fits(session, assumed)


def with_usual_values(flow: Flow[D], session: D) -> D:
    """The session with its assumed values.

    One is written only if a file without it would mean something else.
    """
    for field in assumed_fields(flow, session):
        if field.key in session.answers:
            continue
        usual = flow.usual_answer(field, session)
        if usual is None:
            continue
        with_usual = with_what_fits(session, {field.key: usual})
        if with_usual.values != session.values:
            session = with_usual
    return session


def _section_entries(fields: Sequence[Field[Any]], session: Document) -> list[Styled]:
    """An entry such as "speed 90 mph," for each field of one section of the file.

    The first entry names the section. Keys of one group within it, such as the deflection limits,
    name the group once.
    """
    entries: list[Styled] = []
    previous_path = None
    for field in fields:
        *path, name = field.key.replace("_", " ").split(".")
        heading = f"{path[0].upper()}: " if path and not entries else ""
        group = [] if path == previous_path else path[1:]
        value = session.values[field.key]
        shown = "none" if value in (None, "") else field.shown(value, session.context.units)
        ending = "." if field is fields[-1] else ","
        label = " ".join([*group, name])
        entries.append(Styled.assemble((heading, "bold"), f"{label} ", (shown, "cyan"), ending))
        previous_path = path
    return entries


def show_assumed(flow: Flow[Any], fields: Sequence[Field[Any]], session: Document) -> None:
    """Show each assumed value by its name in the file. Short sections share a line."""
    no_section = ""  # for keys such as `title`, which are shown first
    by_section: dict[str, list[Field[Any]]] = {no_section: []}
    for field in fields:
        if session.values[field.key] is None and field.key in flow.STAND_INS:
            continue
        section = field.key.split(".")[0] if "." in field.key else no_section
        by_section.setdefault(section, []).append(field)
    sections = [_section_entries(group, session) for group in by_section.values() if group]

    def show_by_section(screen: Screen) -> None:
        lines = [Styled(" ").join(entries) for entries in sections]
        screen.say_packed(line for line in lines if line.cell_len <= screen.console.width)
        for entries, line in zip(sections, lines, strict=True):
            if line.cell_len > screen.console.width:
                screen.say_packed(entries)

    if flow.screen.height_of(show_by_section) <= _ROOM:
        show_by_section(flow.screen)
    else:
        flow.screen.say_packed(entry for entries in sections for entry in entries)
