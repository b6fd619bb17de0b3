"""AISC 360-22 Appendix 6: point braces of a beam-column, with Cd = 1."""

from ductwork_cli.codes.design_method import BRACE_STIFFNESS, DesignMethod
from ductwork_cli.mechanics.terms import Num, let


def brace_force(moment: Num, ho: Num, compression: Num) -> Num:
    """The force that one brace must resist, by AISC 360-22 Appendix 6.4(b).

    `ho` is the distance between the centroids of the flanges.
    """
    return let("P_br", 0.02 * moment / ho + 0.01 * compression, "force", "A-6-7 and A-6-3")


def brace_stiffness(method: DesignMethod, moment: Num, ho: Num, compression: Num, Lbr: Num) -> Num:
    """The stiffness that one brace needs, in lb/in, by AISC 360-22 Appendix 6.4(b).

    `Lbr` is the distance between the braces.
    """
    ideal = (10 * moment / ho + 8 * compression) / Lbr
    needed = ideal / method.available(1.0, BRACE_STIFFNESS)
    return let("β_br", needed, "force per length", "A-6-8 and A-6-4")
