"""The forms that a matrix can have, each with the first place that breaks it."""

from __future__ import annotations

from lastui.exact.matrix import Matrix
from lastui.exact.quotient import Scalar


def below_diagonal(matrix: Matrix) -> list[Scalar]:
    return [entry for number, row in enumerate(matrix.rows) for entry in row[:number]]


def is_upper(matrix: Matrix) -> bool:
    return not any(below_diagonal(matrix))


def is_lower(matrix: Matrix) -> bool:
    return is_upper(matrix.transpose())


def leading_columns(matrix: Matrix) -> list[int | None]:
    return [next((column for column, entry in enumerate(row) if entry), None) for row in matrix.rows]


def echelon_fault(matrix: Matrix) -> str | None:
    leads = leading_columns(matrix)
    for row in range(1, matrix.height):
        above, lead = leads[row - 1], leads[row]
        if lead is not None and above is None:
            return f"the zero row {row} stands above a non-zero row"
        if lead is not None and above is not None and lead <= above:
            return f"the first non-zero entry of row {row + 1} is not to the right of that of row {row}"
    return None


def reduced_fault(matrix: Matrix) -> str | None:
    if fault := echelon_fault(matrix):
        return fault
    for row, lead in enumerate(leading_columns(matrix)):
        if lead is None:
            break
        if matrix[row, lead] != 1:
            return f"the pivot ({row + 1},{lead + 1}) is not 1"
        if (above := next((n for n in range(row) if matrix[n, lead]), None)) is not None:
            return f"entry ({above + 1},{lead + 1}), above a pivot, is not 0"
    return None
