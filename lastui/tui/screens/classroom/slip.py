"""Find my slip: the matrices of a hand reduction are typed one after another, and each is checked as it ends."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

from textual.binding import Binding, BindingType
from textual.validation import Validator
from textual.widget import Widget

from lastui.engine.engine import Engine
from lastui.engine.records import Sheet, named_from_json, named_to_json
from lastui.tui.actions import bound
from lastui.tui.calculator import Calculator
from lastui.tui.editor import GridEditor
from lastui.tui.gate import gated, job
from lastui.tui.screens.classroom.answering import AnsweringScreen
from lastui.tui.screens.classroom.set_aside import SetAside
from lastui.tui.widgets.pane import MatrixPane


def _name(number: int) -> str:
    return f"Step{number}"


class SlipScreen(AnsweringScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("tab", "copy_last", "copy the last"),
        Binding("shift+tab", "back", "back"),
        bound("new", "start again"),
    ]

    def __init__(self, calculator: Calculator, keys: Mapping[str, str], validator: Validator) -> None:
        super().__init__(calculator, keys, validator, _name(1))
        invitation = "Type the matrix that you started from, and then each of yours."
        self.previous = MatrixPane(GridEditor(self.workspace, _name(0)), validator, "", invitation)
        self.previous.grid.can_focus = False
        self.answer.ending, self.number = "check it", 1
        self.origin = Sheet()  # the matrix that the student came with; their first may have been corrected since
        self.set_aside = SetAside()

    def left_pane(self) -> Widget:
        return self.previous

    @property
    def _working(self) -> list[Sheet]:
        numbers = [int(found[1]) for name in self.workspace.names if (found := re.fullmatch(r"Step(\d{1,3})", name))]
        return [self.workspace.sheet(_name(number)) for number in range(1, max(numbers, default=1) + 1)]

    def _is_about(self, start: Sheet) -> bool:
        return not start.rows or start in (self.origin, self._working[0])

    def has_work_on(self, start: Sheet) -> bool:
        return len(self._working) > 1 if self._is_about(start) else start in self.set_aside

    def begin(self, start: Sheet) -> None:
        """Work that began with the same matrix, or that is all there is, is taken up again."""
        if self._is_about(start):
            return
        if len(working := self._working) > 1:
            origin = self.origin if self.origin.rows else working[0]
            gated(self).say(self.set_aside.keep(origin, list(map(named_to_json, working))))
        self.origin, kept = start, map(named_from_json, self.set_aside.pop(start, []))
        self._take_up([sheet for sheet in kept if isinstance(sheet, Sheet)] or [start])

    def _take_up(self, working: Sequence[Sheet]) -> None:
        """At its last matrix, which may not have been checked, or else at the first that is still to be typed."""
        old = dict.fromkeys(map(_name, range(1, len(self._working) + 1)))
        self.workspace.change(old | {_name(number): sheet for number, sheet in enumerate(working, 1)})
        self.answer.verdict = None
        self._turn_to(max(len(working), 2) if working else 1)

    def _turn_to(self, number: int) -> None:
        self.number = number
        self.editor.show(_name(number))
        self.reload()

    def reload(self) -> None:
        number = self.number
        self.previous.editor.show(_name(number - 1))
        self.previous.heading = f"Matrix {number - 1}" if number > 1 else "Find my slip"
        self.answer.heading = f"Matrix {number}"
        self.answer.invitation = f"Type your {'next' if number > 1 else 'first'} matrix. Enter twice checks it."
        self.answer.invitation += " Enter now finishes." if number > 2 else ""
        self.previous.reload()
        super().reload()

    def action_new(self) -> None:
        """From the same first matrix; and then from none."""
        if len(working := self._working) > 1:
            self._take_up(working[:1])
            gated(self).say("Started again. Undo brings your matrices back.")
        else:
            self.origin = Sheet()
            self._take_up([])

    def action_back(self) -> None:
        self._turn_to(max(self.number - 1, 1))

    def action_copy_last(self) -> None:
        if not self.editor.sheet.rows:
            self.editor.fill(self.previous.editor.sheet)
            self.reload()

    @job
    async def submit(self) -> None:
        number, has_entries = self.number, bool(self.editor.sheet.rows)
        source = f"checksteps({', '.join(map(_name, range(1, number + has_entries)))})"
        if not has_entries:
            if number > 2:
                await self.calculate(source, steps=True)
        elif number == 1:
            self._turn_to(2)
        else:
            names = await self.calculator.names_for(source)
            verdict = await self.calculator.run(Engine(names).mark, source)
            operations, form = "".join(verdict.operations[-1:]), verdict.reason.partition(". ")[2]
            self.announce(verdict, f"Matrix {number} follows: {operations}. {form}")
            if verdict.is_correct:
                self._turn_to(number + 1)

    def state(self) -> dict[str, Any]:
        kept = {"origin": named_to_json(self.origin), "aside": self.set_aside.state()}
        return {"number": self.number, "grid": self.editor.state(), **kept}

    def restore(self, state: dict[str, Any]) -> None:
        self.number = max(int(state["number"]), 1)
        self.editor.restore(state["grid"])
        self.set_aside.restore(state["aside"])
        if isinstance(origin := named_from_json(state["origin"]), Sheet):
            self.origin = origin
