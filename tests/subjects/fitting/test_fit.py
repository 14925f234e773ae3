"""Fitted curves."""

import pytest
import sympy
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.support import answer, failure, literal, value


@given(st.lists(st.tuples(st.integers(-4, 4), st.integers(-9, 9)), min_size=3, max_size=6))
def test_fit_solves_the_normal_equations(points):
    assume(len({x for x, _ in points}) > 2)
    design = sympy.Matrix([[1, x, x * x] for x, _ in points])
    a, b, c = design.solve_least_squares(sympy.Matrix([y for _, y in points]))
    expected = value(f"({a}) + ({b})*x + ({c})*x^2")
    for model in ("{1, x, x^2}", "degree=2", "y = a + b*x + c*x^2"):
        assert answer(f"fit({literal(points)}, {model})", steps=True).value == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("fit([(0, 2), (1, 5)])", "3x + 2"),
        ("fit({(0, 1), (2, 5)}, {1, t})", "2t + 1"),
        ("fit([0 0 1; 1 0 2; 0 1 4; 1 1 5], {1, x, y})", "1 + x + 3y"),
        ("fit([1 3; 2 2; 4 3/2], {1, 1/x})", "1 + 2/x"),
        ("fit([0 3; pi/2 2; pi -1], {1, cos(x), sin(x)})", "1 + 2cos(x) + sin(x)"),
        ("fit([1 2; 2 3; 3 7], {1})", "4"),
        ("subs(fit([1 1; 4 3]), x=7)", "5"),
    ],
)
def test_examples(source, expected):
    assert answer(source, steps=True).value == value(expected)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("fit([0 1 2; 1 3 4], {1, x})", "rows have 3"),
        ("fit([0 1; 1 2], {1, 1/x})", "point 1"),
        ("fit([0 1; 1 2], a*b*x)", "combination"),
        ("fit([0 1; 1 2], 2)", "no list"),
        ("fit((0, 1, 2), (1, 2, 4))", "1 entry"),
    ],
)
def test_refusals(source, words):
    assert words in failure(source).message
