"""LU factors and Gram–Schmidt from FLINT's fraction-free elimination, where each entry is a minor of the matrix.

The k-th row it leaves is the ordinary one times the pivot before it, so one division an entry gives the usual answer.
"""

from flint import fmpq, fmpq_mat, fmpz, fmpz_mat

from lastui import limits
from lastui.algorithms.kernels import multimodular
from lastui.algorithms.kernels.quadratic import QuadraticKernel
from lastui.algorithms.kernels.rational import has_full_rank, rows_cleared
from lastui.exact.matrix import Matrix, Parts, Row
from lastui.exact.polynomial import ONE, ZERO
from lastui.exact.scalars import IMAGINARY
from lastui.exact.values import Factors

_SURELY_SMALL = 1000  # entries


def lup(matrix: fmpq_mat) -> Factors:
    """PA = LU for any shape and rank, always taking the first non-zero pivot."""
    (integers,), scales = rows_cleared(matrix)
    height, width = integers.nrows(), integers.ncols()
    identity = Matrix.identity(height)
    pivot_columns = _pivot_columns(integers)
    if not (rank := len(pivot_columns)):
        return Factors.of(P=identity, L=identity, U=Matrix.of_parts(matrix))
    _check_room(integers, rank, height * width)
    columns = pivot_columns + sorted(set(range(width)) - set(pivot_columns))  # so that the pivots lie on the diagonal
    swaps, below, _, above = _of_columns(integers, columns).fflu()
    order = [row.index(fmpz(1)) for row in swaps.tolist()]
    scales = [scales[row] for row in order]
    pivots = [above[k, k] for k in range(rank)]
    divisors = [pivot * scale for pivot, scale in zip([fmpz(1), *pivots], scales[:rank])]
    places = sorted(range(width), key=columns.__getitem__)
    upper = [[fmpq(row[place], divisor) for place in places] for row, divisor in zip(above.tolist(), divisors)]
    lower = [
        [fmpq(x * scale, pivot * scales[n]) for x, scale, pivot in zip(row[:n], scales, pivots)]
        for n, row in enumerate(below.tolist())
    ]
    lower = [[*row, *[ZERO] * (n - len(row)), ONE, *[ZERO] * (height - n - 1)] for n, row in enumerate(lower)]
    return Factors.of(P=identity.select(order), L=Matrix(lower), U=Matrix(upper + [[ZERO] * width] * (height - rank)))


def gram_schmidt(parts: Parts) -> list[Row]:
    """Orthogonal columns. Eliminating in [AᵀA | Aᵀ] makes the left side triangular, and leaves them on the right."""
    real, imaginary = parts
    if imaginary is None:
        return [tuple(vector) for vector in _orthogonal(real)]
    kernel = QuadraticKernel(real, imaginary, IMAGINARY)  # its rational form has the columns v and iv side by side
    vectors = _orthogonal(kernel.rational_form(), step=2)
    return kernel.from_first_columns([list(row) for row in zip(*vectors)]).columns


def _orthogonal(matrix: fmpq_mat, step: int = 1) -> list[list[fmpq]]:
    (vectors,), scales = rows_cleared(matrix.transpose())
    if not (kept := _pivot_columns(integers := vectors.transpose())):
        return []
    independent = _of_columns(integers, kept)
    vectors, count = independent.transpose(), len(kept)
    _check_room(vectors, 2 * count, count * vectors.ncols())
    rows = fmpz_mat([a + b for a, b in zip((vectors * independent).tolist(), vectors.tolist())]).fflu()[3].tolist()
    divisors = [scales[column] * (rows[k - 1][k - 1] if k else 1) for k, column in enumerate(kept)]
    return [[fmpq(x, divisor) for x in row[count:]] for row, divisor in zip(rows[::step], divisors[::step])]


def _pivot_columns(integers: fmpz_mat) -> list[int]:
    leading = list(range(min(integers.nrows(), integers.ncols())))
    if has_full_rank(_of_columns(integers, leading)):
        return leading
    reduced, _, rank = integers.rref()
    return [next(column for column, x in enumerate(row) if x) for row in reduced.tolist()[:rank]]


def _of_columns(integers: fmpz_mat, columns: list[int]) -> fmpz_mat:
    if columns == list(range(integers.ncols())):
        return integers
    return fmpz_mat([[row[column] for column in columns] for row in integers.tolist()])


def _check_room(integers: fmpz_mat, order: int, entries: int) -> None:
    """Refuse minors up to this order that would not fit. On average they are a third as long as the longest."""
    if entries > _SURELY_SMALL:
        lengths = multimodular.row_norm_bits(integers)
        limits.check_bits(int(sum(lengths) / len(lengths) * order / 3), entries)
