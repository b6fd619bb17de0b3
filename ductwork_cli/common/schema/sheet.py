"""Plate thickness, which may be given as a gauge."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.session.document import Document
from ductwork_cli.session.errors import Problem, quoted
from ductwork_cli.session.fields import Context, Quantity, Raw
from ductwork_cli.session.kinds import show
from ductwork_cli.session.list_fields import Four
from ductwork_cli.shapes import gauges
from ductwork_cli.shapes.gauges import Gauge

from .steels import Values, grade_of, is_stainless

# The help of a question on thickness, with a place for the allowance.
AS_ORDERED = "As ordered, with its corrosion allowance of {}; or a gauge."


def _metal(gauge: Gauge, values: Values) -> str:
    """The metal that the gauge names, or else that of the plate's grade."""
    if gauge.metal:
        return gauge.metal
    grade = grade_of(values, "plate")
    return "stainless" if grade and grade.stainless else "carbon"


class Thickness(Quantity):
    """The structural thickness of a plate, typed as a size or as a gauge.

    A gauge names the sheet that is ordered, so the corrosion allowance comes off it.
    """

    def from_text(self, text: str, context: Context) -> float:
        """The thickness in inches, without the corrosion allowance."""
        gauge = gauges.read_gauge(text)
        if not gauge:
            return super().from_text(text, context)
        if gauge.metal not in ("", "carbon", "galvanised", "stainless"):
            raise ValueError(
                f"{quoted(text)} is not a gauge that we know. Write it like 10 gauge, "
                "10 gauge galvanised or 10 gauge stainless, or give the thickness."
            )
        if gauge.number not in gauges.NUMBERS:
            first = gauges.NUMBERS[0]
            last = gauges.NUMBERS[-1]
            raise ValueError(f"{quoted(text)} is out of range. Give {first} to {last} gauge.")

        as_ordered = gauges.steel_thickness(gauge.number, _metal(gauge, context.earlier))
        structural = as_ordered - (context.earlier.get("plate.corrosion_allowance") or 0.0)
        thinnest, _ = self.limits
        if structural < thinnest:
            raise ValueError(
                f"{quoted(text)} is {show(as_ordered, 'size', context.units)}, and too little is "
                "left of it after plate.corrosion_allowance. Give a thicker sheet or a smaller "
                "allowance."
            )
        return float(structural)

    def with_unit(self, raw: Raw, unit_system: str, prompted: bool = False) -> Raw:
        if isinstance(raw, str) and gauges.read_gauge(raw):
            return raw  # a gauge has no unit to write out
        return super().with_unit(raw, unit_system, prompted)


def typed_gauges(session: Document) -> list[Gauge]:
    """The different gauges in `plate.thickness`, each with the metal that it was read for."""
    key = "plate.thickness"
    if not session.values[key] or key not in session.answers:
        return []
    field = session.FIELDS[key]
    answer = session.answers[key]
    texts = field.answers_by_name(answer).values() if isinstance(field, Four) else [answer]

    different = []
    for text in texts:
        gauge = gauges.read_gauge(text)
        if gauge:
            gauge = Gauge(gauge.number, _metal(gauge, session.values))
            if gauge not in different:
                different.append(gauge)
    return different


def sheet_metal(session: Document) -> str:
    return "stainless" if is_stainless(session, "plate") else "carbon"


def gauge_conflicts(session: Document) -> Iterator[Problem]:
    has_stainless_gauge = any(gauge.metal == "stainless" for gauge in typed_gauges(session))
    if has_stainless_gauge and sheet_metal(session) == "carbon":
        message = "is a stainless gauge, but the plate is carbon steel. Give plate.grade."
        yield Problem("plate.thickness", message)


def gauge_remarks(session: Document) -> Iterator[str]:
    """For each gauge that was typed, a remark that gives the thickness it was taken for."""
    units = session.context.units
    for number, metal in typed_gauges(session):
        nominal = show(gauges.nominal_thickness(number, metal), "size", units)
        opening = f"{number} gauge {metal} steel is {nominal}"
        if metal == "galvanised":
            steel = show(gauges.steel_thickness(number, metal), "size", units)
            yield f"{opening} with its zinc, and {steel} of steel is checked."
        elif metal == "stainless":
            yield f"{opening}. Order it by that thickness: some mills roll this gauge thinner."
        else:
            yield f"{opening}."
