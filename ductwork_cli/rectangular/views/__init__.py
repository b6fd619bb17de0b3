"""The tables and drawings of a rectangular duct.

`outline.py` gathers what every output shows, and `figures.py` what a report adds.
"""
