"""The design of a rectangular duct: select its members, check them, and gather the result."""
