"""The Matrices screen: two grids side by side."""

from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.validation import Validator

from lastui.engine.process import JobError
from lastui.engine.records import Look
from lastui.syntax import lines
from lastui.syntax.lines import is_equation
from lastui.tui.actions import bound
from lastui.tui.calculator import Calculator, is_operation
from lastui.tui.editor import GridEditor
from lastui.tui.gate import gated, job
from lastui.tui.messages import OperationBegun, Perform
from lastui.tui.panes import Panes
from lastui.tui.previews import Previews
from lastui.tui.screens import grids
from lastui.tui.screens.base import TabScreen
from lastui.tui.widgets.grid import MatrixGrid
from lastui.tui.widgets.pane import MatrixPane

_INVITATIONS = (
    "Type a row, with spaces between the entries: 1 2 3/4. Enter starts the next row, and Enter again chooses what to "
    "calculate. Or paste a matrix.",
    "A second matrix, for A+B, AB, solve, … Tab changes pane.",
)


class MatricesScreen(TabScreen):
    CSS_PATH = None
    tab = "matrices"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab,shift+tab", "other_pane", "A/B"),
        bound("new", "new", action="app.perform('new')"),
        bound("undo", "undo", action="app.perform('undo')"),
        bound("open", "open"),
        bound("names", "names", action="app.perform('names')"),
        bound("history", "history", action="app.perform('history')"),
    ]

    def __init__(
        self, calculator: Calculator, keys: Mapping[str, str], panes: Panes, validator: Validator, previews: Previews
    ) -> None:
        super().__init__(calculator, keys)
        self.panes, self.previews = panes, previews
        self.frames = [
            MatrixPane(editor, validator, "operations", invitation, self._facts)
            for editor, invitation in zip(panes.editors, _INVITATIONS)
        ]
        for frame in self.frames:
            frame.grid.is_more_than_row = self._is_more_than_row
            frame.grid.is_operation = is_operation

    def _facts(self, editor: GridEditor) -> list[str] | None:
        return self.previews.facts(editor.name, editor.sheet, self.calculator.modulus)

    def _is_more_than_row(self, text: str) -> bool:
        return lines.is_statement(text, self.calculator.names)

    def body(self) -> ComposeResult:
        yield from self.frames

    @property
    def home(self) -> MatrixGrid:
        return self.frames[self.panes.editors.index(self.panes.active)].grid

    def enter(self) -> None:
        self.panes.just_named = ""
        self.home.come_back()
        super().enter()

    def leave(self) -> None:
        for editor in self.panes.editors:
            editor.settle()

    def reload(self) -> None:
        super().reload()
        for frame in self.frames:
            frame.reload()
        self.on_matrix_grid_changed()
        self.show_names([editor.name for editor in self.panes.editors])

    def on_matrix_grid_changed(self) -> None:
        """What is typed in one pane may outdate the other, or need some of its room."""
        needs = [frame.grid.virtual_size.width + 4 > self.app.size.width // 2 for frame in self.frames]
        for frame, need, other in zip(self.frames, needs, reversed(needs)):
            frame.set_class(need and (not other or frame.grid is self.home), "-broad")
            remark = ", from earlier" if self.panes.is_left_over(frame.editor) else ""
            if remark != frame.remark or frame.grid.sheet != frame.editor.sheet:
                frame.remark = remark
                frame.reload()

    def on_descendant_focus(self) -> None:
        if isinstance(self.focused, MatrixGrid):
            self.panes.active = self.focused.editor

    def action_other_pane(self) -> None:
        """A matrix that is left from an earlier question is there to be typed over."""
        self.panes.active.settle()
        self.panes.active = editor = self.panes.beside(self.panes.active)
        if self.panes.is_left_over(editor) and editor is self.panes.editors[1]:
            editor.select()
        self.enter()

    def on_matrix_grid_finished(self) -> None:
        """A short row is pointed out at once. Enter again goes on all the same."""
        editor, fault = self.home.editor, self.home.fault(is_finished=True)
        if fault and editor.row >= editor.sheet.height and not editor.sheet.entry(fault.row, fault.column):
            self.home.come_back()
            self.reload()
            gated(self).say(str(fault), is_error=True)
        else:
            self.post_message(Perform("operations"))

    def on_paste(self, event: events.Paste) -> None:
        self.home.paste(event.text)

    @job
    async def take_text(self, event: MatrixGrid.TextEntered) -> None:
        """A matrix in any form goes into the grid, and any other statement to the command line."""
        text, was_typed = event.text, event.was_typed
        is_statement = was_typed or (len(text.strip().splitlines()) == 1 and self._is_more_than_row(text))
        is_plainly_one = was_typed or "=" not in text or is_equation(text)  # a pasted `A = …` is a matrix
        if was_typed and is_operation(text):  # one Enter too few
            self.post_message(OperationBegun(event.grid.editor.take_back(), is_entered=True))
        elif system := lines.as_system(text):
            self._hand_over(system, event)
        elif is_statement and is_plainly_one and not lines.starts_as_matrix(text):
            self._hand_over(text, event)
        else:
            try:
                await grids.read_into(event.grid, event, self.calculator)
            except JobError:
                if not is_statement:
                    raise
                self._hand_over(text, event)

    @job
    async def on_matrix_grid_operand_pasted(self, event: MatrixGrid.OperandPasted) -> None:
        call = event.grid.editor.take_back()
        self.reload()
        self.action_command()
        self.command_line.input.set(call)
        self.command_line.input.paste(event.text)

    def _hand_over(self, text: str, event: MatrixGrid.TextEntered) -> None:
        if event.grid.editor.run:
            event.grid.editor.take_back()
        self.reload()
        if not event.was_typed:
            self.action_command()
            self.command_line.input.set(text)
        elif is_equation(text):
            self.take_equation(text)
        else:
            self.run_statement(text)

    @job
    async def load(self, paths: Sequence[str]) -> None:
        for frame, name, path in zip(self.frames, "AB", paths):
            frame.editor.show(name)
            await self.open_into(frame.grid, path)

    @job
    async def action_open(self) -> None:
        await self.open_into(self.home)

    @job
    async def action_save(self) -> None:
        name = self.panes.operand.name
        await self.save([await self.calculator.quietly(name)], f"{name}.csv", Look())

    def state(self) -> dict[str, Any]:
        return self.panes.state()
