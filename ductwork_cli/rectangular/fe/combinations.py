"""Choosing one of the ring's load combinations to export."""

from ductwork_cli.checks.check import governing
from ductwork_cli.common.loads.cases import Cases
from ductwork_cli.fe.combination_names import name_among
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.rules.member_rules import WEB_STIFFENER_CHECKS


def ring_combinations(result: Result) -> dict[str, Cases]:
    """Each combination that loads the rings, on its own, by name."""
    by_name = {}
    for cases in result.basis.cases.rings:
        if cases.vibrating:
            continue
        for row, combination in enumerate(cases.combinations):
            by_name[combination.name] = cases.only(row)
    return by_name


def governing_case(result: Result) -> Cases:
    """The combination of the intermediate stiffeners' largest ratio.

    A web stiffener's area and stiffness are passed over. They answer to the girder's shear, which
    the model leaves out.
    """
    loaded = [c for c in result.checks if c.chapter == "stiffeners" and c.by_combination]
    in_bending = [check for check in loaded if check.id not in WEB_STIFFENER_CHECKS]
    cases: Cases = governing(in_bending).governing_case()
    return cases


def choose(result: Result, text: str | None) -> Cases:
    """The combination that the user's text stands for, or with no text the governing one."""
    if text is None:
        return governing_case(result)
    by_name = ring_combinations(result)
    return by_name[name_among(list(by_name), text)]
