"""Schedules, ratings and the proof of a search, for a duct of any cross-section."""
