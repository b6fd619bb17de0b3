"""Support frames to test."""

from ductwork_cli.session import read
from ductwork_cli.support.result import run as run_support
from ductwork_cli.support.schema import SupportFile
from tests.builders.helpers import changed

# Each table of changes is for `frame`. This one leaves the members and the base to be selected.
SELECTED = {
    "frame__column": None,
    "frame__beam": None,
    "base__anchor_spacing": None,
    "base__thickness": None,
}


# Anchors that are strong enough not to govern.
STRONG = {"base__anchor_tension": "60", "base__anchor_shear": "40"}


POST = {"frame__type": "post", "frame__arm": "3", "frame__height": "12"}


def frame(**changes):
    """The sample, which is the Fermilab note's frame. A change of None removes its key."""
    return changed(read(SupportFile, "support-frame"), changes)


def designed(**changes):
    return run_support(frame(**changes))


# The loads come from a named duct, on its own span.
FROM_DUCT = (
    {
        "duct__session": "current-asd",
        "duct__width": None,
        "duct__height": None,
        "duct__dead_load": None,
        "basis": "aisc-2022-lrfd",
        "run__spans": "47.5",
        "run__left_overhang": None,
        "run__point_loads": None,
        "frame__width": "14",
        "joint__weld": "3/8",
    }
    | SELECTED
    | STRONG
)
