"""Changes to a typed matrix. A row reads as it would between brackets."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence

from lastui.syntax.rows import DECIMAL_COMMAS, awaits_operand, rejoined, spaced_entries
from lastui.workspace.records import Sheet

_ENTRY_FUNCTIONS = ("sqrt", "root", "cos", "sin", "tan", "abs")


def looks_like_statement(text: str, is_defined: Callable[[str], bool]) -> bool:
    """Whether what was typed into the grid was meant for the command line."""
    words = re.findall(r"(?<![\d.])[A-Za-z_]\w*\(?|(?<=\d)[A-DF-Z]\w*", text)
    calls = [word[:-1] for word in words if word.endswith("(") and len(word) > 3]
    names = [
        word
        for word in words
        if word == "ans" or (word[0].isupper() and (is_defined(word) or all(map(is_defined, word))))
    ]
    is_bracketed = text.lstrip().startswith(("[", "{", "\\begin"))
    return "=" in text or is_bracketed or bool(names) or any(call not in _ENTRY_FUNCTIONS for call in calls)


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
