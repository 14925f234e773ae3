"""One line of text with a cursor. Unlike Textual's `Input` it acts at once, and keeps every line of a paste."""

from __future__ import annotations

import re

from lastui.display.terminal import Line
from lastui.tui.widgets.drawing import Pen


class Editor:
    def __init__(self, text: str = "") -> None:
        self.text, self.position = text, len(text)

    def set(self, text: str) -> None:
        self.text, self.position = text, len(text)

    def replace(self, start: int, end: int, new: str = "") -> None:
        self.text, self.position = self.text[:start] + new + self.text[end:], start + len(new)

    def insert(self, text: str) -> None:
        self.replace(self.position, self.position, text)

    def key(self, key: str, character: str | None) -> None:
        here, end = self.position, len(self.text)
        word = here - len(re.findall(r"\w*\W*$", self.text[max(here - 80, 0) : here])[0])
        moves = {"left": max(here - 1, 0), "right": min(here + 1, end), "ctrl+left": word}
        moves |= {"home": 0, "ctrl+a": 0, "end": end, "ctrl+e": end}
        cuts = {"backspace": moves["left"], "delete": moves["right"], "ctrl+u": 0, "ctrl+k": end, "ctrl+w": word}
        if character:
            self.insert(character)
        elif key in moves:
            self.position = moves[key]
        elif key in cuts:
            self.replace(min(here, cuts[key]), max(here, cuts[key]))

    def draw(self, pen: Pen, width: int, marked: tuple[int, int] | None = None) -> tuple[Line, int]:
        """The part of the text around the cursor, and the column at which `marked` begins."""
        start = max(self.position - width + 8, 0)
        line: Line = []
        column = 0
        for place, char in enumerate((self.text + " ")[start : start + width], start):
            is_marked = marked is not None and marked[0] <= place < marked[1]
            shown = pen.safe(("\\n" if pen.ascii_only else "↵") if char == "\n" else char)
            line.append((shown, "cursor" if place == self.position else "error" if is_marked else "value"))
            column += len(shown) * (marked is not None and place < marked[0])
        return line, column
