"""The shell finite element model of a round duct."""
