"""The two kinds of ring that every duct has."""

from enum import Enum


class RingKind(str, Enum):
    """Each value is the section of the session file that describes that kind of ring."""

    INTERMEDIATE = "stiffeners"  # between the supports
    BEARING = "bearing"  # on a support

    # Keys are built as f"{kind}.sections", and Python versions differ in how they format an Enum.
    def __str__(self) -> str:
        return self.value
