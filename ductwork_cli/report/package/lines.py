"""The numbered lines of a calculation. Each is written once, and cited wherever it is used."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import count

import numpy as np

from ductwork_cli.mechanics.terms import Term, value_of

from .tidying import NAMED, Node, tidied
from .working import OPPOSITE, Apply, Atom, Expression, Step, Substituter, leaves

_SIDE = re.compile(r"(?<=_)(\D*)\d")  # the digit of a side or a corner, in a subscript
_FIGURES = ".9g"


def _form(expression: Expression) -> object:
    """The same for a formula on any side."""
    if isinstance(expression, Apply):
        return expression.op, *map(_form, expression.args)
    return _SIDE.sub(r"\1#", expression.text) if expression.is_symbol else expression


def _symbols(terms: Iterable[Node]) -> Iterator[Term]:
    return (leaf for term in terms for leaf in leaves(term) if isinstance(leaf, Term))


def _joined(line: Step, more: Step) -> Step:
    """One more value on a line. A property that two sides share is given once."""
    values, (symbol, value) = [line._replace(beside=()), *line.beside], more.parts
    for n, one in enumerate(values):
        if (_form(one.parts[0]), one.parts[-1]) == (_form(symbol), value):
            values[n] = one._replace(parts=(*one.parts[:-1], symbol, value))
            break
    else:
        values.append(more)
    return values[0]._replace(beside=tuple(values[1:]))


class Writer:
    """With `brief`, a formula that has been worked once is only cited when it is used again."""

    def __init__(self, units: str, labels: Mapping[str, str], brief: bool = False) -> None:
        self._substituter, self._labels, self._brief = Substituter(units), labels, brief
        self._numbers = count(1)
        self._inputs: dict[tuple[str, str], int] = {}
        self._written: dict[object, int] = {}
        self._met: dict[int, tuple[Term, int]] = {}  # by id; holding the term keeps its id its own
        self._models: dict[object, Step] = {}
        self._alike: dict[object, tuple[Step, list[str]]] = {}
        self._data: dict[str, Step] = {}
        self._found: list[Step] = []
        self._spelt_out: set[int] = set()

    def input_line(self, values: Mapping[str, float]) -> int:
        """Numbers a line of the table of inputs, which defines these symbols."""
        number = next(self._numbers)
        self._inputs |= {(symbol, f"{x:{_FIGURES}}"): number for symbol, x in values.items()}
        return number

    def start_afresh(self) -> None:
        """What follows is worked in full, even if its formulas stand earlier."""
        self._models.clear()

    @np.errstate(all="ignore")
    def steps(self, *terms: Node, last: bool = False) -> list[Step]:
        """With `last`, the terms are results: they and their own terms are never cut short."""
        self._data, self._found = {}, []
        self._spelt_out = set()
        if last:
            own = _symbols(argument for term in terms for argument in term.args)
            self._spelt_out = set(map(id, (*terms, *own)))
        for term in terms:  # the members' sizes first
            self._look_up(term, set())
        for term in terms:
            self._visit(term, last)
        return [*self._data.values(), *self._found]

    def _parts(self, term: Term) -> tuple[Node, ...]:
        if term.op in ("and", "or"):
            # One operand is reason enough for a false `and`, or for a true `or`.
            deciding = tuple(a for a in term.args if bool(value_of(a)) == bool(term.value))
            return deciding if bool(term.value) == (term.op == "and") else deciding[:1]
        if term.op == "because":
            return (*term.args[1:], term.args[0])
        return tuple(map(tidied, term.args)) if term.op in NAMED else term.args

    def _look_up(self, term: Node, seen: set[int]) -> None:
        if not isinstance(term, Term) or id(term) in self._met:
            return
        if term.op == "given":
            self._met[id(term)] = term, self._given(term)
        elif term.op not in NAMED or id(term) not in seen:
            seen |= {id(term)} if term.op in NAMED else set()
            for part in self._parts(term):
                self._look_up(part, seen)

    def _given(self, term: Term) -> int:
        """The properties of one shape share a line."""
        value = f"{float(term.value):{_FIGURES}}"
        if not term.note and (term.symbol, value) in self._inputs:
            return self._inputs[term.symbol, value]
        if (key := (term.symbol, value, term.note)) not in self._written:
            note = term.note or self._labels.get(term.symbol, "")
            step = self._substituter.value(term)._replace(note=note)
            if first := self._data.get(note):
                self._data[note] = _joined(first, step)
            else:
                self._data[note] = step._replace(number=next(self._numbers))
            self._written[key] = self._data[note].number
        return self._written[key]

    def _visit(self, term: Node, again: bool = False) -> None:
        if not isinstance(term, Term) or id(term) in self._met:
            return
        parts = self._parts(term)
        for part in parts:
            self._visit(part)
        if term.op in NAMED or term.op in OPPOSITE:
            tidy = Term(term.op, parts, term.value, term.symbol, term.kind, term.note)
            self._met[id(term)] = term, self._write(tidy, again, id(term) in self._spelt_out)

    def _write(self, term: Term, again: bool, spelt_out: bool) -> int:
        uses = tuple(dict.fromkeys((x.symbol, self._met[id(x)][1]) for x in _symbols(term.args)))
        formulas = () if term.op == "solved" else tuple(map(self._substituter.formula, term.args))
        key = term.op, term.symbol, f"{float(term.value):{_FIGURES}}", formulas, uses
        if key in self._written and not again:
            return self._written[key]
        before = self._found[-1] if self._found else None
        if term.op == "solved" and not term.note and before and before.uses == uses:
            # Another unknown of the same equations.
            beside = (*before.beside, self._substituter.value(term))
            self._found[-1], self._written[key] = before._replace(beside=beside), before.number
            return before.number
        name = _form(Atom(term.symbol, is_symbol=True))
        form = term.op, name, term.note, bool(term.value), *map(_form, formulas)
        inputs = tuple(f"{float(x.value):{_FIGURES}}" for x in _symbols(term.args))
        numbers = form, key[2], inputs if formulas else uses
        if self._brief and numbers in self._alike and not spelt_out:
            twin, also = self._alike[numbers]
            if term.symbol and Atom(term.symbol, is_symbol=True) != twin.parts[0]:
                also += {term.symbol} - set(also)
            return twin.number
        model = self._models.get(form) if self._brief and formulas and not spelt_out else None
        if model:
            step = self._substituter.briefly(term)._replace(like=model.number)
            uses = uses if step.test else tuple(one for one in uses if one not in model.uses)
        else:
            step = self._substituter.in_full(term)
        also = []  # filled as the other sides are met
        self._found.append(step := step._replace(number=next(self._numbers), uses=uses, also=also))
        self._alike.setdefault(numbers, (step, also))
        self._models.setdefault(form, step)
        self._written[key] = step.number
        return step.number


def citations(step: Step) -> str:
    """Where its symbols are defined. Those of one line stand together."""
    lines: dict[int, list[str]] = {}
    for symbol, number in step.uses:
        lines.setdefault(number, []).append(symbol.replace("_", ""))
    cited = " ".join(f"{', '.join(names)}\u00a0[{number}]" for number, names in lines.items())
    if step.like and not step.test:
        cited = f"as\u00a0[{step.like}]" + (cited and f", with {cited}")
    return cited + f"; also {', '.join(step.also).replace('_', '')}" * bool(step.also)
