"""Yield stress and modulus at the gas's temperature."""

from math import inf

import numpy as np

from ductwork_cli.codes.hot_steel import hot_stainless, retained
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.schema.steels import grade_of, is_stainless
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, minimum, solved, value_of, worst

# No allowable stress in normal operation is over this part of yield (it is that of plate bending).
_HIGHEST_ALLOWABLE = 0.75
_MARKS = {"plate": "p", "stiffeners": "s", "struts": "b"}
_ROOM = 68.0  # °F; colder steel is given no more than it has here


def hot_steel(session: DuctSession, part: str, excursion: bool, creep: bool = False) -> Steel:
    """Of the plate, stiffeners or struts. With no temperature, the values are used as given."""
    Fy, E = cold_steel(session, part)
    given, mark = session.temperature, f"{_MARKS[part]}T"
    temperature = given.excursion if excursion and given.excursion is not None else given.operating
    if temperature is None:
        return Steel(Fy, E)
    if table := session.values[f"{part}.hot_table"]:
        temperatures, *columns = zip(*table, strict=True)
        at = value_of(temperature)
        Fy, E = (
            solved(
                symbol,
                np.interp([at, max(at, _ROOM)], temperatures, column).min(),
                "stress",
                "from your table",
                temperature,
            )
            for symbol, column in zip((f"F_y{mark}", f"E_{mark}"), columns, strict=True)
        )
    else:
        if is_stainless(session, part):
            Fy, E = hot_stainless(temperature, Steel(Fy, E))
        else:
            strength, stiffness = retained(temperature)
            Fy, E = strength * Fy, stiffness * E
        Fy = let(f"F_y{mark}", Fy, "stress", "hot yield stress")
        E = let(f"E_{mark}", E, "stress", "hot modulus")
    if creep:
        capped = minimum(Fy, given.creep_allowable / _HIGHEST_ALLOWABLE)
        Fy = let(f"F_y{_MARKS[part]}C", capped, "stress", "capped for creep")
    return Steel(Fy, E)


def cold_steel(session: DuctSession, part: str) -> Steel:
    E = session.plate.modulus if part == "plate" else session.stiffeners.modulus
    return Steel(session.values[f"{part}.yield"], E)


class Steels:
    """Call it with a part (plate, stiffeners or struts) and the combinations in hand.

    A grade's yield stress falls with `thickness`. Left out, that is the thickest plate's, or for
    the stiffeners' steel the thickest corner angle's.
    """

    def __init__(self, session: DuctSession) -> None:
        self.session = session
        self._hot: dict[tuple[str, bool, bool], Steel] = {}

    def __call__(self, part: str, cases: Cases, thickness: Num | None = None) -> Steel:
        session, (Fy, E) = self.session, self._of_thin(part, cases)
        if cases.softened and is_stainless(session, part):
            E = let(
                f"E_{_MARKS[part]}S",
                session.factors.stainless_modulus * E,
                "stress",
                "for stainless",
            )
        grade = grade_of(session.values, part)
        if grade and grade.steps[0][0] < inf:
            share = grade.share_at(self._thickest(part) if thickness is None else thickness)
            if np.any(value_of(share) < 1):
                Fy = let(f"F′_y{_MARKS[part]}", share * Fy, "stress", "lower, for its thickness")
        return Steel(Fy, E)

    def _thickest(self, part: str) -> Num:
        plate = self.session.plate
        if part == "plate":
            # A search has no plate yet. What it finds is checked again, with its own.
            return (
                worst(*plate.thickness or self.session.optimize.thickness or [0.0])
                + plate.corrosion_allowance
            )
        return worst(*(angle.tf for angle in self.session.values["corner_angles"]))

    def _of_thin(self, part: str, cases: Cases) -> Steel:
        if cases.cold:
            return cold_steel(self.session, part)
        if (key := (part, cases.condition == "excursion", cases.creep)) not in self._hot:
            self._hot[key] = hot_steel(self.session, *key)
        return self._hot[key]
