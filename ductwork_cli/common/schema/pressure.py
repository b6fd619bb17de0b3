"""The keys of the gas's pressure."""

from __future__ import annotations

from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Quantity


def _gas(label: str, help: str, symbol: str, unsigned: bool = False) -> Quantity:
    return Quantity(
        label=label,
        help=help,
        kind="gas pressure",
        limits=(0, 1000),
        usual=(0, 100),
        symbol=symbol,
        unsigned=unsigned,
    )


class PressureKeys(Section):
    """The largest suction and pressure of the gas, in normal running and in a brief excursion."""

    operating_vacuum = _gas(
        label="Operating vacuum",
        help="Largest suction in normal running; its sign is ignored.",
        symbol="q_v",
        unsigned=True,
    )
    operating_pressure = _gas(
        label="Operating pressure",
        help="Largest positive pressure in normal running.",
        symbol="q_p",
    )
    excursion_vacuum = _gas(
        label="Excursion vacuum",
        help="Brief suction, as after a fuel trip; its sign is ignored.",
        symbol="q_xv",
        unsigned=True,
    )
    excursion_pressure = _gas(
        label="Excursion pressure",
        help="Brief positive pressure, as after a fan control fault.",
        symbol="q_xp",
    )
