"""Independence, bases and coordinates, of vectors, polynomials, matrices and functions."""

import pytest
import sympy
from hypothesis import given

from lastui.algorithms.sympy_bridge import to_sympy
from tests.support import INTEGERS, RATIONALS, answer, failure, matrices, same, shown, symbolic, value

x = sympy.Symbol("x")


def members(source):
    return [to_sympy(item) for item in answer(source, steps=True).value.items]


def polynomials(columns):
    return [sum(entry * x**n for n, entry in enumerate(columns[:, j])) for j in range(columns.cols)]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("isindependent(1 + x, 1 - x, x^2)", "true"),
        ("isindependent({[1 0; 0 1], [0 1; 1 0], [2 3; 3 2]})", "false"),
        ("isindependent((1, k), (k, 4))", "k = 2 or k = -2: false\notherwise: true"),
        ("isindependent(k*x + a, 1)", "k = 0: false\notherwise: true"),
        ("isindependent(x + t, x - t)", "t = 0: false\notherwise: true"),
        ("isindependent(1 + s, 2 + 2s, variable=s)", "false"),
        ("isindependent(1/x, 1/(x + 1), 1/(x^2 + x))", "false"),
        ("isindependent(1, cos(x)^2, cos(2x))", "false"),
        ("isindependent(sin(x), sin(x + 1), cos(x))", "false"),
        ("isindependent(exp(k*x), exp(x))", "k = 1: false\notherwise: true"),
        ("rank((1, 2), (2, 4), (0, 1))", "2"),
        ("rank(nullspace(identity(2)))", "0"),
        ("basis(1 + x, 2 + 2x, x^2 - 1, x^2 + x)", "x+1\nx^2-1"),
        ("dim({[1 0; 0 1]})", "1"),
        ("dim(span(1, x) + span(x, x^2))", "3"),
        ("span((1, -1)) == nullspace([1 1])", "true"),
        ("extend(k*x^2 + 1, x)", "k = 0: [1, x, x^2]\notherwise: [k*x^2+1, x, 1]"),
        ("extend(1 + x, degree=2)", "x+1\n1\nx^2"),
        ("isbasis(1 + x, 1 - x, degree=2)", "false"),
        ("isspanning((1, 2), (2, 4), (0, 1))", "true"),
        ("inspan((1, k, 3), (1, 1, 1), (0, 1, 2))", "k = 2: true\notherwise: false"),
        ("inspan([2 0; 0 2], [1 0; 0 1])", "true"),
        ("coords(x^2, {1, x - 2, (x - 2)^2})", "[4; 4; 1]"),
        ("coords(sin(x + pi/3), {sin(x), cos(x)})", "[1/2; sqrt(3)/2]"),
        ("transition(from={(1, 2), (3, 5)}, to={(1, 1), (0, 1)})", "[1, 3; 1, 2]"),
        ("transition(to={1, 1 + x})", "[1, -1; 0, 1]"),
        ("intersect({1}, {x + 1, x})", "1"),
        ("p(x) = 1 + x; q(x) = 2 + 2x; dim(p, q)", "1"),
    ],
)
def test_answers_are_the_same_with_and_without_steps(source, expected):
    assert shown(source) == shown(source, steps=True) == expected
    assert shown(source, "latex", steps=True).isascii()


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("coords((1, 0, 0), {(1, 1, 0), (0, 1, 1)})", "outside the span"),
        ("coords((1, 1), {(1, 1), (2, 2)})", "dependent"),
        ("transition(from={(1, 0, 0), (0, 1, 0)})", "same space"),
        ("isindependent((1, 2), 1 + x)", "one space"),
        ("isindependent(1 + s, 1 - s)", "variable=s"),
        ("isindependent([1, x, x^2])", "{1, x}"),
        ("isindependent(sqrt(x), x)", "no coordinates"),
    ],
)
def test_errors_name_the_cause(source, words):
    assert words in str(failure(source))


def test_the_relation_and_the_translation_are_shown():
    assert answer("isindependent(1 + x, 1 - x, 3 + x)").notes == ["They are dependent: p₃ = 2·p₁ + p₂."]
    assert "p₂ = 1 − x ↔ (1, −1)" in shown("basis(1 + x, 1 - x)", "pretty", steps=True)


@given(matrices(height=3))
def test_bases_of_vectors_and_of_polynomials_agree_with_sympy(a):
    theirs = symbolic(a)
    kept = theirs.rref(simplify=True)[1]
    assert members(f"basis({a})") == [theirs[:, j] for j in kept]
    assert value(f"isindependent({a})") == (len(kept) == theirs.cols)
    found = members(f"basis([1, x, x^2]*{a}, variable=x)")
    assert len(found) == len(kept) and all(same(p, polynomials(theirs)[j]) for p, j in zip(found, kept))
    whole = sympy.Matrix.hstack(*members(f"extend({a})"))
    assert whole.is_square and sympy.expand(whole.det()) != 0 and whole[:, : len(kept)] == theirs[:, list(kept)]


@given(matrices(RATIONALS, height=4), matrices(RATIONALS, height=4))
def test_an_intersection_lies_in_both_and_has_grassmanns_dimension(a, b):
    u, w, common = symbolic(a), symbolic(b), members(f"intersect({a}, {b})")
    assert len(common) == u.rank() + w.rank() - u.row_join(w).rank() == sympy.Matrix.hstack(*common).rank()
    assert all(side.row_join(vector).rank() == side.rank() for vector in common for side in (u, w))


@given(matrices(INTEGERS, 3, 3), matrices(INTEGERS, 3, 3))
def test_a_transition_matrix_changes_coordinates(b, d):
    old, new = symbolic(b), symbolic(d)
    if old.det() and new.det():
        assert symbolic(f"transition(from={b}, to={d})") == new.inv() * old
        assert new * symbolic(f"coords({b}[:,1], {d})") == old[:, 0]
    else:
        assert "dependent" in failure(f"transition(from={b}, to={d})").message


@pytest.mark.parametrize(
    ("question", "right", "wrong"),
    [
        ("basis(1 + x, x^2 - 1)", "x^2 + x, 3 + 3x", "x^2 + x, x"),
        ("basis(1 + x, x^2 - 1)", "a*(x^2 + x) + b*(1 + x)", "x^2 + x"),
        ("basis([1 0; 0 1], [0 1; 1 0])", "[a b; b a]", "[1 1; 1 1], [1 0; 0 0]"),
        ("intersect((1, 0), (0, 1))", "none", "(1, 0)"),
        ("extend((1, 1, 0))", "(1, 1, 0), (0, 1, 0), (0, 0, 1)", "identity(3)"),
        ("extend(1 + x, x^2)", "x", "1 + x + x^2"),
        ("transition(to=[2 1; 1 1])", "[1 -1; -1 2]", "[2 1; 1 1]"),
    ],
)
def test_marking(question, right, wrong):
    assert value(f"check({question}, {right})")["correct"]
    assert not value(f"check({question}, {wrong})")["correct"]


@pytest.mark.parametrize(
    ("members", "expected"),
    [
        ("(-1)^x, cos(pi*x)", False),
        ("i^x, (-i)^x, x, sin(pi*x/2)", False),
        ("(-1)^x, x*cos(pi*x)", True),
        ("cos(pi*x), sin(pi*x)", True),
    ],
)
def test_beside_a_power_of_minus_one_the_variable_is_whole(members, expected):
    assert value(f"independent({{{members}}})") is expected
