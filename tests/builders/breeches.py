"""Breech openings to test."""

from ductwork_cli.breech.schema import BreechFile
from ductwork_cli.session import read
from tests.builders.helpers import changed


def opening(**changes):
    """The sample, which is Troitsky's example 1. A change of None removes its key."""
    return changed(read(BreechFile, "stack-breech"), changes)


# All the answers for a small stack.
STACK = {
    "basis": "aisc-2022-asd",
    "stack.radius": "36 in",
    "stack.wall": "3/8 in",
    "stack.axial_load": "20 kip",
    "stack.wind_moment": "300 kip-ft",
    "stack.knock_down": "0.3",
    "opening.width": "30 in",
    "opening.height": "48 in",
}
