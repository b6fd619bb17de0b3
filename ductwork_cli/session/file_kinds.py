"""The one table of the kinds of structure. It holds only names, so that it imports none of them."""

from collections.abc import Collection
from typing import NamedTuple


class FileKind(NamedTuple):
    marks: frozenset[str]  # sections that only this kind of file has
    command: str  # that reads it
    folder: str  # of ductwork_cli, with a structure.py in it
    variant: tuple[str, str] | None = None  # of that kind, when its file has this key


DUCT = "duct session"

# By the schema's NOUN.
FILE_KINDS = {
    DUCT: FileKind(frozenset({"pressure", "plate"}), "run", "rectangular"),
    "round duct session": FileKind(frozenset(), "run", "round", (DUCT, "duct.diameter")),
    "support frame": FileKind(frozenset({"run", "frame"}), "support", "support"),
    "breech opening": FileKind(frozenset({"stack"}), "breech", "breech"),
}


def variants(noun: str) -> dict[str, str]:
    """The nouns of the variants of a kind, by the key that makes each."""
    every = ((kind.variant, name) for name, kind in FILE_KINDS.items() if kind.variant)
    return {key: name for (parent, key), name in every if parent == noun}


def kinds_with(keys: Collection[str], asked: str) -> list[str]:
    """What a file with these sections and keys may be. With no mark, it is what was `asked` for."""
    marked = [noun for noun, kind in FILE_KINDS.items() if not kind.marks.isdisjoint(keys)]
    return [
        next((name for key, name in variants(noun).items() if key in keys), noun)
        for noun in marked or [asked]
    ]


DEFAULT_FILE = "duct.yaml"
