"""What every screen with a grid does for it, and the dialog that asks for a matrix."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.validation import Validator
from textual.widgets import Footer

from lastui.engine.engine import Engine
from lastui.tui.actions import bound
from lastui.tui.calculator import Calculator
from lastui.tui.editor import GridEditor
from lastui.tui.gate import gated, job
from lastui.tui.screens.dialogs import Dialog, Prompt
from lastui.tui.widgets.grid import MatrixGrid
from lastui.tui.widgets.pane import MatrixPane


@job
async def edit_entry(grid: MatrixGrid) -> None:
    editor = grid.editor
    editor.go_to(editor.row, editor.column)
    heading, entry = f"Row {editor.row + 1}, column {editor.column + 1}", editor.sheet.entry(editor.row, editor.column)
    editor.put(await gated(grid).ask(Prompt(heading, entry, is_suggestion=False)))
    grid.changed()


async def read_into(grid: MatrixGrid, event: MatrixGrid.TextEntered, calculator: Calculator) -> None:
    """A matrix in any form that a file may have."""
    sheet, notes = await calculator.run(Engine.read_text, event.text)
    if event.was_typed and grid.editor.run:
        grid.editor.take_back()
    grid.editor.receive(sheet)
    grid.changed()
    gated(grid).say(" ".join([f"Read a {sheet.height}×{sheet.width} matrix.", *notes]))


class MatrixPrompt(Dialog[bool]):
    """What is typed stays under the editor's name, even if the dialog is left."""

    BINDINGS: ClassVar[list[BindingType]] = [bound("undo", "undo", action="app.perform('undo')")]

    def __init__(self, heading: str, editor: GridEditor, validator: Validator, calculator: Calculator) -> None:
        super().__init__(heading)
        self.calculator = calculator
        self.pane = MatrixPane(editor, validator, "go on", "Type its rows, or paste it. Enter twice goes on.")
        self.pane.heading = heading
        self.pane.add_class("dialog")
        editor.select()

    def compose(self) -> ComposeResult:
        yield from (self.pane, Footer(compact=True, show_command_palette=False))

    def reload(self) -> None:
        self.pane.reload()

    def on_matrix_grid_finished(self) -> None:
        if self.pane.grid.fault(is_finished=True):
            self.pane.grid.come_back()
            self.pane.reload()
        else:
            self.dismiss(True)

    def on_matrix_grid_entry_opened(self, event: MatrixGrid.EntryOpened) -> None:
        edit_entry(event.grid)

    @job
    async def on_matrix_grid_text_entered(self, event: MatrixGrid.TextEntered) -> None:
        await read_into(event.grid, event, self.calculator)
