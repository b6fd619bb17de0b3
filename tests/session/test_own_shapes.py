"""The user's own tables of shapes, as published. The figures are those of each series' standard."""

import random
import tracemalloc

import pytest
from openpyxl import Workbook
from pytest import approx

import ductwork_cli
from ductwork_cli import InputError
from ductwork_cli.rectangular.design.selection import ring_selection as selection
from ductwork_cli.session.own_shapes import load_shapes
from ductwork_cli.session.own_shapes.geometry import TOLERANCES
from ductwork_cli.shapes import BUNDLED
from ductwork_cli.shapes.outline import from_outline
from tests.builders.helpers import BEARING, example, result

CM = 2.54
HEADER = "Name,Type,Mass (kg/m),A (cm2),h (mm),b (mm),tw (mm),tf (mm),Ix (cm4)\n"
IPE = "IPE 200,I,22.4,28.5,200,100,5.6,8.5,1943\n"  # as in the European section tables
SIZES = "name,type,d (mm),bf (mm),tw (mm),tf (mm)"


@pytest.fixture
def table(tmp_path):
    def write(text, name="own.csv", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write


def in_cm(shape):
    return shape.d * CM, shape.tw * CM, shape.tf * CM, shape.Ix * CM**4, shape.Iy * CM**4


@pytest.mark.parametrize(
    "text",
    [
        "section,mass_kg_m,h_mm,b_mm,tw_mm,tf_mm,r_mm,Iy_cm4,Iz_cm4\nIPE 200,22.4,200,100,5.6,8.5,12,1943,142",
        "Profil;G;h;b;s;t;d;Iy;iy;Iz;iz\n;kg/m;mm;mm;mm;mm;mm;cm⁴;cm;cm⁴;cm\n"
        "IPE 200;22,4;200;100;5,6;8,5;159;1943;8,26;142;2,24",
        "Designation,Mass,Area,D,B,tw,T,R1,Iz,Iy\nIPE 200,22.4,28.5,200,100,5.6,8.5,12,1943,142",
        "Section,d,bf,tf,tw,Ix,Iy\n,mm,mm,mm,mm,10^6 mm4,10⁶mm⁴\nIPE 200,200,100,8.5,5.6,19.43,1.42",
        "name,d,bf,tw,tf,Ix/10^6,Iy/10^6\nIPE 200,200,100,5.6,8.5,19.43,1.42",
        "型号,高度h(mm),腿宽度b(mm),腰厚度d(mm),平均腿厚度t(mm),Ix(cm4),Iy(cm4)\nIPE200,200,100,5.6,8.5,1943,142",
        "name,h,b,tw,tf,G,Iy,Iz\nIPE 200,20,10,0.56,0.85,22.4,1943,142",
        "name,h,b,t,T,Ixx,Iyy\nIPE 200,200 mm,10 cm,5.6 mm,8.5 mm,1943 cm4,142 cm4",
        "Beams\n\nSection designation,Depth of section,Width of section,Thickness,,Second moment of area,\n"
        ",,,Web,Flange,Axis y-y,Axis z-z\n,h,b,tw,tf,Iy,Iz\n,mm,mm,mm,mm,cm4,cm4\n"
        "IPE 200,200,100,5.6,8.5,1943,142\nNot all sizes are rolled.",
    ],
)
def test_one_shape_in_many_layouts(table, text):
    catalogue = load_shapes(table(text), "SI")
    shape = catalogue.find("ipe200")
    assert in_cm(shape) == approx((20, 0.56, 0.85, 1943, 142))
    assert shape.family == "W" and not catalogue.warnings


def test_aiscs_workbook_has_both_units_side_by_side(tmp_path):
    labels = ["AISC_Manual_Label", "W", "A", "d", "h", "bf", "b", "tw", "tf", "t", "Ix", "Zx", "Sx"]
    book = Workbook()
    book.active.append(["Type", "The shape's type"])
    sheet = book.create_sheet("Database")
    sheet.append(["Type", *labels, *labels])
    for row in (
        "S S8X18.4 18.4 5.4 8 – 4 – 0.271 0.425 – 57.5 16.5 14.4 "
        "S200X27.4 27.4 3480 203 – 102 – 6.88 10.8 – 23.9 270 236",
        "W W12X14 14 4.16 11.9 – 3.97 – 0.2 0.225 – 88.6 17.4 14.9 "
        "W310X21 21 2680 302 – 101 – 5.08 5.72 – 36.9 285 244",
        "2L 2L4X4X1/4 13.2 3.86 4 – – 4 – – 0.25 6 3.64 2.06",
    ):
        sheet.append(row.split())
    book.save(tmp_path / "aisc.xlsx")
    catalogue = load_shapes(tmp_path / "aisc.xlsx", "US")
    (shape,) = catalogue.own
    assert (shape.name, shape.d, shape.Ix, shape.Zx) == ("S8X18.4", 8, 57.5, 16.5)
    assert catalogue.warnings == (
        "aisc.xlsx: passed over double angles (1), which a table cannot give.",
    )


def test_each_sheet_is_read_and_lends_its_letters(tmp_path):
    book = Workbook()
    for title, row in {
        "ISMB": [200, 200, 100, 5.7, 10.8],
        "ISMC": [200, 200, 75, 6.1, 11.4],
    }.items():
        sheet = book.create_sheet(title)
        sheet.append(["Designation", "h", "b", "tw", "tf"])
        sheet.append(row)
    book.save(tmp_path / "is808.xlsx")
    own = load_shapes(tmp_path / "is808.xlsx", "SI").own
    assert [(s.name, s.family) for s in own] == [("ISMB 200", "W"), ("ISMC 200", "C")]


@pytest.mark.parametrize(
    "columns", ["Zx,Sx\n{},160,180", "Sx,Zx\n{},160,180", '"Wel,y","Wpl,y"\n{},160,180']
)
def test_the_plastic_modulus_is_told_from_the_elastic(table, columns):
    text = f"{SIZES}," + columns.format("200UB18.2,,198,99,4.5,7")
    assert load_shapes(table(text), "SI").own[0].Zx * CM**3 == approx(180)


def test_an_unknown_series_is_typed_by_its_weak_axis(table):
    text = "name,h (mm),b,tw,tf,Iy,Iz\nAA 200,200,100,5.6,8.5,1943,142\nBB 200,200,80,6,11,1909,187"
    assert [shape.family for shape in load_shapes(table(text), "SI").own] == ["W", "C"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,h (mm),b,tw,tf,Ix\nAA 200,200,100,5.6,8.5,1943", "could be of type W or C"),
        ("name,h,b,tw,tf,A\nI 20,20,10,0.56,0.85,28.5", "needs its unit.* in or cm"),
        ("name,h (mm),b,t,W\nIPE 200,200,100,8.5,22.4", "no column for tw"),
        ("name,h (mm),b,tw,tf,Ix,Iy\nIPE 200,200,100,5.6,8.5,142,1943", "strong axis"),
        ("name,h (mm),b,tw,tf,Iy,Iz\nUPE 200,200,100,5.6,8.5,1943,142", "Iy '142' does not fit"),
        ("name,h (in),b,tw,tf\nIPE 200,200,100,5.6,8.5", "d '200' does not fit"),
        (f"{SIZES},tw (mm)\nIPE 200,W,200,100,5.6,8.5,7", "tw is given twice"),
        (f"{SIZES}\nZ200,Z,200,70,2,2", "cannot give shapes of other types"),
    ],
)
def test_what_stays_in_doubt_is_refused(table, text, message):
    with pytest.raises(InputError, match=message):
        load_shapes(table(text), "SI")


def test_a_bad_row_is_a_warning_until_it_is_named(table):
    rows = "IPE 200,W,200,100,5.6,8.5\nIPE 220,W,220,110,5.9,920\nW8X10,W,200,100,6,9"
    path = str(table(f"{SIZES}\n{rows}"))
    session = example(shapes=path, stiffeners__sections="IPE 200")
    assert "skipped row 3 'IPE 220': tf '920'" in str(session.input_warnings()[0])
    assert "W8X10" not in [shape.name for shape in session.context.catalogue.family("W")]
    for name in ("ipe220", "W8X10"):
        with pytest.raises(InputError, match="cannot be used. In own.csv, row"):
            example(shapes=path, stiffeners__sections=name)


def test_the_result_says_how_each_column_was_taken(table):
    path = table("section,h_mm,b_mm,tw_mm,tf_mm,r_mm,Iy,Iz\nIPE 200,200,100,5.6,8.5,12,1943,142")
    said = " ".join(ductwork_cli.run(example(shapes=str(path))).remarks)
    assert "'Iy' as strong-axis inertia (cm⁴, inferred)" in said and "Passed over: 'r_mm'" in said


def test_light_and_tapered_aisc_shapes_fit_their_geometry(table):
    rows = "MC310X15.8,C,305,38.1,4.83,7.85,2000,15.8\nMC250X9.7,C,254,29.7,3.86,5.13,1260,9.7\n"
    rows += "C75X5.2,C,76.2,34.8,3.35,6.93,703,5.2"
    catalogue = load_shapes(table(f"{SIZES},area (mm2),weight (kg/m)\n{rows}"), "SI")
    assert not catalogue.warnings and catalogue.find("C75X5.2").name == "C3X3.5"
    assert catalogue.find("MC250X9.7").d == approx(10)


@pytest.mark.parametrize("name", ["200UB18.2", "203x133x25 UB", "UB 203 x 133 x 25"])
def test_a_name_may_start_with_its_depth(table, name):
    catalogue = load_shapes(table(f"{SIZES}\n{name},,198,99,4.5,7"), "SI")
    assert [shape.name for shape in catalogue.series("UB", 200 / 25.4)] == [name]


def test_a_long_name_loads_and_can_be_named(table):
    name = "ISMC 150 (heavy, 17.7 kg/m)"
    path = str(table(f'{SIZES}\n"{name}",C,150,76,6.5,9'))
    shape = example(shapes=path, stiffeners__sections=name).stiffeners.sections[0]
    assert example(shapes=path, stiffeners__sections=shape.name).stiffeners.sections[0] == shape


def test_a_chinese_angle_has_one_leg_and_d_for_its_thickness(table):
    shape = load_shapes(table("型号,b,d,A,理论重量,Ix\nL80X8,80,8,12.3,9.66,73.5"), "SI").own[0]
    assert (shape.family, shape.bf * CM, shape.tf * CM) == ("L", approx(8), approx(0.8))


def many(table, count):
    pick = random.Random(1).uniform
    rows = (
        f"IPE 200-{n}a,W,200,{pick(80, 200):.1f},{pick(4, 10):.1f},{pick(6, 18):.1f}\n"
        for n in range(count)
    )
    path = table(f"{SIZES}\n{''.join(rows)}")
    return example("si-duct", shapes=str(path), corner_angles="L76X76X7.9")


def test_hundreds_of_shapes_of_one_depth_take_little_memory(table):
    session = many(table, 400)
    tracemalloc.start()
    try:
        done = ductwork_cli.run(session)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert done.ok and peak < 150e6 and "shortlist" in " ".join(done.remarks)


def test_a_shortlist_comes_near_the_full_selection(table, monkeypatch):
    session = many(table, 70)
    full = ductwork_cli.run(session)
    monkeypatch.setattr(selection, "_MOST_RINGS", 0)
    short = ductwork_cli.run(session)
    assert short.ok and short.steel_weight == approx(full.steel_weight, rel=0.01)


@pytest.mark.parametrize(
    ("text", "bundled"),
    [
        ("name,d,b,t,W,Ix,Iy\nUA 4x3x0.25,3,4,0.25,5.8,2.75,1.33", "L4X3X1/4"),
        ("name,h (in),b,t\nRHS 6x4x0.25,6,4,0.25", "HSS6X4X1/4"),
        ("name,b (in),t\n4x4x0.5 SHS,4,0.5", "HSS4X4X1/2"),
    ],
)
def test_own_angles_and_tubes_match_aiscs_and_check_like_them(table, text, bundled):
    path = table(text)
    own = load_shapes(path, "US").own[0]
    listed = BUNDLED.find(bundled)
    # An angle's fillet, which the outline lacks, adds most to J.
    for name in ("weight", "area", "d", "bf", "tw", "y", "Ix", "Zx", "Iy", "J"):
        assert getattr(own, name) == approx(
            getattr(listed, name), rel=0.12 if name == "J" else 0.03
        )
    ratios = [
        ductwork_cli.run(example("current-asd", shapes=str(path), stiffeners__sections=shape.name))
        .governing_at("stiffeners", 0)
        .ratio
        for shape in (own, listed)
    ]
    assert ratios[0] == approx(ratios[1], rel=0.05)


def test_a_side_that_has_no_column_is_not_taken_as_equal(table):
    with pytest.raises(InputError, match="proportion of its name"):
        load_shapes(table("name,h (mm),other,t\nRHS 100x50x5,100,50,5"), "SI")


def test_a_hidden_row_is_warned_of(tmp_path):
    book = Workbook()
    for row in (SIZES, "IPE 200,W,200,100,5.6,8.5", "IPE 220,W,220,110,5.9,9.2"):
        book.active.append(row.split(","))
    book.active.row_dimensions[3].hidden = True
    book.save(tmp_path / "own.xlsx")
    assert "hidden" in " ".join(load_shapes(tmp_path / "own.xlsx", "SI").warnings)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (HEADER + IPE, "utf-8"),
        (
            "Our stock;;\r\n\r\n"
            + (HEADER + IPE).replace(",", ";").replace(".", ",").replace("cm2", "cm²"),
            "cp1252",
        ),
        ((HEADER + IPE).replace(",", "\t").replace("1943", "1,943"), "utf-16"),
    ],
)
def test_a_table_is_read_in_its_own_units(table, text, encoding):
    session = example(shapes=str(table(text, encoding=encoding)), stiffeners__sections="ipe200")
    shape = session.stiffeners.sections[0]
    assert (shape.Ix, shape.area, shape.d, shape.weight * 12) == approx(
        (46.68, 4.4175, 7.874, 15.052), rel=1e-3
    )


def test_a_copy_of_a_bundled_shape_checks_and_is_selected_like_it(table):
    text = "name,type,weight (lb/ft),area (in2),d (in),bf (in),tw (in),tf (in),y (in),Ix (in4)\n"
    text += "OLD6X17,WT,17.4,5.17,6.25,6.56,0.3,0.52,1.3,16.0\n"
    done = result(shapes=str(table(text)), bearing__sections=BEARING).to_dict()
    assert done["stiffeners"]["left"] == {"section": "OLD6X17", "ratio": approx(0.962, abs=0.001)}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            HEADER + IPE.replace("1943", "142"),
            "row 2 'IPE 200': Ix '142' does not fit .* strong axis",
        ),
        (HEADER.replace("cm2", "mm2") + IPE, "area '28.5' does not fit"),
        (HEADER + IPE.replace("22.4", "32.4"), "weight '32.4' does not fit"),
        (HEADER + IPE.replace("8.5,1", "185,1"), "tf '185' does not fit"),
        (HEADER.replace("tw (mm)", "tww (mm)") + IPE, "Did you mean tw"),
        (HEADER + IPE + IPE.replace("5.6", "5.7"), "row 3 .* the name of another row"),
        (HEADER + IPE.replace("IPE 200", "W8X10"), "in the catalogue already"),
        (HEADER + IPE.replace("IPE 200", "C 201"), "other C shapes are not"),
        (HEADER + IPE.replace("5.6", "5,6"), "more cells than the header"),
        (HEADER, "lists no shapes"),
    ],
)
def test_rows_are_checked_against_their_geometry(table, text, message):
    with pytest.raises(InputError, match=message):
        example(shapes=str(table(text)))


@pytest.mark.parametrize("family", ["WT", "W", "C"])
def test_every_aisc_shape_would_pass_that_check(family):
    for shape in BUNDLED.family(family):
        predictions = from_outline(family, d=shape.d, bf=shape.bf, tf=shape.tf, tw=shape.tw)
        for name, predicted in predictions.items():
            least, most = TOLERANCES[name]
            assert least <= getattr(shape, name) / predicted <= most, shape.name


def test_a_missing_table_is_the_only_fault_reported():
    with pytest.raises(InputError) as caught:
        example("si-duct", shapes="absent.csv")
    assert [problem.field for problem in caught.value.problems] == ["shapes"]
