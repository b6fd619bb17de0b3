"""The executable: exit status, output and bad input."""

import re
from pathlib import Path

import pytest

import ductwork_cli
from ductwork_cli.common.structures import calculate
from ductwork_cli.session.files.reading import samples
from tests.builders.helpers import NAMED, command, example, save, strict_json

FAILING_SAMPLES = {"as-built-1983"}  # its narrow flanges are unbraced over 14 ft


@pytest.mark.parametrize("name", samples())
def test_every_sample_replays(name, tmp_path):
    done = command("run", name, "--json", cwd=tmp_path)
    assert strict_json(done.stdout)["ok"] is (name not in FAILING_SAMPLES)
    assert (done.returncode, done.stderr) == (int(name in FAILING_SAMPLES), "")


@pytest.mark.parametrize(
    "file", sorted((Path(__file__).parents[1] / "formats").glob("*.yaml")), ids=lambda p: p.name
)
def test_a_file_of_each_format_version_opens_whole(file):
    result = calculate(str(file)).result
    keys = re.findall(r"(?m)^ *\w+: \S", file.read_text(encoding="utf-8"))
    assert len(keys) == len(result.session.answers)
    # Its fan calls for heavier struts than its named stiffeners can carry, and its frame drifts.
    failing = {"stiffeners", "bearing"} if file.name == "format-1-struts.yaml" else set()
    assert {check.chapter for check in result.checks if not check.ok} == failing
    if file.name == "format-1.yaml":
        assert result.to_dict()["takeoff"]["stiffener_lb"] == 10944


@pytest.mark.parametrize(
    "arguments",
    [
        ("run", "as-built-1983", "--detail"),
        ("run", "tall-bare-duct"),
        ("tables", "published-example"),
        ("shapes", "W44"),
        ("shapes",),
    ],
)
def test_redirected_output_is_plain_whole_and_80_columns(arguments):
    text = command(*arguments).stdout
    assert "\x1b" not in text and "…" not in text and "─" not in text
    assert 40 < max(map(len, text.splitlines())) <= 80


def test_detail_lists_every_combination_and_check():
    text = " ".join(command("run", "published-example", "--detail").stdout.split())
    done = ductwork_cli.run(ductwork_cli.load("published-example"))
    assert all(f"{check.ratio:.3f}" in text for check in done.checks)
    assert text.count("Excursion") >= 24 and text.count("earthquake") >= 72


def test_a_failure_names_member_combination_ratio_and_remedy(tmp_path):
    file = save(tmp_path / "a.yaml", example(stiffeners__sections="WT6X7"))
    before = file.read_bytes()
    done = command("run", file)
    text = " ".join(done.stdout.split())
    assert done.returncode == 1 and file.read_bytes() == before
    assert re.search(
        r'Right stiffener: outer flange in compression, ratio .*?, under ".+?"\..*Remedies, each tried',
        text,
    )
    assert "FAIL:" in text and "PASS" not in text


def test_the_users_text_is_not_markup_and_survives_a_legacy_code_page(tmp_path):
    title = "[bold]Duct[/] [in] :smile: Łódź σ"
    file = save(tmp_path / "a.yaml", example(**NAMED, title=title))
    assert title in command("run", file).stdout
    assert (
        "[bold]Duct[/] [in] :smile:"
        in command("run", file, "--detail", PYTHONIOENCODING="cp1252").stdout
    )


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("  span:", "  spam:", "duct.spam: is not a known key. Did you mean span?"),
        ("47.5 ft", "-3 ft", "duct.span: '-3 ft' is out of range. Give 1 to 300 ft."),
        ("47.5 ft", "47.5 psf", "duct.span: 'psf' is not a unit for this value"),
        ("47.5 ft", ".nan", "duct.span: '.nan' is not a number"),
        ("  ash: 170 psf\n", "", "loads.ash: is missing"),
        ("exposure: C", "exposure: B", "wind.exposure: 'B' is not a choice. Use C or D."),
        ("L3X3X1/4", "W8X10", "corner_angles: W8X10 cannot serve here"),
        (
            "depth: 6 in",
            "depth: 11 in",
            "stiffeners.depth: no WT shape has a nominal depth of 11 in",
        ),
        (
            " spacing: 60 in",
            " spacing: {top: 60, right: 48, bottom: 60, left: 48}",
            "plate.spacing: must be whole multiples",
        ),
        (
            " spacing: 60 in",
            " spacing: {top: 60}",
            "plate.spacing: has no value for right, bottom and left",
        ),
        ("zone: 2", "zone: 2.5", "seismic.zone: '2.5' is not a whole number"),
    ],
)
def test_bad_input_names_the_field(tmp_path, old, new, expected):
    file = tmp_path / "a.yaml"
    file.write_text(samples()["published-example"].read_text().replace(old, new, 1))
    done = command("run", file, "--json")
    assert (done.returncode, done.stdout) == (2, "")
    assert expected in done.stderr and len(done.stderr.splitlines()) == 1


def test_rigid_corners_need_one_spacing():
    with pytest.raises(ductwork_cli.InputError, match="rigid corners need one spacing"):
        example("published-example-rigid", plate__spacing=["60", "30", "60", "30"])


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ((), "ductwork run"),
        (("run", "published-exampel"), "Did you mean published-example?"),
        (("run", "."), "is a folder"),
        (("tables", "published-example", "--loads-at", "5/16"), "--loads-at"),
        (("shapes", "WT6X18"), "Did you mean WT6X17.5"),
    ],
)
def test_bad_arguments(arguments, expected, tmp_path):
    done = command(*arguments, cwd=tmp_path)
    assert done.returncode == 2 and expected in done.stderr
    assert not list(tmp_path.iterdir())


def test_shapes_shows_the_manuals_values():
    assert re.search(r"Area +area +5\.17 +in²", command("shapes", "wt6x17.5").stdout)
