"""The rules of typing in a grid. It grows with the typing; nobody is asked for a size."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from lastui.engine.records import Sheet
from lastui.syntax.lines import awaits_operand, fits_decimal_commas, is_open, rejoined, spaced_entries
from lastui.workspace.workspace import Workspace

Place = tuple[int, int]


class KeyRun(NamedTuple):
    """An unbroken run of keys in one row. It is split anew after each, since `1 -` can become `1 -2` or `1 - 2`."""

    before: Sheet
    column: int
    text: str
    replaces_all: bool = False
    undo_step: str = ""  # "writing" or "erasing": undo takes back a stretch of either as one


class GridEditor:
    """A cursor in one named matrix of the workspace."""

    def __init__(self, workspace: Workspace, name: str) -> None:
        self.workspace = workspace
        self.show(name)

    def show(self, name: str) -> None:
        self.name = name
        self.row = self.column = 0  # the cursor, which may stand one past the edge
        self.run: KeyRun | None = None
        self.is_selected = False  # the whole matrix, so that typing starts a new one
        self.has_replaced = False  # an earlier matrix, which is said until the grid is left
        self.is_new = self.is_edited = False  # since the last question
        self.is_left_over = False  # from a question before the last

    @property
    def sheet(self) -> Sheet:
        return self.workspace.sheet(self.name)

    @property
    def typed(self) -> str:
        return self.run.text if self.run else ""

    def _store(self, sheet: Sheet, continues: bool = False) -> None:
        self.is_new |= not self.sheet.rows
        self.is_edited, self.is_left_over = True, False
        self.workspace.change({self.name: sheet}, continues)

    def _change(self, sheet: Sheet) -> None:
        self._store(sheet)
        self.is_selected = False
        self.settle()

    def start_over(self) -> None:
        had_entries = bool(self.sheet.rows)
        self.show(self.name)
        self.has_replaced, self.is_new, self.is_edited = had_entries, True, True

    def fill(self, sheet: Sheet) -> None:
        self.start_over()
        self._store(sheet)

    def receive(self, sheet: Sheet) -> None:
        """One row that fits is added under the last. Anything else replaces the matrix."""
        old = self.sheet
        if (sheet.height, sheet.width) == (1, old.width) and self.row == old.height and not self.is_selected:
            self._change(old._replace(rows=old.rows + sheet.rows))
            self.row, self.column = old.height + 1, 0
        else:
            self.fill(sheet)

    def select(self) -> None:
        self.run, self.is_selected = None, bool(self.sheet.rows)
        self.row = self.column = 0

    def settle(self) -> None:
        """End the run of keys, and bring the cursor back to the matrix, which may have been changed from outside."""
        self.run, self.has_replaced = None, False
        self.row, self.column = min(self.row, self.sheet.height), min(self.column, self.sheet.width)

    def go_to(self, row: int, column: int) -> None:
        self.run, self.is_selected = None, False
        self.row, self.column = max(row, 0), max(column, 0)

    def move(self, down: int, across: int) -> None:
        """A single step down or right may go one past the edge, where typing adds a row or a column."""
        last_row = max(self.sheet.height - (down != 1), self.row * (down == 0))
        last_column = max(self.sheet.width - (across != 1), self.column * (across == 0))
        self.go_to(min(self.row + down, last_row), min(self.column + across, last_column))

    def type(self, characters: str) -> None:
        if characters == ";" and not is_open(self.typed):
            self.end_row()
        elif self.run or characters.strip():  # before the first entry a space means nothing, as between brackets
            self._retype(self.typed + characters)

    def _retype(self, text: str) -> None:
        if self.is_selected:
            self.start_over()
            self.run = KeyRun(self.sheet, 0, "", replaces_all=True)
        run = self.run or KeyRun(self.sheet, self.column, "")
        step = "writing" if text.startswith(run.text) and (self.run or len(text) == 1) else "erasing"
        base = Sheet() if run.replaces_all else run.before
        left, bar, right = text.partition("|") if not is_open(text.partition("|")[0]) else (text, "", "")
        entries = entries_typed(left.rstrip(" ,") if bar else left)
        place = base.bar
        if bar:
            entries = entries if left.strip() else []
            place = run.column + len(entries)
            entries += entries_typed(right)
        filled = entries[:-1] if len(entries) > 1 - bool(bar) and not entries[-1] else entries
        sheet = with_entries(base._replace(bar=place), self.row, run.column, filled)
        if sheet != self.sheet:
            self._store(sheet, continues=step == run.undo_step)
            run = run._replace(undo_step=step)
        self.run, self.column = run._replace(text=text), run.column + len(entries) - 1

    def end_row(self) -> None:
        self.go_to(min(self.row + 1, self.sheet.height), 0)

    def take_back(self) -> str:
        """Remove the run of keys, which turned out to be no row, and give its text."""
        assert self.run
        run = self.run
        self.workspace.change({self.name: run.before}, continues=bool(run.undo_step))
        if run.replaces_all:
            self.is_new = self.is_edited = False
        self.column = run.column
        self.settle()
        return run.text

    def rub_out(self) -> None:
        """Outside a run it takes up the entry under the cursor, or else the one before it."""
        rows = self.sheet.rows
        if self.is_selected:
            self._change(Sheet())
        elif self.typed:
            self._retype(self.typed[:-1])
        elif text := self.sheet.entry(self.row, self.column):
            self.run = None
            self._retype(text[:-1])
        elif self.column or self.row:
            row = self.row - (not self.column)
            self.go_to(row, (self.column or (len(rows[row]) if row < len(rows) else 0)) - 1)

    def put(self, entry: str) -> None:
        self._change(with_entries(self.sheet, self.row, self.column, [entry]))

    def delete(self) -> None:
        self._change(Sheet() if self.is_selected else without_entry(self.sheet, self.row, self.column))

    def insert_row(self) -> None:
        self._change(with_row(self.sheet, self.row))
        self.column = 0

    def insert_column(self) -> None:
        self._change(with_column(self.sheet, self.column))

    def delete_row(self) -> None:
        self._change(without_row(self.sheet, min(self.row, self.sheet.height - 1)))

    def delete_column(self) -> None:
        self._change(without_column(self.sheet, min(self.column, self.sheet.width - 1)))

    def undo(self, redo: bool = False) -> list[str]:
        """The last change to this matrix, whatever has been done to others since."""
        names = self.workspace.undo(redo, among={self.name})
        self.is_selected = False
        self.settle()
        return names

    def state(self) -> dict[str, Any]:
        typing = self.run and [self.run.column, self.run.text]
        return {"name": self.name, "cursor": [self.row, self.column], "typing": typing, "left over": self.is_left_over}

    def restore(self, state: dict[str, Any]) -> None:
        self.show(self.workspace.stored_name(str(state["name"])))
        self.go_to(*map(int, state["cursor"]))
        self.settle()
        self.is_left_over = bool(state.get("left over"))
        if state["typing"]:
            column, text = state["typing"]
            blank = [""] * (self.column - column + 1)
            self.run = KeyRun(with_entries(self.sheet, self.row, column, blank), int(column), str(text))
            self.is_edited = True


def entries_typed(text: str) -> list[str]:
    """The entries of a row, or of its part on one side of a bar. The last is empty if a new one has been begun."""
    if len(pieces := rejoined(text.split(","), ",")) > 1 and not fits_decimal_commas(text):
        return [piece.strip() for piece in pieces]
    entries = spaced_entries(text)
    return [*entries, ""] if not entries or (text[-1].isspace() and not awaits_operand(entries[-1])) else entries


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
