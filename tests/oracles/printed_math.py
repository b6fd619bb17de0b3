"""A checker's calculator: reads the working out of a report and evaluates it.

It shares no code with the product. Each number is read twice: as it stands, and in SI by its unit.
"""

import math
import re
from xml.etree import ElementTree

INCH, POUND = 0.0254, 4.4482216152605
SIZES = {
    "in": INCH, "ft": 12 * INCH, "mi": 63360 * INCH, "mm": 1e-3, "m": 1, "km": 1e3, "s": 1,
    "lb": POUND, "kip": 1e3 * POUND, "N": 1, "kN": 1e3, "kg": 9.80665, "Pa": 1, "kPa": 1e3,
    "MPa": 1e6, "psi": POUND / INCH**2, "ksi": 1e3 * POUND / INCH**2, "mph": 0.44704,
    "psf": POUND / (12 * INCH) ** 2, "inwg": 5.2 * POUND / (12 * INCH) ** 2,
    "pcf": POUND / (12 * INCH) ** 3, "deg": 1, "Hz": 1, "rpm": 1 / 60, "°F": 1, "°C": 1,
}  # fmt: skip
DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
SIGNS = {"−": "-", "×": "*", "≤": "<=", "≥": ">="}
NAMES = {name: getattr(math, name) for name in dir(math)} | {"min": min, "max": max, "abs": abs}
NAMES |= {"frac": lambda a, b: a / b, "lr": lambda a: a, "attach": lambda a, tr: a**tr}


def size(unit):
    result = 1.0
    for sign, side in zip((1, -1), unit.split("/"), strict=False):
        for name in filter(None, side.split("·")):
            base, power = re.fullmatch(r"(\D+?)(-?\d*)", name.translate(DIGITS)).groups()
            result *= SIZES[base] ** (sign * int(power or 1))
    return result


def number(text, unit=""):
    text = text.replace("−", "-").replace("∞", "inf").replace("π", "pi")
    return f"(({text})*q({unit!r}))"


def _from_mathml(node):
    kids = list(node)
    if node.tag in ("mi", "mo"):
        return (
            SIGNS.get(node.text, node.text)
            if node.tag == "mo" or node.text in NAMES
            else " SYMBOL "
        )
    if node.tag == "msub" or (node.tag == "msup" and kids[0].tag == "mi"):
        return " SYMBOL "
    if node.tag in ("mfrac", "msup", "msqrt"):
        return {"mfrac": "(({})/({}))", "msup": "(({})**({}))", "msqrt": "sqrt({})"}[
            node.tag
        ].format(*map(_from_mathml, kids))
    if kids and kids[0].text == "|":
        return f"abs({_row(kids[1:-1])})"
    return _row(kids)


def _row(kids):
    parts = []
    for kid, after in zip(kids, [*kids[1:], None], strict=True):
        if kid.tag == "mn":
            parts.append(
                number(
                    kid.text,
                    after.text.strip() if after is not None and after.tag == "mtext" else "",
                )
            )
        elif kid.tag != "mtext":
            parts.append(_from_mathml(kid))
    return " ".join(parts)


def html_lines(text):
    for span in re.findall(r"</small><div>(<span>.*?</span>) <cite>", text):
        yield " ".join(_row(list(piece)) for piece in ElementTree.fromstring(span))


def typst_lines(source):
    """The same from the PDF's source."""
    for line in re.findall(r"(?m)^\[(\$display.*\$) #cited.*\],?$", source):
        line = " ".join(re.findall(r"\$display\((.*?)\)\$", line))
        line = re.sub(r"\bby\b", " × ", line)
        line = re.sub(r"""(italic\("[^"]+"\)|(?<= )[^\W\d])'*(_"[^"]+")?(?= )""", " SYMBOL ", line)
        line = re.sub(r'op\("(\w+)"\)', r"\1", line).replace("\\", "").replace("tr:", "tr@")
        line = re.sub(r'"([^" ]+) ?([^"]*)"', lambda m: number(m[1], m[2]), line).replace(
            "tr@", "tr="
        )
        yield re.sub("[−×≤≥]", lambda m: SIGNS[m[0]], line.replace("lr(", "("))


def calculate(code, with_units):
    def q(unit):
        return (size(unit) if with_units else 1) * (math.pi / 180 if unit == "deg" else 1)

    return eval(code.strip(), {"__builtins__": {}}, NAMES | {"q": q})


def verify(line):
    """Returns whether the line had a substitution to verify."""
    if ";" in line:  # values that were solved for together
        return False
    if ":" in line:
        comparison = line.split(":")[1]
        assert calculate(comparison, False) is True, line
        return True
    parts = [part for part in re.split(r"(?<![<>]|r)=(?!=)", line) if "SYMBOL" not in part]
    if len(parts) < 2:
        return False
    assert math.isclose(calculate(parts[0], False), calculate(parts[1], False), rel_tol=1e-3), line
    for part in parts[1:]:
        assert math.isclose(calculate(parts[0], True), calculate(part, True), rel_tol=1e-3), line
    return True
