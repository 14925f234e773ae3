"""The Practice screen: the student names each row operation, and lastui does the arithmetic."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from lastui.display.terminal import Line
from lastui.tui.widgets.editor import Editor
from lastui.tui.widgets.pager import Scroller
from lastui.tui.widgets.view import Hint, View
from lastui.workspace.records import Practice, Result, Sheet, named_from_json, named_to_json

if TYPE_CHECKING:
    from lastui.tui.desk import Desk

_MOST_SET_ASIDE = 20
_STAGES = {
    "": "Write a row operation: R2 - 3R1, R2 -> R2 - 3R1, R1 <-> R2, R2/5",
    "echelon": "✓ This is an echelon form. Go on to the reduced form if you like.",
    "reduced": "✓ This is the reduced row echelon form.",
}


class PracticeScreen(View):
    context = "Practice"
    takes_arrows = True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.start = Sheet()
        self.operations: list[str] = []
        self.undone: list[str] = []
        self.set_aside: dict[Sheet, list[str]] = {}  # the working on other matrices, the latest last
        self.editor, self.scroller = Editor(), Scroller()
        self.now: Practice | None = None
        self.hints_given = 0

    def begin(self, name: str) -> None:
        """On the named matrix, or on a new exercise if that is empty. Work on the same matrix is taken up again."""

        async def job() -> None:
            if not (sheet := self.desk.workspace.sheet(name)).rows:
                made = await self.desk.result.quietly('exercise("rref").question')
                sheet = await self.desk.compute.run("as_named", made)
                self.desk.workspace.change({name: sheet})
            self.set_aside.pop(self.start, None)
            self.set_aside[self.start] = self.operations
            operations = self.set_aside.get(sheet, [])
            self.now = await self.desk.compute.run("practise", sheet, operations, self.desk.look())
            self.start, self.operations, self.undone, self.hints_given = sheet, operations, [], 0
            self.scroller.key("end")
            self.desk.show(self)

        self.desk.runner.start(job)

    def enter(self) -> None:
        if self.now is None:
            self._go_to(self.operations, self.undone)

    def _go_to(self, operations: list[str], undone: list[str], typed: str | None = None) -> None:
        """Nothing changes unless every operation is legal, and a refused one stays to be mended."""

        async def job() -> None:
            self.now = await self.desk.compute.run("practise", self.start, operations, self.desk.look())
            self.operations, self.undone, self.hints_given = operations, undone, 0
            self.scroller.key("end")
            if self.editor.text == typed:
                self.editor.set("")

        self.desk.runner.start(job)

    def action_undo(self) -> None:
        self._go_to(self.operations[:-1], self.undone + self.operations[-1:])

    def action_redo(self) -> None:
        self._go_to(self.operations + self.undone[-1:], self.undone[:-1])

    def action_hint(self) -> None:
        self.hints_given = min(self.hints_given + 1, 2)

    def action_save(self) -> None:
        async def results() -> Sequence[Result]:
            return [self.now.result] if self.now else []

        self.desk.commands.save(results, "working.tex", self.desk.look()._replace(steps=True), ".tex .md .txt")

    def hints(self) -> list[Hint]:
        keys = {"hint": "hint", "undo": "undo", "redo": "redo", "save": "save"}
        return [("enter", "apply"), *(self.hint(*pair) for pair in keys.items()), ("esc", "matrices"), ("↑↓", "scroll")]

    def key(self, key: str, character: str | None) -> None:
        if key == "escape":
            self.desk.show(self.desk.matrices)
        elif key == "enter" and self.editor.text.strip():
            self._go_to([*self.operations, self.editor.text], [], self.editor.text)
        elif key in ("up", "down", "pageup", "pagedown"):
            self.scroller.key(key)
        else:
            self.editor.key(key, character)

    def paste(self, text: str) -> None:
        self.editor.insert(text.strip())

    def _advice(self, width: int) -> list[Line]:
        if self.now and self.now.hint and self.hints_given:
            where, operation = self.now.hint
            return self.pen.paragraph(
                f"Hint: {where}" if self.hints_given == 1 else f"Hint: {operation}", width, "pivot", 1
            )
        stage = self.now.stage if self.now else ""
        return self.pen.paragraph(_STAGES[stage], width, "success" if stage else "note", 1)

    def draw(self, width: int, height: int) -> list[Line]:
        inner = width - 2
        field: Line = [(" Row operation: ", "question"), *self.editor.draw(self.pen, inner - 16)[0]]
        under: list[Line] = [[("─" * inner, "border")], *self._advice(inner), field]
        room = height - 2 - len(under)
        working = self.scroller.draw(self.pen, self.now.lines if self.now else [], inner, room)
        return self.pen.box(
            self.scroller.titled("Practice"), self.pen.area(working, inner, room) + under, width, height, True
        )

    def state(self) -> dict[str, Any]:
        aside = [[named_to_json(start), done] for start, done in self.set_aside.items() if done][-_MOST_SET_ASIDE:]
        return {
            "start": named_to_json(self.start),
            "operations": self.operations,
            "text": self.editor.text,
            "aside": aside,
        }

    def restore(self, state: dict[str, Any]) -> None:
        for content, operations in [*state.get("aside", []), (state["start"], state["operations"])]:
            if isinstance(start := named_from_json(content), Sheet):
                self.start = start
                self.set_aside[start] = self.operations = list(map(str, operations))
        self.editor.set(str(state["text"]))
