"""The command line under every screen: history, completion, the signature, and the place of an error."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from os.path import commonprefix
from typing import ClassVar

from rich.highlighter import Highlighter
from rich.style import Style
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import HorizontalGroup
from textual.content import Content
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Input, OptionList, Static

from lastui.engine.records import Failure
from lastui.syntax import lines
from lastui.syntax.lines import is_equation
from lastui.tui.text import complaint, styled
from lastui.tui.themes import Roles, roles_of
from lastui.tui.widgets.line_input import LineInput
from lastui.tui.widgets.note import Note
from lastui.tui.widgets.search_list import Choices

_MOST_COMPLETIONS = 30
_INVITATION = "Type a statement, such as inv([1 2; 3 4])"


class StatementHighlighter(Highlighter):
    def __init__(self, roles: Callable[[], Roles]) -> None:
        self.roles = roles
        self.wrong: tuple[int, int] | None = None

    def highlight(self, text: Text) -> None:
        roles = self.roles()
        if len(text) < 2000:
            text.highlight_regex(r"[^\W\d]\w+(?=\()", _ink(roles, "step"))
            text.highlight_regex(r"\b[A-Z]\w*\b(?!\()", _ink(roles, "question"))
        if self.wrong:
            text.stylize(roles["error"], *self.wrong)
            text.stylize("underline", *self.wrong)


def _ink(roles: Roles, role: str) -> Style:
    return Style(color=roles[role].color)


class StatementInput(LineInput):
    @dataclass
    class RowsPasted(Message):
        input: StatementInput
        text: str

    def __init__(self, names: Callable[[], Collection[str]], placeholder: str) -> None:
        self.names, self.colours = names, StatementHighlighter(lambda: roles_of(self.app.current_theme))
        super().__init__(placeholder=placeholder, highlighter=self.colours)

    def paste(self, text: str) -> None:
        before = self.value[: self.cursor_position]
        if system := lines.as_system(text):
            super().paste(system.removeprefix("solve(")[:-1] if before.strip() else system)
        elif lines.are_bare_rows(text, self.names()) and before.count("[") == before.count("]"):
            self.post_message(self.RowsPasted(self, text))
        else:
            super().paste(text)


class CommandLine(Widget):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "complete", "complete"),
        Binding("up", "recall(1)", "history", key_display="up"),
        Binding("down", "recall(-1)"),
        Binding("escape", "leave", "leave the line"),
    ]

    @dataclass
    class Entered(Message):
        source: str

    class Left(Message):
        """The keys are to go back to the screen."""

    def __init__(self, history: Sequence[str], names: Callable[[], Collection[str]], invitation: str) -> None:
        super().__init__()
        self.history, self.names, self.invitation = history, names, invitation
        self.is_borrowed = False  # for one system of equations that was begun elsewhere
        self.input = StatementInput(names, invitation)
        self.advice, self.badge = Note("advice"), Note("badge")
        self.choices: Choices | None = None  # made when it is first needed
        self.completions: list[str] = []
        self.word = ""  # that is being completed
        self.failed: tuple[str, Failure] | None = None
        self.back, self.draft = 0, ""  # how far back in the history, and what stood here before

    def compose(self) -> ComposeResult:
        yield self.advice
        yield HorizontalGroup(Static(">", id="prompt"), self.input, self.badge)

    def on_mount(self) -> None:
        self.watch(self.input, "has_focus", self._advise, init=False)

    def fail(self, source: str, failure: Failure) -> None:
        """The statement comes back to be mended."""
        self.input.set(source)
        self.failed = self.input.value, failure
        if failure.span and len(source) > self.size.width - 6:  # or the place would be out of view
            self.input.cursor_position = min(failure.span[1], len(source))
        self._advise()
        self.refresh_bindings()

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        self._advise()
        if len(event.value) < 2:  # Tab on an empty line is the screen's
            self.refresh_bindings()

    def _advise(self) -> None:
        failure = self.failed[1] if self.failed and self.failed[0] == self.input.value else None
        self.input.colours.wrong = failure and failure.span
        self.input.placeholder = _INVITATION if self.input.has_focus else self.invitation
        self.input.refresh()
        before = self.input.value[: self.input.cursor_position][-2000:] if self.input.has_focus else ""
        is_recalled = self.back and self.input.text == self.history[-self.back]
        self.word = re.findall(r"[^\W\d]\w*$|$", before[-40:])[0]
        signature, completions = _context(before, self.word, self.names()) if before else ("", {})
        self._offer({} if failure or is_recalled else completions)
        if failure:
            self.advice.say(self._explained(failure) if self.input.has_focus else None)
        elif lines.is_taking_equations(before):
            self.advice.say(styled("Enter starts the next equation, and Enter again solves."))
        else:
            self.advice.say(styled(signature))

    def _explained(self, failure: Failure) -> Content:
        message = complaint(f"{failure.message}. {failure.hint}")
        if not failure.span or len(self.input.value) > self.size.width - 6:
            return message
        start, end = failure.span
        return message + "\n" + styled(" " * (start + 2) + "v" * max(end - start, 1), "bold $text-error")

    def _offer(self, completions: dict[str, str]) -> None:
        if list(completions) == self.completions:
            return
        self.completions = list(completions)
        if self.choices is None:
            self.choices = Choices()
            self.mount(self.choices, before=0)
        width = max(map(len, completions), default=0) + 2
        rows = (styled(f"{name:<{width}}", "bold") + styled(about, "dim") for name, about in completions.items())
        self.choices.set_options(rows).display = bool(completions)
        self.choices.highlighted = 0 if completions else None

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "complete" or bool(self.input.value)

    def action_complete(self) -> None:
        if self.choices and (place := self.choices.highlighted) is not None:
            shared = "" if place else commonprefix(self.completions)[len(self.word) :]  # noqa: RUF071
            self.input.insert_text_at_cursor(shared or self.completions[place][len(self.word) :])

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        event.stop()
        self.input.insert_text_at_cursor(self.completions[event.option_index][len(self.word) :])

    def action_recall(self, step: int) -> None:
        if self.choices and self.completions:
            self.choices.action_cursor_up() if step > 0 else self.choices.action_cursor_down()
            return
        self.draft = self.draft if self.back else self.input.text
        self.back = max(min(self.back + step, len(self.history)), 0)
        self.input.set(self.history[-self.back] if self.back else self.draft)

    def action_leave(self) -> None:
        self.post_message(self.Left())

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.submit()

    def submit(self) -> None:
        """Equations are typed one to a line, as rows are, and Enter on an empty line solves them."""
        text = self.input.text.rstrip()
        if lines.is_taking_equations(text) and text.endswith(","):
            text = f"{text[:-1]})"
        elif is_equation(text) or lines.is_taking_equations(text):
            self.input.set(f"solve({text}, " if is_equation(text) else f"{text}, ")
            return
        self.input.set("")
        self.back, self.failed = 0, None
        if self.is_borrowed or not text:
            self.post_message(self.Left())
        if text:
            self.post_message(self.Entered(text))


def _context(before: str, word: str, names: Collection[str]) -> tuple[str, dict[str, str]]:
    """The signature of the call that the cursor is in, and what may follow the word, each with its meaning."""
    from lastui.catalogue.entries import CATALOGUE, find  # it brings in the engine, which the first screen does without

    callers: list[str] = []
    for found in re.finditer(r"(\w*)\(|\)", before):
        callers = callers[:-1] if found[0] == ")" else [*callers, found[1].lstrip("0123456789")]
    operation = next(filter(None, map(find, reversed(callers))), None)
    choices: dict[str, str] = {}
    if operation and before.removesuffix(word).replace(" ", "").endswith("method="):
        choices = dict.fromkeys(operation.methods, "")
    elif len(word) > 1:
        choices = dict.fromkeys([*(operation.keywords if operation else ()), *names], "")
        choices |= {f"{name}(": CATALOGUE[name].help for name in sorted(CATALOGUE, key=len) if name.startswith(word)}
    fitting = [choice for choice in choices if choice.startswith(word) and choice != word][:_MOST_COMPLETIONS]
    return f"{operation.signature}   {operation.help}" if operation else "", {each: choices[each] for each in fitting}
