"""Structural design of large air and flue gas ducts.

The names exported here are the Python interface. All else is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .version import VERSION as __version__

if TYPE_CHECKING:
    from .api import load, optimize, rate, run
    from .checks.check import Check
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
_MODULE_OF = {
    "Check": "checks.check",
    "InputError": "session",
    "Result": "rectangular.design.results.result",
    "Session": "rectangular.schema",
    "load": "api",
    "optimize": "api",
    "rate": "api",
    "run": "api",
}


def __getattr__(name: str) -> object:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULE_OF[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
