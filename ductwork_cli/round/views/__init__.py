"""A round duct's tables and drawings."""
