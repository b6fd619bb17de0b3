"""What in the loads and steel of any duct is known at second hand."""

from __future__ import annotations

from collections.abc import Iterator

from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.report.view import SECOND_HAND, Source

NOT_CONFIRMED = "Not confirmed"


def shared_sources(session: DuctSession) -> Iterator[Source]:
    """The data behind this duct's loads and steel that were not read in their own standards."""
    values = session.values
    by_current_codes = values["basis"].startswith("aisc-2022")
    if by_current_codes:
        yield Source(
            SECOND_HAND,
            "The ASCE 7-22 formulas and combinations, and the seismic factors CAR and Rpo, come from "
            "published articles and programs, not from the standard. Check them against a copy.",
        )
    if session.temperature.operating is not None or session.temperature.excursion is not None:
        yield Source(
            SECOND_HAND,
            "The built-in curves of strength and modulus when hot (NIST TN 1907; ASME II-D for "
            "stainless steel), and the table of thermal growth.",
        )
    if values["plate.grade"] or values["stiffeners.grade"]:
        yield Source(NOT_CONFIRMED, "The least strengths of the named grades of steel.")
    if values.get("loads.ice"):
        yield Source(
            NOT_CONFIRMED,
            "The combinations with ice, which follow ASCE 7-16. "
            "Half the design wind on ice is the program's own.",
        )
    if not by_current_codes:
        yield Source(
            SECOND_HAND, "The 1978 AISC Specification and ANSI A58.1, as Rader gives them."
        )
