"""A formula as an engineer would write it: without the terms that add nothing.

A formula is a tree. Its nodes are terms, constants with a unit, and bare numbers. A `because` term
stands for its first argument; the others are its reasons, which are the tests and steps that must
be written out before it.
"""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.mechanics.terms import Constant, Num, Term, value_of

NAMED = ("given", "let", "solved")  # the operations whose terms have a symbol and a line
_NEGLIGIBLE = 1e-5  # of a sum: well under the last of its four figures


def _operands(term: Term) -> tuple[Num, ...]:
    """The arguments that make a term's value, which are all but its reasons."""
    return term.args[:1] if term.op == "because" else term.args


def _without_minus(node: Num) -> Num | None:
    """The node without its leading minus sign, or None if it has none."""
    if not isinstance(node, Term):
        return -node if node < 0 and not isinstance(node, Constant) else None
    if node.op == "neg":
        return node.args[0]
    if node.op in ("*", "/"):
        first, second = node.args
        unsigned_first = _without_minus(first)
        if unsigned_first is not None:
            return Term(node.op, (unsigned_first, second), -node.value)
    return None


def _reasons(node: Num) -> Iterator[Num]:
    """The tests within a node that is dropped. A checker needs them, to see why it adds nothing."""
    if not isinstance(node, Term):
        return
    is_named_zero = node.op == "let" and not node.value
    if node.op in NAMED and not is_named_zero:
        return
    if node.op == "because":
        yield from node.args[1:]
    for operand in _operands(node):
        yield from _reasons(operand)


def _with_reasons_of(kept: Num, dropped: Num) -> Num:
    reasons = tuple(_reasons(dropped))
    return Term("because", (kept, *reasons), value_of(kept)) if reasons else kept


def _is_pure_number(node: Num) -> bool:
    """Whether it is printed with no symbol and no unit."""
    if isinstance(node, Term):
        return node.op not in NAMED and all(map(_is_pure_number, _operands(node)))
    return not isinstance(node, Constant)


def _tidied_sum(term: Term, first: Num, second: Num) -> Num:
    """A sum or a difference without a negligible operand, and with a + −b as a − b."""
    is_sum = term.op == "+"
    negligible = _NEGLIGIBLE * abs(term.value)
    if abs(value_of(second)) <= negligible:
        return _with_reasons_of(first, dropped=second)
    if abs(value_of(first)) <= negligible:
        return _with_reasons_of(second if is_sum else -second, dropped=first)
    unsigned_second = _without_minus(second)
    if unsigned_second is not None:
        return Term("-" if is_sum else "+", (first, unsigned_second), term.value)
    return Term(term.op, (first, second), term.value)


def _flattened(op: str, arguments: tuple[Num, ...]) -> tuple[Num, ...]:
    """The arguments of min(a, min(b, c)) as those of min(a, b, c), and likewise for max."""
    flat: list[Num] = []
    for argument in arguments:
        if isinstance(argument, Term) and argument.op == op:
            flat += argument.args
        else:
            flat.append(argument)
    return tuple(flat)


def tidied(node: Num) -> Num:
    """A formula without its negligible terms, factors of one, double signs and nested extremes.

    The named steps within it are left as they are: each is tidied when its own line is written.
    """
    if not isinstance(node, Term) or node.op in NAMED:
        return node
    arguments = tuple(map(tidied, node.args))
    if node.op in ("+", "-"):
        return _tidied_sum(node, *arguments)
    if node.op == "*":
        first, second = arguments
        if value_of(second) == 1 and _is_pure_number(second):
            return _with_reasons_of(first, dropped=second)
    if node.op in ("min", "max"):
        arguments = _flattened(node.op, arguments)
    return Term(node.op, arguments, node.value)
