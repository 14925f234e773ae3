"""What every reader gives: the entries as text in the input syntax, and what was skipped or assumed."""

from collections.abc import Sequence
from typing import NamedTuple

from lastui.errors import LastuiError, uneven_row


class Options(NamedTuple):
    header: bool | None = None  # None: judge by the look of the first row
    sheet: str | int | None = None
    decimal: str | None = None
    labels: bool | None = None  # None: judge by the look of the first column
    letters_are_entries: bool = False  # in a paste, `a b` above `1 2` is a row and no header
    totals: bool | None = None  # None: judge by the titles and the sums


NumberedRow = tuple[int, list[str]]  # its number in the file, and its cells


class Table(NamedTuple):
    rows: list[list[str]]
    notes: list[str]
    bar: int | None = None
    row_numbers: Sequence[int] = ()  # of each row in the file, where rows were skipped
    first_column: int = 1
    saved: str = ""  # in place of any rows: a value that `save` wrote, as tagged JSON

    def place(self, row: int, column: int) -> str:
        """Where an entry stands in the file, as a spreadsheet counts."""
        return f"row {self.row_numbers[row] if self.row_numbers else row + 1}, column {column + self.first_column}"


def damaged(message: str, hint: str) -> LastuiError:
    return LastuiError("file", message, hint)


def empty() -> LastuiError:
    return damaged("it is empty: there is no matrix in it", "Put one row of the matrix on each line.")


def rectangular(table: Table) -> Table:
    if not table.rows or not table.rows[0]:
        raise empty()
    for number, row in enumerate(table.rows, 1):
        if len(row) != len(table.rows[0]):
            raise uneven_row("file", number, len(row), len(table.rows[0]))
    return table
