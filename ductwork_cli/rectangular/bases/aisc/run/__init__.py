"""A duct over several supports, with overhangs, point loads or an anchor."""
