"""What the files of a support frame and of a breech opening have in common."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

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
    """A duct session's file, or a sample."""

    @staticmethod
    def path(name: str, folder: Path) -> Path:
        path = FileName.path(name, folder)
        return path if os.path.exists(path) else samples().get(name, path)

    @staticmethod
    def seen_from(folder: Path, path: Path) -> str:
        return path.stem if path in samples().values() else FileName.seen_from(folder, path)


def typed(document: Any) -> bool:
    """Whether the duct is described here, and not by a session of its own."""
    return document.values["duct.session"] is None


class NamingFile(Document):
    """It may name a duct session in `duct.session`, in place of the keys in `REPLACED`."""

    REPLACED: tuple[str, ...]

    def named_duct(self) -> DuctSession | None:
        """Or a round duct, which has the keys that these files read."""
        name = self.values["duct.session"]
        return read_duct(DuctName.path(name, self.folder)) if name else None

    def paths(self) -> list[Path]:
        duct = self.named_duct()
        return [*super().paths(), *(duct.paths() if duct else ())]

    def conflicts(self) -> Iterable[Problem]:
        try:
            duct = self.named_duct()
        except InputError as error:
            named = InputError(error.problems, self.values["duct.session"])
            return [Problem("duct.session", line) for line in str(named).split("\n")]
        doubled = (key for key in self.REPLACED if duct and key in self.answers)
        message = "cannot stand beside duct.session, which gives it. Give one."
        return [*(Problem(key, message) for key in doubled), *self.own_conflicts(duct)]

    def own_conflicts(self, duct: DuctSession | None) -> Iterable[Problem]:
        return ()
