"""What the files of a support frame and of a breech opening have in common."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from ductwork_cli.codes.code_sets import ASD, ASD_1989, LRFD
from ductwork_cli.session.document import Document
from ductwork_cli.session.errors import InputError, Problem
from ductwork_cli.session.fields import Choice, FileName
from ductwork_cli.session.files.reading import samples

from .schema.session import DuctSession
from .schema.site import BASES
from .structures import read_duct


def basis_field() -> Choice:
    options = {LRFD: BASES[LRFD], ASD: BASES[ASD], ASD_1989: "the allowable stresses of AISC 1989"}
    return Choice("Design basis", "The codes to design to.", options, offer=LRFD)


class DuctName(FileName):
    """The name of a duct session's file, or of a bundled sample. A file of that name comes first."""

    @staticmethod
    def path(name: str, folder: Path) -> Path:
        path = FileName.path(name, folder)
        if os.path.exists(path):
            return path
        return samples().get(name, path)

    @staticmethod
    def seen_from(folder: Path, path: Path) -> str:
        if path in samples().values():
            return path.stem
        return FileName.seen_from(folder, path)


def duct_is_typed(document: Document) -> bool:
    """Whether the duct is described here, and not by a session of its own."""
    return document.values["duct.session"] is None


class FileThatNamesADuct(Document):
    """A file that may name a duct session in `duct.session`, in place of the keys in `REPLACED`."""

    REPLACED: tuple[str, ...]

    def named_duct(self) -> DuctSession | None:
        """The session of the duct that this file names, rectangular or round, read from its file."""
        name = self.values["duct.session"]
        if not name:
            return None
        return read_duct(DuctName.path(name, self.folder))

    def paths(self) -> list[Path]:
        duct = self.named_duct()
        duct_paths = duct.paths() if duct else []
        return [*super().paths(), *duct_paths]

    def conflicts(self) -> Iterable[Problem]:
        """The faults of the named duct if it cannot be read, or else the answers that disagree."""
        try:
            duct = self.named_duct()
        except InputError as error:
            with_file_name = InputError(error.problems, self.values["duct.session"])
            return [Problem("duct.session", line) for line in str(with_file_name).split("\n")]

        problems = []
        if duct:
            message = "cannot stand beside duct.session, which gives it. Give one."
            problems = [Problem(key, message) for key in self.REPLACED if key in self.answers]
        return [*problems, *self.own_conflicts(duct)]

    def own_conflicts(self, duct: DuctSession | None) -> Iterable[Problem]:
        """The conflicts that only this kind of file can have. `duct` is the one that it names."""
        return ()
