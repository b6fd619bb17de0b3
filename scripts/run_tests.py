"""Set up .venv in the checkout and run the quick tests in it.

Arguments go to pytest: `-m slow` runs the slow tests instead, and `-m ""` runs them all.
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def environment(folder: Path) -> Path:
    """The Python of the virtual environment in this folder, which is made if need be."""
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not python.exists():
        venv.create(folder, with_pip=True, symlinks=os.name != "nt")
    return python


def main() -> int:
    python = environment(ROOT / ".venv")
    subprocess.run([python, "-m", "pip", "install", "-q", "-e", ".[test]"], cwd=ROOT, check=True)
    # Many tests start the program, and where Python writes no bytecode each would compile it.
    subprocess.run([python, "-m", "compileall", "-q", "ductwork_cli"], cwd=ROOT, check=True)
    pytest = [python, "-m", "pytest", "-q", "-n", "auto", "--dist", "worksteal"]
    pytest += ["-m", "not slow", *sys.argv[1:]]  # of two -m options, pytest takes the last
    return subprocess.call(pytest, cwd=ROOT, env=os.environ | {"OPENBLAS_NUM_THREADS": "1"})


if __name__ == "__main__":
    sys.exit(main())
