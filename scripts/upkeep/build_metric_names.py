"""Write data/metric.csv from the workbook of the AISC Shapes Database.

Run it as `python -m scripts.upkeep.build_metric_names WORKBOOK`.
"""

import sys
from pathlib import Path

import openpyxl

FAMILIES = ("W", "WT", "C", "MC", "L", "HSS", "PIPE")


def main(workbook: str) -> None:
    header, *rows = openpyxl.load_workbook(workbook, read_only=True).worksheets[1].values
    us, metric = (n for n, label in enumerate(header) if label == "AISC_Manual_Label")
    lines = [f"{row[us]},{row[metric]}\n" for row in rows if row[0] in FAMILIES]
    target = Path(__file__).parents[2] / "data" / "metric.csv"
    target.write_text("name,metric\n" + "".join(lines), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(sys.argv[1])
