"""The engineer's statement that someone else covers an item of the design."""

from __future__ import annotations

from typing import Any

from ductwork_cli.session.fields import Choice, Context, Raw
from ductwork_cli.session.list_fields import Several

ITEMS = {
    "lateral": "wind and earthquake on the whole duct",
    "bracing": "what keeps pinned rings square",
    "creep": "the steel's long-term strength when hot",
}


class ByOthers(Several):
    def __init__(self, items: dict[str, str] = ITEMS) -> None:
        help = "Your statement that someone else covers these; it is printed beside the verdict."
        super().__init__(
            Choice("Left to others", f"{help} Or none.", items, optional=True, stage="bearing")
        )

    def read(self, raw: Raw, context: Context) -> Any:
        if isinstance(raw, dict):
            raise ValueError(f"takes {self.accepts(context)}.")
        return None if raw == [] else tuple(dict.fromkeys(super().read(raw, context)))
