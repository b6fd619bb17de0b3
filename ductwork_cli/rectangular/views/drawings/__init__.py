"""A rectangular duct's drawings."""
