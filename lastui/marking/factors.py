"""Marking factorisations by their defining properties, so that any valid factors pass."""

from functools import reduce
from itertools import pairwise
from operator import matmul

from lastui.algorithms.equality import is_zero
from lastui.algorithms.structure import below_diagonal
from lastui.exact import radicals
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import Scalar
from lastui.exact.scalars import is_real, parameters_of, sign
from lastui.marking.attempt import Attempt
from lastui.marking.faults import WrongAnswerError, as_matrix, differing_places, entry_at, passes, require


def count_factors(attempt: Attempt) -> int:
    """How many the answer has, in a record, a list, side by side in one matrix, or one after another."""
    attempt.answer.unpack()
    attempt.answer.cut_into_squares()
    return len(attempt.answer)


def factors_in(attempt: Attempt, *names: str) -> list[Matrix]:
    """By name or in this order. `"D Λ"` is a name with another spelling."""
    count_factors(attempt)
    values = attempt.answer.fields(*names)
    return [attempt.without_own_letters(as_matrix(value, name=name.split()[0])) for name, value in zip(names, values)]


def require_product(matrix: Matrix, label: str, *factors: Matrix) -> None:
    fits = all(left.width == right.height for left, right in pairwise(factors))
    require(fits and (factors[0].height, factors[-1].width) == matrix.shape, f"the shapes in {label} do not fit")
    if places := differing_places(reduce(matmul, factors), matrix):
        raise WrongAnswerError(f"{label} fails at {entry_at(places[0])}")


def is_product(matrix: Matrix, *factors: Matrix) -> bool:
    return passes(lambda: require_product(matrix, "", *factors))


def require_orthonormal(matrix: Matrix, name: str) -> None:
    gram = matrix.conjugate_transpose() @ matrix
    for i in range(gram.height):
        require(is_zero(gram[i, i] - 1), f"column {i + 1} of {name} does not have length 1")
        for j in range(i):
            require(is_zero(gram[i, j]), f"columns {j + 1} and {i + 1} of {name} are not orthogonal")


def is_upper(matrix: Matrix) -> bool:
    return is_zero(*below_diagonal(matrix))


def is_lower(matrix: Matrix) -> bool:
    return is_upper(matrix.transpose())


def is_diagonal(matrix: Matrix) -> bool:
    return is_upper(matrix) and is_lower(matrix)


def real_sign(number: Scalar) -> int:
    """Whatever is not a real number counts as negative. With letters in it, its sign must be proven."""
    if not parameters_of(number):
        return sign(number) if is_real(number) else -1
    size = radicals.magnitude(number)
    return 0 if is_zero(number) else 1 if is_zero(number - size) else -1


def one_factor(attempt: Attempt) -> Matrix:
    return attempt.without_own_letters(as_matrix(attempt.answer.single()))
