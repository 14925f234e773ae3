"""A screen with something to look at on the left, and a grid for the student's matrix on the right."""

from collections.abc import Mapping
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.validation import Validator
from textual.widget import Widget

from lastui.engine.records import Marked, Sheet
from lastui.tui.calculator import Calculator
from lastui.tui.editor import GridEditor
from lastui.tui.gate import job
from lastui.tui.screens.base import TabScreen
from lastui.tui.text import styled
from lastui.tui.widgets.grid import MatrixGrid
from lastui.tui.widgets.lines import LinesView
from lastui.tui.widgets.pane import MatrixPane


class AnsweringScreen(TabScreen):
    """The student's matrices are names of the workspace, so leaving loses none of them."""

    tab = "classroom"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "app.perform('matrices')", "leave")]

    def __init__(self, calculator: Calculator, keys: Mapping[str, str], validator: Validator, name: str) -> None:
        super().__init__(calculator, keys)
        self.editor = GridEditor(self.workspace, name)
        self.answer = MatrixPane(self.editor, validator, "have it marked")
        self.question = LinesView(classes="frame")
        self.question.can_focus = False

    def left_pane(self) -> Widget:
        return self.question

    def body(self) -> ComposeResult:
        yield from (self.left_pane(), self.answer)

    @property
    def home(self) -> MatrixGrid:
        return self.answer.grid

    def reload(self) -> None:
        super().reload()
        self.answer.reload()

    def submit(self) -> None:
        raise NotImplementedError

    def on_matrix_grid_finished(self) -> None:
        self.submit()

    def announce(self, verdict: Marked, praise: str) -> None:
        text, colour = (f"✓ {praise}", "success") if verdict.is_correct else (f"✗ {verdict.reason}", "error")
        self.answer.verdict = styled(text, f"bold $text-{colour}")
        self.editor.go_to(*verdict.place)
        self.reload()

    @job
    async def action_open(self) -> None:
        await self.open_into(self.home)


def as_answer(name: str, sheet: Sheet) -> str:
    """One entry stands as it was typed, since it may be a word such as `none`, or a polynomial."""
    return sheet.rows[0][0] if (sheet.height, sheet.width) == (1, 1) else name
