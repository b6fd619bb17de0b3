"""A checker's calculator: reads the working out of a report and evaluates it.

It shares no code with the product. Each line becomes Python source, in which a symbol is the word
SYMBOL and "50 ksi" is `((50)*q('ksi'))`. That is evaluated twice: with `q` giving 1, as a
calculator would have it, and with `q` giving the unit's size in SI.
"""

import math
import re
from xml.etree import ElementTree

INCH = 0.0254
FOOT = 12 * INCH
POUND = 4.4482216152605
# In newtons, metres and seconds.
SIZES = {
    "in": INCH,
    "ft": FOOT,
    "mi": 63360 * INCH,
    "mm": 1e-3,
    "m": 1,
    "km": 1e3,
    "s": 1,
    "lb": POUND,
    "kip": 1e3 * POUND,
    "N": 1,
    "kN": 1e3,
    "kg": 9.80665,
    "Pa": 1,
    "kPa": 1e3,
    "MPa": 1e6,
    "psi": POUND / INCH**2,
    "ksi": 1e3 * POUND / INCH**2,
    "psf": POUND / FOOT**2,
    "inwg": 5.2 * POUND / FOOT**2,
    "pcf": POUND / FOOT**3,
    "mph": 0.44704,
    "deg": 1,
    "Hz": 1,
    "rpm": 1 / 60,
    "°F": 1,
    "°C": 1,
}
DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
SIGNS = {"−": "-", "×": "*", "≤": "<=", "≥": ">="}
NAMES = {name: getattr(math, name) for name in dir(math)} | {"min": min, "max": max, "abs": abs}
# Typst's own functions.
NAMES |= {"frac": lambda a, b: a / b, "lr": lambda a: a, "attach": lambda a, tr: a**tr}
MATHML_STRUCTURES = {"mfrac": "(({})/({}))", "msup": "(({})**({}))", "msqrt": "sqrt({})"}
TYPST_SYMBOL = r"""(italic\("[^"]+"\)|(?<= )[^\W\d])'*(_"[^"]+")?(?= )"""
TYPST_NUMBER = r'"([^" ]+) ?([^"]*)"'
EQUALS_SIGN = r"(?<![<>]|r)=(?!=)"  # and not that of <=, >= or tr=


def size(unit):
    """The size in SI of a unit such as "kip·in²" or "lb/ft"."""
    above, _, below = unit.partition("/")
    result = 1.0
    for sign, names in ((1, above), (-1, below)):
        for name in filter(None, names.split("·")):
            base, power = re.fullmatch(r"(\D+?)(-?\d*)", name.translate(DIGITS)).groups()
            result *= SIZES[base] ** (sign * int(power or 1))
    return result


def number(text, unit=""):
    text = text.replace("−", "-").replace("∞", "inf").replace("π", "pi")
    return f"(({text})*q({unit!r}))"


def _from_mathml(node):
    children = list(node)
    if node.tag == "mo" or (node.tag == "mi" and node.text in NAMES):
        return SIGNS.get(node.text, node.text)
    is_primed = node.tag == "msup" and children[0].tag == "mi"
    if node.tag in ("mi", "msub") or is_primed:
        return " SYMBOL "
    if node.tag in MATHML_STRUCTURES:
        return MATHML_STRUCTURES[node.tag].format(*map(_from_mathml, children))
    if children and children[0].text == "|":
        return f"abs({_row(children[1:-1])})"
    return _row(children)


def _row(nodes):
    """MathML elements in a row. A number's unit is the text element that follows it."""
    parts = []
    for node, following in zip(nodes, [*nodes[1:], None], strict=True):
        if node.tag == "mn":
            has_unit = following is not None and following.tag == "mtext"
            parts.append(number(node.text, following.text.strip() if has_unit else ""))
        elif node.tag != "mtext":
            parts.append(_from_mathml(node))
    return " ".join(parts)


def html_lines(text):
    """Each line of working in an HTML report, as Python source."""
    for span in re.findall(r"</small><div>(<span>.*?</span>) <cite>", text):
        yield " ".join(_row(list(piece)) for piece in ElementTree.fromstring(span))


def typst_lines(source):
    """Each line of working in the source of a PDF, as Python source."""
    for line in re.findall(r"(?m)^\[(\$display.*\$) #cited.*\],?$", source):
        line = " ".join(re.findall(r"\$display\((.*?)\)\$", line))
        line = re.sub(r"\bby\b", " × ", line)
        line = re.sub(TYPST_SYMBOL, " SYMBOL ", line)
        line = re.sub(r'op\("(\w+)"\)', r"\1", line)
        line = re.sub(TYPST_NUMBER, lambda match: number(*match.groups()), line.replace("\\", ""))
        line = line.replace("tr:", "tr=").replace("lr(", "(")
        yield line.translate(str.maketrans(SIGNS))


def calculate(code, with_units):
    """The value of some source: in SI, or with its units ignored. Degrees are always converted."""

    def q(unit):
        if unit == "deg":
            return math.pi / 180
        return size(unit) if with_units else 1

    return eval(code.strip(), {"__builtins__": {}}, NAMES | {"q": q})


def verify(line):
    """Asserts that a line's numbers give its result, and says whether it had any to verify."""
    if ";" in line:  # values that were solved for together
        return False
    if ":" in line:
        comparison = line.split(":")[1]
        assert calculate(comparison, with_units=False) is True, line
        return True
    numerical = [part for part in re.split(EQUALS_SIGN, line) if "SYMBOL" not in part]
    if len(numerical) < 2:
        return False
    substitution, *results = numerical

    def gives(result, with_units):
        calculated = calculate(substitution, with_units)
        return math.isclose(calculated, calculate(result, with_units), rel_tol=1e-3)

    # The first result needs no conversion. Any other is the same quantity in another unit.
    assert gives(results[0], with_units=False), line
    for result in results:
        assert gives(result, with_units=True), line
    return True
