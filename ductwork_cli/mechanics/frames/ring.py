"""A closed ring of four members with rigid corners and no sway.

Member n runs clockwise from corner n to corner n + 1. Signs are those of `beam`.
"""

from collections.abc import Sequence

from ductwork_cli.mechanics.cyclic import solve_round
from ductwork_cli.mechanics.terms import Num, after, solved, value_of

_HOW = "three-moment equations"


def corner_moments(
    flexibility: Sequence[Num],
    fixed_end: Sequence[Num],
    symbol: str = "M_c{}",
    feet: Sequence[Num] = (),
    joints: Sequence[Num] = (),
) -> list[Num]:
    """Corner moments from each member's L/I and fixed-end moment m, by three-moment equations.

    `feet` are further moments on the bottom ends of the right and left members, and are not
    included in the corner moments. `joints` are E times each corner's turn under a unit moment.
    """
    f = [value_of(x) for x in flexibility]
    turn = [value_of(m) * x for m, x in zip(fixed_end, f, strict=True)]
    known = [-3 * (turn[n - 1] + turn[n]) for n in range(4)]
    if feet:
        right, left = f[1] * value_of(feet[0]), f[3] * value_of(feet[1])
        known = [
            x - more for x, more in zip(known, (left, right, 2 * right, 2 * left), strict=True)
        ]
    own = [2 * (f[n - 1] + f[n]) + (6 * value_of(joints[n]) if joints else 0) for n in range(4)]
    moments = solve_round(own, f, known)
    corners = [
        solved(
            symbol.format(n + 1),
            moment,
            "moment",
            _HOW if n == 0 else "",
            *flexibility,
            *fixed_end,
            *feet,
            *joints,
        )
        for n, moment in enumerate(moments)
    ]
    return [after(corner, *corners) for corner in corners]
