"""Marking factorisations by their defining properties, so that any valid factors pass."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise

from lastui.algorithms.forms import is_lower, is_upper
from lastui.classroom.comparing import WrongAnswerError, as_matrix, first_difference, require
from lastui.classroom.vectors import rank
from lastui.exact.matrix import Matrix
from lastui.exact.quotient import Scalar
from lastui.exact.scalars import is_real, parameters_of, sign
from lastui.exact.values import Listing, Record, Value

Factors = Mapping[str, Matrix]


def factors_in(answers: Sequence[Value], named: Mapping[str, Value], expected: Record) -> Factors:
    """The factors as a record, by name, one after another, or side by side in one matrix."""
    names = list(expected.fields)
    if len(answers) == 1 and isinstance(first := answers[0], Record | Listing):
        answers, named = (first.items, named) if isinstance(first, Listing) else ([], first.fields)
    if len(answers) == 1 and isinstance(wide := answers[0], Matrix) and wide.width % wide.height == 0:
        starts = range(0, wide.width, wide.height)
        answers = [wide.select(columns=range(start, start + wide.height)) for start in starts]
    if "L" in names and "P" not in named and len(answers) + len(named) == 2:
        named = {"P": Matrix.identity(expected.matrix("P").height), **named}
    if "J" in names and "D" in named:
        named = {"J": named["D"], **named}
    missing = [name for name in names if name not in named]
    require(len(answers) == len(missing), f"give the factors {', '.join(names)} in that order")
    given = {**named, **dict(zip(missing, answers))}
    return {name: as_matrix(given[name], name=name) for name in names}


def _require_product(matrix: Matrix, label: str, *factors: Matrix) -> None:
    fits = all(left.width == right.height for left, right in pairwise(factors))
    require(fits and (factors[0].height, factors[-1].width) == matrix.shape, f"the shapes in {label} do not fit")
    product = factors[0]
    for factor in factors[1:]:
        product @= factor
    if product != matrix:
        raise WrongAnswerError(f"{label} fails at entry {first_difference(product, matrix)}")


def _require_orthonormal(matrix: Matrix, name: str) -> None:
    gram = matrix.conjugate_transpose() @ matrix
    for i in range(gram.height):
        require(gram[i, i] == 1, f"column {i + 1} of {name} does not have length 1")
        for j in range(i):
            require(not gram[i, j], f"columns {j + 1} and {i + 1} of {name} are not orthogonal")


def _is_diagonal(matrix: Matrix) -> bool:
    return is_upper(matrix) and is_lower(matrix)


def _lu(matrix: Matrix, given: Factors) -> None:
    p, size = given["P"], matrix.height
    identity = Matrix.identity(size).rows
    require(p.shape == (size, size) and all(row in p.rows for row in identity), "P is not a permutation matrix")
    require(is_lower(given["L"]), "L is not lower triangular")
    require(is_upper(given["U"]), "U is not upper triangular")
    _require_product(p @ matrix, "PA = LU", given["L"], given["U"])


def _qr(matrix: Matrix, given: Factors) -> None:
    _require_orthonormal(given["Q"], "Q")
    require(is_upper(given["R"]), "R is not upper triangular")
    _require_product(matrix, "A = QR", given["Q"], given["R"])


def _svd(matrix: Matrix, given: Factors) -> None:
    _require_orthonormal(given["U"], "U")
    _require_orthonormal(given["V"], "V")
    require(_is_diagonal(given["S"]), "S is not diagonal")
    are_lengths = all(not parameters_of(x) and is_real(x) and sign(x) >= 0 for x in given["S"].diagonal)
    require(are_lengths, "singular values are never negative")
    _require_product(matrix, "A = USVᴴ", given["U"], given["S"], given["V"].conjugate_transpose())


def _similar(matrix: Matrix, given: Factors) -> None:
    p, name = as_matrix(given["P"], matrix.shape, "P"), "D" if "D" in given else "J"
    form = as_matrix(given[name], matrix.shape, name)
    require(name == "J" or _is_diagonal(form), "D is not diagonal")
    jordan_blocks(form)
    require_independent(p)
    _require_product(matrix @ p, f"AP = P{name}", p, form)


def require_independent(p: Matrix) -> None:
    require(rank(p.rows) == p.height, "the columns of P are dependent")


def jordan_blocks(form: Matrix) -> list[tuple[Scalar, int]]:
    """The eigenvalue and size of each block."""
    for i, row in enumerate(form.rows):
        for j, entry in enumerate(row):
            is_link = j == i + 1 and entry == 1 and form[i, i] == form[j, j]
            require(not entry or i == j or is_link, f"entry ({i + 1},{j + 1}) has no place in a Jordan form")
    starts = [n for n in range(form.height) if n == 0 or not form[n - 1, n]]
    return [(form[start, start], end - start) for start, end in pairwise([*starts, form.height])]


def require_cholesky(matrix: Matrix, answer: Value) -> None:
    lower = as_matrix(answer, matrix.shape)
    require(is_lower(lower), "L is not lower triangular")
    _require_product(matrix, "A = LLᴴ", lower, lower.conjugate_transpose())


def _q_alone(matrix: Matrix, q: Matrix) -> None:
    require(q.height == matrix.height, f"Q should have {matrix.height} rows")
    _qr(matrix, {"Q": q, "R": q.conjugate_transpose() @ matrix})


def _r_alone(matrix: Matrix, r: Matrix) -> None:
    """Some Q with orthonormal columns gives A = QR exactly if this holds."""
    require(is_upper(r), "R is not upper triangular")
    _require_product(matrix.conjugate_transpose() @ matrix, "AᴴA = RᴴR", r.conjugate_transpose(), r)


def _singular_vectors(matrix: Matrix, columns: Matrix, name: str) -> None:
    """Those on the right; the ones on the left are those of the conjugate transpose."""
    require(columns.height == matrix.width, f"{name} should have {matrix.width} rows")
    _require_orthonormal(columns, name)
    images = matrix @ columns
    require(_is_diagonal(images.conjugate_transpose() @ images), f"the columns of {name} are not singular vectors")
    require(images @ columns.conjugate_transpose() == matrix, f"{name} needs more columns")


SINGLE_RULES: dict[tuple[str, str], Callable[[Matrix, Matrix], None]] = {
    ("qr", "Q"): _q_alone,
    ("qr", "R"): _r_alone,
    ("svd", "U"): lambda matrix, u: _singular_vectors(matrix.conjugate_transpose(), u, "U"),
    ("svd", "V"): lambda matrix, v: _singular_vectors(matrix, v, "V"),
}
RULES: dict[str, Callable[[Matrix, Factors], None]] = {
    "lu": _lu,
    "qr": _qr,
    "svd": _svd,
    "diagonalize": _similar,
    "jordan": _similar,
}
