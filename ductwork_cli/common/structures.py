"""What a kind of structure gives the commands, and how one is found."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from functools import cache, partial
from importlib import import_module
from typing import TYPE_CHECKING, Any, ClassVar, Generic, NamedTuple, TypeVar

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.fixes import Fix
from ductwork_cli.report.view import Figures, Outline, View
from ductwork_cli.session import Document, Problem, read
from ductwork_cli.session.file_kinds import DUCT, FILE_KINDS, variants
from ductwork_cli.session.files.reading import OtherKind

from .load_path.bearing_loads import Support

if TYPE_CHECKING:
    from ductwork_cli.report.screen import Screen
    from ductwork_cli.report.table import Cell
    from ductwork_cli.wizard.flow import Flow

D = TypeVar("D", bound=Document)
R = TypeVar("R", bound=Calculation)
Progress = Callable[[float | None, float], None]  # the best cost so far, and the proved bound


class Structure(ABC, Generic[D, R]):
    """`figures`, `fixes` and `flow` import what they need when called, to keep a replay quick."""

    schema: type[D]

    @abstractmethod
    def run(self, file: D) -> R: ...

    @abstractmethod
    def outline(self, result: R) -> Outline: ...

    @abstractmethod
    def figures(self, result: R) -> Figures: ...

    @abstractmethod
    def fixes(self, result: R) -> list[Fix]:
        """For one that fails: each has been tried, and passes."""

    @abstractmethod
    def flow(self) -> type[Flow[D]]: ...

    def view(self, result: R) -> View:
        fixes = cache(lambda: [] if result.ok else self.fixes(result))
        return View(result, self.outline(result), partial(self.figures, result), fixes)

    def calculate(self, file: D) -> View:
        return self.view(self.run(file))


class Summary(NamedTuple):
    """Of one duct, for a schedule."""

    sections: Mapping[str, tuple[str, ...]]  # by ring: one name, or one for each side
    weld: float
    uplift: float


class LoadsOnFrame(NamedTuple):
    """How a duct stands on a support frame's beam."""

    loads: Mapping[str, Any]  # the reaction of each load, for a unit length
    width: float  # between its bearings
    height: float  # lateral load acts at half of it
    arm: float  # the couple on a bearing for a unit of lateral load
    ash_over_live: float  # of their load factors
    wind: float  # over its height, at the pressure that the frame's columns take
    on_stools: bool = False
    tipping: float = 0.0  # factored: the couple of gas and wind along a span, about its bearings
    rocking: float = 0.0  # up or down at each end of a span, from an earthquake along it


class ExportOptions(NamedTuple):
    combination: str  # its whole name
    mesh: int
    bays: int | None = None
    free_ends: bool = False
    moment: float | None = 0.0  # on a free end; None is that at midspan
    shear: float = 0.0
    direction: float | None = None  # of the wind; None is the worst
    bare: bool = False
    base: float | None = None  # below an opening


class Exported(NamedTuple):
    text: str
    shells: int
    remarks: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


class ExportableStructure(Structure[D, R]):
    """One that can be written as a shell model."""

    EXPORT_FLAGS: ClassVar[tuple[str, ...]]  # its own; those of other kinds are refused

    @abstractmethod
    def combinations(self, result: R) -> tuple[list[str], str]:
        """The names of those that can be exported, and the one that governs."""

    @abstractmethod
    def export(self, result: R, options: ExportOptions) -> Exported: ...


class DuctStructure(ExportableStructure[D, R]):
    """A duct of any cross-section, which has the commands that study it too. Like `figures`, each
    imports what it needs when called."""

    EXPORT_FLAGS = ("--bays", "--free-ends", "--moment")
    PICKS: ClassVar[tuple[str, ...]]  # all that a designer chooses
    PLATE_PICKS: ClassVar[tuple[str, ...]]  # those that a replay needs and a search does not
    SIZE_KEYS: ClassVar[tuple[str, ...]]  # any of which makes a row of a schedule this kind of duct
    TEMPLATE_KEYS: ClassVar[tuple[str, ...]]
    # Loads and demands that another kind of duct must refuse, and never leave out.
    INDISPENSABLE: ClassVar[tuple[str, ...]] = ()

    @abstractmethod
    def tabulate(self, screen: Screen | None, file: D, held: tuple[float, float] | None) -> Any:
        """Shows thickness against spacing. With no screen it gives that as JSON."""

    @abstractmethod
    def optimize(self, file: D, progress: Progress | None = None) -> Any: ...

    @abstractmethod
    def show_optimum(self, screen: Screen, optimum: Any) -> None: ...

    @abstractmethod
    def rate(self, file: D) -> Any: ...

    @abstractmethod
    def show_rating(self, screen: Screen, rating: Any) -> None: ...

    @abstractmethod
    def column(self, result: R, units: str) -> dict[str, Cell]:
        """To stand beside other designs."""

    @abstractmethod
    def summary(self, result: R) -> Summary: ...

    @abstractmethod
    def standing(self, result: R) -> LoadsOnFrame: ...

    @abstractmethod
    def bearing_gauge(self, file: D) -> float:
        """The width of its `LoadsOnFrame`, as cheaply as it can be had."""

    def support_loads(self, result: R) -> list[Support]:
        """The loads on each support, from the left, of a duct that is more than a simple span."""
        raise TypeError(f"a {self.schema.NOUN} is always one simple span")

    def run_in_batch(self, file: D) -> R:
        return self.run(file)

    def adopt(self, other: Document) -> tuple[D, list[str]]:
        """The answers of another kind of duct that hold for this one, and the keys of the rest.
        Its members are not kept."""
        theirs = duct_structure(other)
        members = set(theirs.PICKS) - set(self.PLATE_PICKS)
        kept = {k: x for k, x in other.answers.items() if k in self.schema.FIELDS.keys() - members}
        if other.values["basis"]:
            kept.setdefault("basis", other.values["basis"])
        for problem in self.schema.draft(kept, other.folder).problems:
            if problem.field in (*self.PLATE_PICKS, "by_others"):
                del kept[problem.field]
        file = self.schema.draft(kept, other.folder)
        file.source, file.file_warnings = other.source, other.file_warnings
        return file, [key for key in other.answers if key not in kept]

    def refusals(self, other: Document) -> list[Problem]:
        """Of what `adopt` would leave out, all that the design cannot do without."""
        needed = duct_structure(other).INDISPENSABLE
        lost = (key for key in needed if other.values[key] and key not in self.schema.FIELDS)
        return [Problem(key, self.schema.refusal(key)) for key in lost]


def structure_for(noun: str) -> Structure[Any, Any]:
    if noun not in FILE_KINDS:
        raise LookupError(f"no structure is known for a {noun}")
    module = import_module(f"ductwork_cli.{FILE_KINDS[noun].folder}.structure")
    structure: Structure[Any, Any] = module.STRUCTURE
    return structure


def duct_structure(session: Document) -> DuctStructure[Any, Any]:
    if not isinstance(structure := structure_for(session.NOUN), DuctStructure):
        raise TypeError(f"a {session.NOUN} is not a duct")
    return structure


def duct_structures() -> list[DuctStructure[Any, Any]]:
    every = map(structure_for, (DUCT, *variants(DUCT).values()))
    return [one for one in every if isinstance(one, DuctStructure)]


def read_duct(
    file: str | os.PathLike[str],
    excused: Callable[[Any], Collection[str]] = lambda structure: (),
) -> Any:
    """A duct of whichever cross-section. `excused` gives the keys of its kind that may be missing."""
    structure = structure_for(DUCT)
    try:
        return read(structure.schema, file, excused(structure))
    except OtherKind as other:
        if other.noun not in variants(DUCT).values():
            raise
        structure = structure_for(other.noun)
    return read(structure.schema, file, excused(structure))


def read_exportable(file: str) -> tuple[ExportableStructure[Any, Any], Any]:
    try:
        session = read_duct(file)
    except OtherKind as other:
        if not isinstance(structure := structure_for(other.noun), ExportableStructure):
            raise
        return structure, read(structure.schema, file)
    return duct_structure(session), session


def load(file: str | os.PathLike[str]) -> Any:
    """Read a session file, or a bundled sample by name. Raises InputError with every fault."""
    return read_duct(file, lambda structure: structure.PLATE_PICKS)


def run(session: Document) -> Any:
    """Design a duct: select the members that the session does not name, and check them all."""
    return duct_structure(session).run(session)


def optimize(session: Document, progress: Progress | None = None) -> Any:
    """Search the space that the session's `optimize` section describes.

    `progress` is called now and then with the best cost so far and the proved bound. On Ctrl-C the
    best so far is the result.
    """
    return duct_structure(session).optimize(session, progress)


def rate(session: Document) -> Any:
    """The limits of a duct whose members are named, each with all else held."""
    return duct_structure(session).rate(session)


def view_of(result: Calculation) -> View:
    return structure_for(result.session.NOUN).view(result)


def calculate(file: str) -> View:
    """Whichever kind of file it is. One with no mark of any kind is read as a duct."""
    structure = structure_for(DUCT)
    try:
        document = read(structure.schema, file)
    except OtherKind as other:
        structure = structure_for(other.noun)
        document = read(structure.schema, file)
    return structure.calculate(document)
