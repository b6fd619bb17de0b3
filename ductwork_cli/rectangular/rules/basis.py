"""A design basis: the loads and the rules that together check a duct."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ductwork_cli.codes.code_sets import CodeSet

from .girder.girder_rules import GirderRules
from .loads.loaded_duct import LoadedDuct
from .member_rules import MemberRules
from .plate.plate_model import PlateModel


@dataclass(frozen=True, eq=False)
class Basis(LoadedDuct):
    """A loaded duct with the rules of one procedure, for its plate, its members and its girder."""

    title: str
    plate: PlateModel
    members: MemberRules
    girder: GirderRules
    support_codes: CodeSet  # whose loads are at the same level, for uplift and for a frame
    assumptions: Sequence[str]  # sentences for the report
    remarks: Callable[[], Sequence[str]]  # what the reader of any result must be told
