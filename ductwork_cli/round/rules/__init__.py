"""The loads, the analysis and the checks of a round duct."""
