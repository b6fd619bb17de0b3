"""Corners, the ends of pipes and braces, and bearings, by AISC 360-22 in every basis.

Each kind of connection is a `Joint`, in a module that opens with its parts and its load path.
"""
