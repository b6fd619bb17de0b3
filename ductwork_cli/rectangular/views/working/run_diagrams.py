"""The forces along a run, and the reactions from which a checker can rebuild any coefficient."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ductwork_cli.checks.check import governing
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.loads import run_statics as statics
from ductwork_cli.report.check_tables import combination_numbers
from ductwork_cli.report.drawings.geometry import Drawing, Label, Part, Path, moved, support
from ductwork_cli.report.table import Cell, Number, Table
from ductwork_cli.report.view import Figure
from ductwork_cli.session.kinds import KINDS, bare, show

_WIDTH, _REACH = 200.0, 20.0  # points


def _diagram(
    result: Result, places: np.ndarray, values: np.ndarray, name: str, kind: str
) -> Iterator[Part]:
    """Moments are drawn on the tension side."""
    run, units = result.session.run, result.units
    heights = values * _REACH / abs(values).max() * (-1 if kind == "moment" else 1)
    yield Path("LIGHT", [0, *(places * _WIDTH / run.length + 1j * heights), _WIDTH], True)
    yield from (support(x * _WIDTH / run.length, 6) for x in run.supports)
    extremes = f"{bare(values.min(), kind, units)} to {show(values.max(), kind, units)}"
    yield Label(f"{name} {extremes}", complex(_WIDTH / 2, _REACH + 8))


def _gravity(result: Result) -> Drawing:
    session, units, ring = result.session, result.units, result.ring("stiffeners")
    check = governing(c for c in result.checks if c.chapter == "section" and "flange" in c.id)
    cases, run = check.governing_case(), session.run
    load, factor = (
        float(value_of(result.basis.span.gravity_load(ring, cases))),
        float(cases.factor("dead")),
    )
    beam = statics.likeliest(session, ring)
    shear, moment, reactions = (
        load * effects.spread.sum(axis=0) + factor * effects.points
        for effects in (beam.shear, beam.moment, beam.reaction)
    )
    points = f" + {show(factor * run.point_load, 'force', units)}" * bool(run.point_loads)
    return Drawing(
        f"Gravity load of {combination_numbers(result)[check.combination]} on the whole run, with the "
        f"unbuckled box's stiffness. Equilibrium: {show(load, 'line load', units)} × "
        f"{show(run.length, 'length', units)}{points} = "
        f"{show(load * run.length + factor * run.point_load, 'force', units)}, and the reactions are "
        f"{' + '.join(bare(x, 'force', units) for x in reactions)} = {show(reactions.sum(), 'force', units)}.",
        [
            *_diagram(result, beam.places, shear, "Shear", "force"),
            *(
                moved(part, _WIDTH + 40)
                for part in _diagram(result, beam.places, moment, "Moment", "moment")
            ),
        ],
    )


def _unit_reactions(result: Result) -> Table:
    session, units, run = result.session, result.units, result.session.run
    solutions = statics.bounding_solutions(session)
    anchor, per_length = (
        statics.anchor_index(session),
        KINDS["length"].units[KINDS["length"].unit(units)],
    )
    cases = [
        (f"Unit load on {'the overhang' if run.is_overhang(n) else 'the span'} of {show(x, 'length', units)}",
         [one.reaction.spread[n] / per_length for one in solutions])
        for n, x in enumerate(run.stretches)
    ]  # fmt: skip
    if run.point_loads:
        cases.append(
            (
                "The point loads, as shares of their sum",
                [one.reaction.points / (run.point_load or 1) for one in solutions],
            )
        )
    if anchor is not None:
        cases.append(
            (
                "Unit couple at the anchor, clockwise",
                [one.reaction.couples[anchor] * per_length for one in solutions],
            )
        )
    rows: list[list[Cell]] = [
        [name * (n == 0), ("Stiff", "Soft")[n], *(Number(round(x, 9)) for x in reactions)]
        for name, both in cases
        for n, reactions in enumerate(both)
    ]
    stiff, soft = (show(x, "area", units) for x in statics.flexibility_bounds(session))
    note = (
        f"Lengths are in {KINDS['length'].unit(units)}. Stiff webs have EI/GA = {stiff}, and soft ones {soft}. "
        "Moments and shears follow by statics. A coefficient c is 8M/L² or 2V/L, for the moment M, or "
        "the shear or reaction V, that a unit of that load makes at the distance named from the left end. A "
        "pattern load lies on the worst spans."
    )
    headers = [
        "Load, from the left",
        "Webs",
        *(f"Support {n + 1}" for n in range(len(run.supports))),
    ]
    return Table("Reactions of the continuous beam", headers, rows, note)


def run_figures(result: Result) -> list[Figure]:
    return [_gravity(result), _unit_reactions(result)]
