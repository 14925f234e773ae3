"""A matrix on the blackboard that takes column operations as well as row operations."""

from lastui.algorithms.board import Board
from lastui.algorithms.coordinates import written
from lastui.algorithms.working import Working
from lastui.exact.matrix import Matrix
from lastui.exact.polynomial import ONE, Scalar
from lastui.exact.steps import Combine, RowOperation, Step, Swap


class TwoSidedBoard:
    """The original matrix A stands as `left`·A·`right`: identities beside it and under it take the same operations."""

    def __init__(self, matrix: Matrix, work: Working) -> None:
        self.height, self.width = matrix.shape
        self.work = work
        self._beside = Board(matrix.beside(Matrix.identity(self.height)), Working())
        self._under = [list(row) for row in Matrix.identity(self.width).rows]

    def __getitem__(self, place: tuple[int, int]) -> Scalar:
        return self._beside.rows[place[0]][place[1]]

    @property
    def matrix(self) -> Matrix:
        return Matrix(row[: self.width] for row in self._beside.rows)

    @property
    def left(self) -> Matrix:
        return Matrix(row[self.width :] for row in self._beside.rows)

    @property
    def right(self) -> Matrix:
        return Matrix(self._under)

    def swap_rows(self, row: int, other: int) -> None:
        if row != other:
            self._on_rows(Swap(row, other))

    def add_row(self, row: int, factor: Scalar, source: int) -> None:
        if factor:
            self._on_rows(Combine(row, ONE, ((factor, source),)))

    def negate_row(self, row: int) -> None:
        self._on_rows(Combine(row, -ONE))

    def _on_rows(self, operation: RowOperation) -> None:
        self._beside.apply(operation)
        if self.work.shows_steps:
            changed = tuple(operation) if isinstance(operation, Swap) else (operation.row,)
            self.work.add(Step("row operation", {"operation": operation}, self.matrix, None, changed))

    def swap_columns(self, column: int, other: int) -> None:
        if column != other:
            for row in self._all_rows():
                row[column], row[other] = row[other], row[column]
            if self.work.shows_steps:
                self.work.record("swap columns", self.matrix, number=column + 1, source=other + 1)

    def add_column(self, column: int, factor: Scalar, source: int) -> None:
        if factor:
            for row in self._all_rows():
                if row[source]:
                    row[column] += factor * row[source]
            if self.work.shows_steps:
                terms = written([ONE, factor], [f"C{column + 1}", f"C{source + 1}"])
                self.work.record("add column", self.matrix, number=column + 1, terms=terms)

    def _all_rows(self) -> list[list[Scalar]]:
        rows = [list(row) for row in self._beside.rows]
        self._beside.rows[:] = rows
        return rows + self._under
