"""The loads on each side of a duct and along it, and the groups of combinations."""
