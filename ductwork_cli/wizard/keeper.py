"""The session in hand, saved after every change."""

from __future__ import annotations

from ductwork_cli.report.screen import Screen
from ductwork_cli.session import Document
from ductwork_cli.session.document import FORMAT
from ductwork_cli.session.files.saving import SaveError, SessionFile
from ductwork_cli.session.text_files import typed_path

from .prompts import Prompts


class AutosavedSession:
    def __init__(
        self, file: SessionFile, session: Document, screen: Screen, prompts: Prompts
    ) -> None:
        self.file, self.session, self.screen, self.prompts = file, session, screen, prompts

    def save(self, session: Document) -> None:
        has_format = "format" in session.answers
        self.session = session if has_format else session.with_answers({"format": str(FORMAT)})
        while True:
            try:
                self.file.save(self.session)
                return
            except SaveError as error:
                self.screen.say(str(error), "red")
                self._choose_another_file()

    def _choose_another_file(self) -> None:
        while name := self.prompts.text("Save under another name, or press Enter to try again"):
            path = typed_path(name)
            if not SessionFile.taken(path):
                self.file = SessionFile(path, self.file.content.text)
                self.session = self.session.moved(path.parent)
                return
            self.screen.say(f"{path} exists already. Give a new name.", "red")
