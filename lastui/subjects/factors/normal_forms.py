"""What row and column operations reach: elementary matrices, the form [I 0; 0 0], and Hermite's and Smith's forms."""

from functools import reduce
from operator import matmul
from typing import cast

from flint import fmpq

from lastui import limits
from lastui.algorithms import determinants
from lastui.algorithms.board import Board, applied
from lastui.algorithms.elimination import Echelon, backward, forward, reduced_form
from lastui.algorithms.kernels import lattices
from lastui.algorithms.spaces import null_vectors
from lastui.algorithms.two_sided_board import TwoSidedBoard
from lastui.algorithms.working import Working
from lastui.errors import LastuiError
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Scalar
from lastui.exact.scalars import is_integer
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
        message = "the matrix is singular, so it is no product of elementary matrices"
        raise LastuiError("singular", message, "rankform gives invertible U and V with UAV = [I 0; 0 0].")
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


def _size(entry: Scalar) -> fmpq:
    return abs(cast(fmpq, entry))


def _floor(top: Scalar, bottom: Scalar) -> fmpq:
    return fmpq(cast(fmpq, top / bottom).floor())


def _nearest(top: Scalar, bottom: Scalar) -> fmpq:
    """The quotient that leaves the smallest remainder."""
    return _floor(2 * top + bottom, 2 * bottom)


def _is_unimodular(matrix: Matrix) -> bool:
    return _size(determinants.fastest(matrix)) == 1


def hermite(matrix: Matrix, work: Working) -> Factors:
    """UA = H: an echelon form with positive pivots, and entries above each from 0 up to less than it."""
    if max(matrix.shape) > limits.STEPS_SIZE:
        form, change = lattices.hermite(matrix)
        return Factors.of(H=form, U=change)
    board, top = Board(matrix.beside(Matrix.identity(matrix.height)), work), 0
    work.record("start hermite", board.matrix)
    for column in range(matrix.width):
        if any(row[column] for row in board.rows[top:]):
            _gather(board, top, column)
            for row in range(top):
                board.add(row, -_floor(board.rows[row][column], board.rows[top][column]), top)
            top += 1
    both = board.matrix
    form, change = both.select(columns=range(matrix.width)), both.select(columns=range(matrix.width, both.width))
    work.record("hermite factors")
    if work.shows_steps:
        work.confirm("check hermite", change @ matrix == form and _is_unimodular(change))
    return Factors.of(H=form, U=change)


def _gather(board: Board, top: int, column: int) -> None:
    """Leave the greatest common divisor of the column's entries, from `top` down, at `top`, and zeros under it."""
    while True:
        rows = [row for row in range(top, len(board.rows)) if board.rows[row][column]]
        least, *others = sorted(rows, key=lambda row: _size(board.rows[row][column]))
        if not others:
            break
        board.pivot = (least, column)
        for row in sorted(others):
            board.add(row, -_nearest(board.rows[row][column], board.rows[least][column]), least)
    board.pivot = (top, column)
    board.swap(top, least)
    if board.rows[top][column] != _size(board.rows[top][column]):
        board.scale(top, -ONE)


def smith(matrix: Matrix, work: Working) -> Factors:
    """UAV = S: diagonal, with no negative entry, and each dividing the next."""
    if max(matrix.shape) > limits.STEPS_SIZE:
        diagonal, left, right = lattices.smith(matrix)
        return Factors.of(S=diagonal, U=left, V=right)
    board = TwoSidedBoard(matrix, work)
    work.record("start smith", matrix)
    for top in range(min(matrix.shape)):
        while _shrinks_corner(board, top):
            pass
        if board[top, top] != _size(board[top, top]):
            board.negate_row(top)
    form, left, right = board.matrix, board.left, board.right
    work.record("smith factors")
    if work.shows_steps:
        work.confirm("check smith", left @ matrix @ right == form and _is_unimodular(left) and _is_unimodular(right))
    return Factors.of(S=form, U=left, V=right)


def _shrinks_corner(board: TwoSidedBoard, top: int) -> bool:
    """One round on the block from `top` on. False once its corner stands alone and divides all the rest."""
    rows, columns = range(top, board.height), range(top, board.width)
    if not (places := [(i, j) for i in rows for j in columns if board[i, j]]):
        return False
    row, column = min(places, key=lambda place: _size(board[place]))
    board.swap_rows(top, row)
    board.swap_columns(top, column)
    pivot = board[top, top]
    for i in rows[1:]:
        board.add_row(i, -_nearest(board[i, top], pivot), top)
    for j in columns[1:]:
        board.add_column(j, -_nearest(board[top, j], pivot), top)
    if any(board[i, top] for i in rows[1:]) or any(board[top, j] for j in columns[1:]):
        return True
    stray = next(((i, j) for i in rows[1:] for j in columns[1:] if not is_integer(board[i, j] / pivot)), None)
    if stray:
        board.work.record("does not divide", pivot=pivot, total=board[stray])
        board.add_row(top, ONE, stray[0])
    return stray is not None
