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
    data = ductwork_cli.rate(session).to_dict()
    for name, key in KEYS.items():
        limit, unit = data["limits"][name], name.rpartition("_")[2]
        assert [passes(session, key, f"{limit * f:.8f} {unit}") for f in (0.99, 1, 1.01)] == [
            True,
            True,
            False,
        ], key
        assert data["limited_by"][name]
    for side, limit in data["limits"]["min_thickness_in"].items():
        now = {name: f"{t:.9f} in" for name, t in zip(SIDES, session.plate.thickness, strict=True)}
        trials = (now | {side: f"{limit * f:.8f} in"} for f in (1.01, 0.99))
        assert [passes(session, "plate.thickness", trial) for trial in trials] == [True, False], (
            side
        )
