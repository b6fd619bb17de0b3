"""A rectangular tube's properties from its outline, with an outer corner radius of two walls."""

import math
from typing import NamedTuple

# A spandrel is what rounding a corner to the radius r takes away. Its centroid lies 0.2234 r from
# each side, and its own second moment is 0.00755 r⁴.
_SPANDREL_CENTROID = 0.2234
_SPANDREL_INERTIA = 0.00755


class _BendingProperties(NamedTuple):
    """A section's properties about the axis across its depth."""

    area: float
    inertia: float
    plastic_modulus: float


def _rounded_rectangle(depth: float, width: float, radius: float) -> _BendingProperties:
    spandrel_area = (4 - math.pi) * radius**2  # of all four
    lever = depth / 2 - _SPANDREL_CENTROID * radius
    own_inertia = 4 * _SPANDREL_INERTIA * radius**4
    return _BendingProperties(
        area=width * depth - spandrel_area,
        inertia=width * depth**3 / 12 - spandrel_area * lever**2 - own_inertia,
        plastic_modulus=width * depth**2 / 4 - spandrel_area * lever,
    )


def _hollow(depth: float, width: float, wall: float) -> _BendingProperties:
    solid = _rounded_rectangle(depth, width, radius=2 * wall)
    hole = _rounded_rectangle(depth - 2 * wall, width - 2 * wall, radius=wall)
    return _BendingProperties(
        area=solid.area - hole.area,
        inertia=solid.inertia - hole.inertia,
        plastic_modulus=solid.plastic_modulus - hole.plastic_modulus,
    )


def tube_values(depth: float, width: float, wall: float) -> dict[str, float]:
    """Return a tube's area, Ix, Iy, Zx and J, in inches, by those names."""
    strong = _hollow(depth, width, wall)
    weak = _hollow(width, depth, wall)
    within_centre_line = _rounded_rectangle(depth - wall, width - wall, radius=1.5 * wall).area
    return {
        "area": strong.area,
        "Ix": strong.inertia,
        "Iy": weak.inertia,
        "Zx": strong.plastic_modulus,
        "J": 4 * within_centre_line**2 * wall**2 / strong.area,  # Bredt's formula
    }
