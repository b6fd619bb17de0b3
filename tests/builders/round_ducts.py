"""Round ducts that several tests start from."""

from ductwork_cli.common.loads.cases import Combination

CLOSED = [{}, {"duct__right_end": "closed"}, {"duct__left_end": "closed", "duct__right_end": "closed"}]  # fmt: skip


EVERYTHING = Combination(
    "", dead=1.2, vacuum=1.4, pressure=0.3, ash=1.6, snow=0.5, ice=0.7, live=(0.8, 0, 0.6, 0),
    wind_in=(0, 0.9, 0, 0), quake=(0, 1.1, 0, -1.1),
)  # fmt: skip
