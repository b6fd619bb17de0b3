"""The analysis of one ring of stiffeners, as a plane frame, in one group of load combinations.

The combinations of a group share their temperature and their allowables. A group is checked for
strength or for deflection, or in the 1986 procedure for both.

The model
---------
A ring is four members in the plane of the duct's cross-section. Each is a stiffener with a strip
of plate, under a uniform load across it. The corners are all pinned or all rigid. Struts may join
opposite members at equal steps, which divide them into bays. A strut is an elastic link, not a
support. The four corners are taken as held in place, except in a bearing ring that takes lateral
load as a frame, which sways. A bearing ring is one that stands on a support, and its corners are
always rigid. It has a seat and a bearing under each lower corner, and a guide there may hold it
sideways. A diagonal pipe is no part of this model: its force is by statics.

    corner 0 ------ TOP (0) ------> corner 1
       ^                               |
    LEFT (3)                       RIGHT (1)
       |                               v
    corner 3 <---- BOTTOM (2) ----- corner 2
       ▲                               ▲        the seats, under a bearing ring

Member n runs clockwise from corner n, its start, to corner n + 1, its end. So a corner has the
number of the side that starts there. The printed working counts both from 1.

"The webs" of the duct, as in `WEBS` and `web_load`, are its right and left walls, which carry its
shear as a girder. A stiffener's own web is called "a member's web".

The unknowns
------------
Pinned corners with no struts leave none: the members are four simple spans. Rigid corners add four
moments, each strut adds its compression, and sway adds one angle.

A rigid ring may be solved more than once in a group:

- For strength it is solved by bending alone, and, if the basis asks, again with corners that
  deform. A real corner lies between the two, so each member takes the larger moment.
- For deflection, one with no struts or sway is solved again with the compressions from its first
  solution, which raise its fixed-end moments.

All of that is repeated for a bearing ring that may be held down as well as bear: see `analyses`.

Signs and units
---------------
Forces are in pounds, lengths in inches and angles in radians. These are positive:

- a load, a deflection or an end reaction that is inward;
- an axial force, in a member or a strut, that is compression;
- a moment that compresses the outer flange, as inward load does in a span. It is called sagging,
  and one that compresses the plate is hogging. Under vacuum, rigid corners hog;
- a lateral load or a sway that is to the right;
- a bearing's reaction that pushes up on the duct.

Arrays
------
Every number is a float, an array or a `Term`. An array has a row (axis 0) for each combination of
the group, and a column (axis 1) for each candidate ring that a search is trying. So a load factor has
the shape (combinations, 1) and a section's property has (candidates,), and numpy broadcasts them.
In this folder, sides and corners are never an axis: they index a Python list. For the report the
same lines run on terms, with one combination and one ring, and `let` and `solved` name the steps
that it prints. `traced` tells whether that is so.

The steps
---------
1. `ring_loads.py`: the loads on the members, and the reactions under a bearing ring.
2. `frame.py`: each member's end moments, for one assumption about what deforms. A plain rigid ring
   is solved by the three-moment equations. One with struts or sway is solved by the flexibility
   method, in `redundants.py`, and `sway.py` then finds how far it leans.
3. `seat_moments.py`: the moments from friction and from the guide, under a bearing ring.
4. `axial_forces.py`: each member's axial force, from the end reactions of its neighbours.
5. `ring_analysis.py`: `RingAnalysis` runs those steps, and gives each member's largest forces.

Moments for strength include the second-order effect of sway (P-Δ). They leave out that of a
member's own bowing (P-δ), which the rules for the member add. See docs/current-codes.md and
docs/details.md.

Adding a load
-------------
A uniform load reaches the frame through `LoadedRing.member_loads`. For any other kind, follow
`foot_moments` from `LoadedRing` into both solvers, `FrameSolution._beam` and `sway_of`. A point
load across a member needs more than those do:

- `corner_moments` takes only loads that are symmetric about a member's middle. The flexibility
  method takes a force anywhere, as a `UnitAction` with its own table in `gap_tables`.
- Every entry of `Beam.points` is taken for a strut, and `beam.bays` assumes equal steps between them.
"""

from .ring_analysis import RingAnalysis, analyses

__all__ = ["RingAnalysis", "analyses"]
