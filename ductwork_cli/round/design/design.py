"""From a round duct's session to its result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import pi
from typing import Any, NamedTuple

from ductwork_cli.checks.calculation import Undecided
from ductwork_cli.checks.check import Check, collect, governing
from ductwork_cli.checks.fixes import Changes
from ductwork_cli.codes.code_sets import ASD
from ductwork_cli.codes.dnv_c202_13.rings import OUT_OF_ROUND
from ductwork_cli.common.calculation import DuctCalculation
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.mechanics.units import DEGREE, FT
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.checks import MEMBERS, frequencies, limits
from ductwork_cli.round.rules.model import RoundModel
from ductwork_cli.round.schema import RINGS, WELD_KEYS, RoundSession
from ductwork_cli.round.search.lightest import select
from ductwork_cli.session.eased import eased_defaults
from ductwork_cli.session.kinds import exact

from . import notes
from .reactions import loads_for_others


class RoundBillItem(NamedTuple):
    """A line of the bill of materials. `size` is a shape's name, or the plate's thickness."""

    mark: str
    name: str
    size: str | float
    pieces: int
    length: float
    weight: float


def shell_weight(session: RoundSession) -> float:
    duct, plate, ordered = session.duct, session.plate, session.as_ordered
    return float(pi * (duct.diameter + ordered) * ordered * duct.span * plate.density)


def bill(built: RoundSession) -> list[RoundBillItem]:
    """The shell, the rings and the support rings. A ring's length is round its centroid."""
    ordered, span = built.as_ordered, built.duct.span
    items = [RoundBillItem("P1", "shell", ordered, 1, span, shell_weight(built))]
    for mark, stage, count in (("R1", "stiffeners", built.bays - 1), ("R2", "bearing", 2)):
        shape = built.values[f"{stage}.sections"]
        length = pi * (built.duct.diameter + 2 * (ordered + shape.d - shape.y))
        weight = count * length * shape.weight * built.stiffeners.density / (490 / 1728)
        items.append(RoundBillItem(mark, MEMBERS[stage], shape.name, count, length, weight))
    return items


def weld_length(built: RoundSession) -> float:
    return float(2 * (built.bays + 1) * pi * (built.duct.diameter + 2 * built.plate.thickness))


@dataclass(frozen=True)
class RoundResult(DuctCalculation):
    """Lengths are in inches and forces in pounds. `to_dict` is the stable form."""

    session: RoundSession
    model: RoundModel

    @property
    def built(self) -> RoundSession:
        """The session with its rings and welds filled in."""
        return self.model.session

    @property
    def steel_weight(self) -> float:
        return sum(item.weight for item in bill(self.built))

    def governing_in(self, stage: str) -> Check:
        return governing(check for check in self.checks if check.chapter == stage)

    def picks(self) -> Changes:
        """The rings and welds, as a file would name them."""
        values = self.built.values
        rings = {f"{stage}.sections": values[f"{stage}.sections"].name for stage in RINGS}
        return rings | {key: exact(values[key], "size", self.units) for key in WELD_KEYS.values()}

    def as_issued(self) -> RoundSession:
        """The session with its picks named, so that a replay checks this very design."""
        open_ = {key: raw for key, raw in self.picks().items() if not self.session.values[key]}
        return self.session.with_answers(open_)

    def json_keys(self) -> dict[str, Any]:
        built, model, items = self.built, self.model, bill(self.built)
        found = frequencies(model, cases_of(built)[0])
        data: dict[str, Any] = {
            "diameter_in": built.duct.diameter,
            "shell": {
                "ratio": self.governing_in("shell").ratio,
                "thickness_in": built.plate.thickness,
                "spacing_in": model.bay,
                "bays": built.bays,
                "out_of_round_in": OUT_OF_ROUND * model.r,
            },
        }
        for stage in RINGS:
            section, ratio = model.shapes[stage].name, self.governing_in(stage).ratio
            weld = built.values[WELD_KEYS[stage]]
            data[stage] = {"ring": {"section": section, "ratio": ratio, "weld_in": weld}}
        data["bearing"] |= {"angle_deg": built.bearing.angle / DEGREE, "gauge_in": 2 * model.half_gauge}  # fmt: skip
        return data | {
            "frequencies_hz": {"ovalling": found["stiffeners"], "span": found["shell"]},
            "takeoff": {
                "plate_lb": items[0].weight,
                "stiffener_lb": items[1].weight + items[2].weight,
                "total_lb": self.steel_weight,
                "weld_ft": weld_length(built) / FT,
            },
            "bill": [
                {
                    "mark": mark, "item": name, "section": size if isinstance(size, str) else None,
                    "thickness_in": None if isinstance(size, str) else size, "number": pieces,
                    "length_in": length, "weight_lb": weight,
                }
                for mark, name, size, pieces, length, weight in items
            ],
            "loads_for_others": loads_for_others(model),
        }  # fmt: skip


def checks_of(model: RoundModel) -> list[Check]:
    return collect(
        lambda cases, traced: limits(model.traced if traced else model, cases),
        cases_of(model.session),
    )


def _load_terms(model: RoundModel) -> Sequence[Num]:
    loads = model.traced.loads
    every = loads.dead, loads.rings["bearing"], loads.ash, loads.snow, loads.drag, loads.shaken
    return [term for term in every if value_of(term)]


def result_of(given: RoundSession, built: RoundSession) -> RoundResult:
    model = RoundModel(built)
    checks, uplift = checks_of(model), list(notes.uplift(model))
    inadequate = [
        f"No shape that was tried is adequate for the {MEMBERS[stage]}s; the strongest is shown."
        for stage in RINGS
        if not given.values[f"{stage}.sections"] and not all(c.ok for c in checks if c.chapter == stage)
    ]  # fmt: skip
    method = "ASD" if given.basis == ASD else "LRFD"
    return RoundResult(
        session=given,
        codes=f"AISC 360-22 by {method}, with ASCE 7-22 loads and DNV-RP-C202 for the shell",
        checks=tuple(checks),
        warnings=(*inadequate, *map(str, given.input_warnings()), *uplift),
        not_checked=tuple(notes.not_checked(given)),
        remarks=tuple(notes.remarks(model)),
        assumptions=notes.ASSUMPTIONS,
        load_terms=lambda: _load_terms(model),
        undecided=tuple(notes.undecided(given)),
        cautions=(*uplift, *map(str, eased_defaults(given))),
        model=model,
    )


def corroded(built: RoundSession, years: float = 0.0) -> RoundSession:
    """As surveyed, and so many years on. With no survey, as designed."""
    if not (survey := built.survey).thickness:
        return built
    left = max(
        min(survey.thickness, built.as_ordered) - years * (survey.corrosion_rate or 0.0), 1e-3
    )
    return built.with_values({"plate.thickness": left, "plate.corrosion_allowance": 0.0})


def run(session: RoundSession) -> RoundResult:
    """Design a round duct: select the rings that the session does not name, and check it all."""
    result = result_of(session, select(session.checked()))
    if session.survey.thickness and result.ok:
        worst = governing(checks_of(RoundModel(corroded(result.built))))
        if not worst.ok:
            text = "The duct is checked as designed, and as surveyed it fails. Use `ductwork rate`."
            survey = Undecided("survey", "survey.thickness", text)
            return replace(result, undecided=(*result.undecided, survey))
    return result
