"""The loads that a duct puts on its supports."""
