"""The tables and drawings of a duct."""
