"""Single keys that ducts of every cross-section have, in sections that otherwise differ."""

from ductwork_cli.codes.code_sets import ASD, LRFD
from ductwork_cli.codes.hot_steel import STAINLESS_MODULUS
from ductwork_cli.session.common_keys import modulus_field
from ductwork_cli.session.fields import Choice, FileName, Quantity, Text
from ductwork_cli.session.list_fields import Several

from .sheet import Thickness
from .steels import GradeName, density_field, if_stainless, table_field, yield_field

TITLE = Text("Title", "Heads every result.", default="", offer="Duct")
SHAPES = FileName(
    "Table of your own shapes",
    "A CSV file of further shapes to select from, or none.",
    optional=True,
    stage="stiffeners",
)

LOADS_MAINTENANCE = Quantity(
    "Maintenance load",
    "People and tools on the top or, in an outage, on the floor.",
    "area load",
    (0, 500),
    (0, 100),
    default="25 psf",
    offer=("25 psf", "1.2 kPa"),
    symbol="q_m",
)
LOADS_ICE = Quantity(
    "Ice load",
    "Weight of ice on each outer face, at strength level.",
    "area load",
    (0, 100),
    (0, 25),
    default="0 psf",
    symbol="q_I",
    bases=(LRFD, ASD),
    why_not="The 1986 procedure has no ice. Use a 2022 basis, or add it to loads.lagging.",
)

PLATE_GRADE = GradeName("plate", "Plate")
PLATE_YIELD = yield_field("plate", "Plate", "F_yp")
PLATE_MODULUS = modulus_field(
    "plate", "Plate", "E_p", derived=if_stainless("plate", STAINLESS_MODULUS)
)
PLATE_HOT_TABLE = table_field("Plate")
PLATE_DENSITY = density_field("plate", "Plate", "γ_p")
PLATE_CORROSION_ALLOWANCE = Quantity(
    "Corrosion allowance",
    "Added to the thickness for weight, never for strength.",
    "size",
    (0, 1),
    (0, 0.25),
    default="0 in",
    offer=("1/16 in", "1.5 mm"),
    stage="plate",
    symbol="t_c",
)

STIFFENERS_GRADE = GradeName("stiffeners", "Stiffener")
STIFFENERS_YIELD = yield_field("stiffeners", "Stiffener", "F_ys")
STIFFENERS_MODULUS = modulus_field(
    "stiffeners", "Stiffener", "E_s", derived=if_stainless("stiffeners", STAINLESS_MODULUS)
)
STIFFENERS_HOT_TABLE = table_field("Stiffener")
STIFFENERS_DENSITY = density_field("stiffeners", "Stiffener", "γ_s")

OPTIMIZE_OBJECTIVE = Choice(
    "Objective",
    "What to make least.",
    {"weight": "total steel", "cost": "by the rates"},
    default="weight",
    stage="",
)
OPTIMIZE_THICKNESS = Several(
    Thickness(
        "Thicknesses to try",
        "Without the corrosion allowance.",
        "size",
        (0.02, 8),
        (0.1, 1),
        optional=True,
        stage="",
    )
)
