"""Reading and saving session files as editors leave them."""

import errno
import os
import random
import re
import subprocess
import sys
import time

import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli import InputError, load
from ductwork_cli.common.structures import structure_for
from ductwork_cli.rectangular.schema import Session
from ductwork_cli.session import read
from ductwork_cli.session.files.reading import samples
from ductwork_cli.session.files.saving import SaveError, SessionFile
from tests.builders.helpers import example, save

CLEAN = samples()["published-example"].read_text(encoding="utf-8")
ACCENTED = CLEAN.replace("title: Published", "title: Fumée ½ Published")
METRE = 1 / 0.0254  # in inches
FRAME = """basis: aisc-2022-lrfd
units: SI
duct: {width: 1.4 m, height: 0.9 m, dead_load: 9 kN/m}
frame: {height: 6 m, width: 1.8 m}
run:
"""


def partial(tmp_path, text, schema=Session):
    (tmp_path / "a.yaml").write_text(text, encoding="utf-8")
    return read(schema, tmp_path / "a.yaml", schema.FIELDS)


def frame(tmp_path, line):
    return partial(tmp_path, f"{FRAME}  {line}\n", structure_for("support frame").schema)


def written(tmp_path, text, encoding="utf-8"):
    file = tmp_path / "duct.yaml"
    file.write_bytes(text.encode(encoding))
    return file


def shouting(text):
    return re.sub(r"(?m)^( *\w+:)|pinned|intermittent", lambda match: match[0].upper(), text)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
)
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_encodings_are_read_and_kept(tmp_path, encoding, newline):
    file = written(tmp_path, ACCENTED.replace("\n", newline), encoding)
    session = load(file)
    assert (
        session.values
        == example(title="Fumée ½ Published example, 12 x 14 ft flue gas duct").values
    )
    save(file, session.with_answers({"duct.span": "40 ft"}))
    assert file.read_bytes() == ACCENTED.replace("47.5", "40").replace("\n", newline).encode(
        encoding
    )


@pytest.mark.parametrize(
    "change",
    [
        shouting,
        lambda text: text.replace("true", "Y").replace("false", "No"),
        lambda text: text.replace("family: WT", "family: wt").replace("units: US", "units: us"),
        lambda text: text.replace("  ", "\u00a0\u00a0").replace("span: ", "span:\t"),
        lambda text: text.replace("end_spacing", "End spacing").replace("47.5 ft", "47'-6\""),
        lambda text: f"---\n{text}\t\n...\n",
        lambda text: text.replace("yield: 50 ksi", "yield: &fy 50 ksi", 1).replace(
            "yield: 50 ksi", "yield: *fy"
        ),
    ],
)
def test_ordinary_variations_give_the_clean_result(tmp_path, change):
    assert load(written(tmp_path, change(CLEAN))).values == example().values


def test_all_errors_come_at_once_with_line_and_field(tmp_path):
    text = (
        CLEAN.replace("12 ft\n", "twelve\n")
        .replace("lining:", "linning:")
        .replace("zone: 2", "zone: 2\n  zone: 3")
    )
    with pytest.raises(InputError) as caught:
        load(written(tmp_path, text))
    lines = text.split("\n")
    found = [(p.field, lines[p.line - 1].split(":")[0].strip()) for p in caught.value.problems]
    assert found == [
        ("duct.width", "width"),
        ("loads.linning", "linning"),
        ("seismic.zone", "zone"),
    ]
    assert "Did you mean lining?" in str(caught.value) and "duplicate" in str(caught.value)


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("  span", "\tspan"), "line 8: is indented with a tab"),
        (CLEAN.replace("format: 1", "format: 99") + "novel: 1", "format: 99 is newer"),
        (CLEAN + "Title: again", "title: is a duplicate of the key on line 3"),
        (CLEAN.replace("title: ", "title: Unit 2: "), "line 3: .* not valid YAML"),
        (
            CLEAN.replace("title: ", "title: !!python/object/apply:os.getcwd "),
            "tag .* is not allowed",
        ),
        (CLEAN.replace(" spacing: 60 in", " spacing: {top: 1,5 m}"), "decimal comma"),
        (CLEAN.replace("lining: 0 psf", "lining:"), "loads.lining: is empty"),
        (CLEAN.replace("seismic:\n  zone: 2", "seismic: 2"), "seismic: is a section"),
        (CLEAN + "---\n" + CLEAN, "second document"),
        ("just some words", "is not a duct session"),
        ("", "duct.span: is missing"),
        ("\0\1\2\3" + "x" * 50, "is not text"),
        (BOMB, "limit of 10,000 values"),
        ("a: &a [*a]", "refers to nothing"),
        ("a: " + "[" * 50_000, "limit of 12 levels"),
        ("#" * 300_000, "limit of 256 kB"),
        (CLEAN.replace("L3X3X1/4", "[" + "a, " * 300 + "]"), "takes one value or four"),
    ],
    ids=lambda value: value[:20],
)
def test_what_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        load(written(tmp_path, text))


@pytest.mark.parametrize("seed", range(4))
def test_a_damaged_file_loads_or_gets_a_message(tmp_path, seed):
    dice = random.Random(seed)
    for _ in range(100):
        at = dice.randrange(len(CLEAN))
        junk = "".join(dice.choices("[]{}:,-?&*!|>'\"%@#\t\n \x85\u2028\x07", k=dice.randint(0, 3)))
        text = CLEAN[:at] + junk + CLEAN[at + dice.choice((0, 3, 2000)) :]
        try:
            assert load(written(tmp_path, text)).duct.span > 0
        except InputError as error:
            assert error.problems


def test_a_rewrite_touches_only_what_changed(tmp_path):
    text = (
        shouting(CLEAN)
        .replace("47.5 ft", "47'-6\"  # from the layout")
        .replace("29000 ksi", "2.0e5 MPa")
    )
    file = written(tmp_path, text)
    save(file, load(file).with_answers({"plate.thickness": "5/16 in"}))
    assert [line.split() for line in file.read_text().split("\n")] == [
        line.split() for line in text.replace("1/4 in", "5/16 in").split("\n")
    ]


def test_changing_one_end_of_an_alias_leaves_the_other_and_the_comments(tmp_path):
    text = CLEAN.replace("limit: {normal: 100,", "limit: &d {normal: 100,").replace(
        "{normal: 240, wind_seismic: 180}", "*d"
    )
    file = written(tmp_path, text)
    save(file, load(file).with_answers({"stiffeners.deflection_limit.normal": "240"}))
    session = load(file)
    assert (session.plate.deflection_limit.normal, session.stiffeners.deflection_limit.normal) == (
        100,
        240,
    )
    assert "# structural thickness" in file.read_text()


@pytest.mark.parametrize("seed", range(25))
def test_what_is_saved_is_what_is_loaded(tmp_path, seed):
    dice = random.Random(seed)
    pieces = [*"ab :#'\"{}[],&*!|>%@-?\\", "no", "null", "1e3", "Łódź", "αβ", "😀", " #"]
    session = example(
        title="".join(dice.choices(pieces, k=dice.randint(1, 8))).strip() or "x",
        duct__span=dice.choice(("47'-6\"", "010", "2.0e1", "14,5 m")),
        plate__thickness=dice.choice(
            ('1/4"', ["6,35 mm"] * 4, dict.fromkeys(("top", "right", "bottom", "left"), "6,35 mm"))
        ),
        loads__lining=dice.choice((None, "5")),
    )
    file = written(tmp_path, dice.choice(("", CLEAN)), dice.choice(("utf-8", "cp1252")))
    assert load(save(file, session)).answers == session.answers


def test_a_file_that_changed_on_disk_is_not_overwritten(tmp_path):
    file = written(tmp_path, CLEAN)
    editing = SessionFile(file)
    file.write_text("# someone else's work")
    with pytest.raises(SaveError, match="changed on disk"):
        editing.save(example())
    assert file.read_text() == "# someone else's work"


@pytest.mark.parametrize(("call", "code"), [("fsync", errno.ENOSPC), ("replace", errno.EACCES)])
def test_a_failed_save_leaves_the_old_file_whole(tmp_path, monkeypatch, call, code):
    def refuse(*arguments):
        raise OSError(code, os.strerror(code))

    file = written(tmp_path, CLEAN)
    monkeypatch.setattr(os, call, refuse)
    with pytest.raises(SaveError, match="choose another place"):
        save(file, example(title="New"))
    assert file.read_text() == CLEAN and list(tmp_path.iterdir()) == [file]


def test_a_process_killed_while_saving_leaves_a_readable_file(tmp_path):
    file = written(tmp_path, CLEAN)
    loop = (
        "import sys, pathlib\n"
        "from ductwork_cli.session.files.saving import write_atomically\n"
        "file = pathlib.Path(sys.argv[1]); data = file.read_bytes(); print(flush=True)\n"
        "data = b'# pad\\n' * 20_000 + data[data.index(b'format'):]\n"
        "for _ in range(100_000): write_atomically(file, data)"
    )
    for delay in (0.01, 0.03, 0.05):
        with subprocess.Popen([sys.executable, "-c", loop, file], stdout=subprocess.PIPE) as saver:
            saver.stdout.readline()
            time.sleep(delay)
            assert saver.poll() is None
            saver.kill()
        assert ductwork_cli.load(file).values == example().values


def test_another_code_page_is_not_misread_as_western(tmp_path):
    with pytest.raises(InputError, match="Save it as UTF-8"):
        load(written(tmp_path, CLEAN.replace("title: ", "title: Газоход "), "cp1251"))


@pytest.mark.parametrize(
    "line",
    [
        "spans: [12,5 m, 12,5 m]",
        "spans: [12,5, 12,5]",
        "spans: [12,5]",
        "spans: [12,50,12,50]",
        "spans: [12,5 m; 12,5 m]",
        "spans: [12,500 mm, 12,500 mm]",
        "spans: 12,5 m,12,5 m",
        "spans: 12,5,12,5",
        "spans: [20]\n  point_loads: [[2,5, 10 kN]]",
    ],
)
def test_a_decimal_comma_in_a_list_is_refused(tmp_path, line):
    with pytest.raises(InputError, match="one value or") as caught:
        frame(tmp_path, line)
    assert len(caught.value.problems) == 1


@pytest.mark.parametrize(
    "text",
    [
        "duct: {sides: [12,5, 14,5]}",
        "duct: {sides: [12,5 ft,14,5 ft]}",
        "plate: {spacing: [40,5, 42, 42]}",
        "optimize: {spacing: [40,25, 42,25]}",
        "duct: {width: 12,5 ft, height: 14}",
    ],
)
def test_so_is_one_in_any_other_list(tmp_path, text):
    with pytest.raises(InputError, match="decimal"):
        partial(tmp_path, text)


def test_lists_that_are_clear_are_read(tmp_path):
    for spans in ("[12.5,12.5]", "[12.5 m,12.5 m]", "[12.5, 12.5]"):
        assert frame(tmp_path, f"spans: {spans}").run.spans == approx([12.5 * METRE] * 2)
    text = "duct: {sides: [12,14,12,14]}\noptimize:\n  bays_across: [1,2]\n  spacing: 36,42,48"
    values = partial(tmp_path, text).values
    assert values["duct.sides"] == (144, 168, 144, 168)
    assert (values["optimize.bays_across"], values["optimize.spacing"]) == ((1, 2), (36, 42, 48))


@pytest.mark.parametrize(
    ("line", "title", "warned"),
    [
        ("Boiler #2 outlet", "Boiler", True),
        ("Fumée # 2", "Fumée", True),
        ("#2 boiler", "", True),
        ('"Boiler #2 outlet"', "Boiler #2 outlet", False),
        ("Boiler  # as built", "Boiler", False),
    ],
)
def test_a_hash_in_a_title_is_warned_of(tmp_path, line, title, warned):
    text = samples()["published-example"].read_text(encoding="utf-8")
    session = partial(tmp_path, re.sub("(?m)^title:.*", f"title: {line}", text))
    assert session.title == title
    assert any("put it in quotes" in x for x in ductwork_cli.run(session).warnings) is warned
    assert not session.with_answers({"title": "Other"}).file_warnings


def test_a_list_of_merges_is_read_and_the_first_wins(tmp_path):
    text = "stiffeners: &d {depth: 6}\nbearing:\n  <<: [*d, {depth: 8, family: W}]\n"
    values = partial(tmp_path, text).values
    assert (values["bearing.depth"], values["bearing.family"]) == (6, "W")


@pytest.mark.parametrize("end", ["---\n", "...\n", "--- # end\n# after\n"])
def test_document_markers_and_comments_stay_in_place(tmp_path, end):
    text = f"# top\n---\nduct:\n  span: 40  # surveyed\n  # inside\n  width: 12\n{end}"
    file = save(tmp_path / "a.yaml", partial(tmp_path, text).with_answers({"duct.span": "45"}))
    assert file.read_text() == text.replace("40", "45")


def test_with_answers_refuses_an_unknown_key_and_takes_numbers():
    with pytest.raises(InputError, match="duct.spam: is not a known key. Did you mean span"):
        example().with_answers({"duct.spam": "40"})
    session = example(duct__span=40, plate__thickness=(0.25, 0.25, 0.375, 0.25), loads__ash=0)
    assert (session.duct.span, session.plate.thickness[2], session.loads.ash) == (480, 0.375, 0)
