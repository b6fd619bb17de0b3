"""A rectangular duct's drawings.

Positions are complex numbers, x + iy, in inches of steel; `report/drawings/geometry.py` gives the
conventions. Each file says where its origin is. A bare factor, as in `0.7 * depth`, only picks a
clear spot on a part for a leader to point at, or sets how much of a long member is shown.
"""
