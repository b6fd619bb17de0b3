"""The keys of a fan near the duct."""

from __future__ import annotations

from ductwork_cli.session.document import Document, Section
from ductwork_cli.session.fields import Quantity, YesNo


def _has_fan(session: Document) -> bool:
    return session.values["vibration.fan_speed"] is not None


class VibrationKeys(Section):
    """The fan's speeds and blades, and the margin that natural frequencies must keep."""

    near_fan = YesNo(
        label="Next to a fan",
        help="In operation it holds plates to half their thickness and stiffeners to span/720.",
        default="no",
    )
    fan_speed = Quantity(
        label="Fan speed",
        help="The highest running speed; none skips the frequency checks.",
        kind="rotation",
        limits=(30, 20000),
        usual=(300, 3600),
        optional=True,
        symbol="N_2",
    )
    least_fan_speed = Quantity(
        label="Least fan speed",
        help="None for a fan of one speed.",
        kind="rotation",
        limits=(10, 20000),
        usual=(100, 3600),
        optional=True,
        symbol="N_1",
        when=_has_fan,
    )
    blades = Quantity(
        label="Fan blades",
        help="Their number.",
        kind="number",
        limits=(2, 100),
        whole=True,
        symbol="n_b",
        when=_has_fan,
    )
    margin = Quantity(
        label="Frequency margin",
        help="From the fan's ranges and from vortex shedding: 0.2 is 20%.",
        kind="number",
        limits=(0.05, 0.6),
        default="0.2",
        symbol="m_f",
        when=lambda session: _has_fan(session) or session.struts.gas_velocity,
    )
