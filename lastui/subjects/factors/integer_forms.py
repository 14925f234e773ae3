"""The Hermite and Smith normal forms, by Euclid's algorithm on rows and columns. Large ones go to `lattices`."""

from __future__ import annotations

from typing import cast

from flint import fmpq

from lastui import limits
from lastui.algorithms import determinants
from lastui.algorithms.board import Board
from lastui.algorithms.kernels import lattices
from lastui.algorithms.two_sided_board import TwoSidedBoard
from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Scalar
from lastui.exact.scalars import is_integer
from lastui.exact.values import Factors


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
