"""Solve seeded ducts in CalculiX, and rewrite the comparison and the plot in docs/validation.md.

Answers are kept in build/cross-check, so only models that have changed are solved again. Give
--every to list each wall. The plot needs matplotlib.

    python -m scripts.validation.cross_check
"""

import hashlib
import pickle
import re
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

import ductwork_cli
from ductwork_cli.fe import calculix
from ductwork_cli.rectangular.fe import responses
from ductwork_cli.rectangular.fe.abaqus import to_inp
from ductwork_cli.rectangular.fe.model import DuctShellModel, build, midspan_moment, wall_load
from ductwork_cli.session import SIDES
from scripts.upkeep.update_docs import table
from scripts.validation import whole_duct
from scripts.validation.seeded_ducts import COUNT, hardest_combinations, seeded_duct

ROOT = Path(__file__).resolve().parents[2]

PAGE, KEPT = ROOT / "docs" / "validation.md", ROOT / "build" / "cross-check"
PLOT = ROOT / "docs" / "pictures" / "shell-models.png"
SEEDS, HELD_SEEDS, WHOLE_SEEDS = range(COUNT), (1, 4, 6, 13), (15, 14, 19)
FREE, HELD, FIRST, PRINTED = "Free ends", "Held ends, 2022", "First interior panel", "1986"
QUANTITIES = ("Plate stress", "Plate deflection", "Stiffener stress", "Ring deflection")
NOTABLE = 0.7  # of the largest among the four walls

_LOADS = ((True, "^", "tab:orange", "Outward load"), (False, "v", "tab:blue", "Inward load"))


class Point(NamedTuple):
    """One wall of one model. `usage` is the shell's value over a usual limit."""

    group: str
    quantity: str
    model: DuctShellModel
    side: int
    ours: float
    shell: float
    usage: float
    worst: bool  # of the four walls

    @property
    def could_govern(self) -> bool:
        return self.usage >= 0.5

    @property
    def ratio(self) -> float:
        return self.ours / self.shell


def _mesh(result: ductwork_cli.Result) -> int:
    return 8 if result.session.duct.width <= 144 else 6


def models() -> Iterator[tuple[str, DuctShellModel]]:
    """One bay is enough: its ends are planes of symmetry, even when alternate bays buckle."""
    for seed in SEEDS:
        result = seeded_duct(seed)
        outward, inward = hardest_combinations(result, strength=seed % 4 >= 2)
        for cases, bent in ((outward, seed % 3 == 0), (inward, seed % 6 != 0)):
            yield (
                FREE,
                build(result, cases, 1, _mesh(result), True, bent * midspan_moment(result, cases)),
            )
        if seed in HELD_SEEDS:
            yield (
                HELD,
                build(result, inward if seed == HELD_SEEDS[-1] else outward, 1, _mesh(result)),
            )
        if seed in WHOLE_SEEDS:
            yield FIRST, whole_duct.build(result, inward if seed == WHOLE_SEEDS[0] else outward)
    for sample in ("published-example", "tall-bare-duct"):
        result = ductwork_cli.run(ductwork_cli.load(sample))
        yield (
            PRINTED,
            build(result, hardest_combinations(result, strength=True)[0], 1, _mesh(result)),
        )


def solved(model: DuctShellModel) -> calculix.CalculixSolution:
    deck = to_inp(model)
    content = calculix.version() + re.sub(r"(?m)^\*\*.*\n", "", deck)
    kept = KEPT / f"{hashlib.sha256(content.encode()).hexdigest()[:16]}.pickle"
    if not kept.exists():
        kept.write_bytes(pickle.dumps(calculix.solve(deck)))
    print(f"{model.result.session.title}: {model.mesh.shell_count} shells", file=sys.stderr)
    return pickle.loads(kept.read_bytes())


def points(
    group: str, model: DuctShellModel, solution: calculix.CalculixSolution
) -> Iterator[Point]:
    source = whole_duct if group == FIRST else responses
    ours = zip(*(source.ours(model, side) for side in range(4)), strict=True)
    shell = zip(*(source.modelled(model, solution, side) for side in range(4)), strict=True)
    session = model.result.session
    scales = (
        [0.75 * session.plate.yield_] * 4,
        [spacing / 100 for spacing in session.plate.spacing],
        [0.6 * session.stiffeners.yield_] * 4,
        [length / 240 for length in session.lengths],
    )
    for quantity, own, found, scale in zip(QUANTITIES, ours, shell, scales, strict=False):
        usage = [value / size for value, size in zip(found, scale, strict=True)]
        for side in (side for side in range(4) if usage[side] >= NOTABLE * max(usage)):
            worst = usage[side] == max(usage)
            yield Point(group, quantity, model, side, own[side], found[side], usage[side], worst)


def _range(some: list[Point]) -> str:
    ratios = [p.ratio for p in some]
    ends = dict.fromkeys(f"{end(ratios):.2f}" for end in (min, max) if ratios)
    return " to ".join(ends) or "-"


def comparison(every: list[Point]) -> str:
    rows = []
    for group in (FREE, FIRST, HELD, PRINTED):
        for quantity in QUANTITIES:
            if some := [p for p in every if (p.group, p.quantity) == (group, quantity)]:
                count = len({id(p.model) for p in some})
                heavy = [p for p in some if p.could_govern]
                parts = (
                    [p for p in heavy if p.worst],
                    heavy,
                    [p for p in some if not p.could_govern],
                )
                rows.append([group, quantity, str(count), *map(_range, parts)])
    headers = ["Ours over the shell model", "", "Models", "Governing wall", "Could govern", "Light"]
    return f"{table(headers, rows)}\n\nSolved by CalculiX {calculix.version()}."


def plot(every: list[Point]) -> None:
    from matplotlib.figure import Figure

    figure = Figure((10, 3.8), layout="constrained")
    shown = (QUANTITIES[0], QUANTITIES[1], QUANTITIES[3])
    for axes, quantity in zip(figure.subplots(1, 3), shown, strict=True):
        for outward, marker, colour, words in _LOADS:
            some = [
                p
                for p in every
                if (p.group, p.quantity) == (FREE, quantity)
                and (wall_load(p.model.result, p.model.cases, p.side)[0] < 0) == outward
            ]
            widths = [p.model.result.session.duct.width / 12 for p in some]
            fills = [colour if p.could_govern else "none" for p in some]
            ratios = [p.ratio for p in some]
            axes.scatter(widths, ratios, 22, fills, marker=marker, edgecolors=colour, label=words)
        axes.axhline(1, color="black", linewidth=0.8)
        axes.set(title=quantity, xlabel="Width of the duct (ft)")
    figure.axes[0].set_ylabel("Ductwork over the shell model")
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=2)
    figure.savefig(PLOT, dpi=110)


def main() -> None:
    KEPT.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(2) as pool:
        jobs = [(group, model, pool.submit(solved, model)) for group, model in models()]
    every = [point for group, model, job in jobs for point in points(group, model, job.result())]
    for p in every if "--every" in sys.argv else ():
        where = f"{p.model.result.session.title}, {p.model.cases.combinations[0].name}"
        print(
            f"{p.group} | {p.quantity} | {where} | {SIDES[p.side]} | {p.usage:.2f} | {p.ratio:.3f}"
        )
    made = f"<!-- cross-check -->\n{comparison(every)}\n<!-- end of cross-check -->"
    pattern = r"(?s)<!-- cross-check -->.*<!-- end of cross-check -->"
    text, found = re.subn(pattern, lambda _: made, PAGE.read_text(encoding="utf-8"))
    if not found:
        sys.exit(f"{PAGE} has lost its cross-check markers.")
    PAGE.write_text(text, encoding="utf-8")
    plot(every)


if __name__ == "__main__":
    main()
