"""The sample duct in a basis that is drawn at random, with that basis's factors on strength."""

from ductwork_cli.common.loads.cases import Cases, Combination
from ductwork_cli.rectangular.bases import basis_for
from tests.builders.helpers import ASD_DUCT, example
from tests.builders.seeded import ASD, LRFD, factored, throws

RADER = "rader-1986"
INCREASE = {"normal": 1, "wind_seismic": 4 / 3, "excursion": 5 / 3}


def ducts(count):
    """Dice, and a way to make the basis of a sample with some values changed."""
    samples = {RADER: example(), ASD: example(ASD_DUCT), LRFD: example(ASD_DUCT, basis=LRFD)}
    for dice in throws(count):
        sample = samples[dice.choice(list(samples))]
        yield dice, lambda values, s=sample: basis_for(s.with_values(values))


def allowed(basis, cases, phi=0.9, omega=1.67):
    """The available strength over the nominal one."""
    name = basis.session.basis
    return INCREASE[cases.condition] / omega if name == RADER else factored(name, phi, omega)


def one_case(dice, **factors):
    return Cases(dice.choice(list(INCREASE)), [Combination("", **factors)])
