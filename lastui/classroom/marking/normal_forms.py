"""Marking spectral and LDL factors, elementary matrices, and normal forms with the matrices that reach them."""

from __future__ import annotations

from itertools import zip_longest

from lastui.algorithms import determinants
from lastui.algorithms.structure import is_lower
from lastui.classroom.marking.attempt import Attempt
from lastui.classroom.marking.bases import rank
from lastui.classroom.marking.equality import require_equal_matrix, require_same_numbers
from lastui.classroom.marking.factors import (
    count_factors,
    factors_in,
    is_diagonal,
    one_factor,
    require_orthonormal,
    require_product,
)
from lastui.classroom.marking.faults import as_matrix, passes, require
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO
from lastui.exact.scalars import is_integer


def _symmetric(attempt: Attempt, change: str) -> Matrix:
    """The matrix of the question, which may have been given as a form."""
    left, middle = attempt.factors[change], attempt.factors["D"]
    is_given = [matrix.shape for matrix in attempt.matrices] == [left.shape] != [(1, 1)]
    return attempt.matrix if is_given else left @ middle @ left.conjugate_transpose()


def spectral(attempt: Attempt) -> None:
    matrix = _symmetric(attempt, "Q")
    q, d = (as_matrix(m, matrix.shape, name) for m, name in zip(factors_in(attempt, "Q P U S", "D Λ"), "QD"))
    require(is_diagonal(d), "D is not diagonal")
    require_orthonormal(q, "Q")
    require_product(matrix @ q, "AQ = QD", q, d)


def spectral_change(attempt: Attempt) -> None:
    matrix = _symmetric(attempt, "Q")
    require_orthonormal(q := as_matrix(one_factor(attempt), matrix.shape, "Q"), "Q")
    require(is_diagonal(q.conjugate_transpose() @ matrix @ q), "the columns of Q are not eigenvectors")


def spectral_diagonal(attempt: Attempt) -> None:
    expected = attempt.factors["D"]
    require(is_diagonal(d := as_matrix(one_factor(attempt), expected.shape, "D")), "D is not diagonal")
    require_same_numbers(expected.diagonal, d.diagonal, "eigenvalue")


def ldl(attempt: Attempt) -> None:
    matrix = _symmetric(attempt, "L")
    lower, d, *last = factors_in(attempt, *["L", "D", "U Lt LT"][: max(count_factors(attempt), 2)])
    adjoint = lower.conjugate_transpose()
    require(is_lower(lower), "L is not lower triangular")
    require(all(entry == 1 for entry in lower.diagonal), "L should have ones on its diagonal")
    require(is_diagonal(d), "D is not diagonal")
    require(all(upper == adjoint for upper in last), "the third factor is not the conjugate transpose of L")
    require_product(matrix, "A = LDLᴴ", as_matrix(lower, matrix.shape, "L"), d, adjoint)


def _is_elementary(matrix: Matrix) -> bool:
    units = Matrix.identity(matrix.height)
    changed = [number for number, row in enumerate(matrix.rows) if row != units.rows[number]]
    if len(changed) == 2:
        return [matrix.rows[number] for number in changed] == [units.rows[number] for number in changed[::-1]]
    return sum(map(bool, (matrix - units).entries)) <= 1 and all(matrix.diagonal)


def elementary(attempt: Attempt) -> None:
    matrix = attempt.matrix
    count_factors(attempt)
    given = [
        attempt.without_own_letters(as_matrix(item, matrix.shape, "each factor")) for item in attempt.answer.items()
    ]
    require(given, "give the factors one after another")
    for number, factor in enumerate(given, 1):
        require(_is_elementary(factor), f"factor {number} is not an elementary matrix")
    if not passes(lambda: require_product(matrix, "", *given)):
        require(not passes(lambda: require_product(matrix, "", *given[::-1])), "your factors stand in reverse order")
        is_inverse = passes(lambda: require_product(Matrix.identity(matrix.height), "", *given, matrix))
        require(not is_inverse, "your factors multiply to the inverse of the matrix")
    require_product(matrix, "the product", *given)


def _invertible(value: Matrix, size: int, name: str) -> Matrix:
    require(rank(as_matrix(value, (size, size), name).rows) == size, f"{name} is not invertible")
    return value


def rank_form(attempt: Attempt) -> None:
    matrix, count = attempt.matrix, rank(attempt.matrix.rows)
    left, right = map(_invertible, factors_in(attempt, "U P", "V Q"), matrix.shape, "UV")
    form = Matrix([ONE if i == j < count else ZERO for j in range(matrix.width)] for i in range(matrix.height))
    require_product(form, "UAV = [I 0; 0 0]", left, matrix, right)


def rank_form_left(attempt: Attempt) -> None:
    _require_zeros_last(attempt.matrix, one_factor(attempt), "U", "rows of UA")


def rank_form_right(attempt: Attempt) -> None:
    _require_zeros_last(attempt.matrix.transpose(), one_factor(attempt).transpose(), "V", "columns of AV")


def _require_zeros_last(matrix: Matrix, change: Matrix, name: str, lines: str) -> None:
    """Then some factor on the other side does the rest."""
    product = _invertible(change, matrix.height, name) @ matrix
    require(not any(map(any, product.rows[rank(matrix.rows) :])), f"too few of the last {lines} are zero")


def _unimodular(value: Matrix, size: int, name: str) -> Matrix:
    require(
        all(map(is_integer, as_matrix(value, (size, size), name).entries)), f"{name} has entries that are not whole"
    )
    require(determinants.fastest(value) in (1, -1), f"the determinant of {name} is not ±1")
    return value


def _is_form_alone(attempt: Attempt, name: str) -> bool:
    """The normal form is the answer to most such questions, and there is only one."""
    attempt.answer.unpack()
    if len(attempt.answer) > 1:
        return False
    require(not attempt.answer.has("U", "V"), f"give {name} too")
    require_equal_matrix(attempt.factors[name], attempt.answer.single(), name)
    return True


def hermite(attempt: Attempt) -> None:
    if not _is_form_alone(attempt, "H"):
        form, left = factors_in(attempt, "H", "U")
        require_equal_matrix(attempt.factors["H"], form, "H")
        _require_hermite_change(attempt, left)


def hermite_change(attempt: Attempt) -> None:
    _require_hermite_change(attempt, one_factor(attempt))


def _require_hermite_change(attempt: Attempt, left: Matrix) -> None:
    require_product(attempt.factors["H"], "UA = H", _unimodular(left, attempt.matrix.height, "U"), attempt.matrix)


def smith(attempt: Attempt) -> None:
    if not _is_form_alone(attempt, "S"):
        form, *changes = factors_in(attempt, "S D", "U P", "V Q")
        require_equal_matrix(attempt.factors["S"], form, "S")
        left, right = map(_unimodular, changes, attempt.matrix.shape, "UV")
        require_product(form, "UAV = S", left, attempt.matrix, right)


def smith_left(attempt: Attempt) -> None:
    _require_multiples(attempt, attempt.matrix, one_factor(attempt), "U", "row {} of UA")


def smith_right(attempt: Attempt) -> None:
    _require_multiples(attempt, attempt.matrix.transpose(), one_factor(attempt).transpose(), "V", "column {} of AV")


def _require_multiples(attempt: Attempt, matrix: Matrix, change: Matrix, name: str, line: str) -> None:
    """If each row is a multiple of its entry of S, some factor on the other side does the rest."""
    rows = (_unimodular(change, matrix.height, name) @ matrix).rows
    for number, (row, divisor) in enumerate(zip_longest(rows, attempt.factors["S"].diagonal), 1):
        fits = all(is_integer(entry / divisor) if divisor else not entry for entry in row)
        require(fits, f"no other factor leads on from {line.format(number)} to the Smith form")
