"""A screen with something to look at on the left, and a grid for the student's matrix on the right."""

from __future__ import annotations

from typing import TYPE_CHECKING

from lastui.display.terminal import Line
from lastui.tui.widgets.drawing import beside
from lastui.tui.widgets.grid import Grid
from lastui.tui.widgets.view import View

if TYPE_CHECKING:
    from lastui.tui.desk import Desk


class AnsweringScreen(View):
    also = ("Matrices",)

    def __init__(self, desk: Desk, name: str) -> None:
        super().__init__(desk)
        self.answer = Grid(desk, name, self.submit)
        self.answer.takes_statements = False
        self.remark: tuple[str, str] = ("", "text")  # under both panes, with its role

    @property
    def grid(self) -> Grid:
        return self.answer

    def submit(self) -> None:
        raise NotImplementedError

    def left_pane(self, width: int, height: int) -> list[Line]:
        raise NotImplementedError

    def right_title(self) -> str:
        raise NotImplementedError

    def key(self, key: str, character: str | None) -> None:
        if key == "escape" and not self.answer.typing:
            self.desk.show(self.desk.matrices)
        else:
            self.answer.key(key, character)

    def paste(self, text: str) -> None:
        self.answer.paste(text)

    def click(self, x: int, y: int) -> None:
        self.answer.click(x - self.desk.width // 2, y)

    def draw(self, width: int, height: int) -> list[Line]:
        text, role = self.remark
        under = self.pen.paragraph(text, width - 1, role, 1)[:4] if text else []
        height -= len(under)
        right = self.answer.draw(width - width // 2, height, title=self.right_title())
        return beside(self.left_pane(width // 2, height), right) + under
