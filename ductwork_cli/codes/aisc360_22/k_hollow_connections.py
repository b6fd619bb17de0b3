"""AISC 360-22 Chapter K: connections to tubes."""

from __future__ import annotations

import numpy as np

from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.design_method import DesignMethod
from ductwork_cli.mechanics.frames.support_frames import Actions
from ductwork_cli.mechanics.terms import Num, clip, let, minimum, sqrt, value_of
from ductwork_cli.mechanics.units import ksi


def face_factor(method: DesignMethod, bar: BeamColumn, actions: Actions, width_ratio: Num) -> Num:
    """AISC 360-22 K1.3: Qf, with the loaded face taken to be in compression."""
    if not bar.hollow:
        return 1.0
    shape, allowed = bar.shape, bar.steel.Fy * method.Fc_over_Fy
    stress = actions.axial / shape.area + actions.moment * shape.d / (2 * shape.Ix)
    used = let("U", minimum(stress / allowed, 1), note="the tube's own stress, K1.3")
    return let("Q_f", clip(1.3 - 0.4 * used / width_ratio, 0.4, 1), note="K1.3")


def within_chapter_k(column: BeamColumn, beam: BeamColumn) -> Num:
    """AISC 360-22 Table K4.2A, for a tube on a tube."""
    met = (value_of(beam.shape.bf / column.shape.bf) >= 0.25) & (column.steel.Fy <= ksi(52))
    stocky = np.minimum(35, 1.25 * value_of(sqrt(beam.steel.E / beam.steel.Fy)))
    for shape, most in ((column.shape, 35), (beam.shape, stocky)):
        depth, width, wall = map(value_of, (shape.d, shape.bf, shape.tf))
        met = value_of(met) & (depth / wall <= most) & (depth <= 2 * width)
    return met
