"""Marking inverses and adjugates."""

from lastui.exact.matrix import Matrix
from lastui.marking.attempt import Attempt
from lastui.marking.equality import by_class, require_equal_matrix
from lastui.marking.faults import as_matrix, require


def inverse(attempt: Attempt) -> str | None:
    if not isinstance(attempt.expected, Matrix):
        return by_class(attempt)
    require_equal_matrix(attempt.expected, attempt.answer.single(), "the inverse")
    return None


def adjugate(attempt: Attempt) -> None:
    given = attempt.answer.single()
    if given != attempt.expected:
        is_adjoint = given == attempt.matrix.conjugate_transpose()
        require(not is_adjoint, "this is Aᴴ, which some books call the adjoint; adj is the adjugate")
    require_equal_matrix(as_matrix(attempt.expected), given, "the adjugate")
