"""What the row operations of an elimination amount to: elementary matrices, and the form [I 0; 0 0]."""

from __future__ import annotations

from functools import reduce
from operator import matmul

from lastui import limits
from lastui.algorithms.board import Board, applied
from lastui.algorithms.elimination import Echelon, backward, forward, reduced_form
from lastui.algorithms.spaces import null_vectors
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO
from lastui.exact.steps import Combine, RowOperation, Swap
from lastui.exact.values import Factors
from lastui.glyphs import subscripted


def _reduced(board: Board, width: int) -> list[int]:
    """The pivot columns. The operations themselves are wanted, so every pivot must hold, not only their product."""
    echelon = forward(board, may_scale=False, width=width)
    for row, column in enumerate(echelon.pivot_columns):
        board.work.vanishes(echelon.matrix[row, column])
    return backward(board, echelon.pivot_columns).pivot_columns


def _undone(operation: RowOperation) -> RowOperation:
    if isinstance(operation, Swap):
        return operation
    return Combine(operation.row, 1 / operation.scale, tuple((-factor, row) for factor, row in operation.additions))


def elementary_factors(matrix: Matrix, work: Working) -> list[Matrix]:
    """Elementary matrices whose product, from left to right, is the matrix."""
    limits.check_entries(matrix.height**2, matrix.height**2)
    board, identity = Board(matrix, work), Matrix.identity(matrix.height)
    work.record("start elementary", matrix)
    if len(_reduced(board, matrix.width)) < matrix.height:
        raise LastuiError(
            "singular",
            "the matrix is singular, so it is no product of elementary matrices",
            "rankform gives invertible U and V with UAV = [I 0; 0 0].",
        )
    inverses = [_undone(operation) for operation in board.operations]
    factors = [applied(operation, identity) for operation in inverses] or [identity]
    if work.shows_steps:
        work.record("undo operations")
        for number, (operation, factor) in enumerate(zip(inverses, factors), 1):
            work.record("elementary matrix", factor, name=subscripted("E", number), operation=operation)
        work.confirm("check elementary", reduce(matmul, factors) == matrix)
    return factors


def rank_form(matrix: Matrix, work: Working) -> Factors:
    """Invertible U and V with UAV = [I 0; 0 0]."""
    height, width = matrix.shape
    beside = matrix.beside(Matrix.identity(height))
    if matrix.is_plain and max(matrix.shape) > limits.STEPS_SIZE:
        both, pivots = reduced_form(beside, Working())
        pivots = [column for column in pivots if column < width]
    else:
        work.record("start rank form", beside)
        pivots = _reduced(board := Board(beside, work), width)
        both = board.matrix
    units, reduced = Matrix.identity(width).rows, Echelon(both.select(columns=range(width)), pivots)
    left = both.select(columns=range(width, both.width))
    right = Matrix.of_columns([*(units[column] for column in pivots), *null_vectors(reduced)])
    work.record("rank form factors", factors := Factors.of(U=left, V=right))
    if work.shows_steps:
        form = Matrix([ONE if i == j < len(pivots) else ZERO for j in range(width)] for i in range(height))
        work.confirm("check rank form", left @ matrix @ right == form, form, count=len(pivots))
    return factors
