"""From a round duct's session to its result."""
