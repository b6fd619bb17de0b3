"""Tables of the catalogue of shapes, and of their properties."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ductwork_cli.checks.tracing import PROPERTIES
from ductwork_cli.session.kinds import KINDS, show_number
from ductwork_cli.shapes import FAMILIES, Catalogue, Shape

from .table import Cell, Number, Table, labelled


class _PropertyLabel(NamedTuple):
    """What a property of a shape is called, and its kind of quantity."""

    words: str
    kind: str


# By the name of the attribute of a `Shape`.
_LABELS = {
    "weight": _PropertyLabel("Weight", "line weight"),
    "area": _PropertyLabel("Area", "area"),
    "d": _PropertyLabel("Depth", "size"),
    "bf": _PropertyLabel("Flange width", "size"),
    "tf": _PropertyLabel("Flange thickness", "size"),
    "tw": _PropertyLabel("Web thickness", "size"),
    "Ix": _PropertyLabel("Second moment, strong axis", "inertia"),
    "y": _PropertyLabel("Outer face to centroid", "size"),
    "Zx": _PropertyLabel("Plastic modulus", "section modulus"),
    "Iy": _PropertyLabel("Second moment, weak axis", "inertia"),
    "J": _PropertyLabel("Torsion constant", "inertia"),
    "Cw": _PropertyLabel("Warping constant", "warping"),
}
_LISTED = ("weight", "area", "d", "bf", "tf", "tw", "Ix")  # in a table of many shapes

# By family. A flat bar has no flange, a hollow shape has one wall, and a pipe has one width.
_NOT_APPLICABLE = {"FB": ("bf", "tf"), "HSS": ("tf", "y"), "PIPE": ("tf", "y", "bf")}
_OTHER_WORDS = {
    "HSS": {"tw": "Design wall", "bf": "Width"},
    "PIPE": {"tw": "Design wall", "d": "Outside diameter"},
}


def _labels_of(family: str) -> dict[str, _PropertyLabel]:
    """The properties that a family has, under the words that suit it."""
    other_words = _OTHER_WORDS.get(family, {})
    labels = {}
    for name, label in _LABELS.items():
        if name not in _NOT_APPLICABLE.get(family, ()):
            labels[name] = label._replace(words=other_words.get(name, label.words))
    return labels


def family_table(catalogue: Catalogue, units: str) -> Table:
    """A row for each family, with how many shapes it has and their nominal depths."""
    rows: list[list[Cell]] = []
    for family in FAMILIES:
        depths = [
            show_number(depth, "size", units) for depth in catalogue.named_depths(family, units)
        ]
        rows.append([family, Number(len(catalogue.family(family))), "  ".join(depths)])
    headers = ["Family", "Shapes", labelled("Nominal depths", "size", units)]
    note = "Name a family (WT), a depth (WT6) or a shape (WT6X17.5) to see more."
    return Table("Shapes", headers, rows, note)


def list_table(title: str, shapes: Sequence[Shape], units: str) -> Table:
    """The main properties of some shapes of one family, in order of depth and then of weight."""
    labels = _labels_of(shapes[0].family)
    kinds = {name: label.kind for name, label in labels.items() if name in _LISTED}
    rows: list[list[Cell]] = []
    for shape in sorted(shapes, key=lambda shape: (shape.nominal_depth, shape.weight)):
        cells = [Number(getattr(shape, name), kind) for name, kind in kinds.items()]
        rows.append([shape.name, *cells])
    headers = [f"{name}\n{KINDS[kind].unit(units)}" for name, kind in kinds.items()]
    return Table(title, ["Name", *headers], rows)


def shape_table(shape: Shape, units: str) -> Table:
    """A row for each property of one shape that the catalogue gives."""
    rows: list[list[Cell]] = []
    for name, (words, kind) in _labels_of(shape.family).items():
        value = getattr(shape, name)
        if not math.isnan(value):
            rows.append([words, name, Number(value, kind), KINDS[kind].unit(units)])
    return Table(shape.name, ["Property", "Symbol", "Value", "Unit"], rows)


def property_table(
    title: str, shapes: Mapping[str, Shape], names: Sequence[str], units: str
) -> Table:
    """The named properties of the shapes in a design, headed by their symbols in the working.

    `shapes` are by the mark that follows those symbols.
    """
    headers = ["Mark", "Shape"]
    kinds = {}
    for name in names:
        symbol, kind = PROPERTIES[name]
        headers.append(labelled(symbol.replace("_", ""), kind, units))
        kinds[name] = kind
    rows: list[list[Cell]] = []
    for mark, shape in shapes.items():
        cells = [Number(getattr(shape, name), kinds[name]) for name in names]
        rows.append([mark, shape.name, *cells])
    return Table(title, headers, rows)
