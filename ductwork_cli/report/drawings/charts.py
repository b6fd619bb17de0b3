"""The bar chart of ratios. Its lengths are points on the page."""

from __future__ import annotations

from collections.abc import Sequence

from ductwork_cli.checks.check import Check
from ductwork_cli.report.table import capitalised, ratio_text

from .geometry import Drawing, Label, Part, Polyline, rectangle

_FULL_BAR = 220.0  # the length at a ratio of 1
_LARGEST_RATIO_DRAWN = 1.3
_ROW_PITCH = 12
_BAR_HEIGHT = 8
_TEXT_GAP = 5


def ratio_bars(checks: Sequence[Check]) -> Drawing:
    """A horizontal bar for each check, from the top down, black if it fails."""
    parts: list[Part] = []
    for row, check in enumerate(checks):
        left_end = -_ROW_PITCH * row * 1j  # at the bar's mid-height
        length = min(check.ratio, _LARGEST_RATIO_DRAWN) * _FULL_BAR
        layer = "LIGHT" if check.ok else "DARK"
        outcome = ratio_text(check.ratio) + ("" if check.ok else " FAIL")
        parts += [
            rectangle(layer, left_end - 0.5j * _BAR_HEIGHT, length, _BAR_HEIGHT),
            Label(capitalised(check.member), left_end - _TEXT_GAP, "end"),
            Label(outcome, left_end + max(length, _FULL_BAR) + _TEXT_GAP, "start"),
        ]
    grid_top = 8j
    grid_foot = (4 - _ROW_PITCH * len(checks)) * 1j
    for ratio in (0, 0.5, 1):
        x = ratio * _FULL_BAR
        parts += [
            Polyline("LINE" if ratio == 1 else "GRID", [x + grid_top, x + grid_foot]),
            Label(f"{ratio:g}", x + grid_foot - 6j),
        ]
    return Drawing("The largest ratio of each member. Above 1 it fails.", parts)
