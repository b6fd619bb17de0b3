"""Reworks every printed line of a report."""

import numpy as np
from pytest import approx

from ductwork_cli.common.structures import view_of
from ductwork_cli.report.package.blocks import Working
from ductwork_cli.report.package.content import package_of
from ductwork_cli.report.package.html import to_html
from ductwork_cli.report.package.pdf import typst_source
from tests.oracles import printed_math


def assert_the_working_is_right(result, at_least=150):
    """Each line of the full report adds up, and each check's working ends in that check's ratio.

    More than `at_least` lines must have numbers to verify, in the HTML and in the PDF alike.
    """
    package = package_of(view_of(result), full=True)
    html_lines = printed_math.html_lines(to_html(package).decode())
    pdf_lines = printed_math.typst_lines(typst_source(package, "a4"))
    assert sum(map(printed_math.verify, html_lines)) > at_least
    assert sum(map(printed_math.verify, pdf_lines)) > at_least
    for check in result.checks:
        with np.errstate(all="ignore"):
            assert float(check.trace().ratio()) == approx(check.ratio, rel=1e-6, abs=1e-12), check
    for block in package.blocks:
        if isinstance(block, Working) and block.check and 0 < block.check.ratio < float("inf"):
            printed_ratio = block.steps[-1].parts[-1].text
            assert float(printed_ratio) == approx(block.check.ratio, rel=1e-3)
