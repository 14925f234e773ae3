"""Norms and condition numbers."""

import mpmath
import pytest
from hypothesis import given

from tests.support import COMPLEX, INTEGERS, answer, failure, matrices, symbolic, value


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("norm([1 -2 3], 1)", "6"),
        ("norm((3, 4i), inf)", "4"),
        ("norm((3, 4, 5), 3)", "6"),
        ("norm([1 2; 2 4], fro)", "5"),
        ("cond([1 2; 3 4], inf)", "21"),
        ("cond([3 0; 0 1; 0 0])", "3"),
    ],
)
def test_examples(source, expected):
    assert answer(source, steps=True).value == value(expected)


@given(matrices(COMPLEX, height=2, width=2) | matrices(INTEGERS, height=3, width=2))
def test_norms_and_condition_numbers(text):
    matrix = mpmath.matrix(symbolic(text).evalf(30).tolist())
    sizes = sorted(abs(size) for size in mpmath.svd(matrix, compute_uv=False))
    expected = {"norm({}, 1)": mpmath.mnorm(matrix, 1), "norm({}, inf)": mpmath.mnorm(matrix, "inf")}
    expected |= {"norm({}, 2)": sizes[-1]} | ({"cond({})": sizes[-1] / sizes[0]} if sizes[0] > 1e-9 else {})
    for call, number in expected.items():
        assert float(symbolic(f"approx({call.format(text)}, 15)")) == pytest.approx(float(number))


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("cond([1 2; 2 4])", "infinite"),
        ("norm([1 2; 3 4], 3)", "no norm"),
        ("norm([k 1; 1 1], 1)", "signs"),
    ],
)
def test_refusals(source, words):
    assert words in failure(source).message
