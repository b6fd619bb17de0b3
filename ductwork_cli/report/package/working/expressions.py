"""A formula as it is printed, and a line of working that is made of such formulas."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.terms import OPERATIONS
from ductwork_cli.mechanics.units import DEGREE

# Each comparison, with the one that holds when it does not.
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
COMPARISONS = tuple(OPPOSITE)


class Atom(NamedTuple):
    """A symbol such as "M_n", whose subscript follows the underscore, or a number with its unit."""

    text: str
    unit: str = ""
    is_symbol: bool = False


class Apply(NamedTuple):
    """An operation of `terms.OPERATIONS`, applied to some expressions."""

    op: str
    args: tuple[Expression, ...]


Expression = Atom | Apply


class Citation(NamedTuple):
    """A symbol, with the number of the line that defines it."""

    symbol: str
    line: int


class Step(NamedTuple):
    """One line of working.

    Its `parts` are equal to one another: the symbol, the formula, the numbers and the result. In
    a test they are instead one comparison that holds, in symbols and then in numbers. A step with
    no parts is a note alone.
    """

    note: str
    parts: tuple[Expression, ...]
    is_test: bool = False
    beside: tuple[Step, ...] = ()  # more values on this line: of one shape, or solved together
    number: int = 0
    uses: tuple[Citation, ...] = ()
    like: int = 0  # the line whose formula it repeats; `uses` then has only what differs
    also: Sequence[str] = ()  # other sides' symbols, for which the same numbers give the same value

    @property
    def is_short(self) -> bool:
        """Whether several like it fit a line: it is a repeat, or a value that rests on no other."""
        is_lone_value = len(self.parts) == 2 and not (self.uses or self.beside or self.is_test)
        return bool(self.like) or is_lone_value


def evaluate(expression: Expression) -> float:
    """What a calculator gives for the printed numbers. It ignores their units, except degrees.

    A comparison gives true or false.
    """
    if isinstance(expression, Atom):
        if expression.text == "π":
            return math.pi
        number = np.float64(expression.text)  # divides by zero without raising
        return number * DEGREE if expression.unit == "deg" else number
    values = [evaluate(argument) for argument in expression.args]
    if expression.op == "min":
        return min(values)
    if expression.op == "max":
        return max(values)
    return OPERATIONS[expression.op](*values)
