"""Solutions are marked by their labels, by substitution, and by whether their constants reach every solution."""

import pytest

from tests.support import failure, value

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
    ("[1 1; 0 1]^n", "[1 n; 0 cos(2pi*n)]"),
    ("[1 1; 0 1]^n*(0, 1)", "(n + sin(pi*n), 1)"),
    ("[0 -1; 1 0]^n", "[cos(pi*n/2), -sin(pi*n/2); sin(pi*n/2), cos(5pi*n/2)]"),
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
    ("[1 1; 0 1]^n", "[1 n; 0 cos(pi*n)]"),
    ("[1 1; 0 1]^n", "[1 n; 0 1/sin(pi*n)]"),
    ("expm([0 -2pi; 2pi 0]*t)", "[1 0; 0 1]^(t)"),
    ("expm([0 1; 0 0]*t)", "[1 t; 0 cos(2pi*t)]"),
]


@pytest.mark.parametrize(("question", "answer"), RIGHT + WRONG)
def test_verdict(question, answer):
    assert value(f"check({question}, {answer})").correct is ((question, answer) in RIGHT)


@pytest.mark.parametrize("answer", ["y = e^t + diff(y, t)", "e^t + derivative(y, t)", "y(t) = e^t + dy/dt"])
def test_the_unknown_function_is_no_constant_in_an_answer(answer):
    assert "derivative of y" in failure(f"check(dsolve(y' = y, y(0) = 1), {answer})").message
    assert "derivative of x" in failure(f"check(dsolve(x' = x, x(0) = 1), {answer.replace('y', 'x')})").message


def test_a_recurrence_says_nothing_of_the_terms_before_its_first():
    terms = "X = rsolve(a(n+2) = 3a(n+1), a(0) = 5, a(1) = 1); [subs(X, n=0) subs(X, n=1) subs(X, n=3)]"
    assert value(terms) == value("[5 1 9]")
    assert value("rsolve(a(n+2) = 3a(n+1), a(0) = 1, a(1) = 3)") == value("3^n")
