"""Plates and shells."""
