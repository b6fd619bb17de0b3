"""The engineer's statement that someone else covers an item of the design."""

from __future__ import annotations

from ductwork_cli.session.fields import Choice, Context, Raw
from ductwork_cli.session.list_fields import Several

ITEMS = {
    "lateral": "wind and earthquake on the whole duct",
    "bracing": "what keeps pinned rings square",
    "creep": "the steel's long-term strength when hot",
}


class ByOthers(Several):
    """A list of the items that are left to others. `items` gives the meaning of each choice."""

    def __init__(self, items: dict[str, str] = ITEMS) -> None:
        item = Choice(
            label="Left to others",
            help=(
                "Your statement that someone else covers these; it is printed beside the verdict. "
                "Or none."
            ),
            options=items,
            optional=True,
            stage="bearing",
        )
        super().__init__(item)

    def read(self, raw: Raw, context: Context) -> tuple[str, ...] | None:
        """The items in the order typed, each once. An empty list is the same as none."""
        if isinstance(raw, dict):
            raise ValueError(f"takes {self.accepts(context)}.")
        if raw == []:
            return None
        return tuple(dict.fromkeys(super().read(raw, context)))
