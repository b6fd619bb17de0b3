"""Round ducts that several tests start from."""

from ductwork_cli.common.loads.cases import Combination

# The changes that close none, one or both of a duct's ends.
CLOSED = [
    {},
    {"duct__right_end": "closed"},
    {"duct__left_end": "closed", "duct__right_end": "closed"},
]

# Every load at once, each with a factor of its own, so that no two can be mistaken for each other.
EVERYTHING = Combination(
    "",
    dead=1.2,
    vacuum=1.4,
    pressure=0.3,
    ash=1.6,
    snow=0.5,
    ice=0.7,
    live=(0.8, 0, 0.6, 0),
    wind_in=(0, 0.9, 0, 0),
    quake=(0, 1.1, 0, -1.1),
)
