"""Rings with struts, solved."""

from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis

LARGE = "large-duct-with-struts"


UNEVEN = {"top": "W12X14", "right": "W12X26", "bottom": "W12X35", "left": "W12X19"}


def solved(duct, stage, words):
    cases, row = next(
        (cases, row)
        for cases in duct.basis.cases.rings
        for row, c in enumerate(cases.combinations)
        if c.name == words
    )
    return RingAnalysis(duct.basis, duct.ring(stage), cases.only(row))
