"""Remedies for a failing design. One is offered only once it has been tried, and works."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple, TypeVar

from ductwork_cli.session import Document
from ductwork_cli.session.fields import Raw

from .calculation import Calculation

Changes = dict[str, Raw]  # answers by key; None removes one

D = TypeVar("D", bound=Document)
R = TypeVar("R", bound=Calculation)


class Fix(NamedTuple):
    """A change to a session that makes its design pass."""

    words: str  # how the wizard offers it
    changes: Changes
    result: Calculation  # of the changed session
    # It changes a given, such as an anchor's capacity, so Enter alone never applies it.
    alters_facts: bool = False


def differences(before: Document, after: Document) -> Changes:
    """Return the changes that turn the answers of `before` into those of `after`."""
    return {
        key: after.answers.get(key)
        for key in before.FIELDS
        if before.answers.get(key) != after.answers.get(key)
    }


def first_that_works(
    run: Callable[[D], R], file: D, ladder: Iterable[Changes]
) -> tuple[D, R] | None:
    """Return the first changed file that passes, and its result; or None if none does.

    `ladder` lists the changes to try, in order of preference. Each is made to the original file.
    """
    for changes in ladder:
        trial = file.with_answers(changes)
        if trial.faults():
            continue
        result = run(trial)
        if result.ok:
            return trial, result
    return None


def fix_between(
    before: Document, after: Document, result: Calculation, facts: Collection[str]
) -> Fix:
    """Return the fix that leads from `before` to `after`, worded by the changed fields' labels.

    `facts` are the keys that state a given, and not a choice of the designer.
    """
    changes = differences(before, after)
    phrases = []
    for key, field in after.FIELDS.items():
        new_value = after.values[key]
        if changes.get(key) is not None and new_value != before.values[key]:
            phrases.append(f"{field.label.lower()} {field.shown(new_value, after.context.units)}")
    return Fix(
        words="; ".join(phrases),
        changes=changes,
        result=result,
        alters_facts=any(key in facts for key in changes),
    )
