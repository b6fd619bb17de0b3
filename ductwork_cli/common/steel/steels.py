"""The yield stress and the modulus of each part's steel, at the gas's temperature.

A `part` is "plate", "stiffeners" or "struts": the section of the session that gives its steel.
"""

from collections.abc import Sequence
from math import inf

import numpy as np

from ductwork_cli.codes.hot_steel import hot_stainless, retention_factors
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.schema.steels import grade_of, is_stainless
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, minimum, solved, value_of, worst

# No allowable stress in normal operation is over this part of yield (it is that of plate bending).
_HIGHEST_ALLOWABLE = 0.75
_SUBSCRIPTS = {"plate": "p", "stiffeners": "s", "struts": "b"}
_ROOM_TEMPERATURE = 68.0  # °F


def cold_steel(session: DuctSession, part: str) -> Steel:
    """A part's steel as the session gives it. Struts have the stiffeners' modulus."""
    E = session.plate.modulus if part == "plate" else session.stiffeners.modulus
    return Steel(session.values[f"{part}.yield"], E)


def hot_steel(session: DuctSession, part: str, excursion: bool, creep: bool = False) -> Steel:
    """A part's steel in operation or in an excursion. With no temperature it is the cold steel.

    With `creep`, the yield stress is capped so that no allowable stress exceeds the session's
    allowable for creep.
    """
    temperature = session.temperature.operating
    if excursion and session.temperature.excursion is not None:
        temperature = session.temperature.excursion
    if temperature is None:
        return cold_steel(session, part)
    table = session.values[f"{part}.hot_table"]
    if table:
        steel = _from_table(table, part, temperature)
    else:
        steel = _from_curves(session, part, temperature)
    if not creep:
        return steel
    capped = minimum(steel.Fy, session.temperature.creep_allowable / _HIGHEST_ALLOWABLE)
    return Steel(let(f"F_y{_SUBSCRIPTS[part]}C", capped, "stress", "capped for creep"), steel.E)


def _from_table(table: Sequence[Sequence[float]], part: str, temperature: Num) -> Steel:
    """The steel by the user's own table, whose rows are a temperature, Fy and E."""
    temperatures, yield_stresses, moduli = zip(*table, strict=True)
    fahrenheit = value_of(temperature)

    def interpolated(symbol: str, column: Sequence[float]) -> Num:
        # Steel that is colder than a room is given no more than it has at room temperature.
        places = [fahrenheit, max(fahrenheit, _ROOM_TEMPERATURE)]
        value = np.interp(places, temperatures, column).min()
        return solved(symbol, value, "stress", "from your table", temperature)

    subscript = _SUBSCRIPTS[part]
    return Steel(
        Fy=interpolated(f"F_y{subscript}T", yield_stresses),
        E=interpolated(f"E_{subscript}T", moduli),
    )


def _from_curves(session: DuctSession, part: str, temperature: Num) -> Steel:
    """The steel by the built-in curves for carbon or stainless steel."""
    cold = cold_steel(session, part)
    if is_stainless(session, part):
        hot = hot_stainless(temperature, cold)
    else:
        strength_factor, stiffness_factor = retention_factors(temperature)
        hot = Steel(strength_factor * cold.Fy, stiffness_factor * cold.E)
    subscript = _SUBSCRIPTS[part]
    return Steel(
        Fy=let(f"F_y{subscript}T", hot.Fy, "stress", "hot yield stress"),
        E=let(f"E_{subscript}T", hot.E, "stress", "hot modulus"),
    )


class Steels:
    """The steels of one duct. Call it for that of a part in a group of combinations."""

    def __init__(self, session: DuctSession) -> None:
        self.session = session
        self._hot_steels: dict[tuple[str, bool, bool], Steel] = {}

    def __call__(self, part: str, cases: Cases, thickness: Num | None = None) -> Steel:
        """The steel of a part as these combinations take it: hot, cold, for creep or softened.

        Some grades have a lower yield stress in a greater `thickness`. If that is left out, it is
        the thickest plate's, or for the stiffeners' steel the thickest corner angle's.
        """
        session = self.session
        Fy, E = self._at_temperature(part, cases)
        if cases.softened and is_stainless(session, part):
            softer = session.factors.stainless_modulus * E
            E = let(f"E_{_SUBSCRIPTS[part]}S", softer, "stress", "for stainless")
        grade = grade_of(session.values, part)
        if grade is None:
            return Steel(Fy, E)
        thickest_at_full_yield = grade.steps[0].thickest
        if thickest_at_full_yield < inf:
            if thickness is None:
                thickness = self._default_thickness(part)
            share = grade.share_at(thickness)
            if np.any(value_of(share) < 1):
                symbol = f"F′_y{_SUBSCRIPTS[part]}"
                Fy = let(symbol, share * Fy, "stress", "lower, for its thickness")
        return Steel(Fy, E)

    def _at_temperature(self, part: str, cases: Cases) -> Steel:
        if cases.cold:
            return cold_steel(self.session, part)
        excursion = cases.condition == "excursion"
        key = (part, excursion, cases.creep)
        if key not in self._hot_steels:
            self._hot_steels[key] = hot_steel(self.session, part, excursion, cases.creep)
        return self._hot_steels[key]

    def _default_thickness(self, part: str) -> Num:
        session = self.session
        if part == "plate":
            # A search has no plate yet. What it finds is checked again, with its own.
            thicknesses = session.plate.thickness or session.optimize.thickness or [0.0]
            return worst(*thicknesses) + session.plate.corrosion_allowance
        # Only a rectangular duct has this key. A round one always says which thickness it means.
        return worst(*(angle.tf for angle in session.values["corner_angles"]))
