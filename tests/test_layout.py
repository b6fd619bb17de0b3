"""What keeps the layout safe to extend. import-linter checks the layers; see pyproject.toml."""

import inspect
import pkgutil
import re
from importlib import import_module
from pathlib import Path

import pytest

import ductwork_cli
from ductwork_cli import codes
from ductwork_cli.checks.limit import Limit
from ductwork_cli.codes.beam_column import is_hollow
from ductwork_cli.codes.code_sets import code_set
from ductwork_cli.common.schema.site import BASES
from ductwork_cli.common.structures import calculate, structure_for
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.session import InputError
from ductwork_cli.session.file_kinds import FILE_KINDS
from ductwork_cli.session.files.reading import samples
from ductwork_cli.shapes import BUNDLED
from ductwork_cli.shapes.profiles import profile_of
from tests.builders.helpers import example

ROOT = Path(__file__).parents[1]


def test_a_basis_without_rules_is_an_error():
    with pytest.raises(LookupError, match="en-1993"):
        basis_for(example().with_values({"basis": "en-1993"}))
    with pytest.raises(LookupError, match="en-1993"):
        code_set("en-1993")


@pytest.mark.parametrize("basis", BASES)
def test_a_basis_refuses_a_family_that_it_has_no_rules_for(basis):
    """As if the schema had let it through."""
    session = example() if basis == "rader-1986" else example("current-asd", basis=basis)
    shape = BUNDLED.find("L3X3X1/4")._replace(family="Z")
    with pytest.raises(InputError, match=f"{basis} has no rules for Z stiffeners"):
        ductwork_cli.run(session.with_values({"stiffeners.sections": [shape] * 4}))


def test_an_unknown_family_or_kind_of_file_is_an_error():
    for unknown in (
        lambda: profile_of("Z"),
        lambda: is_hollow(BUNDLED.find("C8X11.5")),
        lambda: structure_for("hopper"),
    ):
        with pytest.raises(LookupError):
            unknown()


@pytest.mark.parametrize("noun", FILE_KINDS)
def test_each_kind_of_file_has_its_structure(noun):
    schema = structure_for(noun).schema
    assert noun == schema.NOUN
    assert FILE_KINDS[noun].marks <= {key.partition(".")[0] for key in schema.FIELDS}


def test_each_function_of_a_code_names_its_edition():
    edition = re.compile(
        r"AISC (360-22|1978|1989)|ASCE 7-22|ANSI A58.1-1982|NIST TN|ASME II-D|DNV-RP-C202"
    )
    found = {
        f"{info.name}.{name}": function.__doc__ or ""
        for info in pkgutil.walk_packages(codes.__path__, f"{codes.__name__}.")
        for name, function in vars(import_module(info.name)).items()
        if inspect.isfunction(function) and function.__module__ == info.name and name[0] != "_"
    }
    lacking = {name.rpartition(".")[2] for name, text in found.items() if not edition.search(text)}
    assert len(found) > 50 and lacking == {"code_set", "is_hollow"}


@pytest.mark.parametrize("sample", samples())
def test_no_two_checks_of_a_member_share_an_id(sample, monkeypatch):
    """One would hide the other."""
    titles, ratio = {}, Limit.ratio

    def noted(limit):
        if limit.member:
            titles.setdefault((limit.member, limit.id), set()).add(limit.check)
        return ratio(limit)

    monkeypatch.setattr(Limit, "ratio", noted)
    calculate(sample)
    assert titles and all(len(found) == 1 for found in titles.values())


def test_every_folder_is_installed():
    listed = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    for path in (ROOT / "ductwork_cli").rglob("__init__.py"):
        assert f'"{".".join(path.parent.relative_to(ROOT).parts)}",' in listed
