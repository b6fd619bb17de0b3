"""Drawings, as plain geometry that becomes SVG or DXF. `geometry.py` gives the conventions."""
