"""What decided the rings of one duct is likely to decide those of the next."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ductwork_cli.checks.check import Check
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.rectangular.rules.basis import Basis

_MOST_KEPT = 12  # combinations, for each kind of ring


class Precedents:
    """The names of the combinations that governed earlier ducts' rings, by kind of ring.

    They are used only to reject candidates. A ring that survives them is a guess, which still gets
    the full check, so no result depends on them.
    """

    def __init__(self) -> None:
        self._names: dict[RingKind, list[str]] = defaultdict(list)  # the oldest first

    def learn(self, kind: RingKind, checks: Iterable[Check]) -> None:
        """Remember the combinations of these checks, and forget the oldest if there are too many."""
        names = self._names[kind]
        for check in checks:
            if check.combination not in names:
                names.append(check.combination)
        del names[:-_MOST_KEPT]

    def cases(self, basis: Basis, kind: RingKind) -> list[Cases]:
        """This basis's groups of ring combinations, cut down to those that are remembered."""
        names = self._names[kind]
        groups = []
        for cases in basis.cases.rings:
            rows = [row for row, combination in enumerate(cases) if combination.name in names]
            if rows:
                groups.append(cases.only(*rows))
        return groups


PRECEDENTS = Precedents()  # each process has its own
