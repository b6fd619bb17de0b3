"""Step 2 for a ring with struts or sway: its redundant forces, by the flexibility method.

With hinges at its corners and its struts cut, a ring is four simple spans. The redundants are the
forces that close those gaps. They are always listed in this order:

1. the four corner moments, if the corners are rigid;
2. the compression in each vertical strut, from the left;
3. the compression in each horizontal strut, from the top.

`LinkedRing` solves the equations, on plain numbers. This file builds it from the ring's members,
and names its answers for the printed working.

A swaying ring has two load cases: its loads with the corners held in place, and no load with a
sway of one radian. The answer is the first, plus the second times the true angle of sway.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.mechanics.frames.linked_ring import LinkedRing, RingGeometry
from ductwork_cli.mechanics.sides import RIGHT, TOP
from ductwork_cli.mechanics.terms import Num, after, let, solved, traced, value_of
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.flexibility import BENDING_ONLY, Flexibility
from ductwork_cli.rectangular.rules.parts.ring import Member, Ring

from .ring_loads import LoadedRing
from .sway import NO_SWAY, Sway, sway_of

_ROUNDING_NOISE = 1e-12  # as a fraction of the largest redundant


class Redundants(NamedTuple):
    """The solution of a ring with struts or sway. Its forces include those from the sway."""

    corner_moments: list[Num]  # by corner; empty if the corners are pinned
    vertical_struts: list[Num]
    horizontal_struts: list[Num]
    sway: Sway


class RingEquations(NamedTuple):
    """A ring's flexibility equations, and the values that a checker needs to rebuild them."""

    solver: LinkedRing
    inputs: list[Num]


class RedundantLabel(NamedTuple):
    """How the working prints one redundant: its symbol is letter_subscript."""

    letter: str
    subscript: str
    kind: str

    def symbol(self, primes: str = "") -> str:
        return f"{self.letter}{primes}_{self.subscript}"


def ring_equations(
    basis: Basis, members: Sequence[Member], cases: Cases, flexibility: Flexibility = BENDING_ONLY
) -> RingEquations:
    """The flexibility equations of these four members and their struts.

    Only a rectangle may have struts or sway. A ring with unequal sides comes here for its frequencies.
    """
    ring = members[TOP].ring
    E = members[TOP].steel.E
    width = value_of(basis.lengths[TOP])
    height = value_of(basis.lengths[RIGHT])
    inertias = [member.section.inertia for member in members]
    vertical_area = _strut_area(basis, ring, "vertical")
    horizontal_area = _strut_area(basis, ring, "horizontal")
    one_over_strut_E = 1 / value_of(basis.steel("struts", cases).E) if ring.pipes else 0.0

    geometry = RingGeometry(float(width), float(height), ring.rigid, ring.bays)
    if not basis.session.rectangular:
        lengths = tuple(float(value_of(length)) for length in basis.lengths)
        geometry = geometry._replace(unequal_sides=lengths)
    bending_stiffnesses = [value_of(E) * value_of(inertia) for inertia in inertias]
    strut_flexibilities = [
        one_over_strut_E * height / value_of(vertical_area),
        one_over_strut_E * width / value_of(horizontal_area),
    ]
    shear_flexibilities = [value_of(shear) for shear in flexibility.shear]
    corner_flexibilities = [value_of(joint) / value_of(E) for joint in flexibility.joints]
    solver = LinkedRing(
        geometry,
        bending_stiffnesses,
        strut_flexibilities,
        shear_flexibilities,
        corner_flexibilities,
    )
    inputs = [E, *inertias, vertical_area, horizontal_area, *flexibility.shear, *flexibility.joints]
    return RingEquations(solver, inputs)


def _strut_area(basis: Basis, ring: Ring, role: str) -> Num:
    """The corroded area of a strut. Until its pipe is chosen it is infinite, as of a rigid link."""
    if role not in ring.pipes:
        return np.inf
    return pipes.corroded(basis.session, ring.pipes[role], role).area


def solve_redundants(loaded: LoadedRing, flexibility: Flexibility, suffix: str) -> Redundants:
    """The corner moments, strut forces and sway of a ring. `suffix` ends their symbols."""
    equations = ring_equations(loaded.basis, loaded.members, loaded.cases, flexibility)
    labels = _labels(loaded.ring, suffix)
    without_sway = _with_corners_held(loaded, equations, labels)
    if not loaded.sways:
        return _sorted_by_kind(loaded.ring, without_sway, NO_SWAY)

    per_radian = _named(
        equations.solver.under_unit_sway(),
        labels,
        primes="″",
        note="for a sway of one radian",
        inputs=equations.inputs,
    )
    # A ring that sways has rigid corners, so its first four redundants are their moments.
    sway = sway_of(loaded, without_sway[:4], per_radian[:4])
    with_sway = [
        let(label.symbol(), at_rest + sway.angle * rate, label.kind, "with sway")
        for label, at_rest, rate in zip(labels, without_sway, per_radian, strict=True)
    ]
    return _sorted_by_kind(loaded.ring, with_sway, sway)


def _with_corners_held(
    loaded: LoadedRing, equations: RingEquations, labels: Sequence[RedundantLabel]
) -> list[Num]:
    """The redundants under the members' loads and any moments on the feet, with no sway."""
    values = equations.solver.under_side_loads([value_of(load) for load in loaded.member_loads])
    inputs = [*equations.inputs, *loaded.member_loads]
    if loaded.foot_moments is not None:
        from_feet = equations.solver.under_foot_moments(
            [value_of(moment) for moment in loaded.foot_moments]
        )
        values = [value + added for value, added in zip(values, from_feet, strict=True)]
        inputs += loaded.foot_moments
    # If sway is still to be added, a prime leaves the plain symbol for the final value.
    primes = "′" if loaded.sways else ""
    return _named(values, labels, primes=primes, note="flexibility method, no sway", inputs=inputs)


def _labels(ring: Ring, suffix: str) -> list[RedundantLabel]:
    labels = []
    if ring.rigid:
        for number in (1, 2, 3, 4):
            labels.append(RedundantLabel("M", f"c{number}{suffix}", "moment"))
    for number in range(1, ring.bays.across):
        labels.append(RedundantLabel("N", f"v{number}{suffix}", "force"))
    for number in range(1, ring.bays.high):
        labels.append(RedundantLabel("N", f"h{number}{suffix}", "force"))
    return labels


def _named(
    values: Sequence[Num],
    labels: Sequence[RedundantLabel],
    primes: str,
    note: str,
    inputs: list[Num],
) -> list[Num]:
    """The solver's values as steps of the working. If no working is kept, they are unchanged.

    They are found together, so they are all printed wherever one is used, with one `note`.
    """
    if not traced(*inputs):
        return list(values)
    largest = max(np.abs(value_of(value)).max() for value in values)
    steps: list[Num] = []
    for label, value in zip(labels, values, strict=True):
        # What symmetry makes zero comes out of the solver as rounding noise.
        cleaned = np.where(abs(value) < _ROUNDING_NOISE * largest, 0.0, value_of(value))
        note_if_first = "" if steps else note
        steps.append(solved(label.symbol(primes), cleaned, label.kind, note_if_first, *inputs))
    return [after(step, *steps) for step in steps]


def _sorted_by_kind(ring: Ring, values: list[Num], sway: Sway) -> Redundants:
    first_vertical = 4 if ring.rigid else 0
    first_horizontal = first_vertical + ring.bays.across - 1
    return Redundants(
        corner_moments=values[:first_vertical],
        vertical_struts=values[first_vertical:first_horizontal],
        horizontal_struts=values[first_horizontal:],
        sway=sway,
    )
