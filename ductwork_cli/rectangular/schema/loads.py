"""The keys of the loads that rest on the duct."""

from __future__ import annotations

from ductwork_cli.codes.code_sets import ASD, LRFD
from ductwork_cli.common.schema import shared_fields
from ductwork_cli.common.schema.ash import AshDepth, AshLoad, load_of_depth
from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import NONE_WORDS, Quantity, YesNo


class LoadKeys(Section):
    """People, ash, lining, lagging, ice and bracing."""

    maintenance = shared_fields.LOADS_MAINTENANCE
    ash_depth = AshDepth(
        label="Depth of ash",
        help="Or a share of the height, such as 30%; in place of the ash load.",
        kind="length",
        limits=(0, 100),
        optional=True,
        symbol="h_a",
        when=lambda session: "loads.ash_depth" in session.answers,
    )
    ash_density = Quantity(
        label="Density of the ash",
        help="As it may lie, packed or wet. With it, the sides are pressed over the ash's depth "
        "alone.",
        kind="density",
        limits=(5, 250),
        usual=(30, 130),
        symbol="γ_a",
        when=lambda session: session.loads.ash_depth or "loads.ash_density" in session.answers,
    )
    ash = AshLoad(
        label="Ash load",
        help="Weight of ash on the floor, by area or by length of duct; 0 for clean air.",
        kind="area load",
        limits=(0, 5000),
        usual=(0, 600),
        symbol="q_a",
        derived=load_of_depth,
        when=lambda session: session.answers.get("loads.ash_depth", "none") in NONE_WORDS,
    )
    ash_side_ratio = Quantity(
        label="Ash pressure on the sides",
        help="As a part of the ash load, over the whole side. With a density it is that at the "
        "floor, and our default is 0.5; fluid ash has 1.",
        kind="number",
        limits=(0, 1),
        default="0.1",
        derived=lambda values: "0.5" if values["loads.ash_density"] else None,
        symbol="C_a",
        when=lambda session: session.loads.ash,
    )
    ash_span_share = Quantity(
        label="Share of the ash over the whole span",
        help="For the girder: 1 if it can all lie that deep.",
        kind="number",
        limits=(0.2, 1),
        default="1.0",
        symbol="R_ag",
        when=lambda session: session.loads.ash,
        bases=(LRFD, ASD),
        why_not="The 1986 procedure has its own reduction. Remove it.",
    )
    lining = Quantity(
        label="Lining weight",
        help="On the inside of all four plates.",
        kind="area load",
        limits=(0, 500),
        usual=(0, 100),
        default="0 psf",
        symbol="q_l",
    )
    lagging = Quantity(
        label="Insulation and lagging weight",
        help="0 means bare plate, which then takes wind, snow and foot traffic itself.",
        kind="area load",
        limits=(0, 100),
        usual=(0, 25),
        offer=("7 psf", "0.35 kPa"),
        symbol="q_i",
    )
    on_lagged_plate = YesNo(
        label="Snow and people on lagged plate",
        help="No, if the lagging takes them to the stiffeners. SMACNA's practice is yes.",
        default="no",
        when=lambda session: session.loads.lagging,
    )
    ice = shared_fields.LOADS_ICE
    bracing_weight = Quantity(
        label="Weight of internal bracing",
        help="All that hangs in the span, but for the pipes sized here.",
        kind="weight",
        limits=(0, 500000),
        usual=(0, 50000),
        default="0 lb",
        symbol="W_B",
    )
