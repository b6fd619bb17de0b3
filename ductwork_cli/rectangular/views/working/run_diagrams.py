"""The forces along a run, and the reactions from which a checker can rebuild any coefficient.

The diagrams have no scale, and their lengths are points on the page.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ductwork_cli.checks.check import governing
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.beams.run import Effects
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.loads import run_statics
from ductwork_cli.report.check_tables import combination_numbers
from ductwork_cli.report.drawings.geometry import (
    Drawing,
    Label,
    Part,
    Polyline,
    moved,
    support_symbol,
)
from ductwork_cli.report.table import Cell, Number, Table
from ductwork_cli.report.view import Figure
from ductwork_cli.session.kinds import KINDS, from_unit, show, show_number

_WIDTH = 200.0  # of the whole run
_ORDINATE = 20.0  # of the largest shear or moment
_GAP = 40  # between the shear diagram and the moment diagram


def _diagram(
    result: Result, stations: np.ndarray, values: np.ndarray, name: str, kind: str
) -> Iterator[Part]:
    """Shears or moments at stations along the run, with their range and the supports."""
    run = result.session.run
    heights = values * _ORDINATE / abs(values).max()
    if kind == "moment":
        heights = -heights  # on the tension side
    curve = stations * _WIDTH / run.length + 1j * heights
    yield Polyline("LIGHT", [0, *curve, _WIDTH], closed=True)
    for station in run.supports:
        yield support_symbol(station * _WIDTH / run.length, size=6)
    least = show_number(values.min(), kind, result.units)
    most = show(values.max(), kind, result.units)
    yield Label(f"{name} {least} to {most}", complex(_WIDTH / 2, _ORDINATE + 8))


def _gravity_diagrams(result: Result) -> Drawing:
    """The shear and the moment under the gravity load of the combination that governs a flange."""
    units = result.units
    run = result.session.run
    ring = result.ring(RingKind.INTERMEDIATE)
    girder_checks = [check for check in result.checks if check.chapter == "section"]
    flange_check = governing(check for check in girder_checks if "flange" in check.id)
    case = flange_check.governing_case()
    line_load = float(value_of(result.basis.span.gravity_load(ring, case)))
    dead_factor = float(case.factor("dead"))
    point_loads = dead_factor * run.point_load
    beam = run_statics.likeliest(result.session, ring)

    def under_gravity(effects: Effects) -> np.ndarray:
        return line_load * effects.spread.sum(axis=0) + dead_factor * effects.points

    applied = f"{show(line_load, 'line load', units)} × {show(run.length, 'length', units)}"
    if run.point_loads:
        applied += f" + {show(point_loads, 'force', units)}"
    reactions = under_gravity(beam.reaction)
    each_reaction = " + ".join(show_number(reaction, "force", units) for reaction in reactions)
    caption = (
        f"Gravity load of {combination_numbers(result)[flange_check.combination]} on the whole "
        "run, with the unbuckled box's stiffness. "
        f"Equilibrium: {applied} = {show(line_load * run.length + point_loads, 'force', units)}, "
        f"and the reactions are {each_reaction} = {show(reactions.sum(), 'force', units)}."
    )
    shear = _diagram(result, beam.places, under_gravity(beam.shear), name="Shear", kind="force")
    moment = _diagram(result, beam.places, under_gravity(beam.moment), name="Moment", kind="moment")
    return Drawing(caption, [*shear, *(moved(part, by=_WIDTH + _GAP) for part in moment)])


def _reaction_rows(load: str, stiff_and_soft: Sequence[np.ndarray]) -> list[list[Cell]]:
    """Two rows for one load: its reactions with stiff webs, and with soft ones."""

    def cells(reactions: np.ndarray) -> list[Number]:
        return [Number(round(reaction, 9)) for reaction in reactions]

    stiff, soft = stiff_and_soft
    return [[load, "Stiff", *cells(stiff)], ["", "Soft", *cells(soft)]]


def _unit_reactions(result: Result) -> Table:
    """The reactions under each unit load, with lengths in the feet or metres of the report."""
    session = result.session
    units = result.units
    run = session.run
    length_unit = KINDS["length"].unit(units)
    unit_length = from_unit(1, "length", length_unit)
    bounds = [solution.reaction for solution in run_statics.bounding_solutions(session)]
    rows: list[list[Cell]] = []
    for stretch, length in enumerate(run.stretches):
        name = "the overhang" if run.is_overhang(stretch) else "the span"
        rows += _reaction_rows(
            f"Unit load on {name} of {show(length, 'length', units)}",
            [reactions.spread[stretch] / unit_length for reactions in bounds],
        )
    if run.point_loads:
        rows += _reaction_rows(
            "The point loads, as shares of their sum",
            [reactions.points / (run.point_load or 1) for reactions in bounds],
        )
    anchor = run_statics.anchor_index(session)
    if anchor is not None:
        rows += _reaction_rows(
            "Unit couple at the anchor, clockwise",
            [reactions.couples[anchor] * unit_length for reactions in bounds],
        )
    stiff, soft = run_statics.flexibility_bounds(session)
    note = (
        f"Lengths are in {length_unit}. Stiff webs have EI/GA = {show(stiff, 'area', units)}, and "
        f"soft ones {show(soft, 'area', units)}. Moments and shears follow by statics. A "
        "coefficient c is 8M/L² or 2V/L, for the moment M, or the shear or reaction V, that a unit "
        "of that load makes at the distance named from the left end. A pattern load lies on the "
        "worst spans."
    )
    supports = [f"Support {n + 1}" for n in range(len(run.supports))]
    headers = ["Load, from the left", "Webs", *supports]
    return Table("Reactions of the continuous beam", headers, rows, note)


def run_figures(result: Result) -> list[Figure]:
    """What opens the girder's chapter for a duct that is not one simple span."""
    return [_gravity_diagrams(result), _unit_reactions(result)]
