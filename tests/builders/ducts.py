"""Rectangular ducts that several tests start from."""

from ductwork_cli.rectangular.schema import Session

DUCT_WITH_CONNECTIONS = Session.draft(
    {
        "basis": "aisc-2022-lrfd", "duct.span": "30", "duct.width": "10", "duct.height": "12",
        "pressure.operating_vacuum": "20", "pressure.operating_pressure": "15",
        "pressure.excursion_vacuum": "30", "pressure.excursion_pressure": "25", "loads.ash": "100",
        "loads.lagging": "5", "wind.gust_speed": "130", "wind.top_elevation": "60", "snow.ground": "20",
        "seismic.sds": "0.3", "plate.grade": "A36", "stiffeners.grade": "A36", "plate.thickness": "1/4",
        "plate.spacing": "30", "plate.end_spacing": "20", "stiffeners.corners": "rigid",
        "stiffeners.sections": "WT6X13", "bearing.sections": "W10X22", "bearing.lateral": "bracing",
        "connections.design": "yes",
    }
)  # fmt: skip


OPEN = {"bearing__lateral": None}


CALM = OPEN | {"wind__gust_speed": "0", "seismic__sds": "0"}


UNEQUAL = {"duct__width": None, "duct__height": None, "duct__sides": ["12", "14", "11", "14"]}


SKEWED = {"duct__sides": ["12", "16", "8", "14"]}
