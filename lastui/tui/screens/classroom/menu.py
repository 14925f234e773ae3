"""The Classroom tab itself: what there is to do, and what has been begun."""

from collections.abc import Callable, Mapping
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widget import Widget
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from lastui.engine.fitting import matrix_lines
from lastui.tui.actions import BY_ID, key_label
from lastui.tui.calculator import Calculator
from lastui.tui.messages import MatrixBegun, OperationBegun, Perform
from lastui.tui.panes import Panes
from lastui.tui.screens.base import TabScreen
from lastui.tui.text import styled
from lastui.tui.widgets.lines import LinesView

_TASKS = {
    "check": "Have your own answer marked, without seeing the right one.",
    "slip": "Type the matrices of your reduction, and see where it first goes wrong.",
    "practice": "You name each row operation, and lastui does the arithmetic.",
    "exercise": "One question after another on a topic, each with a worked solution.",
    "worksheet": "A sheet of exercises for a class, with its key.",
}


class ClassroomScreen(TabScreen):
    """`is_open` says whether choosing a task takes up work that was begun."""

    tab = "classroom"
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "app.perform('matrices')", "matrices")]

    def __init__(
        self, calculator: Calculator, keys: Mapping[str, str], panes: Panes, is_open: Callable[[str], bool]
    ) -> None:
        super().__init__(calculator, keys)
        self.panes, self.is_open = panes, is_open
        self.matrix = LinesView(classes="frame", id="matrix")
        self.matrix.border_title, self.matrix.can_focus = "Your matrix", False
        self.tasks = OptionList(classes="frame")
        self.tasks.border_title = "Classroom"

    def body(self) -> ComposeResult:
        yield from (self.tasks, self.matrix)

    @property
    def home(self) -> Widget:
        return self.tasks

    def reload(self) -> None:
        super().reload()
        operand = self.panes.operand
        self.matrix.show(matrix_lines({operand.name: operand.sheet} if operand.sheet.rows else {}, self.look()))
        place, options = self.tasks.highlighted or 0, []
        for name, about in _TASKS.items():
            reminder = "go on where you were" if self.is_open(name) else ""
            extras = "  ".join(filter(None, (key_label(self.keys[name]), reminder)))
            title = styled(BY_ID[name].label, "bold") + styled(f"  {extras}", "dim")
            options += [Option(Content("\n").join([title, styled(about)]), name), None]
        self.tasks.set_options(options).highlighted = place

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.post_message(Perform(str(event.option_id)))

    def on_key(self, event: events.Key) -> None:
        if event.is_printable and (text := (event.character or "").strip(" >")):
            self.post_message(OperationBegun(text) if text.isalpha() else MatrixBegun(text))
