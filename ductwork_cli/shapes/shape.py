"""One rolled shape, or many of one family side by side in arrays."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np

Stack: TypeAlias = Any  # a Shape whose numbers are arrays, with an entry for each shape

_NUMBERS = slice(2, None)  # the fields of a Shape after its name and family


class Shape(NamedTuple):
    """A rolled shape's properties, in pounds and inches.

    The x axis is the strong one, which lies parallel to the plate. A property that the table of
    a family does not give is NaN.
    """

    name: str
    family: str
    nominal_depth: float  # 12 for a W12X14
    weight: float  # lb/in
    area: float
    d: float  # depth
    bf: float  # flange width
    tw: float  # web thickness
    tf: float  # flange thickness
    k: float  # from the flange's outer face to the toe of the web's fillet
    y: float  # from the outer face to the centroid
    Ix: float
    Zx: float  # plastic modulus
    Iy: float
    J: float  # torsion constant
    Cw: float  # warping constant

    def take(self: Stack, index: Any) -> Stack:
        """Return some of the shapes in a stack. `index` is anything that indexes an array."""
        return Shape(self.name, self.family, *(column[index] for column in self[_NUMBERS]))


def stack(shapes: Sequence[Shape]) -> Stack:
    """Return one nameless `Shape` whose numbers are arrays, for a rule to check all at once."""
    rows = np.array([shape[_NUMBERS] for shape in shapes], dtype=float)
    columns = rows.T.copy()  # the copy puts each property's numbers together in memory
    return Shape("", shapes[0].family, *columns)
