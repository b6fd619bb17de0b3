"""Site loads by ASCE 7-22, or as typed. All are at strength level."""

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


class AsceSite(SiteLoads[SessionT]):
    def __init__(self, session: SessionT) -> None:
        super().__init__(session)
        self._winds: dict[tuple[int, bool], Num] = {}

    def maintenance(self, side: Side, spacing: Num) -> Num:
        return self.session.loads.maintenance

    def spread_loads(self) -> tuple[Num, Num]:
        loads = self.session.loads
        return loads.maintenance, loads.ash_span_share * loads.ash

    def velocity_pressure(self) -> Num:
        wind = self.session.wind
        Kz = exposure_coefficient(wind.exposure, wind.top_elevation)
        Ke = altitude_factor(wind.site_altitude)
        return velocity_pressure(Kz, wind.topographic_factor, Ke, wind.gust_speed)

    def wind(self, side: Side, spacing: Num, inward: bool) -> Num:
        if (side, inward) not in self._winds:
            self._winds[side, inward] = self._wind(side, inward)
        return self._winds[side, inward]

    def _wind(self, side: Side, inward: bool) -> Num:
        given = self.session.wind
        if side == BOTTOM and not given.under_duct:
            return 0.0
        if given.design_pressure is not None:
            pressure = given.design_pressure if inward else given.design_suction
        elif not given.gust_speed:
            return 0.0
        else:
            suction = given.leeward_coefficient if side in WEBS else given.top_coefficient
            coefficient = given.windward_coefficient if inward else suction
            pressure = self.velocity_pressure() * given.directionality * coefficient
            pressure = maximum(pressure, given.least_pressure)
        if inward:
            return let("q_Wi", pressure, "area load", "wind pressure")
        return let("q_Wo" if side in WEBS else "q_Wt", -pressure, "area load", "wind suction")

    def pushed_sides(self) -> list[Side]:
        """The threshold of 10° is ours."""
        slopes = {TOP: self.session.duct.top_slope, BOTTOM: self.session.duct.bottom_slope}
        return [side for side, slope in slopes.items() if slope > 10.001 * DEGREE]

    def snow(self) -> Num:
        """No credit is taken for a slope."""
        session, given = self.session, self.session.snow
        if given.design_load is not None:
            return given.design_load
        flat = flat_roof_load(given.exposure_factor, given.thermal_factor, given.ground)
        top = session.duct.top_slope, session.lengths[TOP]
        if takes_rain(*map(value_of, (given.ground, given.least_load, *top))):
            flat = flat + given.rain_on_snow
        least = minimum(given.least_load, given.ground)
        return let("q_S", maximum(flat, least), "area load", "snow")

    def seismic_coefficient(self) -> Num:
        given = self.session.seismic
        if given.acceleration is not None:
            return given.acceleration
        return force_over_weight(
            given.sds, given.importance, given.height_ratio, given.ductility, given.resonance,
            given.strength_factor,
        )  # fmt: skip

    def vertical_coefficient(self) -> Num:
        given = self.session.seismic
        typed = given.acceleration is not None
        return given.vertical_acceleration if typed else vertical_over_weight(given.sds)
