"""LU and Cholesky factors, and substitution through triangular matrices."""

from typing import NamedTuple

from lastui import limits
from lastui.algorithms.board import Board
from lastui.algorithms.structure import adjoint_mark
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact import radicals
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.scalars import conjugate, dot, sign, total
from lastui.exact.steps import Swap, Terms
from lastui.exact.values import Factors
from lastui.glyphs import subscripted


class Lup(NamedTuple):
    permutation: Matrix
    lower: Matrix
    upper: Matrix
    swaps: int

    def as_record(self) -> Factors:
        return Factors.of(P=self.permutation, L=self.lower, U=self.upper)


def lup(matrix: Matrix, work: Working) -> Lup:
    """PA = LU for any shape and rank, always taking the first non-zero pivot."""
    limits.check_entries(matrix.height, matrix.height)
    board, height = Board(matrix.with_bar(None), work), matrix.height
    order = list(range(height))
    multipliers: list[list[Scalar]] = [[] for _ in order]
    top = 0
    work.record("start lu", board.matrix)
    for column in range(matrix.width):
        chosen = next((row for row in range(top, height) if not work.vanishes(board.rows[row][column])), None)
        if chosen is None:
            continue
        board.pivot = (top, column)
        board.swap(top, chosen)
        order[top], order[chosen] = order[chosen], order[top]
        multipliers[top], multipliers[chosen] = multipliers[chosen], multipliers[top]
        for row in range(top + 1, height):
            multipliers[row].append(board.clear(row, top, column))
        top += 1
    lower = Matrix(
        [*row, *[ZERO] * (n - len(row)), ONE, *[ZERO] * (height - n - 1)] for n, row in enumerate(multipliers)
    )
    swaps = sum(isinstance(operation, Swap) for operation in board.operations)
    factors = Lup(Matrix.identity(height).select(order), lower, board.matrix, swaps)
    work.record("lu factors", factors.as_record())
    return factors


def substitute(triangle: Matrix, right: Matrix, work: Working, upwards: bool, letter: str = "x") -> Matrix:
    """Solve a triangular system with a non-zero diagonal: from the last row if `upwards`, else from the first."""
    size = triangle.width
    found: dict[int, list[Scalar]] = {}
    for row in reversed(range(size)) if upwards else range(size):
        known = [other for other in sorted(found) if triangle[row, other]]
        pivot, found[row] = triangle[row, row], []
        for column in range(right.width):
            pairs = [(triangle[row, other], found[other][column]) for other in known]
            rest = right[row, column] - total(work.times(a, x) for a, x in pairs if x)
            found[row].append(rest if pivot == 1 else work.over(rest, pivot))
            if right.width == 1:
                terms = Terms([(1, [right[row, 0]]), *((-1, pair) for pair in pairs)])
                kind = "sum" if pivot == 1 else "substitute"
                work.record(kind, name=subscripted(letter, row + 1), terms=terms, pivot=pivot, total=found[row][0])
    return Matrix(found[row] for row in range(size))


def forward_substitute(factors: Lup, right: Matrix, work: Working) -> Matrix:
    """The y with Ly = Pb."""
    permuted = factors.permutation @ right
    work.record("forward substitution", factors.lower.beside(permuted))
    return substitute(factors.lower, permuted, work, upwards=False, letter="y")


def leading_pivots(matrix: Matrix) -> list[Scalar]:
    """The pivots of a Hermitian matrix without swaps, up to the first that is not positive."""
    board, pivots = Board(matrix, Working()), []
    for top in range(matrix.height):
        pivots.append(board.rows[top][top])
        if sign(pivots[-1]) <= 0:
            break
        for row in range(top + 1, matrix.height):
            board.clear(row, top, top)
    return pivots


def cholesky(matrix: Matrix, work: Working) -> Matrix:
    """The lower triangular L with A = L·Lᴴ."""
    if matrix != matrix.conjugate_transpose():
        message = "cholesky needs a symmetric or Hermitian positive definite matrix, and this one is not symmetric"
        raise LastuiError("domain", message, "Use lu for any matrix.")
    lower: list[list[Scalar]] = [[] for _ in matrix.rows]
    for column, above in enumerate(lower):
        mirrored = [conjugate(entry) for entry in above]
        for row in range(column, matrix.height):
            rest = matrix[row, column] - dot(lower[row], mirrored)
            terms = Terms([(1, [matrix[row, column]]), *((-1, pair) for pair in zip(lower[row], mirrored))])
            if row == column and sign(rest) <= 0:
                message = f"the matrix is not positive definite: its leading {row + 1}×{row + 1} minor is not positive"
                raise LastuiError("domain", message, "Use lu for any matrix.")
            lower[row].append(radicals.sqrt(rest) if row == column else rest / above[column])
            name, kind = subscripted("l", row + 1, column + 1), "root of sum" if row == column else "substitute"
            work.record(kind, name=name, terms=terms, pivot=above[column], total=lower[row][column])
    result = Matrix([*row, *[ZERO] * (matrix.width - len(row))] for row in lower)
    if work.shows_steps:
        work.confirm("check cholesky", result @ result.conjugate_transpose() == matrix, mark=adjoint_mark(matrix))
    return result
