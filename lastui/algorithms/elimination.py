"""Gaussian and Gauss–Jordan elimination, with the pivots that a teacher would choose."""

from itertools import permutations
from typing import NamedTuple

from flint import fmpq

from lastui import limits
from lastui.algorithms import minors
from lastui.algorithms.board import Board
from lastui.algorithms.kernels import interpolation
from lastui.algorithms.kernels.choice import kernel_of
from lastui.algorithms.structure import check_field, leading_columns
from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, ZERO, Polynomial, Scalar, fraction
from lastui.exact.residues import Residue
from lastui.exact.scalars import content, is_integer, parameters_of, product


class Echelon(NamedTuple):
    matrix: Matrix
    pivot_columns: list[int]

    @property
    def free_columns(self) -> list[int]:
        pivots = set(self.pivot_columns)
        return [column for column in range(self.matrix.width) if column not in pivots]


def forward(board: Board, may_scale: bool = True, width: int | None = None) -> Echelon:
    """Bring the first `width` columns to echelon form. Without `may_scale`, only swaps change the determinant."""
    check_field(board.matrix)
    pivot_columns: list[int] = []
    for column in range(len(board.rows[0]) if width is None else width):
        top = len(pivot_columns)
        if not (candidates := _nonzero_rows(board, top, column)):
            continue
        board.pivot = None
        keeps_integers = board.work.shows_steps or len(board.rows) <= limits.STEPS_SIZE
        keeps_integers = keeps_integers and all(is_integer(x) for row in candidates for x in board.rows[row])
        best = _integer_pivot(board, candidates, column, may_scale) if keeps_integers else None
        if best is None:
            best = min(candidates, key=lambda row: _awkwardness(board.rows[row][column]))
        board.pivot = (top, column)
        board.swap(top, best)
        pivot = board.rows[top][column]
        if parameters_of(pivot):
            board.work.record("assume pivot", pivot=fraction(pivot)[0])
        for row in range(top + 1, len(board.rows)):
            if keeps_integers and may_scale and isinstance(ratio := board.rows[row][column] / pivot, fmpq):
                board.scale(row, fmpq(ratio.q))
            board.clear(row, top, column)
        pivot_columns.append(column)
    return Echelon(board.matrix, pivot_columns)


def backward(board: Board, pivot_columns: list[int]) -> Echelon:
    """From echelon form to reduced form, last pivot first, so that fractions come as late as they can."""
    for top, column in reversed(list(enumerate(pivot_columns))):
        board.pivot = (top, column)
        if board.rows[top][column] != 1:
            board.scale(top, board.work.over(ONE, board.rows[top][column]))
        for row in reversed(range(top)):
            board.clear(row, top, column)
    return Echelon(board.matrix, pivot_columns)


def _nonzero_rows(board: Board, top: int, column: int) -> list[int]:
    if board.work.knows_other_zeros:
        board.rows[top:] = [[ZERO if board.work.is_zero(x) else x for x in row] for row in board.rows[top:]]
    return [row for row in range(top, len(board.rows)) if board.rows[row][column]]


def _awkwardness(pivot: Scalar) -> tuple[int, int, bool, bool]:
    """Numbers before expressions, which might be zero; short ones before long ones; 1 and −1 before other rationals."""
    if isinstance(pivot, fmpq):
        return 0, 0, abs(pivot) != 1, pivot != 1
    if isinstance(pivot, Residue):
        return 0, 0, not pivot.modulus.is_unit(pivot), pivot != 1
    parts = [part for part in fraction(pivot) if isinstance(part, Polynomial)]
    degree = sum(int(part.terms.total_degree()) for part in parts) if parameters_of(pivot) else 0
    return degree, sum(len(part.terms) for part in parts), True, True


def _integer_pivot(board: Board, candidates: list[int], column: int, may_scale: bool) -> int | None:
    """A row whose entry divides those under it, made with one row operation if need be."""
    entries = {row: entry for row in candidates if isinstance(entry := board.rows[row][column], fmpq)}
    common = content(entries.values())
    if dividing := [row for row in candidates if abs(entries[row]) == common]:
        return dividing[0]
    for row in candidates if may_scale else []:
        divisor = content(board.rows[row])
        if divisor != 1 and is_integer(common * divisor / entries[row]):
            board.scale(row, 1 / divisor if entries[row] > 0 else -1 / divisor)
            return row
    moves = [
        (abs(factor), row, factor, source)
        for row, source in permutations(candidates, 2)
        for wanted in (common, -common)
        if is_integer(factor := (wanted - entries[row]) / entries[source]) and abs(factor) <= 3
    ]
    if moves:
        _, row, factor, source = min(moves)
        board.add(row, factor, source)
        return row
    row = min(candidates, key=lambda row: abs(entries[row]))
    if may_scale:
        board.scale(row, 1 / content(board.rows[row]))
    return row


def _pivots(echelon: Echelon) -> list[Scalar]:
    return [echelon.matrix[top, column] for top, column in enumerate(echelon.pivot_columns)]


def echelon_form(matrix: Matrix, work: Working) -> Echelon:
    echelon = forward(Board(matrix, work))
    for pivot in _pivots(echelon):
        work.vanishes(pivot)
    return echelon


def pivots_found(board: Board) -> Echelon:
    """An echelon form for work that needs only its pivot columns, or goes on to the reduced form.

    Those hold wherever the pivots' product, a minor of the matrix, is not zero, even if one pivot is.
    """
    echelon = forward(board)
    pivots = [pivot for pivot in _pivots(echelon) if parameters_of(pivot)]
    if board.work.vanishes(product(pivots)):  # they are never all non-zero at once, like |k| − k and |k| + k
        for pivot in pivots:
            board.work.vanishes(pivot)
    return echelon


def reduced_form(matrix: Matrix, work: Working) -> Echelon:
    if not work.shows_steps and (kernel := kernel_of(matrix)):
        work.has_decided = True
        return with_pivots(kernel.reduced().with_bar(matrix.bar))
    if not work.shows_steps and minors.suits(matrix):
        found = minors.Minors(matrix, work, _awkwardness)
        return Echelon(found.reduced(), list(found.columns))
    board = Board(matrix, work)
    return backward(board, pivots_found(board).pivot_columns)


def with_pivots(echelon: Matrix) -> Echelon:
    return Echelon(echelon, [column for column in leading_columns(echelon) if column is not None])


def rank(matrix: Matrix, work: Working) -> int:
    if not work.shows_steps and (kernel := kernel_of(matrix)):
        work.has_decided = True
        return kernel.rank()
    polynomials = None if work.shows_steps else interpolation.PolynomialMatrix.of(matrix)
    if polynomials and (found := polynomials.rank(work)):
        return found
    if not work.shows_steps and minors.suits(matrix):
        return len(minors.Minors(matrix, work, _awkwardness).columns)
    return len(pivots_found(Board(matrix, work)).pivot_columns)


def confirm_row_equivalent(matrix: Matrix, echelon: Echelon, work: Working) -> None:
    """Every row of the matrix is a combination of the echelon form's rows, and the ranks agree."""
    if work.shows_steps and echelon.pivot_columns:
        reduced = backward(Board(echelon.matrix, Working()), echelon.pivot_columns).matrix
        rebuilt = matrix.select(columns=echelon.pivot_columns) @ reduced.select(range(len(echelon.pivot_columns)))
        work.confirm("check rows", rebuilt == matrix)
