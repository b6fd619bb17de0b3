"""The verdict. What is expected follows from its definition in docs/verdict.md, or from statics."""

import csv
import html
import io
import re

import pytest
from openpyxl import load_workbook

import ductwork_cli
from ductwork_cli.common.structures import calculate, view_of
from ductwork_cli.report.package.writing import write_report
from ductwork_cli.session.files.reading import samples
from tests.builders.ducts import CALM, OPEN, SKEWED, UNEQUAL
from tests.builders.helpers import NAMED, command, example, result, save, strict_json
from tests.drivers.terminal import Terminal

SLOPING = {"duct__top_slope": "10 deg", "duct__bottom_slope": "10 deg"}
HOT = {"temperature__operating": "1000", "plate__thickness": "7/16"}
HOT |= {"stiffeners__family": "W", "stiffeners__depth": "8"}
TABLE = [["70", "50", "29000"], ["1200", "30", "20000"]]
TYPED_WIND = {"wind__gust_speed": None, "wind__design_pressure": "0", "wind__design_suction": "9"}
TYPED_QUAKE = {"seismic__sds": None, "seismic__acceleration": "0.1"}
TYPED_QUAKE |= {"seismic__vertical_acceleration": "0"}


def screen(*arguments):
    """The exit status, and the output on one line."""
    done = command(*arguments)
    return done.returncode, " ".join(done.stdout.split())


@pytest.fixture(scope="module")
def incomplete(tmp_path_factory):
    session = example(**NAMED, by_others="bracing")
    return save(tmp_path_factory.mktemp("verdict") / "duct.yaml", session)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {}),
        (CALM, {}),
        (OPEN, {"lateral": "bearing.lateral"}),
        (CALM | {"wind__gust_speed": "90"}, {"lateral": "bearing.lateral"}),
        (CALM | {"seismic__sds": "0.1"}, {"lateral": "bearing.lateral"}),
        (CALM | TYPED_WIND, {"lateral": "bearing.lateral"}),
        (CALM | TYPED_QUAKE, {"lateral": "bearing.lateral"}),
        (OPEN | UNEQUAL, {"lateral": "bearing.lateral"}),
        (UNEQUAL, {}),
        (OPEN | UNEQUAL | {"by_others": "lateral"}, {}),
        ({"stiffeners__corners": "pinned"}, {"bracing": "struts.diagonals"}),
        (
            {"stiffeners__corners": "pinned", "loads__bracing_weight": "900"},
            {"bracing": "struts.diagonals"},
        ),
        ({"stiffeners__corners": "pinned", "struts__diagonals": "yes"}, {}),
        (CALM | UNEQUAL | {"stiffeners__corners": "pinned"}, {"bracing": "stiffeners.corners"}),
        (CALM | UNEQUAL | SKEWED, {"shape": "duct.top_slope"}),
        (SLOPING | {"struts__bays_across": "2"}, {"sloping_ring": "duct.top_slope"}),
        (SLOPING | {"bearing__lateral": "frame"}, {"sloping_ring": "duct.top_slope"}),
        (SLOPING, {}),
        (HOT, {"creep": "temperature.creep_allowable"}),
        (
            HOT | {"plate__hot_table": TABLE, "stiffeners__hot_table": TABLE},
            {"creep": "temperature.creep_allowable"},
        ),
        (HOT | {"temperature__creep_allowable": "12"}, {}),
        (HOT | {"by_others": "creep"}, {}),
        (HOT | OPEN | {"by_others": "creep"}, {"lateral": "bearing.lateral"}),
        ({"temperature__operating": "700", "temperature__excursion": "800"}, {}),
        ({"temperature__operating": "372 °C"}, {"creep": "temperature.creep_allowable"}),
    ],
)
def test_what_is_undecided_and_the_key_that_settles_it(changes, expected):
    done = result("current-asd", **changes)
    assert {one.item: one.key for one in done.undecided} == expected
    assert all(one.key in one.text for one in done.undecided)
    if done.ok:
        assert done.verdict == ("incomplete" if expected else "pass")
    else:
        assert done.verdict == "fail"


@pytest.mark.parametrize(("least", "loads"), [("10", "wind and earthquake"), ("0", "earthquake")])
def test_the_least_wind_and_zone_0_of_1982_are_lateral_loads(least, loads):
    done = result(**NAMED, wind__speed="0", wind__minimum=least, seismic__zone="0", by_others=None)
    assert f"({loads} on" in done.undecided[0].text


def test_what_is_left_to_others_hides_no_failing_check():
    everything = ["lateral", "bracing", "creep"]
    done = result(**NAMED, bearing__lateral="frame", by_others=everything)
    assert (done.verdict, done.ok, done.to_dict()["by_others"]) == ("fail", False, everything)


@pytest.mark.parametrize(
    ("raw", "items"),
    [
        ("Creep; lateral", ("creep", "lateral")),
        ("lateral,lateral", ("lateral",)),
        ([], ()),
        ("none", ()),
    ],
)
def test_ways_to_write_by_others(raw, items):
    assert result(**NAMED, by_others=raw).by_others == items


@pytest.mark.parametrize("raw", ["plate_ends", ["laterl"], "yes", {"lateral": "yes"}])
def test_only_three_things_can_be_left_to_others(raw):
    with pytest.raises(ductwork_cli.InputError, match="by_others: .*lateral, bracing or creep"):
        example(by_others=raw)


@pytest.mark.parametrize("name", samples())
def test_no_sample_is_incomplete_and_only_those_of_1986_leave_anything_to_others(name):
    """But for a round duct's brackets."""
    data = calculate(name).result.to_dict()
    assert data["verdict"] == ("fail" if name == "as-built-1983" else "pass")
    assert data["undecided"] == []
    assert bool(set(data["by_others"]) - {"brackets"}) == (data["basis"] == "rader-1986")


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments",
    [
        "run FILE",
        "rate FILE",
        "compare FILE FILE",
        "optimize FILE --thickness 1/4 --spacing 48;60 --families WT --min-depth 6 --max-depth 6",
        "report FILE -o OUT.xlsx",
        "batch OUT.csv --base FILE",
    ],
)
def test_each_command_ends_on_the_verdict_and_only_strict_refuses_it(
    arguments, incomplete, tmp_path
):
    (tmp_path / "out.csv").write_text("title,loads.ash\nA,170\n")
    words = [
        word.replace("FILE", str(incomplete)).replace("OUT", str(tmp_path / "out"))
        for word in arguments.split()
    ]
    status, text = screen(*words)
    assert status == 0 and "INCOMPLETE" in text and "PASS" not in text
    assert re.search("Undecided: .*bearing.lateral.*Left to others: bracing", text[-480:])
    if words[0] == "report":
        assert screen(*words, "--strict")[0] == 1
        return
    status, text = screen(*words, "--strict", "--json")
    data = strict_json(text[text.index("[" if words[0] in ("batch", "compare") else "{") :])
    for one in data if isinstance(data, list) else [data, *data.get("alternatives", ())]:
        assert (status, one["ok"], one["verdict"]) == (1, True, "incomplete")
        assert [(u["item"], u["key"]) for u in one["undecided"]] == [("lateral", "bearing.lateral")]
        assert one["by_others"] == ["bracing"]


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("run published-example", 0),
        ("run as-built-1983", 1),
        ("support support-frame", 0),
        ("breech stack-breech", 0),
    ],
)
def test_strict_changes_nothing_for_a_pass_or_a_failure(arguments, status):
    found, text = screen(*arguments.split(), "--strict")
    assert (found, "PASS:" in text) == (status, not status)


def test_uplift_is_in_the_last_lines_with_or_without_lateral_checks():
    least = result("tall-bare-duct").to_dict()["loads_for_others"]["least_bearing_reaction_kip"]
    assert least < -20
    assert f"{-least:.3g} kip" in screen("run", "tall-bare-duct")[1].rpartition("PASS:")[2]
    assert "kip" in screen("run", "current-asd")[1].rpartition("PASS:")[2]
    assert result("current-asd", **CALM).cautions == ()


@pytest.mark.parametrize(
    ("sample", "key", "eased", "not_eased"),
    [
        ("current-lrfd", "factors.pressure", "1.0", "1.6"),
        ("current-lrfd", "factors.excursion", "0.67", "1.2"),
        ("current-asd", "factors.excursion", "0.6", "0.67"),
        ("current-asd", "factors.ash", "0.99", "1.0"),
        ("current-asd", "wind.leeward_coefficient", "0.5", "1.3"),
        ("current-asd", "loads.ash_span_share", "0.5", "1"),
        ("current-asd", "snow.least_load", "20", "1.9 kPa"),
        ("current-asd", "seismic.ductility", "2", "1"),
    ],
)
def test_a_default_made_less_safe_is_a_warning_beside_the_verdict(sample, key, eased, not_eased):
    done = result(sample, **{key: eased})
    (warning,) = (text for text in done.cautions if text.startswith(key))
    assert "default" in warning and warning in done.to_dict()["warnings"]
    assert not any(
        problem.field == key for problem in example(sample, **{key: not_eased}).input_warnings()
    )


def _first_page(path):
    if path.suffix == ".pdf":
        from pypdf import PdfReader

        return PdfReader(path).pages[0].extract_text()
    if path.suffix == ".xlsx":
        return " ".join(f"{name}: {text}" for name, text in load_workbook(path)["Summary"].values)
    if path.suffix == ".dxf":
        import ezdxf

        return " ".join(text.dxf.text for text in ezdxf.readfile(path).modelspace().query("TEXT"))
    return html.unescape(path.read_text(encoding="utf-8").partition("<nav>")[0])


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["pdf", "html", "xlsx", "dxf"])
def test_every_report_has_the_verdict_and_what_stands_beside_it(ending, tmp_path):
    changes = {"stiffeners__corners": "pinned", "by_others": "bracing", "factors__ash": "0.9"}
    done = ductwork_cli.run(
        ductwork_cli.load(save(tmp_path / "a.yaml", example("current-asd", **OPEN, **changes)))
    )
    write_report(view_of(done), tmp_path / f"a.{ending}")
    text = " ".join(_first_page(tmp_path / f"a.{ending}").split())
    assert "PASS" not in text
    assert re.search(
        r"INCOMPLETE:.*Undecided: .*bearing\.lateral.*Left to others: bracing.*\d kip.*factors\.ash: 0\.9",
        text,
    )


def test_a_schedule_gives_each_row_its_verdict(incomplete, tmp_path):
    (tmp_path / "a.csv").write_text(
        "title,by_others,loads.ash,wind.speed\nA,,,\nB,lateral; bracing,,\nC,none,900,\nD,lift,,\n"
        'E,"lateral, bracing",0,140\n'
    )
    done = command("batch", "a.csv", "--base", incomplete, "-o", "b.csv", cwd=tmp_path)
    assert done.returncode == 2 and "row 5: by_others: 'lift' is not a choice" in done.stderr
    rows = list(csv.DictReader(io.StringIO((tmp_path / "b.csv").read_text(encoding="utf-8-sig"))))
    assert [(r["Verdict"], r["Undecided"], r["Left to others"]) for r in rows[:4]] == [
        ("INCOMPLETE", "lateral (bearing.lateral)", "bracing"),
        ("PASS", "", "lateral; bracing"),
        ("FAIL", "lateral (bearing.lateral); bracing (struts.diagonals)", ""),
        ("BAD ROW", "", ""),
    ]
    assert f"{float(rows[4]['Uplift (kip)']):.3g} kip" in " ".join(done.stdout.split())


def test_the_wizards_verdict_names_the_keys_that_settle_it(tmp_path):
    file = save(tmp_path / "duct.yaml", example(**NAMED, by_others=None))
    terminal = Terminal(tmp_path, "design", "--strict").enter_until("finishes")
    assert "Give struts.diagonals" in terminal.shown
    terminal.answer("by_others", "bracing").enter_until("finishes")
    assert "INCOMPLETE:" in terminal.shown and "PASS" not in terminal.log
    assert terminal.finish() == 1
    terminal = Terminal(tmp_path, "design", "--strict").enter_until("finishes")
    terminal.answer("bearing.lateral").answer("bumpers").enter_until("finishes")
    assert "PASS:" in terminal.shown and "Left to others: bracing" in terminal.shown
    assert terminal.finish() == 0 and ductwork_cli.load(file).by_others == ("bracing",)


def test_the_last_menu_of_a_support_takes_what_is_left_to_others(tmp_path):
    (tmp_path / "frame.yaml").write_text(
        "basis: asd-1989\nduct: {session: published-example}\n"
        "run: {spans: [30 ft, 30 ft]}\n"
        "frame: {height: 8 ft, width: 13 ft, family: W}\njoint: {weld: 1/2 in}\n"
        "base: {anchor_tension: 80 kip, anchor_shear: 80 kip}\n"
    )
    terminal = Terminal(tmp_path, "support", "frame.yaml", "--edit", "--strict")
    assert "INCOMPLETE:" in terminal.enter_until("finishes").shown
    terminal.answer("by_others").answer("continuity")
    assert re.search("PASS:.*Left to others: continuity", terminal.shown)
    assert terminal.finish() == 0


def test_a_duct_that_fails_as_surveyed_is_no_pass():
    """Rader's floor works at 32 ksi in 1/4 in plate, so half of that thickness cannot serve."""
    sound, rusted = (result(**NAMED, survey__thickness=t) for t in ("0.30 in", "0.12 in"))
    assert (sound.verdict, rusted.verdict, rusted.ok) == ("pass", "incomplete", True)
    assert [one.item for one in rusted.undecided] == ["survey"]
