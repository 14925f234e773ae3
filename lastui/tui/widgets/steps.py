"""A page whose worked steps can be revealed one at a time, and folded by section."""

from itertools import accumulate
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType
from textual.message import Message

from lastui.display.lines import Line
from lastui.engine.fitting import fitted
from lastui.engine.records import Look, Page
from lastui.tui.actions import bound
from lastui.tui.widgets.lines import LinesView


class StepsView(LinesView):
    BINDINGS: ClassVar[list[BindingType]] = [
        bound("reveal_step", "step"),
        Binding("space", "page_down"),
        Binding("backspace", "reveal_step(-1)"),
        bound("fold"),
    ]

    class Revealed(Message):
        """`progress` has changed."""

    def __init__(self) -> None:
        super().__init__()
        self.page, self.look = Page([]), Look()
        self.revealed: int | None = None
        self.folded: set[int] = set()

    @property
    def progress(self) -> str:
        return f"step {self.revealed} of {self.page.board.moves}" if self.page.board and self.revealed else ""

    def show_page(self, page: Page, look: Look) -> None:
        """The same working at another width stays as far revealed as it was."""
        if page.board is None or page.board != self.page.board:
            self.revealed, self.folded = None, set()
            self.scroll_to(0, 0, animate=False)
        self.page, self.look = page, look
        self.show(self._lines(self.revealed))

    def _lines(self, revealed: int | None) -> list[Line]:
        if self.page.board is None or (revealed is None and not self.folded):
            return self.page.lines
        return fitted(self.page.board.blocks(revealed, self.folded), self.look).lines

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        sections = len(self.page.board.sections) if self.page.board else 0
        return {"reveal_step": sections > 0, "fold": sections > 1}.get(action, True)

    def action_reveal_step(self, step: int = 1) -> None:
        if board := self.page.board:
            shown = self.revealed or (0 if step > 0 else board.moves)
            self.revealed, self.folded = min(max(shown + step, 1), board.moves), set()
            self.show(self._lines(self.revealed))
            self.show_end()
            self.post_message(self.Revealed())

    def action_fold(self) -> None:
        if board := self.page.board:
            self.revealed, self.folded = None, set() if self.folded else set(range(len(board.sections)))
            self.show(self._lines(None))
            self.post_message(self.Revealed())

    def on_click(self, event: events.Click) -> None:
        """A click on the first line of a section folds it, or opens it again."""
        if not self.check_action("fold", ()) or self.revealed or not self.page.board:
            return
        y, start = self.scroll_offset.y + event.y, 0
        for number, moves in enumerate(accumulate(len(section.moves) for section in self.page.board.sections)):
            if y < (end := len(self._lines(moves))):
                self.folded ^= {number} if y <= start + 1 else set()
                self.show(self._lines(None))
                return
            start = end
