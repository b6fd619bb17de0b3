"""YAML text to a tree of plain text with line numbers.

The tree is built from the parser's events, and not by `yaml.load`, so that no scalar is
reinterpreted (2.0e5, 010, no), no tag is run, no duplicate key wins in silence, and aliases cannot
expand without bound.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

import yaml

from ductwork_cli.session.errors import InputError, Problem, printable, quoted
from ductwork_cli.session.fields import Raw
from ductwork_cli.session.quantities import may_be_one_number

MOST_BYTES = 256 * 1024
MOST_DEPTH = 12
MOST_VALUES = 10_000  # counted with aliases expanded

_Event: TypeAlias = Any  # one of PyYAML's, whose attributes depend on its class
_KeyPath: TypeAlias = tuple[str, ...]  # the keys above a node, with "" for a level that has none

_TOO_DEEP = f"nesting is deeper than the limit of {MOST_DEPTH} levels."
_SHORT_KEYS = {"tag": "duct_tag"}
_MERGE_KEY = "<<"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # the one in C is faster, if it is there
# Tags that only name a type, such as !!str, and so can be ignored.
_PLAIN_TAGS = r"!|tag:yaml\.org,2002:(str|int|float|bool|null|map|seq)"
# The indent of a comment or of an empty line, where a tab can do no harm.
_INDENT_OF_NO_KEY = r"(?m)^[ \t]+(?=#|$)"
# A tab after a key's colon, before a comment, or at the end of a line.
_STRAY_TABS = r"(?m)(?<=:)\t|(?<=\S)\t+(?=#|$)"


class Node(NamedTuple):
    """A piece of the file: text, a list of nodes, or a mapping of normalised keys to nodes."""

    value: Any
    line: int  # counted from 1
    size: int = 1  # the number of nodes in it, with aliases expanded
    comment: str = ""  # one that follows unquoted text on its line, with its #
    # Of a list in [ ]:
    split_number: str = ""  # two items that may have been meant as one number, such as "12,5"
    has_no_spaces: bool = False  # none of its commas has a space after it

    def raw(self) -> Raw:
        """Return it as an answer: text, or plain lists and mappings of text."""
        if isinstance(self.value, dict):
            return {key: node.raw() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.raw() for node in self.value]
        return self.value


class ParsedYaml(NamedTuple):
    """A file's tree, and a problem for each key that it gives twice."""

    root: Node
    duplicates: list[Problem]


def normal_key(text: str) -> str:
    """Return a key as the schema spells it: "End Spacing" and "end-spacing" are end_spacing."""
    key = re.sub(r"[\s-]+", "_", text.strip().lower())
    return _SHORT_KEYS.get(key, key)


def _refusal(message: str, line: int) -> InputError:
    return InputError([Problem("", message, line)])


def _is_unquoted_text(event: _Event) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style


def _pairs_with_bare_comma(events: list[_Event]) -> list[tuple[str, str]]:
    """Return the neighbours in a list that have a comma and nothing else between them."""
    return [
        (before.value, after.value)
        for before, after in pairwise(events)
        if _is_unquoted_text(before)
        and _is_unquoted_text(after)
        and after.start_mark.index == before.end_mark.index + 1
    ]


class _TreeBuilder:
    """Makes nodes from the parser's events, which it reads once, in order."""

    def __init__(self, text: str) -> None:
        self.duplicates: list[Problem] = []
        self._events: Iterator[_Event] = yaml.parse(text, Loader=_LOADER)
        self._lines = text.split("\n")
        self._node_count = 0
        self._anchors: dict[str, Node] = {}

    def documents(self) -> list[Node]:
        """Return the root of each YAML document in the text."""
        roots = []
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                roots.append(self._node(next(self._events), path=()))
        return roots

    def _node(self, event: _Event, path: _KeyPath) -> Node:
        """Return the node that starts with this event, reading on to its end."""
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, line)
        count_before = self._node_count
        self._count(1, line)
        if len(path) > MOST_DEPTH:
            raise _refusal(_TOO_DEEP, line)
        if event.tag and not re.fullmatch(_PLAIN_TAGS, event.tag):
            raise _refusal(f"the tag {quoted(event.tag)} is not allowed. Put text in quotes.", line)

        if isinstance(event, yaml.ScalarEvent):
            node = Node(event.value, line, comment=self._comment_after(event))
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._list(path, line)._replace(size=self._node_count - count_before)
        else:
            node = Node(self._mapping(path), line, size=self._node_count - count_before)
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _alias(self, event: _Event, line: int) -> Node:
        if event.anchor not in self._anchors:
            raise _refusal(f"*{event.anchor} refers to nothing. Put text in quotes.", line)
        node = self._anchors[event.anchor]
        self._count(node.size, line)
        return node._replace(line=line)

    def _count(self, more: int, line: int) -> None:
        self._node_count += more
        if self._node_count > MOST_VALUES:
            raise _refusal(
                f"more than the limit of {MOST_VALUES:,} values, with aliases expanded.", line
            )

    def _comment_after(self, event: _Event) -> str:
        """Return the comment after unquoted text, which may have been meant as part of it."""
        end = event.end_mark
        if not end or event.style or end.line >= len(self._lines):
            return ""
        rest_of_line = self._lines[end.line][end.column : end.column + 200].strip()
        return rest_of_line if rest_of_line.startswith("#") else ""

    def _events_until(self, end: type) -> Iterator[_Event]:
        for event in self._events:
            if isinstance(event, end):
                return
            yield event

    def _list(self, path: _KeyPath, line: int) -> Node:
        first_events = []
        items = []
        for event in self._events_until(yaml.SequenceEndEvent):
            first_events.append(event)
            items.append(self._node(event, (*path, "")))
        tight_pairs = _pairs_with_bare_comma(first_events)
        split_numbers = [
            f"{before},{after}" for before, after in tight_pairs if may_be_one_number(before, after)
        ]
        return Node(
            items,
            line,
            split_number=split_numbers[0] if split_numbers else "",
            has_no_spaces=len(tight_pairs) == len(items) - 1,
        )

    def _mapping(self, path: _KeyPath) -> dict[str, Node]:
        mapping: dict[str, Node] = {}
        for event in self._events_until(yaml.MappingEndEvent):
            name = self._node(event, (*path, ""))
            if not isinstance(name.value, str):
                raise _refusal("a key must be a plain word.", name.line)
            key = normal_key(name.value)
            node = self._node(next(self._events), (*path, key))
            if key in mapping:
                dotted_key = printable(".".join([*path, key]))
                message = f"is a duplicate of the key on line {mapping[key].line}. Keep one."
                self.duplicates.append(Problem(dotted_key, message, name.line))
            else:
                mapping[key] = node._replace(line=name.line)
        return _with_merges(mapping)


def _with_merges(mapping: dict[str, Node]) -> dict[str, Node]:
    """Return the mapping with the keys that `<<: *alias` brings. The first to give a key wins."""
    merge = mapping.pop(_MERGE_KEY, None)
    if merge is None:
        return mapping
    sources = merge.value if isinstance(merge.value, list) else [merge]
    for source in sources:
        if not isinstance(source.value, dict):
            raise _refusal("<< takes an alias of a section, or a list of them.", merge.line)
        mapping = {**source.value, **mapping}
    return mapping


def _line_with_control_character(lines: list[str]) -> int | None:
    for number, line in enumerate(lines, 1):
        if not line.replace("\t", "").isprintable():
            return number
    return None


def _syntax_problem(error: yaml.YAMLError, text: str) -> Problem:
    """Return the parser's error in our words, at the line that the user must mend."""
    lines = text.split("\n")
    mark = getattr(error, "problem_mark", None)
    if mark is None:  # the text was refused before it was parsed
        line_number = _line_with_control_character(lines)
        return Problem("", "holds a control character. Retype the line.", line_number)

    # An unclosed bracket or quote is noticed far below the line that opened it.
    opening_mark = getattr(error, "context_mark", None)
    if opening_mark and "block" not in getattr(error, "context", ""):
        mark = opening_mark
    line_number = min(mark.line + 1, len(lines))

    reason = getattr(error, "problem", "") or ""
    if "nesting" in reason:
        return Problem("", _TOO_DEEP, line_number)
    message = (
        f"{quoted(lines[line_number - 1].strip())} is not valid YAML ({reason}). "
        "Check its indentation, leave a space after the colon, and put odd text in quotes."
    )
    return Problem("", message, line_number)


def tidy_indents(text: str) -> str:
    """Return pasted text without its stray tabs and no-break spaces, which YAML takes for letters.

    A tab that indents a key is left, since its width is unknown.
    """
    text = text.replace("\N{NO-BREAK SPACE}", " ")
    text = re.sub(_INDENT_OF_NO_KEY, lambda indent: indent[0].replace("\t", "  "), text)
    return re.sub(_STRAY_TABS, " ", text)


def parse_tree(text: str) -> ParsedYaml:
    """Return the tree and any duplicate keys. Raise InputError if there is no tree to be had."""
    text = tidy_indents(text)
    indented_by_tabs = [
        Problem("", "is indented with a tab. Use spaces.", number)
        for number, line in enumerate(text.split("\n"), 1)
        if line.lstrip(" ").startswith("\t")
    ]
    if indented_by_tabs:
        raise InputError(indented_by_tabs)

    builder = _TreeBuilder(text)
    try:
        roots = builder.documents()
    except yaml.YAMLError as error:
        raise InputError([_syntax_problem(error, text)]) from None
    roots = [root for root in roots if root.value != ""]  # a stray `---` starts an empty one
    if len(roots) > 1:
        raise _refusal("starts a second document. Keep one in a file.", roots[1].line)
    root = roots[0] if roots else Node({}, line=1)
    return ParsedYaml(root, builder.duplicates)
