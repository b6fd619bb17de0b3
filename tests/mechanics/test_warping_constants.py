"""The warping constants that a user's own shapes get, by thin-walled theory (Vlasov)."""

import numpy as np
import pytest
from pytest import approx

from ductwork_cli.shapes.profiles import profile_of

D = 10.0
B = 4.0
TF = 0.7
TW = 0.4
H = D - TF
ALONG = (np.arange(2000) + 0.5) / 2000


@pytest.mark.parametrize(("family", "behind", "ahead"), [("W", B / 2, B / 2), ("C", 0, B - TW / 2)])
def test_two_flanges_warp_about_the_shear_centre(family, behind, ahead):
    """The sectorial coordinate about the web's middle, less its part that is bending."""
    x = (behind + ahead) * ALONG - behind
    y = H * (ALONG - 0.5)
    swept = np.concatenate([x * H / 2, 0 * y])
    height = np.concatenate([0 * x + H / 2, y])
    areas = np.repeat([2 * TF * (behind + ahead), TW * H], 2000) / 2000
    least = areas @ swept**2 - (areas @ (swept * height)) ** 2 / (areas @ height**2)
    assert profile_of(family).warping_constant(D, B, TF, TW) == approx(least, rel=1e-5)


@pytest.mark.parametrize(
    ("family", "legs"),
    [
        ("WT", [(B / 2, TF), (B / 2, TF), (D - TF / 2, TW)]),
        ("L", [(B - TW / 2, TF), (D - TF / 2, TW)]),
        ("FB", [(D / 2, TW), (D / 2, TW)]),
    ],
)
def test_legs_that_meet_at_a_point_warp_only_through_their_thickness(family, legs):
    """At s from that point and n from the leg's middle, the coordinate is s n."""
    expected = sum(length**3 / 3 * t**3 / 12 for length, t in legs)
    assert profile_of(family).warping_constant(D, B, TF, TW) == approx(expected)
