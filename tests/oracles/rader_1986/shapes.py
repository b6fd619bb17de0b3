"""AISC section properties, read straight from the CSV files."""

import csv
import re
from functools import cache
from pathlib import Path

DATA = Path(__file__).parents[3] / "data"


@cache
def _table(family):
    with open(DATA / f"{family}.csv", newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    table = {}
    for row in rows:
        name = row.pop("name")
        table[name] = {"name": name, "family": family} | {k: float(v) for k, v in row.items()}
    return table


def shape(name):
    return _table(re.match("[A-Z]+", name).group())[name]


def series(family, depth):
    """Names of one family and nominal depth, lightest first."""
    names = [name for name in _table(family) if name.startswith(f"{family}{depth:g}X")]
    return sorted(names, key=lambda name: shape(name)["weight"])
