"""The combinations that each basis hands out, and the limits of rain on snow."""

from math import radians

import pytest

from ductwork_cli.codes.asce7_22.snow import takes_rain
from ductwork_cli.codes.code_sets import ASD, ASD_1989, LRFD, code_set
from tests.builders.load_factors import factors

# ASCE 7-22 2.3 and 2.4. What is ours, and what ice adds, is in docs/current-codes.md and loads.md.
WRITTEN = {
    LRFD: (
        "1.4D; 0.9D; 1.2D 1.6L 0.3S; 1.2D 1L 1S; 1.2D 1S 0.5W; 1.2D 1L 0.3S 1W; 0.9D 1W;"
        "1.2D 1L 0.15S 1Eh 1Ev; 0.9D 1Eh -1Ev",
        "1.2D 1L 1S 0.5W; 0.9D 1S 0.5W",
    ),
    ASD: (
        "1D; 1D 1L; 1D 0.7S; 1D 0.75L 0.525S; 1D 0.6W; 1D 0.75L 0.525S 0.45W; 0.6D 0.6W;"
        "1D 0.7Eh 0.7Ev; 1D 0.75L 0.1S 0.525Eh 0.525Ev; 0.6D 0.7Eh -0.7Ev",
        "1D 1L 0.7S; 1D 0.7S 0.35W; 0.6D 0.7S 0.35W",
    ),
    ASD_1989: ("1D 1L 1S; 1D 1L 1S 1W; 0.6D 1W; 1D 1L 1S 1Eh; 0.6D 1Eh", ""),
}


def rows(written):
    return {factors(text) for text in written.split(";") if text}


@pytest.mark.parametrize("basis", WRITTEN)
def test_the_combinations_of_a_basis(basis):
    codes, (usual, with_ice) = code_set(basis), map(rows, WRITTEN[basis])
    assert set(codes.strength_combinations(iced=False)) == usual
    assert set(codes.strength_combinations(iced=True)) == usual | with_ice
    service = "1D 1L 0.7S; 1D 1L 0.7S 0.6W; 1D 1L 0.7S 0.7Eh"
    in_1989 = "1D 1L 1S; 1D 1L 1S 1W; 1D 1L 1S 1Eh"
    assert set(codes.service_rows) == rows(in_1989 if basis == ASD_1989 else service)


@pytest.mark.parametrize(
    ("ground", "slope", "expected"),
    [(0.1, 0.39, True), (0.1, 0.41, False), (0.2, 0, True), (0.21, 0, False), (0, 0, False)],
)
def test_rain_falls_on_light_snow_on_a_nearly_flat_top(ground, slope, expected):
    """ASCE 7-22 7.10. For a top of 20 ft, W/50 is 0.4°."""
    assert takes_rain(ground, 0.2, radians(slope), 240) == expected
