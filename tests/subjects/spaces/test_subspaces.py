"""Subspaces by description, and the places where a span and a line or plane stand for each other."""

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from lastui.algorithms.sympy_bridge import to_sympy
from tests.support import INTEGERS, answer, failure, matrices, shown, symbolic, value


@pytest.mark.parametrize(
    ("described", "members"),
    [
        ("subspace(x + y + z = 0)", "(1, -1, 0), (0, 1, -1)"),
        ("subspace((a + b, 2a + 2b))", "(1, 2)"),
        ("{(x, y, z) | x = y = z}", "(1, 1, 1)"),
        ("{a + bx + cx^2 : a + b + c = 0}", "1 - x, x - x^2"),
        ("{[a b; c d] | b = c, a + d = 0}", "{[0 1; 1 0], [1 0; 0 -1]}"),
        ("{a + b*x + c*x^2 | a + b*x + c*x^2 = a - b*x + c*x^2}", "1, x^2"),
        ("subspace((a, k*a), unknowns=(a))", "(1, k)"),
        ("basis(plane(x + y + z = 0))", "(1, -1, 0), (0, 1, -1)"),
    ],
)
def test_a_description_gives_its_span(described, members):
    assert value(f"{described} == span({members})") is True
    assert answer(described, steps=True).steps


@given(matrices(INTEGERS, width=4, most=3))
def test_equations_give_the_null_space(matrix):
    found = f"v = (a, b, c, d); subspace(v, {matrix}*v = 0)"
    theirs = symbolic(matrix)
    ours = list(map(to_sympy, value(found).items))
    assert len(ours) == 4 - theirs.rank()
    assert all((theirs * vector).is_zero_matrix for vector in ours)


def test_a_parameter_gives_cases():
    assert shown("dim(subspace(x + k*y = 0, k*x + y = 0))").endswith("otherwise: 0")
    assert value("subs(dim(subspace(x + k*y = 0, k*x + y = 0)), k=-1)") == 1


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("subspace(x + y = 1)", "constant term"),
        ("subspace(x*y = 0)", "not linear"),
        ("subspace((1, 2))", "free letter"),
        ("subspace((a, b), k = 0)", "none of the letters"),
        ("project((1, 2, 3), plane(x + y + z = 1))", "origin"),
    ],
)
def test_what_is_no_subspace_is_refused(source, words):
    assert words in failure(source).message


def test_a_general_member_taken_as_one_vector_is_noted():
    assert any("subspace(" in note for note in answer("dim((a + b, a, b))").notes)


@given(st.tuples(*[st.integers(-4, 4)] * 3), st.tuples(*[st.integers(1, 4)] * 3))
def test_the_distance_to_a_span_is_to_all_of_it(point, direction):
    p, d = sympy.Matrix(point), sympy.Matrix(direction)
    assert symbolic(f"distance({point}, span({direction}))^2") == p.dot(p) - p.dot(d) ** 2 / d.dot(d)


def test_the_distance_to_a_basis_of_one_vector_is_that_to_its_line():
    assert symbolic("distance((1, 0), nullspace([1 1; 1 1]))^2") == sympy.Rational(1, 2)
    assert symbolic("angle((1, 0), nullspace([1 1; 1 1]))") == 3 * sympy.pi / 4
