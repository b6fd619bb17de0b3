"""Choosing a round duct's rings, and proving that none are lighter."""
