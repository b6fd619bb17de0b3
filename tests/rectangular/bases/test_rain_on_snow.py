"""ASCE 7-22 7.10, by hand: the flat load is 0.7 × 1.2 pg, and the least load is pg up to 40 psf."""

import pytest
from pytest import approx

from ductwork_cli.common.loads.asce_site import AsceSite
from tests.builders.helpers import ASD_DUCT, PSF, example


@pytest.mark.parametrize(
    ("changes", "psf"),
    [
        ({}, 16.8 + 8),
        ({"snow__ground": "0"}, 0),
        ({"snow__ground": "40"}, 33.6 + 8),
        ({"snow__ground": "50"}, 42),
        ({"snow__ground": "35", "snow__least_load": "30"}, 30),
        ({"snow__ground": "40", "snow__exposure_factor": "0.8"}, 40),  # not added to the least
        ({"duct__top_slope": "0.2 deg"}, 24.8),  # W/50 is 0.24°
        ({"duct__top_slope": "0.3 deg"}, 20),
        ({"snow__rain_on_snow": "5"}, 21.8),
    ],
)
def test_rain_on_snow(changes, psf):
    session = example(ASD_DUCT, **{"snow__ground": "20"} | changes)
    assert AsceSite(session).snow() == approx(psf * PSF)
