"""From a round duct's session to its result."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import pi
from typing import Any, NamedTuple

from ductwork_cli.checks.calculation import Undecided
from ductwork_cli.checks.check import Check, collect, governing
from ductwork_cli.checks.fixes import Changes
from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.code_sets import ASD
from ductwork_cli.codes.dnv_c202_13.rings import OUT_OF_ROUND
from ductwork_cli.common.calculation import DuctCalculation
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.mechanics.terms import Num, value_of
from ductwork_cli.mechanics.units import DEGREE, FT
from ductwork_cli.round.rules.cases import cases_of
from ductwork_cli.round.rules.checks import limits
from ductwork_cli.round.rules.loads import CATALOGUE_DENSITY
from ductwork_cli.round.rules.model import MEMBERS, RoundModel
from ductwork_cli.round.rules.wind_checks import frequencies
from ductwork_cli.round.schema import RINGS, WELD_KEYS, RoundSession
from ductwork_cli.round.search.lightest import select_rings_and_welds
from ductwork_cli.session.eased import eased_defaults
from ductwork_cli.session.kinds import show_exact

from . import notes
from .reactions import loads_for_others

_THINNEST_LEFT = 1e-3  # in: a shell that has corroded away keeps this, so that its checks can run


class RoundBillItem(NamedTuple):
    """A line of the bill of materials."""

    mark: str
    name: str
    size: str | float  # a shape's name, or the plate's thickness
    pieces: int
    length: float  # of one piece; a ring's is round its centroid
    weight: float  # of all the pieces


class RoundBill(NamedTuple):
    """The bill of materials of a round duct."""

    shell: RoundBillItem
    rings: RoundBillItem
    support_rings: RoundBillItem


def shell_weight(session: RoundSession) -> float:
    """The weight of the shell as ordered, with its corrosion allowance."""
    thickness = session.as_ordered
    girth = pi * (session.duct.diameter + thickness)
    return float(girth * thickness * session.duct.span * session.plate.density)


def _ring_item(built: RoundSession, kind: RingKind, mark: str, pieces: int) -> RoundBillItem:
    shape = built.values[f"{kind}.sections"]
    length = pi * (built.duct.diameter + 2 * (built.as_ordered + shape.d - shape.y))
    weight = pieces * length * shape.weight * built.stiffeners.density / CATALOGUE_DENSITY
    return RoundBillItem(
        mark=mark, name=MEMBERS[kind], size=shape.name, pieces=pieces, length=length, weight=weight
    )


def bill(built: RoundSession) -> RoundBill:
    """The bill of materials of a session whose rings are named."""
    return RoundBill(
        shell=RoundBillItem(
            mark="P1",
            name="shell",
            size=built.as_ordered,
            pieces=1,
            length=built.duct.span,
            weight=shell_weight(built),
        ),
        rings=_ring_item(built, RingKind.INTERMEDIATE, "R1", pieces=built.bays - 1),
        support_rings=_ring_item(built, RingKind.BEARING, "R2", pieces=2),
    )


def weld_length(built: RoundSession) -> float:
    """The length of all the fillets, in inches: two round each ring."""
    return float(2 * (built.bays + 1) * pi * (built.duct.diameter + 2 * built.plate.thickness))


def _bill_item_json(item: RoundBillItem) -> dict[str, str | float | None]:
    is_shape = isinstance(item.size, str)
    return {
        "mark": item.mark,
        "item": item.name,
        "section": item.size if is_shape else None,
        "thickness_in": None if is_shape else item.size,
        "number": item.pieces,
        "length_in": item.length,
        "weight_lb": item.weight,
    }


@dataclass(frozen=True)
class RoundResult(DuctCalculation):
    """A round duct's design with its checks, in inches and pounds. `to_dict` is the stable form."""

    session: RoundSession
    model: RoundModel

    @property
    def built(self) -> RoundSession:
        """The session with its rings and welds filled in."""
        return self.model.session

    @property
    def steel_weight(self) -> float:
        return sum(item.weight for item in bill(self.built))

    def governing_in(self, chapter: str) -> Check:
        """The check with the largest ratio in "shell", "stiffeners" or "bearing"."""
        return governing(check for check in self.checks if check.chapter == chapter)

    def picks(self) -> Changes:
        """The rings and welds, as a file would name them."""
        rings = {f"{kind}.sections": shape.name for kind, shape in self.model.shapes.items()}
        values = self.built.values
        welds = {key: show_exact(values[key], "size", self.units) for key in WELD_KEYS.values()}
        return rings | welds

    def as_issued(self) -> RoundSession:
        """The session with its picks named, so that a replay checks this very design."""
        selected = {key: pick for key, pick in self.picks().items() if not self.session.values[key]}
        return self.session.with_answers(selected)

    def _ring_json(self, kind: RingKind) -> dict[str, str | float]:
        return {
            "section": self.model.shapes[kind].name,
            "ratio": self.governing_in(kind).ratio,
            "weld_in": self.built.values[WELD_KEYS[kind]],
        }

    def json_keys(self) -> dict[str, Any]:
        """The keys of `to_dict` that are a round duct's own. docs/round-ducts.md lists them."""
        built = self.built
        model = self.model
        items = bill(built)
        normal_running = cases_of(built)[0]
        natural = frequencies(model, normal_running)
        return {
            "diameter_in": built.duct.diameter,
            "shell": {
                "ratio": self.governing_in("shell").ratio,
                "thickness_in": built.plate.thickness,
                "spacing_in": model.bay,
                "bays": built.bays,
                "out_of_round_in": OUT_OF_ROUND * model.r,
            },
            "stiffeners": {"ring": self._ring_json(RingKind.INTERMEDIATE)},
            "bearing": {
                "ring": self._ring_json(RingKind.BEARING),
                "angle_deg": built.bearing.angle / DEGREE,
                "gauge_in": 2 * model.half_gauge,
            },
            "frequencies_hz": {"ovalling": natural.ovalling, "span": natural.span},
            "takeoff": {
                "plate_lb": items.shell.weight,
                "stiffener_lb": items.rings.weight + items.support_rings.weight,
                "total_lb": self.steel_weight,
                "weld_ft": weld_length(built) / FT,
            },
            "bill": [_bill_item_json(item) for item in items],
            "loads_for_others": loads_for_others(model),
        }


def checks_of(model: RoundModel) -> list[Check]:
    """Every check of the duct, each in its governing combination."""

    def limits_in(cases: Cases, traced: bool) -> Iterator[Limit]:
        return limits(model.traced if traced else model, cases)

    return collect(limits_in, cases_of(model.session))


def _load_terms(model: RoundModel) -> Sequence[Num]:
    """The unfactored loads that are not zero, with their working."""
    loads = model.traced.loads
    terms = [
        loads.dead,
        loads.ring_weights[RingKind.BEARING],
        loads.ash,
        loads.snow,
        loads.drag,
        loads.seismic_coefficient,
    ]
    return [term for term in terms if value_of(term)]


def _failed_selections(given: RoundSession, checks: Sequence[Check]) -> Iterator[str]:
    """A warning for each kind of ring that was left to be selected, and fails."""
    for kind in RINGS:
        was_named = given.values[f"{kind}.sections"]
        passes = all(check.ok for check in checks if check.chapter == kind)
        if not was_named and not passes:
            yield (
                f"No shape that was tried is adequate for the {MEMBERS[kind]}s; "
                "the strongest is shown."
            )


def result_of(given: RoundSession, built: RoundSession) -> RoundResult:
    """The result of checking `built`, which is the `given` session with rings and welds filled in."""
    model = RoundModel(built)
    checks = checks_of(model)
    uplift = list(notes.uplift(model))
    method = "ASD" if given.basis == ASD else "LRFD"
    return RoundResult(
        session=given,
        codes=f"AISC 360-22 by {method}, with ASCE 7-22 loads and DNV-RP-C202 for the shell",
        checks=tuple(checks),
        warnings=(*_failed_selections(given, checks), *map(str, given.input_warnings()), *uplift),
        not_checked=tuple(notes.not_checked(given)),
        remarks=tuple(notes.remarks(model)),
        assumptions=notes.ASSUMPTIONS,
        load_terms=lambda: _load_terms(model),
        undecided=tuple(notes.undecided(given)),
        cautions=(*uplift, *map(str, eased_defaults(given))),
        model=model,
    )


def corroded(built: RoundSession, years: float = 0.0) -> RoundSession:
    """The session with the shell as it will be so many years after its survey, if it has one."""
    survey = built.survey
    if not survey.thickness:
        return built
    measured = min(survey.thickness, built.as_ordered)
    lost = years * (survey.corrosion_rate or 0.0)
    thickness = max(measured - lost, _THINNEST_LEFT)
    return built.with_values({"plate.thickness": thickness, "plate.corrosion_allowance": 0.0})


def run(session: RoundSession) -> RoundResult:
    """Design a round duct: select the rings that the session does not name, and check it all."""
    result = result_of(session, select_rings_and_welds(session.checked()))
    if session.survey.thickness and result.ok:
        as_surveyed = RoundModel(corroded(result.built))
        if not governing(checks_of(as_surveyed)).ok:
            text = "The duct is checked as designed, and as surveyed it fails. Use `ductwork rate`."
            survey = Undecided("survey", "survey.thickness", text)
            return replace(result, undecided=(*result.undecided, survey))
    return result
