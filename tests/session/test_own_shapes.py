"""The user's own table of shapes."""

import pytest
from pytest import approx

from ductwork_cli import InputError
from ductwork_cli.session.own_shapes.geometry import TOLERANCES
from ductwork_cli.shapes import BUNDLED
from ductwork_cli.shapes.outline import from_outline
from tests.builders.helpers import BEARING, example, result

HEADER = "Name,Type,Mass (kg/m),A (cm2),h (mm),b (mm),tw (mm),tf (mm),Ix (cm4)\n"
IPE = "IPE 200,I,22.4,28.5,200,100,5.6,8.5,1943\n"  # as in the European section tables


def with_table(tmp_path, text, encoding="utf-8"):
    (tmp_path / "own.csv").write_bytes(text.encode(encoding))
    return str(tmp_path / "own.csv")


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
def test_a_table_is_read_in_its_own_units(tmp_path, text, encoding):
    session = example(shapes=with_table(tmp_path, text, encoding), stiffeners__sections="ipe200")
    shape = session.stiffeners.sections[0]
    assert (shape.Ix, shape.area, shape.d, shape.weight * 12) == approx(
        (46.68, 4.4175, 7.874, 15.052), rel=1e-3
    )


def test_a_copy_of_a_bundled_shape_checks_and_is_selected_like_it(tmp_path):
    text = "name,type,weight (lb/ft),area (in2),d (in),bf (in),tw (in),tf (in),y (in),Ix (in4)\n"
    text += "OLD6X17,WT,17.4,5.17,6.25,6.56,0.3,0.52,1.3,16.0\n"
    done = result(shapes=with_table(tmp_path, text), bearing__sections=BEARING).to_dict()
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
def test_rows_are_checked_against_their_geometry(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        example(shapes=with_table(tmp_path, text))


def test_every_aisc_shape_would_pass_that_check():
    for shape in (s for family in ("WT", "W", "C") for s in BUNDLED.family(family)):
        for name, plain in from_outline(
            shape.family, shape.d, shape.bf, shape.tf, shape.tw
        ).items():
            assert TOLERANCES[name][0] <= getattr(shape, name) / plain <= TOLERANCES[name][1], (
                shape.name
            )


def test_a_missing_table_is_the_only_fault_reported():
    with pytest.raises(InputError) as caught:
        example("si-duct", shapes="absent.csv")
    assert [problem.field for problem in caught.value.problems] == ["shapes"]
