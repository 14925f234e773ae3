"""A matrix on the blackboard: row operations change it, and each one is recorded with the result."""

from collections.abc import Sequence

from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Scalar
from lastui.exact.steps import Combine, RowOperation, Step, Swap


class Board:
    def __init__(self, matrix: Matrix, work: Working) -> None:
        self.rows: list[Sequence[Scalar]] = list(matrix.rows)
        self.bar = matrix.bar
        self.work = work
        self.pivot: tuple[int, int] | None = None  # marked in the steps
        self.operations: list[RowOperation] = []

    @property
    def matrix(self) -> Matrix:
        return Matrix(self.rows, self.bar)

    def swap(self, row: int, other: int) -> None:
        if row != other:
            self.apply(Swap(row, other))

    def scale(self, row: int, factor: Scalar) -> None:
        if factor != 1:
            self.apply(Combine(row, factor))

    def add(self, row: int, factor: Scalar, source: int) -> None:
        if factor:
            self.apply(Combine(row, ONE, ((factor, source),)))

    def clear(self, row: int, source: int, column: int) -> Scalar:
        """Make an entry zero with a multiple of the source row, and return the multiplier."""
        entry = self.rows[row][column]
        multiplier = self.work.over(entry, self.rows[source][column]) if entry else entry
        self.add(row, -multiplier, source)
        return multiplier

    def apply(self, operation: RowOperation) -> None:
        rows, times = self.rows, self.work.times
        if isinstance(operation, Swap):
            rows[operation.row], rows[operation.other] = rows[operation.other], rows[operation.row]
        else:
            row = rows[operation.row]
            if operation.scale != 1:
                row = [times(operation.scale, entry) if entry else entry for entry in row]
            for factor, source in operation.additions:
                row = [entry + times(factor, other) if other else entry for entry, other in zip(row, rows[source])]
            rows[operation.row] = row
        self.operations.append(operation)
        if self.work.shows_steps:
            changed = tuple(operation) if isinstance(operation, Swap) else (operation.row,)
            self.work.add(Step("row operation", {"operation": operation}, self.matrix, self.pivot, changed))


def applied(operation: RowOperation, matrix: Matrix) -> Matrix:
    board = Board(matrix, Working())
    board.apply(operation)
    return board.matrix
