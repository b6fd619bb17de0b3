"""From a file, or a sample's name, to a checked document.

The bytes are decoded (text_files.py) and parsed into a tree (yaml_tree.py). Here the tree is
flattened into answers by dotted key, which the schema parses, and each fault is given its line.
"""

from __future__ import annotations

import os
import re
from collections.abc import Collection
from pathlib import Path
from typing import Any, TypeVar

from ductwork_cli.session.document import FORMAT, Document, unknown_key
from ductwork_cli.session.errors import (
    MOST_PROBLEMS_SHOWN,
    InputError,
    Problem,
    did_you_mean,
    either,
    printable,
    quoted,
)
from ductwork_cli.session.fields import NONE_WORDS, Field, Quantity, Raw, Text
from ductwork_cli.session.file_kinds import FILE_KINDS, kinds_with
from ductwork_cli.session.list_fields import Four, Rows, Several
from ductwork_cli.session.quantities import has_unit
from ductwork_cli.session.text_files import decode, read_bytes
from ductwork_cli.shapes.catalogue import bundled_folder

from .yaml_tree import MOST_BYTES, Node, parse_tree

D = TypeVar("D", bound=Document)

# A point that can only be a decimal one, as in 12.5 or 0.3125. That of 1.250 might part thousands.
_SURE_DECIMAL_POINT = r"\.(\d\d?|\d{4,})\b"
# A comment that was probably meant as text, as in `title: Boiler #2` or `title: Unit # 3`.
_ACCIDENTAL_COMMENT = r"#(\w| *\d)"


class OtherKind(InputError):
    """A file of another kind than the one asked for. `noun` says which."""

    def __init__(self, noun: str, wanted: str, source: str) -> None:
        self.noun = noun
        super().__init__(
            f"is a {noun}, not a {wanted}. Use `ductwork {FILE_KINDS[noun].command}`.", source
        )


def samples(ending: str = ".yaml") -> dict[str, Path]:
    """Return the bundled samples that have this ending, by name."""
    folder = bundled_folder("samples")
    return {path.stem: path for path in sorted(folder.glob(f"*{ending}"))}


def locate(name: str | os.PathLike[str], ending: str = ".yaml") -> Path:
    """Return the file of that name, or else the sample of that name, or raise InputError."""
    path = Path(name)
    if os.path.exists(path):
        return path
    # A sample's table of shapes is no input in its own right.
    known = {
        stem: sample for stem, sample in samples(ending).items() if not stem.endswith("-shapes")
    }
    stem = str(name).removesuffix(ending)
    if stem in known:
        return known[stem]
    hint = did_you_mean(str(name), known) or f" The samples are {either(known, 'and')}."
    raise InputError(f"no such file or sample.{hint}", str(name))


def _commas_surely_part_values(field: Field[Any], node: Node) -> bool:
    """Return whether a list such as [12,5,12,5] can hold no decimal comma, for this field."""
    item_field = field.one if isinstance(field, Several) else field
    if not isinstance(item_field, Quantity | Rows):
        return True
    if isinstance(item_field, Quantity) and item_field.whole:
        return True
    if not node.has_no_spaces:  # in [12,5, 14] the writer spaces values, so 12,5 may be one
        return False

    # With no spaces to go by, only the count, or the kind of number, can settle it.
    items = [str(item.value) for item in node.value]
    if isinstance(field, Four) and len(items) == 4:
        all_or_none_have_units = len({has_unit(item) for item in items}) == 1
        if all_or_none_have_units:
            return True
    if isinstance(item_field, Rows) and len(items) == len(item_field.columns):
        return True
    return any(re.search(_SURE_DECIMAL_POINT, item) for item in items)


def _ambiguous_number(field: Field[Any], node: Node) -> str:
    """Return two items of a list, at any depth, that could as well be one number; or ""."""
    if not isinstance(node.value, list):
        return ""
    if node.split_number and not _commas_surely_part_values(field, node):
        return node.split_number
    for item in node.value:
        ambiguous = _ambiguous_number(field, item)
        if ambiguous:
            return ambiguous
    return ""


class _Flattener:
    """Turns a tree into `answers` by dotted key, and notes what is wrong with its keys."""

    def __init__(self, schema: type[Document], root: Node) -> None:
        self._schema = schema
        self._lines: dict[str, int] = {}  # of each key and section
        self.answers: dict[str, Raw] = {}
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self.ambiguous_keys: set[str] = set()
        self._take_section(root.value, prefix="")

    def line_of(self, key: str) -> int | None:
        """Return the line of a key, or that of its section if the file lacks the key."""
        while key and key not in self._lines:
            key = key.rpartition(".")[0]
        return self._lines.get(key)

    def _take_section(self, section: dict[str, Node], prefix: str) -> None:
        for name, node in section.items():
            key = prefix + name
            self._lines[key] = node.line
            if "." in name:
                self._refuse(key, "has a dot in it. Nest one key under the other.", node)
            elif key in self._schema.FIELDS:
                self._take_answer(key, node)
            elif name[:1].isdecimal() and node.value == "":
                # YAML reads {span: 12,5} as the keys `span` and `5`.
                message = "is not a key. Inside { }, write a decimal comma as a point."
                self._refuse(key, message, node)
            else:
                self._take_subsection(key, node)

    def _take_subsection(self, key: str, node: Node) -> None:
        keys_under_it = [known for known in self._schema.FIELDS if known.startswith(f"{key}.")]
        if not keys_under_it:
            # Suggestions are slow to find, and those of so many problems are not shown.
            too_many = len(self.problems) > MOST_PROBLEMS_SHOWN
            self._refuse(key, "is unknown." if too_many else unknown_key(self._schema, key), node)
        elif isinstance(node.value, dict):
            self._take_section(node.value, prefix=f"{key}.")
        elif node.value not in NONE_WORDS:
            message = f"is a section. Indent its keys under it, such as {keys_under_it[0]}."
            self._refuse(key, message, node)

    def _take_answer(self, key: str, node: Node) -> None:
        field = self._schema.FIELDS[key]
        self.answers[key] = node.raw()
        ambiguous = _ambiguous_number(field, node)
        if ambiguous:
            self.ambiguous_keys.add(key)
            message = (
                f"{quoted(ambiguous)} is ambiguous: it could be one value or two. Inside [ ], "
                "write decimals with a point, and leave a space after each comma between values."
            )
            self._refuse(key, message, node)
        if isinstance(field, Text) and re.match(_ACCIDENTAL_COMMENT, node.comment):
            with_comment = quoted(f"{node.value} {node.comment}".strip())
            message = (
                f"is read as {quoted(node.value)}, because # starts a comment. "
                f"To keep it all, put it in quotes: {with_comment}."
            )
            self.warnings.append(Problem(key, message))

    def _refuse(self, key: str, message: str, node: Node) -> None:
        self.problems.append(Problem(printable(key), message, node.line))


def answers_in(schema: type[Document], text: str) -> dict[str, Raw]:
    """Return the answers that YAML text gives to the schema's keys, without checking them."""
    return _Flattener(schema, parse_tree(text).root).answers


def _check_format(root: Node) -> None:
    """Refuse a file from a later release, before its keys are called unknown."""
    node = root.value.get("format")
    if node is None or not isinstance(node.value, str):
        return
    version = node.value.strip().removesuffix(".0")
    if version.isdecimal() and len(version) < 10 and int(version) > FORMAT:
        message = f"{version} is newer than this program's format, {FORMAT}. Upgrade Ductwork."
        raise InputError([Problem("format", message, node.line)])


def _outer_keys(root: Node) -> set[str]:
    """Return the names of the sections, and the dotted keys just inside them."""
    keys = set(root.value)
    for name, node in root.value.items():
        if isinstance(node.value, dict):
            keys.update(f"{name}.{inner}" for inner in node.value)
    return keys


def _suggested_keys(schema: type[Document], problems: list[Problem]) -> list[str]:
    """Return the keys that a "Did you mean …?" names, in whole or by one of their parts."""
    messages = " ".join(problem.message for problem in problems)
    suggested = []
    for key in schema.FIELDS:
        names = (key, *key.split("."))
        if any(f"mean {name}?" in messages for name in names):
            suggested.append(key)
    return suggested


def parse_text(
    schema: type[D], text: str, source: str, folder: Path, excused: Collection[str] = ()
) -> D:
    """Return the document in YAML text, or raise one InputError with every fault.

    `source` names the file in messages. `excused` keys may be missing.
    """
    try:
        root, duplicates = parse_tree(text)
        if not isinstance(root.value, dict):
            raise InputError(f"is not a {schema.NOUN}: it should hold lines of `key: value`.")
        _check_format(root)
    except InputError as error:
        raise InputError(error.problems, source) from None
    possible_kinds = kinds_with(_outer_keys(root), schema.NOUN)
    if schema.NOUN not in possible_kinds:
        raise OtherKind(possible_kinds[0], schema.NOUN, source)

    flattened = _Flattener(schema, root)
    document = schema.draft(flattened.answers, folder)
    document.text = text
    document.source = source
    document.file_warnings = tuple(flattened.warnings)

    problems = duplicates + flattened.problems
    # A key that is misspelt needs no second message that it is missing, and one that is
    # ambiguous needs none about its value.
    misspelt = _suggested_keys(schema, flattened.problems)
    for fault in document.faults(excused=[*excused, *misspelt]):
        if fault.field not in flattened.ambiguous_keys:
            problems.append(fault._replace(line=flattened.line_of(fault.field)))
    if problems:
        raise InputError(problems, source)
    return document


def read(schema: type[D], name: str | os.PathLike[str], excused: Collection[str] = ()) -> D:
    """Return the document in a file or sample, or raise one InputError with every fault.

    `excused` keys may be missing.
    """
    path = locate(name)
    data = read_bytes(path, MOST_BYTES)
    content = decode(data, source=str(name))
    document = parse_text(
        schema, content.text, source=str(name), folder=path.parent, excused=excused
    )
    document.file_warnings += tuple(content.warnings())
    document.data = data
    return document
