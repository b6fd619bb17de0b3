"""The keys of a fan near the duct."""

from __future__ import annotations

from typing import Any

from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Quantity, YesNo


def _fanned(session: Any) -> bool:
    return session.vibration.fan_speed is not None


# fmt: off
class Vibration(Section):
    near_fan = YesNo(
        "Next to a fan", "In operation it holds plates to half their thickness and stiffeners to "
        "span/720.", default="no")
    fan_speed = Quantity(
        "Fan speed", "The highest running speed; none skips the frequency checks.", "rotation",
        (30, 20000), (300, 3600), optional=True, symbol="N_2")
    least_fan_speed = Quantity(
        "Least fan speed", "None for a fan of one speed.", "rotation", (10, 20000), (100, 3600),
        optional=True, symbol="N_1", when=_fanned)
    blades = Quantity(
        "Fan blades", "Their number.", "number", (2, 100), whole=True, symbol="n_b", when=_fanned)
    margin = Quantity(
        "Frequency margin", "From the fan's ranges and from vortex shedding: 0.2 is 20%.", "number",
        (0.05, 0.6), default="0.2", symbol="m_f",
        when=lambda s: _fanned(s) or s.struts.gas_velocity)



# fmt: on
