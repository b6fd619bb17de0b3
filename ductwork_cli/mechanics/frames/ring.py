"""The corner moments of a closed ring of four members, with rigid corners and no sway.

Member n is the `Side` n, and runs clockwise from corner n to corner n + 1:

    corner 0 ──── top ────▶ corner 1
        ▲                      │
      left                   right
        │                      ▼
    corner 3 ◀── bottom ─── corner 2

The working counts the corners from 1. Load is positive inward, and a moment is positive when it
puts the outer flange in compression, as in beams/beam.py. So inward load gives negative corner moments.

The ring is a continuous beam whose ends are joined. The two members at corner n must turn alike,
which is Clapeyron's three-moment equation:

    f[n−1] M[n−1] + (2 f[n−1] + 2 f[n] + 6 c[n]) M[n] + f[n] M[n+1] = −3 (f[n−1] m[n−1] + f[n] m[n])

M is a corner's moment, f a member's L/I, and c is E times the rotation of a corner under a unit
moment. m is a member's fixed-end moment, taken as positive under inward load: w L²/12 if that is
uniform. One m serves both ends, so the load must be symmetric about the member's middle.

The corners need not be square, since they are held in place. A ring with struts or sway needs
linked_ring.py.
"""

from collections.abc import Sequence

from ductwork_cli.mechanics.cyclic import solve_cyclic
from ductwork_cli.mechanics.sides import LEFT, RIGHT
from ductwork_cli.mechanics.terms import Num, after, solved, value_of


def corner_moments(
    flexibility: Sequence[Num],
    fixed_end: Sequence[Num],
    symbol: str = "M_c{}",
    feet: Sequence[Num] = (),
    joints: Sequence[Num] = (),
) -> list[Num]:
    """The moments M at the four corners, clockwise from the top left, in lb·in.

    `flexibility` is f and `fixed_end` is m, each by side. `joints` is c by corner, if the corners
    deform. `feet`, if given, are two further moments, applied to the bottom ends of the right and
    the left member. The moment in such an end is its corner's M plus that one. `symbol` names a
    corner's moment in the working, with {} for its number.
    """
    f = [value_of(member) for member in flexibility]
    # Each is 2E times the rotation of a member's ends, as a simple span under its load.
    end_rotation = [value_of(m) * f[side] for side, m in enumerate(fixed_end)]
    known = [-3 * (end_rotation[n - 1] + end_rotation[n]) for n in range(4)]
    if feet:
        # A moment on a member's foot turns that end twice as much as it turns the top.
        right_foot, left_foot = feet
        from_right = f[RIGHT] * value_of(right_foot)
        from_left = f[LEFT] * value_of(left_foot)
        from_feet = (from_left, from_right, 2 * from_right, 2 * from_left)
        known = [known[n] - from_feet[n] for n in range(4)]

    diagonal = [2 * (f[n - 1] + f[n]) for n in range(4)]
    if joints:
        diagonal = [diagonal[n] + 6 * value_of(joints[n]) for n in range(4)]

    inputs = (*flexibility, *fixed_end, *feet, *joints)
    corners = []
    for n, moment in enumerate(solve_cyclic(diagonal, f, known)):
        note = "three-moment equations" if n == 0 else ""
        corners.append(solved(symbol.format(n + 1), moment, "moment", note, *inputs))
    # They are solved together, so the working shows all four wherever it needs one.
    return [after(corner, *corners) for corner in corners]
