"""Sessions drawn at random from the schemas themselves. A seed always gives the same session.

The draw walks `schema.FIELDS` and goes by each field's type, so a new key is drawn with no change
here. A new type of field is an error until `Draw.answer` knows it.
"""

import math
import random
import tempfile
from collections import Counter
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

import yaml

from ductwork_cli.common.structures import structure_for
from ductwork_cli.session.fields import Choice, Context, FileName, Quantity, ShapeName, Text, YesNo
from ductwork_cli.session.file_kinds import DUCT, FILE_KINDS, variants
from ductwork_cli.session.kinds import KINDS, show, show_exact
from ductwork_cli.session.list_fields import Four, Rows, Several

SESSION_FILE = "session.yaml"
DUCT_FILE = "named-duct.yaml"
SHAPES_FILE = "european-shapes.csv"
SAMPLES = Path(__file__).resolve().parents[2] / "sample_sessions"

DUCT_NOUNS = (DUCT, *variants(DUCT).values())
# The rectangular duct has most of the keys and rules, so it is drawn more often than the others.
KIND_WEIGHTS = {DUCT: 3}

# Most sessions are ordinary, or hardly any would pass. The rest are wild: their numbers come from
# the whole usual range, and now and then from a legal extreme.
WILD_SHARE = 0.3
EXTREME_SHARE = 0.06  # of the numbers of a wild session
ZERO_SHARE = 0.08  # of the numbers that may be zero
OPTIONAL_SHARE = 0.12  # of the keys that may be left out
SWITCH_SHARE = 0.5  # of the choices and switches that may be left out
REDRAWS = 4  # of a key that is refused, before it is dropped
MOST_REPAIRS = 40

TEXTS = ("Duct", "A", "Línea 3 — 烟道", '<b>R&D</b> #1 $x_2$ [a] "b" \\ *c*', "=1+1", "Long " * 40)


@dataclass(frozen=True)
class Hint:
    """What the schema cannot tell us about drawing a key."""

    chance: float | None = None  # that it is given, if it may be left out
    ordinary: tuple[float, float] | None = None  # its range in an ordinary session, in the US unit
    most: int = 3  # values in a list


# The special cases by key. The first pattern that matches is used.
HINTS = {
    # These divide the sessions into large groups, which should be about equal.
    "basis": Hint(chance=0.95),
    "units": Hint(chance=0.9),
    "duct.session": Hint(chance=0.4),
    "duct.spans": Hint(chance=0.35, ordinary=(15, 45)),
    "*.grade": Hint(chance=0.45),
    "*.design": Hint(chance=0.9),
    "bearing.lateral": Hint(chance=0.7),
    "temperature.operating": Hint(chance=0.5, ordinary=(70, 700)),
    # A search takes a small space, to save time. It widens only what is not listed.
    "optimize.thickness": Hint(chance=1, ordinary=(0.25, 0.5), most=2),
    "optimize.spacing": Hint(chance=1, ordinary=(20, 42), most=2),
    "optimize.end_spacing": Hint(chance=1, ordinary=(12, 20), most=1),
    "optimize.sections": Hint(chance=0.8, most=6),
    "optimize.angles": Hint(chance=1, most=2),
    "optimize.bays_*": Hint(chance=0.9, ordinary=(1, 2), most=1),
    "optimize.families": Hint(chance=0.3, most=1),
    # The usual ranges of these are so wide that a draw from them would nearly always fail.
    "*.span": Hint(ordinary=(15, 45)),
    "run.spans": Hint(ordinary=(15, 45)),
    "duct.width": Hint(ordinary=(5, 14)),
    "duct.height": Hint(ordinary=(5, 14)),
    "duct.sides": Hint(ordinary=(7, 12)),
    "plate.thickness": Hint(ordinary=(0.25, 0.5)),
    "plate.spacing": Hint(ordinary=(20, 42)),
    "plate.end_spacing": Hint(ordinary=(12, 20)),
    "survey.thickness": Hint(ordinary=(0.22, 0.4)),
    "stiffeners.depth": Hint(ordinary=(6, 12)),
    "bearing.depth": Hint(ordinary=(6, 14)),
    "struts.bays_*": Hint(chance=0.25, ordinary=(1, 3)),
    "stack.radius": Hint(ordinary=(80, 200)),
    "stack.wall": Hint(ordinary=(0.5, 1.25)),
    "opening.*": Hint(ordinary=(3, 12)),
    "base.anchor_[ts][eh]*": Hint(ordinary=(30, 200)),
}


@cache
def hint_for(key):
    for pattern, hint in HINTS.items():
        if fnmatchcase(key, pattern):
            return hint
    return Hint()


@dataclass(frozen=True)
class DrawnSession:
    """One session, with the files that it needs."""

    seed: int
    noun: str
    answers: dict  # as typed, by dotted key
    files: dict  # the text of each file by its name; SESSION_FILE is the session itself
    refusals: tuple  # what the schema still says against it, which is usually nothing

    def write(self, folder):
        """Put its files in the folder."""
        write_files(self.files, folder)


def write_files(files, folder):
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")


def as_yaml(answers):
    """The text of a session file that holds these answers."""
    tree = {}
    for key, answer in answers.items():
        names = key.split(".")
        section = tree
        for name in names[:-1]:
            section = section.setdefault(name, {})
        section[names[-1]] = answer
    return yaml.safe_dump(tree, allow_unicode=True, sort_keys=False)


def draw_session(seed):
    """The session of this seed, of any kind."""
    dice = random.Random(seed)
    weights = [KIND_WEIGHTS.get(noun, 1) for noun in FILE_KINDS]
    noun = dice.choices(list(FILE_KINDS), weights)[0]
    wild = dice.random() < WILD_SHARE
    # A schema reads the files that a session names, so those must be on the disk.
    with tempfile.TemporaryDirectory() as folder:
        draw = Draw(dice, noun, wild, Path(folder))
        document = draw.document()
        refusals = tuple(str(problem) for problem in document.faults())
    files = {**draw.files, SESSION_FILE: as_yaml(document.answers)}
    return DrawnSession(seed, noun, document.answers, files, refusals)


class Draw:
    """The drawing of one session."""

    def __init__(self, dice, noun, wild, folder):
        self.dice = dice
        self.schema = structure_for(noun).schema
        self.wild = wild
        self.folder = folder
        self.files = {}
        self.context = Context()

    def happens(self, chance):
        return self.dice.random() < chance

    def document(self):
        """Draw some of the keys, and then repair what the schema refuses."""
        answers = {}
        for key, field in self.schema.FIELDS.items():
            if self.happens(self.chance_of(field)):
                answers[key] = self.answer(field, hint_for(key))
                if key in ("units", "shapes"):
                    self.context = self.schema.draft(answers, self.folder).context

        # A file may hold keys that do not apply to it, but few files do.
        keeps_idle_keys = self.happens(0.1)
        times_refused = Counter()
        for _ in range(MOST_REPAIRS):
            document = self.schema.draft(answers, self.folder)
            idle = [key for key in answers if not self.schema.FIELDS[key].applies(document)]
            if idle and not keeps_idle_keys:
                for key in idle:
                    del answers[key]
                continue
            refused = dict.fromkeys(problem.field for problem in document.faults())
            if not refused:
                break
            for key in refused:
                times_refused[key] += 1
                self.repair(answers, key, times_refused[key])
        in_order = {key: answers[key] for key in self.schema.FIELDS if key in answers}
        return self.schema.draft(in_order, self.folder)

    def repair(self, answers, key, times_refused):
        """Draw a refused key again, or drop it. If it is needed, it comes back as missing."""
        if key in answers and times_refused % (REDRAWS + 1) == 0:
            del answers[key]
        elif key in self.schema.FIELDS:
            answers[key] = self.answer(self.schema.FIELDS[key], hint_for(key))

    def chance_of(self, field):
        """The chance that the first draw gives this key."""
        hint = hint_for(field.key)
        if hint.chance is not None:
            return hint.chance
        if field.default is None and not field.optional:
            return 1
        if isinstance(field, Choice | YesNo):
            return SWITCH_SHARE
        return 2 * OPTIONAL_SHARE if self.wild else OPTIONAL_SHARE

    def answer(self, field, hint):
        """An answer to the field, as a file would hold it."""
        if isinstance(field, Four):
            return self.one_or_four(field, hint)
        if isinstance(field, Several):
            return [self.answer(field.one, hint) for _ in range(self.length(field, hint))]
        if isinstance(field, Rows):
            return self.rows(field)
        if isinstance(field, Quantity):
            return self.typed(field, self.number(field, hint))
        if isinstance(field, Choice | YesNo):
            return self.dice.choice(field.choices(self.context))
        if isinstance(field, ShapeName):
            return self.shape_name(field)
        if isinstance(field, FileName):
            return self.file_name(field)
        if isinstance(field, Text):
            return self.dice.choice(TEXTS)
        raise TypeError(f"{field.key}: there is no way yet to draw a {type(field).__name__}")

    def one_or_four(self, field, hint):
        if self.happens(0.75):
            return self.answer(field.one, hint)
        names = field.names
        if field.allows_gaps:
            names = self.dice.sample(names, self.dice.randint(1, 4))
        return {name: self.answer(field.one, hint) for name in names}

    def length(self, field, hint):
        """How many values a list has. Only a list with a low limit, such as spans, may be full."""
        if self.wild and field.most <= 12 and self.happens(0.15):
            return self.dice.randint(1, field.most)
        return self.dice.randint(1, hint.most)

    def rows(self, field):
        """A table whose first column rises while the others fall, as a steel's does with heat."""
        count = self.dice.randint(1, 4)
        columns = []
        for column in field.columns.values():
            numbers = [self.number(column, Hint()) for _ in range(count)]
            if columns:
                numbers.sort(reverse=True)
            else:
                numbers.sort()
                # A table that is interpolated must reach over the values that are looked up.
                if count > 1 and self.happens(0.5):
                    numbers[0] = column.usual[0]
                    numbers[-1] = column.usual[1]
            columns.append([self.typed(column, number) for number in numbers])
        return [list(row) for row in zip(*columns, strict=True)]

    def number(self, field, hint):
        """A value of a quantity, in the program's own units."""
        if self.wild and self.happens(EXTREME_SHARE):
            return self.dice.choice(field.limits)
        if field.limits[0] <= 0 <= field.limits[1] and self.happens(ZERO_SHARE):
            return 0.0
        low, high = self.range_of(field, hint)
        if field.whole:
            return self.dice.randint(math.ceil(low), math.floor(high))
        if low > 0:
            number = math.exp(self.dice.uniform(math.log(low), math.log(high)))
        else:
            number = self.dice.uniform(low, high)
        # The depths of shapes are whole inches.
        if field.kind == "size" and number > 3:
            return round(number)
        return number

    def range_of(self, field, hint):
        """The usual range of a quantity, or the milder part of it that ordinary sessions use."""
        low, high = field.usual
        if self.wild and self.happens(0.5):
            return low, high
        if hint.ordinary:
            kind = KINDS[field.kind]
            unit = kind.units[kind.us]
            return hint.ordinary[0] * unit, hint.ordinary[1] * unit
        default = field.parse(field.default, Context()) if field.default else None
        if default and low <= default <= high:
            return max(low, default / 1.5), min(high, default * 1.5)
        if low <= 0:
            # A range that takes in zero is nearly always that of a load.
            return low / 5, high / 5
        return low, high

    def typed(self, field, number):
        """A number as a user would type it, now and then in the other system's unit."""
        units = self.context.units
        if self.happens(0.05):
            units = self.dice.choice(("US", "SI"))
        if number in field.limits:
            return show_exact(number, field.kind, units)
        return show(number, field.kind, units, 4).replace(",", "")

    def shape_name(self, field):
        shapes = self.context.catalogue.family(self.dice.choice(field.families))
        shapes = sorted(shapes, key=lambda shape: shape.d)
        if not self.wild:
            # The smallest shapes of a family carry almost nothing.
            shapes = shapes[len(shapes) // 4 :]
        # A field may refuse some shapes of its own families, such as angles with unequal legs.
        for _ in range(20):
            name = self.dice.choice(shapes).name
            try:
                field.read(name, self.context)
            except ValueError:
                continue
            break
        return name

    def file_name(self, field):
        """Make the file that a key names: a table of shapes, or else a duct's session."""
        if field.key == "shapes":
            name = SHAPES_FILE
            self.files[name] = (SAMPLES / name).read_text(encoding="utf-8")
        else:
            name = DUCT_FILE
            duct = Draw(self.dice, self.dice.choice(DUCT_NOUNS), self.wild, self.folder)
            text = as_yaml(duct.document().answers)
            self.files.update(duct.files)
            self.files[name] = text
        write_files(self.files, self.folder)
        return name
