"""What decided the rings of one duct is likely to decide those of the next."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ductwork_cli.checks.check import Check
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.rectangular.rules.basis import Basis

_MOST_KEPT = 12


class Precedents:
    """The combinations that have rejected rings, by stage. They only ever reject: a ring that
    survives them is a guess, which still gets the full check. So no result depends on them."""

    def __init__(self) -> None:
        self._names: dict[str, dict[str, None]] = defaultdict(dict)

    def learn(self, stage: str, failed: Iterable[Check]) -> None:
        names = self._names[stage]
        names.update({check.combination: None for check in failed})
        for oldest in list(names)[:-_MOST_KEPT]:
            del names[oldest]

    def cases(self, basis: Basis, stage: str) -> list[Cases]:
        names = self._names[stage]
        rows = (
            (cases, [n for n, one in enumerate(cases) if one.name in names])
            for cases in basis.cases.rings
        )
        return [cases.only(*found) for cases, found in rows if found]


PRECEDENTS = Precedents()  # each process has its own
