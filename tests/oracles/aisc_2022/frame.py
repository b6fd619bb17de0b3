"""First-order analysis of a ring by virtual work, with struts as elastic links.

The redundants are the four corner moments and the strut forces. A positive moment compresses the
outer flange. Member n runs clockwise from corner n.
"""

from math import cos, inf, pi, sin, sqrt
from types import SimpleNamespace
from typing import NamedTuple

STATIONS = 60  # finds the largest deflection to about 0.1%


def solve(matrix, right):
    """Gauss-Jordan; a flexibility matrix needs no pivoting."""
    rows = [[*row, value] for row, value in zip(matrix, right, strict=True)]
    for i, pivot in enumerate(rows):
        pivot[:] = [value / pivot[i] for value in pivot]
        for row in rows:
            if row is not pivot:
                row[:] = [a - row[i] * b for a, b in zip(row, pivot, strict=True)]
    return [row[-1] for row in rows]


class BeamColumn(NamedTuple):
    length: float
    ei: float
    ga: float = inf  # of the web in shear


def product_integral(bar, bays, first, second):
    """Of two moment diagrams, the first of them straight in each bay. Simpson's rule is exact."""
    bay, total = bar.length / bays, 0
    for i in range(bays):
        a, b = ([moment((i + part) / bays) for part in (0, 0.5, 1)] for moment in (first, second))
        total += (a[0] * b[0] + 4 * a[1] * b[1] + a[2] * b[2]) * bay / (6 * bar.ei)
        total += (a[2] - a[0]) * (b[2] - b[0]) / (bay * bar.ga)
    return total


class Frame:
    def __init__(self, members, rigid, bays, give, turns=(0, 0, 0, 0)):
        """`bays` and `give`, a strut's L/EA, are for the top and then for the sides. Each corner
        `turns` so far under a unit moment."""
        self.members, self.bays, self.rigid = members, bays * 2, rigid
        diagrams, stretch = [], []
        for corner in range(4 * rigid):
            diagrams.append({corner: lambda x: 1 - x, (corner - 1) % 4: lambda x: x})
            stretch.append(turns[corner])
        self.struts = [(n, i) for n in (0, 1) for i in range(1, bays[n])]
        for n, i in self.struts:
            at, length = i / bays[n], members[n].length
            diagrams.append({n: self._point(at, length), n + 2: self._point(1 - at, length)})
            stretch.append(give[n])
        self.matrix = [[self._work(a, b) for b in diagrams] for a in diagrams]
        for i, value in enumerate(stretch):
            self.matrix[i][i] += value
        self.diagrams = diagrams
        self.unit = [
            self._redundants({n: lambda x, m=m: m.length**2 * x * (1 - x) / 2})
            for n, m in enumerate(members)
        ]
        # A moment on the foot of the right side, and of the left.
        self.feet = [self._redundants({1: lambda x: x}), self._redundants({3: lambda x: 1 - x})]
        if rigid:  # impose a unit drift, and scale it to a unit force to the right at the top
            chords = [(-1) ** i / members[1].length for i in range(4)] + [0] * len(self.struts)
            moved = solve(self.matrix, chords)
            self.drift = 1 / sum(a * b for a, b in zip(chords, moved, strict=True))
            self.sway = [self.drift * x for x in moved]
        else:
            self.drift, self.sway = 0, [0] * len(diagrams)

    @staticmethod
    def _point(at, length):
        """The moment of a unit force that pushes outward."""
        return lambda x: -length * min(x * (1 - at), at * (1 - x))

    def _work(self, a, b):
        return sum(product_integral(self.members[n], self.bays[n], a[n], b[n]) for n in a if n in b)

    def _redundants(self, diagram):
        return solve(self.matrix, [-self._work(a, diagram) for a in self.diagrams])

    def analyse(self, w, feet=(0, 0), sway=0):
        """Each member's end moments, its strut forces in order, and then every strut's force."""
        causes = list(zip([*w, *feet, sway], [*self.unit, *self.feet, self.sway], strict=True))
        x = [sum(size * unit[i] for size, unit in causes) for i in range(len(self.diagrams))]
        corners, forces = (x[:4], x[4:]) if self.rigid else ([0] * 4, x)
        ends = [[corners[n], corners[n - 3]] for n in range(4)]
        ends[1][1] += feet[0]
        ends[3][0] += feet[1]
        across, high = forces[: self.bays[0] - 1], forces[self.bays[0] - 1 :]
        return ends, [across, high, across[::-1], high[::-1]]

    def swayed(self, n):
        """Member n's end moments under a unit force at the top."""
        return (self.sway[n], self.sway[(n + 1) % 4]) if self.rigid else (0, 0)

    def unbalanced(self, w, feet):
        """The force to the right that holding the ring square takes off it."""
        (_, right, _, left), _ = self.analyse(w, feet)
        return (right[0] - right[1] + left[0] - left[1]) / self.members[1].length


def statics(length, w, ends, props):
    """Both end reactions, the largest shear, and the largest moment of each sign."""
    bays = len(props) + 1
    bay = length / bays
    shear = w * length / 2 + (ends[1] - ends[0]) / length
    shear -= sum(force * (1 - i / bays) for i, force in enumerate(props, 1))
    shears, peaks, at_supports = [], [0], [ends[0]]
    for force in (*props, 0):
        if w and 0 < shear / w < bay:
            peaks.append(at_supports[-1] + shear**2 / (2 * w))
        at_supports.append(at_supports[-1] + shear * bay - w * bay**2 / 2)
        shears += [shear, shear - w * bay]
        shear += force - w * bay
    return SimpleNamespace(
        reactions=(shears[0], -shears[-1]),
        shear=max(map(abs, shears)),
        positive=max(peaks + at_supports),
        negative=-min(peaks + at_supports),
        at_supports=at_supports,
    )


def deflection(bar, p, w, ends, props):
    """The largest. That of bending is the second-order moment less the first-order one, over P.
    Tension is ignored, by putting a trifling compression in its place."""
    length, ei, ga = bar
    p = max(p, 1e-4 * ei / length**2)
    k = sqrt(p / ei)
    if k * length >= pi:
        return inf
    whole, half, largest = sin(k * length), cos(k * length / 2), 0
    for i in range(1, STATIONS):
        x = length * i / STATIONS
        rest = length - x
        first, second = w * x * rest / 2, w * (cos(k * (x - length / 2)) / half - 1) / k**2
        for j, force in enumerate(props, 1):
            at = length * j / (len(props) + 1)
            a, b = min(x, at), length - max(x, at)
            first -= force * a * b / length
            second -= force * sin(k * a) * sin(k * b) / (k * whole)
        of_ends = ends[0] * (sin(k * rest) / whole - rest / length)
        of_ends += ends[1] * (sin(k * x) / whole - x / length)
        largest = max(largest, abs((second - first + of_ends) / p + second / ga))
    return largest
