"""Marking eigenvalues, singular values, and the polynomials whose roots they are."""

from __future__ import annotations

from lastui.algorithms.working import Working
from lastui.classroom.marking import eigenvectors
from lastui.classroom.marking.attempt import Attempt, Submission
from lastui.classroom.marking.equality import numbers_in, require_same_numbers
from lastui.classroom.marking.faults import WrittenEquation, as_number, require
from lastui.exact import dense
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.residues import modulus_of
from lastui.exact.scalars import parameters_of, substituted
from lastui.exact.values import Listing
from lastui.subjects.eigen import eigen


def eigenvalues(attempt: Attempt) -> str | None:
    if attempt.answer.word("none", "empty"):  # which can be right modulo a prime
        require(not attempt.items, "the matrix does have eigenvalues")
        return None
    has_matrix = attempt.operation == "eigenvalues" and attempt.matrices
    if has_matrix and (records := attempt.answer.take(lambda part: eigenvectors.are_eigenspaces(part.value))):
        spaces = Listing(space.as_record() for space in eigen.eigenspaces(attempt.matrix, Working()))
        return eigenvectors.eigenpairs(attempt._replace(expected=spaces, answer=Submission(records)))
    require_same_numbers(attempt.items, numbers_in(attempt.answer.items(), "eigenvalue"), "eigenvalue")
    return None


def singular_values(attempt: Attempt) -> str | None:
    """Books list the non-zero ones, one for each column, or as many as the shorter side."""
    expected, given = list(attempt.items), numbers_in(attempt.answer.items(), "singular value")
    positive = [value for value in expected if value]
    counts = [len(positive), *(matrix.width for matrix in attempt.matrices)]
    if len(given) != len(expected) and len(given) in counts:
        require_same_numbers(positive + [ZERO] * (len(given) - len(positive)), given, "singular value")
        return f"Books differ in how many zeros they list; lastui lists {len(expected)} singular values."
    require_same_numbers(expected, given, "singular value")
    return None


def polynomial(attempt: Attempt) -> str | None:
    """Courses differ in the letter, and in whether they take det(λI − A) or det(A − λI)."""
    answer, expected = attempt.answer.single(), as_number(attempt.expected)
    if isinstance(answer, WrittenEquation):
        answer = as_number(Listing(answer.zeros))
    if isinstance(answer, Matrix) and answer.is_vector and answer.shape != (1, 1):
        given: Scalar = dense.value_at(answer.entries[::-1], eigen.LAMBDA)
        require(answer[0, 0] and "λ" not in answer.parameters, "list the coefficients from the highest power down")
    else:
        require(isinstance(answer, Scalar | Matrix), "the answer is a polynomial")
        given = as_number(answer)
    if len(letters := parameters_of(given) - (attempt.letters - {"λ"})) == 1:
        given = substituted(given, dict.fromkeys(letters, eigen.LAMBDA))
    is_odd = attempt.operation == "charpoly" and any(matrix.height % 2 for matrix in attempt.matrices)
    if is_odd and -given == expected:
        return "Yours is det(A − λI); lastui writes det(λI − A)."
    if given != expected:
        is_field = (modulus := modulus_of(expected)) is None or modulus.is_prime
        is_multiple = given and is_field and "λ" not in parameters_of(given / expected)
        require(not is_multiple, "this is a multiple of the polynomial, whose leading coefficient is 1")
    require(given == expected, "this is not the polynomial")
    return None
