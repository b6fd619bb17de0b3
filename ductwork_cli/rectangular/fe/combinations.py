"""Choosing one of the ring's load combinations."""

from ductwork_cli.checks.check import governing
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.fe.combination_names import name_among
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.member_rules import WEB_STIFFENER_CHECKS


def ring_combinations(result: Result) -> dict[str, Cases]:
    """Each on its own, by name."""
    return {
        combination.name: cases.only(row)
        for cases in result.basis.cases.rings
        if not cases.vibrating
        for row, combination in enumerate(cases.combinations)
    }


def governing_case(result: Result) -> Cases:
    """A web stiffener's area and stiffness are passed over: they answer to the girder's shear."""
    checks = [c for c in result.checks if c.chapter == "stiffeners" and c.by_combination]
    bent = [check for check in checks if check.id not in WEB_STIFFENER_CHECKS]
    cases: Cases = governing(bent).governing_case()
    return cases


def choose(result: Result, text: str | None) -> Cases:
    known = ring_combinations(result)
    return governing_case(result) if text is None else known[name_among(list(known), text)]
