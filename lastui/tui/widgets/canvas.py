"""The one Textual widget. It paints the desk's lines, and sends only those that changed."""

from __future__ import annotations

from typing import TYPE_CHECKING

from rich.segment import Segment
from textual import events
from textual.geometry import Region
from textual.strip import Strip
from textual.widget import Widget

from lastui.display.terminal import Line

if TYPE_CHECKING:
    from lastui.tui.desk import Desk

_WHEEL_LINES = 3


class Canvas(Widget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk = desk
        self.lines: list[Line] = []
        self.palette = desk.settings.styles
        self.is_due = False

    def update(self) -> None:
        """Draw once after a burst of keys, not once for each."""
        if not self.is_due:
            self.is_due = True
            self.call_later(self._draw)

    def _draw(self) -> None:
        self.is_due = False
        before, (width, height) = self.lines, self.size
        self.lines = self.desk.frame(width, height)
        if len(before) != len(self.lines) or self.palette is not self.desk.settings.styles:
            self.palette = self.desk.settings.styles
            self.refresh()
        elif changed := [
            Region(0, y, width, 1) for y, pair in enumerate(zip(before, self.lines)) if pair[0] != pair[1]
        ]:
            self.refresh(*changed)

    def render_line(self, y: int) -> Strip:
        if len(self.lines) != self.size.height:
            self.lines = self.desk.frame(*self.size)
        return Strip([Segment(text, self.palette[role]) for text, role in self.lines[y]], self.size.width)

    def on_resize(self) -> None:
        self.lines = []
        self._draw()

    def on_click(self, event: events.Click) -> None:
        self.desk.click(event.x, event.y)

    def on_mouse_scroll_down(self) -> None:
        for _ in range(_WHEEL_LINES):
            self.desk.press("down", None)

    def on_mouse_scroll_up(self) -> None:
        for _ in range(_WHEEL_LINES):
            self.desk.press("up", None)
