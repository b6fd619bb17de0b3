"""CSV and XLSX files that could be misread. The right value is what a spreadsheet shows."""

import io
import re
import zipfile

import pytest
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from pytest import approx

from ductwork_cli import InputError, load
from ductwork_cli.common.studies.schedule import Schedule
from ductwork_cli.session.spreadsheets import workbooks
from ductwork_cli.session.spreadsheets.number_formats import shown_number, shown_text
from ductwork_cli.session.spreadsheets.sheet_rows import Unreadable
from tests.builders.helpers import command, example, save, strict_json
from tests.builders.schedules import rows, workbook

METRE = 1 / 0.0254  # in inches
KPA = 0.1450377  # in psi


def warnings(row):
    return " ".join(map(str, row.session.input_warnings()))


class Rewritten:
    """A workbook with its XML changed, as another program would write it."""

    def __init__(self, book, *changes):
        self.book = book
        self.changes = changes

    def save(self, path):
        stream = io.BytesIO()
        self.book.save(stream)
        with zipfile.ZipFile(stream) as old, zipfile.ZipFile(path, "w") as new:
            for name in old.namelist():
                text = old.read(name).decode()
                for pattern, replacement in self.changes:
                    text = re.sub(pattern, replacement, text)
                new.writestr(name, text)


def test_a_merged_cell_fills_across_and_down(tmp_path):
    book = workbook(
        ["title", "duct.width", "duct.height"], ["A", 10], ["B", 9], ["C"], ["UNIT 2"], [None, 8]
    )
    for area in ("B2:C2", "B3:C4", "A5:C5", "B6:D6"):
        book.active.merge_cells(area)
    found = rows(tmp_path, book)
    sizes = [(row.session.duct.width / 12, row.session.duct.height / 12) for row in found]
    assert sizes == [(10, 10), (9, 9), (9, 9), (12, 14), (8, 8)]
    assert "has only a title" in warnings(found[3])


def test_a_formula_counts_only_once_it_has_been_calculated(tmp_path):
    book = workbook(["title", "loads.ash"], ["A", "=2*200"], ["#REF!", 1])
    stored = r"</f><v ?/>|</f><v></v>"
    first, error = rows(tmp_path, Rewritten(book, (stored, "</f><v>0</v>")))
    assert re.search("not been calculated. Open .* save it", first.problems[0].message)
    assert "shows the error #REF!" in error.problems[0].message
    saved = Rewritten(book, (stored, "</f><v>400</v>"), (' fullCalcOnLoad="1"', ""))
    assert rows(tmp_path, saved)[0].session.loads.ash == approx(400 / 144)


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        (20, '0" kPa"', "20 kPa"),
        (20, r"0.0\ \k\P\a", "20 kPa"),
        (20, "#,##0.00 [$kPa]", "20 kPa"),
        (20, '[Blue]General" m"', "20 m"),
        (0.25, r"# ?/?\"", '0.25"'),
        (0.3125, r"#\ ??/16", "0.3125"),
        (1, "0%", "100%"),
        (30, '0"%"', "30%"),
        (12500, '0.0," m"', "12.5 m"),
        (1500, '[>=1000]0.0," kPa";0" Pa"', "1.5 kPa"),
        (500, '[>=1000]0.0," kPa";0" Pa"', "500 Pa"),
        (-20, '0" Pa";(0" kPa")', "-20 kPa"),
        (20, '"-"0', "-20"),
        (7, '"D-"000', "D-007"),
        (0, '"yes";;"no"', "no"),
        (0, r'_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)', "0"),
        (2e5, "0.00E+00", "200000"),
        (20, "@", "20"),
        (46026, "d-mmm", "2026-01-04"),
        (20, ";;;", None),
        (-20, "0;0", None),
        (4706, '0"\'-"00', None),
        (20, '0"00"', None),
        (0.5, "h:mm", None),
    ],
)
def test_a_number_means_what_its_format_shows(value, code, shown):
    text = shown_number(float(value), code)
    assert isinstance(text, Unreadable) if shown is None else text == shown


def test_formats_reach_the_session(tmp_path):
    book = workbook(["loads.ash", "plate.thickness", "plate.poisson"], [20, 0.3125, 0.25], [5])
    for cell, code in zip(book.active[2], ('0" kPa"', "0.0", "0%"), strict=True):
        cell.number_format = code
    style = DifferentialStyle(numFmt=NumberFormat(170, '0" kPa"'))
    book.active.conditional_formatting.add("A3", Rule("expression", formula=["TRUE"], dxf=style))
    row, conditional = rows(tmp_path, book)
    assert (row.session.loads.ash, row.session.plate.poisson) == approx((20 * KPA, 0.25))
    assert "It holds 0.3125" in warnings(row)
    assert "conditional number format" in conditional.problems[0].message
    assert shown_text("20", '@" kPa"') == "20 kPa"


def test_a_hundred_per_cent_is_not_one(tmp_path):
    book = workbook(["factors.ash (%)"], [1])
    book.active["A2"].number_format = "0%"
    assert rows(tmp_path, book, example("current-lrfd"))[0].session.values["factors.ash"] == 1


def test_what_is_hidden_is_warned_of(tmp_path):
    book = workbook(["title", "duct.span", "loads.ash"], ["A", 40, 50], ["B", 30])
    book.active.row_dimensions[3].hidden = book.active.column_dimensions["C"].hidden = True
    old = book.create_sheet("Old")
    old.append(["title", "duct.span"]), old.append(["Z", 99])
    old.sheet_state = "hidden"
    book.save(tmp_path / "a.xlsx")
    done = command("batch", "a.xlsx", "--base", "published-example", "--json", cwd=tmp_path)
    first, second = (" ".join(row["warnings"]) for row in strict_json(done.stdout))
    assert "'loads.ash' is hidden" in first and "hidden sheet 'Old' was not read" in first
    assert "row 3: is hidden" in second and "row 3" not in first
    (named,) = Schedule(tmp_path / "a.xlsx", example(), "Old")
    assert named.title == "Z" and "'Old' is hidden" in warnings(named)


def test_a_hidden_row_of_a_shape_table_is_warned_of(tmp_path):
    book = workbook(
        ["name", "h (mm)", "b (mm)", "tw (mm)", "tf (mm)"], ["IPE 200", 200, 100, 5.6, 8.5]
    )
    book.active.row_dimensions[2].hidden = True
    book.save(tmp_path / "own.xlsx")
    file = save(tmp_path / "a.yaml", example())
    file.write_text(file.read_text(encoding="utf-8") + "shapes: own.xlsx\n", encoding="utf-8")
    (warning,) = load(file).input_warnings()
    assert warning.message == "own.xlsx: row 2: is hidden, but was read."


def test_a_strict_workbook_and_an_escaped_line_break_are_read(tmp_path):
    strict = Rewritten(
        workbook(["title", "duct.span"], ["Inlet_x000D_\nA", "40_x000D_"]),
        (
            "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
            r"purl.oclc.org/ooxml/\1",
        ),
    )
    (row,) = rows(tmp_path, strict)
    assert (row.title, row.session.duct.span) == ("Inlet A", 480)


def test_only_the_chosen_sheet_must_be_small(tmp_path, monkeypatch):
    book = workbook(["title", "duct.span"], ["A", 40])
    log = book.create_sheet("Log")
    for n in range(3000):
        log.append([n])
    assert rows(tmp_path, book)[0].session.duct.span == 480
    monkeypatch.setattr(workbooks, "MOST_UNPACKED", 50_000)
    assert rows(tmp_path, book)[0].session.duct.span == 480
    log["A1"] = "duct.span"
    book.remove(book.worksheets[0])
    with pytest.raises(InputError, match="more than the limit"):
        rows(tmp_path, book)


def test_a_space_may_follow_a_quoted_cell(tmp_path):
    (row,) = rows(tmp_path, 'title,duct.span\n"Inlet, ""A"" ,B" ,40\n')
    assert (row.title, row.session.duct.span) == ('Inlet, "A" ,B', 480)
    with pytest.raises(InputError, match="row 2: has text after a closing quotation mark"):
        rows(tmp_path, 'title,duct.span\n"Inlet" A,40\n')


@pytest.mark.parametrize(
    "table",
    [
        "notes\nA,8,9,",
        "notes\nA,8,9",
        "notes\nA,8,9 kPa",
        "notes\nA,8,9,wet",
        "duct.span\nA,8,9,",
        "duct.span,remarks\nA,8,9,40",
    ],
)
def test_a_decimal_comma_is_not_lost_in_the_next_column(tmp_path, table):
    (row,) = rows(tmp_path, f"title,loads.ash (kPa),{table}\n")
    assert "put 6,35 in quotes" in row.problems[0].message


@pytest.mark.parametrize(
    "text",
    [
        "title,duct.span\n-,[m]\nA,12\n",
        "title,duct.span (m)\nUnits,m\nA,12\n",
        "title,duct.span (m)\n,-\nA,12\n",
        "title,duct.span （m）\nA,12\n",
        "```csv\ntitle,duct.span (m)\nA,12\n```\n",
    ],
)
def test_a_row_of_units_or_a_fence_is_not_a_duct(tmp_path, text):
    (row,) = rows(tmp_path, text)
    assert row.session.duct.span == approx(12 * METRE)


def test_a_row_of_units_may_not_contradict_the_header(tmp_path):
    with pytest.raises(InputError, match="ft, m"):
        rows(tmp_path, "title,duct.span (ft)\n,m\nA,12\n")


def test_a_note_may_hold_numbers(tmp_path):
    found = rows(tmp_path, 'title,loads.ash (kPa),notes\nA,"8,9",\nB,8,2 doors to add\n')
    assert [row.session.loads.ash for row in found] == approx([8.9 * KPA, 8 * KPA])


def test_headings_are_warned_of_and_subtotals_refused(tmp_path):
    totals = ("Subtotal", "Sub-total unit 1", "Unit 1 total:", "TOTAL UNIT 1", "Grand Total")
    text = "title,duct.span\nUNIT 1,\nInlet,40\nTotal air,30\n" + "".join(
        f"{t},70\n" for t in totals
    )
    heading, inlet, air, *others = rows(tmp_path, text)
    assert "'UNIT 1' has only a title" in warnings(heading) and "title" not in warnings(inlet)
    assert "If it is a total" in warnings(air)
    assert ["row of totals" in row.problems[0].message for row in others] == [True] * 5


@pytest.mark.parametrize(
    ("title", "encoding", "warned"),
    [
        ("ダクト", "shift_jis", True),
        ("入口", "shift_jis", True),
        ("Kanały", "cp1250", True),
        ("Größe “A” – 20 °C, 3 m², Fumée", "cp1252", False),
    ],
)
def test_text_in_another_code_page_is_warned_of(tmp_path, title, encoding, warned):
    (row,) = rows(tmp_path, f"title;duct.span\n{title};40\n", encoding=encoding)
    assert ("Save it as UTF-8" in warnings(row)) is warned
    file = save(tmp_path / "a.yaml", example(title="TITLE"))
    file.write_bytes(file.read_bytes().replace(b"TITLE", title.encode(encoding)))
    assert bool(load(file).file_warnings) is warned
