"""Reads a report as a checker would, who has nothing else."""

import html
import re

from ductwork_cli.report.package.content import package_of
from ductwork_cli.report.package.html import to_html

FUNCTIONS = "min|max|exp|sin|cos|tan|sinh|tanh|asin|log10|abs|sqrt"


SYMBOL = r"(?:<msub>)?(?:<msup>(?=<mi>[^<]*</mi><mo>′))?<mi>([^<]*)</mi>(<mo>′</mo></msup>)?(?:<mtext>([^<&]*)</mtext></msub>)?"


def page(view, full=False):
    return to_html(package_of(view, full)).decode()


def symbols(markup):
    found = re.findall(SYMBOL, re.sub(f"<mi>({FUNCTIONS})</mi>", "", markup))
    return {base + "′" * bool(prime) + below for base, prime, below in found}


def undefined(text):
    """From the printed page alone: the symbols that cite no earlier line which defines them."""
    defines, faults = {}, []
    for number, row in re.findall(r'<tr id="n(\d+)">(.*?)</tr>', text):
        defines[number] = set()
        for name in symbols(row):
            run = re.fullmatch(r"(.*)1–(\d+)", name)
            defines[number] |= {f"{run[1]}{n + 1}" for n in range(int(run[2]))} if run else {name}
    lines = (
        r'id="n(\d+)"><b>\d+</b><small>([^<]*)</small><div><span>(.*?)</span> <cite>(.*?)</cite>'
    )
    for number, note, maths, cite in re.findall(lines, text):
        cite, _, also = html.unescape(re.sub("<[^>]*>", "", cite)).partition("; also ")
        own = set(filter(None, also.split(", ")))
        for value in [] if note == "since" else maths.split('<mo form="infix">;</mo>'):
            first, *rest = value.split('<mo form="infix">=</mo>')
            alike = rest and all(
                re.fullmatch(rf"\s*(</?math>|\s)*{SYMBOL}(</?math>|\s)*", x) for x in rest[:-1]
            )
            own |= symbols(value if alike and not cite and len(rest) > 1 else first)
        if model := re.match(r"as\s\[(\d+)\](, with )?", cite):
            faults += [(number, "formula")] * (model[1] not in defines)
            cite = cite[model.end() :]
        cited = {
            name: line
            for names, line in re.findall(r"\s*(.*?)\s\[(\d+)\]", cite)
            for name in names.split(", ")
        }
        names = [
            x for some, _ in re.findall(r"\s*(.*?)\s\[(\d+)\]", cite) for x in some.split(", ")
        ]
        faults += [(number, f"two of {x}") for x in cited if names.count(x) > 1]
        faults += [(number, name) for name in symbols(maths) - own - cited.keys()]
        faults += [(number, x) for x, line in cited.items() if x not in defines.get(line, ())]
        faults += [(number, "unexplained")] * (not note and not cite and "ratio" not in own)
        defines[number] = own
    assert list(defines) == [str(n + 1) for n in range(len(defines))] and len(defines) > 40
    return faults
