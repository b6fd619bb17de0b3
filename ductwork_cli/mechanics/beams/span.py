"""Moments, shears and reactions along a duct, under a load for each unit of its length."""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.mechanics.terms import Num, positive


class SpanActions(NamedTuple):
    """The statics of one simple span. Load is positive downward, and a moment when it sags."""

    span: Num

    @property
    def tributary_length(self) -> Num:
        """The length of duct whose load reaches one support."""
        return self.span / 2

    def reaction(self, load: Num) -> Num:
        return load * self.span / 2

    def moment(self, load: Num) -> Num:
        """The moment at midspan."""
        return load * self.span**2 / 8

    def unit_moment_at(self, place: Num) -> Num:
        """The moment at this distance from a support, under a unit load along the span."""
        return place * (self.span - place) / 2

    def web_shear(self, load: Num) -> Num:
        """The shear in one of the two webs, at a support."""
        return load * self.span / 4

    def inner_web_shear(self, load: Num, depth: Num) -> Num:
        """The shear in one of the two webs, half of `depth` from a support."""
        return load * positive(self.span - depth) / 4

    def ring_shear(self, load: Num, spacing: Num | None, hung: Num) -> Num:
        """The shear in one of the two webs, half a `spacing` from a support, or at it if that is None.

        `hung` is a further weight on the span, which the two supports share equally.
        """
        span = self.span if spacing is None else self.span - spacing
        return (load * span + hung) / 4
