"""Corners, the ends of pipes and braces, and bearings, by AISC 360-22 in every basis."""
