"""The grid in which a matrix is typed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType
from textual.message import Message
from textual.validation import Validator

from lastui.engine.records import Sheet
from lastui.syntax.lines import is_one_entry, is_open
from lastui.tui.actions import bound
from lastui.tui.editor import GridEditor, Place
from lastui.tui.validation import Fault, first_fault
from lastui.tui.widgets.matrix import MatrixView


@dataclass
class GridMessage(Message):
    grid: MatrixGrid


class MatrixGrid(MatrixView):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "enter"),
        Binding("backspace", "change('rub_out')"),
        Binding("delete", "change('delete')"),
        *map(bound, ("edit", "insert_row", "insert_column", "delete_row", "delete_column", "clear")),
    ]

    class Changed(GridMessage):
        """The matrix or the cursor has."""

    class Finished(GridMessage):
        """Enter was pressed with no row begun."""

    class EntryOpened(GridMessage):
        """The entry under the cursor is to be edited within."""

    @dataclass
    class TextEntered(GridMessage):
        """Text that is more than a row. What was typed, rather than pasted, still stands in the grid."""

        text: str
        was_typed: bool

    @dataclass
    class OperandPasted(GridMessage):
        """After a call such as `det(`, which still stands in the grid."""

        text: str

    def __init__(self, editor: GridEditor, validator: Validator) -> None:
        super().__init__()
        self.editor, self.validator = editor, validator
        self.is_more_than_row: Callable[[str], bool] = lambda text: text.lstrip().startswith("[")
        self.is_operation: Callable[[str], bool] = lambda text: False
        self.fault_shown: Fault | None = None
        self._marks: tuple[object, ...] = ()
        self.takes_any_one_entry = False  # as an answer, which may be a word

    @property
    def is_excused(self) -> bool:
        sheet = self.editor.sheet
        is_one = self.takes_any_one_entry and (sheet.height, sheet.width) == (1, 1)
        return is_one or bool(self.editor.run and self.is_more_than_row(self.editor.typed))

    def fault(self, is_finished: bool = False) -> Fault | None:
        editor = self.editor
        open_row = editor.row if self.has_focus and not is_finished else None
        open_place = self.cursor if editor.run and not is_finished else None
        return None if self.is_excused else first_fault(editor.sheet, self.validator, open_row, open_place)

    def reload(self) -> None:
        editor = self.editor
        self.fault_shown = self.fault()
        marks = editor.is_selected, editor.sheet.bar, self.fault_shown
        if self.fault_shown or marks != self._marks:  # these change the look of rows that are as they were
            self._marks = marks
            self.refresh()
        self.styles.max_height = max(editor.sheet.height, editor.row + 1) + 2
        self.show(editor.sheet, (editor.row, editor.column))

    def changed(self) -> None:
        self.reload()
        self.post_message(self.Changed(self))

    def come_back(self) -> None:
        """From the row under a finished matrix: to its first wrong entry, or else its first."""
        editor = self.editor
        if not editor.run and editor.row >= editor.sheet.height:
            fault = self.fault(is_finished=True)
            editor.go_to(*(fault[:2] if fault else (0, 0)))

    def role_of(self, place: Place, text: str) -> str:
        editor = self.editor
        is_inside = place[0] < self.sheet.height and place[1] < len(self.lengths)
        is_open = self.has_focus and place[0] == editor.row and (not text or (editor.run and place == self.cursor))
        if self.fault_shown and is_inside and not is_open and not self.validator.validate(text).is_valid:
            return "error"
        return "selected" if editor.is_selected and self.has_focus else "value"

    def check_consume_key(self, key: str, character: str | None) -> bool:
        """`>` and `?` are no part of an entry, and are left to the screen."""
        is_arrow_head = character == ">" and self.editor.typed.endswith("-")
        return character is not None and character.isprintable() and (character not in ">?" or is_arrow_head)

    def on_key(self, event: events.Key) -> None:
        if event.character and self.check_consume_key(event.key, event.character):
            event.stop()
            self.type(event.character)

    def type(self, characters: str) -> None:
        self.editor.type(characters)
        self.changed()

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        self.paste(event.text)

    def paste(self, text: str) -> None:
        name, _, _ = (typed := self.editor.typed).partition("(")
        if is_one_entry(text):
            self.type(text.strip())
        elif self.editor.run and is_open(typed) and self.is_operation(name):
            self.post_message(self.OperandPasted(self, text))
        elif text.strip():
            self.editor.run = None
            self.post_message(self.TextEntered(self, text.strip("\r\n"), was_typed=False))

    def action_enter(self) -> None:
        typed = self.editor.typed
        if not self.editor.run:
            self.post_message(self.Finished(self))
        elif not (self.is_more_than_row(typed) or self.is_operation(typed)):
            self.action_change("end_row")
        elif is_open(typed) and typed.lstrip()[0] in "[{":
            self.type("\n")
        else:
            self.post_message(self.TextEntered(self, typed, was_typed=True))

    def go_to(self, row: int, column: int) -> None:
        self.editor.go_to(min(row, self.sheet.height - 1), min(column, len(self.lengths) - 1))
        self.changed()

    def action_move(self, down: int, across: int) -> None:
        self.editor.move(down, across)
        self.changed()

    def action_change(self, rule: str) -> None:
        getattr(self.editor, rule)()
        self.changed()

    def action_edit(self) -> None:
        self.post_message(self.EntryOpened(self))

    def action_insert_row(self) -> None:
        self.action_change("insert_row")

    def action_insert_column(self) -> None:
        self.action_change("insert_column")

    def action_delete_row(self) -> None:
        self.action_change("delete_row")

    def action_delete_column(self) -> None:
        self.action_change("delete_column")

    def action_clear(self) -> None:
        self.editor.fill(Sheet())
        self.changed()

    def action_undo(self, redo: bool = False) -> None:
        if not self.editor.undo(redo):
            self.notify(f"There is nothing to {'redo' if redo else 'undo'} in this matrix.")
        self.changed()

    def action_redo(self) -> None:
        self.action_undo(redo=True)
