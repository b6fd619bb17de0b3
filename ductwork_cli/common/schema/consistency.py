"""Loads of any duct that are impossible, or unlikely, together."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.session.errors import Problem
from ductwork_cli.session.fields import NONE_WORDS

from .session import DuctSession
from .site import RADER

_TOLERANCE = 1e-6  # so that one pressure typed in two units counts as equal

# A load that is given directly, and the site's value that it would otherwise be worked out from.
_REPLACES = {
    "wind.design_pressure": "wind.gust_speed",
    "snow.design_load": "snow.ground",
    "seismic.acceleration": "seismic.sds",
}
# A key, and the one without which it means nothing.
_NEEDS = {
    "wind.design_suction": "wind.design_pressure",
    "seismic.vertical_acceleration": "seismic.acceleration",
}


def site_conflicts(session: DuctSession) -> Iterator[Problem]:
    """The answers on wind, snow and earthquake that cannot stand together."""
    if session.basis == RADER and session.wind.exposure == "B":
        yield Problem("wind.exposure", "'B' is not a choice. Use C or D.")
    for direct, of_site in _REPLACES.items():
        if session.values[direct] is not None and session.values[of_site] is not None:
            yield Problem(of_site, f"cannot stand beside {direct}, which replaces it. Give one.")
    for key, needed in _NEEDS.items():
        is_missing = session.answers.get(needed, "none") in NONE_WORDS
        if is_missing and session.values.get(key) is not None:
            yield Problem(key, f"needs {needed} too.")


def gas_warnings(session: DuctSession) -> Iterator[Problem]:
    """A warning for an excursion that is milder than normal running."""
    for gas in ("vacuum", "pressure"):
        operating = session.values[f"pressure.operating_{gas}"]
        excursion = session.values[f"pressure.excursion_{gas}"]
        if operating and excursion and excursion < operating * (1 - _TOLERANCE):
            yield Problem(f"pressure.excursion_{gas}", f"is less than the operating {gas}.")
