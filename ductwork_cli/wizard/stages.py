"""A stage of the wizard. Each kind of structure has a table of its own."""

from typing import NamedTuple


class Stage(NamedTuple):
    """One numbered part of the wizard. The first asks the inputs, and each other shows a screen."""

    name: str  # as in the `stage` of a field
    title: str
    picks: tuple[str, ...] = ()  # the keys that it settles, in the order in which they are settled
    chapters: tuple[str, ...] = ()  # the groups of checks that belong to it
    programs: tuple[str, ...] = ()  # those of Rader's 1986 programs whose work it does
    modules: tuple[str, ...] = ()  # where that work is done, under the structure's own folder
