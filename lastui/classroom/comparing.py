"""Why an answer differs from the one right answer, in words that do not give that answer away."""

from __future__ import annotations

from lastui.exact.decimals import rounded
from lastui.exact.matrix import Matrix
from lastui.exact.quotient import Scalar
from lastui.exact.scalars import parameters_of
from lastui.exact.values import Listing, Value, described, one_matrix


class WrongAnswerError(Exception):
    """Ends the marking, with the reason for the student."""


def require(holds: object, reason: str) -> None:
    if not holds:
        raise WrongAnswerError(reason)


def as_matrix(answer: Value, shape: tuple[int, int] | None = None, name: str = "the answer") -> Matrix:
    """A vector may be given as a row or as a column, and vectors in a list stand for their columns."""
    answer = one_matrix(answer) or answer
    if not isinstance(answer, Matrix):
        raise WrongAnswerError(f"{name} should be a matrix, and yours is {described(answer)}")
    if shape and answer.is_vector and answer.shape == shape[::-1]:
        return answer.transpose()
    if shape and answer.shape != shape:
        raise WrongAnswerError(f"{name} should be {shape[0]}×{shape[1]}, and yours is {answer.dimensions}")
    return answer


def first_difference(first: Matrix, second: Matrix) -> str:
    row, column = differing_places(first, second)[0]
    return f"({row + 1},{column + 1})"


def differing_places(first: Matrix, second: Matrix) -> list[tuple[int, int]]:
    return [(i, j) for i in range(first.height) for j in range(first.width) if first[i, j] != second[i, j]]


def require_equal(expected: Value, answer: Value, noun: str = "the answer") -> None:
    if isinstance(expected, Matrix):
        _require_equal_matrix(expected, answer, noun)
    elif isinstance(expected, Scalar):
        given = as_matrix(answer, (1, 1))[0, 0] if isinstance(answer, Matrix) and answer.shape == (1, 1) else answer
        if not isinstance(given, Scalar):
            raise WrongAnswerError(f"the answer is a number, and yours is {described(given)}")
        require(given == expected, f"your number {_fault(expected, given)}")
    elif isinstance(expected, Listing) and isinstance(answer, Matrix):
        require_equal(as_matrix(expected), answer)
    elif isinstance(expected, bool) and answer in ("yes", "no"):
        require_equal(expected, answer == "yes")
    else:
        require(type(expected) is type(answer) and expected == answer, "that is not the answer")


def _require_equal_matrix(expected: Matrix, answer: Value, noun: str) -> None:
    if isinstance(answer, Matrix) and not answer.is_vector and answer != expected:
        require(answer != expected.transpose(), f"this is the transpose of {noun}")
    given = as_matrix(answer, expected.shape)
    if not (places := differing_places(expected, given)):
        return
    if len(places) > 1 and (ratio := next((b / a for a, b in zip(expected.entries, given.entries) if a), None)):
        require(given != -expected, "every entry has the wrong sign")
        require(given != expected.scaled(ratio), f"this is a multiple of {noun}: look at the factor in front")
    more = f"; {len(places)} entries in all are not right" if len(places) > 1 else ""
    fault = _fault(expected[places[0]], given[places[0]])
    raise WrongAnswerError(f"entry {first_difference(expected, given)} {fault}{more}")


def _fault(expected: Scalar, given: Scalar) -> str:
    if given == -expected:
        return "has the wrong sign"
    return "is rounded, not exact" if is_rounding(given, expected) else "is wrong"


def is_rounding(given: Scalar, exact: Scalar) -> bool:
    return not parameters_of(exact) and any(rounded(exact, digits) == given for digits in range(2, 18))
