"""Roots and factors of polynomials."""

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from lastui.algorithms.sympy_bridge import to_sympy
from tests.support import answer, failure, same, shown, symbolic, value


def test_a_case_of_roots_keeps_the_unknown():
    assert value("subs(roots(a*x + b), a=0, b=1)").items == ()
    assert shown("roots(a*x + b)").splitlines()[1] == "a = 0: []"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("roots([1 -3 2])[2]", "2"),
        ("roots(x^2 = 2x - 1)[2]", "1"),
        ("roots(k^2 - a^2, variable=k)[2]", "a"),
    ],
)
def test_examples(source, expected):
    assert answer(source, steps=True).value == value(expected)


@given(st.lists(st.lists(st.integers(-3, 3), min_size=2, max_size=3).filter(lambda c: c[0]), min_size=1, max_size=3))
def test_roots_and_factors(pieces):
    text = "*".join("(" + " + ".join(f"({c})*x^{n}" for n, c in enumerate(piece[::-1])) + ")" for piece in pieces)
    polynomial = sympy.Poly(symbolic(text))
    theirs = sorted(sympy.roots(polynomial, multiple=True), key=lambda root: [x.evalf(30) for x in root.as_real_imag()])
    ours = answer(f"roots({text})", steps=True).value.items
    assert len(ours) == len(theirs) and all(same(to_sympy(a), b) for a, b in zip(ours, theirs))
    factored = answer(f"factor({text})", steps=True).value
    assert value(shown(f"factor({text})")) == value(text)
    assert sorted(n for _, n in factored.factors) == sorted(n for _, n in polynomial.factor_list()[1])


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("x^2 - 1", "(x − 1)(x + 1)"),
        ("x^2 - y^2", "(x − y)(x + y)"),
        ("2 - 2x^4", "−2(x − 1)(x + 1)(x² + 1)"),
        ("x^2 - 2sqrt(2)*x + 2", "(x − √2)²"),
    ],
)
def test_factors_are_shown(source, printed):
    assert shown(f"factor({source})", "pretty") == printed


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("roots(0)", "every number"),
        ("roots(a*b - 1)", "which of"),
    ],
)
def test_refusals(source, words):
    assert words in failure(source).message
