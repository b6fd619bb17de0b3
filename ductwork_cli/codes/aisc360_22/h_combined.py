"""AISC 360-22 Chapter H: axial force with bending."""

from __future__ import annotations

from ductwork_cli.mechanics.terms import Num, where


def interaction(axial: Num, bending: Num) -> Num:
    """The combined ratio by AISC 360-22 H1-1a or H1-1b. `axial` is Pr/Pc and `bending` is Mr/Mc."""
    return where(axial >= 0.2, axial + 8 / 9 * bending, axial / 2 + bending)
