"""The catalogue of rolled shapes."""

from .catalogue import BUNDLED, FAMILIES, OPEN_FAMILIES, STIFFENER_FAMILIES, Catalogue
from .shape import Shape, Stack, stack

__all__ = [
    "BUNDLED",
    "FAMILIES",
    "OPEN_FAMILIES",
    "STIFFENER_FAMILIES",
    "Catalogue",
    "Shape",
    "Stack",
    "stack",
]
