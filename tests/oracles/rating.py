"""A rating is right if `run` passes just inside each limit and fails just outside it."""

import ductwork_cli
from tests.builders.helpers import SIDES

KEYS = {
    "operating_vacuum_inwg": "pressure.operating_vacuum",
    "operating_pressure_inwg": "pressure.operating_pressure",
    "excursion_vacuum_inwg": "pressure.excursion_vacuum",
    "excursion_pressure_inwg": "pressure.excursion_pressure",
    "ash_psf": "loads.ash",
}


def passes(session, key, raw):
    return ductwork_cli.run(session.with_answers({key: raw})).ok


def assert_limits_are_tight(session):
    """`run` passes 1% inside each limit, and fails 1% outside it."""
    rating = ductwork_cli.rate(session).to_dict()
    for name, key in KEYS.items():
        limit = rating["limits"][name]
        unit = name.rpartition("_")[2]
        assert passes(session, key, f"{limit * 0.99:.8f} {unit}"), key
        assert passes(session, key, f"{limit:.8f} {unit}"), key
        assert not passes(session, key, f"{limit * 1.01:.8f} {unit}"), key
        assert rating["limited_by"][name]
    plates = {side: f"{t:.9f} in" for side, t in zip(SIDES, session.plate.thickness, strict=True)}
    for side, limit in rating["limits"]["min_thickness_in"].items():
        thicker = plates | {side: f"{limit * 1.01:.8f} in"}
        thinner = plates | {side: f"{limit * 0.99:.8f} in"}
        assert passes(session, "plate.thickness", thicker), side
        assert not passes(session, "plate.thickness", thinner), side
