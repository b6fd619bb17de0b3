"""The whole calculation: the largest ratio of every check."""

from tests.oracles.aisc_2022.girder import check_girder
from tests.oracles.aisc_2022.loads import loads
from tests.oracles.aisc_2022.plates import check_end_panels, check_interior_panels
from tests.oracles.aisc_2022.rings import check_rings


class Worst:
    """By (stage, member, check): the largest ratio, and the branches of the rules that gave it."""

    def __init__(self):
        self.ratios, self.branches = {}, {}
        self.braces = {}  # the force in each kind of flange brace

    def note(self, stage, member, check, ratio, *branches):
        key = stage, member, check
        if ratio > self.ratios.get(key, -1):
            self.ratios[key], self.branches[key] = ratio, branches


def calculate(d):
    q, worst = loads(d), Worst()
    check_interior_panels(d, q, worst)
    check_end_panels(d, q, worst)
    check_girder(d, q, worst)
    check_rings(d, q, worst)
    return worst
