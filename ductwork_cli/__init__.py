"""Structural design of large air and flue gas ducts.

The names exported here are the Python interface. All else is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .version import VERSION as __version__

if TYPE_CHECKING:
    from .checks.check import Check
    from .common.structures import load, optimize, rate, run
    from .rectangular.design.results.result import Result
    from .rectangular.schema import Session
    from .session import InputError

__all__ = [
    "Check",
    "InputError",
    "Result",
    "Session",
    "__version__",
    "load",
    "optimize",
    "rate",
    "run",
]

# Imported on first use, so that a command loads only what it needs.
_HOMES = {
    "Check": "checks.check",
    "InputError": "session",
    "Result": "rectangular.design.results.result",
    "Session": "rectangular.schema",
    "load": "common.structures",
    "optimize": "common.structures",
    "rate": "common.structures",
    "run": "common.structures",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
