"""A question asked in place, on the line under the screen."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from lastui.display.terminal import Line
from lastui.tui.widgets.editor import Editor
from lastui.tui.widgets.view import Hint, View

if TYPE_CHECKING:
    from lastui.tui.desk import Desk


class Prompt(View):
    def __init__(self, desk: Desk, question: str, take: Callable[[str], None], text: str = "") -> None:
        super().__init__(desk)
        self.question, self.take, self.editor = question, take, Editor(text)
        self.is_untouched = bool(text)  # typing replaces a suggestion

    def draw(self, width: int, height: int) -> list[Line]:
        label = self.pen.safe(f" {self.question} ")
        if len(label) + max(len(self.editor.text) + 8, 20) > width:
            return [
                *self.pen.paragraph(self.question, width, "question", 1),
                [(" ", "text"), *self.editor.draw(self.pen, width - 1)[0]],
            ]
        return [[(label, "question"), *self.editor.draw(self.pen, width - len(label))[0]]]

    def hints(self) -> list[Hint]:
        return [("enter", "accept"), ("esc", "cancel")]

    def key(self, key: str, character: str | None) -> None:
        if key in ("enter", "escape"):
            self.desk.asking = None
            if key == "enter":
                self.take(self.editor.text.strip())
            return
        if character and self.is_untouched:
            self.editor.set("")
        self.is_untouched = False
        self.editor.key(key, character)

    def paste(self, text: str) -> None:
        self.key("", text.strip())


class Confirmation(View):
    def __init__(self, desk: Desk, question: str, agree: Callable[[], None]) -> None:
        super().__init__(desk)
        self.question, self.agree = question, agree

    def draw(self, width: int, height: int) -> list[Line]:
        return self.pen.paragraph(f"{self.question} (y/n)", width, "question", 1)

    def hints(self) -> list[Hint]:
        return [("y", "yes"), ("n", "no")]

    def key(self, key: str, character: str | None) -> None:
        if key.lower() in ("y", "n", "escape"):
            self.desk.asking = None
        if key.lower() == "y":
            self.agree()
