"""Step 2: the ring solved as a frame, for one assumption about what deforms.

The result is a `Beam` for each member: a simple span that carries its uniform load, the moments at
its two ends, and a point load for each strut. Everything else about a member follows by statics.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from ductwork_cli.mechanics.beams import beam
from ductwork_cli.mechanics.beams.beam import Beam
from ductwork_cli.mechanics.frames.ring import corner_moments
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, Side, next_side
from ductwork_cli.mechanics.terms import Num, let, value_of
from ductwork_cli.rectangular.rules.parts.flexibility import Flexibility

from .redundants import Redundants, solve_redundants
from .ring_loads import LoadedRing
from .sway import NO_SWAY, Sway

_PINNED_CORNERS = (0.0, 0.0, 0.0, 0.0)


def needs_flexibility_method(loaded: LoadedRing) -> bool:
    """Whether the ring has struts or sways, which the three-moment equations cannot take."""
    return loaded.ring.strutted or loaded.sways


class FrameSolution:
    """The end moments, the strut forces and the sway of a loaded ring.

    `flexibility` says what deforms besides the members in bending. `suffix` ends the printed
    symbols of the unknowns, to tell apart two solutions of the same ring.
    """

    def __init__(self, loaded: LoadedRing, flexibility: Flexibility, suffix: str = "") -> None:
        self._loaded = loaded
        self._flexibility = flexibility
        self._suffix = suffix
        self._lengths = flexibility.lengths or [member.length for member in loaded.members]
        self._redundants: Redundants | None = None
        if needs_flexibility_method(loaded):
            self._redundants = solve_redundants(loaded, flexibility, suffix)

    @property
    def strut_forces(self) -> Mapping[str, list[Num]]:
        """The struts' compressions by role: "vertical" from the left, "horizontal" from the top."""
        if self._redundants is None:
            return {}
        return {
            "vertical": self._redundants.vertical_struts,
            "horizontal": self._redundants.horizontal_struts,
        }

    @property
    def sway(self) -> Sway:
        return NO_SWAY if self._redundants is None else self._redundants.sway

    @cached_property
    def beams(self) -> list[Beam]:
        """By side, each member from corner to corner. Its moments do not allow for its compression."""
        if self._redundants is not None:
            return self._beams_from_redundants(self._redundants)
        return self._beams_without_struts_or_sway(euler_ratios=None)

    @cached_property
    def bays(self) -> list[list[Beam]]:
        """By side, the member cut at its struts into spans, in order from its start."""
        return [beam.bays(member) for member in self.beams]

    def beams_under_compression(self, euler_ratios: Sequence[Num]) -> list[Beam]:
        """The `beams`, with end moments that allow for each member's compression.

        `euler_ratios` are the compressions over the Euler loads, by side. With struts or sway the
        end moments stay as they are.
        """
        if self._redundants is not None:
            return self.beams
        return self._beams_without_struts_or_sway(euler_ratios)

    def _beams_without_struts_or_sway(self, euler_ratios: Sequence[Num] | None) -> list[Beam]:
        corners: Sequence[Num] = _PINNED_CORNERS
        if self._loaded.ring.rigid:
            corners = self._by_three_moment_equations(euler_ratios)
        return [self._beam(side, corners) for side in Side]

    def _by_three_moment_equations(self, euler_ratios: Sequence[Num] | None) -> list[Num]:
        """The moments at the four rigid corners. Second-order ones have a prime in the working.

        The members' shear flexibility does not enter these equations.
        """
        prime = "" if euler_ratios is None else "′"
        length_over_inertia = []
        fixed_end_moments = []
        for member, length, load in zip(
            self._loaded.members, self._lengths, self._loaded.member_loads, strict=True
        ):
            ratio = length / member.section.inertia
            length_over_inertia.append(let(f"f_{member.mark}", ratio, "flexibility", "flexibility"))
            moment = load * length**2 / 12
            if euler_ratios is not None and np.any(value_of(euler_ratios[member.side])):
                moment = moment * beam.fixed_end_amplifier(euler_ratios[member.side], member.mark)
            symbol = f"m{prime}_{member.mark}"
            fixed_end_moments.append(let(symbol, moment, "moment", "fixed-end moment"))
        symbol_template = "M" + prime + "_c{}" + self._suffix
        return corner_moments(
            length_over_inertia,
            fixed_end_moments,
            symbol_template,
            self._loaded.foot_moments or (),
            self._flexibility.joints,
        )

    def _beams_from_redundants(self, redundants: Redundants) -> list[Beam]:
        corners = redundants.corner_moments or _PINNED_CORNERS
        # The members run clockwise, so the bottom and the left meet the struts in reverse.
        struts_by_side = {
            TOP: redundants.vertical_struts,
            RIGHT: redundants.horizontal_struts,
            BOTTOM: redundants.vertical_struts[::-1],
            LEFT: redundants.horizontal_struts[::-1],
        }
        beams = []
        for side, compressions in struts_by_side.items():
            bay_count = len(compressions) + 1
            # A strut in compression pushes the member outward, which is a negative load.
            point_loads = tuple(
                (number / bay_count, -compression)
                for number, compression in enumerate(compressions, start=1)
            )
            beams.append(self._beam(side, corners)._replace(points=point_loads))
        return beams

    def _beam(self, side: Side, corners: Sequence[Num]) -> Beam:
        """One member under its uniform load, and the moments of the corners at its two ends."""
        start_moment = corners[side]
        end_moment = corners[next_side(side)]
        feet = self._loaded.foot_moments
        # The right member runs down to its foot, and the left one up from its foot.
        if feet is not None and side == RIGHT:
            end_moment = end_moment + feet.right
        if feet is not None and side == LEFT:
            start_moment = start_moment + feet.left
        shear = self._flexibility.shear
        return Beam(
            length=self._lengths[side],
            load=self._loaded.member_loads[side],
            start=start_moment,
            end=end_moment,
            shear_flexibility=shear[side] if shear else None,
        )
