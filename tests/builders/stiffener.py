"""One stiffener of any family on its plate."""

from tests.builders.helpers import design

E, G, FY = 29e6, 11.2e6, 36e3


SAMPLE = "small-gauge-duct"


def member(name, seat="toe", **changes):
    duct = design(SAMPLE, stiffeners__sections=name, stiffeners__angle_seat=seat, **changes)
    return duct.basis.members.member(duct.ring("stiffeners"), 0, duct.basis.cases.rings[0])
