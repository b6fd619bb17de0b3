"""The inputs as numbered lines, with those that were typed apart from those that were assumed."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.report.check_tables import UsedInput, inputs_used
from ductwork_cli.session import Document
from ductwork_cli.session.fields import Quantity
from ductwork_cli.session.list_fields import Four, Several

from .blocks import Block, InputLine, Inputs, Paragraph
from .working.lines import LineWriter

_MOST_LABELLED_ITEMS = 12  # of a list of values


def _values_by_symbol(used: UsedInput) -> dict[str, float]:
    """An input's values, as `checks.tracing` names them: the items of a list are t1, t2 and so on."""
    field = used.field
    if isinstance(field, Several) and isinstance(field.one, Quantity) and field.one.symbol:
        return {
            f"{field.one.symbol}{number}": item
            for number, item in enumerate(used.value, 1)
            if item is not None
        }
    if isinstance(field, Quantity) and field.symbol:
        return {field.symbol: used.value}
    return {}


def symbol_labels(session: Document) -> dict[str, str]:
    """The label of every symbol that a field may give.

    The working needs it for a value that the program chose or derived, and that so is not among
    the inputs.
    """
    any_values = [0.0] * _MOST_LABELLED_ITEMS
    labels = {}
    for key, field in session.FIELDS.items():
        for symbol in _values_by_symbol(UsedInput(key, field, any_values)):
            labels[symbol] = field.label.lower()
    return labels


def _is_default(session: Document, used: UsedInput) -> bool:
    """Whether an input equals its default, or the value that the wizard offers.

    The wizard writes what it assumes into the file, where it would pass for the engineer's choice.
    """
    field = used.field
    offer = field.offer
    if isinstance(offer, tuple):
        us_offer, si_offer = offer
        offer = si_offer if session.context.units == "SI" else us_offer
    usual_answers = [raw for raw in (field.default_for(session.values), offer) if raw is not None]
    return any(field.parse(raw, session.context) == used.value for raw in usual_answers)


def _input_line(session: Document, used: UsedInput, writer: LineWriter) -> InputLine:
    values = _values_by_symbol(used)
    symbol = next(iter(values), "")
    if len(values) > 1:
        symbol += f"–{len(values)}"  # as in t1–4
    shown = used.field.shown(used.value, session.context.units)
    if values and used.key in session.answers and _is_default(session, used):
        shown += " †"
    return InputLine(
        number=writer.input_line(values), label=used.field.label, symbol=symbol, value=shown
    )


def input_blocks(session: Document, writer: LineWriter) -> Iterator[Block]:
    """The tables of inputs and their footnote. They take the first numbers of the `writer`."""
    inputs = list(inputs_used(session))
    groups = {
        "Given in the input file": [used for used in inputs if used.key in session.answers],
        "Assumed by the program": [used for used in inputs if used.key not in session.answers],
    }
    for title, group in groups.items():
        if group:
            yield Inputs(title, [_input_line(session, used, writer) for used in group])
    footnote = "† The same as the program's default, or as the value that its wizard offers."
    if any(isinstance(used.field, Four) for used in inputs):
        footnote += " Four values run top; right; bottom; left, and one value serves all four."
    yield Paragraph(footnote)
