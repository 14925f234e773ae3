"""The Result screen: an answer, and copying it, saving it, naming it, or using it as a matrix."""

from __future__ import annotations

from collections.abc import Mapping
from typing import ClassVar

from textual.binding import BindingType

from lastui.engine.engine import Engine
from lastui.engine.records import Result
from lastui.tui.actions import bound, key_label
from lastui.tui.calculator import Calculator
from lastui.tui.gate import DismissedError, gated, job
from lastui.tui.messages import Perform
from lastui.tui.panes import Panes
from lastui.tui.screens.answer import AnswerScreen
from lastui.tui.screens.dialogs import NAME, Picker, Prompt
from lastui.tui.search import Item

_COPIES = {
    "Plain text": "plain",
    "LaTeX": "latex",
    "Markdown": "markdown",
    "SymPy": "sympy",
    "MATLAB": "matlab",
    "As drawn": "pretty",
}
_LONGEST_COPY = 70_000  # terminals drop a longer OSC 52 sequence


class ResultScreen(AnswerScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        bound("copy", "copy"),
        bound("save", "save"),
        bound("keep", "keep"),
        bound("use_as_a", "as A"),
        *map(bound, ("use_as_b", "file", "earlier")),
    ]

    def __init__(self, calculator: Calculator, keys: Mapping[str, str], panes: Panes) -> None:
        super().__init__(calculator, keys)
        self.panes = panes

    async def _shown(self) -> Result:
        if self.failed or not (result := await self.calculator.current()):
            gated(self).say("There is no result yet.")
            raise DismissedError
        return result

    @job
    async def action_copy(self) -> None:
        app, result = gated(self), await self._shown()
        form = await app.ask(Picker("Copy as", [Item(name, value=form) for name, form in _COPIES.items()]))
        text = await self.calculator.run(Engine.text_of, result, form.value, self.shown_look)
        fallback = f"{key_label(self.keys['save']) or 'The palette'} saves a file instead."
        if len(text) > _LONGEST_COPY:
            app.say(f"That is too long for a terminal's clipboard. {fallback}", is_error=True)
        else:
            app.copy_to_clipboard(text)
            app.say(f"Sent to the terminal's clipboard, which some ignore, as tmux does by default. {fallback}")

    @job
    async def action_save(self) -> None:
        result, look = await self._shown(), self.shown_look
        if self.view == "picture":
            await self.save([await self.calculator.run(Engine.as_picture, result)], "picture.svg", look, ".svg .png")
            return
        is_document = look.steps or not await self.calculator.run(Engine.is_matrix, result)
        stem = "worksheet" if result.question.startswith("worksheet(") else "result"
        await self.save([result], f"{stem}.{'tex' if is_document else 'csv'}", look)

    action_file = action_save

    @job
    async def action_keep(self) -> None:
        result, names = await self._shown(), self.calculator.names
        free = next((name for name in "CEFGHKMNRTWXYZ" if name not in names), "")
        name = await gated(self).ask(Prompt("Keep the result as", free, validator=NAME))
        undo = " Undo brings the old one back." * (name in self.workspace.names)
        self.calculator.assign({name: await self.calculator.run(Engine.as_named, result)})
        self.panes.assigned([name])
        self.reload()
        gated(self).say(f"The result is now {name}.{undo}")

    @job
    async def _use_as(self, name: str) -> None:
        """A result with several matrices asks which."""
        parts = await self.calculator.run(Engine.matrices_in, await self._shown())
        items = [Item(part, sheet.preview, sheet) for part, sheet in parts.items()]
        chosen = items[0] if len(items) == 1 else await gated(self).ask(Picker(f"Use as {name}", items))
        self.panes.active = editor = self.panes.editors["AB".index(name)]
        editor.show(name)
        editor.fill(chosen.value)
        self.post_message(Perform("matrices"))

    def action_use_as_a(self) -> None:
        self._use_as("A")

    def action_use_as_b(self) -> None:
        self._use_as("B")

    def action_earlier(self) -> None:
        self.post_message(Perform("history"))

    def action_undo(self, redo: bool = False) -> None:
        """Only what a result or a statement did to a name."""
        names, word = self.workspace.undo(redo, among=self.calculator.assigned), "redo" if redo else "undo"
        gated(self).say(f"{word.title()}: {' and '.join(names)}." if names else f"There is nothing to {word} here.")
        self.reload()

    def action_redo(self) -> None:
        self.action_undo(redo=True)
