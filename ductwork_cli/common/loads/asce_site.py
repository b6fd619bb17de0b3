"""Site loads by ASCE 7-22, or as the session gives them. All are at strength level."""

from ductwork_cli.codes.asce7_22.seismic import force_over_weight, vertical_over_weight
from ductwork_cli.codes.asce7_22.snow import flat_roof_load, takes_rain
from ductwork_cli.codes.asce7_22.wind import (
    altitude_factor,
    exposure_coefficient,
    velocity_pressure,
)
from ductwork_cli.mechanics.sides import BOTTOM, TOP, WEBS, Side
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, value_of
from ductwork_cli.mechanics.units import DEGREE

from .site import SessionT, SiteLoads

# Wind may press on a top or bottom that is steeper than 10°. The threshold is ours, and the last
# digit keeps a slope of exactly 10° under it.
_STEEP_SLOPE = 10.001 * DEGREE


class AsceSite(SiteLoads[SessionT]):
    """The site loads of the 2022 bases. None is reduced for area, so `spacing` plays no part."""

    def __init__(self, session: SessionT) -> None:
        super().__init__(session)
        self._winds: dict[tuple[Side, bool], Num] = {}

    def maintenance(self, side: Side, spacing: Num) -> Num:
        return self.session.loads.maintenance

    def spread_loads(self) -> tuple[Num, Num]:
        loads = self.session.loads
        return loads.maintenance, loads.ash_span_share * loads.ash

    def velocity_pressure(self) -> Num:
        """The wind's velocity pressure at the top of the duct, in psi."""
        wind = self.session.wind
        Kz = exposure_coefficient(wind.exposure, wind.top_elevation)
        Ke = altitude_factor(wind.site_altitude)
        return velocity_pressure(Kz, wind.topographic_factor, Ke, wind.gust_speed)

    def wind(self, side: Side, spacing: Num, inward: bool) -> Num:
        if (side, inward) not in self._winds:
            self._winds[side, inward] = self._wind(side, inward)
        return self._winds[side, inward]

    def _wind(self, side: Side, inward: bool) -> Num:
        wind = self.session.wind
        if side == BOTTOM and not wind.under_duct:
            return 0.0
        if wind.design_pressure is not None:
            magnitude = wind.design_pressure if inward else wind.design_suction
        elif wind.gust_speed:
            coefficient = self._pressure_coefficient(side, inward)
            magnitude = self.velocity_pressure() * wind.directionality * coefficient
            magnitude = maximum(magnitude, wind.least_pressure)
        else:
            return 0.0
        if inward:
            return let("q_Wi", magnitude, "area load", "wind pressure")
        symbol = "q_Wo" if side in WEBS else "q_Wt"
        return let(symbol, -magnitude, "area load", "wind suction")

    def _pressure_coefficient(self, side: Side, inward: bool) -> Num:
        wind = self.session.wind
        if inward:
            return wind.windward_coefficient
        if side in WEBS:
            return wind.leeward_coefficient
        return wind.top_coefficient

    def pushed_sides(self) -> list[Side]:
        slopes = {TOP: self.session.duct.top_slope, BOTTOM: self.session.duct.bottom_slope}
        return [side for side, slope in slopes.items() if slope > _STEEP_SLOPE]

    def snow(self) -> Num:
        """The snow on the top, in psi, as on a flat roof: no credit is taken for a slope."""
        snow = self.session.snow
        if snow.design_load is not None:
            return snow.design_load
        load = flat_roof_load(snow.exposure_factor, snow.thermal_factor, snow.ground)
        slope = value_of(self.session.duct.top_slope)
        width = value_of(self.session.lengths[TOP])
        if takes_rain(value_of(snow.ground), value_of(snow.least_load), slope, width):
            load = load + snow.rain_on_snow
        least_load = minimum(snow.least_load, snow.ground)
        return let("q_S", maximum(load, least_load), "area load", "snow")

    def seismic_coefficient(self) -> Num:
        """The lateral force of an earthquake over the weight: as given, or else from SDS."""
        seismic = self.session.seismic
        if seismic.acceleration is not None:
            return seismic.acceleration
        return force_over_weight(
            seismic.sds,
            seismic.importance,
            seismic.height_ratio,
            seismic.ductility,
            seismic.resonance,
            seismic.strength_factor,
        )

    def vertical_coefficient(self) -> Num:
        seismic = self.session.seismic
        if seismic.acceleration is not None:
            return seismic.vertical_acceleration
        return vertical_over_weight(seismic.sds)
