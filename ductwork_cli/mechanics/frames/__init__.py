"""Plane frames: closed rings, and the portals and posts under a duct."""
