"""Expressions as Typst mathematics or as MathML.

`Notation` decides the brackets, which fractions are stacked, and where a line may break. Its two
subclasses only spell that in their own markup. Neither language wraps a formula well, so a line is
handed over as a list of pieces, between which the page may break it.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from enum import IntEnum
from html import escape

from .expressions import COMPARISONS, Apply, Atom, Expression, Step

_INFIX_SIGNS = {"+": "+", "-": "−", "*": "×", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
# Within any other operation, a stacked fraction would be too tall or too small.
_MAY_HOLD_STACKED = ("+", "-", "*", "neg", "min", "max", *COMPARISONS)
# In letters.
_LONGEST_PIECE = 95
_LONGEST_SLASHED_FRACTION = 24  # of those whose numerator is a sum
_OPERATOR_WIDTH = 2.5


class _Precedence(IntEnum):
    """How tightly an expression holds together, from the loosest."""

    COMPARISON = 0
    SUM = 1
    PRODUCT = 2
    QUOTIENT = 3
    POWER = 4
    ATOM = 5  # also a function, which has its own brackets


_PRECEDENCES = {
    **dict.fromkeys(COMPARISONS, _Precedence.COMPARISON),
    **dict.fromkeys(("+", "-", "neg"), _Precedence.SUM),
    "*": _Precedence.PRODUCT,
    "/": _Precedence.QUOTIENT,
    "^": _Precedence.POWER,
}


def _precedence(expression: Expression) -> _Precedence:
    if isinstance(expression, Apply):
        return _PRECEDENCES.get(expression.op, _Precedence.ATOM)
    if expression.text.startswith("-"):
        return _Precedence.SUM
    has_exponent = "e" in expression.text and not expression.is_symbol
    if expression.unit or has_exponent:
        return _Precedence.QUOTIENT  # so that it is bracketed under a power, as in (3 in)²
    return _Precedence.ATOM


def _width(expression: Expression) -> float:
    """Roughly how many letters an expression takes, if it is written along the line."""
    if isinstance(expression, Atom):
        return len(expression.text) + len(expression.unit) + 1
    return sum(map(_width, expression.args)) + _OPERATOR_WIDTH


def _is_fraction(expression: Expression) -> bool:
    return isinstance(expression, Apply) and expression.op == "/"


def _is_large_fraction(expression: Expression) -> bool:
    """Whether it is a fraction that would be hard to read with a slash."""
    if not isinstance(expression, Apply) or expression.op != "/":
        return False
    numerator, denominator = expression.args
    if isinstance(denominator, Apply) and _precedence(denominator) <= _Precedence.QUOTIENT:
        return True
    is_long = _width(expression) > _LONGEST_SLASHED_FRACTION
    return is_long and _precedence(numerator) <= _Precedence.SUM


def _needs_brackets(parent: Apply, place: int) -> bool:
    """Whether the operand at `place` must be bracketed, if `parent` is written along the line."""
    operand = parent.args[place]
    precedence = _precedence(operand)
    is_first = place == 0
    is_sum = precedence <= _Precedence.SUM
    if parent.op in ("+", "-"):
        return is_sum and not is_first
    if parent.op in ("*", "neg"):
        return is_sum
    if parent.op == "/":
        divides_by_product = precedence == _Precedence.PRODUCT and not is_first
        return is_sum or divides_by_product or _is_fraction(operand)
    if parent.op == "^":
        return is_first and precedence < _Precedence.ATOM
    return False


class Notation(ABC):
    """Writes expressions in some markup. A subclass gives the four things that differ."""

    @abstractmethod
    def number(self, text: str, unit: str) -> str:
        """The markup of a number, or of π. The unit may be empty."""

    @abstractmethod
    def subscripted(self, base: str, subscript: str) -> str:
        """The markup of a symbol. The base may end in primes, and the subscript may be empty."""

    @abstractmethod
    def sign(self, text: str) -> str:
        """The markup of an operator, a function's name, or a bracket that does not stretch."""

    @abstractmethod
    def structure(self, op: str, *parts: str) -> str:
        """The markup of a stacked `/`, of `^`, `sqrt` or `abs`, or of `()` that stretch."""

    def symbol(self, name: str) -> str:
        """The markup of a symbol such as "M_n"."""
        base, _, subscript = name.partition("_")
        return self.subscripted(base, subscript)

    def line(self, step: Step) -> list[str]:
        """The mathematics of a step, in pieces between which the line may break."""
        first, *others = step.parts
        separator = ":" if step.is_test else "="
        pieces = self._pieces(first)
        for part in others:
            pieces += self._led_by(separator, self._pieces(part))
        for value in step.beside:
            pieces = self._followed_by(pieces, ";") + self.line(value)
        return pieces

    def _unbroken(self, expression: Expression, may_stack: bool = True) -> str:
        """An expression as one piece. Only a large, outermost fraction is stacked."""
        if isinstance(expression, Atom):
            if expression.is_symbol:
                return self.symbol(expression.text)
            text = expression.text.replace("inf", "∞").replace("-", "−")
            return self.number(text, expression.unit)
        op = expression.op
        if may_stack and _is_large_fraction(expression):
            parts = [self._unbroken(part, may_stack=False) for part in expression.args]
            return self.structure("/", *parts)
        operands = self._operands(expression, may_stack and op in _MAY_HOLD_STACKED)
        if op == "/":
            return self.sign("/").join(operands)
        if op in ("^", "sqrt", "abs"):
            return self.structure(op, *operands)
        if op == "neg":
            return self.sign("−") + operands[0]
        if op in _INFIX_SIGNS:
            return self.sign(_INFIX_SIGNS[op]).join(operands)
        return self.sign(op) + self.structure("()", self.sign(",").join(operands))

    def _operands(self, parent: Apply, may_stack: bool) -> list[str]:
        """Each operand as one piece, in brackets where it needs them."""
        operands = []
        for place, operand in enumerate(parent.args):
            markup = self._unbroken(operand, may_stack)
            # a × b/c is clear, but a/b × c is not, unless a/b is stacked.
            is_stacked = may_stack and _is_large_fraction(operand)
            is_unclear = parent.op == "*" and place == 0 and _is_fraction(operand)
            if _needs_brackets(parent, place) or (is_unclear and not is_stacked):
                markup = self.structure("()", markup)
            operands.append(markup)
        return operands

    def _pieces(self, expression: Expression) -> list[str]:
        """An expression in one piece or, if it is long, opened out along the line in several."""
        if isinstance(expression, Atom) or _width(expression) <= _LONGEST_PIECE:
            return [self._unbroken(expression)]
        op = expression.op
        operands = []
        for place, operand in enumerate(expression.args):
            pieces = self._pieces(operand)
            operands.append(
                self._bracketed(pieces) if _needs_brackets(expression, place) else pieces
            )
        if op == "^":
            base, exponent = operands
            return [*base[:-1], self.structure("^", base[-1], "".join(exponent))]
        if op == "neg":
            return self._led_by("−", operands[0])
        if op in _INFIX_SIGNS or op == "/":
            left, right = operands
            return left + self._led_by(_INFIX_SIGNS.get(op, op), right)
        arguments = []
        for pieces in operands[:-1]:
            arguments += self._followed_by(pieces, ",")
        return self._led_by(op, self._bracketed(arguments + operands[-1]))

    def _led_by(self, sign: str, pieces: list[str]) -> list[str]:
        return [self.sign(sign) + pieces[0], *pieces[1:]]

    def _followed_by(self, pieces: list[str], sign: str) -> list[str]:
        return [*pieces[:-1], pieces[-1] + self.sign(sign)]

    def _bracketed(self, pieces: list[str]) -> list[str]:
        """The closing bracket is a piece of its own, so that it can carry an exponent."""
        return [*self._led_by("(", pieces), self.sign(")")]


class TypstMath(Notation):
    """The mathematics of Typst, for the PDF. Quoted text is set upright."""

    def number(self, text: str, unit: str) -> str:
        if text == "π":
            return " pi "
        return f' "{text} {unit}" ' if unit else f' "{text}" '

    def subscripted(self, base: str, subscript: str) -> str:
        letters = base.rstrip("′")
        primes = "'" * (len(base) - len(letters))
        # Typst would read several letters as the name of a variable of its own.
        italic = letters if len(letters) == 1 else f'italic("{letters}")'
        return f' {italic}{primes}_"{subscript}" ' if subscript else f" {italic}{primes} "

    def sign(self, text: str) -> str:
        if text.isalnum():
            return f' op("{text}") '
        if text == "×":
            return " by "  # layout.typ sets this close, so that a product reads as one term
        return f" \\{text} " if text in "(),/;" else f" {text} "

    def structure(self, op: str, *parts: str) -> str:
        if op == "/":
            numerator, denominator = parts
            return f" frac({numerator},{denominator}) "
        if op == "^":
            base, exponent = parts
            return f" attach({base}, tr: {exponent}) "
        if op == "()":
            return f" lr(({parts[0]})) "
        return f" {op}({parts[0]}) "


_MATHML_TAGS = {"/": "mfrac", "^": "msup", "sqrt": "msqrt"}


class MathML(Notation):
    """The mathematics of a browser, for the HTML."""

    def number(self, text: str, unit: str) -> str:
        number = f"<mn>{text}</mn>"
        return f"{number}<mtext>&#8239;{unit}</mtext>" if unit else number  # after a narrow space

    def subscripted(self, base: str, subscript: str) -> str:
        letters = base.rstrip("′")
        markup = f"<mi>{letters}</mi>"
        if letters != base:
            markup = f"<msup>{markup}<mo>′</mo></msup>"
        return f"<msub>{markup}<mtext>{subscript}</mtext></msub>" if subscript else markup

    def sign(self, text: str) -> str:
        if text.isalnum():
            return f"<mi>{text}</mi>"
        if text in "()/":
            return f'<mo stretchy="false">{text}</mo>'
        return f'<mo form="infix">{escape(text)}</mo>'

    def structure(self, op: str, *parts: str) -> str:
        if op == "()":
            return f"<mrow><mo>(</mo>{parts[0]}<mo>)</mo></mrow>"
        if op == "abs":
            return f"<mrow><mo>|</mo>{parts[0]}<mo>|</mo></mrow>"
        tag = _MATHML_TAGS[op]
        rows = "".join(f"<mrow>{part}</mrow>" for part in parts)
        return f"<{tag}>{rows}</{tag}>"
