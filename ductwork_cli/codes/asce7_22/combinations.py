"""ASCE 7-22 Chapter 2: the load combinations, known at second hand."""

from __future__ import annotations

from typing import NamedTuple


class LoadFactors(NamedTuple):
    """The factor on each load in one combination."""

    dead: float
    live: float = 0.0
    snow: float = 0.0
    wind: float = 0.0
    quake: float = 0.0  # the horizontal earthquake
    vertical: float = 0.0  # the vertical earthquake, which acts on dead load and ash; + is down


# For LRFD.
STRENGTH = (
    LoadFactors(dead=1.4),
    LoadFactors(dead=0.9),  # ours: gas pressure against the least dead load
    LoadFactors(dead=1.2, live=1.6, snow=0.3),
    LoadFactors(dead=1.2, live=1.0, snow=1.0),
    LoadFactors(dead=1.2, snow=1.0, wind=0.5),
    LoadFactors(dead=1.2, live=1.0, snow=0.3, wind=1.0),
    LoadFactors(dead=0.9, wind=1.0),
    LoadFactors(dead=1.2, live=1.0, snow=0.15, quake=1.0, vertical=1.0),
    LoadFactors(dead=0.9, quake=1.0, vertical=-1.0),
)
# For ASD.
ALLOWABLE = (
    LoadFactors(dead=1.0),
    LoadFactors(dead=1.0, live=1.0),
    LoadFactors(dead=1.0, snow=0.7),
    LoadFactors(dead=1.0, live=0.75, snow=0.525),
    LoadFactors(dead=1.0, wind=0.6),
    LoadFactors(dead=1.0, live=0.75, snow=0.525, wind=0.45),
    LoadFactors(dead=0.6, wind=0.6),
    LoadFactors(dead=1.0, quake=0.7, vertical=0.7),
    LoadFactors(dead=1.0, live=0.75, snow=0.1, quake=0.525, vertical=0.525),
    LoadFactors(dead=0.6, quake=0.7, vertical=-0.7),
)
# For deflection: everything at once, with strength-level loads brought down as ASD does.
SERVICE = (
    LoadFactors(dead=1.0, live=1.0, snow=0.7),
    LoadFactors(dead=1.0, live=1.0, snow=0.7, wind=0.6),
    LoadFactors(dead=1.0, live=1.0, snow=0.7, quake=0.7),
)


# With ice, which takes the factor on snow. These cover the ice combinations of Chapter 2 as the
# 2016 edition has them. Half the design wind stands for the wind on ice; that is ours.
STRENGTH_WITH_ICE = (
    LoadFactors(dead=1.2, live=1.0, snow=1.0, wind=0.5),
    LoadFactors(dead=0.9, snow=1.0, wind=0.5),
)
ALLOWABLE_WITH_ICE = (
    LoadFactors(dead=1.0, live=1.0, snow=0.7),
    LoadFactors(dead=1.0, snow=0.7, wind=0.35),
    LoadFactors(dead=0.6, snow=0.7, wind=0.35),
)
