"""The checks of the plates."""

from itertools import chain
from math import sqrt

from tests.oracles.aisc_2022.combinations import available, cases
from tests.oracles.aisc_2022.interior import Walls
from tests.oracles.aisc_2022.loads import SIDES, along_span, pressures, wind_pressures
from tests.oracles.aisc_2022.site import steel


def with_part_of_the_gas(every):
    """A buckled wall can be worst under part of the gas. Each condition's heaviest cases take it."""

    def weight(case):
        return round(case.dead + case.ash + case.snow + case.roof, 9)

    running = [case for case in every if case.state != "down"]
    heaviest = {}
    for case in running:
        heaviest[case.condition] = max(weight(case), heaviest.get(case.condition, 0))
    return [
        case._replace(gas=part * case.gas)
        for case in running
        if weight(case) == heaviest[case.condition]
        for part in (tenths / 10 for tenths in range(1, 10))
    ]


def plate_loads(d, q, service, interior=False):
    """The set of (condition, heat, the walls' loads, the span's loads down and sideways)."""
    found, every = set(), cases(d, service)
    partial = interior and d["plate.ends"] == "free"
    for case in every + (with_part_of_the_gas(every) if partial else []):
        # Lagging keeps snow and people off the top plate, but not off the span.
        on_plate = case._replace(roof=0, snow=0) if d["loads.lagging"] else case
        for gust in wind_pressures(q, case):
            down, up, sideways = along_span(q, case, gust)
            loads = tuple(pressures(q, on_plate, gust, q.plate))
            found.add((case.condition, case.heat, loads, -up or down, sideways))
    return found


def corner_compression(d, q, heat):
    """By wall, the stress that the plates' pull adds to the girder's flange."""
    if d["plate.ends"] == "held":
        return [0] * 4
    walls = Walls(d, heat)
    every = [walls.allowed_for(loads) for _, _, loads, *_ in plate_loads(d, q, service=False)]
    stresses = walls.corner_stresses([max(loads[n] for loads in every) for n in range(4)])
    return [max(-stresses[n], -stresses[n - 3], 0) for n in range(4)]


def check_interior_panels(d, q, worst):
    walls = {heat: Walls(d, heat) for heat in ("operating", "excursion")}
    x = min(max(q.sides) / 2 + max(d["plate.spacing"]), q.span / 2)
    midspan, first_panel = q.span**2 / 8, x * (q.span - x) / 2

    def responses(heat, loads, down, sideways, arms, first=False):
        if d["plate.ends"] == "held":
            return enumerate(walls[heat].held(loads, first))
        return chain.from_iterable(
            enumerate(walls[heat].free(loads, down * arm, sideways * arm, first)) for arm in arms
        )

    for _, heat, *loads in plate_loads(d, q, service=False, interior=True):
        allowed = available(d, steel(d, "plate", heat).fy)
        for n, (membrane, bending, _, state) in responses(heat, *loads, (midspan, 0)):
            ratio = (membrane + bending / 1.25) / allowed
            worst.note("plate", f"{SIDES[n]} plate", "Stress", ratio, state)
    for condition, heat, *loads in plate_loads(d, q, service=True, interior=True):
        if limit := d.get(f"plate.deflection_limit.{condition}"):
            for check, arms, first in (
                ("Deflection", (midspan, 0), False),
                ("Deflection, first interior panel", (first_panel,), True),
            ):
                for n, (_, _, sag, state) in responses(heat, *loads, arms, first):
                    ratio = sag * limit / walls[heat].walls[n].s
                    worst.note("plate", f"{SIDES[n]} plate", check, ratio, state)


def check_end_panels(d, q, worst):
    """Rader (1986), §3.3: one edge fixed and one hinged."""
    for service in (False, True):
        for condition, heat, loads, *_ in plate_loads(d, q, service):
            plate, limit = steel(d, "plate", heat), d.get(f"plate.deflection_limit.{condition}")
            for n, load in enumerate(map(abs, loads)):
                t, end = d["plate.thickness"][n], d["plate.end_spacing"][n]
                member = f"{SIDES[n]} plate"
                if not service:
                    stress = 6 * load * end**2 / 8 / t**2
                    ratio = sqrt(stress / (1.25 * available(d, plate.fy)))
                    worst.note("plate", member, "End spacing, by stress", ratio)
                elif limit:
                    sag = load * end**4 / 185 / (plate.e * t**3 / (12 * (1 - 0.3**2)))
                    ratio = (sag * limit / end) ** (1 / 3)
                    worst.note("plate", member, "End spacing, by deflection", ratio)
