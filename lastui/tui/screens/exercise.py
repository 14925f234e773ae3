"""The Exercise screen: choose a topic, answer, be marked, go on."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Any

from lastui.display.terminal import Line
from lastui.tui.screens.answering import AnsweringScreen
from lastui.tui.widgets.view import Hint
from lastui.workspace.records import Calculation, Sheet, Verdict

if TYPE_CHECKING:
    from lastui.tui.desk import Desk

# The question of each topic, and how its answer is laid out in the grid.
_TOPICS = {
    "product": ("mul({q}[1], {q}[2])", "Type the product."),
    "det": ("det({q})", "Type the number."),
    "inverse": ("inv({q})", "Type the inverse."),
    "rref": ("rref({q})", "Type the reduced matrix."),
    "system": ("solve({q})", "Type the numbers of one solution as a row, or the word none."),
    "nullspace": ("nullspace({q})", "Type the basis vectors as columns."),
    "eigen": ("eigen({q})", "Type the eigenvalues in the first row, and under each its eigenvector."),
}
_ANSWER = "Answer"


class ExerciseScreen(AnsweringScreen):
    context = "Exercise"

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, _ANSWER)
        self.answer.words = ("none",)
        self.topic, self.size, self.seed = "det", 3, 0
        self.lines: list[Line] = []
        self.solved, self.is_solved = 0, False

    @property
    def source(self) -> str:
        return f'exercise("{self.topic}", size={self.size}, seed={self.seed})'

    @property
    def question(self) -> str:
        return _TOPICS[self.topic][0].format(q=f"{self.source}.question")

    def begin(self, topic: str, size: int) -> None:
        self.topic, self.size, self.seed = topic, size, int.from_bytes(os.urandom(2))
        self.lines, self.remark, self.is_solved = [], ("", "text"), False
        self.answer.fill(Sheet())
        self.answer.settle()
        self.desk.show(self)

    def enter(self) -> None:
        async def job() -> None:
            done: Calculation = await self.desk.compute.run(
                "calculate", self.source, {}, self.desk.look(self.desk.width // 2)
            )
            self.lines = done.page.lines if done.page else []

        self.answer.invitation = f"{_TOPICS[self.topic][1]} Enter twice has it marked."
        if not self.lines:
            self.desk.runner.start(job)

    def submit(self) -> None:
        sheet = self.answer.sheet
        source = f"check({self.question}, {'none' if sheet.rows == (('none',),) else _ANSWER})"

        async def job() -> None:
            verdict: Verdict = await self.desk.compute.run("verdict", source, {_ANSWER: sheet})
            self.is_solved = verdict.is_correct
            self.solved += verdict.is_correct
            self.remark = (
                (f"✓ {verdict.reason} Enter gives the next.", "success")
                if self.is_solved
                else (f"✗ {verdict.reason}", "error")
            )
            self.answer.table.row = self.answer.table.column = 0

        if self.is_solved:
            self.action_new()
        elif sheet.rows:
            self.desk.runner.start(job)

    def action_new(self) -> None:
        self.begin(self.topic, self.size)

    def action_reveal(self) -> None:
        self.desk.result.calculate(self.question, steps=True)
        self.desk.result.came_from = self

    def hints(self) -> list[Hint]:
        marking = ("enter", "next") if self.is_solved else ("enter twice", "mark")
        return [marking, self.hint("reveal", "show solution"), self.hint("new", "skip"), ("esc", "leave")]

    def left_pane(self, width: int, height: int) -> list[Line]:
        title = f"Exercise {self.seed}" + f"   {self.solved} solved" * bool(self.solved)
        return self.pen.box(title, [[], *([(" ", "text"), *line] for line in self.lines)], width, height, False)

    def right_title(self) -> str:
        return "Your answer"

    def state(self) -> dict[str, Any]:
        return {"setting": [self.topic, self.size, self.seed], "grid": self.answer.state()}

    def restore(self, state: dict[str, Any]) -> None:
        topic, size, seed = state["setting"]
        if topic in _TOPICS:
            self.topic, self.size, self.seed = topic, int(size), int(seed)
            self.answer.restore(state["grid"])
