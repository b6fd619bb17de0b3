"""Maintenance load, wind, snow and earthquake, by Rader's §2.1 to §2.4."""

from functools import cached_property

from ductwork_cli.codes import ansi_a58_1 as ansi
from ductwork_cli.common.loads.site import SiteLoads
from ductwork_cli.mechanics.sides import BOTTOM, LEFT, RIGHT, TOP, WEBS, Side
from ductwork_cli.mechanics.terms import Num, clip, let, maximum, minimum
from ductwork_cli.mechanics.units import degrees, feet, square_feet
from ductwork_cli.rectangular.schema import Session


class RaderSite(SiteLoads):
    """The site's loads by ANSI A58.1-1982, in psi. Inward load is positive.

    Maintenance load and wind both fall with the tributary area, and so depend on the spacing.
    """

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._slopes = {TOP: session.duct.top_slope, BOTTOM: session.duct.bottom_slope}
        self._winds: dict[tuple[Side, float, bool], Num] = {}  # by side, spacing and direction

    def maintenance(self, side: Side, spacing: Num) -> Num:
        area = spacing * self.session.lengths[side]
        load = self.session.loads.maintenance * ansi.live_load_factor(area, self._slopes[side])
        return let(f"q_m{side + 1}", load, "area load", "maintenance load, §2.1")

    def spread_loads(self) -> tuple[Num, Num]:
        return self._spread_loads

    @cached_property
    def _spread_loads(self) -> tuple[Num, Num]:
        """Maintenance load and ash by §2.6.2.2: neither covers a whole span at its full value."""
        session = self.session
        top_area = session.duct.span * session.lengths[TOP]
        floor_area = session.duct.span * session.lengths[BOTTOM]
        by_area = let(
            "R_1g", clip(1.2 - top_area / square_feet(500), 0.2, 1), note="reduction for area"
        )
        factor = maximum(by_area * ansi.slope_reduction(self._slopes[TOP]), 0.2)
        maintenance = session.loads.maintenance * factor
        ash = session.loads.ash * clip(1.1 - floor_area / square_feet(1000), 0.5, 1)
        return (
            let("q_mg", maintenance, "area load", "maintenance over the span"),
            let("q_ag", ash, "area load", "ash over the span, §2.6.2.2"),
        )

    def _is_tall(self) -> Num:
        """Whether the duct takes the wind of a building over 60 ft. A report shows the test."""
        wind = self.session.wind
        return bool(wind.speed) and wind.top_elevation > feet(60)

    def pushed_sides(self) -> list[Side]:
        """Over 30°, a low duct's top or bottom may be windward as well as leeward (§2.2.2.1.1)."""
        if self._is_tall():
            return []
        exposed = [TOP, BOTTOM] if self.session.wind.under_duct else [TOP]
        return [side for side in exposed if self._slopes[side] > degrees(30)]

    def _velocity_pressure(self, windward: bool) -> Num:
        """It is that at the duct's top, except on the windward side of a tall duct."""
        wind = self.session.wind
        tall = self._is_tall()
        if tall and windward:
            height = self._mean_elevation()
            mark = "z"
        else:
            height = wind.top_elevation
            mark = "h"
        return ansi.velocity_pressure(
            wind.speed, height, wind.exposure, inland=wind.miles_inland, tall=tall, mark=mark
        )

    def _mean_elevation(self) -> Num:
        wind = self.session.wind
        if wind.mean_elevation is not None:
            return wind.mean_elevation
        lengths = self.session.lengths
        depth = minimum(lengths[RIGHT], lengths[LEFT], wind.top_elevation)
        return let("z", wind.top_elevation - depth / 2, "length", "height of the duct's middle")

    def wind(self, side: Side, spacing: Num, inward: bool) -> Num:
        """The wind's pressure on a side if `inward`, or else its suction, which is negative."""
        if not isinstance(spacing, float):  # an array or a term cannot be a key
            return self._wind(side, spacing, inward)
        key = (side, spacing, inward)
        if key not in self._winds:
            self._winds[key] = self._wind(side, spacing, inward)
        return self._winds[key]

    def _wind(self, side: Side, spacing: Num, inward: bool) -> Num:
        """By §2.2. The minimum bounds the magnitude and keeps the sign."""
        wind = self.session.wind
        if side == BOTTOM and not wind.under_duct:
            return 0.0
        direction = "i" if inward else "o"
        mark = f"{side + 1}{direction}"
        magnitude: Num = wind.minimum
        if wind.speed:
            GCp = self._pressure_curve(side, inward).at(spacing * self.session.lengths[side])
            GCp = let(f"GC_p{mark}", GCp, note="pressure coefficient")
            magnitude = maximum(self._velocity_pressure(windward=inward) * GCp, wind.minimum)
        if inward:
            return let(f"q_W{mark}", magnitude, "area load", "wind pressure, §2.2")
        return let(f"q_W{mark}", -magnitude, "area load", "wind suction, §2.2")

    def _pressure_curve(self, side: Side, inward: bool) -> ansi.PressureCurve:
        tall = bool(self._is_tall())
        if side in WEBS:
            return ansi.wall_curve(tall, list(self._slopes.values()), inward)
        return ansi.roof_curve(tall, self._slopes[side], inward)

    def snow(self) -> Num:
        """The snow on the top, by §2.3."""
        snow = self.session.snow
        return ansi.snow_load(
            pg=snow.ground,
            Ce=snow.exposure_factor,
            slope=self._slopes[TOP],
            heated=snow.heated,
            alaska=snow.alaska,
        )

    def seismic_coefficient(self) -> Num:
        return ansi.earthquake_over_weight(self.session.seismic.zone)

    def vertical_coefficient(self) -> Num:
        return 0.0
