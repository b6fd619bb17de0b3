"""The loads on a rectangular duct's bearings, and their uplift."""
