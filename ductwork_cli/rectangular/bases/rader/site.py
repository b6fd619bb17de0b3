"""Site loads by Rader's §2.1 to §2.4."""

from functools import cached_property

from ductwork_cli.codes import ansi_a58_1 as ansi
from ductwork_cli.common.loads.site import SiteLoads
from ductwork_cli.mechanics.sides import BOTTOM, TOP, WEBS, Side
from ductwork_cli.mechanics.terms import Num, clip, let, maximum, minimum
from ductwork_cli.mechanics.units import degrees, feet, square_feet
from ductwork_cli.rectangular.schema import Session


class RaderSite(SiteLoads):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._slopes = {TOP: session.duct.top_slope, BOTTOM: session.duct.bottom_slope}
        self._winds: dict[tuple[int, float, bool], Num] = {}

    def maintenance(self, side: Side, spacing: Num) -> Num:
        factor = ansi.live_load_factor(spacing * self.session.lengths[side], self._slopes[side])
        load = self.session.loads.maintenance * factor
        return let(f"q_m{side + 1}", load, "area load", "maintenance load, §2.1")

    def spread_loads(self) -> tuple[Num, Num]:
        return self._spread_loads

    @cached_property
    def _spread_loads(self) -> tuple[Num, Num]:
        """§2.6.2.2: neither covers a whole span at its full value."""
        session = self.session
        top, bottom = (session.duct.span * session.lengths[side] for side in (TOP, BOTTOM))
        by_area = let("R_1g", clip(1.2 - top / square_feet(500), 0.2, 1), note="reduction for area")
        factor = maximum(by_area * ansi.slope_reduction(self._slopes[TOP]), 0.2)
        live = session.loads.maintenance * factor
        ash = session.loads.ash * clip(1.1 - bottom / square_feet(1000), 0.5, 1)
        return (
            let("q_mg", live, "area load", "maintenance over the span"),
            let("q_ag", ash, "area load", "ash over the span, §2.6.2.2"),
        )

    def _is_tall(self) -> Num:
        wind = self.session.wind
        return bool(wind.speed) and wind.top_elevation > feet(60)

    def pushed_sides(self) -> list[int]:
        """Over 30°, a low duct's top or bottom may be windward as well as leeward (§2.2.2.1.1)."""
        steep = [side for side, slope in self._slopes.items() if slope > degrees(30)]
        exposed = [side for side in steep if side == TOP or self.session.wind.under_duct]
        return [] if self._is_tall() else exposed

    def _velocity_pressure(self, windward: bool) -> Num:
        wind, tall = self.session.wind, self._is_tall()
        height, mark = wind.top_elevation, "h"
        if tall and windward:
            centre, sides = wind.mean_elevation, self.session.lengths[1::2]
            if centre is None:
                centre = let(
                    "z",
                    height - minimum(*sides, height) / 2,
                    "length",
                    "height of the duct's middle",
                )
            height, mark = centre, "z"
        return ansi.velocity_pressure(
            wind.speed, height, wind.exposure, wind.miles_inland, tall, mark
        )

    def wind(self, side: Side, spacing: Num, inward: bool) -> Num:
        if not isinstance(spacing, float):
            return self._wind(side, spacing, inward)
        if (key := (side, spacing, inward)) not in self._winds:
            self._winds[key] = self._wind(*key)
        return self._winds[key]

    def _wind(self, side: Side, spacing: Num, inward: bool) -> Num:
        """§2.2. The minimum bounds the magnitude and keeps the sign."""
        given, mark = self.session.wind, f"{side + 1}{'i' if inward else 'o'}"
        if side == BOTTOM and not given.under_duct:
            return 0.0
        pressure, tall = given.minimum, bool(self._is_tall())
        if given.speed:
            curve = (
                ansi.wall_curve(tall, list(self._slopes.values()), inward)
                if side in WEBS
                else ansi.roof_curve(tall, self._slopes[side], inward)
            )
            GCp = curve.at(spacing * self.session.lengths[side])
            GCp = let(f"GC_p{mark}", GCp, note="pressure coefficient")
            pressure = maximum(self._velocity_pressure(inward) * GCp, given.minimum)
        words = "wind pressure" if inward else "wind suction"
        return let(f"q_W{mark}", pressure if inward else -pressure, "area load", f"{words}, §2.2")

    def snow(self) -> Num:
        given, slope = self.session.snow, self._slopes[TOP]
        return ansi.snow_load(
            given.ground, given.exposure_factor, slope, given.heated, given.alaska
        )

    def seismic_coefficient(self) -> Num:
        return ansi.earthquake_over_weight(self.session.seismic.zone)

    def vertical_coefficient(self) -> Num:
        return 0.0
