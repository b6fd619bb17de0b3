"""A session's basis twice over: on plain numbers for the checks, and on terms for the report."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

from ductwork_cli.checks.tracing import traced_document, traced_shape
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.struts import PIPE_KEYS


class BasisPair:
    """The plain and the traced basis of one session. Each is assembled when it is first needed."""

    def __init__(self, session: Session) -> None:
        self.session = session

    @cached_property
    def plain(self) -> Basis:
        return basis_for(self.session)

    @cached_property
    def traced(self) -> Basis:
        return basis_for(_traced_session(self.session))

    def get(self, traced: bool) -> Basis:
        return self.traced if traced else self.plain

    def with_values(self, changes: Mapping[str, object]) -> BasisPair:
        """The pair for the session with these values. With none it is this pair, caches and all."""
        if not changes:
            return self
        return BasisPair(self.session.with_values(changes))


def _traced_session(session: Session) -> Session:
    """The session with terms for its quantities, and for the properties of its angles and pipes."""
    shapes: dict[str, object] = {}
    shapes["corner_angles"] = [
        traced_shape(angle, f"L{number}") for number, angle in enumerate(session.corner_angles, 1)
    ]
    for key_of_role in PIPE_KEYS.values():
        for role, key in key_of_role.items():
            pipe = session.values[key]
            if pipe:
                initial = role[0]
                shapes[key] = traced_shape(pipe, initial)
    return traced_document(session).with_values(shapes)
