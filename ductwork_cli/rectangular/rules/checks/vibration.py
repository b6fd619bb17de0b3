"""Natural frequencies, kept clear of a fan and of vortex shedding."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics import vibration
from ductwork_cli.mechanics.plates import plate
from ductwork_cli.mechanics.plates.spacing import divide
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, solved, sqrt, value_of, where
from ductwork_cli.mechanics.units import GRAVITY
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.ring import Member, Panel, Ring
from ductwork_cli.session import SIDES
from ductwork_cli.shapes import Shape
from ductwork_cli.shapes.profiles import Angle

from .analysis import linked_ring

_MODES = 4  # of a ring: as many as it has sides


class Mode(NamedTuple):
    """A frequency, which corrosion may take from `high` down to `low`.

    Modes of one member and name are ideal cases, and the real one lies anywhere between them.
    """

    member: str
    name: tuple[str, str]  # the id and title of its check
    shape: str
    low: Num
    high: Num
    cold: Num = 1.0  # the factor on `high` in a cold duct


def panels_name(side: Side) -> str:
    return f"{SIDES[side]} panels"


def _when_cold(basis: Basis, part: str, cases: Cases) -> Num:
    """The factor on a frequency when the fan runs before the duct is hot."""
    session, hot = basis.session, basis.steel(part, cases).E
    cold = session.plate.modulus if part == "plate" else session.stiffeners.modulus
    if value_of(cold) <= value_of(hot):
        return 1.0
    return let("k_T", sqrt(cold / hot), note="for cold steel")


def plate_modes(basis: Basis, panel: Panel, cases: Cases) -> Iterator[Mode]:
    """Neighbouring panels move against each other, as if hinged, or together, as if fixed. A run
    of n panels has n modes between the two."""
    session, side = basis.session, panel.side
    E, skin = basis.steel("plate", cases).E, session.plate
    own = value_of(panel.spacing)
    closest = own if np.ndim(own) else min(map(value_of, skin.spacing))
    built = [
        divide(length, max(map(value_of, basis.lengths)), own, value_of(panel.end_spacing), closest)
        for length in session.run.stretches
    ]
    inner = [np.where(x.interior_panels, x.interior_spacing, x.end_spacing) for x in built]
    states = [
        (
            plate.rigidity(t, E, skin.poisson),
            skin.density * t + session.loads.lining + session.loads.lagging,
        )
        for t in (panel.thickness, panel.thickness + skin.corrosion_allowance)
    ]
    cold = _when_cold(basis, "plate", cases)
    zones = {"interior": inner, "end": [x.end_spacing for x in built]}
    for zone, each in zones.items():
        widest = solved(
            f"s_b{zone[0]}", maximum(*each), "size", "spacing, from the layout table", panel.spacing
        )
        closest = widest
        if len(each) > 1:
            closest = solved(f"s_c{zone[0]}", minimum(*each), "size", "the closest", panel.spacing)
        for edges, rule in (("hinged", vibration.hinged_plate), ("fixed", vibration.fixed_plate)):
            low, high = (
                let(
                    symbol,
                    rule(spacing, basis.lengths[side], *state),
                    "frequency",
                    f"{edges} edges, {age}",
                )
                for symbol, age, spacing, state in zip(
                    ("f_lo", "f_hi"), ("corroded", "new"), (widest, closest), states, strict=True
                )
            )
            yield Mode(
                panels_name(side),
                (f"frequency_{zone}", f"Frequency, {zone} panels"),
                f"{zone}, {edges} edges",
                low,
                high,
                cold,
            )


def ring_modes(basis: Basis, ring: Ring, cases: Cases) -> Iterator[Mode]:
    """An angle on its toe is stiffer the more the plate keeps it from twisting."""
    members = [basis.members.member(ring, side, cases) for side in Side]
    modes = _modes_of(basis, members, cases)
    if not any(isinstance(member.profile, Angle) for member in members):
        return modes
    stiffest = _modes_of(basis, [member.whole() for member in members], cases)
    return (one._replace(high=other.high) for one, other in zip(modes, stiffest, strict=True))


def _modes_of(basis: Basis, members: Sequence[Member], cases: Cases) -> Iterator[Mode]:
    ring = members[0].ring
    weights = [basis.loads.ring_weight(ring, side) for side in Side]
    cold = _when_cold(basis, "stiffeners", cases)
    if ring.simply_supported:
        for side, member, weight in zip(SIDES, members, weights, strict=True):
            name = f"frequency_{side}", f"Frequency, {side}"
            stiffness = member.steel.E * member.section.inertia
            value = let(
                "f_n",
                vibration.hinged_beam(member.length, stiffness, weight),
                "frequency",
                "frequency, ends hinged",
            )
            yield Mode("ring", name, side, value, value, cold)
            value = let("f_F", vibration.FIXED_OVER_HINGED * value, "frequency", "fixed ends")
            yield Mode("ring", name, f"{side}, fixed ends", value, value, cold)
        return
    # In small vibrations a pinned corner may hold as a rigid one does.
    corners = {("f_n", ""): members}
    if not ring.rigid:
        tight = ring._replace(rigid=True)
        corners["f_F", ", rigid corners"] = [member._replace(ring=tight) for member in members]
    masses = [value_of(weight) / float(GRAVITY) for weight in weights]
    for (symbol, words), joined in corners.items():
        model, needs = linked_ring(basis, joined, cases)
        for n, value in enumerate(model.frequencies(masses, _MODES), 1):
            note = f"eigenvalue of the ring{words}"
            value = solved(f"{symbol}{n}", value, "frequency", note, *needs, *weights)
            yield Mode(
                "ring",
                (f"frequency_{n}", f"Frequency, mode {n}"),
                f"mode {n}{words}",
                value,
                value,
                cold,
            )


def pipe_mode(
    basis: Basis, ring: Ring, role: str, pipe: Shape, cases: Cases, held: bool = False
) -> Mode:
    """With `held`, across the flow, where joined struts hold each other."""
    span, radius = (
        pipes.length(basis.lengths, role),
        pipes.corroded(basis.session, pipe, role).radius,
    )
    if held and basis.session.struts.joined and role != "diagonal":
        span = span / (ring.bays.high if role == "vertical" else ring.bays.across)
    stiffness = basis.steel("struts", cases).E * radius**2
    value = vibration.hinged_beam(span, stiffness, basis.session.stiffeners.density)
    value = let(
        "f_x" if held else "f_n",
        value,
        "frequency",
        "frequency across the flow" if held else "frequency, ends hinged",
    )
    return Mode(pipes.member_name(ring, role), ("frequency", "Frequency"), "hinged", value, value)


def pipe_modes(basis: Basis, ring: Ring, role: str, pipe: Shape, cases: Cases) -> Iterator[Mode]:
    """A welded or gusseted end is neither hinged nor fixed."""
    yield (hinged := pipe_mode(basis, ring, role, pipe, cases))
    low = let("f_lo", vibration.FIXED_OVER_HINGED * hinged.low, "frequency", "fixed, corroded")
    radius = let("r_n", sqrt(pipe.d**2 + (pipe.d - 2 * pipe.tw) ** 2) / 4, "size", "when new")
    high = low * radius / pipes.corroded(basis.session, pipe, role).radius
    high = let("f_hi", high, "frequency", "fixed, new")
    yield hinged._replace(
        shape="fixed", low=low, high=high, cold=_when_cold(basis, "struts", cases)
    )


def _bands(modes: Iterable[Mode]) -> Iterable[Mode]:
    """From the lowest ideal case of each check, which comes first, to its highest."""
    bands: dict[tuple[str, str], Mode] = {}
    for mode in modes:
        key = mode.member, mode.name[0]
        bands[key] = bands.get(key, mode)._replace(high=mode.cold * mode.high)
    return bands.values()


def fan_ranges(basis: Basis) -> dict[str, tuple[Num, Num]]:
    """With the margin."""
    fan = basis.session.vibration
    if fan.fan_speed is None:
        return {}
    least = fan.fan_speed if fan.least_fan_speed is None else fan.least_fan_speed
    return {
        name: (
            let("f_a", (1 - fan.margin) * times * least, "frequency", f"below the {name} range"),
            let(
                "f_b",
                (1 + fan.margin) * times * fan.fan_speed,
                "frequency",
                f"above the {name} range",
            ),
        )
        for name, times in (("running", 1), ("blade-pass", fan.blades))
    }


def fan_limits(basis: Basis, modes: Iterable[Mode]) -> Iterator[Limit]:
    """Each band of frequencies must lie wholly below or wholly above each range."""
    ranges = fan_ranges(basis)
    for mode in _bands(modes) if ranges else ():
        for lower, upper in ranges.values():
            below = value_of(mode.high) * value_of(mode.low) < value_of(lower) * value_of(upper)
            yield Limit(
                *mode.name, "Specified margin from the fan", where(below, mode.high, upper),
                where(below, lower, mode.low), "frequency", chapter="vibration", member=mode.member,
            )  # fmt: skip


def pipe_frequency_limits(
    basis: Basis, ring: Ring, role: str, pipe: Shape, cases: Cases
) -> Iterator[Limit]:
    yield from fan_limits(basis, pipe_modes(basis, ring, role, pipe, cases))
    struts = basis.session.struts
    if struts.gas_velocity is not None:
        # The unit passes through every lower velocity, so only a frequency above will do.
        mode, outside = (
            pipe_mode(basis, ring, role, pipe, cases, True),
            pipes.corroded(basis.session, pipe, role).outside,
        )
        shedding = let(
            "f_s",
            struts.strouhal * struts.gas_velocity / outside,
            "frequency",
            "frequency of shedding",
        )
        yield Limit(
            "vortex_shedding", "Vortex shedding", "Strouhal, with the given margin",
            (1 + basis.session.vibration.margin) * shedding, mode.low,
            "frequency", chapter="struts", member=mode.member,
        )  # fmt: skip


def ring_frequency_limits(basis: Basis, ring: Ring, cases: Cases) -> Iterator[Limit]:
    if ring.kind == "stiffeners":
        yield from fan_limits(basis, ring_modes(basis, ring, cases))
    for role, pipe in ring.pipes.items():
        yield from pipe_frequency_limits(basis, ring, role, pipe, cases)
