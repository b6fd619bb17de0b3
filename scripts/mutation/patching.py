"""Put a mutant into the running program, and take it out again. No file is changed."""

from __future__ import annotations
import __future__

import ast
import inspect
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from types import CodeType, FunctionType, ModuleType

from scripts.mutation.mutants import Mutant

_FLAGS = __future__.annotations.compiler_flag


_WITH_RULES = (
    "ductwork_cli.mechanics",
    "ductwork_cli.checks",
    "ductwork_cli.codes",
    "ductwork_cli.shapes.profiles",
    "ductwork_cli.common.loads",
    "ductwork_cli.common.load_path",
    "ductwork_cli.common.steel",
    "ductwork_cli.rectangular.rules",
    "ductwork_cli.rectangular.bases",
    "ductwork_cli.rectangular.connections",
    "ductwork_cli.rectangular.design",
    "ductwork_cli.round.rules",
    "ductwork_cli.support.rules",
    "ductwork_cli.support.reactions",
    "ductwork_cli.breech.rules",
    "ductwork_cli.breech.flat_bar",
    "ductwork_cli.breech.fitted",
)


def _ours() -> list[ModuleType]:
    prefixes = ("ductwork_cli", "tests")
    return [module for name, module in sys.modules.items() if name.startswith(prefixes)]


@cache
def _caches() -> list:
    """Those of the second calculations hold nothing that a mutant could change."""
    holders = [m for m in _ours() if not m.__name__.startswith("tests.oracles")]
    holders += [x for m in holders for x in vars(m).values() if isinstance(x, type)]
    kept = ("tests.oracles", "ductwork_cli.shapes", "ductwork_cli.session")
    found = {
        x
        for holder in holders
        for x in vars(holder).values()
        if hasattr(type(x), "cache_clear") and not x.__module__.startswith(kept)
    }
    return [x for x in found if x.__name__ != "reference"]


def forget() -> None:
    for cached in _caches():
        cached.cache_clear()


@cache
def _assignments() -> list[tuple[ModuleType, set[str], CodeType]]:
    """Each constant and class of the program, with the names that its values are made from."""
    found = []
    for module in _ours():
        if not module.__name__.startswith(_WITH_RULES):
            continue
        for node in ast.parse(inspect.getsource(module) if module.__doc__ else "").body:
            parts = node.body if isinstance(node, ast.ClassDef) else [node]
            values = [
                x.value for x in parts if isinstance(x, ast.Assign | ast.AnnAssign) and x.value
            ]
            used = {getattr(x, "id", getattr(x, "attr", "")) for v in values for x in ast.walk(v)}
            if used:
                code = compile(ast.Module([node], []), module.__file__, "exec", _FLAGS)
                found.append((module, used, code))
    return found


def prepare() -> None:
    """Call it once all is imported."""
    _caches(), _assignments()


def _set(undo: ExitStack, target: object, name: str, value: object) -> None:
    undo.callback(setattr, target, name, getattr(target, name))
    setattr(target, name, value)


def _function(x: object) -> FunctionType | None:
    for name in ("fget", "func", "__func__"):
        x = getattr(x, name, x)
    x = inspect.unwrap(x) if callable(x) else x
    return x if isinstance(x, FunctionType) else None


def _transplant(undo: ExitStack, old: FunctionType, new: FunctionType, *parts: str) -> None:
    for part in ("__defaults__", "__kwdefaults__", *parts):
        _set(undo, old, part, getattr(new, part))


def _evaluate(module: ModuleType, code: CodeType) -> dict[str, object]:
    space = dict(vars(module))
    exec(code, space)
    return {k: v for k, v in space.items() if k not in vars(module) or vars(module)[k] is not v}


def _update_class(undo: ExitStack, old: type, new: type) -> None:
    """Its defaults and its numbers."""
    for name, value in vars(new).items():
        if name in ("__new__", "__init__") and _function(value):
            _transplant(undo, _function(vars(old)[name]), _function(value))
        elif isinstance(value, int | float | tuple) and not name.startswith("__"):
            _set(undo, old, name, value)


def _rebind(undo: ExitStack, module: ModuleType, made: dict[str, object], depth: int = 3) -> None:
    """Wherever a constant is imported, and in the constants that are made from it."""
    for name, value in made.items():
        old = getattr(module, name)
        if isinstance(old, type):
            _update_class(undo, old, value)
            continue
        for other in _ours():
            if vars(other).get(name, undo) is old:
                _set(undo, other, name, value)
    for other, used, code in _assignments() if depth else ():
        if not used.isdisjoint(made):
            again = _evaluate(other, code)
            _rebind(undo, other, {k: v for k, v in again.items() if k not in made}, depth - 1)


@contextmanager
def _applied(module: ModuleType, mutant: Mutant) -> Iterator[None]:
    unit = mutant.unit
    source = f"class {unit.owner}:\n{mutant.source}" if unit.owner else mutant.source
    made = _evaluate(module, compile(source, module.__file__, "exec", _FLAGS))
    with ExitStack() as undo:
        undo.callback(forget)
        if unit.runs:
            old, new = (
                vars(space[unit.owner])[unit.name] if unit.owner else space[unit.name]
                for space in (vars(module), made)
            )
            _transplant(undo, _function(old), _function(new), "__code__")
        else:
            _rebind(undo, module, made)
        forget()
        yield


class Switch:
    """Turns one mutant on and off."""

    def __init__(self, module: str, mutant: Mutant) -> None:
        self.module, self.mutant = sys.modules[module], mutant
        self._undo, self._is_on = ExitStack(), False

    def on(self) -> None:
        if not self._is_on:
            self._undo.enter_context(_applied(self.module, self.mutant))
        self._is_on = True

    def off(self) -> None:
        self._undo.close()
        self._is_on = False

    close = off
