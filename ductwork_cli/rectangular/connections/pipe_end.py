"""A slotted pipe on a gusset that lies in the plane of the stiffener's web.

The gusset stands opposite a stem, with the duct plate between; where the stiffener has a flange on
the plate, it passes through a slot and is welded to that, or laps one wall of a tube. All in the
gas corrodes as the pipe does.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import pi, sqrt, tan

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22 import j4_connecting_elements as j4
from ductwork_cli.codes.aisc360_22.d_tension import slotted_pipe_shear_lag, tensile_rupture
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import web_crippling, web_yielding
from ductwork_cli.codes.design_method import RUPTURE
from ductwork_cli.mechanics.sides import BOTTOM, TOP, WEBS
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, positive, value_of, worst
from ductwork_cli.mechanics.units import inches
from ductwork_cli.rectangular.rules.basis import Basis
from ductwork_cli.rectangular.rules.checks.analysis import Analysis
from ductwork_cli.rectangular.rules.parts import pipes
from ductwork_cli.rectangular.rules.parts.ring import Ring
from ductwork_cli.shapes.profiles import profile_of

from .joint import (
    Joint,
    Materials,
    Piece,
    Sizes,
    WeldRun,
    least_fillet,
    limit,
    proportion,
    web_at_plate,
)

_LAPS = (1.3, 1.6, 2, 2.5, 3, 4)  # in diameters
_MARGINS = (0.75, 1.5, 3, 5, 8, 12)  # in, beside the pipe
_CLEAR, _SLOT_GAP = inches(1), inches(1 / 16)
_WHITMORE = round(2 * tan(pi / 6), 3)
_LEAST_LAP = inches(1)
_TRACE = inches(0.001)  # of what has rusted through
# Effective length factors of the gusset, which may sway. In a corner it is held on two edges.
_K_STRUT, _K_CORNER = 2.1, 1.2


class PipeEnd(Joint):
    KIND = "pipe end"
    SYMBOLS = {
        "thickness": ("t_g", "thickness of the gusset"),
        "lap": ("l_g", "length of the slot, and of its four fillets"),
        "margin": ("m_g", "gusset beside the pipe, on each side"),
        "weld": ("a_g", "all its fillets"),
    }

    def __init__(self, basis: Basis, ring: Ring, role: str) -> None:
        super().__init__(basis, ring)
        self.role, self.pipe = role, ring.pipes[role]
        self.name, self.count = f"{pipes.member_name(ring, role)} end", 2 * pipes.count(ring, role)

    def choices(
        self, solution: Analysis, earlier: Mapping[str, Sizes]
    ) -> Mapping[str, Sequence[float] | np.ndarray]:
        return {
            "thickness": self.plates[
                (self.plates < 0.6 * self.pipe.d) | (self.plates == self.plates[0])
            ],
            "lap": self.rounded_up(*(times * self.pipe.d for times in _LAPS)),
            "margin": self.rounded_up(*_MARGINS),
            "weld": self.fillets[1:],  # the smallest would not outlast the gas
        }

    def _slope(self) -> tuple[Num, Num]:
        """A diagonal's run and rise, for a unit of its length."""
        lengths, length = self.basis.lengths, pipes.length(self.basis.lengths, "diagonal")
        return worst(*lengths[::2]) / length, worst(*lengths[1::2]) / length

    def free_length(self) -> Num:
        """Of the gusset, from the plate or the corner to the pipe's end."""
        if self.role != "diagonal":
            return _CLEAR
        run, rise = self._slope()
        length = (self.pipe.d / 2 * maximum(run, rise) + _CLEAR) / minimum(run, rise)
        return let("L_g", length, "size", "corner to the pipe's end")

    def cope(self) -> Num:
        """A diagonal's gusset is cut round the corner angle, and is not welded along its legs."""
        return worst(*(angle.d for angle in self.ring.angles))

    def edges(self, size: Sizes) -> tuple[Num, Num]:
        """The gusset's sides: across the duct and up it or, for a strut, on the plate and square to it."""
        reach, half = self.free_length() + size["lap"], self.pipe.d / 2 + size["margin"]
        if self.role != "diagonal":
            return let("w_g", 2 * half, "size", "width of the gusset"), reach
        run, rise = self._slope()
        return (
            let("w_gx", reach * run + half * rise, "size", "its edge on the top or floor"),
            let("w_gy", reach * rise + half * run, "size", "its edge on the side"),
        )

    def sides(self) -> Sequence[int]:
        return {"vertical": (TOP, BOTTOM), "horizontal": WEBS}.get(self.role, range(4))

    def tail(self) -> float:
        """How far the gusset runs on past the inside of the plate, to lap a tube. The lap on the
        flat of its wall is the least of AISC 360-22 J2.2b: five thicknesses, and 1 in."""
        ring, rust = self.ring, self.basis.session.plate.corrosion_allowance
        reaches = [
            value_of(ring.thickness[n] + rust + 2 * shape.tw + maximum(5 * shape.tw, _LEAST_LAP))
            for n in self.sides()
            if profile_of((shape := ring.shapes[n]).family).webs == 2
        ]
        return max(self.rounded_up(0.0, *reaches))

    def limits(self, solution: Analysis, size: Sizes) -> Iterator[Limit]:
        basis, steel, lap = self.basis, Materials(solution), size["lap"]
        method, loss = steel.method, basis.session.struts.corrosion_allowance
        tube = pipes.corroded(basis.session, self.pipe, self.role)
        pipe, gusset = basis.steel("struts", solution.cases), steel.plate(size["thickness"])
        t = let("t_gc", maximum(size["thickness"] - 2 * loss, _TRACE), "size", "corroded gusset")
        a = let(
            "a_gc",
            maximum(size["weld"] - round(sqrt(2), 3) * loss, _TRACE),
            "size",
            "corroded fillet",
        )
        forces = solution.pipe_forces(self.role)
        push = let("N_c", positive(worst(*forces)), "force", "largest compression")
        pull = let(
            "N_t", positive(worst(*(-force for force in forces))), "force", "largest tension"
        )
        most = worst(push, pull)
        slot = steel.fillet(a, minimum(pipe.Fy * tube.wall, gusset.Fy * t / 2))
        yield limit("slot_welds", "Welds in the slot", "J2.4 and J4.2", most, 4 * lap * slot)
        net = tube.area - 2 * tube.wall * (size["thickness"] + _SLOT_GAP)
        lag = slotted_pipe_shear_lag(self.pipe.d, size["thickness"], lap)
        rupture = tensile_rupture(
            steel.tensile("struts", pipe), let("A_n", net, "area", "at the slot"), lag
        )
        yield limit(
            "pipe_rupture",
            "Rupture of the pipe",
            "D2 and D3",
            pull,
            method.available(rupture, RUPTURE),
        )
        block = j4.block_shear(
            method, gusset.Fy, steel.tensile("plate", gusset), 2 * lap * t, self.pipe.d * t
        )
        yield limit("block_shear", "Block shear of the gusset", "J4.3", pull, block)
        width = self.pipe.d + minimum(_WHITMORE * lap, 2 * size["margin"])
        width = let("w_W", width, "size", "effective width, by Whitmore")
        yield limit(
            "gusset_tension",
            "Gusset in tension",
            "J4.1",
            pull,
            j4.tensile_yielding(method, gusset.Fy, width * t),
        )
        free = (_K_CORNER if self.role == "diagonal" else _K_STRUT) * self.free_length()
        yield limit(
            "gusset_buckling",
            "Gusset in compression",
            "J4.4",
            push,
            j4.compression(method, gusset, width, t, free),
        )
        yield from self._into_the_stiffeners(solution, size, t, a, push, most)
        yield least_fillet(
            "least_fillet",
            size["weld"],
            size["thickness"],
            worst(*self.ring.thickness, self.pipe.tw),
        )
        yield proportion(
            "weld_length", "Length of an end-loaded fillet", "J2.2b(d)", lap, 100 * size["weld"]
        )

    def _into_the_stiffeners(
        self, solution: Analysis, size: Sizes, t: Num, a: Num, push: Num, most: Num
    ) -> Iterator[Limit]:
        """A strut pushes or pulls on its edge. A diagonal's two edges each take their part in shear."""
        steel, edges = Materials(solution), self.edges(size)
        Fy = steel.plate(size["thickness"]).Fy
        for side in self.sides():
            member = solution.members[side]
            web = web_at_plate(member)
            if self.role == "diagonal":
                base = minimum(Fy * t, member.steel.Fy * web.tw) / 2
                force = most * self._slope()[side % 2]
                edge = let(
                    "l_e", edges[side % 2] - self.cope(), "size", "edge past the corner angle"
                )
                yield limit(
                    "edge_welds",
                    "Welds through the plate",
                    "J2.4 and J4.2",
                    force,
                    2 * edge * steel.fillet(a, base),
                )
                continue
            yield limit(
                "edge_welds",
                "Welds through the plate",
                "J2.4",
                most,
                2 * edges[0] * steel.fillet(a),
            )
            yield limit(
                "web_yielding",
                "Web yielding",
                "J10.2",
                most,
                web_yielding(steel.method, web, edges[0], False),
            )
            yield limit(
                "web_crippling",
                "Web crippling",
                "J10.3",
                push,
                web_crippling(steel.method, web, edges[0], False),
            )

    def pieces(self, size: Sizes) -> Iterator[Piece]:
        width, length = self.edges(size)
        width = width + self.tail() * (self.role == "diagonal")
        yield Piece("gusset", 1, length + self.tail(), width, size["thickness"])

    def welds(self, size: Sizes) -> Iterator[WeldRun]:
        across, up = self.edges(size)
        edge = positive(across + up - 2 * self.cope()) if self.role == "diagonal" else across
        yield WeldRun("pipe to gusset", size["weld"], 4 * size["lap"])
        if self.tail():
            yield WeldRun("gusset to tube, at its corner and on its wall", size["weld"], 2 * edge)
            yield WeldRun("gusset to plate, sealing the slot", size["weld"], 2 * edge)
        else:
            yield WeldRun("gusset to plate, and stiffener behind it", size["weld"], 4 * edge)

    def summary(self, size: Sizes) -> tuple[str, Num]:
        return "gusset", size["thickness"]
