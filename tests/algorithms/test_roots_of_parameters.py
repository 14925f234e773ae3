"""Roots of parameters are neither known to be real nor independent, and a result remembers what it took to be real."""

import itertools

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from lastui.errors import as_reportable
from lastui.exact.positivity import is_never_negative
from lastui.subjects.eigen import eigen
from tests.support import failure, shown, value


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("X = eigenvalues([0 abs(k); 1 0]); subs(X, k=9)", "-3\n3"),
        ("X = isdiagonalizable([1 abs(k); -1 -1]); subs(X, k=-1)", "false"),
        ("X = jordan([0 abs(k); 1 0]).J; subs(X, k=-9)", "[-3, 0; 0, 3]"),
        ("X = rank([abs(k)-k 0; 0 abs(k)+k]); subs(X, k=1)", "1"),
        ("X = det([abs(k)-k 1; 0 abs(k)+k+1], method=gauss); subs(X, k=-1)", "2"),
        ("im(sqrt(-k^2-1))", "sqrt(k^2+1)"),
        ("re(sqrt(k^2-sqrt(2)*k+1))", "sqrt(k^2-sqrt(2)*k+1)"),
        ("norm(unit((a-b, a*b-1, 1)))", "1"),
        ("norm((k, k)) == sqrt(2)*abs(k)", "true"),
        ("norm((k, k^2)) == abs(k)*sqrt(k^2+1)", "true"),
        ("abs(a*b) == abs(a)*abs(b)", "true"),
        ("abs(k-100) == 100-k", "false"),
        ("sqrt(a*b) == sqrt(a)*sqrt(b)", "false"),
        ("X = dot((a, 1), (b, 1)); subs(X, a=2, b=i)", "1+2*i"),
        ("X = angle((1, 0), (1, k)); subs(X, k=1)", "pi/4"),
        ("rank([sqrt(k)+1])", "1"),
    ],
)
def test_right_answers(source, expected):
    assert shown(source) == expected


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("im(eigenvalues([0 1; -k -1])[2])", "sign"),
        ("pinv([1 sqrt(k)])", "sign"),
        ("conj(sqrt(i*k-1))", "sign"),
        ("re(sqrt(k^2-sqrt(5)*k+1))", "sign"),
        ("sqrt(-k^2-1) == i*sqrt(k^2+1)", "signs"),
        ("X = dot((z, 1), (z, 1)); subs(X, z=i)", "real z"),
        ("X = im(z); Y = X + 1; subs(Y, z=i*w)", "real z"),
        ("X = abs(z); Y = subs(X, z=w+1); subs(Y, w=i)", "real w"),
        ("X = ishermitian([z]); subs(X, z=i)", "real z"),
        ("subs(charpoly([λ 1; 1 0]), λ=2)", "own unknown"),
    ],
)
def test_refusals(source, words):
    error = failure(source)
    assert error.kind == "domain" and words in error.message


@given(st.lists(st.integers(-4, 4), min_size=3, max_size=5).filter(any))
def test_signs_in_one_letter_agree_with_sympy(coefficients):
    polynomial = sympy.Poly(coefficients, sympy.Symbol("k"))
    changes_sign = any(count % 2 for _, count in polynomial.real_roots(multiple=False))
    ours = value("+".join(f"({c})*k^{n}" for n, c in enumerate(reversed(coefficients))))
    assert is_never_negative(ours) == (not changes_sign and polynomial.LC() > 0)


def test_signs_in_two_letters():
    motzkin = "a^4*b^2 + a^2*b^4 - 3*a^2*b^2 + 1"  # never negative, though no sum of squares
    assert is_never_negative(value(motzkin)) and not is_never_negative(value(f"{motzkin} - 1/1000"))


def test_acos_undoes_cos():
    for order, steps in itertools.product([7, 9, 17, 34, 64, 240], [1, 5]):
        assert value(f"acos(cos({steps}*pi/{order})) == {steps}*pi/{order}")


def test_a_broken_invariant_withholds_the_answer(monkeypatch):
    monkeypatch.setattr(eigen, "zeros_of", lambda factors: [])
    with pytest.raises(AssertionError) as caught:
        value("eigenvalues([0 k; 1 0])")
    assert as_reportable(caught.value).kind == "internal"
