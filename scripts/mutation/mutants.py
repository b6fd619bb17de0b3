"""The mutants of one source file: mutmut's operators, and some that suit design rules."""

from __future__ import annotations

import ast
import hashlib
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import libcst as cst
from libcst.metadata import MetadataWrapper, PositionProvider
from mutmut.mutation import mutators

# These only word a result, draw or bill it, or choose a size that is then checked in full. By file or folder.
_LEFT_OUT = {
    "": {"__all__", "member_name", "_ASSUMPTIONS", "moment_ceilings", "room_for_bending"},
    "checks/": {"factored_name"},
    "rectangular/bases/": {"_remarks"},
    "rectangular/rules/": {
        "bounds",
        "widest_usable_pitch",
        "pitch_choices",
        "stock_size",
        "SIZES",
        "PITCH_STEP",
        "_WORTH_STITCHING",
        "least_compression",
    },
    "rectangular/connections/": {
        "choices",
        "pieces",
        "welds",
        "summary",
        "named",
        "round_up",
        "lap_past_plate",
        "_panel",
        "Piece",
        "_PLATES",
        "_FILLETS",
        "_STEP",
        "_LAPS",
        "_MARGINS",
        "_SIDES",
        "_HEIGHTS",
        "_OF_THE_WEB",
        "_LEAST_LAP",
        "LEDGE",
        "LIP_END",
        "notch_clearance",
        "_cap_choices",
        "_knee_welds",
        "_GROOVE_OVER_EFFECTIVE_WIDTH",
        "_CAP_PLATES_TRIED",
        "_MOST_OF_THE_WEB",
        "_THICKEST_GUSSET",
        "_LENGTHS",
        "_LEAST_GAP",
        "_LEAST_REACH",
        "_SLIDE_BEARING",
        "SPARE_TRAVEL",
        "_LEAST_NOTCH_CLEARANCE",
        "_LEDGES",
        "_LEDGES_UNDER_LIPS",
    },
    "rectangular/design/selection/connections.py": {
        "_WELD_AGAINST_STEEL",
        "_cost",
        "_least_sizes",
        "design_connections",
        "_detail_of",
    },
    "rectangular/design/bearings/uplift.py": {"_with_working", "_worked_uplift"},
    "shapes/profiles.py": {"outline", "_rectangle", "flange_reach", "_flanged_face"},
    "round/design/notes.py": {"out_of_round", "not_checked", "remarks", "uplift"},
}
_WORDING_CALLS = {"show", "errstate", "lru_cache", "isinstance", "dataclass"}
_WORDING_KEYWORDS = {"note", "kind", "strict", "repr", "compare"}
_EXTREMES = {"minimum", "maximum", "worst", "weighted"}
_REVERSED = {
    cst.LessThan: cst.GreaterThanEqual,
    cst.LessThanEqual: cst.GreaterThan,
    cst.GreaterThan: cst.LessThanEqual,
    cst.GreaterThanEqual: cst.LessThan,
}


class Unit(NamedTuple):
    """What is compiled anew for a mutant: a function, a method, a class or a constant."""

    name: str
    first: int
    last: int
    owner: str = ""  # the class of a method
    runs: bool = True  # False if it is evaluated only on import


class Mutant(NamedTuple):
    key: str  # it changes with the unit's text, but not with its place in the file
    unit: Unit
    line: int
    change: str
    source: str  # of the mutated unit

    def is_among(self, share: float) -> bool:
        """The key is a hash, so it draws a random sample that is the same in every run."""
        return int(self.key, 16) < share * 16 ** len(self.key)


def units(source: str) -> Iterator[Unit]:
    """A class comes after its methods."""

    def first(node: ast.stmt) -> int:
        return min(x.lineno for x in (node, *getattr(node, "decorator_list", ())))

    for node in ast.parse(source).body:
        span = first(node), node.end_lineno
        if isinstance(node, ast.FunctionDef):
            yield Unit(node.name, *span)
        elif isinstance(node, ast.ClassDef):
            for one in node.body:
                if isinstance(one, ast.FunctionDef):
                    yield Unit(one.name, first(one), one.end_lineno, node.name)
            yield Unit(node.name, *span, runs=False)
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            names = (x for target in targets for x in ast.walk(target) if isinstance(x, ast.Name))
            stored = [x.id for x in names if isinstance(x.ctx, ast.Store)]
            yield Unit(",".join(stored), *span, runs=False)


def _called(node: cst.CSTNode) -> str:
    if not isinstance(node, cst.Call):
        return ""
    name = node.func.attr if isinstance(node.func, cst.Attribute) else node.func
    return getattr(name, "value", "") if isinstance(name, cst.Name) else ""


def _is_wording(node: cst.CSTNode) -> bool:
    if isinstance(node, cst.IfExp):
        # A choice between keys, such as "bearing" or "stiffeners", is no wording.
        texts = [x for x in (node.body, node.orelse) if isinstance(x, cst.SimpleString)]
        return any(" " in x.value or x.value != x.value.lower() for x in texts)
    if isinstance(node, cst.Arg):
        return bool(node.keyword) and node.keyword.value in _WORDING_KEYWORDS
    return isinstance(node, cst.BaseString | cst.Annotation) or _called(node) in _WORDING_CALLS


def _nodes(node: cst.CSTNode) -> Iterator[cst.CSTNode]:
    if _is_wording(node):
        return
    yield node
    named = _called(node) in ("let", "solved")
    for child in node.args[1:2] if named else node.children:
        yield from _nodes(child)


def _numbers(node: cst.Integer | cst.Float) -> Iterator[cst.CSTNode]:
    """mutmut adds 1, which is gross for 0.9 and nothing for 1200. Those move a tenth each way."""
    value = node.evaluated_value
    if value == 0 or (isinstance(node, cst.Integer) and value < 10):
        yield from mutators.operator_number(node)
        if value > 1:
            yield cst.Integer(str(value - 1))
    elif value > 1e-5:  # smaller ones are allowances for rounding
        for factor in (0.9, 1.1):
            new = round(value * factor) if isinstance(node, cst.Integer) else value * factor
            yield cst.parse_expression(f"{new:.6g}")


def _changes(node: cst.CSTNode) -> Iterator[cst.CSTNode]:
    called = _called(node)
    if isinstance(node, cst.Integer | cst.Float):
        yield from _numbers(node)
    elif isinstance(node, cst.ComparisonTarget) and type(node.operator) in _REVERSED:
        # mutmut's < to <= differs only at an exact tie.
        yield node.with_changes(operator=_REVERSED[type(node.operator)]())
    elif isinstance(node, cst.Name):
        yield from mutators.operator_name(node)
    elif isinstance(node, cst.IfExp):
        yield from mutators.operator_if_exp(node)
    elif isinstance(node, cst.Expr) and isinstance(node.value, cst.Yield):
        yield node.with_changes(value=cst.parse_expression("(yield from ())"))
    elif called in _EXTREMES and len(node.args) > 1:
        for changed in mutators.operator_arg_removal(node):
            if len(changed.args) < len(node.args):
                ours = isinstance(node.func, cst.Name)
                yield changed if ours else changed.args[0].value
    elif called in ("min", "max"):
        if isinstance(node.func, cst.Name):
            yield node.with_changes(func=cst.Name("max" if called == "min" else "min"))
    elif called == "where" and len(node.args) == 3:
        yield from (arg.value for arg in node.args[1:])
    elif called in ("abs", "positive", "clip"):
        yield node.args[0].value
    else:
        yield from mutators.operator_swap_op(node)
        yield from mutators.operator_keywords(node)
        if isinstance(node, cst.UnaryOperation):
            yield from mutators.operator_remove_unary_ops(node)


def mutants(name: str, source: str) -> Iterator[Mutant]:
    left_out = set().union(*(x for start, x in _LEFT_OUT.items() if name.startswith(start)))
    wrapper, lines = MetadataWrapper(cst.parse_module(source)), source.splitlines(keepends=True)
    module, places, every = wrapper.module, wrapper.resolve(PositionProvider), list(units(source))
    seen: Counter[str] = Counter()
    for node in _nodes(module):
        for changed in _changes(node):
            start, end = places[node].start, places[node].end
            unit = next((u for u in every if u.first <= start.line <= u.last), None)
            if unit is None or unit.name in left_out:
                continue
            before = "".join(lines[unit.first - 1 : start.line - 1])
            before += lines[start.line - 1][: start.column]
            after = lines[end.line - 1][end.column :] + "".join(lines[end.line : unit.last])
            old, new = (module.code_for_node(x) for x in (node, changed))
            change = " -> ".join(" ".join(text.split()) for text in (old, new))
            if isinstance(changed, cst.BaseExpression):
                new = f"({new})"
            text = f"{unit.owner}{''.join(lines[unit.first - 1 : unit.last])}{change}"
            seen[text] += 1
            key = hashlib.sha256(f"{text}{seen[text]}".encode()).hexdigest()[:10]
            yield Mutant(key, unit, start.line, change, before + new + after)
