"""The keys for wind, snow and earthquake, and for load factors. Most belong to one edition."""

from __future__ import annotations

from typing import Any

from ductwork_cli.codes.code_sets import ASD, LRFD
from ductwork_cli.session.document import Section
from ductwork_cli.session.fields import Choice, Quantity, YesNo

from .steels import has_stainless

RADER = "rader-1986"
BASES = {
    LRFD: "today's codes, with factored loads: for a new duct",
    ASD: "today's codes, by allowable strength: for a new duct",
    RADER: "the codes of 1978 and 1982: to check a duct of that time",
}
CURRENT_BASES = (LRFD, ASD)
_OURS = "Our default, not a code value."


def _old(why: str) -> dict[str, Any]:
    return {"bases": (RADER,), "why_not": why}


def _new(why: str = "") -> dict[str, Any]:
    return {"bases": CURRENT_BASES, "why_not": why or "The 1986 procedure has its own fixed value."}


def _factor(
    label: str, help: str, limits: tuple[float, float], default: str, symbol: str, when: Any
) -> Quantity:
    return Quantity(
        label, help, "number", limits, default=default, symbol=symbol, when=when, **_new()
    )


def _gusty(session: Any) -> bool:
    return bool(session.wind.gust_speed)


def _windy(session: Any) -> bool:
    return bool(session.wind.speed or session.wind.gust_speed)


def _from_site(key: str) -> Any:
    return lambda session: session.values[key] is None


# fmt: off
class WindKeys(Section):
    speed = Quantity(
        "Wind speed", "Fastest-mile speed of ANSI A58.1-1982, not a gust; 0 indoors.",
        "wind speed", (0, 300), (0, 140), symbol="V",
        **_old("A 1982 fastest-mile speed is not a 2022 gust, which is higher and at strength "
               "level. Look the site up again, and give wind.gust_speed."))
    design_pressure = Quantity(
        "Design wind pressure", "On the windward side, at strength level, from any code. None "
        "works it out by ASCE 7-22.", "area load", (0, 500), (0, 150), optional=True, symbol="p_W",
        **_new("Give wind.speed, or 0 and wind.minimum."))
    design_suction = Quantity(
        "Design wind suction", "On the other three sides, at strength level.", "area load",
        (0, 500), (0, 150), unsigned=True, symbol="p_S",
        when=lambda s: s.wind.design_pressure is not None,
        **_new("Give wind.speed, or 0 and wind.minimum."))
    gust_speed = Quantity(
        "Wind gust speed", "The 3-second gust of ASCE 7-22 for the risk category; 0 indoors.",
        "wind speed", (0, 300), (0, 200), symbol="V", when=_from_site("wind.design_pressure"),
        **_new("A 2022 gust is not a 1982 fastest-mile speed, which is lower. Give wind.speed."))
    exposure = Choice(
        "Wind exposure", "The terrain upwind.",
        {"B": "suburbs or woods (ASCE 7-22 only)", "C": "open country", "D": "flat coast"},
        default="C", when=_windy)
    top_elevation = Quantity(
        "Height of the duct's top", "Above the ground.", "length", (1, 1500), (3, 400),
        symbol="h", when=_windy)
    mean_elevation = Quantity(
        "Height of the duct's centre", "Above the ground; none takes it from the top's height.",
        "length", (0.5, 1500), (1, 400), optional=True, symbol="z",
        when=lambda s: _windy(s) and (s.wind.top_elevation or 0) > 720,
        **_old("Here the pressure at the duct's top serves for all sides. Remove it."))
    miles_inland = Quantity(
        "Distance from a hurricane coast", "Beyond 100 mi (161 km) it makes no difference.",
        "distance", (0, 5000), default="100 mi", offer=("100 mi", "161 km"), bare_unit="mi",
        symbol="m", when=_windy, **_old("The 2022 wind maps allow for hurricanes. Remove it."))
    minimum = Quantity(
        "Least wind pressure", "No panel is designed for less; 0 indoors.", "area load", (0, 200),
        (0, 60), default="10 psf", offer=("10 psf", "0.48 kPa"), symbol="q_min",
        **_old("It is a service-level pressure. Give wind.least_pressure, at strength level."))
    site_altitude = Quantity(
        "Altitude of the site", "Above sea level; 0 is on the safe side.", "length", (0, 15000),
        default="0 ft", symbol="z_e", when=_gusty, **_new())
    topographic_factor = _factor(
        "Topographic factor", "Kzt; above 1 on a hill or ridge.", (1, 3), "1.0", "K_zt", _gusty)
    directionality = _factor(
        "Directionality factor", f"Kd. {_OURS}", (0.8, 1), "1.0", "K_d", _gusty)
    windward_coefficient = _factor(
        "Windward coefficient", f"With the gust effect. {_OURS}", (0, 4), "1.0", "GC_pw", _gusty)
    leeward_coefficient = _factor(
        "Leeward coefficient", f"Suction, with the gust effect. {_OURS}", (0, 4), "1.1", "GC_pl",
        _gusty)
    top_coefficient = _factor(
        "Top and bottom coefficient", f"Suction, with the gust effect. {_OURS}", (0, 4), "1.4",
        "GC_pt", _gusty)
    least_pressure = Quantity(
        "Least wind pressure", f"At strength level. {_OURS}", "area load", (0, 200), (0, 80),
        default="16 psf", offer=("16 psf", "0.77 kPa"), symbol="q_min", when=_gusty,
        **_new("It is at strength level. Give wind.minimum, at service level."))
    under_duct = YesNo(
        "Can wind pass under the duct", "No, if it sits on the ground.", default="yes",
        when=lambda s: _windy(s) or s.wind.minimum or s.wind.design_suction)


def _snowy(session: Any) -> bool:
    return bool(session.snow.ground)


class SnowKeys(Section):
    design_load = Quantity(
        "Design snow load", "On the duct, at strength level, from any code. None works it out by "
        "ASCE 7-22.", "area load", (0, 500), (0, 200), optional=True, symbol="p_f",
        **_new("Give snow.ground."))
    ground = Quantity(
        "Ground snow load", "From the map of the basis's own edition; 0 indoors. That of ASCE 7-22 is "
        "at strength level: an older map's is lower, and would under-design. Allow here for "
        "drifts.", "area load", (0, 500), (0, 200), symbol="p_g",
        when=_from_site("snow.design_load"))
    exposure_factor = Quantity(
        "Snow exposure factor", "From 0.8 on a windy site to 1.2 on a sheltered one.", "number",
        (0.7, 1.3), default="1.0", symbol="C_e", when=_snowy)
    heated = YesNo(
        "Does the duct carry hot gas", "A cold duct holds 20% more snow.", default="yes",
        when=_snowy, **_old("Give snow.thermal_factor."))
    alaska = YesNo(
        "Is the site in Alaska", "ANSI A58.1 has a lower factor there.", default="no", when=_snowy,
        **_old("ASCE 7-22 has one formula for all sites. Remove it."))
    thermal_factor = _factor(
        "Snow thermal factor", f"Ct, for a cold duct in an outage. {_OURS}", (0.8, 1.3), "1.2",
        "C_t", _snowy)
    least_load = Quantity(
        "Least snow load", f"Or the ground load, if that is less. {_OURS}", "area load", (0, 100),
        default="40 psf", offer=("40 psf", "1.9 kPa"), symbol="p_m", when=_snowy, **_new())
    rain_on_snow = Quantity(
        "Rain on snow", "ASCE 7-22 7.10 adds it on a flat top, where the ground load is at most "
        "snow.least_load.", "area load", (0, 100), (0, 20), default="8 psf", symbol="p_r",
        stage="", when=_snowy, **_new())


def _shaky(session: Any) -> bool:
    return bool(session.seismic.sds)


class SeismicKeys(Section):
    zone = Quantity(
        "Seismic zone", "From the map of ANSI A58.1-1982.", "number", (0, 4), whole=True,
        symbol="zone", **_old("ASCE 7-22 has no zones. Give seismic.sds or seismic.acceleration."))
    acceleration = Quantity(
        "Design acceleration", "Sideways, in g, at strength level, from any code. None works it "
        "out by ASCE 7-22.", "number", (0, 5), (0, 2.5), optional=True, symbol="a_h",
        **_new("Give seismic.zone."))
    vertical_acceleration = Quantity(
        "Vertical design acceleration", "In g, at strength level.", "number", (0, 0.8),
        symbol="a_v", when=lambda s: s.seismic.acceleration is not None,
        **_new("Give seismic.zone."))
    sds = Quantity(
        "Spectral acceleration SDS", "At short periods, in g, by ASCE 7-22.", "number", (0, 3),
        (0, 2.2), symbol="S_DS", when=_from_site("seismic.acceleration"),
        **_new("ANSI A58.1-1982 has zones instead. Give seismic.zone."))
    importance = _factor(
        "Component importance factor", "Ip: 1.0 or 1.5.", (1, 1.5), "1.5", "I_p", _shaky)
    height_ratio = _factor(
        "Height in the structure", "z/h: 0 at grade, 1 on top.", (0, 1), "1.0", "z_h", _shaky)
    ductility = _factor(
        "Ductility reduction of the structure", "Rμ; 1 takes no credit.", (1, 3), "1.0", "R_μ",
        _shaky)
    resonance = _factor(
        "Component resonance factor", "CAR, for a welded duct by one second-hand source.", (1, 3),
        "1.0", "C_AR", _shaky)
    strength_factor = _factor(
        "Component strength factor", "Rpo, for a welded duct by the same source.", (1, 3), "2.0",
        "R_po", _shaky)


def _load_factor(label: str, help: str, lrfd: str, asd: str, **rest: Any) -> Quantity:
    return Quantity(
        label, f"{help} The owner's choice, not a code value; by ASD the default is {asd}.",
        "number", (0.3, 3), (0.6, 2), default=lrfd,
        derived=lambda values: asd if values["basis"] == ASD else None,
        **_new("The 1986 procedure has no load factors. Remove it."), **rest)


class FactorKeys(Section):
    pressure = _load_factor(
        "Load factor for operating gas", "In every combination of a running unit.", "1.6", "1.0")
    excursion = _load_factor(
        "Load factor for an excursion", "Without wind or earthquake.", "1.0", "0.67")
    ash = _load_factor(
        "Load factor for ash", "Where live load leads; elsewhere in proportion.", "1.6", "1.0",
        when=lambda s: s.loads.ash)


    stainless_modulus = Quantity(
        "Share of the modulus, for stainless", f"Members must also pass with it, since stainless "
        f"steel softens before it yields. {_OURS}", "number", (0.2, 1), default="0.6", symbol="k_ss",
        when=has_stainless)
