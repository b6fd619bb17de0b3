"""YAML text to a tree of plain text with line numbers.

Built from the parser's events, so that no scalar is reinterpreted (2.0e5, 010, no), no tag is
run, no duplicate key wins in silence, and aliases cannot expand without bound.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import yaml

from ductwork_cli.session.errors import InputError, Problem, quoted
from ductwork_cli.session.quantities import may_be_one_number

MOST_BYTES = 256 * 1024
MOST_DEPTH = 12
MOST_VALUES = 10_000  # counted with aliases expanded

_TOO_DEEP = f"nesting is deeper than the limit of {MOST_DEPTH} levels."
_SHORT_KEYS = {"tag": "duct_tag"}
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PLAIN_TAGS = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|bool|null|map|seq)")


class Node(NamedTuple):
    value: Any  # text, a list of nodes, or a mapping of normalised keys to nodes
    line: int
    size: int = 1
    comment: str = ""  # what follows unquoted text on its line
    split: str = ""  # of a list in [ ]: two items that may be one number, such as 12,5
    compact: bool = False  # no comma of that list has a space after it

    def raw(self) -> Any:
        if isinstance(self.value, dict):
            return {key: node.raw() for key, node in self.value.items()}
        return [node.raw() for node in self.value] if isinstance(self.value, list) else self.value


def normal_key(text: str) -> str:
    key = re.sub(r"[\s-]+", "_", text.strip().lower())
    return _SHORT_KEYS.get(key, key)


def _refuse(message: str, line: int) -> InputError:
    return InputError([Problem("", message, line)])


def _split_number(events: list[Any]) -> tuple[str, bool]:
    """A list's `split` and `compact`."""
    touching = [
        (one.value, other.value)
        for one, other in pairwise(events)
        if all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (one, other))
        and other.start_mark.index == one.end_mark.index + 1
    ]
    split = next((",".join(pair) for pair in touching if may_be_one_number(*pair)), "")
    return split, len(touching) == len(events) - 1


class _Builder:
    def __init__(self, text: str) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.lines, self.count = text.split("\n"), 0
        self.anchors: dict[str, Node] = {}
        self.problems: list[Problem] = []

    def node(self, event: Any, path: tuple[str, ...]) -> Node:
        line, before = event.start_mark.line + 1, self.count
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise _refuse(f"*{event.anchor} refers to nothing. Put text in quotes.", line)
            node = self.anchors[event.anchor]
            self._count(node.size, line)
            return node._replace(line=line)
        self._count(1, line)
        if len(path) > MOST_DEPTH:
            raise _refuse(_TOO_DEEP, line)
        if event.tag and not _PLAIN_TAGS.fullmatch(event.tag):
            raise _refuse(f"the tag {quoted(event.tag)} is not allowed. Put text in quotes.", line)
        value: Any
        comment, split, compact = "", "", False
        if isinstance(event, yaml.ScalarEvent):
            value, end = event.value, event.end_mark
            if end and not event.style and end.line < len(self.lines):
                rest = self.lines[end.line][end.column : end.column + 200].strip()
                comment = rest if rest.startswith("#") else ""
        elif isinstance(event, yaml.SequenceStartEvent):
            items = [(e, self.node(e, (*path, ""))) for e in self._until(yaml.SequenceEndEvent)]
            value = [node for _, node in items]
            split, compact = _split_number([first for first, _ in items])
        else:
            value = self._mapping(path)
        node = Node(value, line, self.count - before, comment, split, compact)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _count(self, more: int, line: int) -> None:
        self.count += more
        if self.count > MOST_VALUES:
            raise _refuse(
                f"more than the limit of {MOST_VALUES:,} values, with aliases expanded.", line
            )

    def _until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def _mapping(self, path: tuple[str, ...]) -> dict[str, Node]:
        own: dict[str, Node] = {}
        for event in self._until(yaml.MappingEndEvent):
            name = self.node(event, (*path, ""))
            if not isinstance(name.value, str):
                raise _refuse("a key must be a plain word.", name.line)
            key = normal_key(name.value)
            node = self.node(next(self.events), (*path, key))._replace(line=name.line)
            if key in own:
                message = f"is a duplicate of the key on line {own[key].line}. Keep one."
                self.problems.append(
                    Problem(quoted(".".join([*path, key]))[1:-1], message, name.line)
                )
            own.setdefault(key, node)
        if merged := own.pop("<<", None):
            for source in merged.value if isinstance(merged.value, list) else [merged]:
                if not isinstance(source.value, dict):
                    raise _refuse("<< takes an alias of a section, or a list of them.", merged.line)
                own = {**source.value, **own}  # the first to give a key wins
        return own


def _syntax_problem(error: yaml.YAMLError, text: str) -> Problem:
    lines = text.split("\n")
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        bad = (n for n, line in enumerate(lines, 1) if not line.replace("\t", "").isprintable())
        return Problem("", "holds a control character. Retype the line.", next(bad, None))
    reason, opened = getattr(error, "problem", "") or "", getattr(error, "context_mark", None)
    # An unclosed bracket or quote is noticed far below the line that opened it.
    mark = opened if opened and "block" not in getattr(error, "context", "") else mark
    at = min(mark.line, len(lines) - 1)
    if "nesting" in reason:
        return Problem("", _TOO_DEEP, at + 1)
    advice = "Check its indentation, leave a space after the colon, and put odd text in quotes."
    return Problem(
        "", f"{quoted(lines[at].strip())} is not valid YAML ({reason}). {advice}", at + 1
    )


def tidy_indents(text: str) -> str:
    """Pasted text brings no-break spaces, which YAML takes for letters, and stray tabs."""
    text = text.replace("\u00a0", " ")
    text = re.sub(r"(?m)^[ \t]+(?=#|$)", lambda match: match[0].replace("\t", "  "), text)
    return re.sub(r"(?m)(?<=:)\t|(?<=\S)\t+(?=#|$)", " ", text)


def parse_tree(text: str) -> tuple[Node, list[Problem]]:
    """The tree and any duplicate keys. Raises InputError if there is no tree to be had."""
    text = tidy_indents(text)
    tabs = [n for n, line in enumerate(text.split("\n"), 1) if re.match(r" *\t", line)]
    if tabs:
        raise InputError(Problem("", "is indented with a tab. Use spaces.", n) for n in tabs)
    builder = _Builder(text)
    try:
        roots = [
            builder.node(next(builder.events), ())
            for event in builder.events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
    except yaml.YAMLError as error:
        raise InputError([_syntax_problem(error, text)]) from None
    roots = [root for root in roots if root.value != ""]
    if len(roots) > 1:
        raise _refuse("starts a second document. Keep one in a file.", roots[1].line)
    return (roots[0] if roots else Node({}, 1)), builder.problems
