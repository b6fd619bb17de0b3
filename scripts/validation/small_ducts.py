"""Solve one exported bay of ducts with angles, flat bars and tubes in CalculiX, and rewrite their
table in docs/validation.md. Each has the lightest ring of its family, so that it is well loaded.

    python -m scripts.validation.small_ducts
"""

import ductwork_cli
from ductwork_cli.fe import calculix
from ductwork_cli.rectangular.bases import basis_for
from ductwork_cli.rectangular.design.results.result import Result
from ductwork_cli.rectangular.fe import responses
from ductwork_cli.rectangular.fe.abaqus import to_inp
from ductwork_cli.rectangular.fe.model import build
from ductwork_cli.rectangular.search.options import lightest_option
from ductwork_cli.session import SIDES
from scripts.validation.seeded_ducts import hardest_combinations
from scripts.validation.tripping import write_table

# The family and seat; width, plate and spacing in inches; gas in inwg; corners; the plate's ends.
CASES = (
    ("L", "toe", 54, 0.1345, 24, 20, "pinned", "free"),
    ("L", "toe", 72, 0.1875, 24, 40, "rigid", "held"),
    ("L", "toe", 96, 0.1875, 36, 20, "rigid", "free"),
    ("L", "toe", 120, 0.25, 36, 35, "pinned", "held"),
    ("L", "leg", 72, 0.1345, 24, 20, "rigid", "free"),
    ("FB", "edge", 72, 0.1875, 30, 25, "rigid", "free"),
    ("HSS", "face", 96, 0.1875, 36, 20, "rigid", "free"),
)


def duct(family, seat, width, plate, spacing, gas, corners, ends) -> Result:
    answers = {
        "duct.width": f"{width} in", "duct.height": f"{width * 2 / 3:g} in", "plate.ends": ends,
        "plate.thickness": f"{plate} in", "plate.spacing": f"{spacing} in", "welds.design": "no",
        "stiffeners.corners": corners, "stiffeners.angle_seat": "leg" if seat == "leg" else "toe",
    }  # fmt: skip
    for state in ("operating", "excursion"):
        answers |= {f"pressure.{state}_{way}": f"{gas} inwg" for way in ("vacuum", "pressure")}
    session = ductwork_cli.load("small-gauge-duct").with_answers(answers)
    basis, depths = basis_for(session), session.context.catalogue.depths(family)
    options = (
        lightest_option(basis, "stiffeners", family, depth) for depth in depths if depth <= 8
    )
    shapes = min(filter(None, options), key=lambda option: option.weight).shapes
    names = {side: shape.name for side, shape in zip(SIDES, shapes, strict=True)}
    return ductwork_cli.run(session.with_answers({"stiffeners.sections": names}))


def main() -> None:
    rows = []
    for case in CASES:
        result, found = duct(*case), []
        for cases, side in zip(hardest_combinations(result, strength=False), (2, 0), strict=True):
            model = build(result, cases, 1, 6, case[-1] == "free")
            shell = responses.shell_response(model, calculix.solve(to_inp(model)), side)
            found.append(
                [
                    a / b
                    for a, b in zip(responses.ductwork_response(model, side), shell, strict=True)
                ]
            )
        words = f"{case[2]} in, {case[-2]}, {case[-1]}"
        ratios = ("{:.2f}, {:.2f}".format(*pair) for pair in zip(*found, strict=True))
        rows.append([result.rings["stiffeners"][0].name, case[1], words, *ratios])
        print(*rows[-1], sep=" | ", flush=True)
    headers = ["Top stiffener", "On its", "Width, corners, ends", "Plate stress"]
    headers += ["Plate deflection", "Stiffener stress", "Ring deflection"]
    write_table("small ducts", headers, rows)


if __name__ == "__main__":
    main()
