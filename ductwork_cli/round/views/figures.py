"""A round duct's tables and drawings for the report, with enough of the solution for a checker."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ductwork_cli.checks.check import Check
from ductwork_cli.common.views.sources import shared_sources
from ductwork_cli.mechanics.terms import value_of
from ductwork_cli.report.shape_tables import property_table
from ductwork_cli.report.table import Cell, Number, Table, four_figures, labelled
from ductwork_cli.report.view import DEFAULT, SECOND_HAND, Derivation, Figure, Figures, Source
from ductwork_cli.round.design import notes
from ductwork_cli.round.design.design import RoundResult
from ductwork_cli.round.rules.lone_ring import flow_lever
from ductwork_cli.round.rules.patterns import STEADY
from ductwork_cli.round.rules.peaks import combined
from ductwork_cli.round.rules.sections import MARKS
from ductwork_cli.round.rules.sharing import ALLOWANCE, SHARED
from ductwork_cli.round.schema import RINGS
from ductwork_cli.session.kinds import show

from . import tables
from .drawings import drawing_set

_HARMONICS_SHOWN = 6
_METHOD = (
    "Each load is split into harmonics cos nθ and sin nθ round the duct, with θ clockwise from the "
    "crown. A lone ring, held by the shell's shear flow, has the moment M(n). For n from 2 to 24 the "
    "shell's shear flow q in each bay is then found by least work; it changes a ring's moment by "
    "a Δq, where a = r (R + k (R − r)) / nk, k = n² − 1 and Δq is the change of flow at the ring. "
    "Within a bay, Donnell's equations add the stress from the bay's own load."
)


def _check(result: RoundResult, stage: str, name: str) -> Check:
    return next(c for c in result.checks if c.chapter == stage and c.id == name)


def _shown(value: float, kind: str, units: str, scale: float) -> Number:
    """Without the noise of rounding."""
    return four_figures(value if abs(value) > 1e-4 * scale else 0.0, kind, units)


def stress_table(result: RoundResult) -> Table:
    check, units = _check(result, "shell", "buckling"), result.units
    peaks = result.model.solution(check.governing_case()).peaks
    rows: list[list[Cell]] = [
        [Number(n + 1), *(four_figures(x[0, n], "stress", units) for x in peaks[:3])]
        for n in range(peaks.shear.shape[1])
    ]
    headers = [labelled(name, "stress", units) for name in ("Compression", "Tension", "Shear")]
    note = (
        f"Under “{check.combination}”, from a support to the middle. Each is beam theory plus "
        f"{ALLOWANCE} times what the harmonics add, without force along the duct."
    )
    return Table("Peak stresses in each bay", ["Bay", *headers], rows, note)


def force_table(result: RoundResult, stage: str) -> Table:
    check, model, units = _check(result, stage, "strength"), result.model, result.units
    amounts, squeeze, peaks = model.solution(check.governing_case())
    number = int(peaks.rings[stage].number[0, 0])
    field = model.span.fields(float(squeeze[0])).rings[:, :, number]
    (steady,), (either,) = combined(amounts, field)
    peak = int(np.abs(model.span.theta - peaks.rings[stage].angle[0, 0]).argmin())
    places = sorted({*range(0, 120, 10), peak}, key=lambda n: model.span.theta[n])
    columns = [*zip("MNV", steady, ("moment", "force", "force"), strict=True)]
    if rubbed := bool(either.any()):
        columns += zip(("±M", "±N"), either, ("moment", "force"), strict=False)
    rows: list[list[Cell]] = [
        [
            f"{np.degrees(model.span.theta[n]):.0f}°" + ", governs" * (n == peak),
            *(_shown(x[n], kind, units, np.abs(x).max()) for _, x, kind in columns),
        ]
        for n in places
    ]
    note = (
        f"Under “{check.combination}”, before the allowance of {ALLOWANCE} and without the gas's "
        "thrust. M is positive with the inner face in tension, and N in compression."
        + " The last two columns are from friction and from forces along the duct, which act either way."
        * rubbed
    )
    headers = ["From the crown", *(labelled(name, kind, units) for name, _, kind in columns)]
    which = f"ring {number}, counted from a support" if number else "a support ring"
    return Table(f"Forces round {which}", headers, rows, note)


def harmonic_table(result: RoundResult) -> Table:
    check, model, units = _check(result, "bearing", "strength"), result.model, result.units
    amounts, squeeze, _ = model.solution(check.governing_case())
    alone, ring, flow = np.tensordot(amounts[0, STEADY], model.span.fields(float(squeeze[0])).shared[STEADY], 1)  # fmt: skip
    lever = flow_lever(model.span.tube.r, model.span.support.radius, SHARED)
    columns = (
        ("Lone ring", ring, "moment"), ("Lone support ring", alone, "moment"),
        ("Flow in bay 1", flow, "force per length"), ("Support ring", alone + lever * flow, "moment"),
    )  # fmt: skip
    rows: list[list[Cell]] = [
        [f"{name} {n}θ", *(_shown(part(x[i]), kind, units, np.abs(x).max()) for _, x, kind in columns)]
        for i, n in enumerate(SHARED[:_HARMONICS_SHOWN])
        for name, part in (("cos", np.real), ("sin", lambda x: -np.imag(x)))
        if abs(part(columns[3][1][i])) > 1e-3 * np.abs(columns[3][1]).max()
    ]  # fmt: skip
    reactions = amounts[0, STEADY] @ model.span.reactions()[STEADY]
    forces = [show(round(float(x), 6) + 0.0, "force", units) for x in reactions]
    note = (
        f"Under “{check.combination}”, without what acts either way. The last column is the third plus a times "
        "the flow. To the right and upward, the right bearing gives {} and {}, and the left {} and {}."
    ).format(*forces)
    headers = ["Term", *(labelled(name, kind, units) for name, _, kind in columns)]
    return Table("The first harmonics of the moment", headers, rows, note)


def _ring_figures(result: RoundResult, stage: str) -> Iterator[Figure]:
    shape = result.model.shapes[stage]
    names = ("area", "d", "bf", "tf", "tw", "y", "Ix")
    yield property_table("", {MARKS[stage]: shape}, names, result.units)
    yield force_table(result, stage)
    if stage == "bearing":
        yield harmonic_table(result)


def _sources(result: RoundResult) -> Iterator[Source]:
    yield from (Source(DEFAULT, x) for x in result.remarks if x.startswith(notes.NOT_CODE_VALUES))
    yield Source(
        "Program's method",
        f"The sharing of load between rings, its allowance of {ALLOWANCE}, the rule for a ring's "
        "strength, and the span's frequency. No code gives them.",
    )
    yield Source(SECOND_HAND, notes.SECOND_HAND)
    if result.model.loads.wind:
        yield Source(SECOND_HAND, "The ovalling coefficient, and the margin of 1.25 on the mean wind (EN 13084-1).")  # fmt: skip
    yield from shared_sources(result.session)


def figures(result: RoundResult) -> Figures:
    drawings, traced = drawing_set(result), result.model.traced
    sections = [x for one in traced.sections.values() for x in (one.inertia, one.radius)]
    by_stage: dict[str, list[Figure]] = {
        "shell": [_METHOD, Derivation("The rings' sections", sections), stress_table(result)],
        **{stage: list(_ring_figures(result, stage)) for stage in RINGS},
    }
    closing: dict[str, list[Figure]] = {
        "Loads for others": [*tables.support_tables(result), tables.thrust_table(result)],
        "Materials": [tables.material_table(result)],
    }
    plate = show(value_of(result.model.t), "size", result.units)
    summary = f"The shell is {tables.ordered(result)} as ordered, and is checked as {plate}."
    return Figures(summary, drawings, by_stage, closing, drawings[0], list(_sources(result)))
