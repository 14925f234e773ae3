"""Marking steady states."""

from lastui.exact.matrix import Matrix
from lastui.marking.attempt import Attempt
from lastui.marking.equality import by_value
from lastui.marking.faults import as_matrix, count_of, require, turned_to


def steady(attempt: Attempt) -> None:
    """With several closed classes, their steady states in any order."""
    if isinstance(attempt.expected, Matrix):
        by_value(attempt)
        return
    expected = [as_matrix(state) for state in attempt.items]
    given = [turned_to(expected[0].shape, item, "a steady state") for item in attempt.answer.items()]
    for number, state in enumerate(given, 1):
        require(count_of(state, expected), f"vector {number} is not the steady state of one closed class")
    require(
        len(given) == len(expected) and all(count_of(state, given) for state in expected),
        "give one for each closed class",
    )
