"""The keys that describe steel and its temperature."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from ductwork_cli.session.document import Document, Section
from ductwork_cli.session.errors import Problem, quoted
from ductwork_cli.session.fields import Choice, Context, Quantity
from ductwork_cli.session.kinds import show
from ductwork_cli.session.list_fields import Rows
from ductwork_cli.shapes.grades import GRADES, WEAKEST, Grade, find_grade, spelt_plainly

# Temperatures, in °F.
CREEP_FROM = 700.0
CURVES_END = 1000.0  # where our curves of yield stress and modulus stop
BRITTLE_BELOW = 32.0  # ours: ordinary structural grades promise no toughness at any temperature
_SAME_TEMPERATURE = 1e-6  # so that a limit typed in °C is not taken to be beyond itself

_SAME_YIELD = 0.012  # a typed yield stress may differ from its grade's by this part

PARTS = ("plate", "stiffeners")  # the sections of a session that each have a steel

Values = Mapping[str, Any]  # a session's parsed answers, by dotted key


def _temperature(
    label: str,
    help: str,
    optional: bool = False,
    symbol: str = "",
    when: Callable[[Document], bool] | None = None,
) -> Quantity:
    return Quantity(
        label=label,
        help=help,
        kind="temperature",
        limits=(-80, 2000),
        usual=(-80, 1200),
        optional=optional,
        symbol=symbol,
        when=when,
    )


class GradeName(Choice):
    """The grade of one part's steel, in any of its usual spellings."""

    def __init__(self, part: str, noun: str) -> None:
        help = "Such as A36, A572-50, A588, S355, 300W or 304; or none to give the yield stress."
        super().__init__(
            label=f"{noun} steel",
            help=help,
            options=dict.fromkeys(GRADES, ""),
            optional=True,
            stage=part,
        )
        self.part = part

    def from_text(self, text: str, context: Context) -> str:
        name = find_grade(text)
        if name:
            return name
        raise ValueError(
            f"{quoted(text)} is not a grade that we know. Leave it out and give {self.part}.yield, "
            f"or use {self.accepts(context)}."
        )


def grade_of(values: Values, part: str) -> Grade | None:
    return GRADES.get(values.get(f"{part}.grade") or "")


def if_stainless(part: str, default: str) -> Callable[[Values], str | None]:
    """For a field's `derived`: a rule that gives this default where the part's grade is stainless."""

    def derived(values: Values) -> str | None:
        grade = grade_of(values, part)
        return default if grade and grade.stainless else None

    return derived


def yield_of_stainless(values: Values) -> str | None:
    """The plate's yield stress if it is stainless, which stiffeners and pipes then take by default."""
    grade = grade_of(values, "plate")
    return grade.yield_text() if grade and grade.stainless else None


def yield_field(part: str, noun: str, symbol: str) -> Quantity:
    """The field of a part's yield stress, whose default follows from its grade."""

    def of_grade(values: Values) -> str | None:
        grade = grade_of(values, part)
        return grade.yield_text() if grade else yield_of_stainless(values)

    return Quantity(
        label=f"{noun} yield stress",
        help="Specified minimum, when cold; a grade sets it.",
        kind="stress",
        limits=(5, 150),
        usual=(15, 100),
        default="36 ksi",
        derived=of_grade,
        offer=("36 ksi", "235 MPa"),
        stage=part,
        symbol=symbol,
    )


def density_field(part: str, noun: str, symbol: str) -> Quantity:
    """The field of a part's density, whose default is higher for stainless steel."""
    return Quantity(
        label=f"{noun} density",
        help="Gives the steel's own weight.",
        kind="density",
        limits=(100, 700),
        usual=(450, 560),
        default="490 pcf",
        derived=if_stainless(part, "500 pcf"),
        offer=("490 pcf", "7850 kg/m³"),
        stage=part,
        symbol=symbol,
    )


def table_field(noun: str) -> Rows:
    """The field of the engineer's own table of yield stress and modulus against temperature."""
    columns = {
        "temperature": _temperature(label="", help=""),
        "yield": Quantity(
            label="",
            help="",
            kind="stress",
            limits=(1, 150),
            usual=(3, 100),
        ),
        "modulus": Quantity(
            label="",
            help="",
            kind="stress",
            limits=(2000, 40000),
            usual=(10000, 31000),
        ),
    }
    help = "Your own values in place of our curves for carbon steel and 304 stainless."
    return Rows(
        label=f"{noun} steel against temperature",
        help=help,
        columns=columns,
        optional=True,
        stage="",
    )


def _may_creep(session: Document) -> bool:
    is_hot = (session.values["temperature.operating"] or 0) > CREEP_FROM
    return is_hot or bool(session.values["temperature.creep_allowable"])


class TemperatureKeys(Section):
    """How hot the steel is, in normal running and in an excursion."""

    operating = _temperature(
        label="Operating temperature",
        help="Of the steel. It reduces yield and modulus; none takes them as given.",
        optional=True,
        symbol="T",
    )
    excursion = _temperature(
        label="Excursion temperature",
        help="For the excursion cases; none takes the operating one.",
        optional=True,
        symbol="T_x",
        when=lambda session: session.values["temperature.operating"] is not None,
    )
    creep_allowable = Quantity(
        label="Creep allowable stress",
        help="Your own long-term limit, which caps stress in operation; or none.",
        kind="stress",
        limits=(0.5, 60),
        usual=(1, 40),
        optional=True,
        symbol="S_cr",
        when=_may_creep,
    )


def _temperatures(session: Document) -> dict[str, float]:
    """The temperatures that are given, by key."""
    keys = ("temperature.operating", "temperature.excursion")
    return {key: session.values[key] for key in keys if session.values[key] is not None}


def _temperature_text(temperature: float, session: Document) -> str:
    return show(temperature, "temperature", session.context.units)


def is_stainless(session: Document, part: str) -> bool:
    """Whether a part is stainless. It follows `movement.metal`, but for stiffeners of a named grade."""
    if part == "stiffeners":
        grade = grade_of(session.values, part)
        if grade:
            return grade.stainless
    return session.values["movement.metal"] == "stainless"


def has_stainless(session: Document) -> bool:
    return any(is_stainless(session, part) for part in PARTS)


def steel_not_checked(session: Document) -> Iterator[str]:
    """A line on brittle fracture, where carbon steel is below freezing."""
    coldest = min(_temperatures(session).values(), default=BRITTLE_BELOW)
    all_stainless = all(is_stainless(session, part) for part in PARTS)
    if coldest < BRITTLE_BELOW - _SAME_TEMPERATURE and not all_stainless:
        yield (
            f"Brittle fracture. The steel is at {_temperature_text(coldest, session)}, and below "
            f"{_temperature_text(BRITTLE_BELOW, session)} its toughness matters: specify plate, "
            "shapes and weld metal that are impact tested for that temperature."
        )


def creep_undecided(session: Document) -> Iterator[str]:
    """What is undecided where the duct runs hot enough to creep, and has no allowable for that.

    Creep takes time, so a brief excursion is only warned of. A `hot_table` holds short-term values,
    and settles nothing. The allowable caps plate, stiffeners and pipes alike.
    """
    operating = session.values["temperature.operating"] or 0
    has_allowable = session.values["temperature.creep_allowable"] is not None
    if operating > CREEP_FROM + _SAME_TEMPERATURE and not has_allowable:
        yield (
            f"Creep is not checked, and {_temperature_text(operating, session)} is above "
            f"{_temperature_text(CREEP_FROM, session)}. Give temperature.creep_allowable."
        )


def steel_conflicts(session: Any) -> Iterator[Problem]:
    """The answers on steel and temperature that cannot stand together.

    `session` is a `DuctSession`, which is built from this file's keys and so cannot be named here.
    """
    yield from _keys_that_need_a_temperature(session)
    for part in PARTS:
        yield from _yield_conflicts(session, part)
        yield from _hot_table_conflicts(session, part)
    yield from _plate_grade_conflicts(session, session.plate_thicknesses)
    yield from _beyond_our_curves(session)


def _keys_that_need_a_temperature(session: Document) -> Iterator[Problem]:
    is_unreadable = any(problem.field == "temperature.operating" for problem in session.problems)
    if session.values["temperature.operating"] is not None or is_unreadable:
        return
    for key in (
        "temperature.excursion",
        "temperature.creep_allowable",
        "plate.hot_table",
        "stiffeners.hot_table",
    ):
        if session.values[key] is not None:
            yield Problem(key, "needs temperature.operating too.")


def _yield_conflicts(session: Document, part: str) -> Iterator[Problem]:
    grade = session.values[f"{part}.grade"]
    Fy = session.values[f"{part}.yield"]
    if grade and Fy and abs(Fy / GRADES[grade].yield_ - 1) > _SAME_YIELD:
        message = f"is not that of {grade}. Give the grade or the yield stress."
        yield Problem(f"{part}.yield", message)


def _hot_table_conflicts(session: Document, part: str) -> Iterator[Problem]:
    key = f"{part}.hot_table"
    if not session.values[key]:
        return
    tabulated = [temperature for temperature, _, _ in session.values[key]]
    lowest = tabulated[0] - _SAME_TEMPERATURE
    highest = tabulated[-1] + _SAME_TEMPERATURE
    if any(after <= before for before, after in pairwise(tabulated)):
        yield Problem(key, "needs its rows in order of rising temperature.")
    elif any(not lowest <= given <= highest for given in _temperatures(session).values()):
        yield Problem(key, "does not reach over the session's temperatures. Add rows.")


def _plate_grade_conflicts(session: Document, thicknesses: Sequence[float]) -> Iterator[Problem]:
    values = session.values
    grade = grade_of(values, "plate")
    if not grade:
        return
    if grade.stainless and values["movement.metal"] == "carbon":
        message = f"is carbon, but the plate is {values['plate.grade']}. Remove it."
        yield Problem("movement.metal", message)
    as_ordered = max(thicknesses, default=0) + (values["plate.corrosion_allowance"] or 0)
    if as_ordered > grade.thickest * (1 + 1e-9):
        most = show(grade.thickest, "size", session.context.units)
        message = f"has no yield stress here above {most}. Give plate.yield instead."
        yield Problem("plate.grade", message)


def _beyond_our_curves(session: Document) -> Iterator[Problem]:
    tables = [f"{part}.hot_table" for part in PARTS]
    missing = [table for table in tables if table not in session.answers]
    for key, temperature in _temperatures(session).items():
        if missing and temperature > CURVES_END + _SAME_TEMPERATURE:
            limit = _temperature_text(CURVES_END, session)
            message = f"is above {limit}, where our curves end. Give {' and '.join(missing)}."
            yield Problem(key, message)


def steel_warnings(session: Document) -> Iterator[Problem]:
    """The answers on steel and temperature that are allowed, but that the engineer should know of."""
    yield from _creep_warnings(session)
    for part in PARTS:
        key = f"{part}.grade"
        if session.values[key] and spelt_plainly(session.answers[key]) in WEAKEST:
            yield Problem(key, f"names no grade, so the weakest is taken: {session.values[key]}.")
    if _temperatures(session):
        yield from _mixed_metal_warnings(session)

    operating = session.values["temperature.operating"]
    excursion = session.values["temperature.excursion"]
    if operating is not None and excursion is not None and excursion < operating:
        yield Problem("temperature.excursion", "is below the operating temperature.")


def _creep_warnings(session: Document) -> Iterator[Problem]:
    """One warning, at the first of the temperatures that is hot enough for creep."""
    if session.values["temperature.creep_allowable"]:
        remedy = "only your creep allowable caps stress"
    else:
        remedy = "temperature.creep_allowable can cap stress"
    for key, temperature in _temperatures(session).items():
        if temperature > CREEP_FROM + _SAME_TEMPERATURE:
            limit = _temperature_text(CREEP_FROM, session)
            yield Problem(key, f"is above {limit}, and creep is not checked; {remedy}.")
            return


def _mixed_metal_warnings(session: Document) -> Iterator[Problem]:
    plate_is_stainless = is_stainless(session, "plate")
    if plate_is_stainless != is_stainless(session, "stiffeners"):
        yield Problem(
            "stiffeners.grade",
            "grows less or more than the plate when hot, and the stress from that is not checked.",
        )
    grade = session.values["plate.grade"]
    grade_is_carbon = grade and not GRADES[grade].stainless
    if grade_is_carbon and plate_is_stainless and not session.values["plate.hot_table"]:
        yield Problem(
            "plate.grade",
            f"{grade} is not stainless, but movement.metal is, so the plate is checked as 304.",
        )
