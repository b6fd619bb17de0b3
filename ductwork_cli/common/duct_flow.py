"""What the wizards of rectangular and round ducts have in common."""

from __future__ import annotations

from abc import abstractmethod
from copy import copy
from typing import Any, ClassVar, TypeVar

from ductwork_cli.checks.fixes import Changes
from ductwork_cli.session.fields import Field, Raw
from ductwork_cli.session.kinds import show_stock_size
from ductwork_cli.wizard.flow import Flow

from .schema.session import DuctSession
from .schema.sheet import AS_ORDERED

S = TypeVar("S", bound=DuctSession)

_THICKNESS = "plate.thickness"


class DuctFlow(Flow[S]):
    """The wizard shows and asks plate as it is ordered, with its corrosion allowance.

    The file holds the structural thickness, without that allowance.
    """

    ASKED_FIRST = ("units",)
    STAND_INS = (
        "wind.design_pressure",
        "snow.design_load",
        "seismic.acceleration",
        "plate.grade",
        "stiffeners.grade",
        "shapes",  # the user's own table of shapes
        "by_others",  # the checks that are left to another engineer
    )
    THICKNESS_LABEL: ClassVar[str]

    @abstractmethod
    def thicker_by(self, raw: Raw, added: float, session: S) -> Raw:
        """An answer for the plate's thickness, with `added` inches more.

        A gauge is always as ordered, so it stays. So does what cannot be read, for the field to
        refuse.
        """

    def applies(self, field: Field[Any], session: S) -> bool:
        """A grade of steel settles its yield stress, which is then not asked."""
        if field.key == "plate.yield":
            return not session.values["plate.grade"]
        if field.key == "stiffeners.yield":
            return not session.values["stiffeners.grade"]
        return super().applies(field, session)

    def usual_answer(self, field: Field[Any], session: S) -> Raw:
        if field.key == "temperature.creep_allowable" and not self.template:
            return None  # only the engineer can give it
        return super().usual_answer(field, session)

    def offer(self, field: Field[Any], session: S) -> Raw:
        raw = super().offer(field, session)
        if field.key == _THICKNESS and raw:
            return self.thicker_by(raw, session.plate.corrosion_allowance, session)
        return raw

    def question(self, field: Field[Any], session: S) -> Field[Any]:
        """The plate's thickness is asked as it is ordered."""
        if field.key == _THICKNESS:
            field = copy(field)
            field.label = self.THICKNESS_LABEL
            field.help = AS_ORDERED.format(
                show_stock_size(session.plate.corrosion_allowance, session.units)
            )
        return field

    def changes(self, key: str, raw: Raw, session: S) -> Changes:
        if key == _THICKNESS:
            return {key: self.thicker_by(raw, -session.plate.corrosion_allowance, session)}
        return super().changes(key, raw, session)
