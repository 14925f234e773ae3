"""Solutions are marked by their labels, by substitution, and by whether their constants reach every solution."""

import pytest

from tests.support import value

CIRCLE, GROWTH, DOUBLING = (
    "dsolve(x' = y, y' = -x, x(0) = 1, y(0) = 0)",
    "dsolve(y' = y)",
    "rsolve(a(n+1) = 2a(n), a(0) = 1)",
)
RIGHT = [
    (CIRCLE, "y(t) = -sin(t), x(t) = cos(t)"),
    (CIRCLE, "(y(t), x(t)) = (-sin(t), cos(t))"),
    (GROWTH, "y(x) = C*e^x"),
    (GROWTH, "y = C*e^t, y' = C*e^t"),
    (GROWTH, "a*e^(t + c)"),
    (GROWTH, "c*e^t/cos(1)"),
    (DOUBLING, "a(n+1) = 2^(n+1)"),
    (DOUBLING, "a_{k} = 2^k"),
    (DOUBLING, "a_(n+1) = 2^(n+1)"),
    (DOUBLING, "a[n] = 2^n"),
    ("dsolve(y'' + k*y = 0)", "a*cos(sqrt(k)*t) + b*sin(sqrt(k)*t)"),
    ("dsolve(y'' + y = 0)", "A*cos(t - φ)"),
    ("dsolve(y'' + y = 0)", "a*b*cos(t) + c*sin(t)"),
    ("dsolve(y'' = y, y(a) = 0)", "c*sinh(t - a)"),
    ("dsolve(y'' = y, s)", "a*e^s + b*e^-s"),
    ("dsolve(y'' + 2y' + 2y = 0, y(1) = 0)", "c*e^(-t)*sin(t - 1)"),
    ("rsolve(a(n+1) = a(n) + cos(2pi*n), a(0) = 0)", "n"),
    ("integrate(2x, x)", "F(x) = x^2 + C"),
]
WRONG = [
    (CIRCLE, "y(t) = cos(t), x(t) = -sin(t)"),
    (CIRCLE, "x(t) = cos(t)"),
    (CIRCLE, "x = cos(t), x = -sin(t)"),
    (CIRCLE, "y = (cos(t), -sin(t))"),
    ("dsolve([0 1; -1 0], (1, 0))", "x2 = cos(t), x3 = -sin(t)"),
    (GROWTH, "e^(t + c)"),
    (GROWTH, "c^2*e^t"),
    (GROWTH, "e^t/c"),
    (GROWTH, "z = C*e^t"),
    ("dsolve(y' = y, y(0) = 1)", "y' = e^t"),
    ("dsolve(y' = y, y(0) = 1)", "y = e^t, y(0) = 2"),
    ("dsolve(y' = y, y(0) = 1)", "c*e^t"),
    (DOUBLING, "a(n+1) = 2^n"),
    ("dsolve(y'' + y = 0)", "cos(t + p)"),
    ("integrate(2x, x)", "F'(x) = x^2"),
]


@pytest.mark.parametrize(("question", "answer"), RIGHT + WRONG)
def test_verdict(question, answer):
    assert value(f"check({question}, {answer})").correct is ((question, answer) in RIGHT)
