"""Fields, quantities, and the reading and saving of files.

Start with `document.py`, which says how fields, sections, answers and values fit together.
"""

from .document import Document
from .errors import InputError, Problem
from .fields import SIDES
from .files.reading import read

__all__ = ["SIDES", "Document", "InputError", "Problem", "read"]
