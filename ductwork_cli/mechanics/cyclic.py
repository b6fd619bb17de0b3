"""Four equations round a duct, each of which joins a corner to the two beside it."""

from collections.abc import Sequence

from .terms import Num


def solve_cyclic(diagonal: Sequence[Num], link: Sequence[Num], known: Sequence[Num]) -> list[Num]:
    """The four unknowns x of these symmetric equations, in which n counts round from 3 to 0:

        link[n − 1] x[n − 1] + diagonal[n] x[n] + link[n] x[n + 1] = known[n]

    Any coefficient may be an array of candidates. On those, eliminating x[1] and x[3] by hand is
    far quicker than a general solver.
    """
    # That leaves two equations:  a x0 + b x2 = p  and  b x0 + c x2 = q.
    a = diagonal[0] - link[0] ** 2 / diagonal[1] - link[3] ** 2 / diagonal[3]
    b = -link[0] * link[1] / diagonal[1] - link[3] * link[2] / diagonal[3]
    c = diagonal[2] - link[1] ** 2 / diagonal[1] - link[2] ** 2 / diagonal[3]
    x1_alone = known[1] / diagonal[1]
    x3_alone = known[3] / diagonal[3]
    p = known[0] - link[0] * x1_alone - link[3] * x3_alone
    q = known[2] - link[1] * x1_alone - link[2] * x3_alone

    determinant = a * c - b * b
    x0 = (c * p - b * q) / determinant
    x2 = (a * q - b * p) / determinant
    x1 = x1_alone - (link[0] * x0 + link[1] * x2) / diagonal[1]
    x3 = x3_alone - (link[2] * x2 + link[3] * x0) / diagonal[3]
    return [x0, x1, x2, x3]
