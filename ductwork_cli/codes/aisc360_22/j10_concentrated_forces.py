"""A force on the flange of a W shape or the face of a tube: AISC 360-22 J10.

A tube counts as two webs, as the Commentary on J10 allows. Strengths are available ones, in pounds.
"""

from __future__ import annotations

from typing import NamedTuple

from ductwork_cli.codes.beam_column import BeamColumn
from ductwork_cli.codes.design_method import LOCAL_YIELDING, WEB_CRIPPLING, DesignMethod
from ductwork_cli.mechanics.steel import Steel
from ductwork_cli.mechanics.terms import Num, let, maximum, minimum, sqrt


class Web(NamedTuple):
    """The web of a member, with the flange through which a concentrated force reaches it."""

    steel: Steel
    d: Num  # the member's depth
    tw: Num
    tf: Num
    k: Num  # the depth through which the force spreads before it reaches the web
    webs: int = 1  # 2 for a tube


def web_of(bar: BeamColumn) -> Web:
    """The web of a W shape, or the two side walls of a tube, as AISC 360-22 J10 takes them."""
    shape = bar.shape
    if bar.hollow:
        return Web(bar.steel, d=shape.d, tw=shape.tw, tf=shape.tf, k=1.5 * shape.tf, webs=2)
    return Web(bar.steel, d=shape.d, tw=shape.tw, tf=shape.tf, k=shape.k)


def flange_bending_at_end(method: DesignMethod, bar: BeamColumn) -> Num:
    """The strength in flange local bending, by AISC 360-22 J10.1, halved for the member's end."""
    nominal = 6.25 * bar.steel.Fy * bar.shape.tf**2 / 2
    return method.available(let("R_nf", nominal, "force", "J10-1, halved at the end"))


def inner_flange_bending(method: DesignMethod, web: Web, outstands: int) -> Num:
    """The strength in flange local bending away from the member's end, by AISC 360-22 J10.1.

    A flange that stands out on only one side of its web has half of it.
    """
    nominal = 6.25 * web.steel.Fy * web.tf**2
    if outstands != 2:
        nominal = nominal / 2
    return method.available(let("R_nf", nominal, "force", "flange local bending, J10-1"))


def web_yielding(method: DesignMethod, web: Web, length: Num, at_end: bool) -> Num:
    """The strength in web local yielding, by AISC 360-22 J10.2. `length` is that of the bearing."""
    if at_end:
        spread = 2.5 * web.k
        equation = "J10-3"
    else:
        spread = 5 * web.k
        equation = "J10-2"
    nominal = web.webs * web.steel.Fy * web.tw * (spread + length)
    nominal = let("R_ny", nominal, "force", f"web yielding, {equation}")
    return method.available(nominal, LOCAL_YIELDING)


def web_crippling(
    method: DesignMethod, web: Web, length: Num, at_end: bool, face: Num = 1.0
) -> Num:
    """The strength in web local crippling, by AISC 360-22 J10.3.

    `length` is that of the bearing. `face` is the factor Qf, for a tube.
    """
    if at_end:
        coefficient = 0.4
        bearing_term = maximum(3 * length / web.d, 4 * length / web.d - 0.2)
        equation = "J10-5"
    else:
        coefficient = 0.8
        bearing_term = 3 * length / web.d
        equation = "J10-4"
    nominal = (
        web.webs
        * coefficient
        * web.tw**2
        * (1 + bearing_term * (web.tw / web.tf) ** 1.5)
        * sqrt(web.steel.E * web.steel.Fy * web.tf / web.tw)
        * face
    )
    nominal = let("R_nc", nominal, "force", f"web crippling, {equation}")
    return method.available(nominal, WEB_CRIPPLING)


def panel_shear(method: DesignMethod, Fy: Num, web_area: Num, axial: Num, squash_load: Num) -> Num:
    """The shear strength of a joint's panel zone, by AISC 360-22 J10.6.

    It is the elastic strength, since the analysis leaves out the panel's deformation. `axial` is
    the force in the column, and `squash_load` is the column's Fy Ag.
    """
    nominal = 0.6 * Fy * web_area * minimum(1.4 - method.alpha * axial / squash_load, 1)
    return method.available(let("R_nv", nominal, "force", "panel in shear, J10-9 and J10-10"))
