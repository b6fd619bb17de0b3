"""Writing answers into YAML text, keeping the user's comments, order and spelling.

ruamel.yaml does the editing, since it keeps comments. What it writes is read back with our own
reader, and if that does not give the same answers the file is written afresh.
"""

from __future__ import annotations

import io
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver

from ductwork_cli.session.document import Document
from ductwork_cli.session.errors import InputError
from ductwork_cli.session.fields import Raw

from .reading import answers_in
from .yaml_tree import normal_key, tidy_indents

# The spaces before a key, and not those before a comment or an item of a list.
_INDENT_OF_KEY = re.compile(r"(?m)^( +)[^\s#-]")
# A value in quotes, in which a # starts no comment: title: "Boiler #2".
_QUOTED_VALUE = re.compile(r"""(?<=[:,\[{] )(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')""")
_COMMENT = re.compile(r"(?:^|\s)(#.*)")
# The line that opens or closes a YAML document, perhaps with a comment: "--- # duct 3" or "...".
_DOCUMENT_MARKER = re.compile(r"(---|\.\.\.)( +#.*| *)\n")


class _TextResolver(VersionedResolver):
    """Takes every scalar for text, so that 010 and 2.0e5 are written back as they were typed."""

    @property
    def versioned_resolver(self) -> Any:
        return {}


def _editor_for(text: str) -> YAML:
    """Return an editor that indents as this text does, and never folds a line."""
    editor = YAML()
    editor.Resolver = _TextResolver
    editor.preserve_quotes = True
    editor.width = 10_000
    first_indent = _INDENT_OF_KEY.search(text)
    step = len(first_indent[1]) if first_indent else 2
    editor.indent(mapping=step, sequence=step + 2, offset=step)
    return editor


def _on_one_line(raw: Raw) -> str | CommentedMap | CommentedSeq:
    """Return an answer in a form that is written with [ ] or { }."""
    if isinstance(raw, str):
        return raw
    collection: CommentedMap | CommentedSeq
    if isinstance(raw, dict):
        collection = CommentedMap({key: _on_one_line(item) for key, item in raw.items()})
    else:
        collection = CommentedSeq([_on_one_line(item) for item in raw])
    collection.fa.set_flow_style()
    return collection


def _key_as_typed(mapping: Mapping[str, object], name: str) -> str:
    """Return the user's own spelling of a key, such as "End Spacing", if the mapping has it."""
    for key in mapping:
        if normal_key(str(key)) == name:
            return key
    return name


def _assign(mapping: CommentedMap, path: list[str], raw: Raw) -> None:
    """Set the answer at a path of keys, or remove it if `raw` is None."""
    name, *inner_path = path
    key = _key_as_typed(mapping, name)
    old = mapping.get(key)
    if inner_path:
        if not isinstance(old, dict):
            mapping[key] = CommentedMap()
        _assign(mapping[key], inner_path, raw)
    elif raw is None:
        mapping.pop(key, None)
    elif isinstance(old, CommentedMap) and isinstance(raw, dict) and len(old) == len(raw):
        # Each side is set on its own, which keeps the layout and the comments of the four.
        for side, answer in raw.items():
            _assign(old, [side], answer)
    else:
        mapping[key] = _on_one_line(raw)


def _edited(document: Document, text: str) -> str:
    """Return the text with each answer that differs from the document's changed to match."""
    editor = _editor_for(text)
    old_answers = answers_in(type(document), text)
    tree = editor.load(text) or CommentedMap()
    for key in document.FIELDS:
        answer = document.answers.get(key)
        if old_answers.get(key) != answer:
            _assign(tree, key.split("."), answer)
    stream = io.StringIO()
    editor.dump(tree, stream)
    return stream.getvalue()


def _comments(text: str) -> list[str]:
    comments = []
    for line in text.split("\n"):
        comment = _COMMENT.search(_QUOTED_VALUE.sub("", line))
        if comment:
            comments.append(comment[1].rstrip())
    return comments


class _YamlParts(NamedTuple):
    """A file's keys, with what stands round them, which the editor would lose."""

    head: str  # up to and with an opening ---
    body: str
    tail: str  # from a closing --- or ...


def _split_at_markers(text: str) -> _YamlParts:
    if not text:
        return _YamlParts("", "", "")
    lines = [f"{line}\n" for line in text.removesuffix("\n").split("\n")]
    markers = [index for index, line in enumerate(lines) if _DOCUMENT_MARKER.fullmatch(line)]

    first_key = len(lines)
    for index, line in enumerate(lines):
        # A line that starts with % is a directive, such as %YAML 1.2.
        holds_no_key = not line.strip() or line.strip().startswith(("#", "%"))
        if index not in markers and not holds_no_key:
            first_key = index
            break

    start = max((marker + 1 for marker in markers if marker < first_key), default=0)
    end = min((marker for marker in markers if marker > first_key), default=len(lines))
    return _YamlParts(
        head="".join(lines[:start]), body="".join(lines[start:end]), tail="".join(lines[end:])
    )


def to_text(document: Document, previous: str = "") -> str:
    """Return the document as YAML: `previous` with only the changed answers touched.

    A comment that has lost its place is kept at the top.
    """
    head, body, tail = _split_at_markers(tidy_indents(previous))
    try:
        text = head + _edited(document, body) + tail
        faithful = answers_in(type(document), text) == document.answers
    except (YAMLError, InputError):
        faithful = False
    if not faithful:  # as when an alias tied the changed value to another one
        text = _edited(document, "")
    lost_comments = [comment for comment in _comments(previous) if comment not in text]
    return "".join(f"{comment}\n" for comment in lost_comments) + text
