"""A duct's reactions along its run, and the combinations that they make at each support."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.combinations import CombinationGroup
from ductwork_cli.codes.asce7_22.combinations import LoadFactors
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.common.calculation import DuctCalculation
from ductwork_cli.common.load_path.bearing_loads import (
    SupportLoads,
    combination_at_support,
    least_on_a_bearing,
    vertical_load,
)
from ductwork_cli.common.structures import LoadsOnFrame, duct_structure
from ductwork_cli.mechanics.beams.continuous import point_reactions, spread_reactions

from .rules.model import FrameCase
from .schema import SupportFile


class LineLoads(NamedTuple):
    """The unfactored loads along the duct, in lb/in, and what else sets its reactions.

    Vertical loads are positive down.
    """

    dead: float
    live: float
    wind: float  # lateral
    quake: float  # lateral, with the duct full of ash
    snow: float = 0.0
    wind_up: float = 0.0  # the wind's vertical load when it lifts the most, so usually negative
    wind_down: float = 0.0  # and when it presses down the most
    ash: float = 0.0  # it is also a part of `live`
    snow_includes_ice: bool = False

    # The earthquake, as parts of the weight.
    seismic_coefficient: float = 0.0  # lateral
    vertical_seismic_coefficient: float = 0.0

    # The force that moves from one bearing to the other, for a unit of lateral or of dead load.
    overturning_arm: float = 0.0
    weight_offset: float = 0.0

    # From forces along the duct, which act above its bearings.
    tipping: float = 0.0  # the factored couple of gas and wind on a span, in lb·in
    rocking: float = 0.0  # the earthquake's force at each end of a span, up or down, in lb


class PatternedReaction(NamedTuple):
    """A support's reaction with a load on the spans that give the most, and the least."""

    most: float
    least: float


class FrameCases(NamedTuple):
    """Every combination at every support, as two groups of `FrameCase`s."""

    service: CombinationGroup
    strength: CombinationGroup


def loads_on_frame(duct: DuctCalculation) -> LoadsOnFrame:
    """How a designed duct, rectangular or round, stands on the frame's beam."""
    return duct_structure(duct.session).loads_on_frame(duct)


def ash_excess(duct: DuctCalculation | None) -> float:
    """The duct's load factor for ash over that for live load, and at least 1."""
    if duct is None:
        return 1.0
    return max(loads_on_frame(duct).ash_over_live, 1.0)


def line_loads_of(file: SupportFile, duct: DuctCalculation | None) -> LineLoads:
    """The loads of the designed `duct` that the file names, or else those typed in the file."""
    if duct is None:
        return _typed_loads(file)
    return _loads_of_designed_duct(duct)


def _typed_loads(file: SupportFile) -> LineLoads:
    duct = file.duct
    return LineLoads(
        dead=duct.dead_load,
        live=duct.live_load,
        wind=duct.wind_load,
        quake=duct.earthquake_load,
        seismic_coefficient=duct.earthquake_load / duct.dead_load if duct.dead_load else 0.0,
        overturning_arm=duct.height / (2 * duct.width),
    )


def _loads_of_designed_duct(duct: DuctCalculation) -> LineLoads:
    on_frame = loads_on_frame(duct)
    by_load = on_frame.loads
    dead = by_load["dead"].down
    ash = by_load["ash"].down
    live = (
        ash_excess(duct) * ash
        + by_load["maintenance_on_top"].down
        + by_load["maintenance_on_floor"].down
    )
    has_ice = "ice" in by_load
    ice = by_load["ice"].down if has_ice else 0.0
    return LineLoads(
        dead=dead,
        live=live,
        wind=by_load["wind"].lateral,
        quake=by_load["earthquake"].lateral + by_load["earthquake_on_ash"].lateral,
        snow=by_load["snow"].down + ice,
        wind_up=by_load["wind"].down,
        wind_down=by_load["wind_down"].down,
        ash=ash,
        snow_includes_ice=has_ice,
        seismic_coefficient=by_load["earthquake"].lateral / dead,
        vertical_seismic_coefficient=by_load["earthquake_up_or_down"].down / dead,
        overturning_arm=on_frame.arm,
        weight_offset=by_load["dead"].couple / dead,
        tipping=on_frame.tipping,
        rocking=on_frame.rocking,
    )


def support_reactions(
    file: SupportFile, loads: LineLoads, duct: DuctCalculation | None = None
) -> Iterator[SupportLoads]:
    """The reactions at each support from the left: first in service, and then during erection.

    A duct that has a run of its own gives the reactions in service, so that there is one analysis.
    """
    if duct and file.run_of_named_duct:
        yield from duct_structure(duct.session).support_loads(duct)
    else:
        yield from _in_service(file, loads)
    if file.erection.spans:
        yield from _during_erection(file, loads)


def _during_erection(file: SupportFile, loads: LineLoads) -> Iterator[SupportLoads]:
    run = file.run
    spans_in_place = run.spans[: int(file.erection.spans)]
    overhangs = (run.left_overhang, file.erection.overhang)
    unit_reactions = spread_reactions(spans_in_place, overhangs, run.continuous)
    for number, reaction in enumerate(loads.dead * unit_reactions.sum(axis=0), 1):
        yield SupportLoads(phase="erection", number=number, dead=float(reaction))


def _patterned(load: float, unit_reactions: np.ndarray) -> PatternedReaction:
    """`unit_reactions` are one support's, for a unit load along each span or overhang in turn."""
    reactions = load * unit_reactions
    return PatternedReaction(
        most=float(reactions[reactions > 0].sum()), least=float(reactions[reactions < 0].sum())
    )


def _in_service(file: SupportFile, loads: LineLoads) -> Iterator[SupportLoads]:
    """The reactions of the duct as a uniform beam on supports that do not settle."""
    run = file.run
    # A row for each overhang and span that a unit load lies along, and a column for each support.
    overhangs = (run.left_overhang, run.right_overhang)
    unit_reactions = spread_reactions(run.spans, overhangs, run.continuous)
    from_line_load = loads.dead * unit_reactions.sum(axis=0)
    from_point_loads = np.zeros_like(from_line_load)
    for place, force in run.point_loads or ():
        from_point_loads += force * point_reactions(run.spans, place, run.continuous)

    for index, at_support in enumerate(unit_reactions.T):
        # Lateral load acts either way, so it lies on whichever spans give the larger reaction.
        unit = _patterned(1.0, at_support)
        tributary_length = max(abs(unit.most), abs(unit.least))
        quake_on_point_loads = loads.seismic_coefficient * abs(float(from_point_loads[index]))

        vertical_winds = (
            *_patterned(loads.wind_up, at_support),
            *_patterned(loads.wind_down, at_support),
        )
        ash = _patterned(loads.ash, at_support)
        adjoining_spans = run.spans[max(index - 1, 0) : index + 1]
        from_tipping = sum(loads.tipping / span for span in adjoining_spans)
        yield SupportLoads(
            phase="service",
            number=index + 1,
            dead=float(from_line_load[index] + from_point_loads[index]),
            live=_patterned(loads.live, at_support),
            snow=_patterned(loads.snow, at_support),
            uplift=PatternedReaction(most=max(vertical_winds), least=min(vertical_winds)),
            wind=loads.wind * tributary_length,
            quake=loads.quake * tributary_length + quake_on_point_loads,
            ash=ash,
            quake_relief=loads.seismic_coefficient * (loads.ash * tributary_length + ash.least),
            imposed=PatternedReaction(most=from_tipping, least=-from_tipping),
            rocking=loads.rocking * len(adjoining_spans),
        )


class Loading(NamedTuple):
    """One way to take the loads that may be present or absent, or may act up or down."""

    least: bool  # whether live load, snow, ash and the vertical wind are at their least
    lifted: bool  # whether settlement and the forces along the duct lift the support


_LOADINGS = (
    Loading(least=False, lifted=False),
    Loading(least=True, lifted=True),
    Loading(least=False, lifted=True),  # a full duct may tip before an empty one
)


def frame_cases(basis: str, reactions: Sequence[SupportLoads], loads: LineLoads) -> FrameCases:
    """The basis's combinations at every support. Erection is checked for strength alone."""
    codes = code_set(basis)
    in_service = [support for support in reactions if support.phase == "service"]
    service = _distinct_cases(in_service, codes.service_rows, loads, prefix="Service, ")
    strength = _distinct_cases(
        reactions, codes.strength_combinations(loads.snow_includes_ice), loads, prefix=""
    )
    return FrameCases(
        service=CombinationGroup(service, strength=False),
        strength=CombinationGroup(strength, strength=True),
    )


def _distinct_cases(
    reactions: Sequence[SupportLoads], rows: Sequence[LoadFactors], loads: LineLoads, prefix: str
) -> list[FrameCase]:
    """Two combinations that differ only in a load that a support lacks are kept as one."""
    cases: dict[Hashable, FrameCase] = {}
    for support in reactions:
        for row in rows:
            for loading in _LOADINGS:
                identity, case = _frame_case(support, row, loads, loading)
                if identity not in cases:
                    cases[identity] = case._replace(name=prefix + case.name)
    return list(cases.values())


def _frame_case(
    support: SupportLoads, row: LoadFactors, loads: LineLoads, loading: Loading
) -> tuple[Hashable, FrameCase]:
    """A key that equal cases share, and the case of this combination at this support."""
    factors = combination_at_support(
        support, row, loads.vertical_seismic_coefficient, loading.least
    )
    variable = support.variable_loads(loading.least)
    beside_dead = support.beside_dead(factors.quake, least=loading.lifted)

    has_vertical_wind = factors.wind and any(support.uplift)
    can_vary = beside_dead or factors.live or factors.ash or factors.snow or has_vertical_wind
    if loading.least and can_vary:
        suffix = ", least"
    elif loading.lifted and not loading.least and factors.quake and support.rocking:
        suffix = ", rocked up"
    else:
        suffix = ""

    case = FrameCase(
        name=f"{support.name}: {factors.name}{suffix}",
        dead_factor=factors.dead,
        live_factor=factors.live,
        snow_factor=factors.snow,
        wind_factor=factors.wind,
        quake_factor=factors.quake,
        # `beside_dead` is factored already, so the factor that it will be given is divided out.
        dead_reaction=support.dead + beside_dead / factors.dead,
        live_reaction=variable.live,
        snow_reaction=variable.snow,
        vertical_wind_reaction=variable.wind,
        lateral_wind_reaction=support.wind,
        quake_reaction=support.shaking(loading.least),
        ash_factor=factors.ash,
        ash_reaction=variable.ash,
        seismic_coefficient=loads.seismic_coefficient,
        weight_offset=loads.weight_offset,
    )
    return (support, factors, suffix), case


def least_reaction(file: SupportFile, support: SupportLoads, loads: LineLoads) -> float:
    """The least load on the whole support in the basis's combinations. Negative is uplift."""
    reactions = []
    for row in code_set(file.basis).strength_combinations(loads.snow_includes_ice):
        factors = combination_at_support(
            support, row, loads.vertical_seismic_coefficient, least=True
        )
        reactions.append(vertical_load(support, factors, least=True))
    return min(reactions)


def least_bearing(file: SupportFile, support: SupportLoads, loads: LineLoads) -> float:
    """The least load on one of the support's two bearings, likewise."""
    return least_on_a_bearing(
        support,
        rows=code_set(file.basis).strength_combinations(loads.snow_includes_ice),
        vertical=loads.vertical_seismic_coefficient,
        arm=loads.overturning_arm,
        lean=loads.weight_offset,
        share=file.frame.lateral_share,
    ).load
