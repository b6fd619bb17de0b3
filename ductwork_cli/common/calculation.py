"""What every designed duct has, whatever its cross-section."""

from dataclasses import dataclass

from ductwork_cli.checks.calculation import Calculation

from .schema.session import DuctSession


@dataclass(frozen=True)
class DuctCalculation(Calculation):
    """The result of designing a duct, rectangular or round."""

    session: DuctSession
