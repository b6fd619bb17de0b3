"""A rectangular duct."""
