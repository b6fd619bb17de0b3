"""Printing a result, and ending with the exit status of its verdict."""

from __future__ import annotations

import json
import sys
from typing import NoReturn

from ductwork_cli.checks.calculation import Verdict
from ductwork_cli.report.screen import Screen
from ductwork_cli.report.terminal import show_result
from ductwork_cli.report.view import View

from .exit_status import FAILED


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def conclude(strict: bool, *verdicts: Verdict) -> NoReturn:
    """Exit with 0 if every verdict is good enough. With `strict`, only a pass is."""
    accepted = {"pass"} if strict else {"pass", "incomplete"}
    sys.exit(0 if accepted.issuperset(verdicts) else FAILED)


def present(view: View, *, as_json: bool, detail: bool, strict: bool) -> NoReturn:
    """Print the result as tables or as JSON, and exit."""
    if as_json:
        print_json(view.result.to_dict())
    else:
        show_result(Screen(), view, detail)
    conclude(strict, view.result.verdict)
