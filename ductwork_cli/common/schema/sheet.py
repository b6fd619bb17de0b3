"""Plate thickness, which may be given as a gauge."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ductwork_cli.session.errors import Problem, quoted
from ductwork_cli.session.fields import Context, Quantity, Raw
from ductwork_cli.session.kinds import show
from ductwork_cli.session.list_fields import Four
from ductwork_cli.shapes import gauges
from ductwork_cli.shapes.gauges import Gauge

from .steels import grade_of, is_stainless


def _metal(gauge: Gauge, values: Any) -> str:
    grade = grade_of(values, "plate")
    return gauge.metal or ("stainless" if grade and grade.stainless else "carbon")


class Thickness(Quantity):
    """A size is the structural thickness. A gauge names the sheet that is ordered, so the
    corrosion allowance comes off it."""

    def from_text(self, text: str, context: Context) -> float:
        if not (gauge := gauges.read_gauge(text)):
            return super().from_text(text, context)
        if gauge.metal not in ("", "carbon", "galvanised", "stainless"):
            raise ValueError(
                f"{quoted(text)} is not a gauge that we know. Write it like 10 gauge, "
                "10 gauge galvanised or 10 gauge stainless, or give the thickness."
            )
        if gauge.number not in gauges.NUMBERS:
            first, last = gauges.NUMBERS[0], gauges.NUMBERS[-1]
            raise ValueError(f"{quoted(text)} is out of range. Give {first} to {last} gauge.")
        steel = gauges.steel_thickness(gauge.number, _metal(gauge, context.earlier))
        left = steel - (context.earlier.get("plate.corrosion_allowance") or 0.0)
        if left < self.limits[0]:
            raise ValueError(
                f"{quoted(text)} is {show(steel, 'size', context.units)}, and too little is left "
                "of it after plate.corrosion_allowance. Give a thicker sheet or a smaller allowance."
            )
        return float(left)

    def pinned(self, raw: Raw, unit_system: str, prompted: bool = False) -> Raw:
        if isinstance(raw, str) and gauges.read_gauge(raw):
            return raw
        return super().pinned(raw, unit_system, prompted)


def typed_gauges(session: Any) -> list[Gauge]:
    """Those of `plate.thickness`, each with the metal that it was read for."""
    if not session.plate.thickness or "plate.thickness" not in session.answers:
        return []
    field, raw = session.FIELDS["plate.thickness"], session.answers["plate.thickness"]
    texts = field.spread(raw).values() if isinstance(field, Four) else [raw]
    found = filter(None, map(gauges.read_gauge, texts))
    return list(dict.fromkeys(Gauge(g.number, _metal(g, session.values)) for g in found))


def sheet_metal(session: Any) -> str:
    return "stainless" if is_stainless(session, "plate") else "carbon"


def gauge_conflicts(session: Any) -> Iterator[Problem]:
    if (
        any(g.metal == "stainless" for g in typed_gauges(session))
        and sheet_metal(session) == "carbon"
    ):
        yield Problem(
            "plate.thickness",
            "is a stainless gauge, but the plate is carbon steel. Give plate.grade.",
        )


def gauge_remarks(session: Any) -> Iterator[str]:
    for number, metal in typed_gauges(session):
        nominal, steel = (
            show(thickness(number, metal), "size", session.units)
            for thickness in (gauges.nominal_thickness, gauges.steel_thickness)
        )
        yield (
            f"{number} gauge {metal} steel is {nominal}"
            + {
                "carbon": ".",
                "galvanised": f" with its zinc, and {steel} of steel is checked.",
                "stainless": ". Order it by that thickness: some mills roll this gauge thinner.",
            }[metal]
        )


AS_ORDERED = "As ordered, with its corrosion allowance of {}; or a gauge."
