"""The wizard in a real pseudo-terminal."""

import os
import re
import sys

import pytest

pexpect = pytest.importorskip("pexpect", reason="pseudo-terminals need POSIX")
_ESCAPES = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]")
_WAITING = "\x1b\\[\\?2004h"  # prompt_toolkit turns on bracketed paste as each prompt starts


class Terminal:
    def __init__(self, folder, *arguments):
        self.child = pexpect.spawn(
            sys.executable,
            ["-m", "ductwork_cli", *map(str, arguments)],
            cwd=folder,
            env=os.environ | {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"},
            encoding="utf-8",
            dimensions=(24, 80),
            timeout=120,
        )
        self.child.delaybeforesend = 0
        self.log, self.answers = "", 0
        self._read()

    def _read(self):
        """Up to the next prompt. `shown` is all since the last answer, `prompt` the question."""
        self.running = (
            self.child.expect([_WAITING + ".*?\x1b\\[\\?25[hl]\x1b.*?\x1b\\[\\?7h", pexpect.EOF])
            == 0
        )
        asked = self.child.after if self.running else ""
        self.prompt = " ".join(_ESCAPES.sub("", asked).split())
        self.shown = " ".join(_ESCAPES.sub("", self.child.before + asked).split())
        self.log += self.shown
        assert "Traceback" not in self.shown, self.shown

    def answer(self, *answers):
        for answer in answers:
            self.answers += 1
            self.child.send(answer + "\r")
            self._read()
        return self

    def enter_until(self, words):
        for _ in range(100):
            if words in self.prompt:
                return self
            assert self.running, self.shown
            self.answer("")
        raise AssertionError(f"stuck at {self.shown}")

    def finish(self):
        self.enter_until("Enter finishes").answer("")
        return self.status()

    def interrupt(self):
        self.child.sendintr()
        self._read()
        return self.status()

    def status(self):
        assert not self.running, self.prompt
        self.child.close()
        return self.child.exitstatus
