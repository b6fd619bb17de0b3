"""What a workbook's cell shows, from its value and its number format (ECMA-376, 18.8.31).

A format can change what a number means: 20 with the format `0 "kPa"` shows as 20 kPa, and 0.3 with
`0%` as 30%. The user means what is shown, so that is what is read.

A format has up to four *sections*, parted by semicolons: for positive numbers, negative numbers,
zero and text. Each is a run of *tokens*. Its *digit pattern*, such as `#,##0.00`, stands for the
number, and the rest is literal text, colours and padding.
"""

from __future__ import annotations

import operator
import re
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from ductwork_cli.session.errors import quoted

from .sheet_rows import Rounded, Unreadable

_Tokens: TypeAlias = list[str]

_TOKEN = re.compile(
    r'(?is)"[^"]*"'  # "kPa": text
    r"|[\\_*]."  # \m is one character of text; _) and *- are padding
    r"|\[[^\]]*\]"  # [Red], [>100] or [$€-407]: a colour, a condition or a currency
    r"|general|e[+-]|."
)
# [>=1000], which chooses a section in place of the number's sign.
_CONDITION = re.compile(r"\[(?P<comparison><=|>=|<>|<|>|=) *(?P<bound>-?\d+\.?\d*)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_COLOUR = re.compile(r"\[[A-Za-z]")
_DIGIT_TOKENS = ("0", "#", "?", "general", "@")
_DATE_TOKENS = {"d", "m", "y", "h", "s", "[h]", "[hh]"}
# The digit patterns that show one whole number, unlike the 000-0000 of a telephone number.
_ONE_NUMBER = re.compile(
    r"(?i)general|@"
    r"|[0#?, ]*\.?[0#?,]*(e[+-][0#]+)?"  # #,##0.00 or 0.0E+00
    r"|[0#?, ]+/[0-9#?]+"  # a fraction: # ?/? or # ??/16
)
# The minus sign or the brackets by which a section for negative numbers marks them.
_NEGATIVE_MARK = re.compile(r"^[-−(]|[-−)]$")
_NOTICEABLE = 0.02  # a share of the value, lost by rounding
_LAST_DAY = 2_900_000  # a date is a count of days, and this is near the end of the calendar


def _sections(code: str) -> list[_Tokens]:
    sections: list[_Tokens] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _text_of_token(token: str) -> str:
    """Return what a token outside the digit pattern shows."""
    if token.startswith("[$"):  # a currency and its locale: [$€-407]
        return token[2:-1].partition("-")[0]
    if token.startswith('"'):
        return token[1:-1]
    if token.startswith("\\"):
        return token[1:]
    if token.startswith(("_", "*", "[")):
        return ""
    return token


def _literal_text(tokens: _Tokens) -> str:
    return "".join(_text_of_token(token) for token in tokens)


def _unclear(code: str) -> Unreadable:
    return Unreadable(
        f"has the number format {quoted(code)}, which hides or changes its value. "
        "Format it as General."
    )


class _ChosenSection(NamedTuple):
    """The section of a format that shows a number."""

    tokens: _Tokens
    for_negatives: bool  # so the spreadsheet adds no minus sign of its own


def _condition_in(section: _Tokens) -> re.Match[str] | None:
    for token in section:
        condition = _CONDITION.fullmatch(token)
        if condition:
            return condition
    return None


def _section_by_condition(value: float, sections: list[_Tokens]) -> _Tokens:
    """Return the first section that has no condition, or one that the value meets."""
    for section in sections:
        condition = _condition_in(section)
        if condition is None:
            return section
        compare = _COMPARISONS[condition["comparison"]]
        if compare(value, float(condition["bound"])):
            return section
    return ["General"]


def _section_for(value: float, code: str) -> _ChosenSection:
    sections = _sections(code)[:3]  # a fourth is for text
    if any(_condition_in(section) for section in sections):
        return _ChosenSection(_section_by_condition(value, sections), for_negatives=False)
    if value < 0 and len(sections) > 1 and "@" not in sections[1]:
        return _ChosenSection(sections[1], for_negatives=True)
    if value == 0 and len(sections) > 2:
        return _ChosenSection(sections[2], for_negatives=False)
    return _ChosenSection(sections[0], for_negatives=False)


class _NumberLayout(NamedTuple):
    """A section as its digit pattern, and the text that is shown on each side of it."""

    before: str
    pattern: str
    after: str

    def shows_one_number(self) -> bool:
        """Return whether the digits are in one piece, with no literal digit joined to them."""
        if self.before[-1:].isdecimal() or self.after[:1].isdecimal():
            return False
        return bool(_ONE_NUMBER.fullmatch(self.pattern))


def _layout_of(tokens: _Tokens) -> _NumberLayout | None:
    """Return a section's layout, or None if it shows no digits."""
    digit_places = [place for place, token in enumerate(tokens) if token.lower() in _DIGIT_TOKENS]
    if not digit_places:
        return None
    start = digit_places[0]
    if start > 0 and tokens[start - 1] == ".":  # as in .00
        start -= 1
    # The pattern runs on through a comma of scale (0,) or a fixed denominator (?/16).
    end = digit_places[-1] + 1
    while end < len(tokens) and (tokens[end] in (",", ".", "/") or tokens[end].isdecimal()):
        end += 1
    pattern = "".join(tokens[start:end])
    return _NumberLayout(
        before=_literal_text(tokens[:start]).lstrip(),
        pattern=pattern.replace("\\ ", " ").replace('" "', " "),  # two ways to write a space
        after=_literal_text(tokens[end:]).rstrip(),
    )


def _shows_as_negative(tokens: _Tokens, layout: _NumberLayout) -> bool:
    """Return whether a section marks its number by a colour, a minus sign or brackets."""
    if any(_COLOUR.match(token) for token in tokens):
        return True
    return any(mark in layout.before + layout.after for mark in "-−(")


def _rounded(value: float, pattern: str) -> float:
    """Return the number that a digit pattern shows for a value."""
    if "/" in pattern:
        _, _, denominator = pattern.partition("/")
        if denominator.isdecimal() and int(denominator):  # ?/16
            return round(value * int(denominator)) / int(denominator)
        largest_denominator = 10 ** len(denominator) - 1  # 99 for ??/??
        return float(Fraction(value).limit_denominator(largest_denominator))
    if re.search("[eE@]", pattern):  # General, an exponent or text, which keep enough figures
        return value
    _, _, decimals = pattern.partition(".")
    return round(value, len(decimals.rstrip(",")))


def _as_date(value: float, letters: set[str], from_1904: bool) -> str:
    from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

    if letters & {"d", "y"} and 1 <= value < _LAST_DAY:
        moment = from_excel(value, MAC_EPOCH if from_1904 else WINDOWS_EPOCH)
        return str(moment)[: len("yyyy-mm-dd")]
    return Unreadable("is a date or a time. Format it as General, and type it again.")


def _without_digits(value: float, tokens: _Tokens, code: str) -> str:
    """Return what a section with no digit pattern shows, such as a dash for zero."""
    words = _literal_text(tokens).strip()
    if value == 0 and words in ("", "-", "–"):
        return "0"
    return words or _unclear(code)


def _with_digits(value: float, layout: _NumberLayout, percent_signs: int) -> str:
    """Return the value, scaled as its format scales it, between the format's texts."""
    before, pattern, after = layout
    thousands = len(pattern) - len(pattern.rstrip(","))  # each last comma divides by 1000
    value *= 100**percent_signs / 1000**thousands
    keeps_leading_zeros = set(pattern) == {"0"} and value.is_integer()  # as in a tag, 007
    width = len(pattern) if keeps_leading_zeros else 1
    text = f"{before}{value:0{width}.15g}{after}".strip()
    if abs(_rounded(value, pattern) - value) > _NOTICEABLE * abs(value):
        return Rounded(text)
    return text


def shown_number(value: float, code: str, from_1904: bool = False) -> str:
    """Return a number with its format's unit, per cent sign and scale, but with all its figures.

    It is `Rounded` if the cell shows a noticeably different number, and `Unreadable` if the
    format hides or changes it. `from_1904` says that the workbook counts its dates from then.
    """
    if code == "General":
        return f"{value:.15g}"
    tokens, for_negatives = _section_for(value, code)
    letters = {token.lower() for token in tokens}
    if letters & _DATE_TOKENS:
        return _as_date(value, letters, from_1904)

    layout = _layout_of(tokens)
    if layout is None:
        return _without_digits(value, tokens, code)
    if value == 0 and layout.before.strip() == "-":  # the dash of the accounting formats
        return "0"
    if not layout.shows_one_number():
        return _unclear(code)
    if for_negatives:
        if not _shows_as_negative(tokens, layout):
            return _unclear(code)
        # The value brings its own minus sign.
        layout = layout._replace(
            before=_NEGATIVE_MARK.sub("", layout.before), after=_NEGATIVE_MARK.sub("", layout.after)
        )
    return _with_digits(value, layout, percent_signs=tokens.count("%"))


def shown_text(text: str, code: str) -> str:
    """Return text as its format shows it: `@ "mm"` adds a unit, and `;;;` hides it."""
    if not text or code == "General":
        return text
    sections = _sections(code)
    has_section_for_text = "@" in sections[-1] or len(sections) > 3
    if not has_section_for_text:
        return text
    shown = "".join(text if token == "@" else _text_of_token(token) for token in sections[-1])
    return shown.strip() or _unclear(code)
