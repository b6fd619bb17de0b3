"""AISC 360-22 Chapter K: connections to tubes."""

from __future__ import annotations

import numpy as np

from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.design_method import DesignMethod
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.terms import Num, clip, let, minimum, sqrt, value_of
from ductwork_cli.mechanics.units import ksi
from ductwork_cli.shapes import Shape

_MOST_SLENDER_WALL = 35  # depth over thickness, Table K4.2A


def face_factor(method: DesignMethod, bar: BeamColumn, actions: Actions, width_ratio: Num) -> Num:
    """The factor Qf by which a tube's own stress weakens its face, by AISC 360-22 K1.3.

    The loaded face is taken to be in compression. `width_ratio` is the loaded width over the
    tube's. For a W shape the factor is 1.
    """
    if not bar.hollow:
        return 1.0
    shape = bar.shape
    available_stress = bar.steel.Fy * method.Fc_over_Fy
    stress = actions.axial / shape.area + actions.moment * shape.d / (2 * shape.Ix)
    U = let("U", minimum(stress / available_stress, 1), note="the tube's own stress, K1.3")
    return let("Q_f", clip(1.3 - 0.4 * U / width_ratio, 0.4, 1), note="K1.3")


def _is_well_proportioned(tube: Shape, most_slender_wall: Num) -> bool | np.ndarray:
    depth = value_of(tube.d)
    is_stocky = depth / value_of(tube.tf) <= most_slender_wall
    return is_stocky & (depth <= 2 * value_of(tube.bf))


def within_chapter_k(column: BeamColumn, beam: BeamColumn) -> Num:
    """Whether a tube on a tube is within the limits of AISC 360-22 Table K4.2A."""
    beam_is_wide_enough = value_of(beam.shape.bf / column.shape.bf) >= 0.25
    steel_is_covered = value_of(column.steel.Fy) <= ksi(52)
    beam_scale = value_of(sqrt(beam.steel.E / beam.steel.Fy))
    beam_wall_limit = np.minimum(_MOST_SLENDER_WALL, 1.25 * beam_scale)
    return (
        beam_is_wide_enough
        & steel_is_covered
        & _is_well_proportioned(column.shape, _MOST_SLENDER_WALL)
        & _is_well_proportioned(beam.shape, beam_wall_limit)
    )
