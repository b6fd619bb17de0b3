"""A stage of the wizard. Each kind of structure has a table of its own."""

from typing import NamedTuple


class Stage(NamedTuple):
    """One numbered part of the wizard. The first asks the inputs, and each other shows a screen."""

    name: str  # as in the `stage` of a field
    title: str
    # The keys that it settles. When one is typed, those after it, here and in the later stages,
    # are chosen again.
    picks: tuple[str, ...] = ()
    chapters: tuple[str, ...] = ()  # the report's chapters whose checks belong to it
    # These two are a guide for the reader. The wizard does not use them.
    programs: tuple[str, ...] = ()  # those of Rader's 1986 programs whose work it does
    modules: tuple[str, ...] = ()  # where that work is done, under the structure's own folder
