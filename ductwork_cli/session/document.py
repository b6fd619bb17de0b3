"""A set of answers, checked against a schema."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, ClassVar, TypeVar

from ductwork_cli.shapes import BUNDLED, Catalogue

from .errors import InputError, Problem, did_you_mean, either, quoted
from .fields import Context, Field, FileName, Raw

FORMAT = 1

S = TypeVar("S", bound="Section")
D = TypeVar("D", bound="Document")


class Section:
    """A group of fields. As an attribute of a document, it reads that document's values."""

    def __init__(self, values: dict[str, Any] | None = None) -> None:
        self.values = {} if values is None else values

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    @classmethod
    def field(cls, name: str) -> Any:
        """One of its fields, for another section to share."""
        return vars(cls)[name]

    def __get__(self: S, parent: Any, owner: type) -> S:
        """The parent keeps it, since the rules ask many thousands of times."""
        section = vars(parent)[self._name] = type(self)(parent.values)
        return section


def _fields(section: type[Section], prefix: str = "") -> Iterator[Field[Any]]:
    members = {k: v for base in section.__mro__[::-1] for k, v in vars(base).items()}
    for name, member in members.items():
        if isinstance(member, Field):
            member.key = prefix + name.rstrip("_")
            yield member
        elif isinstance(member, Section):
            yield from _fields(type(member), f"{prefix}{name}.")


def unknown_key(schema: type[Document], key: str) -> str:
    """What to say of a key that the schema lacks."""
    if refusal := schema.refusal(key):
        return refusal
    section, _, name = key.rpartition(".")
    prefix = f"{section}." if section else ""
    here = dict.fromkeys(
        k[len(prefix) :].split(".")[0] for k in schema.FIELDS if k.startswith(prefix)
    )
    elsewhere = [k for k in schema.FIELDS if k.endswith(f".{name}") or k == name]
    hint = did_you_mean(name, here) or (f" Did you mean {either(elsewhere)}?" if elsewhere else "")
    hint = hint or did_you_mean(key, schema.FIELDS)
    return f"is not a known key.{hint or (f' Known here: {either(here)}.' if here else '')}"


def _as_typed(value: Any) -> Raw:
    """A Python value as a file would hold it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, dict):
        return {str(name): _as_typed(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [_as_typed(item) for item in value]
    return str(value)


class Document(Section):
    """`answers` are as typed and `values` as parsed, both by dotted key."""

    FIELDS: ClassVar[dict[str, Field[Any]]]
    NOUN: ClassVar[str]
    # Defaults that no code fixes, so that nothing else would question a change to them.
    SAFER_IF_HIGHER: ClassVar[tuple[str, ...]] = ()
    SAFER_IF_LOWER: ClassVar[tuple[str, ...]] = ()

    answers: dict[str, Raw]
    context: Context
    folder: Path
    problems: list[Problem]
    data = b""  # the file as read, if it came from one
    text = ""
    source = ""
    file_warnings: tuple[Problem, ...] = ()  # of what the file may not say as it was meant

    def __init_subclass__(cls) -> None:
        cls.FIELDS = {field.key: field for field in _fields(cls)}

    @classmethod
    def draft(cls: type[D], answers: Mapping[str, Raw], folder: Path = Path()) -> D:
        """Parse what is there. What cannot be read is None, and is listed in `problems`."""
        self = cls()
        self.answers, self.folder, self.problems = dict(answers), folder, []
        self.context = Context()
        for key in ("units", "shapes"):
            if key in cls.FIELDS:
                self._take(cls.FIELDS[key])
        units = self.values["units"] or "US"
        self.context = Context(units, self._catalogue().stocked_in(units), earlier=self.values)
        for field in cls.FIELDS.values():
            if field.key not in self.values:
                self._take(field)
        if any(problem.field == "shapes" for problem in self.problems):
            # Names from a table that could not be read are not faults of their own.
            self.problems = [p for p in self.problems if not cls.FIELDS[p.field].names_shapes]
        return self

    def _take(self, field: Field[Any]) -> None:
        self.values[field.key] = None
        try:
            if not field.belongs(self.values):
                if field.key in self.answers and self.values["basis"]:
                    raise ValueError(f"is not a key of {self.values['basis']}. {field.why_not}")
            elif field.key in self.answers:
                self.values[field.key] = field.parse(self.answers[field.key], self.context)
            elif (default := field.default_for(self.values)) is not None:
                self.values[field.key] = field.parse(default, Context())
        except ValueError as error:
            self.problems.append(Problem(field.key, str(error)))

    def _catalogue(self) -> Catalogue:
        if not self.values.get("shapes"):
            return BUNDLED
        from .own_shapes import load_shapes

        try:
            path = FileName.path(self.values["shapes"], self.folder)
            return load_shapes(path, self.values["units"] or "US")
        except InputError as error:
            self.problems += [Problem("shapes", line) for line in str(error).split("\n")]
            return BUNDLED

    def conflicts(self) -> Iterable[Problem]:
        """Values that are legal alone but impossible together. Missing values are passed over."""
        return ()

    def input_warnings(self) -> list[Problem]:
        """Values that are legal but unlikely."""
        found = [Problem("shapes", text) for text in self.context.catalogue.warnings]
        found += self.file_warnings
        for key in self.answers:
            field, value = self.FIELDS[key], self.values[key]
            if value is not None and field.applies(self):
                found.append(Problem(key, field.warning(value, self.context.units) or ""))
        return [problem for problem in found if problem.message]

    def missing(self) -> list[Problem]:
        return [
            Problem(key, f"is missing. {field.label}: give {field.accepts(self.context)}.")
            for key, field in self.FIELDS.items()
            if key not in self.answers
            and field.default is None
            and not field.optional
            and field.applies(self)
        ]

    def faults(self, excused: Collection[str] = ()) -> list[Problem]:
        """Everything that stops a calculation. `excused` keys may be missing."""
        found = [*self.problems, *self.conflicts(), *self.missing()]
        return [p for p in found if p.field in self.answers or p.field not in excused]

    def checked(self: D, excused: Collection[str] = ()) -> D:
        if faults := self.faults(excused):
            raise InputError(faults, self.source)
        return self

    def with_answers(self: D, changes: Mapping[str, Raw]) -> D:
        """A draft with some answers changed; None removes one."""
        if unknown := [str(key) for key in changes if key not in self.FIELDS]:
            raise InputError(Problem(quoted(k)[1:-1], unknown_key(type(self), k)) for k in unknown)
        typed = {key: None if raw is None else _as_typed(raw) for key, raw in changes.items()}
        answers = {k: v for k, v in {**self.answers, **typed}.items() if v is not None}
        other = self.draft(answers, self.folder)
        other.source = self.source
        other.file_warnings = tuple(
            p for p in self.file_warnings if answers.get(p.field) == self.answers.get(p.field)
        )
        return other

    @classmethod
    def left_to_others(cls) -> dict[str, str]:
        """The items that `by_others` may name, each with its meaning."""
        return {}

    @classmethod
    def refusal(cls, key: str) -> str:
        """What to say of a key that is not misspelt, but belongs to a kindred file."""
        return ""

    def named_paths(self) -> list[Path]:
        return [
            field.path(self.values[key], self.folder)
            for key, field in self.FIELDS.items()
            if isinstance(field, FileName) and self.values[key]
        ]

    def paths(self) -> list[Path]:
        """Every file that it was read from."""
        return [Path(self.source), *self.named_paths()]

    def files(self) -> dict[str, bytes]:
        """The document's own file and then those that it names, as they stand."""
        found = {Path(self.source or "session").with_suffix(".yaml").name: self.data}
        for path in self.named_paths():
            found[path.name if path.name not in found else f"named-{path.name}"] = path.read_bytes()
        return found

    def pinned_answers(self) -> dict[str, Raw]:
        """With every unit written out."""
        return {
            k: self.FIELDS[k].pinned(raw, self.context.units) for k, raw in self.answers.items()
        }

    def moved(self: D, folder: Path) -> D:
        """The same document, to be saved in another folder."""
        answers = dict(self.answers)
        for key, field in self.FIELDS.items():
            if isinstance(field, FileName) and self.values[key] and folder != self.folder:
                answers[key] = field.seen_from(folder, field.path(self.values[key], self.folder))
        return self.draft(answers, folder)

    def with_values(self: D, changes: Mapping[str, Any]) -> D:
        """A copy with some values replaced, unchecked: for searches and for tracing."""
        other = type(self)()
        own = {name: x for name, x in vars(self).items() if not isinstance(x, Section)}
        vars(other).update(own, values={**self.values, **changes})
        return other
