"""AISC's metric names: W310X21 is W12X14.

Inside the program a shape always has its US name. An SI session's text is converted on its way out.
"""

import re
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from .names import NameKey, lookup_key

# A US name inside a sentence.
_US_NAME = re.compile(
    r"(?<![\w/.])"  # not the end of a longer word or of a path
    r"(?:(?:WT?|M?C|L|HSS)[\d./-]+(?:X[\d./-]*\d)+"  # WT6X17.5 or L3-1/2X3X1/4
    r"|Pipe[\d/-]+(?:STD|XX?S))"  # Pipe3-1/2XS
    r"(?![\w/]|\.\w)"  # nor the start of one, as in W12X14.yaml
)


class Verbatim(str):
    """The user's own words, in which no name is changed."""

    def __str__(self) -> str:
        return self


@cache
def _metric_names() -> dict[str, str]:
    """Return the metric name of each bundled shape, by its US name."""
    path = Path(import_module("ductwork_cli.data").__path__[0]) / "metric.csv"
    _header, *lines = path.read_text(encoding="utf-8").splitlines()
    listed = dict(line.split(",") for line in lines)
    names = {}
    for us, metric in listed.items():
        if metric in listed:
            # Pipe20STD is both 20 in and 20 mm. The US meaning stands, and the small pipe is
            # marked DN.
            metric = metric.replace("Pipe", "PipeDN")
        names[us] = metric
    return names


@cache
def _us_names(initial: str) -> dict[NameKey, str]:
    """Return the US names of the metric names with one initial; keying them all is slow."""
    return {
        lookup_key(metric): us for us, metric in _metric_names().items() if metric[0] == initial
    }


def metric_name(name: str) -> str:
    """Return a shape's metric name, or the name as it is if it has none."""
    return _metric_names().get(name, name)


def us_name(name: str) -> str | None:
    """Return the US name for a metric name, however that is spelt, or None."""
    initial = name.strip()[:1].upper()
    return _us_names(initial).get(lookup_key(name))


def with_names_for(units: str, text: str) -> str:
    """Return the text with its shapes named as a session in these units shows them."""
    if units != "SI" or isinstance(text, Verbatim) or not _US_NAME.search(text):
        return text
    return _US_NAME.sub(lambda match: metric_name(match[0]), text)


def with_names_in(units: str, part: Any) -> Any:
    """Return `part` with `with_names_for` applied to all the text in its lists and tuples."""
    if units != "SI" or not isinstance(part, str | list | tuple):
        return part
    if isinstance(part, str):
        return with_names_for(units, part)
    items = [with_names_in(units, item) for item in part]
    if hasattr(part, "_make"):  # a named tuple
        return part._make(items)
    return type(part)(items)
