"""The calculation package, read back from the files that it writes."""

import hashlib
import html
import os
import re

import ezdxf
import openpyxl
import pypdf
import pytest
from pytest import approx

import ductwork_cli
from ductwork_cli.common.structures import view_of
from ductwork_cli.report.package.content import package_of
from ductwork_cli.report.package.html import to_html
from ductwork_cli.report.package.writing import write_report
from ductwork_cli.session.files.reading import samples
from ductwork_cli.session.files.saving import SaveError
from tests.builders.helpers import NAMED, command, example, save
from tests.oracles import printed_math
from tests.oracles.working import assert_the_working_is_right

UNEQUAL = {
    "duct__width": None,
    "duct__height": None,
    "duct__sides": ["12", "14", "10", "11"],
    "duct__top_slope": "35",
    "loads__lagging": "0",
    "stiffeners__family": "C",
    "stiffeners__depth": "12",
    "plate__spacing": ["30", "60", "30", "60"],
    "plate__thickness": ["1/2", "1/4", "3/8", "1/4"],
}
DUCTS = {
    "published": ("published-example", {}),
    "rigid": ("published-example-rigid", {}),
    "tall": ("tall-bare-duct", {"stiffeners__unbraced_length": "30"}),
    "failing": ("as-built-1983", {}),
    "nothing adequate": ("published-example-rigid", {"stiffeners__depth": "2"}),
    "unequal": ("published-example", UNEQUAL),
    "own shapes": ("si-duct", {"shapes": str(samples(".csv")["european-shapes"])}),
    "unloaded": (
        "published-example",
        {
            f"pressure__{s}_{g}": "0"
            for s in ("operating", "excursion")
            for g in ("vacuum", "pressure")
        }
        | {"loads__ash": "0", "wind__speed": "0", "wind__minimum": "0", "snow__ground": "0"},
    ),
}


def designed(tmp_path, name="published", **more):
    sample, changes = DUCTS[name]
    session = example(sample, **changes)
    session = session.with_answers(
        session.pinned_answers() | {k.replace("__", "."): v for k, v in more.items()}
    )
    return ductwork_cli.run(ductwork_cli.load(save(tmp_path / "duct.yaml", session)))


@pytest.mark.slow
@pytest.mark.parametrize("units", ["US", "SI"])
@pytest.mark.parametrize("name", DUCTS)
def test_every_printed_substitution_gives_its_printed_result(tmp_path, name, units):
    assert_the_working_is_right(designed(tmp_path, name, units=units))


def test_that_test_notices_a_wrong_number(tmp_path):
    text = (
        to_html(package_of(view_of(designed(tmp_path))))
        .decode()
        .replace("<mn>1.5</mn>", "<mn>1.51</mn>")
    )
    with pytest.raises(AssertionError):
        sum(map(printed_math.verify, printed_math.html_lines(text)))


def pages_of(result, path, paper=None):
    write_report(view_of(result), path, paper)
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages]


def test_the_published_examples_pdf(tmp_path):
    result = designed(tmp_path, project__name="Unit 2", project__revision="B")
    pages = pages_of(result, tmp_path / "a.pdf")
    reader = pypdf.PdfReader(tmp_path / "a.pdf")
    source = (tmp_path / "duct.yaml").read_bytes()
    assert 5 <= len(pages) <= 20 and reader.pages[0].mediabox.width == 612
    for number, page in enumerate(pages, 1):
        for words in (
            f"{number} of {len(pages)}",
            "Unit 2",
            "By",
            "Checked",
            hashlib.sha256(source).hexdigest(),
        ):
            assert words in page
    assert all(
        words in pages[0]
        for words in ("PASS", "WT6X17.5", "0.962", "Warnings", "Not checked", "licensed")
    )
    assert "1 Inputs" in pages[1] and reader.attachments["duct.yaml"] == [source]
    assert not any(page.images for page in reader.pages)  # the drawings are vectors


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("failing", "FAIL:"),
        ("nothing adequate", "No WT section of 2 in"),
        ("unequal", "Duct section"),
    ],
)
def test_the_first_page_tells_the_bad_news(tmp_path, name, words):
    result = designed(tmp_path, name)
    pages = pages_of(result, tmp_path / "a.pdf", "a4")
    assert words in pages[0] and "licensed" in pages[0] and "1 Inputs" in pages[1]
    for ending in ("html", "xlsx", "dxf"):
        write_report(view_of(result), tmp_path / f"a.{ending}")


@pytest.mark.slow
@pytest.mark.parametrize(
    "title",
    [
        '=A1 <b>Duct</b> #7 $x$ [in] *B* "q" \\n _a_ @b',
        "Kanał spalin Łódź, żółć",
        "Αγωγός καυσαερίων",
    ],
)
def test_a_title_comes_out_as_typed(tmp_path, title):
    result = designed(tmp_path, title=title, project__duct_tag=title[:12])
    assert title in pages_of(result, tmp_path / "a.pdf")[0]
    for ending in ("html", "xlsx", "dxf"):
        write_report(view_of(result), tmp_path / f"a.{ending}")
    assert (
        html.unescape(re.search("<h1>([^<]*)</h1>", (tmp_path / "a.html").read_text("utf-8"))[1])
        == title
    )
    cell = openpyxl.load_workbook(tmp_path / "a.xlsx")["Summary"]["B2"]
    assert (cell.value, cell.data_type) == (title, "s")
    assert title in [
        text.plain_text() for text in ezdxf.readfile(tmp_path / "a.dxf").modelspace().query("TEXT")
    ]


def test_the_html_needs_nothing_else(tmp_path):
    text = to_html(package_of(view_of(designed(tmp_path)))).decode()
    assert not re.search(r'http|<script|<link|src=|url\(|href="[^#]', text)
    assert text.count("<svg") >= 6 and "<mfrac>" in text


def test_the_workbook_holds_numbers(tmp_path):
    result = designed(tmp_path, units="SI")
    write_report(view_of(result), tmp_path / "a.xlsx")
    book = {
        sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "a.xlsx")
    }
    assert ("Span", "duct.span", approx(14.478), "m", "given") in book["Inputs"]
    assert [row[9] for row in book["Checks"][1:]] == approx(
        [check.ratio for check in result.checks]
    )
    assert len({row[3] for row in book["Combinations"] if row[0] == "bearing"}) == 102
    materials = book["Bill of materials"]
    assert materials[-1][materials[0].index("Weight (kg)")] == approx(43393.23 * 0.45359237)
    assert materials[-1][-1] == approx(52 * 47.5 * 0.3048**2)


@pytest.mark.parametrize(("units", "inch"), [("US", 1), ("SI", 25.4)])
def test_the_dxf_is_full_size_with_real_dimensions(tmp_path, units, inch):
    write_report(view_of(designed(tmp_path, units=units)), tmp_path / "a.dxf")
    document = ezdxf.readfile(tmp_path / "a.dxf")
    space = document.modelspace()
    assert not document.audit().has_errors and document.units == (1 if units == "US" else 4)
    measured = sorted(dimension.get_measurement() / inch for dimension in space.query("DIMENSION"))
    del measured[7]  # between the bearings, which follows from the ring
    assert measured == approx([90] * 4 + [144] * 3 + [168] * 3 + [390] * 2 + [570] * 2)
    counts = [
        len(space.query(f'LWPOLYLINE[layer=="{name}"]'))
        for name in ("ANGLES", "BEARING", "STIFFENERS")
    ]
    assert counts == [
        2 * 4,
        4 + 2 * 2 * 3,
        4 + 2 * 12 * 3,
    ]  # in two sections, the elevation and the plan


def test_a_file_open_elsewhere_is_left_whole(tmp_path, monkeypatch):
    result = designed(tmp_path)
    target = tmp_path / "a.xlsx"
    target.write_bytes(b"old")

    def locked(*arguments):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(os, "replace", locked)
    with pytest.raises(SaveError, match="another program has it open"):
        write_report(view_of(result), target)
    assert target.read_bytes() == b"old" and len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize(
    ("sample", "name", "status"),
    [
        ("published-example", "a.HTML", 0),
        ("as-built-1983", "a.dxf", 1),
        ("published-example", "a.doc", 2),
        ("published-example", "no/a.dxf", 2),
    ],
)
def test_the_command(tmp_path, sample, name, status):
    assert command("report", sample, "-o", name, cwd=tmp_path).returncode == status
    assert (tmp_path / name).exists() is (status < 2)


def test_tag_is_short_for_duct_tag(tmp_path):
    file = save(tmp_path / "a.yaml", example(**NAMED))
    file.write_text(file.read_text() + "project: {Tag: D-1}\n")
    assert ductwork_cli.load(file).project.duct_tag == "D-1"
