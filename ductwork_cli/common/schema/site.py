"""The keys for wind, snow and earthquake, and for load factors. Most belong to one edition."""

from __future__ import annotations

from collections.abc import Callable

from ductwork_cli.codes.code_sets import ASD, LRFD
from ductwork_cli.session.document import Document, Section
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
_ONLY_1986 = (RADER,)
_FIXED_IN_1986 = "The 1986 procedure has its own fixed value."

# Whether a key applies, given the other answers.
Condition = Callable[[Document], bool]


def _factor(
    label: str, help: str, limits: tuple[float, float], default: str, symbol: str, when: Condition
) -> Quantity:
    """The field of a pure number that only the 2022 codes have."""
    return Quantity(
        label=label,
        help=help,
        kind="number",
        limits=limits,
        default=default,
        symbol=symbol,
        when=when,
        bases=CURRENT_BASES,
        why_not=_FIXED_IN_1986,
    )


def _has_gust_speed(session: Document) -> bool:
    return bool(session.values["wind.gust_speed"])


def _has_wind_speed(session: Document) -> bool:
    return bool(session.values["wind.speed"]) or _has_gust_speed(session)


def _is_high_in_the_wind(session: Document) -> bool:
    """Whether the duct's top is over 60 ft up, where the 1986 procedure needs its centre too."""
    return _has_wind_speed(session) and (session.values["wind.top_elevation"] or 0) > 60 * 12


def _has_any_wind(session: Document) -> bool:
    has_pressure = session.values["wind.minimum"] or session.values["wind.design_suction"]
    return _has_wind_speed(session) or bool(has_pressure)


def _if_given(key: str) -> Condition:
    return lambda session: session.values[key] is not None


def _unless_given(key: str) -> Condition:
    return lambda session: session.values[key] is None


class WindKeys(Section):
    """The wind at the site, as a speed of either edition, or as pressures from any code."""

    speed = Quantity(
        label="Wind speed",
        help="Fastest-mile speed of ANSI A58.1-1982, not a gust; 0 indoors.",
        kind="wind speed",
        limits=(0, 300),
        usual=(0, 140),
        symbol="V",
        bases=_ONLY_1986,
        why_not=(
            "A 1982 fastest-mile speed is not a 2022 gust, which is higher and at strength "
            "level. Look the site up again, and give wind.gust_speed."
        ),
    )
    design_pressure = Quantity(
        label="Design wind pressure",
        help=(
            "On the windward side, at strength level, from any code. None works it out by ASCE "
            "7-22."
        ),
        kind="area load",
        limits=(0, 500),
        usual=(0, 150),
        optional=True,
        symbol="p_W",
        bases=CURRENT_BASES,
        why_not="Give wind.speed, or 0 and wind.minimum.",
    )
    design_suction = Quantity(
        label="Design wind suction",
        help="On the other three sides, at strength level.",
        kind="area load",
        limits=(0, 500),
        usual=(0, 150),
        unsigned=True,
        symbol="p_S",
        when=_if_given("wind.design_pressure"),
        bases=CURRENT_BASES,
        why_not="Give wind.speed, or 0 and wind.minimum.",
    )
    gust_speed = Quantity(
        label="Wind gust speed",
        help="The 3-second gust of ASCE 7-22 for the risk category; 0 indoors.",
        kind="wind speed",
        limits=(0, 300),
        usual=(0, 200),
        symbol="V",
        when=_unless_given("wind.design_pressure"),
        bases=CURRENT_BASES,
        why_not="A 2022 gust is not a 1982 fastest-mile speed, which is lower. Give wind.speed.",
    )
    exposure = Choice(
        label="Wind exposure",
        help="The terrain upwind.",
        options={"B": "suburbs or woods (ASCE 7-22 only)", "C": "open country", "D": "flat coast"},
        default="C",
        when=_has_wind_speed,
    )
    top_elevation = Quantity(
        label="Height of the duct's top",
        help="Above the ground.",
        kind="length",
        limits=(1, 1500),
        usual=(3, 400),
        symbol="h",
        when=_has_wind_speed,
    )
    mean_elevation = Quantity(
        label="Height of the duct's centre",
        help="Above the ground; none takes it from the top's height.",
        kind="length",
        limits=(0.5, 1500),
        usual=(1, 400),
        optional=True,
        symbol="z",
        when=_is_high_in_the_wind,
        bases=_ONLY_1986,
        why_not="Here the pressure at the duct's top serves for all sides. Remove it.",
    )
    miles_inland = Quantity(
        label="Distance from a hurricane coast",
        help="Beyond 100 mi (161 km) it makes no difference.",
        kind="distance",
        limits=(0, 5000),
        default="100 mi",
        offer=("100 mi", "161 km"),
        bare_unit="mi",
        symbol="m",
        when=_has_wind_speed,
        bases=_ONLY_1986,
        why_not="The 2022 wind maps allow for hurricanes. Remove it.",
    )
    minimum = Quantity(
        label="Least wind pressure",
        help="No panel is designed for less; 0 indoors.",
        kind="area load",
        limits=(0, 200),
        usual=(0, 60),
        default="10 psf",
        offer=("10 psf", "0.48 kPa"),
        symbol="q_min",
        bases=_ONLY_1986,
        why_not="It is a service-level pressure. Give wind.least_pressure, at strength level.",
    )
    site_altitude = Quantity(
        label="Altitude of the site",
        help="Above sea level; 0 is on the safe side.",
        kind="length",
        limits=(0, 15000),
        default="0 ft",
        symbol="z_e",
        when=_has_gust_speed,
        bases=CURRENT_BASES,
        why_not=_FIXED_IN_1986,
    )
    topographic_factor = _factor(
        label="Topographic factor",
        help="Kzt; above 1 on a hill or ridge.",
        limits=(1, 3),
        default="1.0",
        symbol="K_zt",
        when=_has_gust_speed,
    )
    directionality = _factor(
        label="Directionality factor",
        help=f"Kd. {_OURS}",
        limits=(0.8, 1),
        default="1.0",
        symbol="K_d",
        when=_has_gust_speed,
    )
    windward_coefficient = _factor(
        label="Windward coefficient",
        help=f"With the gust effect. {_OURS}",
        limits=(0, 4),
        default="1.0",
        symbol="GC_pw",
        when=_has_gust_speed,
    )
    leeward_coefficient = _factor(
        label="Leeward coefficient",
        help=f"Suction, with the gust effect. {_OURS}",
        limits=(0, 4),
        default="1.1",
        symbol="GC_pl",
        when=_has_gust_speed,
    )
    top_coefficient = _factor(
        label="Top and bottom coefficient",
        help=f"Suction, with the gust effect. {_OURS}",
        limits=(0, 4),
        default="1.4",
        symbol="GC_pt",
        when=_has_gust_speed,
    )
    least_pressure = Quantity(
        label="Least wind pressure",
        help=f"At strength level. {_OURS}",
        kind="area load",
        limits=(0, 200),
        usual=(0, 80),
        default="16 psf",
        offer=("16 psf", "0.77 kPa"),
        symbol="q_min",
        when=_has_gust_speed,
        bases=CURRENT_BASES,
        why_not="It is at strength level. Give wind.minimum, at service level.",
    )
    under_duct = YesNo(
        label="Can wind pass under the duct",
        help="No, if it sits on the ground.",
        default="yes",
        when=_has_any_wind,
    )


def _has_ground_snow(session: Document) -> bool:
    return bool(session.values["snow.ground"])


class SnowKeys(Section):
    """The snow, as a load on the ground at the site, or as one on the duct from any code."""

    design_load = Quantity(
        label="Design snow load",
        help="On the duct, at strength level, from any code. None works it out by ASCE 7-22.",
        kind="area load",
        limits=(0, 500),
        usual=(0, 200),
        optional=True,
        symbol="p_f",
        bases=CURRENT_BASES,
        why_not="Give snow.ground.",
    )
    ground = Quantity(
        label="Ground snow load",
        help=(
            "From the map of the basis's own edition; 0 indoors. That of ASCE 7-22 is at "
            "strength level: an older map's is lower, and would under-design. Allow here for "
            "drifts."
        ),
        kind="area load",
        limits=(0, 500),
        usual=(0, 200),
        symbol="p_g",
        when=_unless_given("snow.design_load"),
    )
    exposure_factor = Quantity(
        label="Snow exposure factor",
        help="From 0.8 on a windy site to 1.2 on a sheltered one.",
        kind="number",
        limits=(0.7, 1.3),
        default="1.0",
        symbol="C_e",
        when=_has_ground_snow,
    )
    heated = YesNo(
        label="Does the duct carry hot gas",
        help="A cold duct holds 20% more snow.",
        default="yes",
        when=_has_ground_snow,
        bases=_ONLY_1986,
        why_not="Give snow.thermal_factor.",
    )
    alaska = YesNo(
        label="Is the site in Alaska",
        help="ANSI A58.1 has a lower factor there.",
        default="no",
        when=_has_ground_snow,
        bases=_ONLY_1986,
        why_not="ASCE 7-22 has one formula for all sites. Remove it.",
    )
    thermal_factor = _factor(
        label="Snow thermal factor",
        help=f"Ct, for a cold duct in an outage. {_OURS}",
        limits=(0.8, 1.3),
        default="1.2",
        symbol="C_t",
        when=_has_ground_snow,
    )
    least_load = Quantity(
        label="Least snow load",
        help=f"Or the ground load, if that is less. {_OURS}",
        kind="area load",
        limits=(0, 100),
        default="40 psf",
        offer=("40 psf", "1.9 kPa"),
        symbol="p_m",
        when=_has_ground_snow,
        bases=CURRENT_BASES,
        why_not=_FIXED_IN_1986,
    )
    rain_on_snow = Quantity(
        label="Rain on snow",
        help=(
            "ASCE 7-22 7.10 adds it on a flat top, where the ground load is at most "
            "snow.least_load."
        ),
        kind="area load",
        limits=(0, 100),
        usual=(0, 20),
        default="8 psf",
        symbol="p_r",
        stage="",
        when=_has_ground_snow,
        bases=CURRENT_BASES,
        why_not=_FIXED_IN_1986,
    )


def _has_sds(session: Document) -> bool:
    return bool(session.values["seismic.sds"])


class SeismicKeys(Section):
    """The earthquake, as a zone of 1982, as SDS of ASCE 7-22, or as accelerations from any code."""

    zone = Quantity(
        label="Seismic zone",
        help="From the map of ANSI A58.1-1982.",
        kind="number",
        limits=(0, 4),
        whole=True,
        symbol="zone",
        bases=_ONLY_1986,
        why_not="ASCE 7-22 has no zones. Give seismic.sds or seismic.acceleration.",
    )
    acceleration = Quantity(
        label="Design acceleration",
        help="Sideways, in g, at strength level, from any code. None works it out by ASCE 7-22.",
        kind="number",
        limits=(0, 5),
        usual=(0, 2.5),
        optional=True,
        symbol="a_h",
        bases=CURRENT_BASES,
        why_not="Give seismic.zone.",
    )
    vertical_acceleration = Quantity(
        label="Vertical design acceleration",
        help="In g, at strength level.",
        kind="number",
        limits=(0, 0.8),
        symbol="a_v",
        when=_if_given("seismic.acceleration"),
        bases=CURRENT_BASES,
        why_not="Give seismic.zone.",
    )
    sds = Quantity(
        label="Spectral acceleration SDS",
        help="At short periods, in g, by ASCE 7-22.",
        kind="number",
        limits=(0, 3),
        usual=(0, 2.2),
        symbol="S_DS",
        when=_unless_given("seismic.acceleration"),
        bases=CURRENT_BASES,
        why_not="ANSI A58.1-1982 has zones instead. Give seismic.zone.",
    )
    importance = _factor(
        label="Component importance factor",
        help="Ip: 1.0 or 1.5.",
        limits=(1, 1.5),
        default="1.5",
        symbol="I_p",
        when=_has_sds,
    )
    height_ratio = _factor(
        label="Height in the structure",
        help="z/h: 0 at grade, 1 on top.",
        limits=(0, 1),
        default="1.0",
        symbol="z_h",
        when=_has_sds,
    )
    ductility = _factor(
        label="Ductility reduction of the structure",
        help="Rμ; 1 takes no credit.",
        limits=(1, 3),
        default="1.0",
        symbol="R_μ",
        when=_has_sds,
    )
    resonance = _factor(
        label="Component resonance factor",
        help="CAR, for a welded duct by one second-hand source.",
        limits=(1, 3),
        default="1.0",
        symbol="C_AR",
        when=_has_sds,
    )
    strength_factor = _factor(
        label="Component strength factor",
        help="Rpo, for a welded duct by the same source.",
        limits=(1, 3),
        default="2.0",
        symbol="R_po",
        when=_has_sds,
    )


def _has_ash(session: Document) -> bool:
    """A round duct's ash is always a depth, so it has no `loads.ash`."""
    key = "loads.ash" if "loads.ash" in session.values else "loads.ash_depth"
    return bool(session.values[key])


def _load_factor(
    label: str, help: str, lrfd: str, asd: str, when: Condition | None = None
) -> Quantity:
    """The field of a load factor whose default is `lrfd` or `asd`, as the basis is."""
    return Quantity(
        label=label,
        help=f"{help} The owner's choice, not a code value; by ASD the default is {asd}.",
        kind="number",
        limits=(0.3, 3),
        usual=(0.6, 2),
        default=lrfd,
        derived=lambda values: asd if values["basis"] == ASD else None,
        bases=CURRENT_BASES,
        why_not="The 1986 procedure has no load factors. Remove it.",
        when=when,
    )


class FactorKeys(Section):
    """The factors that no code fixes, and that are the owner's or the engineer's to choose."""

    pressure = _load_factor(
        label="Load factor for operating gas",
        help="In every combination of a running unit.",
        lrfd="1.6",
        asd="1.0",
    )
    excursion = _load_factor(
        label="Load factor for an excursion",
        help="Without wind or earthquake.",
        lrfd="1.0",
        asd="0.67",
    )
    ash = _load_factor(
        label="Load factor for ash",
        help="Where live load leads; elsewhere in proportion.",
        lrfd="1.6",
        asd="1.0",
        when=_has_ash,
    )
    stainless_modulus = Quantity(
        label="Share of the modulus, for stainless",
        help="Members must also pass with it, since stainless steel softens before it yields. "
        + _OURS,
        kind="number",
        limits=(0.2, 1),
        default="0.6",
        symbol="k_ss",
        when=has_stainless,
    )
