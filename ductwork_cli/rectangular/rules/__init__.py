"""Loads, plate, rings, struts, welds and girder, for any basis."""
