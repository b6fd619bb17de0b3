"""Ways to run the product in a test."""

import json
import os
import subprocess
import sys
from pathlib import Path

import ductwork_cli
from ductwork_cli.rectangular.design.design import Design
from ductwork_cli.rectangular.rules.checks.analysis import RingAnalysis
from ductwork_cli.rectangular.rules.parts.box import WebPanels, girder_of

ASD_DUCT = str(Path(__file__).parents[1] / "data" / "asd-duct.yaml")
SIDES = ("top", "right", "bottom", "left")
PSF, PLF, KSI = 1 / 144, 1 / 12, 1000.0
PINNED = {"top": "WT6X13", "right": "WT6X17.5", "bottom": "WT6X13", "left": "WT6X17.5"}
RIGID = PINNED | {"top": "WT6X9.5"}
BEARING = {"top": "WT6X7", "right": "WT6X15", "bottom": "WT6X13", "left": "WT6X15"}
NAMED = {"stiffeners__sections": PINNED, "bearing__sections": BEARING}


def changed(document, changes):
    """Write duct.span as duct__span; None removes a key."""
    return document.with_answers(
        {k.replace("__", "."): raw for k, raw in changes.items()}
    ).checked()


def example(sample="published-example", **changes):
    return changed(ductwork_cli.load(sample), changes)


def design(sample="published-example", **changes):
    return Design(example(sample, **changes))


def result(sample="published-example", **changes):
    return ductwork_cli.run(example(sample, **changes))


def check(checks, member, name):
    """The one check of that member whose name starts so."""
    (found,) = (c for c in checks if c.member == member and c.check.startswith(name))
    return found


def save(path, session):
    from ductwork_cli.session.files.saving import SessionFile

    SessionFile(path).save(session)
    return path


def command(*arguments, cwd=None, **environment):
    """The real executable, with no terminal."""
    done = subprocess.run(
        [sys.executable, "-m", "ductwork_cli", *map(str, arguments)],
        capture_output=True,
        stdin=subprocess.DEVNULL,
        cwd=cwd,
        env=os.environ | environment,
        encoding=environment.get("PYTHONIOENCODING", "utf-8"),
    )
    assert "Traceback" not in done.stderr, done.stderr
    return done


def strict_json(text):
    def refuse(constant):
        raise AssertionError(f"{constant} is not JSON")

    return json.loads(text, parse_constant=refuse)


def ring_actions(basis, ring, cases):
    """The members, their transverse loads and axial forces, and the load along the duct."""
    solution = RingAnalysis(basis, ring, cases)
    return solution.members, solution.loads, solution.axial, solution.girder_load


def bent_limits(basis, ring, end_spacing, cases, load, pull):
    girder, panels = girder_of(basis.session, ring), WebPanels(ring.spacing, end_spacing)
    return basis.girder.bending_limits(girder, panels, cases, load, pull)
