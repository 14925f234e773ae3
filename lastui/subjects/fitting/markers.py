"""Marking least-squares solutions."""

from lastui.marking.attempt import Attempt
from lastui.marking.bases import coordinates
from lastui.marking.faults import as_matrix, require, same, turned_to


def least_squares(attempt: Attempt) -> None:
    expected = as_matrix(attempt.expected)
    given = turned_to(expected.shape, coordinates(attempt, expected.height) or attempt.answer.gathered())
    require(same(attempt.matrix @ given, attempt.matrix @ expected), "this does not satisfy the normal equations")
