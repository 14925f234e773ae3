"""Textual's `Input`, with undo, a steady cursor, and every line of a paste."""

import re
from collections.abc import Callable
from typing import Any

from textual import events
from textual.widgets import Input

from lastui.display.characters import printable
from lastui.tui.text import safe

LINE_BREAK = "↵"


class LineInput(Input):
    """`passes` says which typed characters are left to the bindings."""

    def __init__(self, value: str = "", placeholder: str = "", select_on_focus: bool = False, **options: Any) -> None:
        super().__init__(_on_one_line(value), safe(placeholder), select_on_focus=select_on_focus, **options)
        self.cursor_blink = False
        self.passes: Callable[[str], bool] = lambda character: False
        self.done: list[str] = []
        self.undone: list[str] = []
        self._act = ""  # undo takes back a stretch of "writing" or "erasing" as one

    @property
    def text(self) -> str:
        return self.value.replace(LINE_BREAK, "\n")

    def set(self, text: str, is_undoable: bool = True) -> None:
        self._remember("")
        self.value = _on_one_line(text)
        self.cursor_position = len(self.value)
        if not is_undoable:
            self.done.clear()

    def _remember(self, act: str) -> None:
        if not act or act != self._act:
            self.done.append(self.value)
        self._act, self.undone = act, []

    def replace(self, text: str, start: int, end: int) -> None:
        self._remember("writing" if len(text) == 1 else "erasing" if not text and abs(end - start) == 1 else "")
        super().replace(_on_one_line(text), start, end)

    def on_resize(self) -> None:
        if self.content_width <= self.size.width:  # it was scrolled while it had no width yet
            self.scroll_to(0, animate=False, force=True)

    def check_consume_key(self, key: str, character: str | None) -> bool:
        return super().check_consume_key(key, character) and not self.passes(character or "")

    def on_key(self, event: events.Key) -> None:
        if event.character and self.passes(event.character):
            event.prevent_default()

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        event.prevent_default()
        self.paste(event.text)

    def paste(self, text: str) -> None:
        self.replace(text.strip("\r\n"), *self.selection)

    def action_undo(self, redo: bool = False) -> None:
        source, target = (self.undone, self.done) if redo else (self.done, self.undone)
        while source and source[-1] == self.value:
            source.pop()
        if source:
            target.append(self.value)
            self.value, self._act = source.pop(), ""
            self.cursor_position = len(self.value)

    def action_redo(self) -> None:
        self.action_undo(redo=True)


def _on_one_line(text: str) -> str:
    return printable(re.sub(r"\r\n?|\n", LINE_BREAK, text))
