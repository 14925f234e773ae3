"""Answers that have the right value or span, and are still not what was asked for."""

import pytest

from tests.support import value

VERDICTS = {
    "check(factor(x^2 - 1), (x - 1)(x + 1))": True,
    "check(factor(x^2 - 1), -(1 - x)*(2x + 2)/2)": True,
    "check(factor(x^3 - x^2), x^2(x - 1))": True,
    "check(factor(x^2 + 1), x^2 + 1)": True,
    "check(factor(x^2 + 1), (x + 2)(x + 3)) mod 5": True,
    "check(factor(12), 2^2*3)": True,
    "p = (x - 1)(x + 1); check(factor(x^2 - 1), p)": True,
    "check(factor(x^2 - 1), x^2 - 1)": False,
    "check(factor(x^4 - 1), (x^2 - 1)(x^2 + 1))": False,
    "check(factor(x^2 + 1), x^2 + 1) mod 5": False,
    "check(factor(x^2 - 1), (x - 1)^2)": False,
    "check(factor(12), 4*3)": False,
    "check(orthonormalize((2, 0)), (-1, 0))": True,
    "check(orthonormalize((2, 0)), (t, 0))": False,
}


@pytest.mark.parametrize("source", VERDICTS)
def test_verdicts(source):
    assert value(source)["correct"] is VERDICTS[source]
