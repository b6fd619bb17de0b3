"""A duct under the loads of one basis."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ductwork_cli.codes.design_method import DesignMethod
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.loads.site import SiteLoads
from ductwork_cli.common.steel.steels import Steels
from ductwork_cli.mechanics.beams.span import SpanActions
from ductwork_cli.mechanics.terms import Num
from ductwork_cli.rectangular.schema import Session

from .load_cases import LoadCases
from .side_loads import SideLoads
from .span_loads import SpanLoads


@dataclass(frozen=True, eq=False)
class LoadedDuct:
    """A session with its steels, its loads and its combinations: all that a rule reads."""

    session: Session
    steel: Steels
    site: SiteLoads[Session]
    loads: SideLoads  # across each side
    span: SpanLoads  # along the whole duct
    cases: LoadCases
    method: Callable[[Cases], DesignMethod]  # for a strength from AISC 360-22, in any basis

    @property
    def lengths(self) -> Sequence[Num]:
        """By side, the inside length of the cross-section."""
        return self.span.lengths

    @property
    def actions(self) -> SpanActions:
        """The moments, shears and reactions of the span under a load along it."""
        return self.span.actions
