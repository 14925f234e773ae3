"""Marking antiderivatives."""

from collections.abc import Sequence

from lastui.exact.matrix import Matrix
from lastui.exact.scalars import derivative
from lastui.marking.attempt import Attempt
from lastui.marking.equality import by_value
from lastui.marking.faults import as_matrix, require, turned_to


def slopes(vector: Matrix, letters: Sequence[str]) -> list[Matrix]:
    return [Matrix.column_of(derivative(entry, letter) for entry in vector.entries) for letter in letters]


def integral(attempt: Attempt) -> None:
    """Antiderivatives may differ by a constant."""
    if len(attempt.operands) > 2:
        by_value(attempt)
        return
    expected, letter = as_matrix(attempt.expected), attempt.operands[1]
    (slope,) = slopes(turned_to(expected.shape, attempt.answer.gathered()) - expected, [letter])
    require(slope.is_zero, "the derivative of this is not the integrand")
