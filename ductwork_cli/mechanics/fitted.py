"""Constants of our own, which come from no code and no theory."""

from __future__ import annotations

from typing import Any


class Fitted(float):
    """A number that was fitted to data. It works as a float, and carries its own record.

    `meaning` says what it multiplies or stands for. `range` says what the data covered, and so
    where the number can be trusted. `evidence` names the data, and the page that describes them.
    Text for a report takes its figure from the constant, so that the two cannot differ.
    """

    meaning: str
    range: str
    evidence: str

    def __new__(cls, value: float, *, meaning: str, range: str, evidence: str) -> Fitted:
        constant = super().__new__(cls, value)
        constant.meaning = meaning
        constant.range = range
        constant.evidence = evidence
        return constant

    # On the left of an operator it gives way as a plain float does. Otherwise a `Constant` on
    # the right would lose its unit, and a numpy number would become one that raises errors.
    def __add__(self, other: Any) -> Any:
        return float(self) + other

    def __sub__(self, other: Any) -> Any:
        return float(self) - other

    def __mul__(self, other: Any) -> Any:
        return float(self) * other

    def __truediv__(self, other: Any) -> Any:
        return float(self) / other

    def __getnewargs_ex__(self) -> tuple[tuple[float], dict[str, str]]:
        """Lets it be copied, and sent to another process."""
        return (float(self),), vars(self)

    @property
    def percent_added(self) -> str:
        """What it adds as a factor, in the words of a report: 1.27 gives "27%"."""
        return f"{self - 1:.0%}"
