"""The keys of the gas's pressure."""

from __future__ import annotations

from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Quantity


def _gas(label: str, help: str, symbol: str, unsigned: bool = False) -> Quantity:
    return Quantity(
        label, help, "gas pressure", (0, 1000), (0, 100), symbol=symbol, unsigned=unsigned
    )


class PressureKeys(Section):
    operating_vacuum = _gas(
        "Operating vacuum", "Largest suction in normal running; its sign is ignored.", "q_v", True
    )
    operating_pressure = _gas(
        "Operating pressure", "Largest positive pressure in normal running.", "q_p"
    )
    excursion_vacuum = _gas(
        "Excursion vacuum",
        "Brief suction, as after a fuel trip; its sign is ignored.",
        "q_xv",
        True,
    )
    excursion_pressure = _gas(
        "Excursion pressure", "Brief positive pressure, as after a fan control fault.", "q_xp"
    )
