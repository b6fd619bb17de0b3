"""A shell model of a designed duct."""
