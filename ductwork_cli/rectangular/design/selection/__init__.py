"""Choosing the plates, rings, pipes, welds and connections that a session leaves open."""
