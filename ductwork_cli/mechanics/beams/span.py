"""Moments, shears and reactions along a duct, under a load for each unit of its length."""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.mechanics.terms import Num, positive


class SpanActions(NamedTuple):
    """Of one simple span. A load and its moment have the same sign: sagging is positive."""

    span: Num

    @property
    def tributary_length(self) -> Num:
        """Of duct, whose load reaches one support."""
        return self.span / 2

    def reaction(self, load: Num) -> Num:
        return load * self.span / 2

    def moment(self, load: Num) -> Num:
        """At midspan."""
        return load * self.span**2 / 8

    def unit_moment_at(self, place: Num) -> Num:
        """Under a unit load, at this distance from a support."""
        return place * (self.span - place) / 2

    def web_shear(self, load: Num) -> Num:
        """In one of two webs, at a support."""
        return load * self.span / 4

    def inner_web_shear(self, load: Num, depth: Num) -> Num:
        """The same, half of `depth` from a support."""
        return load * positive(self.span - depth) / 4

    def ring_shear(self, load: Num, spacing: Num | None, hung: Num) -> Num:
        """In one web, half a `spacing` from a support or else at it. `hung` is a further weight."""
        span = self.span if spacing is None else self.span - spacing
        return (load * span + hung) / 4
