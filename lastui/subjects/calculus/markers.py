"""Marking antiderivatives."""

from lastui.algorithms.equality import is_zero
from lastui.exact.scalars import derivative, parameter
from lastui.marking.attempt import Attempt
from lastui.marking.equality import by_value
from lastui.marking.faults import WrittenFunction, as_matrix, require, turned_to


def integral(attempt: Attempt) -> None:
    """Antiderivatives may differ by a constant."""
    if len(attempt.operands) > 2:
        by_value(attempt)
        return
    expected, letter = as_matrix(attempt.expected), attempt.operands[1]
    given = attempt.answer.gathered()
    if isinstance(given, WrittenFunction):
        require(not given.order and given.point in (None, parameter(letter)), f"give the function itself, at {letter}")
        given = given.value
    gaps = (turned_to(expected.shape, given) - expected).entries
    require(is_zero(*(derivative(gap, letter) for gap in gaps)), "the derivative of this is not the integrand")
