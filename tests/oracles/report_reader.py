"""Reads an HTML report as a checker would, who has nothing else."""

import html
import re

from ductwork_cli.report.package.content import package_of
from ductwork_cli.report.package.html import to_html

FUNCTIONS = "min|max|exp|sin|cos|tan|sinh|tanh|asin|log10|abs|sqrt"
# Its groups are the letters, any prime, and any subscript.
SYMBOL = (
    r"(?:<msub>)?(?:<msup>(?=<mi>[^<]*</mi><mo>′))?<mi>([^<]*)</mi>"
    r"(<mo>′</mo></msup>)?(?:<mtext>([^<&]*)</mtext></msub>)?"
)
LONE_SYMBOL = rf"\s*(</?math>|\s)*{SYMBOL}(</?math>|\s)*"
INPUT_LINE = r'<tr id="n(\d+)">(.*?)</tr>'
# Its groups are the number, the note, the mathematics and the citations.
WORKED_LINE = (
    r'id="n(\d+)"><b>\d+</b><small>([^<]*)</small><div><span>(.*?)</span> <cite>(.*?)</cite>'
)


def page(view, full=False):
    return to_html(package_of(view, full)).decode()


def symbols(markup):
    """The symbols in some MathML, spelt as a citation spells them."""
    without_functions = re.sub(f"<mi>({FUNCTIONS})</mi>", "", markup)
    return {
        letters + ("′" if prime else "") + subscript
        for letters, prime, subscript in re.findall(SYMBOL, without_functions)
    }


def _defined_by_input(row):
    """The symbols of a row of the inputs, in which t1–4 stands for t1, t2, t3 and t4."""
    defined = set()
    for name in symbols(row):
        series = re.fullmatch(r"(.*)1–(\d+)", name)
        if series:
            stem, count = series.groups()
            defined |= {f"{stem}{n + 1}" for n in range(int(count))}
        else:
            defined.add(name)
    return defined


def _defined_by_step(mathematics, cites_lines):
    """The symbols before the first = of each value on a line, or all those of "d1 = d3 = 6 in"."""
    defined = set()
    for value in mathematics.split('<mo form="infix">;</mo>'):
        first, *rest = value.split('<mo form="infix">=</mo>')
        between = rest[:-1]
        is_shared_value = between and all(re.fullmatch(LONE_SYMBOL, part) for part in between)
        defined |= symbols(value if is_shared_value and not cites_lines else first)
    return defined


def _citation_faults(citations, needed, defined_on):
    """What is wrong with the citations of a line that uses the `needed` symbols."""
    faults = []
    model = re.match(r"as\s\[(\d+)\](, with )?", citations)
    if model:
        if model[1] not in defined_on:
            faults.append("formula")
        citations = citations[model.end() :]
    cited = set()
    for names, line in re.findall(r"\s*(.*?)\s\[(\d+)\]", citations):
        for name in names.split(", "):
            if name in cited:
                faults.append(f"two of {name}")
            if name not in defined_on.get(line, ()):
                faults.append(name)
            cited.add(name)
    return faults + sorted(needed - cited)


def undefined(text):
    """From the printed page alone: each symbol that cites no earlier line which defines it.

    A fault is given as the number of its line, with the symbol or a word for what is missing.
    """
    defined_on = {number: _defined_by_input(row) for number, row in re.findall(INPUT_LINE, text)}
    faults = []
    for number, note, mathematics, markup in re.findall(WORKED_LINE, text):
        citations, _, also = html.unescape(re.sub("<[^>]*>", "", markup)).partition("; also ")
        defined = set(also.split(", ")) if also else set()
        if note != "since":  # a test defines nothing
            defined |= _defined_by_step(mathematics, cites_lines=bool(citations))
        needed = symbols(mathematics) - defined
        faults += [(number, fault) for fault in _citation_faults(citations, needed, defined_on)]
        cites_a_symbol = re.sub(r"^as\s\[\d+\]", "", citations)
        if not note and not cites_a_symbol and "ratio" not in defined:
            faults.append((number, "unexplained"))
        defined_on[number] = defined
    assert list(defined_on) == [str(n + 1) for n in range(len(defined_on))]
    assert len(defined_on) > 40
    return faults
