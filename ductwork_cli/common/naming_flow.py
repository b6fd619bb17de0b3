"""What the wizards of a support frame and a breech share: the file may name a duct's session."""

from __future__ import annotations

from typing import Any, TypeVar

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.codes.code_sets import ASD_1989
from ductwork_cli.session.fields import NONE_WORDS, Field, Raw
from ductwork_cli.session.file_kinds import DEFAULT_FILE
from ductwork_cli.wizard.flow import Flow

from .naming_file import FileThatNamesADuct
from .schema.site import CURRENT_BASES

A = TypeVar("A", bound=FileThatNamesADuct)

_DUCT_FILE = "duct.session"
_TITLE_BLOCK = ("project.name", "project.number", "project.duct_tag")


class NamingFlow(Flow[A]):
    """It asks for the duct's file first, and then for nothing that the duct's file says."""

    REPLAYS = True
    ASKED_FIRST = (_DUCT_FILE, "units")

    def implied_answers(self, session: A) -> Changes:
        """The basis, the units and the title block of the duct, if one is named."""
        duct = session.named_duct()
        if not duct:
            return {}
        basis = duct.basis if duct.basis in CURRENT_BASES else ASD_1989
        title_block = {key: duct.answers[key] for key in _TITLE_BLOCK if key in duct.answers}
        return {"basis": basis, "units": duct.units, **title_block}

    def usual_answer(self, field: Field[Any], session: A) -> Raw:
        """The duct's usual file is offered if it is in the folder, and will do."""
        if field.key == _DUCT_FILE and not self.template:
            with_usual_file = session.with_answers({_DUCT_FILE: DEFAULT_FILE})
            if not with_usual_file.faults(excused=session.FIELDS):
                return DEFAULT_FILE
        return super().usual_answer(field, session)

    def changes(self, key: str, raw: Raw, session: A) -> Changes:
        """A duct's file takes the place of what was typed about the duct."""
        if key == _DUCT_FILE and raw.strip().lower() not in NONE_WORDS:
            return {key: raw, **dict.fromkeys(session.REPLACED, None)}
        return super().changes(key, raw, session)
