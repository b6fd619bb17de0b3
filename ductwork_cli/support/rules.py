"""The rules of a support frame. After Fermilab engineering note MD-Eng-55 (I. Fang, 2004)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.combinations import Group
from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.aisc360_22.b4_slenderness import sqrt_E_over_Fy
from ductwork_cli.codes.aisc360_22.c_stability import NOTIONAL, b2_amplifier, drift_amplifier
from ductwork_cli.codes.aisc360_22.j10_concentrated_forces import (
    web_crippling,
    web_of,
    web_yielding,
)
from ductwork_cli.codes.aisc360_22.k_hollow_connections import face_factor
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.frames import support_frames
from ductwork_cli.mechanics.frames.support_frames import Frame, FrameLoads, FrameResponse
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import (
    Num,
    let,
    maximum,
    minimum,
    positive,
    solved,
    sqrt,
    value_of,
    weighted,
    worst,
)
from ductwork_cli.mechanics.units import inches
from ductwork_cli.shapes import Shape

from .joint import (
    WELD,
    BeamColumnJoint,
    face_give,
    fillet,
    line_weld,
    wall_force,
    weld_force_per_length,
)
from .schema import SupportFile

COLUMN, BEAM, FRAME, JOINT, BASE = "column", "beam", "frame", WELD, "base"


class FrameCase(NamedTuple):
    """The factors, and the unfactored reactions that they multiply, at one support."""

    name: str
    dead: float
    live: float
    snow: float
    wind: float
    quake: float
    r_dead: float
    r_live: float
    r_snow: float
    r_uplift: float
    r_wind: float
    r_quake: float
    ash: float = 0.0  # in an earthquake, beyond its share as live load
    r_ash: float = 0.0
    shaken: float = 0.0  # the earthquake, as a part of the weight
    lean: float = 0.0  # the couple on a bearing, for a unit of dead load


def plate_moment(axial: Num, moment: Num, spacing: Num, depth: Num) -> Num:
    """The plate spans between the anchors; a base moment bends the part beyond the column."""
    value = axial * spacing / 4 + moment * positive(spacing - 0.8 * depth) / (2 * spacing)
    return let("M_pl", value, "moment", "in the base plate")


def anchor_shear(across: Num, along: Num) -> Num:
    return let("V_u", sqrt(across**2 + along**2), "force", "both ways at once, on one anchor")


class FrameRules:
    """`file` has the duct's width, height and wind, and the friction, filled in."""

    def __init__(self, file: SupportFile, column: Shape, beam: Shape) -> None:
        self.file, self.column, self.beam = file, column, beam
        self.code = code_set(file.basis).steel
        self.method = self.code.method
        frame = file.frame
        self.is_post = frame.type == "post"
        self.reach = frame.arm if self.is_post else frame.width
        self.beam_length = self.reach + file.duct.width / 2 if self.is_post else self.reach
        self.steel = Steel(frame.yield_, frame.modulus)
        self.fixed = self.is_post or frame.base == "fixed"

    def bars(self) -> tuple[BeamColumn, BeamColumn]:
        """A cantilever buckles as a span of twice its length."""
        frame, span = self.file.frame, self.beam_length * (2 if self.is_post else 1)
        column = BeamColumn(
            self.column, self.steel, frame.height, frame.length_factor, True, not self.fixed
        )
        return column, BeamColumn(self.beam, self.steel, span, sways=True)

    def loads(self, cases: Group) -> FrameLoads:
        def part(factor: str, name: str, symbol: str) -> tuple[Num, Num]:
            value = cases.factor(f"r_{name}")
            if not np.any(value):
                return 0.0, 0.0
            return cases.factor(factor), solved(
                symbol, value, "force", "reaction, from the table", self.reach
            )

        own = let(
            "W_b",
            cases.factor("dead") * self.beam.weight * self.beam_length,
            "force",
            "the beam's own weight",
        )
        vertical = weighted(
            part("dead", "dead", "R_D"), part("live", "live", "R_L"),
            part("snow", "snow", "R_S"), part("wind", "uplift", "R_U"),
            part("ash", "ash", "R_A"),
        )  # fmt: skip
        vertical = let("V", vertical, "force", "vertical load")
        lateral = weighted(part("wind", "wind", "R_W"), part("quake", "quake", "R_E"))
        lateral = let(
            "H",
            maximum(lateral, self.file.frame.lateral_share * abs(vertical)),
            "force",
            "lateral load",
        )
        duct, frame = self.file.duct, self.file.frame
        couple = lateral * (duct.height + self.beam.d) / 2
        if lean := cases.factor("lean"):
            lean = solved("e_D", lean, "number", "offset of the duct's weight, over B", self.reach)
            couple = couple + abs(weighted(part("dead", "dead", "R_D"))) * lean * duct.width
        couple = let("M_C", couple, "moment", "its couple, about the beam's axis")
        if (shaken := cases.factor("shaken")) and np.any(cases.factor("quake")):
            shaken = solved("C_E", shaken, "number", "earthquake over weight", self.reach)
            columns = self.column.weight * frame.height * (0.5 if self.is_post else 1)
            inertia = (
                cases.factor("quake") * shaken * (self.beam.weight * self.beam_length + columns)
            )
            lateral = let("H_1", lateral + inertia, "force", "with the frame's own mass")
        if value_of(duct.height) and np.any(cases.factor("wind") * cases.factor("r_wind")):
            pressure = let("q_W", duct.wind_load / duct.height, "area load", "the duct's own wind")
            exposed = self.column.bf * frame.height * (0.5 if self.is_post else 1)
            blown = cases.factor("wind") * pressure * exposed
            lateral = let("H_3", lateral + blown, "force", "with wind on the columns' upper halves")
        return FrameLoads(vertical, lateral, couple, own)

    def responses(self, cases: Group) -> Iterator[FrameResponse]:
        """With rigid joints, and again if they give: the truth lies between."""
        yield self.response(cases)
        if np.any(value_of(give := face_give(*self.bars()))):
            yield self.response(cases, give)

    def response(self, cases: Group, joint_give: Num = 0.0) -> FrameResponse:
        frame, loads = self.file.frame, self.loads(cases)
        own = let(
            "W_c",
            cases.factor("dead") * self.column.weight * frame.height,
            "force",
            "one column's weight",
        )
        weight = positive(loads.vertical + loads.own + own * (0.5 if self.is_post else 1))

        def second_order(first: Num, softness: Num) -> Num:
            stability_index = let("θ_P", weight * softness / frame.height, note="stability index")
            if not cases.strength:
                return (drift_amplifier(stability_index) - 1) * abs(first) / softness
            B2 = b2_amplifier(stability_index, self.method)
            return (B2 - 1) * abs(first) / softness + B2 * NOTIONAL * weight

        model = Frame(
            frame.height, self.reach, self.file.duct.width, self.fixed, frame.modulus,
            self.column.Ix, self.column.area, self.beam.Ix, joint_give,
        )  # fmt: skip
        found = (support_frames.post if self.is_post else support_frames.portal)(
            model, loads, second_order
        )
        axial = let("P_r", found.column.axial + own, "force", "in the column")
        return found._replace(
            column=found.column._replace(axial=axial), least_axial=found.least_axial + own
        )

    def frame_limits(self, cases: Group) -> Iterator[Limit]:
        """Of all that the choice of members must serve."""
        yield from self.member_limits(cases)
        yield from self.joint_limits(cases)

    def joint_limits(self, cases: Group) -> Iterator[Limit]:
        """The only ones that gussets change."""
        for found in self.responses(cases) if cases.strength else ():
            yield from BeamColumnJoint(self.file, *self.bars(), found).limits()

    def member_limits(self, cases: Group) -> Iterator[Limit]:
        for giving, found in enumerate(self.responses(cases)):
            if cases.strength:
                yield from self._strength_limits(found, self.loads(cases))
            else:
                yield from self._service_limits(found, bool(giving))

    def _service_limits(self, found: FrameResponse, giving: bool) -> Iterator[Limit]:
        frame = self.file.frame
        names = (("drift", "Drift"), ("deflection", "Beam deflection"))
        if giving:
            names = (
                ("soft_drift", "Sway, as the column's face gives"),
                ("soft_deflection", "Sag, as the column's face gives"),
            )
        for name, size, limit in zip(
            names,
            (found.drift, found.sag),
            (frame.height / frame.drift_limit, self.bars()[1].length / frame.deflection_limit),
            strict=True,
        ):
            clause = "Specified limit, under service load"
            yield Limit(*name, clause, size, limit, "size", chapter="frame", member=FRAME)

    def _strength_limits(self, found: FrameResponse, loads: FrameLoads) -> Iterator[Limit]:
        column, beam = self.bars()
        for name, bar, actions in ((COLUMN, column, found.column), (BEAM, beam, found.beam)):
            limits = list(self.code.strength_limits(bar, actions))
            limits.append(self.code.slenderness_limit(bar))
            if name == BEAM:
                limits += self._bearing_limits(found, loads, limits[0].demand)
            for x in limits:
                yield x._replace(chapter="frame", member=name)
        foot = line_weld(self.column.d, self.column.bf, 0.0)
        per_length = weld_force_per_length(foot, found.column._replace(moment=found.base))
        yield Limit(
            "column_weld", "Weld of the column", "AISC 360-22 J2.4", per_length, fillet(self.file, wall_force(column)),
            "force per length", chapter="base", member=BASE,
        )  # fmt: skip

    def _on_a_bearing(self, loads: FrameLoads) -> Num:
        force = abs(loads.vertical) / 2 + loads.couple / self.file.duct.width
        return let("R_B", force, "force", "on one bearing")

    def _bearing_limits(
        self, found: FrameResponse, loads: FrameLoads, upright: Num
    ) -> Iterator[Limit]:
        """`upright` is the beam's ratio in the frame's plane. An arm ends at its far bearing."""
        frame, beam, force = self.file.frame, self.bars()[1], self._on_a_bearing(loads)
        length = 0.0 if frame.bearing_length is None else frame.bearing_length
        face = face_factor(self.method, beam, found.beam, 1.0)
        for name, clause, strength in (
            ("yielding", "J10.2", web_yielding(self.method, web_of(beam), length, self.is_post)),
            ("crippling", "J10.3", web_crippling(self.method, web_of(beam), length, self.is_post, face)),
        ):  # fmt: skip
            yield Limit(
                f"web_{name}", f"Web {name} under a bearing", f"AISC 360-22 {clause}", force, strength, "force"
            )  # fmt: skip
        if self.is_post or not value_of(frame.friction):
            return
        moment = frame.friction * force * (self.reach - self.file.duct.width) / 2
        moment = let("M_fr", moment, "moment", "from friction, about the weak axis")
        # Friction acts on the top: a W's one flange takes it, and a tube's web may be slender.
        share = (
            minimum(1.4 * sqrt_E_over_Fy(self.steel) / beam.walls()[1], 1) if beam.hollow else 0.5
        )
        S = let(
            "S_fr", share * 2 * self.beam.Iy / self.beam.bf, "section modulus", "against friction"
        )
        yield Limit(
            "friction", "Friction with bending", "AISC 360-22 H1, held to first yield",
            upright + moment / self.method.available(self.steel.Fy * S),
        )  # fmt: skip

    def base_limits(self, cases: Group) -> Iterator[Limit]:
        for found in self.responses(cases) if cases.strength else ():
            yield from self._base_limits(found, self.loads(cases))

    def _base_limits(self, found: FrameResponse, loads: FrameLoads) -> Iterator[Limit]:
        base, frame = self.file.base, self.file.frame
        spacing, Fy = base.anchor_spacing, self.file.joint.plate_yield
        moment = plate_moment(found.column.axial, found.base, spacing, self.column.d)
        stress = let("f_b", 6 * moment / (spacing * base.thickness**2), "stress", "bending stress")
        allowed = self.code.plate_bending_stress(Fy)
        pull = let(
            "T_u",
            positive(found.base / (2 * spacing) - found.least_axial / 4),
            "force",
            "one of four anchors",
        )
        along = frame.lateral_share * abs(loads.vertical)
        if value_of(frame.friction):
            sliding = abs(loads.vertical) if self.is_post else self._on_a_bearing(loads)
            along = maximum(along, frame.friction * sliding)
        shear = anchor_shear(worst(loads.lateral, found.column.shear), along)
        for limit in (
            Limit(
                "base_plate",
                "Plate in bending",
                "MD-Eng-55",
                stress,
                allowed,
                "stress",
            ),
            Limit(
                "anchor_tension",
                "Anchor in tension",
                "Specified capacity",
                pull,
                base.anchor_tension,
                "force",
            ),
            Limit(
                "anchor_shear",
                "Anchor in shear",
                "Specified capacity",
                shear,
                base.anchor_shear,
                "force",
            ),
            Limit(
                "anchor_interaction",
                "Anchor in tension and shear",
                "Specified capacities, in a straight line",
                pull / base.anchor_tension + shear / base.anchor_shear,
            ),
            Limit(
                "anchor_room",
                "Room for the anchors",
                "1 in clear of the column",
                maximum(self.column.d, self.column.bf) + inches(2),
                spacing,
                "size",
                gate=True,
                combination="Any load",
            ),
        ):
            yield limit._replace(chapter="base", member=BASE)
