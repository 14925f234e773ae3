"""The grid in which a matrix is typed. It grows with the typing; nobody is asked for a size."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from lastui.display.terminal import Line
from lastui.syntax.rows import is_open
from lastui.tui import sheets
from lastui.tui.widgets.intake import Intake
from lastui.tui.widgets.prompt import Prompt
from lastui.tui.widgets.table import Table
from lastui.tui.widgets.view import View
from lastui.workspace.records import Sheet

if TYPE_CHECKING:
    from lastui.tui.desk import Desk

_MOVES = ("up", "down", "left", "right", "home", "end", "pageup", "pagedown")


class Typing(NamedTuple):
    """An unbroken run of keys in one row. It is split anew after each, since `1 -` can become `1 -2` or `1 - 2`."""

    before: Sheet
    column: int
    text: str
    replaces_all: bool = False
    undo_step: str = ""  # "writing" or "erasing": undo takes back a stretch of either as one


class Grid(View):
    def __init__(self, desk: Desk, name: str, done: Callable[[], None], invitation: str = "") -> None:
        super().__init__(desk)
        self.name, self.done, self.invitation = name, done, invitation
        self.words: tuple[str, ...] = ()  # that may stand alone in place of a matrix
        self.table = Table()
        self.typing: Typing | None = None
        self.is_selected = False  # the whole matrix, so that typing starts a new one
        self.has_replaced = False  # an earlier matrix, which is said until the grid is left
        self.takes_statements = True
        self.intake = Intake(self)

    @property
    def sheet(self) -> Sheet:
        return self.desk.workspace.sheet(self.name)

    def show(self, name: str) -> None:
        self.name, self.table, self.typing = name, Table(), None
        self.is_selected = self.has_replaced = False

    def _start_over(self) -> None:
        had_entries = bool(self.sheet.rows)
        self.show(self.name)
        self.has_replaced = had_entries

    def fill(self, sheet: Sheet) -> None:
        self._start_over()
        self.desk.workspace.change({self.name: sheet})

    def settle(self) -> None:
        """End the run of keys, and bring the cursor back to the matrix, which may have been changed from outside."""
        self.typing, self.has_replaced = None, False
        self.table.move("", self.sheet.height + 1, self.sheet.width + 1)

    def come_back(self) -> None:
        """From the row under a finished matrix: to its first wrong entry, or else ready to be typed over."""
        if not self.typing and self.table.row >= self.sheet.height:
            fault = self.desk.faults.first(self.sheet)
            self.table.row, self.table.column = (fault.row, fault.column) if fault else (0, 0)
            self.is_selected = bool(self.sheet.rows) and not fault

    def key(self, key: str, character: str | None) -> None:
        typed = self.typing.text if self.typing else ""
        if key == "enter" or (character == ";" and not is_open(typed)):
            self._end_row(typed, may_finish=key == "enter")
        elif character == " " and not self.typing:
            return  # before the first entry a space means nothing, as between brackets
        elif character:
            self._type(typed + character)
        elif key == "backspace":
            self._rub_out()
        elif key == "delete":
            rest = sheets.without_entry(self.sheet, self.table.row, self.table.column)
            self._change(Sheet() if self.is_selected else rest)
        elif key in _MOVES:
            self._move(key)
        elif key == "escape" and self.typing:
            self._take_back()
        self.is_selected &= key not in (*_MOVES, "escape", "delete")

    def _move(self, key: str) -> None:
        self.typing, spare = None, key in ("down", "right")
        self.table.move(key, max(self.sheet.height + spare, self.table.row + (key == "left")), self.sheet.width + spare)

    def _type(self, text: str) -> None:
        if self.is_selected:
            self._start_over()
            self.typing = Typing(self.sheet, 0, "", replaces_all=True)
        run = self.typing or Typing(self.sheet, self.table.column, "")
        step = "writing" if text.startswith(run.text) and (self.typing or len(text) == 1) else "erasing"
        base = Sheet() if run.replaces_all else run.before
        left, bar, right = text.partition("|") if not is_open(text.partition("|")[0]) else (text, "", "")
        entries = sheets.entries_typed(left.rstrip(" ,") if bar else left)
        place = base.bar
        if bar:
            entries = entries if left.strip() else []
            place = run.column + len(entries)
            entries += sheets.entries_typed(right)
        filled = entries[:-1] if len(entries) > 1 - bool(bar) and not entries[-1] else entries
        sheet = sheets.with_entries(base._replace(bar=place), self.table.row, run.column, filled)
        if sheet != self.sheet:
            self.desk.workspace.change({self.name: sheet}, continues=step == run.undo_step)
            run = run._replace(undo_step=step)
        self.typing, self.table.column = run._replace(text=text), run.column + len(entries) - 1

    def _rub_out(self) -> None:
        """Outside a run it takes up the entry under the cursor, or else the one before it."""
        rows, table = self.sheet.rows, self.table
        if self.is_selected:
            self._change(Sheet())
        elif self.typing and self.typing.text:
            self._type(self.typing.text[:-1])
        elif text := self.sheet.entry(table.row, table.column):
            self.typing = None
            self._type(text[:-1])
        elif table.column or table.row:
            table.row -= not table.column
            length = len(rows[table.row]) if table.row < len(rows) else 0
            self.typing, table.column = None, max((table.column or length) - 1, 0)

    def _take_back(self) -> None:
        assert self.typing
        self.desk.workspace.change({self.name: self.typing.before}, continues=bool(self.typing.undo_step))
        self.has_replaced &= not self.typing.replaces_all
        self.table.column = self.typing.column
        self.settle()

    def _end_row(self, typed: str, may_finish: bool) -> None:
        if self.intake.is_statement(typed):
            if is_open(typed) and typed.lstrip()[0] in "[{":
                self._type(typed + "\n")
                return
            self._take_back()
            self.intake.take(typed, runs=True)
        elif self.table.row and not self.table.column and self.intake.is_operation(typed):  # one Enter too few
            self._take_back()
            self.desk.operations.begin(typed)
            self.desk.operations.key("enter", None)
        elif self.typing or not may_finish:
            self.typing, self.table.column = None, 0
            self.table.row = min(self.table.row + 1, self.sheet.height)
        else:
            self.done()

    def paste(self, text: str) -> None:
        """One entry is typed in."""
        text = text.strip("\r\n")
        if len(text.split()) == 1 and not any(mark in text for mark in ",;[{"):
            self._type((self.typing.text if self.typing else "") + text.strip())
        elif text.strip():
            self.typing = None
            self.intake.take(text, runs=False)

    def receive(self, sheet: Sheet) -> None:
        """One row that fits is added under the last. Anything else replaces the matrix."""
        old = self.sheet
        if (sheet.height, sheet.width) == (1, old.width) and self.table.row == old.height:
            self._change(old._replace(rows=old.rows + sheet.rows))
            self.table.row, self.table.column = old.height + 1, 0
        else:
            self.fill(sheet)

    def _change(self, sheet: Sheet) -> None:
        self.desk.workspace.change({self.name: sheet})
        self.is_selected = False
        self.settle()

    def action_edit(self) -> None:
        row, column = self.table.row, self.table.column

        def put(text: str) -> None:
            self._change(sheets.with_entries(self.sheet, row, column, [text]))

        self.is_selected = False
        self.desk.asking = Prompt(self.desk, f"Row {row + 1}, column {column + 1}:", put)
        self.desk.asking.paste(self.sheet.entry(row, column))

    def action_insert_row(self) -> None:
        self._change(sheets.with_row(self.sheet, self.table.row))
        self.table.column = 0

    def action_insert_column(self) -> None:
        self._change(sheets.with_column(self.sheet, self.table.column))

    def action_delete_row(self) -> None:
        self._change(sheets.without_row(self.sheet, min(self.table.row, self.sheet.height - 1)))

    def action_delete_column(self) -> None:
        self._change(sheets.without_column(self.sheet, min(self.table.column, self.sheet.width - 1)))

    def action_clear(self) -> None:
        self.fill(Sheet())

    def click(self, x: int, y: int) -> None:
        self.typing, self.is_selected = None, False
        self.table.click(x - 1, y - 2)

    def draw(self, width: int, height: int, has_focus: bool = True, title: str = "") -> list[Line]:
        sheet, table, inner = self.sheet, self.table, width - 3
        open_row, columns = table.row if has_focus else None, sheet.width
        is_word = any(sheet.rows == ((word,),) for word in self.words)
        is_excused = is_word or (self.typing and self.intake.is_statement(self.typing.text))
        fault = self.desk.faults.first(sheet, open_row, (table.row, table.column) if self.typing else None)
        under = self.pen.paragraph(f"! {fault}", inner, "error", 1)[:4] if fault and not is_excused else []
        if not under and self.is_selected and has_focus:
            under = self.pen.paragraph("Typing starts a new matrix. Arrows edit this one.", inner, "note", 1)
        elif not under and self.has_replaced:
            under = self.pen.paragraph(f"{self.hint('undo', '')[0]} brings the old matrix back.", inner, "note", 1)

        def role_of(place: tuple[int, int], text: str) -> str:
            is_gap = place[0] != open_row and place[0] < sheet.height and place[1] < columns
            if self.desk.faults.reason(text) and (text or is_gap) and not is_excused:
                return "error"
            return "selected" if self.is_selected and has_focus else "value"

        lines: list[Line] = [[]]
        if sheet.rows or has_focus:
            lines += table.draw(self.pen, sheet, (width - 2, max(height - 3 - len(under), 2)), has_focus, role_of)
        if not sheet.rows:
            lines += [[], *self.pen.paragraph(self.invitation, inner - 1, "note", 2)]
        lines += [[]] * (len(lines) + len(under) < height - 2) + under
        size = f"  {sheet.height}×{sheet.width}" if sheet.rows else ""
        return self.pen.box(f"{title or self.name}{size}", lines, width, height, has_focus)

    def state(self) -> dict[str, Any]:
        typing = self.typing and [self.typing.column, self.typing.text]
        return {"name": self.name, "cursor": [self.table.row, self.table.column], "typing": typing}

    def restore(self, state: dict[str, Any]) -> None:
        self.show(self.desk.workspace.stored_name(str(state["name"])))
        self.table.row, self.table.column = map(int, state["cursor"])
        self.settle()
        if state["typing"]:
            column, text = state["typing"]
            blank = [""] * (self.table.column - column + 1)
            self.typing = Typing(sheets.with_entries(self.sheet, self.table.row, column, blank), int(column), str(text))
        self.is_selected = bool(self.sheet.rows) and not self.typing
