"""A rectangular duct's tables."""
