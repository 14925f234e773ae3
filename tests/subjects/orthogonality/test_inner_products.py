"""Lengths, angles and projections, under any inner product."""

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from lastui.algorithms.sympy_bridge import to_sympy
from tests.support import INTEGERS, answer, failure, matrices, same, shown, symbolic, value

x = sympy.Symbol("x")


def members(source):
    return [to_sympy(item) for item in answer(source, steps=True).value.items]


def polynomials(columns):
    return [sum(entry * x**n for n, entry in enumerate(columns[:, j])) for j in range(columns.cols)]


def typed(expressions):
    return ", ".join(str(each).replace("**", "^") for each in expressions)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("perp(1, over=(0, 1), degree=2)", "x-1/2\nx^2-1/3"),
        ("reflector((1, 2))", "[-3/5, 4/5; 4/5, 3/5]"),
        ("rotation(120°, (1, 1, 1))", "[0, 0, 1; 1, 0, 0; 0, 1, 0]"),
        ("rotation(θ)", "[cos(θ), -sin(θ); sin(θ), cos(θ)]"),
        ("dot((1, 2), (3, -1), inner=[2 1; 1 3])", "5"),
        ("subs(dot(x, x, over=(0, 1)), x=2)", "1/3"),
        ("angle(1, x, over=(0, 1))", "pi/6"),
        ("distance(x, x^2, over=(0, 1))", "sqrt(30)/30"),
        ("unit(x, over=(-1, 1))", "sqrt(6)*x/2"),
        ("project(x^2, {1}, over=(0, 1))", "1/3"),
        ("project([1 2; 3 4], {[1 0; 0 1]})", "[5/2, 0; 0, 5/2]"),
        ("project(x, {sin(x), sin(2x)}, over=(-pi, pi)) == 2sin(x) - sin(2x)", "true"),
        ("norm(sin(x), over=(-pi, pi))", "sqrt(pi)"),
        ("project({1, 2}, {1, 1})", "[3/2, 3/2]"),
    ],
)
def test_answers_are_the_same_with_and_without_steps(source, expected):
    assert shown(source) == shown(source, steps=True) == expected
    assert shown(source, "latex", steps=True).isascii()


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("gramschmidt(1, x)", "over="),
        ("dot((1, 2), (3, -1), inner=[1 2; 2 1])", "positive definite"),
        ("dot((1, 2), (3, -1), inner=[1 1; 0 1])", "not symmetric"),
        ("norm(x, over=(1, 0))", "smaller first"),
        ("rotation(90)", "90°"),
    ],
)
def test_errors_name_the_cause(source, words):
    assert words in str(failure(source))


@given(matrices(height=3, most=2))
def test_projectors_and_complements_agree_with_sympy(a):
    theirs, projector = symbolic(a), to_sympy(answer(f"projector({a})", steps=True).value)
    assert same(projector * theirs, theirs) and same(projector.H, projector)
    complement = members(f"perp({a})")
    assert len(complement) == 3 - theirs.rank(simplify=True)
    assert all(same(projector * v, 0 * v) and same(theirs.H * v, sympy.zeros(theirs.cols, 1)) for v in complement)


@given(matrices(INTEGERS, 3, 2), st.integers(-2, 1))
def test_gram_schmidt_over_an_interval_is_orthogonal_by_sympys_integral(a, start):
    given_ones = [x**3, *polynomials(symbolic(a))]
    found = members(f"gramschmidt({typed(given_ones)}, over=({start}, 2))")
    assert len(found) == 1 + symbolic(a).rank() and found[0] == x**3
    for n, u in enumerate(found):
        integrals = [sympy.Poly(u * v, x).integrate() for v in found[:n]]
        assert all(integral(2) == integral(start) for integral in integrals)


@given(matrices(INTEGERS, 3, 3), matrices(INTEGERS, 3, 2), matrices(INTEGERS, 3, 1))
def test_a_weighted_projection_leaves_an_orthogonal_rest(m, a, v):
    weights = symbolic(m).T * symbolic(m) + sympy.eye(3)
    part = symbolic(f"project({v}, {a}, inner={m}^T*{m} + I)")
    assert (symbolic(a).T * weights * (symbolic(v) - part)).is_zero_matrix
    assert symbolic(a).row_join(part).rank() == symbolic(a).rank()


@pytest.mark.parametrize(
    ("question", "right", "wrong"),
    [
        ("gramschmidt(1, x, x^2, over=(-1, 1))", "1, x, 3x^2 - 1", "1, x, x^2"),
        ("gramschmidt(identity(2), inner=[2 1; 1 3])", "(1, 0), (-1, 2)", "(1, 0), (0, 1)"),
        ("orthonormalize((2, 0), (1, 1))", "(1, 0), (0, -1)", "(2, 0), (0, 1)"),
    ],
)
def test_marking(question, right, wrong):
    assert value(f"check({question}, {right})")["correct"]
    assert not value(f"check({question}, {wrong})")["correct"]
