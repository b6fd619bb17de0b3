"""Loads of any duct that are impossible, or unlikely, together."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.session.errors import Problem
from ductwork_cli.session.fields import NONE_WORDS

from .session import DuctSession
from .site import RADER

_CLOSE = 1e-6
_EITHER_WAY = {
    "wind.design_pressure": "wind.gust_speed",
    "snow.design_load": "snow.ground",
    "seismic.acceleration": "seismic.sds",
}


_NEEDS = {
    "wind.design_suction": "wind.design_pressure",
    "seismic.vertical_acceleration": "seismic.acceleration",
}


def site_conflicts(session: DuctSession) -> Iterator[Problem]:
    if session.basis == RADER and session.wind.exposure == "B":
        yield Problem("wind.exposure", "'B' is not a choice. Use C or D.")
    for direct, site in _EITHER_WAY.items():
        if session.values[direct] is not None and session.values[site] is not None:
            yield Problem(site, f"cannot stand beside {direct}, which replaces it. Give one.")
    for key, needed in _NEEDS.items():
        if (
            session.values.get(key) is not None
            and session.answers.get(needed, "none") in NONE_WORDS
        ):
            yield Problem(key, f"needs {needed} too.")


def gas_warnings(session: DuctSession) -> Iterator[Problem]:
    for gas in ("vacuum", "pressure"):
        normal, brief = (session.values[f"pressure.{s}_{gas}"] for s in ("operating", "excursion"))
        if normal and brief and brief < normal * (1 - _CLOSE):
            yield Problem(f"pressure.excursion_{gas}", f"is less than the operating {gas}.")
