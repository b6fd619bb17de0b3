"""The words that work at every prompt, and finding a question by its name.

Such a word is raised as an exception, since it may be typed deep inside a step, and must end it.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from typing import Any

from ductwork_cli.session.errors import did_you_mean, quoted
from ductwork_cli.session.fields import Field

ENTER = ""  # what a prompt gives for Enter alone
HELP = """Enter     takes the value in [brackets], or what the screen offers
go NAME   goes to any question; Tab completes its name. On a screen of values
          or results, the name alone will do
go 3      goes to that stage
back      returns to the last step
all       asks every question, with the assumed values as its offers
stop      leaves; like Ctrl-C, it loses nothing"""
_MOST_LISTED = 8


class Back(Exception):
    """The user wants the step before."""


class AskAll(Exception):
    """The user wants to be asked every question."""


class Leave(Exception):
    """The user stops before the end."""


class ChangeOfKind(Exception):
    """An answer makes the file one of another kind, as `round` does at a duct's width.

    `noun` names the new kind, and `answers` are those that came with the word.
    """

    def __init__(self, noun: str, answers: dict[str, str]) -> None:
        self.noun = noun
        self.answers = answers


class Jump(Exception):
    """The user wants the question or the stage of this name."""

    def __init__(self, name: str, keys_on_screen: Collection[str] = ()) -> None:
        self.name = name
        self.keys_on_screen = keys_on_screen


def raise_if_navigation(text: str) -> None:
    """Raise the exception that the typed text stands for, if it stands for one."""
    typed = text.lower()
    if typed in ("back", "<"):
        raise Back
    if typed == "all":
        raise AskAll
    if typed == "stop":
        raise Leave
    first_word, _, name = typed.partition(" ")
    if first_word == "go" and name.strip():
        raise Jump(name.strip())


def wants_help(text: str) -> bool:
    return text.lower() in ("?", "help", "menu", "go")


def _plain_words(text: str) -> str:
    """In lower case, with a space for each dot, underscore or other mark."""
    return " ".join(re.findall(r"[^\W_]+", text.lower()))


def short_name(field: Field[Any]) -> str:
    """Its key less the section: plate.end_spacing gives "end spacing"."""
    _, _, name = field.key.partition(".")
    return _plain_words(name or field.key)


def names_of(fields: Iterable[Field[Any]]) -> list[str]:
    """The label and the key of each field, for Tab to complete."""
    return sorted({name for field in fields for name in (field.label.lower(), field.key)})


def _is_full_name(name: str, field: Field[Any]) -> bool:
    return name in (_plain_words(field.key), _plain_words(field.label))


def _is_short_name(name: str, field: Field[Any]) -> bool:
    return name == short_name(field)


def _is_abbreviation(name: str, field: Field[Any]) -> bool:
    """Whether each word of the name starts some word of the field's label or key."""
    words = _plain_words(f"{field.label} {field.key}").split()
    return all(any(word.startswith(typed) for word in words) for typed in name.split())


def matching(
    name: str, fields: Sequence[Field[Any]], keys_on_screen: Collection[str]
) -> list[Field[Any]]:
    """The fields that the name fits best.

    Of those that it fits equally well, the ones on the screen are preferred, and then the ones
    that the wizard asks or assumes.
    """
    name = _plain_words(name)
    if not name:
        return []
    for fits in (_is_full_name, _is_short_name, _is_abbreviation):
        matches = [field for field in fields if fits(name, field)]
        if matches:
            on_screen = [field for field in matches if field.key in keys_on_screen]
            usual = [field for field in matches if field.stage]
            return on_screen or usual or matches
    return []


def why_no_single_match(
    name: str, matches: Sequence[Field[Any]], fields: Sequence[Field[Any]]
) -> str:
    """What to say where a name fits no question, or several."""
    if not matches:
        hint = did_you_mean(name, names_of(fields)) or " Tab lists them, and ? gives help."
        return f"No question here is called {quoted(name)}.{hint}"
    labels = [field.label.lower() for field in matches[:_MOST_LISTED]]
    if len(matches) > _MOST_LISTED:
        labels.append("others")
    return f"{quoted(name)} could be: {'; '.join(labels)}."
