"""Sums of entries, and Kronecker products."""

import pytest
import sympy
from hypothesis import given

from tests.support import answer, failure, matrices, same, symbolic, value


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("sum([1 2; 3 4])", "10"),
        ("sum({[1 2; 3 4], [1 0; 0 1]})", "[2 2; 3 5]"),
        ("sum(eigenvalues([1 2; 3 4]))", "5"),
    ],
)
def test_examples(source, expected):
    assert answer(source, steps=True).value == value(expected)


@given(matrices(most=3), matrices(most=3))
def test_kron(first, second):
    assert same(symbolic(f"kron({first}, {second})"), sympy.kronecker_product(symbolic(first), symbolic(second)))


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("sum([1 2; 3 4], 1)", "one matrix"),
    ],
)
def test_refusals(source, words):
    assert words in failure(source).message
