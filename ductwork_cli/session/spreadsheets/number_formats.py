"""What a workbook's cell shows, from its value and its number format (ECMA-376, 18.8.31)."""

from __future__ import annotations

import operator
import re
from fractions import Fraction

from ductwork_cli.session.errors import quoted

from .sheet_rows import Rounded, Unreadable

_TOKEN = re.compile(r'(?is)"[^"]*"|[\\_*].|\[[^\]]*\]|general|e[+-]|.')
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+\.?\d*)\]")
_TESTS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq,
    "<>": operator.ne,
}  # fmt: skip
_DIGITS = ("0", "#", "?", "general", "@")
_NUMBER = re.compile(r"(?i)general|@|[0#?, ]*\.?[0#?,]*(e[+-][0#]+)?|[0#?, ]+/[0-9#?]+")
_NOTICEABLE = 0.02  # a share of the value, lost by rounding


def _sections(code: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _literal(tokens: list[str]) -> str:
    def one(token: str) -> str:
        if token.startswith("[$"):
            return token[2:-1].partition("-")[0]
        return {'"': token[1:-1], "\\": token[1:], "_": "", "*": "", "[": ""}.get(token[0], token)

    return "".join(map(one, tokens))


def _unclear(code: str) -> Unreadable:
    return Unreadable(
        f"has the number format {quoted(code)}, which hides or changes its value. "
        "Format it as General."
    )


def _section_for(value: float, sections: list[list[str]]) -> tuple[list[str], bool]:
    """And whether the minus sign is left to it."""
    tests = [next(filter(None, map(_CONDITION.fullmatch, s)), None) for s in sections]
    if any(tests):
        fitting = (
            section
            for section, test in zip(sections, tests, strict=True)
            if not test or _TESTS[test[1]](value, float(test[2]))
        )
        return next(fitting, ["General"]), False
    if value < 0 and len(sections) > 1 and "@" not in sections[1]:
        return sections[1], True
    return sections[2 if value == 0 and len(sections) > 2 else 0], False


def _rounded(value: float, pattern: str) -> float:
    if "/" in pattern:
        under = pattern.partition("/")[2]
        if under.isdecimal() and int(under):
            return round(value * int(under)) / int(under)
        return float(Fraction(value).limit_denominator(10 ** len(under) - 1))
    if re.search("[eE@]", pattern):
        return value
    return round(value, len(pattern.partition(".")[2].rstrip(",")))


def _as_date(value: float, letters: set[str], from_1904: bool) -> str:
    from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

    if letters & {"d", "y"} and 1 <= value < 2_900_000:
        return str(from_excel(value, MAC_EPOCH if from_1904 else WINDOWS_EPOCH))[:10]
    return Unreadable("is a date or a time. Format it as General, and type it again.")


def shown_number(value: float, code: str, from_1904: bool = False) -> str:
    """With the format's unit, per cent sign and scale, but with all its figures."""
    if code == "General":
        return f"{value:.15g}"
    tokens, own_sign = _section_for(value, _sections(code)[:3])
    letters = {token.lower() for token in tokens}
    if letters & {"d", "m", "y", "h", "s", "[h]", "[hh]"}:
        return _as_date(value, letters, from_1904)
    places = [n for n, token in enumerate(tokens) if token.lower() in _DIGITS]
    if not places:
        words = _literal(tokens).strip()
        return "0" if value == 0 and words in ("", "-", "–") else words or _unclear(code)
    start, end = places[0], places[-1] + 1
    start -= tokens[start - 1 : start] == ["."]
    while end < len(tokens) and (tokens[end] in (",", ".", "/") or tokens[end].isdecimal()):
        end += 1
    pattern = "".join(tokens[start:end]).replace("\\ ", " ").replace('" "', " ")
    before, after = _literal(tokens[:start]).lstrip(), _literal(tokens[end:]).rstrip()
    if value == 0 and before.strip() == "-":  # the dash of the accounting formats
        return "0"
    if not _NUMBER.fullmatch(pattern) or after[:1].isdecimal() or before[-1:].isdecimal():
        return _unclear(code)
    if own_sign:
        coloured = any(re.match(r"\[[A-Za-z]", token) for token in tokens)
        if not coloured and not set(before + after) & set("-−("):
            return _unclear(code)
        before, after = (re.sub(r"^[-−(]|[-−)]$", "", text) for text in (before, after))
    value *= 100 ** tokens.count("%") / 1000 ** (len(pattern) - len(pattern.rstrip(",")))
    width = len(pattern) if set(pattern) == {"0"} and value.is_integer() else 1
    text = f"{before}{value:0{width}.15g}{after}".strip()
    seen = _rounded(value, pattern)
    return Rounded(text) if abs(seen - value) > _NOTICEABLE * abs(value) else text


def shown_text(text: str, code: str) -> str:
    if not text or code == "General":
        return text
    *others, last = _sections(code)
    if "@" not in last and len(others) < 3:
        return text
    shown = "".join(text if token == "@" else _literal([token]) for token in last)
    return shown.strip() or _unclear(code)
