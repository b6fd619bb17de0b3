"""Turning inputs into terms, so that the rules write out their own working."""

from typing import Any, NamedTuple, TypeVar

from ductwork_cli.mechanics.terms import Term, given
from ductwork_cli.session import Document
from ductwork_cli.session.fields import Field, Quantity
from ductwork_cli.session.list_fields import Several
from ductwork_cli.shapes import Shape

from .limit import Limit

D = TypeVar("D", bound=Document)


class ShapeProperty(NamedTuple):
    """How a property of a shape appears in a working."""

    symbol: str  # the subscript follows the underscore
    kind: str  # of quantity


# By the name of the attribute of `Shape`.
PROPERTIES = {
    "weight": ShapeProperty("g_", "line load"),
    "area": ShapeProperty("A_", "area"),
    "d": ShapeProperty("d_", "size"),
    "bf": ShapeProperty("b_f", "size"),
    "tw": ShapeProperty("t_w", "size"),
    "tf": ShapeProperty("t_f", "size"),
    "k": ShapeProperty("k_", "size"),
    "y": ShapeProperty("y_", "size"),
    "Ix": ShapeProperty("I_x", "inertia"),
    "Zx": ShapeProperty("Z_x", "section modulus"),
    "Iy": ShapeProperty("I_y", "inertia"),
    "J": ShapeProperty("J_", "inertia"),
    "Cw": ShapeProperty("C_w", "warping"),
}


def traced_shape(shape: Shape, mark: str) -> Shape:
    """Return the shape with a term for each property. `mark` ends each symbol's subscript."""
    terms: dict[str, Any] = {}  # they stand in for the floats of a `Shape`
    for name, (symbol, kind) in PROPERTIES.items():
        terms[name] = given(symbol + mark, getattr(shape, name), kind=kind, note=shape.name)
    return shape._replace(**terms)


def _traced_value(field: Field[Any], value: Any, mark: str = "") -> Any:
    """Return a field's value as a term if the field has a symbol, and otherwise as it is."""
    if value is None:
        return None
    if isinstance(field, Several):
        return tuple(
            _traced_value(field.one, item, mark=str(number)) for number, item in enumerate(value, 1)
        )
    if isinstance(field, Quantity) and field.symbol:
        return given(field.symbol + mark, value, field.kind)
    return value


def traced_document(document: D) -> D:
    """Return a copy of the document in which each quantity that has a symbol is a term."""
    terms = {
        key: _traced_value(document.FIELDS[key], value) for key, value in document.values.items()
    }
    return document.with_values(terms)


def named_steps(limit: Limit) -> dict[str, Term]:
    """Return the steps that `let` named in a traced limit, by their symbols.

    The formula is searched breadth first, so of two steps with one symbol, the one nearer to the
    result is kept.
    """
    steps: dict[str, Term] = {}
    visited: set[int] = set()
    queue = [limit.demand, limit.capacity]
    for term in queue:  # which grows as it is read
        if not isinstance(term, Term) or id(term) in visited:
            continue
        visited.add(id(term))
        queue.extend(term.args)
        if term.op == "let":
            steps.setdefault(term.symbol, term)
    return steps
