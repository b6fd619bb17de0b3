"""From a file, or a sample's name, to a checked document."""

from __future__ import annotations

import os
import re
from collections.abc import Collection
from pathlib import Path
from typing import Any, TypeVar

from ductwork_cli.session.document import FORMAT, Document, unknown_key
from ductwork_cli.session.errors import InputError, Problem, did_you_mean, either, quoted
from ductwork_cli.session.fields import NONE_WORDS, Field, Quantity, Raw, Text
from ductwork_cli.session.file_kinds import FILE_KINDS, kinds_with
from ductwork_cli.session.list_fields import Four, Rows, Several
from ductwork_cli.session.quantities import has_unit
from ductwork_cli.session.text_files import decode, read_bytes
from ductwork_cli.shapes.catalogue import bundled_folder

from .yaml_tree import MOST_BYTES, Node, parse_tree

D = TypeVar("D", bound=Document)


class OtherKind(InputError):
    """A file of another kind than the one asked for."""

    def __init__(self, noun: str, wanted: str, source: str) -> None:
        self.noun = noun
        super().__init__(
            f"is a {noun}, not a {wanted}. Use `ductwork {FILE_KINDS[noun].command}`.", source
        )


def samples(ending: str = ".yaml") -> dict[str, Path]:
    folder = bundled_folder("samples")
    return {path.stem: path for path in sorted(folder.glob(f"*{ending}"))}


def locate(name: str | os.PathLike[str], ending: str = ".yaml") -> Path:
    """The file of that name, else the sample of that name."""
    path = Path(name)
    if os.path.exists(path):
        return path
    known = {k: v for k, v in samples(ending).items() if not k.endswith("-shapes")}
    if sample := known.get(str(name).removesuffix(ending)):
        return sample
    hint = did_you_mean(str(name), known) or f" The samples are {either(known, 'and')}."
    raise InputError(f"no such file or sample.{hint}", str(name))


def _split_number(field: Field[Any], node: Node) -> str:
    """Two items of a list that the field could as well take as one number."""
    if not isinstance(node.value, list):
        return ""
    one = field.one if isinstance(field, Several) else field
    if node.split and isinstance(one, Quantity | Rows):
        items = [str(item.value) for item in node.value]
        # With no spaces to go by, only the count, or the kind of number, can settle it.
        settled = (
            (isinstance(field, Four) and len(items) == 4 and len(set(map(has_unit, items))) == 1)
            or (isinstance(one, Rows) and len(items) == len(one.columns))
            or any(re.search(r"\.(\d\d?|\d{4,})\b", item) for item in items)
        )
        if not (node.compact and settled) and not (isinstance(one, Quantity) and one.whole):
            return node.split
    return next(filter(None, (_split_number(field, item) for item in node.value)), "")


class _Flattener:
    def __init__(self, schema: type[Document]) -> None:
        self.schema = schema
        self.answers: dict[str, Raw] = {}
        self.lines: dict[str, int] = {}
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self.ambiguous: set[str] = set()

    def walk(self, mapping: dict[str, Node], prefix: str = "") -> None:
        for name, node in mapping.items():
            key = prefix + name
            self.lines[key] = node.line
            if "." in name:
                self._refuse(key, "has a dot in it. Nest one key under the other.", node)
            elif key in self.schema.FIELDS:
                self._take(key, node)
            elif name[:1].isdecimal() and node.value == "":
                self._refuse(
                    key, "is not a key. Inside { }, write a decimal comma as a point.", node
                )
            elif not any(field.startswith(f"{key}.") for field in self.schema.FIELDS):
                many = len(self.problems) > 40  # suggestions are slow, and no longer shown
                self._refuse(key, "is unknown." if many else unknown_key(self.schema, key), node)
            elif isinstance(node.value, dict):
                self.walk(node.value, f"{key}.")
            elif node.value not in NONE_WORDS:
                first = next(k for k in self.schema.FIELDS if k.startswith(f"{key}."))
                self._refuse(key, f"is a section. Indent its keys under it, such as {first}.", node)

    def _take(self, key: str, node: Node) -> None:
        field = self.schema.FIELDS[key]
        self.answers[key] = node.raw()
        if split := _split_number(field, node):
            self.ambiguous.add(key)
            message = (
                f"{quoted(split)} is ambiguous: it could be one value or two. Inside [ ], write "
                "decimals with a point, and leave a space after each comma between values."
            )
            self._refuse(key, message, node)
        if isinstance(field, Text) and re.match(r"#(\w| *\d)", node.comment):
            whole = quoted(f"{node.value} {node.comment}".strip())
            message = (
                f"is read as {quoted(node.value)}, because # starts a comment. "
                f"To keep it all, put it in quotes: {whole}."
            )
            self.warnings.append(Problem(key, message))

    def _refuse(self, key: str, message: str, node: Node) -> None:
        self.problems.append(Problem(quoted(key)[1:-1], message, node.line))

    def line_of(self, key: str) -> int | None:
        while key and key not in self.lines:
            key = key.rpartition(".")[0]
        return self.lines.get(key)


def answers_in(schema: type[Document], text: str) -> dict[str, Raw]:
    found = _Flattener(schema)
    found.walk(parse_tree(text)[0].value)
    return found.answers


def _check_format(root: Node) -> None:
    node = root.value.get("format")
    text = node.value.strip().removesuffix(".0") if node and isinstance(node.value, str) else ""
    if text.isdecimal() and len(text) < 10 and int(text) > FORMAT:
        message = f"{text} is newer than this program's format, {FORMAT}. Upgrade Ductwork."
        raise InputError([Problem("format", message, node.line)])


def _keys(root: Node) -> set[str]:
    """The sections, and the keys just inside them."""
    sections = ((name, n.value) for name, n in root.value.items() if isinstance(n.value, dict))
    return {*root.value, *(f"{name}.{key}" for name, own in sections for key in own)}


def parse_text(
    schema: type[D], text: str, source: str, folder: Path, excused: Collection[str] = ()
) -> D:
    """Raises one InputError with every fault. `excused` keys may be missing."""
    try:
        root, problems = parse_tree(text)
        if not isinstance(root.value, dict):
            raise InputError(f"is not a {schema.NOUN}: it should hold lines of `key: value`.")
        _check_format(root)
    except InputError as error:
        raise InputError(error.problems, source) from None
    if schema.NOUN not in (kinds := kinds_with(_keys(root), schema.NOUN)):
        raise OtherKind(kinds[0], schema.NOUN, source)
    found = _Flattener(schema)
    found.walk(root.value)
    document = schema.draft(found.answers, folder)
    document.text, document.source = text, source
    document.file_warnings = tuple(found.warnings)
    # A key that is missing because it was misspelt needs no second message.
    misspelt = " ".join(problem.message for problem in found.problems)
    meant = [
        key
        for key in schema.FIELDS
        if any(f"mean {part}?" in misspelt for part in (key, *key.split(".")))
    ]
    faults = [p for p in document.faults([*excused, *meant]) if p.field not in found.ambiguous]
    problems += found.problems + [p._replace(line=found.line_of(p.field)) for p in faults]
    if problems:
        raise InputError(problems, source)
    return document


def read(schema: type[D], name: str | os.PathLike[str], excused: Collection[str] = ()) -> D:
    path = locate(name)
    data = read_bytes(path, MOST_BYTES)
    content = decode(data, str(name))
    document = parse_text(schema, content.text, str(name), path.parent, excused)
    document.file_warnings += tuple(content.warnings())
    document.data = data
    return document
