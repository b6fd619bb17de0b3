"""Install the last commit from a built wheel and from a git URL, and run a sample from each.

The tests use the newest dependencies, so this uses the oldest that pyproject.toml allows, and tries
every sample and every command on them.

    python -m scripts.upkeep.try_installs
"""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from scripts.run_tests import ROOT, environment

FAILING_SAMPLES = ("as-built-1983",)
# Each with the exit status that it must give. The last two are bad input.
COMMANDS = {
    "--help": 0,
    "shapes WT6": 0,
    "tables published-example": 0,
    "run large-duct-with-struts --detail": 0,
    "support support-frame": 0,
    "breech stack-breech": 0,
    "optimize published-example --save best.yaml": 0,
    "compare published-example best.yaml": 0,
    "rate best.yaml": 0,
    "batch --template ducts.xlsx": 0,
    "batch ducts.xlsx --base published-example -o summary.xlsx --sessions rows": 0,
    **{f"report si-duct -o report.{ending}": 0 for ending in ("pdf", "html", "xlsx", "dxf")},
    "export published-example -o duct.inp --bays 1": 0,
    "run": 2,
    "design": 2,
}
PROMPT = """
from prompt_toolkit.application import create_app_session
from prompt_toolkit.input import create_pipe_input
from prompt_toolkit.output import DummyOutput
from ductwork_cli.wizard.prompts import Prompts

with create_pipe_input() as keys, create_app_session(keys, DummyOutput()):
    keys.send_text("40\\r")
    assert Prompts().text("Span", "47.5", ["back"]) == "40"
"""


def oldest_versions() -> list[str]:
    if sys.version_info >= (3, 13):
        print("The oldest dependencies have no wheels for this Python, so the newest are tried.")
        return []
    text = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    listed = text.partition("\ndependencies = [")[2].partition("\n]")[0]
    return [f"{name}=={version}" for name, version in re.findall(r'"(.+)>=([\d.]+)', listed)]


def try_every_command(python: Path, folder: Path) -> None:
    samples = [path.stem for path in sorted((ROOT / "sample_sessions").glob("*.yaml"))]
    replays = {f"run {name}": 1 if name in FAILING_SAMPLES else 0 for name in samples}
    for line, status in (replays | COMMANDS).items():
        command = [str(python.with_name("ductwork")), *line.split()]
        done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
        if done.returncode != status or "Traceback" in done.stderr:
            raise SystemExit(f"`ductwork {line}` gave status {done.returncode}:\n{done.stderr}")
    subprocess.run([python, "-c", PROMPT], cwd=folder, check=True)
    print("Every sample and every command runs.")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        python = environment(folder / "venv")
        pip, url = [str(python), "-m", "pip", "--quiet"], f"git+{ROOT.as_uri()}"
        subprocess.run([*pip, "wheel", "--no-deps", "-w", name, url], check=True)
        for source in (str(next(folder.glob("ductwork-*.whl"))), url):
            subprocess.run([*pip, "install", source, *oldest_versions()], check=True)
            command = [str(python.with_name("ductwork")), "run", "published-example", "--json"]
            result = json.loads(subprocess.check_output(command, cwd=folder))
            if result["takeoff"]["stiffener_lb"] != 10944:  # Rader, Table III
                raise SystemExit(f"Wrong result when installed from {source}")
            print(f"Installed from {source}: the sample runs.")
            if source == url:
                try_every_command(python, folder)
            subprocess.run([*pip, "uninstall", "--yes", "ductwork"], check=True)


if __name__ == "__main__":
    main()
