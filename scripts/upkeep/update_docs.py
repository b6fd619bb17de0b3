"""Refresh the parts of the manual that come from the program. A test keeps them current.

Each part stands between `<!-- made: NAME -->` and `<!-- end -->`.

    python -m scripts.upkeep.update_docs
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path

import ductwork_cli
from ductwork_cli.breech.schema import BreechFile
from ductwork_cli.round.schema import RoundSession
from ductwork_cli.session import SIDES, Document
from ductwork_cli.session.fields import Context, Quantity
from ductwork_cli.session.list_fields import Four, Several
from ductwork_cli.support.schema import SupportFile
from scripts.upkeep.worked_design import in_short, screens
from tests.published import rader_example as published

ROOT = Path(__file__).resolve().parents[2]


def table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def keys(schema: type[Document], shared: Collection[object] = ()) -> str:
    """Without the fields that are `shared` with another page."""
    rows = []
    for key, field in schema.FIELDS.items():
        if field in shared:
            continue
        one = field.one if isinstance(field, Several) else field
        numeric = isinstance(one, Quantity) and one.unit("US")
        unit = " / ".join(dict.fromkeys([one.unit("US"), one.unit("SI")])) if numeric else ""
        absent = "optional" if field.optional or field.default == "" else "**required**"
        absent = (
            f"{absent}, where it applies"
            if (field.when or field.bases) and "required" in absent
            else absent
        )
        accepts = field.accepts(Context()) + ("; one or four" if isinstance(field, Four) else "")
        edition = (
            "" if not field.bases else " 1986 only." if len(field.bases) == 1 else " 2022 only."
        )
        meaning = f"{field.label}. {field.help}{edition}"
        rows.append([f"`{key}`", meaning, accepts, unit, field.default or absent])
    return table(["Key", "Meaning", "Accepts", "Bare number, US / SI", "Default"], rows)


def _comparisons() -> Iterator[tuple[str, Sequence[object], Sequence[object]]]:
    results = {name: ductwork_cli.run(ductwork_cli.load(name)) for name in published.QUANTITIES}
    pinned = results["published-example"]
    plates = [pinned.to_dict()["plates"][side] for side in SIDES]
    for key, printed in (
        ("stress_ksi", published.STRESS_KSI),
        ("deflection_in", published.DEFLECTION_IN),
    ):
        for condition, values in printed.items():
            ours = [f"{plate[condition][key]:.2f}" for plate in plates]
            yield f"Plate {key.replace('_', ', ')}: {condition}", values, ours
    for cause, values in published.END_SPACING_IN.items():
        ours = [f"{c.capacity:.1f}" for c in pinned.checks if c.check == f"End spacing, by {cause}"]
        yield f"End spacing by {cause}, in", values, ours
    for sample, ring, names in published.SECTIONS:
        yield f"`{sample}`: {ring}", names, [shape.name for shape in results[sample].rings[ring]]
    for sample, values in published.QUANTITIES.items():
        takeoff = results[sample].to_dict()["takeoff"]
        ours = [f"{takeoff[key]:.0f}" for key in ("stiffener_lb", "weld_ft")]
        yield f"`{sample}`: stiffeners, lb; weld, ft", values, ours


def validation() -> str:
    rows = [[name, *("; ".join(map(str, v)) for v in values)] for name, *values in _comparisons()]
    return table(["Top; right; bottom; left", "Printed", "Computed"], rows)


PARTS: dict[str, Callable[[], str]] = {
    "session keys": lambda: keys(ductwork_cli.Session),
    "round keys": lambda: keys(RoundSession, list(ductwork_cli.Session.FIELDS.values())),
    "support keys": lambda: keys(SupportFile),
    "breech keys": lambda: keys(BreechFile),
    "transcript": in_short,
    "worked questions": lambda: screens("Units", "SDS"),
    "worked assumptions": lambda: screens("assumed values"),
    **{f"worked stage {n}": partial(screens, f"Stage {n} of") for n in range(2, 7)},
    "worked verdict": lambda: screens("=== Result"),
    "worked report": lambda: screens("Project name", "Wrote"),
    "validation": validation,
}


def pages() -> list[Path]:
    return [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def refreshed(text: str) -> str:
    return re.sub(
        r"(?s)<!-- made: (.+?) -->\n.*?<!-- end -->",
        lambda match: f"<!-- made: {match[1]} -->\n{PARTS[match[1]]()}\n<!-- end -->",
        text,
    )


if __name__ == "__main__":
    for page in pages():
        page.write_text(refreshed(page.read_text(encoding="utf-8")), encoding="utf-8")
