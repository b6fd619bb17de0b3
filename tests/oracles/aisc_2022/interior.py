"""The interior panels, by the steps of the manual's page on the plate. Tension is positive."""

from math import cos, pi, radians, sin, sqrt
from types import SimpleNamespace

from tests.oracles.aisc_2022.loads import PSF, RIGHT, TOP, lengths
from tests.oracles.aisc_2022.site import steel
from tests.oracles.rader_1986.rader import strip
from tests.oracles.rader_1986.shapes import shape

POISSON = 0.3
ON_THE_RESULT, FIRST_PANEL = 1.05, 1.10


class Walls:
    """The four plates and their corners at one temperature. Wall n starts at corner n."""

    def __init__(self, d, heat):
        self.d, self.e = d, steel(d, "plate", heat).e
        self.walls = []
        for n, b in enumerate(lengths(d)):
            t, s = d["plate.thickness"][n], max(d["plate.spacing"][n], d["plate.end_spacing"][n])
            rigidity = self.e * t**3 / (12 * (1 - POISSON**2))
            critical, flat = 4 * pi**2 * rigidity / s**2, min(0.28 * s, 110 * t, b / 2)
            self.walls.append(
                SimpleNamespace(
                    b=b,
                    t=t,
                    s=s,
                    rigidity=rigidity,
                    critical=critical,
                    stretch=critical * (1 - POISSON**2) / (self.e * t),  # at n = 1
                    beside=flat * t,
                    pull=critical * (b - 2 * flat) / 2,  # on each corner, at n = 1
                    least=max(-((1 + (s / b) ** 2) ** 2) / 3, -0.7),
                )
            )
        self.areas = [
            shape(name)["area"] + self.walls[n - 1].beside + self.walls[n].beside
            for n, name in enumerate(d["corner_angles"])
        ]

    def allowed_for(self, loads, first=False):
        """The magnitudes of the loads, with their allowances."""
        allowed = []
        for n, (wall, q) in enumerate(zip(self.walls, loads, strict=True)):
            strutted = self.d.get(("struts.bays_across", "struts.bays_high")[n % 2], 1) > 1
            factor = 1.27 if q < 0 else 1.20 if strutted else 1.10
            factor -= min(wall.s / wall.b, 2 / 3) / 4
            allowed.append(abs(q) * factor * (FIRST_PANEL if first else 1))
        return allowed

    def results(self, membrane, bending, sag, on_deflection, by_channels):
        twist = by_channels if self.d["stiffeners.family"] == "C" else 1
        return ON_THE_RESULT * membrane, ON_THE_RESULT * bending, on_deflection * twist * sag

    @staticmethod
    def _draw_in(wall, q):
        """At n = 0."""
        return (q * wall.s**3 / wall.rigidity) ** 2 / 60480

    @staticmethod
    def _improved(wall, n, stretch, strain, draw_in):
        """One step of Newton's method on: stretch n = strain + draw_in/x²."""
        x = 1 + 0.95 * n
        error = stretch * n - strain - draw_in / x**2
        return max(n - error / (stretch + 1.9 * draw_in / x**3), wall.least)

    def corner_stresses(self, loads, upright=0, sideways=0):
        """Steps 1 to 5, a wall at a time until none changes. The moments are of loads that act
        down and to the right."""
        walls, areas = self.walls, self.areas
        width, height = walls[TOP].b, walls[RIGHT].b
        # In a parallelogram, the corners that bend it sideways also stand at different levels.
        slope = radians(self.d["duct.top_slope"])
        sideways *= (1 + width * sin(slope) / height) / cos(slope)
        down, right = upright / (2 * height), sideways / (2 * width)
        forces = (-down - right, -down + right, down + right, down - right)
        stresses = [force / area for force, area in zip(forces, areas, strict=True)]
        draw_ins = [self._draw_in(wall, q) for wall, q in zip(walls, loads, strict=True)]
        ns, change = [0.0] * 4, 1
        while change > 1e-7:
            change = 0
            for i, wall in enumerate(walls):
                j = (i + 1) % 4
                own = wall.pull * (1 / areas[i] + 1 / areas[j]) / (2 * self.e)
                strain = (stresses[i] + stresses[j]) / (2 * self.e) + own * ns[i]
                step = self._improved(wall, ns[i], wall.stretch + own, strain, draw_ins[i]) - ns[i]
                ns[i] += step
                stresses[i] -= step * wall.pull / areas[i]
                stresses[j] -= step * wall.pull / areas[j]
                change = max(change, abs(step))
        return stresses

    def free(self, loads, upright, sideways, first=False):
        """Yields each wall's membrane stress, bending stress, deflection, and state."""
        loads = self.allowed_for(loads, first)
        stresses = self.corner_stresses(loads, upright, sideways)
        for i, (wall, q) in enumerate(zip(self.walls, loads, strict=True)):
            a, b, s = stresses[i], stresses[i - 3], wall.s
            strain = (a + b - max(1 - s / wall.b, 0) * abs(a - b)) / (2 * self.e)
            draw_in, stretch = self._draw_in(wall, q), wall.stretch
            if first and strain + draw_in > 0:
                stretch *= 1 + 0.4 * wall.b / s
            n, previous = 0, 1
            while abs(n - previous) > 1e-9:
                n, previous = self._improved(wall, n, stretch, strain, draw_in), n
            x = 1 + 0.95 * n
            left_over = stretch * n - strain - draw_in / x**2 if n == wall.least else 0
            bow = 2 * s / pi * sqrt(max(left_over, 0))
            moment = q * s**2 / (12 * sqrt(1 + 1.3 * n)) + pi**2 * wall.rigidity * bow / s**2
            sag = ((q * s**4 / (384 * wall.rigidity * x)) ** 1.2 + bow**1.2) ** (1 / 1.2)
            response = abs(n) * wall.critical / wall.t, 6 * moment / wall.t**2, sag
            state = "wall buckled" if bow else "wall taut" if n > 0 else "wall compressed"
            yield *self.results(*response, ON_THE_RESULT, 1 + 0.08 / x), state

    def held(self, loads, first):
        for wall, q in zip(self.walls, self.allowed_for(loads, first), strict=True):
            response = strip(q / PSF, wall.s, wall.t, self.e, POISSON)
            yield *self.results(*response, 1.15, 1.10), "wall held"
