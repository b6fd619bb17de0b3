"""The keys that describe steel and its temperature."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise
from typing import Any

from ductwork_cli.session.document import Section
from ductwork_cli.session.errors import Problem, quoted
from ductwork_cli.session.fields import Choice, Context, Quantity
from ductwork_cli.session.kinds import show
from ductwork_cli.session.list_fields import Rows
from ductwork_cli.shapes.grades import GRADES, WEAKEST, Grade, find_grade, spelt_plainly

CREEP_FROM = 700.0  # °F
CURVES_END = 1000.0
BRITTLE_BELOW = 32.0  # ours: ordinary structural grades promise no toughness at any temperature
PARTS = ("plate", "stiffeners")


def _temperature(label: str, help: str, **rest: Any) -> Quantity:
    return Quantity(label, help, "temperature", (-80, 2000), (-80, 1200), **rest)


class GradeName(Choice):
    def __init__(self, part: str, noun: str) -> None:
        help = "Such as A36, A572-50, A588, S355, 300W or 304; or none to give the yield stress."
        super().__init__(
            f"{noun} steel", help, dict.fromkeys(GRADES, ""), optional=True, stage=part
        )
        self.part = part

    def from_text(self, text: str, context: Context) -> str:
        if name := find_grade(text):
            return name
        raise ValueError(
            f"{quoted(text)} is not a grade that we know. Leave it out and give {self.part}.yield, "
            f"or use {self.accepts(context)}."
        )


def grade_of(values: Mapping[str, Any], part: str) -> Grade | None:
    return GRADES.get(values.get(f"{part}.grade") or "")


def if_stainless(part: str, default: str) -> Callable[[dict[str, Any]], str | None]:
    return lambda values: default if (g := grade_of(values, part)) and g.stainless else None


def yield_of_stainless(values: dict[str, Any]) -> str | None:
    """Stiffeners and pipes of no stated steel are that of a stainless plate."""
    grade = grade_of(values, "plate")
    return grade.yield_text() if grade and grade.stainless else None


def yield_field(part: str, noun: str, symbol: str) -> Quantity:
    def of_grade(values: dict[str, Any]) -> str | None:
        grade = grade_of(values, part)
        return grade.yield_text() if grade else yield_of_stainless(values)

    return Quantity(
        f"{noun} yield stress", "Specified minimum, when cold; a grade sets it.", "stress", (5, 150),
        (15, 100), default="36 ksi", derived=of_grade, offer=("36 ksi", "235 MPa"), stage=part, symbol=symbol,
    )  # fmt: skip


def density_field(part: str, noun: str, symbol: str) -> Quantity:
    return Quantity(
        f"{noun} density", "Gives the steel's own weight.", "density", (100, 700), (450, 560),
        default="490 pcf", derived=if_stainless(part, "500 pcf"), offer=("490 pcf", "7850 kg/m³"), stage=part, symbol=symbol,
    )  # fmt: skip


def table_field(noun: str) -> Rows:
    columns = {
        "temperature": _temperature("", ""),
        "yield": Quantity("", "", "stress", (1, 150), (3, 100)),
        "modulus": Quantity("", "", "stress", (2000, 40000), (10000, 31000)),
    }
    help = "Your own values in place of our curves for carbon steel and 304 stainless."
    return Rows(f"{noun} steel against temperature", help, columns, optional=True, stage="")


# fmt: off
class TemperatureKeys(Section):
    operating = _temperature(
        "Operating temperature", "Of the steel. It reduces yield and modulus; none takes them as "
        "given.", optional=True, symbol="T")
    excursion = _temperature(
        "Excursion temperature", "For the excursion cases; none takes the operating one.",
        optional=True, symbol="T_x", when=lambda s: s.temperature.operating is not None)
    creep_allowable = Quantity(
        "Creep allowable stress", "Your own long-term limit, which caps stress in operation; or "
        "none.", "stress", (0.5, 60), (1, 40), optional=True, symbol="S_cr",
        when=lambda s: (s.temperature.operating or 0) > CREEP_FROM or s.temperature.creep_allowable)
# fmt: on


def _temperatures(session: Any) -> dict[str, float]:
    keys = ("temperature.operating", "temperature.excursion")
    return {key: session.values[key] for key in keys if session.values[key] is not None}


def is_stainless(session: Any, part: str) -> bool:
    """Stiffeners of a named grade are of that steel, whatever the plate is."""
    if part == "stiffeners" and (grade := grade_of(session.values, part)):
        return grade.stainless
    return bool(session.movement.metal == "stainless")


def has_stainless(session: Any) -> bool:
    return any(is_stainless(session, part) for part in PARTS)


def steel_not_checked(session: Any) -> Iterator[str]:
    coldest = min(_temperatures(session).values(), default=BRITTLE_BELOW)
    if coldest < BRITTLE_BELOW - 1e-6 and not all(is_stainless(session, part) for part in PARTS):
        at, limit = (show(t, "temperature", session.units) for t in (coldest, BRITTLE_BELOW))
        yield (
            f"Brittle fracture. The steel is at {at}, and below {limit} its toughness matters: "
            "specify plate, shapes and weld metal that are impact tested for that temperature."
        )


def creep_undecided(session: Any) -> Iterator[str]:
    """Creep takes time, so a brief excursion is only warned of. A `hot_table` holds short-term
    values, and settles nothing. The allowable caps plate, stiffeners and pipes alike."""
    given, units = session.temperature, session.units
    if (given.operating or 0) > CREEP_FROM + 1e-6 and given.creep_allowable is None:
        hot, start = (show(t, "temperature", units) for t in (given.operating, CREEP_FROM))
        yield f"Creep is not checked, and {hot} is above {start}. Give temperature.creep_allowable."


def _plate_grade_conflicts(session: Any) -> Iterator[Problem]:
    plate = session.plate
    if not (grade := grade_of(session.values, "plate")):
        return
    if grade.stainless and session.movement.metal == "carbon":
        yield Problem("movement.metal", f"is carbon, but the plate is {plate.grade}. Remove it.")
    if max(session.plate_thicknesses, default=0) + (
        plate.corrosion_allowance or 0
    ) > grade.thickest * (1 + 1e-9):
        most = show(grade.thickest, "size", session.context.units)
        yield Problem(
            "plate.grade", f"has no yield stress here above {most}. Give plate.yield instead."
        )


def steel_conflicts(session: Any) -> Iterator[Problem]:
    given, units = _temperatures(session), session.context.units
    unread = any(problem.field == "temperature.operating" for problem in session.problems)
    for key in (
        "temperature.excursion",
        "temperature.creep_allowable",
        "plate.hot_table",
        "stiffeners.hot_table",
    ):
        if session.values[key] is not None and "temperature.operating" not in given and not unread:
            yield Problem(key, "needs temperature.operating too.")
    for part in PARTS:
        grade, Fy, table = (
            session.values[f"{part}.{name}"] for name in ("grade", "yield", "hot_table")
        )
        if grade and Fy and abs(Fy / GRADES[grade].yield_ - 1) > 0.012:
            yield Problem(
                f"{part}.yield", f"is not that of {grade}. Give the grade or the yield stress."
            )
        if table and any(after[0] <= before[0] for before, after in pairwise(table)):
            yield Problem(f"{part}.hot_table", "needs its rows in order of rising temperature.")
        elif table and any(
            not table[0][0] - 1e-6 <= t <= table[-1][0] + 1e-6 for t in given.values()
        ):
            yield Problem(
                f"{part}.hot_table", "does not reach over the session's temperatures. Add rows."
            )
    yield from _plate_grade_conflicts(session)
    bare = [f"{part}.hot_table" for part in PARTS if f"{part}.hot_table" not in session.answers]
    for key, value in given.items():
        if value > CURVES_END + 1e-6 and bare:
            limit = show(CURVES_END, "temperature", units)
            yield Problem(
                key, f"is above {limit}, where our curves end. Give {' and '.join(bare)}."
            )


def steel_warnings(session: Any) -> Iterator[Problem]:
    given, limit = _temperatures(session), show(CREEP_FROM, "temperature", session.units)
    if hot := [key for key, value in given.items() if value > CREEP_FROM + 1e-6]:
        capped = (
            "only your creep allowable caps stress"
            if session.temperature.creep_allowable
            else "temperature.creep_allowable can cap stress"
        )
        yield Problem(hot[0], f"is above {limit}, and creep is not checked; {capped}.")
    for key in (f"{part}.grade" for part in PARTS):
        if session.values[key] and spelt_plainly(session.answers[key]) in WEAKEST:
            yield Problem(key, f"names no grade, so the weakest is taken: {session.values[key]}.")
    if given and is_stainless(session, "plate") != is_stainless(session, "stiffeners"):
        yield Problem(
            "stiffeners.grade",
            "grows less or more than the plate when hot, and the stress from that is not checked.",
        )
    grade = session.plate.grade
    carbon = grade and not GRADES[grade].stainless
    if carbon and given and is_stainless(session, "plate") and not session.plate.hot_table:
        yield Problem(
            "plate.grade",
            f"{grade} is not stainless, but movement.metal is, so the plate is checked as 304.",
        )
    if len(given) == 2 and given["temperature.excursion"] < given["temperature.operating"]:
        yield Problem("temperature.excursion", "is below the operating temperature.")
