"""Practice: the student names each row operation, and lastui does the arithmetic."""

from collections.abc import Mapping
from typing import Any, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import HorizontalGroup, Vertical
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Input, Static

from lastui.engine.engine import Engine
from lastui.engine.process import JobError
from lastui.engine.records import Look, Practice, Sheet, named_from_json, named_to_json
from lastui.tui.actions import bound
from lastui.tui.calculator import Calculator
from lastui.tui.editor import GridEditor
from lastui.tui.gate import gated, job
from lastui.tui.screens.base import TabScreen
from lastui.tui.screens.classroom.set_aside import SetAside
from lastui.tui.text import complaint, styled
from lastui.tui.widgets.line_input import LineInput
from lastui.tui.widgets.lines import LinesView
from lastui.tui.widgets.note import Note

_STAGES = {
    "": "Write a row operation: R2 - 3R1, R2 -> R2 - 3R1, R1 <-> R2, R2/5",
    "echelon": "✓ This is an echelon form. Go on to the reduced form if you like.",
    "reduced": "✓ This is the reduced row echelon form.",
}


class PracticeScreen(TabScreen):
    tab = "classroom"
    invitation = "Press ctrl+l to type anything: inv(A), 2A - B^T"
    BINDINGS: ClassVar[list[BindingType]] = [
        bound("hint", "hint"),
        bound("undo", "undo", priority=True),
        bound("redo", "redo", priority=True),
        bound("save", "save"),
        bound("new", "start again"),
        Binding("escape", "app.perform('matrices')", "leave"),
        *(Binding(key.replace("_", ""), f"scroll('{key}')") for key in ("up", "down", "page_up", "page_down")),
    ]

    def __init__(self, calculator: Calculator, keys: Mapping[str, str]) -> None:
        super().__init__(calculator, keys)
        self.start = Sheet()
        self.operations: list[str] = []
        self.undone: list[str] = []
        self.set_aside = SetAside()
        self.now: Practice | None = None
        self.hints_given, self.draft = 0, ""
        self.working, self.advice, self.input = LinesView(), Note("coach"), LineInput()
        self.working.can_focus = False
        self.input.passes = lambda character: character == keys["hint"]

    def body(self) -> ComposeResult:
        self.input.set(self.draft, is_undoable=False)
        field = HorizontalGroup(Static("Row operation:", classes="label"), self.input)
        frame = Vertical(self.working, self.advice, field, classes="frame")
        frame.border_title = "Practice"
        yield frame

    @property
    def home(self) -> Widget:
        return self.input

    @property
    def _is_unfinished(self) -> bool:
        return bool(self.operations) and not (self.now and self.now.stage == "reduced")

    def has_work_on(self, start: Sheet) -> bool:
        return self._is_unfinished if start == self.start else start in self.set_aside

    @property
    def _look(self) -> Look:
        return self.look(self.app.size.width)

    @job
    async def begin(self, editor: GridEditor) -> None:
        """On that matrix, or on a new exercise if it is empty. Work on the same matrix is taken up again."""
        if not editor.sheet.rows:
            made = await self.calculator.quietly('exercise("rref").question')
            editor.fill((await self.calculator.run(Engine.matrices_in, made))[""])
        if editor.sheet != self.start:
            if self.operations:
                words = self.set_aside.keep(self.start, self.operations)
                if self._is_unfinished:
                    gated(self).say(words)
            self.start, self.operations, self.undone = editor.sheet, self.set_aside.pop(editor.sheet, []), []
            self.working.show([])
        await self._go_to(self.operations, self.undone)

    def enter(self) -> None:
        super().enter()
        self.on_resize()

    def on_resize(self) -> None:
        if self.start.rows:
            self._redraw()

    @job
    async def _redraw(self) -> None:
        await self._go_to(self.operations, self.undone)

    async def _go_to(self, operations: list[str], undone: list[str]) -> bool:
        """Nothing changes unless every operation is legal."""
        start = self.start
        try:
            engine = Engine({"A": start, **self.calculator.standing})
            now = await self.calculator.run(engine.practise, operations, self._look)
        except JobError as error:
            self.advice.say(complaint(str(error)))
            return False
        if start is self.start:
            self.now, self.operations, self.undone, self.hints_given = now, operations, undone, 0
            self.working.show(now.lines)
            self.working.styles.max_height = len(now.lines) + 1
            self.working.show_end()
            self.advice.say(self._advice(now))
        return True

    def _advice(self, now: Practice) -> Content:
        if now.hint and self.hints_given:
            return styled(f"Hint: {now.hint[self.hints_given - 1]}", "bold $text-accent")
        return styled(_STAGES[now.stage], "bold $text-success" if now.stage else "$text-muted")

    @job
    async def on_input_submitted(self, event: Input.Submitted) -> None:
        """A refused operation stays to be mended."""
        text = self.input.text
        if text.strip() and await self._go_to([*self.operations, text], []) and self.input.text == text:
            self.input.set("", is_undoable=False)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action not in ("undo", "redo") or self.focused is self.input

    @job
    async def action_undo(self) -> None:
        """First what is being typed, then the row operations."""
        if self.input.value:
            self.input.action_undo()
        else:
            await self._go_to(self.operations[:-1], self.undone + self.operations[-1:])

    @job
    async def action_redo(self) -> None:
        if self.undone:
            await self._go_to(self.operations + self.undone[-1:], self.undone[:-1])
        else:
            self.input.action_redo()

    @job
    async def action_new(self) -> None:
        await self._go_to([], self.undone + self.operations[::-1])

    def action_hint(self) -> None:
        self.hints_given = min(self.hints_given + 1, 2)
        if self.now:
            self.advice.say(self._advice(self.now))

    def action_scroll(self, direction: str) -> None:
        getattr(self.working, f"scroll_{direction}")(animate=False)

    @job
    async def action_save(self) -> None:
        if self.now:
            await self.save([self.now.result], "working.tex", self._look._replace(steps=True), ".tex .md .pdf .txt")

    def state(self) -> dict[str, Any]:
        text, aside = self.input.text if self.is_mounted else self.draft, self.set_aside.state()
        return {"start": named_to_json(self.start), "operations": self.operations, "text": text, "aside": aside}

    def restore(self, state: dict[str, Any]) -> None:
        self.set_aside.restore(state.get("aside", []))
        if isinstance(start := named_from_json(state["start"]), Sheet):
            self.start, self.operations = start, list(map(str, state["operations"]))
        self.draft = str(state["text"])
