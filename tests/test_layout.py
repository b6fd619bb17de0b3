"""What keeps the layout safe to extend. import-linter checks the layers; see pyproject.toml."""

import ast
import inspect
import pkgutil
import re
from collections import Counter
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
from ductwork_cli.rectangular.stages import STAGES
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


def source_files():
    return sorted((ROOT / "ductwork_cli").rglob("*.py"))


def test_every_folder_is_a_package_of_few_files():
    """Without an __init__.py, a folder could be left out of the wheel."""
    files_by_folder = Counter(path.parent for path in source_files())
    assert all((folder / "__init__.py").exists() for folder in files_by_folder)
    crowded = {folder: count for folder, count in files_by_folder.items() if count > 16}
    assert crowded == {}


def test_no_two_classes_share_a_name():
    names = Counter(
        node.name
        for path in source_files()
        for node in ast.parse(path.read_text(encoding="utf-8")).body
        if isinstance(node, ast.ClassDef)
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_no_test_imports_another():
    importing = re.compile(r"^\s*(from|import) [\w.]*\btest_\w+|^\s*from \S+ import test_", re.M)
    for path in (ROOT / "tests").rglob("*.py"):
        assert not importing.search(path.read_text(encoding="utf-8")), path


def test_the_stages_replace_duct1_to_duct8_in_order_and_name_real_modules():
    """Rader's Appendix C lists the programs in the order in which they are run."""
    programs = [program for stage in STAGES for program in stage.programs]
    assert programs == [f"DUCT{number}" for number in range(1, 9)]
    for stage in STAGES:
        assert stage.modules
        for module in stage.modules:
            import_module(f"ductwork_cli.rectangular.{module}")


@pytest.mark.parametrize("noun", FILE_KINDS)
def test_each_field_and_pick_belongs_to_a_stage_of_its_wizard(noun):
    structure = structure_for(noun)
    stages = structure.flow().STAGES
    fields = structure.schema.FIELDS
    picks = [key for stage in stages for key in stage.picks]
    assert len(picks) == len(set(picks)) and set(picks) <= set(fields)
    asked_at = {field.stage for key, field in fields.items() if field.stage and key not in picks}
    assert asked_at <= {stage.name for stage in stages}
