"""Lines that scroll both ways."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from lastui.display.terminal import Line, width_of
from lastui.tui.widgets.drawing import Pen
from lastui.tui.widgets.view import Hint, View

if TYPE_CHECKING:
    from lastui.tui.desk import Desk

_SIDEWAYS = 16


class Scroller:
    def __init__(self) -> None:
        self.top = self.left = 0
        self.height = 1
        self.more = ""  # where there is more to see

    def key(self, key: str) -> None:
        page = max(self.height - 1, 1)
        self.top += {"up": -1, "down": 1, "pageup": -page, "pagedown": page, "space": page}.get(key, 0)
        self.top = {"home": 0, "end": 10**9}.get(key, max(self.top, 0))
        self.left = max(self.left + {"left": -_SIDEWAYS, "right": _SIDEWAYS}.get(key, 0), 0)

    def draw(self, pen: Pen, lines: Sequence[Line], width: int, height: int) -> list[Line]:
        self.height, self.top = height, min(self.top, max(len(lines) - height, 0))
        visible = lines[self.top : self.top + height]
        widest = max(map(width_of, visible), default=0)
        self.left = min(self.left, max(widest - width + 1, 0))
        arrows = (
            ("↑", self.top),
            ("↓", self.top + height < len(lines)),
            ("←", self.left),
            ("→", widest - self.left >= width),
        )
        self.more = " ".join(arrow for arrow, is_open in arrows if is_open)
        return [[(" ", "text"), *pen.fit(line, width - 1, self.left)] for line in visible]

    def titled(self, title: str) -> str:
        return f"{title}   more {self.more}" if self.more else title


class Pager(View):
    """Something to read, over the screen."""

    def __init__(self, desk: Desk, title: str, content: Callable[[int], Sequence[Line]]) -> None:
        super().__init__(desk)
        self.title, self.content, self.scroller = title, content, Scroller()

    def draw(self, width: int, height: int) -> list[Line]:
        lines = self.scroller.draw(self.pen, self.content(width - 4), width - 2, height - 2)
        return self.pen.box(self.scroller.titled(self.title), lines, width, height, has_focus=True)

    def hints(self) -> list[Hint]:
        return [("↑↓ space", "scroll"), ("esc", "back")]

    def key(self, key: str, character: str | None) -> None:
        if key in ("escape", "enter", "q"):
            self.desk.overlay = None
        self.scroller.key(key)
