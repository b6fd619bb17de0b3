"""The plate under each condition: one pick, or a table of thickness against spacing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import PASS
from ductwork_cli.common.loads.cases import CONDITIONS
from ductwork_cli.mechanics.sides import Side
from ductwork_cli.mechanics.terms import Plain, maximum, value_of
from ductwork_cli.mechanics.units import MM
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts.ring import Panel, Ring
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.rectangular.schema.consistency import THEORY_LIMIT
from ductwork_cli.session import InputError
from ductwork_cli.shapes import BUNDLED
from ductwork_cli.shop.stock_plate import usual_thicknesses

from .pipe_selection import with_pipes

# Spacings come in round steps.
SPACING_STEP = {"US": 6.0, "SI": 150 * MM}


def spacings(units: str, first_step: int = 4) -> list[float]:
    return [n * SPACING_STEP[units] for n in range(first_step, 17)]


class PlateState(NamedTuple):
    """The worst of one condition's combinations, for each candidate. The first interior panel has
    figures of its own only with a deflection limit; otherwise they are zero."""

    load: Plain
    stress: Plain
    deflection: Plain
    stress_ratio: Plain
    deflection_ratio: Plain
    first_panel_deflection: Plain
    first_panel_ratio: Plain
    checked_stress: Plain = 0.0  # as the basis sets it against its limit; `stress` is at the face
    membrane: Plain = 0.0  # these two are of the combination with the largest stress ratio
    bending: Plain = 0.0

    @property
    def ratio(self) -> Plain:
        return maximum(self.stress_ratio, self.deflection_ratio, self.first_panel_ratio)

    @property
    def ok(self) -> Plain:
        return self.ratio <= PASS


States = dict[str, PlateState]  # by condition


def provisional_ring(basis: Basis, thickness: Sequence[Plain], spacing: Sequence[Plain]) -> Ring:
    """Stands for stiffeners that are yet to be chosen, and weighs as much as the plate."""
    session = basis.session
    blank = BUNDLED.family("W")[0]._replace(family=_family(session))
    areas = [t * s for t, s in zip(thickness, spacing, strict=True)]
    shapes = [blank._replace(area=a, weight=a * session.stiffeners.density) for a in areas]
    rigid, counts = session.stiffeners.corners == "rigid", [session.length / s for s in spacing]
    ring = Ring("stiffeners", rigid, thickness, spacing, session.corner_angles, shapes)
    return with_pipes(basis, ring._replace(counts=counts))


def _family(session: Session) -> str:
    """The type of shape, which for a table of one's own need not be the family's name."""
    shapes = session.stiffeners.sections or session.context.catalogue.family(
        session.stiffeners.family
    )
    return shapes[0].family if shapes else "W"


def plate_states(basis: Basis, ring: Ring, loaded_as: Ring | None = None) -> list[States]:
    """By side. `loaded_as` holds the loads at those of another thickness and spacing."""
    zero = np.zeros(np.broadcast(*map(value_of, (*ring.thickness, *ring.spacing)), [0]).shape)
    found = [dict.fromkeys(CONDITIONS, PlateState(*[zero] * 10)) for _ in range(4)]

    def most(values: Plain) -> Plain:
        return zero + np.atleast_2d(values).max(axis=0)

    for side, cases, (load, strip) in basis.plate.interior_panels(ring, loaded_as):
        state = found[side][cases.condition]
        panel = ring.thickness[side], ring.spacing[side]
        limits = {one.id: one for one in basis.plate.criteria.interior_limits(*panel, strip, cases)}
        ratios = {name: most(limit.ratio()) for name, limit in limits.items()}
        if cases.strength:
            loads = np.broadcast_to(value_of(load), (len(cases), len(zero)))
            at_face, limit = strip.membrane + strip.bending, limits["stress"]
            at = np.broadcast_to(limit.ratio(), loads.shape).argmax(axis=0), np.arange(len(zero))
            membrane, bending = (
                np.where(
                    ratios["stress"] >= state.stress_ratio,
                    np.broadcast_to(value_of(new), loads.shape)[at],
                    old,
                )
                for new, old in ((strip.membrane, state.membrane), (strip.bending, state.bending))
            )
            state = state._replace(
                membrane=membrane,
                bending=bending,
                load=loads[np.abs(loads).argmax(axis=0), np.arange(len(zero))],
                stress=most(at_face),
                checked_stress=most(limit.demand if limit.kind == "stress" else at_face),
                stress_ratio=np.maximum(state.stress_ratio, ratios["stress"]),
            )
        if cases.factor("first_panel"):
            state = state._replace(
                first_panel_deflection=most(strip.deflection),
                first_panel_ratio=np.maximum(state.first_panel_ratio, ratios["deflection"]),
            )
        elif cases.service:
            state = state._replace(
                deflection=most(strip.deflection),
                deflection_ratio=np.maximum(state.deflection_ratio, ratios.get("deflection", 0)),
            )
        found[side][cases.condition] = state
    return found


def largest_end_spacing(basis: Basis, panel: Panel) -> Plain:
    largest: Plain = np.inf
    for cases in basis.cases.plates[panel.side]:
        load = basis.loads.plate_load(panel.side, panel.thickness, panel.spacing, cases)
        for limit in basis.plate.end_panel_limits(panel, load, cases):
            largest = np.minimum(largest, np.atleast_2d(value_of(limit.capacity)).min(axis=0))
    return largest


class PlateTable(NamedTuple):
    """One side. Each array runs through the thicknesses within each spacing."""

    side: Side
    thicknesses: Sequence[float]
    spacings: Sequence[float]
    states: States
    end_spacing: np.ndarray

    @property
    def ratios(self) -> np.ndarray:
        """The largest under any condition, by spacing and thickness."""
        each = [state.ratio for state in self.states.values()]
        return np.array(each).max(axis=0).reshape(len(self.spacings), len(self.thicknesses))


@np.errstate(all="ignore")
def plate_tables(
    basis: Basis,
    loads_at: tuple[float, float] | None = None,
    thicknesses: Sequence[Sequence[float]] = (),
    spans: Sequence[float] = (),
    members: Ring | None = None,
) -> list[PlateTable]:
    """By side, with all four walls changing together; `thicknesses` has a row for each side.

    `loads_at` is a total thickness and a spacing. `members` are the stiffeners, if they are known.
    """
    session, held = basis.session, None
    if loads_at:
        if (structural := loads_at[0] - session.plate.corrosion_allowance) <= 0:
            raise InputError("--loads-at: give a total thickness, above the corrosion allowance.")
        held = provisional_ring(basis, [structural] * 4, [loads_at[1]] * 4)
    thicknesses = thicknesses or [usual_thicknesses(session.plate_order)] * 4
    spans = spans or spacings(session.units)
    thickness = [np.tile(row, len(spans)) for row in thicknesses]
    spacing = np.repeat(spans, len(thicknesses[0]))
    ring = provisional_ring(basis, thickness, [spacing] * 4)
    if members:
        ring = members._replace(thickness=thickness, spacing=ring.spacing)
    return [
        PlateTable(
            side,
            thicknesses[side],
            spans,
            states,
            largest_end_spacing(basis, Panel(side, thickness[side], spacing, 0.0)),
        )
        for side, states in enumerate(plate_states(basis, ring, held))
    ]


def suggest_plate(basis: Basis, tables: Sequence[PlateTable]) -> tuple[float, float] | None:
    """The thinnest plate that serves all four sides, at its widest spacing within the theory."""
    first = tables[0]
    passes = np.array([table.ratios for table in tables]).max(axis=0) <= PASS
    within = np.array(first.spacings) <= max(
        THEORY_LIMIT * min(basis.lengths) * PASS, first.spacings[0]
    )
    for column, thickness in enumerate(first.thicknesses):
        if len(rows := np.flatnonzero(passes[:, column] & within)):
            return thickness, first.spacings[rows[-1]]
    return None


@np.errstate(all="ignore")
def end_spacing_limits(basis: Basis) -> list[float]:
    """For the session's own thickness and spacing."""
    plate = basis.session.plate
    panels = (Panel(n, plate.thickness[n], plate.spacing[n], 0.0) for n in range(4))
    return [float(largest_end_spacing(basis, panel)[0]) for panel in panels]
