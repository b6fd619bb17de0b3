"""The remark on what the plate's restraint saves."""

from tests.builders.helpers import result


def test_a_ring_that_buckles_has_no_ratio_of_inf_in_its_remark():
    """A W4 that is 30 ft long is past its Euler load under this vacuum, so it has no finite ratio."""
    found = result(
        duct__width="30 ft",
        duct__height="30 ft",
        pressure__excursion_vacuum="150 inwg",
        stiffeners__family="W",
        stiffeners__depth="4",
        stiffeners__sections="W4X13",
        stiffeners__plate_restraint="yes",
        bearing__sections="W4X13",
    )
    (remark,) = (text for text in found.remarks if "Udall" in text and "Without it" in text)
    assert "their largest ratio would be over 999." in remark
