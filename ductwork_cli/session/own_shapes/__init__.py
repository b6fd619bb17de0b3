"""The user's own table of shapes, read as it comes and checked against its own geometry.

Publishers' tables disagree on symbols, axes and units, and often leave them unsaid. But a shape's
area, inertias and weight follow closely from its four sizes, so a reading can be tested:

1. sheets.py finds the header and the rows that list shapes.
2. headers.py says what each heading may mean, and series.py what type each name is of.
3. layout.py tries each choice of columns and units on some rows, and keeps the one that fits.
4. geometry.py reads each row by that layout, and refuses a value that its outline rules out.
5. table.py makes the catalogue, and says what was skipped and how each column was taken.

A *meaning* is what a column may hold: mostly the name of a field of `Shape`, such as `tw` or `Ix`.
"""

from .table import load_shapes

__all__ = ["load_shapes"]
