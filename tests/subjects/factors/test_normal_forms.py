"""Echelon tests, elementary matrices, and the rank, Hermite and Smith forms."""

from functools import reduce
from random import Random

import pytest
import sympy
from flint import fmpz_mat
from hypothesis import assume, given
from sympy.matrices.normalforms import smith_normal_form

from lastui.algorithms.sympy_bridge import to_sympy
from tests.support import INTEGERS, answer, failure, literal, matrices, same, shown, symbolic, value


def factors(source):
    found = answer(source, steps=True).value
    assert found == value(source)
    return map(to_sympy, found.fields.values())


@given(matrices(INTEGERS))
def test_echelon_tests(text):
    matrix = symbolic(text)
    assert value(f"isechelon({text})") == matrix.is_echelon
    assert value(f"isrref({text})") == (matrix == matrix.rref()[0])
    assert value(f"isechelon(ref({text}))") and value(f"isrref(rref({text}))")


def test_echelon_tests_name_the_place_and_split_into_cases():
    assert "(1,2)" in answer("isrref([1 1; 0 1])").notes[0]
    assert "leading entry" in answer("isechelon([2 1; 0 3])").notes[0]
    assert shown("isrref([1 a; 0 b])") == "b = 0: true\na = 0 and b = 1: true\notherwise: false"


@given(matrices(square=True))
def test_elementary_factors(text):
    matrix = symbolic(text)
    assume(matrix.det().expand() != 0)
    found = [to_sympy(factor) for factor in answer(f"elementary({text})", steps=True).value.items]
    assert same(reduce(lambda a, b: (a * b).expand(), found), matrix)
    for factor in found:
        assert (factor - sympy.eye(matrix.rows)).rank() <= 1 and len(factor.values()) <= matrix.rows + 1


@given(matrices())
def test_rank_form(text):
    matrix, (u, v) = symbolic(text), factors(f"rankform({text})")
    rank = matrix.rank(simplify=True)
    assert u.det().expand() != 0 != v.det().expand()
    assert same(u * matrix * v, sympy.Matrix(*matrix.shape, lambda i, j: int(bool(i == j < rank))))


@given(matrices(INTEGERS, most=5))
def test_hermite_form(text):
    matrix, (h, u) = symbolic(text), factors(f"hermite({text})")
    assert u * matrix == h and abs(u.det()) == 1 and all(entry.is_integer for entry in u)
    assert integers(h) == integers(matrix).hnf()


@given(matrices(INTEGERS, most=5))
def test_smith_form(text):
    matrix, (s, u, v) = symbolic(text), factors(f"smith({text})")
    assert u * matrix * v == s == smith_normal_form(matrix, sympy.ZZ).applyfunc(abs)
    assert abs(u.det()) == abs(v.det()) == 1 and all(entry.is_integer for entry in [*u, *v])


def integers(matrix):
    return fmpz_mat([list(map(int, row)) for row in matrix.tolist()])


@pytest.mark.parametrize("seed", range(24))
def test_large_integer_forms(seed):
    """Square, wide, tall, singular, and with many pivots other than 1."""
    draw = Random(seed).randint
    height, width = [(15, 15), (13, 13), (16, 16), (15, 15), (14, 17), (17, 3)][seed % 6]
    rows = [[draw(-9, 9) * (draw(1, 3) if seed % 6 != 2 else 6) for _ in range(width)] for _ in range(height)]
    if seed % 6 == 3:
        rows[2] = [2 * entry for entry in rows[5]]
    matrix = fmpz_mat(rows)
    h, u = (integers(to_sympy(m)) for m in value(f"hermite({literal(rows)})").fields.values())
    assert h == matrix.hnf() == u * matrix and abs(u.det()) == 1
    s, u, v = (integers(to_sympy(m)) for m in value(f"smith({literal(rows)})").fields.values())
    assert s == matrix.snf() == u * matrix * v and abs(u.det()) == abs(v.det()) == 1
    assert value(f"A = {literal(rows)}; F = rankform(A); trace(F.U*A*F.V*(F.U*A*F.V)^T) == rank(A)") is True


def test_a_large_hermite_form_whose_inverse_is_long():
    assert value("A = identity(14); A[1,2] = 10^30; A[14,14] = 7; F = hermite(A); F.U*A == F.H") is True


def test_refusals():
    assert failure("elementary([1 2; 2 4])").kind == "singular"
    assert "entry (2,1) is 1/2" in failure("smith([1 2; 1/2 3])").message
    assert "subs" in failure("hermite([k 1])").hint
