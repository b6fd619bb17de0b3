"""A support frame with its members chosen: its loads, and its second-order response to them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.combinations import CombinationGroup
from ductwork_cli.codes.aisc360_22.c_stability import (
    NOTIONAL_LOAD_RATIO,
    b2_amplifier,
    drift_amplifier,
)
from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.frames import support_frames
from ductwork_cli.mechanics.frames.support_frames import Frame, FrameLoads, FrameResponse
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, maximum, positive, solved, value_of, weighted
from ductwork_cli.shapes import Shape
from ductwork_cli.support.schema import SupportFile

from .joint import face_flexibility


class FrameCase(NamedTuple):
    """One combination at one support: its load factors, and the reactions that they multiply.

    The reactions are the duct's, unfactored and in pounds. Vertical ones are positive down.
    """

    name: str
    dead_factor: float
    live_factor: float
    snow_factor: float
    wind_factor: float
    quake_factor: float
    dead_reaction: float
    live_reaction: float
    snow_reaction: float
    vertical_wind_reaction: float
    lateral_wind_reaction: float
    quake_reaction: float  # lateral
    ash_factor: float = 0.0  # in an earthquake, beyond the ash's share as live load
    ash_reaction: float = 0.0
    seismic_coefficient: float = 0.0  # the lateral earthquake, as a part of the weight
    weight_offset: float = 0.0  # of the duct's weight from its centre, as a part of its width


class FrameModel:
    """A portal, or a post with an arm, made of this column and this beam.

    `file` has the duct's width, height and wind, and the friction, filled in. Either shape may be a
    stack of candidates. A post's arm is called its beam.
    """

    def __init__(self, file: SupportFile, column: Shape, beam: Shape) -> None:
        frame = file.frame
        self.file = file
        self.column = column
        self.beam = beam
        self.code = code_set(file.basis).steel
        self.method = self.code.method
        self.steel = Steel(frame.yield_, frame.modulus)
        self.is_post = frame.is_post
        self.column_count = 1 if frame.is_post else 2
        self.has_fixed_base = frame.is_post or frame.base == "fixed"
        self.reach = frame.reach
        if frame.is_post:
            self.beam_length = frame.arm + file.duct.width / 2  # it ends at the far bearing
        else:
            self.beam_length = frame.width

    def weight(self) -> Num:
        """The weight of the columns and the beam, without plates."""
        columns = self.column.weight * self.file.frame.height * self.column_count
        return columns + self.beam.weight * self.beam_length

    def column_member(self) -> BeamColumn:
        """The column, as the code's rules for a member need it."""
        frame = self.file.frame
        return BeamColumn(
            shape=self.column,
            steel=self.steel,
            length=frame.height,
            length_factor=frame.length_factor,
            sways=True,
            hinged=not self.has_fixed_base,
        )

    def beam_member(self) -> BeamColumn:
        """The beam, likewise. A post's arm is a cantilever, so it buckles as twice its length."""
        span = self.beam_length * 2 if self.is_post else self.beam_length
        return BeamColumn(shape=self.beam, steel=self.steel, length=span, sways=True)

    def loads(self, cases: CombinationGroup) -> FrameLoads:
        """The factored loads at the level of the beam, in each combination of `FrameCase`s."""
        vertical = weighted(
            self._factor_and_reaction(cases, "dead_factor", "dead_reaction", "R_D"),
            self._factor_and_reaction(cases, "live_factor", "live_reaction", "R_L"),
            self._factor_and_reaction(cases, "snow_factor", "snow_reaction", "R_S"),
            self._factor_and_reaction(cases, "wind_factor", "vertical_wind_reaction", "R_U"),
            self._factor_and_reaction(cases, "ash_factor", "ash_reaction", "R_A"),
        )
        vertical = let("V", vertical, "force", "vertical load")

        wind_and_quake = weighted(
            self._factor_and_reaction(cases, "wind_factor", "lateral_wind_reaction", "R_W"),
            self._factor_and_reaction(cases, "quake_factor", "quake_reaction", "R_E"),
        )
        least_lateral = self.file.frame.lateral_share * abs(vertical)
        duct_lateral = let("H", maximum(wind_and_quake, least_lateral), "force", "lateral load")

        lateral = self._add_frame_inertia(duct_lateral, cases)
        lateral = self._add_wind_on_columns(lateral, cases)
        beam_weight = cases.factor("dead_factor") * self.beam.weight * self.beam_length
        return FrameLoads(
            vertical=vertical,
            lateral=lateral,
            couple=self._couple(duct_lateral, cases),
            beam_weight=let("W_b", beam_weight, "force", "the beam's own weight"),
        )

    def _factor_and_reaction(
        self, cases: CombinationGroup, factor_field: str, reaction_field: str, symbol: str
    ) -> tuple[Num, Num]:
        """Two fields of `FrameCase`. A reaction of nothing is left out of the working."""
        reaction = cases.factor(reaction_field)
        if not np.any(reaction):
            return 0.0, 0.0
        # `solved` makes a term only if it is handed one, which `reach` is when tracing.
        named_reaction = solved(symbol, reaction, "force", "reaction, from the table", self.reach)
        return cases.factor(factor_field), named_reaction

    def _couple(self, duct_lateral: Num, cases: CombinationGroup) -> Num:
        """The moment on the beam from the duct's lateral load, and from weight that is off centre."""
        duct = self.file.duct
        couple = duct_lateral * (duct.height + self.beam.d) / 2
        offset = cases.factor("weight_offset")
        if offset:
            note = "offset of the duct's weight, over B"
            offset = solved("e_D", offset, "number", note, self.reach)
            dead = weighted(self._factor_and_reaction(cases, "dead_factor", "dead_reaction", "R_D"))
            couple = couple + abs(dead) * offset * duct.width
        return let("M_C", couple, "moment", "its couple, about the beam's axis")

    def _at_the_top(self, on_one_column: Num) -> Num:
        """What reaches the beam of a load spread up each column: a half from each of them."""
        return on_one_column * (self.column_count / 2)

    def _add_frame_inertia(self, lateral: Num, cases: CombinationGroup) -> Num:
        coefficient = cases.factor("seismic_coefficient")
        quake_factor = cases.factor("quake_factor")
        if not coefficient or not np.any(quake_factor):
            return lateral
        coefficient = solved("C_E", coefficient, "number", "earthquake over weight", self.reach)
        columns = self._at_the_top(self.column.weight * self.file.frame.height)
        inertia = quake_factor * coefficient * (self.beam.weight * self.beam_length + columns)
        return let("H_1", lateral + inertia, "force", "with the frame's own mass")

    def _add_wind_on_columns(self, lateral: Num, cases: CombinationGroup) -> Num:
        duct = self.file.duct
        wind_factor = cases.factor("wind_factor")
        wind_on_duct = wind_factor * cases.factor("lateral_wind_reaction")
        if not value_of(duct.height) or not np.any(wind_on_duct):
            return lateral
        pressure = let("q_W", duct.wind_load / duct.height, "area load", "the duct's own wind")
        exposed_area = self._at_the_top(self.column.bf * self.file.frame.height)
        wind = wind_factor * pressure * exposed_area
        return let("H_3", lateral + wind, "force", "with wind on the columns' upper halves")

    def responses(self, cases: CombinationGroup) -> Iterator[FrameResponse]:
        """The response with rigid joints, and then with flexible ones if a tube's face can bend.

        The true response lies between the two, so both are checked.
        """
        yield self.response(cases)
        flexibility = face_flexibility(self.column_member(), self.beam_member())
        if np.any(value_of(flexibility)):
            yield self.response(cases, flexibility)

    def response(self, cases: CombinationGroup, joint_flexibility: Num = 0.0) -> FrameResponse:
        """The second-order forces and movements, with the column's own weight in its axial force.

        `joint_flexibility` is a joint's rotation under a unit moment.
        """
        frame = self.file.frame
        loads = self.loads(cases)
        column_weight = cases.factor("dead_factor") * self.column.weight * frame.height
        column_weight = let("W_c", column_weight, "force", "one column's weight")
        swaying_weight = positive(
            loads.vertical + loads.beam_weight + self._at_the_top(column_weight)
        )

        def p_delta_force(first_order_drift: Num, unit_drift: Num) -> Num:
            """The lateral force that stands for P-Δ and, for strength, for the notional load."""
            stability_index = swaying_weight * unit_drift / frame.height
            stability_index = let("θ_P", stability_index, note="stability index")
            if not cases.strength:
                return (drift_amplifier(stability_index) - 1) * abs(first_order_drift) / unit_drift
            B2 = b2_amplifier(stability_index, self.method)
            return (B2 - 1) * abs(
                first_order_drift
            ) / unit_drift + B2 * NOTIONAL_LOAD_RATIO * swaying_weight

        sizes = Frame(
            height=frame.height,
            reach=self.reach,
            bearing_gauge=self.file.duct.width,
            fixed=self.has_fixed_base,
            E=frame.modulus,
            column_inertia=self.column.Ix,
            column_area=self.column.area,
            beam_inertia=self.beam.Ix,
            joint_flexibility=joint_flexibility,
        )
        solve = support_frames.post if self.is_post else support_frames.portal
        response = solve(sizes, loads, p_delta_force)
        axial = let("P_r", response.column.axial + column_weight, "force", "in the column")
        return response._replace(
            column=response.column._replace(axial=axial),
            least_axial=response.least_axial + column_weight,
        )

    def force_on_a_bearing(self, loads: FrameLoads) -> Num:
        """The size of the force on the more heavily loaded of the duct's two bearings."""
        force = abs(loads.vertical) / 2 + loads.couple / self.file.duct.width
        return let("R_B", force, "force", "on one bearing")
