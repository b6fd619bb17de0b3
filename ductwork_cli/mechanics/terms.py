"""Numbers that remember how they were computed.

Every rule is written once, with the functions of this module. Given floats or arrays, it runs at
numpy's speed and records nothing. Given `Term` inputs, the same lines build a tree of the formula,
which the report prints as the working. So the working cannot drift from the result.

    >>> def bending_stress(w, L, S):
    ...     moment = let("M", w * L**2 / 8, "moment", "at midspan")
    ...     return let("f_b", moment / S, "stress")
    >>> bending_stress(10.0, 120.0, 6.0)
    3000.0
    >>> stress = bending_stress(given("w", 10), given("L", 120), given("S", 6))
    >>> stress.symbol, float(stress.value)
    ('f_b', 3000.0)

From that second result the report writes a line for each `let`: its symbol, its formula, the
formula with numbers, its value and its note. In outline:

    M   = w L² / 8 = 10 × 120² / 8 = 18,000     at midspan
    f_b = M / S    = 18,000 / 6    = 3,000

When you write a rule:

- The order and grouping of operands are printed as you type them. A Python variable prints
  nothing; only `let` and `solved` start a line.
- Use `sqrt`, `maximum`, `where` and the rest from here. Those of numpy and `math` take no term.
- Choose with `where`, not with `if`, since the test may be an array with a value for each candidate.
- A `kind` is a kind of quantity, such as "stress". It picks the unit in which a value is shown.

This is the hottest code in the program, so each function tests for a term as cheaply as it can.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any, Protocol, TypeAlias

import numpy as np

# A float or an array, and never a term: what numpy takes.
FloatOrArray: TypeAlias = float | np.ndarray
# The same, unchecked: for where only the caller knows which of the two it is.
Plain: TypeAlias = Any


class Num(Protocol):
    """A float, an array of candidates or a term: all that a formula may do with one.

    A record, a text or None is not one. Nor may it go to numpy or `math`, which would lose the
    working, until `value_of` has made it plain.
    """

    def __add__(self, other: Any, /) -> Num: ...
    def __radd__(self, other: Any, /) -> Num: ...
    def __sub__(self, other: Any, /) -> Num: ...
    def __rsub__(self, other: Any, /) -> Num: ...
    def __mul__(self, other: Any, /) -> Num: ...
    def __rmul__(self, other: Any, /) -> Num: ...
    def __truediv__(self, other: Any, /) -> Num: ...
    def __rtruediv__(self, other: Any, /) -> Num: ...
    def __pow__(self, other: Any, /) -> Num: ...
    def __rpow__(self, other: Any, /) -> Num: ...
    def __lt__(self, other: Any, /) -> Any: ...
    def __le__(self, other: Any, /) -> Any: ...
    def __gt__(self, other: Any, /) -> Any: ...
    def __ge__(self, other: Any, /) -> Any: ...
    def __neg__(self) -> Num: ...
    def __abs__(self) -> Num: ...


# What each operation of a term does to plain values.
OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": np.divide,
    "^": np.power,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "neg": operator.neg,
    "abs": abs,
    "and": lambda a, b: bool(a and b),
    "or": lambda a, b: bool(a or b),
    "min": np.minimum,
    "max": np.maximum,
    "where": np.where,
    "sqrt": np.sqrt,
    "log10": np.log10,
    "exp": np.exp,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "sinh": np.sinh,
    "tanh": np.tanh,
    "asin": np.arcsin,
}


class Constant(float):
    """A number with a unit inside an empirical rule, such as the 1 ksi in 76 bf/√Fy.

    It computes as a float. In a formula it prints with its unit, converted to the reader's system.
    """

    kind: str

    def __new__(cls, value: float, kind: str) -> Constant:
        self = super().__new__(cls, value)
        self.kind = kind
        return self

    def __mul__(self, other: Any) -> Any:
        """A pure number scales it and leaves its unit."""
        if isinstance(other, float | int) and not isinstance(other, Constant):
            return Constant(float(self) * other, self.kind)
        return super().__mul__(other)

    __rmul__ = __mul__


def _operator(op: str) -> Callable[[Term, Num], Num]:
    """The method for `term op other`."""
    return lambda self, other: _combine(op, self, other)


def _reflected(op: str) -> Callable[[Term, Num], Num]:
    """The method for `other op term`, which Python calls when `other` is not a term."""
    return lambda self, other: _combine(op, other, self)


class Term:
    """One node of a formula: an operation `op` on `args`, and the `value` that it gave.

    `op` is a key of `OPERATIONS`, or one of these:

        given     An input. It has no args.
        let       A named step. Its one arg is the formula.
        solved    A named value with no closed form. Its args are the data of its equations.
        because   Its first arg, which the other args (tests or steps) are to be printed before.

    Only the first three have a `symbol`, a `kind` and a `note`.
    """

    __slots__ = ("args", "kind", "note", "op", "symbol", "value")
    __array_ufunc__ = None  # makes numpy scalars defer to the operators below

    def __init__(
        self,
        op: str,
        args: tuple[Num, ...],
        value: Plain,
        symbol: str = "",
        kind: str = "number",
        note: str = "",
    ) -> None:
        self.op = op
        self.args = args
        self.value = value
        self.symbol = symbol
        self.kind = kind
        self.note = note

    __add__ = _operator("+")
    __radd__ = _reflected("+")
    __sub__ = _operator("-")
    __rsub__ = _reflected("-")
    __mul__ = _operator("*")
    __rmul__ = _reflected("*")
    __truediv__ = _operator("/")
    __rtruediv__ = _reflected("/")
    __pow__ = _operator("^")
    __rpow__ = _reflected("^")
    __lt__ = _operator("<")
    __le__ = _operator("<=")
    __gt__ = _operator(">")
    __ge__ = _operator(">=")
    __and__ = _operator("and")
    __rand__ = _reflected("and")
    __or__ = _operator("or")
    __ror__ = _reflected("or")

    def __neg__(self) -> Num:
        """Prints −x, and −(−x) as x."""
        if self.op == "neg":
            return self.args[0]
        return Term("neg", (self,), -self.value)

    def __abs__(self) -> Term:
        """Prints |x| only where x is negative, and otherwise x."""
        if self.value >= 0:
            return self
        return Term("abs", (self,), -self.value)

    def __bool__(self) -> bool:
        return bool(self.value)


_NOT_BARE = (Term, Constant, np.ndarray)
# A sum or difference under this share of its first operand is rounding noise, and is taken as 0.
_NOISE = 1e-11


def value_of(x: Num) -> Plain:
    """The float or array that `x` stands for. What is done with it is not recorded or printed."""
    return x.value if isinstance(x, Term) else x


def _is_bare(x: Num, number: float) -> bool:
    """Whether `x` is this very number, with no symbol or unit that a reader would look for."""
    return not isinstance(x, _NOT_BARE) and x == number


def _combine(op: str, a: Num, b: Num) -> Num:
    """The term for `a op b`, of which one at least is a term.

    Bare factors of 0 and ±1 are dropped, so that a combination prints only its own loads:
    1 × D + 0 × W + (−1) × E prints as D − E.
    """
    if op == "*":
        for factor, other in ((a, b), (b, a)):
            if _is_bare(factor, 0):
                return 0.0
            if _is_bare(factor, 1):
                return other
            if _is_bare(factor, -1):
                return -other
    elif op in ("+", "-"):
        if _is_bare(b, 0):
            return a
        if _is_bare(a, 0):
            return b if op == "+" else -b
        if isinstance(b, Term) and b.op == "neg":
            opposite_op = "-" if op == "+" else "+"
            return _combine(opposite_op, a, b.args[0])
    elif op in ("/", "^") and _is_bare(b, 1):
        return a
    elif op == "/" and _is_bare(a, 0):
        return 0.0

    value = OPERATIONS[op](value_of(a), value_of(b))
    if op in ("+", "-") and abs(value) < _NOISE * abs(value_of(a)):
        value = np.float64(0)
    return Term(op, (a, b), value)


def _function(op: str) -> Callable[[Num], Num]:
    """numpy's function of one argument, made to take a term too. It prints as op(x), or as √x."""
    on_plain = OPERATIONS[op]

    def apply(x: Num) -> Num:
        if isinstance(x, Term):
            return Term(op, (x,), on_plain(x.value))
        return on_plain(x)

    return apply


sqrt = _function("sqrt")
log10 = _function("log10")
exp = _function("exp")
sin = _function("sin")
cos = _function("cos")
tan = _function("tan")
asin = _function("asin")
sinh = _function("sinh")
tanh = _function("tanh")


def traced(*values: Num) -> bool:
    """Whether any of these is a term, which means that the working is being recorded."""
    return Term in map(type, values)


def _extreme(op: str, values: tuple[Num, ...]) -> Num:
    # The test of `traced` is typed out, here and below, to save a call.
    if Term in map(type, values):
        return Term(op, values, reduce(OPERATIONS[op], map(value_of, values)))
    return reduce(OPERATIONS[op], values)


def minimum(*values: Num) -> Num:
    """The smallest, element by element. Prints min(a, b, …), with every value."""
    return _extreme("min", values)


def maximum(*values: Num) -> Num:
    """The largest, element by element. Prints max(a, b, …), with every value."""
    return _extreme("max", values)


def positive(x: Num) -> Num:
    """`x` where it is above zero, else zero. Prints `x` alone, or drops out as a bare 0 does."""
    if isinstance(x, Term):
        return x if x.value > 0 else 0.0
    return OPERATIONS["max"](x, 0)


def clip(x: Num, low: Num, high: Num) -> Num:
    """`x`, kept between `low` and `high`. Prints min(max(x, low), high)."""
    return minimum(maximum(x, low), high)


def worst(*values: Num) -> Num:
    """The largest, as `maximum` gives it. Prints only the one that governs; of equals, the first."""
    if Term in map(type, values):
        return values[int(np.argmax([value_of(x) for x in values]))]
    return reduce(OPERATIONS["max"], values)


def least(*values: Num) -> Num:
    """The smallest, as `minimum` gives it. Prints only the one that governs; of equals, the first."""
    if Term in map(type, values):
        return values[int(np.argmin([value_of(x) for x in values]))]
    return reduce(OPERATIONS["min"], values)


def where(test: Num, if_true: Num, if_false: Num) -> Num:
    """`if_true` where the test holds and `if_false` elsewhere, element by element.

    Prints only the branch that is taken. A test on terms, such as `h / t <= limit`, is printed
    before it as the reason; to leave the reason out, test `value_of` them.
    """
    if isinstance(test, np.ndarray) and test.ndim:
        return OPERATIONS["where"](test, if_true, if_false)
    chosen = if_true if test else if_false
    if traced(test):
        return Term("because", (chosen, test), value_of(chosen))
    return chosen


def after(value: Num, *steps: Num) -> Num:
    """`value`, unchanged. Prints the lines of `steps` before it, though it does not use them."""
    if isinstance(value, Term):
        return Term("because", (value, *steps), value.value)
    return value


def total(values: Iterable[Num]) -> Num:
    """The sum, or 0 if there are no values. Prints a + b + …."""
    remaining = iter(values)
    first = next(remaining, 0.0)
    return reduce(operator.add, remaining, first)


def weighted(*pairs: tuple[Num, Num]) -> Num:
    """The sum of factor × load. Prints as 1.2 D + 1.6 L, without loads whose factor is a bare 0."""
    return total(factor * load for factor, load in pairs if not _is_bare(factor, 0))


def given(symbol: str, value: float, kind: str = "number", note: str = "") -> Term:
    """An input, as a term: this starts a recording. Prints as its symbol, and then as its value."""
    return Term("given", (), np.float64(value), symbol, kind, note)


def let(symbol: str, x: Num, kind: str = "number", note: str = "") -> Num:
    """`x`, as a named step of the working. A float or an array comes back as it is.

    Prints a line of its own, `symbol = formula = numbers = value`, and later formulas show only the
    symbol. `note` stands beside that line: it says what the step is, and cites its clause.
    """
    if isinstance(x, Term):
        return Term("let", (x,), x.value, symbol, kind, note)
    return x


def solved(symbol: str, value: Num, kind: str, note: str, *needs: Num) -> Num:
    """`value`, which was found outside the working, by iteration or by solving equations.

    Prints `symbol = value` with the note and no formula, after the lines of `needs`: the steps from
    which a checker can confirm it. If none of those is a term, `value` comes back as it is.
    """
    if not traced(*needs):
        return value
    scalar = np.float64(np.asarray(value).item())
    return Term("solved", needs, scalar, symbol, kind, note)
