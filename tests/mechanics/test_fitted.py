"""A fitted constant must act exactly as the plain float of its value does."""

import operator
import pickle

import numpy as np
import pytest

from ductwork_cli.mechanics.fitted import Fitted
from ductwork_cli.mechanics.terms import Constant, given

FACTOR = Fitted(1.25, meaning="a factor", range="any", evidence="none")


@pytest.mark.parametrize("operation", [operator.add, operator.sub, operator.mul, operator.truediv])
@pytest.mark.parametrize("other", [2, np.float64(2), Constant(2, "size"), given("x", 2)])
def test_arithmetic_gives_the_type_that_a_float_gives(operation, other):
    assert type(operation(FACTOR, other)) is type(operation(1.25, other))


def test_it_keeps_its_record_in_another_process():
    copy = pickle.loads(pickle.dumps(FACTOR))
    assert (copy, copy.meaning, copy.percent_added) == (1.25, "a factor", "25%")
