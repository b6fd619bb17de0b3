"""Single keys that ducts of every cross-section have, in sections that otherwise differ."""

from ductwork_cli.codes.code_sets import ASD, LRFD
from ductwork_cli.codes.hot_steel import STAINLESS_MODULUS
from ductwork_cli.session.common_keys import modulus_field
from ductwork_cli.session.fields import Choice, FileName, Quantity, Text
from ductwork_cli.session.list_fields import Several

from .sheet import Thickness
from .steels import GradeName, density_field, if_stainless, table_field, yield_field

TITLE = Text(label="Title", help="Heads every result.", default="", offer="Duct")
SHAPES = FileName(
    label="Table of your own shapes",
    help="A CSV file of further shapes to select from, or none.",
    optional=True,
    stage="stiffeners",
)

LOADS_MAINTENANCE = Quantity(
    label="Maintenance load",
    help="People and tools on the top or, in an outage, on the floor.",
    kind="area load",
    limits=(0, 500),
    usual=(0, 100),
    default="25 psf",
    offer=("25 psf", "1.2 kPa"),
    symbol="q_m",
)
LOADS_ICE = Quantity(
    label="Ice load",
    help="Weight of ice on each outer face, at strength level.",
    kind="area load",
    limits=(0, 100),
    usual=(0, 25),
    default="0 psf",
    symbol="q_I",
    bases=(LRFD, ASD),
    why_not="The 1986 procedure has no ice. Use a 2022 basis, or add it to loads.lagging.",
)

PLATE_GRADE = GradeName("plate", "Plate")
PLATE_YIELD = yield_field("plate", "Plate", symbol="F_yp")
PLATE_MODULUS = modulus_field(
    "plate", "Plate", symbol="E_p", derived=if_stainless("plate", STAINLESS_MODULUS)
)
PLATE_HOT_TABLE = table_field("Plate")
PLATE_DENSITY = density_field("plate", "Plate", symbol="γ_p")
PLATE_CORROSION_ALLOWANCE = Quantity(
    label="Corrosion allowance",
    help="Added to the thickness for weight, never for strength.",
    kind="size",
    limits=(0, 1),
    usual=(0, 0.25),
    default="0 in",
    offer=("1/16 in", "1.5 mm"),
    stage="plate",
    symbol="t_c",
)

STIFFENERS_GRADE = GradeName("stiffeners", "Stiffener")
STIFFENERS_YIELD = yield_field("stiffeners", "Stiffener", symbol="F_ys")
STIFFENERS_MODULUS = modulus_field(
    "stiffeners", "Stiffener", symbol="E_s", derived=if_stainless("stiffeners", STAINLESS_MODULUS)
)
STIFFENERS_HOT_TABLE = table_field("Stiffener")
STIFFENERS_DENSITY = density_field("stiffeners", "Stiffener", symbol="γ_s")

OPTIMIZE_OBJECTIVE = Choice(
    label="Objective",
    help="What to make least.",
    options={"weight": "total steel", "cost": "by the rates"},
    default="weight",
    stage="",
)
OPTIMIZE_THICKNESS = Several(
    Thickness(
        label="Thicknesses to try",
        help="Without the corrosion allowance.",
        kind="size",
        limits=(0.02, 8),
        usual=(0.1, 1),
        optional=True,
        stage="",
    )
)
