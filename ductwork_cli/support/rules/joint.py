"""The joint of a support frame: the forces in it, and how far it turns.

The beam is welded to the column's face, flush with its top. A tube column has a cap plate.
Beam and gussets share the moment as their welds do, in every check.
"""

from __future__ import annotations

import numpy as np

from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.mechanics.frames.support_frames import FrameResponse
from ductwork_cli.mechanics.steel import POISSON
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, positive, value_of, worst
from ductwork_cli.shapes import Shape
from ductwork_cli.support.schema import SupportFile

from .welds import line_weld

_RIGIDITY_DIVISOR = 12 * (1 - POISSON**2)  # a plate's flexural rigidity is E t³ over this


def face_flexibility(column: BeamColumn, beam: BeamColumn) -> Num:
    """The joint's rotation under a unit moment, where a narrow beam bends a tube's face, or else 0.

    The face is strips, fixed at the beam and hinged at the side walls, which is on the soft side.
    Half a strip's length beyond each flange bends with it. Gussets get no credit.
    """
    if not column.hollow:
        return 0.0
    tube = column.shape
    strip_length = positive(tube.bf - tube.tf - beam.shape.bf) / 2
    if not np.any(value_of(strip_length)):
        return 0.0
    strip_length = let("c_f", strip_length, "size", "of the face, beside the beam")
    rigidity = let("D_f", column.steel.E * tube.tf**3 / _RIGIDITY_DIVISOR, "moment", "of the face")

    # The strips are bent by the beam's flanges and, if it is a tube, by its webs too.
    depth = beam.shape.d
    loaded_width = 3 * strip_length + depth if beam.hollow else 3 * strip_length
    return 2 * strip_length**3 / (rigidity * depth**2 * maximum(loaded_width, tube.tf))


def _effective_width(tube: Shape, beam: Shape) -> Num:
    """The width of the beam's flange that a tube's face is stiff enough to load."""
    effective_part = minimum(10 * tube.tf**2 / (tube.bf * beam.tf), 1)
    return let("B_e", effective_part * beam.bf, "size", "of the beam's flange, K1.2a")


class BeamColumnJoint:
    """The welds of one joint, and the way that its moment divides between beam and gussets.

    The moment and the other forces are magnitudes, each the worst for lateral load either way.
    """

    def __init__(
        self, file: SupportFile, column: BeamColumn, beam: BeamColumn, response: FrameResponse
    ) -> None:
        self.file = file
        self.column = column
        self.beam = beam
        self.method = code_set(file.basis).steel.method
        self.gusset = file.joint.gusset  # the leg; 0 for none
        self.has_gussets = value_of(self.gusset) > 0
        self.beam_actions = response.beam._replace(moment=response.joint)
        self.column_actions = response.column._replace(moment=response.joint)

        depth = beam.shape.d
        full_width = beam.shape.bf
        self.full_weld = line_weld(depth, full_width, self.gusset)
        if column.hollow:
            self.effective_width = _effective_width(column.shape, beam.shape)
            welded_width = self.effective_width
            if beam.hollow:
                welded_width = minimum(welded_width, full_width / 2)
            self.effective_weld = line_weld(depth, welded_width, self.gusset, subscript="e")
        else:
            self.effective_width = full_width
            self.effective_weld = self.full_weld

        # The greatest force on an inch of weld from the moment alone.
        self.bending_flow = self.beam_actions.moment / self.effective_weld.section_modulus
        gusset_moment = self.bending_flow * self.gusset**2 / 3
        beam_moment = self.beam_actions.moment - gusset_moment
        self.beam_moment = let("M_jb", beam_moment, "moment", "the beam's share")

    def flange_force(self) -> Num:
        """The force on the column from one flange of the beam, or from half of the gussets if more."""
        beam = self.beam.shape
        from_flange = self.beam_moment / (beam.d - beam.tf)
        from_gussets = self.bending_flow * self.gusset / 2
        force = worst(from_flange, from_gussets) + self.beam_actions.axial / 2
        return let("P_f", force, "force", "from a flange of the beam")
