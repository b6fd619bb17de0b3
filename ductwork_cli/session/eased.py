"""Our own defaults that a session has changed to the less safe side."""

from __future__ import annotations

from collections.abc import Iterator

from .document import Document
from .errors import Problem
from .fields import Context, Field

# The shares by which a value may miss its default unremarked.
_ROUNDING = 0.01  # the SI values that the wizard offers are rounded: 1.9 kPa for 40 psf
_ROUNDING_OF_PURE_NUMBER = 1e-9


def _allowed_share(field: Field[object]) -> float:
    is_pure_number = getattr(field, "kind", "") == "number"
    return _ROUNDING_OF_PURE_NUMBER if is_pure_number else _ROUNDING


def eased_defaults(session: Document) -> Iterator[Problem]:
    """Yield a warning for each answer that is on the less safe side of its default.

    The keys are those in the schema's `SAFER_IF_HIGHER` and `SAFER_IF_LOWER`.
    """
    units = session.context.units
    for key in (*session.SAFER_IF_HIGHER, *session.SAFER_IF_LOWER):
        if key not in session.answers:
            continue
        field = session.FIELDS[key]
        value = session.values[key]
        if value is None or not field.applies(session):
            continue
        default = field.parse(field.default_for(session.values), Context())
        if key in session.SAFER_IF_LOWER:
            direction = "above"
            eased_by = value - default
        else:
            direction = "below"
            eased_by = default - value
        if eased_by > default * _allowed_share(field):
            given = field.shown(value, units)
            usual = field.shown(default, units)
            yield Problem(key, f"{given} is {direction} the default of {usual}, and less safe.")
