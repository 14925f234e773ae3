"""Marking factorisations by their defining properties, so that any valid factors pass."""

from __future__ import annotations

from functools import reduce
from itertools import pairwise
from operator import matmul

from lastui.algorithms.structure import is_lower, is_upper
from lastui.classroom.marking.attempt import Attempt
from lastui.classroom.marking.equality import require_same_numbers
from lastui.classroom.marking.faults import WrongAnswerError, as_matrix, differing_places, entry_at, passes, require
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ZERO, Scalar
from lastui.exact.scalars import in_order, is_real, parameters_of, sign

_ADJOINT_NAMES = "Vt VT Vh VH"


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
        require(gram[i, i] == 1, f"column {i + 1} of {name} does not have length 1")
        for j in range(i):
            require(not gram[i, j], f"columns {j + 1} and {i + 1} of {name} are not orthogonal")


def is_diagonal(matrix: Matrix) -> bool:
    return is_upper(matrix) and is_lower(matrix)


def _is_permutation(matrix: Matrix) -> bool:
    return matrix.is_square and all(row in matrix.rows for row in Matrix.identity(matrix.height).rows)


def _sign(number: Scalar) -> int:
    """Whatever is not a real number counts as negative."""
    return sign(number) if not parameters_of(number) and is_real(number) else -1


def lu(attempt: Attempt) -> str | None:
    matrix, count, answer = attempt.matrix, count_factors(attempt), attempt.answer
    names = ["P", "L", "D", "U"] if answer.has("D") or count > 3 else ["P", "L", "U"]
    if count < len(names) and not answer.has("P"):
        given = [Matrix.identity(matrix.height), *factors_in(attempt, *names[1:])]
        return _lu(matrix, given)
    is_named = answer.has(*names)
    given = factors_in(attempt, *names)
    if not is_named and len(given) == 3 and not passes(lambda: _lu(matrix, given)):
        if passes(lambda: _lu(matrix, [given[2], *given[:2]])):
            return "Yours are in the order L, U, P; lastui writes P, L, U."
        if passes(lambda: _lu(matrix, [Matrix.identity(matrix.height), *given])):
            return "Yours are L, D and U with A = LDU; lastui writes PA = LU."
    return _lu(matrix, given)


def _lu(matrix: Matrix, given: list[Matrix]) -> str | None:
    p, lower, *middle, upper = given
    require(p.height == matrix.height and _is_permutation(p), "P is not a permutation matrix")
    require(is_lower(lower), "L is not lower triangular")
    require(all(map(is_diagonal, middle)), "D is not diagonal")
    require(is_upper(upper), "U is not upper triangular")
    right = "LDU" if middle else "LU"
    if not is_product(p @ matrix, *given[1:]) and is_product(matrix, *given):
        return f"Yours has A = P{right}; lastui writes PA = LU, with the transpose of your P."
    require_product(p @ matrix, f"PA = {right}", *given[1:])
    return None


def qr(attempt: Attempt) -> None:
    _qr(attempt.matrix, *factors_in(attempt, "Q", "R"))


def _qr(matrix: Matrix, q: Matrix, r: Matrix) -> None:
    require_orthonormal(q, "Q")
    require(is_upper(r), "R is not upper triangular")
    require_product(matrix, "A = QR", q, r)


def one_factor(attempt: Attempt) -> Matrix:
    return attempt.without_own_letters(as_matrix(attempt.answer.single()))


def q_alone(attempt: Attempt) -> None:
    matrix, q = attempt.matrix, one_factor(attempt)
    require(q.height == matrix.height, f"Q should have {matrix.height} rows")
    _qr(matrix, q, q.conjugate_transpose() @ matrix)


def r_alone(attempt: Attempt) -> None:
    """Some Q with orthonormal columns gives A = QR exactly if this holds."""
    matrix, r = attempt.matrix, one_factor(attempt)
    require(r.height <= matrix.height, "R has too many rows")
    require(is_upper(r), "R is not upper triangular")
    require_product(matrix.conjugate_transpose() @ matrix, "AᴴA = RᴴR", r.conjugate_transpose(), r)


def cholesky(attempt: Attempt) -> str | None:
    matrix, answer = attempt.matrix, attempt.answer
    if len(answer) == 2:
        lower, upper = factors_in(attempt, "L", "U R Lt LT")
        require(upper == lower.conjugate_transpose(), "the second factor is not the conjugate transpose of the first")
        is_other_factor = False
    else:
        says_lower, says_upper = answer.has("L"), answer.has("R", "U")
        given = as_matrix(one_factor(attempt), matrix.shape)
        is_other_factor = says_upper or not (says_lower or is_lower(given) or not is_upper(given))
        require(not is_other_factor or is_upper(given), "your factor is not upper triangular")
        lower = given.conjugate_transpose() if is_other_factor else given
    require(is_lower(lower), "L is not lower triangular")
    require_product(matrix, "A = LLᴴ", lower, lower.conjugate_transpose())
    require(all(_sign(entry) > 0 for entry in lower.diagonal), "the diagonal of a Cholesky factor is positive")
    return "Yours is the upper factor, with A = RᴴR; lastui writes A = LLᴴ." if is_other_factor else None


def svd(attempt: Attempt) -> str | None:
    count_factors(attempt)
    matrix, says_v, says_adjoint = attempt.matrix, attempt.answer.has("V"), attempt.answer.has(*_ADJOINT_NAMES.split())
    u, s, v = factors_in(attempt, "U", "S Σ D s", f"V {_ADJOINT_NAMES}")
    if says_adjoint:
        return _svd(matrix, u, s, v.conjugate_transpose())
    if not passes(lambda: _svd(matrix, u, s, v)) and passes(lambda: _svd(matrix, u, s, v.conjugate_transpose())):
        require(not says_v, "yours follows the convention A = USV; in A = USVᴴ, your V is Vᴴ")
        return "Your third factor is Vᴴ; lastui gives V, with A = USVᴴ."
    return _svd(matrix, u, s, v)


def _svd(matrix: Matrix, u: Matrix, s: Matrix, v: Matrix) -> str | None:
    require_orthonormal(u, "U")
    require_orthonormal(v, "V")
    if s.is_vector and s.shape != (u.width, v.width) and len(values := s.entries) == min(u.width, v.width):
        s = Matrix([values[i] if i == j else ZERO for j in range(v.width)] for i in range(u.width))
    require(is_diagonal(s), "S is not diagonal")
    require(all(_sign(value) >= 0 for value in s.diagonal), "singular values are never negative")
    require_product(matrix, "A = USVᴴ", u, s, v.conjugate_transpose())
    return _order_of(s)


def _order_of(s: Matrix) -> str | None:
    is_falling = s.diagonal == sorted(s.diagonal, key=in_order, reverse=True)
    return None if is_falling else "This is right, but by convention the singular values fall."


def s_alone(attempt: Attempt) -> str | None:
    """Full, thin, or without its zeros."""
    matrix, s = attempt.matrix, one_factor(attempt)
    require(s.height <= matrix.height and s.width <= matrix.width, "S is larger than the matrix")
    require(is_diagonal(s), "S is not diagonal")
    expected, given = (list(filter(None, each.diagonal)) for each in (attempt.factors["S"], s))
    require_same_numbers(expected, given, "non-zero singular value")
    return _order_of(s)


def u_alone(attempt: Attempt) -> None:
    _singular_vectors(attempt.matrix.conjugate_transpose(), one_factor(attempt), "U")


def v_alone(attempt: Attempt) -> None:
    _singular_vectors(attempt.matrix, one_factor(attempt), "V")


def _singular_vectors(matrix: Matrix, columns: Matrix, name: str) -> None:
    """Those on the right; the ones on the left are those of the conjugate transpose."""
    require(columns.height == matrix.width, f"{name} should have {matrix.width} rows")
    require_orthonormal(columns, name)
    images = matrix @ columns
    require(is_diagonal(images.conjugate_transpose() @ images), f"the columns of {name} are not singular vectors")
    require(images @ columns.conjugate_transpose() == matrix, f"{name} needs more columns")
