"""Marking LU, QR and Cholesky factors, elementary matrices, and normal forms with the matrices that reach them."""

from itertools import zip_longest

from lastui.algorithms import determinants
from lastui.algorithms.equality import is_zero
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO
from lastui.exact.scalars import is_integer
from lastui.marking.attempt import Attempt
from lastui.marking.bases import rank
from lastui.marking.equality import require_equal_matrix
from lastui.marking.factors import (
    count_factors,
    factors_in,
    is_diagonal,
    is_lower,
    is_product,
    is_upper,
    one_factor,
    real_sign,
    require_orthonormal,
    require_product,
)
from lastui.marking.faults import as_matrix, passes, require, same


def _is_permutation(matrix: Matrix) -> bool:
    return matrix.is_square and all(row in matrix.rows for row in Matrix.identity(matrix.height).rows)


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
        require(
            same(upper, lower.conjugate_transpose()), "the second factor is not the conjugate transpose of the first"
        )
        is_other_factor = False
    else:
        says_lower, says_upper = answer.has("L"), answer.has("R", "U")
        given = as_matrix(one_factor(attempt), matrix.shape)
        is_other_factor = says_upper or not (says_lower or is_lower(given) or not is_upper(given))
        require(not is_other_factor or is_upper(given), "your factor is not upper triangular")
        lower = given.conjugate_transpose() if is_other_factor else given
    require(is_lower(lower), "L is not lower triangular")
    require_product(matrix, "A = LLᴴ", lower, lower.conjugate_transpose())
    require(all(real_sign(entry) > 0 for entry in lower.diagonal), "the diagonal of a Cholesky factor is positive")
    return "Yours is the upper factor, with A = RᴴR; lastui writes A = LLᴴ." if is_other_factor else None


def _is_elementary(matrix: Matrix) -> bool:
    units = Matrix.identity(matrix.height)
    changed = [number for number, row in enumerate(matrix.rows) if row != units.rows[number]]
    if len(changed) == 2:
        return [matrix.rows[number] for number in changed] == [units.rows[number] for number in changed[::-1]]
    return sum(map(bool, (matrix - units).entries)) <= 1 and all(matrix.diagonal)


def elementary(attempt: Attempt) -> None:
    matrix = attempt.matrix
    count_factors(attempt)
    given = [
        attempt.without_own_letters(as_matrix(item, matrix.shape, "each factor")) for item in attempt.answer.items()
    ]
    require(given, "give the factors one after another")
    for number, factor in enumerate(given, 1):
        require(_is_elementary(factor), f"factor {number} is not an elementary matrix")
    if not passes(lambda: require_product(matrix, "", *given)):
        require(not passes(lambda: require_product(matrix, "", *given[::-1])), "your factors stand in reverse order")
        is_inverse = passes(lambda: require_product(Matrix.identity(matrix.height), "", *given, matrix))
        require(not is_inverse, "your factors multiply to the inverse of the matrix")
    require_product(matrix, "the product", *given)


def _invertible(value: Matrix, size: int, name: str) -> Matrix:
    require(rank(as_matrix(value, (size, size), name).rows) == size, f"{name} is not invertible")
    return value


def rank_form(attempt: Attempt) -> None:
    matrix, count = attempt.matrix, rank(attempt.matrix.rows)
    left, right = map(_invertible, factors_in(attempt, "U P", "V Q"), matrix.shape, "UV")
    form = Matrix([ONE if i == j < count else ZERO for j in range(matrix.width)] for i in range(matrix.height))
    require_product(form, "UAV = [I 0; 0 0]", left, matrix, right)


def rank_form_left(attempt: Attempt) -> None:
    _require_zeros_last(attempt.matrix, one_factor(attempt), "U", "rows of UA")


def rank_form_right(attempt: Attempt) -> None:
    _require_zeros_last(attempt.matrix.transpose(), one_factor(attempt).transpose(), "V", "columns of AV")


def _require_zeros_last(matrix: Matrix, change: Matrix, name: str, lines: str) -> None:
    """Then some factor on the other side does the rest."""
    product = _invertible(change, matrix.height, name) @ matrix
    require(all(is_zero(*row) for row in product.rows[rank(matrix.rows) :]), f"too few of the last {lines} are zero")


def _unimodular(value: Matrix, size: int, name: str) -> Matrix:
    entries = as_matrix(value, (size, size), name).entries
    require(all(map(is_integer, entries)), f"{name} has entries that are not whole")
    require(determinants.fastest(value) in (1, -1), f"the determinant of {name} is not ±1")
    return value


def _is_form_alone(attempt: Attempt, name: str) -> bool:
    """The normal form is the answer to most such questions, and there is only one."""
    attempt.answer.unpack()
    if len(attempt.answer) > 1:
        return False
    require(not attempt.answer.has("U", "V"), f"give {name} too")
    require_equal_matrix(attempt.factors[name], attempt.answer.single(), name)
    return True


def hermite(attempt: Attempt) -> None:
    if not _is_form_alone(attempt, "H"):
        form, left = factors_in(attempt, "H", "U")
        require_equal_matrix(attempt.factors["H"], form, "H")
        _require_hermite_change(attempt, left)


def hermite_change(attempt: Attempt) -> None:
    _require_hermite_change(attempt, one_factor(attempt))


def _require_hermite_change(attempt: Attempt, left: Matrix) -> None:
    require_product(attempt.factors["H"], "UA = H", _unimodular(left, attempt.matrix.height, "U"), attempt.matrix)


def smith(attempt: Attempt) -> None:
    if not _is_form_alone(attempt, "S"):
        form, *changes = factors_in(attempt, "S D", "U P", "V Q")
        require_equal_matrix(attempt.factors["S"], form, "S")
        left, right = map(_unimodular, changes, attempt.matrix.shape, "UV")
        require_product(form, "UAV = S", left, attempt.matrix, right)


def smith_left(attempt: Attempt) -> None:
    _require_multiples(attempt, attempt.matrix, one_factor(attempt), "U", "row {} of UA")


def smith_right(attempt: Attempt) -> None:
    _require_multiples(attempt, attempt.matrix.transpose(), one_factor(attempt).transpose(), "V", "column {} of AV")


def _require_multiples(attempt: Attempt, matrix: Matrix, change: Matrix, name: str, line: str) -> None:
    """If each row is a multiple of its entry of S, some factor on the other side does the rest."""
    rows = (_unimodular(change, matrix.height, name) @ matrix).rows
    for number, (row, divisor) in enumerate(zip_longest(rows, attempt.factors["S"].diagonal), 1):
        fits = all(is_integer(entry / divisor) if divisor else not entry for entry in row)
        require(fits, f"no other factor leads on from {line.format(number)} to the Smith form")
