"""Put a drawn session through every command that applies to it, in this process."""

import _thread
import contextlib
import csv
import gc
import io
import json
import random
import re
import signal
import sys
import threading
import time
import traceback
import warnings
import zipfile
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from unittest import mock

from ductwork_cli.cli import main
from ductwork_cli.cli.exit_status import BAD_INPUT, INTERNAL_ERROR
from ductwork_cli.common.structures import DuctStructure, ExportableStructure, structure_for
from ductwork_cli.session.file_kinds import FILE_KINDS
from tests.builders.drawn_sessions import SESSION_FILE, as_yaml

ISSUED_FILE = "issued.yaml"
REPORT_FORMATS = ("html", "pdf", "xlsx", "dxf")

INTERNAL_ERROR_WORDS = "This is our fault"
MOST_CPU_SECONDS = 60  # for one command, after which it is taken to hang

NOT_A_NUMBER = re.compile(r"\b(inf|nan|NaN|Infinity)\b")
VERDICT_LINE = re.compile(r"^(PASS|INCOMPLETE|FAIL)\b", re.MULTILINE)
MARKUP = re.compile(r"<style.*?</style>|<[^>]*>", re.DOTALL)


@dataclass(frozen=True)
class Fault:
    """Something that a command must never do, whatever its input."""

    seed: int
    command: str
    what: str
    place: str  # the innermost frame in the program, if there was an exception
    details: str  # the traceback, or else what was printed

    def __str__(self):
        line = f"seed {self.seed}: `{self.command}`: {self.what}"
        return f"{line} at {self.place}" if self.place else line


@dataclass
class Trial:
    """What came of one session."""

    seed: int
    noun: str
    verdict: str = "crashed"  # or pass, incomplete, fail or refused
    faults: list = field(default_factory=list)
    refusals: dict = field(default_factory=dict)  # the message, by the command that refused
    cpu_seconds: Counter = field(default_factory=Counter)  # by command


@dataclass
class Outcome:
    """What one call of the program did."""

    status: object = 0
    printed: str = ""
    errors: str = ""
    exception: BaseException | None = None  # that escaped, or that led to the exit
    escaped: bool = False
    timed_out: bool = False
    runtime_warnings: list = field(default_factory=list)


def try_every_command(drawn, folder):
    """The trial of a drawn session, with the faults found. Its files are left in the folder."""
    drawn.write(folder)
    commands = Commands(drawn, folder)
    try:
        commands.try_all()
    finally:
        gc.collect()
    return commands.trial


class Commands:
    """The commands, as they are given one session."""

    def __init__(self, drawn, folder):
        self.drawn = drawn
        self.folder = folder
        self.structure = structure_for(drawn.noun)
        self.dice = random.Random(f"flags {drawn.seed}")
        self.trial = Trial(drawn.seed, drawn.noun)
        self.issued = self.path(SESSION_FILE)

    def path(self, name):
        return str(self.folder / name)

    def sometimes(self, chance, *flags):
        return list(flags) if self.dice.random() < chance else []

    def try_all(self):
        self.first_run()
        self.replays()
        self.reports()
        if isinstance(self.structure, ExportableStructure):
            self.export()
        if isinstance(self.structure, DuctStructure):
            self.studies()
            self.batch()
        self.wizard()

    def first_run(self):
        """Find the verdict. Keep a duct's members, so that later commands need not select them again."""
        results = []
        design = self.structure.run

        def design_and_keep(session):
            results.append(design(session))
            return results[-1]

        with mock.patch.object(self.structure, "run", design_and_keep):
            outcome = self.call("run --json", ["run", self.path(SESSION_FILE), "--json"])
        if outcome.status == BAD_INPUT:
            self.trial.verdict = "refused"
        if not results:
            return
        self.trial.verdict = results[0].verdict
        if not isinstance(self.structure, DuctStructure):
            return
        try:
            answers = results[0].as_issued().answers
        except Exception as error:
            self.add_exception("as issued", error)
            return
        self.issued = self.path(ISSUED_FILE)
        Path(self.issued).write_text(as_yaml(answers), encoding="utf-8")

    def replays(self):
        flags = self.sometimes(0.3, "--strict") + self.sometimes(0.7, "--detail")
        self.call("run", ["run", self.issued, *flags], same_verdict=True)
        own_command = FILE_KINDS[self.drawn.noun].command
        if own_command != "run":
            self.call(own_command, [own_command, self.issued], same_verdict=True)

    def reports(self):
        # A report says how the members were selected, so one format gets the session as drawn.
        as_drawn = self.dice.choice(REPORT_FORMATS)
        for ending in REPORT_FORMATS:
            session = self.path(SESSION_FILE) if ending == as_drawn else self.issued
            target = self.path(f"report.{ending}")
            arguments = ["report", session, "-o", target, *self.sometimes(0.1, "--full")]
            self.call(f"report {ending}", arguments, same_verdict=True, writes=target)

    def export(self):
        target = self.path("model.inp")
        arguments = ["export", self.issued, "-o", target, "--mesh", "2"]
        if "--free-ends" in self.structure.EXPORT_FLAGS:
            arguments += self.sometimes(0.5, "--free-ends", "--moment", "midspan")
        if "--bare" in self.structure.EXPORT_FLAGS:
            arguments += self.sometimes(0.3, "--bare")
        self.call("export", arguments, writes=target)

    def studies(self):
        """Each study prints either its tables or its JSON, since to do both would double the time."""
        session = self.path(SESSION_FILE)
        studies = {
            "tables": [self.issued],
            "optimize": [session, "--save", self.path("best.yaml")],
            "rate": [self.issued],
            "compare": [self.issued, self.issued],
        }
        for command, arguments in studies.items():
            self.call(command, [command, *arguments, *self.sometimes(0.3, "--json")])

    def batch(self):
        """A schedule of one row, which changes the base's title and one of its loads."""
        schedule = self.path("schedule.csv")
        with open(schedule, "w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(["title", "loads.lagging (psf)"])
            writer.writerow(["First row", self.dice.randint(0, 12)])
        target = self.path(self.dice.choice(("summary.csv", "summary.xlsx")))
        arguments = ["batch", schedule, "--base", self.issued, "-o", target]
        arguments += self.sometimes(0.3, "--sessions", self.path("rows"))
        arguments += self.sometimes(0.3, "--json")
        self.call("batch", arguments, writes=target)

    def wizard(self):
        """Resume a copy of the session as drawn, and press Enter at every question."""
        copy = self.path("wizard.yaml")
        Path(copy).write_text(self.drawn.files[SESSION_FILE], encoding="utf-8")
        own_command = FILE_KINDS[self.drawn.noun].command
        arguments = ["design", copy] if own_command == "run" else [own_command, copy, "--edit"]
        keyboard = EnterKey()
        with (
            mock.patch("ductwork_cli.wizard.start.has_terminal", return_value=True),
            mock.patch("ductwork_cli.wizard.prompts.Prompts", return_value=keyboard),
        ):
            outcome = self.timed_call("wizard", arguments)
        if keyboard.gave_up and not outcome.escaped:
            outcome.status = 0
        command = self.as_typed(arguments)
        if self.ended_properly(command, outcome):
            self.check_numbers(command, "its output", outcome.printed + outcome.errors)

    def as_typed(self, arguments):
        """The command as it would be typed in the session's folder."""
        words = [Path(word).name for word in arguments]
        return " ".join(words)

    def timed_call(self, name, arguments):
        started = time.process_time()
        outcome = call_main(arguments)
        self.trial.cpu_seconds[name] += time.process_time() - started
        if outcome.status == BAD_INPUT:
            message = outcome.errors.replace(str(self.folder), ".")
            self.trial.refusals[name] = message.strip().rpartition("\n")[2]
        return outcome

    def call(self, name, arguments, same_verdict=False, writes=None):
        """Run one command and note its faults.

        With `same_verdict` it must agree with the first run. `writes` is the file that it must write.
        """
        outcome = self.timed_call(name, arguments)
        command = self.as_typed(arguments)
        if not self.ended_properly(command, outcome):
            return outcome
        self.check_numbers(command, "its output", outcome.printed + outcome.errors)

        verdicts = []
        if same_verdict and self.trial.verdict in ("pass", "incomplete", "fail"):
            verdicts.append(self.trial.verdict)
        if outcome.status != BAD_INPUT:
            verdicts += self.verdicts_printed(command, arguments, outcome)
        accepted = {"pass"} if "--strict" in arguments else {"pass", "incomplete"}
        for verdict in dict.fromkeys(verdicts):
            if outcome.status != (0 if verdict in accepted else 1):
                what = f"exit status {outcome.status}, but the verdict is {verdict}"
                self.add(command, what, outcome.errors + outcome.printed)

        if writes and outcome.status != BAD_INPUT:
            self.check_file(command, Path(writes))
        return outcome

    def ended_properly(self, command, outcome):
        """Whether the command came to an end of its own choosing. If not, that is noted."""
        for warning in outcome.runtime_warnings:
            place = place_in_program(warning.filename, warning.lineno)
            self.add(command, f"RuntimeWarning: {warning.message}", "", place)
        everything = outcome.errors + outcome.printed
        owns_up = INTERNAL_ERROR_WORDS in " ".join(everything.split())
        internal_error = outcome.status == INTERNAL_ERROR or owns_up
        if outcome.timed_out:
            self.add(command, f"not finished after {MOST_CPU_SECONDS} s of CPU", everything)
        elif outcome.escaped or (internal_error and outcome.exception):
            self.add_exception(command, outcome.exception)
        elif internal_error:
            self.add(command, "an internal error", everything)
        elif outcome.status not in (0, 1, BAD_INPUT):
            self.add(command, f"exit status {outcome.status}", everything)
        else:
            return True
        return False

    def verdicts_printed(self, command, arguments, outcome):
        """The verdict that the command gave, in a list that is empty if it gave none."""
        if "--json" not in arguments:
            lines = VERDICT_LINE.findall(outcome.printed)
            return [word.lower() for word in lines[-1:]]
        try:
            data = json.loads(outcome.printed)
        except ValueError as error:
            self.add(command, f"JSON that does not parse: {error}", outcome.printed)
            return []
        # The lists that `compare` and `batch` print here hold only one design.
        results = data if isinstance(data, list) else [data]
        return [result["verdict"] for result in results if "verdict" in result]

    def check_file(self, command, path):
        if not path.is_file() or path.stat().st_size == 0:
            self.add(command, f"{path.name} was not written", "")
        else:
            self.check_numbers(command, path.name, text_of(path))

    def check_numbers(self, command, where, text):
        # To look for the bare letters first is many times quicker than the pattern.
        lowered = text.lower()
        if "inf" not in lowered and "nan" not in lowered:
            return
        found = NOT_A_NUMBER.search(text)
        if found:
            around = text[max(found.start() - 300, 0) : found.end() + 300]
            words = text[max(found.start() - 50, 0) : found.end() + 20].split()
            self.add(command, f"{found[0]} in {where}: {' '.join(words)!r}", around)

    def add(self, command, what, details, place=""):
        self.trial.faults.append(Fault(self.drawn.seed, command, what, place, details))

    def add_exception(self, command, error):
        frames = traceback.extract_tb(error.__traceback__)
        ours = [frame for frame in frames if is_in_program(frame.filename)]
        innermost = (ours or frames)[-1]
        place = place_in_program(innermost.filename, innermost.lineno)
        first_line = str(error).partition("\n")[0]
        details = "".join(traceback.format_exception(error))
        self.add(command, f"{type(error).__name__}: {first_line[:150]}", details, place)


class EnterKey:
    """Stands in for the keyboard. It gives up, as with Ctrl-C, when Enter leads nowhere new."""

    def __init__(self):
        self.asked = set()
        self.gave_up = False

    def text(self, message, offered="", words=()):
        if message in self.asked:
            self.gave_up = True
            raise KeyboardInterrupt
        self.asked.add(message)
        return ""


def is_in_program(filename):
    return "ductwork_cli" in Path(filename).parts


def place_in_program(filename, line):
    """Such as ductwork_cli/round/flow.py:12, wherever the program is installed."""
    path = Path(filename).as_posix()
    start = max(path.rfind("ductwork_cli/"), 0)
    return f"{path[start:]}:{line}"


def text_of(path):
    """The words of a written file. A PDF is slow to read, and has the words of the HTML report."""
    if path.suffix == ".pdf":
        return ""
    if path.suffix == ".xlsx":
        with zipfile.ZipFile(path) as workbook:
            parts = [name for name in workbook.namelist() if "sheet" in name or "Strings" in name]
            text = " ".join(workbook.read(name).decode("utf-8") for name in parts)
        return MARKUP.sub(" ", text)
    text = path.read_text(encoding="utf-8", errors="replace")
    return MARKUP.sub(" ", text) if path.suffix == ".html" else text


def call_main(arguments):
    """Run the program as the shell would, and give what it did."""
    outcome = Outcome()
    printed = io.StringIO()
    errors = io.StringIO()
    with (
        collector_restored(),
        time_limit(outcome),
        mock.patch.object(sys, "argv", ["ductwork", *arguments]),
        contextlib.redirect_stdout(printed),
        contextlib.redirect_stderr(errors),
        warnings.catch_warnings(record=True) as caught,
    ):
        warnings.simplefilter("default", RuntimeWarning)
        try:
            main()
        except SystemExit as stop:
            outcome.status = stop.code or 0
            outcome.exception = first_cause(stop)
        except Exception as error:
            outcome.status = None
            outcome.exception = error
            outcome.escaped = True
    outcome.printed = printed.getvalue()
    outcome.errors = errors.getvalue()
    for warning in caught:
        if issubclass(warning.category, RuntimeWarning) and is_in_program(warning.filename):
            outcome.runtime_warnings.append(warning)
    return outcome


def first_cause(stop):
    """The exception that the program was handling when it chose to exit, if there was one."""
    cause = stop.__context__
    while cause is not None and type(cause).__name__ in ("Exit", "SystemExit"):
        cause = cause.__context__
    return cause


@contextlib.contextmanager
def collector_restored():
    """`main` turns off and freezes the garbage collector, which suits only a process about to end."""
    thresholds = gc.get_threshold()
    try:
        yield
    finally:
        gc.unfreeze()
        gc.set_threshold(*thresholds)
        gc.enable()


@contextlib.contextmanager
def time_limit(outcome):
    """Interrupt a command that hangs. A real Ctrl-C, which the program swallows, is raised again."""
    deadline = time.process_time() + MOST_CPU_SECONDS
    finished = threading.Event()
    interrupted = threading.Event()

    def watch():
        while not finished.wait(1):
            if time.process_time() > deadline:
                outcome.timed_out = True
                _thread.interrupt_main()
                return

    def interrupt(number, frame):
        interrupted.set()
        raise KeyboardInterrupt

    usual_handler = signal.signal(signal.SIGINT, interrupt)
    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        finished.set()
        watcher.join()
        signal.signal(signal.SIGINT, usual_handler)
    if interrupted.is_set() and not outcome.timed_out:
        raise KeyboardInterrupt
