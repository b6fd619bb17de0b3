"""The parts of a support frame, as its checks name them."""

FRAME = "frame"
COLUMN = "column"
BEAM = "beam"
WELD = "beam-to-column weld"
COLUMN_AT_JOINT = "column at the joint"
BASE = "base"
RUN = "duct's run"
