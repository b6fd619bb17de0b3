"""Load combinations of any kind, as columns of factors."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Plain


class Group:
    """Named combinations of any kind, as columns of factors."""

    def __init__(self, combinations: Sequence[Any], strength: bool = True) -> None:
        self.combinations, self.strength = tuple(combinations), strength
        self._columns: dict[tuple[str, int | None], Plain] = {}

    def __len__(self) -> int:
        return len(self.combinations)

    def factor(self, name: str, side: Side | None = None) -> Plain:
        """A column with a row for each combination, or one number if all agree."""
        if (name, side) not in self._columns:
            values = [getattr(combination, name) for combination in self.combinations]
            values = values if side is None else [value[side] for value in values]
            uniform = len(set(values)) == 1
            self._columns[name, side] = float(values[0]) if uniform else np.array(values)[:, None]
        return self._columns[name, side]

    def only(self, *rows: int) -> Group:
        return Group([self.combinations[row] for row in rows], self.strength)


def term(factor: float, words: str) -> str:
    return words if factor == 1 else f"{factor:.4g} {words}"
