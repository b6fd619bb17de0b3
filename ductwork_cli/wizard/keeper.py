"""The session in hand, saved after every change."""

from __future__ import annotations

from ductwork_cli.report.screen import Screen
from ductwork_cli.session import Document
from ductwork_cli.session.document import FORMAT
from ductwork_cli.session.files.saving import SaveError, SessionFile
from ductwork_cli.session.text_files import typed_path

from .prompts import Prompts


class AutosavedSession:
    """A session and its file, which change together."""

    def __init__(
        self, file: SessionFile, session: Document, screen: Screen, prompts: Prompts
    ) -> None:
        self.file = file
        self.session = session
        self.screen = screen
        self.prompts = prompts

    def save(self, session: Document) -> None:
        """Make this the session in hand, and write it. If that fails, ask for another file."""
        if "format" not in session.answers:
            session = session.with_answers({"format": str(FORMAT)})
        self.session = session
        while True:
            try:
                self.file.save(self.session)
                return
            except SaveError as error:
                self.screen.say(str(error), "red")
                self._choose_another_file()

    def _choose_another_file(self) -> None:
        while True:
            name = self.prompts.text("Save under another name, or press Enter to try again")
            if not name:
                return
            path = typed_path(name)
            if SessionFile.exists(path):
                self.screen.say(f"{path} exists already. Give a new name.", "red")
                continue
            self.file = SessionFile(path, self.file.content.text)
            self.session = self.session.moved(path.parent)
            return
