"""Beams: one member, a continuous run, and their cross-sections."""
