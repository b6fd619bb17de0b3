"""The types of field. A field declares one key's unit, range, default, question and help, once.

A field turns an *answer*, which is text as the user typed it, into a *value* in the program's own
units. It holds neither: a document keeps both, and document.py shows how they fit together.

A new type of field needs `from_text` and `accepts`. An answer goes through three steps, and a type
overrides the first that it must:

    parse      takes "none" for no value, if the field is optional
    read       refuses a list, a mapping or empty text (list_fields.py overrides it to take them)
    from_text  turns one piece of text into the value

Each raises a ValueError whose message says what would do, and reads on from the key's name:
"duct.span: is empty. Give 1 to 300 ft."
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from types import MappingProxyType
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

from ductwork_cli.shapes import BUNDLED, Catalogue, Shape
from ductwork_cli.shapes.metric import Verbatim, with_names_for

from .errors import did_you_mean, either, quoted
from .kinds import KINDS, show, show_exact, show_stock_size
from .quantities import has_unit, readings, typed_unit

T = TypeVar("T")
Raw: TypeAlias = Any  # an answer as typed: text, or a list or mapping of it
Values: TypeAlias = dict[str, Any]  # by dotted key; each is of its own field's type

SIDES = ("top", "right", "bottom", "left")
CORNERS = ("top_left", "top_right", "bottom_right", "bottom_left")
NONE_WORDS = ("none", "null", "~", "")

_YES_WORDS = ("yes", "y", "true", "on", "1")
_NO_WORDS = ("no", "n", "false", "off", "0")
_LONGEST_TEXT = 300
_LONGEST_SHAPE_NAME = 80
_SLACK = 1e-9  # so that a limit typed in other units is still inside the range
# What a terminal would act on, or a report's XML cannot hold: control characters, line breaks,
# halves of surrogate pairs and non-characters.
_UNPRINTABLE = r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+"


def means_none(raw: Raw) -> bool:
    """Return whether an answer is a word for no value."""
    return isinstance(raw, str) and raw.strip().lower() in NONE_WORDS


class Context(NamedTuple):
    """What a field needs, besides the answer, to parse it."""

    units: str = "US"  # those of a bare number
    catalogue: Catalogue = BUNDLED
    decimal_comma: bool = False  # the source is known to write 6,35 for 6.35
    earlier: Mapping[str, Any] = MappingProxyType({})  # the values of the keys before this one


class Field(Generic[T]):
    """One key of a schema. Read as an attribute of a document's section, it gives the value.

    A field with no default is required wherever it applies, unless it is optional.

    label, help  What prompts, messages and the tables of keys say of it.
    default      The answer that stands in for a missing key.
    derived      Gives a default that follows from the earlier values, or None to use `default`.
    offer        What the wizard suggests: one answer, or one for US and one for SI.
    optional     It may be left out, or answered with "none".
    when         Says from the document whether it applies. Without this it always does.
    bases        The design bases that have this key; empty for all.
    why_not      What is said to a file of another basis that gives it.
    stage        The stage of the wizard that asks it; none does, if this is empty.
    symbol       Its symbol in a report's working.
    """

    key = ""  # dotted; the schema that holds the field sets it
    names_shapes = False  # whether it needs the user's table of shapes to have been read

    def __init__(
        self,
        label: str,
        help: str,
        *,
        default: str | None = None,
        offer: str | tuple[str, str] | None = None,
        optional: bool = False,
        when: Callable[[Any], object] | None = None,
        stage: str = "inputs",
        symbol: str = "",
        derived: Callable[[Values], str | None] | None = None,
        bases: Sequence[str] = (),
        why_not: str = "",
    ) -> None:
        self.label = label
        self.help = help
        self.default = default
        self.derived = derived
        self.offer = offer
        self.optional = optional
        self.when = when
        self.bases = bases
        self.why_not = why_not
        self.stage = stage
        self.symbol = symbol

    def __get__(self, section: Any, owner: type) -> T:
        value: T = section.values[self.key]
        return value

    def applies(self, document: Any) -> bool:
        """Return whether the document has a use for this key, given its other answers."""
        if not self.belongs_to_basis(document.values):
            return False
        return self.when is None or bool(self.when(document))

    def belongs_to_basis(self, values: Values) -> bool:
        """Return whether the document's design basis has this key at all."""
        return not self.bases or values["basis"] in self.bases

    def default_for(self, values: Values) -> str | None:
        """Return the answer that stands in for a missing one, given the earlier values."""
        derived_default = self.derived(values) if self.derived else None
        return derived_default or self.default

    def parse(self, raw: Raw, context: Context) -> Any:
        """Return the value of an answer, or None if the field is optional and it says none."""
        if self.optional and means_none(raw):
            return None
        return self.read(raw, context)

    def read(self, raw: Raw, context: Context) -> Any:
        """Return the value of an answer that must have one."""
        if not isinstance(raw, str):
            raise ValueError(f"takes one value, not several. Give {self.accepts(context)}.")
        if not raw.strip():
            raise ValueError(f"is empty. Give {self.accepts(context)}.")
        return self.from_text(raw.strip(), context)

    def from_text(self, text: str, context: Context) -> Any:
        """Return the value of text that is stripped and not empty."""
        raise NotImplementedError

    def accepts(self, context: Context) -> str:
        """Return what may be answered, in words that follow "Give"."""
        raise NotImplementedError

    def choices(self, context: Context) -> Sequence[str]:
        """Return the answers to pick from, if there is a list of them."""
        return ()

    def warning(self, value: Any, units: str) -> str | None:
        """Return a warning, if the value is legal but unlikely."""
        return None

    def shown(self, value: Any, units: str) -> str:
        """Return a value as a message or a table shows it."""
        return str(value)

    def with_unit(self, raw: Raw, unit_system: str, prompted: bool = False) -> Raw:
        """Return the answer with its unit written out, so that a change of `units` cannot alter it.

        `prompted` says that it was typed at a prompt, and did not come from a file.
        """
        return raw


class Text(Field[str]):
    """The user's own words, which may be empty."""

    def read(self, raw: Raw, context: Context) -> str:
        return "" if raw == "" else super().read(raw, context)

    def from_text(self, text: str, context: Context) -> str:
        if len(text) > _LONGEST_TEXT:
            raise ValueError(f"is longer than {_LONGEST_TEXT} characters. Shorten it.")
        return Verbatim(re.sub(_UNPRINTABLE, " ", text))

    def accepts(self, context: Context) -> str:
        return "any text"


class FileName(Text):
    """The name of another file, relative to the file that names it."""

    @staticmethod
    def path(name: str, folder: Path) -> Path:
        """Return the path that a name means, with or without Windows' quotes and backslashes."""
        plain_name = name.strip('"').replace("\\", "/")
        return folder / os.path.expanduser(plain_name)

    @staticmethod
    def seen_from(folder: Path, path: Path) -> str:
        """Return the name by which a file in `folder` would refer to `path`."""
        try:
            # `..` leads out of the folder that a link points to, not the one that holds the link.
            real_path = Path(os.path.realpath(path.parent), path.name)
            return Path(os.path.relpath(real_path, os.path.realpath(folder))).as_posix()
        except ValueError:  # on another drive
            return path.resolve().as_posix()

    def accepts(self, context: Context) -> str:
        return "the name of a file"


class Choice(Field[str]):
    """One of a few words, in any letter case.

    `options` has each word with its meaning. `synonyms` has other words, in lower case, each with
    the option that it stands for.
    """

    def __init__(
        self,
        label: str,
        help: str,
        options: dict[str, str],
        synonyms: Mapping[str, str] | None = None,
        **rest: Any,
    ) -> None:
        super().__init__(label, help, **rest)
        self.options = options
        self.synonyms = synonyms or {}

    def choices(self, context: Context) -> Sequence[str]:
        return tuple(self.options)

    def from_text(self, text: str, context: Context) -> str:
        word = text.lower()
        known = {choice.lower(): choice for choice in self.choices(context)}
        if word in known:
            return known[word]
        if word in self.synonyms:
            return self.synonyms[word]
        hint = did_you_mean(text, known.values())
        raise ValueError(f"{quoted(text)} is not a choice. Use {self.accepts(context)}.{hint}")

    def accepts(self, context: Context) -> str:
        return either(self.choices(context))


class Family(Choice):
    """A family of stiffeners, or a series in the user's own table of shapes."""

    names_shapes = True

    def choices(self, context: Context) -> Sequence[str]:
        return context.catalogue.stiffener_families()


class Families(Family):
    """A family, or the word "all"."""

    def choices(self, context: Context) -> Sequence[str]:
        return (*super().choices(context), "all")


class YesNo(Field[bool]):
    """Yes or no, in any of the usual words."""

    def choices(self, context: Context) -> Sequence[str]:
        return ("yes", "no")

    def from_text(self, text: str, context: Context) -> bool:
        if text.lower() in _YES_WORDS:
            return True
        if text.lower() in _NO_WORDS:
            return False
        raise ValueError(f"{quoted(text)} is neither yes nor no.")

    def accepts(self, context: Context) -> str:
        return "yes or no"

    def shown(self, value: bool, units: str) -> str:
        return "yes" if value else "no"


def _within(value: float, ends: tuple[float, float]) -> bool:
    low, high = ends
    return low - abs(low) * _SLACK <= value <= high + abs(high) * _SLACK


class Quantity(Field[Any]):
    """A number with a unit. Its value is a float, or a term while a working is being traced.

    kind       A key of `KINDS`, which says what units it may have.
    limits     The least and the most that are possible, given in the kind's US unit.
    usual      The least and the most that are plausible, likewise. Outside them is a warning.
    unsigned   A minus sign is ignored, as on a vacuum.
    whole      It must be a whole number.
    bare_unit  What a bare number in a file means, if that is the same in US and SI.

    The attributes `limits` and `usual` are in the program's own units.
    """

    def __init__(
        self,
        label: str,
        help: str,
        kind: str,
        limits: tuple[float, float],
        usual: tuple[float, float] | None = None,
        *,
        unsigned: bool = False,
        whole: bool = False,
        bare_unit: str = "",
        **rest: Any,
    ) -> None:
        super().__init__(label, help, **rest)
        self.kind = kind
        self.unsigned = unsigned
        self.whole = whole
        self.bare_unit = bare_unit
        us_unit = KINDS[kind].units[KINDS[kind].us]
        least, most = limits
        usual_least, usual_most = usual or limits
        self.limits = (least * us_unit, most * us_unit)
        self.usual = (usual_least * us_unit, usual_most * us_unit)

    def unit(self, units: str) -> str:
        """Return the unit of a bare number in a file."""
        return self.bare_unit or KINDS[self.kind].unit(units)

    def from_text(self, text: str, context: Context) -> float:
        """Return the value in pounds, inches, seconds and radians, if it is within the limits."""
        values = readings(text, self.kind, self.unit(context.units), context.decimal_comma)
        if self.unsigned:
            values = [abs(value) for value in values]
        if not any(_within(value, self.limits) for value in values):
            raise ValueError(f"{quoted(text)} is out of range. Give {self.accepts(context)}.")
        value = values[0] if len(values) == 1 else self._plausible_one(values, text, context)
        if self.whole and not value.is_integer():
            raise ValueError(f"{quoted(text)} is not a whole number.")
        return value

    def _plausible_one(self, values: list[float], text: str, context: Context) -> float:
        """Return the one usual reading of text such as "1,250 mm", whose comma has two."""
        plausible = [
            value for value in values if _within(value, self.limits) and _within(value, self.usual)
        ]
        if len(plausible) != 1:
            both = either(show_exact(value, self.kind, context.units) for value in values)
            raise ValueError(
                f"{quoted(text)} could be {both}. Write it without a thousands separator, "
                "and with a point for decimals."
            )
        return plausible[0]

    def steps(self, first: str, last: str, step: str, context: Context, most: int) -> list[float]:
        """Return the values of "first to last by step", stopping after `most` steps.

        A unit after the step serves all three.
        """
        unit = typed_unit(step) or self.unit(context.units)

        def read_end(text: str) -> float:
            return self.from_text(text if has_unit(text) else f"{text} {unit}", context)

        low = read_end(first)
        high = read_end(last)
        step_size, *other_readings = readings(step, self.kind, unit)
        if other_readings or step_size <= 0 or high < low:
            raise ValueError("needs a range that rises by a clear step, such as 24 to 60 by 6.")
        step_count = int(min((high - low) / step_size + 1e-6, most))
        return [low + n * step_size for n in range(step_count + 1)]

    def _range_in_words(self, ends: tuple[float, float], units: str) -> str:
        """Return a range such as "1 to 300 ft", whose ends are accepted as they are printed."""
        low, high = ends
        low_number = self._rounded_inward(low, +1, ends, units).split()[0]
        return f"{low_number} to {self._rounded_inward(high, -1, ends, units)}"

    def _rounded_inward(
        self, end: float, inward: int, ends: tuple[float, float], units: str
    ) -> str:
        """Show an end of a range to three figures, nudged until that text is inside the range."""
        for nudges in range(40):
            text = show(end + inward * abs(end) * nudges * 5e-4, self.kind, units, digits=3)
            typed_back = readings(text.replace(",", ""), self.kind, bare_unit="")[0]
            if _within(typed_back, ends):
                break
        return text

    def accepts(self, context: Context) -> str:
        return self._range_in_words(self.limits, context.units)

    def warning(self, value: float | None, units: str) -> str | None:
        if value is None or _within(value, self.usual):
            return None
        usual = self._range_in_words(self.usual, units)
        return f"{self.shown(value, units)} is unusual (most are {usual}). Check it and its unit."

    def shown(self, value: Any, units: str) -> str:
        if self.kind == "size":
            return show_stock_size(value, units)
        return show(value, self.kind, units, digits=5)

    def with_unit(self, raw: Raw, unit_system: str, prompted: bool = False) -> Raw:
        if not isinstance(raw, str) or means_none(raw):
            return raw
        _, _, last_number = raw.rpartition(" by ")  # in a range, the step's unit serves all
        if has_unit(last_number):
            return raw
        # A prompt shows the system's unit, even for a field that has a `bare_unit`.
        unit = KINDS[self.kind].unit(unit_system) if prompted else self.unit(unit_system)
        return f"{raw.strip()} {unit}".strip()


class ShapeName(Field[Shape]):
    """The name of a shape in one of `families`. Its value is the `Shape`."""

    names_shapes = True

    def __init__(self, label: str, help: str, families: Sequence[str], **rest: Any) -> None:
        super().__init__(label, help, **rest)
        self.families = families

    def from_text(self, text: str, context: Context) -> Shape:
        """Return the shape of this name; the error for an unknown one suggests others."""
        name = text[:_LONGEST_SHAPE_NAME]
        shape = context.catalogue.find(name)
        if shape is None:
            near = context.catalogue.suggestions(name, self.families)
            hint = f"Did you mean {either(near)}?" if near else "`ductwork shapes` lists them."
            raise ValueError(f"{quoted(text)} is not in the catalogue. {hint}")
        if shape.family not in self.families:
            raise ValueError(f"{shape.name} cannot serve here. Give {self.accepts(context)}.")
        return shape

    def accepts(self, context: Context) -> str:
        return f"the name of a shape of type {either(self.families)}"

    def warning(self, value: Shape, units: str) -> str | None:
        if units == "SI" and value.name.startswith("Pipe20"):
            return (
                "is the pipe of 20 in, or 500 mm. "
                "For that of 20 mm, write PipeDN20STD or PipeDN20XS."
            )
        return None

    def shown(self, value: Shape, units: str) -> str:
        return with_names_for(units, value.name)
