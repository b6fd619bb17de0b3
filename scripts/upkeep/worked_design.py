"""The manual's worked design: what is typed into the wizard, and each screen that it shows."""

import os
import re
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

from tests.drivers.scripted import wizard

# Words of a prompt, and what is typed there. Every other prompt gets Enter.
ANSWERS = {
    "Units": "SI",
    "Span": "12",
    "Width": "3",
    "Height (": "3.6",
    "Operating vacuum": "3",
    "Operating pressure": "2",
    "Excursion vacuum": "7",
    "Excursion pressure": "6",
    "Ash load": "4",
    "Operating temperature": "150",
    "Wind gust speed": "45",
    "Height of the duct's top": "12",
    "Ground snow load": "1.2",
    "SDS": "0",
    "Enter finishes": "report",
    "Project name": "Unit 2 retrofit",
    "Project number": "24-118",
    "Duct tag": "FG-203",
    "Revision": "A",
}


class Step(NamedTuple):
    shown: str
    prompt: str
    typed: str


class WorkedDesign(NamedTuple):
    steps: list[Step]
    session_text: str


@cache
def worked_design() -> WorkedDesign:
    home = Path.cwd()
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)  # so that the screens name duct.yaml without its folder
        try:
            _, script = wizard(Path("duct.yaml"), ANSWERS)
            assert Path("duct.pdf").exists()
            session_text = Path("duct.yaml").read_text(encoding="utf-8")
        finally:
            os.chdir(home)
    steps, left = [], dict(ANSWERS)
    for screen in script.screens:
        shown, _, prompt = screen.rpartition("\n")
        typed = next((left.pop(cue) for cue in list(left) if cue in prompt), "")
        steps.append(Step(shown, prompt.removesuffix(" []") + ":", typed))
    return WorkedDesign(steps, session_text)


def _between(first: str, last: str) -> list[Step]:
    """From the first step that has the words `first` to the next that has `last`."""
    steps = worked_design().steps
    start = next(n for n, step in enumerate(steps) if first in step.shown + step.prompt)
    end = next(n for n in range(start, len(steps)) if last in steps[n].shown + steps[n].prompt)
    return steps[start : end + 1]


def _fenced(text: str) -> str:
    lines = "\n".join(line.rstrip() for line in text.strip("\n").split("\n"))
    return "```\n" + re.sub(r"\n{3,}", "\n\n", lines) + "\n```"


def screens(first: str, last: str = "") -> str:
    """With no `last`, one screen."""
    steps = _between(first, last)
    return _fenced("\n".join(f"{x.shown}\n{x.prompt} {x.typed}".lstrip("\n") for x in steps))


def in_short() -> str:
    """The questions without their help, and the verdict."""
    questions = [f"{step.prompt} {step.typed}" for step in _between("Units", "SDS")]
    verdict = _between("=== Result", "")[0].shown.partition("\nOr type")[0].strip()
    enter = "... Enter accepts the assumed values, and then each stage of the design ..."
    return _fenced("\n".join(["$ ductwork", *questions, enter, verdict]))
