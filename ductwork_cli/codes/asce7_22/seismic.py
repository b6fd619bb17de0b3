"""ASCE 7-22 Chapter 13: earthquake on a component, known at second hand."""

from ductwork_cli.mechanics.terms import Num, clip, let


def force_over_weight(SDS: Num, Ip: Num, z_over_h: Num, Ru: Num, CAR: Num, Rpo: Num) -> Num:
    """The horizontal force over the weight, Fp/Wp, within the bounds of ASCE 7-22 Chapter 13.

    `SDS` is the design acceleration in g, and `z_over_h` is the level of the duct's support over
    the height of the structure. The factors are `Ip` for importance, `Ru` for the structure's
    ductility, `CAR` for the component's resonance and `Rpo` for its overstrength.
    """
    Hf = let("H_f", 1 + 2.5 * z_over_h, note="amplification with height")
    ratio = clip(0.4 * Hf / Ru * CAR / Rpo, 0.3, 1.6)
    return let("C_E", ratio * SDS * Ip, note="earthquake force over weight")


def vertical_over_weight(SDS: Num) -> Num:
    """The vertical force that acts with Fp, over the weight, by ASCE 7-22 Chapter 13."""
    return let("C_V", 0.2 * SDS, note="vertical earthquake over weight")
