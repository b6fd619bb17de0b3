"""Every key of a support frame's file."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from ductwork_cli.codes.code_sets import ASD_1989
from ductwork_cli.common.naming_file import DuctName, NamingFile, basis_field, typed
from ductwork_cli.common.schema.session import DuctSession
from ductwork_cli.common.schema.site import CURRENT_BASES, RADER
from ductwork_cli.common.structures import duct_structure
from ductwork_cli.session import InputError
from ductwork_cli.session.common_keys import Project, format_field, modulus_field, units_field
from ductwork_cli.session.document import Section
from ductwork_cli.session.errors import Problem
from ductwork_cli.session.fields import Choice, Quantity, ShapeName, Text, YesNo
from ductwork_cli.session.kinds import show_limit
from ductwork_cli.session.list_fields import Rows, Several

_RUN_ITEMS = {
    "continuity": "the duct over its supports and overhangs",
    "anchor": "what holds the duct lengthwise",
    "stools": "the stools between a round duct's bearings and the beam",
}


def _line_load(label: str, help: str, symbol: str, **rest: Any) -> Quantity:
    return Quantity(label, help, "line load", (0, 2e5), (0, 3e4), symbol=symbol, when=typed, **rest)


def _overhang(label: str, help: str, **rest: Any) -> Quantity:
    return Quantity(label, help, "length", (0, 100), (0, 30), default="0 ft", **rest)


def _own_run(file: Any) -> bool:
    return not file.ducts_run


def _agrees(given: Any, theirs: Any) -> bool:
    return np.shape(given) == np.shape(theirs) and bool(np.allclose(given, theirs, rtol=1e-3))


def _erected(file: Any) -> bool:
    return file.erection.spans is not None


def _capacity(name: str, symbol: str) -> Quantity:
    return Quantity(
        f"{name} capacity of one anchor", "From its maker, with the concrete: allowable, or design "
        "strength by LRFD.", "force", (0.05, 2000), (0.5, 300), stage="base", symbol=symbol,
    )  # fmt: skip


# fmt: off
class SupportedDuctKeys(Section):
    session = DuctName(
        "Duct session", "Its file gives the duct's size and loads; none to type them.", optional=True)
    width = Quantity(
        "Width of the duct", "Between its two bearings.", "length", (0.5, 100), (1, 45), symbol="B",
        when=typed)
    height = Quantity(
        "Height of the duct", "Lateral load acts at half of it.", "length", (0, 100), (0, 45),
        symbol="H_d", when=typed)
    dead_load = _line_load("Dead load", "Along the duct.", "w_D")
    live_load = _line_load(
        "Live load", "Ash and people. It is placed on the spans that make each reaction worst.",
        "w_L", default="0 lb/ft")
    wind_load = _line_load(
        "Wind load", "Across the duct; at strength level for the 2022 codes.", "w_W",
        default="0 lb/ft")
    earthquake_load = _line_load(
        "Earthquake load", "Across the duct; at strength level for the 2022 codes.", "w_E",
        default="0 lb/ft")


class SupportRunKeys(Section):
    spans = Several(Quantity(
        "Spans", "Between the supports, from the left. A duct's file that has a run gives it all.",
        "length", (1, 300), (4, 120), when=_own_run), most=12)
    continuous = YesNo(
        "Continuous over the supports", "No if each span stands on bearings of its own.",
        default="yes", when=lambda f: _own_run(f) and len(f.run.spans or ()) > 1)
    left_overhang = _overhang("Left overhang", "Beyond the first support.", when=_own_run)
    right_overhang = _overhang("Right overhang", "Beyond the last support.", when=_own_run)
    point_loads = Rows(
        "Point loads", "Dead load in service, each at its distance from the first support.",
        {"at": Quantity("", "", "length", (-100, 3700)), "load": Quantity("", "", "force", (0, 2000))},
        optional=True, stage="")


class Erection(Section):
    spans = Quantity(
        "Spans in place during erection", "From the left, under dead load alone; none skips this "
        "stage.", "number", (1, 12), whole=True, optional=True)
    overhang = _overhang(
        "Overhang during erection", "Beyond the last support that is in place.", when=_erected)


class FrameKeys(Section):
    type = Choice(
        "Frame type", "One design serves every support.",
        {"portal": "two columns and a beam", "post": "one column with a cantilever arm"},
        default="portal", stage="frame")
    height = Quantity(
        "Frame height", "From the base to the centre of the beam.", "length", (1, 150), (3, 60),
        stage="frame", symbol="h")
    width = Quantity(
        "Frame width", "Between the centres of the columns.", "length", (1, 120), (2, 50),
        stage="frame", symbol="L", when=lambda f: f.frame.type == "portal")
    arm = Quantity(
        "Arm", "From the centre of the post to that of the duct.", "length", (0.25, 60), (1, 15),
        stage="frame", symbol="L", when=lambda f: f.frame.type == "post")
    base = Choice(
        "Column bases", "A post's base is always fixed.", {"pinned": "no moment", "fixed": "the "
        "anchors take the moment"}, default="pinned", stage="frame",
        when=lambda f: f.frame.type == "portal")
    lateral_share = Quantity(
        "Least lateral load", "As a part of the vertical: 0.1 is 10%.", "number", (0, 1),
        (0.02, 0.5), default="0.1", stage="frame", symbol="C_H")
    friction = Quantity(
        "Friction at the bearings", "Along the duct; 0 if bracing takes it at the bearings. Left "
        "out, that of a named duct that is hot or to a 2022 basis, or else 0.", "number", (0, 1),
        optional=True, stage="", symbol="μ")
    bearing_length = Quantity(
        "Length of a bearing", "Along the beam. Left out, the load is on a line.", "size", (0, 48),
        optional=True, stage="", symbol="l_b")
    drift_limit = Quantity(
        "Drift limit", "Sway may reach the height divided by this number. Our default.", "number",
        (20, 2000), (60, 600), default="200", stage="frame", symbol="n_d")
    deflection_limit = Quantity(
        "Beam deflection limit", "Of its span, or of twice an arm's length. Our default.", "number",
        (20, 2000), (100, 1000), default="240", stage="frame", symbol="n_b")
    length_factor = Quantity(
        "Effective length factor", "Of the columns, both ways. Raise it if nothing holds the top "
        "along the duct.", "number", (1, 4), default="1.2", stage="frame", symbol="K")
    family = Choice(
        "Member family", "To select from.", {"HSS": "square or rectangular tube", "W": "wide flange"},
        default="HSS", stage="frame")
    yield_ = Quantity(
        "Yield stress", "Of the members.", "stress", (20, 100), (30, 70), default="46 ksi",
        derived=lambda values: "50 ksi" if values["frame.family"] == "W" else None, stage="frame",
        symbol="F_y")
    modulus = modulus_field("frame", "Frame", "E")
    column = ShapeName(
        "Column", "The member to check; none selects the lightest.", ("HSS", "W"), optional=True,
        stage="frame")
    beam = ShapeName(
        "Beam or arm", "The member to check; none selects the lightest.", ("HSS", "W"),
        optional=True, stage="frame")


class JointKeys(Section):
    weld = Quantity(
        "Fillet size", "All round the beam, the gussets and the foot of the column.", "size",
        (0.11, 1), default="1/4 in", offer=("1/4 in", "6 mm"), stage="frame", symbol="a_w")
    electrode = Quantity(
        "Weld metal strength", "70 ksi is E70.", "stress", (40, 130), default="70 ksi",
        offer=("70 ksi", "480 MPa"), stage="frame", symbol="F_EXX")
    gusset_thickness = Quantity(
        "Gusset thickness", "Of a pair of plates, if the joint needs them.", "size", (0.11, 2),
        default="5/16 in", offer=("5/16 in", "8 mm"), stage="frame", symbol="t_g")
    plate_yield = Quantity(
        "Yield stress of plates", "Gussets, stiffeners and base plates.", "stress", (20, 100), (30, 70),
        default="36 ksi", offer=("36 ksi", "235 MPa"), stage="frame", symbol="F_yp")
    gusset = Quantity(
        "Gusset size", "Its leg; 0 for no gussets. Left out, it is designed.", "size", (0, 48),
        optional=True, stage="", symbol="l_g")
    stiffener_thickness = Quantity(
        "Column stiffener thickness", "Of a pair of plates in a W column, opposite each flange of "
        "the beam. Left out, there are none.", "size", (0.11, 2), optional=True, stage="",
        symbol="t_s")


class Base(Section):
    anchor_tension = _capacity("Tension", "T_a")
    anchor_shear = _capacity("Shear", "V_a")
    anchor_spacing = Quantity(
        "Anchor spacing", "Four anchors in a square; none takes the column's size and 4 in (100 mm).",
        "size", (3, 120), optional=True, stage="base", symbol="s_a")
    thickness = Quantity(
        "Base plate thickness", "None selects it.", "size", (0.1, 8), optional=True, stage="base",
        symbol="t_b")
# fmt: on


class SupportFile(NamingFile):
    """A duct's run over its supports, and the frame that carries it."""

    NOUN = "support frame"
    SAFER_IF_HIGHER = ("frame.lateral_share", "frame.length_factor")
    REPLACED = tuple(
        f"duct.{name}"
        for name in ("width", "height", "dead_load", "live_load", "wind_load", "earthquake_load")
    )

    format = format_field()
    basis = basis_field()
    units = units_field()
    title = Text("Title", "Heads every result.", default="", offer="Support frame")
    project = Project()
    duct = SupportedDuctKeys()
    run = SupportRunKeys()
    erection = Erection()
    frame = FrameKeys()
    joint = JointKeys()
    base = Base()
    by_others = Several(
        Choice(
            "Left to others",
            "Your statement that someone else covers this; it is printed beside the verdict.",
            _RUN_ITEMS,
            optional=True,
            stage="",
        )
    )

    @classmethod
    def left_to_others(cls) -> dict[str, str]:
        return _RUN_ITEMS

    @cached_property
    def ducts_run(self) -> dict[str, Any]:
        """The keys of the run, as a named duct gives them if it is more than a simple span."""
        try:
            duct = self.named_duct()
        except InputError:  # it is told among the conflicts
            return {}
        if not duct or duct.is_simple_span:
            return {}
        return {f"run.{name}": x for name, x in duct.run._asdict().items()} | {
            "run.continuous": True
        }

    def own_conflicts(self, duct: DuctSession | None) -> Iterator[Problem]:
        frame, units = self.frame, self.context.units
        if duct and self.basis and (duct.basis in CURRENT_BASES) != (self.basis in CURRENT_BASES):
            yield Problem(
                "duct.session",
                f"is to {duct.basis}, whose wind and earthquake are not at the level of {self.basis}. "
                f"Use {ASD_1989} with {RADER}, and a 2022 basis with a 2022 duct.",
            )
        elif duct and self.basis in CURRENT_BASES and self.basis != duct.basis and duct.duct.anchor:
            yield Problem(
                "basis",
                f"differs from the anchored duct's, whose thrust and friction come factored. Give {duct.basis}.",
            )
        if width := duct_structure(duct).bearing_gauge(duct) if duct else self.duct.width:
            key, least = (
                ("frame.arm", width / 2) if frame.type == "post" else ("frame.width", width)
            )
            if self.values[key] and self.values[key] < least * (1 - 1e-9):
                yield Problem(
                    key,
                    f"leaves no room for the duct. Give {show_limit(least, 'length', units, up=True)} or more.",
                )
        for key, theirs in self.ducts_run.items():
            if (
                key in self.answers
                and self.values[key] is not None
                and not _agrees(self.values[key], theirs)
            ):
                yield Problem(
                    key, "differs from the named duct's run. Remove it, or change the duct's file."
                )
        spans = self.ducts_run.get("run.spans", self.run.spans)
        if spans and (self.erection.spans or 0) > len(spans):
            yield Problem(
                "erection.spans", f"is more than the run has. Give {len(spans)} or fewer."
            )
        if self.erection.overhang and "erection.spans" not in self.answers:
            yield Problem("erection.overhang", "needs erection.spans too.")

    def input_warnings(self) -> list[Problem]:
        found, run = super().input_warnings(), self.run
        if run.spans and run.point_loads:
            slack = min(run.spans) / 2  # a length of duct may be lumped at its centre
            first, last = -run.left_overhang - slack, sum(run.spans) + run.right_overhang + slack
            if any(not first <= at <= last for at, _ in run.point_loads):
                found.append(
                    Problem(
                        "run.point_loads", "has one far beyond the duct's end. Check its place."
                    )
                )
        return found
