"""Marking spectral and LDL factors, and signatures."""

from lastui.algorithms.equality import is_zero
from lastui.exact.matrix import Matrix
from lastui.marking.attempt import Attempt, Part, Submission
from lastui.marking.equality import by_value, require_same_numbers
from lastui.marking.factors import (
    count_factors,
    factors_in,
    is_diagonal,
    is_lower,
    one_factor,
    require_orthonormal,
    require_product,
)
from lastui.marking.faults import as_matrix, require, same, turned_to, zeros_in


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
    require(is_zero(*(entry - 1 for entry in lower.diagonal)), "L should have ones on its diagonal")
    require(is_diagonal(d), "D is not diagonal")
    require(all(same(upper, adjoint) for upper in last), "the third factor is not the conjugate transpose of L")
    require_product(matrix, "A = LDLᴴ", as_matrix(lower, matrix.shape, "L"), d, adjoint)


def definiteness(attempt: Attempt) -> None:
    """The zero form is semidefinite both ways."""
    entries = [entry for each in attempt.operands for entry in (zeros_in([each]) or as_matrix(each).entries)]
    if any(entries) or not attempt.answer.word("negative semidefinite"):
        by_value(attempt)


def signature(attempt: Attempt) -> None:
    """Three numbers, by name, in order, or as a tuple."""
    if tuples := attempt.answer.take(lambda part: not part.name and isinstance(part.value, Matrix), 1):
        counts = turned_to((3, 1), tuples[0].value, "(positive, negative, zero)").entries
        attempt = attempt._replace(answer=Submission(Part("", count) for count in counts))
    by_value(attempt)
