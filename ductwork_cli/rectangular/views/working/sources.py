"""What in a duct's calculation is the program's own, and what is known at second hand."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.codes.aisc360_22.f_flexure import PLATE_SHAPE_FACTOR
from ductwork_cli.common.views.sources import NOT_CONFIRMED, shared_sources
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.checks.pipe_checks import SQUARING_ALLOWANCE
from ductwork_cli.report.view import DEFAULT, Source

_METHOD = "Program's method"
_NOT_CODE_VALUES = "Inputs that are not code values"


def sources(result: Result) -> Iterator[Source]:
    """The rows under "Basis of design" that bear on this duct."""
    session = result.session
    by_2022_codes = session.values["basis"].startswith("aisc-2022")
    for remark in result.remarks:
        if remark.startswith(_NOT_CODE_VALUES):
            yield Source(DEFAULT, remark)
    if any("diagonal" in pipes for pipes in result.pipes.values()):
        text = f"The {SQUARING_ALLOWANCE:.0%} of gravity load that a diagonal takes to keep a ring square."
        yield Source(_METHOD, text)
    if by_2022_codes:
        yield Source(
            _METHOD,
            f"The limit of {PLATE_SHAPE_FACTOR} times yield on plate bending, and the combination of "
            "gas pressure with the least dead load.",
        )
    if not session.is_simple_span:
        yield Source(
            _METHOD,
            "The two stiffnesses of the continuous beam, and the circular interaction of shear "
            "with bending.",
        )
    if by_2022_codes or session.values["plate.ends"] == "free":
        yield Source(
            _METHOD,
            "The allowances on interior panels, and the model of a duct with free ends, are fitted "
            "to shell finite-element models. No code or publication gives them.",
        )
    if session.loads.ash_density and result.basis.site.seismic_coefficient():
        yield Source(NOT_CONFIRMED, "The pressure of shaken ash on a side, after Wood (1973).")
    yield from shared_sources(session)
