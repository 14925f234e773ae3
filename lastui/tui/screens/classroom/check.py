"""Check my answer: the question on the left, and a grid for each part of the answer."""

from collections.abc import Mapping
from typing import Any, ClassVar

from textual.binding import Binding, BindingType
from textual.validation import Validator

from lastui.catalogue.topics import TOPICS
from lastui.display.blocks import Prose
from lastui.engine.engine import Engine
from lastui.engine.fitting import lines_of, matrix_lines
from lastui.engine.records import Named, Sheet, named_from_json, named_to_json
from lastui.tui.actions import bound
from lastui.tui.calculator import Calculator
from lastui.tui.gate import job
from lastui.tui.messages import Perform
from lastui.tui.previews import Previews
from lastui.tui.screens.classroom.answering import AnsweringScreen, as_answer
from lastui.tui.text import styled

_LAYOUTS = {"eigen": TOPICS["eigen"].how_to_type, "solve": TOPICS["system"].how_to_type}
_USUAL_LAYOUT = (
    "Type a number, a word such as true or none, or the rows of a matrix. The vectors of a basis are columns."
)


def _name(part: int) -> str:
    return f"Answer{part + 1}"


class CheckScreen(AnsweringScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "part(1)", "next factor"),
        Binding("shift+tab", "part(-1)"),
        bound("new", "another question"),
    ]

    def __init__(
        self, calculator: Calculator, keys: Mapping[str, str], validator: Validator, previews: Previews
    ) -> None:
        super().__init__(calculator, keys, validator, _name(0))
        self.previews, self.answer.grid.takes_any_one_entry = previews, True
        self.source, self.is_solved = "", False
        self.inputs: dict[str, Named] = {}
        self.parts: list[str] = []  # the factors that are asked for
        self.part = 0

    @property
    def is_open(self) -> bool:
        """Whether an answer has been begun, and the matrices are still those of the question."""
        is_current = all(self.calculator.names.get(name) == named for name, named in self.inputs.items())
        return bool(self.source and self._sheets()) and is_current and not self.is_solved

    def _sheets(self) -> dict[int, Sheet]:
        sheets = (self.workspace.sheet(_name(part)) for part in range(len(self.parts) or 1))
        return {part: sheet for part, sheet in enumerate(sheets) if sheet.rows}

    @job
    async def begin(self, source: str, suggestion: Sheet) -> None:
        """The answer to the same question is taken up again. If a matrix has changed, it is there to be typed over."""
        inputs = {name: named for name, named in self.calculator.names.items() if name in source}
        if (source, inputs) != (self.source, self.inputs):
            parts = await self.calculator.run(Engine(inputs | self.calculator.standing).factors_asked_for, source)
            if source != self.source or self.is_solved:
                self.workspace.change({_name(part): None for part in range(len(parts) or 1)})
            self.source, self.inputs, self.parts, self.part = source, inputs, parts, 0
            self.editor.show(_name(0))
            self.editor.select()
            self.answer.verdict = None
        if suggestion.rows and not self.parts:
            self.editor.fill(suggestion)
            self.editor.select()
        self.is_solved = False
        self.reload()
        self.refresh_bindings()

    def reload(self) -> None:
        sheets = {name: named for name, named in self.inputs.items() if isinstance(named, Sheet)}
        if not self.is_solved:
            self.previews.withheld |= {*sheets.values()}
        look = self.look(self.app.size.width // 2)
        self.question.show([[], *lines_of([Prose(self.source, "question")], look), *matrix_lines(sheets, look)])
        self.question.border_title = styled("Check my answer")
        is_last = self.part >= len(self.parts) - 1
        self.answer.heading = (
            f"Your {self.parts[self.part]}, of {', '.join(self.parts)}" if self.parts else "Your answer"
        )
        self.answer.ending = "have it marked" if is_last else "next factor"
        layout = "Type this factor, or leave it out." if self.parts else _LAYOUTS.get(self.source.partition("(")[0])
        self.answer.invitation = f"{layout or _USUAL_LAYOUT} Enter twice {'has it marked' if is_last else 'goes on'}."
        super().reload()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "part" or bool(self.parts)

    def action_part(self, step: int) -> None:
        self.part = (self.part + step) % len(self.parts)
        self.editor.show(_name(self.part))
        self.editor.select()
        self.reload()

    def action_new(self) -> None:
        self.is_solved = True
        self.post_message(Perform("check"))

    @job
    async def submit(self) -> None:
        if self.part < len(self.parts) - 1:
            self.action_part(1)
        elif sheets := self._sheets():
            labels = [f"{part}=" for part in self.parts] or [""]
            answers = ", ".join(labels[part] + as_answer(_name(part), sheet) for part, sheet in sheets.items())
            names = {**self.calculator.names, **self.inputs, **self.calculator.standing}
            source = f"check({self.source}, {answers})"
            verdict = await self.calculator.run(Engine(names).mark, source)
            self.is_solved = verdict.is_correct
            if verdict.is_correct:
                self.previews.withheld -= {*self.inputs.values()}
            self.announce(verdict, verdict.reason)

    def state(self) -> dict[str, Any]:
        inputs = {name: named_to_json(named) for name, named in self.inputs.items()}
        setting = [self.source, self.parts, self.part, self.is_solved]
        return {"setting": setting, "inputs": inputs, "grid": self.editor.state()}

    def restore(self, state: dict[str, Any]) -> None:
        self.inputs = {name: named_from_json(content) for name, content in state["inputs"].items()}
        self.source, self.parts, self.part, self.is_solved = state["setting"]
        self.editor.restore(state["grid"])
