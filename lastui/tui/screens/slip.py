"""Find my slip: the matrices of a hand reduction are typed one after another, and each is checked as it ends."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any

from lastui.display.terminal import Line
from lastui.tui.screens.answering import AnsweringScreen
from lastui.tui.widgets.grid import Grid
from lastui.tui.widgets.view import Hint
from lastui.workspace.records import Sheet, Verdict

if TYPE_CHECKING:
    from lastui.tui.desk import Desk


def _name(number: int) -> str:
    return f"Step{number}"


class SlipScreen(AnsweringScreen):
    context = "Slip"

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, _name(1))
        self.previous = Grid(
            desk, _name(0), self.submit, "Type the matrix that you started from, and then each of yours."
        )
        self._turn_to(1)

    def begin(self, name: str) -> None:
        """From the named matrix. Work that began with the same one is taken up again."""
        workspace = self.desk.workspace
        start = workspace.sheet(name)
        if not start.rows or start != workspace.sheet(_name(1)):
            self._start_from(start)
        self.desk.show(self)

    def _start_from(self, start: Sheet) -> None:
        old = [name for name in self.desk.workspace.names if re.fullmatch(r"Step\d+", name)]
        self.desk.workspace.change({**dict.fromkeys(old), _name(1): start})
        self._turn_to(2 if start.rows else 1)
        self.remark = ("", "text")

    def action_new(self) -> None:
        """From the same first matrix; and then from none."""
        sheet = self.desk.workspace.sheet
        self._start_from(sheet(_name(1)) if sheet(_name(2)).rows else Sheet())

    def _turn_to(self, number: int) -> None:
        self.number = number
        self.previous.show(_name(number - 1))
        self.answer.show(_name(number))
        self.answer.invitation = f"Type your {'next' if number > 1 else 'first'} matrix. Enter twice checks it."

    def submit(self) -> None:
        names = [_name(number) for number in range(1, self.number + 1)]
        source = f"checksteps({', '.join(names if self.answer.sheet.rows else names[:-1])})"

        async def job() -> None:
            verdict: Verdict = await self.desk.compute.run("verdict", source, self.desk.workspace.mentioned_in(source))
            if verdict.is_correct:
                form = verdict.reason.partition(". ")[2]
                self.remark = (f"✓ Matrix {self.number} follows: {verdict.operations[-1]}. {form}", "success")
                self._turn_to(self.number + 1)
            else:
                self.remark = (f"✗ {verdict.reason}", "error")
                self.answer.table.row, self.answer.table.column = verdict.place

        if not self.answer.sheet.rows:
            if self.number > 2:
                self.desk.result.calculate(source, steps=True)
        elif self.number == 1:
            self._turn_to(2)
        else:
            self.desk.runner.start(job)

    def key(self, key: str, character: str | None) -> None:
        if key == "shift+tab":
            self._turn_to(max(self.number - 1, 1))
        elif key == "tab" and not self.answer.sheet.rows:
            self.answer.fill(self.previous.sheet)
        else:
            super().key(key, character)

    def hints(self) -> list[Hint]:
        leaving = [self.hint("new", "start again"), ("esc", "leave")]
        if self.answer.sheet.rows or self.number == 1:
            return [("enter twice", "check"), *[("shift+tab", "back")] * (self.number > 1), *leaving]
        return [("tab", "copy the last"), *[("enter", "finish")] * (self.number > 2), *leaving]

    def left_pane(self, width: int, height: int) -> list[Line]:
        return self.previous.draw(
            width, height, False, f"Matrix {self.number - 1}" if self.number > 1 else "Find my slip"
        )

    def right_title(self) -> str:
        return f"Matrix {self.number}"

    def state(self) -> dict[str, Any]:
        return {"number": self.number, "grid": self.answer.state()}

    def restore(self, state: dict[str, Any]) -> None:
        self._turn_to(int(state["number"]))
        self.answer.restore(state["grid"])
