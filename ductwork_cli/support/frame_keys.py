"""The keys of a support frame's file that describe the frame itself: members, joint and base."""

from __future__ import annotations

from ductwork_cli.session.common_keys import modulus_field
from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Choice, Quantity, ShapeName


class FrameKeys(Section):
    """The frame's shape, its limits and its members."""

    type = Choice(
        label="Frame type",
        help="One design serves every support.",
        options={"portal": "two columns and a beam", "post": "one column with a cantilever arm"},
        default="portal",
        stage="frame",
    )
    height = Quantity(
        label="Frame height",
        help="From the base to the centre of the beam.",
        kind="length",
        limits=(1, 150),
        usual=(3, 60),
        stage="frame",
        symbol="h",
    )
    width = Quantity(
        label="Frame width",
        help="Between the centres of the columns.",
        kind="length",
        limits=(1, 120),
        usual=(2, 50),
        stage="frame",
        symbol="L",
        when=lambda file: file.frame.type == "portal",
    )
    arm = Quantity(
        label="Arm",
        help="From the centre of the post to that of the duct.",
        kind="length",
        limits=(0.25, 60),
        usual=(1, 15),
        stage="frame",
        symbol="L",
        when=lambda file: file.frame.type == "post",
    )
    base = Choice(
        label="Column bases",
        help="A post's base is always fixed.",
        options={"pinned": "no moment", "fixed": "the anchors take the moment"},
        default="pinned",
        stage="frame",
        when=lambda file: file.frame.type == "portal",
    )
    lateral_share = Quantity(
        label="Least lateral load",
        help="As a part of the vertical: 0.1 is 10%.",
        kind="number",
        limits=(0, 1),
        usual=(0.02, 0.5),
        default="0.1",
        stage="frame",
        symbol="C_H",
    )
    friction = Quantity(
        label="Friction at the bearings",
        help=(
            "Along the duct; 0 if bracing takes it at the bearings. Left out, that of a named "
            "duct that is hot or to a 2022 basis, or else 0."
        ),
        kind="number",
        limits=(0, 1),
        optional=True,
        stage="",
        symbol="μ",
    )
    bearing_length = Quantity(
        label="Length of a bearing",
        help="Along the beam. Left out, the load is on a line.",
        kind="size",
        limits=(0, 48),
        optional=True,
        stage="",
        symbol="l_b",
    )
    drift_limit = Quantity(
        label="Drift limit",
        help="Sway may reach the height divided by this number. Our default.",
        kind="number",
        limits=(20, 2000),
        usual=(60, 600),
        default="200",
        stage="frame",
        symbol="n_d",
    )
    deflection_limit = Quantity(
        label="Beam deflection limit",
        help="Of its span, or of twice an arm's length. Our default.",
        kind="number",
        limits=(20, 2000),
        usual=(100, 1000),
        default="240",
        stage="frame",
        symbol="n_b",
    )
    length_factor = Quantity(
        label="Effective length factor",
        help="Of the columns, both ways. Raise it if nothing holds the top along the duct.",
        kind="number",
        limits=(1, 4),
        default="1.2",
        stage="frame",
        symbol="K",
    )
    family = Choice(
        label="Member family",
        help="To select from.",
        options={"HSS": "square or rectangular tube", "W": "wide flange"},
        default="HSS",
        stage="frame",
    )
    yield_ = Quantity(
        label="Yield stress",
        help="Of the members.",
        kind="stress",
        limits=(20, 100),
        usual=(30, 70),
        default="46 ksi",
        derived=lambda values: "50 ksi" if values["frame.family"] == "W" else None,
        stage="frame",
        symbol="F_y",
    )
    modulus = modulus_field("frame", "Frame", symbol="E")
    column = ShapeName(
        label="Column",
        help="The member to check; none selects the lightest.",
        families=("HSS", "W"),
        optional=True,
        stage="frame",
    )
    beam = ShapeName(
        label="Beam or arm",
        help="The member to check; none selects the lightest.",
        families=("HSS", "W"),
        optional=True,
        stage="frame",
    )

    @property
    def is_post(self) -> bool:
        return self.type == "post"

    @property
    def reach(self) -> float:
        """A portal's width, or the distance from a post to the centre of the duct."""
        return self.arm if self.is_post else self.width


class JointKeys(Section):
    """The welds and plates that join the beam to the column."""

    weld = Quantity(
        label="Fillet size",
        help="All round the beam, the gussets and the foot of the column.",
        kind="size",
        limits=(0.11, 1),
        default="1/4 in",
        offer=("1/4 in", "6 mm"),
        stage="frame",
        symbol="a_w",
    )
    electrode = Quantity(
        label="Weld metal strength",
        help="70 ksi is E70.",
        kind="stress",
        limits=(40, 130),
        default="70 ksi",
        offer=("70 ksi", "480 MPa"),
        stage="frame",
        symbol="F_EXX",
    )
    gusset_thickness = Quantity(
        label="Gusset thickness",
        help="Of a pair of plates, if the joint needs them.",
        kind="size",
        limits=(0.11, 2),
        default="5/16 in",
        offer=("5/16 in", "8 mm"),
        stage="frame",
        symbol="t_g",
    )
    plate_yield = Quantity(
        label="Yield stress of plates",
        help="Gussets, stiffeners and base plates.",
        kind="stress",
        limits=(20, 100),
        usual=(30, 70),
        default="36 ksi",
        offer=("36 ksi", "235 MPa"),
        stage="frame",
        symbol="F_yp",
    )
    gusset = Quantity(
        label="Gusset size",
        help="Its leg; 0 for no gussets. Left out, it is designed.",
        kind="size",
        limits=(0, 48),
        optional=True,
        stage="",
        symbol="l_g",
    )
    stiffener_thickness = Quantity(
        label="Column stiffener thickness",
        help=(
            "Of a pair of plates in a W column, opposite each flange of the beam. Left out, "
            "there are none."
        ),
        kind="size",
        limits=(0.11, 2),
        optional=True,
        stage="",
        symbol="t_s",
    )


def _anchor_capacity(force: str, symbol: str) -> Quantity:
    return Quantity(
        label=f"{force} capacity of one anchor",
        help="From its maker, with the concrete: allowable, or design strength by LRFD.",
        kind="force",
        limits=(0.05, 2000),
        usual=(0.5, 300),
        stage="base",
        symbol=symbol,
    )


class ColumnBaseKeys(Section):
    """The plate and the anchors under each column."""

    anchor_tension = _anchor_capacity("Tension", symbol="T_a")
    anchor_shear = _anchor_capacity("Shear", symbol="V_a")
    anchor_spacing = Quantity(
        label="Anchor spacing",
        help="Four anchors in a square; none takes the column's size and 4 in (100 mm).",
        kind="size",
        limits=(3, 120),
        optional=True,
        stage="base",
        symbol="s_a",
    )
    thickness = Quantity(
        label="Base plate thickness",
        help="None selects it.",
        kind="size",
        limits=(0.1, 8),
        optional=True,
        stage="base",
        symbol="t_b",
    )
