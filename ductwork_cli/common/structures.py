"""What a kind of structure gives the commands, and how the structure of a file is found.

There are four kinds: the rectangular duct, the round duct, the support frame and the breech. Each
has a `structure.py`, which is all that the commands, the wizard and the other kinds know of it.
"""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from functools import cache, partial
from importlib import import_module
from typing import TYPE_CHECKING, Any, ClassVar, Generic, NamedTuple, Protocol, TypeVar

from ductwork_cli.checks.calculation import Calculation
from ductwork_cli.checks.fixes import Fix
from ductwork_cli.report.view import Figures, Outline, View
from ductwork_cli.session import Document, InputError, Problem, read
from ductwork_cli.session.file_kinds import DUCT, FILE_KINDS, variants
from ductwork_cli.session.files.reading import OtherKind

from .load_path.bearing_loads import SupportLoads
from .load_path.reaction import Reaction

if TYPE_CHECKING:
    from ductwork_cli.report.screen import Screen
    from ductwork_cli.report.table import Cell
    from ductwork_cli.wizard.flow import Flow

D = TypeVar("D", bound=Document)
R = TypeVar("R", bound=Calculation)

# A search calls it with the best cost so far, or None, and with the lower bound that is proved.
Progress = Callable[[float | None, float], None]


class Structure(ABC, Generic[D, R]):
    """One kind of structure, whose files are of type D and whose results are of type R.

    A method that a plain replay does not call imports what it needs, to keep a replay quick.
    """

    schema: type[D]

    @abstractmethod
    def run(self, file: D) -> R:
        """Select the members that the file does not name, and check them all."""

    @abstractmethod
    def outline(self, result: R) -> Outline:
        """The words and tables that every output shows."""

    @abstractmethod
    def figures(self, result: R) -> Figures:
        """The drawings and derivations that only a report shows."""

    @abstractmethod
    def fixes(self, result: R) -> list[Fix]:
        """The remedies for a result that fails. Each has been tried, and passes."""

    @abstractmethod
    def flow(self) -> type[Flow[D]]:
        """Its wizard."""

    def view(self, result: R) -> View:
        """The result with all that is shown of it. Figures and fixes wait until they are wanted."""

        @cache
        def fixes() -> list[Fix]:
            if result.ok:
                return []
            try:
                return self.fixes(result)
            except InputError:
                # It is a design of our own that was refused. The verdict of the user's stands.
                return []

        return View(result, self.outline(result), partial(self.figures, result), fixes)

    def calculate(self, file: D) -> View:
        return self.view(self.run(file))


class ExportOptions(NamedTuple):
    """The flags of `ductwork export`, in pounds, inches and radians."""

    combination: str  # its whole name
    mesh: int
    # For a duct
    bays: int | None = None
    free_ends: bool = False
    moment: float | None = 0.0  # on a free end; None stands for the moment at midspan
    # For a breech
    shear: float = 0.0
    direction: float | None = None  # of the wind; None stands for the worst
    bare: bool = False
    base: float | None = None  # from the opening down to the stack's base


class Exported(NamedTuple):
    """A shell model in the Abaqus format, and what the user is told of it."""

    text: str
    shells: int
    remarks: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


class ExportableStructure(Structure[D, R]):
    """A structure that can be written as a shell model."""

    EXPORT_FLAGS: ClassVar[tuple[str, ...]]  # its own; those of other kinds are refused

    @abstractmethod
    def combinations(self, result: R) -> tuple[list[str], str]:
        """The names of the combinations that can be exported, and the name of the governing one."""

    @abstractmethod
    def export(self, result: R, options: ExportOptions) -> Exported: ...


class DuctSummary(NamedTuple):
    """What a schedule lists of one duct, beside its verdict and weight."""

    sections: Mapping[str, tuple[str, ...]]  # by kind of ring: one name, or one for each side
    weld: float  # the length of all welds, in inches
    uplift: float  # the largest pull on a bearing, in pounds; zero if none lifts


class LoadsOnFrame(NamedTuple):
    """What a duct puts on the beam of a support frame, and where. Lengths are in inches."""

    loads: Mapping[str, Reaction]  # by load, unfactored, for one inch of duct
    width: float  # between its bearings
    height: float  # lateral load acts at half of it
    arm: float  # the couple on a bearing for a unit of lateral load
    ash_over_live: float  # the load factor for ash, over that for live load
    wind: float  # per inch of duct, at the pressure that the frame's columns take
    on_stools: bool = False
    tipping: float = 0.0  # factored: the couple of gas and wind along a span, about its bearings
    rocking: float = 0.0  # up or down at each end of a span, from an earthquake along it


class PlateSize(NamedTuple):
    """A total thickness and a spacing of stiffeners, in inches."""

    thickness: float
    spacing: float


class DuctStudy(Protocol):
    """What the commands read of a rating or a search, whatever the kind of duct."""

    @property
    def result(self) -> Calculation: ...

    @property
    def ok(self) -> bool: ...

    def to_dict(self) -> dict[str, Any]: ...


class DuctOptimum(DuctStudy, Protocol):
    """What they read of a search alone."""

    @property
    def session(self) -> Document: ...

    @property
    def stopped_early(self) -> bool: ...


class DuctStructure(ExportableStructure[D, R]):
    """A duct of any cross-section. It adds the studies, the schedule and the loads on supports."""

    EXPORT_FLAGS = ("--bays", "--free-ends", "--moment")
    PICKS: ClassVar[tuple[str, ...]]  # all that a designer chooses
    PLATE_PICKS: ClassVar[tuple[str, ...]]  # those that a replay needs and a search does not
    SIZE_KEYS: ClassVar[tuple[str, ...]]  # any of which makes a row of a schedule this kind of duct
    TEMPLATE_KEYS: ClassVar[tuple[str, ...]]  # the columns of a new schedule
    # Loads and demands that another kind of duct must refuse, and never leave out.
    INDISPENSABLE: ClassVar[tuple[str, ...]] = ()

    @abstractmethod
    def show_plate_tables(self, screen: Screen, file: D, loads_at: PlateSize | None) -> None:
        """Show thickness against spacing. `loads_at` holds the loads at those of one plate."""

    @abstractmethod
    def plate_table_rows(self, file: D, loads_at: PlateSize | None) -> list[dict[str, Any]]:
        """The same tables, as JSON."""

    @abstractmethod
    def optimize(self, file: D, progress: Progress | None = None) -> DuctOptimum: ...

    @abstractmethod
    def show_optimum(self, screen: Screen, optimum: Any) -> None:
        """Show what its own `optimize` gave."""

    @abstractmethod
    def rate(self, file: D) -> DuctStudy: ...

    @abstractmethod
    def show_rating(self, screen: Screen, rating: Any) -> None:
        """Show what its own `rate` gave."""

    @abstractmethod
    def column(self, result: R, units: str) -> dict[str, Cell]:
        """Its cells in a comparison of designs, by the label of their row."""

    @abstractmethod
    def summary(self, result: R) -> DuctSummary: ...

    @abstractmethod
    def loads_on_frame(self, result: R) -> LoadsOnFrame: ...

    @abstractmethod
    def bearing_gauge(self, file: D) -> float:
        """The width between its bearings, in inches, with as little design as that needs."""

    def support_loads(self, result: R) -> list[SupportLoads]:
        """The loads on each support, from the left, of a duct that is more than a simple span."""
        raise TypeError(f"a {self.schema.NOUN} is always one simple span")

    def run_in_batch(self, file: D) -> R:
        """The same result as `run`, which may be found sooner from the rows before."""
        return self.run(file)

    def adopt(self, other: Document) -> tuple[D, list[str]]:
        """Another kind of duct's session as one of this kind, and the keys that were left out.

        The members that it names are left out, and so is any plate that this kind cannot have.
        """
        members = set(duct_structure(other).PICKS) - set(self.PLATE_PICKS)
        shared_keys = self.schema.FIELDS.keys() - members
        kept = {key: raw for key, raw in other.answers.items() if key in shared_keys}
        if other.values["basis"]:
            kept.setdefault("basis", other.values["basis"])  # the kinds differ in their default
        for problem in self.schema.draft(kept, other.folder).problems:
            if problem.field in (*self.PLATE_PICKS, "by_others"):
                del kept[problem.field]
        file = self.schema.draft(kept, other.folder)
        file.source = other.source
        file.file_warnings = other.file_warnings
        return file, [key for key in other.answers if key not in kept]

    def refusals(self, other: Document) -> list[Problem]:
        """A problem for each key that `adopt` would leave out, and that the design must not lose."""
        return [
            Problem(key, self.schema.refusal(key))
            for key in duct_structure(other).INDISPENSABLE
            if other.values[key] and key not in self.schema.FIELDS
        ]


def structure_for(noun: str) -> Structure[Any, Any]:
    """The structure whose schema has this NOUN. Its folder is imported only now."""
    if noun not in FILE_KINDS:
        raise LookupError(f"no structure is known for a {noun}")
    module = import_module(f"ductwork_cli.{FILE_KINDS[noun].folder}.structure")
    structure: Structure[Any, Any] = module.STRUCTURE
    return structure


def duct_structure(session: Document) -> DuctStructure[Any, Any]:
    """The structure of a session that is known to be a duct's."""
    structure = structure_for(session.NOUN)
    if not isinstance(structure, DuctStructure):
        raise TypeError(f"a {session.NOUN} is not a duct")
    return structure


def duct_structures() -> list[DuctStructure[Any, Any]]:
    """Every kind of duct, the rectangular one first."""
    structures = [structure_for(noun) for noun in (DUCT, *variants(DUCT).values())]
    return [structure for structure in structures if isinstance(structure, DuctStructure)]


def read_duct(
    file: str | os.PathLike[str],
    excused: Callable[[Any], Collection[str]] = lambda structure: (),
) -> Any:
    """The session of a duct of whichever cross-section.

    `excused` is given the duct's structure, and gives the keys that may be missing.
    """
    structure = structure_for(DUCT)
    try:
        return read(structure.schema, file, excused(structure))
    except OtherKind as other:
        if other.noun not in variants(DUCT).values():
            raise
        structure = structure_for(other.noun)
    return read(structure.schema, file, excused(structure))


def read_exportable(file: str) -> tuple[ExportableStructure[Any, Any], Document]:
    """The structure and the session of a file that can be written as a shell model."""
    try:
        session = read_duct(file)
    except OtherKind as other:
        structure = structure_for(other.noun)
        if not isinstance(structure, ExportableStructure):
            raise
        return structure, read(structure.schema, file)
    return duct_structure(session), session


def run(session: Document) -> Any:
    """The result of a duct of whichever cross-section."""
    return duct_structure(session).run(session)


def view_of(result: Calculation) -> View:
    return structure_for(result.session.NOUN).view(result)


def calculate(file: str) -> View:
    """Read and design a file of whichever kind. One with no mark of any kind is read as a duct."""
    structure = structure_for(DUCT)
    try:
        document = read(structure.schema, file)
    except OtherKind as other:
        structure = structure_for(other.noun)
        document = read(structure.schema, file)
    return structure.calculate(document)
