"""Equal with a proof, different with a witness, or undecided; and letters that keep their meaning."""

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

import lastui
from lastui.algorithms import equality
from lastui.algorithms.sympy_bridge import to_sympy
from lastui.algorithms.working import Working
from lastui.engine import codec
from lastui.errors import UndecidedError
from tests.support import answer, failure, value

PARTS = st.sampled_from(["k", "k + 1", "k^2 + 1", "a*k", "a - k", "2"])
FORMS = st.sampled_from(
    ["abs({0})*abs({1})", "abs(({0})*({1}))", "({0})*abs({1})", "abs({0}) + abs({1})", "abs({0} + {1})"]
)


@given(PARTS, PARTS, FORMS, FORMS)
def test_against_sympy(first, second, one_form, other_form):
    left, right = (value(form.format(first, second)) for form in (one_form, other_form))
    gap, (a, k) = to_sympy(left) - to_sympy(right), sympy.symbols("a k")
    try:
        witness = equality.difference(left, right, equality.Proving())
    except UndecidedError:
        witness = None
    grid = [gap.subs({a: x, k: y}).simplify() for x in (-5, 0, 4) for y in (-7, sympy.Rational(-1, 2), 3)]
    assert (witness is not None) == any(grid)


def test_a_witness_is_one():
    witness = equality.difference(value("abs(k)"), value("k"), Working())
    assert witness.point["k"] < 0


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("acos(1/3) + 0 == acos(1/3)", True),
        ("acos(1/3) == pi - acos(-1/3)", True),
        ("acos(1/3) + acos(-1/3) == pi", True),
        ("acos(cos(1)) == 1", True),
        ("acos(cos(4)) == 4", False),
        ("acos(1/3) == -acos(1/3)", False),
        ("acos(k) == k", False),
        ("norm((1, sinh(t))) == cosh(t)", True),
        ("norm((1, sinh(t))) == -cosh(t)", False),
        ("plane(z = 0) == span((1, 0, 0), (0, 1, 0))", True),
        ("plane(z = 1) == span((1, 0, 0), (0, 1, 0))", False),
        ("nullspace([1 1]) == line(x + y = 0)", True),
        ("intersect(x + y + z = 1, x = y) == line(x + y + z = 1, x = y)", True),
        ("solve(x + y = 3) == solve(2x + 2y = 6)", True),
        ("solve(x + y = 3) == solve(x + y = 4)", False),
        ("solve(x + y = 3, x - y = 1) == (2, 1)", True),
        ("solve(x + y = 3) == (2, 1)", False),
        ("solve(x + y = 3) == (3 - t, t)", True),
        ("solve(x = 1, x = 2) == {}", True),
        ("kernel([1 0; 0 1]) == {0}", True),
        ("conic(x^2 + y^2 = 1) == conic(2x^2 + 2y^2 = 2)", True),
        ("conic(x^2 + y^2 = 1) == conic(x^2 + y^2 = 2)", False),
    ],
)
def test_examples(source, expected):
    assert value(source) is expected


@pytest.mark.parametrize(
    "source",
    [
        "cos(sqrt(k)*t) == cosh(sqrt(-k)*t)",
        "conic(x^2 + y^2 = 0) == conic(x^2 + 2y^2 = 0)",
        "check(dsolve(y' = y), c^3*e^t)",
        "check(line((0, 0), (1, 1)), (t^3, t^3))",
    ],
)
def test_undecided_is_an_error(source):
    assert isinstance(failure(source), UndecidedError)


@pytest.mark.parametrize(
    "source",
    [
        "f(x) = abs(x); f(i)",
        "f(x) = abs(x); g(y) = f(y) + 1; g(i)",
        "f(x) = abs(x); subs(f, x=i)",
        "T(x, y) = (conj(x), y); U(a, b) = (b, a); S = T*U; S(1, i)",
        "T(x, y) = (conj(x), y); S = inv(T); S(i, 1)",
        "T(x, y) = (conj(x), y); solve(T, (i, 1))",
        "A = [1 1; 1 1]^n; B = 2A; subs(B, n=-1)",
        "A = [1 1; 1 1]^n; B = subs(A, n=m - 3); subs(B, m=1)",
        "subs(rsolve([1 1; 1 1], (1, 0)), n=-1)",
        "A = [k 1; 1 k]^n; subs(A, k=1, n=-1)",
        "s = rsolve(a(n+1) = k*a(n), a(0) = 1); subs(s, k=0, n=-1)",
        "A = [0 1; 1 0]^(2n); subs(A, n=1/2)",
        "u = (-1)^(2n); subs(u, n=1/2)",
        "T(x, y) = (i*conj(x), y); T^2",
        "f(x) = conj(x); f([i 0; 0 1])",
        "f(x) = conj(x); dsolve(y' = f(y), y(0) = i)",
        "D(a + b*t) = b; dsolve(D(y) + y' = 2)",
        "u = abs(z)^2; integrate(u, z, 0, i)",
        "u = sqrt(e^(2t)); subs(u, t=i*pi)",
        "L = plane(x + k*y + z = 1); subs(L, k=i)",
        'B = dot((z, 1), (z, 1)); save(B, "b.txt"); C = load("b.txt"); subs(C, z=i)',
        "(1, 0) + span((1, -1))",
        "X = rsolve(x(n+1) = y(n), y(n+1) = y(n)); subs(X, n=0)",
    ],
)
def test_a_value_that_the_formula_was_not_made_for(source):
    assert failure(source).kind == "domain"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("T(x, y) = (conj(x), y); T(1, i)", "(1, i)"),
        ("f(x) = abs(x); g(x) = x^2; f(1) + g(i)", "0"),
        ("A = [1 1; 1 1]^n; subs(A, n=0)", "identity(2)"),
        ("A = [k 1; 1 k]^n; subs(A, k=2, n=-1)", "inv([2 1; 1 2])"),
        ("u = (-1)^(2n); subs(u, n=-3)", "1"),
        ("f(x) = x^2; subs(f, x=3)", "9"),
        ("subs(conic(x^2 + 4y^2 = 4).standard, u=v, v=u)", "u^2 + v^2/4 - 1"),
        ("subs(subs(k, k=k + 1) + trace([k]), k=k + 1)", "2k + 3"),
        ("T([a b; c d]) = a + d; matrixof(T, to={1, x})", "[1 0 0 1; 0 0 0 0]"),
    ],
)
def test_values_that_go_in(source, expected):
    assert value(source) == value(expected)


def test_subs_says_if_a_letter_does_not_occur():
    assert "no x in this" in " ".join(answer("p = charpoly([1 2; 3 4]); subs(p, x=1)").notes)
    assert not answer("subs(det([1 2; 3 4]) + charpoly([1 2; 3 4]), λ=1)").notes


def test_a_proviso_lasts_in_the_store_and_in_python():
    stored = codec.decode_stored(codec.encode(answer("[1 1; 1 1]^n").stored))
    assert value("subs(A, n=2)", A=stored) == value("[2 2; 2 2]")
    for power in (stored, lastui.evaluate("[1 1; 1 1]^n")):
        with pytest.raises(lastui.LastuiError, match="n ≥ 1"):
            (value if power is stored else lastui.evaluate)("subs(A, n=-1)", A=power)
