"""Exercises: choose a topic, answer, be marked, go on."""

import os
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

from textual.binding import Binding, BindingType
from textual.validation import Validator

from lastui.catalogue.topics import TOPICS
from lastui.engine.engine import Engine
from lastui.engine.process import JobError
from lastui.engine.records import Sheet
from lastui.tui.actions import bound
from lastui.tui.calculator import Calculator
from lastui.tui.gate import gated, job
from lastui.tui.screens.classroom.answering import AnsweringScreen, as_answer
from lastui.tui.screens.dialogs import PageDialog, Picker
from lastui.tui.search import Item
from lastui.tui.text import styled

_ANSWER = "Answer"


def _topic_picker(unsolved: str, skipped: Sequence[Any]) -> Picker:
    """Size 0 is the one that suits the topic."""
    items = [Item("go on", unsolved)] if unsolved else []
    if skipped:
        items.append(Item("go back", f"{TOPICS[skipped[0]].title}: exercise {skipped[2]}", tuple(skipped)))
    items += [Item(name, topic.title, (name, 0), "Topics") for name, topic in TOPICS.items()]
    for size in (2, 3, 4):
        shape = f"{size}×{size}"
        sized = (Item(name, f"{topic.title}, {shape}", (name, size), shape) for name, topic in TOPICS.items())
        items += (item._replace(topics=[f"{size}x{size}"], demerit=1) for item in sized)
    return Picker("Choose a topic", items)


class ExerciseScreen(AnsweringScreen):
    takes_modulus = False
    BINDINGS: ClassVar[list[BindingType]] = [
        bound("reveal", "show solution"),
        bound("new", "skip"),
        Binding("tab", "topic", "topic"),
    ]

    def __init__(self, calculator: Calculator, keys: Mapping[str, str], validator: Validator) -> None:
        super().__init__(calculator, keys, validator, _ANSWER)
        self.answer.heading, self.answer.grid.takes_any_one_entry = "Your answer", True
        self.topic, self.size_of_matrix, self.seed = "det", 3, 0  # seed 0: none has been set
        self.solved, self.is_solved, self.is_revealed = 0, False, False
        self.skipped: Sequence[Any] = ()  # what `set_up` needs to bring back the last one that was left unsolved

    @property
    def source(self) -> str:
        size = f"size={self.size_of_matrix}, " if self.size_of_matrix else ""
        return f'exercise("{self.topic}", {size}seed={self.seed})'

    @property
    def is_open(self) -> bool:
        return bool(self.editor.sheet.rows) and not self.is_solved

    def topic_picker(self) -> Picker:
        """An exercise with no answer yet may be being worked on paper, so it can be gone back to."""
        unsolved = f"{TOPICS[self.topic].title}: exercise {self.seed}" if self.seed and not self.is_solved else ""
        return _topic_picker(unsolved, self.skipped)

    def set_up(self, topic: str, size: int, seed: int = 0, is_revealed: bool = False, rows: Any = ()) -> None:
        if self.seed and not self.is_solved:
            self.skipped = (self.topic, self.size_of_matrix, self.seed, self.is_revealed, self.editor.sheet.rows)
        elif seed:
            self.skipped = ()
        self.topic, self.size_of_matrix, self.seed = topic, size, seed or int.from_bytes(os.urandom(2)) or 1
        self.is_solved, self.is_revealed = False, is_revealed
        self.editor.fill(Sheet.of(rows))
        self.editor.settle()
        self.answer.verdict = None

    def enter(self) -> None:
        super().enter()
        self._pose()

    @job
    async def _pose(self) -> None:
        done = await self.calculator.run(Engine().calculate, self.source, self.look(self.app.size.width // 2))
        if done.failure:
            raise JobError(done.failure)
        self.question.show([[], *(done.page.lines if done.page else [])])

    def on_resize(self) -> None:
        if self.question.lines:
            self._pose()

    def reload(self) -> None:
        self.question.border_title = styled(TOPICS[self.topic].title)
        score = f", {self.solved} solved" if self.solved else ""
        self.question.border_subtitle = styled(f"exercise {self.seed}{score}")
        self.answer.invitation = f"{TOPICS[self.topic].how_to_type} Enter twice has it marked."
        self.answer.ending = "next exercise" if self.is_solved else "have it marked"
        super().reload()

    @job
    async def submit(self) -> None:
        if self.is_solved:
            self.action_new()
        elif (sheet := self.editor.sheet).rows:
            source = f"check({self.source}, {as_answer(_ANSWER, sheet)})"
            verdict = await self.calculator.run(Engine({_ANSWER: sheet}).mark, source)
            self.is_solved = verdict.is_correct
            self.solved += verdict.is_correct and not self.is_revealed
            excuse = " It is not counted, since you saw the solution." if self.is_revealed else ""
            self.announce(verdict, f"{verdict.reason}{excuse} Enter gives the next.")

    def action_new(self) -> None:
        self.set_up(self.topic, self.size_of_matrix)
        self.enter()

    @job
    async def action_topic(self) -> None:
        if setting := (await gated(self).ask(self.topic_picker())).value:
            self.set_up(*setting)
        self.enter()

    @job
    async def action_reveal(self) -> None:
        page = await self.calculator.run(Engine().worked_solution, self.source, self.look(self.app.size.width))
        self.is_revealed = True
        await gated(self).ask(PageDialog(f"Exercise {self.seed}: the worked solution", page.lines))

    def state(self) -> dict[str, Any]:
        setting = [self.topic, self.size_of_matrix, self.seed]
        score = [self.solved, self.is_solved, self.is_revealed]
        return {"setting": setting, "grid": self.editor.state(), "score": score}

    def restore(self, state: dict[str, Any]) -> None:
        topic, size, seed = state["setting"]
        if topic in TOPICS:
            self.topic, self.size_of_matrix, self.seed = topic, int(size), int(seed)
            self.editor.restore(state["grid"])
            self.solved, self.is_solved, self.is_revealed = state["score"]
