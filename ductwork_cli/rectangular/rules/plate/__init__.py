"""How the plate carries its load, and what it is allowed."""
