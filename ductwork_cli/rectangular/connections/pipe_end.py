"""One end of a pipe inside the duct: a strut, or a diagonal from corner to corner.

Parts. The pipe is slotted over a gusset, with four fillets along the slot. The gusset lies in the
plane of the stiffener's web. Where the stiffener has a stem on the duct plate, the gusset stands
opposite it, with the plate between. Where it has a flange on the plate, the gusset passes through a
slot in the plate and is welded to that flange. On a tube it runs on, to lap one wall. A diagonal's
gusset fills a corner, and is cut round the corner angle. All that is in the gas corrodes as the pipe
does.

Load path. The pipe's axial force passes through the slot's fillets into the gusset, where it spreads
at 30° to each side. A strut's gusset pushes or pulls on the stiffener's web, through the two fillets
along its edge. A diagonal's gusset has two edges, and each takes its part of the force in shear.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import pi, sqrt, tan
from typing import NamedTuple

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22 import j4_connecting_elements as j4
from ductwork_cli.codes.aisc360_22.d_tension import slotted_pipe_shear_lag, tensile_rupture
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import web_crippling, web_yielding
from ductwork_cli.codes.design_method import RUPTURE
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, WEBS, Side
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, positive, worst
from ductwork_cli.mechanics.units import inches
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.shapes.profiles import profile_of

from .joint import (
    ChiefPart,
    Joint,
    Materials,
    Piece,
    SizeChoices,
    Sizes,
    WeldRun,
    detailing_limit,
    least_fillet,
    strength_limit,
    web_at_plate,
)

_LAPS = (1.3, 1.6, 2, 2.5, 3, 4)  # in diameters
_MARGINS = (0.75, 1.5, 3, 5, 8, 12)  # in, beside the pipe
_THICKEST_GUSSET = 0.6  # in diameters
_CLEARANCE = inches(1)  # between the pipe's end and the duct plate
_SLOT_GAP = inches(1 / 16)  # by which the slot is wider than the gusset
_LEAST_LAP = inches(1)  # on the wall of a tube
# Both are rounded, since the report prints them.
_WHITMORE_SPREAD = round(2 * tan(pi / 6), 3)  # the width gained in a unit length of lap
_LEG_OVER_THROAT = round(sqrt(2), 3)
_RUSTED_THROUGH = inches(0.001)  # stands for no thickness at all, so that it fails by number
# Effective length factors of the gusset, which may sway. In a corner it is held on two edges.
_K_STRUT = 2.1
_K_CORNER = 1.2


class GussetEdges(NamedTuple):
    """The two sides of the rectangle from which a gusset is cut."""

    width: Num  # a strut's edge on the duct plate, or a diagonal's edge on the top or floor
    height: Num  # square to that; a diagonal's edge on the side


class _CorrodedGusset(NamedTuple):
    """The gusset and its fillets at the end of their life."""

    steel: Steel
    thickness: Num
    weld: Num


class _PipeForces(NamedTuple):
    """The largest forces in any pipe of one role in the ring, as magnitudes."""

    compression: Num
    tension: Num

    @property
    def largest(self) -> Num:
        return worst(self.compression, self.tension)


class PipeEnd(Joint):
    """Both ends of every pipe of one `role` in a ring: vertical, horizontal or diagonal."""

    KIND = "pipe end"
    SYMBOLS = {
        "thickness": ("t_g", "thickness of the gusset"),
        "lap": ("l_g", "length of the slot, and of its four fillets"),
        "margin": ("m_g", "gusset beside the pipe, on each side"),
        "weld": ("a_g", "all its fillets"),
    }

    def __init__(self, basis: Basis, ring: Ring, role: str) -> None:
        super().__init__(basis, ring)
        self.role = role
        self.is_diagonal = role == "diagonal"
        self.pipe = ring.pipes[role]
        self.name = f"{pipes.member_name(ring, role)} end"
        self.count = 2 * pipes.count(ring, role)

    def choices(self, solution: RingAnalysis, earlier: Mapping[str, Sizes]) -> SizeChoices:
        """The values to try for each size. The thinnest plate is tried however small the pipe."""
        thinnest, *thicker = self.stock_plates
        fitting = [thickness for thickness in thicker if thickness < _THICKEST_GUSSET * self.pipe.d]
        return {
            "thickness": [thinnest, *fitting],
            "lap": self.rounded_up([diameters * self.pipe.d for diameters in _LAPS]),
            "margin": self.rounded_up(_MARGINS),
            "weld": self.stock_fillets[1:],  # the smallest would not outlast the gas
        }

    def _slope(self) -> tuple[Num, Num]:
        """A diagonal's run and rise, for a unit of its length."""
        sides = self.basis.lengths
        length = pipes.length(sides, "diagonal")
        return worst(sides[TOP], sides[BOTTOM]) / length, worst(sides[RIGHT], sides[LEFT]) / length

    def free_length(self) -> Num:
        """The length of bare gusset, from the duct plate or the corner to the pipe's end."""
        if not self.is_diagonal:
            return _CLEARANCE
        run, rise = self._slope()
        length = (self.pipe.d / 2 * maximum(run, rise) + _CLEARANCE) / minimum(run, rise)
        return let("L_g", length, "size", "corner to the pipe's end")

    def cope(self) -> Num:
        """The length of each edge of a diagonal's gusset that is cut away for the corner angle."""
        return worst(*(angle.d for angle in self.ring.angles))

    def edges(self, size: Sizes) -> GussetEdges:
        """The size of the gusset inside the duct, which covers the lap and its margins."""
        length = self.free_length() + size["lap"]
        half_width = self.pipe.d / 2 + size["margin"]
        if not self.is_diagonal:
            width = let("w_g", 2 * half_width, "size", "width of the gusset")
            return GussetEdges(width=width, height=length)
        run, rise = self._slope()
        width = length * run + half_width * rise
        height = length * rise + half_width * run
        return GussetEdges(
            width=let("w_gx", width, "size", "its edge on the top or floor"),
            height=let("w_gy", height, "size", "its edge on the side"),
        )

    def sides(self) -> Sequence[Side]:
        """The sides of the duct to which these gussets are welded."""
        if self.role == "vertical":
            return (TOP, BOTTOM)
        if self.role == "horizontal":
            return WEBS
        return tuple(Side)

    def lap_past_plate(self) -> float:
        """How far the gusset runs on past the inside of the duct plate to lap a tube, or else 0.

        The lap on the flat of the tube's wall is the least of AISC 360-22 J2.2b: five thicknesses,
        and 1 in.
        """
        allowance = self.basis.session.plate.corrosion_allowance
        longest = 0.0
        for side in self.sides():
            shape = self.ring.shapes[side]
            if profile_of(shape.family).webs == 2:
                to_the_flat = self.ring.thickness[side] + allowance + 2 * shape.tw
                lap = maximum(5 * shape.tw, _LEAST_LAP)
                longest = max(longest, self.round_up(to_the_flat + lap))
        return longest

    def limits(self, solution: RingAnalysis, size: Sizes) -> Iterator[Limit]:
        """Yields the limits along the load path, from the pipe to the stiffeners."""
        materials = Materials(solution)
        gusset = self._corroded_gusset(materials, size)
        in_each_pipe = solution.pipe_forces(self.role)  # compression is positive
        compression = positive(worst(*in_each_pipe))
        tension = positive(worst(*(-force for force in in_each_pipe)))
        forces = _PipeForces(
            compression=let("N_c", compression, "force", "largest compression"),
            tension=let("N_t", tension, "force", "largest tension"),
        )
        yield from self._slot_limits(materials, size, gusset, forces)
        yield from self._gusset_limits(materials, size, gusset, forces)
        if self.is_diagonal:
            yield from self._corner_edge_limits(materials, size, gusset, forces)
        else:
            yield from self._strut_edge_limits(materials, size, gusset, forces)
        thickest_joined = worst(*self.ring.thickness, self.pipe.tw)
        yield least_fillet(
            "least_fillet", size["weld"], joined=[size["thickness"], thickest_joined]
        )
        yield detailing_limit(
            "weld_length",
            "Length of an end-loaded fillet",
            "J2.2b(d)",
            smaller=size["lap"],
            larger=100 * size["weld"],
        )

    def _corroded_gusset(self, materials: Materials, size: Sizes) -> _CorrodedGusset:
        """The gusset loses the allowance from both faces, and a fillet loses it from its throat."""
        loss = self.basis.session.struts.corrosion_allowance
        thickness = maximum(size["thickness"] - 2 * loss, _RUSTED_THROUGH)
        weld = maximum(size["weld"] - _LEG_OVER_THROAT * loss, _RUSTED_THROUGH)
        return _CorrodedGusset(
            steel=materials.plate(size["thickness"]),
            thickness=let("t_gc", thickness, "size", "corroded gusset"),
            weld=let("a_gc", weld, "size", "corroded fillet"),
        )

    def _slot_limits(
        self, materials: Materials, size: Sizes, gusset: _CorrodedGusset, forces: _PipeForces
    ) -> Iterator[Limit]:
        """The four fillets in the slot, and the pipe where the slot weakens it."""
        pipe = pipes.corroded(self.basis.session, self.pipe, self.role)
        pipe_steel = self.basis.steel("struts", materials.solution.cases)
        base = minimum(pipe_steel.Fy * pipe.wall, gusset.steel.Fy * gusset.thickness / 2)
        yield strength_limit(
            "slot_welds",
            "Welds in the slot",
            "J2.4 and J4.2",
            demand=forces.largest,
            capacity=4 * size["lap"] * materials.fillet(gusset.weld, base),
        )
        net_area = pipe.area - 2 * pipe.wall * (size["thickness"] + _SLOT_GAP)
        Pn = tensile_rupture(
            Fu=materials.tensile("struts", pipe_steel),
            net_area=let("A_n", net_area, "area", "at the slot"),
            U=slotted_pipe_shear_lag(self.pipe.d, size["thickness"], size["lap"]),
        )
        yield strength_limit(
            "pipe_rupture",
            "Rupture of the pipe",
            "D2 and D3",
            demand=forces.tension,
            capacity=materials.method.available(Pn, RUPTURE),
        )

    def _gusset_limits(
        self, materials: Materials, size: Sizes, gusset: _CorrodedGusset, forces: _PipeForces
    ) -> Iterator[Limit]:
        """The gusset may tear round the pipe, or yield or buckle between the pipe and its edge."""
        method = materials.method
        lap = size["lap"]
        block_shear = j4.block_shear(
            method,
            Fy=gusset.steel.Fy,
            Fu=materials.tensile("plate", gusset.steel),
            sheared=2 * lap * gusset.thickness,
            pulled=self.pipe.d * gusset.thickness,
        )
        yield strength_limit(
            "block_shear",
            "Block shear of the gusset",
            "J4.3",
            demand=forces.tension,
            capacity=block_shear,
        )
        width = self.pipe.d + minimum(_WHITMORE_SPREAD * lap, 2 * size["margin"])
        width = let("w_W", width, "size", "effective width, by Whitmore")
        yield strength_limit(
            "gusset_tension",
            "Gusset in tension",
            "J4.1",
            demand=forces.tension,
            capacity=j4.tensile_yielding(method, gusset.steel.Fy, width * gusset.thickness),
        )
        K = _K_CORNER if self.is_diagonal else _K_STRUT
        buckling = j4.compression(
            method,
            gusset.steel,
            width=width,
            thickness=gusset.thickness,
            length=K * self.free_length(),
        )
        yield strength_limit(
            "gusset_buckling",
            "Gusset in compression",
            "J4.4",
            demand=forces.compression,
            capacity=buckling,
        )

    def _corner_edge_limits(
        self, materials: Materials, size: Sizes, gusset: _CorrodedGusset, forces: _PipeForces
    ) -> Iterator[Limit]:
        """Each edge of a diagonal's gusset takes the part of the force that runs along it."""
        edges = self.edges(size)
        run, rise = self._slope()
        for side in self.sides():
            member = materials.solution.members[side]
            force = forces.largest * (rise if side in WEBS else run)
            edge = edges.height if side in WEBS else edges.width
            weld_length = let("l_e", edge - self.cope(), "size", "edge past the corner angle")
            weaker = minimum(gusset.steel.Fy * gusset.thickness, member.steel.Fy * member.shape.tw)
            yield strength_limit(
                "edge_welds",
                "Welds through the plate",
                "J2.4 and J4.2",
                demand=force,
                capacity=2 * weld_length * materials.fillet(gusset.weld, base=weaker / 2),
            )

    def _strut_edge_limits(
        self, materials: Materials, size: Sizes, gusset: _CorrodedGusset, forces: _PipeForces
    ) -> Iterator[Limit]:
        """A strut's gusset pushes or pulls on its edge, and so on the stiffener's web."""
        method = materials.method
        edge = self.edges(size).width
        for side in self.sides():
            web = web_at_plate(materials.solution.members[side])
            yield strength_limit(
                "edge_welds",
                "Welds through the plate",
                "J2.4",
                demand=forces.largest,
                capacity=2 * edge * materials.fillet(gusset.weld),
            )
            yield strength_limit(
                "web_yielding",
                "Web yielding",
                "J10.2",
                demand=forces.largest,
                capacity=web_yielding(method, web, edge, at_end=False),
            )
            yield strength_limit(
                "web_crippling",
                "Web crippling",
                "J10.3",
                demand=forces.compression,
                capacity=web_crippling(method, web, edge, at_end=False),
            )

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        """Yields the gusset, with its tail on each edge that laps a tube."""
        edges = self.edges(size)
        length = edges.height + self.lap_past_plate()
        width = edges.width + self.lap_past_plate() if self.is_diagonal else edges.width
        yield Piece("gusset", number=1, length=length, width=width, thickness=size["thickness"])

    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        """Yields the four fillets in the slot, and four along the gusset's welded edge."""
        edges = self.edges(size)
        if self.is_diagonal:
            edge = positive(edges.width + edges.height - 2 * self.cope())
        else:
            edge = edges.width
        yield WeldRun("pipe to gusset", size["weld"], 4 * size["lap"])
        if self.lap_past_plate():
            yield WeldRun("gusset to tube, at its corner and on its wall", size["weld"], 2 * edge)
            yield WeldRun("gusset to plate, sealing the slot", size["weld"], 2 * edge)
        else:
            yield WeldRun("gusset to plate, and stiffener behind it", size["weld"], 4 * edge)

    def summary(self, size: Sizes) -> ChiefPart:
        return ChiefPart("gusset", size["thickness"])
