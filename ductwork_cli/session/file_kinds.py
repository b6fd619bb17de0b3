"""The one table of the kinds of structure. It holds only names, so that it imports none of them."""

from collections.abc import Collection
from typing import NamedTuple


class VariantOf(NamedTuple):
    """Says that a file of the kind `parent` is of another kind if it has `key`."""

    parent: str
    key: str


class FileKind(NamedTuple):
    """How a kind of file is recognised, and where its code is."""

    marks: frozenset[str]  # sections that only this kind of file has
    command: str  # the command that reads it
    folder: str  # of ductwork_cli, with a structure.py in it
    variant: VariantOf | None = None


DUCT = "duct session"
DEFAULT_FILE = "duct.yaml"

# By the schema's NOUN.
FILE_KINDS = {
    DUCT: FileKind(marks=frozenset({"pressure", "plate"}), command="run", folder="rectangular"),
    "round duct session": FileKind(
        marks=frozenset(),
        command="run",
        folder="round",
        variant=VariantOf(parent=DUCT, key="duct.diameter"),
    ),
    "support frame": FileKind(
        marks=frozenset({"run", "frame"}), command="support", folder="support"
    ),
    "breech opening": FileKind(marks=frozenset({"stack"}), command="breech", folder="breech"),
}


def variants(noun: str) -> dict[str, str]:
    """Return the nouns of a kind's variants, by the key that makes each."""
    nouns_by_key = {}
    for variant_noun, kind in FILE_KINDS.items():
        if kind.variant and kind.variant.parent == noun:
            nouns_by_key[kind.variant.key] = variant_noun
    return nouns_by_key


def _variant_or_itself(noun: str, keys: Collection[str]) -> str:
    for key, variant_noun in variants(noun).items():
        if key in keys:
            return variant_noun
    return noun


def kinds_with(keys: Collection[str], asked: str) -> list[str]:
    """Return the nouns of what a file with these sections and keys may be.

    A file with the marks of no kind is taken for the kind that was `asked` for.
    """
    marked = [noun for noun, kind in FILE_KINDS.items() if not kind.marks.isdisjoint(keys)]
    return [_variant_or_itself(noun, keys) for noun in marked or [asked]]
