"""Changes to a typed matrix. A row reads as it would between brackets."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from lastui.engine.records import Sheet
from lastui.syntax.rows import DECIMAL_COMMAS, awaits_operand, rejoined, spaced_entries


def entries_typed(text: str) -> list[str]:
    """The entries of a row, or of its part on one side of a bar. The last is empty if a new one has been begun."""
    if len(pieces := rejoined(text.split(","), ",")) > 1 and not DECIMAL_COMMAS.fullmatch(text):
        return [piece.strip() for piece in pieces]
    entries = spaced_entries(text)
    return entries + [""] * (not entries or (text[-1].isspace() and not awaits_operand(entries[-1])))


def with_entries(sheet: Sheet, row: int, column: int, entries: Sequence[str]) -> Sheet:
    rows = [*sheet.rows, *[()] * (row + 1 - sheet.height)]
    old = rows[row] + ("",) * (column - len(rows[row]))
    rows[row] = (*old[:column], *entries, *old[column + len(entries) :])
    return _trimmed(rows, sheet.bar)


def _trimmed(rows: Iterable[tuple[str, ...]], bar: int | None) -> Sheet:
    kept = []
    for row in rows:
        while row and not row[-1]:
            row = row[:-1]
        kept.append(row)
    while kept and not kept[-1]:
        kept.pop()
    return Sheet(tuple(kept), bar if kept and bar else None)


def without_entry(sheet: Sheet, row: int, column: int) -> Sheet:
    """It leaves a gap, unless its row is longer than all the others."""
    others = Sheet(sheet.rows[:row] + sheet.rows[row + 1 :])
    if row >= sheet.height or len(sheet.rows[row]) <= others.width:
        return with_entries(sheet, row, column, [""])
    shorter = sheet.rows[row][:column] + sheet.rows[row][column + 1 :]
    return _trimmed([*sheet.rows[:row], shorter, *sheet.rows[row + 1 :]], sheet.bar)


def with_row(sheet: Sheet, row: int) -> Sheet:
    return _trimmed([*sheet.rows[:row], (), *sheet.rows[row:]], sheet.bar)


def without_row(sheet: Sheet, row: int) -> Sheet:
    return _trimmed(sheet.rows[:row] + sheet.rows[row + 1 :], sheet.bar)


def with_column(sheet: Sheet, column: int) -> Sheet:
    bar = sheet.bar and sheet.bar + (column < sheet.bar)
    return _trimmed(((*row[:column], "", *row[column:]) for row in sheet.rows), bar)


def without_column(sheet: Sheet, column: int) -> Sheet:
    bar = sheet.bar and sheet.bar - (column < sheet.bar)
    shorter = _trimmed((row[:column] + row[column + 1 :] for row in sheet.rows), bar)
    return shorter if (bar or 0) < shorter.width else shorter._replace(bar=None)
