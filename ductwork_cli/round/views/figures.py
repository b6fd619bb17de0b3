"""A round duct's tables and drawings for the report, with enough of the solution for a checker."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ductwork_cli.checks.check import Check
from ductwork_cli.common.schema.ring_kinds import RingKind
from ductwork_cli.common.views.sources import shared_sources
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.report.shape_tables import property_table
from ductwork_cli.report.table import Cell, Number, Table, four_figures, labelled
from ductwork_cli.report.view import DEFAULT, SECOND_HAND, Derivation, Figure, Figures, Source
from ductwork_cli.round.design import notes
from ductwork_cli.round.design.design import RoundResult
from ductwork_cli.round.rules.fourier import EVEN_ANGLES
from ductwork_cli.round.rules.lone_ring import moment_per_flow
from ductwork_cli.round.rules.patterns import STEADY
from ductwork_cli.round.rules.peaks import combined
from ductwork_cli.round.rules.sections import MARKS
from ductwork_cli.round.rules.sharing import ALLOWANCE, SHARED_HARMONICS
from ductwork_cli.round.rules.wind_checks import WIND_MARGIN
from ductwork_cli.round.schema import RINGS
from ductwork_cli.session.kinds import show

from . import tables
from .drawings import drawing_set

_HARMONICS_SHOWN = 6
_ANGLES_SHOWN = range(0, EVEN_ANGLES, EVEN_ANGLES // 12)  # every 30°
_NOISE = 1e-4  # of the largest value in a column: anything smaller is shown as 0
_NEGLIGIBLE_TERM = 1e-3  # of the support ring's largest harmonic: a smaller one gets no row
_METHOD = (
    "Each load is split into harmonics cos nθ and sin nθ round the duct, with θ clockwise from the "
    "crown. A lone ring, held by the shell's shear flow, has the moment M(n). For n from "
    f"{SHARED_HARMONICS[0]} to {SHARED_HARMONICS[-1]} the shell's shear flow q in each bay is then "
    "found by least work; it changes a ring's moment by "
    "a Δq, where a = r (R + k (R − r)) / nk, k = n² − 1 and Δq is the change of flow at the ring. "
    "Within a bay, Donnell's equations add the stress from the bay's own load."
)


class _SolutionColumn(NamedTuple):
    """A column of a table of the harmonic solution, with a value for each angle or harmonic."""

    title: str
    values: np.ndarray
    kind: str

    def header(self, units: str) -> str:
        return labelled(self.title, self.kind, units)

    def cell(self, value: float, units: str) -> Number:
        """One of the column's values, without the noise of rounding."""
        is_noise = abs(value) <= _NOISE * np.abs(self.values).max()
        return four_figures(0.0 if is_noise else value, self.kind, units)


def _check(result: RoundResult, chapter: str, check_id: str) -> Check:
    return next(
        check for check in result.checks if check.chapter == chapter and check.id == check_id
    )


def stress_table(result: RoundResult) -> Table:
    """Each bay's peak stresses, in the combination that governs the shell's buckling."""
    units = result.units
    check = _check(result, "shell", "buckling")
    peaks = result.model.solution(check.governing_case()).peaks
    by_bay = zip(peaks.compression[0], peaks.tension[0], peaks.shear[0], strict=True)
    rows: list[list[Cell]] = []
    for bay, stresses in enumerate(by_bay, start=1):
        rows.append([Number(bay), *(four_figures(stress, "stress", units) for stress in stresses)])
    headers = [labelled(name, "stress", units) for name in ("Compression", "Tension", "Shear")]
    note = (
        f"Under “{check.combination}”, from a support to the middle. Each is beam theory plus "
        f"{ALLOWANCE} times what the harmonics add, without force along the duct."
    )
    return Table("Peak stresses in each bay", ["Bay", *headers], rows, note)


def force_table(result: RoundResult, kind: RingKind) -> Table:
    """The forces round the most stressed ring of this kind, in the combination that governs it."""
    units = result.units
    span = result.model.span
    check = _check(result, kind, "strength")
    solution = result.model.solution(check.governing_case())
    peak = solution.peaks.rings[kind]
    ring_number = int(peak.number[0, 0])
    by_pattern = span.fields(float(solution.thrust_over_E[0])).rings[:, :, ring_number]
    steady, either_way = combined(solution.amounts, by_pattern)  # by [combination, force, angle]

    M, N, V = steady[0]
    columns = [
        _SolutionColumn("M", M, "moment"),
        _SolutionColumn("N", N, "force"),
        _SolutionColumn("V", V, "force"),
    ]
    note = (
        f"Under “{check.combination}”, before the allowance of {ALLOWANCE} and without the gas's "
        "thrust. M is positive with the inner face in tension, and N in compression."
    )
    if either_way.any():
        reversible_M, reversible_N, _ = either_way[0]
        columns.append(_SolutionColumn("±M", reversible_M, "moment"))
        columns.append(_SolutionColumn("±N", reversible_N, "force"))
        note += (
            " The last two columns are from friction and from forces along the duct, which act "
            "either way."
        )

    peak_index = int(np.abs(span.theta - peak.angle[0, 0]).argmin())
    rows: list[list[Cell]] = []
    for index in sorted({*_ANGLES_SHOWN, peak_index}, key=lambda index: span.theta[index]):
        place = f"{np.degrees(span.theta[index]):.0f}°"
        if index == peak_index:
            place += ", governs"
        rows.append([place, *(column.cell(column.values[index], units) for column in columns)])

    headers = ["From the crown", *(column.header(units) for column in columns)]
    ring = f"ring {ring_number}, counted from a support" if ring_number else "a support ring"
    return Table(f"Forces round {ring}", headers, rows, note)


def _coefficient(amplitude: complex, wave: str) -> float:
    """The coefficient of "cos" nθ or of "sin" nθ in the real part of `amplitude` × exp(inθ)."""
    return amplitude.real if wave == "cos" else -amplitude.imag


def harmonic_table(result: RoundResult) -> Table:
    """The first harmonics of the support ring's moment, before and after the load is shared."""
    units = result.units
    span = result.model.span
    check = _check(result, RingKind.BEARING, "strength")
    solution = result.model.solution(check.governing_case())
    amounts = solution.amounts[0, STEADY]
    amplitudes = span.fields(float(solution.thrust_over_E[0])).amplitudes

    lone_support_moment = amounts @ amplitudes.lone_support_moment[STEADY]
    flow = amounts @ amplitudes.first_flow[STEADY]
    a = moment_per_flow(span.shell.r, span.support.radius, SHARED_HARMONICS)
    support_moment = lone_support_moment + a * flow
    columns = [
        _SolutionColumn("Lone ring", amounts @ amplitudes.lone_ring_moment[STEADY], "moment"),
        _SolutionColumn("Lone support ring", lone_support_moment, "moment"),
        _SolutionColumn("Flow in bay 1", flow, "force per length"),
        _SolutionColumn("Support ring", support_moment, "moment"),
    ]

    negligible = _NEGLIGIBLE_TERM * np.abs(support_moment).max()
    rows: list[list[Cell]] = []
    for index, n in enumerate(SHARED_HARMONICS[:_HARMONICS_SHOWN]):
        for wave in ("cos", "sin"):
            if abs(_coefficient(support_moment[index], wave)) > negligible:
                row: list[Cell] = [f"{wave} {n}θ"]
                for column in columns:
                    row.append(column.cell(_coefficient(column.values[index], wave), units))
                rows.append(row)

    # Adding zero turns −0.0 into 0.0.
    right_x, right_y, left_x, left_y = (
        show(round(float(force), 6) + 0.0, "force", units)
        for force in amounts @ span.reactions()[STEADY]
    )
    note = (
        f"Under “{check.combination}”, without what acts either way. The last column is the third "
        "plus a times the flow. To the right and upward, the right bearing gives "
        f"{right_x} and {right_y}, and the left {left_x} and {left_y}."
    )
    headers = ["Term", *(column.header(units) for column in columns)]
    return Table("The first harmonics of the moment", headers, rows, note)


def _ring_figures(result: RoundResult, kind: RingKind) -> Iterator[Figure]:
    shape = result.model.shapes[kind]
    names = ("area", "d", "bf", "tf", "tw", "y", "Ix")
    yield property_table("", {MARKS[kind]: shape}, names, result.units)
    yield force_table(result, kind)
    if kind == RingKind.BEARING:
        yield harmonic_table(result)


def _sources(result: RoundResult) -> Iterator[Source]:
    for remark in result.remarks:
        if remark.startswith(notes.NOT_CODE_VALUES):
            yield Source(DEFAULT, remark)
    yield Source(
        "Program's method",
        f"The sharing of load between rings, its allowance of {ALLOWANCE}, the rule for a ring's "
        "strength, and the span's frequency. No code gives them.",
    )
    yield Source(SECOND_HAND, notes.SECOND_HAND)
    if result.model.loads.wind:
        yield Source(
            SECOND_HAND,
            f"The ovalling coefficient, and the margin of {WIND_MARGIN} on the mean wind "
            "(EN 13084-1).",
        )
    yield from shared_sources(result.session)


def figures(result: RoundResult) -> Figures:
    """All that the report shows of a round duct, beside its checks and their working."""
    drawings = drawing_set(result)
    sections = Derivation("The rings' sections", result.model.traced.section_steps)
    by_chapter: dict[str, list[Figure]] = {"shell": [_METHOD, sections, stress_table(result)]}
    for kind in RINGS:
        by_chapter[kind.value] = list(_ring_figures(result, kind))
    closing: dict[str, list[Figure]] = {
        "Loads for others": [*tables.support_tables(result), tables.thrust_table(result)],
        "Materials": [tables.material_table(result)],
    }
    plate = show(value_of(result.model.t), "size", result.units)
    summary = (
        f"The shell is {tables.ordered_thickness(result)} as ordered, and is checked as {plate}."
    )
    return Figures(
        summary, drawings, by_chapter, closing, sketch=drawings[0], sources=list(_sources(result))
    )
