"""A schedule of ducts. Each row must equal the same duct run alone."""

import csv
import datetime

import openpyxl
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli import InputError
from tests.builders.helpers import NAMED, command, example, result, save, strict_json
from tests.builders.schedules import rows, workbook

BASE = ("--base", "published-example")
CLEAN = "title,duct.span (m),plate.thickness (mm)\nFumée,12.5,7.5\nB,,\n"


def european(text):
    return text.replace(",", ";").replace(".5", ",5")


@pytest.mark.parametrize(
    ("content", "encoding"),
    [
        (CLEAN, "utf-8-sig"),
        (european(CLEAN).replace("\n", "\r\n"), "cp1252"),
        ("sep=;\n" + european(CLEAN), "utf-8"),
        (CLEAN.replace(",", "\t"), "utf-16"),
        ("Unit 2 ducts, revision B\n\n,,\n" + CLEAN.replace("\nB", "\n,,\n\nB"), "utf-8"),
        (
            CLEAN.replace("title,duct.span (m)", " Title , DUCT.SPAN [M]").replace(
                "12.5", '"12,5"'
            ),
            "utf-8",
        ),
        (CLEAN.replace("12.5", "1250 cm"), "utf-8"),
        (
            workbook(
                ["Ducts"],
                [],
                ["Title", "duct.span (m)", "plate.thickness (mm)"],
                ["Fumée", 12.5, "7,5"],
                [],
                ["B"],
            ),
            "",
        ),
    ],
)
def test_schedules_as_spreadsheets_save_them(tmp_path, content, encoding):
    first, second = (row.session for row in rows(tmp_path, content, encoding=encoding))
    assert (first.title, first.duct.span, first.plate.thickness[2]) == (
        "Fumée",
        approx(12500 / 25.4),
        approx(7.5 / 25.4),
    )
    assert second.values == example(title="B").values


@pytest.mark.parametrize(
    "cell",
    ["4-Jan", "May-16", "16. Mai", "1/4/2026", "04.01.2026", "46026", datetime.date(2026, 5, 16)],
)
def test_a_fraction_turned_into_a_date_is_refused_by_name(tmp_path, cell):
    table = (["title", "plate.thickness"], ["A", cell])
    content = "\n".join(map(",".join, table)) if isinstance(cell, str) else workbook(*table)
    ((problem,),) = (row.problems for row in rows(tmp_path, content))
    assert problem.field == "plate.thickness" and "is a date" in problem.message


def test_a_point_among_decimal_commas_is_not_guessed(tmp_path):
    text = "title;plate.spacing (mm);loads.bracing_weight (kg)\nA;1.250;\nB;;1.250\n"
    first, second = rows(tmp_path, text)
    assert first.session.plate.spacing[0] == approx(1250 / 25.4)
    assert "could be" in second.problems[0].message


def test_an_uncalculated_formula_is_refused_and_a_merged_cell_counts_for_each_row(tmp_path):
    book = workbook(["title", "duct.span"], ["A", "=20*2"], ["B", 30], ["C", None])
    book.active.merge_cells("B3:B4")
    first, _, third = rows(tmp_path, book)
    assert "formula with no stored value" in first.problems[0].message
    assert third.session.duct.span == 360


def test_rows_override_one_side_units_and_picks(tmp_path):
    text = "plate.thickness.bottom,units,duct.width,stiffeners.depth,duct.sides\n3/8,,,,\n,SI,4,,\n,,,7,\n,,,,12; 14; 11; 13\n"
    side, metric, deeper, uneven = (
        row.session for row in rows(tmp_path, text, example(**NAMED, duct__span="47.5"))
    )
    assert side.plate.thickness == (0.25, 0.25, 0.375, 0.25)
    assert (metric.duct.span, metric.duct.width) == approx((570, 4 / 0.0254))
    assert deeper.stiffeners.sections is None and side.stiffeners.sections
    assert uneven.lengths == (144, 168, 132, 156)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title,duct.spam\nA,3", "column 'duct.spam': is not a known key. Did you mean span"),
        ("title,span\nA,3", "Did you mean duct.span"),
        ("title,duct.span (kg)\nA,3", "unknown unit"),
        ("duct.span,Duct.Span (m)\n3,3", "duplicate"),
        ("a,b\n1,2", "no header row"),
        ("title\n", "no ducts"),
        ('title\n"A\nB', "quotation mark"),
        ("title\n" + "A\n" * 2501, "limit of 2,500 rows"),
        ("PK\x03\x04 and then nothing", "not a readable .xlsx"),
    ],
    ids=lambda value: value[:20],
)
def test_schedules_that_are_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        rows(tmp_path, text)


def test_a_bad_row_is_reported_and_the_others_run(tmp_path):
    (tmp_path / "s.csv").write_text("title,duct.span\nA,40\nB,long\n\nC,6,35\nD,45\n")
    done = command("batch", "s.csv", *BASE, "--json", "--sessions", "out", cwd=tmp_path)
    data = strict_json(done.stdout)
    assert (
        done.returncode == 2
        and "row 3: duct.span: 'long'" in done.stderr
        and "row 5" in done.stderr
    )
    assert [(row["row"], row["ok"]) for row in data] == [
        (2, True),
        (3, False),
        (5, False),
        (6, True),
    ]
    assert data[3] == {"row": 6, **result(title="D", duct__span="45").to_dict()}
    replayed = ductwork_cli.load(tmp_path / "out" / "row-006-d.yaml")
    assert (
        replayed.stiffeners.sections
        and {"row": 6, **ductwork_cli.run(replayed).to_dict()} == data[3]
    )


def test_summaries_keep_formulas_as_text_and_add_up(tmp_path):
    (tmp_path / "s.csv").write_text("title,stiffeners.sections\n=1+1,\n@B,WT6X7\n")
    for name in ("o.csv", "o.xlsx"):
        done = command("batch", "s.csv", *BASE, "-o", name, cwd=tmp_path)
        assert done.returncode == 1 and "1 pass, 1 fail" in done.stdout
    with (tmp_path / "o.csv").open(encoding="utf-8-sig") as file:
        table = list(csv.DictReader(file))
    assert [(row["Title"], row["Verdict"]) for row in table] == [
        ("'=1+1", "PASS"),
        ("'@B", "FAIL"),
        ("Total", ""),
    ]
    sheet = openpyxl.load_workbook(tmp_path / "o.xlsx").active
    assert (sheet["B2"].value, sheet["B2"].data_type) == ("=1+1", "s")
    assert sheet["N2"].value == approx(43393, abs=0.5) and sheet["N4"].value == approx(
        sheet["N2"].value + sheet["N3"].value
    )
    assert command("batch", "s.csv", *BASE, "-o", "s.csv", cwd=tmp_path).returncode == 2


def test_reselect_sets_the_bases_picks_aside(tmp_path):
    base = save(tmp_path / "base.yaml", example(**NAMED))
    (tmp_path / "s.csv").write_text("duct.height\n16\n")
    statuses = [
        command("batch", "s.csv", "--base", base, *flag, cwd=tmp_path).returncode
        for flag in ((), ("--reselect",))
    ]
    assert statuses == [1, 0]


@pytest.mark.parametrize("name", ["schedule.csv", "book.xlsx"])
def test_the_template_runs_and_is_never_overwritten(tmp_path, name):
    assert [command("batch", "--template", name, cwd=tmp_path).returncode for _ in range(2)] == [
        0,
        2,
    ]
    (data,) = strict_json(command("batch", name, *BASE, "--json", cwd=tmp_path).stdout)
    assert data["takeoff"]["stiffener_lb"] == 10944


def test_the_sample_schedule_passes():
    done = command("batch", "plant-schedule", *BASE)
    assert done.returncode == 0 and "5 ducts: 5 pass" in done.stdout


def test_remarks_are_passed_over_and_a_totals_row_is_not_a_duct(tmp_path):
    duct, total = rows(tmp_path, "title,Remarks,duct.span\nA,see drawing,40\nTotal,,40\n")
    assert duct.session.duct.span == 480 and "totals" in total.problems[0].message
