"""One term as a line of working: symbol = formula = numbers = result.

The numbers of each line are in units that agree, and have enough figures, for a calculator to give
the printed result with no conversion. Both are found by trial: the line is written, evaluated as
it is printed, and written again if that does not give its result.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

from ductwork_cli.mechanics.terms import Constant, Num, Term, value_of
from ductwork_cli.session.kinds import KINDS, in_system

from .expressions import COMPARISONS, OPPOSITE, Apply, Atom, Expression, Step, evaluate
from .numerals import USUAL_DIGITS, CoherentUnits, coherent_units, pure_number, rounded_text
from .tidying import NAMED

_EXACT_DIGITS = 12  # so many that rounding plays no part
_MOST_DIGITS_OF_A_TEST = 15
_UNITS_AGREE = 2e-4  # the relative difference within which a formula holds in some units
_FIGURES_AGREE = 9e-4  # with the printed result: about the last of its four figures


def _without_reasons(node: Num) -> Num:
    """What is printed of a node. Its reasons have lines of their own."""
    while isinstance(node, Term) and node.op == "because":
        node = node.args[0]
    return node


def _is_operation(node: Num) -> bool:
    """Whether a node is printed as a formula, and not as one symbol or number."""
    return isinstance(node, Term) and node.op not in NAMED


def leaves(node: Num) -> Iterator[Num]:
    """The named terms and the numbers that a formula is printed with, from left to right."""
    node = _without_reasons(node)
    if isinstance(node, Term) and _is_operation(node):
        for argument in node.args:
            yield from leaves(argument)
    else:
        yield node


def _kinds_in(node: Num) -> set[str]:
    """The kinds of quantity among a formula's leaves."""
    return {leaf.kind if isinstance(leaf, Term | Constant) else "number" for leaf in leaves(node)}


def _expression(node: Num, write_leaf: Callable[[Num], Expression]) -> Expression:
    node = _without_reasons(node)
    if isinstance(node, Term) and _is_operation(node):
        return Apply(node.op, tuple(_expression(argument, write_leaf) for argument in node.args))
    return write_leaf(node)


def _symbol_of(term: Term) -> Atom:
    return Atom(term.symbol, is_symbol=True)


def _true_comparison(test: Term) -> str:
    """The sign that holds. A test a < b that fails is printed as a ≥ b."""
    return test.op if test.value else OPPOSITE[test.op]


def _without_repeats(*parts: Expression) -> tuple[Expression, ...]:
    return tuple(dict.fromkeys(parts))


class Substituter:
    """Writes a named term or a test as a `Step`, which is not yet numbered.

    Where a method takes a `system`, None means the usual unit of each kind of quantity in the
    session's "US" or "SI" units, such as feet for a span and inches for a depth.
    """

    def __init__(self, units: str) -> None:
        self.units = units

    def value(self, term: Term) -> Step:
        """The step "symbol = result"."""
        return Step(term.note, (_symbol_of(term), self._result(term)))

    def briefly(self, term: Term) -> Step:
        """The step with no substitution: a named term's value, or a test in symbols."""
        if term.op not in COMPARISONS:
            return self.value(term)
        return Step("since", (self._test_in_symbols(term),), is_test=True)

    def in_full(self, term: Term) -> Step:
        """The step with its formula and its numbers, unless it was solved for and has none."""
        if term.op == "solved":
            return self.value(term)
        return self._test(term) if term.op in COMPARISONS else self._named_step(term)

    def formula(self, node: Num) -> Expression:
        """A formula in symbols."""

        def write_leaf(leaf: Num) -> Expression:
            if isinstance(leaf, Term):
                return _symbol_of(leaf)
            if isinstance(leaf, Constant):
                return self._quantity(leaf, leaf.kind)
            return pure_number(float(value_of(leaf)))

        return _expression(node, write_leaf)

    def _numbers(self, node: Num, system: CoherentUnits | None, digits: int) -> Expression:
        """A formula with each symbol replaced by its value."""

        def write_leaf(leaf: Num) -> Expression:
            value = float(value_of(leaf))
            if isinstance(leaf, Term | Constant):
                return self._quantity(value, leaf.kind, system, digits)
            return pure_number(value, digits)

        return _expression(node, write_leaf)

    def _quantity(
        self,
        value: float,
        kind: str,
        system: CoherentUnits | None = None,
        digits: int = USUAL_DIGITS,
    ) -> Atom:
        if system is None or not any(KINDS[kind].dimensions):
            number = in_system(value, kind, self.units)
            return Atom(rounded_text(number, digits), KINDS[kind].unit(self.units))
        unit = system.unit(kind)
        return Atom(rounded_text(value / unit.size, digits), unit.name)

    def _result(
        self, term: Term, system: CoherentUnits | None = None, digits: int = USUAL_DIGITS
    ) -> Atom:
        return self._quantity(float(term.value), term.kind, system, digits)

    def _has_mixed_units(self, kinds: set[str]) -> bool:
        usual_units = {KINDS[kind].unit(self.units) for kind in kinds}
        return len(usual_units - {""}) > 1

    def _system_for(self, term: Term) -> CoherentUnits | None:
        """None if a named step's formula holds in the usual units, or else units in which it does."""
        body = term.args[0]
        kinds = {term.kind, *_kinds_in(body)}
        result = evaluate(self._result(term, digits=_EXACT_DIGITS))
        if result:
            calculated = evaluate(self._numbers(body, system=None, digits=_EXACT_DIGITS))
            holds = math.isclose(calculated, result, rel_tol=_UNITS_AGREE)
        else:
            # A result of zero may come out in any units, and so proves nothing.
            holds = not self._has_mixed_units(kinds)
        return None if holds else coherent_units(kinds, self.units)

    def _substitution(self, term: Term, system: CoherentUnits | None) -> Expression:
        """A named step's numbers, with the fewest figures that give each printed result."""
        printed_results = [evaluate(self._result(term, system))]
        exact_in_usual_unit = evaluate(self._result(term, digits=_EXACT_DIGITS))
        if exact_in_usual_unit:
            # The result is printed in its usual unit too, where it is rounded differently.
            exact_in_system = evaluate(self._result(term, system, _EXACT_DIGITS))
            in_usual_unit = evaluate(self._result(term))
            printed_results.append(in_usual_unit * exact_in_system / exact_in_usual_unit)
        for digits in range(USUAL_DIGITS, _EXACT_DIGITS + 1):
            numbers = self._numbers(term.args[0], system, digits)
            calculated = evaluate(numbers)
            if all(
                math.isclose(calculated, printed, rel_tol=_FIGURES_AGREE)
                for printed in printed_results
            ):
                break
        return numbers

    def _named_step(self, term: Term) -> Step:
        body = term.args[0]
        symbol = _symbol_of(term)
        formula = self.formula(body)
        result = self._result(term)
        if not _is_operation(_without_reasons(body)) or not math.isfinite(term.value):
            return Step(term.note, _without_repeats(symbol, formula, result))
        system = self._system_for(term)
        numbers = self._substitution(term, system)
        result_in_system = self._result(term, system)
        return Step(term.note, _without_repeats(symbol, formula, numbers, result_in_system, result))

    def _test_in_symbols(self, test: Term) -> Apply:
        return Apply(_true_comparison(test), tuple(map(self.formula, test.args)))

    def _test(self, test: Term) -> Step:
        """A comparison in symbols, and then with the fewest figures at which it is seen to hold."""
        left, right = test.args
        kinds = _kinds_in(left) | _kinds_in(right)
        system = coherent_units(kinds, self.units) if self._has_mixed_units(kinds) else None
        for digits in range(USUAL_DIGITS, _MOST_DIGITS_OF_A_TEST + 1):
            sides = self._numbers(left, system, digits), self._numbers(right, system, digits)
            numbers = Apply(_true_comparison(test), sides)
            if evaluate(numbers):
                break
        return Step("since", (self._test_in_symbols(test), numbers), is_test=True)
