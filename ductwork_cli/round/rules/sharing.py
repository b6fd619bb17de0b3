"""How the rings of a round duct share their load through the shell.

Light rings oval under ash or wind, and the shell carries that load along the duct to the stiff
support rings, whose moment can more than double. The model is that of NACA TN 1219; the equations
are ours, and docs/round-ducts.md compares them with shell models.

The model
    One simple span of equal bays, of length l, in a shell of radius r and thickness t. Ring 0 is the
    left support ring, and bay j lies between rings j and j + 1. The rings bend in their own plane.
    The shell is a membrane, with shear and with stress along the duct. Its ends are free to warp,
    even if they are closed. Every load is taken as symmetric about midspan.

The method
    Each load is split into Fourier harmonics round the duct (fourier.py, patterns.py). Harmonics
    do no work on each other, so each n is solved on its own, by the flexibility method:

    1. The released structure. Each ring carries its own load as a lone ring, with the moment
       Mᵢ cos nθ (lone_ring.py), and the shell is stressed as on rigid rings (rigid_rings.py).
    2. The redundants. Bay j has a further shear flow qⱼ sin nθ, constant along the bay. Like
       every shear in the shell, it is positive when it pushes the ring on its left clockwise. By
       symmetry these flows are antisymmetric, so only those of the left half are unknown.
    3. Equilibrium. Ring i takes the step Δqᵢ = qᵢ − qᵢ₋₁ between its two bays, so its moment is
       Mᵢ + aᵢ Δqᵢ, where a is `moment_per_flow`. The flows also build up a compression sᵢ cos nθ in
       the shell at ring i: s₀ = 0, and sⱼ₊₁ = sⱼ + n l qⱼ/(r t).
    4. Compatibility, by least work. The flows minimise the complementary energy, which is πr/2E times

           Σ rings (Rᵢ/r) (Mᵢ + aᵢ Δqᵢ)²/I′ᵢ                 the rings' bending
           + Σ bays (E/G) l qⱼ²/t                            the shell's shear
           + Σ bays t l (sⱼ² + sⱼ sⱼ₊₁ + sⱼ₊₁²)/3            its stress along the duct

       I′ is a ring's second moment, less what vacuum takes from it. Setting each derivative to zero
       gives the linear equations that `CompatibilityEquations` describes. Each says that a bay's two
       rings differ in their ovalling by as much as the shell between them deforms.
    5. Superposition. The effects of the flows are summed round the duct, and are added to those of
       the released structure (`solved_fields`).

`StiffenedSpan` takes one duct through these steps: start at its method `fields`.

Here vacuum changes only how the load is shared. ring_checks.py adds the gas's thrust to the rings,
and amplifies their moments for vacuum.

The axes of the arrays
    pattern    a unit amount of each pattern of load, in the order of `Amounts`
    harmonic   each n of `SHARED_HARMONICS`, as a complex amplitude
    n from 0   each n of `fourier.HARMONICS`, likewise
    unknown    each redundant flow, from the first bay to the last that is wholly in the left half
    bay, ring  from the left support; results stop at midspan
    station    each of `STATIONS` along a bay
    angle      each of `fourier.angles`, clockwise from the crown
    force      a ring's M, N and V, with the signs of lone_ring.py
    reaction   x and y at the right bearing, and then at the left
    ...        nothing for one design. The search for the lightest rings (search/screening.py) puts
               an axis of candidate rings here.

Units are pounds, inches and radians. E cancels from the equations, so every flexibility here is E
times the true one. Flows, forces and stresses are true values.
"""

from __future__ import annotations

from functools import cache, cached_property
from math import cos, pi
from typing import NamedTuple

import numpy as np

from ductwork_cli.mechanics.fitted import Fitted
from ductwork_cli.mechanics.steel import E_OVER_G
from ductwork_cli.mechanics.terms import FloatOrArray

from .fourier import EVEN_ANGLES, angles, sum_of_cosines, waves_at_angles
from .lone_ring import (
    Y_REACTIONS,
    UnitReactionEffects,
    moment_per_flow,
    spread_harmonics,
    unit_reaction_effects,
)
from .patterns import Amounts, load_harmonics
from .rigid_rings import STATIONS, ShellGeometry, ShellStresses, stresses_on_rigid_rings

ALLOWANCE = Fitted(
    1.2,
    meaning="Multiplies the rings' forces, and all stress in the shell beyond beam theory.",
    range="Diameters of 4 to 30 ft, spans of 30 to 90 ft in 2 to 8 bays, shells of 3/16 to 3/8 in, "
    "brackets at 30° to 90°, and ash 10% to 70% deep.",
    evidence="CalculiX shell models of ducts A to H; I and J were solved afterwards. "
    "See docs/round-ducts.md, Against CalculiX.",
)
# The harmonics in which the rings work together. In the higher ones, each ring acts alone.
SHARED_HARMONICS = np.arange(2, 25)


class BendingRing(NamedTuple):
    """A ring with its strip of shell. In the search, each value is an array by [candidate, 1]."""

    radius: FloatOrArray  # R, of the centroid
    inertia: FloatOrArray  # I


class LoneRingForces(NamedTuple):
    """The forces in one kind of ring in the released structure (step 1)."""

    forces: np.ndarray  # by [..., pattern, force, angle]
    moments: np.ndarray  # Mᵢ, by [..., pattern, harmonic]


class LoneRings(NamedTuple):
    """The released structure's two kinds of ring. All the intermediate rings have the same load."""

    support: LoneRingForces
    intermediate: LoneRingForces


class HarmonicAmplitudes(NamedTuple):
    """What the report shows of the solution, so that it can be checked. Each is by [pattern, harmonic]."""

    lone_support_moment: np.ndarray
    lone_ring_moment: np.ndarray
    first_flow: np.ndarray  # q₀


class SpanFields(NamedTuple):
    """The solution for the left half of the span.

    The shell's stresses include the allowance. The rings' forces do not: the checks apply it.
    """

    compression: np.ndarray  # along the duct, by [pattern, bay, station, angle]
    shear: np.ndarray  # by [pattern, bay, station, angle]
    rings: np.ndarray  # by [pattern, force, ring, angle]
    amplitudes: HarmonicAmplitudes


class _EquilibriumMatrices(NamedTuple):
    """Step 3 as matrices. Each of the first three, times the unknowns, covers the whole span."""

    flow_in_bay: np.ndarray  # gives qⱼ; by [bay, unknown]
    step_at_ring: np.ndarray  # gives Δqᵢ; by [ring, unknown]
    sum_to_ring: np.ndarray  # gives q₀ + … + qᵢ₋₁, which is sᵢ r t/(n l); by [ring, unknown]
    # The quadratic form of that sum's mean square along a bay, added over all the bays.
    mean_square_sum: np.ndarray  # by [unknown, unknown]


@cache
def _equilibrium_matrices(bays: int) -> _EquilibriumMatrices:
    # An unknown is the flow in one bay, and minus the flow in its mirror image. If a bay straddles
    # midspan, it is its own mirror image and has no flow.
    identity = np.eye(bays)
    flow_in_bay = (identity - identity[::-1])[:, : bays // 2]
    step_at_ring = np.diff(flow_in_bay, axis=0, prepend=0, append=0)
    sum_to_ring = np.vstack([np.zeros(bays // 2), flow_in_bay.cumsum(axis=0)])

    # A straight line from `start` to `end` has the mean square (start² + start end + end²)/3.
    start = sum_to_ring[:-1]
    end = sum_to_ring[1:]
    cross_terms = (start.T @ end + end.T @ start) / 2
    mean_square_sum = (start.T @ start + end.T @ end + cross_terms) / 3
    return _EquilibriumMatrices(flow_in_bay, step_at_ring, sum_to_ring, mean_square_sum)


def _ring_coefficients(
    r: float, ring: BendingRing, thrust_over_E: float
) -> tuple[np.ndarray, np.ndarray]:
    """One ring's flexibility f and load coefficient b, each by [..., harmonic].

    Its energy in step 4 is f Δq² − 2 b M Δq, and a term that has no unknown. f is a pure number, and
    b is in 1/in².
    """
    n = SHARED_HARMONICS
    R = ring.radius
    # I′ falls to zero at the thrust that buckles the ring in n waves. The floor keeps the equations
    # solvable; a ring that reaches it fails a buckling check of its own.
    softened_inertia = ring.inertia - thrust_over_E * R**2 / (n**2 - 1)
    softened_inertia = np.maximum(softened_inertia, ring.inertia / 100)
    compliance = R / r / softened_inertia
    a = moment_per_flow(r, R, n)
    return compliance * a**2, -compliance * a


class CompatibilityEquations(NamedTuple):
    """The compatibility equations of step 4, solved as far as they can be without the loads.

    For one harmonic, with the unknown flows q, they are

        F q = Mr g + (b Ms − f q₀) e

    F is the flexibility matrix of the shell and the intermediate rings. Mr is the moment in a lone
    intermediate ring, and g is the load vector for a unit of it. Ms is the moment in a lone support
    ring. The support rings touch only the first unknown, q₀, so their terms multiply e = (1, 0, 0, …).
    F and f are pure numbers, and g and b are in 1/in².

    The support rings are kept out of F so that the search can solve F once for each intermediate
    ring, and then pair that with any support ring for a few multiplications.
    """

    unit_solutions: np.ndarray  # F⁻¹e and F⁻¹g, by [..., harmonic, unknown, which of the two]
    flexibility_of_supports: np.ndarray  # f of the two support rings together, by [..., harmonic]
    load_coefficient_of_supports: np.ndarray  # b, likewise

    def flows(self, support_moment: np.ndarray, ring_moment: np.ndarray) -> np.ndarray:
        """The unknown flows q in lb/in, by [load, harmonic, unknown].

        The arguments are Ms and Mr, each by [load, harmonic]. A load is a pattern, or in the search
        one candidate's combination.
        """
        per_support_term = self.unit_solutions[..., 0]  # F⁻¹e
        per_ring_moment = self.unit_solutions[..., 1]  # F⁻¹g
        support_load = self.load_coefficient_of_supports * support_moment  # b Ms

        # The first row of q = Mr F⁻¹g + (b Ms − f q₀) F⁻¹e has q₀ as its only unknown.
        first_flow = (
            ring_moment * per_ring_moment[..., 0] + support_load * per_support_term[..., 0]
        ) / (1 + self.flexibility_of_supports * per_support_term[..., 0])

        support_term = support_load - self.flexibility_of_supports * first_flow
        from_rings = ring_moment[..., None] * per_ring_moment
        from_supports = support_term[..., None] * per_support_term
        return np.asarray(from_rings + from_supports)


def ring_forces_from_flows(
    shell: ShellGeometry,
    R: FloatOrArray,
    flow_step: np.ndarray,
    at_angles: slice | np.ndarray = slice(None),
) -> np.ndarray:
    """The forces that the flows add to rings of radius R, by [load, force, ring, angle].

    `flow_step` is Δq by [load, ring, harmonic]. For one ring, both may leave out the ring axis.
    `at_angles` picks some of the angles.
    """
    # These are the forces of `spread_harmonics`, under a clockwise load alone.
    n = SHARED_HARMONICS
    moment = flow_step * moment_per_flow(shell.r, R, n)
    shear = flow_step * (-shell.r / (n**2 - 1))  # of sin nθ
    thrust = n * shear
    waves = waves_at_angles(shell.angle)[n][:, at_angles]
    return sum_of_cosines(np.stack([moment, thrust, -1j * shear], axis=1), waves)


def solved_fields(
    shell: ShellGeometry,
    radii: tuple[FloatOrArray, FloatOrArray],
    lone_rings: tuple[LoneRingForces, LoneRingForces],
    equations: CompatibilityEquations,
    on_rigid_rings: tuple[np.ndarray, np.ndarray],
    allowance: float,
) -> SpanFields:
    """The released structure's forces and stresses, plus those of the redundant flows (step 5).

    `radii` and `lone_rings` have the support ring first. `on_rigid_rings` is the shell's compression
    and shear. The first axis of those two, and of the result, is the load: a pattern, or in the
    search one candidate's combination.
    """
    support_radius, ring_radius = radii
    lone_support, lone_ring = lone_rings
    rigid_compression, rigid_shear = on_rigid_rings
    n = SHARED_HARMONICS
    waves = waves_at_angles(shell.angle)[n]
    matrices = _equilibrium_matrices(shell.bays)

    # Amplitudes in the left half, each by [load, unknown or bay or ring, harmonic].
    unknowns = equations.flows(lone_support.moments, lone_ring.moments).transpose(0, 2, 1)
    flows = matrices.flow_in_bay[: shell.bays_in_half] @ unknowns
    flow_steps = matrices.step_at_ring[: shell.bays // 2 + 1] @ unknowns
    flow_sums = matrices.sum_to_ring[: shell.bays_in_half + 1] @ unknowns

    # The compression s varies in a straight line from ring to ring; the shear is constant in a bay.
    compression_per_flow = allowance * n * shell.bay / (shell.r * shell.t)
    compression_at_rings = sum_of_cosines(flow_sums * compression_per_flow, waves)
    at_bay_start = compression_at_rings[:, :-1, None]
    at_bay_end = compression_at_rings[:, 1:, None]
    fraction = STATIONS[:, None]
    compression = rigid_compression + at_bay_start * (1 - fraction) + at_bay_end * fraction
    shear = rigid_shear + sum_of_cosines(-1j * allowance / shell.t * flows, waves)[:, :, None]

    added_to_support = ring_forces_from_flows(
        shell, np.expand_dims(support_radius, -1), flow_steps[:, :1]
    )
    added_to_others = ring_forces_from_flows(
        shell, np.expand_dims(ring_radius, -1), flow_steps[:, 1:]
    )
    support_forces = added_to_support + lone_support.forces[:, :, None]
    other_forces = added_to_others + lone_ring.forces[:, :, None]

    return SpanFields(
        compression=compression,
        shear=shear,
        rings=np.concatenate([support_forces, other_forces], axis=2),
        amplitudes=HarmonicAmplitudes(lone_support.moments, lone_ring.moments, flows[:, 0]),
    )


class StiffenedSpan:
    """One span with its rings, solved for a unit amount of each pattern of load.

    A support ring stands on two bearings, through a bracket on each side. `half_gauge` is the level
    distance from the duct's axis to a bearing. `guides` is how many of the two take lateral load: 1
    for the right one alone, or 2 for both equally.

    The search gives many candidates for each kind of ring. It may then use all but `fields` and
    `support_flexibility`, and pairs the candidates itself through `solved_fields`.
    """

    def __init__(
        self,
        shell: ShellGeometry,
        ring: BendingRing,
        support: BendingRing,
        half_gauge: FloatOrArray,
        guides: int = 1,
        allowance: float | None = None,
    ) -> None:
        self.shell = shell
        self.ring = ring
        self.support = support
        self.half_gauge = half_gauge
        self.guides = guides
        self.allowance = allowance or ALLOWANCE
        self.theta = angles(shell.angle)
        self._fields_by_thrust: dict[float, SpanFields] = {}

    def fields(self, thrust_over_E: float = 0.0) -> SpanFields:
        """The stresses in the shell and the forces in the rings, by pattern.

        `thrust_over_E` is P/E in in², where P is the thrust that vacuum puts in an intermediate ring.
        It softens the rings, so each level of vacuum has a solution of its own, which is kept.
        """
        if thrust_over_E not in self._fields_by_thrust:
            self._fields_by_thrust[thrust_over_E] = solved_fields(
                self.shell,
                radii=(self.support.radius, self.ring.radius),
                lone_rings=self.lone_rings,
                equations=self.compatibility_equations(thrust_over_E),
                on_rigid_rings=self.on_rigid_rings,
                allowance=self.allowance,
            )
        return self._fields_by_thrust[thrust_over_E]

    @property
    def on_rigid_rings(self) -> ShellStresses:
        """The shell's stresses in the released structure."""
        return stresses_on_rigid_rings(self.shell, self.allowance)

    @cached_property
    def lone_rings(self) -> LoneRings:
        """The rings' forces in the released structure.

        An intermediate ring carries one bay. A support ring carries half a bay, and the reactions.
        """
        intermediate = self._under_shell_load(self.ring, self.shell.bay)
        half_bay = self._under_shell_load(self.support, self.shell.bay / 2)

        # Sum over the reactions. The force and angle axes are joined for the matrix product.
        reactions = self.reactions()
        unit = self._unit_reaction_effects
        unit_forces = unit.forces.reshape(*unit.forces.shape[:-2], -1)
        reaction_forces = (reactions @ unit_forces).reshape(half_bay.forces.shape)
        support = LoneRingForces(
            forces=half_bay.forces + reaction_forces,
            moments=half_bay.moments + reactions @ unit.moments,
        )
        return LoneRings(support, intermediate)

    def _under_shell_load(self, ring: BendingRing, length: float) -> LoneRingForces:
        """A lone ring's forces under the load on this length of shell."""
        shell = self.shell
        outward, clockwise = load_harmonics(shell.r, shell.ash_depth)
        R = np.expand_dims(ring.radius, -1)
        M, N, V = length * spread_harmonics(outward, clockwise, shell.r, R)
        amplitudes = np.stack([M, N, -1j * V], axis=-2)
        return LoneRingForces(
            forces=sum_of_cosines(amplitudes, waves_at_angles(shell.angle)),
            moments=np.ascontiguousarray(M[..., SHARED_HARMONICS]),
        )

    @cached_property
    def _unit_reaction_effects(self) -> UnitReactionEffects:
        return unit_reaction_effects(
            r=self.shell.r,
            R=self.support.radius,
            bracket_angle=self.shell.angle,
            half_gauge=self.half_gauge,
            n=SHARED_HARMONICS,
        )

    def reactions(self) -> np.ndarray:
        """The forces of the bearings on a support ring, by statics, by [..., pattern, reaction].

        The reactions are x (to the right) and y (up) at the right bearing, and then at the left.
        """
        shell = self.shell
        outward, clockwise = load_harmonics(shell.r, shell.ash_depth)

        # The load on half the span, by pattern. Only harmonic 1 has a resultant, and only harmonic 0
        # a torque, which is clockwise. The resultant is complex: upward − i × rightward. Each
        # `Amounts` is 1 for the patterns that act on the support ring itself, and 0 for the others.
        resultant = (outward[:, 1] - clockwise[:, 1]) * pi * shell.r * shell.span / 2
        rightward = -resultant.imag + np.array(Amounts(ring_sway=1.0))
        downward = -resultant.real + np.array(Amounts(ring_weight=1.0, rocking=1.0))
        torque = clockwise[:, 0].imag * pi * shell.r**2 * shell.span
        pinch = np.array(Amounts(pinch=1.0))

        # The bearings are R cos(angle) below the duct's axis.
        overturning = torque + rightward * self.support.radius * cos(shell.angle)
        couple_force = overturning / (2 * self.half_gauge)
        right_share = 1 / self.guides
        right_x = -rightward * right_share - pinch
        right_y = downward / 2 + couple_force
        left_x = pinch - rightward * (1 - right_share)
        left_y = downward / 2 - couple_force
        return np.stack(np.broadcast_arrays(right_x, right_y, left_x, left_y), axis=-1)

    def compatibility_equations(self, thrust_over_E: float) -> CompatibilityEquations:
        """The compatibility equations, with the rings softened by this vacuum (see `fields`)."""
        r = self.shell.r
        t = self.shell.t
        bay = self.shell.bay
        matrices = _equilibrium_matrices(self.shell.bays)
        ring_steps = matrices.step_at_ring[1:-1]  # at the intermediate rings
        ring_flexibility, ring_load = _ring_coefficients(r, self.ring, thrust_over_E)

        # F, by [..., harmonic, unknown, unknown], has a part for each line of the energy.
        shell_shear = E_OVER_G * bay / t * (matrices.flow_in_bay.T @ matrices.flow_in_bay)
        compression_per_flow = SHARED_HARMONICS * bay / (r * t)
        shell_axial = (t * bay * compression_per_flow**2)[:, None, None] * matrices.mean_square_sum
        ring_bending = ring_flexibility[..., None, None] * (ring_steps.T @ ring_steps)
        flexibility = shell_shear + shell_axial + ring_bending

        e = matrices.step_at_ring[0]
        g = ring_load[..., None] * ring_steps.sum(axis=0)
        right_sides = np.stack(np.broadcast_arrays(e, g), axis=-1)

        # There are two support rings, and each takes the vacuum of half a bay.
        support_flexibility, support_load = _ring_coefficients(r, self.support, thrust_over_E / 2)
        return CompatibilityEquations(
            np.linalg.solve(flexibility, right_sides), 2 * support_flexibility, 2 * support_load
        )

    @property
    def support_flexibility(self) -> float:
        """E times a lone support ring's deflection under a unit upright reaction, in 1/in.

        It is found by virtual work, from bending alone. Only the span's natural frequency uses it.
        """
        unit_moments = self._unit_reaction_effects.forces[Y_REACTIONS, 0, :EVEN_ANGLES]
        moment = unit_moments.sum(axis=0) / 2  # with half of the reaction on each bearing
        return float(np.mean(moment**2) * 2 * pi * self.support.radius / self.support.inertia)
