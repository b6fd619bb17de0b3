"""The numbered lines of a calculation. Each is written once, and cited wherever it is used.

Each check is traced afresh, so one quantity comes back many times as different objects. A term is
therefore known by what it says. Compared with the lines already written, it may be:

    the same step    Its symbol, formula, value and cited lines all match. It takes that line.
    the same sums    Only the digit of a side differs, and the numbers match. It takes that line,
                     which gains "also Mn3".
    the same form    The formula matches but for the digits of sides, and the numbers differ. It
                     gets a short line, "as [45], with t3 [50]".
    new              It is written out in full.

The second and the third are used only in the brief report.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping
from itertools import count
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.terms import Num, Term, value_of

from .expressions import COMPARISONS, Apply, Atom, Citation, Expression, Step
from .substitution import Substituter, leaves
from .tidying import NAMED, tidied

_SIDE_DIGIT = re.compile(r"(?<=_)(\D*)\d")  # the digit of a side or a corner, in a subscript


def _figures(value: float) -> str:
    """A value to nine figures. Values that agree so far are taken to be the same."""
    return f"{float(value):.9g}"


def _symbol_on_any_side(symbol: str) -> str:
    """The symbol with # for the digit of its side: both M_n1 and M_n3 give M_n#."""
    return _SIDE_DIGIT.sub(r"\1#", symbol)


def _on_any_side(expression: Expression) -> Hashable:
    """A key that is equal for formulas that differ only in the digits of sides."""
    if isinstance(expression, Apply):
        return expression.op, *map(_on_any_side, expression.args)
    return _symbol_on_any_side(expression.text) if expression.is_symbol else expression


def _named_terms_in(formulas: Iterable[Num]) -> Iterator[Term]:
    for formula in formulas:
        yield from (leaf for leaf in leaves(formula) if isinstance(leaf, Term))


def _prerequisites(term: Term) -> tuple[Num, ...]:
    """What must be written before a term, in order. A named step's formula is tidied here."""
    if term.op in ("and", "or"):
        outcome = bool(term.value)
        agreeing = tuple(test for test in term.args if bool(value_of(test)) == outcome)
        needs_all = outcome if term.op == "and" else not outcome
        # One operand is reason enough for a false `and`, or for a true `or`.
        return agreeing if needs_all else agreeing[:1]
    if term.op == "because":
        value, *reasons = term.args
        return (*reasons, value)
    if term.op in NAMED:
        return tuple(map(tidied, term.args))
    return term.args


def _with_value(line: Step, added: Step) -> Step:
    """A line of given values, with one more. A value that two sides share is printed once."""
    values = [line._replace(beside=()), *line.beside]
    symbol, number = added.parts
    for place, value in enumerate(values):
        *symbols, its_number = value.parts
        if _on_any_side(symbols[0]) == _on_any_side(symbol) and its_number == number:
            values[place] = value._replace(parts=(*symbols, symbol, number))
            break
    else:
        values.append(added)
    first, *others = values
    return first._replace(beside=tuple(others))


class _NumberedTerm(NamedTuple):
    """A term with its line. Holding the term stops Python from giving its id to another."""

    term: Term
    line: int


class _SharedLine(NamedTuple):
    """A line that other sides may share, with the very list that its `Step.also` holds.

    The list grows after the step has been handed out, so no step is printed until all are written.
    """

    step: Step
    also: list[str]


class _Passage:
    """The new lines that one check or derivation needs, while they are being written."""

    def __init__(self, results: tuple[Num, ...]) -> None:
        # Given values that are not inputs, by their note: a shape's properties share a line.
        self.givens: dict[str, Step] = {}
        self.steps: list[Step] = []
        formulas = [part for result in results if isinstance(result, Term) for part in result.args]
        # By id: the results, and the terms that they are made of.
        self.never_shortened = {id(term) for term in (*results, *_named_terms_in(formulas))}


class LineWriter:
    """Numbers and writes the lines of one report, and remembers them so that they can be cited.

    `labels` are notes by symbol, for given values that have none. With `brief`, a formula that has
    been worked once is only cited when it is used again.
    """

    def __init__(self, units: str, labels: Mapping[str, str], brief: bool = False) -> None:
        self._substituter = Substituter(units)
        self._labels = labels
        self._brief = brief
        self._line_numbers = count(1)
        self._input_lines: dict[tuple[str, str], int] = {}  # by symbol and value
        self._given_lines: dict[tuple[str, str, str], int] = {}  # by symbol, value and note
        self._by_id: dict[int, _NumberedTerm] = {}
        # The three likenesses of this module's docstring.
        self._same_step: dict[Hashable, int] = {}
        self._same_sums: dict[Hashable, _SharedLine] = {}
        self._same_form: dict[Hashable, Step] = {}

    def input_line(self, values: Mapping[str, float]) -> int:
        """The number for the next line of the table of inputs, which defines these symbols."""
        line = next(self._line_numbers)
        for symbol, value in values.items():
            self._input_lines[symbol, _figures(value)] = line
        return line

    def start_afresh(self) -> None:
        """Has what follows worked in full, even if its formulas stand earlier."""
        self._same_form.clear()

    @np.errstate(all="ignore")
    def steps(self, *terms: Num, are_results: bool = False) -> list[Step]:
        """The lines that these terms need and that are not yet written, in order.

        A result always gets a line of its own, and neither it nor the terms that it is made of are
        shortened.
        """
        passage = _Passage(results=terms if are_results else ())
        for term in terms:  # the members' sizes come first
            self._number_givens(term, passage, searched=set())
        for term in terms:
            self._write_all(term, passage, is_result=are_results)
        return [*passage.givens.values(), *passage.steps]

    def _number_givens(self, node: Num, passage: _Passage, searched: set[int]) -> None:
        """Finds a line for each given value under a node. `searched` holds named steps, by id."""
        if not isinstance(node, Term) or id(node) in self._by_id:
            return
        if node.op == "given":
            self._by_id[id(node)] = _NumberedTerm(node, self._line_of_given(node, passage))
            return
        if node.op in NAMED:
            if id(node) in searched:
                return
            searched.add(id(node))
        for prerequisite in _prerequisites(node):
            self._number_givens(prerequisite, passage, searched)

    def _line_of_given(self, given: Term, passage: _Passage) -> int:
        """Its line among the inputs, or else a line that it shares with those of the same note."""
        value = _figures(given.value)
        if not given.note and (given.symbol, value) in self._input_lines:
            return self._input_lines[given.symbol, value]
        key = given.symbol, value, given.note
        if key not in self._given_lines:
            note = given.note or self._labels.get(given.symbol, "")
            step = self._substituter.value(given)._replace(note=note)
            if note in passage.givens:
                passage.givens[note] = _with_value(passage.givens[note], step)
            else:
                passage.givens[note] = step._replace(number=next(self._line_numbers))
            self._given_lines[key] = passage.givens[note].number
        return self._given_lines[key]

    def _write_all(self, node: Num, passage: _Passage, is_result: bool = False) -> None:
        """Finds a line for each named step and test under a node, and then for the node itself."""
        if not isinstance(node, Term) or id(node) in self._by_id:
            return
        prerequisites = _prerequisites(node)
        for prerequisite in prerequisites:
            self._write_all(prerequisite, passage)
        if node.op in NAMED or node.op in COMPARISONS:
            tidy = Term(node.op, prerequisites, node.value, node.symbol, node.kind, node.note)
            may_shorten = self._brief and id(node) not in passage.never_shortened
            line = self._line_of(tidy, passage, may_reuse=not is_result, may_shorten=may_shorten)
            self._by_id[id(node)] = _NumberedTerm(node, line)

    def _line_of(self, term: Term, passage: _Passage, *, may_reuse: bool, may_shorten: bool) -> int:
        """The line of a tidied step or test whose symbols all have lines. It is written if new."""
        named_terms = list(_named_terms_in(term.args))
        uses = self._citations_of(named_terms)
        # What was solved for has no formula: its arguments only lead up to it.
        formulas = () if term.op == "solved" else tuple(map(self._substituter.formula, term.args))
        value = _figures(term.value)

        step_key = term.op, term.symbol, value, formulas, uses
        if may_reuse and step_key in self._same_step:
            return self._same_step[step_key]
        if _is_solved_with_last_step(term, uses, passage):
            self._same_step[step_key] = self._add_to_last_step(term, passage)
            return self._same_step[step_key]

        form_key = _form_of(term, formulas)
        operands = tuple(_figures(named.value) for named in named_terms) if formulas else uses
        sums_key = form_key, value, operands
        if may_shorten and sums_key in self._same_sums:
            return _share(self._same_sums[sums_key], term.symbol)

        if may_shorten and formulas and form_key in self._same_form:
            step = self._repeat(term, uses, model=self._same_form[form_key])
        else:
            step = self._substituter.in_full(term)._replace(uses=uses)
        also: list[str] = []
        step = step._replace(number=next(self._line_numbers), also=also)
        passage.steps.append(step)
        self._same_step[step_key] = step.number
        self._same_sums.setdefault(sums_key, _SharedLine(step, also))
        self._same_form.setdefault(form_key, step)
        return step.number

    def _citations_of(self, named_terms: Iterable[Term]) -> tuple[Citation, ...]:
        cited = (Citation(term.symbol, self._by_id[id(term)].line) for term in named_terms)
        return tuple(dict.fromkeys(cited))

    def _add_to_last_step(self, term: Term, passage: _Passage) -> int:
        last = passage.steps[-1]
        passage.steps[-1] = last._replace(beside=(*last.beside, self._substituter.value(term)))
        return last.number

    def _repeat(self, term: Term, uses: tuple[Citation, ...], model: Step) -> Step:
        """A short step that refers to the formula of `model`, and cites only what differs."""
        step = self._substituter.briefly(term)
        if not step.is_test:  # a test still prints its symbols, and so cites them all
            uses = tuple(citation for citation in uses if citation not in model.uses)
        return step._replace(like=model.number, uses=uses)


def _form_of(term: Term, formulas: tuple[Expression, ...]) -> Hashable:
    """A key that is equal for the same step on any side. A test's outcome is part of it."""
    symbol = _symbol_on_any_side(term.symbol)
    return term.op, symbol, term.note, bool(term.value), *map(_on_any_side, formulas)


def _is_solved_with_last_step(term: Term, uses: tuple[Citation, ...], passage: _Passage) -> bool:
    """Whether a term is one more unknown of the equations on the line before."""
    if term.op != "solved" or term.note or not passage.steps:
        return False
    return passage.steps[-1].uses == uses


def _share(line: _SharedLine, symbol: str) -> int:
    """Notes that a line holds for this symbol too, and gives its number."""
    its_symbol = line.step.parts[0]
    if symbol and Atom(symbol, is_symbol=True) != its_symbol and symbol not in line.also:
        line.also.append(symbol)
    return line.step.number


def citations(step: Step) -> str:
    """The words after a step that say where its symbols are defined, such as "Fy [3] d, tw [9]"."""
    symbols_by_line: dict[int, list[str]] = {}
    for symbol, line in step.uses:
        symbols_by_line.setdefault(line, []).append(symbol.replace("_", ""))
    words = " ".join(
        f"{', '.join(symbols)}\u00a0[{line}]" for line, symbols in symbols_by_line.items()
    )
    if step.like and not step.is_test:
        model = f"as\u00a0[{step.like}]"
        words = f"{model}, with {words}" if words else model
    if step.also:
        words += f"; also {', '.join(step.also).replace('_', '')}"
    return words
