"""Step 1: the factored loads on a ring, and the reactions under a bearing ring."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.sides import LEFT, RIGHT, Side
from ductwork_cli.mechanics.terms import Num, let, value_of, worst
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.loads import seat_forces
from ductwork_cli.rectangular.rules.parts.flexibility import to_centroid
from ductwork_cli.rectangular.rules.parts.ring import Ring


class FootMoments(NamedTuple):
    """Moments applied to the lower ends of the two side members, in the members' own signs."""

    right: Num
    left: Num


class LoadedRing:
    """A ring's four members and all that acts on them. None of it needs the frame to be solved.

    With `lifted`, a bearing ring stands at a support that holds the duct down. That differs from
    the usual case only in a run, where another support may bear at the same time.
    """

    def __init__(self, basis: Basis, ring: Ring, cases: Cases, lifted: bool) -> None:
        self.basis = basis
        self.ring = ring
        self.cases = cases
        self.lifted = lifted
        self.is_bearing_ring = ring.kind == RingKind.BEARING
        # How it takes the duct's lateral load: as a "frame" that sways, by the "bracing" of a
        # diagonal pipe, or on "bumpers", which are stops outside its top and bottom corners. It is
        # None in any other ring, and where the session leaves that load unchecked.
        self.lateral: str | None = basis.session.bearing.lateral if self.is_bearing_ring else None
        self.sways = self.lateral == "frame"
        self.members = [basis.members.member(ring, side, cases) for side in Side]
        # By side, the uniform load across the member, in lb/in.
        self.member_loads = [basis.loads.stiffener_load(ring, side, cases) for side in Side]
        # The downward load on an inch of the duct's length, in lb/in.
        self.girder_load = basis.span.girder_load(ring, cases)

    @cached_property
    def uplift(self) -> Num:
        """The net upward load on an inch of the duct's length, in lb/in, or 0."""
        return self.basis.span.uplift(self.ring, self.cases)

    @cached_property
    def web_load(self) -> Num:
        """The greater of `girder_load` and `uplift`, which gives the shear in the duct's webs."""
        if np.any(value_of(self.uplift)):
            return worst(self.girder_load, self.uplift)
        return self.girder_load

    @cached_property
    def lateral_reaction(self) -> Num:
        """The lateral load that reaches one support, to the right."""
        load = self.basis.span.lateral_load(self.ring, self.cases)
        return let("H_e", self.basis.actions.reaction(load), "force", "lateral reaction")

    @cached_property
    def overturning(self) -> Num:
        """The moment about the floor of the lateral reaction, which acts at mid-height."""
        moment = self.lateral_reaction * self.basis.session.tallest / 2
        return let("M_o", moment, "moment", "overturning")

    @cached_property
    def bearing_reactions(self) -> dict[Side, Num]:
        """The reactions under the right and the left side of a bearing ring.

        Each is the shear of its own web. If the lateral load passes through the bearings, its
        overturning adds to one and takes from the other. A negative one holds the duct down.
        """
        session = self.basis.session
        span = self.basis.span
        if self.lifted:
            load = span.lifted_load(self.ring, self.cases)
        else:
            load = span.bearing_load(self.ring, self.cases)
        couple: Num = 0.0
        if seat_forces.is_guided(session):
            couple = self.lateral_reaction * seat_forces.lateral_lever(session) / session.narrowest
        reactions = {}
        for side, sign in ((RIGHT, 1), (LEFT, -1)):
            reaction = span.web_force(self.ring, load, side) + sign * couple
            reactions[side] = let(f"R_b{side + 1}", reaction, "force", "at the bearing")
        return reactions

    @cached_property
    def foot_moments(self) -> FootMoments | None:
        """The moments from bearings that stand off the side members' centroids; None with no offset.

        The offset and the centroid are both measured outward from the inside of the plate. A
        bearing inside the centroid compresses the plate, which is a negative moment.
        """
        offset = self.basis.session.bearing.offset
        if not self.is_bearing_ring or offset is None:
            return None

        def on_foot_of(side: Side) -> Num:
            moment = self.bearing_reactions[side] * (offset - to_centroid(self.members[side]))
            note = "on the side's foot, from the bearing's offset"
            return let(f"M_e{side + 1}", moment, "moment", note)

        return FootMoments(right=on_foot_of(RIGHT), left=on_foot_of(LEFT))
