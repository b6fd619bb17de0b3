"""The checks of the shell between its rings, by DNV-RP-C202."""

from __future__ import annotations

from collections.abc import Iterator
from math import pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.dnv_c202_13 import shell as dnv
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.steel.steels import cold_steel
from ductwork_cli.mechanics.terms import Num, least, let, value_of
from ductwork_cli.round.schema import LONGEST_BAY, MOST_DIAMETER_OVER_THICKNESS

from .model import ANY_LOAD, RoundModel
from .sharing import ALLOWANCE


class _StressState(NamedTuple):
    """One check of the shell, and whether it is compressed or stretched in each direction."""

    id: str
    title: str
    compressed_along: bool
    compressed_around: bool


_STRESS_STATES = (
    _StressState("buckling", "Buckling", compressed_along=True, compressed_around=True),
    _StressState(
        "tension_side", "Tension along, with vacuum", compressed_along=False, compressed_around=True
    ),
    _StressState(
        "pressure",
        "Compression along, with pressure",
        compressed_along=True,
        compressed_around=False,
    ),
)


def shell_usage(
    model: RoundModel, cases: Cases, bay: int | np.ndarray, along: bool, around: bool
) -> Num:
    """The shell's ratio by [combination, bay], with the peak stresses of a bay taken together.

    `bay` counts from 0 at the support, and may be an array of bays. `along` and `around` say whether
    the shell is compressed along the duct and round it; if not, it is in tension that way.
    """
    loads = model.factored(cases)
    steel = model.shell_steel(cases)
    peaks = model.solution(cases).peaks
    r = model.r
    t = model.t
    span = model.session.duct.span
    bay_index = np.broadcast_to(bay, np.broadcast_shapes(np.shape(bay), (len(cases), 1)))
    bay_name = f"bay {bay + 1}" if np.ndim(bay) == 0 else ""

    def beyond_beam_theory(symbol: str, peak: np.ndarray, by_beam_theory: Num, stress: str) -> Num:
        """By how much the bay's peak exceeds the stress of beam theory, if it does."""
        peak_in_bay = np.take_along_axis(peak, bay_index, axis=1)
        excess = np.maximum(peak_in_bay - value_of(by_beam_theory), 0)
        note = f"{stress} in {bay_name} beyond beam theory, by harmonics, with {ALLOWANCE}"
        return model.harmonic_step(cases, symbol, excess, "stress", note)

    # The moment is greatest at the bay's inner end or at midspan, and the shear at its outer end.
    x = np.minimum(bay + 1, model.session.bays / 2) * model.bay
    x = let("x", x, "size", f"to the peak moment in {bay_name}")
    bending = loads.line_load * x * (span - x) / (2 * pi * r**2 * t)
    bending = let("σ_m", bending, "stress", "M / πr²t, DNV 2.2")
    beam_shear = loads.line_load * (span / 2 - bay * model.bay) / (pi * r * t)
    beam_shear = let("τ_V", beam_shear, "stress", "V / πrt")
    excess_shear = beyond_beam_theory("Δτ", peaks.shear, beam_shear, "shear")
    shear = beam_shear + excess_shear + model.rocking_flow(cases) / t
    shear = let("τ", shear, "stress", "peak shear")

    if along:
        axial_force = loads.axial_compression
        excess_axial = beyond_beam_theory("Δσ", peaks.compression, bending, "compression")
    else:
        axial_force = loads.axial_tension
        excess_axial = beyond_beam_theory("Δσ", peaks.tension, bending, "tension")
    axial = let("σ_a", axial_force / (2 * pi * r * t) + excess_axial, "stress", "taken as axial")
    pressure = loads.inward if around else loads.outward
    hoop = let("σ_h", pressure * r / t, "stress", "pr / t")

    # The rule takes compression as positive.
    return dnv.buckling_ratio(
        axial=axial if along else -axial,
        bending=bending if along else -bending,
        hoop=hoop if around else -hoop,
        shear=shear,
        elastic=dnv.elastic_stresses(r, t, model.bay, steel.E),
        Fy=steel.Fy,
    )


def _range_limit(limit_id: str, title: str, value: Num, largest: float) -> Limit:
    return Limit(
        limit_id,
        title,
        "Range of the method",
        demand=value,
        capacity=largest,
        gate=True,
        combination=ANY_LOAD,
    )


def _column_limit(model: RoundModel, cases: Cases) -> Limit:
    """Fails a span that is so long, hot or cold, that end thrust would need a check as a column."""
    cold = cold_steel(model.session, "plate")
    hot = model.shell_steel(cases)
    longest_cold = dnv.stocky_length(model.r, cold.E, cold.Fy)
    longest_hot = dnv.stocky_length(model.r, hot.E, hot.Fy)
    return Limit(
        "column",
        "Span under end thrust",
        "DNV-RP-C202 (3.8.1)",
        demand=model.session.duct.span,
        capacity=least(longest_cold, longest_hot),
        kind="length",
        gate=True,
        combination=ANY_LOAD,
    )


def shell_limits(model: RoundModel, cases: Cases) -> Iterator[Limit]:
    """The range of the method, and then the worst bay's ratio in each state of stress."""
    diameter = model.session.duct.diameter
    yield _range_limit(
        "slenderness", "Diameter over thickness", diameter / model.t, MOST_DIAMETER_OVER_THICKNESS
    )
    yield _range_limit("bay_length", "Bay over diameter", model.bay / diameter, LONGEST_BAY)
    if model.session.closed_ends:
        yield _column_limit(model, cases)

    bays_in_half = np.arange((model.session.bays + 1) // 2)
    for limit_id, title, along, around in _STRESS_STATES:
        by_bay = value_of(shell_usage(model.plain, cases, bays_in_half, along, around))
        if model.plain is model:
            usage = by_bay.max(axis=1, keepdims=True)
        else:
            # The working is for one combination, and shows only its worst bay.
            usage = shell_usage(model, cases, int(by_bay.argmax()), along, around)
        yield Limit(limit_id, title, "DNV-RP-C202 3.2, 3.4", usage)
