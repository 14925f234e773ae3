"""Questions and lists over a screen. Each is dismissed with its answer, or with None by Esc."""

from collections.abc import Callable, Sequence
from typing import ClassVar, TypeVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.validation import Function, Validator
from textual.widgets import Footer, Input

from lastui.display.lines import Line
from lastui.syntax.names import is_assignable
from lastui.tui.actions import bound
from lastui.tui.gate import gated
from lastui.tui.screens import STYLESHEET
from lastui.tui.search import Item, matching
from lastui.tui.text import complaint, styled
from lastui.tui.widgets.line_input import LineInput
from lastui.tui.widgets.lines import LinesView
from lastui.tui.widgets.note import Note
from lastui.tui.widgets.search_list import SearchList

T = TypeVar("T")
NAME = Function(
    lambda name: is_assignable(name.strip()) and name.strip() != "ans",
    "A name is a letter, then letters or digits. i, I, pi and ans are taken.",
)


class Dialog(ModalScreen[T | None]):
    CSS_PATH = STYLESHEET
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape", "dismiss", "back"),
        *(bound(name, action=f"app.perform('{name}')") for name in ("undo", "redo")),
    ]

    def __init__(self, heading: str) -> None:
        super().__init__()
        self.frame = Vertical(classes="frame dialog")
        self.frame.border_title = styled(heading)

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def reload(self) -> None:
        """Something that it shows may have changed."""

    def compose(self) -> ComposeResult:
        with self.frame:
            yield from self.body()
        yield Footer(compact=True, show_command_palette=False)


class Prompt(Dialog[str]):
    """Typing replaces a suggestion. `problem` is why the last answer was refused."""

    def __init__(
        self,
        heading: str,
        text: str = "",
        about: str = "",
        *,
        problem: str = "",
        validator: Validator | None = None,
        is_suggestion: bool = True,
    ) -> None:
        super().__init__(heading)
        self.input = LineInput(text, select_on_focus=is_suggestion, validators=validator, validate_on=["submitted"])
        self.note = Note()
        self.note.say(complaint(problem) if problem else styled(about, "$text-muted"))

    def body(self) -> ComposeResult:
        yield from (self.input, self.note)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        if event.validation_result and not event.validation_result.is_valid:
            self.note.say(complaint(event.validation_result.failure_descriptions[0]))
        else:
            self.dismiss(self.input.text.strip())


class Confirmation(Dialog[bool]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("y,Y", "dismiss(True)", "yes"), Binding("n,N", "dismiss", "no")]

    def __init__(self, question: str) -> None:
        super().__init__("Are you sure?")
        self.note = Note()
        self.note.say(styled(f"{question} (y/n)"))

    def body(self) -> ComposeResult:
        yield self.note


class Picker(Dialog[Item]):
    """`other` makes an item of the typed text itself, such as a new name."""

    def __init__(
        self, heading: str, items: Sequence[Item], other: Callable[[str], Item | None] = lambda text: None
    ) -> None:
        super().__init__(heading)
        self.items, self.other = items, other
        self.list = SearchList(self.find, LineInput(placeholder="Type to search"))

    def find(self, query: str) -> list[Item]:
        other = self.other(query) if query else None
        return matching(self.items, query) + ([other] if other else [])

    def body(self) -> ComposeResult:
        yield self.list

    def on_mount(self) -> None:
        self.list.search()

    def on_search_list_chosen(self, event: SearchList.Chosen) -> None:
        if event.item.obstacle:
            gated(self).say(f"{event.item.label} {event.item.obstacle}.", is_error=True)
        else:
            self.dismiss(event.item)


class PageDialog(Dialog[bool]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "dismiss")]

    def __init__(self, heading: str, lines: Sequence[Line]) -> None:
        super().__init__(heading)
        self.view = LinesView()
        self.view.show(lines)

    def body(self) -> ComposeResult:
        yield self.view
