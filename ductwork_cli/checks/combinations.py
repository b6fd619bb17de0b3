"""Load combinations of any kind, as columns of factors."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Plain


class CombinationGroup:
    """Combinations that the rules work through together, each in a row of every array.

    A combination is any record with a `name` and an attribute for each load factor; each
    structure has its own. `strength` says whether strength is checked under this group.
    """

    def __init__(self, combinations: Sequence[Any], strength: bool = True) -> None:
        self.combinations = tuple(combinations)
        self.strength = strength
        # The rules ask for the same factors again for every candidate.
        self._columns: dict[tuple[str, int | None], Plain] = {}

    def __len__(self) -> int:
        return len(self.combinations)

    def factor(self, name: str, side: Side | None = None) -> Plain:
        """Return a load's factors, as an array of shape (combinations, 1).

        If all the combinations agree it is one float, so that a rule can skip a load whose
        factor is 0. `side` is for a load that has a factor for each side.
        """
        key = (name, side)
        if key not in self._columns:
            factors = [getattr(combination, name) for combination in self.combinations]
            if side is not None:
                factors = [by_side[side] for by_side in factors]
            if len(set(factors)) == 1:
                self._columns[key] = float(factors[0])
            else:
                self._columns[key] = np.array(factors)[:, None]
        return self._columns[key]

    def only(self, *rows: int) -> CombinationGroup:
        """Return a group of just these combinations."""
        return CombinationGroup([self.combinations[row] for row in rows], self.strength)


def factored_name(factor: float, words: str) -> str:
    """Return one load's part of a combination's name, such as "1.6 snow"."""
    if factor == 1:
        return words
    return f"{factor:.4g} {words}"
