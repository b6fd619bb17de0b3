"""The labels that several of a duct's tables share."""

from ductwork_cli.report.table import capitalised
from ductwork_cli.session import SIDES

SIDE_HEADERS = ["", *map(capitalised, SIDES)]  # of a table with a column for each side


def key_words(key: str) -> str:
    """A name from the JSON as the label of a row: "wind_down" gives "Wind down"."""
    return capitalised(key.replace("_", " "))
