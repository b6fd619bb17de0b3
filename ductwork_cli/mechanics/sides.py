"""The four sides of a cross-section."""

from enum import IntEnum


class Side(IntEnum):
    """Clockwise from the top. A side is also the index into anything that is listed by side."""

    TOP = 0
    RIGHT = 1
    BOTTOM = 2
    LEFT = 3


TOP = Side.TOP
RIGHT = Side.RIGHT
BOTTOM = Side.BOTTOM
LEFT = Side.LEFT
# The upright sides, which carry the shear when the duct spans as a girder.
WEBS = (RIGHT, LEFT)


def opposite(side: Side) -> Side:
    return (BOTTOM, LEFT, TOP, RIGHT)[side]


def next_side(side: Side) -> Side:
    """The neighbour going clockwise."""
    return (RIGHT, BOTTOM, LEFT, TOP)[side]


def previous_side(side: Side) -> Side:
    """The neighbour going anticlockwise."""
    return (LEFT, TOP, RIGHT, BOTTOM)[side]
