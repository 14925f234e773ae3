"""Factoring modulo a prime beyond 2³¹, where FLINT's own is out of reach."""

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from tests.support import shown, value

PRIMES = [4294967311, 2**61 - 1, 2**89 - 1]


@pytest.mark.parametrize("p", PRIMES[:2])  # SymPy, on FLINT, fails beyond one word
@given(st.lists(st.integers(-9, 9), min_size=1, max_size=5))
def test_factors_in_one_letter_against_sympy(p, coefficients):
    theirs = sympy.Poly([1, *coefficients], sympy.Symbol("x"), modulus=p)
    text = str(sympy.Poly([1, *coefficients], sympy.Symbol("x")).as_expr())
    roots = sorted(int(-f.all_coeffs()[1]) % p for f, n in theirs.factor_list()[1] if f.degree() == 1 for _ in range(n))
    assert list(value(f"roots({text}) mod {p}").items) == roots


@pytest.mark.parametrize("p", PRIMES)
def test_factors_in_two_letters(p):
    product = "5x*(x - y)^2*(x*y - 2)*(x + 3y + 1)"
    found = value(f"factor({product}) mod {p}")
    assert sorted(count for _, count in found.factors) == [1, 1, 1, 2]
    assert value(f"F == {product} mod {p}", F=found)


def test_eigenvalues():
    assert shown("eigenvalues([1 2; 2 1]) mod 4294967311") == "3\n4294967310"
