"""A set of answers, checked against a schema.

Four words are used throughout:

- A *field* declares one key: its question, unit, range and default (see fields.py).
- A *section* is a class whose attributes are fields and further sections. Their names make the
  dotted keys: the field `span` of the section `duct` has the key `duct.span`. A *schema* is the
  outermost section, a subclass of `Document`, and a *document* is an instance of one.
- An *answer* is what the user typed for a key, such as "40 ft". Only answers are saved.
- A *value* is what the field parses from the answer, or from its default, such as 480.0. It is in
  pounds, inches, seconds and radians, and is None if there is none or it could not be read.

    class DuctKeys(Section):
        span = Quantity("Span", "Between the supports.", kind="length", limits=(1, 300))

    class Session(Document):
        units = units_field()
        duct = DuctKeys()

    session = Session.draft({"duct.span": "40 ft"})
    session.answers["duct.span"]  # "40 ft"
    session.values["duct.span"]  # 480.0
    session.duct.span  # 480.0 again, which is how the rules read it

To add a key, add a field to a section: the files, the wizard and the schedules all work from the
schema's `FIELDS`. Keys are parsed in the order in which they are declared, so a field may depend
on those above it. Put a check that needs several keys in the schema's `conflicts`.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, ClassVar, TypeVar

from ductwork_cli.shapes import BUNDLED, Catalogue

from .errors import InputError, Problem, did_you_mean, either, printable
from .fields import Context, Field, FileName, Raw, Values

FORMAT = 1  # the version of the files' layout

S = TypeVar("S", bound="Section")
D = TypeVar("D", bound="Document")


class Section:
    """A group of fields. As an attribute of a document, it reads that document's values."""

    def __init__(self, values: Values | None = None) -> None:
        self.values = {} if values is None else values  # the whole document's, by dotted key

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    @classmethod
    def field(cls, name: str) -> Any:
        """Return one of its fields, and not that field's value, for another section to share."""
        return vars(cls)[name]

    def __get__(self: S, parent: Any, owner: type) -> S:
        """Return a section of this class that reads the parent's values.

        The rules ask many thousands of times, so it is stored on the parent under its own name.
        Python then finds it there, as it does a `cached_property`, without calling this again.
        """
        section = type(self)(parent.values)
        vars(parent)[self._name] = section
        return section


def _keyed_fields(section: type[Section], prefix: str = "") -> Iterator[Field[Any]]:
    """Give each field in a section and its subsections its dotted key, and yield them in order."""
    members: dict[str, object] = {}
    for base in reversed(section.__mro__):  # inherited members come first
        members.update(vars(base))
    for name, member in members.items():
        if isinstance(member, Field):
            member.key = prefix + name.rstrip("_")  # `yield_` has the key `yield`
            yield member
        elif isinstance(member, Section):
            yield from _keyed_fields(type(member), f"{prefix}{name}.")


def _hint_for_key(key: str, known_keys: Collection[str]) -> str:
    """Return a sentence, with a space before it, that suggests what was meant; or ""."""
    section, _, name = key.rpartition(".")
    prefix = f"{section}." if section else ""
    keys_in_section = [known[len(prefix) :] for known in known_keys if known.startswith(prefix)]
    names_in_section = dict.fromkeys(known.split(".")[0] for known in keys_in_section)

    misspelt_name = did_you_mean(name, names_in_section)
    if misspelt_name:
        return misspelt_name
    in_other_sections = [known for known in known_keys if known.rpartition(".")[2] == name]
    if in_other_sections:
        return f" Did you mean {either(in_other_sections)}?"
    misspelt_key = did_you_mean(key, known_keys)
    if misspelt_key:
        return misspelt_key
    if names_in_section:
        return f" Known here: {either(names_in_section)}."
    return ""


def unknown_key(schema: type[Document], key: str) -> str:
    """Return what to say of a key that the schema lacks."""
    return schema.refusal(key) or f"is not a known key.{_hint_for_key(key, schema.FIELDS)}"


def _as_typed(value: object) -> Raw:
    """Return a Python value as the answer that a file would hold for it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        return {str(name): _as_typed(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [_as_typed(item) for item in value]
    return str(value)


class _AnswerParser:
    """Parses a set of answers into `values`, `problems` and the `context` they were read in."""

    def __init__(
        self, fields: Mapping[str, Field[Any]], answers: Mapping[str, Raw], folder: Path
    ) -> None:
        self._answers = answers
        self.values: Values = {}
        self.problems: list[Problem] = []

        # These two keys say how the others are to be read.
        for key in ("units", "shapes"):
            if key in fields:
                self._parse(fields[key], Context())
        units = self.values["units"] or "US"
        catalogue = self._catalogue(folder, units).stocked_in(units)
        self.context = Context(units=units, catalogue=catalogue, earlier=self.values)

        for field in fields.values():
            if field.key not in self.values:
                self._parse(field, self.context)

        if any(problem.field == "shapes" for problem in self.problems):
            # Names from a table that could not be read are not faults of their own.
            self.problems = [
                problem for problem in self.problems if not fields[problem.field].names_shapes
            ]

    def _parse(self, field: Field[Any], context: Context) -> None:
        self.values[field.key] = None
        try:
            self.values[field.key] = self._value_of(field, context)
        except ValueError as error:
            self.problems.append(Problem(field.key, str(error)))

    def _value_of(self, field: Field[Any], context: Context) -> object:
        answered = field.key in self._answers
        if not field.belongs_to_basis(self.values):
            basis = self.values["basis"]
            if answered and basis:
                raise ValueError(f"is not a key of {basis}. {field.why_not}")
            return None
        if answered:
            return field.parse(self._answers[field.key], context)
        default = field.default_for(self.values)
        if default is None:
            return None
        return field.parse(default, Context())  # a default means the same in any units

    def _catalogue(self, folder: Path, units: str) -> Catalogue:
        """Return the catalogue with the user's table of shapes, if one is named and can be read."""
        if not self.values.get("shapes"):
            return BUNDLED
        from .own_shapes import load_shapes

        try:
            return load_shapes(FileName.path(self.values["shapes"], folder), units)
        except InputError as error:
            self.problems += [Problem("shapes", line) for line in str(error).split("\n")]
            return BUNDLED


class Document(Section):
    """One file's `answers` as typed and `values` as parsed, both by dotted key.

    Make one with `draft`, or with `read` from a file. It may be unfinished or wrong, as the
    wizard needs; `checked` makes sure that it can be calculated.
    """

    FIELDS: ClassVar[dict[str, Field[Any]]]  # by key, in the order of their declaration
    NOUN: ClassVar[str]  # what messages call this kind of file
    # The keys of defaults that no code fixes, so that nothing else would question a change to them.
    SAFER_IF_HIGHER: ClassVar[tuple[str, ...]] = ()
    SAFER_IF_LOWER: ClassVar[tuple[str, ...]] = ()

    # Of the file that it was read from. A document that has no file keeps these empty.
    source = ""  # its name, as the user gave it
    data = b""
    text = ""
    file_warnings: tuple[Problem, ...] = ()  # of what the file may not say as it was meant

    def __init_subclass__(cls) -> None:
        cls.FIELDS = {field.key: field for field in _keyed_fields(cls)}

    def __init__(
        self,
        *,
        answers: dict[str, Raw],
        values: Values,
        problems: list[Problem],
        context: Context,
        folder: Path,
    ) -> None:
        super().__init__(values)
        self.answers = answers
        self.problems = problems  # of the answers that could not be parsed
        self.context = context
        self.folder = folder  # where the files that it names are looked for

    @classmethod
    def draft(cls: type[D], answers: Mapping[str, Raw], folder: Path = Path()) -> D:
        """Return a document of these answers. One that cannot be read is listed in `problems`."""
        parsed = _AnswerParser(cls.FIELDS, answers, folder)
        return cls(
            answers=dict(answers),
            values=parsed.values,
            problems=parsed.problems,
            context=parsed.context,
            folder=folder,
        )

    def conflicts(self) -> Iterable[Problem]:
        """Return the faults of values that are legal alone but impossible together.

        A schema overrides this, and must pass over values that are None.
        """
        return ()

    def input_warnings(self) -> list[Problem]:
        """Return warnings of how the files were read, and of values that are legal but unlikely."""
        warnings = [Problem("shapes", text) for text in self.context.catalogue.warnings]
        warnings += self.file_warnings
        for key in self.answers:
            field = self.FIELDS[key]
            value = self.values[key]
            if value is not None and field.applies(self):
                message = field.warning(value, self.context.units)
                if message:
                    warnings.append(Problem(key, message))
        return warnings

    def missing(self) -> list[Problem]:
        """Return a problem for each key that is needed here and has no answer."""
        problems = []
        for key, field in self.FIELDS.items():
            required = field.default is None and not field.optional
            if key not in self.answers and required and field.applies(self):
                message = f"is missing. {field.label}: give {field.accepts(self.context)}."
                problems.append(Problem(key, message))
        return problems

    def faults(self, excused: Collection[str] = ()) -> list[Problem]:
        """Return everything that stops a calculation. `excused` keys may be missing."""
        return [
            problem
            for problem in (*self.problems, *self.conflicts(), *self.missing())
            if problem.field in self.answers or problem.field not in excused
        ]

    def checked(self: D, excused: Collection[str] = ()) -> D:
        """Return the document itself, or raise InputError with all its `faults`."""
        faults = self.faults(excused)
        if faults:
            raise InputError(faults, self.source)
        return self

    def with_answers(self: D, changes: Mapping[str, Raw]) -> D:
        """Return a draft with some answers changed; None removes one.

        An answer may be text, a number or a list. An unknown key raises InputError.
        """
        unknown = [str(key) for key in changes if key not in self.FIELDS]
        if unknown:
            raise InputError(
                Problem(printable(key), unknown_key(type(self), key)) for key in unknown
            )
        answers = dict(self.answers)
        for key, answer in changes.items():
            answers[key] = None if answer is None else _as_typed(answer)
        answers = {key: answer for key, answer in answers.items() if answer is not None}

        changed = self.draft(answers, self.folder)
        changed.source = self.source
        # A warning about an answer goes when that answer changes.
        changed.file_warnings = tuple(
            warning
            for warning in self.file_warnings
            if answers.get(warning.field) == self.answers.get(warning.field)
        )
        return changed

    @classmethod
    def left_to_others(cls) -> dict[str, str]:
        """Return the items that `by_others` may name, each with its meaning."""
        return {}

    @classmethod
    def refusal(cls, key: str) -> str:
        """Return what to say of a key that belongs to a kindred kind of file, or ""."""
        return ""

    def named_paths(self) -> list[Path]:
        """Return the files that its answers name, such as a table of shapes."""
        return [
            field.path(self.values[key], self.folder)
            for key, field in self.FIELDS.items()
            if isinstance(field, FileName) and self.values[key]
        ]

    def paths(self) -> list[Path]:
        """Return every file that it was read from."""
        return [Path(self.source), *self.named_paths()]

    def files(self) -> dict[str, bytes]:
        """Return, by name, the bytes of its own file as read, and of those it names as they stand."""
        own_name = Path(self.source or "session").with_suffix(".yaml").name
        contents = {own_name: self.data}
        for path in self.named_paths():
            name = f"named-{path.name}" if path.name in contents else path.name
            contents[name] = path.read_bytes()
        return contents

    def pinned_answers(self) -> dict[str, Raw]:
        """Return the answers with every unit written out, so that they survive a change of units."""
        units = self.context.units
        return {
            key: self.FIELDS[key].with_unit(answer, units) for key, answer in self.answers.items()
        }

    def moved(self: D, folder: Path) -> D:
        """Return the same document for saving in another folder, naming the same files from there."""
        answers = dict(self.answers)
        if folder != self.folder:
            for key, field in self.FIELDS.items():
                if isinstance(field, FileName) and self.values[key]:
                    path = field.path(self.values[key], self.folder)
                    answers[key] = field.seen_from(folder, path)
        return self.draft(answers, folder)

    def with_values(self: D, changes: Mapping[str, Any]) -> D:
        """Return a copy with some values replaced, for searches and for tracing.

        Nothing is parsed or checked, and the answers stay as they were.
        """
        changed = object.__new__(type(self))
        # The sections that are stored on this document read its values, so they are left behind.
        attributes = {
            name: value for name, value in vars(self).items() if not isinstance(value, Section)
        }
        vars(changed).update(attributes)
        changed.values = {**self.values, **changes}
        return changed
