"""Marking inverses and adjugates."""

from __future__ import annotations

from typing import TYPE_CHECKING

from lastui.exact.matrix import Matrix
from lastui.marking import equality, faults

if TYPE_CHECKING:
    from lastui.marking.attempt import Attempt


def inverse(attempt: Attempt) -> str | None:
    if not isinstance(attempt.expected, Matrix):
        return equality.by_class(attempt)
    equality.require_equal_matrix(attempt.expected, attempt.answer.single(), "the inverse")
    return None


def adjugate(attempt: Attempt) -> None:
    given = attempt.answer.single()
    if given != attempt.expected:
        is_adjoint = given == attempt.matrix.conjugate_transpose()
        faults.require(not is_adjoint, "this is Aᴴ, which some books call the adjoint; adj is the adjugate")
    equality.require_equal_matrix(faults.as_matrix(attempt.expected), given, "the adjugate")
