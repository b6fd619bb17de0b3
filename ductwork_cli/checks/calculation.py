"""What every finished calculation has, whatever it is of."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from ductwork_cli.mechanics.terms import Num
from ductwork_cli.session import Document

from .check import Check

Verdict = Literal["pass", "incomplete", "fail"]

# The attributes of a check that `--json` prints.
_CHECK_KEYS = ("stage", "member", "check", "clause", "combination", "ratio", "ok")


class Undecided(NamedTuple):
    """Something that could fail the members shown, and the session key that settles it."""

    item: str  # as `by_others` would name it
    key: str
    text: str  # says how to settle it


@dataclass(frozen=True)
class Calculation:
    """The checks of one design, and all that is said with them. Each structure subclasses it."""

    session: Document
    codes: str  # the codes that it was checked to, in words
    checks: tuple[Check, ...]
    warnings: tuple[str, ...]
    not_checked: tuple[str, ...]
    remarks: tuple[str, ...]  # the `notes` of the JSON
    assumptions: tuple[str, ...]
    load_terms: Callable[[], Sequence[Num]]  # returns the loads, with their working
    undecided: tuple[Undecided, ...] = field(default=(), kw_only=True)
    # Those of the warnings that stand beside the verdict, such as uplift.
    cautions: tuple[str, ...] = field(default=(), kw_only=True)

    @property
    def ok(self) -> bool:
        """Whether there are checks, and all of them pass."""
        return bool(self.checks) and all(check.ok for check in self.checks)

    @property
    def verdict(self) -> Verdict:
        """A design whose checks pass is still incomplete while something is undecided."""
        if not self.ok:
            return "fail"
        return "incomplete" if self.undecided else "pass"

    @property
    def by_others(self) -> tuple[str, ...]:
        """The items that the session leaves to someone else."""
        return tuple(self.session.values.get("by_others") or ())

    @property
    def title(self) -> str:
        return str(self.session.values["title"])

    @property
    def units(self) -> str:
        return self.session.context.units

    @property
    def steel_weight(self) -> float:
        """The weight in pounds of all that the calculation chooses, for comparing designs."""
        raise NotImplementedError

    def as_issued(self) -> Document:
        """Return the session with its picks named, so that a replay checks this very design."""
        raise NotImplementedError

    def json_keys(self) -> dict[str, Any]:
        """Return the keys that this kind of calculation adds to `to_dict`."""
        return {}

    def to_dict(self) -> dict[str, Any]:
        """Return what `--json` prints. Keys carry their unit, whatever the session's units."""
        not_checked_warnings = [f"Not checked: {item}" for item in self.not_checked]
        data = {
            "ok": self.ok,
            "verdict": self.verdict,
            "undecided": [entry._asdict() for entry in self.undecided],
            "by_others": self.by_others,
            "basis": self.session.values.get("basis"),
            "title": self.title,
            "warnings": [*self.warnings, *not_checked_warnings],
            "not_checked": self.not_checked,
            "notes": self.remarks,
            **self.json_keys(),
            "checks": [_check_as_dict(check) for check in self.checks],
        }
        return dict(as_strict_json(data))


def _check_as_dict(check: Check) -> dict[str, object]:
    return {key: getattr(check, key) for key in _CHECK_KEYS}


class Study:
    """A search or a rating, whose verdict is that of its `result`."""

    result: Calculation

    @property
    def ok(self) -> bool:
        return self.result.ok

    @property
    def verdict(self) -> Verdict:
        return self.result.verdict

    @property
    def undecided(self) -> tuple[Undecided, ...]:
        return self.result.undecided

    @property
    def by_others(self) -> tuple[str, ...]:
        return self.result.by_others


def as_strict_json(value: Any) -> Any:
    """Return nested data in the types of strict JSON, with None for an infinity or a NaN."""
    if isinstance(value, dict):
        return {key: as_strict_json(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [as_strict_json(item) for item in value]
    if hasattr(value, "item"):  # a number of numpy's
        value = value.item()
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return value
