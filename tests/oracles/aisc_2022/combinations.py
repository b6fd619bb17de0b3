"""The load combinations of ASCE 7-22, applied to each state of the unit."""

from itertools import product
from typing import NamedTuple

from tests.oracles.aisc_2022.site import earthquake

#         D    L    S    W    E, with Ev down if it is positive
LRFD = (
    (1.4, 0, 0, 0, 0),
    (0.9, 0, 0, 0, 0),
    (1.2, 1.6, 0.3, 0, 0),
    (1.2, 1, 1, 0, 0),
    (1.2, 0, 1, 0.5, 0),
    (1.2, 1, 0.3, 1, 0),
    (0.9, 0, 0, 1, 0),
    (1.2, 1, 0.15, 0, 1),
    (0.9, 0, 0, 0, -1),
)
ASD = (
    (1, 0, 0, 0, 0),
    (1, 1, 0, 0, 0),
    (1, 0, 0.7, 0, 0),
    (1, 0.75, 0.525, 0, 0),
    (1, 0, 0, 0.6, 0),
    (1, 0.75, 0.525, 0.45, 0),
    (0.6, 0, 0, 0.6, 0),
    (1, 0, 0, 0, 0.7),
    (1, 0.75, 0.1, 0, 0.525),
    (0.6, 0, 0, 0, -0.7),
)
SERVICE = ((1, 1, 0.7, 0, 0), (1, 1, 0.7, 0.6, 0), (1, 1, 0.7, 0, 0.7))


class Case(NamedTuple):
    """Load factors; but `gas` is in psf and `quake` in g. Wind and quake are + from the left."""

    condition: str
    state: str
    gas: float
    dead: float
    ash: float
    roof: float
    floor: float
    snow: float
    wind: float
    quake: float
    row: tuple

    @property
    def heat(self):
        return "excursion" if self.condition == "excursion" else "operating"


def is_lrfd(d):
    return d["basis"] == "aisc-2022-lrfd"


def available(d, nominal):
    """Every limit state here has phi = 0.90 and Omega = 1.67."""
    return 0.9 * nominal if is_lrfd(d) else nominal / 1.67


def alpha(d):
    return 1.0 if is_lrfd(d) else 1.6


def cases(d, service=False):
    lrfd = is_lrfd(d)
    live_leads = 1.6 if lrfd else 1.0
    on_gas = d.get("factors.pressure", live_leads)
    on_excursion = d.get("factors.excursion", 1.0 if lrfd else 0.67)
    ash_over_live = d.get("factors.ash", live_leads) / live_leads
    rows = LRFD if lrfd else ASD
    if service:
        rows, on_gas, on_excursion, ash_over_live = SERVICE, 1, 1, 1
    sideways, vertical = earthquake(d)

    states = [(False, "down", 0)]
    for state, sign in (("vacuum", 5.2), ("pressure", -5.2)):
        states.append((False, state, sign * on_gas * d[f"pressure.operating_{state}"]))
        states.append((True, state, sign * on_excursion * d[f"pressure.excursion_{state}"]))

    found = []
    for row, (excursion, state, gas) in product(rows, states):
        dead, live, snow, wind, quake = row
        lateral = bool(wind or quake)
        if excursion and lateral:
            continue
        condition = "excursion" if excursion else "wind_seismic" if lateral else "normal"
        ev = 0 if service else quake * vertical
        ash = live * ash_over_live
        if quake:  # ash does not leave for an earthquake
            ash = (ash or dead) + ev
        floors = (0, 1) if state == "down" else (0,)
        for has_ash, roof, floor, side in product((0, 1), (0, 1), floors, (1, -1)):
            loads = (dead + ev, has_ash * ash, roof * live, floor * live, roof * snow)
            found.append(
                Case(condition, state, gas, *loads, side * wind, side * abs(quake) * sideways, row)
            )
    return list(dict.fromkeys(found))
