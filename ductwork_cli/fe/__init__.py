"""Meshes, and the files that other programs solve."""
