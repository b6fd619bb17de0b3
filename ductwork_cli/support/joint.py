"""The joint of a support frame: its weld, its gussets, and the column that they load.

The beam is welded to the column's face, flush with its top. A tube column has a cap plate.
Beam and gussets share the moment as their welds do, in every check.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.j2_welds import fillet_capacity, least_size
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import (
    flange_bending,
    panel_shear,
    web_crippling,
    web_of,
    web_yielding,
)
from ductwork_cli.codes.aisc360_22.k_hollow_connections import face_factor, within_chapter_k
from ductwork_cli.codes.aisc_asd.allowables import sqrt_Fy
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.codes.design_method import (
    LOCAL_YIELDING,
    MEMBER,
    PUNCHING,
    WELD_METAL,
    LimitState,
)
from ductwork_cli.mechanics.frames.support_frames import Actions, FrameResponse
from ductwork_cli.mechanics.terms import (
    Num,
    let,
    maximum,
    minimum,
    positive,
    sqrt,
    value_of,
    where,
    worst,
)
from ductwork_cli.mechanics.units import inches

from .schema import SupportFile

WELD, COLUMN_AT_JOINT = "beam-to-column weld", "column at the joint"
_WIDE = 0.85  # of the tube's face: a wider beam bears on the side walls


_FACE, _PUNCHING = ("face", "Face plastification"), ("punching", "Punching of the face")
_SIDE_WALLS = "side_wall_yielding", "Side walls in yielding"
STIFFENABLE = ("flange_bending", "web_yielding", "web_crippling")  # what stiffeners in a W help


class LineWeld(NamedTuple):
    """A weld all round a member, as a line, with a pair of gussets beside its webs."""

    section_modulus: Num
    in_shear: Num
    length: Num


def line_weld(depth: Num, width: Num, gusset: Num, mark: str = "w") -> LineWeld:
    section_modulus = width * depth + depth**2 / 3 + gusset**2 / 3
    return LineWeld(
        let(f"S_{mark}", section_modulus, "area", "of the weld as a line"),
        let("l_v", 2 * (depth + gusset), "size", "that takes shear"),
        let(f"l_{mark}", 2 * (depth + width + gusset), "size", "that takes axial force"),
    )


def weld_force_per_length(weld: LineWeld, actions: Actions) -> Num:
    across = actions.moment / weld.section_modulus + actions.axial / weld.length
    return let(
        "r_u",
        sqrt(across**2 + (actions.shear / weld.in_shear) ** 2),
        "force per length",
        "resultant",
    )


def wall_force(bar: BeamColumn) -> Num:
    """Its yield force for each line of weld: a W's web has one on both faces."""
    return bar.steel.Fy * (bar.shape.tf if bar.hollow else bar.shape.tw / 2)


def fillet(file: SupportFile, base: Num) -> Num:
    method = code_set(file.basis).steel.method
    return fillet_capacity(method, file.joint.weld, file.joint.electrode, base)


def face_give(column: BeamColumn, beam: BeamColumn) -> Num:
    """The joint's rotation under a unit moment, where a narrow beam bends a tube's face.

    The face is strips, fixed at the beam and hinged at the side walls, which is on the soft side.
    Half a strip's length beyond each flange bends with it. Gussets get no credit.
    """
    if not column.hollow:
        return 0.0
    tube, depth = column.shape, beam.shape.d
    clear = positive(tube.bf - tube.tf - beam.shape.bf) / 2
    if not np.any(value_of(clear)):
        return 0.0
    clear = let("c_f", clear, "size", "of the face, beside the beam")
    rigidity = let("D_f", column.steel.E * tube.tf**3 / 10.92, "moment", "of the face")
    loaded = 3 * clear + (depth if beam.hollow else 0.0)
    return 2 * clear**3 / (rigidity * depth**2 * maximum(loaded, tube.tf))


def gusset_stress(leg: Num, thickness: Num, Fy: Num) -> Num:
    """At which a triangular plate yields or buckles: AISC Manual, Part 15, with equal legs."""
    slenderness = leg / (2**0.5 * thickness) * sqrt_Fy(Fy) / (5 * (475 + 1120 / 4) ** 0.5)
    slenderness = let("λ_g", slenderness, note="of a gusset")
    reduction = where(
        slenderness <= 1.41,
        minimum(1.34 - 0.486 * slenderness, 1),
        1.3 / maximum(slenderness, 1.41) ** 2,
    )
    return let("F_cr", reduction * Fy, "stress", "of a gusset")


class BeamColumnJoint:
    def __init__(
        self, file: SupportFile, column: BeamColumn, beam: BeamColumn, found: FrameResponse
    ) -> None:
        self.file, self.column, self.beam = file, column, beam
        self.gusset, self.gusseted = file.joint.gusset, value_of(file.joint.gusset) > 0
        self.actions = found.beam._replace(moment=found.joint)
        self.in_column = found.column._replace(moment=found.joint)
        self.method = code_set(file.basis).steel.method
        self.available = self.method.available
        shape, tube = beam.shape, column.shape
        self.whole = self.weld = line_weld(shape.d, shape.bf, self.gusset)
        if column.hollow:
            effective_part = minimum(10 * tube.tf**2 / (tube.bf * shape.tf), 1)
            self.effective = let(
                "B_e", effective_part * shape.bf, "size", "of the beam's flange, K1.2a"
            )
            width = minimum(self.effective, shape.bf / 2) if beam.hollow else self.effective
            self.weld = line_weld(shape.d, width, self.gusset, "e")
        self.bending = self.actions.moment / self.weld.section_modulus  # the most on a line of weld
        own = self.actions.moment - self.bending * self.gusset**2 / 3
        self.moment = let("M_jb", own, "moment", "the beam's share")

    def limits(self) -> Iterator[Limit]:
        on_column = self._tube() if self.column.hollow else self._wide_flange()
        for limit in (*self._welds(), *self._gussets()):
            yield limit._replace(chapter="joint", member=WELD)
        for limit in (*on_column, self._panel()):
            yield limit._replace(chapter="joint", member=COLUMN_AT_JOINT)

    def _welds(self) -> Iterator[Limit]:
        joint, beam, column = self.file.joint, self.beam.shape, self.column.shape
        base = minimum(wall_force(self.beam), self.column.steel.Fy * column.tf)
        base = where(self.gusseted, minimum(base, joint.plate_yield * joint.gusset_thickness), base)
        yield Limit(
            "weld_strength", "Weld as a line", "MD-Eng-55; AISC 360-22 J2.4", weld_force_per_length(self.whole, self.actions),
            fillet(self.file, base), "force per length",
        )  # fmt: skip
        if self.column.hollow:
            metal = let(
                "r_w", 0.6 * joint.electrode * 0.707 * joint.weld, "force per length", "one fillet"
            )
            yield Limit(
                "effective_weld", "Effective weld on the tube", "AISC 360-22 Table K5.1",
                weld_force_per_length(self.weld, self.actions), self.available(metal, WELD_METAL),
                "force per length",
            )  # fmt: skip
        thickest = np.maximum(value_of(beam.tf), value_of(column.tf))
        yield Limit(
            "least_fillet", "Least fillet size", "AISC 360-22 Table J2.4",
            least_size(thickest),
            joint.weld, "size", gate=True, combination="Any load",
        )  # fmt: skip
        yield Limit(
            "beam_width", "Beam wider than the column", "Room for the weld", beam.bf, column.bf * 1.001, "size",
            gate=True, combination="Any load",
        )  # fmt: skip

    def _gussets(self) -> Iterator[Limit]:
        """On the throat, from the corner to the free edge: M/Z + N/A, from the weld's flows."""
        if not np.any(self.gusseted):
            return
        joint, weld, actions = self.file.joint, self.weld, self.actions
        direct = actions.shear / weld.in_shear + actions.axial / weld.length
        stress = (4 * self.bending / 3 + 3 * direct) / joint.gusset_thickness
        yield Limit(
            "gusset", "Gusset in bending and buckling", "AISC Manual, Part 15",
            let("f_g", stress, "stress", "on its throat") * self.gusseted,
            self.available(gusset_stress(self.gusset, joint.gusset_thickness, joint.plate_yield)),
            "stress",
        )  # fmt: skip

    def _flange_force(self) -> Num:
        """From one flange of the beam or, if that is more, from one half of the gussets."""
        shape = self.beam.shape
        force = worst(self.moment / (shape.d - shape.tf), self.bending * self.gusset / 2)
        return let("P_f", force + self.actions.axial / 2, "force", "from a flange of the beam")

    def _panel(self) -> Limit:
        column, Fy = self.column, self.column.steel.Fy
        strength = panel_shear(
            self.method, Fy, column.web_area(), self.in_column.axial, Fy * column.shape.area
        )
        return Limit(
            "panel_zone",
            "Panel zone in shear",
            "AISC 360-22 J10.6",
            self._flange_force(),
            strength,
            "force",
        )

    def _wide_flange(self) -> Iterator[Limit]:
        """The beam's top flange is at the column's end."""
        method, column, length = self.method, self.column, self.beam.shape.tf
        added: Num = 0.0
        thickness = self.file.joint.stiffener_thickness
        if thickness is not None:
            shape, joint = column.shape, self.file.joint
            width = let("b_s", (self.beam.shape.bf - shape.tw) / 2, "size", "of a stiffener")
            clipped = maximum(shape.k - shape.tf, inches(0.75))
            welded = minimum(width - clipped, shape.d - 2 * (shape.tf + 2 * clipped))
            added = 4 * positive(welded) * fillet(self.file, joint.plate_yield * thickness / 2)
            added = let("R_s", added, "force", "a pair of stiffeners, welded on both faces")
            yield Limit(
                "stiffener_thickness", "Thickness of the stiffeners", "AISC 360-22 J10.8", maximum(length / 2, width / 16),
                thickness, "size",
                gate=True, combination="Any load",
            )  # fmt: skip
        for name, clause, strength in (
            (
                ("flange_bending", "Flange in local bending"),
                "J10.1",
                flange_bending(method, column),
            ),
            (
                ("web_yielding", "Web yielding"),
                "J10.2",
                web_yielding(method, web_of(column), length, True),
            ),
            (
                ("web_crippling", "Web crippling"),
                "J10.3",
                web_crippling(method, web_of(column), length, True),
            ),
        ):
            yield Limit(
                *name, f"AISC 360-22 {clause}", self._flange_force(), strength + added, "force"
            )

    def _tube(self) -> Iterator[Limit]:
        tube, shape, method = self.column.shape, self.beam.shape, self.method
        ratio = let("β", shape.bf / tube.bf, note="the beam's width over the column's")
        face = face_factor(method, self.column, self.in_column, ratio)
        punched = minimum(10 * tube.tf / tube.bf, 1) * shape.bf
        punched = let("B_ep", punched, "size", "in punching, K1.2a")
        rules = self._tube_on_tube if self.beam.hollow else self._flanges_on_tube
        bent, punching, *others = rules(minimum(ratio, _WIDE), face, punched)
        for limit, applies in (
            (bent, value_of(ratio) <= _WIDE),
            (punching, value_of(shape.bf) < value_of(tube.bf) - 2 * value_of(tube.tf)),
        ):
            if np.any(applies):
                yield limit._replace(demand=limit.demand * applies)
        yield from others
        yield Limit(
            "side_wall_crippling", "Side walls in crippling", "AISC 360-22 J10.3", self._flange_force(),
            web_crippling(method, web_of(self.column), shape.tf, False, face), "force",
        )  # fmt: skip

    def _with_axial(self, moment: Num, axial: Num, state: LimitState, mark: str) -> Num:
        """The available moment that the beam's axial force leaves, on a straight line."""
        moment = let(f"M_n{mark}", moment, "moment", "nominal, in moment alone")
        axial = let(f"P_n{mark}", axial, "force", "nominal, in axial force alone")
        axial_ratio = self.actions.axial / self.available(axial, state)
        return self.available(moment, state) * (1 - axial_ratio)

    def _face(self, depth: Num, ratio: Num, face: Num, mark: str) -> Num:
        """By yield lines round a rigid patch of this depth."""
        tube, clear = self.column.shape, 1 - ratio
        unit, length = self.column.steel.Fy * tube.tf**2 * face, depth / tube.bf
        moment = unit * depth * (1 / (2 * length) + 2 / sqrt(clear) + length / clear)
        axial = unit * (2 * length / clear + 4 / sqrt(clear))
        return self._with_axial(moment, axial, LOCAL_YIELDING, mark)

    def _tube_on_tube(self, ratio: Num, face: Num, punched: Num) -> Iterator[Limit]:
        tube, shape, Fy = self.column.shape, self.beam.shape, self.column.steel.Fy

        def both(name: tuple[str, str], clause: str, strength: Callable[[Num, str], Num]) -> Limit:
            """The beam's share on its own patch, and the whole moment with the gussets'."""
            own = strength(shape.d, "")
            if np.any(self.gusseted):
                whole = strength(shape.d + self.gusset, "g")
                own = minimum(own, whole * (1 - self.gusset**2 / (3 * self.weld.section_modulus)))
            return Limit(*name, f"AISC 360-22 {clause}", self.moment, own, "moment")

        def punching(depth: Num, mark: str) -> Num:
            per_length = 0.6 * Fy * tube.tf
            moment, axial = (
                per_length * (2 * shape.tf + depth) * depth / 2,
                2 * per_length * (depth + punched),
            )
            return self._with_axial(moment, axial, PUNCHING, f"p{mark}")

        def side_walls(depth: Num, mark: str) -> Num:
            """K4-8; beyond the limits of its table, no more than J10.2 under each flange."""
            spread = depth + 5 * tube.tf
            moment = 0.5 * Fy * tube.tf * spread**2
            couple = 2 * Fy * tube.tf * (7.5 * tube.tf + shape.tf) * (depth - shape.tf)
            moment = where(
                within_chapter_k(self.column, self.beam), moment, minimum(moment, couple)
            )
            return self._with_axial(moment, 2 * Fy * tube.tf * spread, LOCAL_YIELDING, f"s{mark}")

        yield both(
            _FACE, "J10.10, by yield lines",
            lambda depth, mark: self._face(depth, ratio, face, f"f{mark}"),
        )  # fmt: skip
        yield both(_PUNCHING, "K1.2a and its Commentary", punching)
        yield both(_SIDE_WALLS, "K4-8, J10.2", side_walls)
        section_modulus = shape.Zx - (shape.bf - self.effective) * shape.d * shape.tf
        area = shape.area * (self.effective + shape.d) / (shape.bf + shape.d)
        yield Limit(
            "uneven_load", "Uneven load on the beam's walls", "AISC 360-22 K1.2a and its Commentary", self.moment,
            self._with_axial(Fy * section_modulus, Fy * area, MEMBER, "u"), "moment",
        )  # fmt: skip

    def _flanges_on_tube(self, ratio: Num, face: Num, punched: Num) -> Iterator[Limit]:
        """A W beam is a pair of transverse plates: Commentary on K2."""
        tube, shape, Fy = self.column.shape, self.beam.shape, self.column.steel.Fy
        # Its gussets stand by its web, on the middle of the face, and so get no credit.
        force = self.actions.moment / (shape.d - shape.tf) + self.actions.axial / 2
        force = let("P_t", force, "force", "from a flange, with no help from gussets")
        clear = 1 - ratio
        bent = Fy * tube.tf**2 * face * (2 * shape.tf / (tube.bf * clear) + 4 / sqrt(clear))
        bent = self.available(let("R_nf", bent, "force", "by yield lines"), LOCAL_YIELDING)
        punching = let("R_np", 1.2 * Fy * tube.tf * (shape.tf + punched), "force", "in punching")
        side_walls = web_yielding(self.method, web_of(self.column), shape.tf, False)
        for name, clause, strength in (
            (_FACE, "J10.10, by yield lines", bent),
            (_PUNCHING, "K1.2a", self.available(punching, PUNCHING)),
            (_SIDE_WALLS, "J10.2", side_walls),
            (
                ("uneven_load", "Uneven load on the flange"),
                "K1.2a",
                self.available(Fy * self.effective * shape.tf),
            ),
        ):
            yield Limit(*name, f"AISC 360-22 {clause}", force, strength, "force")
