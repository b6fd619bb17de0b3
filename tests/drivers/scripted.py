"""The wizard in this process, with a script in place of the keyboard."""

import contextlib
import io

from ductwork_cli.common.structures import structure_for
from ductwork_cli.report.screen import Screen
from ductwork_cli.session import read
from ductwork_cli.session.files.reading import parse_text
from ductwork_cli.session.files.saving import SessionFile
from ductwork_cli.wizard.keeper import AutosavedSession
from ductwork_cli.wizard.navigation import Leave
from ductwork_cli.wizard.start import run_wizard


class Script:
    """`answers` are typed in turn, each at the first prompt that holds its words; else Enter."""

    def __init__(self, answers, text):
        self.left, self.output, self.screens = list(answers), text, []

    def text(self, message, offered="", words=()):
        self.screens.append(f"{self.output.getvalue()}? {message} [{offered}]")
        self.output.seek(0), self.output.truncate()
        assert len(self.screens) < 150, self.screens[-1]
        place = next((n for n, (cue, _) in enumerate(self.left) if cue in message), None)
        return "" if place is None else self.left.pop(place)[1]

    def last(self, words):
        return " ".join(next(s for s in reversed(self.screens) if words in s).split())


def wizard(path, answers=(), other=None, noun="duct session"):
    """The result, or None if the script stops; and the script, with each screen that it saw."""
    structure, text = structure_for(noun), io.StringIO()
    file, schema = SessionFile(path), structure.schema
    session = parse_text(schema, file.content.text, str(path), path.parent, schema.FIELDS)
    script, result = Script(answers.items() if isinstance(answers, dict) else answers, text), None
    with contextlib.redirect_stdout(text), contextlib.suppress(Leave):
        other = other and read(schema, other, schema.FIELDS).moved(path.parent)
        keeper = AutosavedSession(file, session, Screen(), script)
        result = run_wizard(structure, structure_for, keeper, other)
    assert not script.left, script.left
    for screen in script.screens if "more" not in dict(answers).values() else ():
        lines = screen.strip("\n").split("\n")
        assert len(lines) <= 24 and max(map(len, lines[:-1]), default=0) <= 80, screen
    return result, script
