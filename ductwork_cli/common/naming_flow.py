"""What the wizards have in common whose file may name a duct."""

from __future__ import annotations

from typing import Any, TypeVar

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.codes.code_sets import ASD_1989
from ductwork_cli.session.fields import NONE_WORDS, Field, Raw
from ductwork_cli.session.file_kinds import DEFAULT_FILE
from ductwork_cli.wizard.flow import Flow

from .naming_file import NamingFile
from .schema.site import CURRENT_BASES

A = TypeVar("A", bound=NamingFile)
_HEADER = ("project.name", "project.number", "project.duct_tag")


class NamingFlow(Flow[A]):
    REPLAYS = True
    FIRST = ("duct.session", "units")

    def known(self, session: A) -> Changes:
        if not (duct := session.named_duct()):
            return {}
        basis = duct.basis if duct.basis in CURRENT_BASES else ASD_1989
        header = {key: duct.answers[key] for key in _HEADER if key in duct.answers}
        return {"basis": basis, "units": duct.units, **header}

    def usual(self, field: Field[Any], session: A) -> Raw:
        beside = field.key == "duct.session" and not self.other
        if beside and not session.with_answers({field.key: DEFAULT_FILE}).faults(session.FIELDS):
            return DEFAULT_FILE
        return super().usual(field, session)

    def changes(self, key: str, raw: Raw, session: A) -> Changes:
        """A duct session takes the place of what was typed."""
        named = key == "duct.session" and raw.strip().lower() not in NONE_WORDS
        return {key: raw, **dict.fromkeys(session.REPLACED if named else ())}
