"""Symmetric matrices and quadratic forms."""

from itertools import pairwise

import pytest
import sympy
from hypothesis import assume, given
from hypothesis import strategies as st

from lastui.algorithms.sympy_bridge import to_sympy
from tests.support import COMPLEX, INTEGERS, RADICALS, answer, failure, matrices, same, symbolic, value

SMALL = st.integers(-3, 3)


def hermitian(entries, most=4):
    return matrices(entries, square=True, most=most).map(lambda text: f"({text} + {text}^H)")


def numeric(result):
    return to_sympy(result).evalf(40)


def is_near(first, second):
    return max(map(abs, (first - second).evalf(40))) < 1e-25


@given(hermitian(INTEGERS, most=3) | hermitian(COMPLEX, most=2))
def test_spectral_factors_are_unitary_and_in_order(text):
    factors = answer(f"spectral({text})", steps=True).value
    q, d = numeric(factors["Q"]), numeric(factors["D"])
    assert is_near(q.H * q, sympy.eye(q.rows)) and is_near(q * d * q.H, symbolic(text))
    assert list(factors["D"].diagonal) == list(value(f"eigenvalues({text})").items)


@pytest.mark.parametrize(
    "text", ["[0 -1; 1 0]", "[1 1 0; 0 1 1; 1 0 1]", "[1 i; i 1]", "ones(4, 4)", "[2 i 0; -i 2 0; 0 0 1]"]
)
def test_spectral_takes_any_normal_matrix(text):
    assert value(f"A = {text}; F = spectral(A); F.Q*F.D*F.Q^H == A") is True
    assert value(f"isunitary(spectral({text}).Q)") is True


def test_spectral_finds_the_values_that_make_a_matrix_normal():
    cases = value("spectral([1 k; 2 1])").cases
    assert {str(to_sympy(case.conditions[0][0])) for case in cases[:2]} == {"k - 2", "k + 2"}
    assert len(cases) == 3 and "symmetric" in cases[-1].outcome.message


@given(hermitian(COMPLEX) | hermitian(st.sampled_from(["0", "0", "1", "i"])) | hermitian(RADICALS, most=3))
def test_signature_counts_the_signs_of_the_eigenvalues(text):
    coefficients = [sympy.re(c.evalf(40)) for c in symbolic(text).expand().charpoly().all_coeffs()]
    signs = [bool(c > 0) for c in coefficients if abs(c) > 1e-30]
    positive = sum(a != b for a, b in pairwise(signs))
    zero = len(coefficients) - 1 - max(n for n, c in enumerate(coefficients) if abs(c) > 1e-30)
    for steps in (False, True):
        found = answer(f"signature({text})", steps).value
        assert list(found.fields.values()) == [positive, len(coefficients) - 1 - positive - zero, zero]


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("[2 1; 1 2]", "positive definite"),
        ("-x^2 - 2y^2 + x*y", "negative definite"),
        ("(x - y)^2", "positive semidefinite"),
        ("[0 0; 0 -1]", "negative semidefinite"),
        ("[0 i; -i 0]", "indefinite"),
        ("x^2 + y^2 + z^2 - t^2", "indefinite"),
        ("x^2 + 0y^2", "positive semidefinite"),
        ("x1^2 + x3^2", "positive semidefinite"),
        ("[1 k; k k^2+1]", "positive definite"),
    ],
)
def test_definiteness(text, kind):
    assert value(f"definiteness({text})") == kind


def test_a_value_of_a_parameter_removes_no_variable():
    assert value("q = x^2 + k*y^2; subs(definiteness(q), k=0)") == "positive semidefinite"
    assert all(case.outcome["D"].shape == (2, 2) for case in value("spectral(x^2 + k*x*y)").cases if case.conditions)


def test_signs_of_parameters_are_refused_with_the_condition():
    assert "4 − k² > 0" in failure("definiteness([1 k; k 4])").hint


@given(hermitian(COMPLEX))
def test_ldl_exists_where_the_leading_minors_allow(text):
    matrix = symbolic(text)
    assume(all(matrix[:n, :n].det().expand() != 0 for n in range(1, matrix.rows)))
    factors = answer(f"ldl({text})", steps=True).value
    lower, d = to_sympy(factors["L"]), to_sympy(factors["D"])
    assert lower.is_lower and set(lower.diagonal()) == {1} and d.is_diagonal() and same(lower * d * lower.H, matrix)


@given(st.lists(SMALL, min_size=6, max_size=6))
def test_quadform_is_half_the_hessian(numbers):
    assume(any(numbers))
    text = " + ".join(f"({n})*{term}" for n, term in zip(numbers, ["x^2", "y^2", "z^2", "x*y", "x*z", "y*z"]))
    form = symbolic(text)
    letters = [{str(s): s for s in form.free_symbols}.get(name, sympy.Symbol(name)) for name in "xyz"]
    assert symbolic(f"quadform({text}, variables=(x, y, z))") == sympy.hessian(form, letters) / 2
    assert value(f"quadform(quadform({text}, variables=(x, y, z))) == {text}") is True


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("spectral([1 2; 0 3])", "not symmetric"),
        ("signature([1 2; 3 4])", "(1,2) and (2,1)"),
        ("definiteness(x^2 = 1)", "no equation"),
        ("quadform(x^2 + x)", "degree two"),
        ("ldl([0 1; 1 0])", "pivot 1"),
    ],
)
def test_refusals(source, words):
    assert words in failure(source).message
