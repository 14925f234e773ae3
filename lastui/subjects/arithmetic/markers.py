"""Marking products."""

from lastui.marking.attempt import Attempt
from lastui.marking.equality import require_equal_matrix
from lastui.marking.faults import as_matrix, require


def product(attempt: Attempt) -> None:
    (left, right), given = attempt.matrices, attempt.answer.single()
    if given != attempt.expected:
        is_reversed = right.width == left.height and given == right @ left
        require(not is_reversed, "this is the product in the other order")
    require_equal_matrix(as_matrix(attempt.expected), given, "the product")
