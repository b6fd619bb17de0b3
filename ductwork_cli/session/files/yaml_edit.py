"""Writing answers into YAML text, keeping the user's comments, order and spelling."""

from __future__ import annotations

import io
import re
from collections.abc import Mapping
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver

from ductwork_cli.session.document import Document
from ductwork_cli.session.errors import InputError
from ductwork_cli.session.fields import Raw

from .reading import answers_in
from .yaml_tree import normal_key, tidy_indents


class _TextResolver(VersionedResolver):
    """Every scalar is text, so that 010 and 2.0e5 are written back as they were typed."""

    @property
    def versioned_resolver(self) -> Any:
        return {}


def _editor(text: str) -> YAML:
    editor = YAML()
    editor.Resolver = _TextResolver
    editor.preserve_quotes, editor.width = True, 10_000
    first_indent = re.search(r"(?m)^( +)[^\s#-]", text)
    step = len(first_indent[1]) if first_indent else 2
    editor.indent(mapping=step, sequence=step + 2, offset=step)
    return editor


def _inline(raw: Raw) -> Any:
    if isinstance(raw, str):
        return raw
    value: Any
    if isinstance(raw, dict):
        value = CommentedMap({key: _inline(item) for key, item in raw.items()})
    else:
        value = CommentedSeq(map(_inline, raw))
    value.fa.set_flow_style()
    return value


def _as_typed(mapping: Mapping[str, Any], name: str) -> str:
    return next((key for key in mapping if normal_key(str(key)) == name), name)


def _assign(mapping: CommentedMap, path: list[str], raw: Raw) -> None:
    """Set a value, or remove it if `raw` is None."""
    key = _as_typed(mapping, path[0])
    old = mapping.get(key)
    if len(path) > 1:
        if not isinstance(old, dict):
            mapping[key] = CommentedMap()
        _assign(mapping[key], path[1:], raw)
    elif raw is None:
        mapping.pop(key, None)
    elif isinstance(old, CommentedMap) and isinstance(raw, dict) and len(old) == len(raw):
        for name, item in raw.items():
            _assign(old, [name], item)
    else:
        mapping[key] = _inline(raw)


def _edited(document: Document, text: str) -> str:
    editor, before = _editor(text), answers_in(type(document), text)
    tree = editor.load(text) or CommentedMap()
    for key in document.FIELDS:
        if before.get(key) != document.answers.get(key):
            _assign(tree, key.split("."), document.answers.get(key))
    stream = io.StringIO()
    editor.dump(tree, stream)
    return stream.getvalue()


def _comments(text: str) -> list[str]:
    quotes = re.compile(r"""(?<=[:,\[{] )(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')""")
    found = (re.search(r"(?:^|\s)(#.*)", quotes.sub("", line)) for line in text.split("\n"))
    return [match[1].rstrip() for match in found if match]


def _around_markers(text: str) -> tuple[str, str, str]:
    """The keys, between what stands up to an opening `---` and from a closing `---` or `...`."""
    lines = [f"{line}\n" for line in text.removesuffix("\n").split("\n")] if text else []
    markers = [n for n, x in enumerate(lines) if re.fullmatch(r"(---|\.\.\.)( +#.*| *)\n", x)]
    keys = (n for n, x in enumerate(lines) if n not in markers and x.strip()[:1] not in "#%")
    first = next(keys, len(lines))
    start = max((n + 1 for n in markers if n < first), default=0)
    end = min((n for n in markers if n > first), default=len(lines))
    return "".join(lines[:start]), "".join(lines[start:end]), "".join(lines[end:])


def to_text(document: Document, previous: str = "") -> str:
    """The document as YAML: `previous` with only the changed answers touched."""
    head, body, tail = _around_markers(tidy_indents(previous))
    try:
        text = head + _edited(document, body) + tail
        faithful = answers_in(type(document), text) == document.answers
    except (YAMLError, InputError):
        faithful = False
    if not faithful:  # an alias tied the changed value to another one
        text = _edited(document, "")
    lost = [comment for comment in _comments(previous) if comment not in text]
    return "".join(f"{comment}\n" for comment in lost) + text
