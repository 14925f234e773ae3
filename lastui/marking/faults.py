"""How a marker says that an answer is wrong, and the readings of a value that lose nothing of it."""

from collections.abc import Callable, Iterable, Sequence

from lastui.algorithms import equality
from lastui.algorithms.equality import is_zero
from lastui.errors import quoted
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.values import Record, Value, described, one_matrix


class WrittenEquation(Record):
    """An equation in a question or an answer, as the expressions that it sets to 0."""

    zeros: Sequence[Scalar]


class WrittenProduct(Record):
    """An answer with its factors as they were written."""

    value: Scalar
    factors: Sequence[Value]


class WrittenFunction(Record):
    """A part of an answer with its label: `y'(0) = 1` is y, of order 1, at the point 0."""

    letter: str
    order: int
    point: Scalar | None = None
    value: Value


class WrongAnswerError(Exception):
    """Ends the marking, with a reason for the student that does not give the right answer away."""


def require(holds: object, reason: str) -> None:
    if not holds:
        raise WrongAnswerError(reason)


def same(first: Value, second: Value) -> bool:
    """What a marker asks in place of `==`. It raises `UndecidedError` rather than guess."""
    return equality.are_equal(first, second, equality.Proving())


def without_disguises(matrix: Matrix) -> Matrix:
    """With each entry that is 0 or 1 written so, for rules that go by the pattern of those."""
    if not matrix.parameters:
        return matrix
    return matrix.map(lambda entry: ZERO if is_zero(entry) else ONE if is_zero(entry - 1) else entry)


def count_of(value: Value, among: Iterable[Value]) -> int:
    return sum(same(value, each) for each in among)


def passes(rule: Callable[[], object]) -> bool:
    try:
        rule()
    except WrongAnswerError:
        return False
    return True


def told(value: Value) -> str:
    if isinstance(value, WrittenEquation | WrittenFunction):
        return "an equation"
    return quoted(value) if isinstance(value, str) else described(value)


def as_matrix(value: Value, shape: tuple[int, int] | None = None, name: str = "the answer") -> Matrix:
    """Vectors in a list stand for their columns."""
    if (matrix := one_matrix(value)) is None:
        raise WrongAnswerError(f"{name} should be a matrix, and yours is {told(value)}")
    if shape and matrix.shape != shape:
        raise WrongAnswerError(f"{name} should be {shape[0]}×{shape[1]}, and yours is {matrix.dimensions}")
    return matrix


def turned_to(shape: tuple[int, int], value: Value, name: str = "the answer") -> Matrix:
    """As `as_matrix`, where a vector may be written as a row or as a column."""
    matrix = as_matrix(value, name=name)
    return as_matrix(matrix.transpose() if matrix.is_vector and matrix.shape == shape[::-1] else matrix, shape, name)


def as_number(value: Value, name: str = "the answer") -> Scalar:
    matrix = one_matrix(value)
    if matrix is None or matrix.shape != (1, 1):
        raise WrongAnswerError(f"{name} is a number, and yours is {told(value)}")
    return matrix[0, 0]


def as_numbers(value: Value, name: str) -> list[Scalar]:
    """A number, a vector of them, or a diagonal matrix."""
    matrix = one_matrix(value)
    if matrix is None:
        raise WrongAnswerError(f"{name} should be numbers, and yours is {told(value)}")
    if matrix.is_vector:
        return matrix.entries
    require(matrix == Matrix.diagonal_of(matrix.diagonal), f"{name} should stand in one row, or in a diagonal matrix")
    return matrix.diagonal


def differing_places(first: Matrix, second: Matrix) -> list[tuple[int, int]]:
    if first == second:
        return []
    return [(i, j) for i in range(first.height) for j in range(first.width) if not same(first[i, j], second[i, j])]


def entry_at(place: tuple[int, int]) -> str:
    return f"entry ({place[0] + 1},{place[1] + 1})"


def zeros_in(values: Sequence[Value]) -> list[Scalar]:
    return [zero for value in values if isinstance(value, WrittenEquation) for zero in value.zeros]
